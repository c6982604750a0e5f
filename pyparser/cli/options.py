"""The options that choose a parser, which several commands share."""

from __future__ import annotations

import argparse

from pyparser.parser import Parser
from pyparser.vocabulary import GRAMMARS


def add_parser_options(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument_group("the parser").add_argument
    add("--grammar", choices=GRAMMARS, default="combined", help="default: combined")
    add("--lexicon", action="append", default=[], metavar="FILE", help="add or override words")
    add("--rules", action="append", default=[], metavar="FILE.pl", help="add or relax constraints")
    add("--weights", metavar="FILE", help="weights from `pyparser train`")


def make_parser(args: argparse.Namespace) -> Parser:
    return Parser(args.grammar, lexicon=args.lexicon, rules=args.rules, weights=args.weights)
