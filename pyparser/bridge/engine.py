"""SWI-Prolog, in this process. This is the only module that touches pyswip.

One thread owns the engine and serves every caller in turn, so queries never interleave, and a
caller that waits can still be interrupted. A request is one string and so is its reply.
"""

from __future__ import annotations

import atexit
import ctypes
import json
import locale
import os
import queue
import re
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from typing import Any

from pyparser.bridge.terms import atom
from pyparser.errors import GrammarError, SetupError
from pyparser.resources import PROLOG

HOW_TO_INSTALL = (
    "pyparser needs SWI-Prolog 9 or later, with swipl on PATH. Install it with "
    "`apt-get install swi-prolog-nox` or `brew install swi-prolog`, or from "
    "https://www.swi-prolog.org/download/stable"
)
UTF8_LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"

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


@contextmanager
def utf8_locale() -> Iterator[None]:
    """SWI-Prolog takes its locale from the environment, and file names need a UTF-8 one."""
    if sys.platform == "win32" or locale.nl_langinfo(locale.CODESET) == "UTF-8":
        yield
        return
    before = os.environ.get("LC_ALL")
    os.environ["LC_ALL"] = UTF8_LOCALE
    try:
        yield
    finally:
        if before is None:
            del os.environ["LC_ALL"]
        else:
            os.environ["LC_ALL"] = before


def _start_prolog() -> Any:
    """Import pyswip, which starts SWI-Prolog, and load the grammar. Returns `pyswip.core`."""
    exit_before, arguments = sys.exit, sys.argv
    sys.argv = []  # pyswip encodes them as it loads, and fails on any that is not UTF-8
    try:
        with utf8_locale():
            from pyswip import Prolog, core
    except Exception as error:  # pyswip raises bare Exceptions
        raise SetupError(HOW_TO_INSTALL) from error
    finally:
        sys.argv = arguments
    atexit.unregister(core.cleanupProlog)  # it can crash at exit, and nothing needs cleaning
    sys.exit = exit_before  # pyswip replaced it, for the sake of that clean-up
    if core.PL_VERSION < 90000:
        raise SetupError(HOW_TO_INSTALL)
    loaded = Prolog.query(
        "set_prolog_gc_thread(false), statistics(errors, Before), "
        f"catch(use_module({atom(str(PROLOG / 'pyparser.pl'))}, []), _, fail), "
        "statistics(errors, Before)"
    )
    if not list(loaded):
        raise GrammarError(f"the grammar in {PROLOG} does not load")
    return core


class _Engine:
    def __init__(self) -> None:
        self._core: Any = None
        self._failure: Exception | None = None
        self._reset()
        if hasattr(os, "register_at_fork"):
            # A child has no engine thread, so it makes its own. No query may be under way.
            os.register_at_fork(
                before=lambda: self._busy.acquire(),
                after_in_parent=lambda: self._busy.release(),
                after_in_child=self._reset,
            )

    def _reset(self) -> None:
        self._busy = threading.Lock()
        self._starting = threading.Lock()
        self._requests: queue.SimpleQueue[tuple[bytes, Future[bytes]]] | None = None

    def submit(self, request: bytes) -> Future[bytes]:
        with self._starting:
            if self._requests is None:
                self._requests = queue.SimpleQueue()
                threading.Thread(target=self._serve, name="pyparser-prolog", daemon=True).start()
        reply: Future[bytes] = Future()
        self._requests.put((request, reply))
        return reply

    def _serve(self) -> None:
        assert self._requests is not None
        while True:
            request, reply = self._requests.get()
            try:
                with self._busy:
                    answer = self._call(request)
                reply.set_result(answer)
            except Exception as error:
                reply.set_exception(error)

    def _call(self, request: bytes) -> bytes:
        if self._failure:
            raise self._failure
        if self._core is None:
            try:
                self._core = _start_prolog()
            except GrammarError as error:  # a second try would find the modules half loaded
                self._failure = error
                raise
        core = self._core
        if core.PL_thread_self() == -1:
            core.PL_thread_attach_engine(None)
        frame = core.PL_open_foreign_frame()
        try:
            terms = core.PL_new_term_refs(2)
            core.PL_put_chars(terms, core.PL_STRING | core.REP_UTF8, len(request), request)
            serve = core.PL_predicate("serve", 2, "pyparser_server")
            flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
            if not core.PL_call_predicate(None, flags, serve, terms):
                raise GrammarError("SWI-Prolog could not answer: it may have run out of memory")
            text = ctypes.c_char_p()
            with core.PL_STRINGS_MARK():
                core.PL_get_chars(terms + 1, ctypes.byref(text), core.CVT_STRING | core.REP_UTF8)
                return text.value or b""
        finally:
            core.PL_discard_foreign_frame(frame)


_engine = _Engine()


def ask(request: str) -> Any:
    """Send a request to `serve/2` of server.pl, and return its reply as lists."""
    reply = _engine.submit(request.encode()).result().decode()
    if "\\" in reply:
        reply = _ESCAPE.sub(_json_escape, reply)
    return json.loads(reply, strict=False)
