"""CaboCha's lattice format (`-f1`), with UniDic's features. Each reading is a sentence in it."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place
from pyparser.formats.morphemes import Morpheme, bunsetsu_morphemes

_SPACE = "空白,*,*,*,*,*"
_FUNCTION_WORDS = ("助詞", "助動詞")


def header() -> str:
    return ""


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    groups = bunsetsu_morphemes(analysis)
    lines = []
    for reading in analysis.to_dict(readings)["readings"]:
        scores = {link["from"]: link["confidence"] for link in reading["links"]}
        for i, (head, group) in enumerate(zip(reading["heads"], groups, strict=True)):
            lines.append(f"* {i} {head}D {_offsets(group)} {scores.get(i, 0):.6f}")
            lines += [f"{m.surface}\t{m.morph.features if m.morph else _SPACE}" for m in group]
        lines.append("EOS")
    return "\n".join(lines) + "\n"


def render_error(error: SentenceError, place: Place) -> str:
    """An empty sentence, so that the others keep their places."""
    return "EOS\n"


def _offsets(group: Sequence[Morpheme]) -> str:
    content = function = 0
    for i, (_, morph, is_aside) in enumerate(group):
        if morph and not (morph.is_symbol or is_aside):
            function = i
            content = content if morph.pos in _FUNCTION_WORDS else i
    return f"{content}/{function}"
