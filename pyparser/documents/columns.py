"""The text in some columns of a table, whichever kind of file holds its rows."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain

from pyparser.documents.passages import PARAGRAPH_END, Notice, Parts, Passage, Request, Source
from pyparser.documents.ragged import fitted
from pyparser.documents.rows import SENTENCE, Row, Unreadable
from pyparser.errors import InputError

#: The rows within which a table's header must stand, not counting empty ones.
HEADER_ROWS = 30

_NO_PART_OF_A_NAME = re.compile("[\\s\u200b-\u200f\ufeff]")
_MOST_NAMED = 40


class NoColumnError(InputError):
    """A table lacks the column that was asked for, or none was."""


def folded(name: str) -> str:
    """A column's name without what people do not see in it: width, case, spaces, NFD."""
    return _NO_PART_OF_A_NAME.sub("", unicodedata.normalize("NFKC", name)).casefold()


def no_column(where: str, wanted: str | None, names: Iterable[str]) -> NoColumnError:
    shown = [" ".join(name.split())[:40] for name in names if name.strip()]
    listed = ", ".join(shown[:_MOST_NAMED]) + ", …" * (len(shown) > _MOST_NAMED)
    has = f"its columns are {listed}" if shown else "it has no columns"
    if wanted is None:
        return NoColumnError(
            f"{where}: this is a table, so name the column of its text with --column "
            f"(or give --input-format text); {has}"
        )
    return NoColumnError(f"{where}: there is no column {wanted!r}; {has}")


def cell_passage(text: str, source: Source) -> Iterator[Passage]:
    if text.strip():
        yield Passage(text + PARAGRAPH_END, source, ends_document=True)


def read_rows(
    rows: Iterator[Row | Notice],
    request: Request,
    where: str,
    base: Source,
    is_delimited: bool = False,
) -> Parts:
    """The cells of the columns asked for. `where` names the table, and `base` starts each source.

    If the table `is_delimited`, a row of the wrong length may have had its text cut in two.
    """
    rows = (row for row in rows if isinstance(row, Notice) or row.cells)
    top: list[Row] = []
    for row in rows:
        if isinstance(row, Notice):
            yield row
            continue
        top.append(row)
        if len(top) == HEADER_ROWS or _is_header(row, request):
            break
    if not top:
        return
    header, is_data = _header(top, request, where)
    body: Iterator[Row | Notice] = chain(top[0 if is_data else top.index(header) + 1 :], rows)
    names = header if is_data else _with_tier_above(header, top)
    places = {name: _place(name, names, top, where) for name in request.columns}
    id_place = _place(request.id_column, names, top, where) if request.id_column else None
    if is_delimited and not is_data:
        body = fitted(body, header.width, max(places.values()), where)
    has_text = False
    for row in body:
        if isinstance(row, Notice):
            yield row
        elif is_data or row.cells != header.cells:  # tables that were put end to end repeat it
            for part in _texts(row, places, id_place, where, base):
                has_text = True
                yield part
    if not has_text:
        yield Notice(f"{where}: there is no text in {', '.join(places)}", is_fault=False)


def _texts(
    row: Row, places: dict[str, int], id_place: int | None, where: str, base: Source
) -> Parts:
    source = {**base, "row": row.number}
    if id_place is not None:
        key = row.cell(id_place)
        source["id"] = "" if isinstance(key, Unreadable) else key.strip()
    for name, place in places.items():
        if isinstance(cell := row.cell(place), Unreadable):
            yield Notice(f"{where}: row {row.number} has {cell}")
        else:
            yield from cell_passage(cell, {**source, "column": name} if len(places) > 1 else source)


def _with_tier_above(header: Row, rows: list[Row]) -> Row:
    """In a header of two rows, a cell that is merged over both has its name in the upper one."""
    above = next((row for row in rows if row.number == header.number - 1), None)
    if above is None or len(above.cells) < 2:
        return header
    cells = dict(sorted({**above.cells, **header.cells}.items()))
    return Row(header.number, cells, max(header.width, above.width))


def _has(row: Row, name: str) -> bool:
    return folded(name) in map(folded, row.cells.values())


def _is_header(row: Row, request: Request) -> bool:
    """Whether no later row can be a better header. A title has one cell, so such a row waits."""
    names = [*request.columns, *filter(None, [request.id_column])]
    return (
        bool(request.columns)
        and len(row.cells) > 1
        and all(_has(row, name) and not name.isdecimal() for name in names)
    )


def _header(rows: list[Row], request: Request, where: str) -> tuple[Row, bool]:
    """The header among a table's first rows, and whether that row is data after all."""
    names = [name for name in request.columns if not name.isdecimal()]
    if named := [row for row in rows if names and _has(row, names[0])]:
        return max(named, key=lambda row: len(row.cells)), False
    # Titles and notes above the header fill few cells. The header leaves an index unnamed.
    widest = max(len(row.cells) for row in rows)
    header = next(row for row in rows if 3 * (len(row.cells) + (0 not in row.cells)) > 2 * widest)
    if not request.columns:
        raise no_column(where, None, header.cells.values())
    if names:
        raise no_column(where, names[0], header.cells.values())
    text = header.cell(_place(request.columns[0], header, rows, where))
    return header, bool(SENTENCE.search(text))


def _place(name: str, header: Row, rows: list[Row], where: str) -> int:
    """The index of the column that has this name, or else this number, counted from 1."""
    places = [i for i, cell in header.cells.items() if cell == name]
    if len(places) != 1:
        places = [i for i, cell in header.cells.items() if folded(cell) == folded(name)]
    is_named = not (
        name.isdecimal() and any(map(SENTENCE.search, header.cells.values()))
    )  # or is data
    if len(places) > 1 and is_named:
        numbers = " and ".join(str(place + 1) for place in places)
        raise InputError(f"{where}: columns {numbers} are all named {name!r}; give one's number")
    if places and is_named:
        return places[0]
    if name.isdecimal() and 0 < int(name) <= max(row.width for row in rows):
        return int(name) - 1
    raise no_column(where, name, header.cells.values())
