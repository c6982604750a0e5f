"""Fitting the sense model of `model/senses.py` to crowd votes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import torch

from pyparser.clauses.pipeline import FrontEnd
from pyparser.errors import SentenceError
from pyparser.evaluation.discourse import Voted
from pyparser.evaluation.sample import prepare_all
from pyparser.model.senses import KINDS, kinds_of, sense_features
from pyparser.morphology.clause import likely_head

RIDGE = 10.0
#: Voters say "no relation" of most pairs, and users ask for the others: a vote for one counts more.
RELATION_WEIGHT = 1.08
_LEAST_SEEN = 3

Case = tuple[list[str], list[float], list[bool]]


def sense_cases(front_end: FrontEnd, sentences: Sequence[Voted]) -> Iterator[Case]:
    """Each voted link's features, its votes for each kind, and the kinds that it can have."""
    texts = [sentence.text for sentence in sentences]
    for voted, prepared in zip(sentences, prepare_all(front_end, texts), strict=True):
        if isinstance(prepared, SentenceError):
            continue
        for clause in prepared.clauses:
            possible = {kind for sense in clause.senses for kind in kinds_of(sense.relation)}
            start, end = prepared.sentence.spans[clause.end]
            votes = next((own for at, own in voted.votes.items() if start <= at < end), None)
            if votes and len(possible) > 1:
                head = likely_head(clause, prepared.clauses, prepared.heads)
                counts = [votes.get(kind, 0) for kind in KINDS]
                counts[KINDS.index("cause")] += votes.get("evidence", 0)
                allowed = [kind in possible for kind in range(len(KINDS))]
                shares = [n / sum(votes.values()) for n in counts]
                yield (
                    sense_features(clause, head, prepared.phrases, prepared.heads),
                    shares,
                    allowed,
                )


def fit_senses(cases: Sequence[Case]) -> dict[str, list[int]]:
    seen = Counter(feature for features, _, _ in cases for feature in features)
    ids = {name: i for i, name in enumerate(sorted(f for f in seen if seen[f] >= _LEAST_SEEN))}
    if not ids:
        return {}
    rows = [[ids[feature] for feature in features if feature in ids] for features, _, _ in cases]
    flat = torch.tensor([i for row in rows for i in row])
    offsets = torch.tensor([0] + [len(row) for row in rows[:-1]]).cumsum(0)
    allowed = torch.tensor([case[2] for case in cases])
    targets = torch.tensor([case[1] for case in cases]) * allowed
    targets[:, 1:] *= RELATION_WEIGHT
    weights = torch.zeros(len(ids), len(KINDS), requires_grad=True)
    optimizer = torch.optim.Adam([weights], lr=0.05)
    for _ in range(300):
        scores = torch.nn.functional.embedding_bag(flat, weights, offsets, mode="sum")
        likelihood = (targets * scores.masked_fill(~allowed, -1e4).log_softmax(1)).sum()
        optimizer.zero_grad()
        torch.autograd.backward(RIDGE / 2 * weights.square().sum() - likelihood)
        optimizer.step()
    table = (1000 * weights).round().int().tolist()
    return {name: row for name, row in zip(ids, table, strict=True) if max(map(abs, row)) >= 10}
