"""What every reader is asked, and what it gives: a document's plain text, part by part."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import BinaryIO, NamedTuple

#: Where in its file a text stands: `row`, `line`, `cue`, `id` and the like.
Source = Mapping[str, str | int]


class Notice(NamedTuple):
    """A part of a file that was left out. It is a fault if it should have been read."""

    message: str
    is_fault: bool = True


class Request(NamedTuple):
    """A file to read, by its name for messages, and what the user says of it."""

    stream: BinaryIO
    name: str
    encoding: str | None = None
    columns: tuple[str, ...] = ()
    id_column: str | None = None
    sheet: str | None = None
    #: Takes a notice from code that cannot yield one. `documents.read` sets it.
    notify: Callable[[Notice], None] = lambda notice: None

    def warn(self, message: str, is_fault: bool = True) -> None:
        self.notify(Notice(f"{self.name}: {message}", is_fault))


class Passage(NamedTuple):
    """A part of the plain text. It runs on into the next, unless it ends in a line break."""

    text: str
    source: Source | None
    #: Whether the text after it is another document, as the next cell of a table is.
    ends_document: bool = False


Parts = Iterator[Passage | Notice]

#: Ends a paragraph: no sentence runs over it, whatever the options.
PARAGRAPH_END = "\n\n"
DOCUMENT_END = Passage(PARAGRAPH_END, None, ends_document=True)
