"""An analysis as flat rows: one for each link, or one for each predicate."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.formats import Parsed
from pyparser.formats.participants import OBJECT, SUBJECT, Participant, participant, referent
from pyparser.vocabulary import Json

#: What a link's row says of each of its two clauses.
_SIDE = ("lemma", "polarity", "happened")
LINK_COLUMNS = (
    "sentence", "reading", "relation", "connective", "confidence",
    "clause", *(f"clause_{name}" for name in _SIDE), "head", *(f"head_{name}" for name in _SIDE),
)  # fmt: skip
PREDICATE_COLUMNS = (
    "sentence", "reading", "bunsetsu", "clause", "type", "lemma", "polarity", "happened", "tense",
    "modality", "factuality", "voice", "subject", "object", "arguments",
)  # fmt: skip
#: The columns that follow those above. In a file they come last, after those of the source.
_PARTICIPANTS = [f"{role}_{name}" for role in ("subject", "object") for name in Participant._fields]
LINK_PARTICIPANTS = tuple(f"{side}_{name}" for side in ("clause", "head") for name in _PARTICIPANTS)
PREDICATE_PARTICIPANTS = (*_PARTICIPANTS, "omitted")
_PUNCTUATION = "、。，．,."


def link_rows(analysis: Parsed, readings: int | None = 1) -> Iterator[Json]:
    """A row for each link of the first `readings`."""
    texts = bunsetsu_texts(analysis)
    for number, reading in enumerate(analysis.to_dict(readings)["readings"], 1):
        predicates = predicates_by_bunsetsu(reading)
        for link in reading["links"]:
            cells = [analysis.text, number, link["relation"], link["connective_text"]]
            cells.append(link["confidence"])
            sides = predicates[link["predicate"]], predicates[link["to"]]
            for predicate in sides:
                cells += [predicate.get(name) for name in ("text", *_SIDE)]
            for predicate in sides:
                cells += _participants(predicate, texts)
            yield dict(zip(LINK_COLUMNS + LINK_PARTICIPANTS, cells, strict=True))


def predicate_rows(analysis: Parsed, readings: int | None = 1) -> Iterator[Json]:
    """A row for each predicate of the first `readings`."""
    texts = bunsetsu_texts(analysis)
    for number, reading in enumerate(analysis.to_dict(readings)["readings"], 1):
        for predicate in reading["predicates"]:
            arguments = predicate["arguments"]
            cells = [
                *(analysis.text, number, predicate["bunsetsu"]),
                *map(predicate.get, ("text", "clause", *_SIDE, "tense")),
                " ".join(predicate.get("modality", ())),
                predicate["factuality"],
                " ".join(predicate["voice"]),
                _filler(arguments, SUBJECT, texts),
                _filler(arguments, OBJECT, texts),
                " ".join(f"{own['case']}={texts[own['bunsetsu']]}" for own in arguments),
                *_participants(predicate, texts),
                " ".join(f"{own['case']}={referent(own)}" for own in predicate.get("omitted", ())),
            ]
            yield dict(zip(PREDICATE_COLUMNS + PREDICATE_PARTICIPANTS, cells, strict=True))


def bunsetsu_texts(analysis: Parsed) -> list[str]:
    return [bunsetsu.text.rstrip(_PUNCTUATION) for bunsetsu in analysis.bunsetsu]


def predicates_by_bunsetsu(reading: Json) -> dict[int, Json]:
    """A link's head may be the last bunsetsu of an idiom: 見直さざるを|得ない."""
    return {i: own for own in reading["predicates"] for i in range(own["bunsetsu"], own["end"] + 1)}


def _participants(predicate: Json, texts: Sequence[str]) -> list[str]:
    return [*participant(predicate, SUBJECT, texts), *participant(predicate, OBJECT, texts)]


def _filler(arguments: Sequence[Json], base_case: str, texts: Sequence[str]) -> str:
    """Who does it, or what it is done to, whatever the voice."""
    return next((texts[own["bunsetsu"]] for own in arguments if own["base_case"] == base_case), "")
