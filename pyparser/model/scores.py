"""From what is known of each bunsetsu's words to log probabilities, for either model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pyparser.model import features
from pyparser.model.features import Integers
from pyparser.model.labels import ARGUMENT_CASES, STATED_NAMES
from pyparser.model.network import DocumentReader, Floats, Network, PredicateReader
from pyparser.model.outlines import Outline
from pyparser.model.weights import Weights
from pyparser.morphology.phrases import Phrase, owned_subjects
from pyparser.morphology.subjects import embedded_subjects
from pyparser.tables.costs import Costs

IMPOSSIBLE = -1e4

Sentences = Sequence[Sequence[Phrase]]


class Trace(NamedTuple):
    """What a model keeps of a sentence, for `model/context.py` to compare with other sentences."""

    #: A row for each predicate of its `Outline`, and for each noun.
    queries: Floats
    keys: Floats
    summary: Floats


class Scores(NamedTuple):
    """Log probabilities for a sentence, each over its last axis, and the sentence's trace.

    Predicates go by their order. Older weights give no rows for what they have not learned.
    """

    #: By bunsetsu, and distance to its head.
    links: Floats
    #: By pair of bunsetsu, and `ROLE_NAMES`.
    roles: Floats
    #: By predicate, `ARGUMENT_CASES` and bunsetsu. The predicate itself stands for none.
    arguments: Floats
    #: By predicate, and `SENSE_NAMES`.
    senses: Floats
    #: By predicate, and `VOICE_NAMES`.
    voices: Floats
    #: By bunsetsu, and `STATED_NAMES`.
    stated: Floats = np.empty((0, len(STATED_NAMES)), np.float32)
    trace: Trace | None = None
    #: In a mixture of the two models, the encoder's trace beside the small network's.
    second_trace: Trace | None = None


#: The fields of `Scores` that hold log probabilities.
KINDS = Scores._fields[:-2]


def sentence_marks(sentences: Sentences) -> Integers:
    rows = [features.phrase_marks(phrase) for phrases in sentences for phrase in phrases]
    return np.array(rows, dtype=np.intp)


class Scorer:
    def __init__(self, weights: Weights, costs: Costs) -> None:
        self._costs = costs
        arrays = weights.current_arrays(IMPOSSIBLE)
        self._network = Network(arrays)
        self._predicates = PredicateReader(arrays) if weights.reads_predicates else None
        self._documents = DocumentReader(arrays) if weights.reads_documents else None
        self._temperature = weights.temperature
        self._ids = {name: i for i, name in enumerate(weights.phrase_features)}

    def __call__(self, sentences: Sentences, marks: Integers, words: Floats) -> list[Scores]:
        """`marks` and `words` have a row for each bunsetsu of the sentences."""
        known, network = self._ids.get, self._network
        phrases = [phrase for sentence in sentences for phrase in sentence]
        lengths = [len(sentence) for sentence in sentences]
        ids = np.array([[known(f, 0) for f in features.phrase_features(p)] for p in phrases])
        states = network.read_phrases(words, ids, lengths)
        pairs = features.pairs(lengths, ids, marks)
        scores = network.read_pairs(states, pairs)
        draft = features.draft_heads(pairs, scores, len(ids))
        wide = network.read_draft(states, draft)
        pairs = pairs._replace(features=features.draft_features(pairs, draft, ids))
        changes, roles = network.revise_pairs(wide, pairs)
        scores += changes
        links = np.full((len(ids), max(lengths)), IMPOSSIBLE, dtype=np.float32)
        links[pairs.dependents, pairs.heads - pairs.dependents] = scores / self._temperature
        links = _settled(links, sentences, self._costs)
        roles = log_softmax(roles / self._temperature)

        is_read = marks[:, features.IS_PREDICATE] * bool(self._predicates)
        arguments, *meanings = self._read(phrases, lengths, np.flatnonzero(is_read), draft, wide)
        before = [0, *np.cumsum(is_read).tolist()]
        found = []
        start = pair = 0
        for n in lengths:
            end, next_pair = start + n, pair + n * (n - 1) // 2
            rows = slice(before[start], before[end])
            own = links[start:end, :n], roles[pair:next_pair], arguments[rows, :, :n]
            found.append(Scores(*own, meanings[0][rows], meanings[1][rows]))
            start, pair = end, next_pair
        if not self._documents:
            return found
        more = read_for_documents(self._documents, sentences, draft, states, wide)
        return [Scores(*own[:5], *added) for own, added in zip(found, more, strict=True)]

    def _read(
        self,
        phrases: list[Phrase],
        lengths: list[int],
        predicates: Integers,
        draft: Integers,
        wide: Floats,
    ) -> tuple[Floats, Floats, Floats]:
        """The arguments, senses and voices of `predicates`."""
        shape = len(predicates), len(ARGUMENT_CASES), max(lengths)
        table = np.full(shape, IMPOSSIBLE, dtype=np.float32)
        if not self._predicates or not len(predicates):
            return table, table[:, 0], table[:, 0]
        places = np.arange(len(phrases)) - np.repeat(np.cumsum(lengths) - lengths, lengths)
        pairs = features.argument_pairs(lengths, predicates, draft)
        rows = np.searchsorted(predicates, pairs.heads)
        table[rows, :, places[pairs.dependents]] = self._predicates.read_arguments(wide, pairs)
        spans = np.array([phrases[i].end for i in predicates.tolist()]) - places[predicates]
        clauses = features.clause_rows(predicates, spans, draft)
        senses, voices = self._predicates.read_meanings(wide, clauses)
        return log_softmax(table), log_softmax(senses), log_softmax(voices)


def read_for_documents(
    reader: DocumentReader, sentences: Sentences, draft: Integers, states: Floats, wide: Floats
) -> Iterator[tuple[Floats, Trace]]:
    """Each sentence's scores for `STATED_NAMES`, and its trace."""
    ends: list[int] = []
    predicates: list[int] = []
    lasts: list[int] = []
    nouns: list[int] = []
    bounds = [(0, 0, 0)]
    for phrases in sentences:
        start, outline = len(ends), Outline.of(phrases)
        ends += [start + phrase.end for phrase in phrases]
        predicates += [start + i for i in outline.predicates]
        lasts += [len(ends) - 1] * len(outline.predicates)
        nouns += [start + i for i in outline.nouns]
        bounds.append((len(ends), len(predicates), len(nouns)))
    stated = log_softmax(reader.read_stated(wide, draft[ends]))
    queries = reader.read_queries(wide, np.array(predicates, np.intp), np.array(lasts, np.intp))
    keys = reader.read_keys(wide[nouns])
    summaries = reader.read_summaries(states, [len(phrases) for phrases in sentences])
    for summary, (first, last) in zip(summaries, pairwise(bounds), strict=True):
        own, asking, named = map(slice, first, last)
        yield stated[own], Trace(queries[asking], keys[named], summary)


def log_softmax(rows: Floats) -> Floats:
    rows = rows - rows.max(axis=-1, keepdims=True)
    # cumsum adds in order, so the padding that a batch brings cannot change the last bit.
    result: Floats = rows - np.log(np.exp(rows).cumsum(axis=-1)[..., -1:])
    return result


def _settled(links: Floats, sentences: Sentences, costs: Costs) -> Floats:
    """Log probabilities. Within 増やす|ため or 彼に|よって, each bunsetsu modifies the next."""
    joined, start = [], 0
    for phrases in sentences:
        for i in owned_subjects(phrases):
            links[start + i, 1] += costs["genitive_subject_link"]
        for i in embedded_subjects(phrases):
            links[start + i, 1] += costs["embedded_subject_link"]
        joined += [i - 1 for i, phrase in enumerate(phrases, start) if phrase.is_inner]
        start += len(phrases)
    links = log_softmax(links)
    if joined:
        links[joined] = IMPOSSIBLE
        links[joined, 1] = 0
    return links
