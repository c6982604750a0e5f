"""Words as UniDic describes them: the one module that touches fugashi and unidic-lite."""

from __future__ import annotations

import re
import shlex
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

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


@cache
def _tagger() -> Any:
    """The process's one tagger, since none is ever freed.

    It prints text, which a later call cannot overwrite as it can nodes.
    """
    folder = Path(unidic_lite.DICDIR)
    line = r"%m\t%H\n"
    options = ["-r", str(folder / "mecabrc"), "-d", str(folder), "-O", "", "-F", line]
    return fugashi.GenericTagger(shlex.join([*options, "-U", line, "-E", "%pc"]))
