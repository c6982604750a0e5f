"""CoNLL-U treebanks: their words, and their bunsetsu where `BunsetuBILabel` marks them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from pyparser.errors import InputError
from pyparser.evaluation.treebank import read_lines

_COLUMNS = 10


class Token(NamedTuple):
    """A word, by its offsets in the text. `head` is a word's number from 0, or -1 for the root."""

    start: int
    end: int
    upos: str
    head: int
    #: The main relation, without a subtype such as `:outer`.
    relation: str
    begins_bunsetsu: bool


class Annotated(NamedTuple):
    text: str
    tokens: list[Token]


def is_conllu(path: Path) -> bool:
    return ".conllu" in [suffix.lower() for suffix in path.suffixes]


def read_conllu(path: Path) -> list[Annotated]:
    """The sentences of a file, which may be gzipped.

    Raises:
        InputError: with the line of the first mistake.
    """
    try:
        sentences = list(parse_conllu(read_lines(path)))
    except ValueError as error:
        raise InputError(f"{path}:{error}") from None
    if not sentences:
        raise InputError(f"{path}: no CoNLL-U sentence in it")
    return sentences


def parse_conllu(lines: Iterable[str]) -> Iterator[Annotated]:
    """Raises ValueError, whose message starts with a line's number."""
    for is_filled, block in groupby(enumerate(lines, 1), lambda line: bool(line[1].strip())):
        if is_filled and (sentence := _sentence(list(block))).tokens:
            yield sentence


def _sentence(block: list[tuple[int, str]]) -> Annotated:
    text = None
    rows: list[tuple[int, list[str]]] = []
    for number, line in block:
        cells = line.split("\t")
        if line.startswith("#"):
            key, _, value = line[1:].partition("=")
            text = value.strip() if key.strip() == "text" else text
        elif len(cells) != _COLUMNS:
            raise ValueError(f"{number}: CoNLL-U has {_COLUMNS} columns, and this has {len(cells)}")
        elif cells[0] == str(len(rows) + 1):
            rows.append((number, cells))
        elif "-" not in cells[0] and "." not in cells[0]:  # a range of words, or an empty node
            raise ValueError(f"{number}: word {len(rows) + 1} must come next, not {cells[0]!r}")
    if text is None:
        text = "".join(c[1] + " " * ("SpaceAfter=No" not in c[9]) for _, c in rows).strip()
    tokens, end = [], 0
    for number, (_, form, _, upos, _, _, head, relation, _, notes) in rows:
        start = text.find(form, end)
        if start < 0:
            raise ValueError(f"{number}: {form!r} is not next in the sentence's text")
        if not head.isdecimal() or int(head) > len(rows):
            raise ValueError(f"{number}: the head must be from 0 to {len(rows)}, not {head!r}")
        end, begins = start + len(form), "BunsetuBILabel=B" in notes.split("|")
        tokens.append(Token(start, end, upos, int(head) - 1, relation.partition(":")[0], begins))
    return Annotated(text, tokens)
