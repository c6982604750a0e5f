"""Each bunsetsu's morphemes, for the formats that list them. Together they spell the sentence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from pyparser.formats import Parsed, Place
from pyparser.morphology.content_words import find_stem
from pyparser.morphology.tokens import Morph, tokenize
from pyparser.morphology.user_words import Entry
from pyparser.results import Predicate
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon
from pyparser.text.display import printable

_LIGHT_VERBS = word_lists("ud")["light_verb"]
_lexicon = cache(Lexicon)


class Morpheme(NamedTuple):
    """`surface` is as the user wrote it. White space has no `morph`."""

    surface: str
    morph: Morph | None
    #: Whether it lies in a parenthetical, which the parser passes over.
    is_aside: bool = False


def bunsetsu_morphemes(analysis: Parsed) -> list[list[Morpheme]]:
    later = [bunsetsu.start for bunsetsu in analysis.bunsetsu[:0:-1]]
    groups: list[list[Morpheme]] = [[]]
    for start, morpheme in _cover(analysis.text, analysis.user_words, is_aside=False):
        if later and start >= later[-1]:
            groups.append([])
            later.pop()
        groups[-1].append(morpheme)
    return groups


def source_of(place: Place) -> dict[str, str]:
    """Where a sentence came from, as a comment line can hold it."""
    source = {"file": place.file, **(place.source or {})}
    return {key: printable(str(value)) for key, value in source.items() if value is not None}


def is_function_word(morph: Morph) -> bool:
    """Whether it is a particle, an auxiliary, or a suffix that makes a verb or an adjective."""
    return morph.pos in ("助詞", "助動詞") or morph.pos2 in ("動詞的", "形容詞的", "形状詞的")


def spoken_words(group: Sequence[Morpheme]) -> dict[int, Morph]:
    """A bunsetsu's words by their places in it, less spaces, symbols and parentheticals."""
    return {
        i: morph
        for i, (_, morph, is_aside) in enumerate(group)
        if morph and not (morph.is_symbol or is_aside)
    }


def content_word(group: Sequence[Morpheme], predicate: Predicate | None) -> int:
    """The place of the word that heads a bunsetsu, given its predicate if it has one.

    It is the last noun of a compound, and a predicate's stem: 大学 in 「東京大学」の, 読ん in
    読んでいる, and 検索 in 検索する.
    """
    spoken = spoken_words(group)
    places, words = list(spoken), list(spoken.values())
    if not words:
        return next((i for i, own in enumerate(group) if own.morph and not own.is_aside), 0)
    at = max(_stem_end(words, predicate) if predicate else len(words), 1) - 1
    while at and _leans_on(words[at], words[at - 1]):
        at -= 1
    return places[at]


def _stem_end(words: Sequence[Morph], predicate: Predicate) -> int:
    if stem := find_stem(words, [predicate.kind != "verb"] * len(words), _lexicon()):
        return stem.end
    starts = list(accumulate(word.surface for word in words))  # a noun with no copula: 病気ゆえ
    return starts.index(predicate.lemma) + 1 if predicate.lemma in starts else len(words)


def _leans_on(word: Morph, before: Morph) -> bool:
    if word.lemma in _LIGHT_VERBS:
        return before.pos not in ("助詞", "助動詞", "接頭辞")
    return is_function_word(word) or word.pos2 == "助動詞語幹"


def _cover(text: str, words: Sequence[Entry], is_aside: bool) -> Iterator[tuple[int, Morpheme]]:
    tokens, at = tokenize(text, keep_parentheticals=is_aside, words=words), 0
    for morph, start, end in [*zip(*tokens, strict=True), (None, len(text), len(text))]:
        gap = text[at:start]
        if gap.strip() and not is_aside:
            yield from ((at + offset, inner) for offset, inner in _cover(gap, words, True))
        else:
            yield from ((at + i, Morpheme(printable(c), None, is_aside)) for i, c in enumerate(gap))
        if morph and end > start:  # one character, such as ㍿, can make several words
            yield start, Morpheme(printable(text[start:end]), morph, is_aside)
        at = max(at, end)
