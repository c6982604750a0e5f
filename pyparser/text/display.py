"""User text as it can be shown: with no control characters, and with a known width."""

from __future__ import annotations

import re
import unicodedata

_CONTROLS = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_JOINED = re.compile("\u200d.|[\U0001f3fb-\U0001f3ff]")  # the later parts of one emoji


def printable(text: str) -> str:
    """`text` with an escape for each character that a terminal would obey or UTF-8 cannot hold."""
    return _CONTROLS.sub(lambda match: ascii(match[0])[1:-1], text)


def width(text: str) -> int:
    """The columns that a terminal gives to printable `text`."""
    return sum(
        2 if unicodedata.east_asian_width(character) in "WF" else 1
        for character in _JOINED.sub("", text)
        if unicodedata.category(character) not in ("Mn", "Me", "Cf")
    )
