"""Train weights on KNP treebanks, and say how they do on a held-out tenth."""

from __future__ import annotations

import argparse
import os
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from pyparser.cli import options
from pyparser.cli.output import say
from pyparser.errors import InputError, SetupError
from pyparser.parser import Parser, shipped_weights
from pyparser.tables.lexicon import Additions
from pyparser.tables.user_lexicon import read_additions

if TYPE_CHECKING:
    from pyparser.evaluation.discourse import Voted
    from pyparser.model.weights import Weights

_EPOCHS = 14
_SENSE_FOLDS = 5


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="KNP treebanks, plain or gzipped")
    add("--output", type=Path, required=True, metavar="FILE", help="the weights to write")
    add("--relations", type=Path, metavar="FILE.disc", help="learn senses too (default: keep ours)")
    add("--lexicon", type=Path, action="append", default=[], metavar="FILE", help="add words")
    add("--epochs", type=options.positive, default=_EPOCHS, help=f"default: {_EPOCHS}")
    add("--seed", type=int, default=1, help="default: 1")
    add("--fold", type=int, choices=range(10), default=0, help="the tenth to hold out (default: 0)")
    add("--no-grammar-features", action="store_true", help="to measure what those are worth")


def run(args: argparse.Namespace) -> int:
    if not (find_spec("torch") and find_spec("rhoknp")):
        raise SetupError("Training needs PyTorch and rhoknp: install the `train` extra.")
    from pyparser.evaluation.discourse import read_votes
    from pyparser.evaluation.metrics import Tally
    from pyparser.evaluation.scoring import evaluate, table
    from pyparser.evaluation.treebank import read_trees
    from pyparser.training import procedure

    if args.output.is_dir() or not os.access(args.output.parent, os.W_OK):
        raise InputError(f"{args.output}: cannot write a file there")
    additions = read_additions(args.lexicon)
    votes = read_votes(args.relations) if args.relations else []
    trees = read_trees(args.files)
    documents = {tree.document for tree in trees}
    votes = [own for own in votes if own.document in documents]  # the others may be test data
    say(f"{len(trees)} trees, and {len(votes)} sentences of their documents with votes")
    grammar_features = not args.no_grammar_features
    settings = procedure.Settings(args.epochs, args.seed, args.fold, grammar_features, additions)
    weights, check, held_out = procedure.train(trees, settings, say)
    if votes:
        weights = procedure.with_senses(weights, additions, votes)
    else:
        weights = replace(weights, senses=shipped_weights().senses)
    weights.save(args.output)
    say(f"wrote {args.output}", f"held out: {len(held_out)} trees; senses are cross-validated")
    tally = evaluate(Tally(), Parser._of(check, additions), held_out)
    for fold in range(_SENSE_FOLDS if votes else 0):
        unseen, parser = _sense_fold(fold, weights, additions, votes)
        evaluate(tally, parser, unseen, readings=1)
    say(*table(tally))
    return 0


def _sense_fold(
    fold: int, weights: Weights, additions: Additions, votes: list[Voted]
) -> tuple[list[Voted], Parser]:
    from pyparser.training.procedure import fold_of, with_senses

    seen = [own for own in votes if fold_of(own.document) % _SENSE_FOLDS != fold]
    unseen = [own for own in votes if fold_of(own.document) % _SENSE_FOLDS == fold]
    return unseen, Parser._of(with_senses(weights, additions, seen), additions)
