"""CSV with one row for each link."""

from __future__ import annotations

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place, spreadsheet
from pyparser.formats.rows import LINK_COLUMNS, link_rows


def header() -> str:
    return spreadsheet.heading(LINK_COLUMNS)


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    return spreadsheet.body(link_rows(analysis, readings), place)


def render_error(error: SentenceError, place: Place) -> str:
    return spreadsheet.refusal(error, LINK_COLUMNS, place)
