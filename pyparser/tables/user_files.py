"""What users' lexicons, rules and suites have in common: their text, and what is said of slips."""

from __future__ import annotations

import re
import unicodedata
import warnings
from collections.abc import Iterable
from pathlib import Path

from pyparser.errors import InputError
from pyparser.text.decoding import read_text

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods", ".numbers")
_STRING = re.compile(r"\"[^\"\n]*\"|'[^'\n]*'")
_FULL_WIDTH = re.compile("[！-／：-＠［-｀｛-｝、。“”‘’「」\u3000\xa0]")
_MEANT = {"、": ",", "。": ".", "‘": "'", "’": "'", **dict.fromkeys("“”「」", '"')}


def read_user_file(path: Path) -> str:
    """The text of a file, which may hold too little Japanese for its encoding to be detected.

    Raises:
        InputError: if it cannot be read.
    """
    try:
        return read_text(path)
    except InputError as error:
        if path.suffix.lower() in _WORKBOOKS and path.is_file():
            raise InputError(f"{path}: this is a workbook: save its sheet as CSV") from error
        if "--encoding" not in str(error):
            raise
        if "cannot tell" in str(error) and (text := _only_reading(path)):
            return text
        cause = str(error).partition(";")[0]  # --encoding is for the text, and not for this file
        raise InputError(f"{cause}; save the file as UTF-8") from error


def _only_reading(path: Path) -> str | None:
    """The text, if just one of the legacy encodings gives full-width characters of JIS."""
    readings = []
    for encoding in ("cp932", "euc_jp"):
        try:
            text = read_text(path, encoding)
        except InputError:
            continue
        if not any("｡" <= c <= "ﾟ" or "\ue000" <= c <= "\uf8ff" for c in text):
            readings.append(text)
    return readings[0] if len(readings) == 1 else None


def suggestion(name: str, known: Iterable[str]) -> str:
    """A question to end a message with, if `name` looks like a slip for one that is known."""
    from difflib import get_close_matches

    close = get_close_matches(name.lower(), list(known), 1, 0.75)
    return f". Did you mean {close[0]}?" if close else ""


def doubt(message: str) -> None:
    """Say that a file is read in a way that its writer may not have meant."""
    warnings.warn(message, stacklevel=2)


def full_width_hint(code: str) -> str:
    """What to add to a syntax error, if `code` has Japanese punctuation outside its strings."""
    mark = _FULL_WIDTH.search(_STRING.sub("", code))
    if not mark:
        return ""
    meant = _MEANT.get(mark[0]) or unicodedata.normalize("NFKC", mark[0])
    name = unicodedata.name(mark[0]).lower() if meant == " " else f"full-width {mark[0]}"
    return f"; it has the {name}: type {meant!r} for it"
