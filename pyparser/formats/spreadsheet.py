"""Rows as CSV that Excel opens rightly: UTF-8 with a byte order mark, and no cell a formula."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from pyparser.errors import SentenceError
from pyparser.formats import Place
from pyparser.text.display import printable
from pyparser.vocabulary import Json

#: The keys of `Place.source`. The header is written before any is seen, so each has a column.
_SOURCE = ("id", "file", "sheet", "row", "column", "line", "paragraph", "cue", "time", "speaker")
#: A Japanese Excel also takes the full-width signs for the start of a formula.
_FORMULA = tuple("=+-@＝＋－＠")
#: The characters that a cell of Excel holds, less one for the apostrophe.
_LONGEST_CELL = 32_766


def heading(columns: Sequence[str]) -> str:
    return "\ufeff" + _lines([["number", *columns, *_SOURCE, "error"]])


def body(rows: Iterable[Json], place: Place) -> str:
    source = _source(place)
    return _lines([place.number, *row.values(), *source, ""] for row in rows)


def refusal(error: SentenceError, columns: Sequence[str], place: Place) -> str:
    """One row that keeps the sentence and its source, and says what was wrong."""
    cells = [error.text if name == "sentence" else "" for name in columns]
    return _lines([[place.number, *cells, *_source(place), f"{error.kind}: {error.message}"]])


def _source(place: Place) -> list[object]:
    source = {"file": place.file, **(place.source or {})}
    return [source.get(name) for name in _SOURCE]


def _lines(rows: Iterable[Sequence[object]]) -> str:
    output = io.StringIO()
    csv.writer(output).writerows(map(_cell, row) for row in rows)
    return output.getvalue()


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = printable(value)[:_LONGEST_CELL]
    return f"'{text}" if text.lstrip().startswith(_FORMULA) else text
