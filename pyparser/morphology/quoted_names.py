"""A label or a title in brackets is a noun, whatever its words: 「設定を開く」から選ぶ."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy

from pyparser.morphology.content_words import Noun
from pyparser.morphology.particles import particles
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import NounEntry
from pyparser.tables.set_phrases import SetPhrase

_WORDS = word_lists("particles")
_NAME = NounEntry(("abstract",), "no")
#: Marks a bunsetsu of a name. It is no row of any table.
_IN_NAME = SetPhrase("", "name")
_LONGEST_NAME = 4  # bunsetsu


def quoted_names(phrases: Sequence[Phrase]) -> Iterator[tuple[int, int]]:
    """The first and the last bunsetsu of each name that ends in a predicate."""
    first = None
    for i, phrase in enumerate(phrases[:-1]):
        if len(phrase.words) == len(phrase.morphs):
            continue
        for k, morph in enumerate(phrase.morphs):
            if morph.pos2 == "括弧開":
                first = None if any(not m.is_symbol for m in phrase.morphs[:k]) else i
            elif morph.pos2 in ("括弧閉", "読点", "句点"):
                closes = morph.surface in _WORDS["closes_name"]
                if closes and first is not None and _is_name(phrases, first, i, k):
                    yield first, i
                first = None


def _is_name(phrases: Sequence[Phrase], first: int, last: int, bracket: int) -> bool:
    phrase = phrases[last]
    inside, after = _words(phrase.morphs[:bracket]), _words(phrase.morphs[bracket:])
    stem = phrase.stem
    if last - first >= _LONGEST_NAME or not stem or stem.end > len(inside) or phrase.end > last:
        return False
    if not after:
        return phrases[last + 1].words[0].surface in _WORDS["named"]
    if after[0].surface in _WORDS["named"]:
        return not any(word.form for word in after)
    ending = "".join([word.surface for word in after])
    if ending not in _WORDS["also_connective"]:
        return ending in _WORDS["after_name"]
    if phrase.morphs[bracket].surface in _WORDS["closes_title"]:
        return True
    if first and phrases[first - 1].words[-1].surface in _WORDS["genitive"]:
        return True
    has_subject = any(p.words[-1].surface in _WORDS["subject"] for p in phrases[first:last])
    is_act = inside[-1].pos == "動詞" and inside[-1].form == "plain"
    return is_act and not has_subject


def _words(morphs: Sequence[Morph]) -> list[Morph]:
    return [morph for morph in morphs if not morph.is_symbol]


def as_name(phrases: list[Phrase], first: int, last: int) -> None:
    """Make a noun of these bunsetsu, which are replaced in the list by copies."""
    phrases[first : last + 1] = own = [copy(phrase) for phrase in phrases[first : last + 1]]
    for i, phrase in enumerate(own, first):
        phrase.make_plain()
        phrase.is_inner, phrase.end, phrase.set_phrase = False, i, _IN_NAME
    whole = own[-1]
    bracket = next(k for k, m in enumerate(whole.morphs) if m.surface in _WORDS["closes_name"])
    end = len(_words(whole.morphs[:bracket]))
    lemma = "".join(
        [*[phrase.body for phrase in own[:-1]], *[w.surface for w in whole.words[:end]]]
    )
    whole.noun = Noun(lemma, _NAME, (), end)
    whole.particles = particles(tuple([word.surface for word in whole.words[end:]]))
