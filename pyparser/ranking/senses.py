"""Scores for the senses of a connective: a logistic regression over a clause and its likely head.

It is trained on crowd labels, which know five relations and "none of them". A sense gets the
score of the label that it falls under, and the grammar's patterns decide among the rest.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import exp, log

from pyparser.front.clauses import Clause
from pyparser.front.phrases import Phrase

KINDS = ("none", "cause", "purpose", "condition", "concession", "contrast")
_KINDS_OF = {
    "cause": (1,), "purpose": (2,), "condition": (3,), "concession": (4,), "contrast": (5,),
    "adversative": (4,),
}  # fmt: skip


def kinds_of(relation: str) -> tuple[int, ...]:
    """The numbers in `KINDS` of the labels that a sense falls under."""
    return _KINDS_OF.get(relation, (0,))


def sense_features(clause: Clause, head: Clause, phrases: Sequence[Phrase]) -> list[str]:
    form = clause.senses[0].connective
    own, other = clause.stem.entry, head.stem.entry
    tags, head_tags = phrases[clause.bunsetsu].auxiliaries, phrases[head.bunsetsu].auxiliaries
    between = phrases[clause.end + 1 : head.bunsetsu]
    before = phrases[clause.bunsetsu - 1] if clause.bunsetsu else None
    shared = [
        "",
        f"c{phrases[clause.end].comma}",
        f"l{own.predicate}",
        f"L{other.predicate}",
        f"s{own.semantic_class}",
        f"S{other.semantic_class}",
        f"v{clause.stem.kind}{own.volition}/{head.stem.kind}{other.volition}",
        f"T{head.type}",
        f"p{before.particles if before else ''}",
        *[f"x{tag}" for tag in tags],
        *[f"X{tag}" for tag in head_tags],
        *{f"P{phrase.particles[-1]}" for phrase in between if phrase.particles},
    ]
    return [f"{form} {feature}" for feature in shared] + shared[2:]


class SenseModel:
    def __init__(self, weights: dict[str, list[int]]) -> None:
        self._weights = weights

    def scores(
        self, clause: Clause, head: Clause, phrases: Sequence[Phrase]
    ) -> list[tuple[str, int]]:
        """Each relation of the clause's connective with its score, or nothing if it has but one."""
        relations = dict.fromkeys([sense.relation for sense in clause.senses])
        if len(relations) < 2:
            return []
        known = self._weights.get
        rows = [row for name in sense_features(clause, head, phrases) if (row := known(name))]
        if not rows:
            return []
        odds = [exp(sum(column) / 1000) for column in zip(*rows, strict=True)]
        total = sum(odds)
        return [
            (relation, round(1000 * log(sum([odds[k] for k in kinds_of(relation)]) / total)))
            for relation in relations
        ]
