"""The traps between Python and SWI-Prolog."""

import json
import subprocess
import sys

import pytest

from pyparser import parse

TEXT = "雨が降ったので、試合は延びた。"


def python(code, **options):
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, timeout=120, **options)
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout.decode().strip()


@pytest.mark.parametrize(
    "word",
    [
        "'), halt(3), ('",
        '"), halt(3), ("',
        "\\",
        "\\x41\\",
        "Ａ",
        "_X",
        "%",
        "/*",
        "~w",
        "\0",
        "\ud800",
    ],
)
def test_user_text_is_only_text(word):
    text = f"値段は高いが、{word}を買えば得だ。"
    analysis = parse(text)
    assert word.replace(" ", "") in "".join(b.text for b in analysis.bunsetsu).replace(" ", "")
    assert analysis.best.links[-1].relation == "condition"
    assert analysis.explain(1, len(analysis.bunsetsu) - 1).reasons


def test_importing_starts_nothing():
    assert python("import sys, pyparser; print({'pyswip', 'numpy'} & set(sys.modules))") == "set()"


def test_the_c_locale_and_a_japanese_folder(cli, checkout):
    done = cli("parse", "--format", "json", "--text", TEXT, env={"LC_ALL": "C"}, cwd=checkout)
    assert json.loads(done.stdout) == parse(TEXT).to_dict()


def test_the_c_locale_without_pythons_utf8_mode(cli):
    env = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert cli("parse", "--text", TEXT, env=env).stdout == parse(TEXT).render()
    assert cli("parse", stdin=TEXT, env=env).stdout == parse(TEXT).render()


def test_a_syntax_error_in_the_grammar_is_not_passed_over(cli, checkout, edit):
    edit(
        checkout / "prolog/grammar/distance.pl",
        "group_distance(cause, 4, 7).",
        "group_distance(cause 4, 7).",
    )
    done = cli("parse", "--text", TEXT, cwd=checkout)
    assert (done.returncode, done.stdout) == (2, "")
    assert "distance.pl" in done.stderr and "does not load" in done.stderr


def test_parsing_writes_nothing_into_the_installation(cli, checkout):
    before = sorted(checkout.rglob("*"))
    done = cli("parse", "--text", TEXT, cwd=checkout, env={"PYTHONDONTWRITEBYTECODE": "1"})
    assert (done.returncode, sorted(checkout.rglob("*"))) == (0, before)
