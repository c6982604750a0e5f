"""Where `pyparser parse` reads from: files, folders and standard input."""

from __future__ import annotations

import io
import os
import select
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import Any, BinaryIO, cast

from pyparser.errors import InputError
from pyparser.text.decoding import read_lines

STANDARD_INPUT = "-"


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
            if not entry.name.startswith(".") and not (entry.is_symlink() and entry.is_dir())
        )


def total_size(names: Iterable[str]) -> int | None:
    """How many bytes there are to read, if that can be known."""
    try:
        sizes = [(os.fstat(0) if n == STANDARD_INPUT else Path(n).stat()).st_size for n in names]
    except OSError:
        return None
    return sum(sizes) or None


class _Watched:
    """A stream that reports what is read from it, and warns before it waits for more."""

    def __init__(
        self, stream: Any, on_read: Callable[[int], object], on_wait: Callable[[], None]
    ) -> None:
        self._stream, self._on_read, self._on_wait = stream, on_read, on_wait

    def read(self, size: int) -> bytes:
        try:
            is_ready = bool(select.select([self._stream], [], [], 0.02)[0])
        except (OSError, ValueError, io.UnsupportedOperation):
            is_ready = False
        if not is_ready:
            self._on_wait()
        data: bytes = self._stream.read1(size)
        self._on_read(len(data))
        return data


def lines_of(
    name: str, encoding: str | None, on_read: Callable[[int], object], on_wait: Callable[[], None]
) -> Iterator[str]:
    """The lines of a file. `on_wait` lets a program at the other end of a pipe get its answers."""
    is_standard = name == STANDARD_INPUT
    if is_standard and sys.stdin is None:
        raise InputError("standard input is closed")
    try:
        opened = nullcontext(sys.stdin.buffer) if is_standard else Path(name).open("rb")  # noqa: SIM115
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from error
    with opened as stream:
        watched = cast(BinaryIO, _Watched(stream, on_read, on_wait))
        yield from read_lines(watched, "standard input" if is_standard else name, encoding)
