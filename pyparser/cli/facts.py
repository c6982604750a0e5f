"""Write a sentence as a Prolog file, which plain swipl loads with the grammar."""

from __future__ import annotations

import argparse

from pyparser.cli import options, sources
from pyparser.cli.output import write


def add_arguments(cli: argparse.ArgumentParser) -> None:
    cli.add_argument("--text", type=options.text, help="one sentence (default: standard input)")
    options.add_parser_options(cli)


def run(args: argparse.Namespace) -> int:
    text = args.text
    if text is None:
        text = "\n".join(sources.lines_of("-", None, lambda size: None, lambda: None))
    write(options.make_parser(args).facts(text))
    return 0
