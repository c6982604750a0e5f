"""CoNLL-U, by the conventions of UD Japanese. Each reading is a sentence with an id of its own."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place
from pyparser.formats.morphemes import bunsetsu_morphemes, source_of
from pyparser.formats.ud_tree import convert
from pyparser.formats.ud_words import Word
from pyparser.results import Reading
from pyparser.text.display import printable


def header() -> str:
    return ""


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    groups, lines = bunsetsu_morphemes(analysis), []
    for number, record in enumerate(analysis.to_dict(readings)["readings"], 1):
        words = convert(groups, Reading.from_dict(record))
        text = "".join(word.form + _spaces(word) for word in words)
        sid = f"{place.number}" if number == 1 else f"{place.number}-{number}"
        lines += [*_comments(sid, text, place), f"# readings = {analysis.count}", *_rows(words), ""]
    return _joined(lines)


def render_error(error: SentenceError, place: Place) -> str:
    """CoNLL-U has no empty sentence, so each run of characters is a word that is not analysed."""
    forms = [printable(form) for form in error.text.split()] or ["_"]
    rows = [
        f"{i}\t{form}\t_\tX\t_\t_\t{int(i > 1)}\t{'dep' if i > 1 else 'root'}\t_\t_"
        for i, form in enumerate(forms, 1)
    ]
    comments = _comments(str(place.number), " ".join(forms), place)
    return _joined([*comments, f"# error = {error.kind}", *rows, ""])


def _joined(lines: Sequence[str]) -> str:
    return unicodedata.normalize("NFC", "\n".join(lines) + "\n")  # as the format demands


def _comments(sid: str, text: str, place: Place) -> list[str]:
    origin = [f"# source_{key} = {value}".rstrip() for key, value in source_of(place).items()]
    return [f"# sent_id = {sid}", *origin, f"# text = {text.strip()}"]


def _spaces(word: Word) -> str:
    """The white space after a word, with a space for a tab or a line break."""
    return word.spaces if word.spaces.isspace() or not word.spaces else " "


def _rows(words: Sequence[Word]) -> Iterator[str]:
    numbers = {word: number for number, word in enumerate(words, 1)}
    for word, before in zip(words, [None, *words], strict=False):
        morph = word.morph
        begins = before is None or before.bunsetsu != word.bunsetsu
        notes = {"BunsetuBILabel": "B" if begins else "I", **word.notes}
        if not word.spaces and word is not words[-1]:
            notes["SpaceAfter"] = "No"
        tags = [*morph.features.split(",")[:4], morph.conjugation]
        yield "\t".join(
            [
                str(numbers[word]),
                word.form,
                word.lemma,
                word.upos,
                "-".join(tag for tag in tags if tag != "*"),
                "Polarity=Neg" if word.is_negation else "_",
                str(numbers[word.head] if word.head else 0),
                word.relation,
                "_",
                "|".join(f"{name}={value}" for name, value in sorted(notes.items())),
            ]
        )
