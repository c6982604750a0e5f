"""Where the spaCy component's results are kept in a `Doc`, and the extensions that read them.

`DocBin` drops `user_data` unless it is asked to keep it, and `Doc.from_docs` drops a span group's
`attrs` and any `user_data` that is not a span's. So each sentence's record is kept in both places,
and the links are spans, which survive everything. A record is JSON text, since spaCy cannot store
an integer as large as a count of readings can be.
"""

from __future__ import annotations

import json
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from spacy.tokens import Doc, Span

from pyparser.limits import WINDOW
from pyparser.results import OmittedArgument, Predicate, Reading, RelationEnd
from pyparser.vocabulary import Json

#: The span group with two spans for each link: its clause, and then its head.
_LINKS = "pyparser_links"
#: The key of a sentence's record in `user_data` is this, with its first and last offsets.
_RECORD = ("._.", "pyparser_record")
#: Where an earlier release kept the list of all records.
_RELEASED_RECORDS = ("._.", "records", None, None)


class ClauseLink(NamedTuple):
    """An adverbial or quoted clause, and the clause that it modifies."""

    clause: Span
    head: Span
    relation: str
    connective: str
    confidence: float


class SpanRelation(NamedTuple):
    """A `Relation`, with its ends as spans. `from_` is the cause, wherever it stands."""

    from_: Span
    to: Span
    relation: str
    kind: str
    marker: str
    holds: str
    confidence: float


class SpanOmission(NamedTuple):
    """An argument that a predicate leaves out. An `earlier` referent is the span `phrase`."""

    predicate: Span
    case: str
    referent: str
    phrase: Span | None
    confidence: float


def annotate(doc: Doc, records: Iterable[Json] | None) -> None:
    """Give the `Doc` these records, each with its `offset`, and their spans, in place of any."""
    for key in [*_record_keys(doc), *([_RELEASED_RECORDS] if _released_records(doc) else [])]:
        del doc.user_data[key]
    stored, bunsetsu = [], []
    for record in records or ():
        start, text = record["offset"], json.dumps(record, ensure_ascii=False)
        stored.append((start, end := start + len(record["text"]), text))
        doc.user_data[(*_RECORD, start, end)] = text
        bunsetsu += [_span(doc, record, i, i) for i in range(len(record["bunsetsu"]))]
    doc.spans[_LINKS] = []  # without the records of an earlier run
    doc.spans["bunsetsu"] = bunsetsu
    doc.spans["clauses"] = [
        span for record, reading in _readings(doc) for span, _ in _clauses(doc, record, reading)
    ]
    doc.spans[_LINKS] = [span for link in _links_in_records(doc) for span in _link_spans(link)]
    doc.spans[_LINKS].attrs["records"] = stored


def _record_keys(doc: Doc) -> list[Any]:
    return [key for key in doc.user_data if isinstance(key, tuple) and key[:2] == _RECORD]


def _released_records(doc: Doc) -> list[Json] | None:
    """The same key may hold another component's extension."""
    found = doc.user_data.get(_RELEASED_RECORDS)
    if isinstance(found, list | tuple) and all(
        isinstance(own, dict) and own.keys() >= {"schema", "offset", "readings"} for own in found
    ):
        return list(found)
    return None


def _records(doc: Doc, start: int = 0, end: int = sys.maxsize) -> list[Json] | None:
    """The records of the sentences that these offsets touch, or None if the `Doc` is not parsed."""
    stored = sorted((*key[2:], doc.user_data[key]) for key in _record_keys(doc))
    if not stored and _LINKS in doc.spans:
        stored = doc.spans[_LINKS].attrs.get("records", [])
    elif not stored:
        return _released_records(doc)
    length = doc[-1].idx + len(doc[-1].text_with_ws) if len(doc) else 0
    return [
        {**json.loads(text), "offset": first}
        for first, last, text in stored
        if start < last <= length and 0 <= first < end  # Span.as_doc copies those outside it too
    ]


def _readings(doc: Doc, within: Span | None = None) -> Iterator[tuple[Json, Reading]]:
    """The first reading of each sentence, or of those that a span touches."""
    start, end = (within.start_char, within.end_char) if within else (0, sys.maxsize)
    for record in _records(doc, start, end) or ():
        if record["readings"] and start - len(record["text"]) < record["offset"] < end:
            yield record, Reading.from_dict(record["readings"][0])


def _span(doc: Doc, record: Json, first: int, last: int, label: str = "") -> Span:
    """The tokens that these bunsetsu touch: spaCy's tokenizer need not divide the text as ours."""
    start = record["offset"] + record["bunsetsu"][first]["start"]
    end = record["offset"] + record["bunsetsu"][last]["end"]
    return doc.char_span(start, end, label, alignment_mode="expand")


def _clauses(doc: Doc, record: Json, reading: Reading) -> Iterator[tuple[Span, Predicate]]:
    linked = {link.dependent for link in reading.links}
    for predicate in reading.predicates:
        if predicate.clause != "attributive":
            first = _first_bunsetsu(predicate, reading.heads, linked)
            yield _span(doc, record, first, predicate.end, predicate.clause), predicate


def _first_bunsetsu(predicate: Predicate, heads: Sequence[int], linked: set[int]) -> int:
    """Where a clause starts: with all that depends on it, but for clauses that lead up to it."""
    own = range(predicate.bunsetsu, predicate.end + 1)
    members = set(own)
    for i in reversed(range(predicate.bunsetsu)):
        if heads[i] in members and not (i in linked and heads[i] in own):
            members.add(i)
    return min(members)


def _links_in_records(doc: Doc) -> list[ClauseLink]:
    links = []
    for record, reading in _readings(doc):
        spans = {
            i: span
            for span, predicate in _clauses(doc, record, reading)
            for i in range(predicate.bunsetsu, predicate.end + 1)
        }
        for link in reading.links:
            clause, head = (
                spans.get(i) or _span(doc, record, i, i) for i in (link.predicate, link.head)
            )
            links.append(ClauseLink(clause, head, link.relation, link.connective, link.confidence))
    return links


def _link_spans(link: ClauseLink) -> tuple[Span, Span]:
    """A span has two spare strings. Each has few values, so spaCy's string store stays small."""
    clause, head, doc = link.clause, link.head, link.clause.doc
    notes = {"kb_id": link.connective, "span_id": str(link.confidence)}
    return (
        Span(doc, clause.start, clause.end, clause.label, kb_id=link.relation),
        Span(doc, head.start, head.end, head.label, **notes),
    )


def _links(doc: Doc) -> list[ClauseLink]:
    """The records are preferred, since a span group is spoilt when tokens are merged."""
    links = _links_in_records(doc)
    if _LINKS not in doc.spans or len(doc.spans[_LINKS]) == 2 * len(links):
        return links

    def plain(span: Span) -> Span:
        return Span(doc, span.start, span.end, span.label)

    spans = list(doc.spans[_LINKS])
    return [
        ClauseLink(plain(clause), plain(head), clause.kb_id_, head.kb_id_, float(head.id_))
        for clause, head in zip(spans[::2], spans[1::2], strict=True)
    ]


def _predicate(span: Span) -> Predicate | None:
    for record, reading in _readings(span.doc, span):
        for own, predicate in _clauses(span.doc, record, reading):
            if (own.start, own.end, own.label) == (span.start, span.end, span.label):
                return predicate
    return None


def _in_context(doc: Doc) -> Iterator[tuple[Reading, list[Json]]]:
    """Each first reading, with its record and then the last few before that."""
    window: list[Json] = []
    for record in _records(doc) or ():
        window = [record, *window[:WINDOW]]
        if record["readings"]:
            yield Reading.from_dict(record["readings"][0]), window


def _mention(doc: Doc, window: list[Json], own: RelationEnd | OmittedArgument) -> Span | None:
    """The span of its words, or of its bunsetsu if other words stand between those.

    There is none in a sentence that `Span.as_doc` has cut off.
    """
    if own.sentence is None or own.bunsetsu is None or -own.sentence >= len(window):
        return None
    record = window[-own.sentence]
    if not record["readings"]:  # it was over budget
        return doc.char_span(*_offsets(record, 0, len(record["text"])), alignment_mode="expand")
    bunsetsu, words = record["bunsetsu"][own.bunsetsu], own.text or ""
    start = record["text"].rfind(words, 0, bunsetsu["end"] + len(words) - 1)
    if start < 0 or start + len(words) <= bunsetsu["start"] or not words:
        return _span(doc, record, own.bunsetsu, own.bunsetsu)
    return doc.char_span(*_offsets(record, start, start + len(words)), alignment_mode="expand")


def _offsets(record: Json, start: int, end: int) -> tuple[int, int]:
    return record["offset"] + start, record["offset"] + end


def _relations(doc: Doc) -> list[SpanRelation]:
    found = []
    for reading, window in _in_context(doc):
        for own in reading.relations:
            start, end = _mention(doc, window, own.from_), _mention(doc, window, own.to)
            if start is not None and end is not None:
                rest = own.relation, own.kind, own.marker, own.holds, own.confidence
                found.append(SpanRelation(start, end, *rest))
    return found


def _omitted(doc: Doc) -> list[SpanOmission]:
    return [
        SpanOmission(
            _span(doc, window[0], predicate.bunsetsu, predicate.end),
            own.case,
            own.referent,
            _mention(doc, window, own),
            own.confidence,
        )
        for reading, window in _in_context(doc)
        for predicate in reading.predicates
        for own in predicate.omitted
    ]


_EXTENSIONS: list[tuple[Any, str, dict[str, Any]]] = [
    (Doc, "records", {"getter": _records, "setter": annotate}),
    (Doc, "links", {"getter": _links}),
    (Doc, "relations", {"getter": _relations}),
    (Doc, "omitted", {"getter": _omitted}),
    (Span, "predicate", {"getter": _predicate}),
]


def set_prefixed_extensions() -> None:
    for owner, name, functions in _EXTENSIONS:
        owner.set_extension(f"pyparser_{name}", force=True, **functions)


def set_extensions() -> None:
    """Register `doc._.records`, `doc._.links` and the other extensions, where the names are free.

    Making the component does this. Call it to read stored documents without the component.
    """
    set_prefixed_extensions()
    for owner, name, functions in _EXTENSIONS:
        if not owner.has_extension(name):
            owner.set_extension(name, **functions)
        elif owner.get_extension(name) != owner.get_extension(f"pyparser_{name}"):
            warnings.warn(
                f"{owner.__name__}._.{name} belongs to another component, and is left to it: "
                f"use {owner.__name__}._.pyparser_{name}",
                stacklevel=2,
            )
