"""Output formats. Each is a module with the members of `Format`."""

from __future__ import annotations

from collections.abc import Mapping
from importlib import import_module
from typing import NamedTuple, Protocol, cast

from pyparser.errors import SentenceError, UsageError
from pyparser.results import Bunsetsu, Reason, RelationExplanation
from pyparser.vocabulary import Json

FORMATS = (
    "tree", "tree-full", "json", "csv", "csv-predicates", "csv-relations", "html", "cabocha", "knp",
    "conllu",
)  # fmt: skip


class Place(NamedTuple):
    """A sentence's number in the run, from 1, and its file, if the output is to name that.

    `source` says where in a document the sentence stands, by keys such as `file`, `row`, `line`,
    `cue` and `id`. `document` names the document, for when `source` has no `id`.
    """

    number: int
    file: str | None = None
    source: Mapping[str, str | int] | None = None
    document: str | None = None


class Parsed(Protocol):
    """What a format may read of an `Analysis`."""

    @property
    def text(self) -> str: ...

    @property
    def count(self) -> int: ...

    @property
    def bunsetsu(self) -> tuple[Bunsetsu, ...]: ...

    @property
    def user_words(self) -> tuple[tuple[str, str], ...]: ...

    def to_dict(self, readings: int | None = 1) -> Json: ...

    def reasons(self, readings: int | None = 1) -> list[tuple[Reason, ...]]: ...

    def explain_relations(
        self, readings: int | None = 1
    ) -> list[tuple[RelationExplanation, ...]]: ...

    def _earlier_reading(self, sentence: int) -> Json | None: ...

    def _content(self, sentence: int, bunsetsu: int) -> str: ...


class Format(Protocol):
    """A document is `header()`, the text of each sentence, and `footer()`."""

    def header(self) -> str: ...

    def footer(self) -> str: ...

    def render(self, analysis: Parsed, readings: int | None, place: Place) -> str:
        """Whole lines for the first `readings` (None for all) of a sentence."""

    def render_error(self, error: SentenceError, place: Place) -> str:
        """Whole lines for a sentence that was refused."""


def get_format(name: str) -> Format:
    if name not in FORMATS:
        raise UsageError(f"{name!r} is no format: use one of {', '.join(FORMATS)}")
    return cast(Format, import_module(f"{__name__}.{name.replace('-', '_')}"))
