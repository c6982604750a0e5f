"""KNP, CaboCha and CoNLL-U, each as another tool reads it."""

import csv
import io
import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rhoknp import Sentence
from udtools import Validator

from pyparser import SentenceError, parse
from pyparser.formats import Place, conllu
from pyparser.text.display import printable

PIECES = [
    "降った", "ので", "について", "読んで", "いる", "という", "こと", "よう", "する", "EOS",
    "`a b`", "叩《たた》い", "［＃注］", "https://a.example/b", "(笑)", "[上](a)", "ア．",
    *'雨が本のな的、。「」（）()#*+_|=,"<>\\㍿ｶﾞ\u3099 \u3000\t\n',
]  # fmt: skip
texts = st.lists(st.sampled_from(PIECES) | st.characters(), min_size=1, max_size=14).map("".join)


def analysed(text):
    try:
        return parse(text)
    except SentenceError:
        return None


def as_conllu(analysis):
    return analysis.render("conllu")


def complaints(document, level=2):
    report = io.StringIO()
    validator = Validator(lang="ja", level=level, output=report)
    state = validator.validate_end(validator.validate_file_handle(io.StringIO(document)))
    return "" if state.passed() else report.getvalue()


def bare(text):
    """Without white space, or the escapes that stand for it."""
    return unicodedata.normalize(
        "NFC", re.sub(r"\s|\\[tnr]|\\x(0[bc]|1[c-f]|85)|\\u202[89]", "", text)
    )


def rows(text):
    return [line.split("\t") for line in as_conllu(parse(text)).split("\n") if "\t" in line]


def arcs(text):
    table = rows(text)
    forms = ["", *(row[1] for row in table)]
    return " ".join(f"{row[1]}/{row[7]}/{forms[int(row[6])]}" for row in table)


@pytest.mark.parametrize(
    ("text", "heads"),
    [
        ("「東京大学」のお弁当を食べている。", "大学 弁当 食べ"),
        ("約三千人が再検索したそうです。", "人 検索"),
        ("彼（弟）は高校教師であった。", "彼 教師"),
        ("山の高さは分かりにくい。", "山 さ 分かり"),
    ],
)
def test_rhoknps_head_is_the_content_word(text, heads):
    sentence = Sentence.from_knp(parse(text).render("knp"))
    assert [phrase.head.text for phrase in sentence.base_phrases] == heads.split()


def test_knp_tags_what_happened():
    features = Sentence.from_knp(parse("降らなかった。").render("knp")).base_phrases[0].features
    assert (features["否定表現"], features["時制"], features["生起"]) == (True, "過去", "no")


def test_a_users_word_with_a_space_in_each_format(tmp_path):
    (tmp_path / "mine.tsv").write_text("noun\nApple Watch\n", encoding="utf-8")
    analysis = parse("Apple Watchでググった。", lexicon=tmp_path / "mine.tsv")
    assert Sentence.from_knp(analysis.render("knp")).base_phrases[0].text == "Apple Watchで"
    assert analysis.render("cabocha").split("\n")[1].startswith("Apple Watch\t名詞")
    assert "\n1\tApple Watch\t" in as_conllu(analysis) and complaints(as_conllu(analysis)) == ""


def test_a_phrase_and_an_argument_go_by_the_content_word():
    phrases = Sentence.from_knp(parse("高校教師が新型車を買った。").render("knp")).base_phrases
    assert phrases[0].features["正規化代表表記"] == "教師/きょうし"
    assert "ガ/C/教師/0/0/1" in phrases[2].features["格解析結果"]


@pytest.mark.parametrize(
    ("text", "offsets"),
    [("子供っぽい。", "0/1"), ("「東京大学」へは", "2/5"), ("寒がった。", "0/2")],
)
def test_cabochas_offsets(text, offsets):
    assert parse(text).render("cabocha").split()[3] == offsets


def test_an_unknown_word_is_its_own_lemma_in_cabocha():
    line = parse("ズヴォガが来た。").render("cabocha").split("\n")[1]
    assert line.split("\t")[1].split(",")[6:11] == [
        "*",
        "ズヴォガ",
        "ズヴォガ",
        "*",
        "ズヴォガ",
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "新型車を検査する。",
            "新型/compound/車 車/obj/検査 を/case/車 検査/root/",
        ),
        ("本を読んでいる。", "で/mark/読ん いる/fixed/で 。/punct/読ん"),
        ("税について話す。", "税/obl/話す に/case/税 つい/fixed/に て/fixed/に"),
        ("姉は医者である。", "姉/nsubj/医者 は/case/姉 医者/root/ で/cop/医者 ある/fixed/で"),
        ("海は静かだ。", "だ/aux/静か"),
        ("犬と猫を飼う。", "犬/obj/飼う と/case/犬 猫/conj/犬 を/case/猫"),
        ("象は鼻が長い。", "象/nsubj:outer/長い は/case/象 鼻/nsubj/長い"),
        ("宿題は弟が出した。", "宿題/obj/出し"),
        (
            "この大きな箱を3個買う。",
            "この/det/箱 大きな/amod/箱 箱/obj/買う を/case/箱 3/nummod/個",
        ),
        ("勝つと思う。", "勝つ/ccomp/思う と/case/勝つ"),
        ("走るのは楽しい。", "走る/csubj/楽しい の/mark/走る"),
        ("雨が降ったので、中止だ。", "降っ/advcl/中止"),
        ("母が焼いたパンだ。", "焼い/acl/パン"),
        ("字が読めるようになった。", "字/nsubj/読める が/case/字 読める/advcl/なっ"),
        ("しかし、すぐ戻る。", "しかし/cc/戻る 、/punct/しかし すぐ/advmod/戻る"),
        (
            "「海」（うみ）へ行く。",
            "海/obl/行く 」/punct/海 （/punct/うみ うみ/appos/海",
        ),
    ],
)
def test_ud_japaneses_conventions(text, expected):
    assert expected in arcs(text)
    assert complaints(as_conllu(parse(text)), level=5) == ""


def test_a_name_or_a_word_in_latin_letters_is_its_own_lemma():
    lemmas = {row[1]: row[2] for row in rows("佐藤さんは東京のホンダまで3km歩いて、ＮＨＫをみた。")}
    expected = {name: name for name in ("佐藤", "東京", "ホンダ", "km", "ＮＨＫ")}
    assert lemmas.items() >= (expected | {"歩い": "歩く", "み": "見る"}).items()


def test_a_whole_line_of_conllu():
    assert rows("降らなければ歩く。")[:2] == [
        ["1", "降ら", "降る", "VERB", "動詞-一般-五段-ラ行", "_", "4", "advcl", "_",
         "BunsetuBILabel=B|ClausePolarity=negative|ClauseRelation=condition|ClauseTense=nonpast|"
         "Factuality=prop|Happened=unknown|SpaceAfter=No"],
        ["2", "なけれ", "ない", "AUX", "助動詞-助動詞-ナイ", "Polarity=Neg", "1", "aux", "_",
         "BunsetuBILabel=I|SpaceAfter=No"],
    ]  # fmt: skip


def test_readings_refusals_and_sources_make_one_valid_document():
    place = Place(1, None, {"file": "a\nb.csv", "row": 2})
    document = conllu.render(parse("米を研ぎ、水を量り、火をつける。"), 2, place)
    for number, text in enumerate(["長い\x00 文", " "], 2):
        document += conllu.render_error(SentenceError("too_long", "", text), Place(number))
    assert complaints(document) == ""
    assert "# sent_id = 1-2\n# source_file = a\\nb.csv\n# source_row = 2\n" in document


def test_the_validator_can_fail():
    assert "text" in complaints(as_conllu(parse("雨が降る。")).replace("\t雨\t", "\t雪\t", 1))


@settings(max_examples=20)
@given(texts)
def test_any_text_is_valid_conllu(text):
    if analysis := analysed(text):
        document = as_conllu(analysis)
        assert complaints(document) == ""
        forms = "".join(line.split("\t")[1] for line in document.split("\n") if "\t" in line)
        assert bare(forms) == bare(printable(text))


@settings(max_examples=60)
@given(texts)
def test_any_text_is_read_by_rhoknp(text):
    if analysis := analysed(text):
        sentence = Sentence.from_knp(analysis.render("knp"))
        assert [phrase.parent_index for phrase in sentence.phrases] == list(analysis.best.heads)
        assert all("基本句-主辞" in phrase.head.features for phrase in sentence.base_phrases)
        assert sentence.text.replace("\t", "\\t") == printable(text)


@settings(max_examples=60)
@given(texts)
def test_any_text_has_whole_cabocha_lines(text):
    if analysis := analysed(text):
        lines = analysis.render("cabocha").split("\n")
        tokens = [line.split("\t") for line in lines if "\t" in line]
        assert "".join(surface for surface, _ in tokens) == printable(text)
        assert {len(row) for row in csv.reader(features for _, features in tokens)} == {26}
        assert len(lines) == len(tokens) + len(analysis.bunsetsu) + 2
