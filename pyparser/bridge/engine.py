"""The thread that owns SWI-Prolog, and the requests that wait for it.

One thread serves every caller in turn, so queries never interleave, a host's threads leave no
Prolog engines behind, and a caller that waits can be interrupted. Its query is then abandoned. A
request is one string and so is its reply.
"""

from __future__ import annotations

import json
import os
import re
import sys
import time
from importlib import import_module
from typing import TYPE_CHECKING, Any

from pyparser.errors import GrammarError

if TYPE_CHECKING:
    from pyparser.bridge.installation import Installation
    from pyparser.bridge.prolog import Prolog

#: How long a caller blocks before signals, and under gevent the other greenlets, have a turn.
_TURN_SECONDS = 0.02

# Prolog's quoted strings differ from JSON's only in their escapes.
_ESCAPE = re.compile(r"\\(?:x([0-9A-Fa-f]+)\\|([0-7]+)\\|(.))")
_LETTERS = {
    "a": "\a",
    "b": "\b",
    "e": "\x1b",
    "f": "\f",
    "n": "\n",
    "r": "\r",
    "t": "\t",
    "v": "\v",
}


def _json_escape(match: re.Match[str]) -> str:
    hexadecimal, octal, letter = match.groups()
    if letter:
        return json.dumps(_LETTERS.get(letter, letter))[1:-1]
    return json.dumps(chr(int(hexadecimal, 16) if hexadecimal else int(octal, 8)))[1:-1]


def _native(module: str, name: str) -> Any:
    """Python's own, even if gevent has patched it: a greenlet cannot run beside its caller."""
    if monkey := sys.modules.get("gevent.monkey"):
        return monkey.get_original(module, name)
    return getattr(import_module(module), name)


class _Job:
    __slots__ = ("done", "is_abandoned", "outcome", "request")

    outcome: bytes | Exception

    def __init__(self, request: bytes, done: Any) -> None:
        self.request = request
        #: A lock that is held until there is an outcome.
        self.done = done
        self.is_abandoned = False
        done.acquire()


class _Engine:
    def __init__(self) -> None:
        self._installation: Installation | None = None
        self._prolog: Prolog | None = None
        self._failure: GrammarError | None = None
        self._new_lock = _native("_thread", "allocate_lock")
        self._reset()
        if hasattr(os, "register_at_fork"):
            # A child has no engine thread, so it makes its own. No query may be under way.
            os.register_at_fork(
                before=lambda: self._busy.acquire(),
                after_in_parent=lambda: self._busy.release(),
                after_in_child=self._reset,
            )

    def _reset(self) -> None:
        #: Held by the engine's thread while it is in Prolog.
        self._busy = self._new_lock()
        #: Guards `_running` and `_has_thread`.
        self._guard = self._new_lock()
        self._jobs = _native("_queue", "SimpleQueue")()
        self._running: _Job | None = None
        self._has_thread = self._is_adopted = False

    def call(self, request: bytes) -> bytes:
        if not self._is_adopted:
            self._prepare()
        job = _Job(request, self._new_lock())
        try:
            self._jobs.put(job)
            while not job.done.acquire(True, _TURN_SECONDS):
                time.sleep(1e-6)
        except BaseException:  # Ctrl-C, or whatever a signal handler or a host's timeout raises
            self._abandon(job)
            raise
        if isinstance(job.outcome, Exception):
            raise job.outcome
        return job.outcome

    def _prepare(self) -> None:
        """The caller's part of the start: under gevent, only it can run a subprocess."""
        from pyparser.bridge.installation import Installation, find_installation

        import_module("pyparser.bridge.prolog")
        if self._prolog is None:
            if "pyswip.core" in sys.modules:
                self._installation = Installation("", "", "pyswip has found SWI-Prolog")
            else:
                self._installation = find_installation()
        with self._guard:
            if not self._has_thread:
                _native("_thread", "start_new_thread")(self._serve, ())
                self._has_thread = True

    def _abandon(self, job: _Job) -> None:
        with self._guard:
            job.is_abandoned = True
            if self._running is job and self._prolog:
                self._prolog.abandon()

    def _serve(self) -> None:
        while True:
            job = self._jobs.get()
            with self._busy:
                try:
                    job.outcome = self._answer(job)
                except Exception as error:
                    job.outcome = error
            job.done.release()
            del job  # a batch and its reply are large

    def _answer(self, job: _Job) -> bytes:
        prolog = self._started()
        with self._guard:
            if job.is_abandoned:
                return b""
            self._running = job
        try:
            return prolog.serve(job.request)
        finally:
            with self._guard:
                self._running = None
            if job.is_abandoned:
                prolog.recover()

    def _started(self) -> Prolog:
        if self._failure:
            raise self._failure
        if self._prolog is None:
            from pyparser.bridge.prolog import Prolog

            assert self._installation
            try:
                self._prolog = Prolog(self._installation)
            except GrammarError as error:  # a second try would find the modules half loaded
                self._failure = error
                raise
        if not self._is_adopted:
            self._prolog.adopt_thread()
            self._is_adopted = True
        return self._prolog


_engine = _Engine()


def ask(request: str) -> Any:
    """Send a request to `serve/2` of server.pl, and return its reply as lists."""
    reply = _engine.call(request.encode()).decode()
    if "\\" in reply:
        reply = _ESCAPE.sub(_json_escape, reply)
    return json.loads(reply, strict=False)
