"""A sentence on its way from the front end to the grammar."""

from __future__ import annotations

from typing import NamedTuple


class Sentence(NamedTuple):
    """All that is needed to ask the grammar about a text, now or in another process."""

    text: str
    #: The start and the end of each bunsetsu.
    spans: list[tuple[int, int]]
    facts: list[str]
    #: The bunsetsu in which an adverbial or quoted clause ends.
    linking: frozenset[int]
