"""The network at work on a batch of sentences: bunsetsu, then a score for every link."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from pyparser.model import features
from pyparser.model.decoding import best_tree, is_projective
from pyparser.model.network import Floats, Network
from pyparser.model.weights import Weights
from pyparser.morphology.boundaries import find_starts
from pyparser.morphology.phrases import Phrase, find_phrases, owned_subjects
from pyparser.morphology.tokens import Morph, Tokens
from pyparser.tables.lexicon import Lexicon

_IMPOSSIBLE = -1e4
#: What the link in 髪の|長い|少女 gains. The treebanks have it in nine such phrases of ten.
_HAS_A = 3.0
_CACHED_WORDS = 20_000


class Chunked(NamedTuple):
    """A sentence's bunsetsu, with the network's state at each of its tokens."""

    phrases: list[Phrase]
    states: Floats


class Ranked(NamedTuple):
    """`links[i][d]` is the log probability that bunsetsu i modifies bunsetsu i + d.

    `heads` is the likeliest tree, and `roles` has a row of role scores for each pair of bunsetsu,
    in order.
    """

    links: list[list[float]]
    heads: list[int]
    roles: Floats

    def role_scores(self, dependent: int, head: int) -> list[float]:
        """The log probability of each of `ROLE_NAMES`, were this link made."""
        before = dependent * (2 * len(self.links) - dependent - 1) // 2
        scores: list[float] = self.roles[before + head - dependent - 1].tolist()
        return scores


class Ranker:
    def __init__(self, weights: Weights, lexicon: Lexicon) -> None:
        self._network = Network(weights.arrays)
        self._temperature = weights.temperature
        self._lexicon = lexicon
        self._token_ids = {name: i for i, name in enumerate(weights.token_features)}
        self._phrase_ids = {name: i for i, name in enumerate(weights.phrase_features)}
        self._words: dict[Morph, list[int]] = {}

    def _word(self, morph: Morph) -> list[int]:
        if len(self._words) >= _CACHED_WORDS:
            self._words = {}
        names = features.token_features(morph, self._lexicon)
        ids = self._words[morph] = [self._token_ids.get(name, 0) for name in names]
        return ids

    def chunk(self, sentences: Sequence[Tokens]) -> list[Chunked]:
        """Divide sentences, none of them empty, into bunsetsu."""
        known = self._words.get
        ids = [known(m) or self._word(m) for tokens in sentences for m in tokens.morphs]
        lengths = [len(tokens.morphs) for tokens in sentences]
        states, tags = self._network.read_tokens(np.array(ids), lengths)
        begins, copulas = (tags > 0).T.tolist()
        chunked = []
        for tokens, end in zip(sentences, accumulate(lengths), strict=True):
            span = slice(end - len(tokens.morphs), end)
            starts = find_starts(tokens.morphs, begins[span])
            phrases = find_phrases(tokens.morphs, starts, copulas[span], self._lexicon)
            chunked.append(Chunked(phrases, states[span]))
        return chunked

    def rank(self, sentences: Sequence[Chunked]) -> list[Ranked]:
        """Score the links of sentences."""
        known = self._phrase_ids.get
        phrases = [phrase for sentence in sentences for phrase in sentence.phrases]
        lengths = [len(sentence.phrases) for sentence in sentences]
        ids = np.array([[known(f, 0) for f in features.phrase_features(p)] for p in phrases])
        marks = np.array([features.phrase_marks(phrase) for phrase in phrases], dtype=np.intp)
        sizes = [len(sentence.states) for sentence in sentences]
        tokens = marks[:, :3] + np.repeat(np.cumsum(sizes) - sizes, lengths)[:, None]
        states = np.concatenate([sentence.states for sentence in sentences])
        states = self._network.read_phrases(states, tokens, ids, lengths)
        pairs = features.pairs(lengths, ids, marks)
        links, roles = self._score(states, ids, pairs, max(lengths))
        for sentence, end in zip(sentences, accumulate(lengths), strict=True):
            for i in owned_subjects(sentence.phrases):
                links[end - len(sentence.phrases) + i, 1] += _HAS_A
        links = _log_softmax(links)
        _join_endings(links, sentences)
        distances = links.argmax(axis=1).tolist()
        ranked = []
        start = pair = 0
        for n in lengths:
            own = links[start : start + n, :n]
            heads = [i + distances[start + i] for i in range(n - 1)]
            if not is_projective(heads):
                heads = best_tree(own)
            ranked.append(Ranked(own.tolist(), heads, roles[pair : pair + n * (n - 1) // 2]))
            start, pair = start + n, pair + n * (n - 1) // 2
        return ranked

    def _score(
        self, states: Floats, ids: features.Integers, pairs: features.Pairs, width: int
    ) -> tuple[Floats, Floats]:
        scores = self._network.read_pairs(states, pairs)
        draft = features.draft_heads(pairs, scores, len(ids))
        pairs = pairs._replace(features=features.draft_features(pairs, draft, ids))
        changes, roles = self._network.revise_pairs(states, draft, pairs)
        scores += changes
        links = np.full((len(ids), width), _IMPOSSIBLE, dtype=np.float32)
        links[pairs.dependents, pairs.heads - pairs.dependents] = scores / self._temperature
        return links, _log_softmax(roles / self._temperature)


def _log_softmax(rows: Floats) -> Floats:
    rows = rows - rows.max(axis=1, keepdims=True)
    # cumsum adds in order, so the padding that a batch brings cannot change the last bit.
    result: Floats = rows - np.log(np.exp(rows).cumsum(axis=1)[:, -1:])
    return result


def _join_endings(links: Floats, sentences: Sequence[Chunked]) -> None:
    """Within 増やす|ため or 彼に|よって, each bunsetsu has the next as its head."""
    phrases = (phrase for sentence in sentences for phrase in sentence.phrases)
    joined = [i - 1 for i, phrase in enumerate(phrases) if phrase.is_inner]
    if joined:
        links[joined] = _IMPOSSIBLE
        links[joined, 1] = 0
