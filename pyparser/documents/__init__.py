"""From files to plain text. Each kind of file has a module, whose `read` takes a `Request`."""

from __future__ import annotations

from importlib import import_module
from typing import NamedTuple

from pyparser.documents.passages import Notice, Parts, Passage, Request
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
    "docx": Kind("word", (".docx", ".docm")),
    "srt": Kind("subtitles", (".srt",)),
    "vtt": Kind("subtitles", (".vtt",)),
    "aozora": Kind("aozora", ()),
    "mail": Kind("mail", (".eml",), is_wrapped=True),
}


def read(kind: str, request: Request) -> Parts:
    """The plain text of a file of one of the `KINDS`. A file that has none gives a notice.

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
    notices: list[Notice] = []
    is_silent = True
    for part in _with_notices(
        reader.read(request._replace(notify=notices.append)), notices, request
    ):
        is_silent = is_silent and isinstance(part, Passage) and not part.text.strip()
        yield part
    if is_silent:
        yield Notice(f"{request.name}: there is no text to parse in it", is_fault=False)


def _with_notices(parts: Parts, notices: list[Notice], request: Request) -> Parts:
    """The parts, each after the notices that were gathered while it was read."""
    try:
        for part in parts:
            yield from notices
            notices.clear()
            yield part
    except (InputError, OSError, MemoryError) as error:
        yield from notices
        if isinstance(error, InputError):
            raise
        cause = (error.strerror or error) if isinstance(error, OSError) else "too large for memory"
        raise InputError(f"{request.name}: {cause}") from error
    yield from notices
