"""The relations of links and between sentences, and their explanations."""

import json
import math
import re

import pytest

from pyparser import GRAMMARS, Parser, UsageError, parse, split_sentences
from pyparser.resources import LEXICON
from pyparser.tables.format import read_rows, spellings, values

MARKERS = list(read_rows(LEXICON / "sentence_markers.tsv"))
BEFORE, TEXT = ["橋が流された。", "古い橋だった。"], "そのせいか、人が来ないので店を閉めた。"
CONTEXT = re.compile(r"(document_model|(stated|across|omitted)_scores)\b")


@pytest.fixture(scope="module")
def examples():
    """The last sentence of each row's example."""
    documents = [split_sentences(row["example"]) for row in MARKERS]
    texts = [text for own in documents for text in (*own, "")]
    results = iter(Parser().parse_many(texts, context="document", progress=False))
    return [[next(results) for _ in (*own, "")][-2] for own in documents]


def with_scores(analysis, *scores):
    """Its first reading's relations, with these facts as the model's scores for documents."""
    facts = [fact for fact in analysis._sentence.facts if not CONTEXT.match(fact)]
    sentence = analysis._sentence._replace(facts=[*facts, *scores])
    return analysis._grammar.ask(sentence, "readings(0,1)")[1][0]["relations"]


@pytest.mark.parametrize("number", range(len(MARKERS)), ids=[row["example"] for row in MARKERS])
def test_a_marker_gives_its_relation(number, examples):
    """A hint needs the model to agree. Any other marker needs no scores at all."""
    row = MARKERS[number]
    relation = values(row["relations"])[0]
    label = "concession" if relation == "adversative" else relation
    agreement = ["document_model", f"across_scores(-1,[{row['direction']}({label})- -100])"]
    is_hint = {row["comma"], row["no_comma"]} <= {"weak", "-"}
    (found,) = [
        own
        for own in with_scores(examples[number], *agreement * is_hint)
        if own["kind"] == "sentence"
    ]
    earlier = "from" if row["direction"] == "forward" else "to"
    assert (found["relation"], found[earlier]["sentence"]) == (relation, -1)
    assert found["marker"] in spellings(row["marker"])
    if is_hint:
        assert "sentence" not in [own["kind"] for own in with_scores(examples[number])]


def test_the_scores_choose_the_sentence_that_a_marker_reaches():
    analysis = parse("そのため、村は孤立した。", before=BEFORE)
    for back in (-1, -2):
        scores = "document_model", f"across_scores({back},[forward(cause)- -100])"
        assert [own["from"]["sentence"] for own in with_scores(analysis, *scores)] == [back]


@pytest.mark.parametrize(("score", "expected"), [(-100, [("implied", "", 0, -1)]), (-2500, [])])
def test_a_relation_with_no_marker_needs_a_sure_model(score, expected):
    analysis = parse("大根一本は使い切れない。", before=["少量で売ってほしい。"])
    found = with_scores(analysis, "document_model", f"across_scores(-1,[backward(cause)- {score}])")
    ends = [(r["rule"], r["marker"], r["from"]["sentence"], r["to"]["sentence"]) for r in found]
    assert ends == expected


def test_a_command_is_no_cause_whatever_the_scores():
    analysis = parse("ご注意ください。", before=["段差があります。"])
    assert with_scores(analysis, "document_model", "across_scores(-1,[backward(cause)- -10])") == []


def test_the_scores_move_the_confidence_of_an_entry_and_not_that_of_its_link():
    analysis = parse("道が混んだので遅れた。")
    sure, unsure = (
        with_scores(analysis, "document_model", f"stated_scores(1,[cause- {score}])")[0]
        for score in (-10, -3000)
    )
    assert unsure["confidence"] < 0.8 < sure["confidence"] < analysis.best.links[0].confidence


@pytest.mark.parametrize("grammar", GRAMMARS)
def test_every_link_has_one_entry(grammar):
    analysis = Parser(grammar).parse("雨がやんだら出かけると言ったが、そのため支度をして待った。")
    for reading in analysis.readings():
        entries = [own for own in reading.relations if own.kind == "clause"]
        assert [(e.from_.bunsetsu, e.relation, e.holds) for e in entries] == [
            (link.predicate, link.relation, link.holds) for link in reading.links
        ]
        assert all(0 <= own.confidence <= 1 for own in reading.relations)


@pytest.fixture(scope="module")
def analysis():
    return parse(TEXT, before=BEFORE)


def test_an_explanation_is_in_the_words_of_the_document(analysis):
    explanation = analysis.explain_relation(0)
    rule, holds = explanation.steps[:2]
    assert (rule.name, holds.name) == ("sentence_connective", "probably")
    assert "そのせいか" in rule.says and "そのせいか" in holds.says and "Mukainaka" in rule.source
    assert "流された (2 sentences back)" in str(explanation)
    assert "橋だった (in the sentence before)" in str(explanation)


def test_the_evidence_adds_up_to_the_confidence(analysis):
    (explanations,) = analysis.explain_relations()
    assert [own.kind for own in analysis.best.relations] == ["sentence", "clause"]
    for relation, explanation in zip(analysis.best.relations, explanations, strict=True):
        odds = sum(step.value for step in explanation.steps if step.kind == "evidence")
        assert 1 / (1 + math.exp(-odds)) == pytest.approx(relation.confidence, abs=0.002)


@pytest.mark.parametrize("index", [2, -1, "0", True])
def test_an_index_that_is_no_relation(analysis, index):
    with pytest.raises(UsageError, match="use 0 to 1"):
        analysis.explain_relation(index)


def test_the_command_and_the_toplevel_explain_it(cli, analysis):
    flags = [*[f"--before={text}" for text in BEFORE], "--text", TEXT]
    text = str(analysis.explain_relation(0))
    assert text in cli("explain", *flags).stdout
    assert json.loads(cli("explain", *flags, "--relation=0", "--json").stdout)["text"] == text
    shown, why = cli("repl", *flags, stdin="show_reading(1).\nwhy_relation(0).\n").stdout.split(
        "true."
    )[:2]
    assert "Relation 0 (sentence)" in shown and why.strip() == text
