"""Lessons from plain text: choosing the sentences that have most to teach, and scoring them."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from pyparser.limits import MAX_BUNSETSU
from pyparser.model import features
from pyparser.model.accurate.cascade import confidences
from pyparser.model.labels import SENSE_NAMES
from pyparser.model.ranker import Chunked, Ranker
from pyparser.model.scores import Scores
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Tokens, tokenize
from pyparser.training.labels import Label, apply_labels
from pyparser.training.lessons import Lesson, Targets, blank_targets

#: A sentence with more characters than this is not given to the teacher.
LONGEST = 120
#: One sentence is chosen out of this many.
CHOICE = 3
#: The weight of a teacher's sense or voice, where a label's weight is 1.
_TAUGHT_MEANING = 0.6
_BATCH = 150


class Read(NamedTuple):
    """A sentence as the small network reads it."""

    text: str
    tokens: Tokens
    phrases: list[Phrase]
    copulas: list[bool]
    scores: Scores

    def lesson(self, targets: Targets, labels: Mapping[str, Sequence[Label]]) -> Lesson:
        apply_labels(targets, self.tokens, self.phrases, labels.get(self.text, ()))
        return Lesson(self.tokens.morphs, self.copulas, self.phrases, targets, False)


def read_all(ranker: Ranker, texts: Sequence[str]) -> Iterator[Read]:
    """Read the texts, leaving out any that is empty or too long."""
    for at in range(0, len(texts), _BATCH):
        every = {t: tokenize(t, words=ranker.user_words.within(t)) for t in texts[at : at + _BATCH]}
        tokens = {text: own for text, own in every.items() if own.morphs}
        found = zip(tokens, ranker.chunk(list(tokens.values())) if tokens else [], strict=True)
        chunked: dict[str, Chunked] = {t: c for t, c in found if len(c.phrases) <= MAX_BUNSETSU}
        scores = ranker.score(list(chunked.values())) if chunked else []
        for (text, own), scored in zip(chunked.items(), scores, strict=True):
            copulas = [odds > 0 for odds in own.copula_odds]
            yield Read(text, tokens[text], own.phrases, copulas, scored)


def doubt(read: Read) -> float:
    """How many errors the small network expects to make, for the time that the sentence takes.

    The link of a clause counts three times.
    """
    errors = sum(1 - own for own in confidences(read.phrases, read.scores))
    ends = [phrase.end for phrase in read.phrases[:-2] if phrase.connective]
    errors += 2 * float((1 - np.exp(read.scores.links[ends].max(axis=1))).sum())
    return errors / (len(read.text) + 15)


def choose(ranker: Ranker, files: Iterable[list[str]], count: int, seed: int) -> list[str]:
    """At most `count` sentences. A file's share grows as the square root of its size."""
    chance = random.Random(seed)
    pools = [sorted({t for t in lines if t.strip() and len(t) <= LONGEST}) for lines in files]
    pools.sort(key=len)
    chosen: list[str] = []
    for number, pool in enumerate(pools):
        if pool:
            share = len(pool) ** 0.5 / sum(len(other) ** 0.5 for other in pools[number:])
            wanted = round(share * (count - len(chosen)))
            drawn = chance.sample(pool, min(len(pool), CHOICE * wanted))
            doubts = {read.text: doubt(read) for read in read_all(ranker, drawn)}
            chosen += sorted(doubts, key=lambda text: -doubts[text])[:wanted]
    chance.shuffle(chosen)
    return chosen


def taught_targets(phrases: list[Phrase], scores: Scores) -> Targets:
    """A teacher's scores as targets."""
    targets, n = blank_targets(phrases), len(phrases)
    dependents, heads = np.triu_indices(n, 1)
    targets.links[:] = np.exp(scores.links[dependents, heads - dependents])
    for i, distance in enumerate(scores.links[:-1].argmax(axis=1)):
        targets.roles[i] = np.exp(scores.roles[features.pair_number(n, i, i + distance)])
    if len(scores.arguments):
        targets.arguments[:] = np.concatenate(np.exp(scores.arguments).transpose(0, 2, 1))
    teach_meanings(targets, phrases, scores)
    return targets


def teach_meanings(targets: Targets, phrases: list[Phrase], scores: Scores) -> None:
    """Give a teacher's senses and voices to the predicates of which `targets` says nothing."""
    predicates = [i for i, phrase in enumerate(phrases) if phrase.stem]
    for i, senses, voices in zip(predicates, scores.senses, scores.voices, strict=False):
        if phrases[i].connective and not targets.senses[i].any():
            targets.senses[i, : len(SENSE_NAMES)] = _TAUGHT_MEANING * np.exp(senses)
        if features.has_open_voice(phrases[i]) and not targets.voices[i].any():
            targets.voices[i] = _TAUGHT_MEANING * np.exp(voices)


def score_lessons(ranker: Ranker, lessons: Sequence[Lesson]) -> Iterator[Scores]:
    """The small network's scores for the lessons' own bunsetsu."""
    for at in range(0, len(lessons), _BATCH):
        batch = lessons[at : at + _BATCH]
        states, _ = ranker.read_tokens([lesson.morphs for lesson in batch])
        parts = np.split(states, np.cumsum([len(lesson.morphs) for lesson in batch])[:-1])
        pairs = zip(batch, parts, strict=True)
        yield from ranker.score([Chunked(own.phrases, part, ()) for own, part in pairs])
