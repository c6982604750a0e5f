"""KNP-format treebanks, read through rhoknp into what training and evaluation need."""

from __future__ import annotations

import gzip
import logging
import lzma
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from pyparser.errors import InputError, SetupError
from pyparser.evaluation.entities import Filler, find_fillers

#: The treebank's roles, by the names that the parser gives them.
ROLES = {
    "ガ": "が", "ヲ": "を", "ニ": "に", "デ": "で", "ト": "と", "カラ": "から",
    "ガ２": "が2", "時間": "time", "外の関係": "outer",
}  # fmt: skip


class Word(NamedTuple):
    """A JUMAN morpheme. `end` is its offset in the sentence."""

    surface: str
    lemma: str
    pos: str
    subpos: str
    form: str
    end: int


@dataclass
class Unit:
    """A gold bunsetsu. `roles` has the roles of its last base phrase, by the bunsetsu in them."""

    start: int
    end: int
    head: int
    is_conjunct: bool
    words: list[Word]
    roles: dict[int, set[str]] = field(default_factory=dict)
    #: For each of が, を and に that it has, every name of its fillers, wherever they stand.
    fillers: dict[str, set[Filler]] = field(default_factory=dict)

    @property
    def body(self) -> list[Word]:
        """Its words without punctuation, unless it has nothing else."""
        return [word for word in self.words if word.pos != "特殊"] or self.words

    @property
    def anchor(self) -> int:
        """The offset of its last character that is not punctuation."""
        return self.body[-1].end - 1


class Tree(NamedTuple):
    """A gold sentence. Sentences of one `document` stay in one fold."""

    document: str
    text: str
    units: list[Unit]

    @property
    def is_well_formed(self) -> bool:
        return all(i < unit.head < len(self.units) for i, unit in enumerate(self.units[:-1]))


def read_lines(path: Path) -> list[str]:
    """The lines of a UTF-8 corpus file, which may be compressed with gzip or xz."""
    try:
        raw = path.read_bytes()
        if raw.startswith(b"\x1f\x8b"):
            raw = gzip.decompress(raw)
        elif raw.startswith(b"\xfd7zXZ"):
            raw = lzma.decompress(raw)
        text = raw.decode("utf-8-sig")
    except (OSError, EOFError, lzma.LZMAError, UnicodeDecodeError) as error:
        raise InputError(f"{path}: cannot read it as a UTF-8 corpus: {error}") from error
    return text.replace("\r\n", "\n").split("\n")


def read_trees(paths: Iterable[Path]) -> list[Tree]:
    """The sentences of KNP files, less the parenthetical fragments that were cut out of others."""
    return [tree for path in paths for tree in _read_file(path)]


def _read_file(path: Path) -> Iterator[Tree]:
    for _, own in groupby(_sentences(path), _document):
        sentences = list(own)
        trees = list(map(_tree, sentences))
        for number, unit, case, names in find_fillers(sentences):
            trees[number].units[unit].fillers.setdefault(case, set()).update(names)
        yield from trees


def _document(sentence: Any) -> str:
    return str(sentence.doc_id or sentence.sid or sentence.text)


def _sentences(path: Path) -> Iterator[Any]:
    try:
        from rhoknp import Sentence
    except ImportError as error:
        raise SetupError("Reading a treebank needs rhoknp: install the `eval` extra.") from error
    logging.getLogger("rhoknp").setLevel(logging.ERROR)
    lines, start = read_lines(path), 0
    for number, line in enumerate(lines):
        if line != "EOS":
            continue
        try:
            sentence = Sentence.from_knp("\n".join(lines[start : number + 1]), post_init=False)
        except (ValueError, AssertionError) as error:
            raise InputError(f"{path}:{start + 1}: not a KNP sentence: {error}") from error
        start = number + 1
        if "括弧始" not in sentence.comment and sentence.phrases:
            yield sentence
    if not start:
        raise InputError(f"{path}: no KNP sentence in it (each must end with a line `EOS`)")


def _tree(sentence: Any) -> Tree:
    text, units = "", []
    for phrase in sentence.phrases:
        start, words = len(text), []
        for m in phrase.morphemes:
            text += m.text
            words.append(Word(m.text, m.lemma, m.pos, m.subpos, m.conjform, len(text)))
        head = phrase.parent_index if phrase.parent_index is not None else -1
        conjunct = phrase.dep_type is not None and phrase.dep_type.value != "D"
        units.append(Unit(start, len(text), head, conjunct, words))
    owners = [i for i, phrase in enumerate(sentence.phrases) for _ in phrase.base_phrases]
    for unit, phrase in zip(units, sentence.phrases, strict=True):
        if unit.head >= len(units):
            unit.head = -1
        for tag in phrase.base_phrases[-1].rel_tags:
            at = tag.base_phrase_index
            if tag.sid == sentence.sid and at is not None and at < len(owners):
                roles = unit.roles.setdefault(owners[at], set())  # empty for a role that we lack
                roles |= {ROLES[tag.type]} if tag.type in ROLES else set()
    return Tree(_document(sentence), text, units)
