"""The facts that say what negates, hedges or embeds each predicate."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from pyparser.morphology.clause import Clause
from pyparser.morphology.phrases import Phrase


def operator_facts(phrases: Sequence[Phrase], clauses: Sequence[Clause]) -> Iterable[str]:
    """`clauses` has one clause for each bunsetsu that may be a predicate."""
    return ()
