"""Each host is a real program, in a process of its own."""

import os
import subprocess
import sys
from textwrap import dedent

import pytest

import pyparser

TEXT = "風が強かったので、船は港に戻った。"


@pytest.fixture(scope="session")
def prelude():
    """Python that defines `TEXT`, and `check()`, which parses it and compares the whole record."""
    return f"""
TEXT = {TEXT!a}
def check(*_):
    import pyparser
    assert pyparser.parse(TEXT).to_dict() == {pyparser.parse(TEXT).to_dict()!a}
    return True
"""


@pytest.fixture
def host_environment(root):
    return {**os.environ, "PYTHONPATH": str(root), "OPENBLAS_NUM_THREADS": "1"}


@pytest.fixture
def host(prelude, host_environment, tmp_path):
    """Run a program in `tmp_path`. It must end well and print no error. Returns its output."""

    def run(code, **variables):
        (tmp_path / "host.py").write_text(prelude + dedent(code), encoding="utf-8")
        done = subprocess.run(
            [sys.executable, "-W", "ignore::DeprecationWarning", "host.py"],  # about fork
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            env=host_environment | {name: str(value) for name, value in variables.items()},
            cwd=tmp_path,
            timeout=120,
        )
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout.strip()

    return run


@pytest.fixture
def endless(tmp_path):
    """Python for a parse that makes the file `begun` and then never ends, whatever is thrown."""
    (tmp_path / "endless.pl").write_text(
        "cannot_modify(endless, _, _, []) :-\n"
        "    open(begun, write, File), close(File), repeat, catch((repeat, fail), _, fail).\n"
    )
    return "pyparser.Parser(rules='endless.pl', budget=2**59).parse(TEXT)"
