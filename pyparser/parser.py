"""The parser: a grammar, a lexicon and weights, put together."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sized
from contextlib import closing
from functools import cache
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pyparser.analysis import Analysis, check_readings
from pyparser.batch.parallel import Batcher
from pyparser.batch.progress import progress_bar
from pyparser.batches import BatchParser
from pyparser.bridge.locks import process_lock
from pyparser.errors import SentenceError, UsageError
from pyparser.grammar_client.questions import Grammar
from pyparser.grammar_client.source import prolog_source
from pyparser.grammar_client.user_rules import check_rules, read_rules
from pyparser.limits import DEFAULT_BUDGET, DEFAULT_PRUNE
from pyparser.model.choice import ModelChoice
from pyparser.resources import FAST_WEIGHTS, LEXICON
from pyparser.tables.checks import check_shipped_tables
from pyparser.tables.costs import Costs, CostSource, read_costs
from pyparser.tables.format import read_table
from pyparser.tables.lexicon import Additions, Lexicon
from pyparser.tables.user_lexicon import read_additions
from pyparser.text.sentences import sentences as split
from pyparser.vocabulary import AMBIGUITIES, GRAMMARS
from pyparser.windows import InContext, Window, with_lead

if TYPE_CHECKING:  # NumPy and the dictionary load with the first sentence, not with the package
    from pyparser.clauses.pipeline import FrontEnd
    from pyparser.model.weights import Weights

File = str | os.PathLike[str]


class Parser:
    """A parser with its own settings. It can be pickled and shared between threads.

    Args:
        grammar: `combined`, `shirai`, `mukainaka` or `marion`.
        lexicon: a file, or several, of words and connectives to add or override.
        rules: a Prolog file, or several, that adds constraints or changes their strength.
        weights: a file from `pyparser train`, in place of the shipped one.
        strengths: `"hard"`, `"off"` or a cost for any of the grammars' constraints, by name.
        budget: the most Prolog inferences that a sentence may take.
        ambiguity: readings differ in where `clauses` attach, or in where any `phrases` do.
        model: `fast`, or `accurate`, which needs the extra of that name.
        encoder: for `accurate`, a folder with the base model, in place of a download.
        threshold: for `accurate`, the confidence below which the encoder is consulted.
        prune: the probability below which a type of clause is not tried, by default 0.02. At 0,
            under the ambiguity `phrases`, the weights have no say in what is admissible.
        costs: values for rows of `lexicon/costs.tsv`, as a mapping or a file, or several of those.

    Files are read now, so a later change to them does not affect this parser.
    """

    # For pickles that have neither.
    _model = ModelChoice()
    _prune = DEFAULT_PRUNE

    def __init__(
        self,
        grammar: str = "combined",
        *,
        lexicon: File | Iterable[File] = (),
        rules: File | Iterable[File] = (),
        weights: File | None = None,
        strengths: Mapping[str, str | int] | None = None,
        budget: int = DEFAULT_BUDGET,
        ambiguity: str = "clauses",
        model: str = "fast",
        encoder: File | None = None,
        threshold: float | None = None,
        prune: float | None = None,
        costs: CostSource | Iterable[CostSource] | None = None,
    ) -> None:
        if grammar not in GRAMMARS:
            raise UsageError(f"{grammar!r} is no grammar: use one of {', '.join(GRAMMARS)}")
        if ambiguity not in AMBIGUITIES:
            raise UsageError(f"{ambiguity!r} is no ambiguity: use {' or '.join(AMBIGUITIES)}")
        if type(budget) is not int or not 0 < budget < 2**60:
            raise UsageError(f"budget must be a positive number of inferences, not {budget!r}")
        if prune is not None:
            if isinstance(prune, bool) or not isinstance(prune, Real) or not 0 <= float(prune) <= 1:
                raise UsageError(f"prune must be a probability from 0 to 1, not {prune!r}")
            self._prune = float(prune)
        folder = None if encoder is None else str(Path(encoder).resolve())
        self._model = ModelChoice(model, folder, threshold).checked()
        self._additions = read_additions(_paths(lexicon))
        self._weights = None if weights is None else _load_weights(Path(weights))
        self._built: FrontEnd | None = None
        self._grammar = Grammar(
            grammar,
            {**(self._weights or shipped_weights()).preferences, **read_costs(costs)},
            [read_rules(path) for path in _paths(rules)],
            _checked(strengths or {}),
            budget,
            ambiguity,
        )
        check_rules(self._grammar, self._additions)

    @classmethod
    def _of(cls, weights: Weights, additions: Additions) -> Parser:
        """For training: the default grammar, with weights that are in no file."""
        parser = cls.__new__(cls)
        parser._additions, parser._weights, parser._built = additions, weights, None
        parser._grammar = Grammar("combined", weights.preferences, [], {}, DEFAULT_BUDGET)
        return parser

    def _parts(self) -> tuple[FrontEnd, Grammar]:
        return self._front_end(), self._grammar

    @property
    def grammar(self) -> str:
        """The name of this parser's grammar."""
        return self._grammar.name

    def parse(self, sentence: str, *, before: Iterable[str] = ()) -> Analysis:
        """Parse one sentence. `before` has the sentences that lead up to it in its document.

        Raises:
            SentenceError: if it is empty or past a limit.
        """
        (result,) = self._batch_parser(1)([_in_context(sentence, before)])
        if isinstance(result, SentenceError):
            raise result
        return result

    def parse_many(
        self,
        sentences: Iterable[str],
        *,
        jobs: int = 1,
        readings: int | None = 1,
        progress: bool = True,
        context: str = "sentence",
    ) -> Iterator[Analysis | SentenceError]:
        """Parse sentences lazily and in order, several times faster than one by one.

        A sentence that is refused gives its error in place of an analysis; both have `to_dict`.
        `jobs` is the number of processes. `readings` says how many to unpack at once: any others
        are still there on demand. A long run shows a bar on a terminal, unless `progress` is false.
        With the `context` `document`, each is read against those before it, back to a blank one.

        Raises:
            WorkerError: if one of the processes dies.
        """
        if isinstance(sentences, str):
            raise UsageError("parse_many takes sentences; for one text, use parse_text")
        window, total = Window(context), len(sentences) if isinstance(sentences, Sized) else None
        items = (window.take(_checked_text(sentence)) for sentence in sentences)
        return self._parse_stream(items, jobs, readings, progress, total)

    def _parse_stream(
        self,
        sentences: Iterable[InContext],
        jobs: int,
        readings: int | None,
        progress: bool,
        total: int | None = None,
    ) -> Iterator[Analysis | SentenceError]:
        check_readings(readings)
        if type(jobs) is not int or jobs < 1:
            raise UsageError(f"jobs must be a positive integer, not {jobs!r}")
        batcher = Batcher(self._batch_parser(readings), jobs)
        return _stream(sentences, batcher, progress, total)

    def parse_text(
        self, text: str, *, join_lines: bool = False, jobs: int = 1, context: str = "document"
    ) -> Iterator[Analysis | SentenceError]:
        """Split a text into sentences, and parse them as `parse_many` does.

        A line break ends a sentence, except inside a quotation, or if `join_lines` says that the
        text is hard-wrapped. The text is one document, unless `context` is `sentence`.
        """
        sentences = split([_checked_text(text)], join_lines=join_lines)
        return self.parse_many(sentences, jobs=jobs, context=context)

    def facts(self, sentence: str | None = None, *, before: Iterable[str] = ()) -> str:
        """A Prolog file that loads the grammar, this parser's settings and the sentence, if any.

        Plain `swipl` can load it. The grammar is not run, so this works whatever it would say.
        """
        if sentence is None:
            return prolog_source(self._grammar, None)
        texts, continues = with_lead([_in_context(sentence, before)])
        prepared = self._front_end().prepare(texts, self._prune, continues)[-1]
        if isinstance(prepared, SentenceError):
            raise prepared
        return prolog_source(self._grammar, prepared.stated(True), texts[:-1])

    def _batch_parser(self, readings: int | None) -> BatchParser:
        return BatchParser(self._parts, self._prune, readings)

    def _front_end(self) -> FrontEnd:
        with process_lock("front end"):
            if self._built is None:
                weights, costs = self._weights or shipped_weights(), self._grammar.costs
                is_shipped = self._weights is None and costs == weights.preferences
                if is_shipped and self._additions == Additions():
                    self._built = _shipped_front_end(self._model)
                else:
                    self._built = _front_end(weights, self._additions, self._model, costs)
            return self._built

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_built": None}

    def __repr__(self) -> str:
        return f"<Parser with grammar {self.grammar}>"


def _stream(
    sentences: Iterable[InContext],
    batcher: Batcher[InContext, Analysis | SentenceError],
    progress: bool,
    total: int | None,
) -> Iterator[Analysis | SentenceError]:
    with closing(batcher), progress_bar(total, " sentences", progress) as advance:
        remaining = iter(sentences)
        while True:
            try:
                sentence = next(remaining)
            except StopIteration:
                break
            except Exception:  # the sentences before a bad one are not lost
                yield from batcher.drain()
                raise
            yield from batcher.add(sentence, len(sentence.text))
            advance(1)
        yield from batcher.drain()


def _checked_text(text: object) -> str:
    if not isinstance(text, str):
        raise UsageError(f"text must be a str, not {type(text).__name__}")
    return text


def _in_context(sentence: object, before: Iterable[str]) -> InContext:
    if isinstance(before, str) or not isinstance(before, Iterable):
        raise UsageError("before takes a list of sentences; split_sentences makes one of a text")
    window = Window("document")
    for text in before:
        window.take(_checked_text(text))
    return window.take(_checked_text(sentence))


def _paths(files: File | Iterable[File]) -> list[Path]:
    return [Path(files)] if isinstance(files, (str, os.PathLike)) else [Path(f) for f in files]


def _checked(strengths: Mapping[str, str | int]) -> dict[str, str | int]:
    for name, strength in strengths.items():
        if name not in constraint_names():
            raise UsageError(f"{name!r} is no constraint: use {', '.join(constraint_names())}")
        if type(strength) is not int and strength not in ("hard", "off"):
            raise UsageError(f"the strength of {name} must be 'hard', 'off' or an integer")
    return dict(strengths)


@cache
def constraint_names() -> tuple[str, ...]:
    return tuple(cells[0] for _, cells in read_table(LEXICON / "constraints.tsv"))


def _load_weights(path: Path) -> Weights:
    from pyparser.model.weights import Weights

    return Weights.load(path)


def _front_end(
    weights: Weights, additions: Additions, model: ModelChoice, costs: Mapping[str, int]
) -> FrontEnd:
    from pyparser.clauses.pipeline import FrontEnd

    check_shipped_tables()
    return FrontEnd(weights, Lexicon(additions, Costs(costs)), model)


@cache
def shipped_weights() -> Weights:
    return _load_weights(FAST_WEIGHTS)


@cache
def _shipped_front_end(model: ModelChoice) -> FrontEnd:
    return _front_end(shipped_weights(), Additions(), model, shipped_weights().preferences)
