"""CSV with one row for each predicate."""

from __future__ import annotations

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place, spreadsheet
from pyparser.formats.rows import PREDICATE_COLUMNS, predicate_rows


def header() -> str:
    return spreadsheet.heading(PREDICATE_COLUMNS)


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    return spreadsheet.body(predicate_rows(analysis, readings), place)


def render_error(error: SentenceError, place: Place) -> str:
    return spreadsheet.refusal(error, PREDICATE_COLUMNS, place)
