"""Train weights on KNP treebanks and plain text, and say how they do on a held-out tenth."""

from __future__ import annotations

import argparse
import hashlib
from importlib.util import find_spec
from pathlib import Path

from pyparser.cli import options
from pyparser.cli.output import option_files, say
from pyparser.errors import SetupError, UsageError
from pyparser.parser import Parser
from pyparser.resources import FAST_WEIGHTS
from pyparser.tables.user_lexicon import read_additions
from pyparser.writing import check_output

_SHIPPED = "shipped"
_COUNTS = (
    ("--epochs", 14, "passes over the trees"),
    ("--encoder-epochs", 2, "the same, for --accurate"),
    ("--sentences", 60_000, "the most sentences of --text to learn from"),
    ("--text-epochs", 5, "passes over those"),
)


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="KNP treebanks, plain or gzipped")
    add("--output", type=Path, required=True, metavar="FILE", help="the weights to write")
    add("--relations", type=Path, metavar="FILE.disc", help="crowd votes on the trees' senses")
    for flag, text in (
        ("--text", "sentences, one a line, to learn from with the accurate model as the teacher"),
        ("--labels", "senses or voices in the files of --text (default: learn our model's)"),
    ):
        add(flag, type=Path, nargs="+", action="extend", default=[], metavar="FILE", help=text)
    add("--accurate", action="store_true", help="train the accurate model too (default: keep ours)")
    add("--encoder", type=Path, metavar="FOLDER", help="its base model, in place of a download")
    add("--start", metavar="FILE", help=f"weights to go on from, or `{_SHIPPED}` (default: none)")
    add("--lexicon", type=Path, action="append", default=[], metavar="FILE", help="add words")
    for flag, default, text in _COUNTS:
        add(flag, type=options.positive, default=default, metavar="N", help=f"{text} ({default})")
    add("--seed", type=int, default=1, help="default: 1")
    add("--fold", type=int, choices=range(10), default=0, help="the tenth to hold out (default: 0)")
    add("--no-grammar-features", action="store_true", help="to measure what those are worth")


def run(args: argparse.Namespace) -> int:
    _check(args)
    from pyparser.evaluation.discourse import read_votes
    from pyparser.evaluation.metrics import Tally
    from pyparser.evaluation.scoring import evaluate, table
    from pyparser.evaluation.treebank import read_lines, read_trees
    from pyparser.model.weights import Weights
    from pyparser.training.labels import read_labels
    from pyparser.training.procedure import Material, Run, Settings
    from pyparser.training.workspace import Workspace

    start = args.start and (FAST_WEIGHTS if args.start == _SHIPPED else Path(args.start))
    settings = Settings(
        epochs=args.epochs,
        seed=args.seed,
        fold=args.fold,
        grammar_features=not args.no_grammar_features,
        additions=read_additions(args.lexicon),
        encoder_epochs=args.encoder_epochs if args.accurate else 0,
        encoder=args.encoder and str(args.encoder),
        sentences=args.sentences,
        text_epochs=args.text_epochs,
        start=Weights.load(start) if start else None,
    )
    texts = [read_lines(path) for path in args.text]
    names = [path.name.partition(".")[0] for path in args.text]
    labels = read_labels(args.labels, dict(zip(names, texts, strict=True)))
    votes = read_votes(args.relations) if args.relations else []
    trees = read_trees(args.files)
    documents = {tree.document for tree in trees}
    votes = [own for own in votes if own.document in documents]  # the others may be test data
    say(f"{len(trees)} trees, and {len(votes)} sentences of their documents with votes")

    inputs = [*args.files, *args.text, *args.labels, *args.lexicon, args.relations, start]
    work = Workspace(args.output.with_name(args.output.name + ".work"), _stamp(args, inputs))
    if work.is_resumed:
        say(f"taking up the run in {work.folder}")
    try:
        trained = Run(Material(trees, votes, texts, labels), settings, work, say).train()
        trained.weights.save(args.output)
    except BaseException:
        work.remove_if_unused()
        raise
    work.remove()
    say(f"wrote {args.output}", f"held out: {len(trained.held_out)} sentences")
    say(*table(evaluate(Tally(), Parser._of(trained.check, settings.additions), trained.held_out)))
    return 0


def _check(args: argparse.Namespace) -> None:
    """Fail now for what would otherwise fail after an hour."""
    if not (find_spec("torch") and find_spec("rhoknp")):
        raise SetupError("Training needs PyTorch and rhoknp: install the `train` extra.")
    inputs = [*args.files, *args.text, *args.labels, args.relations, args.start]
    check_output(args.output, [*inputs, *option_files(args)])
    if args.accurate or args.text:
        from pyparser.model.accurate import check_extra

        check_extra()
        from pyparser.model.accurate.source import open_encoder

        open_encoder(args.encoder and str(args.encoder))
    elif args.encoder:
        raise UsageError("--encoder is for --accurate and --text")


def _stamp(args: argparse.Namespace, inputs: list[Path | None]) -> str:
    """What a run depends on: its options, and the contents of its files."""
    plain = {name: own for name, own in vars(args).items() if isinstance(own, int)}
    digest = hashlib.sha256(repr(sorted(plain.items())).encode())
    for path in filter(None, inputs):
        digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()
