"""Options that several commands share."""

from __future__ import annotations

import argparse
import io
import os
import re
from pathlib import Path

from pyparser.errors import InputError
from pyparser.limits import DEFAULT_BUDGET, DEFAULT_PRUNE
from pyparser.model.choice import MODELS
from pyparser.parser import Parser
from pyparser.tables.costs import read_setting
from pyparser.text.decoding import read_lines
from pyparser.text.sentences import split_sentences
from pyparser.vocabulary import AMBIGUITIES, GRAMMARS


def add_parser_options(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument_group("the parser").add_argument
    add("--grammar", type=str.lower, choices=GRAMMARS, help="default: combined")
    differ = "readings differ in where these attach (default: clauses)"
    add("--ambiguity", type=str.lower, choices=AMBIGUITIES, default="clauses", help=differ)
    unlikely = (
        f"do not try a type of clause that is less likely than this (default: {DEFAULT_PRUNE})"
    )
    add("--prune", type=float, metavar="P", help=unlikely)
    add("--lexicon", action="append", default=[], metavar="FILE", help="add or override words")
    add("--rules", action="append", default=[], metavar="FILE.pl", help="add or relax constraints")
    add(
        "--costs",
        type=costs,
        action="append",
        default=[],
        metavar="FILE|NAME=N",
        help="other values for named costs",
    )
    add("--weights", metavar="FILE", help="weights from `pyparser train`")
    add(
        "--model",
        type=str.lower,
        choices=MODELS,
        default="fast",
        help="what orders the readings (default: fast)",
    )
    add("--encoder", metavar="FOLDER", help="the accurate model's base, in place of a download")
    add("--threshold", type=float, metavar="P", help="consult the encoder below this confidence")
    add(
        "--budget",
        type=positive,
        default=DEFAULT_BUDGET,
        metavar="N",
        help=f"Prolog inferences that a sentence may take (default: {DEFAULT_BUDGET:,})",
    )


def add_before_option(cli: argparse.ArgumentParser) -> None:
    cli.add_argument(
        "--before",
        type=lambda argument: split_sentences(text(argument)),
        action="extend",
        default=[],
        metavar="TEXT",
        help="the text that leads up to the sentence in its document; can be repeated",
    )


def make_parser(
    args: argparse.Namespace, grammar: str | None = None, ambiguity: str | None = None
) -> Parser:
    return Parser(
        grammar or args.grammar or "combined",
        lexicon=args.lexicon,
        rules=args.rules,
        weights=args.weights,
        budget=args.budget,
        ambiguity=ambiguity or args.ambiguity,
        model=args.model,
        encoder=args.encoder,
        threshold=args.threshold,
        prune=args.prune,
        costs=args.costs,
    )


def costs(argument: str) -> str | dict[str, int]:
    """The name of a file, or the one cost that `NAME=N` sets."""
    if not re.fullmatch(r"\w+=[^/\\]*", argument) or Path(argument).exists():
        return argument
    try:
        return dict([read_setting(argument)])
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def positive(argument: str) -> int:
    if not argument.isdecimal() or int(argument) < 1:
        raise argparse.ArgumentTypeError(f"{argument!r} is not a positive whole number")
    return int(argument)


def text(argument: str) -> str:
    """Text from the command line, decoded as a file would be if the locale could not do it."""
    if not any("\udc80" <= character <= "\udcff" for character in argument):
        return argument
    try:
        return "\n".join(read_lines(io.BytesIO(os.fsencode(argument)), "the text"))
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from error
