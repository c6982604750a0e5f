"""When SWI-Prolog will not do, the error says what was found, where, and how to mend it."""

import os
import subprocess
import sys

import pytest

from pyparser.bridge.installation import find_installation

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="pyswip searches elsewhere")

#: pyswip also looks in the system's folders, which a test cannot empty.
PROGRAM = """
import ctypes.util, os.path, pyparser
ctypes.util.find_library = lambda name: None
exists = os.path.exists
os.path.exists = lambda path: "libswipl" not in str(path) and exists(path)
try:
    pyparser.parse("風がやんだ。")
except pyparser.SetupError as error:
    print(error)
"""


def message(**variables):
    environment = {name: value for name, value in os.environ.items() if "SWI" not in name}
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM],
        env=environment | {name: str(value) for name, value in variables.items()},
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert "apt-get install swi-prolog-nox" in done.stdout
    return done.stdout


def test_none_on_the_path(tmp_path):
    assert f"no swipl was found on PATH ({tmp_path})" in message(PATH=tmp_path)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ("echo 'PLVERSION=\"80402\";'", "found SWI-Prolog 8.4.2 at {}, which is too old"),
        ("echo 'PLSHARED=\"no\";'", "found {}, but it names no shared library"),
        ("echo no libgmp >&2; exit 1", "found {}, but it fails: no libgmp"),
    ],
)
def test_one_that_will_not_do(tmp_path, script, expected):
    swipl = tmp_path / "swipl"
    swipl.write_text(f"#!/bin/sh\n{script}\n")
    swipl.chmod(0o755)
    assert expected.format(swipl) in message(PATH=tmp_path)


def test_a_variable_names_no_library(tmp_path):
    library = tmp_path / "missing.so"
    assert f"LIBSWIPL_PATH is {library}" in message(LIBSWIPL_PATH=library, SWI_HOME_DIR=tmp_path)


def test_a_variable_names_the_wrong_home(tmp_path):
    said = message(LIBSWIPL_PATH=find_installation().library, SWI_HOME_DIR=tmp_path)
    assert f"{tmp_path} is not SWI-Prolog's home" in said


def test_the_toplevel_without_swipl(cli, tmp_path):
    done = cli("repl", env={"PATH": str(tmp_path)})
    assert (done.returncode, f"PATH ({tmp_path})" in done.stderr) == (2, True)
