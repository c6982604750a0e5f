"""Which gold bunsetsu the metrics are about, told from JUMAN's tags and not by our front end."""

from __future__ import annotations

from typing import NamedTuple

from pyparser.evaluation.treebank import Tree, Unit
from pyparser.tables.format import word_lists

_WORDS = word_lists("gold_clauses")
_INFLECTING = ("動詞", "形容詞", "判定詞")


class GoldClauses(NamedTuple):
    #: Adverbial clauses that modify a predicate; and those with two or more to choose from.
    adverbial: list[int]
    ambiguous: list[int]
    #: Adnominal clauses whose noun has a gold role.
    adnominal: list[int]
    #: は and も phrases without a case particle, which have a gold role.
    topics: list[int]
    predicates: set[int]


def gold_clauses(tree: Tree) -> GoldClauses:
    units = tree.units
    predicates: set[int] = set()
    adverbial: set[int] = set()
    for i, unit in enumerate(units):
        before = units[i - 1] if i and units[i - 1].head == i else None
        is_last = i == len(units) - 1
        is_bare = not is_last and all(other.head != i for other in units)
        if (before and _is_particle(before, unit)) or (is_bare and _is_plain_adjective(unit)):
            continue
        inflects = any(word.pos in _INFLECTING for word in unit.body)
        if inflects or is_last:
            predicates.add(i)
        follows_predicate = before is not None and i - 1 in predicates
        if _leads_on(unit) if inflects else follows_predicate and _is_formal_noun(unit):
            adverbial.add(i)
    found = GoldClauses([], [], [], [], predicates)
    for i, unit in enumerate(units):
        if unit.head <= i:
            continue
        head = units[unit.head]
        if i in adverbial and unit.head in predicates:
            found.adverbial.append(i)
            if sum(p > i for p in predicates) > 1:
                found.ambiguous.append(i)
        if i in predicates - adverbial and unit.roles.get(unit.head) and _modifies_noun(unit, head):
            found.adnominal.append(i)
        if (
            i not in predicates
            and unit.head in predicates
            and head.roles.get(i)
            and _is_topic(unit)
        ):
            found.topics.append(i)
    return found


def _is_particle(before: Unit, unit: Unit) -> bool:
    first = unit.body[0]
    return (
        before.body[-1].surface in _WORDS["starts_compound"]
        and len(unit.body) <= 2
        and first.lemma in _WORDS["particle_verb"]
        and ("連用" in first.form or first.surface in _WORDS["adnominal_particle"])
    )


def _is_plain_adjective(unit: Unit) -> bool:
    parts = [word.pos for word in unit.body if word.pos in _INFLECTING]
    return parts == ["形容詞"] and "テ形" not in unit.body[-1].form


def _leads_on(unit: Unit) -> bool:
    *rest, last = unit.body
    if last.subpos == "接続助詞" and last.surface not in _WORDS["genitive"]:
        return True
    if last.subpos == "副助詞" and rest and "テ形" in rest[-1].form:
        return True
    return "連用" in last.form or "条件" in last.form


def _is_formal_noun(unit: Unit) -> bool:
    noun, *particles = (word.surface for word in unit.body)
    return noun in _WORDS["formal_noun"] and set(particles) <= _WORDS["after_formal_noun"]


def _modifies_noun(unit: Unit, head: Unit) -> bool:
    is_quotative = unit.body[0].lemma in _WORDS["appositive"]
    return unit.body[-1].form != "*" and not is_quotative and "名詞" in (w.pos for w in head.body)


def _is_topic(unit: Unit) -> bool:
    return unit.body[-1].surface in _WORDS["topic"] and "格助詞" not in (
        w.subpos for w in unit.body
    )
