"""The temperature of the link scores and the cost of each preference, fitted on unseen trees."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import torch

from pyparser.evaluation.sample import Item, answers
from pyparser.grammar.questions import Grammar
from pyparser.limits import DEFAULT_BUDGET
from pyparser.parser import constraint_names

_RIDGE = 2.0
#: A preference costs something even where the network has learned it already.
_LEAST_COST = 0.01


class Calibration(NamedTuple):
    temperature: float
    costs: dict[str, int]


def calibrate(sample: Sequence[Item]) -> Calibration:
    """A conditional logit over each clause's heads. `sample` was scored at temperature 1."""
    names = constraint_names()
    rows, golds = [], []
    for item, clauses in answers(
        Grammar("combined", {}, [], {}, DEFAULT_BUDGET), sample, "candidates"
    ):
        for start, options in clauses:
            heads = [head for head, _, _ in options]
            if item.heads.get(start) in heads:
                golds.append(heads.index(item.heads[start]))
                table = [
                    [s / 1000, *(-float(n in broken) for n in names)] for _, s, broken in options
                ]
                rows.append(torch.tensor(table))
    if not rows:
        return Calibration(1.0, {})
    features = torch.nn.utils.rnn.pad_sequence(rows, batch_first=True)
    padding = torch.arange(features.shape[1]) >= torch.tensor([len(row) for row in rows])[:, None]
    prior = torch.tensor([1.0] + [0.0] * len(names))
    weights = prior.clone().requires_grad_()
    optimizer = torch.optim.Adam([weights], lr=0.02)
    for _ in range(400):
        scores = (features @ weights).masked_fill(padding, -1e4)
        loss = torch.nn.functional.cross_entropy(scores, torch.tensor(golds), reduction="sum")
        optimizer.zero_grad()
        torch.autograd.backward(loss + _RIDGE * (weights - prior).square().sum())
        optimizer.step()
        weights.data.clamp_(min=_LEAST_COST)
    sharpness, *costs = weights.tolist()
    paid = features[:, :, 1:].flatten(0, 1).any(0).tolist()
    return Calibration(
        round(1 / sharpness, 3),
        {
            name: round(1000 * cost)
            for name, cost, seen in zip(names, costs, paid, strict=True)
            if seen
        },
    )
