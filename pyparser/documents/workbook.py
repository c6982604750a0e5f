"""Excel workbooks. Every visible sheet that has the column is read, a row at a time.

openpyxl knows the dates and the number formats. Its reader is not used: it drops the sheets of
Strict Open XML, and fills in every cell up to the farthest.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime, time
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from pyparser.documents import files
from pyparser.documents.columns import NoColumnError, folded, read_rows
from pyparser.documents.office import Package
from pyparser.documents.passages import Notice, Parts, Request
from pyparser.documents.rows import Row, Unreadable
from pyparser.errors import InputError

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_JAPANESE_DATES = {*range(27, 37), *range(50, 59)}  # built-in formats, such as 令和6年4月1日
_LONGEST_FORMAT = 255
#: The characters that cells may take from the shared strings, for each byte of the unpacked file.
MAX_EXPANSION = 50


class _Sheet(NamedTuple):
    title: str
    part: str
    is_visible: bool


class _Format(NamedTuple):
    """What a number format changes in a cell's text. An id such as 007 has `digits` 3."""

    is_date: bool = False
    is_duration: bool = False
    digits: int = 0


def read(request: Request) -> Parts:
    with files.damage_reported(request.name, "XLSX"):
        book = _Book(Package(request, "XLSX"), request.name)
    sheets = _chosen(book.sheets, request)
    lacking: list[NoColumnError] = []
    was_read = False
    for sheet in sheets:
        where = f"{request.name}: sheet {sheet.title}" if len(sheets) > 1 else request.name
        try:
            for part in read_rows(book.rows(sheet), request, where, {"sheet": sheet.title}):
                was_read = True
                yield part
        except NoColumnError as error:
            lacking.append(error)
        except InputError as error:
            if len(sheets) == 1:
                raise
            yield Notice(f"{error}. The rest of sheet {sheet.title} is left out")
    if lacking and not was_read:
        raise InputError("\n".join(map(str, lacking)))
    yield from (Notice(f"{error}. It is left out", is_fault=False) for error in lacking)


def _chosen(sheets: list[_Sheet], request: Request) -> list[_Sheet]:
    if request.sheet is None:
        return [sheet for sheet in sheets if sheet.is_visible]
    if named := [sheet for sheet in sheets if folded(sheet.title) == folded(request.sheet)]:
        return named
    titles = ", ".join(sheet.title for sheet in sheets)
    raise InputError(
        f"{request.name}: there is no sheet {request.sheet!r}; its sheets are {titles}"
    )


class _Book:
    def __init__(self, package: Package, name: str) -> None:
        self._package, self._name = package, name
        self._allowance = MAX_EXPANSION * package.size
        main = package.main_part("workbook", "xl/workbook.xml")
        links = package.links(main)
        self._epoch = WINDOWS_EPOCH
        sheets: dict[str, _Sheet] = {}  # by part, so that none is read twice
        for element in package.elements(main, {"sheet", "workbookPr"}):
            if element.get("date1904") in ("1", "true"):
                self._epoch = MAC_EPOCH
            elif element.tag == "sheet":
                title, is_visible = (
                    element.get("name", ""),
                    element.get("state", "visible") == "visible",
                )
                kind, part = links.get(element.get("id", ""), ("worksheet", f"sheet {title}"))
                if kind == "worksheet":
                    sheets.setdefault(part.lower(), _Sheet(title, part, is_visible))
        self.sheets = list(sheets.values())
        parts = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"}
        parts.update(links.values())
        items = self._optional(parts["sharedStrings"], {"si"})
        self._strings = [_string(item) for item in items if item.tag == "si"]
        self._formats = _formats(self._optional(parts["styles"], {"numFmts", "cellXfs"}))

    def _optional(self, part: str, names: set[str]) -> Iterator[Element]:
        return self._package.elements(part, names) if self._package.has(part) else iter(())

    def rows(self, sheet: _Sheet) -> Iterator[Row]:
        number = 0
        for row in self._package.elements(sheet.part, {"row"}):
            if row.tag != "row":
                continue
            given = row.get("r", "")[:9]
            number = int(given) if given.isdecimal() else number + 1
            cells, place = {}, -1
            for cell in row.iterfind("c"):
                place = _place(cell, place + 1)
                if len(cell) and (text := self._text(cell)).strip():
                    cells[place] = text
            self._allowance -= sum(map(len, cells.values()))
            if self._allowance < 0:
                raise InputError(
                    f"{self._name}: by row {number}, its cells repeat long texts past the limit "
                    f"of {MAX_EXPANSION} characters for each byte of the file"
                )
            yield Row(number, cells, max(cells, default=-1) + 1)

    def _text(self, cell: Element) -> str:
        """A cell as Excel would write it in a CSV file, but for its number format."""
        kind, value = cell.get("t", "n"), cell.findtext("v")
        if (inline := cell.find("is")) is not None:
            return _string(inline)
        if not value and kind == "n" and cell.find("f") is not None:
            return Unreadable(
                "a formula whose value was never saved; open the file in Excel and save"
            )
        if not value:
            return ""
        if kind == "e":
            return Unreadable(f"the error {value}")
        try:
            if kind == "s":
                return self._strings[int(value)]
            if kind == "b":
                return "FALSE" if value in ("0", "false") else "TRUE"
            if kind == "n":
                return self._number(value, self._formats.get(cell.get("s", "0"), _Format()))
        except (LookupError, ValueError, OverflowError):
            if kind == "s":
                return Unreadable("a text that is missing from the file")
        return value.removesuffix("T00:00:00") if kind == "d" else _unescaped(value)

    def _number(self, value: str, style: _Format) -> str:
        number = int(value) if value.isdecimal() and len(value) < 30 else float(value)
        if style.is_date:
            moment = from_excel(number, self._epoch, timedelta=style.is_duration)
            is_day = isinstance(moment, datetime) and moment.time() == time()
            return str(moment.date() if is_day else moment)
        return str(int(number)).zfill(style.digits) if number == int(number) else str(number)


def _place(cell: Element, following: int) -> int:
    try:
        return int(column_index_from_string(cell.get("r", "").rstrip("0123456789"))) - 1
    except ValueError:  # a cell need not say where it is
        return following


def _string(item: Element) -> str:
    """The text of a string and of its runs, less the reading that Excel keeps with it."""
    texts = (child if child.tag == "t" else child.find("t") for child in item if child.tag != "rPh")
    return _unescaped("".join(text.text or "" for text in texts if text is not None))


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # an emoji is a pair


def _formats(lists: Iterator[Element]) -> dict[str, _Format]:
    """The format of each style, by the number that cells give it."""
    codes = {**BUILTIN_FORMATS, **dict.fromkeys(_JAPANESE_DATES, "yyyy")}
    known = {str(number): _format(code) for number, code in codes.items()}
    styles: list[str] = []
    for element in lists:
        for item in element:
            if element.tag == "numFmts":
                known[item.get("numFmtId", "")] = _format(item.get("formatCode", ""))
            else:
                styles.append(item.get("numFmtId", ""))
    return {str(style): known[number] for style, number in enumerate(styles) if number in known}


def _format(code: str) -> _Format:
    code = code[:_LONGEST_FORMAT]
    return _Format(
        is_date_format(code), is_timedelta_format(code), len(code) * (set(code) == {"0"})
    )
