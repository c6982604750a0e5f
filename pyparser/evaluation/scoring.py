"""A parser, run over gold data and scored."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from pyparser.entry_points.dask import record_of
from pyparser.evaluation.discourse import Voted, judge_relations
from pyparser.evaluation.document_metrics import GoldDocument, judge_document, tree_documents
from pyparser.evaluation.metrics import Tally
from pyparser.evaluation.treebank import Tree
from pyparser.parser import Parser
from pyparser.vocabulary import Json


def evaluate(
    parser: Parser,
    trees: Sequence[Tree] = (),
    votes: Sequence[Voted] = (),
    documents: Sequence[GoldDocument] = (),
    readings: int = 50,
    jobs: int = 1,
) -> Tally:
    """The trees are parsed as documents too, so that their omitted arguments are judged."""
    tally, remaining, golds = Tally(), iter(trees), tree_documents(trees)
    for gold, records in zip(golds, _records(parser, golds, readings, jobs), strict=True):
        judge_document(tally, gold, records)
        for record in records:
            tally.add(next(remaining), record)
    results = parser.parse_many([own.text for own in votes], jobs=jobs)
    for voted, result in zip(votes, results, strict=True):
        judge_relations(tally, voted, record_of(result, 1))
    for document, records in zip(documents, _records(parser, documents, 1, jobs), strict=True):
        judge_document(tally, document, records)
    return tally


def _records(
    parser: Parser, documents: Sequence[GoldDocument], readings: int, jobs: int
) -> Iterator[list[Json]]:
    texts = [text for document in documents for text in (*document.sentences, "")]
    results = parser.parse_many(texts, readings=readings, jobs=jobs, context="document")
    for document in documents:
        *own, _ = islice(results, len(document.sentences) + 1)
        yield [record_of(result, readings) for result in own]


def table(tally: Tally) -> list[str]:
    return [f"{name:26}{f.percent:6.1f}  of {f.cases}" for name, f in tally.figures().items()]
