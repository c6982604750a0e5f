"""Training the accurate model: the encoder's adapter, and the scoring layers above it."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor, nn

from pyparser.model import features
from pyparser.model.accurate.base import WIDTH
from pyparser.model.accurate.pieces import Pieces
from pyparser.model.accurate.source import open_encoder
from pyparser.model.features import Integers
from pyparser.model.weights import Weights
from pyparser.training.encoder import Encoder
from pyparser.training.fit import Trainer, Vocabulary
from pyparser.training.lessons import Lesson
from pyparser.training.loss import Encoded, batch_loss
from pyparser.training.model import Scorer, Shape

SHAPE = Shape(phrase=384, state=128, layers=1, pair=256, argument=128, meaning=256, factors=32)
DROPOUT = 0.1
ADAPTER_RATE, SCORER_RATE, EMBEDDING_RATE = 7e-4, 1e-3, 5e-3
#: The encoder's states are shrunk by this, so that the first steps do not saturate the layer above.
_SHRINK = 0.4
_LEAST_SEEN = 10
_SAMPLE = 60


class Teacher(Trainer):
    batch_size = 450

    def __init__(
        self, lessons: Sequence[Lesson], source: str | None, seed: int, threads: int = 1
    ) -> None:
        """`source` is a folder with the pretrained encoder, which is otherwise downloaded."""
        torch.manual_seed(seed)
        rows = (features.phrase_features(p) for lesson in lessons for p in lesson.phrases)
        counts = Counter(feature for row in rows for feature in row)
        self._features = Vocabulary(counts, (f for f in counts if counts[f] >= _LEAST_SEEN))
        base, vocabulary = open_encoder(source)
        self._pieces = Pieces(vocabulary)
        chosen = random.Random(seed).choices(lessons, k=_SAMPLE)
        sample = [self._pieces.divide(lesson.phrases)[0] for lesson in chosen]
        self._encoder = Encoder(base, vocabulary, sample, threads)
        self._scorer = scorer = Scorer(3 * WIDTH, len(self._features.names), SHAPE, DROPOUT)
        named = dict(scorer.named_parameters())
        tables = [named.pop(name) for name in list(named) if "embedding" in name]
        groups = [
            {"params": [p for p in self._encoder.parameters() if p.numel()], "peak": ADAPTER_RATE},
            {"params": list(named.values()), "peak": SCORER_RATE},
            {"params": tables, "peak": EMBEDDING_RATE},
        ]
        for parameter in self._encoder.parameters():
            parameter.requires_grad_(parameter.numel() > 0)
        optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.02, fused=True)
        super().__init__(nn.ModuleList([self._encoder, scorer]), optimizer)

    def _inputs(self, lesson: Lesson) -> tuple[Integers, Integers, Integers]:
        ids = self._features.ids(map(features.phrase_features, lesson.phrases))
        return *self._pieces.divide(lesson.phrases), ids

    def _loss(self, batch: Sequence[Encoded]) -> Tensor:
        states = _SHRINK * self._encoder([item.words for item in batch])
        offsets = np.cumsum([0] + [len(item.words) for item in batch[:-1]])
        spans = np.concatenate([item.anchors + at for item, at in zip(batch, offsets, strict=True)])
        starts, ends = torch.from_numpy(spans).T
        totals = states.cumsum(0)
        means = (totals[ends - 1] - totals[starts - 1]) / (ends - starts)[:, None]
        words = torch.cat([states[starts], means, states[ends - 1]], 1)
        return batch_loss(self._scorer, batch, words, self._features.thin([i.ids for i in batch]))

    def weights(self) -> Weights:
        arrays = self._scorer.arrays()
        arrays["phrase_input"] *= _SHRINK
        weights = Weights.quantize([], self._features.names, arrays)
        weights.arrays.update(self._encoder.arrays())
        return weights
