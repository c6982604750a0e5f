"""CSV with one row for each predicate."""

from __future__ import annotations

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place, spreadsheet
from pyparser.formats.rows import PREDICATE_COLUMNS, PREDICATE_PARTICIPANTS, predicate_rows

_COLUMNS = ("number", *PREDICATE_COLUMNS, *spreadsheet.PLACE_COLUMNS, *PREDICATE_PARTICIPANTS)


def header() -> str:
    return spreadsheet.heading(_COLUMNS)


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    return spreadsheet.body(predicate_rows(analysis, readings), _COLUMNS, place)


def render_error(error: SentenceError, place: Place) -> str:
    return spreadsheet.body([spreadsheet.refusal(error)], _COLUMNS, place)
