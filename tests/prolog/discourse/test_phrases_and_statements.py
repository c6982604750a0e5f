"""The relations of phrases and statements: each row of their tables, and what users add."""

import re

import pytest

from pyparser import LexiconError, Parser, parse
from pyparser.resources import LEXICON
from pyparser.tables.format import read_rows

ROWS = [
    row
    for name in ("phrase_markers.tsv", "relation_words.tsv")
    for row in read_rows(LEXICON / name)
]
SCORES = re.compile(r"(document_model|(stated|across|omitted)_scores)\b")
OPPOSED = {"adversative": "concession"}


def plain(example):
    return re.sub(r"[][{}]", "", example)


@pytest.fixture(scope="module")
def analyses():
    texts = [plain(row["example"]) for row in ROWS]
    return dict(zip(texts, Parser().parse_many(texts, progress=False), strict=True))


def bunsetsu_at(analysis, example, bracket):
    start = len(plain(example[: example.index(bracket)]))
    return next(i for i, own in enumerate(analysis.bunsetsu) if own.start <= start < own.end)


def relations(analysis, *scores):
    """Those of its first reading, with these facts as the model's scores for documents."""
    facts = [fact for fact in analysis._sentence.facts if not SCORES.match(fact)]
    sentence = analysis._sentence._replace(facts=[*facts, *scores])
    return analysis._grammar.ask(sentence, "readings(0,1)")[1][0]["relations"]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["example"])
def test_a_row_gives_its_relation_once(row, analyses):
    """It does so if the model agrees, and a row that is trusted needs no model."""
    example, relation = row["example"], row["relation"]
    analysis = analyses[plain(example)]
    source, target = (bunsetsu_at(analysis, example, bracket) for bracket in "[{")

    def found(*scores):
        return [
            (own["to"]["bunsetsu"], own["holds"])
            for own in relations(analysis, *scores)
            if own["from"]["bunsetsu"] == source
            and OPPOSED.get(own["relation"], own["relation"]) == relation
        ]

    expected = [(target, row.get("holds", "yes"))]
    agreeing = found("document_model", f"stated_scores({source},[{relation}- -10])")
    assert agreeing == ([] if row["trust"] == "never" else expected)
    assert found() == (expected if row["trust"] in ("always", "usually") else [])


def test_the_scores_choose_between_a_cause_and_none():
    analysis = parse("薬で痛みが消えた。")
    for scores, expected in (("cause- -50,none- -3000", ["cause"]), ("none- -50,cause- -3000", [])):
        found = relations(analysis, "document_model", f"stated_scores(0,[{scores}])")
        assert [own["relation"] for own in found] == expected


def test_a_score_on_the_noun_of_the_marker_counts():
    analysis = parse("口論の末に、二人は別れた。")
    assert relations(analysis, "document_model") == []
    (found,) = relations(analysis, "document_model", "stated_scores(1,[cause- -50])")
    assert (found["from"]["bunsetsu"], found["marker"]) == (0, "の末に")


def test_the_scores_choose_the_sense_and_the_other_is_an_alternative():
    analysis = parse("出張のため、会を欠席した。")
    for first, second in (("cause", "purpose"), ("purpose", "cause")):
        scores = f"stated_scores(0,[{first}- -50,{second}- -3000])"
        (found,) = relations(analysis, "document_model", scores)
        assert (found["relation"], found["alternatives"]) == (first, [second])


@pytest.mark.parametrize(
    "text",
    [
        "駅で転んだ。",
        "三時に転んだ。",
        "村人によって橋が壊された。",
        "子供のための本だ。",
        "東京から来た。",
    ],
)
def test_no_score_makes_a_relation_of_what_the_structure_rules_out(text):
    scores = "stated_scores(0,[cause- -10,purpose- -10])"
    assert relations(parse(text), "document_model", scores) == []


def test_a_marker_that_is_parsed_as_a_clause_gives_one_entry_with_its_noun():
    analysis = parse("強い需要に支えられ、売上が伸びた。")
    (found,) = analysis.best.relations
    assert len(analysis.best.links) == 1
    assert (found.kind, found.from_.lemma, found.marker) == ("clause", "需要", "に支えられ")
    assert "marked_noun" in str(analysis.explain_relation(0))


def test_every_rule_has_its_wording(root):
    source = "".join(
        (root / "prolog/discourse" / name).read_text(encoding="utf-8")
        for name in ("phrase_relations.pl", "statements.pl")
    )
    rules = set(re.findall(r"(?:Rule = |rule:|[ -]statement\()([a-z_]+)", source))
    worded = {row["name"] for row in read_rows(LEXICON / "wording.tsv") if row["kind"] == "stated"}
    assert len(rules) > 10
    assert rules <= worded


def test_a_user_adds_a_marker_and_removes_a_shipped_one(tmp_path):
    path = tmp_path / "markers.tsv"
    rows = "marker,relation,trust,holds\nのとばっちりか,cause,,probably\nのせいで,cause,never,\n"
    path.write_text(rows, encoding="utf-8")
    parser = Parser(lexicon=path)
    (found,) = parser.parse("火事のとばっちりか、店が休業した。").best.relations
    assert (found.from_.lemma, found.relation, found.holds) == ("火事", "cause", "probably")
    assert parser.parse("花粉のせいで目がかゆい。").best.relations == ()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("marker\ttrust\nの煽りで\talways\n", "2: a marker needs a relation"),
        ("marker\trelation\nの煽りで\tsequence\n", "2: relation is 'sequence', but must be"),
        ("marker\trelation\tpattern\nの煽りで\tcause\tmishaps\n", "2: pattern is 'mishaps'"),
    ],
)
def test_a_mistake_in_a_marker_is_told_with_its_line(rows, message, tmp_path):
    path = tmp_path / "markers.tsv"
    path.write_text(rows, encoding="utf-8")
    with pytest.raises(LexiconError, match=message):
        Parser(lexicon=path)
