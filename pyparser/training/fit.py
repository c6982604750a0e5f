"""Fitting the network to examples."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional
from torch.optim.swa_utils import AveragedModel

from pyparser.model import features
from pyparser.model.features import Integers
from pyparser.model.network import ROLE_NAMES
from pyparser.model.weights import Weights
from pyparser.tables.lexicon import Lexicon
from pyparser.training.examples import Example
from pyparser.training.model import Layout, Model

BATCH_TOKENS = 1200
LEARNING_RATE = 4e-3
WEIGHT_DECAY = 0.2
#: A feature seen n times is hidden with probability RARITY / (RARITY + n), so that the network
#: learns to do without the words that it does not know.
RARITY = 12.0
FEATURE_DROPOUT = 0.12
#: A clause's link weighs this many times an ordinary phrase's.
CLAUSE_WEIGHT = 2.0
ROLE_WEIGHT = 0.5
#: The share of the current weights that enters the running average, every 25 steps.
AVERAGING = 0.05
#: The step never shrinks below this share of LEARNING_RATE: averaging does the rest.
LAST_RATE = 0.2


class _Vocabulary:
    def __init__(self, rows: Iterable[Sequence[str]], hidden: frozenset[str]) -> None:
        counts = Counter(feature for row in rows for feature in row if feature[0] not in hidden)
        self.names = ["", *sorted(feature for feature, n in counts.items() if n > 1)]
        self._ids = {name: i for i, name in enumerate(self.names)}
        rarity = torch.tensor([RARITY / (RARITY + counts[name]) for name in self.names])
        self._keep = (1 - rarity) * (1 - FEATURE_DROPOUT)

    def ids(self, rows: Iterable[Sequence[str]]) -> Integers:
        return np.array([[self._ids.get(feature, 0) for feature in row] for row in rows])

    def thin(self, ids: Tensor) -> Tensor:
        return ids * (torch.rand(ids.shape) < self._keep[ids])


class _Encoded(NamedTuple):
    token_ids: Integers
    tags: Integers
    phrase_ids: Integers
    marks: Integers
    #: For each bunsetsu: the distance to its head, whether it is a clause, whether a conjunct,
    #: and then a 1 for each of its roles.
    targets: Integers


class Trainer:
    """A network in training. The weights that it gives out are a running average."""

    def __init__(
        self, examples: Sequence[Example], lexicon: Lexicon, seed: int, grammar_features: bool
    ) -> None:
        torch.manual_seed(seed)
        self._random = random.Random(seed)
        morphs = {morph for example in examples for morph in example.tokens.morphs}
        described = {morph: features.token_features(morph, lexicon) for morph in morphs}
        tokens = [[described[morph] for morph in example.tokens.morphs] for example in examples]
        phrases = [list(map(features.phrase_features, example.phrases)) for example in examples]
        hidden = frozenset() if grammar_features else features.GRAMMAR_TEMPLATES
        self._tokens = _Vocabulary((row for rows in tokens for row in rows), hidden)
        self._phrases = _Vocabulary((row for rows in phrases for row in rows), hidden)
        self._encoded = [self._encode(*row) for row in zip(examples, tokens, phrases, strict=True)]
        self._model = Model(len(self._tokens.names), len(self._phrases.names))
        self._average = AveragedModel(
            self._model, avg_fn=lambda old, new, _: old.lerp(new, AVERAGING)
        )
        self._optimizer = torch.optim.AdamW(
            self._model.parameters(), betas=(0.9, 0.98), weight_decay=WEIGHT_DECAY, fused=True
        )

    def _encode(
        self, example: Example, tokens: list[tuple[str, ...]], phrases: list[tuple[str, ...]]
    ) -> _Encoded:
        tags = np.zeros((len(tokens), 2), dtype=np.intp)
        tags[[phrase.first for phrase in example.phrases], 0] = 1
        tags[:, 1] = example.copulas
        clauses = {
            phrase.end
            for phrase in example.phrases
            if (c := phrase.connective) and (c.form or phrase.comma)
        }
        targets = [
            [max(head - i, 0), i in clauses, example.conjuncts[i]]
            + [name in (example.roles[i] or {"none"}) for name in ROLE_NAMES]
            for i, head in enumerate(example.heads)
        ]
        marks = np.array([features.phrase_marks(phrase) for phrase in example.phrases])
        token_ids, phrase_ids = self._tokens.ids(tokens), self._phrases.ids(phrases)
        return _Encoded(token_ids, tags, phrase_ids, marks, np.array(targets))

    def run_epoch(self, epoch: int, epochs: int) -> float:
        """One pass. The step grows for half an epoch, and shrinks from halfway through training."""
        batches = self._batches()
        total = 0.0
        for number, batch in enumerate(batches):
            done = epoch + (number + 1) / len(batches)
            for group in self._optimizer.param_groups:
                group["lr"] = LEARNING_RATE * min(
                    2 * done, 1, max(LAST_RATE, 2 - 2 * done / epochs)
                )
            loss = self._loss(batch)
            self._optimizer.zero_grad()
            torch.autograd.backward(loss)
            torch.nn.utils.clip_grad_norm_(self._model.parameters(), 2.0)
            self._optimizer.step()
            if number % 25 == 0 or number == len(batches) - 1:
                self._average.update_parameters(self._model)
            total += loss.item()
        return total / len(batches)

    def _batches(self) -> list[list[_Encoded]]:
        """Batches of sentences of about one length, in random order."""
        jitter = self._random.uniform
        batches: list[list[_Encoded]] = [[]]
        size = 0
        for item in sorted(self._encoded, key=lambda item: len(item.tags) * jitter(0.9, 1.1)):
            if size >= BATCH_TOKENS:
                batches.append([])
                size = 0
            batches[-1].append(item)
            size += len(item.tags)
        self._random.shuffle(batches)
        return batches

    def _loss(self, batch: list[_Encoded]) -> Tensor:
        token_lengths = [len(item.tags) for item in batch]
        lengths = [len(item.marks) for item in batch]
        token_ids, tags, phrase_ids, marks, targets = map(np.concatenate, zip(*batch, strict=True))
        offsets = np.repeat(np.cumsum(token_lengths) - token_lengths, lengths)
        model, tensor = self._model, torch.from_numpy

        states = model.read_tokens(self._tokens.thin(tensor(token_ids)), Layout.of(token_lengths))
        loss = _binary_loss(model.tags(states), tensor(tags))
        pairs = features.pairs(lengths, phrase_ids, marks)
        if len(pairs.heads):
            anchors = tensor(marks[:, :3] + offsets[:, None])
            ids = self._phrases.thin(tensor(phrase_ids))
            phrases = model.read_phrases(states, anchors, ids, Layout.of(lengths))
            loss = loss + self._link_loss(phrases, pairs, phrase_ids, tensor(targets))
        return loss / (BATCH_TOKENS / 3)

    def _link_loss(
        self, phrases: Tensor, pairs: features.Pairs, ids: Integers, targets: Tensor
    ) -> Tensor:
        """Each bunsetsu chooses its head, twice; the gold link also says what kind it is."""
        left, right, columns = map(torch.from_numpy, pairs)
        scores, conjuncts = self._model.read_pairs(phrases, left, right, columns)
        draft = features.draft_heads(pairs, scores.detach().numpy(), len(ids))
        columns = torch.from_numpy(features.draft_features(pairs, draft, ids))
        changes, roles = self._model.revise_pairs(
            phrases, torch.from_numpy(draft), left, right, columns
        )
        is_gold = right - left == targets[left, 0]
        gold = targets[left[is_gold]]
        loss = 0.5 * _binary_loss(conjuncts[is_gold], gold[:, 2])
        right_roles = roles[is_gold].log_softmax(1).masked_fill(gold[:, 3:] == 0, -1e4)
        loss = loss - ROLE_WEIGHT * right_roles.logsumexp(1).sum()
        for own in (scores, scores + changes):
            table = own.new_full((len(ids), int((right - left).max()) + 1), -1e4)
            table = table.index_put((left, right - left), own)[left[is_gold]]
            heads = functional.cross_entropy(table, gold[:, 0], reduction="none")
            loss = loss + 0.5 * (heads * (1 + (CLAUSE_WEIGHT - 1) * gold[:, 1])).sum()
        return loss

    def weights(self) -> Weights:
        model = self._average.module
        assert isinstance(model, Model)
        return Weights.quantize(self._tokens.names, self._phrases.names, model.arrays())


def _binary_loss(scores: Tensor, truth: Tensor) -> Tensor:
    return functional.binary_cross_entropy_with_logits(scores, truth.float(), reduction="sum")
