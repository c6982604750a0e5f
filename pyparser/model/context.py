"""Scores for what a sentence owes to the ones before it: omitted arguments, and relations.

The network reads each sentence alone, and leaves a *trace* of it. The layers here compare traces.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from pyparser.limits import REACH, WINDOW
from pyparser.model import outlines
from pyparser.model.labels import ARGUMENT_CASES, REFERENT_NAMES
from pyparser.model.network import ContextReader, Floats
from pyparser.model.outlines import Outline
from pyparser.model.scores import IMPOSSIBLE, Trace, log_softmax
from pyparser.model.weights import Weights

_Item = TypeVar("_Item")


class Context(NamedTuple):
    """Log probabilities for a sentence, each over its last axis."""

    #: By predicate and `ARGUMENT_CASES`, given that the sentence does not fill that case: each of
    #: `REFERENT_NAMES`, and then each noun of the window.
    referents: Floats
    #: By sentence of the window within `REACH`, and `ACROSS_NAMES`.
    across: Floats


class Traced(NamedTuple):
    outline: Outline
    trace: Trace


def with_windows(passage: Sequence[_Item]) -> list[Sequence[_Item]]:
    """Each of some neighbouring sentences, followed by its window."""
    return [passage[max(i - WINDOW, 0) : i + 1][::-1] for i in range(len(passage))]


class ContextScorer:
    def __init__(self, weights: Weights) -> None:
        self._reader = ContextReader(weights.current_arrays(IMPOSSIBLE))

    def __call__(self, sentences: Sequence[Sequence[Traced]]) -> list[Context]:
        """Each item is a sentence, followed by its window."""
        both = zip(self._referents(sentences), self._across(sentences), strict=True)
        return [Context(*own) for own in both]

    def _referents(self, sentences: Sequence[Sequence[Traced]]) -> list[Floats]:
        rows = [
            outlines.mention_features(own.outline, [earlier.outline for earlier in window])
            for own, *window in sentences
        ]
        predicates = np.array([len(own[0].outline.predicates) for own in sentences])
        mentions = np.array([len(own) for own in rows])
        queries = np.concatenate([own[0].trace.queries for own in sentences])
        named = len(REFERENT_NAMES)
        shape = len(queries), len(ARGUMENT_CASES), named + mentions.max()
        table = np.full(shape, IMPOSSIBLE, np.float32)
        if len(queries):
            before = np.stack([own[min(len(own) - 1, 1)].trace.summary for own in sentences])
            sizes = np.array([len(own) - 1 for own in sentences])
            scores = self._reader.read_referents(queries, before, sizes, predicates)
            table[..., :named] = scores.reshape(*shape[:2], named)
        if predicates @ mentions:
            keys = np.concatenate([earlier.trace.keys for own in sentences for earlier in own[1:]])
            ids = np.array([row for own in rows for row in own])
            pairs = outlines.mention_pairs(predicates, mentions)
            scores = self._reader.read_antecedents(queries, keys, ids, pairs)
            table[pairs.heads, :, named + pairs.features] = scores
        table, ends = log_softmax(table), np.cumsum(predicates).tolist()
        counts = zip(ends, predicates.tolist(), mentions.tolist(), strict=True)
        return [table[end - own : end, :, : named + nouns] for end, own, nouns in counts]

    def _across(self, sentences: Sequence[Sequence[Traced]]) -> list[Floats]:
        pairs = [(earlier, own[0]) for own in sentences for earlier in own[1 : 1 + REACH]]
        if not pairs:
            return [np.empty((0, 0), np.float32)] * len(sentences)
        rows = [
            outlines.across_features(own.outline, [earlier.outline for earlier in window])
            for own, *window in sentences
        ]
        left, right = (np.stack([pair[side].trace.summary for pair in pairs]) for side in (0, 1))
        ids = np.array([row for own in rows for row in own])
        table = log_softmax(self._reader.read_across(left, right, ids))
        ends = np.cumsum([len(own) for own in rows]).tolist()
        return [table[end - len(own) : end] for end, own in zip(ends, rows, strict=True)]
