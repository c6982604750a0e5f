"""A table's row, whichever kind of file holds it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

#: Finds a sentence in a cell, as against a name, a number or a column's title.
SENTENCE = re.compile("[。、！？]|[ぁ-ゖ].*[ぁ-ゖ].*[ぁ-ゖ]")


class Row(NamedTuple):
    """A row, numbered as a spreadsheet shows it. Only its filled cells are kept, by place."""

    number: int
    cells: Mapping[int, str]
    width: int

    @classmethod
    def of(cls, number: int, cells: Sequence[str]) -> Row:
        return cls(number, {i: cell for i, cell in enumerate(cells) if cell.strip()}, len(cells))

    def cell(self, place: int) -> str:
        return self.cells.get(place, "")


class Unreadable(str):
    """Stands in a row for a cell that has no text to give, and says what it has instead."""
