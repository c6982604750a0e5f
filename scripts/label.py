"""Draw documents to be labelled, and turn the answers into a file of labels.

    python scripts/label.py draw FILE... --size N [--skip NAMES] > drawn.txt
    python scripts/label.py show FILE... --drawn drawn.txt [--predicates]
    python scripts/label.py read FILE... --drawn drawn.txt [--predicates] < answers.txt

Each FILE has one sentence a line, and a blank line between documents. A document goes by the name
of its file and its number from 0, as in `news:12`. `draw` gives a file a share that grows as the
square root of its size. It leaves out every third document, which scripts/audit.py draws from, and
those that NAMES lists.

labels/RELATIONS.md describes the sheet that `show` prints, and the answers that `read` takes. With
--predicates, labels/ARGUMENTS.md does.
"""

from __future__ import annotations

import argparse
import random
import re
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import pyparser
from pyparser.evaluation.treebank import read_lines

#: A document is the number and the text of each of its lines.
Document = list[tuple[int, str]]

AUDITED = 3
SENSES = "(?:cause|condition|purpose|concession|contrast)"
RELATION = re.compile(
    rf"(\d+)>([\d/]+):({SENSES}(?:/{SENSES})?)(\??)(?:=(probably|unknown|no))?(\??)"
)
PREDICATE = re.compile(r"(\d+)=((?:-|[\dWRSO/]+)(?:,(?:-|[\dWRSO/]+)){0,2})")
FILLERS = {"W": "writer", "R": "reader", "S": "someone", "O": "other", "-": "-"}


class Word(NamedTuple):
    """A bunsetsu of a sheet."""

    line: int
    start: int
    end: int
    text: str
    is_predicate: bool

    def place(self) -> str:
        return f"{self.line}:{self.start}-{self.end}"


def read_documents(paths: Iterable[Path]) -> dict[str, Document]:
    found = {}
    for path in paths:
        runs = groupby(enumerate(read_lines(path), 1), key=lambda line: bool(line[1]))
        for number, document in enumerate(list(run) for has_text, run in runs if has_text):
            found[f"{path.name.partition('.')[0]}:{number}"] = document
    return found


def draw(documents: Iterable[str], size: int, skipped: set[str]) -> list[str]:
    chance = random.Random(size)
    names = [n for n in documents if int(n.partition(":")[2]) % AUDITED and n not in skipped]
    pools = [list(own) for _, own in groupby(names, key=lambda name: name.partition(":")[0])]
    total = sum(len(pool) ** 0.5 for pool in pools)
    shares = [min(round(size * len(pool) ** 0.5 / total), len(pool)) for pool in pools]
    drawn = [name for p, n in zip(pools, shares, strict=True) for name in chance.sample(p, n)]
    return chance.sample(drawn, len(drawn))


def words(documents: Sequence[Document]) -> Iterator[list[Word]]:
    """The bunsetsu of each document. A sentence that the parser refuses has none."""
    analyses = pyparser.parse_many(text for document in documents for _, text in document)
    for document in documents:
        found = []
        for (line, _), analysis in zip(document, analyses, strict=False):
            if isinstance(analysis, pyparser.Analysis):
                marked = {p.bunsetsu for p in analysis.best.predicates if p.clause != "attributive"}
                for i, own in enumerate(analysis.bunsetsu):
                    found.append(Word(line, own.start, own.end, own.text, i in marked))
        yield found


def show(number: int, sheet: Sequence[Word], marks: bool) -> Iterator[str]:
    yield f"# {number}"
    for _, line in groupby(enumerate(sheet, 1), key=lambda item: item[1].line):
        yield " ".join(f"{'*' * (marks and w.is_predicate)}{n}:{w.text}" for n, w in line)


def word(sheet: Sequence[Word], number: str) -> Word:
    if not (number.isdecimal() and 0 < int(number) <= len(sheet)):
        raise ValueError(f"there is no bunsetsu {number!r}")
    return sheet[int(number) - 1]


def relation_row(sheet: Sequence[Word], answer: str) -> list[object]:
    if not (found := RELATION.fullmatch(answer)):
        raise ValueError("it is not FROM>TO:SENSE")
    targets = "/".join(word(sheet, number).place() for number in found[2].split("/"))
    sure = "no" if found[4] or found[6] else "yes"
    return [*word(sheet, found[1])[:3], found[3], targets, sure, found[5] or "yes"]


def predicate_row(sheet: Sequence[Word], answer: str) -> list[object]:
    if not (found := PREDICATE.fullmatch(answer)):
        raise ValueError("it is not NUMBER=が,を,に")
    cells = [
        "/".join(FILLERS.get(name) or word(sheet, name).place() for name in cell.split("/"))
        for cell in [*found[2].split(","), "-", "-"][:3]
    ]
    return [*word(sheet, found[1])[:3], *cells]


def rows(
    sheets: Mapping[str, tuple[str, list[Word]]], answers: Iterable[str], of_predicates: bool
) -> Iterator[list[object]]:
    """`sheets` has each document's file and bunsetsu. An answer that does not fit is reported."""
    for number, *items in filter(None, map(str.split, answers)):
        if number not in sheets:
            print(f"there is no document {number!r}", file=sys.stderr)
            continue
        file, sheet = sheets[number]
        if sheet and not items and not of_predicates:
            yield [file, *sheet[0][:3], "none", "-", "-", "-"]
        for item in items:
            try:
                yield [file, *(predicate_row if of_predicates else relation_row)(sheet, item)]
            except ValueError as error:
                print(f"document {number}, {item}: {error}", file=sys.stderr)


def main() -> None:
    cli = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    cli.add_argument("action", choices=("draw", "show", "read"))
    cli.add_argument("files", type=Path, nargs="+", metavar="FILE")
    cli.add_argument("--size", type=int, default=100, help="how many documents to draw")
    cli.add_argument("--skip", type=Path, metavar="NAMES", help="documents not to draw")
    cli.add_argument("--drawn", type=Path, help="what `draw` printed (default: every document)")
    cli.add_argument("--predicates", action="store_true", help="label arguments, not relations")
    args = cli.parse_args()
    documents = read_documents(args.files)
    if args.action == "draw":
        skipped = set(read_lines(args.skip)) if args.skip else set()
        print(*draw(documents, args.size, skipped), sep="\n")
        return
    names = list(filter(None, read_lines(args.drawn))) if args.drawn else list(documents)
    if unknown := [name for name in names if name not in documents]:
        cli.error(f"no FILE has the document {unknown[0]}")
    numbered = enumerate(zip(names, words([documents[name] for name in names]), strict=True), 1)
    sheets = {str(n): (name.partition(":")[0], sheet) for n, (name, sheet) in numbered}
    if args.action == "show":
        for number, (_, sheet) in sheets.items():
            print(*show(int(number), sheet, args.predicates), sep="\n")
        return
    columns = ("が", "を", "に") if args.predicates else ("relation", "to", "sure", "holds")
    print("file", "line", "start", "end", *columns, sep="\t")
    for row in sorted(rows(sheets, sys.stdin, args.predicates), key=lambda row: row[:4]):
        print(*row, sep="\t")


if __name__ == "__main__":
    main()
