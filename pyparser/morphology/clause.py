"""A predicate with its ending, taken as one type of clause."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.morphology.content_words import Stem
from pyparser.tables.lexicon import Sense


class Clause(NamedTuple):
    """The predicate in `bunsetsu`, whose clause ends in bunsetsu `end`.

    `type` is that of clause_end/4 in sentence.pl. An adverbial or quoted clause has `senses`.
    """

    bunsetsu: int
    end: int
    type: str
    stem: Stem
    senses: tuple[Sense, ...] = ()


def likely_head(clause: Clause, clauses: Sequence[Clause], heads: Sequence[int]) -> Clause:
    """The clause that `clause` modifies in the likeliest tree, or else the main one."""
    head = heads[clause.end]
    return next((other for other in clauses if other.bunsetsu <= head <= other.end), clauses[-1])
