"""Many documents in one call, with the document that each sentence is from."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from pyparser.analysis import Analysis
from pyparser.entry_points.dask import record_of
from pyparser.errors import SentenceError, UsageError
from pyparser.parser import Parser
from pyparser.text.sentences import sentences
from pyparser.windows import InContext, Window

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

    def relation_rows(
        self, readings: int | None = 1, *, min_confidence: float = 0
    ) -> list[dict[str, Any]]:
        """Its rows, with `document` as `id` and `sentence` as `number`. A refusal has none."""
        if isinstance(self.result, SentenceError):
            return []
        return self.result.relation_rows(
            readings, min_confidence=min_confidence, id=self.document, number=self.sentence
        )


def parse_documents(
    documents: Iterable[object] | Mapping[Any, object],
    parser: Parser | str = "combined",
    *,
    join_lines: bool = False,
    jobs: int = 1,
    readings: int | None = 1,
    progress: bool = True,
    context: str = "document",
) -> Iterator[DocumentSentence]:
    """Split each document into sentences, and parse them lazily and in order.

    `documents` is a list, a mapping, a pandas column or any iterable of texts, and `parser` a
    `Parser` or the name of a grammar. Every document gives at least one result: for a blank one, a
    None or a NaN, it is a `SentenceError` of the kind `empty`, and for anything else that is no
    `str`, of the kind `not_text`. The other arguments are those of `Parser.parse_text` and
    `Parser.parse_many`. No sentence is read against another document.
    """
    own = parser if isinstance(parser, Parser) else Parser(parser)
    _check_column(documents, "parse_documents")
    labelled = documents.items() if hasattr(documents, "items") else enumerate(documents)
    return _parse_labelled(labelled, own, Window(context), join_lines, jobs, readings, progress)


def parse_document_partition(
    documents: Iterable[object],
    parser: Parser | None = None,
    readings: int | None = 1,
    *,
    join_lines: bool = False,
    context: str = "document",
) -> list[dict[str, Any]]:
    """The records of `parse_documents`, for the `map_partitions` of a Dask bag.

    A partition cannot cut a document, since each item is a whole one. A place in a partition would
    name no document, so an item of a bag is a pair of a label and a text. A bare text has the label
    None.
    """
    _check_column(documents, "parse_document_partition")
    labelled = documents.items() if hasattr(documents, "items") else map(_labelled, documents)
    own, window = parser or Parser(), Window(context)
    results = _parse_labelled(labelled, own, window, join_lines, 1, readings, False)
    return [result.to_dict(readings) for result in results]


def _labelled(item: object) -> tuple[Any, object]:
    return (item[0], item[1]) if isinstance(item, tuple | list) and len(item) == 2 else (None, item)


def _check_column(documents: object, function: str) -> None:
    if isinstance(documents, (str, bytes)):
        raise UsageError(f"{function} takes many texts; for one, use parse_text")
    if hasattr(documents, "columns"):
        raise UsageError(f"{function} takes one column of a table, such as table['text']")
    if not isinstance(documents, Iterable):
        raise UsageError(f"documents must be a list or a column, not {type(documents).__name__}")


def _parse_labelled(
    documents: Iterable[tuple[Hashable, object]],
    parser: Parser,
    window: Window,
    join_lines: bool,
    jobs: int,
    readings: int | None,
    progress: bool,
) -> Iterator[DocumentSentence]:
    waiting: deque[tuple[Hashable, int, SentenceError | None]] = deque()

    def in_context() -> Iterator[InContext]:
        for label, document in documents:
            found = (
                sentences([document], join_lines=join_lines) if isinstance(document, str) else ()
            )
            place = -1
            for place, text in enumerate(found):
                waiting.append((label, place, None))
                yield window.take(text)
            window.end_document()
            if place < 0:
                waiting.append((label, 0, _refusal(document)))
                yield window.take("")

    def paired(results: Iterable[Analysis | SentenceError]) -> Iterator[DocumentSentence]:
        for result in results:
            label, place, refusal = waiting.popleft()
            yield DocumentSentence(label, place, refusal or result)

    return paired(parser._parse_stream(in_context(), jobs, readings, progress))


def _refusal(document: object) -> SentenceError:
    if isinstance(document, str) or str(document) in _MISSING:
        return SentenceError("empty", "the document has no text", "")
    message = f"a document must be a str, not {type(document).__name__}"
    return SentenceError("not_text", message, "")
