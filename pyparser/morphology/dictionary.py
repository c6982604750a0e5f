"""Words as UniDic describes them: the one module that touches fugashi and unidic-lite."""

from __future__ import annotations

import mmap
import re
import shlex
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

import fugashi
import unidic_lite

from pyparser.bridge.locks import process_lock

_NOMINAL = frozenset({"名詞", "代名詞", "形状詞", "記号"})
_NOMINAL_SUFFIXES = frozenset({"名詞的", "形状詞的"})
_FORMS = {
    "未然形": "negative",
    "連用形": "stem",
    "終止形": "plain",
    "連体形": "plain",
    "仮定形": "conditional",
    "已然形": "conditional",
    "命令形": "imperative",
    "意志推量形": "volitional",
}
_WORD = re.compile(r"[^\W_]")
#: UniDic's field for the reading of a word as it stands, and all its fields that hold a reading.
KANA = 17
READINGS = (6, 9, 11, 17, 18, 19, 20)
#: For `str.translate`, from hiragana.
KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}


class Morph:
    """A word as UniDic describes it, apart from any sentence. Instances are shared."""

    __slots__ = (
        "base", "conjugation", "features", "form", "inflection", "is_nominal", "is_potential",
        "is_symbol", "lemma", "origin", "pos", "pos2", "pos3", "surface",
    )  # fmt: skip

    def __init__(self, line: str) -> None:
        self.surface, self.features = line.split("\t")
        fields = self.features.split(",")
        self.pos, self.pos2, self.pos3, _, self.conjugation, self.inflection = fields[:6]
        known = len(fields) > 18
        self.lemma = fields[7].partition("-")[0] if known else self.surface
        self.base = fields[10] if known else self.surface
        self.origin = fields[12] if known else "unknown"
        #: The inflection, in the words of the `after` column of `connectives.tsv`.
        self.form = _FORMS.get(self.inflection.partition("-")[0], "")
        self.is_symbol = self.pos in ("補助記号", "空白") or not _WORD.search(self.surface)
        self.is_nominal = not self.is_symbol and (
            self.pos in _NOMINAL or self.pos2 in _NOMINAL_SUFFIXES
        )
        # UniDic files 書ける under 書く, and its reading is the only sign of that.
        self.is_potential = (
            known
            and self.pos == "動詞"
            and self.conjugation.startswith("下一段")
            and len(fields[18]) == len(fields[6]) + 1
            and fields[18][-2:] != fields[6][-2:]
        )

    def changed(self, fields: Mapping[int, str]) -> Morph:
        """This word, with other values in some of UniDic's fields."""
        features = [fields.get(i, own) for i, own in enumerate(self.features.split(","))]
        return Morph(f"{self.surface}\t{','.join(features)}")

    def respelled(self, lemma: str, kana: str) -> Morph:
        """This word as one that does not inflect, and has this lemma and this reading."""
        readings = dict.fromkeys(READINGS, kana.translate(KATAKANA))
        return self.changed({7: lemma, 8: self.surface, 10: self.surface, **readings})

    def __repr__(self) -> str:
        return f"{self.surface}/{self.pos}"


_morph = lru_cache(maxsize=20_000)(Morph)
#: Words, with where each starts and where each ends.
Tagged = tuple[list[Morph], list[int], list[int]]


def tag(clean: str) -> Tagged:
    """The words of a clean text, with where each starts and ends. Spaces only part them."""
    with process_lock("tagger"):
        lines = _tagger().parse(clean)
    morphs = list(map(_morph, lines.split("\n")[:-1]))
    starts, ends, at = [], [], 0
    for morph in morphs:
        while clean[at] == " ":
            at += 1
        starts.append(at)
        at += len(morph.surface)
        ends.append(at)
    return morphs, starts, ends


def cost(clean: str) -> int:
    """What the dictionary charges for its analysis of a clean text: the less, the likelier."""
    with process_lock("tagger"):
        return int(_tagger().parse(clean).rpartition("\n")[2])


class Node(NamedTuple):
    """A word that a text may have. `left` and `right` are its places in `connections`."""

    morph: Morph
    start: int
    end: int
    left: int
    right: int
    cost: int


def lattice(clean: str, start: int, end: int) -> list[Node]:
    """Every word that the dictionary finds in a span of a clean text, by where it starts."""
    text = clean[start:end]
    with process_lock("tagger"):
        lines = _tagger(every_word=True).parse(text)
    offsets = {at: i for i, at in enumerate(accumulate(map(len, map(str.encode, text))), start + 1)}
    nodes = []
    for line in lines.split("\n")[:-1]:
        stop, left, right, own, word = line.split(" ", 4)
        morph, at = _morph(word), offsets[int(stop)]
        nodes.append(Node(morph, at - len(morph.surface), at, int(left), int(right), int(own)))
    return nodes


@cache
def connections() -> tuple[Sequence[int], int]:
    """The costs of one word after another, and a size: see `first.right + size * second.left`."""
    with (Path(unidic_lite.DICDIR) / "matrix.bin").open("rb") as file:
        numbers = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)).cast("h")
    return numbers[2:], numbers[0]


@cache
def _tagger(every_word: bool = False) -> Any:
    """The process's one tagger of each kind, since none is ever freed.

    It prints text, which a later call cannot overwrite as it can nodes.
    """
    folder = Path(unidic_lite.DICDIR)
    line = r"%pe %phl %phr %pw " * every_word + r"%m\t%H\n"
    options = ["-r", str(folder / "mecabrc"), "-d", str(folder), "-O", "", "-F", line]
    options += ["-a"] * every_word
    return fugashi.GenericTagger(shlex.join([*options, "-U", line, "-E", "%pc"]))
