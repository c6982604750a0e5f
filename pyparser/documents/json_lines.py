"""JSON Lines, in which each line is an object. A file that is one array of objects is read too."""

from __future__ import annotations

import json
from collections.abc import Iterator
from itertools import chain
from typing import Any

from pyparser.documents import files
from pyparser.documents.columns import cell_passage, folded, no_column
from pyparser.documents.passages import Notice, Parts, Request
from pyparser.errors import InputError

_ABSENT = object()
_DEEPEST_NAME = 3


def read(request: Request) -> Parts:
    names: dict[str, None] = {}
    missing = dict.fromkeys([*request.columns, *filter(None, [request.id_column])])
    for unit, number, record in _records(request):
        where = f"{request.name}: {unit} {number}"
        if not isinstance(record, dict):
            cause = f"is not JSON ({record})" if isinstance(record, Exception) else "is no object"
            yield Notice(f"{where} {cause}")
            continue
        if not request.columns:
            raise no_column(request.name, None, _names(record))
        if missing:
            names = names or dict.fromkeys(_names(record))
            missing = {name: None for name in missing if _field(record, name) is _ABSENT}
        source: dict[str, str | int] = {unit: number}
        if request.id_column:
            key = _field(record, request.id_column)
            source["id"] = "" if key is None or key is _ABSENT else str(key)
        for name in request.columns:
            own = {**source, "column": name} if len(request.columns) > 1 else source
            value = _field(record, name)
            for text in value if isinstance(value, list) else [value]:
                if isinstance(text, (dict, list)):
                    yield Notice(f"{where}: {name} holds no text; name a field in it, as {name}.x")
                elif text is not None and text is not _ABSENT and text == text:  # NaN is not
                    yield from cell_passage(str(text), own)
    if names and missing:
        raise no_column(request.name, next(iter(missing)), names)


def _records(request: Request) -> Iterator[tuple[str, int, object]]:
    """Each record, or the error in its place, with the number of its line or its row."""
    lines = ((n, line) for n, line in enumerate(files.lines(request), 1) if line.strip())
    if (first := next(lines, None)) is None:
        return
    if not (first[1].lstrip().startswith("[") or first[1].strip() == "{"):
        yield from (("line", number, _parsed(line)) for number, line in chain([first], lines))
        return
    parts, size = [], 0
    for _, line in chain([first], lines):
        parts.append(line)
        if (size := size + len(line)) > files.MAX_WHOLE:
            raise InputError(f"{request.name}: too large as one JSON value; save it as JSON Lines")
    whole = _parsed("\n".join(parts))
    if isinstance(whole, Exception):
        raise InputError(f"{request.name}: neither JSON nor an object on each line ({whole})")
    for number, record in enumerate(whole if isinstance(whole, list) else [whole], 1):
        yield "row", number, record


def _parsed(text: str) -> object:
    try:
        return json.loads(text, strict=False)
    except (ValueError, RecursionError) as error:
        return error


def _field(record: Any, name: str) -> Any:
    """The value of a field, which `a.b` finds inside another."""
    if not isinstance(record, dict):
        return _ABSENT
    if name in record:
        return record[name]
    wanted = folded(name)
    for key, value in record.items():
        if folded(key) == wanted:
            return value
    outer, dot, inner = name.partition(".")
    return _field(_field(record, outer), inner) if dot else _ABSENT


def _names(record: dict[str, Any], depth: int = 1) -> Iterator[str]:
    for key, value in record.items():
        if isinstance(value, dict) and value and depth < _DEEPEST_NAME:
            yield from (f"{key}.{inner}" for inner in _names(value, depth + 1))
        else:
            yield key
