"""Markup and users' words, as the tokenizer reads them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pyparser import Parser
from pyparser.morphology.tokens import UserWords, tokenize

WORDS = UserWords(
    ["清掃ドローン", "Ｐｉｘｅｌ Ｂｕｄｓ", "都庁前", "ロボ", "ゆるり", "すもも姫", "Ｃ＋＋"],
    ["ヤフる", "ぴえる", "もふむ", "チルい", "ゾルバだ", "ロールバックテストする", "走る"],
)


def tokens(text):
    return tokenize(text, words=WORDS.within(text))


def described(text):
    return [(morph.base, morph.pos, morph.inflection) for morph in tokenize(text).morphs]


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("橋を渡《わた》って｜古寺《ふるでら》に着いた。", "橋を渡って古寺に着いた。"),
        ("犬が吠えた［＃「吠えた」に傍点］ので起きた。", "犬が吠えたので起きた。"),
        ("[保存する](https://example.org/a)と**閉じる**。", "保存すると閉じる。"),
        ("[手順](../steps.md)を読む[^1]。", "手順を読む。"),
        ("水が 冷た ければ、会 議を 始め る。", "水が冷たければ、会議を始める。"),
        ("⻄の空が⻘いので⼾を開けた。", "西の空が青いので戸を開けた。"),
        ("イ．印鑑を押す。", "印鑑を押す。"),
        ("傘を忘れたｗｗ", "傘を忘れた"),
        ("傘を忘れた笑", "傘を忘れた"),
        ("許してm(_ _)m", "許して"),
        ("絵を描いた https://example.org/p?id=1 #落書き #猫", "絵を描いた"),
        ("届出がなかつたので、職権をもつて行つた。", "届出がなかったので、職権をもって行った。"),
    ],
)
def test_markup_gives_the_words_of_the_plain_text(written, plain):
    assert described(written) == described(plain)


@pytest.mark.parametrize(
    ("text", "surfaces"),
    [
        ("今日 本を読む", "今日 本 を 読む"),
        ("絵画《春の 海》", "絵画 《 春 の 海 》"),
        ("幅は w", "幅 は ｗ"),
        ("庭の草", "庭 の 草"),
        ("球を打つため", "球 を 打つ ため"),
        ("(笑)", "（ 笑 ）"),
    ],
)
def test_what_only_looks_like_markup_is_kept(text, surfaces):
    assert [morph.surface for morph in tokenize(text).morphs] == surfaces.split()


@pytest.mark.parametrize("noun", ["`f(x) != 0`", "`??`", "https://example.org/a?b=c"])
def test_code_and_addresses_are_nouns(noun):
    morphs, starts, ends = tokenize(f"{noun} を使う")
    assert (morphs[0].is_nominal, starts[0], ends[0], morphs[1].surface) == (
        True,
        0,
        len(noun),
        "を",
    )


@pytest.mark.parametrize(
    ("text", "written", "base"),
    [
        ("新しい清掃ドローンが飛ぶ", "清掃ドローン", "清掃ドローン"),
        ("清掃ﾄﾞﾛｰﾝが飛ぶ", "清掃ﾄﾞﾛｰﾝ", "清掃ドローン"),
        ("Pixel Budsを買う", "Pixel Buds", "Ｐｉｘｅｌ Ｂｕｄｓ"),
        ("私もすもも姫も来た", "すもも姫", "すもも姫"),
        ("C++で書く", "C++", "Ｃ＋＋"),
        ("店をヤフった", "ヤフっ", "ヤフる"),
        ("ヤフらないで聞く", "ヤフら", "ヤフる"),
        ("ヤフれば分かる", "ヤフれ", "ヤフる"),
        ("ぴえたら寝る", "ぴえ", "ぴえる"),
        ("ぴえったら寝る", "ぴえっ", "ぴえる"),
        ("猫をもふんだ", "もふん", "もふむ"),
        ("曲がチルかった", "チルかっ", "チルい"),
        ("ロールバックテストした", "ロールバックテスト", "ロールバックテスト"),
    ],
)
def test_a_users_word_is_one_token(text, written, base):
    found = [(text[start:end], morph.base) for morph, start, end in zip(*tokens(text), strict=True)]
    assert (written, base) in found


@pytest.mark.parametrize("text", ["ロボットが走った", "MyPixel Budsと Pixel Budsy", "ヤフーで探す"])
def test_a_users_word_is_not_cut_out_of_another(text):
    assert tokens(text) == tokenize(text)


def test_a_lexicon_reaches_the_analysis_and_the_formats(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text(
        "predicate\tvolition\nヤフる\tyes\nnoun\tcategory\nPixel Buds\tagent\n", "utf-8"
    )
    analysis = Parser(lexicon=path).parse("Pixel Budsをヤフったが、見つからなかった。")
    assert analysis.bunsetsu[0].text == "Pixel Budsを"
    assert [predicate.lemma for predicate in analysis.best.predicates] == ["ヤフる", "見つかる"]
    lines = analysis.render("cabocha").splitlines()
    assert {"Pixel Buds", "ヤフっ"} <= {line.partition("\t")[0] for line in lines}


PIECES = [
    *"（）()[]［］＃#`*｜《》 ｗあ漢。",
    "ヤフ",
    "っ",
    "Pixel Buds",
    "ぴえ",
    "](/a)",
    "**",
    "もふん",
    *["ー", "〜", "なぁ", "いてー", "寒っ", "がないた", "見た目", "この曲って", "はなし", "ねえ"],
]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=14).map("".join))
def test_tokens_are_in_order_and_inside_the_text(text):
    _, starts, ends = tokens(text)
    offsets = [offset for span in zip(starts, ends, strict=True) for offset in span]
    assert offsets == sorted(offsets)
    assert all(0 <= start < end <= len(text) for start, end in zip(starts, ends, strict=True))
    assert bool(starts) == bool(text.strip())
