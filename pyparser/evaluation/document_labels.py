"""Documents, with the labels of their relations and arguments. See `labels/`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from pyparser.evaluation.entities import Filler, Place
from pyparser.model.labels import ARGUMENT_CASES, LOGICAL, REFERENT_NAMES

#: The columns that follow the place, in a file of each kind.
RELATION_COLUMNS = ["relation", "to", "sure", "holds"]
ARGUMENT_COLUMNS = [*ARGUMENT_CASES]
_HOLDS = ("yes", "probably", "unknown", "probably_not", "no")
_PLACE = re.compile(r"(\d+):(\d+)-(\d+)")


class Stated(NamedTuple):
    """A relation from `source` to any of `targets`, in one sense or in the better of two."""

    source: Place
    senses: tuple[str, ...]
    targets: tuple[Place, ...]
    is_sure: bool
    holds: str


@dataclass
class Document:
    name: str
    sentences: list[str]
    #: Every relation that it states, or None if it has not been labelled for those.
    relations: list[Stated] | None = None
    #: For each labelled predicate and each of `ARGUMENT_CASES`, its right fillers, if any.
    arguments: dict[Place, dict[str, set[Filler]]] = field(default_factory=dict)

    @property
    def is_labelled(self) -> bool:
        return self.relations is not None or bool(self.arguments)


class Documents:
    """The documents of some files, each of which has a blank line between documents."""

    def __init__(self, files: Mapping[str, Sequence[str]]) -> None:
        self.all: list[Document] = []
        self._lines: dict[tuple[str, int], tuple[Document, int]] = {}
        self._files = set(files)
        for name, lines in files.items():
            runs = groupby(enumerate(lines, 1), key=lambda line: bool(line[1].strip()))
            for number, run in enumerate(list(own) for has_text, own in runs if has_text):
                document = Document(f"{name}:{number}", [text for _, text in run])
                self.all.append(document)
                self._lines |= {(name, n): (document, i) for i, (n, _) in enumerate(run)}

    def add_relation(self, row: Sequence[str]) -> None:
        """Raises ValueError if the row is wrong. So does `add_arguments`."""
        document, source, (relation, to, sure, holds) = self._row(row, RELATION_COLUMNS)
        document.relations = document.relations or []
        if relation == "none":
            return
        senses = tuple(relation.split("/"))
        if len(senses) > 2 or not set(senses) <= set(LOGICAL):
            raise ValueError(f"{relation!r} is not none, or one or two of {', '.join(LOGICAL)}")
        if sure not in ("yes", "no") or holds not in _HOLDS:
            raise ValueError(f"sure must be yes or no, and holds one of {', '.join(_HOLDS)}")
        targets = tuple(self._within(document, row[0], cell) for cell in to.split("/"))
        document.relations.append(Stated(source, senses, targets, sure == "yes", holds))

    def add_arguments(self, row: Sequence[str]) -> None:
        document, predicate, cells = self._row(row, ARGUMENT_COLUMNS)

        def fillers(names: Iterable[str]) -> set[Filler]:
            return {n if n in REFERENT_NAMES else self._within(document, row[0], n) for n in names}

        document.arguments[predicate] = {
            case: fillers(cell.split("/"))
            for case, cell in zip(ARGUMENT_CASES, cells, strict=True)
            if cell != "-"
        }

    def _row(self, row: Sequence[str], columns: list[str]) -> tuple[Document, Place, Sequence[str]]:
        if len(row) < 4 + len(columns):
            raise ValueError(f"a row must have a file, three numbers, and {', '.join(columns)}")
        return *self._place(row[0], "{}:{}-{}".format(*row[1:4])), row[4 : 4 + len(columns)]

    def _place(self, file: str, cell: str) -> tuple[Document, Place]:
        if file not in self._files:
            raise ValueError(f"no file of --documents is named {file}")
        if not (found := _PLACE.fullmatch(cell)):
            raise ValueError(f"{cell!r} is no place: write LINE:START-END")
        line, start, end = map(int, found.groups())
        document, number = self._lines.get((file, line), (None, 0))
        if not (document and start < end <= len(document.sentences[number])):
            raise ValueError(f"{file} has no characters {start} to {end} in line {line}")
        return document, Place(number, start)

    def _within(self, document: Document, file: str, cell: str) -> Place:
        other, place = self._place(file, cell)
        if other is not document:
            raise ValueError(f"{cell} is in another document")
        return place
