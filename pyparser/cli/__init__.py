"""The `pyparser` command. Each subcommand is a module with `add_arguments` and `run`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Sequence

from pyparser import __version__
from pyparser.cli import parse
from pyparser.errors import PyparserError

_COMMANDS = {
    "parse": parse,
}


def main(argv: Sequence[str] | None = None) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are too small to share out
    cli = argparse.ArgumentParser(prog="pyparser", description="Parse Japanese complex sentences.")
    cli.add_argument("--version", action="version", version=f"pyparser {__version__}")
    commands = cli.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in _COMMANDS.items():
        summary = (module.__doc__ or "").splitlines()[0]
        module.add_arguments(commands.add_parser(name, help=summary, description=summary))
    args = cli.parse_args(argv)
    try:
        status: int = _COMMANDS[args.command].run(args)
    except PyparserError as error:
        print(f"pyparser: {error}", file=sys.stderr)
        return 2
    return status
