"""A predicate's case frame as a Prolog term, from its labels, its counts and defaults.

prolog/cases/frame.pl describes the term. Labels come first. The counts of lexicon/frames.tsv add
the cases that the labels leave out and say what usually fills each slot. A word with neither gets
the frame of its transitivity.
"""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from pyparser.bridge.terms import atom
from pyparser.resources import LEXICON
from pyparser.tables.format import index_table
from pyparser.tables.lexicon import PredicateEntry

COUNTED_CASES = ("が", "を", "に", "と", "から")

Slots = list[list[str]]
Shares = tuple[float, ...]  # of animate, concrete, place and abstract fillers

# A case joins a frame when it is seen twice and in this share of the word's uses.
_LEAST_SHARE = {"を": 0.05, "に": 0.2, "と": 0.25, "から": 0.25}

# What fills a slot before anything is counted, and how many uses that guess is worth.
_PRIOR_USES = 4
_ACTOR: Shares = (0.85, 0.03, 0.04, 0.08)
_SUBJECT: Shares = (0.3, 0.2, 0.1, 0.4)
_OBJECT: Shares = (0.1, 0.25, 0.08, 0.5)
_PATH: Shares = (0.01, 0.01, 0.3, 0.03)
_PARTNER: Shares = (0.3, 0.05, 0.08, 0.1)
_GOAL: Shares = (0.06, 0.06, 0.25, 0.12)
_OBLIQUE: Shares = (0.12, 0.08, 0.1, 0.2)


class _Counts(NamedTuple):
    uses: int
    fillers: dict[str, list[int]]


@lru_cache(maxsize=8192)
def valency_term(lemma: str, kind: str, entry: PredicateEntry) -> str:
    """The second argument of valency/2 for a verb, an adjective or a nominal predicate."""
    counts = _Counts(0, {}) if kind == "nominal" else _counts(lemma, entry.predicate)
    slots = _slots(kind, entry, counts)
    op = entry.op
    if entry.cases == "-" and kind == "verb" and ["を"] in slots:
        op = "が,を(f),-,-"
    cases = ",".join(f"[{','.join(map(atom, slot))}]" for slot in slots)
    fillers = ",".join(_fillers(slot[0], entry, counts) for slot in slots)
    return f"v([{cases}],{_trans(entry.trans)},{_op(op)},f({fillers}))"


@cache
def _table() -> dict[str, str]:
    return index_table(LEXICON / "frames.tsv")


def _counts(*spellings: str) -> _Counts:
    table = _table()
    row = next((table[spelling] for spelling in spellings if spelling in table), None)
    if row is None:
        return _Counts(0, {})
    uses, *cells = row.split("\t")
    fillers = {
        case: [int(count) for count in cell.split(",")]
        for case, cell in zip(COUNTED_CASES, cells, strict=True)
        if cell != "-"
    }
    return _Counts(int(uses), fillers)


def _slots(kind: str, entry: PredicateEntry, counts: _Counts) -> Slots:
    labelled = entry.cases != "-"
    slots = [slot.split("|") for slot in entry.cases.split(",")] if labelled else [["が"]]
    extra = ["を"] if kind == "verb" and entry.transitivity != "intransitive" else []
    if kind == "verb" and not labelled and entry.transitivity == "intransitive":
        extra.append("に")
    for case, least in _LEAST_SHARE.items():
        seen = sum(counts.fillers.get(case, ()))
        can_take = case != "を" or kind == "verb" or slots[0] == ["に"]
        if can_take and seen >= 2 and seen >= least * counts.uses:
            extra.append(case)
    for case in extra:
        if not any(case in slot for slot in slots):
            slots.append([case])
    return slots


def _fillers(case: str, entry: PredicateEntry, counts: _Counts) -> str:
    prior = _prior(case, entry)
    if case in COUNTED_CASES:
        seen = counts.fillers.get(case, [0] * len(prior))
        prior = tuple(
            (count + _PRIOR_USES * share) / (counts.uses + _PRIOR_USES)
            for count, share in zip(seen, prior, strict=True)
        )
    return f"s({','.join(str(min(100, round(100 * share))) for share in prior)})"


def _prior(case: str, entry: PredicateEntry) -> Shares:
    personal = entry.semantic_class in ("speech", "social", "transfer")
    if case == "が":
        minded = entry.semantic_class in ("mental_state", "thought", "perception", "physiology")
        has_experiencer = entry.cases.startswith("に,")
        return _ACTOR if entry.volition == "yes" or (minded and not has_experiencer) else _SUBJECT
    if case == "を":
        return _PATH if entry.transitivity == "intransitive" else _OBJECT
    if personal:
        return _PARTNER
    return _GOAL if entry.trans != "-" else _OBLIQUE


def _trans(cell: str) -> str:
    return "(-)" if cell == "-" else f"trans({','.join(map(atom, cell.split(',')))})"


def _op(cell: str) -> str:
    """`が,を(f),がを,-` as `op(が,を(f),[が,を],-)`."""
    if cell == "-":
        return "(-)"
    actor, affected, relation, parameter = cell.split(",")
    case, _, autonomy = affected.rstrip(")").partition("(")
    arguments = (
        atom(actor),
        f"{atom(case)}({atom(autonomy)})" if autonomy else atom(case),
        atom(relation) if relation == "-" else f"[{','.join(map(atom, relation))}]",
        atom(parameter),
    )
    return f"op({','.join(arguments)})"
