"""Fitting the rows of lexicon/costs.tsv, by minimum error rate training with a prior.

The rules add costs, but they also cap them, scale them and compare them, so there is no gradient.
Instead, each cost is tried at values around its own, and the sentences that read it are
parsed again. A value is taken if it makes significantly more decisions right, and enough more to
pay for its distance from the table's value.

Several costs can often mend the same errors. So all are tried before any is moved, and the one that
gains most goes first. Each of the others is then tried again, and moves only if it still gains.
"""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import replace
from itertools import groupby, takewhile
from math import exp, log, sqrt
from pathlib import Path
from typing import Any, NamedTuple

from pyparser.analysis import Analysis
from pyparser.clauses.context_facts import is_contextual
from pyparser.clauses.description import Prepared
from pyparser.clauses.pipeline import FrontEnd
from pyparser.errors import SentenceError
from pyparser.evaluation.sample import prepare_all
from pyparser.grammar_client.questions import Grammar
from pyparser.limits import DEFAULT_BUDGET, WINDOW
from pyparser.model.weights import Weights
from pyparser.sentence import Earlier, Sentence
from pyparser.tables.costs import THRESHOLD, UNITS, Costs, cost_table
from pyparser.tables.lexicon import Additions, Lexicon
from pyparser.training.merit import Gold, InDocument, merit
from pyparser.vocabulary import Json
from pyparser.writing import write_file

#: The distances that are tried in each direction, in points of score or in log odds.
_STEPS = (4.0, 2.0, 1.0, 0.5, 0.25)
#: A gain must be this many standard errors, as in a one-sided test at the 5% level.
_SIGNIFICANT = 1.645
#: A cost that has moved is tried again from there, but moves at most this often.
_MOVES = 3
_BATCH = 100
_FIRST_READING = "readings(0,1)"


class Fitted(NamedTuple):
    #: The new value of each cost that has moved.
    values: dict[str, int]
    #: For each row of the table: `moved`; `kept` if no other value was significantly better;
    #: `no effect` if no value changed a gold decision; `unread` if no sentence read it; `limit`;
    #: or `regression` for a coefficient, which `training/confidence.py` fits.
    verdicts: dict[str, str]

    def report(self) -> Iterator[str]:
        counts = Counter(self.verdicts.values())
        yield "costs: " + ", ".join(f"{n} {verdict}" for verdict, n in sorted(counts.items()))
        for name, value in self.values.items():
            yield f"  {name}: {cost_table()[name].value} → {value}"


def fit_costs(
    weights: Weights,
    additions: Additions,
    gold: Sequence[Gold],
    say: Callable[[str], None] = lambda _: None,
    progress: Path | None = None,
) -> Fitted:
    """Fit the costs for a network, which should not have been trained on `gold`.

    Any rows of the table that `weights` has values for are fitted afresh. The work so far is kept
    in the file `progress`, and taken up from there.
    """
    table = cost_table()
    done: dict[str, Any] = {"trials": {}, "turns": 0, "moves": []}
    if progress and progress.exists():
        done = json.loads(progress.read_bytes())
    offsets: dict[str, float] = dict(done["moves"])
    values = {name: _value(name, offset) for name, offset in offsets.items()}
    sample = _Sample(without_costs(weights), additions, gold, values)

    def save() -> None:
        if progress:
            write_file(progress, json.dumps(done))

    for name in [name for name in table if name not in done["trials"]]:
        done["trials"][name] = _try(sample, name, 0.0)
        save()
        if len(done["trials"]) % 50 == 0:
            say(f"{len(done['trials'])} of {len(table)} costs tried")
    trials = {name: _Trial(*trial) for name, trial in done["trials"].items()}
    # Of two costs that gain alike, the one that fewer sentences read is the more specific.
    promising = [name for name, trial in trials.items() if trial.worth]
    promising.sort(key=lambda name: (-trials[name].worth, trials[name].readers))
    for name in promising[done["turns"] :]:
        for _ in range(_MOVES):
            trial = _try(sample, name, offsets.get(name, 0.0))
            if not trial.worth:
                break
            offsets[name] = trial.offset
            sample.move(name, _value(name, trial.offset))
        done["turns"], done["moves"] = done["turns"] + 1, list(offsets.items())
        save()
    moved = {name: sample.values[name] for name in table if offsets.get(name)}
    return Fitted(moved, {n: "moved" if n in moved else own.verdict for n, own in trials.items()})


def without_costs(weights: Weights) -> Weights:
    """The same weights, with the table's value for every row."""
    kept = {name: cost for name, cost in weights.preferences.items() if name not in cost_table()}
    return replace(weights, preferences=kept)


def with_costs(weights: Weights, values: Mapping[str, int]) -> Weights:
    return replace(weights, preferences={**without_costs(weights).preferences, **values})


def _value(name: str, offset: float) -> int:
    """The value at this distance from the table's. A share moves in log odds, a weight in ratio."""
    row = cost_table()[name]
    least, most, scale = UNITS[row.unit]
    if row.unit == "weight":
        value = row.value * exp(offset / 2)
    elif row.unit in ("probability", "percent") and offset:
        inner = min(max(row.value, 0.5), scale - 0.5)
        value = scale / (1 + exp(-log(inner / (scale - inner)) - offset))
    else:
        value = row.value + scale * offset
    return min(max(round(value), least), most)


class _Trial(NamedTuple):
    """The best offset for a cost. `worth` is its gain less the prior, or 0 if it should stay."""

    verdict: str
    offset: float
    worth: float
    readers: int


def _try(sample: _Sample, name: str, offset: float) -> _Trial:
    """Try a cost that is at `offset` from the table's value."""
    if cost_table()[name].unit == "coefficient":
        return _Trial("regression", offset, 0.0, 0)
    if cost_table()[name].unit == "count" or name.startswith(THRESHOLD):
        return _Trial("limit", offset, 0.0, 0)
    readers = sample.readers(name)
    best = _Trial("no effect" if readers else "unread", offset, 0.0, len(readers))
    for direction in (1, -1):
        # A sentence that a long step leaves alone is not tried with the shorter steps.
        changed = readers
        for step in _STEPS:
            tried = offset + direction * step
            gains = sample.gains(name, _value(name, tried), changed)
            changed = list(gains)
            # The prior is a normal distribution around the table's value, with a deviation of 1.
            worth = sum(gains.values()) - (tried**2 - offset**2) / 2
            noise = sqrt(sum(gain**2 for gain in gains.values()))
            if noise:
                best = best._replace(verdict="kept")
            if noise and worth > max(best.worth, _SIGNIFICANT * noise):
                best = best._replace(offset=tried, worth=worth)
    return best


class _Parsed(NamedTuple):
    """A sentence under the values in force, with the names of the costs that each side read."""

    sentence: Sentence
    decisions: object
    merit: int
    front_end_reads: frozenset[str]
    grammar_reads: frozenset[str]


class _Traced(Costs):
    """Costs that can be changed, and that note each name that is read. A copy shares both."""

    def __init__(self) -> None:
        super().__init__()
        self.reads: set[str] = set()

    def change(self, overrides: Mapping[str, int]) -> None:
        self._values.update(Costs(overrides)._values)

    def __getitem__(self, name: str) -> float:
        self.reads.add(name)
        return super().__getitem__(name)


class _Sample:
    """Gold sentences, each parsed under `values`. One that the parser refuses is left out."""

    def __init__(
        self, weights: Weights, additions: Additions, gold: Sequence[Gold], values: dict[str, int]
    ) -> None:
        self._weights, self._gold, self.values = weights, gold, values
        self._costs = _Traced()
        self._lexicon = Lexicon(additions, self._costs)
        self._front_end = FrontEnd(weights, self._lexicon)
        self._parsed: dict[int, _Parsed] = {}
        self._contexts = dict(_contexts(self._front_end, gold))
        self._trace(range(len(gold)))

    def readers(self, name: str) -> list[int]:
        parsed = self._parsed.items()
        return [i for i, own in parsed if name in own.front_end_reads or name in own.grammar_reads]

    def move(self, name: str, value: int) -> None:
        self.values[name] = value
        self._trace(self.readers(name))

    def gains(self, name: str, value: int, among: Sequence[int]) -> dict[int, int]:
        """The change in merit of each of these sentences whose decisions `value` changes."""
        values = {**self.values, name: value}
        sentences = {i: self._parsed[i].sentence for i in among}
        if restated := [i for i in among if name in self._parsed[i].front_end_reads]:
            texts = [self._gold[i].text for i in restated]
            for i, prepared in zip(restated, self._prepare(texts, values), strict=True):
                old = self._parsed[i]
                if not isinstance(prepared, SentenceError):
                    sentences[i] = self._in_context(i, prepared.sentence)
                if sentences[i].facts == old.sentence.facts and name not in old.grammar_reads:
                    del sentences[i]
        return {
            i: self._merit(i, record) - self._parsed[i].merit
            for i, record in self._records(sentences, values)
            if _decisions(record) != self._parsed[i].decisions
        }

    def _trace(self, among: Sequence[int]) -> None:
        sentences, front_end_reads = {}, {}
        for i in among:
            (prepared,) = self._prepare([self._gold[i].text], self.values)
            if not isinstance(prepared, SentenceError):
                sentences[i] = self._in_context(i, prepared.sentence)
                front_end_reads[i] = frozenset(self._costs.reads)
        names = dict(self._ask(sentences, self._grammar(self.values), "costs_read"))
        for i, record in self._records({i: sentences[i] for i in names}, self.values):
            judged = _decisions(record), self._merit(i, record)
            self._parsed[i] = _Parsed(
                sentences[i], *judged, front_end_reads[i], frozenset(names[i])
            )

    def _in_context(self, i: int, alone: Sentence) -> Sentence:
        """No cost changes the facts about the sentences before, so those are found only once."""
        if i not in self._contexts:
            return alone
        own = [fact for fact in alone.facts if not is_contextual(fact)]
        return alone._replace(facts=own + self._contexts[i].facts)

    def _merit(self, i: int, record: Json) -> int:
        return merit(self._gold[i], record, self._contexts[i].before if i in self._contexts else ())

    def _prepare(
        self, texts: Sequence[str], values: Mapping[str, int]
    ) -> Iterator[Prepared | SentenceError]:
        self._costs.change(values)
        self._costs.reads.clear()
        self._lexicon.costs = copy(self._costs)  # caches are keyed by it, and must all be missed
        return prepare_all(self._front_end, texts)

    def _grammar(self, values: Mapping[str, int]) -> Grammar:
        return Grammar("combined", {**self._weights.preferences, **values}, [], {}, DEFAULT_BUDGET)

    def _records(
        self, sentences: Mapping[int, Sentence], values: Mapping[str, int]
    ) -> Iterator[tuple[int, Any]]:
        grammar = self._grammar(values)
        for i, answer in self._ask(sentences, grammar, _FIRST_READING):
            earlier = self._contexts[i].earlier if i in self._contexts else ()
            yield i, Analysis(sentences[i], grammar, answer, earlier=earlier).to_dict()

    def _ask(
        self, sentences: Mapping[int, Sentence], grammar: Grammar, question: str
    ) -> Iterator[tuple[int, Any]]:
        numbers = list(sentences)
        for at in range(0, len(numbers), _BATCH):
            batch = numbers[at : at + _BATCH]
            answers = grammar.ask_each([sentences[i] for i in batch], question)
            yield from (p for p in zip(batch, answers, strict=True) if isinstance(p[1], list))


class _Context(NamedTuple):
    facts: list[str]
    #: For each earlier sentence, a record of its bunsetsu alone.
    before: list[Json]
    earlier: tuple[Earlier, ...]


def _contexts(front_end: FrontEnd, gold: Sequence[Gold]) -> Iterator[tuple[int, _Context]]:
    placed = [(i, own) for i, own in enumerate(gold) if isinstance(own, InDocument)]
    for _, group in groupby(placed, lambda pair: id(pair[1].document)):
        own = list(group)
        texts = own[0][1].document.sentences
        prepared = front_end.prepare(texts, continues=[True] * len(texts))
        sentences = [None if isinstance(p, SentenceError) else p.sentence for p in prepared]
        spans = [[{"start": a, "end": b} for a, b in s.spans] if s else [] for s in sentences]
        records = [{"bunsetsu": found, "readings": []} for found in spans]
        for i, (_, number, _) in own:
            if sentence := sentences[number]:
                facts = [*filter(is_contextual, sentence.facts)]
                window = takewhile(bool, reversed(sentences[:number][-WINDOW:]))
                earlier = tuple(Earlier(found, None) for found in window if found)
                yield i, _Context(facts, records[:number], earlier)


def _decisions(record: Any) -> object:
    """All that `merit` can depend on. Scores are left out, since they change with any cost."""
    return [
        (
            reading["heads"],
            [(link["from"], link["relation"]) for link in reading["links"]],
            [
                (p["bunsetsu"], p["voice"], p["relative"], _places(p["arguments"] + p["omitted"]))
                for p in reading["predicates"]
            ],
            [(r["relation"], _places([r["from"], r["to"]])) for r in reading["relations"]],
        )
        for reading in record["readings"]
    ]


def _places(entries: Sequence[Json]) -> object:
    return [
        [own.get(key) for key in ("case", "referent", "sentence", "bunsetsu")] for own in entries
    ]
