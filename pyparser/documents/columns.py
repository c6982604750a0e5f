"""The text in some columns of a table, whichever kind of file holds its rows."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, zip_longest
from typing import NamedTuple

from pyparser.documents.passages import PARAGRAPH_END, Notice, Parts, Passage, Request, Source
from pyparser.errors import InputError

#: The rows within which a table's header must stand, not counting empty ones.
HEADER_ROWS = 30

_NO_PART_OF_A_NAME = re.compile("[\\s\u200b-\u200f\ufeff]")
_SENTENCE = re.compile("[。、！？]|[ぁ-ゖ].*[ぁ-ゖ].*[ぁ-ゖ]")
_MOST_NAMED = 40


class Row(NamedTuple):
    """A row, numbered as a spreadsheet shows it."""

    number: int
    cells: Sequence[str]


class Unreadable(str):
    """Stands in a row for a cell that has no text to give, and says what it has instead."""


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
        yield Passage(text + PARAGRAPH_END, source)


def read_rows(
    rows: Iterator[Row | Notice], request: Request, where: str, base: Source, is_delimited: bool
) -> Parts:
    """The cells of the columns asked for. `where` names the table, and `base` starts each source.

    If the table `is_delimited`, a row of the wrong length may have had its text cut in two.
    """
    rows = (row for row in rows if isinstance(row, Notice) or _filled(row))
    top: list[Row | Notice] = []
    for row in rows:
        top.append(row)
        if len(top) == HEADER_ROWS or (isinstance(row, Row) and _is_header(row, request)):
            break
    if not (candidates := [row for row in top if isinstance(row, Row)]):
        yield from (row for row in top if isinstance(row, Notice))
        return
    header, is_data = _header(candidates, request, where)
    body = chain(top[top.index(header) + (not is_data) :], rows)
    names = header if is_data else _with_tier_above(header, candidates)
    places = {name: _place(name, names, candidates, where) for name in request.columns}
    id_place = _place(request.id_column, names, candidates, where) if request.id_column else None
    first_width, has_text = 0, False
    for row in body:
        if isinstance(row, Notice):
            yield row
            continue
        first_width = first_width or len(row.cells)
        fault = _misfit(row.cells, len(header.cells), first_width, max(places.values()))
        if fault and is_delimited and not is_data:
            yield Notice(f"{where}: row {row.number} {fault}")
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
        key = _cell(row.cells, id_place)
        source["id"] = "" if isinstance(key, Unreadable) else key.strip()
    for name, place in places.items():
        if isinstance(cell := _cell(row.cells, place), Unreadable):
            yield Notice(f"{where}: row {row.number} has {cell}")
        else:
            yield from cell_passage(cell, {**source, "column": name} if len(places) > 1 else source)


def _with_tier_above(header: Row, rows: list[Row]) -> Row:
    """In a header of two rows, a cell that is merged over both has its name in the upper one."""
    above = next((row for row in rows if row.number == header.number - 1), None)
    if above is None or _filled(above) < 2:
        return header
    cells = [own or upper for own, upper in zip_longest(header.cells, above.cells, fillvalue="")]
    return Row(header.number, cells)


def _cell(cells: Sequence[str], place: int) -> str:
    return cells[place] if place < len(cells) else ""


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row.cells)


def _has(row: Row, name: str) -> bool:
    return folded(name) in map(folded, row.cells)


def _is_header(row: Row, request: Request) -> bool:
    """Whether no later row can be a better header. A title has one cell, so such a row waits."""
    names = [*request.columns, *filter(None, [request.id_column])]
    return (
        bool(request.columns)
        and _filled(row) > 1
        and all(_has(row, name) and not name.isdecimal() for name in names)
    )


def _header(rows: list[Row], request: Request, where: str) -> tuple[Row, bool]:
    """The header among a table's first rows, and whether that row is data after all."""
    names = [name for name in request.columns if not name.isdecimal()]
    if named := [row for row in rows if names and _has(row, names[0])]:
        return max(named, key=_filled), False
    # Titles and notes above the header fill few cells. The header leaves an index unnamed.
    widest = max(map(_filled, rows))
    header = next(row for row in rows if 3 * (_filled(row) + (not row.cells[0])) > 2 * widest)
    if not request.columns:
        raise no_column(where, None, header.cells)
    if names:
        raise no_column(where, names[0], header.cells)
    text = _cell(header.cells, _place(request.columns[0], header, rows, where))
    return header, bool(_SENTENCE.search(text))


def _place(name: str, header: Row, rows: list[Row], where: str) -> int:
    """The index of the column that has this name, or else this number, counted from 1."""
    places = [i for i, cell in enumerate(header.cells) if cell == name]
    if len(places) != 1:
        places = [i for i, cell in enumerate(header.cells) if folded(cell) == folded(name)]
    is_named = not (name.isdecimal() and any(map(_SENTENCE.search, header.cells)))  # or is data
    if len(places) > 1 and is_named:
        numbers = " and ".join(str(place + 1) for place in places)
        raise InputError(f"{where}: columns {numbers} are all named {name!r}; give one's number")
    if places and is_named:
        return places[0]
    if name.isdecimal() and 0 < int(name) <= max(len(row.cells) for row in rows):
        return int(name) - 1
    raise no_column(where, name, header.cells)


def _misfit(cells: Sequence[str], width: int, first_width: int, place: int) -> str | None:
    """What is wrong with a row's length. Empty cells at the end of every row are no fault."""
    is_shifted = len(cells) > max(width, first_width) and _SENTENCE.search(_cell(cells, place + 1))
    if is_shifted or any(cell.strip() for cell in cells[width:]):
        return (
            f"has {len(cells)} cells, but the header has {width}; "
            "a cell that holds the separator needs quotes"
        )
    if len(cells) <= place and any(cell.rstrip().endswith("。") for cell in cells):
        return f"has only {len(cells)} of {width} cells; a cell with a line break needs quotes"
    return None
