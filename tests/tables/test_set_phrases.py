"""Every row of the tables of set phrases, on its own examples, and a user's rows."""

from collections import Counter

import pytest

import pyparser
from pyparser.errors import LexiconError
from pyparser.evaluation.sample import prepare_all
from pyparser.resources import LEXICON
from pyparser.tables.format import read_rows, spellings
from pyparser.tables.set_phrases import PARTICLES, TABLES

ROWS = [row for name in TABLES for row in read_rows(LEXICON / name)]
LITERAL = [row for row in ROWS if row["literal_example"] != "-"]
CATEGORIES = {"opener": "conjunction"}
#: The model attaches the verb's own argument to a later predicate, so nothing shows it is literal.
KNOWN_FAILURES = {
    "彼がだめといった案を捨てた。",
    "去年から水泳をはじめ、体が軽くなった。",
    "担当が新人に代わって、仕事が遅れた。",
    "子供にだめと言っても、聞かない。",
    "青菜をごまであえて、器に盛る。",
    "彼がそうした理由を知りたい。",
    "彼がそういった理由を知りたい。",
}


def name(row):
    return spellings(row["phrase"])[0]


@pytest.fixture(scope="module")
def parsed():
    """The bunsetsu, the facts and the analysis of each example."""
    texts = [row["example"] for row in ROWS] + [row["literal_example"] for row in LITERAL]
    parser = pyparser.Parser()
    found = zip(
        texts, prepare_all(parser._front_end(), texts), parser.parse_many(texts), strict=True
    )
    return {text: (own.phrases, own.sentence.facts, analysis) for text, own, analysis in found}


def places(row, phrases):
    """The first and the last bunsetsu of each use of the row."""
    return [
        (i, phrase.end)
        for i, phrase in enumerate(phrases)
        if name(row) in phrase.particles or (phrase.set_phrase or [None])[0] == name(row)
    ]


def test_a_set_phrase_is_no_clause(parsed):
    def is_right(row):
        phrases, facts, analysis = parsed[row["example"]]
        if not (found := places(row, phrases)):
            return False
        first, last = found[0]
        if row["kind"] in PARTICLES:
            stated = f"case_phrase({first},{last},"
        else:
            stated = f"category({first},{CATEGORIES.get(row['kind'], row['kind'])},"
        reading = analysis.best
        own = [p for p in reading.predicates if first <= p.bunsetsu <= last]
        return analysis.count and not own and any(stated in fact for fact in facts)

    assert [row["example"] for row in ROWS if not is_right(row)] == []


def test_a_literal_use_is_no_set_phrase(parsed):
    wrong = {r["literal_example"] for r in LITERAL if places(r, parsed[r["literal_example"]][0])}
    assert wrong == KNOWN_FAILURES


def test_no_spelling_has_two_rows():
    uses = Counter((f, row["kind"] in PARTICLES) for row in ROWS for f in spellings(row["phrase"]))
    assert [use for use, count in uses.items() if count > 1] == []


def lemmas(text, **options):
    return [predicate.lemma for predicate in pyparser.parse(text, **options).best.predicates]


def test_a_compound_particle_is_the_case_of_its_noun():
    (predicate,) = pyparser.parse("会員に限り、入場できる。").best.predicates
    assert [(a.bunsetsu, a.case) for a in predicate.arguments] == [(0, "に限り")]


@pytest.mark.parametrize("text", ["雨に加え、風も強い。", "塩を水に加え、よく混ぜる。"])
def test_without_pruning_the_grammar_is_offered_both(text):
    readings = list(pyparser.parse(text, prune=0, ambiguity="phrases").readings())
    is_verb = [any(p.lemma == "加える" for p in reading.predicates) for reading in readings]
    assert is_verb[0] == text.startswith("塩")


def test_the_bunsetsu_of_a_set_phrase_stay_together():
    readings = pyparser.parse("それにもかかわらず、彼は来た。", ambiguity="phrases").readings()
    assert {reading.heads[0] for reading in readings} == {1}


def test_a_user_adds_and_removes_phrases(tmp_path):
    path = tmp_path / "phrases.tsv"
    rows = ["phrase kind literal", "をひっくるめて particle goal", "思わず none", "勇んで adverb"]
    path.write_text("\n".join(rows), encoding="utf-8")
    assert lemmas("税をひっくるめて千円になる。", lexicon=path) == ["なる"]
    assert lemmas("勇んで出かけた。", lexicon=path) == ["出かける"]
    assert lemmas("思わず笑った。", lexicon=path) == ["思う", "笑う"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("勇んで", "a phrase needs a kind"),
        ("勇んで\tadverbe", "kind is 'adverbe'"),
        ("勇んで\tadverb\tobjekt", "literal is 'objekt'"),
    ],
)
def test_a_mistake_in_a_users_phrase(tmp_path, row, message):
    path = tmp_path / "phrases.tsv"
    path.write_text(f"phrase\tkind\tliteral\n{row}\n", encoding="utf-8")
    with pytest.raises(LexiconError, match=f"phrases.tsv:2: {message}"):
        pyparser.Parser(lexicon=path)
