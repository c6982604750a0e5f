"""Every row of idioms.tsv is found in a sentence, however the dictionary cuts its words."""

import pytest

import pyparser
from pyparser.tables.idioms import shipped_idioms

IDIOMS = {idiom.entry.predicate: idiom for idiom in shipped_idioms().values()}


def sentence(name):
    needed = min(IDIOMS[name].literal, default="")
    return f"{needed[1:]}が{name}。" if needed.startswith("!") else f"とても{name}。"


@pytest.fixture(scope="module")
def analyses():
    return dict(zip(IDIOMS, pyparser.parse_many(map(sentence, IDIOMS)), strict=True))


def test_each_row_gives_one_positive_predicate(analyses):
    found = {
        name: [(predicate.lemma, predicate.polarity) for predicate in analysis.best.predicates]
        for name, analysis in analyses.items()
    }
    assert {name: own for name, own in found.items() if own != [(name, "positive")]} == {}


def test_the_noun_of_an_idiom_is_no_argument(analyses):
    for name, analysis in analyses.items():
        for argument in analysis.best.predicates[-1].arguments:
            assert analysis.bunsetsu[argument.bunsetsu].text not in name
