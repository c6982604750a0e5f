"""What a network is taught about a sentence, whether by a treebank, by labels or by a teacher.

Every target is a distribution, and one that is all zeros teaches nothing. So gold trees, a few
labelled clauses and a teacher's doubts go through one loss.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from pyparser.model import features
from pyparser.model.labels import ARGUMENT_CASES, ROLE_NAMES, SENSE_NAMES, VOICE_NAMES
from pyparser.model.network import Floats
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph, Tokens
from pyparser.training.examples import Example

_LOGICAL = ("cause", "purpose", "condition", "concession", "contrast")
#: The crowd's labels that cover several of our senses, each with those senses.
CROWD_SENSES = {
    "none": tuple(name for name in SENSE_NAMES if name not in _LOGICAL),
    "concession": ("concession", "adversative"),
    "contrast": ("contrast", "adversative"),
}
#: What a column of `Targets.senses` stands for: any one of these senses.
SENSE_SETS = (*[(name,) for name in SENSE_NAMES], *CROWD_SENSES.values())
#: Voters answer "no relation" for most pairs of clauses, even for some that have a relation.
_UNRELATED_WEIGHT = 0.3


class Targets(NamedTuple):
    #: For each of `features.pairs`.
    links: Floats
    #: For each bunsetsu, about its likeliest link: a share for each of `ROLE_NAMES`; and whether
    #: it joins conjuncts, as the shares of no and yes.
    roles: Floats
    conjuncts: Floats
    #: For each of `features.argument_pairs`, a share for each of `ARGUMENT_CASES`.
    arguments: Floats
    #: For each bunsetsu, a share for each of `SENSE_SETS`, and for each of `VOICE_NAMES`.
    senses: Floats
    voices: Floats


class Lesson(NamedTuple):
    morphs: list[Morph]
    copulas: list[bool]
    phrases: list[Phrase]
    targets: Targets
    #: Whether the bunsetsu are a treebank's, and not the network's own.
    is_gold: bool


def blank_targets(phrases: list[Phrase]) -> Targets:
    n, predicates = len(phrases), sum(phrase.stem is not None for phrase in phrases)
    shapes = (
        (n * (n - 1) // 2,),
        (n, len(ROLE_NAMES)),
        (n, 2),
        (n * predicates, len(ARGUMENT_CASES)),
        (n, len(SENSE_SETS)),
        (n, len(VOICE_NAMES)),
    )
    return Targets(*(np.zeros(shape, np.float32) for shape in shapes))


def gold_lesson(example: Example, votes: Mapping[int, Mapping[str, int]]) -> Lesson:
    """`votes` are the crowd's on this sentence, as `Voted` has them."""
    phrases, n = example.phrases, len(example.phrases)
    targets = blank_targets(phrases)
    for i, head in enumerate(example.heads[:-1]):
        targets.links[features.pair_number(n, i, head)] = 1
        roles = example.roles[i] or {"none"}
        targets.roles[i] = [(name in roles) / len(roles) for name in ROLE_NAMES]
        targets.conjuncts[i, int(example.conjuncts[i])] = 1
    predicates = [i for i, phrase in enumerate(phrases) if phrase.stem]
    table = targets.arguments.reshape(len(predicates), n, len(ARGUMENT_CASES))
    for row, predicate in zip(table, predicates, strict=True):
        for owner, role, noun in example.arguments:
            if owner == predicate and (case := role.removesuffix("2")) in ARGUMENT_CASES:
                row[noun, ARGUMENT_CASES.index(case)] = 1
        row[predicate] = ~row.any(axis=0)
        row /= row.sum(axis=0)
    for offset, counts in votes.items():
        kind = max(counts, key=lambda name: counts[name])
        at = clause_at(example.tokens, phrases, offset)
        if at is not None and 2 * counts[kind] > sum(counts.values()):
            senses = CROWD_SENSES.get(kind, ("cause" if kind == "evidence" else kind,))
            if senses in SENSE_SETS:
                weight = _UNRELATED_WEIGHT if kind == "none" else 1
                targets.senses[at, SENSE_SETS.index(senses)] = weight
    return Lesson(example.tokens.morphs, example.copulas, phrases, targets, True)


def phrase_at(tokens: Tokens, phrases: list[Phrase], offset: int) -> int:
    """The bunsetsu that holds a character."""
    return max(sum(tokens.starts[phrase.first] <= offset for phrase in phrases) - 1, 0)


def clause_at(tokens: Tokens, phrases: list[Phrase], offset: int) -> int | None:
    """The predicate whose connective holds a character."""
    at = phrase_at(tokens, phrases, offset)
    return next((i for i, p in enumerate(phrases) if p.connective and i <= at <= p.end), None)
