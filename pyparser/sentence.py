"""A sentence on its way from the front end to the grammar."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple


class Wording(NamedTuple):
    """What the texts of a record need to know of a bunsetsu."""

    #: Its noun, or the empty string.
    lemma: str
    #: Where its predicate can stop, before a connective or an ending such as からだ. Otherwise 0.
    stated_end: int
    #: `conjunction`, `adnominal` if its form lets it modify a noun, or the empty string.
    role: str


class Sentence(NamedTuple):
    """All that is needed to ask the grammar about a text, now or in another process."""

    text: str
    #: The start and the end of each bunsetsu.
    spans: list[tuple[int, int]]
    facts: list[str]
    #: The bunsetsu in which an adverbial or quoted clause may end.
    linking: frozenset[int]
    #: The facts that only wishes and the ambiguity `phrases` need, such as pruned options.
    reserve: Sequence[str] = ()
    #: The entries of users' lexicons that may stand in the text, each as its kind and its word.
    user_words: tuple[tuple[str, str], ...] = ()
    #: For each bunsetsu, where it ends without its particles.
    content_ends: Sequence[int] = ()
    #: An item for each bunsetsu. An older pickle has none, so its arguments have no texts.
    wording: Sequence[Wording] = ()

    def all_facts(self) -> list[str]:
        return [*self.facts, *self.reserve]


class Earlier(NamedTuple):
    """A sentence as the later ones of its document keep it: without its facts, but with the
    grammar's answer for its first reading, or None if that was over budget."""

    sentence: Sentence
    reading: Any
