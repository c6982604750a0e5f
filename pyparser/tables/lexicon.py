"""What the parser knows about words: the tables in `lexicon/`, under a user's additions."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from pyparser.resources import LEXICON
from pyparser.tables.costs import Costs, table_costs
from pyparser.tables.endings import Ending, Endings, shipped_endings
from pyparser.tables.format import index_table, read_table, spellings, values
from pyparser.tables.phrase_markers import Markers, shipped_markers
from pyparser.tables.set_phrases import SetPhrase, SetPhrases, shipped_set_phrases

#: How `connectives.tsv` writes the connective that is no word at all.
NO_WORD = "∅"


class PredicateEntry(NamedTuple):
    """A row of `predicates.tsv`. The defaults say nothing about the word."""

    predicate: str
    volition: str = "either"
    aspect: str = "either"
    transitivity: str = "both"
    semantic_class: str = "unknown"
    result: str = "no"
    cases: str = "-"
    trans: str = "-"
    op: str = "-"
    traits: str = "-"


class NounEntry(NamedTuple):
    """A row of `nouns.tsv`, with the word's traits."""

    categories: tuple[str, ...] = ()
    animate: str = "either"
    domain: str = "-"
    traits: tuple[str, ...] = ()


class Sense(NamedTuple):
    """A row of `connectives.tsv`. `connective` is the first of its spellings."""

    connective: str
    after: str
    clause_class: str
    relation: str
    demands: str
    pattern: str


class Particle(NamedTuple):
    """A row of `particles.tsv`, or a compound particle that the models know."""

    name: str
    kind: str


@dataclass
class Additions:
    """The entries of user lexicons."""

    predicates: dict[str, PredicateEntry] = field(default_factory=dict)
    nouns: dict[str, NounEntry] = field(default_factory=dict)
    connectives: dict[str, tuple[Sense, ...]] = field(default_factory=dict)
    endings: tuple[Ending, ...] = ()
    set_phrases: tuple[tuple[str, tuple[SetPhrase, ...]], ...] = ()
    markers: tuple[tuple[str, tuple[tuple[str, ...], ...]], ...] = ()


def index_senses(rows: Iterable[list[str]]) -> dict[str, tuple[Sense, ...]]:
    """Rows of the connective table, by each of their spellings."""
    index: dict[str, tuple[Sense, ...]] = {}
    for pattern, *cells in rows:
        forms = spellings(pattern)
        sense = Sense(forms[0], *cells)
        for form in forms:
            key = "" if form == NO_WORD else form
            index[key] = (*index.get(key, ()), sense)
    return index


class _Shipped:
    """The tables in `lexicon/`, read once and never changed."""

    def __init__(self) -> None:
        self.predicates = index_table(LEXICON / "predicates.tsv")
        self.transitivity = index_table(LEXICON / "transitivity.tsv")
        self.nouns = index_table(LEXICON / "nouns.tsv")
        self.noun_traits = index_table(LEXICON / "noun_traits.tsv")
        self.connectives = index_senses(
            row[: len(Sense._fields)] for _, row in read_table(LEXICON / "connectives.tsv")
        )
        self.particles = {
            form: Particle(spellings(pattern)[0], kind)
            for _, (pattern, kind, _) in read_table(LEXICON / "particles.tsv")
            for form in spellings(pattern)
        }
        for form, rows in shipped_set_phrases().rows.items():
            if rows[0].is_known:
                self.particles[form] = Particle(rows[0].name, "compound")


shipped = cache(_Shipped)


class Lexicon:
    """One parser's view of the lexicon. Look-ups take spellings in order of preference."""

    def __init__(self, additions: Additions | None = None, costs: Costs | None = None) -> None:
        self._shipped = shipped()
        self.costs = costs or table_costs()
        self.added = additions or Additions()
        self.endings = Endings(self.added.endings) if self.added.endings else shipped_endings()
        self.set_phrases = shipped_set_phrases()
        if self.added.set_phrases:
            self.set_phrases = SetPhrases(self.set_phrases.rows | dict(self.added.set_phrases))
        self.markers = shipped_markers()
        if self.added.markers:
            self.markers = Markers({**self.markers.uses, **dict(self.added.markers)})
        self.connectives = {**self._shipped.connectives, **self.added.connectives}
        #: The endings of connectives, which tell whether one can run into the next bunsetsu.
        self.connective_endings = {form[i:] for form in self.connectives for i in range(len(form))}

    def predicate(self, *words: str) -> PredicateEntry | None:
        for word in words:
            if entry := self.added.predicates.get(word):
                return entry
            if row := self._shipped.predicates.get(word):
                return PredicateEntry(word, *row.split("\t"))
        return None

    def unknown_verb(self, word: str) -> PredicateEntry:
        """What can be said of a verb that has no row: its transitivity, at most."""
        return PredicateEntry(word, transitivity=self._shipped.transitivity.get(word, "both"))

    def added_noun(self, words: Iterable[str]) -> NounEntry | None:
        """The user's entry for the longest compound that `words` end in."""
        if not self.added.nouns:
            return None
        parts = list(words)
        found = (self.added.nouns.get("".join(parts[i:])) for i in range(len(parts)))
        return next(filter(None, found), None)

    def noun(self, *words: str) -> NounEntry | None:
        for word in words:
            if entry := self.added.nouns.get(word):
                return entry
            row, traits = self._shipped.nouns.get(word), self._shipped.noun_traits.get(word)
            if row or traits:
                categories, animate, domain = (row or "-\teither\t-").split("\t")
                return NounEntry(values(categories), animate, domain, values(traits or "-"))
        return None
