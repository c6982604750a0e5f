"""How much of what the training data says about a sentence its first reading has right."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from pyparser.evaluation.discourse import Voted, judge_relations
from pyparser.evaluation.document_labels import Document
from pyparser.evaluation.document_metrics import judge_document
from pyparser.evaluation.metrics import Tally
from pyparser.evaluation.treebank import Tree
from pyparser.training.labels import Label
from pyparser.vocabulary import Json

#: Each gold decision is counted by one of these metrics.
_COUNTED = (
    *("dependency", "relative", "latent_case", "shared_recall"),
    *("relation", "relation_absent", "labelled_sense", "labelled_voice"),
    *("omitted_recall", "stated_recall"),
)
_CLAIMED = ("shared_precision", "omitted_precision", "stated_precision")
#: The labels' name for each transformation rule that られる can stand for.
_VOICES = {
    "passive_wo": "passive", "passive_ni": "passive", "passive_kara": "passive",
    "passive_adversity": "adversity", "potential": "potential", "honorific": "honorific",
    "spontaneous": "spontaneous",
}  # fmt: skip


class Labelled(NamedTuple):
    text: str
    labels: Sequence[Label]


class InDocument(NamedTuple):
    """Sentence `number` of a document, with its tree if it has one."""

    document: Document
    number: int
    tree: Tree | None = None

    @property
    def text(self) -> str:
        return self.document.sentences[self.number]

    def own_labels(self) -> Document:
        """The document, with only the labels that this sentence's record answers for."""
        whole, number = self.document, self.number
        arguments = {at: own for at, own in whole.arguments.items() if at.sentence == number}
        relations = whole.relations and [
            own for own in whole.relations if max(own.source, own.targets[0]).sentence == number
        ]
        return replace(whole, relations=relations, arguments=arguments)


Gold = Tree | Voted | Labelled | InDocument


def judge(tally: Tally, gold: Gold, record: Json, before: Sequence[Json] = ()) -> None:
    """`before` has a record for each earlier sentence of a document, if only of its bunsetsu."""
    if isinstance(gold, InDocument):
        judge_document(tally, gold.own_labels(), [*before, record])
        if gold.tree:
            tally.add(gold.tree, record)
    elif isinstance(gold, Tree):
        tally.add(gold, record)
    elif isinstance(gold, Voted):
        judge_relations(tally, gold, record)
    else:
        for label in gold.labels:
            tally.note(f"labelled_{label.kind}", not _given(label, record).isdisjoint(label.names))


def merit(gold: Gold, record: Json, before: Sequence[Json] = ()) -> int:
    """The number of right decisions, less the arguments and relations that were wrongly claimed."""
    tally = Tally()
    judge(tally, gold, record, before)
    wrong = sum(claimed - right for right, claimed in map(tally.count, _CLAIMED))
    return sum(tally.count(metric)[0] for metric in _COUNTED) - wrong


def _given(label: Label, record: Json) -> set[str]:
    """What the first reading has in the place of a label, by the labels' names."""
    if not record["readings"]:
        return set()
    reading, spans = record["readings"][0], record["bunsetsu"]

    def holds(first: int, last: int, offset: int) -> bool:
        return bool(spans[first]["start"] <= offset < spans[last]["end"])

    if label.kind == "sense":
        links = reading["links"]
        found = {k["relation"] for k in links if holds(k["predicate"], k["from"], label.end - 1)}
    else:
        own = [p for p in reading["predicates"] if holds(p["bunsetsu"], p["end"], label.start)]
        found = {_VOICES[rule] for p in own for rule in p["voice"] if rule in _VOICES}
    return found or {"none"}
