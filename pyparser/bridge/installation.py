"""Finding SWI-Prolog, and saying what was found when it will not do."""

from __future__ import annotations

import locale
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from pathlib import Path
from typing import NamedTuple

from pyparser.bridge import cache
from pyparser.errors import SetupError

_HOW_TO_INSTALL = (
    "pyparser needs SWI-Prolog 9 or later, with swipl on PATH. Install it with "
    "`apt-get install swi-prolog-nox` or `brew install swi-prolog`, or from "
    "https://www.swi-prolog.org/download/stable"
)
_OLDEST = 90000
_UTF8_LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"


class Installation(NamedTuple):
    """The shared library and the home folder. Where they are empty, pyswip searches for them."""

    library: str
    home: str
    #: How they were found, for messages.
    origin: str


def setup_error(finding: str) -> SetupError:
    return SetupError(f"{finding}. {_HOW_TO_INSTALL}")


def no_swipl() -> str:
    return f"no swipl was found on PATH ({os.environ.get('PATH', '')})"


def check_version(version: int, where: str) -> None:
    if version < _OLDEST:
        dotted = f"{version // 10000}.{version // 100 % 100}.{version % 100}"
        raise setup_error(f"found SWI-Prolog {dotted} at {where}, which is too old")


def find_installation() -> Installation:
    """The one that pyswip's variables name, or else that of the `swipl` on PATH."""
    library, home = os.environ.get("LIBSWIPL_PATH"), os.environ.get("SWI_HOME_DIR")
    if library and home:
        return Installation(library, home, f"LIBSWIPL_PATH is {library} and SWI_HOME_DIR is {home}")
    if (swipl := shutil.which("swipl")) is None:
        return Installation("", "", no_swipl())
    variables = _runtime_variables(swipl)
    if (version := variables.get("PLVERSION", "")).isdecimal():
        check_version(int(version), swipl)
    library = variables.get("PLLIBSWIPL", "")
    if not Path(library).is_file():
        return Installation("", "", f"found {swipl}, but it names no shared library that exists")
    return Installation(library, variables.get("PLBASE", ""), f"found {swipl}, with {library}")


def _runtime_variables(swipl: str) -> dict[str, str]:
    """What `swipl` says of itself. Asking starts a process, so the answer is kept."""
    place = _place_for_answer(Path(swipl))
    if place and cache.is_usable(place):
        with suppress(OSError):
            kept = _variables(place.read_bytes())
            if "PLBASE" in kept and Path(kept.get("PLLIBSWIPL", "")).is_file():
                return kept
    import subprocess

    try:
        done = subprocess.run(
            [swipl, "--dump-runtime-variables"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            env=os.environ | {"LC_ALL": _UTF8_LOCALE},  # or it fails in a folder named in Japanese
            timeout=60,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise setup_error(f"found {swipl}, but it does not run: {error}") from error
    if done.returncode:
        said = " ".join(os.fsdecode(done.stderr).split()) or f"status {done.returncode}"
        raise setup_error(f"found {swipl}, but it fails: {said}")
    if place:
        cache.store(place, lambda draft: draft.write_bytes(done.stdout))
    return _variables(done.stdout)


def _place_for_answer(swipl: Path) -> Path | None:
    with suppress(OSError), swipl.open("rb") as program:
        if program.read(2) != b"#!":  # a version manager's script may choose another next time
            status = swipl.stat()
            homes = [os.environ.get(name) for name in ("SWI_HOME_DIR", "SWIPL")]
            key = swipl.resolve(), status.st_mtime_ns, status.st_size, homes
            return cache.entry([ascii(key).encode()], ".variables")
    return None


def _variables(output: bytes) -> dict[str, str]:
    lines = (line.partition("=") for line in os.fsdecode(output).splitlines())
    return {name: value.strip('";') for name, _, value in lines}


def utf8_locale() -> AbstractContextManager[None]:
    """SWI-Prolog takes its locale from the environment, and file names need a UTF-8 one."""
    if sys.platform == "win32" or locale.nl_langinfo(locale.CODESET) == "UTF-8":
        return nullcontext()
    return environment(LC_ALL=_UTF8_LOCALE)


@contextmanager
def environment(**variables: str) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in variables}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value
