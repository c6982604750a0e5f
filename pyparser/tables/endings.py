"""The rows of `endings.tsv`, and of the tables that users add to it, by their spellings."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from copy import copy
from functools import cache, cached_property
from sys import maxunicode
from typing import NamedTuple

from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings, values

#: The `tag` of a row that only hides the tags of its words.
NO_TAG = "none"
#: The values of `after` that let an ending make a predicate of a noun, with no copula.
AFTER_NOUN = frozenset({"noun", "adjectival", "situation"})
#: Those that are lists of verbs in `word_lists/endings.tsv`.
AFTER_LISTS = ("worry", "disclaimer")
#: The values of the columns `after`, `before` and `mood`, which the table's header explains.
AFTER = (
    "any", "plain", "past", "nonpast", "stem", "negative", "conditional", "volitional", "verb",
    "bare", "voluntary", "involuntary", "state", "honorific", "deed",
    *sorted(AFTER_NOUN), *AFTER_LISTS,
)  # fmt: skip
BEFORE = ("any", "end", "break", "final", "last")
MOODS = (
    "plain", "evidential", "conjecture", "obligation", "intention", "wish", "command", "question",
    "denial",
)  # fmt: skip
_IN_NOUN = AFTER_NOUN | {"stem", "involuntary", "negative", "volitional"}
_spellings = cache(spellings)


class Ending(NamedTuple):
    """One use of a form. A column that says nothing is the empty string."""

    pattern: str
    after: tuple[str, ...]
    before: str
    tag: str
    mood: str
    operator: str
    is_idiom: bool

    @property
    def breadth(self) -> int:
        """Rows for a list of verbs are tried first, then those for a `deed`, and then the rest."""
        return 0 if self.after[0] in AFTER_LISTS else 1 if self.after[0] == "deed" else 2

    @classmethod
    def from_cells(cls, cells: Sequence[str]) -> Ending:
        pattern, after, before, *meanings, idiom = cells[: len(cls._fields)]
        tag, mood, operator = ["" if cell == "-" else cell for cell in meanings]
        return cls(pattern, values(after), before, tag, mood, operator, idiom == "yes")


class EndingIndex:
    """Rows by each of their spellings, in the order in which they are tried.

    If it `is_exact`, a word matches only in its own spelling, and not by its kana or a variant.
    """

    def __init__(self, rows: Sequence[Ending], is_exact: bool = False) -> None:
        self.is_exact = is_exact
        self.rows: dict[str, list[Ending]] = {}
        for row in rows:
            for spelling in _spellings(row.pattern):
                self.rows.setdefault(spelling, []).append(row)
        self._sorted = sorted(self.rows)

    def longer(self, text: str) -> list[str]:
        """The longer spellings that begin with `text`."""
        start, end = [bisect_right(self._sorted, bound) for bound in (text, text + chr(maxunicode))]
        return self._sorted[start:end]

    def goes_on(self, text: str) -> bool:
        """Whether some longer spelling begins with `text`."""
        i = bisect_right(self._sorted, text)
        return i < len(self._sorted) and self._sorted[i].startswith(text)


class Endings:
    """The rows that give a tag, those that bear on the mood, and those that give an operator.

    A row with a tag bears on the mood even if it has none: ようになる hides the mood of よう.
    """

    def __init__(self, added: Sequence[Ending] = ()) -> None:
        rows = self._rows = [*_in_order(added), *_in_order(shipped_rows())]
        self.tags = EndingIndex([row for row in rows if row.tag], is_exact=True)
        self.moods = EndingIndex([row for row in rows if row.tag or row.mood])
        self.operators = EndingIndex([row for row in rows if row.operator])
        #: The rows that can follow a noun, or may be part of one: 作りようがない.
        self.suffixes = EndingIndex(
            [row for row in rows if row.operator and not _IN_NOUN.isdisjoint(row.after)]
        )
        #: The mood of each tag, for where inflection or punctuation alone gives that tag.
        self.tag_moods = {row.tag: row.mood for row in shipped_rows() if row.tag and row.mood}

    @cached_property
    def with_idioms(self) -> Endings:
        """The same, but an idiom hides the tags of its words: the する of 気がする is no voice."""
        table = copy(self)
        table.tags = EndingIndex([row for row in self._rows if row.tag or row.is_idiom])
        return table


def _in_order(rows: Sequence[Ending]) -> list[Ending]:
    """The rows that ask most of their context come first."""
    return sorted(rows, key=lambda row: (row.breadth, row.before == "any"))


@cache
def shipped_rows() -> list[Ending]:
    return [Ending.from_cells(cells) for _, cells in read_table(LEXICON / "endings.tsv")]


@cache
def shipped_endings() -> Endings:
    return Endings()
