"""The chart chooses each clause's type together with its head."""

import pytest

from pyparser import parse


def at(analysis, words):
    return next(i for i, own in enumerate(analysis.bunsetsu) if words in own.text)


def predicate(analysis, words):
    return next(p for p in analysis.best.predicates if p.bunsetsu == at(analysis, words))


@pytest.mark.parametrize(
    ("text", "words", "kind"),
    [
        ("姉は来週帰ると言った。", "帰ると", "quoted"),
        ("冬になると寒い。", "なると", "adverbial"),
        ("家に着くと靴を脱いだ。", "着くと", "adverbial"),
        ("火がついているのに気づいた。", "いるのに", "complement"),
        ("火がついているのに出かけた。", "いるのに", "adverbial"),
        ("紙を切るのに使う。", "切るのに", "adverbial"),
        ("電車が遅れる場合もある。", "遅れる", "adnominal"),
        ("電車が遅れる場合は、連絡する。", "遅れる", "adverbial"),
        ("母は弟に早く起きるように頼んだ。", "起きるように", "quoted"),
        ("兄は足が速く、弟は力が強い。", "速く", "adverbial"),
    ],
)
def test_the_head_decides_the_type(text, words, kind):
    assert predicate(parse(text), words).clause == kind


def test_readings_that_differ_only_in_type_are_one():
    analysis = parse("弟が来ると姉は言った。")
    (link,) = analysis.best.links
    senses = {link.relation, *link.alternatives}
    assert analysis.count == 1
    assert "quotation" in senses and senses & {"time", "condition"}
    own = predicate(analysis, "来ると")
    assert {own.clause, *own.other_clauses} == {"quoted", "adverbial"}


def test_a_wish_chooses_the_type_and_the_rest_follows():
    analysis = parse("弟が来ると姉は言った。")
    quoted = predicate(analysis.constrain(require=[(1, "quotation")]), "来ると")
    timed = predicate(analysis.constrain(require=[(1, "time")]), "来ると")
    assert (quoted.clause, quoted.factuality) == ("quoted", "undef")
    assert (timed.clause, timed.factuality) == ("adverbial", "fact")


def test_a_wish_brings_back_what_was_pruned():
    analysis = parse("兄が速く走った。")
    assert not analysis.best.links
    wished = analysis.constrain(require=[(0, 1)])
    assert wished.count == 1
    assert [a.bunsetsu for a in predicate(wished, "速く").arguments] == [0]


def test_a_lone_adjective_can_take_a_clause():
    analysis = parse("戸を閉めて暖かい茶を飲んだ。")
    kinds = {r.heads[1]: r.predicates[1].clause for r in analysis.readings()}
    assert kinds == {4: "attributive", 2: "adnominal"}


@pytest.mark.parametrize("ambiguity", ["clauses", "phrases"])
def test_nothing_reaches_past_its_own_sentence(ambiguity):
    analysis = parse("父は怒って「走ったが、遅れた。次は急げ」と言った。", ambiguity=ambiguity)
    end = at(analysis, "遅れた")
    assert {r.heads[at(analysis, "走ったが")] for r in analysis.readings()} == {end}
    assert analysis.best.heads[at(analysis, "怒って")] == len(analysis.bunsetsu) - 1
    assert end not in [link.dependent for link in analysis.best.links]
