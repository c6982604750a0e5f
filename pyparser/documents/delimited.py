"""CSV and TSV, with whichever separator and quoting a spreadsheet or a script gave them."""

from __future__ import annotations

import csv
import re
from collections import Counter, deque
from collections.abc import Callable, Iterator
from itertools import chain, pairwise

from pyparser.documents import files
from pyparser.documents.columns import HEADER_ROWS, folded, read_rows
from pyparser.documents.passages import Notice, Parts, Request
from pyparser.documents.rows import Row

_SEPARATORS = "\t,;|，"
_DECLARATION = re.compile('"?sep=(.)"?[\t,;]*', re.IGNORECASE)  # Excel's first line
_QUOTED = re.compile('"[^"]*"')
_KEY = re.compile(r"[!-~ ]*\d[!-~ ]*")  # an id, a date or a number
_MOST_EMPTY = 10_000  # lines above the header


def read(request: Request) -> Parts:
    csv.field_size_limit(max(csv.field_size_limit(), files.MAX_ROW))
    damage: dict[int, str] = {}
    lines = enumerate(files.lines(request, damage.__setitem__), 1)
    top: list[tuple[int, str]] = []
    separator, filled = None, 0
    for number, line in lines:
        if not top and (declared := _DECLARATION.fullmatch(line)):
            separator = declared[1]
            break
        top.append((number, line))
        separator, filled = _separator_of_header(line, request), filled + bool(line)
        if separator or filled > 2 * HEADER_ROWS or len(top) > _MOST_EMPTY:
            break
    separator = separator or _usual_separator([line for _, line in top], request)
    rows = _Rows(chain(top, lines), separator, request, damage)
    yield from read_rows(iter(rows), request, request.name, {}, is_delimited=True)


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


class _Rows:
    """The rows. A quotation mark that is not CSV's is kept as text, and swallows no later row."""

    def __init__(
        self,
        lines: Iterator[tuple[int, str]],
        separator: str,
        request: Request,
        damage: dict[int, str],
    ) -> None:
        self._lines, self._separator, self._name = lines, separator, request.name
        self._damage = damage  # what is wrong with the bytes of a line, by its number
        self._again: deque[tuple[int, str]] = deque()
        self._taken: list[tuple[int, str]] = []  # the lines of the row that is being read
        # A quoted cell that is open at any line up to this one is known not to close.
        self._hopeless = 0
        self._padding = re.compile(f'" +(?={re.escape(separator)}|$)')

    def __iter__(self) -> Iterator[Row | Notice]:
        number, width = 0, 0
        while True:
            try:
                if (cells := self._cells()) is None:
                    return
            except csv.Error:
                self._hopeless = max(self._hopeless, self._taken[-1][0])
                self._give_back(keep=1)
                cells = self._unquoted(self._taken[0][1])
            number += 1
            for line, _ in self._taken:
                if fault := self._damage.pop(line, None):
                    where = f"row {number}" + f" (line {line})" * (line != number)
                    yield Notice(f"{self._name}: {where} {fault}")
            if cells is None:
                yield Notice(f"{self._name}: row {number} opens a quoted cell that does not close")
            elif len(self._taken) > 1 and (rows := self._swallowed(width)):
                yield Notice(
                    f"{self._name}: row {number} opens a quotation that closes in row "
                    f"{number + len(rows) - 1}; each is read as a row, with the marks as text",
                    is_fault=False,
                )
                yield from (Row.of(own, row) for own, row in enumerate(rows, number))
                number += len(rows) - 1
            else:
                width = max(width, len(cells)) if number <= HEADER_ROWS else width
                yield Row.of(number, cells)

    def _cells(self) -> list[str] | None:
        """The next row as CSV has it, or else as programs that pad or escape quotes write it."""
        try:
            return self._parsed(lambda line: line)
        except csv.Error:
            self._give_back(keep=0)
        return self._parsed(lambda line: self._padding.sub('"', line).replace('\\"', '""'))

    def _parsed(self, mend: Callable[[str], str]) -> list[str] | None:
        def supply() -> Iterator[str]:
            size = 0
            while taken := self._again.popleft() if self._again else next(self._lines, None):
                self._taken.append(taken)
                size += len(taken[1]) + 1
                if len(self._taken) > 1 and (taken[0] <= self._hopeless or size > files.MAX_ROW):
                    raise csv.Error
                yield mend(taken[1].replace("\0", "")) + "\n"

        self._taken = []
        reader = csv.reader(supply(), delimiter=self._separator, skipinitialspace=True, strict=True)
        return next(reader, None)

    def _give_back(self, keep: int) -> None:
        self._again.extendleft(reversed(self._taken[keep:]))
        del self._taken[keep:]

    def _unquoted(self, line: str) -> list[str] | None:
        is_open = self._separator != "\t" and line.count('"') % 2
        return None if is_open else _literal_cells(line, self._separator)

    def _swallowed(self, width: int) -> list[list[str]]:
        """The lines of a row as rows, if each is one and stray marks made them a quoted cell."""
        rows = [_literal_cells(line, self._separator) for _, line in self._taken]
        filled = [row for row in rows if row != [""]]
        if width < 2 or len(filled) < 2 or any(len(row) != width for row in filled):
            return []
        keys = [row[0].strip('"') for row in filled]
        is_numbered = all(key.isdecimal() and len(key) < 20 for key in keys)
        if self._separator == "\t":  # which a cell seldom holds
            are_rows = is_numbered or (all(keys) and not keys[0].isdecimal())
        elif is_numbered and width == 2:
            # Ids count up. The lines of a numbered list, or one such as 1,000円, start afresh.
            are_rows = all(int(above) < int(below) for above, below in pairwise(keys))
        else:
            are_rows = any(all(_is_key(row[place]) for row in filled) for place in range(width))
        return rows if are_rows else []


def _is_key(cell: str) -> bool:
    return len(cell) < 50 and bool(_KEY.fullmatch(cell))


def _literal_cells(line: str, separator: str) -> list[str]:
    """The cells of a line whose writer did not double the quotation marks inside them."""
    cells = line.split(separator)
    return [cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell for cell in cells]
