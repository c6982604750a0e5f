"""JSON, wherever a program puts its records."""

import json

import pytest

from pyparser.errors import InputError

RECORDS = [{"id": 7, "text": "歩く。"}, {"id": 8, "text": "走る。"}]
SHAPES = {
    "in an object": ({"count": 2, "data": RECORDS}, "data."),
    "deep in an object": (
        {"hits": {"hits": [{"_source": r} for r in RECORDS]}},
        "hits.hits._source.",
    ),
    "in pages": ([{"items": RECORDS[:1]}, {"items": RECORDS[1:]}], "items."),
    "in a list": ([RECORDS], ""),
    "by key": ({"a": RECORDS[0], "b": RECORDS[1]}, "*."),
    "pandas by index": (dict(enumerate(RECORDS)), ""),
    "pandas by column": ({"id": {0: 7, 1: 8}, "text": {0: "歩く。", 1: "走る。"}}, ""),
    "rows under a header": ([["id", "text"], [7, "歩く。"], [8, "走る。"]], ""),
    "a key with a dot": ({"v1.2": RECORDS}, "v1.2."),
}


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize("name", SHAPES)
def test_each_text_comes_with_its_own_id(read, name, indent):
    value, path = SHAPES[name]
    found = read("jsonl", json.dumps(value, indent=indent), f"{path}text", id_column=f"{path}id")
    assert (found, found.notices) == (["歩く。", "走る。"], [])
    assert [source["id"] for source in found.sources] == ["7", "8"]


def test_wrapped_records_are_numbered_and_an_error_gives_their_paths(read):
    text = json.dumps({"data": RECORDS}, indent=1)
    assert read("jsonl", text, "data.text").sources == [{"row": 1}, {"row": 2}]
    with pytest.raises(InputError, match=r"its columns are data\.id, data\.text$"):
        read("jsonl", text, "text")


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("\n".join(json.dumps(record, indent=1) for record in RECORDS), "text"),
        ("\n".join(json.dumps([record]) for record in RECORDS), "text"),
        ('["歩く。", "走る。"]', "1"),
    ],
)
def test_values_in_a_row_and_bare_texts(read, text, column):
    assert read("jsonl", text, column) == ["歩く。", "走る。"]


@pytest.mark.parametrize("bad", ['{"text": "15"の画面"}', '{"text": 寝る}', '{"text": "寝る。"'])
@pytest.mark.parametrize(("frame", "column"), [("[%s]", "text"), ('{"a": [\n%s\n]}', "a.text")])
def test_a_bad_record_of_an_array_costs_only_itself(read, bad, frame, column):
    first, last = map(json.dumps, RECORDS)
    found = read("jsonl", frame % f"{first},\n{bad},\n{last}", column)
    assert found == ["歩く。", "走る。"]
    assert "row 2 is not JSON" in found.notices[-1]


def test_a_file_that_is_cut_short_gives_its_whole_records(read):
    found = read("jsonl", json.dumps({"data": RECORDS})[:-8], "data.text")
    assert (found, "row 2" in found.notices[-1]) == (["歩く。"], True)


def test_a_bad_first_line_costs_only_itself(read):
    found = read("jsonl", "\n".join(['{"text": "寝', *map(json.dumps, RECORDS)]), "text")
    assert (found, len(found.notices)) == (["歩く。", "走る。"], 1)


def test_nesting_has_a_limit(read):
    with pytest.raises(InputError, match="limit of 100 levels"):
        read("jsonl", "[" * 101 + "]" * 101, "text")
    found = read("jsonl", json.dumps(RECORDS[0]) + "\n" + '{"a":' * 5000, "text")
    assert (found, "limit of 100 levels" in found.notices[0]) == (["歩く。"], True)
