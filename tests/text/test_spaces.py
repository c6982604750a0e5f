"""A space ends a finished sentence, and nothing else."""

import pytest

from pyparser.text.sentences import sentences, split_sentences


@pytest.mark.parametrize(
    "parts",
    [
        ["熱はありません", "咳が少し出ます", "のどが痛いです"],
        ["お世話になります", "田中です"],
        ["いいですね", "私も行きたい"],
        ["寒いよ〜", "早く帰りたい"],
        ["便利だ", "値段も安い"],
        ["止まりました", "においもありません"],
        ["迷いました", "ようやく着きました"],
        ["安いです", "Amazonで買いました"],
        ["美味しかった", "また行きたい"],
        ["電車が止まった", "会社に遅れた"],
        ["おおきな かぶが できました", "おじいさんは よろこびました"],
    ],
)
@pytest.mark.parametrize("space", [" ", "\u3000"])
def test_a_space_ends_a_finished_sentence(parts, space):
    assert split_sentences(space.join(parts)) == parts


@pytest.mark.parametrize(
    "text",
    [
        "きのう かった ほんを よみました",
        "ぼくは ふね が すきです",
        "あめが ふりました ので いえに います",
        "これは ほんです か",
        "山田 太郎が New York へ行った",
        "私が買った 本を読む。",
        "ありがとう ございます",
        "明日は雨かも しれない",
        "行きます と言った",
        "いよいよ 試合が始まる",
        "新しい 働き方を考える",
        "「行きます 待って」と言った",
        "買いました #猫",
    ],
)
def test_other_spaces_end_nothing(text):
    assert split_sentences(text) == [text]


def test_a_line_is_one_sentence_if_the_user_says_so():
    line = "着きました 今から向かいます"
    assert list(sentences([line], one_per_line=True)) == [line]
