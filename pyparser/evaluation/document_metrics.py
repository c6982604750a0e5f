"""The records of a document, judged on who did what and on the relations that it states.

docs/reference/evaluation.md defines the metrics. A relation or an omitted argument of a first
reading is a *claim*, and the gold data may or may not say whether it is right.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from pyparser.evaluation.discourse import VotedDocument
from pyparser.evaluation.document_labels import Document, Stated
from pyparser.evaluation.entities import Filler, Place
from pyparser.evaluation.gold_clauses import gold_clauses
from pyparser.evaluation.metrics import Tally
from pyparser.evaluation.treebank import Tree
from pyparser.model.labels import ARGUMENT_CASES, LOGICAL
from pyparser.vocabulary import Json

GoldDocument = Document | VotedDocument
Records = Sequence[Json]

#: Labels and voters do not tell these apart as the grammar does.
_OPPOSED = {"concession", "adversative", "contrast"}
_VOTED = {"concession": {"concession", "adversative"}, "contrast": {"contrast", "adversative"}}
#: A claim with this confidence or more is one that a user would keep.
CONFIDENT = 0.8
#: Of ten votes, how many make a relation, and how many make none.
_RELATED, _UNRELATED = 5, 7
#: A filler with several names counts under the first of these that it has.
_OMITTED = ("writer", "reader", "earlier", "someone")


class Claim(NamedTuple):
    """`entry` is in the record of sentence `number`."""

    number: int
    entry: Json
    is_right: bool


def tree_documents(trees: Iterable[Tree]) -> list[Document]:
    found = []
    for name, own in groupby(trees, lambda tree: tree.document):
        sentences = list(own)
        arguments = {
            Place(number, unit.anchor): unit.fillers
            for number, tree in enumerate(sentences)
            for unit in [tree.units[i] for i in sorted(gold_clauses(tree).predicates)]
            if unit.fillers
        }
        found.append(Document(name, [tree.text for tree in sentences], None, arguments))
    return found


def judge_document(tally: Tally, gold: GoldDocument, records: Records) -> None:
    if isinstance(gold, VotedDocument):
        for claim in voted_claims(gold, records):
            tally.note("across_precision", claim.is_right)
        for number, wanted in _agreed(gold).items():
            if wanted:
                given = {entry["relation"] for entry in _across(records[number])}
                tally.note("across_recall", not wanted.isdisjoint(given))
        return
    _judge_arguments(tally, gold, records)
    if gold.relations is not None:
        _judge_relations(tally, gold.relations, records)


def _first(record: Json, field: str) -> list[Json]:
    return list(record["readings"][0].get(field, ())) if record["readings"] else []


def _has(records: Records, number: int, bunsetsu: int, place: Filler) -> bool:
    """Whether a place is in this bunsetsu of sentence `number`."""
    if not (isinstance(place, Place) and place.sentence == number):
        return False
    span = records[number]["bunsetsu"][bunsetsu]
    return bool(span["start"] <= place.offset < span["end"])


def _predicate(records: Records, place: Place) -> Json:
    predicates = _first(records[place.sentence], "predicates")
    own = (p for p in predicates if _has(records, place.sentence, p["bunsetsu"], place))
    return next(own, {"arguments": []})


def _names(records: Records, number: int, entry: Json, fillers: set[Filler]) -> bool:
    """Whether an argument, overt or omitted, is one of the fillers."""
    if entry.get("referent", "earlier") != "earlier":
        return entry["referent"] in fillers
    where = number + entry.get("sentence", 0), entry["bunsetsu"]
    return any(_has(records, *where, own) for own in fillers)


def omitted_claims(gold: Document, records: Records) -> Iterator[Claim]:
    for place, cases in gold.arguments.items():
        for entry in _predicate(records, place).get("omitted", ()):
            fillers = cases.get(entry["case"].rstrip("2"), set())
            yield Claim(place.sentence, entry, _names(records, place.sentence, entry, fillers))


def _kind(place: Place, fillers: set[Filler]) -> str | None:
    """Where the nearest name is. None if it is only later, or a thing never named."""
    numbers = {own.sentence for own in fillers if isinstance(own, Place) and own != place}
    if place.sentence in numbers:
        return "sentence"
    names = fillers | {"earlier" for number in numbers if number < place.sentence}
    return next((kind for kind in _OMITTED if kind in names), None)


def _judge_arguments(tally: Tally, gold: Document, records: Records) -> None:
    for place, cases in gold.arguments.items():
        predicate = _predicate(records, place)
        own = [predicate["bunsetsu"]] if "bunsetsu" in predicate else []
        for case in ARGUMENT_CASES:
            fillers = cases.get(case, set())
            others = {
                f for f in fillers if not any(_has(records, place.sentence, i, f) for i in own)
            }
            entries = [*predicate["arguments"], *predicate.get("omitted", ())]
            entries = [entry for entry in entries if entry["case"].rstrip("2") == case]
            is_found = any(_names(records, place.sentence, e, fillers) for e in entries[:2])
            kind = _kind(place, others)
            if kind and case == ARGUMENT_CASES[0]:
                tally.note("subject", is_found)
            if kind in _OMITTED:
                tally.note("omitted_recall", is_found)
                tally.note(f"{kind}_recall", is_found)
    for _, entry, is_right in omitted_claims(gold, records):
        tally.note("omitted_precision", is_right)
        tally.note(f"{entry['referent']}_precision", is_right)
        if entry["confidence"] >= CONFIDENT:
            tally.note("omitted_confident", is_right)


def is_logical(entry: Json) -> bool:
    return entry["relation"] in LOGICAL or entry["relation"] in _OPPOSED


def _matches(records: Records, number: int, entry: Json, label: Stated) -> bool:
    """A relation between sentences needs only the right sentences, and any other the right words.

    A label may point at the marker's noun, or at a later bunsetsu of a predicate's ending.
    """
    senses = _OPPOSED if entry["relation"] in _OPPOSED else {entry["relation"]}
    is_across = entry["from"]["sentence"] != entry["to"]["sentence"]

    def touches(end: Json, places: Iterable[Place]) -> bool:
        at, first = number + end["sentence"], end["bunsetsu"]
        ends = {own["bunsetsu"]: own["end"] for own in _first(records[at], "predicates")}
        within = range(first, ends[first] + 1) if first in ends else [first]
        return any(
            own.sentence == at and (is_across or any(_has(records, at, i, own) for i in within))
            for own in places
        )

    return (
        not senses.isdisjoint(label.senses)
        and touches(entry["from"], [label.source])
        and touches(entry["to"], label.targets)
    )


def stated_claims(labels: Sequence[Stated], records: Records) -> Iterator[Claim]:
    """Each cause, condition, purpose, concession and contrast. A doubtful label makes it right."""
    for number, record in enumerate(records):
        for entry in filter(is_logical, _first(record, "relations")):
            yield Claim(number, entry, any(_matches(records, number, entry, own) for own in labels))


def _judge_relations(tally: Tally, labels: Sequence[Stated], records: Records) -> None:
    claims = list(stated_claims(labels, records))
    for _, entry, is_right in claims:
        tally.note("stated_precision", is_right)
        tally.note(f"stated_{entry['kind']}_precision", is_right)
        if entry["confidence"] >= CONFIDENT:
            tally.note("confident_precision", is_right)
    for label in filter(lambda own: own.is_sure, labels):
        found = [entry for number, entry, _ in claims if _matches(records, number, entry, label)]
        tally.note("stated_recall", bool(found))
        tally.note("confident_recall", any(entry["confidence"] >= CONFIDENT for entry in found))
        if found:
            tally.note("holds", found[0]["holds"] == label.holds)


def _agreed(gold: VotedDocument) -> dict[int, set[str]]:
    """For each sentence, its relations with the one before, if the voters agreed on any or none."""
    found = {}
    for (first, second), clauses in gold.votes.items():
        tops = [max(own.items(), key=lambda pair: pair[1]) for own in clauses if own]
        kinds = {kind for kind, count in tops if kind != "none" and count >= _RELATED}
        is_unrelated = tops and all(kind == "none" and n >= _UNRELATED for kind, n in tops)
        if second == first + 1 and (kinds or is_unrelated):
            named = ["cause" if kind == "evidence" else kind for kind in kinds]
            found[second] = {name for kind in named for name in _VOTED.get(kind, {kind})}
    return found


def _across(record: Json) -> Iterator[Json]:
    for entry in filter(is_logical, _first(record, "relations")):
        if {entry["from"]["sentence"], entry["to"]["sentence"]} == {-1, 0}:
            yield entry


def voted_claims(gold: VotedDocument, records: Records) -> Iterator[Claim]:
    for number, wanted in _agreed(gold).items():
        for entry in _across(records[number]):
            yield Claim(number, entry, entry["relation"] in wanted)
