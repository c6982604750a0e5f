"""The modules that pickles of earlier releases name, under those names.

A pickle imports `pyparser` before any module in it, so these are in place when it asks.
"""

from __future__ import annotations

import sys
from functools import partial
from importlib import import_module
from types import ModuleType

_MOVED = {
    "pyparser.bridge.grammar": "pyparser.grammar_client.questions",
    "pyparser.corpus": "pyparser.entry_points.many_documents",
    "pyparser.grammar.questions": "pyparser.grammar_client.questions",
    "pyparser.partitions": "pyparser.entry_points.dask",
    "pyparser.lexicon": "pyparser.tables.lexicon",
    "pyparser.ranking.weights": "pyparser.model.weights",
}


def _look_up(module: str, name: str) -> object:
    if name.startswith("__"):  # tools that walk sys.modules must not load NumPy
        raise AttributeError(name)
    return getattr(import_module(module), name)


def alias_moved_modules() -> None:
    for old, new in _MOVED.items():
        alias = ModuleType(old)
        vars(alias)["__getattr__"] = partial(_look_up, new)
        sys.modules.setdefault(old, alias)
    for package in ("pyparser.grammar", "pyparser.ranking"):
        sys.modules.setdefault(package, ModuleType(package)).__path__ = []
