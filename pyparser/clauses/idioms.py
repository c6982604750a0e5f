"""Endings that run over several bunsetsu, and whose own noun or verb is no predicate.

見直さざるを|得なかった is two bunsetsu, and the network scores it so. For the grammar it is one
clause: 見直す is its predicate, and 得なかった gives it its type and its connective. Other bunsetsu
may still modify either of the two, as they do in the Kyoto corpora.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from math import inf
from typing import NamedTuple

from pyparser.clauses.options import Option
from pyparser.model.ranker import Ranked
from pyparser.morphology.clause import Clause
from pyparser.morphology.endings import Operator
from pyparser.morphology.phrases import Phrase, with_idiom
from pyparser.tables.lexicon import Lexicon


class Joined(NamedTuple):
    """A sentence's bunsetsu, their options and their scores, with each idiom in its clause."""

    phrases: list[Phrase]
    offered: dict[int, list[Option]]
    ranked: Ranked


def join_idioms(
    sentence: Joined, operators: Mapping[int, Sequence[Operator]], lexicon: Lexicon
) -> Joined:
    """`operators` has those of each bunsetsu that may be a predicate, from left to right."""
    for i, own in operators.items():
        last = _idiom_end(i, own)
        if last == i or i not in sentence.offered or not sentence.phrases[i].stem:
            continue
        if _can_end_clause(sentence, last):
            sentence = Joined(
                _join_phrases(sentence.phrases, i, last, lexicon),
                _join_options(sentence, i, last),
                _join_scores(sentence.ranked, i, last),
            )
    return sentence


def _idiom_end(i: int, operators: Sequence[Operator]) -> int:
    """The last bunsetsu that idioms alone join to predicate i."""
    for operator in operators:
        if operator.end > i and not operator.is_idiom:
            break
        i = operator.end
    return i


def _can_end_clause(sentence: Joined, i: int) -> bool:
    """Whether bunsetsu i is a predicate by its words. The scores have no say in that."""
    options = sentence.offered.get(i)
    return bool(options and (sentence.phrases[i].stem or options[0].type == "main"))


def _join_phrases(phrases: list[Phrase], i: int, last: int, lexicon: Lexicon) -> list[Phrase]:
    inner = [copy(phrase) for phrase in phrases[i + 1 : last + 1]]
    for j, phrase in enumerate(inner, i + 1):
        phrase.is_inner, phrase.end, phrase.noun = True, j, None
    return [*phrases[:i], with_idiom(phrases, i, last, lexicon), *inner, *phrases[last + 1 :]]


def _join_options(sentence: Joined, i: int, last: int) -> dict[int, list[Option]]:
    """Predicate i takes the types of clause that bunsetsu `last` could be."""
    stem = sentence.phrases[i].stem
    assert stem is not None
    options: dict[str, Option] = {}
    for option in sentence.offered[last]:
        if clause := option.clause:
            kind = "adnominal" if clause.type == "attributive" else clause.type
            own = clause._replace(bunsetsu=i, type=kind, stem=stem)
            options.setdefault(kind, option._replace(clause=own))
    first, *others = options.values() or [Option(1, 0, Clause(i, last, "complement", stem))]
    joined = [first._replace(is_pruned=False), *others]
    kept = (pair for pair in sentence.offered.items() if not i < pair[0] <= last)
    return {j: joined if j == i else own for j, own in kept}


def _join_scores(ranked: Ranked, i: int, last: int) -> Ranked:
    """Each bunsetsu of the idiom modifies the next, and the senses are those of its connective."""
    links, heads, senses = list(ranked.links), list(ranked.heads), ranked.scores.senses
    for j in range(i, last):
        links[j], heads[j] = [0 if d == 1 else -inf for d in range(len(links[j]))], j + 1
    if i in ranked.rows and last in ranked.rows:
        senses = senses.copy()
        senses[ranked.rows[i]] = senses[ranked.rows[last]]
    return ranked._replace(links=links, heads=heads, scores=ranked.scores._replace(senses=senses))
