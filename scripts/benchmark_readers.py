"""Show that each reader takes time in proportion to its input, however hostile that is.

    python scripts/benchmark_readers.py [--size BYTES] [KIND...]

Each hostile input is made at one size and at ten times that, and is read and split into sentences
in a process that may have 1 GB of address space. Nothing is parsed. The status is 1 if the larger
takes over fifteen times the CPU time of the smaller, or if a process runs out of memory.
"""

from __future__ import annotations

import argparse
import gc
import gzip
import io
import multiprocessing
import resource
import sys
import time
import zipfile
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import BinaryIO, NamedTuple, cast

from pyparser import documents
from pyparser.documents import compression
from pyparser.documents.passages import Passage, Request
from pyparser.errors import InputError
from pyparser.text.sentences import Splitter

MEMORY = 1_000_000_000
MOST_GROWTH = 15
SHORTEST_TIMING = 0.3  # seconds: a quicker reading is repeated

#: Makes an input of about this many bytes, before any compression.
Maker = Callable[[int], bytes]


def text(*parts: str) -> Maker:
    """A text in which every second part is repeated. `#N` in such a part counts up."""

    def make(size: int) -> bytes:
        times = size // len("".join(parts[1::2]).encode(errors="surrogateescape"))
        made = (
            "".join(part.replace("#N", f"{n:07}") for n in range(times)) if place % 2 else part
            for place, part in enumerate(parts)
        )
        return "".join(made).encode(errors="surrogateescape")

    return make


def compressed(maker: Maker) -> Maker:
    return lambda size: gzip.compress(maker(size))


def office(members: dict[str, Maker]) -> Maker:
    def make(size: int) -> bytes:
        made = io.BytesIO()
        with zipfile.ZipFile(made, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("_rels/.rels", link("officeDocument", "main.xml"))
            for name, maker in members.items():
                archive.writestr(name, maker(size))
        return made.getvalue()

    return make


def link(kind: str, target: str) -> str:
    return f'<r><Relationship Id="a" Type="/{kind}" Target="{target}"/></r>'


def word(before: str, repeated: str, after: str = "") -> Maker:
    return office({"main.xml": text(f"<document>{before}", repeated, f"{after}</document>")})


def sheet(repeated: str, string: str = "あ") -> Maker:
    header = "<worksheet><row><c><is><t>text</t></is></c></row>"
    return office(
        {
            "main.xml": lambda _: b'<workbook><sheet name="a" id="a"/></workbook>',
            "_rels/main.xml.rels": lambda _: link("worksheet", "a.xml").encode(),
            "a.xml": text(header, repeated, "</worksheet>"),
            "xl/sharedStrings.xml": text("<sst><si><t>", string, "</t></si></sst>"),
        }
    )


CUE = "00:00:01,000 --> 00:00:02,000\n"
CELL = "<is><t>歩く。</t></is></c>"
MIXED = "Content-Type: multipart/mixed; boundary=b\n\n"
SUBTITLES = {
    "digits": text("", "1"),
    "bad cues": text("", "1\n00:00:01,000 -> 00:00:02,000\nあ\n\n"),
    "one sentence over all cues": text("", f"{CUE}#Nが\n\n"),
    "two cues of many lines": text(CUE, "あ\n", f"\n{CUE}", "あ\n", "い"),
    "open tags": text(CUE, "<v <rt <b."),
    "arrows and spaces": text(f"{CUE}あ", " →", "あ"),
    "empty lines": text(CUE, " \n", "あ"),
}
HOSTILE: dict[str, dict[str, Maker]] = {
    "text": {
        "one endless sentence": text("", "あ"),
        "open quotations": text("", "「あ\n"),
        "a bad byte in each line": text("窓を開けた。\n", "窓を開け\udcffた。\n"),
        "gzip of one letter": compressed(text("", "a")),
    },
    "csv": {
        "a quote that opens in each row": text("id,text\n", '1,15",x,"大\n'),
        "a quote that never closes": text('id,text\n1,"', "2,歩く。\n"),
        "padded quotes in one row": text('id,text\n1,"a', '" ,"\n'),
        "empty lines above the header": text("", "\n", "id,text\n1,歩く。"),
        "a wide header and short rows": text("id,text", ",a", "\n", "1\nあ\n"),
    },
    "tsv": {
        "a quote that opens in each row": text("id\ttext\n", '1\t15"\tx\t"大\n'),
        "two stray quotes far apart": text('id\ttext\n1\t"あ\n', "2\t歩く。\n", '3\t5"'),
    },
    "xlsx": {
        "an empty far cell": sheet(f'<row><c>{CELL}<c r="XFD1"/></row>'),
        "a filled far cell": sheet(f'<row><c>{CELL}<c r="XFD1">{CELL}</row>'),
        "far rows": sheet(f'<row r="#N00"><c>{CELL}</row>'),
        "one long string in every row": sheet('<row><c t="s"><v>0</v></c></row>', "a"),
        "nesting": sheet("<row>"),
    },
    "jsonl": {
        "nesting": text("", "["),
        "bad lines": text('{"text":"あ"}\n', '{"text":あ}\n'),
        "bad records in an array": text("[", '{"text":あ},', "]"),
        "one line of records": text("[[", '{"text":"歩く。"},', "{}]]"),
        "quotation marks": text('[{"text":', '" '),
    },
    "html": {
        "an endless tag": text("<p>", "a<b "),
        "attributes": text("<p ", "a#N=1 ", ">あ"),
        "nesting": text("", "<div>"),
        "unclosed fonts": text("", "<font>あ<br>"),
        "formatting that reopens": text("", "<p><b id=#N>あ</p>"),
        "a long attribute that reopens": text('<p><b class="', "a ", '">', "<p>あ"),
        "stray end tags": text("<span>" * 400, "</x>あ"),
        "text astray in a table": text("<table>", "あ<b></b>"),
        "open comments": text("", "<!--"),
        "links and superscripts": text("", "<sup><a href=#a>1</a></sup>"),
    },
    "markdown": {
        "open formulas": text("", "$$ あ\n\n"),
        "open brackets": text("", "![a](["),
        "emphasis": text("", "*あ_「~~=="),
        "backticks": text("", "`a``"),
        "nesting": text("", "> - ", "あ"),
        "open components": text("", '<Ab a={ "\n'),
        "open comments and templates": text("", "{/* {{< {% <!--"),
        "notes": text("", "!!! a\n    あ\n:::a\n"),
        "a wide table": text("", "|a", "\n", "|-", "\n", "あ\n"),
        "a long link used often": text("[a]: /", "a", "\n\n", "[a] "),
    },
    "docx": {
        "one paragraph of runs": word("<p>", "<r><t>あ</t></r>", "</p>"),
        "open fields": word("<p>", '<fldChar fldCharType="begin"/><t>あ</t>', "</p>"),
        "a long equation": word('<p><fldSimple instr="EQ ', r"\o(", '"/></p>'),
        "deleted paragraph ends": word("", "<p><pPr><rPr><del/></rPr></pPr><t>あ</t></p>"),
        "nesting": word("", "<tbl>"),
    },
    "srt": SUBTITLES,
    "vtt": {**SUBTITLES, "comments": text("WEBVTT\n\n", "NOTE あ\n\n")},
    "aozora": {
        "open notes": text("", "［＃"),
        "notes in a note": text("［＃", "［あ］"),
        "colophons": text("", "底本：あ\n\n"),
    },
    "mail": {
        "encoded words": text("Subject: ", "=?utf-8?b?44GC?= ", "\n\nあ"),
        "open encoded words": text("Subject: ", "=?a?q?", "\n\nあ"),
        "parameters": text('Content-Type: text/plain; a="', ";", "\n\nあ"),
        "many parts": text(MIXED, "--b\n\n歩く。\n"),
        "nesting": text("", "Content-Type: message/rfc822\n\n"),
        "almost an attribution": text("To: a\n\n", "@a."),
        "quotation marks": text("To: a\n\n", "> ", "あ"),
    },
}


class Result(NamedTuple):
    small: float
    large: float
    megabytes: int


def read(kind: str, data: bytes) -> None:
    stream: BinaryIO = io.BytesIO(data)
    if module := compression.module_for(data):
        stream = cast(BinaryIO, compression.Decompressed(module, stream, "input"))
    splitter: Splitter[object] = Splitter(join_lines=documents.KINDS[kind].is_wrapped)
    try:
        for part in documents.read(kind, Request(stream, f"input.{kind}", columns=("text",))):
            if isinstance(part, Passage):
                list(splitter.feed(part.text, part.source))
        list(splitter.close())
    except InputError as error:  # a refusal is a result, unless it is for want of memory
        if isinstance(error.__cause__, MemoryError):
            raise MemoryError from None


def seconds(kind: str, data: bytes) -> float:
    start, times = time.process_time(), 0
    while (spent := time.process_time() - start) < SHORTEST_TIMING:
        read(kind, data)
        times += 1
    return spent / times


def measure(kind: str, name: str, size: int) -> Result:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    gc.set_threshold(50_000)  # as the command does
    small, large = HOSTILE[kind][name](size), HOSTILE[kind][name](10 * size)
    read(kind, small)  # which imports the reader
    # The smaller is timed on both sides of the larger, so that they share the machine's drift.
    before, middle, after = (seconds(kind, data) for data in (small, large, small))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return Result(
        (before + after) / 2, middle, peak // (1_000_000 if sys.platform == "darwin" else 1000)
    )


def main() -> int:
    cli = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    cli.add_argument("kinds", nargs="*", metavar="KIND", default=list(documents.KINDS))
    cli.add_argument("--size", type=int, default=100_000, help="of the smaller input")
    args = cli.parse_args()
    if unknown := set(args.kinds) - set(HOSTILE):
        cli.error(f"there is no reader for {', '.join(unknown)}")
    status = 0
    print("| Reader | Input | Small, ms | Large, ms | Growth | Peak memory |\n" + "|---" * 6 + "|")
    for kind in args.kinds:
        for name in HOSTILE[kind]:
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
                try:
                    small, large, peak = process.submit(measure, kind, name, args.size).result()
                    figures = (
                        f"{1000 * small:.1f} | {1000 * large:.1f} | {large / small:.1f} | {peak} MB"
                    )
                    status |= large > MOST_GROWTH * small
                except (MemoryError, BrokenExecutor):
                    figures, status = "| | | Out of memory", 1
            print(f"| `{kind}` | {name} | {figures} |", flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main())
