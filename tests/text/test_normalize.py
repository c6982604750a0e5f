import unicodedata
from itertools import pairwise

import fugashi
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pyparser.text.normalize import PLACEHOLDER, normalize

ANY_TEXT = st.text(
    st.characters(exclude_categories=()) | st.sampled_from("かﾊﾞﾟ\u3099\u200b\ufe0f\ud800\0 ,.1aー")
)


def clean(text):
    return normalize(text)[0]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("ﾊﾟﾝとｺｰﾋｰ｡", "パンとコーヒー。"),
        ("｢ｳﾞｨｻﾞ･ｶｰﾄﾞ｣", "「ヴィザ・カード」"),
        ("か\u3099き\u3099", "がぎ"),
        ("か゛は゜", "がぱ"),
        ("cafe\u0301", "ｃａｆé"),
        ("ｃａｆｅ\u0301", "ｃａｆé"),
        ("PC 2台!", "ＰＣ ２台！"),
        ("1~2～3〜4", "１〜２〜３〜４"),
        ("-−－", "－－－"),
        ("⼈と\ufa19", "人と神"),
        ("①㈱…℃", "①㈱…℃"),
        ("あ\t\u3000\xa0\n\u2028い", "あ     い"),
        ("あ\0\x1b\ud800い", f"あ{PLACEHOLDER * 3}い"),
        ("\ufeff葛\U000e0100城\u200b市", "葛城市"),
    ],
)
def test_clean_form(typed, expected):
    assert clean(typed) == expected


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("歩いて,帰る.", "歩いて、帰る。"),
        ("歩いて，帰る．", "歩いて、帰る。"),
        ("1,2年で終わる.", "1、2年で終わる。"),
        ("答えは5.次へ進む.", "答えは5。次へ進む。"),
        ("使うのはJava.次はC.", "使うのはJava。次はC。"),
        ("終えた.NHKも来た.", "終えた。NHKも来た。"),
        ("場所はhttp://example.com/a,b.", "場所はhttp://example.com/a,b。"),
    ],
)
def test_commas_and_periods_punctuate(typed, expected):
    assert clean(typed) == clean(expected)
    assert [clean(typed).count(mark) for mark in "、。"] == [expected.count(m) for m in "、。"]


@pytest.mark.parametrize(
    "text",
    [
        "12,800円の2.5倍",
        "U.K.から",
        "勝率.625の",
        "Acme Co., Ltd.と",
        "Hello, world. Bye",
        "J.S.バッハ",
        "ジョン・Q.スミス",
        "拡張子は.csvだ",
        "2. 方法",
        "図3. 構成",
        "それは...",
    ],
)
def test_other_commas_and_periods_stay(text):
    assert not set(clean(text)) & set("、。")


@pytest.mark.parametrize(
    ("text", "offsets"),
    [
        ("", None),
        ("窓を開けた。", None),
        ("PCを,買う", None),
        ("ｶﾞｽだ", [0, 2, 3, 4]),
        ("\ufeff窓\u200bを", [0, 3, 4]),
        ("窓 \u200bを", [0, 1, 2, 4]),
    ],
)
def test_offsets(text, offsets):
    assert normalize(text)[1] == offsets


def test_the_tokenizer_takes_the_placeholder_for_a_symbol():
    words = fugashi.Tagger()(f"窓を{PLACEHOLDER}開ける")
    assert [word.feature.pos1 for word in words] == ["名詞", "助詞", "補助記号", "動詞"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(ANY_TEXT)
def test_any_text_is_covered_and_safe(text):
    form, offsets = normalize(text)
    offsets = range(len(text) + 1) if offsets is None else offsets
    assert (offsets[0], offsets[-1]) == (0, len(text))
    for char, (start, end) in zip(form, pairwise(offsets), strict=True):
        assert start < end
        if char == " ":
            assert text[start:end].isspace()
        else:
            assert not char.isascii()
            assert unicodedata.category(char) not in ("Cc", "Cs", "Cf")
            assert not any(map(str.isspace, text[start:end]))


@settings(derandomize=True, deadline=None)
@given(st.text("がぱヴ雨éaZ09,.!( "))
def test_typing_does_not_matter(text):
    wide = "".join(chr(ord(char) + 0xFEE0) if "!" <= char <= "~" else char for char in text)
    assert clean(wide) == clean(unicodedata.normalize("NFD", text)) == clean(text)
