"""Files that make the next start faster, in the user's cache folder.

Nothing depends on them: where one cannot be read or written, the work is done anew.
"""

from __future__ import annotations

import os
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

#: Of each kind of file, those that were used last are kept. Each installation has its own.
_KEPT = 24


def cache_folder() -> Path | None:
    """pyparser's folder among the user's caches, or None if the user has no home."""
    if own := os.environ.get("PYPARSER_CACHE"):
        return Path(own).absolute()
    base = Path(os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME", ""))
    if base.is_absolute():
        return base / "pyparser"
    with suppress(RuntimeError, OSError):
        if (home := Path.home()).is_dir():
            return home / ".cache" / "pyparser"
    return None


def entry(key: Iterable[bytes], suffix: str) -> Path | None:
    """The place for what is made from `key`."""
    if (folder := cache_folder()) is None:
        return None
    checksum = size = 0
    for part in key:
        checksum, size = zlib.crc32(part, checksum), size + len(part)
    return folder / "prolog" / f"{checksum:08x}-{size:x}{suffix}"


def is_usable(path: Path) -> bool:
    """Whether the file is there and is the user's own, or root's: it decides what code runs."""
    try:
        owner = path.stat().st_uid
    except OSError:
        return False
    with suppress(OSError):
        os.utime(path)
    return os.name == "nt" or owner in (0, os.geteuid())


def store(path: Path, write: Callable[[Path], object]) -> None:
    """Have `write` make the file under another name, so that nobody sees half of it."""
    draft = path.with_name(f"{os.urandom(8).hex()}.draft{path.suffix}")
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        draft.touch(mode=0o600, exist_ok=False)
        try:
            write(draft)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        others = sorted(path.parent.glob(f"*{path.suffix}"), key=lambda p: p.stat().st_mtime)
        for old in others[:-_KEPT]:
            old.unlink()
