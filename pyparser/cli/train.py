"""Train weights on KNP treebanks and plain text, and say how they do on a held-out tenth."""

from __future__ import annotations

import argparse
import hashlib
from collections.abc import Iterator, Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from pyparser.cli import options
from pyparser.cli.output import option_files, say
from pyparser.errors import InputError, SetupError, UsageError
from pyparser.parser import Parser
from pyparser.resources import FAST_WEIGHTS
from pyparser.tables.user_lexicon import read_additions
from pyparser.writing import check_output

if TYPE_CHECKING:  # these load NumPy, which `--help` does not need
    from pyparser.model.weights import Weights
    from pyparser.tables.lexicon import Additions
    from pyparser.training.material import Material
    from pyparser.training.workspace import Workspace

_SHIPPED = "shipped"
#: How many readings of a held-out sentence are scored.
_LISTED = 50
_COUNTS = (
    ("--epochs", 14, "passes over the trees"),
    ("--encoder-epochs", 2, "the same, for --accurate"),
    ("--sentences", 200_000, "the most sentences of --text and --documents to learn from"),
    ("--text-epochs", 5, "passes over those"),
    ("--jobs", 1, "threads for the encoder"),
)


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="KNP treebanks, plain or gzipped")
    add("--output", type=Path, required=True, metavar="FILE", help="the weights to write")
    add("--relations", type=Path, metavar="FILE.disc", help="crowd votes on the trees' senses")
    for flag, text in (
        ("--text", "sentences, one a line, to learn from with the accurate model as the teacher"),
        ("--documents", "the same, with a blank line between documents"),
        ("--labels", "labels that point into those files (default: learn our model's)"),
    ):
        add(flag, type=Path, nargs="+", action="extend", default=[], metavar="FILE", help=text)
    add("--accurate", action="store_true", help="train the accurate model too (default: keep ours)")
    add("--encoder", type=Path, metavar="FOLDER", help="its base model, in place of a download")
    add("--start", metavar="FILE", help=f"weights to go on from, or `{_SHIPPED}` (default: none)")
    add("--costs-only", action="store_true", help="keep the network of --start, and fit the costs")
    add("--lexicon", type=Path, action="append", default=[], metavar="FILE", help="add words")
    for flag, default, text in _COUNTS:
        add(flag, type=options.positive, default=default, metavar="N", help=f"{text} ({default})")
    add("--seed", type=int, default=1, help="default: 1")
    add("--fold", type=int, choices=range(10), default=0, help="the tenth to hold out (default: 0)")
    add("--no-grammar-features", action="store_true", help="to measure what those are worth")


def run(args: argparse.Namespace) -> int:
    _check(args)
    from pyparser.model.weights import Weights
    from pyparser.training.workspace import Workspace

    name = args.start or (_SHIPPED if args.costs_only else None)
    path = name and (FAST_WEIGHTS if name == _SHIPPED else Path(name))
    start, additions = Weights.load(path) if path else None, read_additions(args.lexicon)
    material = _read_material(args)
    inputs = [*_corpora(args), *args.lexicon, args.relations, path or None]
    work = Workspace(args.output.with_name(args.output.name + ".work"), _stamp(args, inputs))
    if work.is_resumed:
        say(f"taking up the run in {work.folder}")
    try:
        if start and args.costs_only:
            weights, report = _fit_costs(args.fold, material, start, additions, work)
        else:
            weights, report = _train(args, material, start, additions, work)
        weights.save(args.output)
    except BaseException:
        work.remove_if_unused()
        raise
    work.remove()
    say(f"wrote {args.output}")
    say(*report)
    return 0


def _corpora(args: argparse.Namespace) -> list[Path]:
    return [*args.files, *args.text, *args.documents, *args.labels]


def _by_name(paths: Sequence[Path], read: Sequence[list[str]]) -> dict[str, list[str]]:
    return {path.name.partition(".")[0]: lines for path, lines in zip(paths, read, strict=True)}


def _read_material(args: argparse.Namespace) -> Material:
    from pyparser.evaluation.discourse import read_voted_documents, read_votes
    from pyparser.evaluation.document_labels import Documents
    from pyparser.evaluation.treebank import read_lines, read_trees
    from pyparser.training.labels import read_labels
    from pyparser.training.material import Material

    texts = [read_lines(path) for path in args.text]
    documents = Documents(_by_name(args.documents, list(map(read_lines, args.documents))))
    labels = read_labels(args.labels, _by_name(args.text, texts), documents)
    votes = read_votes(args.relations) if args.relations else []
    trees = read_trees(args.files)
    names = {tree.document for tree in trees}
    votes = [own for own in votes if own.document in names]  # the others may be test data
    voted = read_voted_documents(args.relations) if args.relations else []
    say(f"{len(trees)} trees, and {len(votes)} sentences of their documents with votes")
    return Material(
        trees, votes, texts, labels, documents.all, [own for own in voted if own.name in names]
    )


def _train(
    args: argparse.Namespace,
    material: Material,
    start: Weights | None,
    additions: Additions,
    work: Workspace,
) -> tuple[Weights, Iterator[str]]:
    """The new weights, and the report on them, which is worked out once they are saved."""
    from pyparser.training.procedure import Run, Settings

    settings = Settings(
        epochs=args.epochs,
        seed=args.seed,
        fold=args.fold,
        grammar_features=not args.no_grammar_features,
        additions=additions,
        encoder_epochs=args.encoder_epochs if args.accurate else 0,
        encoder=args.encoder and str(args.encoder),
        sentences=args.sentences,
        text_epochs=args.text_epochs,
        start=start,
        jobs=args.jobs,
    )
    trained = Run(material, settings, work, say).train()
    return trained.weights, _figures({"held out": trained.check}, additions, material, args.fold)


def _fit_costs(
    fold: int, material: Material, start: Weights, additions: Additions, work: Workspace
) -> tuple[Weights, Iterator[str]]:
    from pyparser.training.confidence import fit_confidence
    from pyparser.training.costs import fit_costs, with_costs
    from pyparser.training.material import fold_of

    def is_seen(name: str) -> bool:
        return fold_of(name) != fold

    unseen = {own.name for own in material.labelled(fold, True)}
    gold = material.gold(lambda name: is_seen(name) and name not in unseen)
    if not gold:
        raise InputError("too few trees to fit the costs on: give at least a few documents")
    fitted = fit_costs(start, additions, gold, say, work.costs)
    say(*fitted.report())
    documents = [*material.gold_documents(is_seen), *material.labelled(fold, False)]
    sentences = material.labelled_sentences(is_seen)
    coefficients = fit_confidence(with_costs(start, fitted.values), additions, documents, sentences)
    weights = with_costs(start, fitted.values | coefficients)
    both = {"held out, before": start, "held out, after": weights}
    return weights, _figures(both, additions, material, fold)


def _figures(
    models: Mapping[str, Weights], additions: Additions, material: Material, fold: int
) -> Iterator[str]:
    from pyparser.entry_points.dask import record_of
    from pyparser.evaluation.scoring import evaluate, table
    from pyparser.training.material import fold_of
    from pyparser.training.merit import judge

    trees = [own for own in material.trees if fold_of(own.document) == fold]
    votes = [own for own in material.votes if fold_of(own.document) == fold]
    voted = [own for own in material.voted_documents if fold_of(own.name) == fold]
    sentences = material.labelled_sentences(lambda text: fold_of(text) == fold)
    for heading, weights in models.items():
        parser = Parser._of(weights, additions)
        tally = evaluate(parser, trees, votes, voted, _LISTED)
        for own, result in zip(
            sentences, parser.parse_many(s.text for s in sentences), strict=True
        ):
            judge(tally, own, record_of(result, 1))
        yield f"{heading}: {len(trees)} trees"
        yield from table(tally)
        if labelled := material.labelled(fold, True):
            yield f"{heading}: {len(labelled)} labelled documents"
            yield from table(evaluate(parser, documents=labelled))


def _check(args: argparse.Namespace) -> None:
    """Fail now for what would otherwise fail after an hour."""
    if args.costs_only and (args.accurate or args.encoder):
        raise UsageError("--costs-only trains no network, so it takes no --accurate or --encoder")
    if args.costs_only and args.text and not args.labels:
        raise UsageError("with --costs-only, --text is only for the sentences of --labels")
    if not (args.costs_only or (find_spec("torch") and find_spec("rhoknp"))):
        raise SetupError("Training needs PyTorch and rhoknp: install the `train` extra.")
    inputs = [*_corpora(args), args.relations, args.start]
    check_output(args.output, [*inputs, *option_files(args)])
    if args.accurate or ((args.text or args.documents) and not args.costs_only):
        from pyparser.model.accurate import check_extra

        check_extra()
        from pyparser.model.accurate.source import open_encoder

        open_encoder(args.encoder and str(args.encoder))
    elif args.encoder:
        raise UsageError("--encoder is for --accurate, --text and --documents")


def _stamp(args: argparse.Namespace, inputs: list[Path | None]) -> str:
    """What a run depends on: its options, and the contents of its files."""
    plain = {name: own for name, own in vars(args).items() if isinstance(own, int)}
    del plain["jobs"]
    digest = hashlib.sha256(repr(sorted(plain.items())).encode())
    for path in filter(None, inputs):
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()
