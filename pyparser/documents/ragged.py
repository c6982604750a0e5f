"""Rows of CSV or TSV that are longer or shorter than the header, since a cell lacks its quotes."""

from __future__ import annotations

from collections.abc import Iterator

from pyparser.documents.passages import Notice
from pyparser.documents.rows import SENTENCE, Row

_MOST_LINES = 100  # of a cell that has no quotes


def fitted(
    rows: Iterator[Row | Notice], width: int, place: int, where: str
) -> Iterator[Row | Notice]:
    """The rows that fit a header of this `width`, whose last column of text is at `place`."""
    first_width = 0
    for row in _rejoined(rows, width, where):
        if isinstance(row, Row):
            first_width = first_width or row.width
            if fault := _misfit(row, width, first_width, place):
                row = Notice(f"{where}: row {row.number} {fault}")
        yield row


def _rejoined(rows: Iterator[Row | Notice], width: int, where: str) -> Iterator[Row | Notice]:
    """The rows, with those that a line break in a cell cut in two put together again."""
    held: list[Row] = []
    joined_width = 0
    for row in rows:
        if held and isinstance(row, Row) and _continues(held, row, width - joined_width):
            held.append(row)
            joined_width += row.width - 1
            if joined_width == width:
                yield Notice(
                    f"{where}: rows {held[0].number} to {row.number} are read as one; "
                    "a cell with a line break needs quotes",
                    is_fault=False,
                )
                yield _joined(held)
                held = []
            continue
        yield from held
        if isinstance(row, Row) and row.width < width:
            held, joined_width = [row], row.width
        else:
            held = []
            yield row
    yield from held


def _continues(held: list[Row], row: Row, missing: int) -> bool:
    """Whether `row` fits the rest of a short one, and starts with text where that has a key."""
    key, start = held[0].cell(0), row.cell(0)
    is_unlike = not start.isascii() if key.isascii() else bool(SENTENCE.search(start))
    is_unlike = is_unlike and not SENTENCE.search(key)
    return is_unlike and row.width - 1 <= missing and len(held) < _MOST_LINES


def _joined(rows: list[Row]) -> Row:
    cells = [rows[0].cell(place) for place in range(rows[0].width)]
    for row in rows[1:]:
        cells[-1] += "\n" + row.cell(0)
        cells += map(row.cell, range(1, row.width))
    return Row.of(rows[0].number, cells)


def _misfit(row: Row, width: int, first_width: int, place: int) -> str | None:
    """What is wrong with a row's length. Empty cells at the end of every row are no fault."""
    is_shifted = row.width > max(width, first_width) and SENTENCE.search(row.cell(place + 1))
    if is_shifted or max(row.cells, default=0) >= width:
        return (
            f"has {row.width} cells, but the header has {width}; "
            "a cell that holds the separator needs quotes"
        )
    is_cut = row.width <= place or (row.width < width and place and row.cell(place).isascii())
    if is_cut and not row.cell(0).isascii() and (row.width == 1 or SENTENCE.search(row.cell(0))):
        return f"has only {row.width} of {width} cells; a cell with a line break needs quotes"
    return None
