"""The predicates of several words, from `idioms.tsv`."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings, values
from pyparser.tables.lexicon import PredicateEntry


class Idiom(NamedTuple):
    """A row. Its entry is named by the first of its spellings."""

    entry: PredicateEntry
    literal: frozenset[str]


@cache
def shipped_idioms() -> dict[str, Idiom]:
    """The rows, by each of their spellings."""
    found = {}
    for _, (pattern, *labels, traits, literal) in read_table(LEXICON / "idioms.tsv"):
        forms = spellings(pattern)
        entry = PredicateEntry(forms[0], *labels)._replace(traits=traits)
        found.update(dict.fromkeys(forms, Idiom(entry, frozenset(values(literal)))))
    return found
