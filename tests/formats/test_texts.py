"""The words of arguments, of earlier referents and of the ends of relations."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pyparser import parse, parse_documents
from pyparser.grammar_client.texts import Texts
from pyparser.text.excerpts import excerpt

#: A sentence, a predicate's lemma, a case, and that argument's text and lemma.
ARGUMENTS = [
    ("隣の部屋の住人がピアノを弾く。", "弾く", "が", "隣の部屋の住人", "住人"),
    ("叔父と叔母が市立図書館へ行った。", "行く", "が", "叔父と叔母", "叔母"),
    ("叔父が市立図書館へ行った。", "行く", "へ", "市立図書館", "市立図書館"),
    ("先生が薦めた古い辞書を買った。", "買う", "を", "先生が薦めた古い辞書", "辞書"),
    ("先生が薦めた古い辞書を買った。", "薦める", "を", "古い辞書", "辞書"),
    ("これは先生が薦めた辞書だ。", "薦める", "を", "辞書", "辞書"),
    ("港の、祖父が開いた店を訪ねた。", "開く", "を", "港の店", "店"),
    ("港の、去年できた市場を訪ねた。", "できる", "が", "港の市場", "市場"),
    ("妹は海で泳ぐのが好きだ。", "好きだ", "が", "海で泳ぐの", "泳ぐ"),
    ("毎朝走ることを勧める。", "勧める", "を", "毎朝走ること", "走る"),
    ("誰かが窓を割った。", "割る", "が", "誰か", "誰か"),
    ("りんごなどを送った。", "送る", "を", "りんご", "りんご"),
    ("古い設備等を更新した。", "更新する", "を", "古い設備等", "設備"),
    ("「夜の海」を読んだ。", "読む", "を", "「夜の海」", "海"),
    ("「電池が切れた」と言った。", "切れる", "が", "電池", "電池"),
    ("・ＵＳＢメモリが壊れた。", "壊れる", "が", "ＵＳＢメモリ", "USBメモリ"),
    ("弟は、C++を学んだ。", "学ぶ", "を", "C++", "C++"),
    ("弟は、英語を学んだ。", "学ぶ", "が", "弟", "弟"),
]
KNOWN_FAILURES = {"港の、去年できた市場を訪ねた。": "去年できた is read as one verb, 去年する"}
#: A document, and the text and the lemma of each end of its last relation.
ENDS = [
    ("風が強かったので、船は港に戻った。", "風が強かった", "強い", "船は港に戻った", "戻る"),
    ("店内が静かなので、よく眠れた。", "店内が静か", "静かだ", "よく眠れた", "眠る"),
    ("音を消すために、ボタンを押した。", "音を消す", "消す", "ボタンを押した", "押す"),
    ("ねじを回せば、ふたが外れる。", "ねじを回せば", "回す", "ふたが外れる", "外れる"),
    ("しかし、熱が出たので休んだのです。", "熱が出た", "出る", "休んだ", "休む"),
    ("台風の影響で、朝の便が欠航した。", "台風", "台風", "朝の便が欠航した", "欠航する"),
    ("落雷による大きな停電が起きた。", "落雷", "落雷", "大きな停電", "停電"),
    ("これは落雷による停電だった。", "落雷", "落雷", "停電", "停電"),
    ("停電の原因は古い電線だった。", "古い電線", "電線", "停電", "停電"),
    ("町が停電した。主な原因は古い電線だった。", "古い電線", "電線", "町が停電した", "停電する"),
    ("橋が落ちた。原因は、鉄骨の腐食と考えられる。", "鉄骨の腐食", "腐食", "橋が落ちた", "落ちる"),
    (
        "鉢の花が枯れた。これは水をやらなかったからだ。",
        "水をやらなかった",
        "やる",
        "鉢の花が枯れた",
        "枯れる",
    ),
    ("係員の過信が大きな失敗を招いた。", "係員の過信", "過信", "大きな失敗", "失敗"),
    ("弟が泣いたのは、犬が吠えたからだ。", "犬が吠えた", "吠える", "弟が泣いた", "泣く"),
    ("弟が泣いた。犬が吠えたからです。", "犬が吠えた", "吠える", "弟が泣いた", "泣く"),
    ("画面が割れた。そのため、修理に出した。", "画面が割れた", "割れる", "修理に出した", "出す"),
    ("熱のせいで休んだのではない。", "熱", "熱", "休んだのではない", "休む"),
]


@pytest.fixture(scope="module")
def parsed():
    documents = list(dict.fromkeys(row[0] for row in ARGUMENTS + ENDS))
    return {documents[own.document]: own.result for own in parse_documents(documents)}


@pytest.mark.parametrize(("sentence", "verb", "case", "text", "lemma"), ARGUMENTS)
def test_an_argument_has_its_whole_phrase(parsed, request, sentence, verb, case, text, lemma):
    if sentence in KNOWN_FAILURES:
        request.applymarker(pytest.mark.xfail(reason=KNOWN_FAILURES[sentence]))
    (predicate,) = (own for own in parsed[sentence].best.predicates if own.lemma == verb)
    assert [(a.text, a.lemma) for a in predicate.arguments if a.case == case] == [(text, lemma)]


@pytest.mark.parametrize("row", ENDS, ids=lambda row: row[0])
def test_an_end_is_without_the_other_and_the_marker(parsed, row):
    relation = parsed[row[0]].best.relations[-1]
    assert (relation.from_.text, relation.from_.lemma, relation.to.text, relation.to.lemma) == row[
        1:
    ]


def test_a_noun_that_binds_phrases_gives_their_texts():
    (nominal,) = parse("北の港からの輸送が止まった。").best.nominals
    assert [(own.text, own.lemma) for own in nominal.arguments] == [("北の港", "港")]


def test_an_earlier_referent_has_its_whole_phrase():
    analysis = parse("そして、すぐに眠った。", before=["隣の家の猫が帰ってきた。"])
    (subject,) = (own for own in analysis.best.predicates[-1].omitted if own.case == "が")
    assert (subject.sentence, subject.text, subject.lemma) == (-1, "隣の家の猫", "猫")


def test_a_sentence_with_no_reading_gives_single_bunsetsu():
    sentence = parse("隣の家の猫が帰った。")._sentence
    assert Texts(sentence, None).noun_phrase(2) == ("猫", "猫")


@pytest.mark.parametrize(
    ("text", "start", "end", "expected"),
    [
        ("「赤い花！」を", 0, 4, "「赤い花！」"),
        ("「赤い花を見た」", 0, 4, "赤い花"),
        ("『「花」』の色", 2, 7, "花の色"),
        ("- 花、", 0, 4, "花"),
        ("-5度", 0, 3, "-5度"),
    ],
)
def test_an_excerpt_stands_on_its_own(text, start, end, expected):
    assert excerpt(text, [(start, end)]) == expected


@given(st.text("「」（）花、", max_size=8), st.text("「」（）花、", max_size=8), st.text("」）を"))
def test_the_brackets_of_any_excerpt_are_in_pairs(before, after, rest):
    words = f"{before}色{after}"
    brackets = "".join(c for c in excerpt(words + rest, [(0, len(words))]) if c in "「」（）")
    for _ in brackets:
        brackets = brackets.replace("「」", "").replace("（）", "")
    assert brackets == ""
