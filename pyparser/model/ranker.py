"""The network at work on a batch of sentences: bunsetsu, then a score for every link."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple, Protocol

import numpy as np

from pyparser.model import features
from pyparser.model.context import Context, ContextScorer, Traced
from pyparser.model.decoding import best_tree, is_projective
from pyparser.model.labels import SENSE_NAMES
from pyparser.model.network import Floats, TokenReader
from pyparser.model.outlines import Outline
from pyparser.model.scores import Scorer, Scores, sentence_marks
from pyparser.model.weights import Weights
from pyparser.morphology.boundaries import find_starts
from pyparser.morphology.phrases import Phrase, find_phrases
from pyparser.morphology.tokens import Morph, Tokens
from pyparser.morphology.user_words import UserWords
from pyparser.tables.lexicon import Lexicon

_CACHED_WORDS = 20_000
#: Only a label that the weights lack has a log probability below this.
_UNLEARNED = -400


class Chunked(NamedTuple):
    """A sentence's bunsetsu, with the network's state at each of its tokens."""

    phrases: list[Phrase]
    states: Floats
    #: For each token, the log odds that it is a copula. `Ranker.score` does not read them.
    copula_odds: Sequence[float]


class Ranked(NamedTuple):
    """`links[i][d]` is the log probability that bunsetsu i modifies bunsetsu i + d.

    `heads` is the likeliest tree, and `roles` has a row of role scores for each pair of bunsetsu,
    in order. `rows` has the row in `scores` of each predicate that the model has read.
    """

    links: list[list[float]]
    heads: list[int]
    roles: Floats
    scores: Scores
    rows: dict[int, int]
    #: For each token, the log odds that it is a copula.
    copula_odds: Sequence[float]

    def role_scores(self, dependent: int, head: int) -> list[float]:
        """The log probability of each of `ROLE_NAMES`, were this link made."""
        pair = features.pair_number(len(self.links), dependent, head)
        scores: list[float] = self.roles[pair].tolist()
        return scores

    def sense_scores(self, predicate: int) -> dict[str, float] | None:
        """The log probability of each of `SENSE_NAMES` for a predicate with its connective.

        It means nothing if the predicate has no connective. Weights of format 1 give None, and
        a sense that the weights have not learned is left out, for the grammar to judge.
        """
        if predicate not in self.rows:
            return None
        scores = self.scores.senses[self.rows[predicate]].tolist()
        return {name: s for name, s in zip(SENSE_NAMES, scores, strict=True) if s > _UNLEARNED}


@dataclass(slots=True)
class Scored:
    """A sentence's bunsetsu as the models have read them, and its scores."""

    phrases: list[Phrase]
    #: They gain their `second_trace` when a later sentence needs it.
    scores: Scores
    outline: Outline


class Opinion(Protocol):
    """From the small network's scores to better ones."""

    def __call__(self, phrases: list[Phrase], scores: Scores) -> Scores: ...

    def revise_context(self, window: Sequence[Scored], context: Context) -> Context: ...


class Ranker:
    def __init__(
        self, weights: Weights, lexicon: Lexicon, second_opinion: Opinion | None = None
    ) -> None:
        self._reader = TokenReader(weights.arrays)
        self._scorer = Scorer(weights, lexicon.costs)
        self.contexts = ContextScorer(weights) if weights.reads_documents else None
        self._second_opinion = second_opinion
        self._lexicon = lexicon
        self.user_words = UserWords(lexicon.added.nouns, lexicon.added.predicates)
        self._token_ids = {name: i for i, name in enumerate(weights.token_features)}
        self._words: dict[Morph, list[int]] = {}

    def _word(self, morph: Morph) -> list[int]:
        if len(self._words) >= _CACHED_WORDS:
            self._words = {}
        names = features.token_features(morph, self._lexicon)
        ids = self._words[morph] = [self._token_ids.get(name, 0) for name in names]
        return ids

    def read_tokens(self, sentences: Sequence[Sequence[Morph]]) -> tuple[Floats, Floats]:
        known = self._words.get
        ids = [known(m) or self._word(m) for morphs in sentences for m in morphs]
        return self._reader.read_tokens(np.array(ids), [len(morphs) for morphs in sentences])

    def chunk(self, sentences: Sequence[Tokens]) -> list[Chunked]:
        """Divide sentences, none of them empty, into bunsetsu."""
        lengths = [len(tokens.morphs) for tokens in sentences]
        states, tags = self.read_tokens([tokens.morphs for tokens in sentences])
        begins, copulas = (tags > 0).T.tolist()
        odds = tags[:, 1].tolist()
        chunked = []
        for tokens, end in zip(sentences, accumulate(lengths), strict=True):
            span = slice(end - len(tokens.morphs), end)
            starts = find_starts(tokens.morphs, begins[span])
            phrases = find_phrases(tokens.morphs, starts, copulas[span], self._lexicon)
            chunked.append(Chunked(phrases, states[span], odds[span]))
        return chunked

    def score(self, sentences: Sequence[Chunked]) -> list[Scores]:
        """What the small network makes of sentences."""
        sizes = [len(sentence.states) for sentence in sentences]
        phrases = [sentence.phrases for sentence in sentences]
        marks = sentence_marks(phrases)
        offsets = np.repeat(np.cumsum(sizes) - sizes, [len(own) for own in phrases])
        states = np.concatenate([sentence.states for sentence in sentences])
        words = states[marks[:, :3] + offsets[:, None]].reshape(len(marks), -1)
        return self._scorer(phrases, marks, words)

    def rank(self, sentences: Sequence[Chunked]) -> list[Ranked]:
        """Score sentences, with the second opinion if there is one, and find their best trees."""
        ranked = []
        for sentence, scores in zip(sentences, self.score(sentences), strict=True):
            if self._second_opinion:
                scores = self._second_opinion(sentence.phrases, scores)
            distances = scores.links[:-1].argmax(axis=1).tolist()
            heads = [i + distance for i, distance in enumerate(distances)]
            if not is_projective(heads):
                heads = best_tree(scores.links)
            predicates = [i for i, phrase in enumerate(sentence.phrases) if phrase.stem]
            rows = {i: row for row, i in enumerate(predicates)} if len(scores.senses) else {}
            links, odds = scores.links.tolist(), sentence.copula_odds
            ranked.append(Ranked(links, heads, scores.roles, scores, rows, odds))
        return ranked

    def read_contexts(self, windows: Sequence[Sequence[Scored]]) -> Sequence[Context | None]:
        """Score each sentence against the window that follows it. Older weights give None."""
        if not (self.contexts and windows):
            return [None] * len(windows)
        found = self.contexts(
            [[Traced(s.outline, s.scores.trace) for s in own if s.scores.trace] for own in windows]
        )
        if self._second_opinion:
            return list(map(self._second_opinion.revise_context, windows, found))
        return found
