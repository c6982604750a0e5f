"""The `pyparser` command. Each subcommand is a module with `add_arguments` and `run`.

The status is 0 for success, 1 if a sentence was refused or a suite failed, and 2 for bad usage or
a file that cannot be read.
"""

from __future__ import annotations

import argparse
import os
import warnings
from collections.abc import Sequence
from pathlib import Path

from pyparser import __version__
from pyparser.cli import evaluate, explain, facts, parse, regress, repl, train
from pyparser.cli.output import ClosedOutputError, prepare_streams, warn
from pyparser.cli.sources import matching_files
from pyparser.errors import PyparserError, SentenceError

_COMMANDS = {
    "parse": parse,
    "explain": explain,
    "repl": repl,
    "facts": facts,
    "regress": regress,
    "train": train,
    "eval": evaluate,
}
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports those signals


def main(argv: Sequence[str] | None = None) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are too small to share out
    prepare_streams()
    warnings.showwarning = lambda message, *_, **__: warn(f"warning: {message}")
    cli = argparse.ArgumentParser(prog="pyparser", description="Parse Japanese complex sentences.")
    cli.add_argument("--version", action="version", version=f"pyparser {__version__}")
    commands = cli.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in _COMMANDS.items():
        summary = (module.__doc__ or "").partition("\n")[0]
        module.add_arguments(commands.add_parser(name, help=summary, description=module.__doc__))
    args = cli.parse_args(argv)
    _expand_wildcards(args)
    try:
        status: int = _COMMANDS[args.command].run(args)
    except PyparserError as error:
        warn(str(error))
        return 1 if isinstance(error, SentenceError) else 2
    except KeyboardInterrupt:
        return _INTERRUPTED
    except ClosedOutputError:
        return _PIPE_CLOSED
    return status


def _expand_wildcards(args: argparse.Namespace) -> None:
    """In each argument that is a list of paths. `parse` expands its own, with its folders."""
    for paths in vars(args).values():
        if isinstance(paths, list) and all(isinstance(path, Path) for path in paths):
            paths[:] = [Path(name) for path in paths for name in matching_files(str(path))]
