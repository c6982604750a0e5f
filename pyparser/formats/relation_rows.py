"""An analysis as one flat row for each relation, with all that there is to know of both sides."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from numbers import Real

from pyparser.errors import UsageError
from pyparser.formats import Parsed
from pyparser.formats.participants import SUBJECT, participant
from pyparser.formats.rows import bunsetsu_texts, predicates_by_bunsetsu
from pyparser.vocabulary import Json

_ENDS = ("from", "to")
_SIDE = ("text", "lemma", "polarity", "happened", "subject", "subject_lemma")
RELATION_COLUMNS = (
    "id", *(f"{end}_{name}" for end in _ENDS for name in _SIDE),
    "relation", "alternatives", "marker", "holds", "confidence", "kind",
    "from_number", "from_bunsetsu", "to_number", "to_bunsetsu", "number", "reading", "sentence",
)  # fmt: skip


def check_confidence(least: object) -> None:
    if isinstance(least, bool) or not isinstance(least, Real) or not 0 <= float(least) <= 1:
        raise UsageError(f"min_confidence must be a probability from 0 to 1, not {least!r}")


def relation_rows(
    analysis: Parsed, readings: int | None, label: object, number: int, least: float
) -> Iterator[Json]:
    """A row with `RELATION_COLUMNS` for each relation whose confidence is at least `least`.

    `label` is the document's id, and `number` the sentence's, from which earlier ones count back.
    """
    texts, earlier = bunsetsu_texts(analysis), cache(analysis._earlier_reading)
    for rank, reading in enumerate(analysis.to_dict(readings)["readings"], 1):
        for relation in reading["relations"] if "relations" in reading else _of_links(reading):
            if relation["confidence"] < least:
                continue
            ends = [relation[name] for name in _ENDS]
            cells = [label]
            for end in ends:
                cells += _side(end, earlier(end["sentence"]) if end["sentence"] else reading, texts)
            cells += [relation["relation"], " ".join(relation["alternatives"])]
            cells += [relation[name] for name in ("marker", "holds", "confidence", "kind")]
            for end in ends:
                cells += [number + end["sentence"], end["bunsetsu"]]
            cells += [number, rank, analysis.text]
            yield dict(zip(RELATION_COLUMNS, cells, strict=True))


def _side(end: Json, reading: Json | None, texts: Sequence[str]) -> list[object]:
    """A noun has no polarity and no `happened`, but a サ変 noun may have a subject."""
    holders = [*reading["predicates"], *reading["nominals"]] if reading else []
    holder: Json = next((own for own in holders if own["bunsetsu"] == end["bunsetsu"]), {})
    if end.get("phrase") == "noun" and "happened" in holder:  # 原因は漏電だった
        holder = {}
    subject = participant(holder, SUBJECT, texts)
    words = [end.get(name) or holder.get(name) or "" for name in ("text", "lemma")]
    event = [holder.get(name) or "" for name in ("polarity", "happened")]
    return [*words, *event, subject.text, subject.lemma]


def _of_links(reading: Json) -> Iterator[Json]:
    """A pickle from before readings had `relations` has those of its links."""
    predicates = predicates_by_bunsetsu(reading)
    for link in reading["links"]:
        ends = link["predicate"], predicates[link["to"]]["bunsetsu"]
        yield {
            **link,
            **{name: {"sentence": 0, "bunsetsu": i} for name, i in zip(_ENDS, ends, strict=True)},
            "kind": "clause",
            "marker": link["connective_text"] or "",
            "holds": link.get("holds", ""),
        }
