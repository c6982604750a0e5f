"""What the words say about a predicate's subject, before anything is attached."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.morphology.content_words import Stem
from pyparser.morphology.phrases import Phrase
from pyparser.tables.format import word_lists

_WORDS = word_lists("subjects")
_PREFIXES = word_lists("content_words")["honorific_prefix"]


def is_humble(phrase: Phrase, stem: Stem) -> bool:
    """Whether a verb is made humble: お送りする, ご報告申し上げる, 確認いたす."""
    if stem.kind != "verb" or len(phrase.words) < 2:
        return False
    for word in phrase.words[stem.end - 1 : stem.end + 1]:
        if word.lemma in _WORDS["humble_verb"]:
            return True
        if word.lemma in _WORDS["humble_with_prefix"]:
            return phrase.words[0].lemma in _PREFIXES
    return False


def embedded_subjects(phrases: Sequence[Phrase]) -> Iterator[int]:
    """Each person with が who is the subject of the adnominal predicate that comes next.

    That is so before a word of liking: 妹が好きな菓子. It is so before any verb, or any predicate
    with a に slot, if a person with は needs the only predicate that is left:
    兄は妹が怖い映画を借りた.
    """
    has_topic = False
    for i, phrase in enumerate(phrases[:-2]):
        if phrase.stem:
            has_topic = False
        elif len(phrase.particles) == 1 and phrase.noun and _is_animate(phrase):
            if phrase.particles[0] in _WORDS["topic"]:
                has_topic = True
            elif phrase.particles[0] in _WORDS["nominative"] and not phrase.comma:
                stem = _adnominal(phrases[i + 1], phrases[i + 2])
                if stem and (
                    "liking" in stem.entry.traits
                    or (has_topic and _takes_person(stem) and _has_one_predicate(phrases[i + 2 :]))
                ):
                    yield i


def _is_animate(phrase: Phrase) -> bool:
    noun = phrase.noun
    return noun is not None and (noun.entry.animate == "yes" or "animate" in noun.traits)


def _adnominal(phrase: Phrase, following: Phrase) -> Stem | None:
    is_plain = phrase.words[-1].form == "plain" and not (
        phrase.connective and phrase.connective.form
    )
    return phrase.stem if is_plain and following.noun else None


def _takes_person(stem: Stem) -> bool:
    return stem.kind == "verb" or "に" in stem.entry.cases


def _has_one_predicate(phrases: Sequence[Phrase]) -> bool:
    return sum([phrase.stem is not None for phrase in phrases]) == 1
