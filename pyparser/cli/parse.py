"""Parse text from files, standard input or --text."""

from __future__ import annotations

import argparse
import json
import sys

from pyparser.analysis import Analysis
from pyparser.cli.options import add_parser_options, make_parser


def add_arguments(cli: argparse.ArgumentParser) -> None:
    cli.add_argument("--lines", action="store_true")
    cli.add_argument("--format")
    cli.add_argument("--readings", type=int, default=1)
    add_parser_options(cli)


def run(args: argparse.Namespace) -> int:
    lines = (line.rstrip("\n") for line in sys.stdin if line.strip())
    for r in make_parser(args).parse_many(lines, readings=args.readings):
        record = r.to_dict(args.readings) if isinstance(r, Analysis) else r.to_dict()
        print(json.dumps(record, ensure_ascii=False))
    return 0
