from itertools import islice, repeat

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pyparser.text.sentences import MAX_QUOTATION, Splitter, sentences, split_sentences


@pytest.mark.parametrize(
    "marked",
    [
        "窓を開けた。|風が入った。|寒い",
        "窓を開けた．|風が入った.|ｶﾞｽを止めた｡|よし",
        "本当！？|でも行く。|とても楽しみだ!|はい。",
        "本当？と聞いた。|えっ！って驚いた。",
        "姉は「寒いよ。窓を閉めて」と言った。|閉めた。",
        "姉は「弟が『嫌だ。』と泣く。困る」と言った。",
        '姉は"寒い。閉めて"と言った。|閉めた。',
        "「寒い。」|「閉めよう。」|二人は立った。",
        "「寒い。」「暗い。」と口々に言った。",
        "会議（延期された。理由は不明。）に出る。|以上。",
        "終わった。|（詳細は後で述べる。）|次へ進む。",
        "「閉じ忘れた。|次の文だ。|彼は「はい。どうぞ」と言った。",
        "開き忘れた。」|次の文だ。",
        "1) 洗う。|2) 切る。",
        "姉は「顔(だ。変だ」と言った。|a)を見よ。",
        "体温は36.5度だ。|1,200円払った。",
        "https://example.com/a.b?q=1!xを見た。|Acme Inc.の製品だ。",
        "Yahoo!ニュースを読む。",
        "1. 概要を述べる。|2. 方法を述べる。",
        "勝った！🎉|転んだ。（笑）|起源は古い。[1]|終わり。(^_^)",
        "それは……。|まあ...いいか。。。|うん。",
        # Informal ends, and the same marks inside a sentence.
        "やっと着いた😭|もう寝ます♪|おやすみ(^_^)|また明日",
        "傘を忘れたwww|取りに戻る（笑）|最悪orz |でも行く",
        "ごめんなさいm(_ _)m|次は気をつけます٩( 'ω' )و|よろしく",
        "寝過ごした笑|明日は起きる",
        "作った笑顔で苦笑した。",
        "返事が来ない・・・|どうしよう",
        "ラーメン🍜食べて、ケーキ🍰も買った。",
        "眠いけど😪頑張って、疲れたから(笑)寝る。",
        "私は……その……行く……つもりだ。",
        "嬉しい😊と言った。|楽しかった♪って書いた。",
        "幅をwとして、Windowsでwww.example.comを開く。",
        "株価（T）は上がった（4月）ので売った。",
        "公開しました！ https://example.com/x #告知 #新作",
        # Marks in names and code.
        "店長？らしい人と、倉庫？か何かに入った。",
        "`nil?` と `save!` を呼ぶ。|valid? メソッドもある。",
        "x != y のとき a?.b は a ? b : c になり、!important が付く。",
        "記号 ?: と演算子 !! を使う。",
        "Wham! の曲とモーニング娘。の曲を聴く。",
        "元気？|もう着いた？|OK!| じゃあ行こう。",
        "イ．印鑑を押す。|ウ.封をする。",
        # A quotation and what follows it.
        "「待って！」|妹が走ってきた。",
        "「もう帰ります」|客は席を立った。",
        "「なぜ？」では答えにならない。",
        "「頑張れ！」も禁句だ。|「行くぞ！」 と叫んだ。",
        "「見える」化を進める。|『進め！』第二巻を買った。",
    ],
)
def test_boundaries(marked):
    assert split_sentences(marked.replace("|", "")) == [s.strip() for s in marked.split("|")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "「寒い！\n 閉めて！」と姉が言った。\n閉めた。",
            "「寒い！閉めて！」と姉が言った。|閉めた。",
        ),
        ("「閉じ忘れ\n次の行\n\n別の段落」だ", "「閉じ忘れ|次の行|別の段落」だ"),
        ("「閉じ忘れ\n「寒い」と言った。\n終わり」", "「閉じ忘れ|「寒い」と言った。|終わり」"),
        ("「閉じ忘れ\n" + "歩く。\n" * 300 + "あ」", "「閉じ忘れ|" + "歩く。|" * 300 + "あ」"),
    ],
    ids=["closed", "blank line", "another quotation", "too far"],
)
def test_a_quotation_runs_over_lines_only_if_it_closes(text, expected):
    assert split_sentences(text) == expected.split("|")


def fed(chunks, **options):
    splitter = Splitter(**options)
    found = [pair for number, chunk in enumerate(chunks) for pair in splitter.feed(chunk, number)]
    return [*found, *splitter.close()]


def test_a_sentence_has_the_origin_of_its_first_character():
    chunks = ["窓を", "開けた。 ", "風が入った。寒", "い。\n", "  閉めた。"]
    assert fed(chunks) == [("窓を開けた。", 0), ("風が入った。", 2), ("寒い。", 2), ("閉めた。", 4)]


@pytest.mark.parametrize("options", [{}, {"join_lines": True}, {"one_per_line": True}])
def test_a_line_past_the_buffer_is_one_sentence(options):
    chunks = ["歩く。\n", *["窓を開けて、" * 1000] * 20, "寝た。\n\n走る。"]
    whole = "窓を開けて、" * 20_000 + "寝た。"
    assert fed(chunks, **options) == [("歩く。", 0), (whole, 1), ("走る。", 21)]
    _, (kept, _), _ = fed(chunks, longest=50_000, **options)
    assert (kept, kept.length) == (whole[:50_000], len(whole))


def test_lines_end_sentences_and_whitespace_is_dropped():
    text = "概要\r\n\r\n\u3000窓を 開けた。 風が入った。\r \t\n寒い"
    assert split_sentences(text) == ["概要", "窓を 開けた。", "風が入った。", "寒い"]


def test_distant_brackets_do_not_swallow_a_text():
    assert len(split_sentences("「" + "歩く。" * MAX_QUOTATION + "」")) == MAX_QUOTATION


def test_one_per_line_keeps_lines_as_they_are():
    lines = [" 歩く。走る。 ", "", "\u3000", "ﾊﾟﾝ"]
    assert list(sentences(lines, one_per_line=True)) == [" 歩く。走る。 ", "ﾊﾟﾝ"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("窓を開けたら風\nが入った。寒\nい。", "窓を開けたら風が入った。|寒い。"),
        ("窓を開けたら\n\n風が入った。", "窓を開けたら|風が入った。"),
        ("姉は「寒い。\n閉めて」と言った。", "姉は「寒い。閉めて」と言った。"),
        ("彼は New\nYork に住む。", "彼は New York に住む。"),
        ("# 概要\n窓を\n開けた。", "# 概要|窓を開けた。"),
        ("第2章 方法\n窓を開けた。", "第2章 方法|窓を開けた。"),
        (
            "実験の方法\n朝のうちに窓を開けて風を\n入れた。",
            "実験の方法|朝のうちに窓を開けて風を入れた。",
        ),
        ("寒いので\n朝のうちに窓を閉めておいた。", "寒いので朝のうちに窓を閉めておいた。"),
        ("材料\n・卵\n・牛乳\n以上を混ぜる。", "材料|・卵|・牛乳|以上を混ぜる。"),
        ("1. 卵を\n   割る\n2. 混ぜる", "1. 卵を割る|2. 混ぜる"),
        ("「寒い」\n「閉めよう」\n\u3000二人は立った。", "「寒い」|「閉めよう」|二人は立った。"),
        ("体温は\n36.5度だ。", "体温は36.5度だ。"),
        (">> 窓を開\n> > けた\n> 風が入\n> った\n寒い", "窓を開けた|風が入った|寒い"),
    ],
)
def test_join_lines(text, expected):
    assert list(sentences(text.split("\n"), join_lines=True)) == expected.split("|")


@pytest.mark.parametrize("join_lines", [False, True])
def test_endless_input_is_streamed(join_lines):
    found = sentences(repeat("窓を開けた。"), join_lines=join_lines)
    assert list(islice(found, 3)) == ["窓を開けた。"] * 3


def test_a_huge_paragraph_splits_like_a_small_one():
    sentence = "姉は「寒いよ。窓を閉めて」と言った。"
    text = sentence * 3000
    lines = (text[start : start + 35] for start in range(0, len(text), 35))
    assert list(sentences(lines, join_lines=True)) == [sentence] * 3000


def test_an_overlong_sentence_is_yielded():
    assert split_sentences("あ" * 50_000) == ["あ" * 50_000]
    assert list(sentences(["あ" * 50] * 1000, join_lines=True)) == ["あ" * 50_000]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.text(
        st.characters(exclude_categories=()) | st.sampled_from('あと「」（）"。！.1・ﾞ \n😂w…`?#')
    ),
    st.booleans(),
)
def test_nothing_is_lost(text, join_lines):
    text = text.replace(">", "").replace("＞", "") if join_lines else text
    found = list(sentences(text.split("\n"), join_lines=join_lines))
    assert all(sentence and sentence == sentence.strip() for sentence in found)
    assert "".join("".join(found).split()) == "".join(text.split())
    assert join_lines or "\n" in text or "\r" in text or all(each in text for each in found)
    assert [sentence for sentence, _ in fed(text.replace("\r", ""), join_lines=join_lines)] == [
        *sentences([text.replace("\r", "")], join_lines=join_lines)
    ]
