"""Training and evaluation, on a treebank small enough to write here."""

import json
import subprocess
import time
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from pyparser import InputError, Parser
from pyparser.model.decoding import best_tree, is_projective
from pyparser.model.weights import FORMAT_VERSION, Weights
from pyparser.resources import FAST_WEIGHTS

TEXT = "米を研ぎ、水を量り、火をつける。"
#: Against the shipped weights, 研ぎ goes to the last verb.
TREE = [("米", 1), ("研ぎ", 5), ("水", 3), ("量り", 5), ("火", 5), ("つける", -1)]


def knp(document):
    lines = [f"# S-ID:{document}-1"]
    for word, head in TREE:
        kind, ending = "名詞 6 普通名詞 1 * 0 * 0", "を を を 助詞 9 格助詞 1"
        if len(word) > 1:
            mark, form = ("、", "基本連用形") if head > 0 else ("。", "基本形")
            kind, ending = f"動詞 2 * 0 子音動詞 1 {form} 8", f"{mark} {mark} {mark} 特殊 1 読点 2"
        lines += [f"* {head}D", f"+ {head}D", f"{word} {word} {word} {kind}", f"{ending} * 0 * 0"]
    return "\n".join([*lines, "EOS\n"])


@pytest.fixture(scope="module")
def treebank(tmp_path_factory):
    path = tmp_path_factory.mktemp("treebank") / "tiny.knp"
    path.write_text("".join(knp(f"doc{i}") for i in range(30)), encoding="utf-8")
    return path


@pytest.mark.heavy
def test_training_changes_the_order_and_not_the_readings(cli, treebank, tmp_path):
    def figure(*flags):
        return json.loads(cli("eval", treebank, "--json", *flags).stdout)["clause_link"]

    weights = tmp_path / "mine.npz"
    done = cli("train", treebank, "--output", weights, "--epochs", 60)
    assert done.returncode == 0, done.stderr
    assert (figure(), figure("--weights", weights)) == ([0, 30], [100, 30])
    ours, theirs = (
        [r.heads for r in p.parse(TEXT).readings()] for p in (Parser(), Parser(weights=weights))
    )
    assert ours == theirs[::-1]


@pytest.mark.heavy
def test_a_run_of_every_stage_that_is_killed_ends_as_one_that_is_not(
    cli, command, treebank, tmp_path
):
    nouns, verbs = ["皿", "靴", "窓", "車"], ["洗って", "磨き", "拭いたので", "見ながら"]
    lines = [f"{noun}を{verb}、棚に置いた。" for noun, verb in product(nouns, verbs)]
    (tmp_path / "own.txt").write_text("\n".join(lines), encoding="utf-8")
    (tmp_path / "own.tsv").write_text("file\tline\tstart\tend\tsense\nown\t1\t2\t5\tmeans\n")
    pairs = [f"{noun}が汚れた。\nそのため洗った。\n" for noun in nouns]
    (tmp_path / "pairs.txt").write_text("\n".join(pairs), encoding="utf-8")
    rows = "file\tline\tstart\tend\t{}\npairs\t{}\n".format
    (tmp_path / "who.tsv").write_text(rows("が\tを\tに", "2\t4\t8\twriter\t1:0-2\t-"), "utf-8")
    (tmp_path / "why.tsv").write_text(
        rows("relation\tto\tsure\tholds", "1\t2\t6\tcause\t2:4-8\tyes\tyes")
    )
    arguments = ["train", str(treebank), "--text", "own.txt", "--documents", "pairs.txt"]
    arguments += ["--labels", "own.tsv", "who.tsv", "why.tsv", "--accurate"]
    arguments += ["--epochs=3", "--encoder-epochs=1", "--text-epochs=2", "--sentences=8"]
    assert cli(*arguments, "--output=whole.npz", cwd=tmp_path).returncode == 0

    with subprocess.Popen([*command, *arguments, "--output=cut.npz"], cwd=tmp_path) as process:
        while not (tmp_path / "cut.npz.work/first.npz").exists() and process.poll() is None:
            time.sleep(0.05)
        process.kill()
    other = cli(*arguments, "--output=cut.npz", "--seed=2", cwd=tmp_path)
    assert other.returncode == 2 and "not from a run with these files" in other.stderr
    assert (
        "taking up the run" in cli(*arguments, "--output=cut.npz", "--jobs=2", cwd=tmp_path).stdout
    )

    whole, cut = (dict(np.load(tmp_path / name)) for name in ("whole.npz", "cut.npz"))
    assert [name for name in whole if not np.array_equal(whole[name], cut[name])] == []
    assert Weights.load(tmp_path / "cut.npz").adapter.mixture
    parser = Parser(weights=tmp_path / "cut.npz", model="accurate", threshold=1)
    assert parser.parse(TEXT).count > 0
    assert [own.count for own in parser.parse_text("皿が汚れた。そのため洗った。")] == [1, 1]


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("own\t9\t0\t2\tcause", "no characters 0 to 2 in line 9"),
        ("other\t1\t0\t2\tcause", "no file of --text is named other"),
        ("own\t1\t0\t2\treason", "'reason' is not one or two of"),
    ],
)
def test_a_wrong_label_is_named(tmp_path, row, message):
    from pyparser.training.labels import read_labels

    (tmp_path / "own.tsv").write_text(f"file\tline\tstart\tend\tsense\n{row}\n")
    with pytest.raises(InputError, match=f"own.tsv:2: .*{message}"):
        read_labels([tmp_path / "own.tsv"], {"own": [TEXT]})


def test_each_constraints_record(cli, treebank):
    records = json.loads(cli("eval", treebank, "--constraints", "--json").stdout)
    found = {record["name"]: (record["tested"], record["obeyed"]) for record in records}
    assert (found["bare_continuative"], found["rank_class"]) == ((30, 0), (0, 100))


def test_the_shipped_weights_are_small_and_load_without_pickle():
    path = FAST_WEIGHTS
    assert path.stat().st_size < 15_000_000
    with np.load(path, allow_pickle=False) as archive:
        assert json.loads(dict(archive)["header"].tobytes())["format"] <= FORMAT_VERSION


def test_weights_of_a_later_format_are_refused(tmp_path):
    np.savez(tmp_path / "later.npz", header=np.frombuffer(b'{"format": 99}', np.uint8))
    with pytest.raises(InputError, match="format 99"):
        Parser(weights=tmp_path / "later.npz")


def test_weights_that_lack_a_layer_are_refused(tmp_path):
    weights = Weights.load(FAST_WEIGHTS)
    replace(weights, arrays={"tags": weights.arrays["tags"]}).save(tmp_path / "part.npz")
    with pytest.raises(InputError, match="not a weights file"):
        Parser(weights=tmp_path / "part.npz")


def test_the_best_tree_is_the_best_of_all_that_do_not_cross():
    chance = np.random.default_rng(7)
    trees = [
        list(t) for t in product(*(range(i + 1, 6) for i in range(5))) if is_projective(list(t))
    ]
    assert len(trees) == 42
    for scores in chance.normal(size=(20, 6, 6)):
        totals = [sum(scores[i, head - i] for i, head in enumerate(tree)) for tree in trees]
        assert best_tree(scores) == trees[np.argmax(totals)]
