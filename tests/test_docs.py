"""The examples in the README and the docs.

A `console` block is run and compared, a `pycon` block is a doctest, and a block whose info string
ends in a file name is saved under that name first. `sh` blocks need a network or corpora.
"""

import doctest
import re
import shlex
from itertools import zip_longest
from pathlib import Path

import pytest

import pyparser

ROOT = Path(__file__).parent.parent
PAGES = [*ROOT.glob("README*.md"), *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"^```(\w+)(?: (\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)


DECIMAL = re.compile(r"(-?\d+\.\d+)")
#: Scores may differ in their last digit between processors, and some are shown to two places.
TOLERANCE = 0.011


def lines_of(text):
    return [line for line in text.splitlines() if line.strip()]


def is_near(line, expected):
    """Whether two lines have the same words, and decimals that agree within the tolerance."""
    parts, wanted = DECIMAL.split(line), DECIMAL.split(expected)
    numbers = zip(map(float, parts[1::2]), map(float, wanted[1::2]), strict=True)
    return parts[::2] == wanted[::2] and all(abs(a - b) <= TOLERANCE for a, b in numbers)


def as_expected(output, expected):
    """The lines of `output`, with each one that is near enough written as `expected` has it."""
    pairs = zip_longest(lines_of(output), lines_of(expected), fillvalue="")
    return [wanted if is_near(line, wanted) else line for line, wanted in pairs if line]


def run_console(block, cli, folder):
    for transcript in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        line, *lines = transcript.splitlines()
        program, *arguments = shlex.split(line)
        assert program == "pyparser"
        queries = "".join(f"{own[3:]}\n" for own in lines if own.startswith("?- "))
        done = cli(*arguments, stdin=queries, cwd=folder)
        expected = "\n".join(own for own in lines if not own.startswith("?- "))
        assert as_expected(done.stdout + done.stderr, expected) == lines_of(expected), line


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


@pytest.mark.parametrize(
    ("output", "is_accepted"),
    [
        ("score -0.67 [§3.1]", True),
        ("score -0.66 [§3.1]", False),
        ("score 0.68 [§3.1]", False),
        ("score -0.68 [§3.2]", False),
        ("score -0.68 [§3.1]\nmore", False),
        ("", False),
    ],
)
def test_a_decimal_may_be_off_only_in_its_last_place(output, is_accepted):
    expected = "score -0.68 [§3.1]"
    assert (as_expected(output, expected) == [expected]) == is_accepted


def test_the_reference_has_every_public_name():
    reference = (ROOT / "docs/reference/api.md").read_text(encoding="utf-8")
    members = [n for own in (pyparser.Parser, pyparser.Analysis) for n in vars(own) if n[0] != "_"]
    assert [n for n in [*pyparser.__all__, *members] if f"`{n}" not in reference] == []


@pytest.mark.parametrize(
    "page", [own for own in PAGES if own.name.endswith(".ja.md")], ids=lambda page: page.name
)
def test_a_japanese_page_has_the_sections_examples_and_figures_of_the_english(page):
    def outline(path):
        text = path.read_text(encoding="utf-8")
        prose = BLOCK.sub("", text)
        return {
            "headings": re.findall(r"(?m)^#+(?= )", prose),
            "examples": [own for own in BLOCK.findall(text) if own[0] in ("console", "pycon")],
            "decimals": DECIMAL.findall(prose),
            "pages": set(re.findall(r"\]\(([^)#]+)", prose.replace(".ja.md", ".md"))),
        }

    assert outline(page) == outline(page.with_name(page.name.replace(".ja.md", ".md")))
