"""Sense and voice labels, which point into text files by line and offset. See `labels/`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from pyparser.errors import InputError
from pyparser.evaluation.treebank import read_lines
from pyparser.model.labels import SENSE_NAMES, VOICE_NAMES
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Tokens
from pyparser.training.lessons import Targets, clause_at, phrase_at

#: The shares of one label, and of a better and a second one.
_SHARES = {1: (1.0,), 2: (0.65, 0.35)}
_NAMES = {"sense": SENSE_NAMES, "voice": (*VOICE_NAMES, "none")}
_PLACE = ["file", "line", "start", "end"]


class Label(NamedTuple):
    """`start` and `end` enclose a predicate with its ending. `kind` is `sense` or `voice`."""

    kind: str
    start: int
    end: int
    names: tuple[str, ...]


def read_labels(paths: Sequence[Path], texts: Mapping[str, list[str]]) -> dict[str, list[Label]]:
    """The labels of each sentence. `texts` has the lines of each text file, by its name."""
    found = defaultdict(list)
    for path in paths:
        numbered = enumerate(read_lines(path), 1)
        rows = [(n, line.split("\t")) for n, line in numbered if line and line[0] != "#"]
        header = rows[0][1] if rows else []
        if header[:5] not in [[*_PLACE, kind] for kind in _NAMES]:
            raise InputError(f"{path}: the columns must be {', '.join(_PLACE)}, and sense or voice")
        for number, row in rows[1:]:
            try:
                text, label = _label(row, header[4], texts)
            except ValueError as error:
                raise InputError(f"{path}:{number}: {error}") from error
            found[text].append(label)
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
    if len(names) not in _SHARES or not set(names) <= set(_NAMES[kind]):
        raise ValueError(f"{row[4]!r} is not one or two of {', '.join(_NAMES[kind])}")
    return lines[line - 1], Label(kind, start, end, names)


def apply_labels(
    targets: Targets, tokens: Tokens, phrases: list[Phrase], labels: Sequence[Label]
) -> None:
    """Put labels in the place of whatever `targets` says of their predicates."""
    for label in labels:
        at = phrase_at(tokens, phrases, label.start)
        names: Sequence[str]
        if label.kind == "sense":
            table, names = targets.senses, SENSE_NAMES
            if (clause := clause_at(tokens, phrases, label.end - 1)) is not None:
                at = clause
        else:
            table, names = targets.voices, VOICE_NAMES
        table[at] = 0
        for name, share in zip(label.names, _SHARES[len(label.names)], strict=True):
            if name in names:
                table[at, names.index(name)] = share
