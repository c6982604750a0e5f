"""Draw links from real documents to be judged, and score the judgements.

    python scripts/audit.py draw FOLDER [labels/links.tsv] --audit N [--part K] > sheet.tsv
    python scripts/audit.py show FOLDER sheet.tsv
    python scripts/audit.py score FOLDER labels/links.tsv

FOLDER has files named GENRE-SOURCE.txt.xz, with one sentence a line and a blank line between
documents. `draw` gives each genre an equal share. It draws from the documents whose number, from 0,
equals K modulo three, so that a part can be kept unread. K is N unless it is given. It leaves out
the sentences of any earlier audits that are named.

A sheet has the columns of labels/links.tsv, filled in as if the parser were right. `show` prints
it for a judge, who corrects it by labels/GUIDELINE.md. `score` counts the faults that the judge
found, and says how many of the right values the parser gives today.
"""

from __future__ import annotations

import argparse
import lzma
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pyparser
from pyparser import Analysis, Link, Predicate
from pyparser.tables.format import read_table, values

PARTS = 3
#: How many sentences are parsed for each link that is wanted.
POOL = 5
FAULTS = ("clause", "head", "sense", "happened", "text")
NO_CLAUSE = "none"


class Row(NamedTuple):
    """A row of labels/links.tsv, which labels/README.md describes."""

    file: str
    line: str
    start: str
    end: str
    sense: str
    head: str
    happened: str
    head_happened: str
    faults: str
    audit: str


@cache
def lines(folder: Path, name: str) -> list[str]:
    with lzma.open(folder / f"{name}.txt.xz", "rt", encoding="utf-8") as file:
        return file.read().split("\n")


def places(folder: Path, part: int, judged: Sequence[Row]) -> dict[str, list[tuple[str, int]]]:
    """For each genre, the file and the line of each sentence that this audit may draw from."""
    found, seen = defaultdict(list), {(row.file, int(row.line)) for row in judged}
    for path in sorted(folder.glob("*.txt.xz")):
        name, document = path.name.partition(".")[0], 0
        for number, line in enumerate(lines(folder, name), 1):
            document += not line
            if line and document % PARTS == part % PARTS and (name, number) not in seen:
                found[name.partition("-")[0]].append((name, number))
    return found


def analyses(folder: Path, sentences: Sequence[tuple[str, int]]) -> Iterator[Analysis | None]:
    texts = [lines(folder, name)[number - 1] for name, number in sentences]
    return (own if isinstance(own, Analysis) else None for own in pyparser.parse_many(texts))


def ends(analysis: Analysis, link: Link) -> tuple[Predicate, Predicate]:
    predicates = {own.bunsetsu: own for own in analysis.best.predicates}
    return predicates[link.predicate], predicates[link.head_predicate or link.head]


def span(analysis: Analysis, predicate: Predicate) -> tuple[int, int]:
    return analysis.bunsetsu[predicate.bunsetsu].start, analysis.bunsetsu[predicate.end].end


def as_row(name: str, number: int, analysis: Analysis, link: Link, audit: int) -> Row:
    clause, head = ends(analysis, link)
    place = name, number, *span(analysis, clause)
    said = link.relation, span(analysis, head)[0], clause.happened, head.happened
    return Row(*map(str, (*place, *said, "-", audit)))


def draw(folder: Path, audit: int, part: int, size: int, judged: Sequence[Row]) -> Iterator[Row]:
    chance, genres = random.Random(audit), places(folder, part, judged)
    share = -(-size // len(genres))
    for sentences in genres.values():
        pool = chance.sample(sentences, min(POOL * share, len(sentences)))
        rows = [
            as_row(*place, analysis, link, audit)
            for place, analysis in zip(pool, analyses(folder, pool), strict=True)
            if analysis
            for link in analysis.best.links
        ]
        yield from chance.sample(rows, min(share, len(rows)))


def todays(folder: Path, rows: Sequence[Row]) -> Iterator[tuple[Row, Analysis, Link | None]]:
    """Each row with the link, if any, that the parser now gives its clause."""
    sentences = [(row.file, int(row.line)) for row in rows]
    for row, analysis in zip(rows, analyses(folder, sentences), strict=True):
        if analysis is None:
            raise SystemExit(f"line {row.line} of {row.file} is refused")
        spans = [(link, span(analysis, ends(analysis, link)[0])) for link in analysis.best.links]
        links = [link for link, (start, end) in spans if start < int(row.end) <= end]
        yield row, analysis, links[0] if links else None


def show(folder: Path, rows: Sequence[Row]) -> Iterator[str]:
    """The clause is in 【 】 and its head in 〖 〗. Their texts follow, with `happened`."""
    for number, (_, analysis, link) in enumerate(todays(folder, rows), 1):
        if link:
            clause, head = ends(analysis, link)
            (a, b), (c, d), text = span(analysis, clause), span(analysis, head), analysis.text
            yield f"{number} {text[:a]}【{text[a:b]}】{text[b:c]}〖{text[c:d]}〗{text[d:]}"
            sides = [f"{own.text} {own.happened}" for own in (clause, head)]
            yield f"  {link.relation}: {' → '.join(sides)}"


def agrees(row: Row, analysis: Analysis, link: Link | None) -> bool:
    """Whether the parser gives the row's values. A row does not say what the texts should be."""
    if link is None or row.sense == NO_CLAUSE:
        return link is None and row.sense == NO_CLAUSE
    clause, head = ends(analysis, link)
    start, end = span(analysis, head)
    return (
        link.relation in row.sense.split("/")
        and any(start <= int(offset) < end for offset in row.head.split("/"))
        and clause.happened in row.happened.split("/")
        and head.happened in row.head_happened.split("/")
    )


def score(folder: Path, rows: Sequence[Row]) -> Iterator[str]:
    """A wrong link counts under the first of its faults."""
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for row, analysis, link in todays(folder, rows):
        fault = next((name for name in FAULTS if name in values(row.faults)), "right")
        tallies[row.audit].update(["links", fault] + ["today"] * agrees(row, analysis, link))
    columns = ("links", "right", *FAULTS, "today")
    yield "\t".join(("audit", *columns))
    for audit, tally in tallies.items():
        yield "\t".join([audit, *[str(tally[name]) for name in columns]])


def main() -> None:
    cli = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    cli.add_argument("action", choices=("draw", "show", "score"))
    cli.add_argument("folder", type=Path)
    cli.add_argument("sheet", type=Path, nargs="?")
    cli.add_argument("--audit", type=int, default=1, help="its number, which is also the seed")
    cli.add_argument("--part", type=int, help="which third of the documents to draw from")
    cli.add_argument("--size", type=int, default=300, help="how many links to draw")
    args = cli.parse_args()
    if not any(args.folder.glob("*.txt.xz")):
        cli.error(f"{args.folder} has no .txt.xz file")
    if not (args.sheet.is_file() if args.sheet else args.action == "draw"):
        cli.error(f"{args.action} needs a sheet that exists")
    judged = [Row(*cells) for _, cells in read_table(args.sheet)] if args.sheet else []
    if args.action == "draw":
        part = args.audit if args.part is None else args.part
        rows = [Row._fields, *draw(args.folder, args.audit, part, args.size, judged)]
        print(*["\t".join(row) for row in rows], sep="\n")
    else:
        print(*(show if args.action == "show" else score)(args.folder, judged), sep="\n")


if __name__ == "__main__":
    main()
