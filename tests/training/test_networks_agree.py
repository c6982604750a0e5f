"""A network is trained in PyTorch and parses in NumPy or ONNX, so the two must compute the same.

The parser rounds each activation to 8 bits. The tolerances allow for that and little more.
"""

import numpy as np
import pytest

from pyparser.model import features
from pyparser.model.accurate import shipped_adapter
from pyparser.model.context import ContextScorer, Traced, with_windows
from pyparser.model.labels import ACROSS_NAMES
from pyparser.model.network import DocumentReader, Network, PredicateReader, TokenReader
from pyparser.model.outlines import Outline
from pyparser.model.ranker import Ranker
from pyparser.model.scores import read_for_documents, sentence_marks
from pyparser.model.weights import Weights
from pyparser.morphology.tokens import tokenize
from pyparser.parser import shipped_weights
from pyparser.tables.lexicon import Additions, Lexicon

pytestmark = pytest.mark.heavy

TEXTS = [
    "熱が出て、学校を休んだが、翌日には治ったので、遠足に行けた。",
    "はい",
    "駅前で買った本を読みながら、先生に褒められた友人が来るのを待った。",
    "雨が降れば休む。",
]
LEXICON = Lexicon(Additions())
#: The largest difference in a score, as a share of the standard deviation of that kind of score.
TOLERANCE = 0.1


@pytest.fixture(scope="module")
def torch():
    import torch

    with torch.no_grad():
        yield torch


@pytest.fixture(scope="module")
def batch():
    """The tokens and the bunsetsu of sentences of different lengths."""
    tokens = list(map(tokenize, TEXTS))
    chunked = Ranker(shipped_weights(), LEXICON).chunk(tokens)
    return [own.morphs for own in tokens], [own.phrases for own in chunked]


def numbered(rows, names):
    numbers = {name: i for i, name in enumerate(names)}
    return np.array([[numbers.get(feature, 0) for feature in row] for row in rows])


def distance(ours, theirs):
    theirs = np.asarray(theirs)
    assert ours.shape == theirs.shape
    return float(np.abs(ours - theirs).max() / theirs.std())


def scorer_distances(torch, model, weights, sentences, our_words, their_words):
    """Each network reads its own states. Only the draft tree is shared, as a tie could split it."""
    from pyparser.training.model import Layout

    ours, reader, tensor = Network(weights.arrays), PredicateReader(weights.arrays), torch.tensor
    phrases, lengths = [p for own in sentences for p in own], list(map(len, sentences))
    ids = numbered(map(features.phrase_features, phrases), weights.phrase_features)
    marks = sentence_marks(sentences)
    pairs = features.pairs(lengths, ids, marks)
    states = ours.read_phrases(our_words, ids, lengths)
    their_states = model.read_phrases(their_words, tensor(ids), Layout.of(lengths))
    links = ours.read_pairs(states, pairs)
    found = {"links": (links, model.read_pairs(their_states, *map(tensor, pairs))[0])}

    draft = features.draft_heads(pairs, links, len(ids))
    wide, their_wide = ours.read_draft(states, draft), model.read_draft(their_states, tensor(draft))
    pairs = pairs._replace(features=features.draft_features(pairs, draft, ids))
    revised = ours.revise_pairs(wide, pairs), model.revise_pairs(their_wide, *map(tensor, pairs))
    found["revisions"], found["roles"] = zip(*revised, strict=True)

    predicates = np.flatnonzero(marks[:, features.IS_PREDICATE])
    pairs = features.argument_pairs(lengths, predicates, draft)
    theirs = model.read_arguments(their_wide, *map(tensor, pairs))
    found["arguments"] = reader.read_arguments(wide, pairs), theirs
    clauses = features.clause_rows(predicates, np.zeros_like(predicates), draft)
    meanings = reader.read_meanings(wide, clauses), model.read_meanings(their_wide, tensor(clauses))
    found["senses"], found["voices"] = zip(*meanings, strict=True)
    if weights.reads_documents:
        both = (states, wide), (their_states, their_wide)
        found |= document_scores(torch, model, weights, sentences, draft, *both)
    return {name: distance(*both) for name, both in found.items()}


def document_scores(torch, model, weights, sentences, draft, ours, theirs):
    """The sentences are one document. The parser's side goes through its own indexing, and the
    trainer's through that of the loss."""
    from pyparser.training import loss
    from pyparser.training.lessons import Lesson, blank_targets
    from pyparser.training.model import Layout

    read = list(read_for_documents(DocumentReader(weights.arrays), sentences, draft, *ours))
    traced = [
        Traced(Outline.of(own), trace) for own, (_, trace) in zip(sentences, read, strict=True)
    ]
    contexts = ContextScorer(weights)(with_windows(traced))
    lessons = [Lesson([], [], own, blank_targets(own), False, []) for own in sentences]
    batch = [loss.Encoded.of(own, None, None, own[0].phrases) for own in with_windows(lessons)]
    states, wide = theirs
    ends = np.arange(len(draft)) + np.concatenate([item.clauses[:, 0] for item in batch])
    stated = model.read_stated(wide, torch.tensor(draft[ends])).log_softmax(1)
    summaries = model.read_summaries(states, Layout.of(list(map(len, sentences))))
    across = loss.across_scores(model, batch, summaries)[:, : len(ACROSS_NAMES)]
    table = iter(loss.referent_scores(model, batch, wide, summaries).numpy())
    rows = [row for own in contexts for row in own.referents]
    return {
        "stated": (np.concatenate([own for own, _ in read]), stated),
        "across": (np.concatenate([own.across for own in contexts[1:]]), across),
        "referents": (np.hstack(rows), np.hstack([next(table)[: row.shape[1]].T for row in rows])),
    }


def small_distances(torch, model, weights, batch):
    from pyparser.training.model import Layout

    morphs, sentences = batch
    sizes = list(map(len, morphs))
    rows = (features.token_features(morph, LEXICON) for own in morphs for morph in own)
    ids = numbered(rows, weights.token_features)
    ours, tags = TokenReader(weights.arrays).read_tokens(ids, sizes)
    theirs = model.read_tokens(torch.tensor(ids), Layout.of(sizes))
    offsets = np.repeat(np.cumsum(sizes) - sizes, list(map(len, sentences)))
    anchors = sentence_marks(sentences)[:, :3] + offsets[:, None]
    words = (states[anchors].reshape(len(anchors), -1) for states in (ours, theirs))
    found = scorer_distances(torch, model, weights, sentences, *words)
    return found | {"tags": distance(tags, model.tags(theirs))}


def small_model(weights):
    from pyparser.training.model import Model

    sizes = len(weights.token_features), len(weights.phrase_features)
    return Model(*sizes, recurrent=weights.is_recurrent).eval()


def too_far(distances):
    return [name for name, own in distances.items() if not own < TOLERANCE]


def test_the_shipped_weights_score_alike_in_both(torch, batch):
    weights = shipped_weights()
    model = small_model(weights)
    model.adopt(weights.dequantized())
    assert too_far(small_distances(torch, model, weights, batch)) == []


def test_a_network_scores_as_the_weights_that_it_is_saved_as(torch, batch):
    """Every bias is moved first: `adopt` gives an LSTM two equal ones, and training does not."""
    torch.manual_seed(1)
    start = shipped_weights()
    model = small_model(start)
    model.adopt(start.dequantized())
    for name, parameter in model.named_parameters():
        if "bias" in name:
            parameter += 0.3 * torch.randn_like(parameter)
    weights = Weights.quantize(start.token_features, start.phrase_features, model.arrays())
    assert too_far(small_distances(torch, model, weights, batch)) == []


@pytest.mark.parametrize("recurrent", [False, True])
def test_either_token_reader_scores_alike_in_both(torch, batch, recurrent):
    from pyparser.training.model import Layout, Model

    torch.manual_seed(1)
    model, sizes = Model(50, 1, recurrent=recurrent).eval(), [5, 1, 2, 9]
    for parameter in model.parameters():  # or the states would be too small for 8 bits
        parameter *= 2
    weights = Weights.quantize([], [], model.arrays())
    again = Model(50, 1, recurrent=weights.is_recurrent).eval()
    again.adopt(weights.dequantized())
    ids = np.random.default_rng(1).integers(50, size=(sum(sizes), 8))
    ours = TokenReader(weights.arrays).read_tokens(ids, sizes)[0] / 127
    for own in (model, again):
        assert distance(ours, own.read_tokens(torch.tensor(ids), Layout.of(sizes))) < TOLERANCE


def test_a_fault_in_one_layer_is_seen(torch, batch):
    weights = shipped_weights()
    model = small_model(weights)
    model.adopt(weights.dequantized())
    model.meaning_input.weight *= 0.9
    assert too_far(small_distances(torch, model, weights, batch)) == ["senses", "voices"]


def test_the_adapters_scoring_layers_score_alike_in_both(torch, batch):
    from pyparser.model.accurate.base import WIDTH
    from pyparser.training.model import Scorer
    from pyparser.training.teacher import SHAPE

    adapter, (_, sentences) = shipped_adapter(), batch
    own = {name: a for name, a in adapter.arrays.items() if not name.startswith("encoder.")}
    model = Scorer(3 * WIDTH, len(adapter.phrase_features), SHAPE, 0).eval()
    model.argument_factors.weight.zero_(), model.argument_factors.bias.zero_()
    model.adopt(Weights([], [], own, labels=adapter.labels).dequantized())
    size = sum(map(len, sentences)), 3 * WIDTH
    words = np.random.default_rng(1).standard_normal(size, np.float32)
    both = 127 * words, torch.tensor(words)
    assert too_far(scorer_distances(torch, model, adapter, sentences, *both)) == []


def test_the_encoder_reads_alike_in_pytorch_and_onnx(torch, batch, monkeypatch):
    """Two blocks, of which one has an adapter. The real base model is downloaded."""
    from pyparser.model.accurate.graph import encoder_graph
    from pyparser.model.accurate.pieces import Pieces
    from pyparser.model.accurate.runtime import Function
    from pyparser.model.accurate.source import open_encoder
    from pyparser.training import encoder

    monkeypatch.setattr(encoder, "BLOCKS", 2)
    monkeypatch.setattr(encoder, "FIXED_BLOCKS", 1)
    torch.manual_seed(1)
    base, vocabulary = open_encoder(None)
    divide = Pieces(vocabulary).divide
    sentences = [divide(phrases)[0] for phrases in batch[1]]
    model = encoder.Encoder(base, vocabulary, sentences)
    unadapted = model(sentences)
    for name, parameter in model.named_parameters():
        if name.endswith(".up"):
            parameter.normal_(std=0.05)
    encode = Function(encoder_graph(base, model.arrays()))
    table = base.embeddings([row for _, _, row in vocabulary])
    ours = np.concatenate([encode(table[ids] + base.positions()[: len(ids)]) for ids in sentences])
    error, effect = (np.abs(ours - own.numpy()).mean() for own in (model(sentences), unadapted))
    assert error < 0.03 < effect / 4
