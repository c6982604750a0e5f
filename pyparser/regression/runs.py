"""A saved run, and how a later one differs from it."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from pyparser.analysis import Analysis
from pyparser.errors import InputError
from pyparser.regression.details import Details, changed_details, details_of, difference, restored
from pyparser.regression.expectations import admits_exactly
from pyparser.text.decoding import read_text
from pyparser.vocabulary import Json
from pyparser.writing import write_file

FORMAT_VERSION = 1
#: How many readings of a sentence a run keeps.
KEPT = 50

CostPairs = tuple[tuple[str, int], ...]
#: The grammar, the ambiguity, the text, and what else the suite sets: a pruning threshold, costs,
#: and the sentences before.
Key = tuple[str, str, str, float | None, CostPairs, tuple[str, ...]]
#: Each link's dependent, head and relation. That of a phrase has the relation "".
Links = tuple[tuple[int, int, str], ...]


class Saved(NamedTuple):
    bunsetsu: tuple[str, ...]
    total: int
    readings: tuple[Links, ...]
    #: Those of each reading. A run of an earlier release has none.
    details: tuple[Details, ...] = ()


def key_of(
    grammar: str,
    ambiguity: str,
    text: str,
    prune: float | None = None,
    costs: CostPairs = (),
    before: Iterable[str] = (),
) -> Key:
    """A suite that is saved again in NFD is still compared with its run."""
    return grammar, ambiguity, _composed(text), prune, costs, tuple(map(_composed, before))


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def summarise(analysis: Analysis) -> Saved:
    """If no reading is admissible, the details are those of the least bad one."""
    readings = analysis.to_dict(KEPT)["readings"]
    links = tuple(_links(reading, analysis.ambiguity) for reading in readings[: analysis.count])
    composed = json.loads(_composed(json.dumps(readings, ensure_ascii=False)))
    words = tuple(_composed(bunsetsu.text) for bunsetsu in analysis.bunsetsu)
    return Saved(words, analysis.count, links, tuple(map(details_of, composed)))


def _links(reading: Json, ambiguity: str) -> Links:
    heads, relations = reading["heads"], {own["from"]: own["relation"] for own in reading["links"]}
    starts = range(len(heads) - 1) if ambiguity == "phrases" else relations
    return tuple((start, heads[start], relations.get(start, "")) for start in starts)


def save_run(path: Path, run: Mapping[Key, Saved]) -> None:
    """JSON Lines, so that two runs can be diffed."""
    records = [{"format": FORMAT_VERSION}, *(_record(key, saved) for key, saved in run.items())]
    write_file(path, "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in records))


def _record(key: Key, saved: Saved) -> Json:
    (grammar, ambiguity, text, prune, costs, before), (first, *others) = key, saved.details
    record: Json = {"grammar": grammar, "text": text, "bunsetsu": saved.bunsetsu}
    record |= {"count": saved.total, "readings": saved.readings}
    record |= {} if ambiguity == "clauses" else {"ambiguity": ambiguity}
    record |= {} if prune is None else {"prune": prune}
    record |= {"costs": dict(costs)} if costs else {}
    record |= {"before": before} if before else {}
    return record | {"details": [first, *(difference(first, other) for other in others)]}


def load_run(path: Path) -> dict[Key, Saved]:
    try:
        header, *records = (
            json.loads(line) for line in read_text(path).split("\n") if line.strip()
        )
        if header["format"] != FORMAT_VERSION:
            version = header["format"]
            raise InputError(f"{path}: format {version}, and this release reads {FORMAT_VERSION}")
        return dict(map(_loaded, records))
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(f"{path}: not a run from `pyparser regress --save`") from error


def _loaded(record: Json) -> tuple[Key, Saved]:
    settings = record["grammar"], record.get("ambiguity", "clauses")
    words = tuple(map(_composed, record["bunsetsu"]))
    readings = tuple(tuple((a, b, r) for a, b, r in links) for links in record["readings"])
    details = tuple(restored(record["details"][0], own) for own in record.get("details", ()))
    for own in details:  # a damaged run is refused now, and not halfway through the report
        list(changed_details(own, {}, words))
        list(changed_details(own, own, words))
    saved = Saved(words, int(record["count"]), readings, details)
    costs = tuple(sorted(record.get("costs", {}).items()))
    before = record.get("before", ())
    return key_of(*settings, record["text"], record.get("prune"), costs, before), saved


def changes(before: Saved, after: Saved, analysis: Analysis) -> Iterator[str]:
    """How one sentence's readings differ: which there are, and then what they say."""
    if before.bunsetsu != after.bunsetsu:
        yield f"rechunked: {'|'.join(before.bunsetsu)} is now {'|'.join(after.bunsetsu)}"
        return
    yield from _changed_readings(before, after, analysis)
    if before.details:
        yield from _changed_details(before, after)


def _changed_details(before: Saved, after: Saved) -> Iterator[str]:
    """The first reading is compared with the first, and a later one with that of its links.

    A change that several readings share is told once.
    """
    pairs = [(0, 0)]
    unpaired = dict(enumerate(map(_shape, before.readings)))
    for new, shape in enumerate(map(_shape, after.readings)):
        for old in [place for place, own in unpaired.items() if own == shape][:1]:
            pairs.append((old, new))
            del unpaired[old]  # two readings can have the same links, and differ in a clause's type
    told: set[str] = set()
    for old, new in pairs:
        if old < len(before.details):
            for line in changed_details(before.details[old], after.details[new], after.bunsetsu):
                if line not in told:
                    told.add(line)
                    moved = "" if old == new else f" (was {old + 1})"
                    yield f"in reading {new + 1}{moved}, {line}" if new or old else line


def _shape(links: Links) -> tuple[tuple[int, int], ...]:
    return tuple(link[:2] for link in links)


def _changed_readings(before: Saved, after: Saved, analysis: Analysis) -> Iterator[str]:
    """The lost, new, relabelled and reordered readings."""
    if before.total != after.total:
        yield f"count: {before.total} is now {after.total}"
    old, new = ({_shape(links): links for links in own.readings} for own in (before, after))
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
