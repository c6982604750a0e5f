"""What the network is told about a sentence and the ones before it.

A *window* has the sentences before one in its document, the nearest first.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from pyparser.limits import REACH
from pyparser.model.features import Integers, Pairs, is_topic
from pyparser.morphology.phrases import Phrase

#: How many values each column of `mention_features` takes, and of `across_features`.
MENTION_FEATURE_SIZES = (10, 12, 12)
ACROSS_FEATURE_SIZES = (6, 8)


class Outline(NamedTuple):
    """The bunsetsu of a sentence that hold its predicates, and those that hold its nouns."""

    predicates: list[int]
    nouns: list[int]
    #: For each noun, its lemma, and whether it is a topic.
    words: list[str]
    topics: list[bool]

    @classmethod
    def of(cls, phrases: Sequence[Phrase]) -> Outline:
        nouns = {i: p.noun.lemma for i, p in enumerate(phrases) if p.noun and not p.is_inner}
        predicates = [i for i, phrase in enumerate(phrases) if phrase.stem]
        topics = [is_topic(phrases[i]) for i in nouns]
        return cls(predicates, list(nouns), list(nouns.values()), topics)


def mention_features(outline: Outline, window: Sequence[Outline]) -> list[tuple[int, int, int]]:
    """For each noun of the window: how far back it is, how many topics have come since, and where
    else its word stands."""
    counts = Counter([word for earlier in window for word in earlier.words])
    here, has_topic = set(outline.words), any(outline.topics)
    nearer: set[str] = set()
    rows, since = [], 0
    for distance, earlier in enumerate(window):
        place = distance * 2 + (distance == len(window) - 1)
        setting = 10 + min(since, 2) * 4 + has_topic * 2
        for word, topic in zip(earlier.words, earlier.topics, strict=True):
            echo = (min(counts[word], 3) - 1) * 4 + (word in here) * 2 + (word in nearer)
            rows.append((place, setting + topic, 22 + echo))
        nearer.update(earlier.words)
        since += any(earlier.topics)
    return rows


def across_features(outline: Outline, window: Sequence[Outline]) -> list[tuple[int, int]]:
    """For each sentence within `REACH`: how far back it is, and how many nouns the two share."""
    here = set(outline.words)
    topics = {word for word, topic in zip(outline.words, outline.topics, strict=True) if topic}
    rows = []
    for distance, earlier in enumerate(window[:REACH]):
        shared = here.intersection(earlier.words)
        place = distance * 2 + (distance == len(window) - 1)
        rows.append((place, 6 + min(len(shared), 3) * 2 + (not topics.isdisjoint(shared))))
    return rows


def mention_pairs(predicates: Integers, mentions: Integers) -> Pairs:
    """Each predicate, as the head, with each noun of its window, numbered through a whole batch.

    The arguments have a count for each sentence. The feature is the noun's place in its window.
    """
    sizes = np.repeat(mentions, predicates)
    heads = np.repeat(np.arange(len(sizes)), sizes)
    places = np.arange(len(heads)) - np.repeat(np.cumsum(sizes) - sizes, sizes)
    firsts = np.repeat(np.cumsum(mentions) - mentions, predicates)
    return Pairs(firsts[heads] + places, heads, places)
