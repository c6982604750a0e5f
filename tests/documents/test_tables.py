import datetime
import io
import json
import re
import unicodedata
import zipfile

import pytest

from pyparser.documents import files
from pyparser.errors import InputError

HEADER = ["番号", "レビュー", "点"]
ROWS = [
    ["7", "広いので、くつろげた。", "5"],
    ["8", '"静か", とは言えない。\nもう泊まらない。', "2"],
]
SENTENCES = ["広いので、くつろげた。", '"静か", とは言えない。', "もう泊まらない。"]


def table(separator=",", header=HEADER, rows=ROWS, quote_all=False):
    def quoted(cell):
        is_due = quote_all or any(mark in cell for mark in (separator[0], '"', "\n"))
        return '"' + cell.replace('"', '""') + '"' if is_due else cell

    return "".join(separator.join(map(quoted, row)) + "\r\n" for row in [header, *rows])


SAVED = {
    "plain": table(),
    "cp932": table().encode("cp932"),
    "euc-jp": table().encode("euc_jp"),
    "bom": table().encode("utf-8-sig"),
    "unicode text": table("\t").encode("utf-16"),
    "semicolons": table(";"),
    "bars": table("|"),
    "declared": "sep=;\n" + table(";"),
    "all quoted": table(quote_all=True),
    "spaces after": table(", "),
    "spaces before": table(quote_all=True).replace('","', '" ,"'),
    "title": "宿の感想,,\n作成日,2024/4/1,\n,,\n" + table(),
    "title like the column": "レビュー\n" + table(),
    "two tiers": "番号,回答,\n" + table(header=["", "レビュー", "点"]),
    "empty rows": table(rows=[["", "", ""], ROWS[0], [], ROWS[1]], quote_all=True),
    "padded header": table(header=[" 番号", "\u3000レビュー ", "点"]),
    "half-width header": table(header=["番号", "ﾚﾋﾞｭｰ", "点"]),
    "nfd header": table(header=[unicodedata.normalize("NFD", name) for name in HEADER]),
    "index column": table(header=["", *HEADER], rows=[["0", *row] for row in ROWS]),
    "trailing separators": table(rows=[[*row, ""] for row in ROWS]),
    "end to end": table(rows=ROWS[:1]) + table(rows=ROWS[1:]),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_table_reads_alike_however_it_was_saved(read, how):
    found = read("csv", SAVED[how], "レビュー", id_column="番号")
    assert (found, found.notices) == (SENTENCES, [])
    assert [source["id"] for source in found.sources] == ["7", "8", "8"]


def test_every_kind_of_table_gives_the_same(read, workbook):
    records = [dict(zip(HEADER, [int(row[0]), *row[1:]], strict=True)) for row in ROWS]
    for kind, data in [
        ("tsv", table("\t")),
        ("xlsx", workbook({"表": [HEADER, *(list(record.values()) for record in records)]})),
        ("jsonl", "\n\n".join(map(json.dumps, records))),
        ("jsonl", json.dumps(records, indent=1)),
    ]:
        found = read(kind, data, "レビュー", id_column="番号")
        assert (found, [source["id"] for source in found.sources]) == (SENTENCES, ["7", "8", "8"])


def test_rows_are_numbered_as_a_spreadsheet_shows_them(read):
    found = read("csv", '題\n\na,b\n1,"歩く。\n走る。"\n2,寝る。\n', "b")
    assert found.sources == [{"row": 4}, {"row": 4}, {"row": 5}]


def test_no_sentence_runs_from_one_cell_into_the_next(read):
    found = read("csv", "良い点,悪い点\n「広いので、,狭い」\n", "良い点", "悪い点")
    assert found == ["「広いので、", "狭い」"]
    assert [source["column"] for source in found.sources] == ["良い点", "悪い点"]


@pytest.mark.parametrize("header", ["", "a,a\n"])
def test_a_column_can_be_given_by_number(read, header):
    assert read("csv", f"{header}2,歩く。\n3,走る。\n", "2") == ["歩く。", "走る。"]


@pytest.mark.parametrize(
    ("data", "columns", "message"),
    [
        (SAVED["title"], (), "--column .* its columns are 番号, レビュー, 点$"),
        (SAVED["semicolons"], ("本文",), "no column '本文'; its columns are 番号, レビュー, 点$"),
        ("a,b,a\n1,2,3\n", ("a",), "columns 1 and 3 are all named 'a'"),
    ],
)
def test_an_unclear_column_is_an_error_that_names_the_others(read, data, columns, message):
    with pytest.raises(InputError, match=message):
        read("csv", data, *columns)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2,高いが,うまい。,4", "row 3 has 4 cells, but the header has 3"),
        ("2,高いが,うまい。,", "row 3 has 4 cells, but the header has 3"),
        ('2,"閉じ忘れた。,4', "row 3 opens a quoted cell that does not close"),
        ("前の行の続きだ。", "row 3 has only 1 of 3 cells"),
    ],
)
def test_a_broken_row_is_named_and_loses_no_other(read, row, message):
    found = read("csv", f'a,b,c\n1,歩く。,5\n{row}\n3,"走る。",1\n', "b")
    assert found == ["歩く。", "走る。"]
    assert [message in notice for notice in found.notices] == [True]


def test_bare_quotation_marks_in_tsv_are_text(read):
    found = read("tsv", 'a\tb\n1\t"はい"と答えた。\n2\t"閉じ忘れ\n3\t走る。\n', "b")
    assert found == ['"はい"と答えた。', '"閉じ忘れ', "走る。"]


def test_json_lines_go_on_past_a_bad_line(read):
    lines = [
        '{"a": {"b": "歩く。"}}',
        "{壊れた",
        "3",
        '{"a": null}',
        '{"a": {"b": ["寝る。", NaN]}}',
    ]
    found = read("jsonl", "\n".join(lines), "a.b")
    assert (found, found.sources) == (["歩く。", "寝る。"], [{"line": 1}, {"line": 5}])
    assert [notice[:20] for notice in found.notices] == [
        "a.jsonl: line 2 is n",
        "a.jsonl: line 3 is n",
    ]
    with pytest.raises(InputError, match=r"no column 'b'; its columns are a\.b"):
        read("jsonl", lines[0], "b")


def test_sheets(read, workbook):
    def change(book):
        book["四月"].merge_cells("A1:B1")
        book["控え"].sheet_state = "hidden"

    sheets = {
        "表紙": [["報告"]],
        "四月": [
            ["感想"],
            [],
            ["id", "感想"],
            [datetime.datetime(2024, 4, 1), "歩く。_x000D_\n寝る。"],
        ],
        "五月": [["感想", "id"], [12.0, 3.0]],
        "控え": [["id", "感想"], [1, "古い。"]],
    }
    data = workbook(sheets, change)
    found = read("xlsx", data, "感想", id_column="id")
    assert found == ["歩く。", "寝る。", "12"]
    assert found.sources[1:] == [
        {"sheet": "四月", "row": 4, "id": "2024-04-01"},
        {"sheet": "五月", "row": 2, "id": "3"},
    ]
    assert ["sheet 表紙" in notice for notice in found.notices] == [True]
    assert read("xlsx", data, "感想", sheet="控え") == ["古い。"]
    with pytest.raises(InputError, match="its sheets are 表紙, 四月, 五月, 控え"):
        read("xlsx", data, "感想", sheet="六月")


def rewritten(data, change):
    made = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(made, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()))
    return made.getvalue()


def test_a_formula_gives_its_saved_value_or_is_named(read, workbook):
    data = workbook({"表": [["a", "b"], [1, "歩く。"], [2, "=B2"], [3, "=B3"], [4, "#N/A"]]})
    saved = ' t="str"><f>B2</f><v>走る。</v>'
    data = rewritten(data, lambda xml: re.sub("><f>B2</f><v(></v| ?/)>", saved, xml))
    found = read("xlsx", data, "b")
    assert found == ["歩く。", "走る。"]
    assert "row 4 has a formula" in found.notices[0] and "row 5 has the error" in found.notices[1]


def test_a_packed_file_past_the_limit_is_refused_unopened(read, workbook, monkeypatch):
    monkeypatch.setattr(files, "MAX_UNPACKED", 1_000_000)
    data = workbook({"表": [["a"], *([f"{i}" + "あ" * 10_000] for i in range(100))]})
    assert len(data) < 100_000
    with pytest.raises(InputError, match=r"unpacks to \d+ MB, and the limit is 1 MB"):
        read("xlsx", data, "a")


@pytest.mark.parametrize(
    ("data", "message"), [(b"\xd0\xcf\x11\xe0\xa1\xb1", "password"), (b"a,b\n", "not XLSX")]
)
def test_what_is_no_workbook_is_named(read, data, message):
    with pytest.raises(InputError, match=message):
        read("xlsx", data, "a")
