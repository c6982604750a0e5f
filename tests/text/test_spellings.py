"""Furigana and spoken spellings give the words of the standard text, at their own offsets."""

import pytest

from pyparser.morphology.tokens import tokenize


def described(text):
    return [(morph.base, morph.pos, morph.form) for morph in tokenize(text).morphs]


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("バスが動(うご)かなかった。", "バスが動かなかった。"),
        ("空（そら）が暗（くら）くなった。", "空が暗くなった。"),
        ("手紙を受（う）け取（と）らない。", "手紙を受け取らない。"),
        ("湯が沸(ワ)いた。", "湯が沸いた。"),
        ("雨がやまなーーい。", "雨がやまない。"),
        ("意味が分かりませ〜ん。", "意味が分かりません。"),
        ("鍵が見つからなぁい。", "鍵が見つからない。"),
        ("誰も知らなぃよ。", "誰も知らないよ。"),
        ("海で泳ぎた～い。", "海で泳ぎたい。"),
        ("私は無事で〜す。", "私は無事です。"),
        ("部屋が暗ーい。", "部屋が暗い。"),
        ("よーやく着いた。", "ようやく着いた。"),
        ("この肉はうめー。", "この肉はうまい。"),
        ("外はさみぃ。", "外はさむい。"),
        ("荷物がでけえ。", "荷物がでかい。"),
        ("波がすっげー。", "波がすごい。"),
        ("歯が痛ぇ。", "歯が痛い。"),
        ("廊下は寒っ！", "廊下は寒い！"),
    ],
)
def test_a_spelling_gives_the_standard_words(written, plain):
    assert described(written) == described(plain)


def test_a_slang_adjective_stays_one_where_its_standard_spelling_is_misread():
    assert described("腰がいてーよ。")[2] == ("いたい", "形容詞", "plain")


@pytest.mark.parametrize(
    ("text", "surfaces"),
    [
        ("住所を書いてー。", "住所 を 書い て ー 。"),
        ("そばにいてー。", "そば に い て ー 。"),
        ("いいのになぁって思う", "いい の に なぁ って 思う"),
        ("走るなーと叫んだ", "走る なー と 叫ん だ"),
        ("うーん、困った", "うーん 、 困っ た"),
        ("東京（日本）都", "東京 都"),
    ],
)
def test_a_look_alike_is_kept(text, surfaces):
    assert [morph.surface for morph in tokenize(text).morphs] == surfaces.split()


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("戸が開(あ)かない", ["戸", "が", "開(あ)か", "ない"]),
        ("来なーーい", ["来", "なーーい"]),
        ("見ませ〜ん", ["見", "ませ〜", "ん"]),
        ("魚がうめー", ["魚", "が", "うめー"]),
    ],
)
def test_offsets_are_into_the_text_as_written(text, written):
    _, starts, ends = tokenize(text)
    assert [text[start:end] for start, end in zip(starts, ends, strict=True)] == written
