"""The words of an analysis. They are found again when someone asks, since few do."""

from __future__ import annotations

from bisect import bisect_right

from pyparser.formats import Parsed
from pyparser.morphology.tokens import tokenize
from pyparser.results import Token

_LEVELS = 4  # of UniDic's parts of speech


def tokens_of(analysis: Parsed) -> tuple[Token, ...]:
    """The words that the parser read: all but white space, parentheticals and markup."""
    text, starts = analysis.text, [bunsetsu.start for bunsetsu in analysis.bunsetsu]
    return tuple(
        Token(
            start,
            end,
            text[start:end],
            max(bisect_right(starts, start) - 1, 0),
            tuple(level for level in morph.features.split(",")[:_LEVELS] if level != "*"),
            morph.base,
            morph.lemma,
            morph.inflection.strip("*"),
        )
        for morph, start, end in zip(*tokenize(text, words=analysis.user_words), strict=True)
    )
