"""The rows of `endings.tsv`, and of the tables that users add to it, by their spellings."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from functools import cache, cached_property
from typing import NamedTuple

from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings, values

#: The `tag` of a row that only hides the tags of its words.
NO_TAG = "none"
#: The values of the columns `after`, `before` and `mood`, which the table's header explains.
AFTER = (
    "any", "plain", "past", "nonpast", "stem", "negative", "conditional", "volitional", "verb",
    "bare", "voluntary", "involuntary", "state", "honorific",
)  # fmt: skip
BEFORE = ("any", "end", "break", "last")
MOODS = (
    "plain", "evidential", "conjecture", "obligation", "intention", "wish", "command", "question",
    "denial",
)  # fmt: skip


class Ending(NamedTuple):
    """One use of a form. A column that says nothing is the empty string."""

    pattern: str
    after: tuple[str, ...]
    before: str
    tag: str
    mood: str
    operator: str
    is_idiom: bool

    @classmethod
    def from_cells(cls, cells: Sequence[str]) -> Ending:
        pattern, after, before, *meanings, idiom = cells[: len(cls._fields)]
        tag, mood, operator = ["" if cell == "-" else cell for cell in meanings]
        return cls(pattern, values(after), before, tag, mood, operator, idiom == "yes")


class EndingIndex:
    """Rows by each of their spellings, in the order in which they are tried."""

    def __init__(self, rows: Sequence[Ending]) -> None:
        self.rows: dict[str, list[Ending]] = {}
        for row in rows:
            for spelling in spellings(row.pattern):
                self.rows.setdefault(spelling, []).append(row)
        #: Every proper beginning of a spelling.
        self.beginnings = {form[:i] for form in self.rows for i in range(1, len(form))}
        #: All the spellings, to search for a word in.
        self.text = " ".join(self.rows)


class Endings:
    """The rows that give a tag, those that bear on the mood, and those that give an operator.

    A row with a tag bears on the mood even if it has none: ようになる hides the mood of よう.
    """

    def __init__(self, added: Sequence[Ending] = ()) -> None:
        rows = self._rows = [*_in_order(added), *_in_order(shipped_rows())]
        self.tags = EndingIndex([row for row in rows if row.tag])
        self.moods = EndingIndex([row for row in rows if row.tag or row.mood])
        self.operators = EndingIndex([row for row in rows if row.operator])
        #: The mood of each tag, for where inflection or punctuation alone gives that tag.
        self.tag_moods = {row.tag: row.mood for row in shipped_rows() if row.tag and row.mood}

    @cached_property
    def with_idioms(self) -> Endings:
        """The same, but an idiom hides the tags of its words: the する of 気がする is no voice."""
        table = copy(self)
        table.tags = EndingIndex([row for row in self._rows if row.tag or row.is_idiom])
        return table


def _in_order(rows: Sequence[Ending]) -> list[Ending]:
    return sorted(rows, key=lambda row: row.before == "any")


@cache
def shipped_rows() -> list[Ending]:
    return [Ending.from_cells(cells) for _, cells in read_table(LEXICON / "endings.tsv")]


@cache
def shipped_endings() -> Endings:
    return Endings()
