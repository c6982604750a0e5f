"""The edits of docs/development/extending.md, and slips in the shipped tables, on a copy."""

import json
import re
import shlex
import subprocess
import sys

import pytest

from pyparser.resources import FAST_WEIGHTS


def section(root, title):
    page = (root / "docs/development/extending.md").read_text(encoding="utf-8")
    (text,) = [own for own in page.split("\n## ") if own.startswith(title)]
    return dict(re.findall(r"^```(\w+)\n(.*?)^```$", text, re.MULTILINE | re.DOTALL))


def apply(diff, checkout, edit):
    """A hunk that only adds lines adds them to the end of its file."""
    for hunk in re.split(r"^--- ", diff, flags=re.MULTILINE)[1:]:
        name, *lines = hunk.splitlines()
        old, new = ("\n".join(own[1:] for own in lines if own[0] != sign) for sign in "+-")
        if old:
            edit(checkout / name, old, new)
        else:
            with (checkout / name).open("a", encoding="utf-8") as file:
                file.write(new + "\n")


def python(checkout, *arguments):
    command = [sys.executable, "-X", "utf8", *arguments]
    return subprocess.check_output(command, cwd=checkout, encoding="utf-8")


@pytest.mark.parametrize("title", ["A new relation", "A new field"])
def test_the_guide_shows_what_its_edit_does(title, root, checkout, edit):
    blocks = section(root, title)
    apply(blocks["diff"], checkout, edit)
    line, _, expected = blocks["shellsession"].partition("\n")
    assert python(checkout, *shlex.split(line.removeprefix("$ python"))) == expected


def test_a_new_relation_changes_nothing_else_and_is_known_everywhere(root, checkout, edit, cli):
    flags = "parse", "--format=json", "--text", "先生に褒められて、雨が降ると言ったが、帰った。"
    apply(section(root, "A new relation")["diff"], checkout, edit)
    assert cli(*flags, cwd=checkout).stdout == cli(*flags).stdout
    script = (
        "import pyparser\n"
        "analysis = pyparser.parse('手伝うかわりに帰る。').constrain(require=[(1, 'exchange')])\n"
        "print(analysis.explain(1, 2), *map(analysis.render, ['knp', 'conllu', 'html', 'csv']))"
    )
    assert 'reads as "in return for"' in python(checkout, "-c", script)


def test_weights_with_other_labels_open_by_their_names(tmp_path, cli):
    from pyparser.model.weights import Weights

    weights = Weights.load(FAST_WEIGHTS)
    for layer, names in weights.labels.items():
        for key in (layer, f"{layer}.scale", f"{layer}.bias"):
            weights.arrays[key] = weights.arrays[key][[0, *range(len(names))[::-1]]]
    weights.labels = {layer: ["unheard of", *own[::-1]] for layer, own in weights.labels.items()}
    weights.save(tmp_path / "other.npz")
    flags = "parse", "--format=json", "--text", "先生に褒められて、兄は買った本を読んだ。"
    assert json.loads(cli(*flags, "--weights", tmp_path / "other.npz").stdout) == json.loads(
        cli(*flags).stdout
    )


@pytest.mark.parametrize(
    ("table", "row", "message"),
    [
        (
            "connectives",
            "ゆえん\tplain\tB\tcuase\tcause\t-\t-\tyes",
            "relation is 'cuase'.*mean cause",
        ),
        ("connectives", "ゆえん\tplain\tB\tcause\tcuase\t-\t-\tyes", "demands is 'cuase'"),
        ("connectives", "ゆえん\tplain\tb\tcause\tcause\t-\t-\tyes", "must be written 'B'"),
        ("connectives", "ゆえん\tplain\tB\tcause\tcause", "5 cells, but the header has 8"),
        ("relations", "exchange\tcuase\tcause\tfor\t-", "group is 'cuase'"),
        ("predicates", "ぐぐる\tyes\teither\tboth\tspeach\tno\t-\t-\t-\t-", "class is 'speach'"),
        ("nouns", "ぐぐり\tpersn\tyes\t-", "category is 'persn'"),
        ("constraints", "mine\t-\t-\t-\thrad\tme\tsays", "combined is 'hrad'"),
    ],
)
def test_a_slip_in_a_shipped_table_is_named(table, row, message, checkout, cli):
    path = checkout / "lexicon" / f"{table}.tsv"
    lines = [*path.read_text(encoding="utf-8").splitlines(), row]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    done = cli("parse", "--text", "雨が降ったので帰る。", cwd=checkout)
    assert (done.returncode, done.stdout) == (2, "")
    assert re.search(f"{table}.tsv:{len(lines)}: .*{message}", done.stderr), done.stderr


def test_a_suite_states_and_a_run_compares_a_new_field(root, checkout, edit, cli):
    suite, case = checkout / "suite.toml", '[[case]]\ntext = "雨が降っている。"\n'
    suite.write_text(case, encoding="utf-8")
    cli("regress", suite, "--save=before.jsonl", cwd=checkout)
    apply(section(root, "A new field")["diff"], checkout, edit)
    suite.write_text(case + 'aspect."$" = "continuous"\n', encoding="utf-8")
    done = cli("regress", suite, "--against=before.jsonl", "--save=after.jsonl", cwd=checkout)
    assert done.stdout == "1 passed\n"
    edit(checkout / "after.jsonl", '"aspect": "continuous"', '"aspect": "state"')
    done = cli("regress", suite, "--against=after.jsonl", cwd=checkout)
    assert "降っている: aspect state is now continuous" in done.stdout
