"""The tables of set phrases: compound particles, set adverbs and sentence connectives."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from pyparser.resources import LEXICON
from pyparser.tables.format import read_rows, spellings, values

TABLES = ("compound_particles.tsv", "set_phrases.tsv", "sentence_connectives.tsv")
#: The kinds that follow a noun.
PARTICLES = ("particle", "adnominal")
KINDS = (*PARTICLES, "adverb", "determiner", "conjunction", "opener")
#: The signs of a literal use that only the scores can tell. set_phrases.tsv explains them.
SCORED_SIGNS = frozenset(
    {"subject", "object", "topic", "goal", "source", "quote", "any", "predicate", "apart"}
)
WRITTEN_SIGNS = ("comma", "no_comma", "formal", "quoted", "before_verb")
NOUN_TRAITS = ("proper", "pronoun", "number", "verbal", "adjectival")


class SetPhrase(NamedTuple):
    """A row of one of the tables. `name` is the first of its spellings."""

    name: str
    kind: str
    is_known: bool = False
    after: frozenset[str] = frozenset()
    literal: frozenset[str] = frozenset()


Index = dict[str, tuple[SetPhrase, ...]]


def index_set_phrases(rows: Iterable[Mapping[str, str]]) -> Index:
    """Rows, by each of their spellings. A row of the kind `none` leaves its spellings with none."""
    index: Index = {}
    for cells in rows:
        forms = spellings(cells["phrase"])
        after, literal = (frozenset(values(cells.get(name, "-"))) for name in ("after", "literal"))
        row = SetPhrase(forms[0], cells["kind"], cells.get("known") == "yes", after, literal)
        for form in forms:
            index[form] = () if row.kind == "none" else (*index.get(form, ()), row)
    return index


class SetPhrases:
    def __init__(self, rows: Index) -> None:
        self.rows = rows
        #: The ends of the spellings, which tell whether a match can begin further to the left.
        self.ends = {form[i:] for form in rows for i in range(len(form))}


@cache
def shipped_set_phrases() -> SetPhrases:
    return SetPhrases(index_set_phrases(r for name in TABLES for r in read_rows(LEXICON / name)))
