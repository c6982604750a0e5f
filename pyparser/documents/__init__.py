"""From files to plain text. Each kind of file has a module, whose `read` takes a `Request`."""

from __future__ import annotations

from importlib import import_module
from pathlib import PurePath
from typing import NamedTuple

from pyparser.documents.passages import Parts, Request
from pyparser.errors import InputError


class Kind(NamedTuple):
    module: str
    suffixes: tuple[str, ...]
    has_columns: bool = False
    #: Whether its lines are wrapped by custom, so that they are always joined.
    is_wrapped: bool = False


KINDS = {
    "text": Kind("plain", ()),
    "csv": Kind("delimited", (".csv",), has_columns=True),
    "tsv": Kind("delimited", (".tsv", ".tab"), has_columns=True),
    "xlsx": Kind("workbook", (".xlsx", ".xlsm"), has_columns=True),
    "jsonl": Kind("json_lines", (".jsonl", ".ndjson", ".json"), has_columns=True),
    "html": Kind("web_page", (".html", ".htm", ".xhtml")),
    "markdown": Kind("markdown", (".md", ".markdown", ".mdx")),
    "docx": Kind("word", (".docx",)),
    "srt": Kind("subtitles", (".srt",)),
    "vtt": Kind("subtitles", (".vtt",)),
    "aozora": Kind("aozora", ()),
    "mail": Kind("mail", (".eml",), is_wrapped=True),
}
# Files that people take for documents, and the way to one that can be read.
_OTHERS = {
    "save it as XLSX or CSV": (".xls", ".xlsb", ".ods", ".numbers"),
    "save it as DOCX or as text": (".doc", ".rtf", ".odt", ".pages"),
    "export its text first": (".pdf", ".pptx", ".epub", ".msg"),
    "unpack it first": (".zip", ".gz", ".xz", ".bz2", ".7z"),
}


def kind_by_name(name: str) -> str | None:
    """The kind that a file's name declares.

    Raises:
        InputError: if it declares one that has no reader.
    """
    suffix = PurePath(name).suffix.lower()
    for advice, suffixes in _OTHERS.items():
        if suffix in suffixes:
            raise InputError(f"{name}: {suffix} files cannot be read; {advice}")
    return next((key for key, kind in KINDS.items() if suffix in kind.suffixes), None)


def read(kind: str, request: Request) -> Parts:
    """The plain text of a file of one of the `KINDS`.

    Raises:
        InputError: naming the file, after the text before the fault has been yielded.
    """
    try:
        reader = import_module(f"{__name__}.{KINDS[kind].module}")
    except ImportError as error:
        raise InputError(
            f"{request.name}: reading {kind} needs {error.name}: "
            "pip install 'pyparser-ja[documents]', or give --input-format text"
        ) from error
    try:
        yield from reader.read(request)
    except OSError as error:
        raise InputError(f"{request.name}: {error.strerror or error}") from error
