"""Where `pyparser parse` reads from: files, folders and standard input."""

from __future__ import annotations

import io
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import Any, NamedTuple

from pyparser.cli.waiting import is_ready
from pyparser.documents import kind_by_name
from pyparser.documents.aozora import is_aozora
from pyparser.errors import InputError
from pyparser.text.decoding import read_chunks

STANDARD_INPUT = "-"

_PEEK = 8192
_STALL = 1.0  # seconds
_JSON = re.compile(r"\s*(?:\[\s*)?\{")
# Hidden files, the lock of an open Office file, and what file managers leave in a folder.
_CLUTTER = re.compile(r"\.|~\$|(?:thumbs\.db|desktop\.ini|__macosx)$", re.IGNORECASE)


def expand(names: Iterable[str]) -> Iterator[str]:
    """The names, with each folder's files in its place, in order and less the hidden ones."""
    for name in names:
        try:
            is_folder = name != STANDARD_INPUT and Path(name).is_dir()
            entries = sorted(Path(name).iterdir()) if is_folder else []
        except OSError:  # reading it will say why
            is_folder = False
        if not is_folder:
            yield name
            continue
        yield from expand(
            str(entry)
            for entry in entries
            if not _CLUTTER.match(entry.name) and not (entry.is_symlink() and entry.is_dir())
        )


def total_size(names: Iterable[str]) -> int | None:
    """How many bytes there are to read, if that can be known."""
    try:
        sizes = [(os.fstat(0) if n == STANDARD_INPUT else Path(n).stat()).st_size for n in names]
    except OSError:
        return None
    return sum(sizes) or None


class Watchers(NamedTuple):
    """What is told of the reading of a file."""

    on_read: Callable[[int], object]
    #: Called before waiting for input, so that a program at the other end gets its answers.
    on_wait: Callable[[], None]
    #: Called when no input has come for a while.
    on_stall: Callable[[], None]


class Opened:
    """A stream that reports what is read from it, and warns before it waits for more."""

    def __init__(self, stream: Any, watchers: Watchers) -> None:
        self._stream, self._watchers = stream, watchers
        self._peeked = b""

    def peek(self) -> bytes:
        """The first bytes, which are still to be read."""
        self._peeked = self.read(_PEEK)
        return self._peeked

    def read(self, size: int) -> bytes:
        data, self._peeked = self._peeked, b""
        if data:
            return data
        if not is_ready(self._stream, 0.02):
            self._watchers.on_wait()
            if is_ready(self._stream, _STALL) is False:
                self._watchers.on_stall()
        fresh: bytes = self._stream.read1(size)
        self._watchers.on_read(len(fresh))
        return fresh


@contextmanager
def opened(name: str, watchers: Watchers) -> Iterator[Opened]:
    if name == STANDARD_INPUT and sys.stdin is None:
        raise InputError("standard input is closed")
    try:
        file = nullcontext(sys.stdin.buffer) if name == STANDARD_INPUT else Path(name).open("rb")  # noqa: SIM115
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from error
    with file as stream:
        yield Opened(stream, watchers)


def kind_of(
    name: str, stream: Opened, *, is_table: bool, encoding: str | None, is_lines: bool
) -> str:
    """The kind of a file that the user has not declared: by its name, or else by its beginning."""
    if kind := kind_by_name(name):
        return kind
    if is_table and stream.peek().startswith(b"PK\3\4"):
        return "xlsx"
    if is_table:
        return "jsonl" if _JSON.match(_beginning(stream, encoding)) else "csv"
    if name == STANDARD_INPUT or is_lines or not Path(name).is_file():
        return "text"
    return "aozora" if is_aozora(_beginning(stream, encoding)) else "text"


def _beginning(stream: Opened, encoding: str | None) -> str:
    text = ""
    with suppress(InputError):  # which reading the file will raise again, if it is a real fault
        for chunk in read_chunks(io.BytesIO(stream.peek()), "", encoding):
            text += chunk
    return text
