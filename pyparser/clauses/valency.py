"""A predicate's case frame as a Prolog term, from its labels, its counts and defaults.

prolog/sentence.pl describes the term, under case_frame/3. The labels of lexicon/predicates.tsv give
the slots. The counts of lexicon/frames.tsv add the cases that the labels leave out, and say what
usually fills each slot. A word with neither gets the frame of its transitivity.
"""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from pyparser.bridge.terms import atom, atoms
from pyparser.resources import LEXICON
from pyparser.tables.costs import Costs
from pyparser.tables.format import index_table
from pyparser.tables.lexicon import PredicateEntry

COUNTED_CASES = ("が", "を", "に", "と", "から")

Slots = list[list[str]]
_SORTS = ("animate", "concrete", "place", "abstract")
#: For each case that the counts can add to a frame, the cost that says how common it must be.
_LEAST_SHARE = {
    "を": "slot_wo_from",
    "に": "slot_ni_from",
    "と": "slot_to_from",
    "から": "slot_kara_from",
}
#: The costs that say what fills each kind of slot before any use is counted, in the order of sorts.
_ACTOR = ("actor_animate", "actor_concrete", "actor_place", "actor_abstract")
_SUBJECT = ("subject_animate", "subject_concrete", "subject_place", "subject_abstract")
_OBJECT = ("object_animate", "object_concrete", "object_place", "object_abstract")
_PATH = ("path_animate", "path_concrete", "path_place", "path_abstract")
_PARTNER = ("partner_animate", "partner_concrete", "partner_place", "partner_abstract")
_GOAL = ("goal_animate", "goal_concrete", "goal_place", "goal_abstract")
_OBLIQUE = ("oblique_animate", "oblique_concrete", "oblique_place", "oblique_abstract")


class _Counts(NamedTuple):
    uses: int
    fillers: dict[str, list[int]]


@lru_cache(maxsize=8192)
def case_frame(lemma: str, kind: str, entry: PredicateEntry, costs: Costs) -> str:
    """The last two arguments of case_frame/3 for a verb, an adjective or a nominal predicate."""
    counts = _Counts(0, {}) if kind == "nominal" else _counts(lemma, entry.predicate)
    slots = _slots(kind, entry, counts, costs)
    op = entry.op
    if entry.cases == "-" and kind == "verb" and ["を"] in slots:
        op = "が,を(f),-,-"
    stated = [f"slot({atoms(slot)},{_fillers(slot[0], entry, counts, costs)})" for slot in slots]
    attributes = [term(cell) for term, cell in ((_trans, entry.trans), (_op, op)) if cell != "-"]
    return f"[{','.join(stated)}],[{','.join(attributes)}]"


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


def _slots(kind: str, entry: PredicateEntry, counts: _Counts, costs: Costs) -> Slots:
    labelled = entry.cases != "-"
    slots = [slot.split("|") for slot in entry.cases.split(",")] if labelled else [["が"]]
    extra = ["を"] if kind == "verb" and entry.transitivity != "intransitive" else []
    if kind == "verb" and not labelled and entry.transitivity == "intransitive":
        extra.append("に")
    for case, least in _LEAST_SHARE.items():
        seen = sum(counts.fillers.get(case, ()))
        can_take = case != "を" or kind == "verb" or slots[0] == ["に"]
        if can_take and seen >= max(costs["slot_least_uses"], costs[least] * counts.uses):
            extra.append(case)
    for case in extra:
        if not any(case in slot for slot in slots):
            slots.append([case])
    return slots


def _fillers(case: str, entry: PredicateEntry, counts: _Counts, costs: Costs) -> str:
    shares = [costs[name] for name in _prior(case, entry)]
    if case in COUNTED_CASES:
        seen, worth = counts.fillers.get(case, [0] * len(shares)), costs["filler_prior_uses"]
        shares = [
            (count + worth * share) / (counts.uses + worth)
            for count, share in zip(seen, shares, strict=True)
        ]
    pairs = zip(_SORTS, shares, strict=True)
    return f"percent({','.join([f'{sort}:{min(100, round(100 * own))}' for sort, own in pairs])})"


def _prior(case: str, entry: PredicateEntry) -> tuple[str, ...]:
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
    return f"trans({','.join(map(atom, cell.split(',')))})"


def _op(cell: str) -> str:
    """`が,を(f),がを,-` as `op(が,を(f),[が,を],-)`."""
    actor, affected, relation, parameter = cell.split(",")
    case, _, autonomy = affected.rstrip(")").partition("(")
    arguments = (
        atom(actor),
        f"{atom(case)}({atom(autonomy)})" if autonomy else atom(case),
        atom(relation) if relation == "-" else f"[{','.join(map(atom, relation))}]",
        atom(parameter),
    )
    return f"op({','.join(arguments)})"
