"""Files that gzip, bzip2 or xz compressed. They are told by their first bytes, and streamed."""

from __future__ import annotations

import re
from importlib import import_module
from typing import Any, BinaryIO

from pyparser.errors import InputError

_SIGNATURES = {
    "gzip": re.compile(rb"\x1f\x8b\x08"),
    "bz2": re.compile(rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)"),
    "lzma": re.compile(rb"\xfd7zXZ\x00"),
}
_SUFFIX = re.compile(r"\.(?:gz|bz2|xz)$", re.IGNORECASE)


def inner_name(name: str) -> str:
    """The name of the file that is compressed in this one: a.csv for a.csv.gz."""
    return _SUFFIX.sub("", name)


def module_for(head: bytes) -> str | None:
    """The module that decompresses a file that starts with `head`, if it is compressed."""
    return next((module for module, start in _SIGNATURES.items() if start.match(head)), None)


class Decompressed:
    """What a compressed stream holds. A read takes no more memory than it asks for."""

    def __init__(self, module: str, stream: BinaryIO, name: str) -> None:
        self._name = name
        try:
            self._file: Any = import_module(module).open(stream)
        except ImportError as error:
            raise InputError(f"{name}: this Python has no {module}; unpack it first") from error

    def read(self, size: int) -> bytes:
        try:
            data: bytes = self._file.read1(size)
        except Exception as error:  # each module has errors of its own
            if type(error).__module__.startswith("pyparser."):  # from the stream under it
                raise
            cause = str(error) or type(error).__name__
            raise InputError(
                f"{self._name}: the compressed data is damaged or cut short ({cause})"
            ) from error
        return data
