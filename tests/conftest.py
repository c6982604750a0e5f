import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def shared():
    """The folder of corpora and scorers, which is no part of the project."""
    folder = Path(os.environ.get("PYPARSER_SHARED", ROOT.parent / "shared"))
    if not (folder / "score.py").is_file():
        pytest.skip("the corpora are not in ../shared, or where PYPARSER_SHARED says")
    return folder


@pytest.fixture(scope="session")
def command():
    return [sys.executable, "-m", "pyparser"]


@pytest.fixture(scope="session")
def cli(command):
    """Run the command. Output is decoded strictly, so it has to be UTF-8."""

    def run(*arguments, stdin="", env=None, cwd=None):
        done = subprocess.run(
            [*command, *map(str, arguments)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            env={**os.environ, **(env or {})},
            cwd=cwd,
            timeout=600,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run


@pytest.fixture
def checkout(tmp_path):
    """A copy of the product that a test may edit. Run the command in it to use it."""
    folder = tmp_path / "作業 copy"
    for name in ("pyparser", "prolog", "lexicon", "weights"):
        shutil.copytree(ROOT / name, folder / name)
    return folder


@pytest.fixture(scope="session")
def edit():
    def replace(path, old, new):
        text = path.read_text(encoding="utf-8")
        assert text.count(old) == 1
        path.write_text(text.replace(old, new), encoding="utf-8")

    return replace
