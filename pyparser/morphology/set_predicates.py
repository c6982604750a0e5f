"""Predicates of several words, by the rows of `idioms.tsv`: 役に|立つ, 物足りない.

The bunsetsu stay as they are. The one with the verb gets the lemma and the entry of the whole.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from pyparser.morphology.content_words import Stem
from pyparser.morphology.matcher import Bunsetsu
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.idioms import Idiom, shipped_idioms
from pyparser.tables.lexicon import Lexicon

_WORDS = word_lists("idioms")
(_NAI,) = _WORDS["adjective"]
_REACH = 3  # bunsetsu on each side in which a word can show the literal use
# The last kana of a consonant-stem verb's 未然形, by that of its dictionary form.
_NEGATIVE_STEM = dict(zip("うくぐすつぬぶむる", "わかがさたなばまら", strict=True))


class SetPredicate(NamedTuple):
    stem: Stem
    #: Whether its first words are the bunsetsu before, which is then no argument.
    is_split: bool


def find_set_predicate(
    phrases: Sequence[Bunsetsu], i: int, stem: Stem, lexicon: Lexicon
) -> SetPredicate | None:
    """The idiom that ends in the verb or the adjective `stem` of bunsetsu i, if one does."""
    words = phrases[i].words
    for start, last, end in _last_words(words, stem):
        if last not in _last_parts():
            continue
        for is_split in (True, False):
            if is_split and (i == 0 or phrases[i - 1].morphs[-1].is_symbol):
                continue
            before = [*phrases[i - 1].words, *words[:start]] if is_split else words[:start]
            for lemma in _spellings(before, last, words[-1]):
                idiom = shipped_idioms().get(lemma)
                if idiom and not _is_literal(idiom, phrases, i - is_split, i):
                    entry = lexicon.added.predicates.get(lemma) or idiom.entry
                    if last.endswith(_NAI):
                        return SetPredicate(Stem("adjective", lemma, entry, end), is_split)
                    is_potential = stem.is_potential and last == stem.lemma
                    whole = stem._replace(lemma=lemma, entry=entry, is_potential=is_potential)
                    return SetPredicate(whole, is_split)
    return None


@cache
def _last_parts() -> frozenset[str]:
    """All that a row can end in. Most predicates are not among them."""
    return frozenset(form[i:] for form in shipped_idioms() for i in range(len(form) - 1))


def _last_words(words: Sequence[Morph], stem: Stem) -> Iterator[tuple[int, str, int]]:
    """What may end an idiom: its first word, its dictionary form, and the word after it.

    A verb comes with its negation first, since 物足りない is no form of a verb.
    """
    end = stem.end
    word = words[end - 1]
    if word.lemma in _WORDS["negation"]:
        yield end - 1, _NAI, end
        return
    after = end + (end < len(words) and words[end].lemma in _WORDS["polite"])
    if word.pos == "動詞" and after < len(words) and words[after].lemma in _WORDS["negation"]:
        if word.lemma in _WORDS["existence"]:
            yield end - 1, _NAI, after + 1
        elif after == end:
            yield end - 1, word.surface + _NAI, after + 1
        else:
            yield end - 1, _negative_stem(word) + _NAI, after + 1
    if stem.lemma.endswith(word.base) or stem.is_potential:
        size = len(stem.lemma) - len(word.base) + stem.is_potential  # of a compound's first verb
        start = end - 1
        while start and size > 0:
            start -= 1
            size -= len(words[start].surface)
        yield start, stem.lemma, end
    if stem.is_potential:  # the 引ける of 気が引ける is no potential
        yield end - 1, word.base, end


def _negative_stem(verb: Morph) -> str:
    if verb.conjugation.startswith("五段"):
        return verb.base[:-1] + _NEGATIVE_STEM.get(verb.base[-1], "")
    return verb.surface


def _spellings(before: Sequence[Morph], last: str, final: Morph) -> Iterator[str]:
    """How a row may spell these words. 役にも立つ is 役に立つ, and 腹も立つ is 腹が立つ."""
    surfaces = [word.surface for word in before]
    if len(before) > 1 and before[0].lemma in _WORDS["honorific_prefix"]:
        yield from _spellings(before[1:], last, final)
    yield "".join(surfaces) + last
    if not before:
        return
    particle, head = surfaces[-1], "".join(surfaces[:-1])
    if before[-1].is_nominal:  # 腹立つ
        yield from (head + particle + case + last for case in sorted(_WORDS["hidden"]))
    elif particle in _WORDS["focus"]:
        yield from (head + case + last for case in ("", *sorted(_WORDS["hidden"])))
    elif particle in _WORDS["genitive"] and final.form == "plain":  # 気の利いた店
        yield from (head + case + last for case in _WORDS["subject"])


def _is_literal(idiom: Idiom, phrases: Sequence[Bunsetsu], first: int, last: int) -> bool:
    if not idiom.literal:
        return False
    around = phrases[max(first - _REACH, 0) : last + _REACH + 1]
    signs = {sign for own in around for word in own.words for sign in (word.surface, word.lemma)}
    if first and _modifies_noun(phrases[first - 1].morphs[-1]):
        signs.add("modified")
    if min(idiom.literal).startswith("!"):
        return idiom.literal.isdisjoint("!" + sign for sign in signs)
    return not idiom.literal.isdisjoint(signs)


def _modifies_noun(word: Morph) -> bool:
    return word.form == "plain" or word.pos == "連体詞" or word.surface in _WORDS["genitive"]
