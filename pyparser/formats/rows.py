"""An analysis as flat rows: one for each link, or one for each predicate."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.formats import Parsed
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
_PUNCTUATION = "、。，．,."


def link_rows(analysis: Parsed, readings: int | None = 1) -> Iterator[Json]:
    """A row with `LINK_COLUMNS` for each link of the first `readings`."""
    for number, reading in enumerate(analysis.to_dict(readings)["readings"], 1):
        predicates = {  # a link's head may be the last bunsetsu of an idiom: 見直さざるを|得ない
            i: own for own in reading["predicates"] for i in range(own["bunsetsu"], own["end"] + 1)
        }
        for link in reading["links"]:
            cells = [analysis.text, number, link["relation"], link["connective_text"]]
            cells.append(link["confidence"])
            for predicate in predicates[link["predicate"]], predicates[link["to"]]:
                cells += [predicate.get(name) for name in ("text", *_SIDE)]
            yield dict(zip(LINK_COLUMNS, cells, strict=True))


def predicate_rows(analysis: Parsed, readings: int | None = 1) -> Iterator[Json]:
    """A row with `PREDICATE_COLUMNS` for each predicate of the first `readings`."""
    texts = [bunsetsu.text.rstrip(_PUNCTUATION) for bunsetsu in analysis.bunsetsu]
    for number, reading in enumerate(analysis.to_dict(readings)["readings"], 1):
        for predicate in reading["predicates"]:
            arguments = predicate["arguments"]
            cells = [
                *(analysis.text, number, predicate["bunsetsu"]),
                *map(predicate.get, ("text", "clause", *_SIDE, "tense")),
                " ".join(predicate.get("modality", ())),
                predicate["factuality"],
                " ".join(predicate["voice"]),
                _filler(arguments, "が", texts),
                _filler(arguments, "を", texts),
                " ".join(f"{own['case']}={texts[own['bunsetsu']]}" for own in arguments),
            ]
            yield dict(zip(PREDICATE_COLUMNS, cells, strict=True))


def _filler(arguments: Sequence[Json], base_case: str, texts: Sequence[str]) -> str:
    """Who does it, or what it is done to, whatever the voice."""
    return next((texts[own["bunsetsu"]] for own in arguments if own["base_case"] == base_case), "")
