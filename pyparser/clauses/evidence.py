"""What the network's link and role scores say of each bunsetsu, as probabilities."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import exp

from pyparser.model.labels import ROLE_NAMES
from pyparser.model.ranker import Ranked
from pyparser.morphology.phrases import Phrase


class Evidence:
    """A phrase of several bunsetsu, such as 増やす|ため, goes by the number of its first."""

    def __init__(self, phrases: Sequence[Phrase], ranked: Ranked) -> None:
        self._phrases, self._ranked = phrases, ranked
        #: For each bunsetsu, the bunsetsu that holds the content word of its phrase.
        self.owners = list(range(len(phrases)))
        for i, phrase in enumerate(phrases):
            if phrase.end > i:
                self.owners[i + 1 : phrase.end + 1] = [self.owners[i]] * (phrase.end - i)

    def head(self, i: int) -> int:
        """The head of phrase i in the likeliest tree."""
        return self.owners[self._ranked.heads[self._phrases[i].end]]

    def dependents(self, i: int) -> list[Phrase]:
        """The dependents of phrase i in the likeliest tree."""
        heads, owners = self._ranked.heads, self.owners
        return [p for p in self._phrases[:i] if not p.is_inner and owners[heads[p.end]] == i]

    def takes(self, i: int, kind: Callable[[Phrase], object]) -> float:
        """The probability of the likeliest link to bunsetsu i from a phrase of this kind."""
        links = self._ranked.links
        scores = [
            links[phrase.end][i - phrase.end]
            for phrase in self._phrases[:i]
            if phrase.end < i and not phrase.is_inner and kind(phrase)
        ]
        return exp(max(scores)) if scores else 0.0

    def modifies(self, i: int, kind: Callable[[int], object]) -> float:
        """The probability that the head of phrase i is a bunsetsu of this kind."""
        end = self._phrases[i].end
        row, owners = self._ranked.links[end], self.owners
        return sum([exp(row[j - end]) for j in range(end + 1, len(owners)) if kind(owners[j])])

    def role(self, i: int, names: Sequence[str]) -> float:
        """The probability that phrase i has one of these roles under its likeliest head."""
        end = self._phrases[i].end
        scores = self._ranked.role_scores(end, self._ranked.heads[end])
        return sum([exp(scores[ROLE_NAMES.index(name)]) for name in names])

    def copula(self, i: int, more: float) -> float:
        """The probability that the last word of bunsetsu i is a copula.

        `more` is added to the network's log odds.
        """
        phrase = self._phrases[i]
        last = phrase.last - [morph.is_symbol for morph in reversed(phrase.morphs)].index(False)
        return 1 / (1 + exp(min(-self._ranked.copula_odds[last] - more, 30)))
