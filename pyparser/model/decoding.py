"""The likeliest head-final tree over a sentence's bunsetsu, before the grammar has its say."""

from __future__ import annotations

import numpy as np

from pyparser.model.network import Floats


def is_projective(heads: list[int]) -> bool:
    """Whether no two links cross. `heads` has a later head for every bunsetsu but the last."""
    limits = [len(heads)]
    for i, head in enumerate(heads):
        while limits[-1] <= i:
            limits.pop()
        if head > limits[-1]:
            return False
        limits.append(head)
    return True


def best_tree(scores: Floats) -> list[int]:
    """CKY. `scores[i, d]` is that of the link from bunsetsu i to bunsetsu i + d."""
    n = len(scores)
    # Both hold the best score of each span, by its width: one from its start, one from its end.
    starting, ending = np.zeros((n, n)), np.zeros((n, n))
    splits = np.zeros((n, n), dtype=np.intp)
    for width in range(1, n):
        starts, offsets = np.arange(n - width)[:, None], np.arange(width)
        options = starting[: n - width, :width] + ending[width:, width - 1 :: -1]
        options += scores[starts + offsets, width - offsets]
        splits[: n - width, width] = options.argmax(axis=1)
        starting[: n - width, width] = ending[width:, width] = options.max(axis=1)
    heads = [0] * (n - 1)
    spans = [(0, n - 1)]
    while spans:
        start, end = spans.pop()
        if start < end:
            split = start + int(splits[start, end - start])
            heads[split] = end
            spans += [(start, split), (split + 1, end)]
    return heads
