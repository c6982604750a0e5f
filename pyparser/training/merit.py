"""How much of what the training data says about a sentence its first reading has right."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.evaluation.discourse import Voted, judge_relations
from pyparser.evaluation.metrics import Tally
from pyparser.evaluation.treebank import Tree
from pyparser.training.labels import Label
from pyparser.vocabulary import Json

#: Each gold decision is counted by one of these metrics.
_COUNTED = (
    *("dependency", "relative", "latent_case", "shared_recall"),
    *("relation", "relation_absent", "labelled_sense", "labelled_voice"),
)
#: The labels' name for each transformation rule that られる can stand for.
_VOICES = {
    "passive_wo": "passive", "passive_ni": "passive", "passive_kara": "passive",
    "passive_adversity": "adversity", "potential": "potential", "honorific": "honorific",
    "spontaneous": "spontaneous",
}  # fmt: skip


class Labelled(NamedTuple):
    text: str
    labels: Sequence[Label]


Gold = Tree | Voted | Labelled


def judge(tally: Tally, gold: Gold, record: Json) -> None:
    if isinstance(gold, Tree):
        tally.add(gold, record)
    elif isinstance(gold, Voted):
        judge_relations(tally, gold, record)
    else:
        for label in gold.labels:
            tally.note(f"labelled_{label.kind}", not _given(label, record).isdisjoint(label.names))


def merit(gold: Gold, record: Json) -> int:
    """The number of right decisions, less the omitted arguments that were wrongly filled."""
    tally = Tally()
    judge(tally, gold, record)
    right, claimed = tally.count("shared_precision")
    return sum(tally.count(metric)[0] for metric in _COUNTED) - (claimed - right)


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
