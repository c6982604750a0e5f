"""Each bunsetsu's morphemes, for the formats that list them. Together they spell the sentence."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from pyparser.formats import Parsed
from pyparser.morphology.tokens import Morph, tokenize
from pyparser.text.display import printable


class Morpheme(NamedTuple):
    """`surface` is as the user wrote it. White space has no `morph`."""

    surface: str
    morph: Morph | None
    #: Whether it lies in a parenthetical, which the parser passes over.
    is_aside: bool = False


def bunsetsu_morphemes(analysis: Parsed) -> list[list[Morpheme]]:
    later = [bunsetsu.start for bunsetsu in analysis.bunsetsu[:0:-1]]
    groups: list[list[Morpheme]] = [[]]
    for start, morpheme in _cover(analysis.text, is_aside=False):
        if later and start >= later[-1]:
            groups.append([])
            later.pop()
        groups[-1].append(morpheme)
    return groups


def _cover(text: str, is_aside: bool) -> Iterator[tuple[int, Morpheme]]:
    tokens, at = tokenize(text, keep_parentheticals=is_aside), 0
    for morph, start, end in [*zip(*tokens, strict=True), (None, len(text), len(text))]:
        gap = text[at:start]
        if gap.strip() and not is_aside:
            yield from ((at + offset, inner) for offset, inner in _cover(gap, is_aside=True))
        else:
            yield from ((at + i, Morpheme(printable(c), None, is_aside)) for i, c in enumerate(gap))
        if morph and end > start:  # one character, such as ㍿, can make several words
            yield start, Morpheme(printable(text[start:end]), morph, is_aside)
        at = max(at, end)
