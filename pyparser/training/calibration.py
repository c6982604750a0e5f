"""The temperature, the cost of each preference and the two models' mixture, from unseen trees."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import torch

from pyparser.evaluation.sample import Item, answers
from pyparser.grammar_client.questions import Grammar
from pyparser.limits import DEFAULT_BUDGET
from pyparser.model.accurate.cascade import PLAIN_MIXTURE
from pyparser.model.labels import ACROSS_NAMES, SENSE_NAMES
from pyparser.model.network import Floats
from pyparser.model.scores import KINDS
from pyparser.parser import constraint_names
from pyparser.training.lessons import Lesson
from pyparser.training.reading import Opinion

_RIDGE = 2.0
#: The least cost of breaking a preference, even if the network has learned it already.
_LEAST_COST = 0.01
_MIXTURE_RIDGE = 20.0
_LEAST_SHARE = 0.05
_SETTLED = -1000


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


def fit_mixture(
    lessons: Iterable[Lesson], small: Iterable[Opinion], large: Iterable[Opinion]
) -> dict[str, list[float]]:
    """For each kind of score, the weights of the two models that make `lessons` likeliest."""
    rows: dict[str, list[torch.Tensor]] = defaultdict(list)
    for lesson, ours, theirs in zip(lessons, small, large, strict=True):
        for name, truth in _truth(lesson).items():
            both = [
                getattr(o.scores if name in KINDS else o.context, name, ()) for o in (ours, theirs)
            ]
            if not (truth.any() and all(map(len, both))):  # it is not labelled, or not scored
                continue
            table = np.stack([truth, *both], axis=-1).reshape(-1, truth.shape[-1], 3)
            # A link that morphology has fixed, as in 彼に|よって, tests neither model.
            is_open = (table[..., 0] * table[..., 1]).sum(axis=1) > _SETTLED
            rows[name] += torch.from_numpy(table[is_open & table[..., 0].any(axis=1)])
    return {name: _fit_pair(own) for name, own in rows.items() if own}


def _truth(lesson: Lesson) -> dict[str, Floats]:
    """A lesson's targets, laid out as scores. A label with several right answers is left out."""
    targets, n = lesson.targets, len(lesson.phrases)
    dependents, heads = np.triu_indices(n, 1)
    links = np.zeros((n, n), np.float32)
    links[dependents, heads - dependents] = targets.links
    roles = targets.roles[dependents] * targets.links[:, None]
    arguments = targets.arguments.reshape(-1, n, targets.arguments.shape[1]).transpose(0, 2, 1)
    rows = [i for i, phrase in enumerate(lesson.phrases) if phrase.stem]
    senses = targets.senses[rows, : len(SENSE_NAMES)]
    scores = links, roles, arguments, senses, targets.voices[rows], targets.stated
    found = dict(zip(KINDS, scores, strict=True))
    if rows:
        referents = targets.referents.reshape(len(rows), -1, arguments.shape[1]).transpose(0, 2, 1)
        found["referents"] = referents * (referents.sum(axis=2, keepdims=True) == 1)
    across, sets = np.hsplit(targets.across, [len(ACROSS_NAMES)])
    return found | {"across": across * ~sets.any(axis=1, keepdims=True)}


def _fit_pair(rows: list[torch.Tensor]) -> list[float]:
    table = torch.nn.utils.rnn.pad_sequence(rows, batch_first=True, padding_value=-1e4)
    truth, scores = table[..., 0].clamp(min=0), table[..., 1:]
    prior = torch.tensor(PLAIN_MIXTURE)
    weights = prior.clone().requires_grad_()
    optimizer = torch.optim.Adam([weights], lr=0.02)
    for _ in range(150):
        likelihood = (truth * (scores @ weights).log_softmax(1)).sum()
        optimizer.zero_grad()
        torch.autograd.backward(_MIXTURE_RIDGE * (weights - prior).square().sum() - likelihood)
        optimizer.step()
        weights.data.clamp_(min=_LEAST_SHARE)
    return [round(weight, 3) for weight in weights.tolist()]
