"""The parts of a reading in the sentence's own words, for reports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

#: The fields whose numbers are bunsetsu, in a record or in a class of `results.py`.
PLACES = {"bunsetsu", "noun", "end", "predicate", "from", "to", "dependent", "head"}
#: The base case of a participant that the voice adds, as the format `tree` writes it.
ADDED = "added"


def bare(word: str) -> str:
    return word.strip().rstrip("、。，．,.") or word


def word_at(place: int, words: Sequence[str]) -> str:
    """A bunsetsu's text, with its number if another bunsetsu has the same text."""
    word = bare(words[place])
    return word if sum(bare(own) == word for own in words) == 1 else f"{word} ({place})"


def in_words(value: Any, words: Sequence[str], field: str = "") -> str:
    """The value of a field, with each bunsetsu's number replaced by its text."""
    if value is None or value in ([], ()):
        return "none"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | tuple):
        items = [in_words(item, words, field) for item in value]
        is_nested = isinstance(value[0], list | tuple)
        return ", ".join(f"[{item}]" if is_nested else item for item in items)
    if isinstance(value, dict):
        return _table(value, words)
    if field in PLACES and isinstance(value, int) and 0 <= value < len(words):
        return word_at(value, words)
    return str(value)


def _table(table: dict[str, Any], words: Sequence[str]) -> str:
    if table.get("sentence"):  # its bunsetsu are those of another sentence
        words = ()
    rest, start = dict(table), ""
    if rest.keys() >= {"bunsetsu", "case", "base_case"}:
        case, base = rest.pop("case"), rest.pop("base_case")
        start = case if base == case else f"{case}<{base or ADDED}"
        start += "=" + in_words(rest.pop("bunsetsu"), words, "bunsetsu")
        if rest.get("kind") == "overt":
            del rest["kind"]
    fields = [f"{key} {in_words(own, words, key)}" for key, own in rest.items() if own is not None]
    return " ".join(filter(None, [start, f"({', '.join(fields)})" if fields else ""]))
