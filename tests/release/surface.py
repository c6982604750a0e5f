"""What a release offers, as plain data: names, signatures, flags and the fields of a record.

`make_fixtures.py` runs these on the release, and the tests run them on the code of today.
"""

import argparse
import contextlib
import dataclasses
import inspect
import itertools
import re
from unittest import mock

import pyparser
from pyparser.cli import main

#: A Prolog goal that prints the first reading of a `facts` file, one value a line.
FIRST_READING = """
    set_stream(user_output, encoding(utf8)), once(reading(R)),
    _{heads:Heads, links:Links, judgements:Events, structures:Structures} :< R,
    writeln(heads(Heads)), forall(member(Link, Links), writeln(Link)),
    forall(( member(E, Events), member(Key, [happened, polarity, tense, modality]),
             get_dict(bunsetsu, E, B), get_dict(Key, E, Value), Line =.. [Key, B, Value] ),
           writeln(Line)),
    forall(member(case_structure(B, Voice, _, _, Arguments, _, _), Structures),
           ( writeln(voice(B, Voice)),
             forall(( member(A, Arguments), Voice \\== [] ), writeln(B-A)) ))
"""


def python_api():
    return {name: describe(getattr(pyparser, name)) for name in pyparser.__all__}


def describe(thing):
    if inspect.isfunction(thing):
        return {"parameters": parameters(thing)}
    if not inspect.isclass(thing):
        return {"items": list(thing)}
    fields = [f.name for f in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    members = {
        name: parameters(member) if inspect.isfunction(member) or inspect.ismethod(member) else None
        for name, member in inspect.getmembers(thing)
        if not name.startswith("_") or name == "_repr_html_"
        if not hasattr(Exception, name)
    }
    # Users get an Analysis from a parser, and never make one.
    is_made_by_users = inspect.isfunction(thing.__init__) and thing is not pyparser.Analysis
    return {
        "bases": [base.__name__ for base in thing.__mro__[1:-1]],
        "parameters": parameters(thing.__init__) if is_made_by_users else None,
        "fields": fields,
        "members": members,
    }


def parameters(function):
    return [
        {
            "name": p.name,
            "kind": p.kind.name,
            "default": None if p.default is p.empty else repr(p.default),
        }
        for p in inspect.signature(function).parameters.values()
    ]


def flags(command):
    """Each flag or positional argument of a command, by its spelling or its place."""
    with (
        mock.patch.object(argparse.ArgumentParser, "print_help", autospec=True) as print_help,
        contextlib.suppress(SystemExit),
    ):
        main([command, "--help"])
    actions = print_help.call_args.args[0]._actions
    places = [action for action in actions if not action.option_strings]
    return {
        spelling: {
            "values": action.nargs,
            "repeats": isinstance(action, argparse._AppendAction),
            "required": bool(action.required and action.nargs != "*"),
            "choices": None if action.choices is None else list(action.choices),
        }
        for action in actions
        for spelling in action.option_strings or [f"argument {places.index(action) + 1}"]
    }


def fields(value, path=""):
    """The path and the JSON type of every field that has a value, as `.readings[].score: float`."""
    if isinstance(value, dict):
        return {field for key, item in value.items() for field in fields(item, f"{path}.{key}")}
    if isinstance(value, list):
        return {f"{path}: list"}.union(*(fields(item, f"{path}[]") for item in value))
    return set() if value is None else {f"{path}: {type(value).__name__}"}


def treebank(path, copies):
    """The trees of a KNP file, repeated, with each copy of a tree as a document of its own."""
    numbers = itertools.count()
    trees = path.read_text(encoding="utf-8") * copies
    return re.sub(r"S-ID:\S+", lambda _: f"S-ID:doc{next(numbers)}-1", trees)


def label_scores(facts):
    """The score of each sense, voice and role in a `facts` file, as `sense_scores 2 cause`."""
    found = re.findall(r"^ *((?:sense|voice|role)_scores)\(([\d, ]+),\s*\[(.*?)\]\)", facts, re.M)
    return {
        f"{kind} {place.replace(' ', '')} {label}": int(score)
        for kind, place, scores in found
        for label, score in re.findall(r"(\w+)\s*-\s*(-?\d+)", scores)
    }
