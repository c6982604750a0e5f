"""The file format of the lexicon: tab-separated tables with `#` comments and a header row."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from pyparser.resources import LEXICON

_CHOICE = re.compile(r"\(([^()]*)\)(\??)")


def read_table(path: Path) -> Iterator[tuple[int, list[str]]]:
    """The line number and the cells of each row of a shipped table, after its header."""
    rows = (
        (number, line.split("\t"))
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
        if line and line[0] != "#"
    )
    next(rows)
    return rows


def read_rows(path: Path) -> Iterator[dict[str, str]]:
    """Each row of a shipped table, with its cells by the names of their columns."""
    lines = path.read_text(encoding="utf-8").splitlines()
    header, *rows = [line.split("\t") for line in lines if line and line[0] != "#"]
    return (dict(zip(header, row, strict=False)) for row in rows)


def index_table(path: Path) -> dict[str, str]:
    """The rest of each row, unsplit, by its first cell. Quick enough for start-up."""
    lines = path.read_text(encoding="utf-8").splitlines()
    header = next(i for i, line in enumerate(lines) if line[0] != "#")
    return dict(line.split("\t", 1) for line in lines[header + 1 :])


def spellings(pattern: str) -> list[str]:
    """All that a pattern stands for, the plainest first: `(a|b)(c)?` is a, ac, b and bc."""
    group = _CHOICE.search(pattern)
    if not group:
        return [pattern]
    before, after = pattern[: group.start()], pattern[group.end() :]
    choices = [""] * bool(group[2]) + group[1].split("|")
    if "(" in before:  # the group is inside another
        return list(dict.fromkeys(s for c in choices for s in spellings(before + c + after)))
    ends = spellings(after)
    return list(dict.fromkeys([before + choice + end for choice in choices for end in ends]))


def values(cell: str) -> tuple[str, ...]:
    """The items of a comma-separated cell, in which `-` is nothing."""
    return () if cell == "-" else tuple(cell.split(","))


def word_lists(name: str) -> dict[str, frozenset[str]]:
    """The lists of function words in `lexicon/word_lists/NAME.tsv`, by their names."""
    rows = read_table(LEXICON / "word_lists" / f"{name}.tsv")
    return {cells[0]: frozenset(values(cells[1])) for _, cells in rows}
