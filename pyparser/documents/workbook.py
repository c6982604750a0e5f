"""Excel workbooks, through openpyxl. Every visible sheet that has the column is read."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from datetime import datetime, time
from functools import cache
from itertools import islice
from typing import Any

import openpyxl
from openpyxl.utils.escape import unescape

from pyparser.documents import files
from pyparser.documents.columns import NoColumnError, Row, Unreadable, folded, read_rows
from pyparser.documents.passages import Notice, Parts, Request
from pyparser.errors import InputError


def read(request: Request) -> Parts:
    data = files.package(request, "XLSX")
    warnings.filterwarnings("ignore", module="openpyxl")  # of styles and the like, which it drops
    with files.damage_reported(request.name, "XLSX"), ExitStack() as stack:

        @cache
        def book(has_values: bool) -> Any:
            """The workbook with its formulas, or with the values that were saved for them."""
            loaded = openpyxl.load_workbook(io.BytesIO(data), True, data_only=has_values)
            return stack.enter_context(closing(loaded))

        sheets = _chosen(book(False).worksheets, request)
        lacking: list[NoColumnError] = []
        was_read = False
        for title in sheets:
            where = f"{request.name}: sheet {title}" if len(sheets) > 1 else request.name
            try:
                for part in read_rows(_rows(book, title), request, where, {"sheet": title}, False):
                    was_read = True
                    yield part
            except NoColumnError as error:
                lacking.append(error)
    if lacking and not was_read:
        raise InputError("\n".join(map(str, lacking)))
    yield from (Notice(f"{error}. It is left out", is_fault=False) for error in lacking)


def _chosen(sheets: list[Any], request: Request) -> list[str]:
    if request.sheet is None:
        return [sheet.title for sheet in sheets if sheet.sheet_state == "visible"]
    titles = [sheet.title for sheet in sheets]
    if named := [title for title in titles if folded(title) == folded(request.sheet)]:
        return named
    raise InputError(
        f"{request.name}: there is no sheet {request.sheet!r}; its sheets are {', '.join(titles)}"
    )


def _cells(book: Any, title: str) -> Iterator[Any]:
    sheet = book[title]
    sheet.reset_dimensions()  # some programs declare a size that leaves rows out
    rows: Iterator[Any] = sheet.iter_rows()
    return rows


def _rows(book: Callable[[bool], Any], title: str) -> Iterator[Row]:
    saved: Iterator[Any] | None = None  # read in step, from the first formula on
    for number, cells in enumerate(_cells(book(False), title), 1):
        if saved is None and any(cell.data_type == "f" for cell in cells):
            saved = islice(_cells(book(True), title), number - 1, None)
        values = cells if saved is None else next(saved)
        yield Row(number, [_text(*pair) for pair in zip(cells, values, strict=True)])


def _text(cell: Any, saved: Any) -> str:
    """A cell as Excel would write it in a CSV file, but for its number format."""
    value = saved.value
    if cell.data_type == "f" and value is None and saved.data_type == "n":
        return Unreadable("a formula whose value was never saved; open the file in Excel and save")
    if saved.data_type == "e":
        return Unreadable(f"the error {value}")
    if value is None:
        return ""
    if isinstance(value, str):
        return str(unescape(value))
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, (int, float)) and value == int(value):
        is_padded = set(saved.number_format) == {"0"}  # an id such as 007
        return str(int(value)).zfill(len(saved.number_format) if is_padded else 0)
    return str(value)
