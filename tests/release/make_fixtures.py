"""Have a release write down what it offers and what it stores.

    cd RELEASE && PYTHONPATH=. python PATH/TO/make_fixtures.py

RELEASE is a checkout of dd4de30, and the Python has the `train` extra. The files that a user
would write (the lexicon, the rules, the suite, the sentences) are read from `fixtures/`, and all
the others there are made anew. docs/development/releases.md says what they are for.
"""

import json
import os
import pickle
import subprocess
import sys
import tempfile
from pathlib import Path

import surface

import pyparser

RELEASE = Path(pyparser.__file__).resolve().parent.parent
COMMANDS = ["parse", "explain", "repl", "facts", "regress", "train", "eval"]
MODULES = "pyparser toplevel sentence sign senses distance factuality hierarchy categories".split()  # noqa: SIM905
AMBIGUOUS = "窓を開けて、床を掃いて、机を拭いて、花を飾って、客を迎えた。"
PASSING = "歌いながら皿を洗って、棚に戻した。"


def command(*arguments):
    done = subprocess.run(
        [sys.executable, "-m", "pyparser", *arguments],
        env={**os.environ, "PYTHONPATH": str(RELEASE)},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.stdout, done.stderr
    return done.stdout


def prolog(goal):
    arguments = ["swipl", "-f", "none", "-q", "-g", goal, "-t", "halt", "sentence.pl"]
    return subprocess.check_output(arguments, encoding="utf-8").split()


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def write_json(name, value):
    write(name, json.dumps(value, ensure_ascii=False, indent=1) + "\n")


def train_small_weights(sentences):
    """A network a few units wide, which has learnt the release's own trees of the sentences."""
    from pyparser.lexicon import Additions

    from pyparser.training import fit, model, procedure, treebank

    for name in dir(model):
        if name.endswith(("_WIDTH", "_STATE")):
            setattr(model, name, 8)
    model.DROPOUT, fit.RARITY, fit.FEATURE_DROPOUT = 0.0, 0.01, 0.0
    fit.LEARNING_RATE, fit.AVERAGING = 0.02, 1.0
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "trees.knp")
        write(path, command("parse", "--lines", "--format=knp", sentences))
        trees = treebank.read_trees([path])
    weights = procedure.fit_network(
        trees * 2, procedure.Settings(150, 1, 0, True, Additions()), None
    )
    shipped = pyparser.parser.shipped_weights()
    weights.preferences, weights.temperature = shipped.preferences, 1.25
    weights.senses = dict(list(shipped.senses.items())[::200])
    weights.save(Path("weights.npz"))


def main():
    os.chdir(Path(__file__).resolve().parent / "fixtures")  # so that no fixture has a full path
    write_json("api.json", surface.python_api())
    write_json("flags.json", {name: surface.flags(name) for name in COMMANDS})

    facts = command("facts", "--rules=rules.pl", "--grammar=shirai", "--text", PASSING)
    write("sentence.pl", facts)
    listing = "module_property({}, exports(L)), forall(member(P, L), writeln(P))"
    exports = {module: sorted(prolog(listing.format(module))) for module in MODULES}
    features = prolog("once(sign(_, S)), forall(get_dict(F, S, _), writeln(F))")
    keys = prolog("once(reading(R)), forall(get_dict(K, R, _), writeln(K))")
    write_json(
        "prolog.json", {"exports": exports, "sign": sorted(features), "reading": sorted(keys)}
    )
    write("sentence.pl", facts.replace(str(RELEASE), "@INSTALL@"))

    write("records.jsonl", command("parse", "--lines", "--format=json", "sentences.txt"))
    write("refusal.json", command("parse", "--format=json", "--budget=1", "--text", PASSING))
    command("regress", "suite.toml", "--save=run.jsonl")

    train_small_weights("sentences.txt")
    small = command("parse", "--lines", "--format=json", "--weights=weights.npz", "sentences.txt")
    write("records_of_weights.jsonl", small)

    analysis = pyparser.parse(AMBIGUOUS)
    own = pyparser.Parser("shirai", lexicon="lexicon.tsv", rules="rules.pl")
    settings = {"weights": "weights.npz", "strengths": {"rank_class": "off"}, "budget": 9_000_000}
    lines = Path("sentences.txt").read_text(encoding="utf-8").splitlines()
    pickles = {
        "analysis": analysis,
        "analysis_constrained": analysis.constrain(require=[(1, 5)]),
        "analysis_with_rules": own.parse(PASSING),
        "readings": [result.best for result in pyparser.parse_many(lines)],
        "explanation": analysis.explain(1, 9),
        "choices": analysis.choices(),
        "refusal": next(pyparser.parse_many([""])),
        "parser": pyparser.Parser("marion"),
        "parser_with_files": own,
        "parser_with_weights": pyparser.Parser(**settings),
    }
    for name, value in pickles.items():
        Path(f"{name}.pickle").write_bytes(pickle.dumps(value, protocol=4))
    write_json("analysis.json", analysis.to_dict())


if __name__ == "__main__":
    main()
