"""When the encoder is consulted, and how its opinion and the small network's become one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from pyparser.model.context import Context, Traced
from pyparser.model.features import has_open_voice
from pyparser.model.labels import SENSE_NAMES
from pyparser.model.outlines import Outline
from pyparser.model.ranker import Scored
from pyparser.model.scores import KINDS, Scores, log_softmax
from pyparser.morphology.phrases import Phrase

if TYPE_CHECKING:  # it needs the extra `accurate`
    from pyparser.model.accurate.expert import Expert

#: What multiplies the small network's log probabilities and the encoder's, before calibration.
PLAIN_MIXTURE = (1 / 3, 2 / 3)
#: For each kind of score, the same two factors.
Mixture = Mapping[str, Sequence[float]]


def confidences(phrases: Sequence[Phrase], scores: Scores) -> Iterator[float]:
    """The probability of the best choice for each link, each open sense and each open voice."""
    yield from np.exp(scores.links[:-2].max(axis=1)).tolist()
    predicates = [phrase for phrase in phrases if phrase.stem]
    for row, phrase in enumerate(predicates):
        senses = phrase.connective.senses if phrase.connective else ()
        columns = sorted({SENSE_NAMES.index(sense.relation) for sense in senses})
        is_read = row < len(scores.senses)
        if len(columns) > 1:
            yield float(np.exp(log_softmax(scores.senses[row, columns]).max())) if is_read else 0.0
        if has_open_voice(phrase):
            yield float(np.exp(scores.voices[row].max())) if is_read else 0.0


def mix(small: Scores, large: Scores, mixture: Mixture) -> Scores:
    """The weighted product of the two, with both their traces."""
    return small._replace(second_trace=large.trace, **_products(KINDS, small, large, mixture))


def mix_contexts(small: Context, large: Context, mixture: Mixture) -> Context:
    return Context(**_products(Context._fields, small, large, mixture))


def _products(
    kinds: Sequence[str], small: object, large: object, mixture: Mixture
) -> dict[str, Any]:
    """What only one of the models has scored stays as it is."""
    found = {}
    for kind in kinds:
        ours, theirs = getattr(small, kind), getattr(large, kind)
        own, other = mixture.get(kind, PLAIN_MIXTURE)
        if len(ours) and len(theirs):
            found[kind] = log_softmax(own * ours + other * theirs)
        else:
            found[kind] = ours if len(ours) else theirs
    return found


def context_confidences(
    phrases: Sequence[Phrase], scores: Scores, context: Context
) -> Iterator[float]:
    """The probability of the best choice for each omitted argument, and for the sentence before."""
    for row, i in enumerate(Outline.of(phrases).predicates):
        is_omitted = scores.arguments[row].argmax(axis=1) == i
        yield from np.exp(context.referents[row, is_omitted].max(axis=1)).tolist()
    yield from [float(np.exp(row.max())) for row in context.across[:1]]


class Cascade:
    def __init__(self, expert: Expert, mixture: Mixture, threshold: float) -> None:
        self._expert, self._mixture, self._threshold = expert, mixture, threshold

    def _is_unsure(self, confidences: Iterator[float]) -> bool:
        return self._threshold == 1 or min(confidences, default=1) < self._threshold

    def __call__(self, phrases: list[Phrase], scores: Scores) -> Scores:
        if self._is_unsure(confidences(phrases, scores)):
            return mix(scores, self._expert(phrases), self._mixture)
        return scores

    def revise_context(self, window: Sequence[Scored], context: Context) -> Context:
        """The encoder reads a sentence and its window if the small network is unsure of it."""
        scorer, own = self._expert.contexts, window[0]
        if scorer and self._is_unsure(context_confidences(own.phrases, own.scores, context)):
            second = scorer([list(map(self._traced, window))])[0]
            return mix_contexts(context, second, self._mixture)
        return context

    def _traced(self, sentence: Scored) -> Traced:
        trace = sentence.scores.second_trace or self._expert(sentence.phrases).trace
        assert trace is not None
        sentence.scores = sentence.scores._replace(second_trace=trace)
        return Traced(sentence.outline, trace)
