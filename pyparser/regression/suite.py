"""Reading a suite, which is a TOML file. docs/guides/regression.md describes the format."""

from __future__ import annotations

import re
import sys
from collections.abc import Collection
from pathlib import Path
from typing import Any, NamedTuple

from pyparser.errors import InputError
from pyparser.regression.quotations import Sentences, split_arrow
from pyparser.regression.statements import (
    BY_PREDICATE,
    LISTS,
    Stated,
    known_name,
    listed,
    read_statements,
)
from pyparser.tables.costs import checked_cost
from pyparser.tables.user_columns import plain
from pyparser.tables.user_files import full_width_hint, read_user_file, suggestion
from pyparser.text.sentences import split_sentences
from pyparser.vocabulary import AMBIGUITIES, GRAMMARS, RELATIONS

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

FORMAT_VERSION = 1
_LIST, _TABLE = ((str, list), "a list, in [ ]"), (dict, 'a table, like { "降れば" = "..." }')
_TYPES: dict[str, tuple[Any, str]] = {
    "text": (str, "a string"), "before": _LIST, "grammar": _LIST, "ambiguity": (str, "a string"),
    "best": _LIST, "has": _LIST, "lacks": _LIST, "count": (int, "a whole number, without quotes"),
    "prune": (int | float, "a number from 0 to 1, without quotes"),
    "costs": (dict, "a table, like { rareru_honorific = 1000 }"),
    **dict.fromkeys(BY_PREDICATE, _TABLE), **dict.fromkeys(LISTS, _LIST),
    "known_failure": (str, "a string that says why"),
}  # fmt: skip
#: Keys for the user's own use.
_OWN = ("title", "name", "id", "description", "note", "notes", "comment", "source")


class Quoted(NamedTuple):
    """A link, by quotations from the sentence."""

    dependent: str
    head: str
    relation: str | None

    def __str__(self) -> str:
        return f"{self.dependent} → {self.head}" + (f": {self.relation}" if self.relation else "")


class Case(NamedTuple):
    """One sentence under one grammar. An item of `has` or `lacks` is the links of one reading."""

    text: str
    grammar: str
    ambiguity: str
    best: list[Quoted]
    has: list[list[Quoted]]
    lacks: list[list[Quoted]]
    readings: int | None
    stated: list[Stated]
    known_failure: str | None
    #: None unless the case or its file sets it.
    prune: float | None = None
    #: The named costs that the case or its file sets, in the order of their names.
    costs: tuple[tuple[str, int], ...] = ()
    #: The sentences that lead up to `text`, in their order.
    before: tuple[str, ...] = ()

    @property
    def expects_something(self) -> bool:
        return any([self.best, *self.has, *self.lacks, self.stated, self.readings is not None])


def read_suite(path: Path, grammar: str | None = None, ambiguity: str = "clauses") -> list[Case]:
    """The cases of a file. The arguments are for those that have no setting, nor their file."""
    source = read_user_file(path)
    try:
        keys = "format", "grammar", "ambiguity", "prune", "costs", "case"
        suite = _known(tomllib.loads(source), keys)
        tables = _tables(suite)
        defaults = {"grammar": grammar or "combined", "ambiguity": ambiguity} | suite
        _settings(defaults)
        costs = _costs(suite)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: {error}{_syntax_hint(str(error), source)}") from error
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None
    cases = []
    for number, table in enumerate(tables, 1):
        try:
            own = _known(table, _TYPES)
            cases += _cases(defaults | own | {"costs": costs | _costs(own)})
        except ValueError as error:
            raise InputError(f"{path}: case {number} ({table.get('text', '')}): {error}") from None
    return cases


def _syntax_hint(message: str, source: str) -> str:
    number = re.search(r"line (\d+)", message)
    line = source.split("\n")[int(number[1]) - 1] if number else source.rstrip().split("\n")[-1]
    if hint := full_width_hint(re.sub(r'#[^"]*$', "", line)):
        return hint
    if line.startswith("```"):
        return "; take the Markdown fence away"
    if re.search(r"[^\x00-\x7f]|=\s*[A-Za-z]", re.sub(r'"[^"]*"|#.*', "", line)):
        return "; put each name, and all Japanese, in double quotes"
    return ""


def _known(table: dict[str, Any], keys: Collection[str]) -> dict[str, Any]:
    """The table with its keys in lower case, less those that are for the user."""
    known = {}
    for written, value in table.items():
        key = plain(written)
        if key in known:
            raise ValueError(f"{key} is there twice")
        if key in keys:
            known[key] = value
        elif key in _TYPES:
            raise ValueError(f"{key} must stand under a line [[case]]")
        elif key not in _OWN:
            raise ValueError(f"{written} is no key: use {', '.join(keys)}{suggestion(key, keys)}")
    return known


def _tables(suite: dict[str, Any]) -> list[dict[str, Any]]:
    """Take the format and the cases out of a suite, which leaves its settings."""
    version, tables = suite.pop("format", FORMAT_VERSION), suite.pop("case", [])
    if not isinstance(version, int | float):
        raise ValueError(f"format must be a number, without quotes, and not {version!r}")
    if version != FORMAT_VERSION:
        raise ValueError(f"format {version}, and this release reads {FORMAT_VERSION}")
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise ValueError("each case starts with a line [[case]], in double brackets")
    if not tables:
        raise ValueError("it has no case: each starts with a line [[case]]")
    return tables


def _settings(table: dict[str, Any]) -> tuple[list[str], str, float | None]:
    grammars = [known_name("grammar", name, GRAMMARS) for name in listed(table["grammar"])]
    if not grammars:
        raise ValueError(f"grammar must be one or more of {', '.join(GRAMMARS)}")
    prune = table.get("prune")
    if prune is not None and not (type(prune) in (int, float) and 0 <= prune <= 1):
        raise ValueError(f"prune must be {_TYPES['prune'][1]}, and not {prune!r}")
    return grammars, known_name("ambiguity", table["ambiguity"], AMBIGUITIES), prune


def _costs(table: dict[str, Any]) -> dict[str, int]:
    costs = table.get("costs", {})
    if not isinstance(costs, dict):
        raise ValueError(f"costs must be {_TYPES['costs'][1]}, and not {costs!r}")
    return {name: checked_cost(name, value) for name, value in costs.items()}


def _cases(table: dict[str, Any]) -> list[Case]:
    if "text" not in table:
        raise ValueError("it has no text")
    for key, value in table.items():
        if not isinstance(value, _TYPES[key][0]) or isinstance(value, bool):
            raise ValueError(f"{key} must be {_TYPES[key][1]}, and not {value!r}")
    text, (grammars, ambiguity, prune) = table["text"], _settings(table)
    sentences = Sentences(text, _before(table.get("before", [])))
    stated = list(read_statements(table, sentences))
    best = [_link(link, sentences) for link in listed(table.get("best", []))]
    has, lacks = (
        [[_link(link, sentences) for link in listed(item)] for item in listed(table.get(key, []))]
        for key in ("has", "lacks")
    )
    rest = best, has, lacks, table.get("count"), stated, table.get("known_failure"), prune
    costs = tuple(sorted(table["costs"].items()))
    return [Case(text, grammar, ambiguity, *rest, costs, sentences.before) for grammar in grammars]


def _before(written: Any) -> tuple[str, ...]:
    """A list has the sentences themselves, and one string is split into them."""
    if isinstance(written, str):
        return tuple(split_sentences(written))
    for sentence in written:
        if not (isinstance(sentence, str) and sentence.strip()):
            raise ValueError(f"before must list sentences, in double quotes, and not {sentence!r}")
    return tuple(written)


def _link(written: object, sentences: Sentences) -> Quoted:
    if not (parts := split_arrow(written, sentences.text)):
        raise ValueError(f"{written!r} is no link: write A → B, or A → B: relation")
    relation = parts[2] and known_name("relation", parts[2], RELATIONS)
    return Quoted(sentences.resolve(parts[0]), sentences.resolve(parts[1]), relation)
