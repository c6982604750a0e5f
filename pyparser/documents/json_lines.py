"""JSON Lines and JSON: the fields that are asked for, wherever in the file its records are.

A field's name is a path. `data.text` is `text` in the object `data`, or in each object of the list
`data`, and `*` stands for every key.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

from pyparser.documents.columns import cell_passage, folded, no_column, read_rows
from pyparser.documents.json_records import Record, records
from pyparser.documents.passages import Notice, Parts, Request
from pyparser.documents.rows import Row

_DEEPEST_NAME = 5
_MOST_SAMPLED = 20  # items of a list whose keys an error names

#: Where a value stands in its record: its place in each list on the way to it.
_Trail = tuple[int, ...]


def read(request: Request) -> Parts:
    found = records(request)
    if (first := next(found, None)) is None:
        return
    found = chain([first], found)
    if _is_row(first.value) and (first.unit == "row" or isinstance(first.value, list)):
        yield from read_rows(_rows(found, request), request, request.name, {})
        return
    names: dict[str, None] = {}
    missing = dict.fromkeys([*request.columns, *filter(None, [request.id_column])])
    for record in found:
        where = f"{request.name}: {record.unit} {record.number or 1}"
        if not isinstance(record.value, (dict, list)):
            yield Notice(f"{where} {_fault(record.value)}")
            continue
        if not request.columns:
            raise no_column(request.name, None, dict.fromkeys(_names(record.value)))
        if missing:
            names = names or dict.fromkeys(_names(record.value))
            missing = {name: None for name in missing if not any(_values(record.value, name))}
        yield from _texts(record, request, where)
    if names and missing:
        raise no_column(request.name, next(iter(missing)), names)


def _fault(value: object) -> str:
    return f"is not JSON ({value})" if isinstance(value, Exception) else "is no object"


def _is_row(value: object) -> bool:
    """Whether a record has no keys, but is a text or a list of cells."""
    cells = value if isinstance(value, list) else [value]
    is_flat = not any(isinstance(cell, (dict, list)) for cell in cells)
    return is_flat and any(isinstance(cell, str) for cell in cells)


def _rows(found: Iterator[Record], request: Request) -> Iterator[Row | Notice]:
    for unit, number, value in found:
        cells = value if isinstance(value, list) else [value]
        if any(isinstance(cell, (dict, list, Exception)) for cell in cells):
            fault = _fault(value) if isinstance(value, Exception) else "is no list of texts"
            yield Notice(f"{request.name}: {unit} {number} {fault}")
        else:
            yield Row.of(number, ["" if cell is None else str(cell) for cell in cells])


def _texts(record: Record, request: Request, where: str) -> Parts:
    ids = dict(_values(record.value, request.id_column)) if request.id_column else {}
    values = [(*found, name) for name in request.columns for found in _values(record.value, name)]
    for trail, value, name in sorted(values, key=lambda found: found[0]):
        source: dict[str, str | int] = {record.unit: record.number}
        if trail and (record.unit == "line" or record.number == 0):
            source["row"] = trail[0] + 1
        elif record.number == 0:
            source["row"] = 1
        if request.id_column:
            keys = (ids[trail[:end]] for end in range(len(trail), -1, -1) if trail[:end] in ids)
            source["id"] = "" if (key := next(keys, None)) is None else str(key)
        if len(request.columns) > 1:
            source["column"] = name
        for text in _leaves(value):
            if isinstance(text, dict):
                yield Notice(f"{where}: {name} holds no text; name a field in it, as {name}.x")
            elif text is not None and text == text:  # NaN is not
                yield from cell_passage(str(text), source)


def _items(value: Any) -> list[Any] | None:
    """The items of a list, or of an object whose keys are numbers, as pandas writes a column."""
    if isinstance(value, dict) and value and all(map(str.isdecimal, value)):
        return list(value.values())
    return value if isinstance(value, list) else None


def _leaves(value: Any) -> Iterator[Any]:
    stack = [value]
    while stack:
        if (items := _items(value := stack.pop())) is None:
            yield value
        else:
            stack += reversed(items)


def _values(value: Any, name: str, trail: _Trail = ()) -> Iterator[tuple[_Trail, Any]]:
    """Each value that the path `name` leads to."""
    if not name:
        if isinstance(value, dict) and (items := _items(value)) is not None:
            yield from (((*trail, place), item) for place, item in enumerate(items))
        else:
            yield trail, value
        return
    if isinstance(value, dict):
        ends = [len(name), *(place for place, char in enumerate(name) if char == ".")]
        for end in ends:  # a key may have dots in it
            if (key := _key(value, name[:end])) is not None:
                yield from _values(value[key], name[end + 1 :], trail)
                return
    items = _items(value)
    if name.partition(".")[0] == "*":
        items, name = list(value.values()) if isinstance(value, dict) else items, name[2:]
    for place, item in enumerate(items or ()):
        yield from _values(item, name, (*trail, place))


def _key(record: dict[str, Any], name: str) -> str | None:
    if name in record:
        return name
    wanted = folded(name)
    return next((key for key in record if folded(key) == wanted), None)


def _names(value: Any, path: str = "", depth: int = 1) -> Iterator[str]:
    """The paths of a record's fields."""
    if depth > _DEEPEST_NAME or not value or not isinstance(value, (dict, list)):
        yield path
    elif (items := _items(value)) is not None:
        for item in islice(items, _MOST_SAMPLED):
            yield from _names(item, path, depth + 1)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield from _names(inner, f"{path}.{key}" if path else key, depth + 1)
