"""The entry point for Dask's `map_partitions`. It needs nothing of Dask itself."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from pyparser.analysis import Analysis
from pyparser.errors import SentenceError
from pyparser.parser import Parser


def parse_partition(
    sentences: Iterable[str], parser: Parser | None = None, readings: int | None = 1
) -> list[dict[str, Any]]:
    """The JSON record of each sentence, in order. One that is refused has its error record.

    Give this to a Dask bag: `bag.map_partitions(parse_partition, parser=Parser("shirai"))`.
    Each sentence is read alone, since a partition can start anywhere in a text. For documents, use
    `parse_document_partition`.
    """
    results = (parser or Parser()).parse_many(sentences, readings=readings, progress=False)
    return [record_of(result, readings) for result in results]


def record_of(result: Analysis | SentenceError, readings: int | None) -> dict[str, Any]:
    """A sentence's record, or that of its refusal, which listing its readings can also bring."""
    try:
        return result.to_dict() if isinstance(result, SentenceError) else result.to_dict(readings)
    except SentenceError as error:
        return error.to_dict()
