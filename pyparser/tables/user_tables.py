"""The tables in a user's lexicon file, laid out as people and spreadsheets do it.

A file holds any number of tables. Each starts with a header row, which names `predicate`, `noun`,
`connective`, `ending`, `phrase` or `marker` and decides the separator. A title may stand above it.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from pyparser.errors import InputError, LexiconError
from pyparser.tables.user_columns import COLUMNS, LISTS, WORDS, holds, is_value, plain
from pyparser.tables.user_files import doubt, read_user_file, suggestion

_FULL_WIDTH = {",": "，、", ";": "；", "|": "｜"}
_BLANK = re.compile(r"[\s,;，、；\"']*|\W*sep=.\W*|```\w*", re.IGNORECASE)
_COMMENT = re.compile(r'[\s"]*[#＃]')
_INDEX_HEADER = re.compile(r'"?#"?[\t,;]')
_MARKS = re.compile(r'[\s,;|，、；"]+')
_KIND = re.compile(f"{'|'.join(COLUMNS)}")
_OWN = WORDS["own_column"] | WORDS["index_column"]
_NO_HEADER = (
    "a header row must come first, naming predicate, noun, connective, ending, phrase or marker"
)


class Row(NamedTuple):
    """An entry as it is written: its word, and the cells that are filled, by their columns."""

    line: int
    kind: str
    word: str
    cells: dict[str, str]


class _Record(NamedTuple):
    """The cells of a line, or of several if a quoted cell has line breaks in it."""

    line: int
    cells: list[str]
    follows_blank: bool

    @property
    def is_lone(self) -> bool:
        return sum(map(bool, self.cells)) == 1


@dataclass
class _Table:
    line: int
    header: list[str]
    separator: str
    follows_blank: bool
    records: list[_Record] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return next(name for name in self.header if name in COLUMNS)


def read_rows(path: Path) -> Iterator[Row]:
    """Raises LexiconError, with the file and the line of a mistake in the layout."""
    try:
        lines = read_user_file(path).replace("\ufeff", "").split("\n")
    except InputError as error:
        raise LexiconError(str(error)) from error
    tables = _tables(path, lines)
    for table, following in zip(tables, [*tables[1:], None], strict=False):
        if following:
            _drop_title(path, table, following)
        if table.records or not following:  # else it may be a title itself: "Noun list"
            _check_header(path, table)
        for record in table.records:
            try:
                yield _row(table, record)
            except ValueError as error:
                raise LexiconError(f"{path}:{record.line}: {error}") from None


def _tables(path: Path, lines: Sequence[str]) -> list[_Table]:
    tables: list[_Table] = []
    at, follows_blank, first = 0, False, 0
    while at < len(lines):
        line, number, taken = lines[at], at + 1, 1
        header = _header(line, tables[-1] if tables else None)
        if _BLANK.fullmatch(line) or (_COMMENT.match(line) and not header):
            at, follows_blank = at + 1, follows_blank or not _COMMENT.match(line)
            continue
        if header:
            tables.append(_Table(number, *header, follows_blank))
        elif tables:
            try:
                cells, taken = _cells(lines, at, tables[-1])
            except (ValueError, csv.Error) as error:
                raise LexiconError(f"{path}:{number}: {error}") from None
            tables[-1].records.append(_Record(number, cells, follows_blank))
        elif _has_values(line):
            raise LexiconError(f"{path}:{number}: {_NO_HEADER}{_slip_in_header(lines[:at])}")
        at, follows_blank, first = at + taken, False, first or number
    if first and not tables:
        raise LexiconError(f"{path}:{first}: {_NO_HEADER}{_slip_in_header(lines[:first])}")
    return tables


def _has_values(line: str) -> bool:
    """Whether a line above the first header is an entry, where a title would be passed over."""
    word, *rest = _MARKS.split(line.strip().strip('"'))
    return (not word.isascii() or len(rest) == 1) and any(map(is_value, rest[:2]))


def _slip_in_header(lines: Sequence[str]) -> str:
    names = (n for line in lines if not _COMMENT.match(line) for n in _MARKS.split(plain(line)))
    return next(filter(None, (suggestion(name, COLUMNS) for name in names)), "")


def _header(line: str, current: _Table | None) -> tuple[list[str], str] | None:
    """The names and the separator, if the line is a header. A note that says "noun" makes none."""
    text = plain(f"_{line}")[1:].replace("、", ",")
    if not _KIND.search(text) or (_COMMENT.match(line) and not _INDEX_HEADER.match(line)):
        return None
    separator = next((mark for mark in "\t,;|" if mark in text), " " if " " in text else "\t")
    names = [plain(name) for name in _split(text, separator)]
    kind = next((name for name in names if name in COLUMNS), None)
    if kind is None:
        parts = [part for part in _MARKS.split(text) if part]
        is_mixed = parts[0] in COLUMNS and any(part in COLUMNS[parts[0]] for part in parts)
        return ([parts[0], *names], separator) if is_mixed else None
    first = next(filter(None, names))
    is_header = any(name in COLUMNS[kind] for name in names)
    if kind not in (
        "ending",
        "phrase",
        "marker",
    ):  # with none of its columns, that is a word or a title
        is_header |= first == kind or first in _OWN
    if current and (at := current.header.index(current.kind)) < len(names):
        is_header &= names[at].isascii() or names[at] in _OWN  # or else it is an entry's word
    return (names, separator) if is_header else None


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        return _trimmed([a or b for a, b in re.findall(r'"([^"]*)"(?!\S)|(\S+)', line)])
    return _trimmed(next(csv.reader([line], delimiter=separator, skipinitialspace=True)))


def _trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _cells(lines: Sequence[str], at: int, table: _Table) -> tuple[list[str], int]:
    """The cells of the record that starts at a line, and how many lines it takes."""
    line, separator = lines[at], table.separator
    if separator != " " and _leaves_quote_open(line, separator):
        rest = (lines[i] + "\n" for i in range(at, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        with suppress(csv.Error):
            cells = next(reader)
            if not any("\t" in cell.partition("\n")[2] for cell in cells):  # a row, run into it
                return _trimmed(cells), reader.line_num
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        if len(cells) != len(table.header) or table.header[-1] not in WORDS["own_column"]:
            raise ValueError('a cell starts with a " that is never closed')
    cells = _split(line, separator)
    if len(cells) < len(table.header) and '"' not in line:
        typed = re.sub(f"[{_FULL_WIDTH.get(separator, separator)}]", separator, line)
        if len(retyped := _split(typed, separator)) <= len(table.header) and _fits(table, retyped):
            return retyped, 1
    return cells, 1


def _fits(table: _Table, cells: Sequence[str]) -> bool:
    named = [pair for pair in zip(table.header, cells, strict=False) if pair[1]]
    return not _is_cut_list(table, cells) and all(
        holds(table.kind, name, cell) for name, cell in named if name in COLUMNS[table.kind]
    )


def _leaves_quote_open(line: str, separator: str) -> bool:
    if '"' not in line:
        return False
    reader = csv.reader([line + "\n", "\n"], delimiter=separator, skipinitialspace=True)
    next(reader)
    return reader.line_num > 1


def _drop_title(path: Path, table: _Table, following: _Table) -> None:
    """Take the title of the next table from the end of this one, where it looks like a bare word.

    A title is set off from the rows above it, or is the only row without values.
    """
    records = table.records
    start = len(records)
    while start and records[start - 1].is_lone:
        start -= 1
        if records[start].follows_blank:
            break
    if start == len(records):
        return
    has_values = any(not record.is_lone for record in records[:start])
    is_set_off = start > 0 and records[start].follows_blank
    is_attached = not following.follows_blank
    if not is_set_off:
        start = len(records) - 1
    text = "".join(records[start].cells)
    is_word = table.kind == "noun" or text.endswith(tuple(WORDS["dictionary_form"]))
    if is_set_off + is_attached + has_values + (not is_word) > 1:
        if is_word and not (is_attached and start == len(records) - 1):
            doubt(f"{path}:{records[start].line}: {text} is read as a title, and not as a word")
        del records[start:]
    elif is_word and (is_set_off or is_attached):
        doubt(f"{path}:{records[start].line}: {text} is read as a word: start a title with #")


def _check_header(path: Path, table: _Table) -> None:
    kind = table.kind
    for name in table.header:
        if name and name not in _OWN and name != kind and name not in COLUMNS[kind]:
            known = f"use {', '.join(COLUMNS[kind])} or notes{suggestion(name, COLUMNS[kind])}"
            cause = f"{'an' if kind == 'ending' else 'a'} {kind} has no column {name!r}: {known}"
            if any(part in COLUMNS or part in COLUMNS[kind] for part in _MARKS.split(name)[1:]):
                cause = "the header must use one separator: tabs, commas, semicolons or spaces"
            raise LexiconError(f"{path}:{table.line}: {cause}")
    for name in (kind, *COLUMNS[kind]):
        if table.header.count(name) > 1:
            raise LexiconError(f"{path}:{table.line}: the column {name} is there twice")


def _row(table: _Table, record: _Record) -> Row:
    kind, header, cells = table.kind, table.header, record.cells
    if table.separator == " " and header[-1] in WORDS["own_column"]:
        cells = cells[: len(header)]
    if table.separator == "," and _is_cut_list(table, cells):
        raise ValueError('commas separate the cells, so put a list in quotes: "a,b"')
    if len(cells) > len(header):
        raise ValueError(f"{len(cells)} cells, but the header has {len(header)}")
    named = list(zip(header, cells, strict=False))
    for place, (name, cell) in enumerate(named):
        if cell and not name and place:
            raise ValueError(f"{cell!r} is in column {place + 1}, which has no name in the header")
    word = dict(named).get(kind, "")
    if not word:
        raise ValueError(f"the cell under {kind} is empty")
    is_latin_name = re.fullmatch("[A-Za-z0-9 ]+", word)  # Screen Time
    if record.is_lone and not is_latin_name and any(map(is_value, _MARKS.split(word)[1:])):
        raise ValueError(f"{word!r} is not one word: separate the cells as the header does")
    return Row(record.line, kind, word, {n: c for n, c in named if c and n in COLUMNS[kind]})


def _is_cut_list(table: _Table, cells: Sequence[str]) -> bool:
    """Whether the items of a list have run on into a column that cannot hold them."""
    columns = COLUMNS[table.kind]
    for (name, following), cell in zip(pairwise([*table.header, ""]), cells[1:], strict=False):
        is_item = name in LISTS and cell not in ("", "-") and holds(table.kind, name, cell)
        if is_item and not (following in columns and holds(table.kind, following, cell)):
            return True
    return False
