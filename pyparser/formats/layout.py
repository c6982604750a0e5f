"""What the two pictures of a reading share: where its lines run, and the words beside them."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.formats import Place
from pyparser.results import Argument, Predicate, Reading


def columns(heads: Sequence[int]) -> list[int]:
    """For each bunsetsu, the column in which its dependents' lines come down, or 0 if it has none.

    A head's column lies beyond those of all that is under it, so no two lines cross.
    """
    heights = [0] * len(heads)
    for dependent, head in enumerate(heads[:-1]):
        heights[head] = max(heights[head], heights[dependent] + 1)
    return heights


def title(number: int, count: int, reading: Reading) -> str:
    if not count:
        return "no admissible reading; this is the least bad"
    return f"reading {number} of {count:,}, score {round(reading.score, 2) + 0.0:.2f}"


def origin(place: Place) -> str:
    """Where a sentence is from, briefly, or nothing: `reviews.csv, row 3`."""
    source = {"file": place.file, **(place.source or {})}
    file = source.pop("file")
    parts = [f"{name} {value}" for name, value in source.items() if name != "column"]
    return ", ".join([str(file)] * (file is not None) + parts)


def form_note(predicate: Predicate) -> str:
    """Whatever is marked in its form, and then its factuality."""
    words = [
        predicate.polarity == "negative" and "negative",
        predicate.tense == "past" and "past",
        *predicate.modality,
        predicate.factuality,
    ]
    return ", ".join(word for word in words if word)


def case_notes(reading: Reading, texts: Sequence[str]) -> dict[int, list[str]]:
    """The voice, the arguments and the relative type of each bunsetsu that has any."""
    notes = {noun.bunsetsu: _arguments(noun.arguments, texts) for noun in reading.nominals}
    for predicate in reading.predicates:
        own = notes[predicate.bunsetsu] = ["+".join(predicate.voice)] if predicate.voice else []
        own += _arguments(predicate.arguments, texts)
        if (gap := predicate.relative) and predicate.end == predicate.bunsetsu:
            own.append(f"relative: {gap.case or gap.type}")
    return notes


def _arguments(arguments: Sequence[Argument], texts: Sequence[str]) -> list[str]:
    items = []
    for argument in arguments:
        base = "" if argument.base_case == argument.case else f"<{argument.base_case or 'added'}"
        items.append(f"{argument.case}{base}={texts[argument.bunsetsu].rstrip('、。，．,.')}")
    return [" ".join(items)] if items else []
