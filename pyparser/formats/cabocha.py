"""CaboCha's lattice format (`-f1`), with UniDic's features. Each reading is a sentence in it."""

from __future__ import annotations

import csv
from collections.abc import Sequence

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place
from pyparser.formats.morphemes import Morpheme, bunsetsu_morphemes, is_function_word, spoken_words

#: How many features UniDic has, and which of them are the lemma, the spelling and its base form.
_FEATURES, _SPELLINGS = 26, (7, 8, 10)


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
            lines += [f"{morpheme.surface}\t{_features(morpheme)}" for morpheme in group]
        lines.append("EOS")
    return "\n".join(lines) + "\n"


def render_error(error: SentenceError, place: Place) -> str:
    """An empty sentence, so that the others keep their places."""
    return "EOS\n"


def _features(morpheme: Morpheme) -> str:
    """All of UniDic's features, though it gives an unknown word only its part of speech."""
    morph = morpheme.morph
    features = morph.features if morph else "空白"
    spelling = morph.surface if morph else "*"
    given = len(next(csv.reader([features])))
    missing = (spelling if i in _SPELLINGS else "*" for i in range(given, _FEATURES))
    return ",".join([features, *missing])


def _offsets(group: Sequence[Morpheme]) -> str:
    content = function = 0
    for i, morph in spoken_words(group).items():
        function = i
        content = content if is_function_word(morph) else i
    return f"{content}/{function}"
