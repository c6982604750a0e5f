"""Files of labels, which point into text files by line and offset. See `labels/`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from pyparser.errors import InputError
from pyparser.evaluation.document_labels import ARGUMENT_COLUMNS, RELATION_COLUMNS, Documents
from pyparser.evaluation.treebank import read_lines
from pyparser.model.labels import SENSE_NAMES, VOICE_NAMES
from pyparser.training.lessons import Lesson

#: The shares of one label, and of a better and a second one.
SHARES = {1: (1.0,), 2: (0.65, 0.35)}
_NAMES = {"sense": SENSE_NAMES, "voice": (*VOICE_NAMES, "none")}
_PLACE = ["file", "line", "start", "end"]
_KINDS = (["sense"], ["voice"], RELATION_COLUMNS, ARGUMENT_COLUMNS)


class Label(NamedTuple):
    """`start` and `end` enclose a predicate with its ending. `kind` is `sense` or `voice`."""

    kind: str
    start: int
    end: int
    names: tuple[str, ...]


def read_labels(
    paths: Sequence[Path], texts: Mapping[str, list[str]], documents: Documents | None = None
) -> dict[str, list[Label]]:
    """The senses and voices of each sentence. `texts` has the lines of each text file, by its name.

    Relations and arguments are added to `documents`.
    """
    found, documents = defaultdict(list), documents or Documents({})
    for path in paths:
        numbered = enumerate(read_lines(path), 1)
        rows = [(n, line.split("\t")) for n, line in numbered if line and line[0] != "#"]
        header = rows[0][1] if rows else []
        kind = next((own for own in _KINDS if header[: 4 + len(own)] == [*_PLACE, *own]), None)
        if kind is None:
            kinds = "; or ".join(map(", ".join, _KINDS))
            raise InputError(f"{path}: the columns must be {', '.join(_PLACE)}, and then {kinds}")
        for number, row in rows[1:]:
            try:
                if kind == RELATION_COLUMNS:
                    documents.add_relation(row)
                elif kind == ARGUMENT_COLUMNS:
                    documents.add_arguments(row)
                else:
                    text, label = _label(row, header[4], texts)
                    found[text].append(label)
            except ValueError as error:
                raise InputError(f"{path}:{number}: {error}") from error
    return dict(found)


def _label(row: list[str], kind: str, texts: Mapping[str, list[str]]) -> tuple[str, Label]:
    if len(row) < 5 or not all(cell.isdecimal() for cell in row[1:4]):
        raise ValueError("a row must have a file, three numbers and a label")
    (line, start, end), names = map(int, row[1:4]), tuple(row[4].split("/"))
    if row[0] not in texts:
        raise ValueError(f"no file of --text is named {row[0]}")
    lines = texts[row[0]]
    if not (0 < line <= len(lines) and start < end <= len(lines[line - 1])):
        raise ValueError(f"{row[0]} has no characters {start} to {end} in line {line}")
    if len(names) not in SHARES or not set(names) <= set(_NAMES[kind]):
        raise ValueError(f"{row[4]!r} is not one or two of {', '.join(_NAMES[kind])}")
    return lines[line - 1], Label(kind, start, end, names)


def apply_labels(lesson: Lesson, labels: Sequence[Label]) -> None:
    """Put labels in the place of whatever the lesson says of their predicates."""
    targets = lesson.targets
    for label in labels:
        at = lesson.phrase_at(label.start)
        names: Sequence[str]
        if label.kind == "sense":
            table, names = targets.senses, SENSE_NAMES
            if (clause := lesson.clause_at(label.end - 1)) is not None:
                at = clause
        else:
            table, names = targets.voices, VOICE_NAMES
        table[at] = 0
        for name, share in zip(label.names, SHARES[len(label.names)], strict=True):
            if name in names:
                table[at, names.index(name)] = share
