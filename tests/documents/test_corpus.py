from itertools import islice, repeat

import pytest

from pyparser import Parser, SentenceError, UsageError
from pyparser.entry_points.many_documents import parse_documents


def outline(found):
    return [
        (label, place, result.kind if isinstance(result, SentenceError) else result.text)
        for label, place, result in found
    ]


def test_each_sentence_says_its_document_and_a_missing_one_loses_nothing():
    documents = ["寒いのに。窓を開けた。", None, float("nan"), " ", 5, "あ" * 5000 + "。寝た。"]
    assert outline(parse_documents(documents)) == [
        (0, 0, "寒いのに。"), (0, 1, "窓を開けた。"), (1, 0, "empty"), (2, 0, "empty"),
        (3, 0, "empty"), (4, 0, "not_text"), (5, 0, "too_long"), (5, 1, "寝た。"),
    ]  # fmt: skip


def test_a_mapping_gives_its_keys_and_a_record_has_them():
    (found,) = parse_documents({"a": "窓を\n開けた。"}, Parser("shirai"), join_lines=True)
    record = Parser("shirai").parse("窓を開けた。").to_dict()
    assert found.to_dict() == record | {"document": "a", "sentence": 0}


def test_a_pandas_column_gives_its_labels():
    pandas = pytest.importorskip("pandas")
    table = pandas.DataFrame({"text": ["歩く。", None]}, index=[7, 3], dtype="string")
    assert outline(parse_documents(table["text"])) == [(7, 0, "歩く。"), (3, 0, "empty")]
    with pytest.raises(UsageError, match="one column"):
        parse_documents(table)


def test_documents_are_streamed():
    assert outline(islice(parse_documents(repeat("歩く。")), 2))[1] == (1, 0, "歩く。")


@pytest.mark.parametrize("documents", ["歩く。", None])
def test_what_is_no_collection_of_texts_is_refused_at_once(documents):
    with pytest.raises(UsageError):
        parse_documents(documents)
