"""Which model orders the readings. It imports nothing heavy."""

from __future__ import annotations

from typing import NamedTuple

from pyparser.errors import UsageError

MODELS = ("fast", "accurate")


class ModelChoice(NamedTuple):
    """`encoder` is a folder with the base model, and `threshold` says when to consult it."""

    name: str = "fast"
    encoder: str | None = None
    threshold: float | None = None

    def checked(self) -> ModelChoice:
        if self.name not in MODELS:
            raise UsageError(f"{self.name!r} is no model: use one of {', '.join(MODELS)}")
        if self.name != "accurate" and (self.encoder, self.threshold) != (None, None):
            raise UsageError("an encoder and a threshold are only for the model `accurate`")
        threshold = self.threshold
        if threshold is not None and not (
            isinstance(threshold, int | float) and 0 <= threshold <= 1
        ):
            raise UsageError(f"threshold must be a number from 0 to 1, not {threshold!r}")
        return self
