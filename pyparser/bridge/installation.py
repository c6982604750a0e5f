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

_DOWNLOAD = "https://www.swi-prolog.org/download/stable"
_REGISTRY_KEY = r"Software\SWI\Prolog"
_OLDEST = 90000
_UTF8_LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"


class Installation(NamedTuple):
    """The shared library and the home folder. Where they are empty, pyswip searches for them."""

    library: str
    home: str
    #: How they were found, for messages.
    origin: str


def setup_error(finding: str) -> SetupError:
    how = (
        "Run its 64-bit installer, from"
        if sys.platform == "win32"
        else "Install it with `apt-get install swi-prolog-nox`, `brew install swi-prolog` or "
        "`conda install -c conda-forge swi-prolog`, or from"
    )
    need = "pyparser needs SWI-Prolog 9 or later, with swipl on PATH"
    return SetupError(f"{finding}. {need}. {how} {_DOWNLOAD}")


def _no_swipl() -> str:
    also = " or in the registry" if sys.platform == "win32" else ""
    return f"no swipl was found on PATH ({os.environ.get('PATH', '')}), beside Python{also}"


def check_version(version: int, where: str) -> None:
    if version < _OLDEST:
        dotted = f"{version // 10000}.{version // 100 % 100}.{version % 100}"
        raise setup_error(f"found SWI-Prolog {dotted} at {where}, which is too old")


def find_installation() -> Installation:
    """The one that pyswip's variables name, or else that of the first `swipl` that will do."""
    library, home = os.environ.get("LIBSWIPL_PATH"), os.environ.get("SWI_HOME_DIR")
    if library and home:
        return Installation(library, home, f"LIBSWIPL_PATH is {library} and SWI_HOME_DIR is {home}")
    fallback = None
    for swipl, variables in _working_programs():
        library, home = variables.get("PLLIBSWIPL", ""), variables.get("PLBASE", "")
        if Path(library).is_file():
            return Installation(library, home, f"found {swipl}, with {library}")
        fallback = fallback or f"found {swipl}, but it names no shared library that exists"
    return Installation("", "", fallback or _no_swipl())


def find_swipl() -> str:
    """The program itself, for the toplevel."""
    for swipl, _ in _working_programs():
        return swipl
    raise setup_error(_no_swipl())


def _working_programs() -> Iterator[tuple[str, dict[str, str]]]:
    """Each `swipl` that runs and is new enough. If all fail, the first one's error is raised."""
    errors, has_worked = [], False
    for folder in _folders():
        if swipl := shutil.which("swipl", path=folder):
            try:
                variables = _runtime_variables(swipl)
                if (version := variables.get("PLVERSION", "")).isdecimal():
                    check_version(int(version), swipl)
            except SetupError as error:
                errors.append(error)
            else:
                has_worked = True
                yield swipl, variables
    if errors and not has_worked:
        raise errors[0]


def _folders() -> Iterator[str | None]:
    """Where to look, in order. None is PATH, which lacks an environment that was not activated."""
    yield None
    if sys.executable:
        yield str(Path(sys.executable).parent)
    for prefix in dict.fromkeys((sys.prefix, sys.base_prefix)):  # a venv may be made from conda's
        if Path(prefix, "conda-meta").is_dir():
            yield str(Path(prefix, "Library/bin" if sys.platform == "win32" else "bin"))
    if sys.platform == "win32":  # the installer adds to PATH only if it is asked to
        import winreg

        for root in (winreg.HKEY_CURRENT_USER, winreg.HKEY_LOCAL_MACHINE):
            with suppress(OSError), winreg.OpenKey(root, _REGISTRY_KEY) as key:
                yield str(Path(winreg.QueryValueEx(key, "home")[0], "bin"))


def _runtime_variables(swipl: str) -> dict[str, str]:
    """What `swipl` says of itself. Asking starts a process, so the answer is kept."""
    place = _place_for_answer(Path(swipl))
    if place and (answer := cache.load(place)):
        kept = _variables(answer)
        if "PLBASE" in kept and Path(kept.get("PLLIBSWIPL", "")).is_file():
            return kept
    import subprocess

    in_utf8 = {"LC_ALL": _UTF8_LOCALE}  # or it fails in a folder named in Japanese
    try:
        done = subprocess.run(
            [swipl, "--dump-runtime-variables"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            env=os.environ | ({} if sys.platform == "win32" else in_utf8),
            timeout=60,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise setup_error(f"found {swipl}, but it does not run: {error}") from error
    if done.returncode:
        said = " ".join(_decoded(done.stderr).split()) or f"status {done.returncode}"
        raise setup_error(f"found {swipl}, but it fails: {said}")
    if place:
        cache.store(place, done.stdout)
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
    lines = (line.partition("=") for line in _decoded(output).splitlines())
    variables = {name: value.strip('";') for name, _, value in lines}
    if sys.platform == "win32" and "PLBASE" in variables:  # where PLLIBSWIPL may be missing
        beside = Path(variables["PLBASE"], "bin", "libswipl.dll")
        variables |= {"PLLIBSWIPL": str(beside)} if beside.is_file() else {}
    return variables


def _decoded(output: bytes) -> str:
    """On Windows a program may write in the system's code page, such as CP932."""
    if sys.platform != "win32":
        return os.fsdecode(output)
    try:
        return output.decode()
    except UnicodeDecodeError:
        return output.decode("mbcs", "replace")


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
