"""When SWI-Prolog will not do, the error says what was found, where, and how to mend it."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from pyparser import SetupError
from pyparser.bridge.installation import find_installation, find_swipl

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="pyswip searches elsewhere")

#: pyswip also looks in the system's folders, which a test cannot empty.
PROGRAM = """
import ctypes.util, os.path, sys, pyparser
sys.executable = sys.prefix = sys.base_prefix = ""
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


@pytest.fixture
def python_in(tmp_path, monkeypatch):
    """Make Python seem to be in an environment, with nothing on PATH. Gives the real swipl."""
    real = shutil.which("swipl")

    def move(prefix, base=None):
        (prefix / "bin").mkdir(parents=True)
        monkeypatch.setattr(sys, "executable", str(prefix / "bin/python"))
        monkeypatch.setattr(sys, "prefix", str(prefix))
        monkeypatch.setattr(sys, "base_prefix", str(base or prefix))
        return real

    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("LIBSWIPL_PATH", raising=False)
    return move


def test_the_toplevel_without_swipl(python_in, tmp_path):
    python_in(tmp_path / "env")
    with pytest.raises(SetupError, match=re.escape(f"PATH ({tmp_path}), beside Python")):
        find_swipl()


def test_one_beside_python_is_used_if_that_on_the_path_is_missing_or_old(python_in, tmp_path):
    beside = tmp_path / "env/bin/swipl"
    beside.symlink_to(real := python_in(tmp_path / "env"))
    assert find_installation().origin.startswith(f"found {beside}, with")
    on_path = tmp_path / "swipl"
    on_path.write_text("#!/bin/sh\necho 'PLVERSION=\"80402\";'\n")
    on_path.chmod(0o755)
    assert find_swipl() == str(beside)
    on_path.unlink()
    on_path.symlink_to(real)
    assert find_swipl() == str(on_path)


def test_a_venv_that_was_made_from_a_conda_environment(python_in, tmp_path):
    conda = tmp_path / "conda"
    for name in ("bin", "conda-meta"):
        (conda / name).mkdir(parents=True)
    (conda / "bin/swipl").symlink_to(python_in(tmp_path / "venv", conda))
    assert find_swipl() == str(conda / "bin/swipl")
