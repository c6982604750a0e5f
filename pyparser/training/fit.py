"""Fitting a network to lessons, a batch at a time, in a way that can be stopped and resumed."""

from __future__ import annotations

import random
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from pyparser.model.context import with_windows
from pyparser.model.features import Integers
from pyparser.model.weights import Weights
from pyparser.training.lessons import Lesson, Passage
from pyparser.training.loss import Encoded
from pyparser.writing import replacing

#: A feature seen n times is hidden with probability RARITY / (RARITY + n), so that the network
#: learns to do without the words that it does not know.
RARITY = 12.0
FEATURE_DROPOUT = 0.1
_LARGEST_GRADIENT = 2.0
_SECONDS_BETWEEN_SAVES = 60


class Vocabulary:
    """The features that a network knows. Number 0 stands for any other."""

    def __init__(self, counts: Counter[str], names: Iterable[str]) -> None:
        self.names = ["", *sorted(set(names) - {""})]
        self._ids = {name: i for i, name in enumerate(self.names)}
        rarity = torch.tensor([RARITY / (RARITY + counts[name]) for name in self.names])
        self._keep = (1 - rarity) * (1 - FEATURE_DROPOUT)

    def ids(self, rows: Iterable[Sequence[str]]) -> Integers:
        return np.array([[self._ids.get(feature, 0) for feature in row] for row in rows])

    def thin(self, rows: Sequence[Integers]) -> Tensor:
        ids = torch.from_numpy(np.concatenate(rows))
        return ids * (torch.rand(ids.shape) < self._keep[ids])


def make_batches(
    passages: Iterable[list[Encoded]], size: int, chance: random.Random
) -> list[list[Encoded]]:
    """Batches of about `size` words, in random order. In each, the passages' longest sentences are
    of about one length."""
    batches: list[list[Encoded]] = []
    filled = size
    for passage in sorted(
        passages, key=lambda own: max(len(i.words) for i in own) * chance.uniform(0.85, 1.15)
    ):
        if filled >= size:
            batches.append([])
            filled = 0
        batches[-1] += passage
        filled += sum(len(item.words) for item in passage)
    chance.shuffle(batches)
    return batches


class Trainer:
    """A network in training. A group of the optimizer has its highest rate as `peak`."""

    #: How many words a batch has.
    batch_size: int
    #: The share of the training over which the rate grows. It then falls, to nothing at the end.
    warm_up = 0.04

    def __init__(self, network: nn.Module, optimizer: torch.optim.Optimizer) -> None:
        self._network, self._optimizer = network, optimizer

    def encode(self, passage: Passage) -> list[Encoded]:
        return [Encoded.of(own, *self._inputs(own[0])) for own in with_windows(passage)]

    def _inputs(self, lesson: Lesson) -> tuple[Integers, Integers, Integers]:
        """The `words`, `anchors` and `ids` of `Encoded`."""
        raise NotImplementedError

    def weights(self) -> Weights:
        raise NotImplementedError

    def _loss(self, batch: Sequence[Encoded]) -> Tensor:
        raise NotImplementedError

    def step(self, batch: Sequence[Encoded], progress: float) -> float:
        """Learn from a batch, `progress` of the way through the training. Returns its loss."""
        for group in self._optimizer.param_groups:
            group["lr"] = group["peak"] * min(progress / self.warm_up, 1, 1.4 * (1 - progress))
        loss = self._loss(batch) / (self.batch_size / 3)
        self._optimizer.zero_grad()
        torch.autograd.backward(loss)
        nn.utils.clip_grad_norm_(self._network.parameters(), _LARGEST_GRADIENT, foreach=True)
        self._optimizer.step()
        return loss.item()

    def fit(
        self,
        batches: Sequence[Sequence[Encoded]],
        checkpoint: Path,
        report: Callable[[str], None],
        stop: int | None = None,
    ) -> None:
        """Learn from `batches` up to number `stop`, less those that `checkpoint` has had."""
        done = self.restore(checkpoint) if checkpoint.exists() else 0
        stop = len(batches) if stop is None else stop
        saved, losses = time.monotonic(), []
        for number in range(done + 1, stop + 1):
            losses.append(self.step(batches[number - 1], number / (len(batches) + 1)))
            if number == stop or time.monotonic() > saved + _SECONDS_BETWEEN_SAVES:
                self.save(checkpoint, number)
                loss = np.mean(losses)
                report(f"{checkpoint.stem}: step {number} of {len(batches)}, loss {loss:.3f}")
                saved, losses = time.monotonic(), []

    def save(self, path: Path, steps: int) -> None:
        state = self._network.state_dict(), self._optimizer.state_dict(), torch.get_rng_state()
        with replacing(path) as file:
            torch.save((*state, steps), file)

    def restore(self, path: Path) -> int:
        """Go back to where `save` was called, and return its `steps`."""
        network, optimizer, chance, steps = torch.load(path, weights_only=True)
        self._network.load_state_dict(network)
        self._optimizer.load_state_dict(optimizer)
        torch.set_rng_state(chance)
        return int(steps)
