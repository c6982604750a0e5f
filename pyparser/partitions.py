"""The entry point for Dask's `map_partitions`. It needs nothing of Dask itself."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from pyparser.errors import SentenceError
from pyparser.parser import Parser


def parse_partition(
    sentences: Iterable[str], parser: Parser | None = None, readings: int | None = 1
) -> list[dict[str, Any]]:
    """The JSON record of each sentence, in order. One that is refused has its error record.

    Give this to a Dask bag: `bag.map_partitions(parse_partition, parser=Parser("shirai"))`.
    """
    records = []
    for result in (parser or Parser()).parse_many(sentences, readings=readings, progress=False):
        try:
            if isinstance(result, SentenceError):
                raise result
            records.append(result.to_dict(readings))
        except SentenceError as error:
            records.append(error.to_dict())
    return records
