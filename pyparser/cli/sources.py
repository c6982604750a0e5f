"""Where `pyparser parse` reads from: files, folders and standard input."""

from __future__ import annotations

import argparse
import glob
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple, cast

from pyparser.cli.waiting import is_ready
from pyparser.documents import compression, recognition
from pyparser.documents.passages import Source
from pyparser.errors import InputError

STANDARD_INPUT = "-"

_PEEK = 8192
_STALL = 1.0  # seconds
_IS_WINDOWS = sys.platform == "win32"
# Hidden files, the lock of an open Office file, and what file managers leave in a folder.
_CLUTTER = re.compile(r"\.|~\$|(?:thumbs\.db|desktop\.ini|__macosx)$", re.IGNORECASE)


def expand(names: Iterable[str]) -> Iterator[str]:
    """The names, with each folder's files in its place, in order and less the hidden ones."""
    for name in chain.from_iterable(map(matching_files, names)):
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


def matching_files(name: str) -> list[str]:
    """The files that `*.txt` means on Windows, where no shell expands it and no name has a `*`."""
    if not (_IS_WINDOWS and ("*" in name or "?" in name)):
        return [name]
    found = glob.glob(name.replace("[", "[[]"))  # noqa: PTH207 (Path.glob takes no absolute pattern)
    return sorted(match for match in found if not _CLUTTER.match(Path(match).name)) or [name]


def total_size(names: Iterable[str]) -> int | None:
    """How many bytes there are to read, if that can be known."""
    try:
        sizes = [(os.fstat(0) if n == STANDARD_INPUT else Path(n).stat()).st_size for n in names]
    except OSError:
        return None
    return sum(sizes) or None


class DocumentNames:
    """Names each document of one input: `a.txt`, or `a.csv:3` for the cell in row 3.

    Under --lines, and for the messages of a mailbox after the first, the number counts documents.
    """

    def __init__(self, file: str | None, args: argparse.Namespace) -> None:
        self._file = None if file == STANDARD_INPUT else file
        self._is_table = bool(args.column)
        self._is_numbered = args.lines or self._file is None
        self._stand_alone = args.lines and args.context != "document"
        self._count, self._is_open = 0, False

    def take(self, source: Source | None) -> str:
        """The name of the document that has the next sentence."""
        self._count += not self._is_open
        self._is_open = not self._stand_alone
        own = source or {}
        parts: list[object] = [self._file]
        if self._is_table and ("row" in own or "line" in own):
            parts += [own.get("sheet"), own.get("line"), own.get("row")]
        elif self._is_numbered or self._count > 1:
            parts.append(self._count)
        return ":".join([str(part) for part in parts if part is not None])

    def end_document(self) -> None:
        self._is_open = False


class Watchers(NamedTuple):
    """What is told of the reading of a file."""

    on_read: Callable[[int], object]
    #: Called before waiting for input, so that a program at the other end gets its answers.
    on_wait: Callable[[], None]
    #: Called when no input has come for a while.
    on_stall: Callable[[], None]


class _Watched:
    """A stream that reports what is read from it, and warns before it waits for more."""

    def __init__(self, stream: Any, watchers: Watchers) -> None:
        self._stream, self._watchers = stream, watchers

    def read(self, size: int) -> bytes:
        if not is_ready(self._stream, 0.02):
            self._watchers.on_wait()
            if is_ready(self._stream, _STALL) is False:
                self._watchers.on_stall()
        data: bytes = self._stream.read1(size)
        self._watchers.on_read(len(data))
        return data


class Opened:
    """A stream whose first bytes can be looked at before they are read."""

    def __init__(self, stream: _Watched | compression.Decompressed) -> None:
        self._stream = stream
        self._peeked: bytes | None = None

    def peek(self) -> bytes:
        """The first bytes, which are still to be read."""
        if self._peeked is None:
            self._peeked = self._stream.read(_PEEK)
        return self._peeked

    def read(self, size: int) -> bytes:
        if self._peeked is None:
            return self._stream.read(size)
        data, self._peeked = self._peeked[:size], self._peeked[size:] or None
        return data


@contextmanager
def opened(name: str, watchers: Watchers) -> Iterator[Opened]:
    """A file or standard input, decompressed if it is compressed."""
    if name == STANDARD_INPUT and sys.stdin is None:
        raise InputError("standard input is closed")
    with ExitStack() as stack:
        try:
            is_file = name != STANDARD_INPUT
            file = stack.enter_context(Path(name).open("rb")) if is_file else sys.stdin.buffer
            stream = Opened(_Watched(file, watchers))
            module = compression.module_for(stream.peek())
        except OSError as error:
            raise InputError(f"{_shown(name)}: {error.strerror}") from error
        if module:
            stream = Opened(compression.Decompressed(module, cast(BinaryIO, stream), _shown(name)))
        yield stream


def kind_of(
    name: str, stream: Opened, *, is_table: bool, encoding: str | None, is_lines: bool
) -> str:
    """The kind of a file that the user has not declared: by its name, or else by its beginning."""
    is_plain = name == STANDARD_INPUT or is_lines or not Path(name).is_file()
    clues = recognition.Clues(encoding, is_table, is_plain, is_literal=is_lines)
    return recognition.kind_of(_shown(name), stream.peek(), clues)


def _shown(name: str) -> str:
    return "standard input" if name == STANDARD_INPUT else name
