"""A parser, run over gold data and scored."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.bridge.records import Json
from pyparser.errors import SentenceError
from pyparser.parser import Parser
from pyparser.training.discourse import Voted, judge_relations
from pyparser.training.metrics import Tally
from pyparser.training.treebank import Tree


def evaluate(
    tally: Tally, parser: Parser, gold: Sequence[Tree | Voted], readings: int = 50, jobs: int = 1
) -> Tally:
    records = _records(parser, [item.text for item in gold], readings, jobs)
    for item, record in zip(gold, records, strict=True):
        if isinstance(item, Tree):
            tally.add(item, record)
        else:
            judge_relations(tally, item, record)
    return tally


def _records(parser: Parser, texts: list[str], readings: int, jobs: int) -> Iterator[Json]:
    for result in parser.parse_many(texts, readings=readings, jobs=jobs):
        yield result.to_dict() if isinstance(result, SentenceError) else result.to_dict(readings)


def table(tally: Tally) -> list[str]:
    return [f"{name:26}{f.percent:6.1f}  of {f.cases}" for name, f in tally.figures().items()]
