"""A predicate with its ending, taken as one type of clause."""

from __future__ import annotations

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
