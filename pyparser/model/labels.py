"""What each output of the network stands for.

Weights carry the names of their labels, so a label can be added or removed without retraining.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pyparser.vocabulary import RELATIONS

#: For each output layer, the name of each of its rows.
Labels = dict[str, list[str]]

ROLE_NAMES = ("が", "を", "に", "で", "と", "から", "が2", "time", "outer", "none")
ARGUMENT_CASES = ("が", "を", "に")
SENSE_NAMES = (*RELATIONS, "none")
VOICE_NAMES = ("passive", "adversity", "potential", "honorific", "spontaneous")
#: The relations that a phrase, a statement or a sentence can state.
LOGICAL = ("cause", "condition", "purpose", "concession", "contrast")
#: The relation whose `from` a bunsetsu is, within its sentence.
STATED_NAMES = (*LOGICAL, "none")
#: What fills a case, if no noun does. `other` is a thing never named, and `none` is no argument.
REFERENT_NAMES = ("writer", "reader", "someone", "other", "none")
#: The relation between two sentences. It is `forward` if the earlier one is its `from`.
ACROSS_NAMES = (*[f"{way} {name}" for way in ("forward", "backward") for name in LOGICAL], "none")


def _labels(
    roles: Sequence[str], cases: Sequence[str], senses: Sequence[str], voices: Sequence[str]
) -> Labels:
    meanings = [*[f"sense {name}" for name in senses], *[f"voice {name}" for name in voices]]
    return {"second_link": ["link", *roles], "argument": [*cases], "meaning": meanings}


LABELS = _labels(ROLE_NAMES, ARGUMENT_CASES, SENSE_NAMES, VOICE_NAMES) | {
    "stated": [*STATED_NAMES],
    "referent": [f"{case} {name}" for case in ARGUMENT_CASES for name in REFERENT_NAMES],
    "across": [*ACROSS_NAMES],
}
#: The labels of weights from releases 0.1 and 0.2, which do not name them. These never change.
RELEASED_LABELS = _labels(
    ("が", "を", "に", "で", "と", "から", "が2", "time", "outer", "none"),
    ("が", "を", "に"),
    (
        "circumstance", "simultaneous", "manner", "means", "sequence", "time", "degree",
        "condition", "concession", "cause", "purpose", "adversative", "premise", "contrast",
        "parallel", "quotation", "none",
    ),
    ("passive", "adversity", "potential", "honorific", "spontaneous"),
)  # fmt: skip


def relabelled(
    arrays: dict[str, NDArray[Any]], labels: Labels, unknown: float
) -> dict[str, NDArray[Any]]:
    """`arrays`, which have `labels`, with the rows of `LABELS`. A new row scores `unknown`."""
    changed = dict(arrays)
    for layer, names in LABELS.items():
        if layer in arrays and (own := labels[layer]) != names:
            rows = [own.index(name) if name in own else len(own) for name in names]
            for key, filling in ((layer, 0), (f"{layer}.scale", 1), (f"{layer}.bias", unknown)):
                extra = np.full_like(arrays[key][:1], filling)
                changed[key] = np.concatenate([arrays[key], extra])[rows]
    return changed
