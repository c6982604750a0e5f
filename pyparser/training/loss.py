"""How far a network's scores for a batch of sentences are from their targets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, from_numpy

from pyparser.model import features, outlines
from pyparser.model.features import Integers
from pyparser.model.labels import ACROSS_NAMES, ARGUMENT_CASES, REFERENT_NAMES, SENSE_NAMES
from pyparser.model.outlines import Outline
from pyparser.training.lessons import ACROSS_SETS, SENSE_SETS, Lesson, Targets
from pyparser.training.model import Layout, Scorer

#: A clause's link weighs this many times an ordinary phrase's.
CLAUSE_WEIGHT = 2.5
ROLE_WEIGHT = 0.5
CONJUNCT_WEIGHT = 0.5
ARGUMENT_WEIGHT = 0.7
REFERENT_WEIGHT = 0.7
STATED_WEIGHT = 1.0
ACROSS_WEIGHT = 1.5
MEANING_WEIGHT = 1.5
_NEVER = -1e4
_SENSES, _ACROSS = (
    torch.tensor([[0 if name in own else _NEVER for name in names] for own in sets])
    for names, sets in ((SENSE_NAMES, SENSE_SETS), (ACROSS_NAMES, ACROSS_SETS))
)


class Encoded(NamedTuple):
    """A lesson in numbers. `words` and `anchors` are as the model's lower layers want them."""

    words: Integers
    anchors: Integers
    ids: Integers
    marks: Integers
    #: For each bunsetsu: how much later its connective ends, whether it ends a clause, and whether
    #: it is a noun of the outline.
    clauses: Integers
    targets: Targets
    #: How many of the sentences before it in the batch are its window, and the features of those.
    window: int
    mentions: Integers
    across: Integers

    @classmethod
    def of(
        cls, lessons: Sequence[Lesson], words: Integers, anchors: Integers, ids: Integers
    ) -> Encoded:
        """`lessons` are its own, followed by its window."""
        phrases = lessons[0].phrases
        outline, *window = [Outline.of(lesson.phrases) for lesson in lessons]
        mentions = np.array(outlines.mention_features(outline, window), np.intp).reshape(-1, 3)
        across = np.array(outlines.across_features(outline, window), np.intp).reshape(-1, 2)
        ends = {p.end for p in phrases if p.connective and (p.connective.form or p.comma)}
        rows = [(p.end - i, i in ends, i in outline.nouns) for i, p in enumerate(phrases)]
        marks = np.array([features.phrase_marks(phrase) for phrase in phrases])
        own = marks, np.array(rows), lessons[0].targets
        return cls(words, anchors, ids, *own, len(window), mentions, across)


def batch_loss(model: Scorer, batch: Sequence[Encoded], words: Tensor, thinned: Tensor) -> Tensor:
    """The sum over the batch. `thinned` are its bunsetsu's feature ids, with some hidden."""
    lengths = [len(item.ids) for item in batch]
    columns = zip(*[(item.ids, item.marks, item.clauses) for item in batch], strict=True)
    ids, marks, clauses = map(np.concatenate, columns)
    columns = zip(*[item.targets for item in batch], strict=True)
    links, roles, conjuncts, arguments, senses, voices, stated, referents, across = (
        from_numpy(np.concatenate(column, dtype=np.float32)) for column in columns
    )
    layout = Layout.of(lengths)
    phrases = model.read_phrases(words, thinned, layout)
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
        loss -= MEANING_WEIGHT * (_of_sets(sense_scores, _SENSES) * senses[rows[:, 0]]).sum()
        loss -= MEANING_WEIGHT * (voice_scores.log_softmax(1) * voices[rows[:, 0]]).sum()
    heads = from_numpy(draft[np.arange(len(ids)) + clauses[:, 0]])
    loss -= STATED_WEIGHT * (model.read_stated(wide, heads).log_softmax(1) * stated).sum()

    summaries = model.read_summaries(phrases, layout)
    if across.any():
        loss -= ACROSS_WEIGHT * (across_scores(model, batch, summaries) * across).sum()
    if referents.any():
        loss -= REFERENT_WEIGHT * _likelihood(
            batch, referent_scores(model, batch, wide, summaries), referents
        )
    return loss


def across_scores(model: Scorer, batch: Sequence[Encoded], summaries: Tensor) -> Tensor:
    """The log probabilities of `ACROSS_SETS`, for each sentence and each one within its reach."""
    pairs = [(i - 1 - back, i) for i, own in enumerate(batch) for back in range(len(own.across))]
    earlier, later = (summaries.index_select(0, side) for side in torch.tensor(pairs).T)
    ids = from_numpy(np.concatenate([item.across for item in batch]))
    return _of_sets(model.read_across(earlier, later, ids), _ACROSS)


def referent_scores(
    model: Scorer, batch: Sequence[Encoded], wide: Tensor, summaries: Tensor
) -> Tensor:
    """Log probabilities by predicate, referent and case. Shorter windows are padded."""
    ends = np.cumsum([len(item.ids) for item in batch])
    predicates, nouns = (
        [np.flatnonzero(own) + end - len(own) for own, end in zip(column, ends, strict=True)]
        for column in (
            [item.marks[:, features.IS_PREDICATE] for item in batch],
            [item.clauses[:, 2] for item in batch],
        )
    )
    asking = np.array([len(own) for own in predicates])
    lasts = from_numpy(np.repeat(ends - 1, asking))
    queries = model.read_queries(wide, from_numpy(np.concatenate(predicates)), lasts)
    sizes, named = torch.tensor([item.window for item in batch]), len(REFERENT_NAMES)
    mentions = np.array([len(item.mentions) for item in batch])
    table = queries.new_full((len(queries), named + mentions.max(), len(ARGUMENT_CASES)), _NEVER)
    scores = model.read_referents(queries, summaries.roll(1, 0), sizes, from_numpy(asking))
    table[:, :named] = scores.view(len(queries), -1, named).transpose(1, 2)
    if asking @ mentions:
        windows = [nouns[i - 1 - back] for i, own in enumerate(batch) for back in range(own.window)]
        keys = model.mention_keys(wide).index_select(0, from_numpy(np.concatenate(windows)))
        ids = from_numpy(np.concatenate([item.mentions for item in batch]))
        pairs = outlines.mention_pairs(asking, mentions)
        scores = model.read_antecedents(queries, keys, ids, pairs)
        table = table.index_put(
            (from_numpy(pairs.heads), from_numpy(named + pairs.features)), scores
        )
    return table.log_softmax(1)


def _likelihood(batch: Sequence[Encoded], table: Tensor, targets: Tensor) -> Tensor:
    """The log likelihood of the referents. Of several that have a share of 1, any will do."""
    asking = np.array([item.marks[:, features.IS_PREDICATE].sum() for item in batch])
    options = np.array([len(REFERENT_NAMES) + len(item.mentions) for item in batch])
    _, rows, places = map(from_numpy, outlines.mention_pairs(asking, options))
    shares = torch.zeros_like(table).index_put((rows, places), targets)
    is_right = shares == 1
    any_right = table.masked_fill(~is_right, _NEVER).logsumexp(1)
    return torch.where(is_right.any(1), any_right, (table * shares).sum(1)).sum()


def _of_sets(scores: Tensor, members: Tensor) -> Tensor:
    """The log probability of each set of labels."""
    return (scores.log_softmax(1)[:, None] + members).logsumexp(2)


def _log_shares(scores: Tensor, groups: Tensor, places: Tensor) -> Tensor:
    """The log softmax of each column over the rows of a group, which differ in their places."""
    table = scores.new_full((int(groups.max()) + 1, int(places.max()) + 1, scores.shape[1]), _NEVER)
    return table.index_put((groups, places), scores).log_softmax(1)[groups, places]
