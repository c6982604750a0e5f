"""Sentences and documents as blank lessons, divided into bunsetsu by a small network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from pyparser.limits import MAX_BUNSETSU, MAX_CHARACTERS
from pyparser.model.context import Context, ContextScorer, Traced, with_windows
from pyparser.model.outlines import Outline
from pyparser.model.ranker import Chunked, Ranker
from pyparser.model.scores import Scores
from pyparser.morphology.tokens import tokenize
from pyparser.training.lessons import Lesson, Passage

_BATCH = 150


class Opinion(NamedTuple):
    """What a model makes of a lesson. Older weights have no `context`."""

    scores: Scores
    context: Context | None


def read_all(ranker: Ranker, texts: Sequence[str]) -> Iterator[tuple[int, Lesson, Chunked]]:
    """Each text by its number, less any that is empty or too long."""
    for at in range(0, len(texts), _BATCH):
        batch = enumerate(texts[at : at + _BATCH], at)
        within = ranker.user_words.within
        every = {i: tokenize(t, words=within(t)) for i, t in batch if len(t) <= MAX_CHARACTERS}
        tokens = {i: own for i, own in every.items() if own.morphs}
        chunked = ranker.chunk(list(tokens.values())) if tokens else []
        for (i, own), found in zip(tokens.items(), chunked, strict=True):
            if len(found.phrases) <= MAX_BUNSETSU:
                copulas = [odds > 0 for odds in found.copula_odds]
                yield i, Lesson.blank(own, copulas, found.phrases), found


def read_documents(
    ranker: Ranker, documents: Sequence[Sequence[str]]
) -> list[list[tuple[int, Lesson]]]:
    """For each document, its lessons with the numbers of their sentences."""
    places = [(d, n) for d, sentences in enumerate(documents) for n in range(len(sentences))]
    found: list[list[tuple[int, Lesson]]] = [[] for _ in documents]
    for i, lesson, _ in read_all(ranker, [text for own in documents for text in own]):
        found[places[i][0]].append((places[i][1], lesson))
    return found


def score_lessons(ranker: Ranker, lessons: Sequence[Lesson]) -> Iterator[Scores]:
    """The small network's scores for the lessons' own bunsetsu."""
    for at in range(0, len(lessons), _BATCH):
        batch = lessons[at : at + _BATCH]
        states, _ = ranker.read_tokens([lesson.morphs for lesson in batch])
        parts = np.split(states, np.cumsum([len(lesson.morphs) for lesson in batch])[:-1])
        pairs = zip(batch, parts, strict=True)
        yield from ranker.score([Chunked(own.phrases, part, ()) for own, part in pairs])


def opinions(
    passages: Sequence[Passage], scores: Iterator[Scores], scorer: ContextScorer | None
) -> Iterator[Opinion]:
    """`scores` are one model's for all the lessons, and `scorer` is that model's too."""
    for passage in passages:
        own = [next(scores) for _ in passage]
        traced = [
            Traced(Outline.of(lesson.phrases), found.trace)
            for lesson, found in zip(passage, own, strict=True)
            if found.trace
        ]
        yield from map(Opinion, own, scorer(with_windows(traced)) if scorer else [None] * len(own))


def small_opinions(ranker: Ranker, passages: Sequence[Passage]) -> Iterator[Opinion]:
    lessons = [lesson for passage in passages for lesson in passage]
    return opinions(passages, score_lessons(ranker, lessons), ranker.contexts)
