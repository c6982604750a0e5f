"""A saved run, and how a later one differs from it."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from pyparser.analysis import Analysis
from pyparser.errors import InputError
from pyparser.regression.expectations import admits_exactly
from pyparser.results import Reading
from pyparser.text.decoding import read_text
from pyparser.writing import write_file

FORMAT_VERSION = 1
#: How many readings of a sentence a run keeps.
KEPT = 50

Key = tuple[str, str, str]  # the grammar, the ambiguity and the text
#: Each link's dependent, head and relation. That of a phrase has the relation "".
Links = tuple[tuple[int, int, str], ...]


class Saved(NamedTuple):
    bunsetsu: tuple[str, ...]
    total: int
    readings: tuple[Links, ...]


def key_of(grammar: str, ambiguity: str, text: str) -> Key:
    """A suite that is saved again in NFD is still compared with its run."""
    return grammar, ambiguity, _composed(text)


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def summarise(analysis: Analysis) -> Saved:
    readings = islice(analysis.readings(), min(analysis.count, KEPT))
    links = tuple(_links(reading, analysis.ambiguity) for reading in readings)
    return Saved(tuple(_composed(b.text) for b in analysis.bunsetsu), analysis.count, links)


def _links(reading: Reading, ambiguity: str) -> Links:
    relations = {link.dependent: link.relation for link in reading.links}
    starts = range(len(reading.heads) - 1) if ambiguity == "phrases" else relations
    return tuple((start, reading.heads[start], relations.get(start, "")) for start in starts)


def save_run(path: Path, run: Mapping[Key, Saved]) -> None:
    """JSON Lines, so that two runs can be diffed."""
    records = [{"format": FORMAT_VERSION}] + [
        {"grammar": grammar, "text": text, "bunsetsu": words, "count": count, "readings": readings}
        | ({} if ambiguity == "clauses" else {"ambiguity": ambiguity})
        for (grammar, ambiguity, text), (words, count, readings) in run.items()
    ]  # fmt: skip
    lines = "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in records)
    write_file(path, lines)


def load_run(path: Path) -> dict[Key, Saved]:
    try:
        header, *records = (
            json.loads(line) for line in read_text(path).split("\n") if line.strip()
        )
        if header["format"] != FORMAT_VERSION:
            version = header["format"]
            raise InputError(f"{path}: format {version}, and this release reads {FORMAT_VERSION}")
        return {
            key_of(record["grammar"], record.get("ambiguity", "clauses"), record["text"]): Saved(
                tuple(map(_composed, record["bunsetsu"])),
                int(record["count"]),
                tuple(tuple((a, b, r) for a, b, r in links) for links in record["readings"]),
            )
            for record in records
        }
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(f"{path}: not a run from `pyparser regress --save`") from error


def changes(before: Saved, after: Saved, analysis: Analysis) -> Iterator[str]:
    """The lost, new, relabelled and reordered readings of one sentence."""
    if before.bunsetsu != after.bunsetsu:
        yield f"rechunked: {'|'.join(before.bunsetsu)} is now {'|'.join(after.bunsetsu)}"
        return
    if before.total != after.total:
        yield f"count: {before.total} is now {after.total}"
    old, new = (
        {tuple(k[:2] for k in links): links for links in s.readings} for s in (before, after)
    )
    for shape, links in old.items():
        if shape in new and new[shape] != links:
            yield f"relabelled: {_shown(links)} is now {_shown(new[shape])}"
        elif shape not in new:
            is_unlisted = after.total > KEPT and admits_exactly(analysis, shape)
            yield f"{'reordered out of the list' if is_unlisted else 'lost'}: {_shown(links)}"
    for shape, links in new.items():
        if shape not in old:
            yield f"new{' in the list' * (before.total > KEPT)}: {_shown(links)}"
    was, now = [s for s in old if s in new], [s for s in new if s in old]
    if moved := next((b for a, b in zip(was, now, strict=True) if a != b), None):
        places = f"{list(old).index(moved) + 1} to {list(new).index(moved) + 1}"
        yield f"reordered: {_shown(new[moved])} moves from {places}"


def _shown(links: Links) -> str:
    shown = (f"{start}→{head} {relation}".rstrip() for start, head, relation in links)
    return ", ".join(shown) or "no link"
