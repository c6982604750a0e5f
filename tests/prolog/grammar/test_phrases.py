"""What may modify what, under the ambiguity `phrases` and in a user's wishes."""

import pytest

from pyparser import Parser, UsageError, parse

CHASE = "兄は車で帰る友人を見送った。"


def test_a_phrase_can_go_to_either_predicate_but_not_to_a_noun():
    analysis = parse(CHASE, ambiguity="phrases")
    assert {reading.heads[1] for reading in analysis.readings()} == {2, 4}
    assert {reading.heads[2] for reading in analysis.readings()} == {3}
    assert 1 in [choice.dependent for choice in analysis.choices()]
    assert analysis.explain(1, 3).status == "inadmissible"
    assert parse(CHASE).count == 1


def test_the_arguments_follow_the_phrase():
    for reading in parse(CHASE, ambiguity="phrases").readings():
        (head,) = [p for p in reading.predicates if p.bunsetsu == reading.heads[1]]
        assert 1 in [argument.bunsetsu for argument in head.arguments]


def test_a_predicate_takes_one_object():
    analysis = parse("手紙を書いた人を探した。", ambiguity="phrases")
    assert {reading.heads[0] for reading in analysis.readings()} == {1}


@pytest.mark.parametrize("ambiguity", ["clauses", "phrases"])
@pytest.mark.parametrize(
    ("text", "link", "rule"),
    [
        ("妹が歌を歌った。", (0, 1), "case_needs_predicate"),
        ("借りた本を返した。", (0, 2), "adnominal_needs_noun"),
        ("晴れたので布団を干した。", (0, 1), "head_is_predicate"),
    ],
)
def test_an_impossible_wish_gives_no_reading_and_the_reason(text, link, rule, ambiguity):
    analysis = parse(text, ambiguity=ambiguity)
    wished = analysis.constrain(require=[link])
    assert wished.count == 0
    assert rule in [violation.rule for violation in wished.best.violations]
    assert rule in [reason.name for reason in analysis.explain(*link).reasons]


def test_a_forbidden_phrase_takes_its_next_admissible_head():
    analysis = parse(CHASE)
    head = analysis.best.heads[1]
    moved = analysis.constrain(forbid=[(1, head)])
    assert (moved.count, {head, moved.best.heads[1]}) == (1, {2, 4})


def test_forbidding_the_only_head_is_an_error():
    with pytest.raises(UsageError, match="no structure"):
        parse(CHASE).constrain(forbid=[(3, 4)])


def test_an_explanation_has_the_words_and_on_request_the_features():
    analysis = parse("道は遠いが、車があれば行く。")
    words, features = analysis.explain(1, 3).text, analysis.explain(1, 3, features=True).text
    assert "遠いが is asserted, so it cannot sit inside the supposition あれば" in words
    assert "higher = C、" in features and "higher" not in words


#: Each sentence, with every head that its first bunsetsu can have.
FIRST_HEADS = {
    "その靴はとても軽い。": {"靴は"},
    "そっと赤い箱を開けた。": {"開けた。"},
    "もっとゆっくり歩いてください。": {"ゆっくり", "歩いてください。"},
    "毎朝新聞を読む。": {"読む。"},
    "毎朝六時に起きる。": {"六時に", "起きる。"},
    "昨日借りた本を読む。": {"借りた"},
    "先月借りた本を返した。": {"借りた", "返した。"},
    "もし晴れたら出かけよう。": {"晴れたら"},
    "何も食べずに寝た。": {"食べずに"},
    "しかし届いた箱は空だった。": {"空だった。"},
    "祖母は焼いた魚を皿に載せた。": {"載せた。"},
    "酒は飲まない人が増えた。": {"飲まない", "増えた。"},
    "市場で青い皿を買った。": {"買った。"},
    "犬が隣の庭で吠えた。": {"吠えた。"},
    "風が吹いたので旗が揺れた。": {"吹いたので"},
    "雪が降ると思う。": {"降ると"},
    "箱を開けると、虫が出てきた。": {"開けると、"},
    "先生に出された宿題が終わった。": {"出された"},
    "朝から晩まで働いた。": {"晩まで", "働いた。"},
    "母と台所で話した。": {"話した。"},
    "あの男は私の上司です。": {"男は"},
    "この皿は伯母が焼いたものだ。": {"皿は"},
    "薬を飲んだほうがいい。": {"飲んだ"},
    "少し暗いので、明かりをつけた。": {"暗いので、"},
    "電話で「晴れたら行く」と言った。": {"行く」と", "言った。"},
    "「すぐ行く」と答えた。": {"行く」と"},
}


def test_each_kind_of_phrase_has_just_its_possible_heads():
    found = {
        own.text: {own.bunsetsu[reading.heads[0]].text for reading in own.readings()}
        for own in Parser(ambiguity="phrases").parse_many(FIRST_HEADS)
    }
    assert found == FIRST_HEADS


@pytest.mark.parametrize("ambiguity", ["clauses", "phrases"])
def test_a_noun_with_a_form_of_the_copula_is_a_predicate_on_request(ambiguity):
    analysis = parse("父が医者の友人を訪ねた。", ambiguity=ambiguity)
    assert analysis.constrain(require=[(0, 1)]).count > 0
    assert analysis.constrain(require=[(0, 2)]).count == 0
