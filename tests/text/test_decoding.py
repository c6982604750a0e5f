import gzip
import io
import os
import random
import re
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pyparser.errors import InputError
from pyparser.text.decoding import MAX_LINE, read_lines, read_text

LINES = ["窓を開けたら、風が入ってきた。", "", "  表のソフトは ver.2 です。"]
ENCODINGS = [
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"),
    *("cp932", "euc_jp", "iso2022_jp"),
]


class Pipe:
    """Gives its chunks one a read, and fails a reader that waits for more."""

    def __init__(self, chunks):
        self.chunks = iter(chunks)

    def read(self, size):
        return next(self.chunks)


def read(data, encoding=None):
    return list(read_lines(io.BytesIO(data), "in.txt", encoding))


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_encodings_and_line_endings(encoding, ending):
    assert read(ending.join(LINES).encode(encoding)) == LINES
    assert read((ending.join(LINES) + ending).encode(encoding), encoding) == LINES


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("text", ["はい。", "東京都港区", "ﾊﾟﾝを買う", "OKです"])
def test_short_input(text, encoding):
    encoding = encoding.replace("iso2022_jp", "iso2022_jp_ext")
    assert read(text.encode(encoding)) == [text]


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "euc_jp", "iso2022_jp", "utf-16-le"])
def test_long_ascii_prefix(encoding):
    lines = ["id,name"] * 20_000 + LINES
    assert read("\n".join(lines).encode(encoding)) == lines


def test_bytes_that_are_valid_utf8_and_valid_euc_jp():
    with pytest.raises(InputError, match="cannot tell"):
        read("同伴".encode("euc_jp"))
    assert read("同伴\nで行く".encode("euc_jp")) == ["同伴", "で行く"]
    assert read("café".encode()) == ["café"]


def test_windows_characters():
    assert read("①の髙さ".encode("cp932"), "Shift_JIS") == ["①の髙さ"]
    assert read(b"\xad\xa1\xa4\xce\xfc\xe2\xa4\xb5", "euc-jp") == ["①の髙さ"]
    assert read(b"\xad\xa1" + "の高さです".encode("euc_jp")) == ["①の高さです"]
    assert read(b"\x1b$B-!$N|b$5\x1b(B") == ["①の髙さ"]


def test_utf16_named_without_its_byte_order():
    assert read(LINES[0].encode("utf-16-be"), "utf-16") == LINES[:1]


def test_only_lf_and_cr_end_a_line():
    line = "窓\x0b\x0c\x1c\x85\u2028を\0開けて\ufffd、外を見た。"
    assert read(line.encode()) == [line]


def test_empty_input_and_dos_end_of_file():
    assert read(b"") == read(b"\xef\xbb\xbf") == []
    assert read("終わり。\r\n\x1a".encode("cp932")) == ["終わり。"]


@pytest.mark.parametrize(
    "data", [gzip.compress(LINES[0].encode(), mtime=0), bytes(99), random.Random(1).randbytes(9999)]
)
def test_binary(data):
    with pytest.raises(InputError, match=r"in\.txt: .*binary"):
        read(data)


@pytest.mark.parametrize("data", ["ﾀｲｶｲ".encode("cp932"), "un élève".encode("latin-1"), b"caf\xe9"])
def test_undecidable(data):
    with pytest.raises(InputError, match=r"in\.txt: line 2: cannot tell.*--encoding"):
        read(b"title\n" + data)


@pytest.mark.parametrize("encoding", ["klingon", "base64", "", "a\0"])
def test_unknown_encoding(encoding):
    with pytest.raises(InputError, match=r"in\.txt: unknown encoding"):
        read(b"text", encoding)


@pytest.mark.parametrize("count", [1, 5000])
@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "euc_jp", "iso2022_jp"])
def test_lines_before_a_fault_are_yielded(encoding, count):
    data = f"{LINES[0]}\r\n".encode(encoding) * count + b"\x81 \nmore\n"
    lines = read_lines(io.BytesIO(data), "in.txt")
    assert list(islice(lines, count)) == LINES[:1] * count
    with pytest.raises(InputError, match=rf"in\.txt: line {count + 1}: not valid"):
        next(lines)


def test_truncated_character():
    with pytest.raises(InputError, match="line 1: not valid UTF-8"):
        read(LINES[0].encode()[:-1])


@pytest.mark.parametrize("ending", ["\n", "\r"])
@pytest.mark.parametrize("text", ["hello", "はい。", LINES[0]])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_line_comes_without_waiting_for_the_next(encoding, text, ending):
    assert next(read_lines(Pipe([(text + ending).encode(encoding)]), "-")) == text


def test_an_open_pipe_is_not_read_to_a_full_buffer():
    source, sink = os.pipe()
    with os.fdopen(source, "rb") as reader, os.fdopen(sink, "wb", buffering=0) as writer:
        writer.write("はい。\n".encode())
        assert next(read_lines(reader, "-")) == "はい。"


@pytest.mark.parametrize("unit", ["姉は「寒い。閉めて」と言った。", "あ", "a"])
def test_an_endless_line_comes_in_pieces(unit):
    chunk = (unit * 1000).encode()
    pieces = list(read_lines(Pipe([chunk] * (300 // len(unit)) + [b""]), "-"))
    assert sum(map(len, pieces)) == len(unit) * 1000 * (300 // len(unit))
    assert all(len(piece) <= MAX_LINE and not piece.replace(unit, "") for piece in pieces)
    assert next(read_lines(Pipe([chunk] * (200 // len(unit))), "-")) == pieces[0]


@settings(derandomize=True, deadline=None)
@given(st.sampled_from(ENCODINGS), st.integers(1, 40), st.sampled_from(["\n", "\r\n", "\r"]))
def test_chunk_boundaries_do_not_matter(encoding, size, ending):
    lines = ["title", *LINES]
    data = ending.join(lines).encode(encoding)
    chunks = [data[start : start + size] for start in range(0, len(data), size)]
    assert list(read_lines(Pipe([*chunks, b""]), "-")) == lines


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.lists(st.binary() | st.sampled_from([b"\x1b$B", b"\x1b", b"\n", b"\xff\xfe", b"\xad\xa1"])),
    st.sampled_from([None, *ENCODINGS]),
)
def test_any_bytes_give_lines_or_our_error(parts, encoding):
    try:
        lines = read(b"".join(parts), encoding)
    except InputError as error:
        assert str(error).startswith("in.txt: line ")
    else:
        assert not any("\n" in line or "\r" in line for line in lines)


def test_read_text(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_bytes("見出し\t読み\r\n窓\tまど\r\n".encode("cp932"))
    assert read_text(path) == "見出し\t読み\n窓\tまど\n"
    for unreadable in (tmp_path, tmp_path / "absent.tsv"):
        with pytest.raises(InputError, match=re.escape(str(unreadable))):
            read_text(unreadable)
