"""The named costs of lexicon/costs.tsv, and the values that a user gives them."""

from __future__ import annotations

import operator
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from pyparser.errors import InputError, UsageError
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table
from pyparser.tables.user_files import read_user_file, suggestion

#: Values by name, or a file of them.
CostSource = Mapping[str, int] | str | os.PathLike[str]


class Unit(NamedTuple):
    """A value lies from `least` to `most`, and stands for itself divided by `scale`."""

    least: int
    most: int
    scale: int


UNITS = {
    "cost": Unit(-1_000_000, 1_000_000, 1000),
    "score": Unit(-1_000_000, 1_000_000, 1000),
    "weight": Unit(0, 100_000, 1000),
    "probability": Unit(1, 999, 1000),
    "percent": Unit(0, 100, 100),
    "count": Unit(1, 1_000_000, 1),
    "coefficient": Unit(-100_000, 100_000, 1000),
}
#: Rows that start with this say how sure a claim must be, which is a choice and not a fact to fit.
THRESHOLD = "least_confidence_"
_SEPARATOR = re.compile(r"\s*[,=:\s]\s*")


class CostRow(NamedTuple):
    value: int
    unit: str
    says: str
    example: str


@cache
def cost_table() -> dict[str, CostRow]:
    """The shipped rows by name.

    Raises:
        InputError: if someone has edited the table and made a mistake.
    """
    path, rows = LEXICON / "costs.tsv", {}
    for number, cells in read_table(path):
        try:
            if len(cells) != 5 or not all(cells):
                raise ValueError("a row has a name, a value, a unit, a description and an example")
            name, value, unit, says, example = cells
            if unit not in UNITS:
                raise ValueError(f"{unit!r} is no unit: use {', '.join(UNITS)}")
            if name in rows:
                raise ValueError(f"{name} is there twice")
            rows[name] = CostRow(_in_range(name, _number(value), unit), unit, says, example)
        except ValueError as error:
            raise InputError(f"{path}: line {number}: {error}") from None
    return rows


class Costs:
    """The values in force for one front end, as plain numbers: a probability of 250 is 0.25.

    A name of `overrides` that the table lacks is passed over. Weights have those of constraints.
    """

    def __init__(self, overrides: Mapping[str, int] | None = None) -> None:
        self._values = {
            name: (overrides or {}).get(name, row.value) / UNITS[row.unit].scale
            for name, row in cost_table().items()
        }

    def __getitem__(self, name: str) -> float:
        return self._values[name]


table_costs = cache(Costs)


def read_costs(given: CostSource | Iterable[CostSource] | None) -> dict[str, int]:
    """A user's values, checked. Where several sources name a cost, the last one counts.

    Raises:
        UsageError: for a mistake in a mapping.
        InputError: for a mistake in a file.
    """
    if given is None:
        return {}
    if isinstance(given, Mapping):
        try:
            return {name: checked_cost(name, value) for name, value in given.items()}
        except ValueError as error:
            raise UsageError(str(error)) from None
    if isinstance(given, str | os.PathLike):
        return _read_file(Path(given))
    if not isinstance(given, Iterable) or isinstance(given, bytes):
        raise UsageError(f"costs must be a mapping or a file, not {type(given).__name__}")
    return {name: value for source in given for name, value in read_costs(source).items()}


def checked_cost(name: object, value: object) -> int:
    """The value as an integer. Raises ValueError, with a message for the user, if it cannot be."""
    table = cost_table()
    if not isinstance(name, str) or name not in table:
        if any(name == cells[0] for _, cells in read_table(LEXICON / "constraints.tsv")):
            raise ValueError(f"{name} is a constraint: give it a strength instead")
        hint = suggestion(str(name), table) or ": lexicon/costs.tsv has the names"
        raise ValueError(f"{name!r} is no cost{hint}")
    return _in_range(name, value, table[name].unit)


def read_setting(text: str) -> tuple[str, int]:
    """`name=value`, or the first two cells of a row. Raises ValueError as `checked_cost` does."""
    name, value, *rest = [*_cells(text), ""]
    if rest and rest[0].isdecimal():  # 1,500 must not be taken for 1
        value = f"{value},{rest[0]}"
    return name, checked_cost(name, _number(value))


def _cells(line: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", line).replace("−", "-").partition("#")[0]
    return [cell.strip("\"'") for cell in _SEPARATOR.split(plain.strip())]


def _number(cell: str) -> int | str:
    return int(cell) if re.fullmatch(r"[-+]?[0-9]{1,18}", cell) else cell


def _in_range(name: str, value: Any, unit: str) -> int:
    least, most, scale = UNITS[unit]
    if hasattr(value, "__index__") and not isinstance(value, bool) and least <= value <= most:
        return operator.index(value)
    measure = ", in thousandths" if scale == 1000 else ""
    raise ValueError(f"{name} takes a whole number from {least} to {most}{measure}, not {value!r}")


def _read_file(path: Path) -> dict[str, int]:
    costs = {}
    for number, line in _settings(read_user_file(path)):
        try:
            name, value = read_setting(line)
            if name in costs:
                raise ValueError(f"{name} is there twice")
        except ValueError as error:
            raise InputError(f"{path}: line {number}: {error}") from None
        costs[name] = value
    return costs


def _settings(text: str) -> Iterator[tuple[int, str]]:
    """The numbered lines that are neither blank, comments nor the table's header."""
    for number, line in enumerate(text.splitlines(), 1):
        cells = _cells(line.lower())
        if any(cells) and cells[:2] != ["name", "value"]:
            yield number, line
