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
    return without_texts(reading)


def without_texts(value):
    """Texts and their offsets are as written."""
    if isinstance(value, dict):
        return {
            k: without_texts(v) for k, v in value.items() if k not in ("text", "spans", "marker")
        }
    return list(map(without_texts, value)) if isinstance(value, list) else value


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


@pytest.mark.parametrize(
    ("text", "connective", "relations"),
    [
        ("日程が固まり次第、案内を出す。", "次第", "time"),
        ("風がやみ次第、船を出す。", "次第", "time"),
        ("到着次第、荷を解く。", "次第", "time"),
        ("席に着くなり、眠った。", "なり", "time"),
        ("散歩がてら、銭湯に寄る。", "がてら", "simultaneous"),
        ("悪天候にもかかわらず、客が集まった。", "にもかかわらず", "concession"),
        ("子供ながら偉い。", "ながら", "adversative"),
        ("たとえ雪でも店を開ける。", "でも", "concession"),
        ("理由はどうであれ、規則は守る。", "であれ", "concession"),
        ("独学で覚えたにしては、うまい。", "にしては", "concession"),
        ("泣いたところで、財布は戻らない。", "ところ", "concession"),
        ("決勝に進むも、敗れた。", "も", "adversative"),
        ("言われずとも分かる。", "ずとも", "concession"),
        ("所長が認めたときに限り、入室できる。", "ときに限り", "condition"),
        ("駅までなら歩ける。", "なら", "condition"),
        ("頼まれりゃ、やる。", "∅", "condition"),
        ("食べないことには分からない。", "ないことには", "condition"),
        ("高いさかい買わん。", "から", "cause"),
        ("疲れたのか、犬はすぐ寝た。", "のか", "cause"),
        ("雨が嘘のように、空が晴れた。", "のように", "manner"),
        ("間に合うかどうか調べる。", "かどうか", "quotation"),
        ("高いけどね、買うよ。", "けれど", "adversative premise"),
        ("港が栄え、人が増えた。", "∅", "cause parallel sequence"),
        ("日程をお知らせし、返事を待つ。", "∅", "sequence parallel"),
    ],
)
def test_connectives_that_the_tokens_hide(text, connective, relations):
    ((found, relation),) = links(text)
    assert found == connective
    assert relation in relations.split()


@pytest.mark.parametrize(
    "text",
    [
        "天気次第で決める。",
        "誰でも入れる。",
        "なぜなら、高いからだ。",
        "少なくとも三人は来る。",
        "誰が来るかは知らない。",
        "誤りがあったことに気づいた。",
    ],
)
def test_what_only_looks_like_a_connective(text):
    assert links(text) == []


def test_a_conjunction_hides_no_clause():
    assert links("道が凍ったので、また、霧も出たので、引き返した。") == [("ので", "cause")] * 2
    found = links("借主が転居し、又は死亡したときは、届け出る。")
    assert [connective for connective, _ in found] == ["または", "ときは"]


def test_a_supposition_modifies_the_clause_that_repeats_it():
    assert parse("磨けば磨くほど、床は光る。").best.heads[0] == 1


def test_a_demand_is_quoted_by_suru():
    assert links("市は制度を改めたいとしている。") == [("と", "quotation")]
