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


@pytest.fixture(scope="session")
def fixtures():
    return HERE / "fixtures"


@pytest.fixture(scope="session")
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
