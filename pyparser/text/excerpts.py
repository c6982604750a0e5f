"""Pieces of a sentence, joined so that they can be read on their own."""

from __future__ import annotations

import re
from collections.abc import Sequence

_OPENERS = "「『（(［[｛{【〔〈《“‘〝｢"
_CLOSERS = "」』）)］]｝}】〕〉》”’〟｣"
_PAIRS = dict(zip(_OPENERS, _CLOSERS, strict=True))
#: Marks that open and close alike.
_QUOTES = '"＂`'
BRACKET = re.compile(f"[{re.escape(_OPENERS + _CLOSERS + _QUOTES)}]")
_LOOSE = "、。，．,.・：:；;…‥ \u3000"
_BULLET = re.compile(r"(?:[、。，：；…‥・●○■□◆◇▲△▼▽★☆※→⇒\s]|[-*+>#]+\s|\d{1,2}[.)]\s)+")
#: It set a modifier off from words that are now left out: 駅前の、母が通う店.
_STRAY_COMMA = re.compile(r"(?<=[のな])[、，,]$")
#: What may stand between a word and the bracket that closes after it.
_BEFORE_CLOSER = re.compile(r"[。．！？!?…‥〜～ー♪]*")


def excerpt(text: str, spans: Sequence[Sequence[int]]) -> str:
    """The `spans` of `text`, with no bullet before them, no comma after, and brackets in pairs."""
    start, end = spans[-1]
    words = last = text[start:end].rstrip(_LOOSE)
    if len(spans) > 1:
        words = "".join([_STRAY_COMMA.sub("", text[a:b]) for a, b in spans[:-1]]) + last
    if BRACKET.search(words):
        words = _balanced(words, text[start + len(last) :]).rstrip(_LOOSE)
    if bullet := _BULLET.match(words):
        words = words[bullet.end() :]
    return words or text[spans[0][0] : spans[-1][1]]


def _balanced(words: str, rest: str) -> str:
    """Close each bracket that `rest` closes at once, and drop any other that has no partner."""
    opened: list[int] = []
    lone: set[int] = set()
    for found in BRACKET.finditer(words):
        mark, at = found[0], found.start()
        if opened and mark == _closer(words[opened[-1]]):
            opened.pop()
        elif mark in _CLOSERS:
            lone.add(at)
        else:
            opened.append(at)
    while opened:
        gap = _BEFORE_CLOSER.match(rest)
        size = (gap.end() if gap else 0) + 1
        if rest[size - 1 : size] != _closer(words[opened[-1]]):
            break
        opened.pop()
        words, rest = words + rest[:size], rest[size:]
    lone.update(opened)
    return "".join([mark for at, mark in enumerate(words) if at not in lone]) if lone else words


def _closer(opener: str) -> str:
    return _PAIRS.get(opener, opener)
