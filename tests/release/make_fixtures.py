"""Have a release write down what it offers and what it stores.

    cd RELEASE && PYTHONPATH=. python PATH/TO/make_fixtures.py FOLDER

RELEASE is a checkout of beecf68, FOLDER is `beecf68` beside this file, and the Python has every
extra. The files that a user would write (lexicons, rules, the suite, sentences and labels) are read
from FOLDER, and all the others there are made anew. docs/development/releases.md says what they
are for.
"""

import json
import os
import pickle
import shutil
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
PHRASES = "京都へ送る荷物を運んだ。"


def command(*arguments):
    done = subprocess.run(
        [sys.executable, "-m", "pyparser", *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(RELEASE)},
        capture_output=True,
    )
    assert done.stdout, done.stderr.decode()
    return done.stdout.decode()


def prolog(goal, file="sentence.pl"):
    arguments = ["swipl", "-f", "none", "-q", "-g", goal, "-t", "halt", file]
    return subprocess.check_output(arguments, encoding="utf-8").splitlines()


def lines(name):
    return Path(name).read_text(encoding="utf-8").splitlines()


def write(name, text):
    Path(name).write_bytes(text.encode())


def write_json(name, value):
    write(name, json.dumps(value, ensure_ascii=False, indent=1) + "\n")


def write_interface():
    write_json("api.json", surface.python_api())
    write_json("flags.json", {name: surface.flags(name) for name in COMMANDS})
    facts = command("facts", "--rules=rules.pl", "--grammar=shirai", "--text", PASSING)
    write("sentence.pl", facts)
    listing = "module_property({}, exports(L)), forall(member(P, L), writeln(P))"
    exports = {
        name: sorted(prolog(listing.format(name if name == "pyparser" else f"pyparser_{name}")))
        for name in MODULES
    }
    features = prolog("once(sign(_, S)), forall(get_dict(F, S, _), writeln(F))")
    keys = prolog("once(reading(R)), forall(get_dict(K, R, _), writeln(K))")
    write_json(
        "prolog.json", {"exports": exports, "sign": sorted(features), "reading": sorted(keys)}
    )
    write("sentence.pl", facts.replace(str(RELEASE), "@INSTALL@"))


def write_facts():
    """A `facts` file for each construction, and what plain swipl answered about it."""
    Path("facts").mkdir(exist_ok=True)
    texts = lines("constructions.txt")
    requests = {f"clauses-{n:02}.pl": ["--text", text] for n, text in enumerate(texts, 1)}
    for n, text in enumerate([PHRASES, texts[1]], 1):
        requests[f"phrases-{n:02}.pl"] = ["--ambiguity=phrases", "--text", text]
    answers = {}
    for name, arguments in requests.items():
        facts = command("facts", *arguments)
        write(f"facts/{name}", facts)
        answers[name] = prolog(surface.FIRST_READING, f"facts/{name}")
        write(f"facts/{name}", facts.replace(str(RELEASE), "@INSTALL@"))
    write_json("facts.json", answers)


def write_output():
    write("records.jsonl", command("parse", "--lines", "--format=json", "sentences.txt"))
    write("constructions.jsonl", command("parse", "--lines", "--format=json", "constructions.txt"))
    write("refusal.json", command("parse", "--format=json", "--budget=1", "--text", PASSING))
    write("links.csv", command("parse", "--lines", "--format=csv", "sentences.txt"))
    write("predicates.csv", command("parse", "--lines", "--format=csv-predicates", "sentences.txt"))
    write("trees.knp", command("parse", "--lines", "--format=knp", "sentences.txt"))
    command("regress", "suite.toml", "--save=run.jsonl")


def write_weights():
    """Both networks, a few units wide, trained on the release's own trees of the sentences."""
    from pyparser.cli import main
    from pyparser.model.weights import Weights
    from pyparser.training import encoder, fit, model, student, teacher

    narrow = model.Shape(phrase=16, state=8, layers=1, pair=16, argument=8, meaning=8)
    model.Shape.__new__.__defaults__, teacher.SHAPE = tuple(narrow), narrow._replace(phrase=8)
    model.TOKEN_WIDTH = model.TOKEN_STATE = 8
    encoder.BLOCKS, encoder.FIXED_BLOCKS, encoder.RANKS = 1, 0, dict.fromkeys(encoder.RANKS, 1)
    student.FEW_LESSONS, student.LEARNING_RATE = (0.0, 0.0), 0.02
    teacher.DROPOUT, teacher.SCORER_RATE, teacher.EMBEDDING_RATE = 0.0, 0.01, 0.02
    fit.RARITY, fit.FEATURE_DROPOUT = 0.01, 0.0
    with tempfile.TemporaryDirectory() as folder:
        trees, both = Path(folder, "trees.knp"), Path(folder, "both.npz")
        write(trees, surface.treebank(Path("trees.knp"), copies=10))
        options = ["--accurate", "--epochs=150", "--encoder-epochs=20", f"--output={both}"]
        assert main(["train", str(trees), *options]) == 0
        shutil.copy(both, "weights_with_adapter.npz")
        weights = Weights.load(both)
    weights.adapter = None
    weights.save(Path("weights.npz"))
    parse = ["parse", "--lines", "--format=json", "sentences.txt"]
    write("records_of_weights.jsonl", command(*parse, "--weights=weights.npz"))
    accurate = ["--weights=weights_with_adapter.npz", "--model=accurate", "--threshold=1"]
    write("records_of_adapter.jsonl", command(*parse, *accurate))


def write_scores():
    parser = pyparser.Parser(weights="weights.npz")
    scores = {
        text: surface.label_scores(parser.facts(text)) for text in lines("sentences.txt")[1:4]
    }
    write_json("scores.json", scores)


def write_pickles():
    analysis = pyparser.parse(AMBIGUOUS)
    own = pyparser.Parser("shirai", lexicon="lexicon.tsv", rules="rules.pl")
    settings = {"weights": "weights.npz", "strengths": {"rank_class": "off"}, "budget": 9_000_000}
    constructions = list(pyparser.parse_many(lines("constructions.txt")))
    pickles = {
        "analysis": analysis,
        "analysis_constrained": analysis.constrain(require=[(1, 5)]),
        "analysis_with_rules": own.parse(PASSING),
        "analysis_of_phrases": pyparser.parse(PHRASES, ambiguity="phrases"),
        "constructions": constructions,
        "readings": [result.best for result in pyparser.parse_many(lines("sentences.txt"))],
        "explanation": analysis.explain(1, 9),
        "event_explanation": constructions[1].explain_event(5),
        "choices": analysis.choices(),
        "tokens": analysis.tokens,
        "documents": list(pyparser.parse_documents({"a": PASSING + PHRASES, "b": None})),
        "refusal": next(pyparser.parse_many([""])),
        "parser": pyparser.Parser("marion"),
        "parser_with_files": own,
        "parser_with_weights": pyparser.Parser(**settings),
        "parser_accurate": pyparser.Parser(model="accurate", threshold=1, ambiguity="phrases"),
        "functions": [getattr(pyparser, name) for name in pyparser.__all__ if not name.isupper()],
    }
    for name, value in pickles.items():
        Path(f"{name}.pickle").write_bytes(pickle.dumps(value, protocol=4))
    write_json("analysis.json", analysis.to_dict())


def write_spacy():
    """The tokenizer divides at spaces and punctuation, and so needs no Japanese dictionary."""
    import spacy

    from pyparser.integrations.spacy import ClauseParser

    nlp = spacy.blank("xx")
    nlp.tokenizer = spacy.tokenizer.Tokenizer(
        nlp.vocab, infix_finditer=spacy.util.compile_infix_regex(["[、。]"]).finditer
    )
    config = {"grammar": "shirai", "model": "fast", "lexicon": ["lexicon.tsv"], "rules": "rules.pl"}
    component = nlp.add_pipe("pyparser", config=config)
    assert isinstance(component, ClauseParser)
    nlp.to_disk("pipeline")
    docs = spacy.tokens.DocBin(docs=nlp.pipe(lines("sentences.txt")[1:3]), store_user_data=True)
    docs.to_disk("docs.spacy")
    Path("component.pickle").write_bytes(pickle.dumps(component, protocol=4))


if __name__ == "__main__":
    os.chdir(sys.argv[1])  # so that no fixture has a full path
    write_interface()
    write_facts()
    write_output()
    write_weights()
    write_scores()
    write_pickles()
    write_spacy()
