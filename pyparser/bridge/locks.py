"""Locks for the whole process that are safe under a fork and under gevent.

A lock that is made at import may be held, in a forked child, by a thread that the child does not
have. And it may be made before gevent patches `threading`, and so block every greenlet.
"""

from __future__ import annotations

import os
import threading

_locks: dict[str, threading.Lock] = {}

if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_locks.clear)


def process_lock(name: str) -> threading.Lock:
    """This process's lock of that name. Ask for it at each use: `with process_lock("tagger"):`."""
    return _locks.get(name) or _locks.setdefault(name, threading.Lock())
