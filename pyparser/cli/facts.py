"""Write a sentence as a Prolog file, which plain swipl loads with the grammar."""

from __future__ import annotations

import argparse
import sys

from pyparser.cli import options
from pyparser.cli.output import add_output_option, redirected, write
from pyparser.errors import InputError
from pyparser.text.decoding import read_lines


def add_arguments(cli: argparse.ArgumentParser) -> None:
    cli.add_argument("--text", type=options.text, help="one sentence (default: standard input)")
    options.add_before_option(cli)
    lines = "each line is a sentence, and the others lead up to the last"
    cli.add_argument("--lines", action="store_true", help=lines)
    add_output_option(cli)
    options.add_parser_options(cli)


def run(args: argparse.Namespace) -> int:
    text = args.text
    if text is None:
        if sys.stdin is None:
            raise InputError("standard input is closed")
        text = "\n".join(read_lines(sys.stdin.buffer, "standard input"))
    *before, text = text.split("\n") if args.lines else [text]
    with redirected(args, [0] if args.text is None else []):
        write(options.make_parser(args).facts(text, before=[*args.before, *before]))
    return 0
