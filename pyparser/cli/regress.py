"""Run regression suites, and compare the readings with a saved run."""

from __future__ import annotations

import argparse
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from pyparser.cli import options
from pyparser.cli.output import option_files, say
from pyparser.errors import InputError, SentenceError, UsageError
from pyparser.writing import check_output

if TYPE_CHECKING:
    from pyparser.parser import Parser
    from pyparser.regression.suite import Case


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument
    add("suites", nargs="+", type=Path, metavar="SUITE", help="a TOML file, or a folder of them")
    add("--against", type=Path, metavar="RUN", help="fail if any reading differs from this run's")
    add("--save", type=Path, metavar="RUN", help="save this run")
    options.add_parser_options(cli)


def run(args: argparse.Namespace) -> int:
    from pyparser.regression import runs
    from pyparser.regression.expectations import misses
    from pyparser.regression.suite import read_suite

    files = _files(args.suites)
    if args.save:  # it may be the run of --against, which it brings up to date
        check_output(args.save, [*files, *option_files(args)])
        if args.save.suffix.lower() == ".toml" and args.save.is_file():  # as in `--save *.toml`
            raise UsageError(f"{args.save} is a suite: --save takes the name of the run to write")
    cases = [case for path in files for case in read_suite(path, args.grammar, args.ambiguity)]
    before = runs.load_run(args.against) if args.against else {}
    examples = {_settings(case): case for case in cases}
    parsers = {settings: _parser(args, case) for settings, case in examples.items()}
    after: dict[runs.Key, runs.Saved] = {}
    tally: Counter[str] = Counter()
    for case in cases:
        key = runs.key_of(
            case.grammar, case.ambiguity, case.text, case.prune, case.costs, case.before
        )
        changes = []
        try:
            analysis = parsers[_settings(case)].parse(case.text, before=case.before)
            faults = list(misses(case, analysis))
            after[key] = runs.summarise(analysis)
            changes = list(runs.changes(before[key], after[key], analysis)) if key in before else []
        except SentenceError as error:
            faults = [f"refused: {error}"]
        verdict, notes = _verdict(case, faults, key in before, bool(args.save))
        tally[verdict] += 1
        tally["changed"] += bool(changes)
        tally["not in the saved run"] += bool(args.against) and key not in before
        if notes or changes:
            text = " / ".join([*case.before, case.text])
            heading = f"{'FAILED' if notes else 'CHANGED'} [{case.grammar}] {text}"
            say(heading, *(f"  {line}" for line in notes + changes))
    if args.save:
        runs.save_run(args.save, after)
    say(", ".join(f"{n} {what}" for what, n in tally.most_common() if n))
    return int(bool(tally["failed"] or tally["changed"]))


def _settings(case: Case) -> tuple[object, ...]:
    return case.grammar, case.ambiguity, case.prune, case.costs


def _parser(args: argparse.Namespace, case: Case) -> Parser:
    own = argparse.Namespace(**vars(args))
    own.prune = args.prune if case.prune is None else case.prune
    own.costs = [*args.costs, dict(case.costs)]
    return options.make_parser(own, case.grammar, case.ambiguity)


def _files(paths: list[Path]) -> list[Path]:
    files = []
    for path in paths:
        found = sorted(path.glob("[!.]*.[Tt][Oo][Mm][Ll]")) if path.is_dir() else [path]
        if not found:
            raise InputError(f"{path}: no .toml file in it")
        files += found
    return files


def _verdict(
    case: Case, faults: list[str], is_compared: bool, is_saved: bool
) -> tuple[str, list[str]]:
    if not (faults or case.expects_something or case.known_failure):
        if is_compared or is_saved:
            return "only compared" if is_compared else "only saved", []
        return "failed", ["it has no expectation: give it one, or use --save and --against"]
    if case.known_failure is None:
        return "failed" if faults else "passed", faults
    if faults:
        return "known to fail", []
    return "failed", ["it passes now: take known_failure away"]
