"""Damage costs only its own place, and nothing is lost without a word."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pyparser.documents import KINDS, files
from pyparser.errors import InputError

LINES = ["窓を開けたら、風が入った。", "途中で字が欠けてしまった。", "寒いので、すぐに閉めた。"]


@given(
    st.sampled_from(["utf-8", "cp932", "euc_jp", "iso2022_jp"]),
    st.integers(0, 2),
    st.integers(0, 12),
    st.sampled_from([b"\xff", b"\x81", b"\xeb", b"\x85"]),
)
def test_a_bad_byte_costs_no_other_line(read, encoding, line, place, bad):
    saved = [text.encode(encoding) for text in LINES]
    saved[line] = (
        LINES[line][:place].encode(encoding) + bad + b" " + LINES[line][place:].encode(encoding)
    )
    found = read("text", b"\n".join(saved))
    assert [text for text in found if text in LINES] == LINES[:line] + LINES[line + 1 :]
    assert [f"line {line + 1} " in notice for notice in found.notices] == [True]


@pytest.mark.parametrize(
    ("kind", "frame", "where"),
    [
        ("csv", 'id,text\n1,"\n{}"\n2,{}\n3,{}', "row 3 (line 4)"),
        ("jsonl", '{{"text":"{}"}}\n{{"text":"{}"}}\n{{"text":"{}"}}', "line 2"),
        ("html", "<meta charset=utf-8><p>{}\n<p>{}<p>{}", "line 2"),
        ("markdown", "{}\n\n{}\n\n{}", "line 3"),
        ("srt", "0:01,0 --> 0:02,0\n{}\n{}\n{}", "line 3"),
        ("mail", "Content-Type: text/plain; charset=utf-8\n\n{}\n{}\n{}", "line 2"),
        ("aozora", "{}\n{}\n{}", "line 2"),
    ],
)
def test_each_reader_marks_and_names_a_bad_byte(read, kind, frame, where):
    data = frame.format(*LINES).encode().replace("字".encode(), "字".encode()[:2])
    found = read(kind, data, "text")
    assert found == [line.replace("字", "\ufffd") for line in LINES]
    assert [f"{where} has bytes" in notice for notice in found.notices] == [True]


def test_utf16_that_is_cut_short(read):
    found = read("text", "\n".join(LINES).encode("utf-16")[:-1])
    assert (found[:2], "line 3" in found.notices[0]) == (LINES[:2], True)


@pytest.mark.parametrize(("usual", "other"), [("utf-8", "cp932"), ("cp932", "utf-8")])
def test_a_line_that_was_appended_in_another_encoding_is_read(read, usual, other):
    data = b"\n".join(map(str.encode, LINES, [usual, other, usual]))
    found = read("text", data)
    assert (found, ["line 2 is in" in notice for notice in found.notices]) == (LINES, [True])


def test_a_line_of_noise_is_left_out_and_a_wrong_encoding_is_refused(read):
    found = read("text", LINES[0].encode() + b"\n\xff\xfe\xfd\xfc\xff\n" + LINES[2].encode())
    assert (found, found.notices) == (LINES[::2], ["a.text: line 2 is not UTF-8, and is left out"])
    with pytest.raises(InputError, match="needs another --encoding"):
        read("text", LINES[0].encode("cp932"), encoding="utf-8")


def test_an_overlong_row_costs_only_itself(read, monkeypatch):
    monkeypatch.setattr(files, "MAX_ROW", 100_000)
    found = read("csv", f"id,text\n1,{'あ' * 200_000}\n2,歩く。\n", "text")
    assert (found, found.sources, len(found.notices)) == (["歩く。"], [{"row": 3}], 1)


@pytest.mark.parametrize(
    ("text", "expected", "message"),
    [
        (
            "id,text,n\n1,歩く。\n走る。\n寝る。,3\n2,起きる。,4",
            "歩く。|走る。|寝る。|起きる。",
            "rows 2 to 4",
        ),
        ("id,title,text\n1,朝の\n散歩,歩く。\n2,夜,寝る。", "歩く。|寝る。", "rows 2 to 3"),
        ("id,text\n1,歩く。\nまた行きたい\n2,寝る。", "歩く。|寝る。", "row 3 has only 1"),
        ('id,text\n7,"安い。\n8,歩く。\n9,幅は5"', '"安い。|歩く。|幅は5"', "closes in row 4"),
        ('名\ttext\n兄\t"安い。\n姉\t幅は5"', '"安い。|幅は5"', "closes in row 3"),
        ('text,n\n"安い。,5\n幅は5",3', '"安い。|幅は5"', "closes in row 3"),
    ],
)
def test_a_row_that_lacks_its_quotes_is_mended_or_named(read, text, expected, message):
    found = read("csv", text, "text")
    assert found == expected.split("|")
    assert [message in notice for notice in found.notices] == [True]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("id,text,n\n1,歩く。\n2,走る。\n3,寝る。,4", "歩く。|走る。|寝る。"),
        ('id,text\n5,"値段は\n1,000円だ。"', "値段は|1,000円だ。"),
        ('id,text\n1,"手順\n1,洗う\n2,切る"', "手順|1,洗う|2,切る"),
        ('id,text\n1,"幅は5\\"だ。"', '幅は5"だ。'),
    ],
)
def test_a_sound_row_that_looks_broken_is_left_as_it_is(read, text, expected):
    found = read("csv", text, "text")
    assert (found, found.notices) == (expected.split("|"), [])


def test_works_of_aozora_bunko_that_are_put_end_to_end(read):
    rule = "-" * 55
    work = (
        f"題\n{rule}\n【テキスト中に現れる記号について】\n{rule}\n%s\n\n底本：「全集」\n\n"
        "制作にあたったのは、ボランティアの皆さんです。\n"
    )
    assert read("aozora", work % "歩く。" + work % "走る。") == ["歩く。", "走る。"]


@pytest.mark.parametrize("kind", KINDS)
def test_a_file_with_no_text_gets_a_message(read, word_file, sheet_file, kind):
    data = {
        "docx": word_file("<w:p/>"),
        "xlsx": sheet_file(""),
        "html": "<script>show()</script>",
        "markdown": "```\nls\n```",
        "vtt": "WEBVTT\n",
        "jsonl": "[]",
        "mail": "To: a@example.org\n\n",
    }
    found = read(kind, data.get(kind, " \n"), "text")
    assert (found, found.notices) == ([], [f"a.{kind}: there is no text to parse in it"])
