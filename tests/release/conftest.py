import json
import pickle
import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

HERE = Path(__file__).resolve().parent


@pytest.fixture(scope="session")
def surface():
    return SimpleNamespace(**runpy.run_path(str(HERE / "surface.py")))


def pytest_generate_tests(metafunc):
    """A test runs on every release, or on those that have the file that its mark `needs` names."""
    if "fixtures" in metafunc.fixturenames:
        needs = metafunc.definition.get_closest_marker("needs")
        name = needs.args[0] if needs else "api.json"
        folders = sorted(path.parent for path in HERE.glob(f"*/{name}"))
        assert folders, f"no release has {name}"
        metafunc.parametrize("fixtures", folders, ids=[folder.name for folder in folders])


def pytest_configure(config):
    config.addinivalue_line("markers", "needs(name): run on the releases that have this fixture")


@pytest.fixture
def stored(fixtures):
    """The contents of a pickle, a JSON file or a file of JSON Lines."""

    def read(name):
        content = (fixtures / name).read_bytes()
        if name.endswith(".pickle"):
            return pickle.loads(content)
        if name.endswith(".jsonl"):
            return [json.loads(line) for line in content.splitlines()]
        return json.loads(content)

    return read
