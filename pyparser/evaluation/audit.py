"""Each constraint's record on a treebank: what it removes, and how often the gold tree with it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from pyparser.evaluation.sample import Item, answers
from pyparser.grammar_client.questions import Grammar
from pyparser.parser import constraint_names
from pyparser.vocabulary import GRAMMARS


class Record(NamedTuple):
    """Of the gold links whose clause has a choice, `tested` lose a head to the constraint."""

    name: str
    tested: int
    #: The percentage of those that keep their gold head, and the same of all the links.
    obeyed: float
    obeyed_overall: float
    #: Wrong heads removed, and the mean percentage of a sentence's structures removed.
    wrong_heads: int
    removed: float


def audit(grammar: Grammar, sample: Sequence[Item]) -> Iterator[Record]:
    """The record of each constraint as the only one in force, and then of each grammar."""
    off = dict.fromkeys(constraint_names(), "off")
    free = _admitted(replace(grammar, strengths=off), sample)
    for name in constraint_names():
        yield _record(name, replace(grammar, strengths=off | {name: "hard"}), sample, free)
    for name in GRAMMARS:
        yield _record(f"all of {name}", replace(grammar, name=name), sample, free)


_Admitted = Mapping[str, tuple[int, set[tuple[int, int]]]]


def _admitted(grammar: Grammar, sample: Sequence[Item]) -> _Admitted:
    return {
        item.sentence.text: (count, {(start, head) for start, head, _ in links})
        for item, (count, links) in answers(grammar, sample, "link_counts")
    }


def _record(name: str, grammar: Grammar, sample: Sequence[Item], free: _Admitted) -> Record:
    kept = _admitted(grammar, sample)
    links = tested = lost = wrong = 0
    shares = []
    for sentence, heads in sample:
        if sentence.text not in kept or not free.get(sentence.text, (0,))[0]:
            continue
        (before, possible), (after, admitted) = free[sentence.text], kept[sentence.text]
        shares.append(1 - after / before)
        for gold in heads.items():
            removed = {link for link in possible - admitted if link[0] == gold[0]}
            links += 1
            tested += bool(removed)
            lost += gold in removed
            wrong += len(removed - {gold})
    obeyed, overall = (round(100 - 100 * lost / max(n, 1), 1) for n in (tested, links))
    return Record(name, tested, obeyed, overall, wrong, round(100 * sum(shares) / len(sample), 1))
