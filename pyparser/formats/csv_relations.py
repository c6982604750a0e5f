"""CSV with one row for each relation."""

from __future__ import annotations

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place, spreadsheet
from pyparser.formats.relation_rows import RELATION_COLUMNS, relation_rows

_COLUMNS = tuple(dict.fromkeys((*RELATION_COLUMNS, *spreadsheet.PLACE_COLUMNS)))


def header() -> str:
    return spreadsheet.heading(_COLUMNS)


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place, min_confidence: float = 0) -> str:
    rows = relation_rows(analysis, readings, _id(place), place.number, min_confidence)
    return spreadsheet.body(rows, _COLUMNS, place)


def render_error(error: SentenceError, place: Place) -> str:
    return spreadsheet.body([{"id": _id(place), **spreadsheet.refusal(error)}], _COLUMNS, place)


def _id(place: Place) -> object:
    return (place.source or {}).get("id", place.document)
