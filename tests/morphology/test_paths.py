"""Where the dictionary's best path is wrong: the tables' examples, and the words that stay."""

import pytest

from pyparser.morphology import paths
from pyparser.morphology.dictionary import tag
from pyparser.morphology.tokens import tokenize
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table

UNLIKELY = [cells for _, cells in read_table(LEXICON / "unlikely_words.tsv")]
TWINS = [cells for _, cells in read_table(LEXICON / "twins.tsv")]


def marked(example):
    """The token that is exactly the text in [ ], if there is one."""
    start, end = example.index("["), example.index("]") - 1
    tokens = tokenize(example.replace("[", "").replace("]", ""))
    spans = zip(*tokens, strict=True)
    return next((morph for morph, *span in spans if span == [start, end]), None)


@pytest.fixture
def reread():
    def clear():
        paths._table.cache_clear()
        paths._rows.cache_clear()

    yield clear
    clear()


@pytest.mark.parametrize("number", range(len(UNLIKELY)))
def test_each_unlikely_pair_decides_its_example(number, reread, monkeypatch):
    *_, example, pos = UNLIKELY[number]
    assert marked(example).pos == pos
    others = [row for row in enumerate(UNLIKELY) if row[0] != number]
    monkeypatch.setattr(paths, "read_table", lambda path: others)
    reread()
    assert getattr(marked(example), "pos", None) != pos


@pytest.mark.parametrize(
    "text",
    [
        "駅まで歩いて、電車に 乗った。",
        "ＡＢＣを１２個、カートに入れる",
        "𠮷田さんは「はい」と言った",
    ],
)
def test_the_search_finds_the_dictionarys_own_path_if_no_cost_is_added(text):
    found = tag(text)
    path = paths._search(text, found, 0, len(found[0]), False)
    assert [(node.morph.features, node.start) for node in path] == [
        (morph.features, start) for morph, start in zip(*found[:2], strict=True)
    ]


@pytest.mark.parametrize("row", TWINS, ids=range(len(TWINS)))
def test_each_twins_example(row):
    assert marked(row[-1]).lemma == row[1]


@pytest.mark.parametrize(
    ("example", "pos"),
    [
        ("ポンプを止めても[漏れ]音が続く。", "名詞"),
        ("調査の後に[擦れ]箇所を直した。", "名詞"),
        ("学生が[歩き]スマホをしていた。", "名詞"),
        ("資産の[取崩し]や売却があった。", "名詞"),
        ("水が[漏れ]床が濡れた。", "動詞"),
        ("急いで[帰り]夕食を作った。", "動詞"),
        ("日程が[決まり]次第お知らせします。", "動詞"),
        ("弟は[謝り]やしない。", "動詞"),
        ("[見た目]は悪くない。", "名詞"),
        ("昨日、[親知らず]を抜いた。", "名詞"),
        ("飲まず[食わず嫌い]だ。", "名詞"),
        ("彼を[見]た目が鋭い。", "動詞"),
        ("その[歌]って誰の曲？", "名詞"),
        ("[祭]って楽しいね。", "名詞"),
        ("その[光っ]ている石を拾った。", "動詞"),
        ("角を[曲っ]て、少し歩く。", "動詞"),
        ("[黙っ]て聞いた。", "動詞"),
        ("発熱は[なし]　咳が少しある。", "形容詞"),
        ("朝食は[なし]でお願いします。", "名詞"),
        ("傘を持た[ない]で出た。", "助動詞"),
    ],
)
def test_nouns_and_verbs_are_told_apart(example, pos):
    assert marked(example).pos == pos
