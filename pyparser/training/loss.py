"""How far a network's scores for a batch of sentences are from their targets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, from_numpy

from pyparser.model import features
from pyparser.model.features import Integers
from pyparser.model.labels import SENSE_NAMES
from pyparser.training.lessons import SENSE_SETS, Lesson, Targets
from pyparser.training.model import Layout, Scorer

#: A clause's link weighs this many times an ordinary phrase's.
CLAUSE_WEIGHT = 2.5
ROLE_WEIGHT = 0.5
CONJUNCT_WEIGHT = 0.5
ARGUMENT_WEIGHT = 0.4
MEANING_WEIGHT = 1.5
_NEVER = -1e4
_MEMBERS = torch.tensor([[0 if n in own else _NEVER for n in SENSE_NAMES] for own in SENSE_SETS])


class Encoded(NamedTuple):
    """A lesson in numbers. `words` and `anchors` are as the model's lower layers want them."""

    words: Integers
    anchors: Integers
    ids: Integers
    marks: Integers
    #: For each bunsetsu: how much later its connective ends, and whether it ends a clause.
    clauses: Integers
    targets: Targets

    @classmethod
    def of(cls, lesson: Lesson, words: Integers, anchors: Integers, ids: Integers) -> Encoded:
        phrases = lesson.phrases
        ends = {p.end for p in phrases if p.connective and (p.connective.form or p.comma)}
        clauses = np.array([(phrase.end - i, i in ends) for i, phrase in enumerate(phrases)])
        marks = np.array([features.phrase_marks(phrase) for phrase in phrases])
        return cls(words, anchors, ids, marks, clauses, lesson.targets)


def batch_loss(model: Scorer, batch: Sequence[Encoded], words: Tensor, thinned: Tensor) -> Tensor:
    """The sum over the batch. `thinned` are its bunsetsu's feature ids, with some hidden."""
    lengths = [len(item.ids) for item in batch]
    columns = zip(*[(item.ids, item.marks, item.clauses) for item in batch], strict=True)
    ids, marks, clauses = map(np.concatenate, columns)
    columns = zip(*[item.targets for item in batch], strict=True)
    links, roles, conjuncts, arguments, senses, voices = (
        from_numpy(np.concatenate(column, dtype=np.float32)) for column in columns
    )
    phrases = model.read_phrases(words, thinned, Layout.of(lengths))
    pairs = features.pairs(lengths, ids, marks)
    if not len(pairs.heads):
        return 0 * phrases.sum()

    left, right, kinds = map(from_numpy, pairs)
    scores, joins = model.read_pairs(phrases, left, right, kinds)
    draft = features.draft_heads(pairs, scores.detach().numpy(), len(ids))
    wide = model.read_draft(phrases, from_numpy(draft))
    kinds = from_numpy(features.draft_features(pairs, draft, ids))
    changes, role_scores = model.revise_pairs(wide, left, right, kinds)
    shares = links * (1 + (CLAUSE_WEIGHT - 1) * from_numpy(clauses[:, 1])[left])
    both = _log_shares(torch.stack([scores, scores + changes], 1), left, right - left)
    loss = -(both.mean(1) * shares).sum()

    taught = features.draft_heads(pairs, links.numpy(), len(ids))
    chosen = from_numpy(np.flatnonzero(taught[pairs.dependents] == pairs.heads))
    loss -= ROLE_WEIGHT * (role_scores[chosen].log_softmax(1) * roles[left[chosen]]).sum()
    odds = torch.nn.functional.logsigmoid(joins[chosen, None] * torch.tensor([-1, 1]))
    loss -= CONJUNCT_WEIGHT * (odds * conjuncts[left[chosen]]).sum()

    predicates = np.flatnonzero(marks[:, features.IS_PREDICATE])
    if len(predicates):
        nouns, verbs, kinds = map(from_numpy, features.argument_pairs(lengths, predicates, draft))
        scores = model.read_arguments(wide, nouns, verbs, kinds)
        places = (nouns - verbs) % max(lengths)
        loss -= ARGUMENT_WEIGHT * (_log_shares(scores, verbs, places) * arguments).sum()
    labelled = predicates[(senses.any(1) | voices.any(1)).numpy()[predicates]]
    if len(labelled):
        rows = from_numpy(features.clause_rows(labelled, clauses[labelled, 0], draft))
        sense_scores, voice_scores = model.read_meanings(wide, rows)
        sets = (sense_scores.log_softmax(1)[:, None] + _MEMBERS).logsumexp(2)
        loss -= MEANING_WEIGHT * (sets * senses[rows[:, 0]]).sum()
        loss -= MEANING_WEIGHT * (voice_scores.log_softmax(1) * voices[rows[:, 0]]).sum()
    return loss


def _log_shares(scores: Tensor, groups: Tensor, places: Tensor) -> Tensor:
    """The log softmax of each column over the rows of a group, which differ in their places."""
    table = scores.new_full((int(groups.max()) + 1, int(places.max()) + 1, scores.shape[1]), _NEVER)
    return table.index_put((groups, places), scores).log_softmax(1)[groups, places]
