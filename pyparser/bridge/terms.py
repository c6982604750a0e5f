"""Prolog text for Python values. User text reaches Prolog through these functions alone."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

_UNSAFE = re.compile("[\\\\'\"\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_BARE = re.compile("[a-zぁ-ゖ一-鿿][a-z0-9_ぁ-ゖ一-鿿]*")
_OPERATORS = frozenset(
    {"as", "discontiguous", "div", "divmod", "dynamic", "initialization", "is", "meta_predicate"}
    | {"mod", "module_transparent", "multifile", "public", "rdiv", "rem", "table", "tdiv"}
    | {"thread_initialization", "thread_local", "tnot", "volatile", "xor"}
)


def _escape(text: str) -> str:
    return _UNSAFE.sub(_escape_one, text)


def _escape_one(match: re.Match[str]) -> str:
    code = ord(match[0])
    return "\ufffd" if 0xD800 <= code <= 0xDFFF else f"\\x{code:X}\\"  # Prolog has no surrogates


@lru_cache(maxsize=4096)
def atom(text: str) -> str:
    """An atom, quoted unless it is plainly safe."""
    return text if _BARE.fullmatch(text) and text not in _OPERATORS else f"'{_escape(text)}'"


def string(text: str) -> str:
    """A string. Unlike an atom, it takes no room once the sentence is gone."""
    return f'"{_escape(text)}"'


def atoms(texts: Iterable[str]) -> str:
    """A list of atoms."""
    return f"[{','.join(map(atom, texts))}]"
