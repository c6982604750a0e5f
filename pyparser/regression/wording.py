"""The parts of a reading in the sentence's own words, for reports."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

#: The fields whose numbers are bunsetsu, in a record or in a class of `results.py`.
PLACES = {"bunsetsu", "noun", "end", "predicate", "from", "to", "dependent", "head"}
#: The base case of a participant that the voice adds, as the format `tree` writes it.
ADDED = "added"
#: The fields of a mention or an argument that a report leaves out, unless it is about them.
_MINOR = {"text", "lemma", "phrase", "rule", "alternatives", "confidence"}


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
        return _table(value, words, field)
    if field in PLACES and isinstance(value, int) and 0 <= value < len(words):
        return word_at(value, words)
    return str(value)


def with_only(value: Any, expected: Any = None) -> Any:
    """`value` without the minor fields that `expected` does not have."""
    return _without(value, _MINOR - _fields(expected))


def _fields(value: Any) -> set[str]:
    if isinstance(value, dict):
        return {*value, *_fields(list(value.values()))}
    return set().union(*map(_fields, value)) if isinstance(value, list | tuple) else set()


def _without(value: Any, fields: Collection[str]) -> Any:
    """An earlier sentence's phrase goes by its text, since its number would tell nothing."""
    if isinstance(value, list | tuple):
        return [_without(own, fields) for own in value]
    if not isinstance(value, dict) or not value.keys() & {"case", "sentence", "marker"}:
        return value
    kept = {key: _without(own, fields) for key, own in value.items() if key not in fields}
    is_earlier = value.get("sentence") and isinstance(value.get("bunsetsu"), int)
    return kept | {"bunsetsu": value["text"]} if is_earlier and value.get("text") else kept


def _table(table: dict[str, Any], words: Sequence[str], field: str) -> str:
    rest, start = dict(table), ""
    if rest.get("sentence"):  # its bunsetsu are those of another sentence
        words = ()
    else:
        rest.pop("sentence", None)
    if field == "relations" and rest.keys() & {"from", "to"}:
        ends = (in_words(rest.pop(end, "…"), words, "end") for end in ("from", "to"))
        start = " → ".join(ends) + (f": {rest.pop('relation')}" if "relation" in rest else "")
    elif field == "omitted" and rest.keys() >= {"case", "referent"}:
        case, referent, noun = rest.pop("case"), rest.pop("referent"), rest.pop("bunsetsu", None)
        start = f"{case}={referent if noun is None else noun}"
        if rest.get("base_case") == case:
            del rest["base_case"]
    elif field in ("end", "antecedent") and "bunsetsu" in rest:
        start = in_words(rest.pop("bunsetsu"), words, "bunsetsu")
    elif rest.keys() >= {"bunsetsu", "case", "base_case"}:
        case, base = rest.pop("case"), rest.pop("base_case")
        start = case if base == case else f"{case}<{base or ADDED}"
        start += "=" + in_words(rest.pop("bunsetsu"), words, "bunsetsu")
        if rest.get("kind") == "overt":
            del rest["kind"]
    fields = [
        f"{key} {in_words(own, words, key)}" for key, own in rest.items() if own not in (None, "")
    ]
    return " ".join(filter(None, [start, f"({', '.join(fields)})" if fields else ""]))
