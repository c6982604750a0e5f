"""Clauses, connectives and other spellings of one sentence."""

import unicodedata

import pytest

from pyparser import parse


def links(text):
    return [(link.connective, link.relation) for link in parse(text).best.links]


def clauses(text):
    return [(p.lemma, p.clause) for p in parse(text).best.predicates]


def structure(text):
    (reading,) = parse(text).to_dict()["readings"]
    return reading


@pytest.mark.parametrize(
    ("text", "connectives"),
    [
        ("手順を守ることにより、事故を防ぐ。", ["ことにより"]),
        ("扉が開くと同時に、客が入った。", ["と同時に"]),
        ("雨が降った場合は中止する。", ["場合"]),
        ("支店を新設、来月から営業する。", ["∅"]),
        ("兄は医者であり、弟は教師だ。", ["∅"]),
        ("兄は帰ると言った。", ["と"]),
        ("電話したら来るはずだ。", ["たら"]),
        ("政治について話す。", []),
        ("早く走る。", []),
        ("雨が降る場合もある。", []),
        ("必要なものを買った。", []),
        ("行かなければならない。", []),
    ],
)
def test_what_is_a_clause(text, connectives):
    assert [connective for connective, _ in links(text)] == connectives


def test_kinds_of_clause():
    assert clauses("母が焼いた丸いパンを食べるのは楽しいと思う。") == [
        ("焼く", "adnominal"),
        ("丸い", "attributive"),
        ("食べる", "complement"),
        ("楽しい", "quoted"),
        ("思う", "main"),
    ]


@pytest.mark.parametrize(
    ("text", "lemma"),
    [("兄と同じ服", "同じだ"), ("猫のような目", "猫のようだ"), ("日本で最初の駅", "最初だ")],
)
def test_adjectives_that_do_not_inflect(text, lemma):
    assert clauses(text)[0] == (lemma, "attributive")


def test_the_noun_of_a_connective_is_outer():
    predicate = parse("客を増やすため値段を下げた。").best.predicates[0]
    assert (predicate.clause, predicate.end) == ("adverbial", 2)
    assert (predicate.relative.noun, predicate.relative.type) == (2, "outer")


def test_an_unknown_verb_parses():
    assert links("データをホゲホゲしたので、帰った。") == [("ので", "cause")]


@pytest.mark.parametrize(
    "text",
    [
        "ﾊﾞｽが遅れたので､PCで連絡した｡",
        unicodedata.normalize("NFD", "バスが遅れたので、PCで連絡した。"),
        "バスが遅れたので，ＰＣで連絡した．",
        "バスが遅れたので,PCで連絡した.",
        "バス（市営）が遅れたので、PCで連絡した。",
        "バスが遅れたので、PCで連絡した[12]。",
        "  バスが 遅れたので、\tPCで連絡した。 ",
    ],
)
def test_other_spellings_give_the_same_analysis(text):
    assert structure(text) == structure("バスが遅れたので、PCで連絡した。")
    assert all(text[b.start : b.end] == b.text for b in parse(text).bunsetsu)
