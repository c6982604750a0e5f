"""A parser, run over gold data and scored."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.entry_points.dask import record_of
from pyparser.evaluation.discourse import Voted, judge_relations
from pyparser.evaluation.metrics import Tally
from pyparser.evaluation.treebank import Tree
from pyparser.parser import Parser


def evaluate(
    tally: Tally, parser: Parser, gold: Sequence[Tree | Voted], readings: int = 50, jobs: int = 1
) -> Tally:
    results = parser.parse_many([item.text for item in gold], readings=readings, jobs=jobs)
    for item, result in zip(gold, results, strict=True):
        record = record_of(result, readings)
        if isinstance(item, Tree):
            tally.add(item, record)
        else:
            judge_relations(tally, item, record)
    return tally


def table(tally: Tally) -> list[str]:
    return [f"{name:26}{f.percent:6.1f}  of {f.cases}" for name, f in tally.figures().items()]
