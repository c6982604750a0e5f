"""The lists that prolog/server.pl sends for a reading, as the JSON record that users get."""

from __future__ import annotations

from typing import Any

from pyparser.vocabulary import Json


def reading_record(raw: list[Any]) -> Json:
    score, heads, links, predicates, nominals, violations, events, relations = raw
    return {
        "score": score / 1000,
        "heads": list(heads),
        "links": [
            {
                "from": start,
                "to": head,
                "relation": relation,
                "alternatives": list(others),
                "rule": rule,
                "predicate": predicate,
                "connective": form,
                "confidence": permille / 1000,
            }
            for start, head, predicate, form, relation, others, rule, permille in links
        ],
        "predicates": [_predicate(*predicate) for predicate in predicates],
        "nominals": [{"bunsetsu": i, "arguments": _arguments(own)} for i, own in nominals],
        "violations": [
            {"rule": rule, "bunsetsu": list(where), "message": message}
            for rule, where, message in violations
        ],
        "events": [_event(event) for event in events],
        "semantics": [
            {"kind": kind, "name": name, "variable": variable, "arguments": _roles(roles)}
            for kind, name, variable, roles in relations
        ],
    }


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
) -> Json:
    return {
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


def _arguments(raw: list[Any]) -> list[Json]:
    return [
        {"bunsetsu": noun, "case": case, "base_case": None if base == "none" else base}
        for noun, case, base in raw
    ]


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
