"""A spaCy component, `pyparser`, that sets clauses and the links between them on a `Doc`.

Its results are kept as plain records in `doc.user_data`, and the extensions read those. So a
`Doc` goes through `DocBin` and between processes whole. docs/reference/other-tools.md has the rest.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from pyparser.errors import SetupError
from pyparser.parser import Parser
from pyparser.results import Predicate, Reading
from pyparser.text.sentences import split_sentences
from pyparser.vocabulary import Json

try:
    from spacy.language import Language
    from spacy.tokens import Doc, Span
    from spacy.util import minibatch
except ImportError as error:
    raise SetupError("The spaCy component needs spaCy: install the `spacy` extra.") from error

__all__ = ["ClauseLink", "ClauseParser"]


class ClauseLink(NamedTuple):
    """An adverbial or quoted clause, and the clause that it modifies."""

    clause: Span
    head: Span
    relation: str
    connective: str
    confidence: float


class ClauseParser:
    """The component. It follows the `Doc`'s sentences if it has them, and else finds its own."""

    def __init__(self, parser: Parser) -> None:
        self.parser = parser
        _set_extensions()  # not on import: spaCy imports every component that is installed

    def __reduce__(self) -> tuple[type[ClauseParser], tuple[Parser]]:
        return ClauseParser, (self.parser,)

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 128) -> Iterator[Doc]:
        for batch in minibatch(docs, batch_size):
            sentences = [list(_sentences(doc)) for doc in batch]
            texts = [text for own in sentences for _, text in own]
            results = iter(list(self.parser.parse_many(texts, progress=False)))
            for doc, own in zip(batch, sentences, strict=True):
                doc._.records = [{**next(results).to_dict(), "offset": at} for at, _ in own]
                _set_spans(doc)
                yield doc


@Language.factory(
    "pyparser",
    assigns=["doc.spans", "doc._.records"],
    default_config={"grammar": "combined", "model": "fast", "lexicon": [], "rules": []},
)
def make_component(
    nlp: Language,
    name: str,
    grammar: str,
    model: str,
    lexicon: str | list[str],
    rules: str | list[str],
) -> ClauseParser:
    """What `nlp.add_pipe("pyparser", config=...)` calls. The settings are those of `Parser`."""
    return ClauseParser(Parser(grammar, model=model, lexicon=lexicon, rules=rules))


def _sentences(doc: Doc) -> Iterator[tuple[int, str]]:
    """The offset and the text of each sentence."""
    if len(doc) > 1 and doc.has_annotation("SENT_START"):
        yield from ((own.start_char, own.text) for own in doc.sents if own.text.strip())
        return
    text, end = doc.text, 0
    for sentence in split_sentences(text):
        start = text.index(sentence, end)
        end = start + len(sentence)
        yield start, sentence


def _set_spans(doc: Doc) -> None:
    doc.spans["bunsetsu"] = [
        _span(doc, record, i, i) for record in doc._.records for i in range(len(record["bunsetsu"]))
    ]
    doc.spans["clauses"] = [
        span for record, reading in _readings(doc) for span, _ in _clauses(doc, record, reading)
    ]


def _readings(doc: Doc, within: Span | None = None) -> Iterator[tuple[Json, Reading]]:
    """The first reading of each sentence, or of those that a span touches."""
    start, end = (within.start_char, within.end_char) if within else (0, sys.maxsize)
    for record in doc._.records or ():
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


def _links(doc: Doc) -> list[ClauseLink]:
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


def _predicate(span: Span) -> Predicate | None:
    for record, reading in _readings(span.doc, span):
        for own, predicate in _clauses(span.doc, record, reading):
            if (own.start, own.end, own.label) == (span.start, span.end, span.label):
                return predicate
    return None


def _set_extensions() -> None:
    Doc.set_extension("records", default=None, force=True)
    Doc.set_extension("links", getter=_links, force=True)
    Span.set_extension("predicate", getter=_predicate, force=True)
