"""Aozora Bunko's text files: the work, less its title block, legend, notes and colophon.

Ruby stays in the text, where the tokenizer reads past it.
"""

from __future__ import annotations

import re
from collections import deque
from itertools import islice

from pyparser.documents import files
from pyparser.documents.passages import Parts, Passage, Request

_LEGEND = re.compile("[【《]テキスト中に現れる記号について[】》]")
_RULE = re.compile("-{10,}")
_COLOPHON = re.compile("底本[：:]|底本の親本[：:]|翻訳の底本[：:]|［＃本文終わり］")
_CLOSING = re.compile("ボランティアの皆さんです")
_NOTE = re.compile("(※?)［＃((?:[^［］]|［[^［］]*］)*)］")
_JIS_CODE = re.compile(r"(?<![\d-])([12])-(\d{1,2})-(\d{1,2})(?![\d-])")
_CODE_POINT = re.compile(r"U\+([0-9A-Fa-f]{4,5})")
_HEAD = 60  # lines within which the legend ends
_LONGEST_COLOPHON = 300  # lines


def is_aozora(beginning: str) -> bool:
    """Whether a text that begins so has Aozora Bunko's legend or its notes."""
    return bool(_LEGEND.search(beginning) or _NOTE.search(beginning))


def read(request: Request) -> Parts:
    lines = enumerate(files.lines(request), 1)
    ahead: deque[tuple[int, str]] = deque()

    def look(count: int) -> list[str]:
        ahead.extend(islice(lines, max(0, count - len(ahead))))
        return [line for _, line in islice(ahead, count)]

    skip = _legend_end(look(_HEAD))
    while look(1):
        number, line = ahead.popleft()
        if skip:
            skip -= 1
        elif _COLOPHON.match(line):  # another work may follow it
            following = look(_LONGEST_COLOPHON + _HEAD)
            skip = _colophon_end(following)
            skip += _legend_end(following[skip : skip + _HEAD])
        else:
            yield Passage(without_notes(line) + "\n", {"line": number})


def _legend_end(head: list[str]) -> int:
    """How many of a work's first lines are its title block and its legend."""
    rules = [place for place, line in enumerate(head) if _RULE.match(line)]
    has_legend = len(rules) > 1 and any(map(_LEGEND.search, head[rules[0] : rules[1]]))
    return rules[1] + 1 if has_legend else 0


def _colophon_end(lines: list[str]) -> int:
    """How many lines are left of a colophon: up to its closing words, or else to an empty line."""
    lines = lines[:_LONGEST_COLOPHON]
    closing = (place + 1 for place, line in enumerate(lines) if _CLOSING.search(line))
    empty = (place for place, line in enumerate(lines) if not line.strip())
    return next(closing, None) or next(empty, len(lines))


def without_notes(text: str) -> str:
    """Text less its notes, but with the characters that they describe."""
    return _NOTE.sub(_character, text)


def _character(note: re.Match[str]) -> str:
    """What a note leaves in the text: after ※, the character that Shift_JIS lacks."""
    if not note[1]:
        return ""
    if code := _CODE_POINT.search(note[2]):
        return chr(int(code[1], 16))
    if code := _JIS_CODE.search(note[2]):
        plane, row, cell = map(int, code.groups())
        if max(row, cell) <= 94:
            data = b"\x8f" * (plane - 1) + bytes([0xA0 + row, 0xA0 + cell])
            return data.decode("euc_jis_2004", "ignore") or note[1]
    return note[1]
