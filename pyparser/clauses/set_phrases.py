"""What looks like a clause and is none: 初回に|限り, 思わず, それにも|かかわらず, 「保存する」を.

The network reads these words as it was trained to, as the verbs that they look like. Its scores
then tell a set phrase from the literal use of the same words, since a verb that has an object or a
subject of its own is a verb: 雨に加え, but 塩を鍋に加え.

At a pruning threshold of 0 the scores decide nothing here. A phrase that they would decide stays a
predicate, and options.py offers it as no predicate too.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from math import exp, inf, log
from typing import NamedTuple

import numpy as np

from pyparser.clauses import shapes
from pyparser.model.decoding import best_tree, is_projective
from pyparser.model.ranker import Ranked
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.quoted_names import as_name, quoted_names
from pyparser.morphology.set_phrases import Match, join, join_before_copula, matches
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon
from pyparser.tables.set_phrases import PARTICLES, SCORED_SIGNS

_WORDS = word_lists("particles")
_LEAST = -30.0


class Settled(NamedTuple):
    """A sentence's bunsetsu and their scores, with each set phrase joined."""

    phrases: list[Phrase]
    ranked: Ranked
    #: For the last bunsetsu of each that is left open, the probability that it is a set phrase.
    undecided: dict[int, float]


def settle_set_phrases(
    phrases: Sequence[Phrase], ranked: Ranked, lexicon: Lexicon, prune: float
) -> Settled:
    joined = list(phrases)
    undecided: dict[int, float] = {}
    names = list(quoted_names(phrases))
    for first, last in names:
        as_name(joined, first, last)
    found: list[Match] = []
    last = len(phrases) - 2
    while last >= 0:
        is_name = names and any(start <= last <= end for start, end in names)
        for match in () if is_name else matches(joined, last, lexicon):
            if signs := match.row.literal & SCORED_SIGNS:
                literal = _literal(match, signs, phrases, ranked)
                if not prune:
                    undecided.setdefault(last, 1 - literal)
                if not prune or literal > lexicon.costs["dependent_is_sure_above"]:
                    continue
            undecided.pop(last, None)
            join(joined, match, lexicon)
            if match.first < last or phrases[last].stem or phrases[last].noun:
                found.append(match)  # the network has not read it as an adverb
            last = match.first
            break
        last -= 1
    for i in range(1, len(joined)):
        if joined[i].stem:
            join_before_copula(joined, i, lexicon)
    if found or names:
        ranked = _rescored(joined, ranked, found, names)
    return Settled(joined, ranked, undecided)


def _literal(
    match: Match, signs: Collection[str], phrases: Sequence[Phrase], ranked: Ranked
) -> float:
    """The probability of the likeliest of these signs of a literal use."""
    first, last = match.first, match.last
    scores = [0.0]
    if "apart" in signs and first < last:
        scores.append(1 - sum(map(exp, ranked.links[first][1 : last - first + 1])))
    cases = {case for sign in signs for case in _WORDS.get(sign, ())}
    for phrase in phrases[:first]:
        if phrase.is_inner or phrase.end >= first:
            continue
        row = ranked.links[phrase.end][first - phrase.end : last - phrase.end + 1]
        if not cases.isdisjoint(phrase.particles[-2:]) and not shapes.modifies_noun(phrase):
            scores.append(sum(map(exp, row[match.row.kind in PARTICLES and first < last :])))
        if "predicate" in signs and (shapes.ends_in(phrase, "subject") or shapes.is_clause(phrase)):
            scores.append(sum(map(exp, row)))
    return max(scores)


def _rescored(
    phrases: Sequence[Phrase],
    ranked: Ranked,
    found: Sequence[Match],
    names: Sequence[tuple[int, int]],
) -> Ranked:
    """Each bunsetsu of a set phrase modifies the next, and no argument or clause modifies one."""
    links, heads = [list(row) for row in ranked.links], list(ranked.heads)
    changed = set()
    for match in found:
        closed = range(match.first + (match.row.kind in PARTICLES), match.last + 1)
        for i in range(match.first, match.last):
            links[i], heads[i] = [0 if d == 1 else -inf for d in range(len(links[i]))], i + 1
        for phrase in phrases[: match.first]:
            if not phrase.is_inner and not _can_modify(phrase, phrases[match.first]):
                for head in closed:
                    links[phrase.end][head - phrase.end] = -inf
                changed.add(phrase.end)
    for first, last in names:  # what modifies a name modifies its last bunsetsu
        for i in range(first):
            row, start, stop = links[i], first - i, last - i
            total = log(sum([exp(max(score, _LEAST)) for score in row[start : stop + 1]]))
            if row[1] < 0 or start == 1:
                row[start : stop + 1] = [*[-inf] * (stop - start), total]
                changed.add(i)
    for i in changed:
        row = links[i] = [max(score, _LEAST) for score in links[i]]
        later = range(1, len(links) - i)
        total = log(sum([exp(row[d]) for d in later]))
        links[i] = [score - total for score in row]
        if row[heads[i] - i] <= _LEAST:
            heads[i] = i + max(later, key=row.__getitem__)
    if not is_projective(heads):
        heads = best_tree(np.array(links, dtype=np.float32).clip(min=100 * _LEAST))
    return ranked._replace(links=links, heads=heads)


def _can_modify(phrase: Phrase, whole: Phrase) -> bool:
    """Whether it is an adverb or a conjunct: ほぼ絶え間なく, 兄に比べ、姉に比べ."""
    assert whole.set_phrase is not None
    if whole.set_phrase.kind not in (*PARTICLES, "adverb"):
        return False
    if phrase.particles:
        return phrase.particles == whole.particles
    return not (phrase.stem or phrase.noun)
