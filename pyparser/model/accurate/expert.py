"""The encoder at work. It reads one sentence at a time, so a batch cannot change a result."""

from __future__ import annotations

import json
from itertools import pairwise

import numpy as np

from pyparser.errors import SetupError
from pyparser.model.accurate import cache
from pyparser.model.accurate.base import WINDOW
from pyparser.model.accurate.pieces import END, START, Pieces
from pyparser.model.accurate.runtime import Function
from pyparser.model.context import ContextScorer
from pyparser.model.features import Integers
from pyparser.model.network import Floats
from pyparser.model.scores import Scorer, Scores, sentence_marks
from pyparser.model.weights import Weights
from pyparser.morphology.phrases import Phrase
from pyparser.tables.costs import Costs


class Expert:
    def __init__(self, adapter: Weights, source: str | None, costs: Costs) -> None:
        """`source` is a folder with the pretrained encoder, which is otherwise downloaded."""
        folder = cache.prepared(adapter.arrays, source)
        try:
            vocabulary = json.loads((folder / cache.PIECES).read_text("utf-8"))
            self._embeddings = np.load(folder / cache.EMBEDDINGS, mmap_mode="r")
            self._positions = np.load(folder / cache.POSITIONS)
            self._encode = Function(folder / cache.GRAPH)
        except Exception as error:  # ONNX Runtime's errors have no class in common
            raise SetupError(f"The encoder in {folder} does not load: {error}") from error
        self._pieces = Pieces(vocabulary)
        self._scorer = Scorer(adapter, costs)
        self.contexts = ContextScorer(adapter) if adapter.reads_documents else None

    def __call__(self, phrases: list[Phrase]) -> Scores:
        ids, spans = self._pieces.divide(phrases)
        states = self._read(ids)
        starts, ends = spans.T
        means = np.add.reduceat(states[:-1], starts) / (ends - starts).astype(np.float32)[:, None]
        words = 127 * np.hstack([states[starts], means, states[ends - 1]])
        return self._scorer([phrases], sentence_marks([phrases]), words)[0]

    def _read(self, ids: Integers) -> Floats:
        """The state of each piece. Too long a sentence is read in parts of equal length."""
        if len(ids) <= WINDOW:
            return self._encode(self._embeddings[ids] + self._positions[: len(ids)])
        cuts = np.linspace(0, len(ids), -(-len(ids) // (WINDOW - 2)) + 1).astype(int)
        parts = (np.array([START, *ids[start:end], END]) for start, end in pairwise(cuts))
        return np.concatenate([self._read(part)[1:-1] for part in parts])
