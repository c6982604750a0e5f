"""What goes with `happened`. Its own values are in tests/suite/events.toml."""

import pytest

from pyparser import UsageError, parse


@pytest.mark.parametrize(
    ("text", "tense", "polarity", "modality"),
    [
        ("荷物が届いた。", "past", "positive", ()),
        ("荷物は届かない。", "nonpast", "negative", ()),
        ("荷物は届かなかったらしい。", "past", "negative", ("evidential",)),
        ("兄は行きたかったそうだ。", "past", "positive", ("wish", "hearsay")),
        ("荷物は届きましたか。", "past", "positive", ("question",)),
    ],
)
def test_the_form_of_a_predicate(text, tense, polarity, modality):
    last = parse(text).best.predicates[-1]
    assert (last.tense, last.polarity, last.modality) == (tense, polarity, modality)


def test_a_form_without_tense_has_that_of_its_head():
    tenses = [
        parse(f"窓を開けて、風を{end}。").best.predicates[0].tense for end in ("入れた", "入れる")
    ]
    assert tenses == ["past", "nonpast"]


def test_the_steps_go_from_the_outside_in():
    explanation = parse("荷物は届かなかったらしい。").explain_event(1)
    assert [(step.rule, step.value) for step in explanation.steps] == [
        ("main", "yes"),
        ("rashii", "probably"),
        ("ta", "probably"),
        ("nai", "probably_not"),
    ]
    assert explanation.happened == "probably_not" and "らしい" in str(explanation)


def test_only_a_predicate_has_an_explanation():
    with pytest.raises(UsageError, match=r"use one of \[1\]"):
        parse("荷物が届いた。").explain_event(0)


def test_the_toplevel_prints_the_same(cli):
    text = "鍵を掛けるのを忘れた。"
    done = cli("repl", "--text", text, stdin="why_happened(1).\n")
    assert str(parse(text).explain_event(1)).strip() in done.stdout


def test_a_focus_is_a_step():
    steps = parse("近いから選んだのではない。").explain_event(1).steps
    assert [(step.rule, step.value) for step in steps[1:3]] == [
        ("wakedewanai", "no"),
        ("focus", "yes"),
    ]
    assert steps[2].words == "近いから"


@pytest.mark.parametrize(
    ("text", "words", "value"),
    [
        ("近いから選んだのではない。", "のではない", "no"),
        ("近いから選んだのですか。", "か", "unknown"),
        ("冷えたからか、痛む。", "からか", "probably"),
    ],
)
def test_a_link_that_is_not_asserted_says_why(text, words, value):
    analysis = parse(text)
    (reason,) = [own for own in analysis.explain(0, 1).reasons if own.kind == "scope"]
    assert analysis.best.links[0].holds == value == dict(reason.values)["holds"]
    assert f" {words}" in reason.says


def test_an_asserted_link_has_no_such_reason():
    analysis = parse("近いから選んだ。")
    assert analysis.best.links[0].holds == "yes"
    assert "scope" not in [reason.kind for reason in analysis.explain(0, 1).reasons]
