"""Lessons from plain text: the sentences that have most to teach, and a teacher's targets."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import numpy as np

from pyparser.model import features
from pyparser.model.accurate.cascade import confidences
from pyparser.model.labels import ACROSS_NAMES, SENSE_NAMES
from pyparser.model.outlines import Outline
from pyparser.model.ranker import Ranker
from pyparser.model.scores import Scores
from pyparser.morphology.phrases import Phrase
from pyparser.training.lessons import Lesson, Targets
from pyparser.training.reading import Opinion, read_all

#: A lone sentence with more characters than this is not given to the teacher.
LONGEST = 120
#: One sentence is chosen out of this many.
CHOICE = 3
#: The weight of a teacher's sense or voice, where a label's weight is 1.
_TAUGHT_MEANING = 0.6
_BATCH = 150


def doubt(text: str, phrases: Sequence[Phrase], scores: Scores) -> float:
    """How many errors the small network expects to make, for the time that the sentence takes.

    The link of a clause counts three times, and the relation that a phrase states twice.
    """
    errors = sum(1 - own for own in confidences(phrases, scores))
    ends = [phrase.end for phrase in phrases[:-2] if phrase.connective]
    errors += 2 * float((1 - np.exp(scores.links[ends].max(axis=1))).sum())
    if len(scores.stated):
        errors += 2 * float(
            (1 - np.exp(scores.stated[Outline.of(phrases).nouns].max(axis=1))).sum()
        )
    return errors / (len(text) + 15)


def _doubts(ranker: Ranker, texts: Sequence[str]) -> Iterator[tuple[str, float]]:
    reads = read_all(ranker, texts)
    while batch := list(islice(reads, _BATCH)):
        scores = ranker.score([chunked for _, _, chunked in batch])
        for (i, lesson, _), own in zip(batch, scores, strict=True):
            yield texts[i], doubt(texts[i], lesson.phrases, own)


def choose(ranker: Ranker, files: Iterable[Iterable[str]], count: int, seed: int) -> list[str]:
    """At most `count` sentences. A file's share grows as the square root of its size."""
    chance = random.Random(seed)
    pools = [sorted({t for t in lines if t.strip() and len(t) <= LONGEST}) for lines in files]
    pools.sort(key=len)
    chosen: list[str] = []
    for number, pool in enumerate(pools):
        if pool:
            share = len(pool) ** 0.5 / sum(len(other) ** 0.5 for other in pools[number:])
            wanted = round(share * (count - len(chosen)))
            doubts = dict(_doubts(ranker, chance.sample(pool, min(len(pool), CHOICE * wanted))))
            chosen += sorted(doubts, key=lambda text: -doubts[text])[:wanted]
    chance.shuffle(chosen)
    return chosen


def taught_targets(lesson: Lesson, teacher: Opinion) -> Targets:
    """The lesson's own targets, and the teacher's wherever those say nothing."""
    targets = Targets(*(array.copy() for array in lesson.targets))
    phrases, (scores, context) = lesson.phrases, teacher
    n, predicates = len(phrases), Outline.of(phrases).predicates
    if not targets.links.any():
        dependents, heads = np.triu_indices(n, 1)
        targets.links[:] = np.exp(scores.links[dependents, heads - dependents])
        for i, distance in enumerate(scores.links[:-1].argmax(axis=1)):
            targets.roles[i] = np.exp(scores.roles[features.pair_number(n, i, i + distance)])
    _teach_meanings(targets, phrases, scores)
    if len(scores.stated) and not targets.stated.any():
        targets.stated[:] = np.exp(scores.stated)
    if len(scores.arguments):
        inside, outside = (
            table.reshape(len(predicates), -1, table.shape[1]).transpose(0, 2, 1)
            for table in (targets.arguments, targets.referents)
        )
        is_open = ~inside.any(axis=2)
        inside[is_open] = np.exp(scores.arguments)[is_open]
        if context:
            # A referent counts as far as the case is empty, or has a pronoun.
            wanting = np.eye(n)[predicates] + [
                bool(p.noun and "pronoun" in p.noun.traits) for p in phrases
            ]
            weights = (inside * wanting.clip(max=1)[:, None]).sum(axis=2, keepdims=True)
            is_open = ~outside.any(axis=2)
            outside[is_open] = (weights * np.exp(context.referents))[is_open]
    if context and len(targets.across) and not targets.across.any():
        targets.across[:, : len(ACROSS_NAMES)] = np.exp(context.across)
    return targets


def _teach_meanings(targets: Targets, phrases: list[Phrase], scores: Scores) -> None:
    """A teacher's senses and voices. A label that only rules some senses out stays too."""
    predicates, named = Outline.of(phrases).predicates, len(SENSE_NAMES)
    for i, senses, voices in zip(predicates, scores.senses, scores.voices, strict=False):
        if phrases[i].connective and not targets.senses[i, :named].any():
            targets.senses[i, :named] = _TAUGHT_MEANING * np.exp(senses)
        if features.has_open_voice(phrases[i]) and not targets.voices[i].any():
            targets.voices[i] = _TAUGHT_MEANING * np.exp(voices)
