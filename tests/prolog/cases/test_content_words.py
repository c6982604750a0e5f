"""A predicate's lemma and the tags of its auxiliaries."""

import pytest

from pyparser.morphology.content_words import with_marks
from pyparser.morphology.phrases import find_phrases
from pyparser.morphology.tokens import tokenize
from pyparser.tables.lexicon import Lexicon


@pytest.mark.parametrize(
    ("text", "lemma", "tags"),
    [
        ("機械化した", "機械化する", "ta"),
        ("重要視される", "重要視する", "rareru"),
        ("再利用できる", "再利用する", "potential"),
        ("大量生産する", "大量生産する", ""),
        ("一部変更した", "変更する", "ta"),
        ("お届けします", "届ける", "masu"),
        ("欲しがった", "欲しがる", "ta"),
        ("2.72だ", "２．７２", ""),
        ("故障かもしれない", "故障", "kamoshirenai"),
        ("ご説明いただいた", "説明する", "morau ta"),
        ("ご利用いただけます", "利用する", "morau potential masu"),
        ("ご利用になれます", "利用する", "honorific potential masu"),
        ("運んでもらえた", "運ぶ", "morau potential ta"),
        ("待たされた", "待つ", "saseru rareru ta"),
        ("動かされた", "動かす", "rareru ta"),
        ("剥がされた", "剥がす", "rareru ta"),
        ("言いそびれた", "言う", "sokoneru ta"),
        ("行かへん", "行く", "nai"),
        ("食べとる", "食べる", "iru"),
        ("学生やった", "学生", "ta"),
        ("雨やねん", "雨", "noda"),
    ],
)
def test_lemma_and_auxiliaries(text, lemma, tags):
    morphs = tokenize(text).morphs
    (phrase,) = find_phrases(morphs, [0], [True] * len(morphs), Lexicon())
    assert with_marks(phrase.stem.lemma, morphs) == lemma
    assert phrase.auxiliaries == tuple(tags.split())
