"""The settings of the spaCy component, with copies of the files that they name.

A saved pipeline carries those copies, so it works on a machine that lacks the files.
"""

from __future__ import annotations

import json
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any

from pyparser.errors import InputError
from pyparser.parser import Parser
from pyparser.writing import write_file

_FILE_SETTINGS = ("lexicon", "rules", "weights", "costs")
_INDEX = "files.json"


@dataclass
class Settings:
    """`options` are the arguments of `Parser`. `copies` has the bytes of each file they name."""

    options: dict[str, Any] = field(default_factory=dict)
    copies: dict[str, bytes] = field(default_factory=dict)

    def file_names(self) -> list[str]:
        names: list[str] = []
        self._renamed(names.append)
        return names

    def _renamed(self, rename: Callable[[str], object]) -> dict[str, Any]:
        def visit(value: object) -> object:
            if isinstance(value, list):
                return [visit(item) for item in value]
            return rename(os.fspath(value)) if isinstance(value, str | os.PathLike) else value

        return {k: visit(v) if k in _FILE_SETTINGS else v for k, v in self.options.items()}

    def make_parser(self) -> Parser:
        """A copy is used if its file is missing or has changed. New files are copied now."""
        with TemporaryDirectory() as folder:

            def place(name: str) -> str | Path:
                with suppress(OSError):
                    content = Path(name).read_bytes()
                    if self.copies.setdefault(name, content) == content:
                        return name
                if name not in self.copies:
                    return name  # the parser will say what is wrong with it
                write_file(path := Path(folder, self._copy_names()[name]), self.copies[name])
                return path

            return Parser(**self._renamed(place))

    def _copy_names(self) -> dict[str, str]:
        """Two files may have one name in different folders. Either slash may part the folders."""
        return {name: f"{i}-{PureWindowsPath(name).name}" for i, name in enumerate(self.copies)}

    def save_copies(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        for name, copy in self._copy_names().items():
            write_file(folder / copy, self.copies[name])
        write_file(folder / _INDEX, json.dumps(self._copy_names(), ensure_ascii=False, indent=1))


def load_copies(folder: Path) -> dict[str, bytes]:
    """What `save_copies` wrote. A pipeline from an earlier release has no such folder."""
    if not folder.exists():
        return {}
    try:
        index = json.loads((folder / _INDEX).read_bytes())
        return {name: (folder / Path(copy).name).read_bytes() for name, copy in index.items()}
    except (OSError, ValueError, TypeError, AttributeError) as error:
        raise InputError(f"{folder}: the component's saved files are damaged ({error})") from error
