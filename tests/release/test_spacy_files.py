"""A pipeline, documents and a component that spaCy stored with the release."""

import pytest

spacy = pytest.importorskip("spacy")
pytest.importorskip("pyparser.integrations.spacy")

pytestmark = pytest.mark.needs("pipeline")
TEXT = "立った拍子に、帽子が落ちた。"  # the lexicon among the fixtures makes it a concession


def test_a_saved_pipeline_keeps_its_settings(fixtures, monkeypatch):
    monkeypatch.chdir(fixtures)  # its config names the lexicon and the rules
    doc = spacy.load("pipeline")(TEXT)
    assert [(k.clause.text, k.relation) for k in doc._.links] == [("立った拍子に、", "concession")]
    assert doc._.records[0]["grammar"] == "shirai"


def test_a_pickled_component_keeps_its_settings(stored):
    doc = spacy.tokens.Doc(spacy.blank("xx").vocab, list(TEXT), [False] * len(TEXT))
    assert [link.relation for link in stored("component.pickle")(doc)._.links] == ["concession"]


def test_stored_documents_keep_their_clauses_and_links(fixtures):
    nlp = spacy.blank("xx")
    nlp.add_pipe("pyparser")
    _, doc = spacy.tokens.DocBin().from_disk(fixtures / "docs.spacy").get_docs(nlp.vocab)
    (link,) = doc._.links
    assert (link.clause.text, link.relation, link.connective) == (
        "風が強かったので、",
        "cause",
        "ので",
    )
    predicates = [span._.predicate for span in doc.spans["clauses"]]
    assert [(own.lemma, own.happened) for own in predicates] == [("強い", "yes"), ("戻る", "yes")]
    assert len(doc.spans["bunsetsu"]) == len(doc._.records[0]["bunsetsu"]) == 5
