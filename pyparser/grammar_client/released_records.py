"""The nested lists in which a pickled `Analysis` of release 0.1 or 0.2 holds its first readings.

Nothing writes this form any longer, so this module never gains a field.
"""

from __future__ import annotations

from typing import Any

from pyparser.vocabulary import Json


def keyed_record(raw: list[Any]) -> Json:
    """The lists of release 0.1 are shorter, and give fewer fields."""
    score, heads, links, predicates, nominals, violations, events, relations = raw
    return {
        "score": score / 1000,
        "heads": list(heads),
        "links": [_link(*link) for link in links],
        "predicates": [_predicate(*predicate) for predicate in predicates],
        "nominals": [{"bunsetsu": i, "arguments": _arguments(own)} for i, own in nominals],
        "violations": [_violation(*violation) for violation in violations],
        "events": [_event(event) for event in events],
        "semantics": [
            {"kind": kind, "name": name, "variable": variable, "arguments": _roles(roles)}
            for kind, name, variable, roles in relations
        ],
    }


def _link(
    start: int,
    head: int,
    predicate: int,
    form: str,
    relation: str,
    others: list[str],
    rule: str,
    permille: int,
    text: str | None = None,
) -> Json:
    return {
        "from": start,
        "to": head,
        "relation": relation,
        "alternatives": list(others),
        "rule": rule,
        "predicate": predicate,
        "connective": form,
        "connective_text": text,
        "confidence": permille / 1000,
    }


def _violation(rule: str, where: list[int], message: str, kind: str | None = None) -> Json:
    return {"rule": rule, "bunsetsu": list(where), "message": message, "kind": kind}


def _predicate(
    bunsetsu: int,
    end: int,
    clause: str,
    kind: str,
    lemma: str,
    factuality: str,
    voice: list[str],
    arguments: list[Any],
    alternatives: list[Any],
    relative: Any,
    restrictive: int,
    *judgement: Any,
) -> Json:
    record: Json = {
        "bunsetsu": bunsetsu,
        "lemma": lemma,
        "kind": kind,
        "clause": clause,
        "end": end,
        "factuality": factuality,
        "voice": list(voice),
        "arguments": _arguments(arguments),
        "alternatives": [_arguments(other) for other in alternatives],
        "relative": None
        if relative == "none"
        else {
            "noun": relative[0],
            "type": relative[1],
            "case": None if relative[2] == "none" else relative[2],
            "restrictive": bool(restrictive),
        },
    }
    if judgement:
        record["polarity"], record["happened"], record["tense"], modality, others = judgement
        record["modality"], record["other_clauses"] = list(modality), list(others)
    return record


def _arguments(raw: list[Any]) -> list[Json]:
    return [_argument(*argument) for argument in raw]


def _argument(noun: int, case: str, base: str, kind: str | None = None) -> Json:
    base_case = None if base == "none" else base
    return {"bunsetsu": noun, "case": case, "base_case": base_case, "kind": kind}


def _roles(raw: list[Any]) -> list[Json]:
    return [{"role": role, "variable": variable} for role, variable in raw]


def _event(raw: list[Any]) -> Json:
    if len(raw) == 2:
        return {"predicate": raw[0], "factuality": raw[1]}
    relation, factuality, dependent, head = raw
    return {
        "relation": relation,
        "factuality": factuality,
        "dependent": _event(dependent),
        "head": _event(head),
    }
