"""Checks on public corpora and on the papers' sentences. They skip without those."""

import json
import re
import shlex
import subprocess
import sys
from statistics import mean

import pytest
from rhoknp import Sentence

import pyparser
from pyparser.evaluation.sample import prepare_all
from pyparser.tables.lexicon import Lexicon


def run(*arguments):
    done = subprocess.run(
        [sys.executable, *map(str, arguments)], capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def dev(shared, tmp_path_factory):
    path = tmp_path_factory.mktemp("dev") / "dev.knp.gz"
    parts = [shared / "corpora" / f"{name}-dev.knp.gz" for name in ("kwdlc", "wac")]
    path.write_bytes(b"".join(part.read_bytes() for part in parts))
    return path


@pytest.mark.parametrize("cases", ["papers", "awkward"])
def test_cases(shared, command, cases):
    report = run(
        shared / "check.py", shared / f"cases/{cases}.jsonl", "--command", shlex.join(command)
    )
    assert "link" in report


@pytest.mark.heavy
def test_eval_agrees_with_the_reference_scorer_and_accuracy_holds(shared, cli, dev, tmp_path):
    text, flags = run(shared / "score_documents.py", "text", dev), ["--lines", "--context=document"]
    output = cli("parse", *flags, "--format", "json", "--readings", 50, stdin=text).stdout
    (tmp_path / "out.jsonl").write_text(output, encoding="utf-8")
    reference = json.loads(run(shared / "score.py", "score", dev, tmp_path / "out.jsonl", "--json"))
    own = json.loads(cli("eval", dev, "--json").stdout)
    assert {name: own[name] for name in reference} == reference
    scored = run(shared / "score_documents.py", "score", dev, tmp_path / "out.jsonl", "--json")
    for name in ("subject", "omitted_f1", "earlier_f1"):
        assert own[name][0] == pytest.approx(json.loads(scored)[name][0], abs=1.5), name
    floors = {
        "subject": 74,
        "omitted_f1": 55,
        "coverage": 100,
        "clause_link": 81,
        "dependency": 93,
        "relative": 79,
        "latent_case": 86,
    }
    assert {name: own[name] for name, floor in floors.items() if own[name][0] < floor} == {}
    firsts = [json.loads(line)["readings"][0] for line in output.splitlines()]
    faulty = [r for r in firsts if any(v["rule"].startswith("case") for v in r["violations"])]
    assert len(faulty) <= 0.03 * len(firsts)


@pytest.mark.heavy
def test_rhoknp_reads_all_of_dev(shared, cli, dev, caplog):
    texts = run(shared / "score.py", "text", dev)
    output = cli("parse", "--lines", "--format", "knp", stdin=texts).stdout
    sentences = [Sentence.from_knp(block + "\nEOS\n") for block in output.split("\nEOS\n")[:-1]]
    assert [sentence.text for sentence in sentences] == texts.split("\n")[:-1]
    clauses = [clause for sentence in sentences for clause in sentence.clauses]
    assert len(clauses) == output.count("<節-区切")
    assert (
        sum(len(clause.discourse_relations) for clause in clauses)
        == output.count("<節-機能-") - output.count("時間経過")
        > 0
    )
    assert not caplog.records


def test_the_default_grammar_has_most_of_the_papers_links(shared, command, tmp_path):
    lines = (shared / "cases/papers.jsonl").read_text(encoding="utf-8").splitlines()
    cases = [case for case in map(json.loads, lines) if "grammar" in case and "links" in case]
    kept = [{"id": c["id"], "text": c["text"], "links": c["links"]} for c in cases]
    (tmp_path / "links.jsonl").write_text("\n".join(map(json.dumps, kept)))
    arguments = [shared / "check.py", tmp_path / "links.jsonl", "--command", shlex.join(command)]
    report = subprocess.run([sys.executable, *arguments], capture_output=True).stdout.decode()
    right, total = map(int, re.search(r"link (\d+)/(\d+)", report).groups())
    assert right >= 0.88 * total, report


def test_factuality_on_jsem(shared):
    lines = (shared / "cases/factuality-jsem.jsonl").read_text(encoding="utf-8").splitlines()
    verdicts = {True: [], False: []}
    for case in map(json.loads, lines):
        analysis = pyparser.parse(case["text"])
        for quotation, wanted in case["factuality"]:
            start = case["text"].index(quotation)
            values = [
                predicate.factuality
                for predicate in analysis.best.predicates
                for span in [analysis.bunsetsu[predicate.bunsetsu]]
                if span.start < start + len(quotation) and start < span.end
            ]
            verdicts[wanted == ["fact"]].append(bool(values) and values[-1] in wanted)
    assert mean(verdicts[True]) >= 0.88 and mean(verdicts[False]) >= 0.85


@pytest.mark.heavy
def test_the_lexicon_covers_dev(shared, dev):
    lexicon, verbs, nouns = Lexicon(), [], []
    texts = run(shared / "score.py", "text", dev).split("\n")[:-1]
    for prepared in prepare_all(pyparser.Parser()._front_end(), texts):
        for phrase in prepared.phrases:
            if phrase.stem and phrase.stem.kind == "verb":
                verbs.append(phrase.stem.entry.semantic_class != "unknown")
            for word in phrase.words:
                if word.pos2 == "普通名詞":
                    nouns.append(bool((e := lexicon.noun(word.base, word.lemma)) and e.categories))
    print(f"{mean(verbs):.1%} of {len(verbs)} verbs, {mean(nouns):.1%} of {len(nouns)} nouns")
    assert mean(verbs) >= 0.9 and mean(nouns) >= 0.8
