"""Scores for the senses of a connective: a logistic regression over a clause and its likely head.

It is trained on crowd labels, which know five relations and "none of them". A sense gets the
score of the label that it falls under, and the grammar's patterns decide among the rest.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import exp, log

from pyparser.morphology.clause import Clause
from pyparser.morphology.phrases import Phrase

KINDS = ("none", "cause", "purpose", "condition", "concession", "contrast")
_KINDS_OF = {
    "cause": (1,), "purpose": (2,), "condition": (3,), "concession": (4,), "contrast": (5,),
    "adversative": (4, 5),
}  # fmt: skip
#: How many bunsetsu before a predicate are looked at.
_NEAR = 4


def kinds_of(relation: str) -> tuple[int, ...]:
    """The numbers in `KINDS` of the labels that a sense falls under."""
    return _KINDS_OF.get(relation, (0,))


def sense_features(
    clause: Clause, head: Clause, phrases: Sequence[Phrase], heads: Sequence[int]
) -> list[str]:
    """What is seen of each side, once in general and once for this connective."""
    distance = min(head.bunsetsu - clause.end, 6)
    features = ["", f"c{phrases[clause.end].comma}", f"d{distance}", f"t{head.type}"]
    words = []
    for side, own, start in (("<", clause, 0), (">", head, clause.end + 1)):
        entry = own.stem.entry
        features += [
            f"{side}l{entry.predicate}",
            f"{side}s{entry.semantic_class}",
            f"{side}v{own.stem.kind}/{entry.volition}",
            f"{side}a{entry.aspect}/{entry.transitivity}",
            *[f"{side}x{tag}" for tag in phrases[own.bunsetsu].auxiliaries],
        ]
        near = phrases[max(start, own.bunsetsu - _NEAR) : own.bunsetsu]
        for phrase in near:
            if phrase.noun and not phrase.is_inner and heads[phrase.end] == own.bunsetsu:
                particle = "".join(phrase.particles[-1:])
                features.append(f"{side}p{particle}")
                words.append(f"{side}n{particle}{phrase.noun.entry.categories[:1]}")
        words += [f"{side}w{w.lemma}" for p in (*near, phrases[own.bunsetsu]) for w in p.words]
    form = clause.senses[0].connective
    return list(dict.fromkeys([*[f"{form} {name}" for name in features], *features[1:], *words]))


class SenseModel:
    def __init__(self, weights: dict[str, list[int]]) -> None:
        self._weights = weights

    def scores(
        self, clause: Clause, head: Clause, phrases: Sequence[Phrase], heads: Sequence[int]
    ) -> list[tuple[str, int]]:
        """Each relation of the clause's connective with its score, or nothing if it has but one."""
        relations = dict.fromkeys([sense.relation for sense in clause.senses])
        if len(relations) < 2:
            return []
        known = self._weights.get
        rows = [
            row for name in sense_features(clause, head, phrases, heads) if (row := known(name))
        ]
        if not rows:
            return []
        odds = [exp(sum(column) / 1000) for column in zip(*rows, strict=True)]
        total = sum(odds)
        return [
            (relation, round(1000 * log(sum([odds[k] for k in kinds_of(relation)]) / total)))
            for relation in relations
        ]
