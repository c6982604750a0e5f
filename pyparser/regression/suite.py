"""Reading a suite, which is a TOML file. docs/guides/regression.md describes the format."""

from __future__ import annotations

import re
import sys
from pathlib import Path
from typing import Any, NamedTuple

from pyparser.errors import InputError
from pyparser.text.decoding import read_text
from pyparser.vocabulary import FACTUALITIES, GRAMMARS, RELATIONS

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

FORMAT_VERSION = 1
_LINK = re.compile(r"\s*(\S.*?)\s*(?:→|->)\s*(\S.*?)\s*(?::\s*([a-z]+)\s*)?")
_TYPES: dict[str, Any] = {
    "text": str, "grammar": (str, list), "best": list, "has": list, "lacks": list, "count": int,
    "factuality": dict, "known_failure": str,
}  # fmt: skip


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
    best: list[Quoted]
    has: list[list[Quoted]]
    lacks: list[list[Quoted]]
    readings: int | None
    factuality: dict[str, str]
    known_failure: str | None


def read_suite(path: Path, grammar: str | None = None) -> list[Case]:
    """The cases of a file. `grammar` is for those that name none, if the file names none either."""
    try:
        suite = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: {error}") from error
    if (version := suite.pop("format", FORMAT_VERSION)) != FORMAT_VERSION:
        raise InputError(f"{path}: format {version}, and this release reads {FORMAT_VERSION}")
    default, tables = suite.pop("grammar", grammar or "combined"), suite.pop("case", None)
    if suite or not isinstance(tables, list):
        raise InputError(f"{path}: a suite has [[case]] tables, and else only format and grammar")
    cases = []
    for number, table in enumerate(tables, 1):
        try:
            cases += _cases(table, default)
        except ValueError as error:
            text = table.get("text", "") if isinstance(table, dict) else ""
            raise InputError(f"{path}: case {number} ({text}): {error}") from None
    return cases


def _cases(table: Any, default: Any) -> list[Case]:
    if not isinstance(table, dict) or "text" not in table:
        raise ValueError("it has no text")
    table = {"grammar": default} | table
    for key, value in table.items():
        if key not in _TYPES:
            raise ValueError(f"{key} is no key: use {', '.join(_TYPES)}")
        if not isinstance(value, _TYPES[key]):
            raise ValueError(f"{key} cannot be {value!r}")
    text, grammars = table["text"], _listed(table["grammar"])
    if not grammars or any(grammar not in GRAMMARS for grammar in grammars):
        raise ValueError(f"grammar must be one or more of {', '.join(GRAMMARS)}")
    factuality = table.get("factuality", {})
    for quotation, value in factuality.items():
        _check_quotation(quotation, text)
        if value not in FACTUALITIES:
            raise ValueError(f"{value!r} is no factuality: use {', '.join(FACTUALITIES)}")
    best = [_link(link, text) for link in table.get("best", [])]
    has, lacks = (
        [[_link(link, text) for link in _listed(item)] for item in table.get(key, [])]
        for key in ("has", "lacks")
    )
    rest = best, has, lacks, table.get("count"), factuality, table.get("known_failure")
    return [Case(text, grammar, *rest) for grammar in grammars]


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _link(written: object, text: str) -> Quoted:
    match = _LINK.fullmatch(written) if isinstance(written, str) else None
    if not match:
        raise ValueError(f"{written!r} is no link: write A → B, or A → B: relation")
    link = Quoted(*match.groups())
    _check_quotation(link.dependent, text)
    _check_quotation(link.head, text)
    if link.relation and link.relation not in RELATIONS:
        raise ValueError(f"{link.relation} is no relation: use {', '.join(RELATIONS)}")
    return link


def _check_quotation(quotation: str, text: str) -> None:
    if quotation != "$" and text.count(quotation) != 1:
        raise ValueError(
            f"{quotation} must be in the text once, and is {text.count(quotation)} times"
        )
