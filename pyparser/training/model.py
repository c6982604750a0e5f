"""The network in PyTorch, for training. `model/network.py` runs the same one in NumPy."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

from pyparser.limits import WINDOW
from pyparser.model.features import (
    ARGUMENT_FEATURE_SIZES,
    DRAFT_FEATURE_SIZE,
    PAIR_FEATURE_SIZES,
    Pairs,
)
from pyparser.model.labels import (
    ACROSS_NAMES,
    ARGUMENT_CASES,
    REFERENT_NAMES,
    ROLE_NAMES,
    SENSE_NAMES,
    STATED_NAMES,
    VOICE_NAMES,
)
from pyparser.model.outlines import ACROSS_FEATURE_SIZES, MENTION_FEATURE_SIZES
from pyparser.model.weights import Arrays

TOKEN_WIDTH, TOKEN_LAYERS = 128, 2
#: The state and the layers of the BiLSTM with which weights of formats 1 and 2 read tokens.
RECURRENT_STATE, RECURRENT_LAYERS = 96, 2
PRODUCT_WIDTH = SUBTREE_WIDTH = 64


class Shape(NamedTuple):
    """The widths of the layers from the bunsetsu up."""

    phrase: int = 192
    state: int = 128
    layers: int = 2
    pair: int = 128
    argument: int = 64
    meaning: int = 96
    #: For each case, in the product of a predicate and a noun.
    factors: int = 16


class Layout(NamedTuple):
    """Where the items of a batch go in a padded matrix, read forwards and backwards."""

    rows: Tensor
    forwards: Tensor
    backwards: Tensor

    @classmethod
    def of(cls, lengths: list[int]) -> Layout:
        rows = np.repeat(np.arange(len(lengths)), lengths)
        forwards = np.concatenate([np.arange(n) for n in lengths])
        backwards = np.array(lengths)[rows] - 1 - forwards
        return cls(*map(torch.from_numpy, (rows, forwards, backwards)))


class Dropout(nn.Module):
    """Several times as fast on a CPU as PyTorch's own."""

    def __init__(self, rate: float) -> None:
        super().__init__()
        self.rate = rate

    def forward(self, x: Tensor) -> Tensor:
        if not self.training:
            return x
        return x * torch.rand_like(x).gt_(self.rate).div_(1 - self.rate)


class BiLSTM(nn.Module):
    """Two plain LSTMs a layer: packed sequences would lose PyTorch's fast CPU kernel."""

    def __init__(self, width: int, state: int, layers: int, dropout: Dropout) -> None:
        super().__init__()
        widths = [width] * 2 + [2 * state] * 2 * (layers - 1)
        self.passes = nn.ModuleList(nn.LSTM(w, state) for w in widths)
        self.dropout = dropout

    def forward(self, x: Tensor, layout: Layout) -> Tensor:
        shape = int(layout.forwards.max()) + 1, int(layout.rows[-1]) + 1
        places = [steps * shape[1] + layout.rows for steps in layout[1:]]
        for layer in range(0, len(self.passes), 2):
            states = []
            for direction, place in enumerate(places):
                padded = x.new_zeros(shape[0] * shape[1], x.shape[1]).index_copy(0, place, x)
                output, _ = self.passes[layer + direction](padded.view(*shape, -1))
                states.append(output.flatten(0, 1).index_select(0, place))
            x = self.dropout(torch.cat(states, 1))
        return x


class Convolutions(nn.Module):
    def __init__(self, width: int, layers: int, dropout: Dropout) -> None:
        super().__init__()
        self.layers = nn.ModuleList(nn.Linear(3 * width, width) for _ in range(layers))
        self.dropout = dropout

    def forward(self, x: Tensor, layout: Layout) -> Tensor:
        has_before, has_after = (steps[:, None] > 0 for steps in layout[1:])
        for layer in self.layers:
            near = torch.cat([x.roll(1, 0) * has_before, x, x.roll(-1, 0) * has_after], 1)
            x = self.dropout(torch.tanh(layer(near) + x))
        return x


class Scorer(nn.Module):
    """What both models have: from `inputs` numbers about each bunsetsu's words to the scores."""

    def __init__(self, inputs: int, phrase_features: int, shape: Shape, dropout: float) -> None:
        super().__init__()
        self.shape, self.dropout = shape, Dropout(dropout)
        width = 2 * shape.state + shape.phrase
        wide = width + 2 * SUBTREE_WIDTH
        self.phrase_embedding = _embedding(phrase_features, shape.phrase)
        self.phrase_input = nn.Linear(inputs, shape.phrase)
        self.phrase_lstm = BiLSTM(shape.phrase, shape.state, shape.layers, self.dropout)
        self.sides = nn.Linear(width, 2 * (shape.pair + PRODUCT_WIDTH))
        self.pair_embedding = _embedding(sum(PAIR_FEATURE_SIZES), shape.pair)
        # The link's score, and whether it joins conjuncts, which only helps training.
        self.link = nn.Linear(shape.pair, 2)
        self.kin = nn.Linear(width, 2 * SUBTREE_WIDTH)
        self.second_sides = nn.Linear(wide, 2 * shape.pair)
        self.draft_embedding = _embedding(sum(PAIR_FEATURE_SIZES) + DRAFT_FEATURE_SIZE, shape.pair)
        # What to add to the link's score, and its role.
        self.second_link = nn.Linear(shape.pair, 1 + len(ROLE_NAMES))
        self.argument_sides = nn.Linear(wide, 2 * shape.argument)
        self.argument_embedding = _embedding(sum(ARGUMENT_FEATURE_SIZES), shape.argument)
        self.argument = nn.Linear(shape.argument, len(ARGUMENT_CASES))
        self.meaning_input = nn.Linear(3 * wide, shape.meaning)
        self.meaning = nn.Linear(shape.meaning, len(SENSE_NAMES) + len(VOICE_NAMES))
        hidden, factors = shape.argument, len(ARGUMENT_CASES) * shape.factors
        self.argument_factors = nn.Linear(wide, 2 * factors)
        self.stated_sides = nn.Linear(wide, 2 * hidden)
        self.stated = nn.Linear(hidden, len(STATED_NAMES))
        # `ContextReader` of model/network.py describes the parts of these three.
        self.mention_keys = nn.Linear(wide, hidden + factors)
        self.mention_queries = nn.Linear(2 * wide, 2 * hidden + factors)
        self.summary = nn.Linear(3 * width, 5 * hidden)
        self.mention_embedding = _embedding(sum(MENTION_FEATURE_SIZES), hidden)
        self.antecedent = nn.Linear(hidden, len(ARGUMENT_CASES))
        self.window_embedding = _embedding(WINDOW + 1, hidden)
        self.referent = nn.Linear(hidden, len(ARGUMENT_CASES) * len(REFERENT_NAMES))
        self.across_embedding = _embedding(sum(ACROSS_FEATURE_SIZES), hidden)
        self.across = nn.Linear(hidden, len(ACROSS_NAMES))

    def read_phrases(self, words: Tensor, ids: Tensor, layout: Layout) -> Tensor:
        x = self.dropout(torch.tanh(self.phrase_input(words) + self.phrase_embedding(ids)))
        return torch.cat([self.phrase_lstm(x, layout), x], 1)

    def read_pairs(
        self, phrases: Tensor, dependents: Tensor, heads: Tensor, features: Tensor
    ) -> tuple[Tensor, Tensor]:
        """The score of each pair as a link, and as a link between conjuncts."""
        width = self.shape.pair
        left, right = self.sides(phrases).chunk(2, 1)
        left, right = left.index_select(0, dependents), right.index_select(0, heads)
        left, left_factor = left.split([width, PRODUCT_WIDTH], 1)
        right, right_factor = right.split([width, PRODUCT_WIDTH], 1)
        output = self.link(_rectify(left + right + self.pair_embedding(features)))
        product = (left_factor * right_factor).sum(1) / PRODUCT_WIDTH**0.5
        return output[:, 0] + product, output[:, 1]

    def read_draft(self, phrases: Tensor, draft: Tensor) -> Tensor:
        """Each bunsetsu's state, widened by those of its dependents and head in a draft tree."""
        as_dependent, as_head = self.kin(phrases).chunk(2, 1)
        attached = (draft > torch.arange(len(draft)))[:, None]
        below = torch.zeros_like(as_head).index_add(0, draft, as_dependent.relu() * attached)
        above = as_head.index_select(0, draft) * attached
        return torch.cat([phrases, self.dropout(torch.tanh(torch.cat([below, above], 1)))], 1)

    def revise_pairs(
        self, wide: Tensor, dependents: Tensor, heads: Tensor, features: Tensor
    ) -> tuple[Tensor, Tensor]:
        """What to add to each pair's score, and its role scores."""
        left, right = self.second_sides(wide).chunk(2, 1)
        hidden = left.index_select(0, dependents) + right.index_select(0, heads)
        output = self.second_link(_rectify(hidden + self.draft_embedding(features)))
        return output[:, 0], output[:, 1:]

    def read_arguments(
        self, wide: Tensor, nouns: Tensor, predicates: Tensor, features: Tensor
    ) -> Tensor:
        left, right = self.argument_sides(wide).chunk(2, 1)
        hidden = left.index_select(0, nouns) + right.index_select(0, predicates)
        scores: Tensor = self.argument(_rectify(hidden + self.argument_embedding(features)))
        left, right = self.argument_factors(wide).chunk(2, 1)
        return scores + _products(left.index_select(0, nouns), right.index_select(0, predicates))

    def read_meanings(self, wide: Tensor, clauses: Tensor) -> tuple[Tensor, Tensor]:
        """Scores for senses and voices. A row of `clauses` is a predicate, its end and its head."""
        x = wide.index_select(0, clauses.flatten()).view(len(clauses), -1)
        output = self.meaning(_rectify(self.meaning_input(x)))
        return output[:, : len(SENSE_NAMES)], output[:, len(SENSE_NAMES) :]

    def read_stated(self, wide: Tensor, heads: Tensor) -> Tensor:
        left, right = self.stated_sides(wide).chunk(2, 1)
        scores: Tensor = self.stated(_rectify(left + right.index_select(0, heads)))
        return scores

    def read_queries(self, wide: Tensor, predicates: Tensor, lasts: Tensor) -> Tensor:
        both = torch.cat([wide.index_select(0, predicates), wide.index_select(0, lasts)], 1)
        queries: Tensor = self.mention_queries(both)
        return queries

    def read_summaries(self, phrases: Tensor, layout: Layout) -> Tensor:
        firsts, lasts = (phrases[steps == 0] for steps in layout[1:])
        totals = torch.zeros_like(firsts).index_add(0, layout.rows, phrases)
        means = totals / layout.rows.bincount()[:, None]
        summaries: Tensor = self.summary(torch.cat([firsts, lasts, means], 1))
        return summaries

    def read_referents(
        self, queries: Tensor, before: Tensor, sizes: Tensor, predicates: Tensor
    ) -> Tensor:
        width = self.shape.argument
        setting = before[:, -width:] * (sizes > 0)[:, None] + self.window_embedding(sizes[:, None])
        hidden = setting.repeat_interleave(predicates, 0) + queries[:, -width:]
        scores: Tensor = self.referent(_rectify(hidden))
        return scores

    def read_antecedents(self, queries: Tensor, keys: Tensor, ids: Tensor, pairs: Pairs) -> Tensor:
        width = self.shape.argument
        nouns, heads = torch.from_numpy(pairs.dependents), torch.from_numpy(pairs.heads)
        asked = queries[:, :-width].index_select(0, heads)
        hidden = (keys[:, :width] + self.mention_embedding(ids)).index_select(0, nouns)
        scores: Tensor = self.antecedent(_rectify(hidden + asked[:, :width]))
        return scores + _products(keys[:, width:].index_select(0, nouns), asked[:, width:])

    def read_across(self, earlier: Tensor, later: Tensor, ids: Tensor) -> Tensor:
        left, right = earlier.chunk(5, 1), later.chunk(5, 1)
        hidden = self.across_embedding(ids) + left[0] + right[2] + left[1] * right[3]
        scores: Tensor = self.across(_rectify(hidden))
        return scores

    def arrays(self) -> Arrays:
        """The parameters under the names that `model/network.py` reads."""
        found = {}
        for name, module in self.named_children():
            if isinstance(module, nn.EmbeddingBag):
                found[name] = module.weight
            elif isinstance(module, nn.Linear):
                found[name], found[f"{name}.bias"] = module.weight, module.bias
            elif isinstance(module, Convolutions):
                for i, layer in enumerate(module.layers):
                    found[f"{name}.{i}"] = layer.get_parameter("weight")
                    found[f"{name}.{i}.bias"] = layer.get_parameter("bias")
            elif isinstance(module, BiLSTM):
                for i, lstm in enumerate(module.passes):
                    get = lstm.get_parameter
                    found[f"{name}.{i}.input"] = get("weight_ih_l0")
                    found[f"{name}.{i}.input.bias"] = get("bias_ih_l0") + get("bias_hh_l0")
                    found[f"{name}.{i}.state"] = get("weight_hh_l0")
        return {name: value.detach().numpy().copy() for name, value in found.items()}

    def adopt(self, arrays: Arrays) -> None:
        """The converse of `arrays`. A layer that they lack stays as it is."""
        state = {}
        for name, array in arrays.items():
            layer, *rest = name.split(".")
            value = torch.from_numpy(array)
            if layer == "token_convolution":
                state[f"{layer}.layers.{rest[0]}.{'bias' if rest[1:] else 'weight'}"] = value
                continue
            if len(rest) < 2:
                state[name if rest else f"{name}.weight"] = value
                continue
            lstm = f"{layer}.passes.{rest[0]}"
            if rest[-1] == "bias":
                state[f"{lstm}.bias_ih_l0"] = state[f"{lstm}.bias_hh_l0"] = value / 2
            else:
                state[f"{lstm}.weight_{'ih' if rest[1] == 'input' else 'hh'}_l0"] = value
        self.load_state_dict(state, strict=False)


class Model(Scorer):
    """The small network, which reads tokens and also finds the bunsetsu.

    It reads them by convolutions, unless it goes on from older weights, which are `recurrent`.
    """

    def __init__(
        self, tokens: int, phrases: int, dropout: float = 0.38, recurrent: bool = False
    ) -> None:
        """`tokens` and `phrases` are the numbers of their features."""
        width = 2 * RECURRENT_STATE if recurrent else TOKEN_WIDTH
        super().__init__(3 * width, phrases, Shape(), dropout)
        self.token_embedding, self._recurrent = _embedding(tokens, TOKEN_WIDTH), recurrent
        if recurrent:
            self.token_lstm = BiLSTM(TOKEN_WIDTH, RECURRENT_STATE, RECURRENT_LAYERS, self.dropout)
        else:
            self.token_convolution = Convolutions(TOKEN_WIDTH, TOKEN_LAYERS, Dropout(dropout / 2))
        self.tags = nn.Linear(width, 2)

    def read_tokens(self, ids: Tensor, layout: Layout) -> Tensor:
        read = self.token_lstm if self._recurrent else self.token_convolution
        states: Tensor = read(self.dropout(self.token_embedding(ids).tanh()), layout)
        return states


def _products(left: Tensor, right: Tensor) -> Tensor:
    products = (left * right).view(len(left), len(ARGUMENT_CASES), -1)
    scaled: Tensor = products.sum(2) / products.shape[2] ** 0.5
    return scaled


def _embedding(rows: int, width: int) -> nn.EmbeddingBag:
    table = nn.EmbeddingBag(rows, width, mode="sum")
    nn.init.normal_(table.weight, std=0.08)
    return table


def _rectify(hidden: Tensor) -> Tensor:
    return nn.functional.hardtanh(hidden, 0, 4)
