"""What the two pictures of a reading share: where its lines run, and the words beside them."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.formats import Parsed, Place
from pyparser.results import (
    Antecedent,
    Argument,
    Link,
    OmittedArgument,
    Predicate,
    Reading,
    Relation,
    RelationEnd,
    RelationExplanation,
)
from pyparser.text.display import printable

#: The steps of a relation's explanation that say why it holds. The others are about its confidence.
GROUNDS = ("rule", "sense", "holds")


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


def doubt(link: Link) -> str:
    """A link's `holds`, unless the writer simply asserts it."""
    return "" if link.holds in ("yes", None) else f" (holds: {link.holds})"


def undrawn(reading: Reading) -> dict[int, Relation]:
    """The relations that no link of the picture shows, by their places in `relations`."""
    return {i: own for i, own in enumerate(reading.relations) if own.kind != "clause"}


def explained(
    analysis: Parsed, listed: Sequence[Reading]
) -> Sequence[Sequence[RelationExplanation]]:
    """The explanations of each reading's relations, unless links show them all."""
    if any(map(undrawn, listed)):
        return analysis.explain_relations(len(listed))
    return [()] * len(listed)


def ends(relation: Relation) -> str:
    return f"{mention(relation.from_)} → {mention(relation.to)}"


def mention(own: RelationEnd | OmittedArgument | Antecedent) -> str:
    """Its words, after the number of their sentence if that is an earlier one: `[-1] 赤い傘`."""
    unnamed = own.referent if isinstance(own, OmittedArgument) else f"bunsetsu {own.bunsetsu}"
    return f"[{own.sentence}] " * bool(own.sentence) + printable(own.text or unnamed)


def ground(relation: Relation) -> str:
    """What in the text states it, and whether the writer commits to it."""
    marker = f"marked by {printable(relation.marker)}" if relation.marker else "implied"
    return f"{relation.kind}, {marker}, holds: {relation.holds}"


def case_notes(reading: Reading, texts: Sequence[str]) -> dict[int, list[str]]:
    """The voice, the arguments and the relative type of each bunsetsu that has any."""
    notes = {noun.bunsetsu: _arguments(noun.arguments, texts) for noun in reading.nominals}
    for predicate in reading.predicates:
        own = notes[predicate.bunsetsu] = ["+".join(predicate.voice)] if predicate.voice else []
        own += _arguments(predicate.arguments, texts, predicate.omitted)
        if (gap := predicate.relative) and predicate.end == predicate.bunsetsu:
            own.append(f"relative: {gap.case or gap.type}")
    return notes


def _arguments(
    arguments: Sequence[Argument], texts: Sequence[str], omitted: Sequence[OmittedArgument] = ()
) -> list[str]:
    """What the sentence does not say stands in parentheses: が=(writer), が=彼は(田中さん)."""
    items = []
    for argument in arguments:
        meant = f"({printable(own.lemma or '')})" if (own := argument.antecedent) else ""
        items.append(f"{_case(argument)}={texts[argument.bunsetsu].rstrip('、。，．,.')}{meant}")
    items += [f"{_case(own)}=({printable(own.lemma or own.referent)})" for own in omitted]
    return [" ".join(items)] if items else []


def _case(argument: Argument | OmittedArgument) -> str:
    is_plain = argument.base_case == argument.case
    return argument.case if is_plain else f"{argument.case}<{argument.base_case or 'added'}"
