"""The spaCy component, in spaCy."""

import pickle

import pytest

from pyparser import UsageError

spacy = pytest.importorskip("spacy")
pytest.importorskip("pyparser.integrations.spacy")

TEXT = "風が強かったので、船は戻った。\n\n 母が焼いたパンを見れば、弟は喜ぶ。"


def by_character(nlp):
    """Japanese in spaCy needs Sudachi, and the component works on any tokens."""
    return lambda text: spacy.tokens.Doc(nlp.vocab, list(text), [False] * len(text))


@pytest.fixture
def nlp():
    pipeline = spacy.blank("xx")
    pipeline.tokenizer = by_character(pipeline)
    pipeline.add_pipe("pyparser")
    return pipeline


def links(doc):
    return [(link.clause.text, link.relation, link.head.text) for link in doc._.links]


def test_clauses_and_links(nlp):
    doc = nlp(TEXT)
    assert [(span.text, span.label_, span._.predicate.lemma) for span in doc.spans["clauses"]] == [
        ("風が強かったので、", "adverbial", "強い"),
        ("船は戻った。", "main", "戻る"),
        ("母が焼いた", "adnominal", "焼く"),
        ("母が焼いたパンを見れば、", "adverbial", "見る"),
        ("弟は喜ぶ。", "main", "喜ぶ"),
    ]
    assert links(doc) == [
        ("風が強かったので、", "cause", "船は戻った。"),
        ("母が焼いたパンを見れば、", "condition", "弟は喜ぶ。"),
    ]
    assert [span.text for span in doc.spans["bunsetsu"]][3:5] == ["戻った。", "母が"]
    assert doc[:2]._.predicate is None


def test_a_stream_keeps_its_order_past_empty_and_refused_texts(nlp):
    docs = list(nlp.pipe(["", "あ" * 5000, "急げば間に合う。", " \n", TEXT], batch_size=2))
    assert [len(doc._.links) for doc in docs] == [0, 0, 1, 0, 2]
    assert docs[1]._.records[0]["error"]["kind"] == "too_long"


def test_the_docs_own_sentences_and_tokens_are_followed(nlp):
    words = ["急げば間に合う", "走れ", "ば", "勝つ"]
    doc = spacy.tokens.Doc(nlp.vocab, words, [False] * 4, sent_starts=[True, True, False, False])
    assert links(nlp(doc)) == [(words[0], "condition", words[0]), ("走れば", "condition", "勝つ")]


def test_results_survive_a_docbin(nlp):
    stored = spacy.tokens.DocBin(docs=[nlp(TEXT)], store_user_data=True).to_bytes()
    (doc,) = spacy.tokens.DocBin().from_bytes(stored).get_docs(nlp.vocab)
    assert links(doc) == links(nlp(TEXT)) != []
    assert doc.spans["clauses"][0]._.predicate.factuality == "fact"


def test_settings_survive_saving_and_pickling(tmp_path):
    nlp = spacy.blank("xx")
    component = nlp.add_pipe("pyparser", config={"grammar": "shirai"})
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path)("急げば間に合う。")._.records[0]["grammar"] == "shirai"
    assert pickle.loads(pickle.dumps(component)).parser.grammar == "shirai"


def test_a_wrong_setting_is_refused():
    with pytest.raises(UsageError, match="no grammar"):
        spacy.blank("xx").add_pipe("pyparser", config={"grammar": "shirao"})
