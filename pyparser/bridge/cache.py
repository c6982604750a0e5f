"""Files that make the next start faster, in the user's cache folder.

Nothing depends on them: where one cannot be read or written, the work is done anew. They decide
what code runs, so each is written for its owner alone, and is passed over if it is damaged or if
someone else could have written it.
"""

from __future__ import annotations

import os
import stat
import sys
import zlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from pyparser.errors import InputError
from pyparser.writing import write_file

#: Of each kind of file, those that were used last are kept. Each installation has its own.
_KEPT = 24


def cache_folder() -> Path | None:
    """pyparser's folder among the user's caches, or None if the user has no home."""
    if own := os.environ.get("PYPARSER_CACHE"):
        return Path(own).absolute()
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    base = Path(os.environ.get(variable, ""))
    if base.is_absolute():
        return base / "pyparser"
    with suppress(RuntimeError, OSError):
        if (home := Path.home()).is_dir():
            return home / ".cache" / "pyparser"
    return None


def entry(key: Iterable[bytes], suffix: str) -> Path | None:
    """The place for what is made from `key`."""
    folder = cache_folder()
    if folder is None or (sys.platform == "win32" and not _is_in_profile(folder)):
        return None
    checksum = size = 0
    for part in key:
        checksum, size = zlib.crc32(part, checksum), size + len(part)
    return folder / "prolog" / f"{checksum:08x}-{size:x}{suffix}"


def _is_in_profile(folder: Path) -> bool:
    """`stat` shows no permissions on Windows, where only a user's profile is private by default."""
    profiles = filter(None, map(os.environ.get, ("LOCALAPPDATA", "USERPROFILE")))
    place = Path(os.path.realpath(folder))
    return any(place.is_relative_to(os.path.realpath(profile)) for profile in profiles)


def load(path: Path) -> bytes | None:
    """What `store` put there, if it is whole and nobody but this user and root can write it."""
    try:
        # The open file is what is checked, so it cannot be exchanged between the check and the use.
        with open(path, "rb", opener=_open_without_waiting) as file:
            if not _is_trusted(os.fstat(file.fileno())):
                return None
            sealed = file.read()
    except OSError:
        return None
    content = sealed[: -len(_seal(b""))]
    if content + _seal(content) != sealed:
        return None
    with suppress(OSError):
        os.utime(path)
    return content


def _open_without_waiting(name: str, flags: int) -> int:
    return os.open(name, flags | getattr(os, "O_NONBLOCK", 0))  # it might be a named pipe


def _is_trusted(status: os.stat_result) -> bool:
    if sys.platform != "win32":
        is_shared = status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)
        if is_shared or status.st_uid not in (0, os.geteuid()):
            return False
    return stat.S_ISREG(status.st_mode)


def _seal(content: bytes) -> bytes:
    return b"\n%08x\n" % zlib.crc32(content)


def can_store(path: Path) -> bool:
    """Make the folder of `path`, and say whether it can be written."""
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        return os.access(path.parent, os.W_OK)
    return False


def store(path: Path, content: bytes) -> None:
    """Keep `content`, with a checksum, and remove the files of its kind that are oldest in use."""
    with suppress(OSError, InputError):
        if can_store(path):
            write_file(path, content + _seal(content), is_private=True)
            others = sorted(path.parent.glob(f"*{path.suffix}"), key=lambda p: p.stat().st_mtime)
            for old in others[:-_KEPT]:
                old.unlink()
