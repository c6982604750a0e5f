"""Say why a link is, or is not, in a sentence's readings.

Without FROM and TO, show the first reading, explain each of its links, its other relations and its
omitted arguments, and list the choices that tell the readings apart. --event says instead why a
predicate's event did or did not happen, --who who fills each of its cases, and --relation why the
reading has one of its relations.
--require and --forbid narrow the readings first.
"""

from __future__ import annotations

import argparse
import json
import re
from dataclasses import asdict

from pyparser.analysis import Analysis
from pyparser.cli import options
from pyparser.cli.output import add_output_option, redirected, say, write
from pyparser.errors import UsageError
from pyparser.formats import Place, tree
from pyparser.grammar_client.wishes import LinkPattern
from pyparser.results import ArgumentExplanation

_PATTERN = re.compile(r"(\d+)(?:[:>→](\d+))?(?::([a-z]+))?")


def add_arguments(cli: argparse.ArgumentParser) -> None:
    add = cli.add_argument
    add(
        "dependent",
        nargs="?",
        type=int,
        metavar="FROM",
        help="a bunsetsu, such as one that ends a clause",
    )
    add("head", nargs="?", type=int, metavar="TO", help="its would-be head")
    add("--text", type=options.text, required=True, help="one sentence")
    options.add_before_option(cli)
    for flag in ("--require", "--forbid"):
        forms = "FROM:TO, FROM:RELATION or FROM:TO:RELATION"
        add(flag, type=_pattern, action="append", default=[], metavar="LINK", help=forms)
    add("--event", type=int, metavar="N", help="explain `happened` of the predicate in bunsetsu N")
    add("--who", type=int, metavar="N", help="explain the arguments of the predicate in bunsetsu N")
    add("--relation", type=int, metavar="N", help="explain item N of `relations`, from 0")
    add("--features", action="store_true", help="show the values that each rule read")
    add("--json", action="store_true", help="write the explanations and the choices as JSON")
    add_output_option(cli)
    options.add_parser_options(cli)


def _pattern(argument: str) -> LinkPattern:
    match = _PATTERN.fullmatch(argument)
    if not match or not (match[2] or match[3]):
        raise argparse.ArgumentTypeError(
            f"{argument!r} is no link: write 1:3, 1:cause or 1:3:cause"
        )
    dependent, head, relation = match.groups()
    if head and relation:
        return int(dependent), int(head), relation
    return (int(dependent), int(head)) if head else (int(dependent), relation)


def run(args: argparse.Namespace) -> int:
    if args.dependent is not None and args.head is None:
        raise UsageError("give both FROM and TO, or neither")
    asked = {"FROM and TO": args.dependent, "--event": args.event, "--relation": args.relation}
    asked["--who"] = args.who
    given = [name for name, value in asked.items() if value is not None]
    if len(given) > 1:
        raise UsageError(f"give {given[0]}, or {given[1]}, but not both")
    with redirected(args):
        _explain(args)
    return 0


def _explain(args: argparse.Namespace) -> None:
    analysis = options.make_parser(args).parse(args.text, before=args.before)
    if args.require or args.forbid:
        analysis = analysis.constrain(require=args.require, forbid=args.forbid)
    for number, explain in (
        (args.event, analysis.explain_event),
        (args.who, analysis.explain_arguments),
        (args.relation, analysis.explain_relation),
    ):
        if number is not None:
            answer = explain(number)
            say(json.dumps(asdict(answer), ensure_ascii=False) if args.json else str(answer))
            return
    predicates = analysis.best.predicates if args.head is None else ()
    arguments = [analysis.explain_arguments(own.bunsetsu) for own in predicates if own.omitted]
    relations = analysis.explain_relations()[0] if args.head is None else ()
    links = [(link.dependent, link.head) for link in analysis.best.links]
    asked = links if args.head is None else [(args.dependent, args.head)]
    explanations = [analysis.explain(*link, features=args.features) for link in asked]
    if args.json:
        record = {
            "count": analysis.count,
            "explanations": [
                {name: value for name, value in asdict(own).items() if name != "reading"}
                for own in explanations
            ],
            "relations": [asdict(own) for own in relations],
            "arguments": [asdict(own) for own in arguments],
            "choices": [asdict(choice) for choice in analysis.choices()],
        }
        say(json.dumps(record, ensure_ascii=False))
    elif args.head is None:
        write(tree.render(analysis, 1, Place(1), preferences=True))
        kinds = [own.kind for own in analysis.best.relations]
        others = [own for own in relations if kinds[own.index] != "clause"]
        say(*map(str, explanations), *map(str, others))
        say(*_omitted(analysis, arguments), *_choices(analysis))
    else:
        say(*map(str, explanations))


def _omitted(analysis: Analysis, explanations: list[ArgumentExplanation]) -> list[str]:
    return [
        f"{own.bunsetsu} {analysis.bunsetsu[own.bunsetsu].text} omits {step.case}: {step.words}.\n"
        f"  {step.says}. [{step.rule}]"
        for own in explanations
        for step in own.steps
        if step.kind == "omitted"
    ]


def _choices(analysis: Analysis) -> list[str]:
    texts = [bunsetsu.text for bunsetsu in analysis.bunsetsu]
    lines = [
        f"  --require {choice.dependent}:{option.head}  {texts[choice.dependent]} → "
        f"{texts[option.head]}  leaves {option.count:,}"
        for choice in analysis.choices()
        for option in choice.options
    ]
    return ["", f"To choose among the {analysis.count:,} readings:", *lines] if lines else []
