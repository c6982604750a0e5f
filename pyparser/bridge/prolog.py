"""Starting SWI-Prolog with the grammar, and calling it. Only this module touches pyswip.

Compiling the grammar takes several times as long as starting from a saved state, so the first start
leaves one in the cache. If the host program has started SWI-Prolog, the grammar is compiled into
that, and nothing is saved.
"""

from __future__ import annotations

import atexit
import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from typing import Any

from pyparser.bridge import cache
from pyparser.bridge.installation import (
    Installation,
    check_version,
    environment,
    setup_error,
    utf8_locale,
)
from pyparser.bridge.terms import atom
from pyparser.errors import GrammarError, SetupError
from pyparser.resources import LEXICON, PROLOG


def _options() -> list[str]:
    """No init file, terminal or signal of the user's."""
    # SWI-Prolog would take SIGUSR2 for its alerts. On Windows it has no such option, and an
    # unknown option ends the process.
    alerts = [] if sys.platform == "win32" else ["--sigalert=0"]
    return ["-q", "-f", "none", "--no-signals", *alerts, "--no-tty"]


class Prolog:
    """SWI-Prolog with the grammar loaded. Only `abandon` is for other threads than the engine's."""

    def __init__(self, installation: Installation) -> None:
        self._core = core = _load_binding(installation)
        check_version(core.PL_VERSION, core._path)
        self._flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
        self._thread = 0
        if core.PL_is_initialised(None, None):
            core.PL_thread_attach_engine(None)
            self._compile()
        else:
            self._start(installation)
        self._serve = core.PL_predicate("serve", 2, "pyparser_server")

    def _start(self, installation: Installation) -> None:
        home = self._core.SWI_HOME_DIR
        if home and not Path(home, "library").is_dir():  # SWI-Prolog would end the process
            raise setup_error(f"{installation.origin}, but {home} is not SWI-Prolog's home")
        place = self._place_for_state()
        # SWI-Prolog starts from the very bytes that were checked, and goes on reading them.
        self._state = state = cache.load(place) if place else None
        if state:
            self._core._lib.PL_set_resource_db_mem(state, ctypes.c_size_t(len(state)))
        words = ["pyparser", *_options(), *([f"--home={home}"] if home else [])]
        # SWI-Prolog keeps these pointers, and so this object keeps the array.
        self._arguments = (ctypes.c_char_p * (len(words) + 1))(*map(os.fsencode, words))
        with utf8_locale():
            if not self._core._lib.PL_initialise(len(words), self._arguments):
                raise setup_error(f"{installation.origin}, but it does not start")
        try:
            # A warning is to be seen at each start, and a file may have been edited meanwhile.
            if not state and self._compile() and place and place == self._place_for_state():
                self._save(place)
        finally:
            # The rest of pyswip, for a host that imports it later.
            vars(import_module("pyswip"))["core"] = self._core

    def _place_for_state(self) -> Path | None:
        library = Path(self._core._path)
        try:
            built = library.stat().st_mtime_ns if library.is_absolute() else 0
            system = self._core.PL_VERSION, library, built, self._core.SWI_HOME_DIR, _options()
            return cache.entry([ascii(system).encode(), *_sources()], ".state")
        except OSError:
            return None

    def _compile(self) -> bool:
        """Load the grammar from its source, and say whether that gave no warning."""
        host = atom((PROLOG / "interface" / "host.pl").as_posix())
        goal = f"use_module({host}, []), pyparser_host:(prepare_thread, load_grammar)"
        if not self._run(f"catch(({goal}), _E, (print_message(error, _E), fail))"):
            raise GrammarError(f"the grammar in {PROLOG} does not load")
        return self._run("statistics(warnings, 0)")

    def _save(self, place: Path) -> None:
        """SWI-Prolog gives a state the umask's permissions, so it writes in a private folder."""
        from tempfile import TemporaryDirectory

        if not cache.can_store(place):
            return
        with suppress(OSError), TemporaryDirectory(".draft", dir=place.parent) as folder:
            draft = Path(folder, "grammar.state")
            goal = f"pyparser_host:save_grammar({atom(draft.as_posix())})"
            if self._run(goal) and _is_whole(draft):
                cache.store(place, draft.read_bytes())

    def adopt_thread(self) -> None:
        """Make the calling thread the engine's."""
        if self._core.PL_thread_self() == -1:
            self._core.PL_thread_attach_engine(None)
        self._thread = self._core.PL_thread_self()
        self._run("pyparser_host:prepare_thread")

    def serve(self, request: bytes) -> bytes:
        core = self._core
        frame = core.PL_open_foreign_frame()
        try:
            terms = core.PL_new_term_refs(2)
            core.PL_put_chars(terms, core.PL_STRING | core.REP_UTF8, len(request), request)
            if not core.PL_call_predicate(None, self._flags, self._serve, terms):
                raise GrammarError("SWI-Prolog could not answer: it may have run out of memory")
            text = ctypes.c_char_p()
            with core.PL_STRINGS_MARK():
                core.PL_get_chars(terms + 1, ctypes.byref(text), core.CVT_STRING | core.REP_UTF8)
                return text.value or b""
        finally:
            core.PL_discard_foreign_frame(frame)

    def abandon(self) -> None:
        """Make the engine give up its query or, if it has none, the next."""
        is_stranger = self._core.PL_thread_self() == -1
        if is_stranger:
            self._core.PL_thread_attach_engine(None)
        try:
            self._run(f"pyparser_host:abandon({self._thread})")
        finally:
            if is_stranger:
                self._core._lib.PL_thread_destroy_engine()

    def recover(self) -> None:
        """Spend an `abandon` that came too late for its query."""
        self._run("forall(true, true)")

    def _run(self, goal: str) -> bool:
        core, text = self._core, goal.encode()
        frame = core.PL_open_foreign_frame()
        try:
            term = core.PL_new_term_ref()
            read = core._lib.PL_put_term_from_chars
            call = core.PL_predicate("call", 1, "system")
            return bool(
                read(core.term_t(term), core.REP_UTF8, ctypes.c_size_t(len(text)), text)
                and core.PL_call_predicate(None, self._flags, call, term)
            )
        finally:
            core.PL_discard_foreign_frame(frame)


def _load_binding(installation: Installation) -> Any:
    """`pyswip.core` alone: the whole package would start SWI-Prolog, with the user's init.pl."""
    core: Any = sys.modules.get("pyswip.core")
    if core is None:
        package = find_spec("pyswip")
        spec = package and PathFinder.find_spec("pyswip.core", package.submodule_search_locations)
        if not (spec and spec.loader):
            raise SetupError("pyswip is missing: install it with `pip install pyswip`")
        core, exit_before, arguments = module_from_spec(spec), sys.exit, sys.argv
        sys.argv = []  # pyswip encodes them as it loads, and fails on any that is not UTF-8
        found = {"LIBSWIPL_PATH": installation.library, "SWI_HOME_DIR": installation.home}
        try:
            with environment(**(found if installation.library else {})):
                spec.loader.exec_module(core)
        except Exception as error:  # pyswip raises bare Exceptions
            raise setup_error(f"{installation.origin}, and pyswip says: {error}") from error
        finally:
            sys.argv = arguments
            sys.exit = exit_before  # pyswip replaces it, for the sake of its clean-up
        sys.modules["pyswip.core"] = core
    atexit.unregister(core.cleanupProlog)  # it can crash at exit, and nothing needs cleaning
    return core


def _sources() -> Iterator[bytes]:
    """All that a saved state is made from. The lexicon's tables are compiled into the grammar."""
    for path in sorted([*PROLOG.rglob("*.pl"), *LEXICON.rglob("*.tsv")], key=str):
        yield os.fsencode(path)
        yield path.read_bytes()


def _is_whole(state: Path) -> bool:
    """A state cut short by a full disk would end the process. It is a ZIP, so it has checksums."""
    import zipfile

    try:
        with zipfile.ZipFile(state) as archive:
            return "$prolog/state.qlf" in archive.namelist() and archive.testzip() is None
    except Exception:  # damage shows as any of half a dozen errors
        return False
