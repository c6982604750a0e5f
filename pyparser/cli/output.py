"""Standard output and error, for every command."""

from __future__ import annotations

import argparse
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pyparser.errors import PyparserError
from pyparser.text.display import printable


class ClosedOutputError(Exception):
    """Whoever was reading the output has stopped."""


def option_files(args: argparse.Namespace) -> Iterator[Path]:
    """The files that the parser's options name, which no output may overwrite."""
    given = vars(args)
    names = [*given.get("lexicon", ()), *given.get("rules", ()), given.get("weights")]
    yield from map(Path, filter(None, names))
    if encoder := given.get("encoder"):
        yield from Path(encoder).glob("*")


def write(text: str) -> None:
    """Write all of `text` now. Ctrl-C waits for that, unless it is pressed twice."""
    if sys.stdout is None:
        raise ClosedOutputError
    try:
        with _interrupt_deferred():
            rest = memoryview(text.encode(errors="backslashreplace"))
            while rest:  # a signal can cut an unbuffered write short
                rest = rest[sys.stdout.buffer.write(rest) :]
            sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes at exit
        if isinstance(error, BrokenPipeError):
            raise ClosedOutputError from error
        raise PyparserError(f"cannot write the output: {error.strerror}") from error


def say(*lines: str) -> None:
    """Write lines that may quote user text."""
    write("".join(printable(part) + "\n" for line in lines for part in line.split("\n")))


def warn(message: str) -> None:
    print("pyparser:", "\n".join(map(printable, message.split("\n"))), file=sys.stderr)


@contextmanager
def _interrupt_deferred() -> Iterator[None]:
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    pressed = False

    def note(*_: object) -> None:
        nonlocal pressed
        pressed = True
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    signal.signal(signal.SIGINT, note)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    if pressed:
        raise KeyboardInterrupt
