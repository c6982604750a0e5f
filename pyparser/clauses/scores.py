"""The facts that carry the model's scores for senses, voices and arguments."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain
from math import inf

from pyparser.bridge.terms import atom
from pyparser.model.features import has_open_voice
from pyparser.model.labels import ARGUMENT_CASES, VOICE_NAMES
from pyparser.model.ranker import Ranked
from pyparser.model.senses import SenseModel
from pyparser.morphology.clause import Clause, likely_head
from pyparser.morphology.phrases import Phrase

#: The log probability below which a noun is not worth stating as an argument.
_LIKELY_ARGUMENT = -4.0
_CASES = [atom(case) for case in ARGUMENT_CASES]


def score_facts(
    phrases: Sequence[Phrase], clauses: Sequence[Clause], ranked: Ranked, senses: SenseModel
) -> Iterator[str]:
    """`clauses` has one clause for each predicate, with every sense that its connective has."""
    if not ranked.rows:
        yield from _crowd_facts(phrases, clauses, ranked.heads, senses)
        return
    yield "sense_model(full)"
    arguments = ranked.scores.arguments.tolist()
    for noun in (i for i, phrase in enumerate(phrases) if phrase.is_in_predicate):
        for row in chain.from_iterable(arguments):
            row[noun] = -inf
    for clause in clauses:
        i = clause.bunsetsu
        if (row := ranked.rows.get(i)) is None:
            continue
        yield from _argument_facts(i, arguments[row], clause is clauses[-1])
        if len(clause.senses) > 1 and (scores := ranked.sense_scores(i)):
            own = {s.relation: scores[s.relation] for s in clause.senses if s.relation in scores}
            yield f"sense_scores({i},[{_pairs(own)}])"
        if has_open_voice(phrases[i]):
            voices = dict(zip(VOICE_NAMES, ranked.scores.voices[row].tolist(), strict=True))
            yield f"voice_scores({i},[{_pairs(voices)}])"


def _pairs(scores: dict[str, float]) -> str:
    return ",".join([f"{name}- {round(1000 * score)}" for name, score in scores.items()])


def _argument_facts(predicate: int, rows: list[list[float]], is_last: bool) -> Iterator[str]:
    """The last predicate's が is always stated, which shows that the model scores arguments."""
    for case, row in zip(_CASES, rows, strict=True):
        likely = [(s, i) for i, s in enumerate(row) if s > _LIKELY_ARGUMENT or i == predicate]
        if len(likely) > 1 or (is_last and case == _CASES[0]):
            likely.sort(reverse=True)
            pairs = [f"{'none' if i == predicate else i}- {round(1000 * s)}" for s, i in likely]
            yield f"argument_scores({predicate},{case},[{','.join(pairs)}])"


def _crowd_facts(
    phrases: Sequence[Phrase], clauses: Sequence[Clause], heads: list[int], senses: SenseModel
) -> Iterator[str]:
    """All that weights of format 1 have to say."""
    for clause in clauses:
        if clause.senses:
            head = likely_head(clause, clauses, heads)
            if scores := senses.scores(clause, head, phrases, heads):
                pairs = ",".join([f"{relation}- {score}" for relation, score in scores])
                yield f"sense_scores({clause.bunsetsu},[{pairs}])"
