"""Parse text from files, folders, standard input or --text."""

from __future__ import annotations

import argparse
import gc
import re
import sys
from collections.abc import Callable, Iterable
from contextlib import closing
from functools import cache, partial
from typing import NamedTuple

from pyparser.batch.parallel import BATCH_CHARACTERS, Batcher
from pyparser.batch.progress import progress_bar
from pyparser.cli import options, sources
from pyparser.cli.output import warn, write
from pyparser.errors import InputError, SentenceError, UsageError
from pyparser.formats import FORMATS, Place, get_format
from pyparser.parser import Parser
from pyparser.text.sentences import sentences

#: Sentences whose output is held at once, times the readings of each.
_READINGS_AT_ONCE = 4000


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument_group("input").add_argument
    add("files", nargs="*", metavar="FILE", help="a file, a folder, or - (default: standard input)")
    add("--text", type=options.text, help="parse this text")
    add("--lines", action="store_true", help="each non-blank line is one sentence")
    add("--join-lines", action="store_true", help="join hard-wrapped lines")
    add("--encoding", help="default: detect UTF-8, UTF-16, CP932, EUC-JP or ISO-2022-JP")
    add = cli.add_argument_group("output").add_argument
    add("--format", choices=FORMATS, default="tree", help="default: tree")
    add("--readings", type=_readings, default=1, metavar="N|all", help="how many (default: 1)")
    add("--name-files", action="store_true", help="say which file each sentence is from")
    add("--jobs", type=options.positive, default=1, metavar="N", help="processes (default: 1)")
    options.add_parser_options(cli)


def _readings(argument: str) -> int | None:
    return None if argument == "all" else options.positive(argument)


class _Rendered(NamedTuple):
    text: str
    refusal: str | None = None


def _render(
    parser: Parser, name: str, readings: int | None, batch: list[tuple[str, Place]]
) -> list[_Rendered]:
    writer = get_format(name)
    results = parser.parse_many([text for text, _ in batch], readings=readings, progress=False)
    rendered = []
    for result, (_, place) in zip(results, batch, strict=True):
        try:
            if isinstance(result, SentenceError):
                raise result
            rendered.append(_Rendered(writer.render(result, readings, place)))
        except SentenceError as error:
            refusal = f"sentence {place.number} is refused: {error.message}"
            rendered.append(_Rendered(writer.render_error(error, place), refusal))
    _settle()
    return rendered


@cache
def _settle() -> None:
    """After the first batch the tables are loaded, and the collector need not visit them again."""
    gc.freeze()


class _Run:
    def __init__(self, args: argparse.Namespace) -> None:
        self.args = args
        work = partial(_render, options.make_parser(args), args.format, args.readings)
        self.batcher = Batcher(work, args.jobs)
        self.number = self.status = 0

    def read_file(self, name: str, advance: Callable[[int], object]) -> None:
        try:
            self.read(sources.lines_of(name, self.args.encoding, advance, self.flush), name)
        except InputError as error:
            self.flush()
            warn(str(error))
            self.status = 2

    def read(self, lines: Iterable[str], name: str | None) -> None:
        args = self.args
        # Many readings make a long record, so such a sentence counts for more of its batch.
        weight = BATCH_CHARACTERS * (args.readings or _READINGS_AT_ONCE) // _READINGS_AT_ONCE
        for text in sentences(lines, one_per_line=args.lines, join_lines=args.join_lines):
            self.number += 1
            place = Place(self.number, name if args.name_files else None)
            self.emit(self.batcher.add((text, place), len(text) + weight))

    def flush(self) -> None:
        self.emit(self.batcher.drain())

    def emit(self, results: Iterable[_Rendered]) -> None:
        if not (done := list(results)):
            return
        write("".join([result.text for result in done]))
        for _, refusal in done:
            if refusal:
                warn(refusal)
                self.status = self.status or 1


def run(args: argparse.Namespace) -> int:
    if args.text is not None and args.files:
        raise UsageError("give either files or --text")
    if args.lines and args.join_lines:
        raise UsageError("give either --lines or --join-lines")
    gc.set_threshold(50_000)  # a batch makes many objects, and hardly a cycle
    job, writer = _Run(args), get_format(args.format)
    names = [] if args.text is not None else [*sources.expand(args.files or ["-"])]
    shows_bar = bool(names) and not (sys.stdout and sys.stdout.isatty())
    write(writer.header())
    try:
        with closing(job.batcher), progress_bar(sources.total_size(names), "B", shows_bar) as bar:
            if args.text is not None:
                job.read(re.split("\r\n?|\n", args.text), None)
            for name in names:
                job.read_file(name, bar)
            job.flush()
    finally:
        write(writer.footer())
    return job.status
