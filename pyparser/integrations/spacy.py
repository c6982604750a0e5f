"""A spaCy component, `pyparser`, that sets clauses, relations and omitted arguments on a `Doc`.

docs/reference/other-tools.md describes its settings and its results.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from pyparser.errors import SetupError
from pyparser.integrations.spacy_settings import Settings, load_copies
from pyparser.limits import DEFAULT_BUDGET
from pyparser.parser import Parser
from pyparser.text.sentences import split_sentences
from pyparser.windows import InContext, Window, checked_context

try:
    import srsly
    from spacy.language import Language
    from spacy.tokens import Doc
    from spacy.util import minibatch

    from pyparser.integrations import spacy_results
    from pyparser.integrations.spacy_results import (
        ClauseLink,
        SpanOmission,
        SpanRelation,
        set_extensions,
    )
except ImportError as error:
    raise SetupError("The spaCy component needs spaCy: install the `spacy` extra.") from error

__all__ = ["ClauseLink", "ClauseParser", "SpanOmission", "SpanRelation", "set_extensions"]

#: The key in a pipeline's `meta` that lists the files of which its components have copies.
_COPIED = "pyparser_files"

# spaCy imports every component that is installed, so the short names wait until ours is used.
spacy_results.set_prefixed_extensions()


class ClauseParser:
    """The component. It follows the `Doc`'s sentences if it has them, and else finds its own."""

    def __init__(
        self, parser: Parser | None, settings: Settings | None = None, context: str = "document"
    ) -> None:
        """Without a parser, one is made from `settings` when it is first needed."""
        self._parser, self._settings = parser, settings or Settings()
        self._context = checked_context(context)
        set_extensions()

    @property
    def parser(self) -> Parser:
        if self._parser is None:
            self._parser = self._settings.make_parser()
        return self._parser

    @parser.setter
    def parser(self, parser: Parser) -> None:
        self._parser = parser

    def __reduce__(self) -> tuple[type[ClauseParser], tuple[Parser, Settings, str]]:
        return ClauseParser, (self.parser, self._settings, self._context)

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 128) -> Iterator[Doc]:
        for batch in minibatch(docs, batch_size):
            sentences = [list(_sentences(doc)) for doc in batch]
            results = iter(
                list(self.parser._parse_stream(self._in_context(sentences), 1, 1, False))
            )
            for doc, own in zip(batch, sentences, strict=True):
                records = [{**next(results).to_dict(), "offset": at} for at, _ in own]
                spacy_results.annotate(doc, records)
                yield doc

    def _in_context(self, documents: list[list[tuple[int, str]]]) -> Iterator[InContext]:
        window = Window(self._context)
        for sentences in documents:
            yield from (window.take(text) for _, text in sentences)
            window.end_document()

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """Save the files that the settings name, as they were when the parser read them."""
        self._complete_settings().save_copies(Path(path))

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> ClauseParser:
        return self._use(load_copies(Path(path)))

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return bytes(srsly.msgpack_dumps(self._complete_settings().copies))

    def from_bytes(self, bytes_data: bytes, *, exclude: Iterable[str] = ()) -> ClauseParser:
        return self._use(srsly.msgpack_loads(bytes_data))

    def _complete_settings(self) -> Settings:
        self._parser = self.parser  # making it copies the files
        return self._settings

    def _use(self, copies: dict[str, bytes]) -> ClauseParser:
        wanted = {name: copies[name] for name in self._settings.file_names() if name in copies}
        if self._parser is None or not wanted.items() <= self._settings.copies.items():
            self._settings.copies.update(wanted)
            self._parser = self._settings.make_parser()
        return self


@Language.factory(
    "pyparser",
    assigns=["doc.spans", "doc._.pyparser_records", "doc._.records"],
    default_config={
        "grammar": "combined",
        "model": "fast",
        "lexicon": [],
        "rules": [],
        "encoder": None,
        "threshold": None,
        "prune": None,
        "weights": None,
        "costs": None,
        "strengths": None,
        "ambiguity": "clauses",
        "budget": DEFAULT_BUDGET,
        "context": "document",
    },
)
def make_component(
    nlp: Language,
    name: str,
    grammar: str,
    model: str,
    lexicon: str | list[str],
    rules: str | list[str],
    encoder: str | None = None,
    threshold: float | None = None,
    prune: float | None = None,
    weights: str | None = None,
    costs: Any = None,
    strengths: Any = None,
    ambiguity: str = "clauses",
    budget: int = DEFAULT_BUDGET,
    context: str = "document",
) -> ClauseParser:
    """What `nlp.add_pipe("pyparser", config=...)` calls. The settings are those of `Parser`.

    A `Doc` is a document, unless `context` is `sentence`.
    """
    settings = Settings(
        {
            "grammar": grammar, "model": model, "lexicon": lexicon, "rules": rules,
            "encoder": encoder, "threshold": threshold, "prune": prune, "weights": weights,
            "costs": costs, "strengths": strengths, "ambiguity": ambiguity, "budget": budget,
        }
    )  # fmt: skip
    files, copied = set(settings.file_names()), set(nlp.meta.get(_COPIED, ()))
    # `spacy.load` reads `meta`, then calls this, and only then gives the component its copies.
    component = ClauseParser(None if files & copied else settings.make_parser(), settings, context)
    if files:
        nlp.meta[_COPIED] = sorted(files | copied)
    return component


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
