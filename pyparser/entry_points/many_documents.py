"""Many documents in one call, with the document that each sentence is from."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from pyparser.analysis import Analysis, check_readings
from pyparser.entry_points.dask import record_of
from pyparser.errors import SentenceError, UsageError
from pyparser.parser import Parser
from pyparser.text.sentences import sentences

_MISSING = ("None", "nan", "<NA>", "NaT")  # as None and the missing values of pandas are printed


class DocumentSentence(NamedTuple):
    """A sentence of one of many documents."""

    #: The document's label in a pandas column, its key in a mapping, or else its place from 0.
    document: Hashable
    #: The sentence's place in its document, from 0.
    sentence: int
    #: Its analysis, or the reason why it is refused.
    result: Analysis | SentenceError

    def to_dict(self, readings: int | None = 1) -> dict[str, Any]:
        """The sentence's JSON record, with the fields `document` and `sentence`."""
        place = {"document": self.document, "sentence": self.sentence}
        return {**record_of(self.result, readings), **place}


def parse_documents(
    documents: Iterable[object] | Mapping[Any, object],
    parser: Parser | str = "combined",
    *,
    join_lines: bool = False,
    jobs: int = 1,
    readings: int | None = 1,
    progress: bool = True,
) -> Iterator[DocumentSentence]:
    """Split each document into sentences, and parse them lazily and in order.

    `documents` is a list, a mapping, a pandas column or any iterable of texts, and `parser` a
    `Parser` or the name of a grammar. Every document gives at least one result: for a blank one, a
    None or a NaN, it is a `SentenceError` of the kind `empty`, and for anything else that is no
    `str`, of the kind `not_text`. The other arguments are those of `Parser.parse_text` and
    `Parser.parse_many`.
    """
    check_readings(readings)
    if isinstance(documents, (str, bytes)):
        raise UsageError("parse_documents takes many texts; for one, use parse_text")
    if hasattr(documents, "columns"):
        raise UsageError("parse_documents takes one column of a table, such as table['text']")
    if not isinstance(documents, Iterable):
        raise UsageError(f"documents must be a list or a column, not {type(documents).__name__}")
    labelled = documents.items() if hasattr(documents, "items") else enumerate(documents)
    waiting: deque[tuple[Hashable, int, SentenceError | None]] = deque()

    def texts() -> Iterator[str]:
        for label, document in labelled:
            found = (
                [*sentences([document], join_lines=join_lines)] if isinstance(document, str) else []
            )
            for place, text in enumerate(found or [""]):
                waiting.append((label, place, None if found else _refusal(document)))
                yield text

    def paired(results: Iterable[Analysis | SentenceError]) -> Iterator[DocumentSentence]:
        for result in results:
            label, place, refusal = waiting.popleft()
            yield DocumentSentence(label, place, refusal or result)

    own = parser if isinstance(parser, Parser) else Parser(parser)
    return paired(own.parse_many(texts(), jobs=jobs, readings=readings, progress=progress))


def _refusal(document: object) -> SentenceError:
    if isinstance(document, str) or str(document) in _MISSING:
        return SentenceError("empty", "the document has no text", "")
    message = f"a document must be a str, not {type(document).__name__}"
    return SentenceError("not_text", message, "")
