"""When the encoder is consulted, and how its opinion and the small network's become one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from pyparser.model.features import has_open_voice
from pyparser.model.labels import SENSE_NAMES
from pyparser.model.scores import Scores, log_softmax
from pyparser.morphology.phrases import Phrase

#: What multiplies the small network's log probabilities and the encoder's, before calibration.
PLAIN_MIXTURE = (1 / 3, 2 / 3)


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


def mix(small: Scores, large: Scores, mixture: Mapping[str, Sequence[float]]) -> Scores:
    """A weighted product of the two. What the small network has not scored is the encoder's."""
    fields = []
    for name, ours, theirs in zip(Scores._fields, small, large, strict=True):
        own, other = mixture.get(name, PLAIN_MIXTURE)
        fields.append(log_softmax(own * ours + other * theirs) if len(ours) else theirs)
    return Scores(*fields)


class Cascade:
    def __init__(
        self,
        expert: Callable[[list[Phrase]], Scores],
        mixture: Mapping[str, Sequence[float]],
        threshold: float,
    ) -> None:
        self._expert, self._mixture, self._threshold = expert, mixture, threshold

    def __call__(self, phrases: list[Phrase], scores: Scores) -> Scores:
        if self._threshold == 1 or min(confidences(phrases, scores), default=1) < self._threshold:
            return mix(scores, self._expert(phrases), self._mixture)
        return scores
