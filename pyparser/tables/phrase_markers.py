"""The words that signal a relation: `phrase_markers.tsv` and `relation_words.tsv`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings

#: For each spelling, the rest of each of its rows.
Uses = Mapping[str, tuple[tuple[str, ...], ...]]


def index_uses(rows: Iterable[Sequence[str]]) -> Uses:
    index: dict[str, tuple[tuple[str, ...], ...]] = {}
    for pattern, *cells in rows:
        for form in spellings(pattern):
            index[form] = (*index.get(form, ()), tuple(cells))
    return index


class Markers:
    """Markers, each with its kind, relation, pattern, trust and holds."""

    def __init__(self, uses: Uses) -> None:
        self.uses = uses
        #: The beginnings of markers, which tell whether one can run into the next bunsetsu.
        self.beginnings = {form[:i] for form in uses for i in range(len(form))}


def _shipped(name: str) -> Uses:
    return index_uses(row[:-1] for _, row in read_table(LEXICON / name))


@cache
def shipped_markers() -> Markers:
    return Markers(_shipped("phrase_markers.tsv"))


@cache
def relation_words() -> Uses:
    """The nouns and verbs of statements, each with its frame, relation and trust."""
    return _shipped("relation_words.tsv")
