"""The records of a JSON file: its lines, the items of its array, or the values that it holds.

In a file that is not valid JSON, each object that is an item of an array is still read on its own.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from pyparser.documents import files
from pyparser.documents.passages import Request
from pyparser.errors import InputError

#: How deep the arrays and objects of a record may nest.
MAX_DEPTH = 100

# A string ends only at a quotation mark that could end one, so a stray one costs just its record.
_TOKEN = re.compile(r'".*?(?:"(?=[ \t]*(?:[,:}\]]|$))|$)|[\[\]{},]', re.MULTILINE)
_SPACE = re.compile(r"[\s,]*")
_DECODER = json.JSONDecoder(strict=False)


class Record(NamedTuple):
    """A value, or the error in its place. One that is the whole file has the number 0."""

    unit: str
    number: int
    value: Any


def records(request: Request) -> Iterator[Record]:
    numbered = enumerate(files.lines(request, longest=files.MAX_WHOLE), 1)
    lines = ((number, line) for number, line in numbered if line.strip())
    top = list(islice(lines, 1))
    if not top or not (top[0][1].lstrip().startswith("{") and _is_whole(top[0][1])):
        top += islice(lines, 2)
        if _is_one_value([line for _, line in top]):
            yield from _of_text(_joined(chain(top, lines), request), request)
            return
    for number, line in chain(top, lines):
        yield Record("line", number, _parsed(line.lstrip("\ufeff")))


def _is_whole(line: str) -> bool:
    return not isinstance(_parsed(line), Exception)


def _is_one_value(top: list[str]) -> bool:
    """Whether a file that starts with these lines is no JSON Lines."""
    if not top or not top[0].lstrip().startswith(("[", "{")):
        return False
    if len(top) == 1 or top[0].rstrip().endswith(("[", "{")):
        return True
    return not all(line[0] in "[{" and _is_whole(line) for line in top[1:]) and not _is_whole(
        top[0]
    )


def _joined(lines: Iterator[tuple[int, str]], request: Request) -> str:
    parts, size, last = [], 0, 1
    for number, line in lines:
        parts += ["\n" * (number - last), line]
        size, last = size + len(line) + number - last, number
        if size > files.MAX_WHOLE:
            raise InputError(f"{request.name}: too large as one JSON value; save it as JSON Lines")
    return "".join(parts)


def _of_text(text: str, request: Request) -> Iterator[Record]:
    try:
        values = list(_values(text))
    except (ValueError, RecursionError) as error:
        if _is_too_deep(text):
            raise files.too_deep(request.name, "arrays and objects", MAX_DEPTH) from None
        rescued = [Record("row", n, value) for n, value in enumerate(_rescued(text), 1)]
        if not rescued:
            raise InputError(
                f"{request.name}: neither JSON nor an object on each line ({error})"
            ) from None
        request.warn(f"not valid JSON ({error}); each record that is whole is read")
        yield from rescued
        return
    if _is_too_deep(text):
        raise files.too_deep(request.name, "arrays and objects", MAX_DEPTH)
    if len(values) == 1 and not isinstance(values[0], list):
        yield Record("row", 0, values[0])
        return
    items = chain.from_iterable(value if isinstance(value, list) else [value] for value in values)
    yield from (Record("row", number, item) for number, item in enumerate(items, 1))


def _values(text: str) -> Iterator[Any]:
    """The values of a text, which `jq` and the like write one after another."""
    end = 0
    while (space := _SPACE.match(text, end)) and space.end() < len(text):
        value, end = _DECODER.raw_decode(text, space.end())
        yield value


def _parsed(text: str) -> Any:
    if _is_too_deep(text):
        return ValueError(f"nested past the limit of {MAX_DEPTH} levels")
    try:
        return _DECODER.decode(text)
    except (ValueError, RecursionError) as error:
        return ValueError(getattr(error, "msg", None) or str(error))  # which holds no traceback


def _tokens(text: str) -> Iterator[re.Match[str]]:
    """The places of a text's strings, brackets and commas."""
    return _TOKEN.finditer(text.replace("\\\\", "__").replace('\\"', "__"))


def _is_too_deep(text: str) -> bool:
    if text.count("[") + text.count("{") <= MAX_DEPTH:
        return False
    depth = 0
    for token in _tokens(text):
        depth += (token[0] in "[{") - (token[0] in "]}")
        if depth > MAX_DEPTH:
            return True
    return False


def _rescued(text: str) -> Iterator[Any]:
    """Each outermost object that is an item of an array, under the keys that lead to it."""
    stack: list[tuple[str, str]] = []  # each open bracket, and the token before it
    start = level = -1  # where the open record starts, and how many brackets are open around it
    last = ""

    def record(end: int) -> Any:
        value = _parsed(text[start:end])
        for _, key in [] if isinstance(value, Exception) else reversed(stack[1:level]):
            value = {str(_parsed(key)): value} if key.startswith('"') else value
        return value

    for token in _tokens(text):
        mark = text[token.start() : token.end()]
        if mark == "{" and last == "," and start >= 0 and len(stack) == level + 1:
            yield record(token.start())  # the record before this one was not closed
            stack.pop()
            start = -1
        if mark in "[{":
            if start < 0 and mark == "{" and stack and stack[-1][0] == "[":
                start, level = token.start(), len(stack)
            stack.append((mark, last))
        elif mark in "]}" and stack:
            stack.pop()
            if start >= 0 and len(stack) == level:
                yield record(token.end())
                start = -1
        last = mark
    if start >= 0:
        yield record(len(text))
