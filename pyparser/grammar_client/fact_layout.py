"""A sentence's facts, laid out for a person to read. Requests to Prolog are not."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from pyparser.resources import PROLOG

_WIDTH = 96
_INDENT = "    "
# A quoted atom or string, in which bridge/terms.py has escaped every quote, or else one character.
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|.""")
_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")


def legend(facts: Sequence[str]) -> list[str]:
    """Comments that name the arguments of each kind of fact, as prolog/sentence.pl does."""
    source = (PROLOG / "sentence.pl").read_text(encoding="utf-8")
    used = set(re.findall(r"\w+(?=\()", " ".join(facts)))
    heads = re.findall(r"^%!  ((\w+)\(.*\)) is ", source, re.MULTILINE)
    lines = [
        "%   " + re.sub(r"\?|:\w+(\(\w+\))?", "", head) for head, name in heads if name in used
    ]
    return ["% B is a bunsetsu, and a score is 1000 times the logarithm of a probability.", *lines]


def laid_out(facts: Sequence[str]) -> str:
    """The items of a list, with a paragraph for each bunsetsu."""
    groups = groupby(sorted(facts, key=_bunsetsu), key=_bunsetsu)
    return ",\n\n".join(
        ",\n".join(_lines(_TOKEN.findall(fact), _INDENT) for fact in own) for _, own in groups
    )


def _bunsetsu(fact: str) -> int:
    """The number that a fact starts with, or -1 for one about the whole sentence."""
    found = re.match(r"(?!sentence_text)\w+\((\d+)", fact)
    return int(found[1]) if found else -1


def _lines(tokens: list[str], indent: str) -> str:
    """A term too long for a line has the items of its longest list on lines of their own."""
    start, end = max(_lists(tokens), key=lambda span: span[1] - span[0], default=(0, 0))
    inside = tokens[start + 1 : end]
    if len(indent + "".join(tokens)) <= _WIDTH or "(" not in inside:
        return indent + "".join(tokens)
    items = ",\n".join(_lines(item, indent + _INDENT) for item in _items(inside))
    return f"{indent}{''.join(tokens[: start + 1])}\n{items}{''.join(tokens[end:])}"


def _lists(tokens: list[str]) -> Iterator[tuple[int, int]]:
    opened = []
    for i, token in enumerate(tokens):
        if token == "[":
            opened.append(i)
        elif token == "]":
            yield opened.pop(), i


def _items(tokens: list[str]) -> Iterator[list[str]]:
    depth = start = 0
    for i, token in enumerate(tokens):
        depth += (token in _OPENING) - (token in _CLOSING)
        if token == "," and depth == 0:
            yield tokens[start:i]
            start = i + 1
    yield tokens[start:]
