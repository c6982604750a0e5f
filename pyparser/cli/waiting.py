"""Whether more input has come, so that a program at the other end of a pipe gets its answers."""

from __future__ import annotations

import os
import select
import stat
import sys
import time
from contextlib import suppress
from typing import Any

_POLL_SECONDS = 0.005


def is_ready(stream: Any, seconds: float) -> bool | None:
    """Whether a read will return at once, waiting up to `seconds`. None if that cannot be known."""
    try:
        if sys.platform != "win32":
            return bool(select.select([stream], [], [], seconds)[0])
        return _is_ready_on_windows(stream.fileno(), seconds)
    except (OSError, ValueError):
        return None


def _is_ready_on_windows(descriptor: int, seconds: float) -> bool:
    """There `select` takes only sockets."""
    if stat.S_ISREG(os.fstat(descriptor).st_mode):
        return True
    end = time.monotonic() + seconds
    while not _has_input(descriptor):
        if time.monotonic() >= end:
            return False
        time.sleep(_POLL_SECONDS)
    return True


def _has_input(descriptor: int) -> bool:
    if sys.platform == "win32":
        import _winapi
        import msvcrt

        if os.isatty(descriptor):
            return bool(msvcrt.kbhit())
        with suppress(BrokenPipeError):  # the end of the input
            return bool(_winapi.PeekNamedPipe(msvcrt.get_osfhandle(descriptor))[0])
    return True
