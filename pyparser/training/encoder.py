"""The pretrained encoder in PyTorch, frozen, with a low-rank adapter on each linear layer.

The frozen products run in 8 bits on ONNX Runtime, forwards and backwards, which on a CPU is about
four times as fast as PyTorch's own. `model/accurate/graph.py` runs the same encoder for parsing.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from torch import Tensor, from_numpy, nn
from torch.nn import functional

from pyparser.model.accurate.base import EPSILON, HEADS, LINEARS, WIDTH, Affine, Base, evened
from pyparser.model.accurate.graph import Graph
from pyparser.model.accurate.pieces import Vocabulary
from pyparser.model.accurate.runtime import Function
from pyparser.model.features import Integers
from pyparser.model.network import Floats
from pyparser.model.weights import Arrays

#: How many blocks there are, and how many of the lowest are not adapted.
BLOCKS, FIXED_BLOCKS = 12, 2
RANKS = {"attend": 32, "mix": 16, "expand": 16, "reduce": 16}
_GAIN = 2.0


def _product(weight: Floats, threads: int) -> Function:
    graph = Graph()
    return Function(
        graph.serialized(graph.product("x", weight)), keep_memory=False, threads=threads
    )


class _Frozen(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, x: Tensor, forwards: Function, backwards: Function) -> Tensor:
        context.backwards = backwards
        return from_numpy(forwards(x.detach().numpy()))

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor, None, None]:
        return from_numpy(context.backwards(gradients[0].contiguous().numpy())), None, None


class _Adapted(nn.Module):
    """A frozen linear layer and its adapter. The first input sets the scale of each column."""

    def __init__(self, layer: Affine, rank: int, threads: int) -> None:
        super().__init__()
        inputs, outputs = layer.weight.shape
        self._layer: Affine | None = layer
        self._threads = threads
        self.down = nn.Parameter(torch.empty(inputs, rank).uniform_(-1, 1) / inputs**0.5)
        self.up = nn.Parameter(torch.zeros(rank, outputs))

    def _measure(self, layer: Affine, x: Tensor) -> None:
        self.centre = x.median(0).values
        reach = (x - self.centre).abs().amax(0)
        reach = reach.clamp(min=float(reach.median()) / 2)
        self.spread = (reach / from_numpy(layer.weight).square().mean(1).sqrt()).sqrt()
        self.spread /= self.spread.median()
        weight, bias = evened(layer, self.centre.numpy(), self.spread.numpy())
        self._products = _product(weight, self._threads), _product(weight.T, self._threads)
        self._bias = from_numpy(bias)
        self._layer = None

    def forward(self, x: Tensor) -> Tensor:
        if self._layer:
            self._measure(self._layer, x.detach())
        x = (x - self.centre).div_(self.spread)
        y: Tensor = _Frozen.apply(x, *self._products)  # type: ignore[no-untyped-call]
        y = y + self._bias
        return y.addmm_(x @ self.down, self.up, alpha=_GAIN) if self.up.numel() else y


def _normalize(x: Tensor, norm: Affine) -> Tensor:
    return functional.layer_norm(
        x, (WIDTH,), from_numpy(norm.weight), from_numpy(norm.bias), EPSILON
    )


class _Block(nn.Module):
    def __init__(self, base: Base, number: int, threads: int) -> None:
        super().__init__()
        self.linears = nn.ModuleDict(
            {
                name: _Adapted(
                    base.linear(number, name), RANKS[name] * (number >= FIXED_BLOCKS), threads
                )
                for name in LINEARS
            }
        )
        self._norms = base.norm(number, "mix"), base.norm(number, "reduce")

    def forward(self, x: Tensor, places: Tensor, mask: Tensor) -> Tensor:
        """`x` has no padding: `places` says where its rows go in a matrix shaped as `mask`."""
        attend, mix, expand, reduce = self.linears.values()
        padded = x.new_zeros(mask.numel(), 3 * WIDTH).index_copy_(0, places, attend(x))
        query, key, value = padded.view(*mask.shape, 3, HEADS, -1).permute(2, 0, 3, 1, 4)
        read = functional.scaled_dot_product_attention(query, key, value, mask[:, None, None])
        read = read.transpose(1, 2).reshape(-1, WIDTH).index_select(0, places)
        x = _normalize(x + mix(read), self._norms[0])
        return _normalize(x + reduce(functional.gelu(expand(x))), self._norms[1])


class Encoder(nn.Module):
    def __init__(
        self, base: Base, vocabulary: Vocabulary, sample: Sequence[Integers], threads: int = 1
    ) -> None:
        """`sample` has the pieces of some typical sentences."""
        super().__init__()
        self._embeddings = base.embeddings([row for _, _, row in vocabulary])
        self._positions, self._norm = base.positions(), base.first_norm()
        self.blocks = nn.ModuleList(_Block(base, number, threads) for number in range(BLOCKS))
        self._centre, self._spread = torch.zeros(WIDTH), torch.ones(WIDTH)
        with torch.no_grad():
            states = self(sample)
        self._centre, self._spread = states.mean(0), states.std(0)

    def forward(self, sentences: Sequence[Integers]) -> Tensor:
        """The state of each piece of the sentences, with each column standardised."""
        lengths = np.array([len(ids) for ids in sentences])
        mask = np.arange(lengths.max()) < lengths[:, None]
        rows = self._embeddings[np.concatenate(sentences)] + self._positions[np.nonzero(mask)[1]]
        x, places = _normalize(from_numpy(rows), self._norm), from_numpy(np.flatnonzero(mask))
        for block in self.blocks:
            x = block(x, places, from_numpy(mask))
        return (x - self._centre) / self._spread

    def arrays(self) -> Arrays:
        """The adapter, under the names that `model/accurate/graph.py` reads."""
        found = {"encoder.centre": self._centre, "encoder.spread": self._spread}
        for path, layer in self.named_modules():
            if isinstance(layer, _Adapted):
                _, number, _, name = path.split(".")
                own = {"centre": layer.centre, "spread": layer.spread}
                if layer.up.numel():
                    own |= {"down": layer.down.half(), "up": (_GAIN * layer.up).half()}
                found |= {f"encoder.{number}.{name}.{key}": value for key, value in own.items()}
        return {name: value.detach().numpy().copy() for name, value in found.items()}
