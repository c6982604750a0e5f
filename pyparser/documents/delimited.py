"""CSV and TSV, with whichever separator and quoting a spreadsheet or a script gave them."""

from __future__ import annotations

import csv
import re
from collections import Counter, deque
from collections.abc import Iterator
from itertools import chain

from pyparser.documents import files
from pyparser.documents.columns import HEADER_ROWS, Row, folded, read_rows
from pyparser.documents.passages import Notice, Parts, Request

_SEPARATORS = "\t,;|，"
_DECLARATION = re.compile('"?sep=(.)"?[\t,;]*', re.IGNORECASE)  # Excel's first line
_QUOTED = re.compile('"[^"]*"')


def read(request: Request) -> Parts:
    csv.field_size_limit(max(csv.field_size_limit(), files.MAX_ROW))
    lines = files.lines(request)
    top: list[str] = []
    separator = None
    for line in lines:
        if not top and not separator and (declared := _DECLARATION.fullmatch(line)):
            separator = declared[1]
            break
        top.append(line)
        separator = _separator_of_header(line, request)
        if separator or sum(map(bool, top)) > 2 * HEADER_ROWS:
            break
    rows = _rows(chain(top, lines), separator or _usual_separator(top, request), request.name)
    yield from read_rows(rows, request, request.name, {}, is_delimited=True)


def _separator_of_header(line: str, request: Request) -> str | None:
    """The separator that sets off the name of the column in this line, if one does."""
    if not request.columns or request.columns[0].isdecimal():
        return None
    for separator in _SEPARATORS:
        cells = [folded(cell).strip('"') for cell in line.split(separator)]
        if len(cells) > 1 and folded(request.columns[0]) in cells:
            return separator
    return None


def _usual_separator(lines: list[str], request: Request) -> str:
    """The separator that most lines have equally often, or the file's own in a single column."""
    bare = [line for line in _QUOTED.sub('""', "\n".join(lines)).split("\n") if line.strip()]
    agreeing = {
        separator: max(
            Counter(filter(None, (n.count(separator) for n in bare))).values(), default=0
        )
        for separator in _SEPARATORS[:-1]
    }
    best = max(agreeing, key=agreeing.__getitem__)
    if 2 * agreeing[best] > len(bare):
        return best
    return "," if agreeing[","] >= agreeing["\t"] and ".csv" in request.name.lower() else "\t"


def _rows(lines: Iterator[str], separator: str, name: str) -> Iterator[Row | Notice]:
    """The rows. A quotation mark that is not CSV's is kept as text, and swallows no later row."""
    again: deque[str] = deque()
    taken: list[str] = []

    def supply() -> Iterator[str]:
        while (line := again.popleft() if again else next(lines, None)) is not None:
            taken.append(line)
            yield line.replace("\0", "") + "\n"

    padded = re.compile(f'" +(?={re.escape(separator)}|$)')
    number = 1
    while True:
        taken.clear()
        reader = csv.reader(supply(), delimiter=separator, skipinitialspace=True, strict=True)
        try:
            if (cells := next(reader, None)) is None:
                return
            yield Row(number, cells)
        except csv.Error:
            if (mended := padded.sub('"', taken[-1])) != taken[-1]:
                again.extendleft(reversed([*taken[:-1], mended]))
                continue
            again.extendleft(reversed(taken[1:]))
            if separator != "\t" and taken[0].count('"') % 2:
                yield Notice(f"{name}: row {number} opens a quoted cell that does not close")
            else:
                yield Row(number, _literal_cells(taken[0], separator))
        number += 1


def _literal_cells(line: str, separator: str) -> list[str]:
    """The cells of a line whose writer did not double the quotation marks inside them."""
    cells = line.split(separator)
    return [cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell for cell in cells]
