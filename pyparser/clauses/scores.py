"""The facts that carry the model's scores for senses, voices and arguments."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.model.ranker import Ranked
from pyparser.model.senses import SenseModel
from pyparser.morphology.clause import Clause, likely_head
from pyparser.morphology.phrases import Phrase


def score_facts(
    phrases: Sequence[Phrase], clauses: Sequence[Clause], ranked: Ranked, senses: SenseModel
) -> Iterator[str]:
    """`clauses` has one clause for each predicate, with every sense that its connective has."""
    for clause in clauses:
        if clause.senses:
            head = likely_head(clause, clauses, ranked.heads)
            if scores := senses.scores(clause, head, phrases, ranked.heads):
                pairs = ",".join([f"{relation}- {score}" for relation, score in scores])
                yield f"sense_scores({clause.bunsetsu},[{pairs}])"
