"""All that a reading says beyond its links, as a saved run keeps it, and how that changes.

It is taken from the JSON record field by field, so a new field is saved and compared with no edit
here. A field that the saved run lacks is not compared.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from pyparser.regression.wording import in_words, with_only, word_at
from pyparser.vocabulary import Json

#: The fields of each part of a reading. A part is `reading`, or a kind and a bunsetsu: `link 3`.
Details = dict[str, Json]

#: Fields that move with the model's scores, or that only repeat others.
_UNSAVED = {"score", "confidence", "message", "semantics", "spans", "head_predicate"}
#: The lists whose items are parts: each part's kind, and the field that has its bunsetsu.
_PARTS = {
    "predicates": ("predicate", "bunsetsu"),
    "nominals": ("nominal", "bunsetsu"),
    "links": ("link", "from"),
}
#: What a record has only for an earlier phrase. A run keeps these as null, to notice their coming.
_NO_PHRASE = dict.fromkeys(("sentence", "bunsetsu", "text", "lemma"))
_NAMES = {"link": "the link from {}", "event": "the event that joins {} to its head"}


def details_of(reading: Json) -> Details:
    """`reading` is an item of a record's `readings`."""
    rest = _stable(reading)
    if "relations" in rest:  # those of clauses repeat the links
        rest["relations"] = [own for own in rest["relations"] if own["kind"] != "clause"]
    for own in (*rest["predicates"], *rest["nominals"]):
        own["arguments"] = [{"antecedent": None} | argument for argument in own["arguments"]]
        if "omitted" in own:
            own["omitted"] = [_NO_PHRASE | omitted for omitted in own["omitted"]]
    details = {f"bunsetsu {i}": {"head": head} for i, head in enumerate(rest.pop("heads")[:-1])}
    for field, (kind, place) in _PARTS.items():
        details |= {f"{kind} {own.pop(place)}": own for own in rest.pop(field)}
    for event in rest.pop("events"):
        details |= dict(_joined_events(event))
    return details | {"reading": rest}


def _stable(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _stable(own) for key, own in value.items() if key not in _UNSAVED}
    return list(map(_stable, value)) if isinstance(value, list | tuple) else value


def _joined_events(event: Json) -> Iterator[tuple[str, Json]]:
    """The nodes of an event tree, each by its dependent's predicate. A leaf repeats a predicate."""
    if "dependent" in event:
        leaf = event["dependent"]
        while "head" in leaf:
            leaf = leaf["head"]
        yield f"event {leaf['predicate']}", {"factuality": event["factuality"]}
        yield from _joined_events(event["dependent"])
        yield from _joined_events(event["head"])


def difference(first: Details, other: Details) -> dict[str, Json | None]:
    """What a run keeps of a later reading: the parts that differ, and None for those it lacks."""
    return {part: other.get(part) for part in first | other if first.get(part) != other.get(part)}


def restored(first: Details, differing: dict[str, Json | None]) -> Details:
    return {part: own for part, own in (first | differing).items() if own is not None}


def changed_details(before: Details, after: Details, words: Sequence[str]) -> Iterator[str]:
    """A line for each field that differs, and for each predicate that is lost or new."""
    for part in sorted(before | after, key=lambda part: _place(part, len(words))):
        kind, _, number = part.partition(" ")
        word = word_at(int(number), words) if number else "the sentence"
        old, new = before.get(part), after.get(part)
        if old is not None and new is not None:
            name = _NAMES.get(kind, "{}").format(word)
            for field, was in old.items():
                if kind == "link" and field == "to":
                    continue  # it repeats the head of the bunsetsu
                if (now := _cut(new.get(field), [was])) != was:
                    yield f"{name}: {field} {_change(field, was, now, words)}"
        elif kind == "predicate":
            lemma = (old or new or {})["lemma"]
            yield f"{word}: {'is now' if new else 'is no longer'} the predicate {lemma}"
        elif kind == "nominal":
            was, now = ((own or {}).get("arguments", []) for own in (old, new))
            yield f"{word}: arguments {_change('arguments', was, now, words)}"


def _place(part: str, last: int) -> int:
    return int(part.partition(" ")[2] or last)


def _cut(new: Any, olds: list[Any]) -> Any:
    """`new` without the fields that were added since `olds`, which stood in its place."""
    if isinstance(new, list):
        items = [item for old in olds if isinstance(old, list) for item in old]
        return [_cut(own, items) for own in new]
    tables = [old for old in olds if isinstance(old, dict)]
    if not (isinstance(new, dict) and tables):
        return new
    known = {key for table in tables for key in table}
    return {k: _cut(own, [t.get(k) for t in tables]) for k, own in new.items() if k in known}


def _change(field: str, was: Any, now: Any, words: Sequence[str]) -> str:
    """Of a list of tables, such as the arguments, only the items that differ."""
    if isinstance(was, list) and isinstance(now, list):
        lost, new = [own for own in was if own not in now], [own for own in now if own not in was]
        if any(isinstance(own, dict | list) for own in lost + new):
            if not (lost and with_only(lost) == with_only(new)):
                lost, new = with_only(lost), with_only(new)
            if not (lost and new):
                return f"{'gain' if new else 'lose'} {in_words(lost + new, words, field)}"
            was, now = lost, new
    return f"{in_words(was, words, field)} is now {in_words(now, words, field)}"
