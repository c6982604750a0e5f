"""Output formats. Each is a module with the members of `Format`."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

from pyparser.errors import SentenceError, UsageError

if TYPE_CHECKING:
    from pyparser.analysis import Analysis

FORMATS = ("tree", "json", "cabocha", "knp", "html")


class Format(Protocol):
    """A document is `header()`, the text of each sentence, and `footer()`."""

    def header(self) -> str: ...

    def footer(self) -> str: ...

    def render(self, analysis: Analysis, readings: int | None, number: int) -> str:
        """Whole lines for the first `readings` (None for all) of sentence `number`, from 1."""

    def render_error(self, error: SentenceError, number: int) -> str:
        """Whole lines for a sentence that was refused."""


def get_format(name: str) -> Format:
    if name not in FORMATS:
        raise UsageError(f"{name!r} is no format: use one of {', '.join(FORMATS)}")
    return cast(Format, import_module(f"{__name__}.{name}"))
