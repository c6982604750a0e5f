"""Open SWI-Prolog's toplevel, with the grammar and a sentence loaded."""

from __future__ import annotations

import argparse
import os
import signal
import sys
from pathlib import Path

from pyparser.bridge.terms import atom, atoms
from pyparser.cli import options
from pyparser.errors import UsageError
from pyparser.resources import PROLOG


def add_arguments(cli: argparse.ArgumentParser) -> None:
    cli.add_argument("--text", type=options.text, help="the first sentence")
    options.add_before_option(cli)
    options.add_parser_options(cli)


def run(args: argparse.Namespace) -> int:
    import tempfile

    from pyparser.bridge.installation import find_swipl, utf8_locale

    if args.before and args.text is None:
        raise UsageError("--before needs --text, the sentence that it leads up to")
    swipl = find_swipl()
    source = options.make_parser(args).facts(args.text, before=args.before)
    # parse/1 runs the front end anew for each sentence, and so sees changes to the lexicon.
    command = [sys.executable, "-m", "pyparser", "facts"]
    command += [f"--lexicon={Path(name).resolve()}" for name in args.lexicon]
    command += [f"--weights={Path(args.weights).resolve()}"] if args.weights else []
    command += [f"--model={args.model}"]
    command += [f"--encoder={Path(args.encoder).resolve()}"] if args.encoder else []
    command += [] if args.threshold is None else [f"--threshold={args.threshold}"]
    command += [] if args.prune is None else [f"--prune={args.prune}"]
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".pl", delete=False) as file:
        file.write(f"{source}:- pyparser_toplevel:set_front_end({atoms(command)}).\n")
    goals = [
        "set_prolog_flag(double_quotes, string)",  # whatever the user's init.pl says
        f"use_module({atom((PROLOG / 'toplevel.pl').as_posix())})",
        f"pyparser_toplevel:start({atom(Path(file.name).as_posix())})",
    ]
    # An init file is for a person at a terminal. In a pipe, what it prints would spoil the answers.
    init = [] if os.isatty(0) else ["-f", "none"]
    words = [swipl, "-q", *init, *(word for goal in goals for word in ("-g", goal))]
    if sys.platform != "win32":
        with utf8_locale():
            os.execv(swipl, words)
    return _run_as_child(words)


def _run_as_child(words: list[str]) -> int:
    """On Windows `os.execv` neither replaces this process nor quotes its arguments."""
    import subprocess

    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C reaches both, and is for the toplevel
    return subprocess.call(words)
