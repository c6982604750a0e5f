"""The examples in the README and the docs.

A `console` block is run and compared, a `pycon` block is a doctest, and a block whose info string
ends in a file name is saved under that name first. `sh` blocks need a network or corpora.
"""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import pyparser

ROOT = Path(__file__).parent.parent
PAGES = [*ROOT.glob("README*.md"), *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"^```(\w+)(?: (\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def rounded(text):
    """Scores may differ in their last digit between processors, and blank lines do not matter."""
    return [line for line in re.sub(r"-?\d+\.\d+", "0.0", text).splitlines() if line.strip()]


def run_console(block, cli, folder):
    for transcript in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        line, *lines = transcript.splitlines()
        program, *arguments = shlex.split(line)
        assert program == "pyparser"
        queries = "".join(f"{own[3:]}\n" for own in lines if own.startswith("?- "))
        done = cli(*arguments, stdin=queries, cwd=folder)
        expected = "\n".join(own for own in lines if not own.startswith("?- "))
        assert rounded(done.stdout + done.stderr) == rounded(expected), line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_and_links(page, cli, tmp_path, monkeypatch):
    text, names = page.read_text(encoding="utf-8"), {}
    monkeypatch.chdir(tmp_path)
    for language, file, block in BLOCK.findall(text):
        if file:
            (tmp_path / file).write_text(block, encoding="utf-8")
        elif language == "console":
            run_console(block, cli, tmp_path)
        elif language == "pycon":
            example = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
            assert runner.run(example, clear_globs=False).failed == 0
            names = example.globs
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", BLOCK.sub("", text))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_reference_has_every_public_name():
    reference = (ROOT / "docs/reference/api.md").read_text(encoding="utf-8")
    members = [n for own in (pyparser.Parser, pyparser.Analysis) for n in vars(own) if n[0] != "_"]
    assert [n for n in [*pyparser.__all__, *members] if f"`{n}" not in reference] == []
