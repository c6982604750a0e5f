"""No rule and no row of the function words is dead: each fires on the suite or on real text."""

import lzma
import re
import subprocess
from pathlib import Path

import pytest

import pyparser
from pyparser.clauses.description import Prepared
from pyparser.evaluation.sample import prepare_all
from pyparser.regression.suite import read_suite
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings, values

pytestmark = pytest.mark.heavy

TRIES = 12


def rows(name):
    return [cells for _, cells in read_table(LEXICON / name)]


@pytest.fixture(scope="module")
def cases(root):
    paths = sorted((root / "tests/suite").glob("*.toml"))
    return list(dict.fromkeys((*own.before, own.text) for p in paths for own in read_suite(p)))


@pytest.fixture(scope="module")
def suite(cases):
    return list(dict.fromkeys(text for case in cases for text in case))


@pytest.fixture(scope="module")
def corpus(shared):
    files = sorted((shared / "text").glob("*.txt.xz"))
    return "".join(lzma.decompress(path.read_bytes()).decode() for path in files)


def prepare(texts):
    found = prepare_all(pyparser.Parser()._front_end(), texts)
    return [own for own in found if isinstance(own, Prepared)]


def prepare_last(document):
    """The last sentence, with the facts about those before it."""
    continues = [i > 0 for i in range(len(document))]
    return pyparser.Parser()._front_end().prepare(document, continues=continues)[-1]


@pytest.fixture(scope="module")
def fires(suite, corpus):
    """Whether some sentence with one of these spellings passes a test."""
    text = "\n".join(["", *suite, corpus])

    def sentences(spelling):
        at = 0
        for _ in range(TRIES):
            found = []
            while len(found) < TRIES and (at := text.find(spelling, at)) >= 0:
                start, at = text.rfind("\n", 0, at) + 1, text.find("\n", at)
                found.append(text[start:at])
            yield from prepare(found)
            if at < 0:
                return

    return lambda forms, test: any(test(own) for form in forms for own in sentences(form))


def facts(prepared):
    return " ".join(prepared.sentence.all_facts())


def stems(pattern):
    """The spellings, and the same less the kana that inflects."""
    forms = spellings(pattern)
    return [*forms, *[form[:-1] for form in forms if len(form) > 1]]


def test_every_operator_word(fires):
    def is_found(pattern, *cells):
        fact = re.compile(rf"\b(op\(|cue\(\d+,|embeds\(\d+,\w+,){cells[-1]}\b")
        return fires(stems(pattern), lambda own: fact.search(facts(own)))

    assert [row for row in rows("operator_words.tsv") if not is_found(*row)] == []


def test_every_trait_of_a_predicate(fires):
    words = {}
    for word, *_, traits in rows("predicates.tsv"):
        for trait in values(traits):
            words.setdefault(trait, []).append(word[:-1])

    def is_found(trait):
        return fires(
            words[trait],
            lambda own: any(p.stem and trait in values(p.stem.entry.traits) for p in own.phrases),
        )

    assert "counterfactive" in words
    assert [trait for trait in words if not is_found(trait)] == []


def test_every_clause_of_a_pattern_or_a_constraint(root, cases, suite, corpus, tmp_path):
    real = [line for line in corpus.split("\n")[::300] if len(line) < 70]
    examples = [re.sub(r"[][]", "", cells[-2]) for cells in rows("connectives.tsv")]
    jobs = [(own, "") for own in prepare([*suite, *examples, *real])]
    jobs += [(prepare_last(case), "") for case in cases if len(case) > 1]
    jobs.append((*prepare(["雨が降ったので傘を買った。"]), "require(1,2,any)"))
    jobs.append((*prepare(["校長が新しい先生を紹介した。"]), "require(0,1,any)"))
    path = tmp_path / "sentences.pl"
    with path.open("w", encoding="utf-8") as file:
        for own, wish in jobs:
            file.write(f"sentence([{','.join(own.stated(True).all_facts())}],[{wish}]).\n")
    script = Path(__file__).with_name("fired.pl")
    command = ["swipl", "-f", "none", script, "--", root / "prolog/pyparser.pl", path]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    count, *unfired = done.stdout.splitlines()
    assert int(count.split()[0]) > 60
    assert unfired == []
