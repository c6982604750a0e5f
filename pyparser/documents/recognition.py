"""Tell a file's kind by its name and its first bytes, and name the formats that have no reader."""

from __future__ import annotations

import io
import re
from contextlib import suppress
from pathlib import PurePath
from typing import NamedTuple

from pyparser.documents import KINDS, compression
from pyparser.documents.aozora import is_aozora
from pyparser.errors import InputError
from pyparser.text.decoding import read_chunks


class _Unread(NamedTuple):
    """A format with no reader. A file of it starts with `magic`, or its text with `opening`."""

    name: str
    advice: str
    suffixes: str
    magic: bytes = b""
    opening: str = ""


_TO_TABLE, _TO_WORD = "save it as XLSX or CSV", "save it as DOCX or as text"
_TO_SRT, _TO_MAIL = "convert it to SRT or WebVTT", "save each message as an .eml file"
_EXPORT, _UNPACK = "export its text first", "unpack it first"
_TO_ROWS = "export it as CSV or JSON Lines"
_FIELDS = r"(?:[\w-]+:.*\n(?:[ \t].*\n)*)"
_MIME_FIELDS = r"(?:(?:MIME-Version|Content-[\w-]+|X-[\w-]+):.*\n(?:[ \t].*\n)*)"
# The first that matches names the file, so a format stands above the one that it is built on.
_UNREAD = (
    _Unread("ASS subtitles", _TO_SRT, ".ass .ssa", opening=r"\[Script Info\]"),
    _Unread("TTML subtitles", _TO_SRT, ".ttml .dfxp .itt", opening=r"(?:<\?xml[^>]*>\s*)?<tt\s"),
    _Unread("SAMI subtitles", _TO_SRT, ".smi .sami", opening="<SAMI>"),
    _Unread(
        "SBV subtitles", _TO_SRT, ".sbv", opening=r"\d+:\d\d:\d\d\.\d{3},\d+:\d\d:\d\d\.\d{3}\n"
    ),
    _Unread(
        "an MHT web archive",
        "save the page as HTML",
        ".mht .mhtml",
        opening=rf"From: <(?:Saved by|.{{0,60}}で保存)|{_MIME_FIELDS}*?"
        r"Content-Type:\s*(?:multipart/related|text/html)",
    ),
    _Unread("an mbox mailbox", _TO_MAIL, ".mbox .mbx", opening=rf"From \S+ .*\d:\d\d.*\n{_FIELDS}"),
    _Unread("a mail program's own file", _TO_MAIL, ".msg .pst .ost .emlx", rb"!BDN"),
    _Unread("Parquet", _TO_ROWS, ".parquet", rb"PAR1[\x00-\x1f]"),
    _Unread("Arrow", _TO_ROWS, ".arrow .feather", rb"ARROW1\0"),
    _Unread("an SQLite database", _TO_ROWS, ".sqlite .sqlite3", rb"SQLite format 3\0"),
    _Unread("a Jupyter notebook", "export it as Markdown", ".ipynb"),
    _Unread("PDF", _EXPORT, ".pdf", rb"%PDF-\d"),
    _Unread("RTF", _TO_WORD, ".rtf", rb"\{\\rtf\d"),
    _Unread("another kind of spreadsheet", _TO_TABLE, ".xls .xlsb .ods .numbers"),
    _Unread("another word processor's file", _TO_WORD, ".doc .odt .pages .jtd"),
    _Unread("a presentation", _EXPORT, ".ppt .pptx .odp"),
    _Unread("EPUB", _EXPORT, ".epub", rb"PK\x03\x04.{26}mimetypeapplication/epub"),
    _Unread(
        "an Office file that has a password or is in the old binary format",
        "save it as XLSX or DOCX without a password",
        "",
        rb"\xd0\xcf\x11\xe0",
    ),
    _Unread("a ZIP archive", _UNPACK, ".zip", rb"PK\x03\x04"),
    _Unread("a tar archive", _UNPACK, ".tar .tgz .tbz2 .txz", rb".{257}ustar(?:\x00|  \x00)"),
    _Unread(
        "an archive",
        _UNPACK,
        ".7z .rar .lzh .zst .lz4",
        rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|\x04\x22\x4d\x18",
    ),
    _Unread(
        "XML",
        "export its text as plain text, CSV or JSON Lines",
        ".xml .rss .atom .xlf .xliff .tmx .svg",
        opening=r"<\?xml\s|<!DOCTYPE\s|<[a-z][\w:.-]*(?:\s[^<>]*)?>\s*<[a-z!]",
    ),
)
# A kind that is read may start like one that is not.
_MAY_START_LIKE = {
    "mail": (".mht", ".mbox"),
    "html": (".xml",),
    "markdown": (".xml",),
}
_HTML = re.compile(
    r"(?:<\?xml[^>]*>\s*)?(?:<!--(?:[^-]|-(?!->))*-->\s*)*<(?:!DOCTYPE\s+html|html|head|body)[\s>]",
    re.IGNORECASE,
)
_SUBTITLES = re.compile(r"(?P<vtt>WEBVTT\s)|\d+\n\d+:\d\d:\d\d,\d+ --> ")
_MAIL = re.compile(rf"{_FIELDS}+?(?:MIME-Version|Content-Type|Message-ID):", re.IGNORECASE)
_JSON = re.compile(r'\{|\[\s*[\[{"]')
_OFFICE_FOLDERS = {"xlsx": b"xl/", "docx": b"word/"}


class Clues(NamedTuple):
    """What the user's options say of a file."""

    encoding: str | None = None
    #: A column is asked of it.
    is_table: bool = False
    #: It is plain text unless its name says otherwise, as on standard input.
    is_plain: bool = False
    #: Its lines are to be parsed whatever they hold.
    is_literal: bool = False


def kind_of(name: str, head: bytes, clues: Clues) -> str:
    """The kind of a file that starts with `head`, once it is decompressed.

    Raises:
        InputError: naming the format, if that has no reader.
    """
    suffix = PurePath(compression.inner_name(name)).suffix.lower()
    named = next((key for key, kind in KINDS.items() if suffix in kind.suffixes), None)
    for unread in _UNREAD:
        if suffix in unread.suffixes.split():
            raise _refusal(name, unread)
    if head.startswith(b"PK\3\4"):
        inside = (kind for kind, folder in _OFFICE_FOLDERS.items() if folder in head)
        if kind := named if named in _OFFICE_FOLDERS else next(inside, None):
            return kind
    text = _beginning(head, clues.encoding).lstrip()
    is_html = bool(_HTML.match(text))
    for unread in _UNREAD:
        if unread.magic and re.match(unread.magic, head, re.DOTALL):
            raise _refusal(name, unread)
        is_exempt = is_html or unread.suffixes.startswith(_MAY_START_LIKE.get(named or "", ()))
        is_exempt = is_exempt or (clues.is_literal and not named)
        if unread.opening and not is_exempt and re.match(unread.opening, text, re.IGNORECASE):
            raise _refusal(name, unread)
    if named:
        return named
    if clues.is_table:
        return "jsonl" if _JSON.match(text) else "csv"
    if clues.is_plain:
        return "text"
    if subtitles := _SUBTITLES.match(text):
        return "vtt" if subtitles["vtt"] else "srt"
    if _MAIL.match(text):
        return "mail"
    return "html" if is_html else "aozora" if is_aozora(text) else "text"


def _refusal(name: str, unread: _Unread) -> InputError:
    other_way = ", or give --input-format text to parse it as it is" * bool(unread.opening)
    return InputError(
        f"{name}: this is {unread.name}, which cannot be read; {unread.advice}{other_way}"
    )


def _beginning(head: bytes, encoding: str | None) -> str:
    text = ""
    with suppress(InputError):  # which reading the file will raise again, if it is a real fault
        for chunk in read_chunks(io.BytesIO(head), "", encoding, lambda line, fault: None):
            text += chunk
    return text
