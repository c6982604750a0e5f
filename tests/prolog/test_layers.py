"""The folders of prolog/ depend one way, as import-linter makes the Python packages do."""

import re
from pathlib import Path

import pytest

from pyparser.resources import PROLOG

#: A file may use its own layer and those before it. The last is the entry files at the top.
LAYERS = [
    *("lexicon", "sentence.pl", "cases", "grammar", "events", "discourse"),
    *("search", "interface", "entries"),
]
FILES = sorted(PROLOG.rglob("*.pl"))


def code(path):
    text = re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
    return re.sub(r"^\s*%.*", "", text, flags=re.MULTILINE)


def module(path):
    return re.search(r":- module\((\w+)", code(path))[1]


def layer(path):
    top = path.resolve().relative_to(PROLOG).parts[0]
    return LAYERS.index("entries" if top.endswith(".pl") and top not in LAYERS else top)


def used(path, homes):
    """The files that it loads, or whose modules it names in a qualified goal."""
    text = code(path)
    for name in re.findall(r"\b(?:use_module|reexport|ensure_loaded)\('?([a-z_./]+)['),]", text):
        yield path.parent / Path(name).with_suffix(".pl")
    yield from (homes[name] for name in re.findall(r"\b(pyparser\w*):", text) if name in homes)


def test_each_folder_uses_only_those_below_it():
    homes = {module(path): path for path in FILES}
    uses = [(path, other) for path in FILES for other in used(path, homes)]
    assert len(uses) > 100 and all(other.exists() for _, other in uses)
    assert [(a.name, b.name) for a, b in uses if layer(b) > layer(a)] == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_module_is_named_after_its_file(path):
    assert module(path).endswith(path.stem)
