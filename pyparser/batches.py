"""From the batches of one stream of sentences to their analyses."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from pyparser.analysis import Analysis
from pyparser.errors import SentenceError
from pyparser.grammar_client.questions import Grammar
from pyparser.limits import MAX_LISTED, WINDOW
from pyparser.sentence import Earlier, Sentence
from pyparser.tables.checks import check_rule_names
from pyparser.windows import LEAD, InContext, with_lead

if TYPE_CHECKING:
    from pyparser.clauses.pipeline import FrontEnd, Read

#: Past this many, readings come in pages, so that a batch stays small.
_MOST_AT_ONCE = 64


class BatchParser:
    """Parses batches of neighbouring sentences from one `Window`, in their order.

    It need not be given every batch, so each process can have a copy. It keeps the end of its last
    batch, and parses again only those of the sentences before a batch that it has not seen.
    """

    def __init__(
        self, parts: Callable[[], tuple[FrontEnd, Grammar]], prune: float, readings: int | None
    ) -> None:
        self._parts, self._prune = parts, prune
        self._readings = min(readings or MAX_LISTED, _MOST_AT_ONCE)
        self._last = -1
        self._lead: list[Read] = []
        self._earlier: tuple[Earlier, ...] = ()

    def __call__(self, batch: Sequence[InContext]) -> list[Analysis | SentenceError]:
        front_end, grammar = self._parts()
        texts, continues = with_lead(batch, self._last)
        reads = front_end.read(texts, self._prune, continues, self._lead)
        scores_all = grammar.ambiguity == "phrases"
        stated = {
            i: read.prepared.stated(scores_all)
            for i, read in enumerate(reads)
            if not isinstance(read, SentenceError)
        }
        start = len(texts) - len(batch)
        answers = _ask(grammar, {i: stated[i] for i in stated if i >= start}, self._readings)
        # Later sentences see a first reading, even if listing the others was over budget.
        refused = {i for i, answer in answers.items() if isinstance(answer, SentenceError)}
        again = {i: stated[i] for i in stated if i < start or (i in refused and self._readings > 1)}
        firsts = answers | _ask(grammar, again, 1)
        results: list[Analysis | SentenceError] = []
        for i, read in enumerate(reads):
            if not continues[i] or isinstance(read, SentenceError):
                self._lead, self._earlier = [], ()
            if isinstance(read, SentenceError):
                results.append(read)
                continue
            answer = answers.get(i, firsts[i])
            if not isinstance(answer, SentenceError):
                answer = Analysis(stated[i], grammar, answer, earlier=self._earlier)
            results.append(answer)
            self._keep(read, firsts[i])
        self._last = batch[-1].number
        return results[start:]

    def _keep(self, read: Read, answer: Any) -> None:
        first = None if isinstance(answer, SentenceError) else answer[1][0]
        own = Earlier(read.prepared.sentence._replace(facts=[], reserve=()), first)
        self._lead, self._earlier = [*self._lead, read][-WINDOW:], (own, *self._earlier)[:LEAD]


def _ask(grammar: Grammar, sentences: Mapping[int, Sentence], readings: int) -> dict[int, Any]:
    """Each sentence's count and first readings, or its refusal."""
    if not sentences:
        return {}
    check_rule_names()
    answers = grammar.ask_each(list(sentences.values()), f"readings(0,{readings})")
    return dict(zip(sentences, answers, strict=True))
