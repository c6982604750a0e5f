import io
import tarfile

import pytest

from pyparser.documents.recognition import Clues, kind_of
from pyparser.errors import InputError


def tar():
    made = io.BytesIO()
    with tarfile.open(fileobj=made, mode="w") as archive:
        archive.addfile(tarfile.TarInfo("a.txt"))
    return made.getvalue()


# The name of a format, its suffix, and how a file of it starts.
UNREAD = [
    ("ASS", ".ssa", "[Script Info]\nTitle: 題\n".encode("utf-16")),
    ("MHT", ".mhtml", b"From: <Saved by Blink>\r\nSubject: a\r\n"),
    ("MHT", ".mht", b'MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary="a"\r\n'),
    ("mbox", ".mbox", b"From a@example.org Mon Apr  1 09:00:00 2024\nTo: b@example.org\n"),
    ("Parquet", ".parquet", b"PAR1\x15\x04"),
    ("XML", ".xml", '\ufeff<?xml version="1.0"?><a>歩く。</a>'.encode()),
    ("XML", ".rss", b'<rss version="2.0">\n<channel>'),
    ("TTML", ".ttml", b'<?xml version="1.0"?>\n<tt xmlns="a">'),
    ("PDF", ".pdf", b"%PDF-1.7\n"),
    ("RTF", ".rtf", b"{\\rtf1\\ansi"),
    ("ZIP", ".zip", b"PK\3\4"),
    ("tar", ".tar.gz", tar()),
]


@pytest.mark.parametrize(("format_name", "suffix", "head"), UNREAD, ids=[row[1] for row in UNREAD])
def test_a_format_with_no_reader_is_named_by_suffix_and_by_content(format_name, suffix, head):
    for name, start in [(f"a{suffix.upper()}", b""), ("a", head), ("a.txt", head), ("a.srt", head)]:
        with pytest.raises(InputError, match=f"this is .*{format_name}.*cannot be read; ."):
            kind_of(name, start, Clues())


@pytest.mark.parametrize(
    ("name", "head", "kind"),
    [
        ("a.csv.GZ", "a,b", "csv"),
        ("a.xhtml", '<?xml version="1.0"?><div>', "html"),
        ("index", "<!-- a -->\n<!DOCTYPE html>", "html"),
        ("a.md", '<p align="center"><img src="a">', "markdown"),
        ("a.txt", "WEBVTT\n\n", "vtt"),
        ("a.txt", "1\n00:00:01,000 --> 00:00:02,000\n", "srt"),
        ("a.csv", "PK\3\4xl/workbook.xml", "xlsx"),
        ("a.eml", "MIME-Version: 1.0\nContent-Type: text/html\n", "mail"),
        ("1712", "From: a@example.org\nMIME-Version: 1.0\n", "mail"),
        ("a.txt", "From here on 10:30\n歩く。", "text"),
        ("a.txt", "<注意>火を止める。", "text"),
        ("a.txt", "PAR1 は3打だ。", "text"),
    ],
)
def test_a_kind_that_is_read(name, head, kind):
    assert kind_of(name, head.encode(), Clues()) == kind


def test_lines_are_parsed_whatever_they_hold():
    assert kind_of("a.txt", b"<?xml version", Clues(is_plain=True, is_literal=True)) == "text"
