"""JSON records as the dataclasses of `results`, by the names and the types of their fields."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import MISSING, fields, is_dataclass
from functools import cache, partial
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from pyparser.vocabulary import Json

_Result = TypeVar("_Result")
#: From a JSON value to a field's value. None leaves it as it is.
_Reader = Callable[[Any], Any] | None


def from_record(cls: type[_Result], record: Json) -> _Result:
    """A key that `cls` lacks is passed over, and a field that `record` lacks has its default."""
    values = []
    for key, read, default in _fields(cls):  # type: ignore[arg-type]
        value = record[key] if default is MISSING else record.get(key, default)
        values.append(value if read is None or value is None else read(value))
    return cls(*values)


@cache
def _fields(cls: Any) -> list[tuple[str, _Reader, Any]]:
    types = get_type_hints(cls)
    return [(f.metadata.get("key", f.name), _reader(types[f.name]), f.default) for f in fields(cls)]


def _reader(annotation: Any) -> _Reader:
    arguments = [argument for argument in get_args(annotation) if argument is not NoneType]
    if get_origin(annotation) is UnionType:
        return _reader(arguments[0]) if len(arguments) == 1 else partial(_one_of, arguments)
    if get_origin(annotation) is tuple:
        if arguments[-1] is not Ellipsis:
            return _pair
        read = _reader(arguments[0])
        return tuple if read is None else lambda items: tuple(map(read, items))
    is_result = isinstance(annotation, type) and is_dataclass(annotation)
    return partial(from_record, annotation) if is_result else None


def _pair(value: Json | list[Any]) -> tuple[Any, ...]:
    """The record spells out a role and its variable as an object."""
    return (value["role"], value["variable"]) if isinstance(value, dict) else tuple(value)


def _one_of(classes: list[Any], record: Json) -> Any:
    """The first class whose first field the record has, or else the last."""
    return from_record(
        next((c for c in classes if _fields(c)[0][0] in record), classes[-1]), record
    )
