"""A parser for Japanese complex sentences, with its grammar in Prolog.

>>> analysis = parse("雨が降ったので、試合は延びた。")
>>> analysis.best.links[0].relation
'cause'

The names in `__all__` are the public API. Submodules are private.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from pyparser.analysis import Analysis
from pyparser.entry_points.dask import parse_partition
from pyparser.entry_points.many_documents import (
    DocumentSentence,
    parse_document_partition,
    parse_documents,
)
from pyparser.errors import (
    GrammarError,
    InputError,
    LexiconError,
    PyparserError,
    SentenceError,
    SetupError,
    UsageError,
    WorkerError,
)
from pyparser.parser import File, Parser
from pyparser.released import alias_moved_modules
from pyparser.results import (
    Antecedent,
    Argument,
    ArgumentExplanation,
    ArgumentStep,
    Bunsetsu,
    Choice,
    ComplexEvent,
    Event,
    EventExplanation,
    EventStep,
    Explanation,
    Link,
    Nominal,
    OmittedArgument,
    Option,
    Predicate,
    Reading,
    Reason,
    Relation,
    RelationEnd,
    RelationExplanation,
    RelationStep,
    Relative,
    SemanticRelation,
    Token,
    Violation,
)
from pyparser.text.sentences import split_sentences
from pyparser.vocabulary import GRAMMARS, RELATIONS

__version__ = "0.2.0"

alias_moved_modules()

__all__ = [
    "GRAMMARS",
    "RELATIONS",
    "Analysis",
    "Antecedent",
    "Argument",
    "ArgumentExplanation",
    "ArgumentStep",
    "Bunsetsu",
    "Choice",
    "ComplexEvent",
    "DocumentSentence",
    "Event",
    "EventExplanation",
    "EventStep",
    "Explanation",
    "GrammarError",
    "InputError",
    "LexiconError",
    "Link",
    "Nominal",
    "OmittedArgument",
    "Option",
    "Parser",
    "Predicate",
    "PyparserError",
    "Reading",
    "Reason",
    "Relation",
    "RelationEnd",
    "RelationExplanation",
    "RelationStep",
    "Relative",
    "SemanticRelation",
    "SentenceError",
    "SetupError",
    "Token",
    "UsageError",
    "Violation",
    "WorkerError",
    "parse",
    "parse_document_partition",
    "parse_documents",
    "parse_many",
    "parse_partition",
    "parse_text",
    "split_sentences",
]


def parse(
    sentence: str,
    grammar: str = "combined",
    *,
    lexicon: File | Iterable[File] = (),
    rules: File | Iterable[File] = (),
    ambiguity: str = "clauses",
    model: str = "fast",
    prune: float | None = None,
    before: Iterable[str] = (),
) -> Analysis:
    """Parse one sentence. To use the same files for many, make a `Parser`.

    `before` has the sentences that lead up to it in its document.

    Raises:
        SentenceError: if the sentence is empty or past a limit.
    """
    return Parser(
        grammar, lexicon=lexicon, rules=rules, ambiguity=ambiguity, model=model, prune=prune
    ).parse(sentence, before=before)


def parse_many(
    sentences: Iterable[str],
    grammar: str = "combined",
    *,
    jobs: int = 1,
    ambiguity: str = "clauses",
    model: str = "fast",
    prune: float | None = None,
    context: str = "sentence",
) -> Iterator[Analysis | SentenceError]:
    """Parse sentences lazily and in order. See `Parser.parse_many`."""
    return Parser(grammar, ambiguity=ambiguity, model=model, prune=prune).parse_many(
        sentences, jobs=jobs, context=context
    )


def parse_text(
    text: str,
    grammar: str = "combined",
    *,
    join_lines: bool = False,
    jobs: int = 1,
    ambiguity: str = "clauses",
    model: str = "fast",
    prune: float | None = None,
    context: str = "document",
) -> Iterator[Analysis | SentenceError]:
    """Split a text into sentences and parse each. See `Parser.parse_text`."""
    return Parser(grammar, ambiguity=ambiguity, model=model, prune=prune).parse_text(
        text, join_lines=join_lines, jobs=jobs, context=context
    )
