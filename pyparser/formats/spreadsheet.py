"""Rows as CSV that Excel opens rightly: UTF-8 with a byte order mark, and no cell a formula."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from pyparser.errors import SentenceError
from pyparser.formats import Place
from pyparser.text.display import printable
from pyparser.vocabulary import Json

#: The header is written before any `Place.source` is seen, so each of its keys has a column.
PLACE_COLUMNS = (
    "id", "file", "sheet", "row", "column", "line", "paragraph", "cue", "time", "speaker", "error",
)  # fmt: skip
#: A Japanese Excel also takes the full-width signs for the start of a formula.
_FORMULA = tuple("=+-@＝＋－＠")
#: The characters that a cell of Excel holds, less one for the apostrophe.
_LONGEST_CELL = 32_766


def heading(columns: Sequence[str]) -> str:
    return "\ufeff" + _lines([columns])


def body(rows: Iterable[Json], columns: Sequence[str], place: Place) -> str:
    """A column that a row lacks is filled from `place`, or else left empty."""
    where = {"number": place.number, "file": place.file, **(place.source or {})}
    return _lines([row.get(name, where.get(name)) for name in columns] for row in rows)


def refusal(error: SentenceError) -> Json:
    """The one row of a sentence that is refused."""
    return {"sentence": error.text, "error": f"{error.kind}: {error.message}"}


def _lines(rows: Iterable[Sequence[object]]) -> str:
    output = io.StringIO()
    csv.writer(output).writerows(map(_cell, row) for row in rows)
    return output.getvalue()


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = printable(value)[:_LONGEST_CELL]
    return f"'{text}" if text.lstrip().startswith(_FORMULA) else text
