"""Writing a file so that it is whole or unchanged, and is never one of the command's inputs.

The bytes go to a draft in the same folder, which then takes the file's name. A symbolic link stays,
and its target is replaced. Other hard links to the old file keep the old contents. A pipe, a device
or a name such as /dev/stdout cannot be replaced, and is written directly.
"""

from __future__ import annotations

import errno
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from pyparser.errors import InputError, UsageError

#: A file's name or descriptor. None, as for an option that was not given, is passed over.
Input = str | os.PathLike[str] | int | None
_DRAFT = ".pyparser-{}.draft"


def check_output(path: Path, inputs: Iterable[Input] = ()) -> None:
    """Raise an error now, before the work is done, if `path` cannot or must not be written."""
    with _naming(path):
        old = _status(path)
        if old and stat.S_ISDIR(old.st_mode):
            raise IsADirectoryError(errno.EISDIR, "it is a folder")
        if old and not stat.S_ISREG(old.st_mode):
            return
        for source in inputs:
            if _is_same(path, source):
                name = "standard input" if source == 0 else source
                raise UsageError(f"{path}: writing it would overwrite the input {name}")
        if _descriptor(path) is None:
            with _draft(_writable_target(path), 0o600):
                pass


@contextmanager
def replacing(path: Path, is_private: bool = False) -> Iterator[BinaryIO]:
    """A stream whose bytes become the file if the block ends without an exception.

    The file keeps its permissions and, where that is allowed, its owner. A private file is for this
    user alone, and replaces whatever has its name, even a link.

    Raises:
        InputError: for any `OSError`, with the file's name.
    """
    with _naming(path):
        old = None if is_private else _status(path)
        descriptor = _descriptor(path) if old else None
        if descriptor is not None or (old and not stat.S_ISREG(old.st_mode)):
            stream = path.open("wb") if descriptor is None else os.fdopen(os.dup(descriptor), "wb")
            with stream as file:
                yield file
            return
        target = path if is_private else _writable_target(path)
        with _draft(target, 0o600 if old or is_private else 0o666) as (draft, file):
            yield file
            file.flush()
            os.fsync(file.fileno())  # or a power cut could leave the new name on an empty file
            file.close()  # Windows does not rename an open file
            if old:
                _inherit(draft, old)
            draft.replace(target)


def write_file(path: Path, content: bytes | str, is_private: bool = False) -> None:
    """`replacing`, for content that is at hand. Text is written as UTF-8, with no CR added."""
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    with replacing(path, is_private) as file:
        file.write(data)


def remove_drafts(folder: Path) -> None:
    """Remove the drafts of killed processes. Nobody may be writing in the folder now."""
    for draft in folder.glob(_DRAFT.format("*")):
        draft.unlink(missing_ok=True)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: cannot write it: {error.strerror or error}") from error


def _status(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except FileNotFoundError:
        return None


def _is_same(path: Path, source: Input) -> bool:
    if source is None:
        return False
    try:
        return os.path.samestat(path.stat(), os.stat(source))  # noqa: PTH116
    except (OSError, ValueError):  # one of them is not there yet
        return not isinstance(source, int) and os.path.realpath(path) == os.path.realpath(source)


def _descriptor(path: Path) -> int | None:
    """The open descriptor that `path` stands for, as /dev/stdout does for 1."""
    if path.name.isdecimal() and os.path.realpath(path.parent) == os.path.realpath("/dev/fd"):
        return int(path.name)
    is_alias = path.is_symlink()
    return next((number for number in (1, 2) if is_alias and _is_same(path, number)), None)


def _writable_target(path: Path) -> Path:
    """A rename would replace a read-only file too, so the file's own permission is tried first."""
    with suppress(FileNotFoundError):
        os.close(os.open(path, os.O_WRONLY))
    return Path(os.path.realpath(path))


@contextmanager
def _draft(target: Path, mode: int) -> Iterator[tuple[Path, BinaryIO]]:
    draft = target.with_name(_DRAFT.format(os.urandom(6).hex()))
    file = open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode))  # noqa: SIM115
    try:
        yield draft, file
    finally:
        with suppress(OSError):  # closing writes again what could not be written
            file.close()
        draft.unlink(missing_ok=True)


def _inherit(draft: Path, old: os.stat_result) -> None:
    if sys.platform != "win32":
        for owner in (old.st_uid, -1):  # only root may give a file away
            with suppress(OSError):
                os.chown(draft, owner, old.st_gid)
                break
    with suppress(OSError):  # FAT and some network drives have no permissions
        draft.chmod(stat.S_IMODE(old.st_mode))
