"""What a network is taught about a sentence, whether by a treebank, by labels or by a teacher.

Every target is a distribution, and one that is all zeros teaches nothing. So gold trees, a few
labelled clauses and a teacher's doubts go through one loss.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from pyparser.limits import REACH
from pyparser.model import features
from pyparser.model.labels import (
    ACROSS_NAMES,
    ARGUMENT_CASES,
    LOGICAL,
    REFERENT_NAMES,
    ROLE_NAMES,
    SENSE_NAMES,
    STATED_NAMES,
    VOICE_NAMES,
)
from pyparser.model.network import Floats
from pyparser.model.outlines import Outline
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph, Tokens
from pyparser.training.examples import Example

#: The crowd's labels that cover several of our senses, each with those senses.
CROWD_SENSES = {
    "none": tuple(name for name in SENSE_NAMES if name not in LOGICAL),
    "concession": ("concession", "adversative"),
    "contrast": ("contrast", "adversative"),
}
#: The senses of a clause that states none of `LOGICAL`.
UNSTATED = tuple(name for name in CROWD_SENSES["none"] if name != "adversative")
#: What a column of `Targets.senses` stands for: any one of these senses.
SENSE_SETS = (*[(name,) for name in SENSE_NAMES], *CROWD_SENSES.values(), UNSTATED)
#: The same for `Targets.across`.
ACROSS_SETS = (
    *[(name,) for name in ACROSS_NAMES],
    *[(f"forward {name}", f"backward {name}") for name in LOGICAL],
)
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
    #: For each bunsetsu, a share for each of `STATED_NAMES`.
    stated: Floats
    #: For each predicate and each of its options in `Context.referents`, a share for each of
    #: `ARGUMENT_CASES`. If several options have 1, any one of them is right.
    referents: Floats
    #: For each sentence of the window within `REACH`, a share for each of `ACROSS_SETS`.
    across: Floats


class Lesson(NamedTuple):
    morphs: list[Morph]
    copulas: list[bool]
    phrases: list[Phrase]
    targets: Targets
    #: Whether the bunsetsu are a treebank's, and not the network's own.
    is_gold: bool
    #: The offset at which each bunsetsu starts.
    starts: list[int]

    @classmethod
    def blank(cls, tokens: Tokens, copulas: list[bool], phrases: list[Phrase]) -> Lesson:
        starts = [tokens.starts[phrase.first] for phrase in phrases]
        return cls(tokens.morphs, copulas, phrases, blank_targets(phrases), False, starts)

    def phrase_at(self, offset: int) -> int:
        """The bunsetsu that holds a character."""
        return max(bisect_right(self.starts, offset) - 1, 0)

    def owner(self, offset: int) -> int:
        """The predicate or the noun that a character belongs to: 増やす for ため in 増やす|ため."""
        at = self.phrase_at(offset)
        while at and self.phrases[at].is_inner:
            at -= 1
        return at

    def clause_at(self, offset: int) -> int | None:
        """The predicate whose connective holds a character."""
        at = self.phrase_at(offset)
        return next(
            (i for i, p in enumerate(self.phrases) if p.connective and i <= at <= p.end), None
        )


#: Neighbouring sentences of a document, which are learned in one batch. A lone sentence is one too.
Passage = list[Lesson]


def blank_targets(phrases: list[Phrase], window: Sequence[list[Phrase]] = ()) -> Targets:
    n, predicates = len(phrases), sum(phrase.stem is not None for phrase in phrases)
    options = len(REFERENT_NAMES) + sum(len(Outline.of(earlier).nouns) for earlier in window)
    shapes = (
        (n * (n - 1) // 2,),
        (n, len(ROLE_NAMES)),
        (n, 2),
        (n * predicates, len(ARGUMENT_CASES)),
        (n, len(SENSE_SETS)),
        (n, len(VOICE_NAMES)),
        (n, len(STATED_NAMES)),
        (predicates * options, len(ARGUMENT_CASES)),
        (min(len(window), REACH), len(ACROSS_SETS)),
    )
    return Targets(*(np.zeros(shape, np.float32) for shape in shapes))


def gold_lesson(example: Example, votes: Mapping[int, Mapping[str, int]]) -> Lesson:
    """`votes` are the crowd's on this sentence, as `Voted` has them."""
    phrases, n = example.phrases, len(example.phrases)
    lesson = Lesson.blank(example.tokens, example.copulas, phrases)._replace(is_gold=True)
    targets = lesson.targets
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
        at = lesson.clause_at(offset)
        if at is not None and 2 * counts[kind] > sum(counts.values()):
            senses = CROWD_SENSES.get(kind, ("cause" if kind == "evidence" else kind,))
            if senses in SENSE_SETS:
                weight = _UNRELATED_WEIGHT if kind == "none" else 1
                targets.senses[at, SENSE_SETS.index(senses)] = weight
    return lesson
