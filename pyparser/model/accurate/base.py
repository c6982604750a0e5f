"""The weights of the pretrained encoder, and the 8-bit form in which they are multiplied.

The encoder's activations have a few columns, and a few rows, far larger than the rest, and plain
8-bit arithmetic loses the rest. So each column is first centred and evened out, by figures that
the adapter holds, and each row is scaled on its own. The adapter is trained through the same
arithmetic, and so makes up for what is still lost.
"""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from safetensors import safe_open

from pyparser.model.network import Floats

WIDTH, HEADS = 768, 12
EPSILON = 1e-5
#: How many pieces the encoder reads at once, and the row of the first position.
WINDOW, _FIRST_POSITION = 512, 2
#: The linear layers of a block, each with those of the checkpoint that it joins.
LINEARS = {
    "attend": ("attention.self.query", "attention.self.key", "attention.self.value"),
    "mix": ("attention.output.dense",),
    "expand": ("intermediate.dense",),
    "reduce": ("output.dense",),
}
_NORMS = {"mix": "attention.output.LayerNorm", "reduce": "output.LayerNorm"}
#: Weights keep to 7 bits, since AVX2 adds two products in 16 bits.
_STEPS = 63


class Affine(NamedTuple):
    weight: Floats
    bias: Floats


class Base:
    """A `model.safetensors` of XLM-RoBERTa, read a part at a time."""

    def __init__(self, path: Path) -> None:
        self._file = safe_open(path, "numpy")
        names = self._file.keys()
        self._prefix = "roberta." if any(name.startswith("roberta.") for name in names) else ""

    def _get(self, name: str) -> Floats:
        return np.asarray(self._file.get_tensor(self._prefix + name), np.float32)

    def _affine(self, name: str) -> Affine:
        return Affine(self._get(f"{name}.weight"), self._get(f"{name}.bias"))

    def embeddings(self, rows: list[int]) -> NDArray[np.float16]:
        """These rows of the table of pieces, which is too large to read whole."""
        table = self._file.get_slice(f"{self._prefix}embeddings.word_embeddings.weight")
        wanted, size, step = np.array(rows), table.get_shape()[0], 10_000
        found = np.zeros((len(rows), WIDTH), np.float16)
        for start in range(0, size, step):
            here = (wanted >= start) & (wanted < start + step)
            found[here] = table[start : min(start + step, size)][wanted[here] - start]
        return found

    def positions(self) -> Floats:
        table = self._get("embeddings.position_embeddings.weight")[_FIRST_POSITION:]
        return table + self._get("embeddings.token_type_embeddings.weight")[:1]

    def first_norm(self) -> Affine:
        return self._affine("embeddings.LayerNorm")

    def norm(self, block: int, after: str) -> Affine:
        return self._affine(f"encoder.layer.{block}.{_NORMS[after]}")

    def linear(self, block: int, name: str) -> Affine:
        """Its weight has a row for each input."""
        parts = [self._affine(f"encoder.layer.{block}.{part}") for part in LINEARS[name]]
        weight, bias = map(np.concatenate, zip(*parts, strict=True))
        return Affine(weight.T, bias)


def evened(layer: Affine, centre: Floats, spread: Floats) -> Affine:
    """The layer that gives for `(x - centre) / spread` what `layer` gives for `x`."""
    return Affine(layer.weight * spread[:, None], layer.bias + centre @ layer.weight)


def quantize(weight: Floats) -> tuple[NDArray[np.int8], Floats]:
    """Whole numbers, and the scale of each column."""
    scale = np.maximum(np.abs(weight).max(axis=0), 1e-8) / np.float32(_STEPS)
    return np.ascontiguousarray(np.rint(weight / scale), np.int8), scale
