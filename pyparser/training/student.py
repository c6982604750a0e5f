"""Training the small network, from nothing or from earlier weights."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache, partial

import numpy as np
import torch
from torch import Tensor, from_numpy
from torch.nn import functional

from pyparser.model import features
from pyparser.model.features import Integers
from pyparser.model.weights import Weights
from pyparser.tables.lexicon import Lexicon
from pyparser.training.fit import Trainer, Vocabulary
from pyparser.training.lessons import Lesson
from pyparser.training.loss import Encoded, batch_loss
from pyparser.training.model import Layout, Model

LEARNING_RATE = 3e-3
#: Dropout and weight decay: strong for a treebank alone, and light beside a teacher's sentences.
FEW_LESSONS, MANY_LESSONS = (0.38, 0.2), (0.2, 0.05)
#: The most features of tokens and of bunsetsu that are kept, which bounds the size of the file.
MOST_FEATURES = 36_000, 22_000
#: The weight of bunsetsu that no treebank gave. They keep new words from upsetting the chunking.
_OWN_TAGS = 0.3
_GOLD, _BEGINS, _COPULA = -3, -2, -1


class Student(Trainer):
    batch_size = 1500

    def __init__(
        self,
        lessons: Sequence[Lesson],
        lexicon: Lexicon,
        seed: int,
        start: Weights | None = None,
        grammar_features: bool = True,
    ) -> None:
        torch.manual_seed(seed)
        morphs = Counter(morph for lesson in lessons for morph in lesson.morphs)
        self._describe = cache(partial(features.token_features, lexicon=lexicon))
        token_counts: Counter[str] = Counter()
        for morph, count in morphs.items():
            token_counts.update(dict.fromkeys(self._describe(morph), count))
        rows = (features.phrase_features(p) for lesson in lessons for p in lesson.phrases)
        phrase_counts = Counter(feature for row in rows for feature in row)
        hidden = frozenset() if grammar_features else features.GRAMMAR_TEMPLATES
        self._tokens, self._phrases = (
            Vocabulary(
                counts, (f for f, n in counts.most_common(most) if n > 1 and f[0] not in hidden)
            )
            for counts, most in zip((token_counts, phrase_counts), MOST_FEATURES, strict=True)
        )
        trees = [lesson.is_gold for lesson in lessons if lesson.targets.links.any()]
        dropout, decay = MANY_LESSONS if len(trees) > 2 * sum(trees) else FEW_LESSONS
        recurrent = start is not None and start.is_recurrent
        self._model = Model(len(self._tokens.names), len(self._phrases.names), dropout, recurrent)
        if start:
            self._adopt(start)
        groups = [{"params": list(self._model.parameters()), "peak": LEARNING_RATE}]
        optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=decay, fused=True)
        super().__init__(self._model, optimizer)

    def _adopt(self, start: Weights) -> None:
        """A new feature starts with the embedding for unknown features, which it had before."""
        arrays = start.dequantized()
        for table, names, vocabulary in (
            ("token_embedding", start.token_features, self._tokens),
            ("phrase_embedding", start.phrase_features, self._phrases),
        ):
            rows = {name: i for i, name in enumerate(names)}
            arrays[table] = arrays[table][[rows.get(name, 0) for name in vocabulary.names]]
        self._model.adopt(arrays)

    def _inputs(self, lesson: Lesson) -> tuple[Integers, Integers, Integers]:
        """A row of its `words` has a token's features, and then three columns about its tags."""
        tags = np.zeros((len(lesson.morphs), 3), dtype=np.intp)
        tags[:, _GOLD], tags[:, _COPULA] = lesson.is_gold, lesson.copulas
        tags[[phrase.first for phrase in lesson.phrases], _BEGINS] = 1
        words = np.hstack([self._tokens.ids(map(self._describe, lesson.morphs)), tags])
        anchors = np.array([features.phrase_marks(phrase)[:3] for phrase in lesson.phrases])
        ids = self._phrases.ids(map(features.phrase_features, lesson.phrases))
        return words, anchors, ids

    def _loss(self, batch: Sequence[Encoded]) -> Tensor:
        sizes = [len(item.words) for item in batch]
        ids = self._tokens.thin([item.words[:, :_GOLD] for item in batch])
        states = self._model.read_tokens(ids, Layout.of(sizes))
        tags = from_numpy(np.concatenate([item.words[:, _GOLD:] for item in batch])).float()
        trust = _OWN_TAGS + (1 - _OWN_TAGS) * tags[:, :1]
        loss = functional.binary_cross_entropy_with_logits(
            self._model.tags(states), tags[:, _BEGINS:], trust, reduction="sum"
        )
        offsets = np.cumsum(sizes) - sizes
        anchors = np.concatenate([i.anchors + at for i, at in zip(batch, offsets, strict=True)])
        words = states.index_select(0, from_numpy(anchors.flatten())).view(len(anchors), -1)
        thinned = self._phrases.thin([item.ids for item in batch])
        return loss + batch_loss(self._model, batch, words, thinned)

    def weights(self) -> Weights:
        return Weights.quantize(self._tokens.names, self._phrases.names, self._model.arrays())
