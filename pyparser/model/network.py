"""The network, in NumPy: convolutions over tokens, a BiLSTM over bunsetsu, two looks at each pair.

Every matrix product is between whole numbers small enough for float32 to add exactly. So a
sentence gets the same scores, to the bit, whatever else is in its batch.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from pyparser.model.features import Integers, Pairs
from pyparser.model.labels import ARGUMENT_CASES, SENSE_NAMES
from pyparser.model.weights import Arrays

Floats = NDArray[np.float32]

_STEPS = np.float32(127)
# NumPy takes longer to convert a Python number than to add one sentence's gates.
_ONE, _HALF, _HALF_STEPS = (np.array(value, np.float32) for value in (1, 0.5, _STEPS / 2))
_PAIR_CEILING = 4
#: How many pairs of bunsetsu are scored at once, which bounds the memory that a batch takes.
_PAIRS_AT_ONCE = 1024


class _Dense:
    """A linear layer whose inputs are whole numbers: 127 stands for `unit`."""

    def __init__(self, arrays: Arrays, name: str, unit: float = 1.0) -> None:
        self.matrix = np.ascontiguousarray(arrays[name].T, dtype=np.float32)
        self.scale = arrays[f"{name}.scale"] * np.float32(unit / 127)
        self.bias = arrays.get(f"{name}.bias")

    def __call__(self, x: Floats) -> Floats:
        y: Floats = x @ self.matrix
        y *= self.scale
        if self.bias is not None:
            y += self.bias
        return y


class _Both:
    """Two linear layers of one shape, each for its own input, with their outputs scaled."""

    def __init__(self, layers: Sequence[_Dense], factors: Floats) -> None:
        self.matrix = np.stack([layer.matrix for layer in layers])
        self.scale = np.stack([layer.scale * factors for layer in layers])[:, None]
        biases = [0 * factors if own.bias is None else own.bias * factors for own in layers]
        self.bias = np.stack(biases)[:, None]

    def __call__(self, x: Floats, bias: Floats | None = None) -> Floats:
        y: Floats = x @ self.matrix
        y *= self.scale
        y += self.bias if bias is None else bias
        return y


class _Embedding:
    def __init__(self, arrays: Arrays, name: str) -> None:
        self.table, self.scale = arrays[name], arrays[f"{name}.scale"][:, None]

    def __call__(self, ids: Integers) -> Floats:
        rows: Floats = self.table.take(ids.T, axis=0).astype(np.float32)
        rows *= self.scale.take(ids.T, axis=0)
        total: Floats = rows[0]
        for column in rows[1:]:
            total += column
        return total


def _squash(x: Floats) -> Floats:
    np.tanh(x, out=x)
    x *= _STEPS
    return np.rint(x, out=x)


class _BiLSTM:
    """The two directions of a layer go in step, as the first axis of each array."""

    def __init__(self, arrays: Arrays, name: str) -> None:
        count = sum(key.startswith(name) and key.endswith("state") for key in arrays)
        self.size = size = arrays[f"{name}.0.state"].shape[1]
        # sigmoid(x) = (1 + tanh(x / 2)) / 2, so one tanh serves all four gates.
        halves = np.repeat(np.array([0.5, 0.5, 1, 0.5], np.float32), size)
        self.layers = []
        for first in range(0, count, 2):
            reads, recurs = (
                [_Dense(arrays, f"{name}.{i}.{part}") for i in (first, first + 1)]
                for part in ("input", "state")
            )
            self.layers.append((_Both(reads, halves), _Both(recurs, halves)))

    def __call__(self, x: Floats, lengths: Sequence[int]) -> Floats:
        if len(lengths) == 1:
            forwards, widths = np.arange(len(x)), [1] * len(x)
            places = np.array([forwards, forwards[::-1]])
        else:
            sizes = np.array(lengths)
            order = np.argsort(-sizes, kind="stable")
            step, sentence = np.nonzero(np.arange(sizes.max())[:, None] < sizes[order])
            ends = np.cumsum(sizes)[order][sentence]
            places = np.array([ends - sizes[order][sentence] + step, ends - 1 - step])
            widths = np.bincount(step).tolist()
        for read, recur in self.layers:
            output = np.empty((len(x), 2, self.size), np.float32)
            output[places[0], 0], output[places[1], 1] = self._run(read(x[places]), recur, widths)
            x = output.reshape(len(x), -1)
        return x

    def _run(self, inputs: Floats, recur: _Both, widths: list[int]) -> Floats:
        """One pass. `inputs` has each sentence's first item, then each second, and so on."""
        n = self.size
        states = np.empty((2, inputs.shape[1], n), np.float32)
        cells = np.zeros((2, widths[0], n), np.float32)
        at = previous = 0
        for width in widths:
            gates = inputs[:, at : at + width]
            if at:
                gates = recur(states[:, previous : previous + width], gates)
            np.tanh(gates, out=gates)
            cell, opened = cells[:, :width], gates + _ONE
            cell *= opened[..., n : 2 * n]
            cell += opened[..., :n] * gates[..., 2 * n : 3 * n]
            cell *= _HALF
            state = np.tanh(cell)
            state *= opened[..., 3 * n :]
            state *= _HALF_STEPS
            np.rint(state, out=states[:, at : at + width])
            previous, at = at, at + width
        return states


class _Convolutions:
    """Each layer adds to a token's state what it reads in that token and its two neighbours."""

    def __init__(self, arrays: Arrays, name: str) -> None:
        count = sum(key.startswith(name) and key.endswith("bias") for key in arrays)
        self.layers = [_Dense(arrays, f"{name}.{i}") for i in range(count)]

    def __call__(self, x: Floats, lengths: Sequence[int]) -> Floats:
        starts, near = np.cumsum([0, *lengths]), np.empty((len(x), 3, x.shape[1]), np.float32)
        for layer in self.layers:
            near[1:, 0], near[:, 1], near[:-1, 2] = x[:-1], x, x[1:]
            near[starts[:-1], 0] = near[starts[1:] - 1, 2] = 0
            x = _squash(layer(near.reshape(len(x), -1)) + x / _STEPS)
        return x


class TokenReader:
    """Tokens of all the sentences of a batch come in one array, with the sentences' lengths."""

    def __init__(self, arrays: Arrays) -> None:
        # Once glibc has freed a block this large, it keeps the memory of a batch's arrays for the
        # next batch. Otherwise each of their pages is faulted in anew.
        np.empty(30 << 20, np.uint8)
        self._embedding = _Embedding(arrays, "token_embedding")
        self._read = (
            _BiLSTM(arrays, "token_lstm")
            if "token_lstm.0.state" in arrays
            else _Convolutions(arrays, "token_convolution")
        )
        self._tags = _Dense(arrays, "tags")

    def read_tokens(self, ids: Integers, lengths: Sequence[int]) -> tuple[Floats, Floats]:
        """Each token's state; and its scores for starting a bunsetsu and for being a copula."""
        states = self._read(_squash(self._embedding(ids)), lengths)
        return states, self._tags(states)


class Network:
    """The layers from the bunsetsu up, which the two models have in different sizes."""

    def __init__(self, arrays: Arrays) -> None:
        self._phrase_embedding = _Embedding(arrays, "phrase_embedding")
        self._phrase_input = _Dense(arrays, "phrase_input")
        self._phrase_lstm = _BiLSTM(arrays, "phrase_lstm")
        self._sides = _Dense(arrays, "sides")
        self._pair_embedding = _Embedding(arrays, "pair_embedding")
        self._link = _Dense(arrays, "link", _PAIR_CEILING)
        self._kin = _Dense(arrays, "kin")
        self._second_sides = _Dense(arrays, "second_sides")
        self._draft_embedding = _Embedding(arrays, "draft_embedding")
        self._second_link = _Dense(arrays, "second_link", _PAIR_CEILING)

    def read_phrases(self, words: Floats, ids: Integers, lengths: Sequence[int]) -> Floats:
        """Each bunsetsu's state, from a row about its words in which 127 stands for 1."""
        x = _squash(self._phrase_input(words) + self._phrase_embedding(ids))
        return np.concatenate([self._phrase_lstm(x, lengths), x], axis=1)

    def read_pairs(self, phrases: Floats, pairs: Pairs) -> Floats:
        """Each pair's score as a link."""
        sides = self._sides(phrases)
        half, width = sides.shape[1] // 2, len(self._link.matrix)
        scores = []
        for dependents, heads, features in _in_parts(pairs):
            left, right = sides[dependents, :half], sides[heads, half:]
            hidden = _rectify(self._pair_embedding(features), left[:, :width], right[:, :width])
            product = (left[:, width:] * right[:, width:]).sum(axis=1) / (half - width) ** 0.5
            scores.append(self._link(hidden)[:, 0] + product)
        return np.concatenate(scores)

    def read_draft(self, phrases: Floats, draft: Integers) -> Floats:
        """Each bunsetsu's state, widened by those of its dependents and head in a draft tree."""
        both = self._kin(phrases)
        half = both.shape[1] // 2
        attached = np.flatnonzero(draft > np.arange(len(draft)))
        kin = np.zeros_like(both)
        kin[attached, half:] = both[draft[attached], half:]
        while len(attached):  # each round adds one more dependent of every head
            heads, first = np.unique(draft[attached], return_index=True)
            kin[heads, :half] += np.maximum(both[attached[first], :half], 0)
            attached = np.delete(attached, first)
        return np.hstack([phrases, _squash(kin)])

    def revise_pairs(self, wide: Floats, pairs: Pairs) -> tuple[Floats, Floats]:
        """Look again: what to add to each pair's score, and its scores for `ROLE_NAMES`."""
        sides = self._second_sides(wide)
        output = _read_sides(sides, pairs, self._draft_embedding, self._second_link)
        return output[:, 0], output[:, 1:]


class PredicateReader:
    """The layers for arguments, senses and voices, which weights of format 1 lack."""

    def __init__(self, arrays: Arrays) -> None:
        self._argument_sides = _Dense(arrays, "argument_sides")
        self._argument_embedding = _Embedding(arrays, "argument_embedding")
        self._argument = _Dense(arrays, "argument", _PAIR_CEILING)
        has_factors = "argument_factors" in arrays
        self._factors = _Dense(arrays, "argument_factors") if has_factors else None
        self._meaning_input = _Dense(arrays, "meaning_input")
        self._meaning = _Dense(arrays, "meaning", _PAIR_CEILING)

    def read_arguments(self, wide: Floats, pairs: Pairs) -> Floats:
        """The scores of each of `features.argument_pairs` for `ARGUMENT_CASES`."""
        sides = self._argument_sides(wide)
        scores = _read_sides(sides, pairs, self._argument_embedding, self._argument)
        if self._factors:
            nouns, predicates = np.hsplit(self._factors(wide), 2)
            scores += _products(nouns[pairs.dependents], predicates[pairs.heads])
        return scores

    def read_meanings(self, wide: Floats, clauses: Integers) -> tuple[Floats, Floats]:
        """The scores of each of `features.clause_rows` for `SENSE_NAMES` and `VOICE_NAMES`."""
        x = wide[clauses].reshape(len(clauses), 3 * wide.shape[1])
        output = self._meaning(_rectify(self._meaning_input(x)))
        return output[:, : len(SENSE_NAMES)], output[:, len(SENSE_NAMES) :]


class DocumentReader:
    """The layers for stated relations and for a sentence's trace, which formats 1 and 2 lack."""

    def __init__(self, arrays: Arrays) -> None:
        self._stated_sides = _Dense(arrays, "stated_sides")
        self._stated = _Dense(arrays, "stated", _PAIR_CEILING)
        self._queries = _Dense(arrays, "mention_queries")
        self._summary = _Dense(arrays, "summary")
        #: From the state of a noun to its key.
        self.read_keys = _Dense(arrays, "mention_keys")

    def read_stated(self, wide: Floats, heads: Integers) -> Floats:
        """Each bunsetsu's scores for `STATED_NAMES`. Its phrase or clause modifies `heads`."""
        left, right = np.hsplit(self._stated_sides(wide), 2)
        return self._stated(_rectify(left + right[heads]))

    def read_queries(self, wide: Floats, predicates: Integers, lasts: Integers) -> Floats:
        """The query of each of `predicates`, whose sentences end in the bunsetsu `lasts`."""
        return self._queries(np.hstack([wide[predicates], wide[lasts]]))

    def read_summaries(self, phrases: Floats, lengths: Sequence[int]) -> Floats:
        """For each sentence, from its first bunsetsu, its last, and the mean of them all."""
        sizes = np.array(lengths)
        ends = np.cumsum(sizes)
        means = np.add.reduceat(phrases, ends - sizes) / sizes[:, None].astype(np.float32)
        return self._summary(np.hstack([phrases[ends - sizes], phrases[ends - 1], np.rint(means)]))


class ContextReader:
    """The layers that compare the traces of sentences.

    A key has a part for the hidden layer and then factors. A query has the same, and then a part
    for the referents that are no nouns. A summary has five parts: two as the earlier sentence of a
    pair, two as the later, and one for the referents of the next sentence.
    """

    def __init__(self, arrays: Arrays) -> None:
        self._mention_embedding = _Embedding(arrays, "mention_embedding")
        self._antecedent = _Dense(arrays, "antecedent", _PAIR_CEILING)
        self._window_embedding = _Embedding(arrays, "window_embedding")
        self._referent = _Dense(arrays, "referent", _PAIR_CEILING)
        self._across_embedding = _Embedding(arrays, "across_embedding")
        self._across = _Dense(arrays, "across", _PAIR_CEILING)
        self._width = len(self._across.matrix)

    def read_referents(
        self, queries: Floats, before: Floats, sizes: Integers, predicates: Integers
    ) -> Floats:
        """For each query, the scores of each case and each of `REFERENT_NAMES`.

        For each sentence, `before` has the summary of the one before it, `sizes` the size of its
        window, and `predicates` the number of its queries.
        """
        width = self._width
        setting = before[:, -width:] * (sizes > 0)[:, None] + self._window_embedding(sizes[:, None])
        return self._referent(_rectify(np.repeat(setting, predicates, 0), queries[:, -width:]))

    def read_antecedents(
        self, queries: Floats, keys: Floats, ids: Integers, pairs: Pairs
    ) -> Floats:
        """The scores of each of `outlines.mention_pairs` for `ARGUMENT_CASES`."""
        width = self._width
        hidden = keys[:, :width] + self._mention_embedding(ids)
        return np.concatenate(
            [
                self._antecedent(_rectify(hidden[nouns], queries[heads, :width]))
                + _products(keys[nouns, width:], queries[heads, width:-width])
                for nouns, heads, _ in _in_parts(pairs)
            ]
        )

    def read_across(self, earlier: Floats, later: Floats, ids: Integers) -> Floats:
        """The scores of pairs of summaries for `ACROSS_NAMES`."""
        left, right = np.hsplit(earlier, 5), np.hsplit(later, 5)
        hidden = _rectify(self._across_embedding(ids), left[0], right[2], left[1] * right[3])
        return self._across(hidden)


def _products(left: Floats, right: Floats) -> Floats:
    """For each row and each of `ARGUMENT_CASES`, the scaled dot product of that case's factors."""
    width = left.shape[1] // len(ARGUMENT_CASES)
    products: Floats = (left * right).reshape(len(left), len(ARGUMENT_CASES), width).sum(axis=2)
    return products / np.float32(width**0.5)


def _read_sides(sides: Floats, pairs: Pairs, embedding: _Embedding, output: _Dense) -> Floats:
    left, right = np.hsplit(sides, 2)
    return np.concatenate(
        [
            output(_rectify(embedding(ids), left[below], right[above]))
            for below, above, ids in _in_parts(pairs)
        ]
    )


def _in_parts(pairs: Pairs) -> Iterator[Pairs]:
    for at in range(0, len(pairs.heads) + 1, _PAIRS_AT_ONCE):
        yield Pairs(*(column[at : at + _PAIRS_AT_ONCE] for column in pairs))


def _rectify(hidden: Floats, *terms: Floats) -> Floats:
    for term in terms:
        hidden += term
    hidden *= _STEPS / _PAIR_CEILING
    return np.rint(np.clip(hidden, 0, _STEPS, out=hidden), out=hidden)
