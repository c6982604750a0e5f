"""Parse text from files, folders, standard input or --text."""

from __future__ import annotations

import argparse
import gc
import io
import sys
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from functools import cache, partial
from typing import BinaryIO, NamedTuple, cast

from pyparser import documents
from pyparser.batch.parallel import BATCH_CHARACTERS, Batcher
from pyparser.batch.progress import progress_bar
from pyparser.batches import BatchParser
from pyparser.cli import options, sources
from pyparser.cli.output import add_output_option, redirected, warn, write
from pyparser.documents import KINDS
from pyparser.documents.passages import Notice, Passage, Request, Source
from pyparser.errors import InputError, SentenceError, UsageError
from pyparser.formats import FORMATS, Place, csv_relations, get_format
from pyparser.limits import MAX_CHARACTERS
from pyparser.text.sentences import Abridged, Splitter
from pyparser.vocabulary import CONTEXTS
from pyparser.windows import InContext, Window

#: Sentences whose output is held at once, times the readings of each.
_READINGS_AT_ONCE = 4000
#: The characters of a sentence that the record of its refusal repeats.
_LONGEST_KEPT = 2_000_000


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument_group("input").add_argument
    add("files", nargs="*", metavar="FILE", help="a file, a folder, or - (default: standard input)")
    add("--text", type=options.text, help="parse this text")
    add("--lines", action="store_true", help="each non-blank line is one sentence")
    add("--join-lines", action="store_true", help="join hard-wrapped lines")
    add(
        "--context",
        type=str.lower,
        choices=CONTEXTS,
        help="what a sentence is read against (default: document, but sentence under --lines)",
    )
    add("--encoding", help="default: detect UTF-8, UTF-16, CP932, EUC-JP or ISO-2022-JP")
    add("--input-format", choices=KINDS, help="default: by the file's name, or else text")
    add = cli.add_argument_group("tables").add_argument
    add = partial(add, type=options.text, metavar="NAME")
    add("--column", action="append", default=[], help="the column of the text; can be repeated")
    add("--id-column", help="a column that each record repeats as its id")
    add("--sheet", help="default: each visible sheet that has the column")
    add_output_option(group := cli.add_argument_group("output"))
    add = group.add_argument
    add("--format", choices=FORMATS, default="tree", help="default: tree")
    add("--readings", type=_readings, default=1, metavar="N|all", help="how many (default: 1)")
    add(
        "--min-confidence",
        type=_probability,
        metavar="P",
        help="with csv-relations, leave out the relations that are less likely than this",
    )
    add("--name-files", action="store_true", help="say which file each sentence is from")
    add("--jobs", type=options.positive, default=1, metavar="N", help="processes (default: 1)")
    options.add_parser_options(cli)


def _readings(argument: str) -> int | None:
    return None if argument == "all" else options.positive(argument)


def _probability(argument: str) -> float:
    with suppress(ValueError):
        if 0 <= (value := float(argument)) <= 1:
            return value
    raise argparse.ArgumentTypeError(f"{argument!r} is no probability from 0 to 1")


class _Rendered(NamedTuple):
    text: str
    refusal: str | None = None


def _render(
    parse: BatchParser,
    name: str,
    readings: int | None,
    least: float | None,
    batch: list[tuple[InContext, Place]],
) -> list[_Rendered]:
    writer = get_format(name)
    render = writer.render if least is None else partial(csv_relations.render, min_confidence=least)
    results = parse([sentence for sentence, _ in batch])
    rendered = []
    for result, ((text, _, _), place) in zip(results, batch, strict=True):
        try:
            if isinstance(text, Abridged):
                message = f"{text.length} characters, and the limit is {MAX_CHARACTERS} a sentence"
                raise SentenceError("too_long", message, str(text))
            if isinstance(result, SentenceError):
                raise result
            rendered.append(_Rendered(render(result, readings, place)))
        except SentenceError as error:
            refusal = f"sentence {place.number}{_whence(place)} is refused: {error.message}"
            rendered.append(_Rendered(writer.render_error(error, place), refusal))
    _settle()
    return rendered


def _whence(place: Place) -> str:
    parts = [f"{key} {value}" for key, value in (place.source or {}).items()]
    return f" ({', '.join(parts)})" if parts else ""


@cache
def _settle() -> None:
    """After the first batch the tables are loaded, and the collector need not visit them again."""
    gc.freeze()


class _Run:
    def __init__(self, args: argparse.Namespace) -> None:
        self.args = args
        parse = options.make_parser(args)._batch_parser(args.readings)
        work = partial(_render, parse, args.format, args.readings, args.min_confidence)
        self.batcher = Batcher(work, args.jobs)
        self.number = self.status = 0
        # The file that is being read, and the splitter of its text.
        self.name: str | None = None
        self.splitter: Splitter[Source | None] = Splitter()
        self.window = Window(args.context or ("sentence" if args.lines else "document"))
        self.names = sources.DocumentNames(None, args)

    def read_file(self, name: str, advance: Callable[[int], object]) -> None:
        args = self.args
        try:
            with sources.opened(name, sources.Watchers(advance, self.flush, self.release)) as file:
                kind = args.input_format or sources.kind_of(
                    name,
                    file,
                    is_table=bool(args.column) and name in (args.files or [name]),
                    encoding=args.encoding,
                    is_lines=args.lines,
                )
                shown = "standard input" if name == sources.STANDARD_INPUT else name
                self.read_document(kind, cast(BinaryIO, file), shown, name, args.encoding)
        except InputError as error:
            self.report(Notice(str(error)))

    def read_text(self, text: str) -> None:
        if (kind := self.args.input_format or "text") == "text":
            self.read([Passage(text, None)], None, self.args.join_lines)
        else:
            stream = io.BytesIO(text.encode(errors="replace"))
            self.read_document(kind, stream, "the text", None, "utf-8")

    def read_document(
        self, kind: str, stream: BinaryIO, shown: str, name: str | None, encoding: str | None
    ) -> None:
        args = self.args
        request = Request(stream, shown, encoding, tuple(args.column), args.id_column, args.sheet)
        self.read(documents.read(kind, request), name, args.join_lines or KINDS[kind].is_wrapped)

    def read(self, parts: Iterable[Passage | Notice], name: str | None, join_lines: bool) -> None:
        self.name, self.names = name, sources.DocumentNames(name, self.args)
        self.splitter = Splitter(
            one_per_line=self.args.lines,
            join_lines=join_lines,
            longest=_LONGEST_KEPT,
            gives_blanks=True,
        )
        self.window.end_document()
        try:
            for part in parts:
                if isinstance(part, Notice):
                    self.report(part)
                else:
                    self.add(self.splitter.feed(part.text, part.source))
                    if part.ends_document:
                        self.window.end_document()
                        self.names.end_document()
        except InputError:
            self.add(self.splitter.close(is_cut_short=True))
            raise
        self.add(self.splitter.close())

    def add(self, sentences: Iterable[tuple[str, Source | None]]) -> None:
        args, name = self.args, self.name
        # Many readings make a long record, so such a sentence counts for more of its batch.
        weight = BATCH_CHARACTERS * (args.readings or _READINGS_AT_ONCE) // _READINGS_AT_ONCE
        for text, source in sentences:
            sentence = self.window.take(text)
            if not text:  # a blank line, which has ended its document
                self.names.end_document()
                continue
            self.number += 1
            if source is not None and name is not None:
                source = {"file": name, **source}
            place = Place(
                self.number, name if args.name_files else None, source, self.names.take(source)
            )
            self.emit(self.batcher.add((sentence, place), len(text) + weight))

    def report(self, notice: Notice) -> None:
        self.flush()
        warn(notice.message)
        self.status = 2 if notice.is_fault else self.status

    def release(self) -> None:
        """Answer a line whose quotation is open, since its writer may be waiting for that."""
        self.add(self.splitter.release())
        self.flush()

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
    if args.min_confidence is not None and args.format != "csv-relations":
        raise UsageError(
            f"--min-confidence filters only --format csv-relations, and the format is {args.format}"
        )
    kind = args.input_format or ("text" if args.text is not None else None)
    if args.column and kind and not KINDS[kind].has_columns:
        raise UsageError(f"--column is for tables, and this input is {kind}: see --input-format")
    if (args.id_column or args.sheet) and not args.column:
        raise UsageError(
            "--id-column and --sheet need --column, which names the column of the text"
        )
    gc.set_threshold(50_000)  # a batch makes many objects, and hardly a cycle
    names = [] if args.text is not None else [*sources.expand(args.files or ["-"])]
    with redirected(args, [0 if name == sources.STANDARD_INPUT else name for name in names]):
        job = _Run(args)
        _parse_all(job, names)
        if args.output and job.status == 2 and not job.number:
            raise InputError(f"no sentence could be read, so {args.output} is not written")
    return job.status


def _parse_all(job: _Run, names: list[str]) -> None:
    args, writer = job.args, get_format(job.args.format)
    is_on_screen = not args.output and sys.stdout and sys.stdout.isatty()
    shows_bar = bool(names) and not is_on_screen
    write(writer.header())
    try:
        with closing(job.batcher), progress_bar(sources.total_size(names), "B", shows_bar) as bar:
            if args.text is not None:
                job.read_text(args.text)
            for name in names:
                job.read_file(name, bar)
            job.flush()
    finally:
        write(writer.footer())
