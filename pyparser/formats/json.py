"""JSON Lines: one record a sentence."""

from __future__ import annotations

import json
import re

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place

# What JSON allows raw, but a terminal obeys, a line reader splits at, or UTF-8 cannot hold.
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def header() -> str:
    return ""


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    return _line(analysis.to_dict(readings), analysis.text, place)


def render_error(error: SentenceError, place: Place) -> str:
    return _line(error.to_dict(), error.text, place)


def _line(record: dict[str, object], text: str, place: Place) -> str:
    if place.file is not None:
        record = {**record, "file": place.file}
    if place.source:
        record = {**record, "source": dict(place.source)}
        text += "".join(map(str, place.source.values()))
    line = _encode(record)
    if _UNSAFE.search(text + (place.file or "")):
        line = _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", line)
    return line + "\n"
