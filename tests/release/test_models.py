"""The release's weights, adapter and labels still score, and still teach."""

import re
import subprocess

import numpy as np
import pytest

from pyparser import Parser

PASSING = "歌いながら皿を洗って、棚に戻した。"


def tree(record):
    return [b["text"] for b in record["bunsetsu"]], record["readings"][0]["heads"]


def check_trees(parser, records):
    assert [tree(parser.parse(old["text"]).to_dict()) for old in records] == [*map(tree, records)]


def test_weights_give_the_trees_that_they_gave(stored, fixtures):
    parser = Parser(weights=fixtures / "weights.npz")
    check_trees(parser, stored("records_of_weights.jsonl"))
    assert parser.facts(PASSING) != Parser().facts(PASSING)


@pytest.mark.needs("scores.json")
def test_weights_give_each_label_the_score_that_it_had(stored, fixtures, surface):
    """The file does not name its labels, so a new one must not shift the others."""
    parser = Parser(weights=fixtures / "weights.npz")
    for text, old in stored("scores.json").items():
        new = surface.label_scores(parser.facts(text))
        assert {label: new.get(label) for label in old} == pytest.approx(old, abs=30), text


@pytest.mark.needs("weights_with_adapter.npz")
def test_weights_with_an_adapter_serve_the_fast_model(stored, fixtures):
    parser = Parser(weights=fixtures / "weights_with_adapter.npz")
    check_trees(parser, stored("records_of_weights.jsonl"))


@pytest.mark.heavy
@pytest.mark.needs("weights_with_adapter.npz")
def test_an_adapter_gives_the_trees_that_it_gave(stored, fixtures):
    path = fixtures / "weights_with_adapter.npz"
    parser = Parser(weights=path, model="accurate", threshold=1)
    check_trees(parser, stored("records_of_adapter.jsonl"))
    others = [Parser(weights=fixtures / "weights.npz", model="accurate", threshold=1)]
    others.append(Parser(weights=path))
    assert parser.facts(PASSING) not in [other.facts(PASSING) for other in others]


@pytest.mark.heavy
@pytest.mark.needs("parser_accurate.pickle")
def test_a_pickled_parser_keeps_its_model(stored):
    same = Parser(model="accurate", threshold=1, ambiguity="phrases")
    assert (
        stored("parser_accurate.pickle").facts(PASSING).split("load_sentence")[1:]
        == (same.facts(PASSING).split("load_sentence")[1:])
    )


@pytest.mark.heavy
def test_a_copy_of_the_shipped_weights_parses_and_starts_a_training(
    cli, root, fixtures, stored, surface, tmp_path
):
    """They are too large for a fixture, so they come from the history."""
    path = tmp_path / "theirs.npz"
    shown = ["git", "show", f"{fixtures.name}:lexicon/weights.npz"]
    try:
        path.write_bytes(subprocess.run(shown, cwd=root, capture_output=True, check=True).stdout)
    except (OSError, subprocess.CalledProcessError):
        pytest.skip("this is no clone with the release's commit")
    check_trees(Parser(weights=path), stored("records.jsonl")[1:4])
    if (fixtures / "trees.knp").exists():
        (tmp_path / "trees.knp").write_bytes(surface.treebank(fixtures / "trees.knp", 5).encode())
        options = "--start=theirs.npz", "--epochs=1", "--output=mine.npz"
        done = cli("train", "trees.knp", *options, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        check_trees(Parser(weights=tmp_path / "mine.npz"), stored("records.jsonl")[1:4])


@pytest.mark.heavy
@pytest.mark.needs("senses.tsv")
def test_each_label_file_teaches(cli, fixtures, surface, tmp_path):
    (tmp_path / "trees.knp").write_bytes(surface.treebank(fixtures / "trees.knp", 5).encode())

    def trained(senses, voices):
        options = ["--text", fixtures / "sentences.txt", "--labels", senses, voices]
        options += ["--epochs=2", "--text-epochs=1", "--sentences=2", "--output=mine.npz"]
        done = cli("train", "trees.knp", *options, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
        with np.load(tmp_path / "mine.npz") as archive:
            return archive["meaning.bias"].tolist()

    def relabelled(name, old, new):
        text = (fixtures / name).read_text(encoding="utf-8")
        (tmp_path / name).write_text(re.sub(old, new, text), encoding="utf-8")
        return tmp_path / name

    senses, voices = fixtures / "senses.tsv", fixtures / "voices.tsv"
    as_written = trained(senses, voices)
    assert trained(relabelled("senses.tsv", "sequence/means", "cause"), voices) != as_written
    assert trained(senses, relabelled("voices.tsv", "adversity/passive", "potential")) != as_written
