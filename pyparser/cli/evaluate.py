"""Score the parser on KNP or CoNLL-U treebanks, or on .disc files of discourse relations."""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING

from pyparser.cli import options
from pyparser.cli.output import add_output_option, redirected, say
from pyparser.errors import InputError
from pyparser.parser import Parser

if TYPE_CHECKING:
    from pyparser.evaluation.treebank import Tree


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="plain or gzipped")
    add("--readings", type=options.positive, default=50, metavar="N", help="to list (default: 50)")
    add("--constraints", action="store_true", help="give each constraint's record instead")
    add("--json", action="store_true", help="write the figures as JSON")
    add("--jobs", type=options.positive, default=1, metavar="N", help="processes (default: 1)")
    add_output_option(cli)
    options.add_parser_options(cli)


def run(args: argparse.Namespace) -> int:
    with redirected(args, args.files):
        return _score(args)


def _score(args: argparse.Namespace) -> int:
    from pyparser.evaluation import attachment
    from pyparser.evaluation.discourse import read_voted_documents, read_votes
    from pyparser.evaluation.scoring import evaluate, table
    from pyparser.evaluation.treebank import read_trees

    parser = options.make_parser(args)
    if attachment.is_for(args.files, args.constraints):
        say(*attachment.report(parser, args.files, args.json, args.jobs))
        return 0
    trees = read_trees(path for path in args.files if ".disc" not in path.suffixes)
    if args.constraints:
        _audit(parser, trees, args.json)
        return 0
    voted = [path for path in args.files if ".disc" in path.suffixes]
    votes = [own for path in voted for own in read_votes(path)]
    documents = [own for path in voted for own in read_voted_documents(path)]
    tally = evaluate(parser, trees, votes, documents, args.readings, args.jobs)
    say(*([json.dumps(tally.figures())] if args.json else table(tally)))
    return 0


def _audit(parser: Parser, trees: list[Tree], as_json: bool) -> None:
    from pyparser.evaluation.audit import audit
    from pyparser.evaluation.sample import make_sample

    front_end, grammar = parser._parts()
    sample = make_sample(front_end, trees)
    if not sample:
        raise InputError("no clause of these trees has a choice of head")
    if as_json:
        say(json.dumps([record._asdict() for record in audit(grammar, sample)]))
        return
    row = "{:22}{:>8}{:>8}{:>9}{:>13}{:>9}".format
    say(f"{sum(len(item.heads) for item in sample)} links in {len(sample)} sentences")
    say(row("constraint", "tested", "obeyed", "overall", "wrong heads", "removed"))
    for record in audit(grammar, sample):
        say(row(*record))
