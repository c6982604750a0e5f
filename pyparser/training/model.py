"""The network in PyTorch, for training. `model/network.py` runs the same one in NumPy."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

from pyparser.model.features import DRAFT_FEATURE_SIZE, PAIR_FEATURE_SIZES
from pyparser.model.network import ROLE_NAMES
from pyparser.model.weights import Arrays

TOKEN_WIDTH, TOKEN_STATE = 128, 96
PHRASE_WIDTH, PHRASE_STATE = 192, 128
PAIR_WIDTH, PRODUCT_WIDTH = 128, 64
SUBTREE_WIDTH = 64
LAYERS = 2
DROPOUT = 0.38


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


class BiLSTM(nn.Module):
    """Two plain LSTMs a layer: packed sequences would lose PyTorch's fast CPU kernel."""

    def __init__(self, width: int, state: int) -> None:
        super().__init__()
        widths = [width] * 2 + [2 * state] * 2 * (LAYERS - 1)
        self.passes = nn.ModuleList(nn.LSTM(w, state) for w in widths)

    def forward(self, x: Tensor, layout: Layout) -> Tensor:
        shape = int(layout.forwards.max()) + 1, int(layout.rows[-1]) + 1
        places = [steps * shape[1] + layout.rows for steps in layout[1:]]
        for layer in range(LAYERS):
            states = []
            for direction, place in enumerate(places):
                padded = x.new_zeros(shape[0] * shape[1], x.shape[1]).index_copy(0, place, x)
                output, _ = self.passes[2 * layer + direction](padded.view(*shape, -1))
                states.append(output.flatten(0, 1).index_select(0, place))
            x = dropout(torch.cat(states, 1), self.training)
        return x


def dropout(x: Tensor, training: bool) -> Tensor:
    return x * (torch.rand_like(x) > DROPOUT) / (1 - DROPOUT) if training else x


class Model(nn.Module):
    def __init__(self, token_features: int, phrase_features: int) -> None:
        super().__init__()
        self.token_embedding = nn.EmbeddingBag(token_features, TOKEN_WIDTH, mode="sum")
        self.token_lstm = BiLSTM(TOKEN_WIDTH, TOKEN_STATE)
        self.tags = nn.Linear(2 * TOKEN_STATE, 2)
        self.phrase_embedding = nn.EmbeddingBag(phrase_features, PHRASE_WIDTH, mode="sum")
        self.phrase_input = nn.Linear(6 * TOKEN_STATE, PHRASE_WIDTH)
        self.phrase_lstm = BiLSTM(PHRASE_WIDTH, PHRASE_STATE)
        self.sides = nn.Linear(2 * PHRASE_STATE + PHRASE_WIDTH, 2 * (PAIR_WIDTH + PRODUCT_WIDTH))
        self.pair_embedding = nn.EmbeddingBag(sum(PAIR_FEATURE_SIZES), PAIR_WIDTH, mode="sum")
        # The link's score, and whether it joins conjuncts, which only helps training.
        self.link = nn.Linear(PAIR_WIDTH, 2)
        self.kin = nn.Linear(2 * PHRASE_STATE + PHRASE_WIDTH, 2 * SUBTREE_WIDTH)
        self.second_sides = nn.Linear(
            2 * PHRASE_STATE + PHRASE_WIDTH + 2 * SUBTREE_WIDTH, 2 * PAIR_WIDTH
        )
        self.draft_embedding = nn.EmbeddingBag(
            sum(PAIR_FEATURE_SIZES) + DRAFT_FEATURE_SIZE, PAIR_WIDTH, mode="sum"
        )
        # What to add to the link's score, and its role.
        self.second_link = nn.Linear(PAIR_WIDTH, 1 + len(ROLE_NAMES))
        for table in self.children():
            if isinstance(table, nn.EmbeddingBag):
                nn.init.normal_(table.weight, std=0.08)

    def read_tokens(self, ids: Tensor, layout: Layout) -> Tensor:
        x = dropout(torch.tanh(self.token_embedding(ids)), self.training)
        states: Tensor = self.token_lstm(x, layout)
        return states

    def read_phrases(self, states: Tensor, tokens: Tensor, ids: Tensor, layout: Layout) -> Tensor:
        x = self.phrase_input(states.index_select(0, tokens.flatten()).view(len(ids), -1))
        x = dropout(torch.tanh(x + self.phrase_embedding(ids)), self.training)
        return torch.cat([self.phrase_lstm(x, layout), x], 1)

    def read_pairs(
        self, phrases: Tensor, dependents: Tensor, heads: Tensor, features: Tensor
    ) -> tuple[Tensor, Tensor]:
        """The score of each pair as a link, and as a link between conjuncts."""
        left, right = self.sides(phrases).chunk(2, 1)
        left, right = left.index_select(0, dependents), right.index_select(0, heads)
        hidden = left[:, :PAIR_WIDTH] + right[:, :PAIR_WIDTH] + self.pair_embedding(features)
        output = self.link(hidden.clamp(0, 4))
        product = (left[:, PAIR_WIDTH:] * right[:, PAIR_WIDTH:]).sum(1) / PRODUCT_WIDTH**0.5
        return output[:, 0] + product, output[:, 1]

    def revise_pairs(
        self, phrases: Tensor, draft: Tensor, dependents: Tensor, heads: Tensor, features: Tensor
    ) -> tuple[Tensor, Tensor]:
        """In the light of a draft tree: what to add to each pair's score, and its role scores."""
        as_dependent, as_head = self.kin(phrases).chunk(2, 1)
        attached = (draft > torch.arange(len(draft)))[:, None]
        below = torch.zeros_like(as_head).index_add(0, draft, as_dependent.relu() * attached)
        above = as_head.index_select(0, draft) * attached
        kin = dropout(torch.tanh(torch.cat([below, above], 1)), self.training)
        left, right = self.second_sides(torch.cat([phrases, kin], 1)).chunk(2, 1)
        hidden = left.index_select(0, dependents) + right.index_select(0, heads)
        output = self.second_link((hidden + self.draft_embedding(features)).clamp(0, 4))
        return output[:, 0], output[:, 1:]

    def arrays(self) -> Arrays:
        """The parameters under the names that `model/network.py` reads."""
        found = {}
        for name, module in self.named_children():
            if isinstance(module, nn.EmbeddingBag):
                found[name] = module.weight
            elif isinstance(module, nn.Linear):
                found[name], found[f"{name}.bias"] = module.weight, module.bias
            else:
                for i, lstm in enumerate(module.get_submodule("passes").children()):
                    get = lstm.get_parameter
                    found[f"{name}.{i}.input"] = get("weight_ih_l0")
                    found[f"{name}.{i}.input.bias"] = get("bias_ih_l0") + get("bias_hh_l0")
                    found[f"{name}.{i}.state"] = get("weight_hh_l0")
        return {name: value.detach().numpy().copy() for name, value in found.items()}
