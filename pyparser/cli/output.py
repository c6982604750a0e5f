"""The output and the messages, for every command."""

from __future__ import annotations

import argparse
import errno
import io
import os
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, TextIO

from pyparser.errors import PyparserError
from pyparser.text.display import printable
from pyparser.writing import Input, check_output, replacing

#: The name and the stream of --output, while a command writes to it.
_file: tuple[Path, BinaryIO] | None = None


class ClosedOutputError(Exception):
    """Whoever was reading the output has stopped."""


def prepare_streams() -> None:
    """Make the standard streams UTF-8, and stand the null device in for any that is closed.

    Otherwise the next file to be opened would take the closed stream's number, and get what
    SWI-Prolog writes there. And `print` and argparse would send messages to standard output.
    """
    while (descriptor := os.open(os.devnull, os.O_RDWR)) <= 2:
        os.set_inheritable(descriptor, True)
    if sys.stderr is None:
        sys.stderr = os.fdopen(descriptor, "w", encoding="utf-8")
    else:
        os.close(descriptor)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def add_output_option(cli: argparse._ActionsContainer) -> None:
    cli.add_argument(
        "--output",
        type=lambda name: None if name == "-" else Path(name),
        metavar="FILE",
        help="write to this file, in UTF-8 (default: standard output)",
    )


@contextmanager
def redirected(args: argparse.Namespace, inputs: Iterable[Input] = ()) -> Iterator[None]:
    """Send `write` to the file of --output, if any. An exception leaves that file as it was."""
    global _file
    if args.output is None:
        yield
        return
    check_output(args.output, [*inputs, *option_files(args)])
    try:
        with _unwinding_when_killed(), replacing(args.output) as stream:
            _file = args.output, stream
            yield
    finally:
        _file = None


def option_files(args: argparse.Namespace) -> Iterator[Path]:
    """The files that the parser's options name, which no output may overwrite."""
    given = vars(args)
    costs = given.get("costs") or ()  # each is a file, or one value
    names = [*given.get("lexicon", ()), *given.get("rules", ()), given.get("weights")]
    yield from (Path(own) for own in [*names, *costs] if isinstance(own, str | Path))
    if encoder := given.get("encoder"):
        yield from Path(encoder).glob("*")


def write(text: str) -> None:
    """Write all of `text` now. Ctrl-C waits for that, unless it is pressed twice."""
    if _file is None and sys.stdout is None:
        raise ClosedOutputError
    name, stream = _file or ("the output", sys.stdout.buffer)
    try:
        with _interrupt_deferred():
            rest = memoryview(text.encode(errors="backslashreplace"))
            while rest:  # a signal can cut an unbuffered write short
                rest = rest[stream.write(rest) :]
            stream.flush()
    except OSError as error:
        _discard(stream)
        is_closed_on_windows = sys.platform == "win32" and error.errno == errno.EINVAL
        if isinstance(error, BrokenPipeError) or is_closed_on_windows:
            raise ClosedOutputError from error
        raise PyparserError(f"cannot write {name}: {error.strerror}") from error


def _discard(stream: BinaryIO | TextIO) -> None:
    """Send what is left in a failed stream nowhere, or Python would try it again at exit."""
    null = os.open(os.devnull, os.O_WRONLY)
    os.dup2(null, stream.fileno())
    os.close(null)


def say(*lines: str) -> None:
    """Write lines that may quote user text."""
    write("".join(printable(part) + "\n" for line in lines for part in line.split("\n")))


def warn(message: str) -> None:
    """A message that cannot be written is dropped, and the work goes on."""
    lines = "\n".join(map(printable, message.split("\n")))
    try:
        if sys.stderr is not None:
            print("pyparser:", lines, file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)


@contextmanager
def _unwinding_when_killed() -> Iterator[None]:
    """Make `kill` and a closed terminal raise `SystemExit`, so that no draft is left behind."""
    is_main = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    numbers = [own for own in numbers if is_main and signal.getsignal(own) is signal.SIG_DFL]
    for number in numbers:
        signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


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
