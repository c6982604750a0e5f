"""From a treebank to a weights file.

Two networks are trained at once, one on each core. The first sees every tree, and is the one that
is kept. The second does not see one document in ten, so that those can calibrate the scores, price
the preferences and tell how well the first will do.
"""

from __future__ import annotations

import zlib
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from dataclasses import replace
from multiprocessing import get_context
from typing import NamedTuple

import torch

from pyparser.batch.parallel import begin_worker
from pyparser.clauses.pipeline import FrontEnd
from pyparser.errors import InputError, WorkerError
from pyparser.evaluation.discourse import Voted
from pyparser.evaluation.sample import make_sample
from pyparser.evaluation.treebank import Tree
from pyparser.model.weights import Weights
from pyparser.tables.lexicon import Additions, Lexicon
from pyparser.training.calibration import calibrate
from pyparser.training.examples import make_example
from pyparser.training.fit import Trainer
from pyparser.training.sense_fit import fit_senses, sense_cases

FOLDS = 10


class Settings(NamedTuple):
    epochs: int
    seed: int
    #: The tenth of the documents that is held out, from 0.
    fold: int
    grammar_features: bool
    additions: Additions


class Trained(NamedTuple):
    weights: Weights
    #: The weights that have not seen `held_out`.
    check: Weights
    held_out: list[Tree]


def fold_of(document: str) -> int:
    return zlib.crc32(document.encode()) % FOLDS


def train(trees: Sequence[Tree], settings: Settings, report: Callable[[str], None]) -> Trained:
    """The same trees and settings give the same weights on the same kind of processor."""
    held_out = [tree for tree in trees if fold_of(tree.document) == settings.fold]
    rest = [tree for tree in trees if fold_of(tree.document) != settings.fold]
    if not any(tree.is_well_formed and len(tree.units) > 1 for tree in rest):
        raise InputError("too few trees to train on: give at least a few documents")
    pool = ProcessPoolExecutor(1, get_context("spawn"), initializer=begin_worker)
    try:
        pending = pool.submit(fit_network, rest, settings, None)
        weights = fit_network(trees, settings, report)
        check = pending.result()
    except BrokenExecutor as error:
        raise WorkerError("the second training process died") from error
    finally:
        for process in get_context().active_children():
            process.terminate()
        pool.shutdown()
    temperature, costs = calibrate(
        make_sample(FrontEnd(check, Lexicon(settings.additions)), held_out)
    )
    costs = costs if settings.grammar_features else {}
    weights, check = (
        replace(w, temperature=temperature, preferences=costs) for w in (weights, check)
    )
    return Trained(weights, check, held_out)


def fit_network(
    trees: Iterable[Tree], settings: Settings, report: Callable[[str], None] | None
) -> Weights:
    torch.set_num_threads(1)  # more threads would add in another order, and gain little
    lexicon = Lexicon(settings.additions)
    examples = [example for tree in trees if (example := make_example(tree, lexicon))]
    trainer = Trainer(examples, lexicon, settings.seed, settings.grammar_features)
    for epoch in range(settings.epochs):
        loss = trainer.run_epoch(epoch, settings.epochs)
        if report:
            report(f"epoch {epoch + 1} of {settings.epochs}: loss {loss:.3f}")
    return trainer.weights()


def with_senses(weights: Weights, additions: Additions, voted: Sequence[Voted]) -> Weights:
    front_end = FrontEnd(replace(weights, senses={}), Lexicon(additions))
    return replace(weights, senses=fit_senses(list(sense_cases(front_end, voted))))
