"""The spaCy component, in spaCy."""

import pickle
import subprocess
import sys
from inspect import signature

import pytest

from pyparser import InputError, Parser, UsageError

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


def stored(doc, **options):
    """Through a `DocBin`, into a vocabulary that has none of its strings."""
    data = spacy.tokens.DocBin(docs=[doc], **options).to_bytes()
    return next(spacy.tokens.DocBin().from_bytes(data).get_docs(spacy.vocab.Vocab()))


def whole(doc):
    ends = [(k.clause.label_, k.head.label_, k.connective, k.confidence) for k in doc._.links]
    return links(doc), ends, [span._.predicate for span in doc.spans["clauses"]]


@pytest.mark.parametrize("store_user_data", [False, True])
def test_results_survive_a_docbin(nlp, store_user_data):
    doc = nlp(TEXT + "本を読んで、" * 45 + "寝た。")
    assert doc._.records[-1]["count"] > 2**64
    loaded = stored(doc, store_user_data=store_user_data)
    assert (whole(loaded), loaded._.records) == (whole(doc), doc._.records)
    assert loaded._.links[0].clause._.predicate.factuality == "fact"


@pytest.mark.filterwarnings("error")
def test_results_survive_joining_documents(nlp):
    docs = list(nlp.pipe([TEXT, "", "急げば間に合う。"]))
    joined = spacy.tokens.Doc.from_docs(docs)
    assert whole(joined) == tuple(a + b for a, b in zip(*map(whole, docs[::2]), strict=True))
    assert [joined.text.index(r["text"]) for r in joined._.records] == [
        r["offset"] for r in joined._.records
    ]
    assert whole(stored(joined, store_user_data=True)) == whole(joined)
    assert links(stored(joined)) == links(joined)
    assert links(spacy.tokens.Doc.from_docs([stored(docs[0])] * 2)) == links(docs[0]) * 2


def test_links_survive_merged_tokens_a_slice_and_a_second_run(nlp):
    doc = nlp(TEXT)
    expected = links(doc)
    assert links(doc[TEXT.index("母") :].as_doc(copy_user_data=True)) == expected[1:]
    assert whole(nlp(doc.copy())) == whole(doc)
    with doc.retokenize() as tokens:
        tokens.merge(doc[2:6])
    assert links(doc) == expected
    assert (nlp.make_doc(TEXT)._.records, nlp("")._.records) == (None, [])


@pytest.mark.parametrize("owner", ["Doc.links", "Doc.records", "Span.predicate"])
def test_another_components_extension_is_left_alone(nlp, owner):
    kind, name = owner.split(".")
    holder = getattr(spacy.tokens, kind)
    holder.set_extension(name, default=None, force=True)
    try:
        with pytest.warns(UserWarning, match=f"pyparser_{name}"):
            nlp.replace_pipe("pyparser", "pyparser")
        doc = nlp.make_doc(TEXT)
        (doc if kind == "Doc" else doc[:2])._.set(name, [{"theirs": 1}])
        assert (nlp(doc) if kind == "Doc" else nlp(doc)[:2])._.get(name) == [{"theirs": 1}]
        assert doc._.pyparser_links[0].clause._.pyparser_predicate.lemma == "強い"
        assert len(doc._.pyparser_records) == 2
    finally:
        holder.remove_extension(name)


@pytest.mark.heavy
def test_stored_documents_are_read_without_the_component(nlp, tmp_path):
    spacy.tokens.DocBin(docs=[nlp(TEXT)]).to_disk(tmp_path / "docs.spacy")
    program = """
import spacy
from pyparser.integrations.spacy import set_extensions
(doc,) = spacy.tokens.DocBin().from_disk("docs.spacy").get_docs(spacy.vocab.Vocab())
assert len(doc._.pyparser_links) == 2 and not doc.has_extension("links")
set_extensions()
assert doc._.links == doc._.pyparser_links
"""
    subprocess.run([sys.executable, "-c", program], cwd=tmp_path, check=True)


@pytest.fixture
def rules(tmp_path):
    path = tmp_path / "規則.pl"
    path.write_text('cannot_modify(mine, _, _, []).\nsays(mine, "Saved").\n')
    return path


def verdict(nlp):
    (reading,) = nlp("急げば間に合う。")._.records[0]["readings"]
    return [violation["message"][:5] for violation in reading["violations"]]


@pytest.mark.parametrize("fate", ["deleted", "broken"])
def test_a_saved_pipeline_carries_its_files(rules, tmp_path, fate):
    nlp = spacy.blank("xx")
    nlp.add_pipe("pyparser", config={"rules": [str(rules)]})
    rules.unlink() if fate == "deleted" else rules.write_text("not Prolog(")
    nlp.to_disk(tmp_path / "first")
    pickle.loads(pickle.dumps(spacy.load(tmp_path / "first"))).to_disk(tmp_path / "second")
    assert verdict(spacy.load(tmp_path / "second")) == ["Saved"]
    copy = type(nlp).from_config(nlp.config, meta=nlp.meta).from_bytes(nlp.to_bytes())
    assert verdict(copy) == ["Saved"]
    overridden = {"components": {"pyparser": {"rules": []}}}
    assert verdict(spacy.load(tmp_path / "second", config=overridden)) == []
    next(tmp_path.glob("second/pyparser/*.pl")).unlink()
    with pytest.raises(InputError, match="saved files are damaged"):
        spacy.load(tmp_path / "second")


def test_every_setting_of_the_parser_is_a_setting_of_the_component(nlp, tmp_path):
    settings = set(nlp.get_pipe_config("pyparser")) - {"factory", "context"}
    assert settings == set(signature(Parser).parameters)
    config = {"model": "accurate", "encoder": str(tmp_path), "threshold": 1, "prune": 0}
    parser = nlp.add_pipe("pyparser", "second", config=config).parser
    assert (parser._model, parser._prune) == (("accurate", str(tmp_path), 1), 0)


def test_a_missing_file_is_named_at_once(rules):
    with pytest.raises(InputError, match="missing"):
        spacy.blank("xx").add_pipe("pyparser", config={"rules": str(rules.with_name("missing"))})


def test_settings_survive_saving_and_pickling(tmp_path):
    nlp = spacy.blank("xx")
    component = nlp.add_pipe("pyparser", config={"grammar": "shirai"})
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path)("急げば間に合う。")._.records[0]["grammar"] == "shirai"
    assert pickle.loads(pickle.dumps(component)).parser.grammar == "shirai"


def test_a_wrong_setting_is_refused():
    with pytest.raises(UsageError, match="no grammar"):
        spacy.blank("xx").add_pipe("pyparser", config={"grammar": "shirao"})


STORY = "姉は駅前の店で傘を買った。雨がやんだので、家まで歩いた。"


def discourse(doc):
    relations = [(k.from_.text, k.relation, k.to.text, k.kind, k.marker) for k in doc._.relations]
    omitted = [(k.predicate.text, k.case, k.phrase.text) for k in doc._.omitted if k.phrase]
    return relations, omitted


def test_a_doc_is_a_document(nlp):
    doc = nlp(STORY)
    relations, omitted = discourse(doc)
    assert ("雨がやんだ", "cause", "家まで歩いた", "clause", "ので") in relations
    assert ("歩いた。", "が", "姉") in omitted
    records = [{k: v for k, v in own.items() if k != "offset"} for own in doc._.records]
    assert records == [own.to_dict() for own in Parser().parse_text(STORY)]
    assert discourse(stored(doc)) == (relations, omitted)
    joined = spacy.tokens.Doc.from_docs([nlp("雪だ。"), doc], ensure_whitespace=False)
    assert discourse(joined) == (relations, omitted)
    assert discourse(doc[STORY.index("雨") :].as_doc(copy_user_data=True))[1] == []


def test_a_relation_reaches_into_an_earlier_sentence(nlp):
    doc = nlp("朝から大雪が降った。そのため電車が止まった。")
    (own,) = doc._.relations
    assert (own.kind, own.from_.start_char, own.to.text) == ("sentence", 0, "電車が止まった")


def test_no_doc_is_read_against_another(nlp):
    docs = list(nlp.pipe(STORY.replace("。", "。|").split("|")))
    assert [discourse(doc)[1] for doc in docs] == [[], [], []]


def test_the_context_is_a_setting_that_is_saved(nlp):
    nlp.replace_pipe("pyparser", "pyparser", config={"context": "sentence"})
    component = pickle.loads(pickle.dumps(nlp.get_pipe("pyparser")))
    assert discourse(component(nlp.make_doc(STORY)))[1] == []
    assert nlp.config["components"]["pyparser"]["context"] == "sentence"
    with pytest.raises(UsageError, match="is no context"):
        nlp.add_pipe("pyparser", "other", config={"context": "file"})
