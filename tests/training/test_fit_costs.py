"""Fitting the named costs, on a treebank small enough to write here."""

import json
import re
from dataclasses import replace
from itertools import product

import pytest

from pyparser import Parser, split_sentences
from pyparser.evaluation.document_labels import Document
from pyparser.evaluation.treebank import read_trees
from pyparser.model.weights import Weights
from pyparser.parser import shipped_weights
from pyparser.tables.costs import cost_table
from pyparser.tables.lexicon import Additions
from pyparser.training.costs import _Sample, fit_costs
from pyparser.training.labels import Label
from pyparser.training.merit import InDocument, Labelled, merit

THINGS, ACTS = ["手紙", "書類", "写真", "資料", "葉書"], ["送った", "捨てた", "配った", "渡した"]
OTHERS = ["帰った", "電話した", "急いだ"]


def knp(number, thing, act, first="作って"):
    """手紙 is the object of both verbs in 手紙を作って送った, but not in 手紙を読んだら帰った."""
    rel = f'<rel type="ヲ" target="{thing}" sid="doc{number}-1" id="0"/>'
    return (
        f"# S-ID:doc{number}-1\n* 1D\n+ 1D\n{thing} {thing} {thing} 名詞 6 普通名詞 1 * 0 * 0\n"
        f"を を を 助詞 9 格助詞 1 * 0 * 0\n* 2D\n+ 2D {rel}\n"
        f"{first} {first} {first} 動詞 2 * 0 子音動詞ラ行 10 タ系連用テ形 14\n"
        f"* -1D\n+ -1D {rel * (act in ACTS)}\n{act} {act} {act} 動詞 2 * 0 母音動詞 1 タ形 10\n"
        "。 。 。 特殊 1 句点 1 * 0 * 0\nEOS\n"
    )


@pytest.fixture(scope="module")
def treebank(tmp_path_factory):
    path = tmp_path_factory.mktemp("treebank") / "objects.knp"
    words = [*product(THINGS, ACTS)] * 2 + [*product(THINGS, OTHERS, ["読んだら"])]
    trees = [knp(i, *own) for i, own in enumerate(words)]
    path.write_text("".join(trees), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def potentials():
    """Labels that go against the shipped costs, which take each of these as a passive."""
    texts = [f"{thing}が{verb}られた。" for thing in THINGS for verb in ("捨て", "集め", "並べ")]
    return [Labelled(text, [Label("voice", 3, 8, ("potential",))]) for text in texts]


@pytest.mark.heavy
def test_training_moves_a_wrong_cost_back(cli, checkout, edit, treebank):
    right = cost_table()["object_over_chain"].value
    edit(checkout / "lexicon/costs.tsv", f"object_over_chain\t{right}", "object_over_chain\t-4000")
    # Or the learned scores could be let in instead, which would mend the same errors.
    rival = "construction_overrules_below"
    edit(checkout / "lexicon/costs.tsv", f"{rival}\t{cost_table()[rival].value}", f"{rival}\t9000")

    def recall(*flags):
        done = cli("eval", treebank, "--json", *flags, cwd=checkout)
        return json.loads(done.stdout)["shared_recall"][0]

    done = cli("train", treebank, "--costs-only", "--output=mine.npz", cwd=checkout)
    assert done.returncode == 0, done.stderr
    assert "held out, after" in done.stdout
    assert recall() < 30 and recall("--weights=mine.npz") > 90
    mine = Weights.load(checkout / "mine.npz")
    costs = {name for name, row in cost_table().items() if row.unit != "coefficient"}
    moved = {name: own for name, own in mine.preferences.items() if name in costs}
    assert "omitted_bias" in mine.preferences
    assert list(moved) == ["object_over_chain"] and moved["object_over_chain"] > -2500
    assert mine.preferences.items() >= shipped_weights().preferences.items()


def test_costs_that_are_right_stay(treebank):
    fitted = fit_costs(shipped_weights(), Additions(), read_trees([treebank])[:6])
    assert fitted.values == {}
    names = "object_over_chain", "cleft_person_subject", "frames_kept", "unlicensed_phrase"
    assert [fitted.verdicts[name] for name in names] == ["kept", "unread", "limit", "unread"]
    assert fitted.verdicts["actor_place"] == "no effect"  # the front end reads this


def test_labels_move_a_cost_but_two_are_too_few(potentials):
    def right(values):
        parser = Parser(costs=values)
        return sum(merit(own, parser.parse(own.text).to_dict()) for own in potentials)

    assert fit_costs(shipped_weights(), Additions(), potentials[:2]).values == {}
    assert right({}) + 8 < right(fit_costs(shipped_weights(), Additions(), potentials).values)


@pytest.mark.heavy
def test_a_fit_that_is_stopped_ends_as_one_that_is_not(potentials, tmp_path):
    def stop(message):
        if message.startswith("100 "):
            raise KeyboardInterrupt

    arguments = shipped_weights(), Additions(), potentials
    with pytest.raises(KeyboardInterrupt):
        fit_costs(*arguments, stop, tmp_path / "costs.json")
    whole, said = fit_costs(*arguments), []
    for _ in ("taken up halfway", "taken up at the end"):
        assert fit_costs(*arguments, said.append, tmp_path / "costs.json") == whole
    assert whole.values and said[0].startswith("150 ")


def test_the_tables_examples_read_their_costs():
    """Not all can: a rule is reached only in some trees, and some costs are for missing scores."""
    examples = {
        name: re.split(r",? (?=[a-z])", row.example)[0]
        for name, row in cost_table().items()
        if not name.startswith(("default_", "crowd_"))
    }
    documents = [Document(name, split_sentences(text)) for name, text in examples.items()]
    gold = [InDocument(own, len(own.sentences) - 1) for own in documents]
    sample = _Sample(shipped_weights(), Additions(), gold, {})
    unread = [name for i, name in enumerate(examples) if i not in sample.readers(name)]
    # Others are for weights that have not learned documents.
    arrays = {k: own for k, own in shipped_weights().arrays.items() if k != "summary"}
    places = [list(examples).index(name) for name in unread]
    older = replace(shipped_weights(), arrays=arrays)
    sample = _Sample(older, Additions(), [gold[i] for i in places], {})
    unread = [name for i, name in enumerate(unread) if i not in sample.readers(name)]
    assert len(unread) < len(examples) / 10, unread
