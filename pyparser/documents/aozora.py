"""Aozora Bunko's text files: the work, less its title block, legend, notes and colophon.

Ruby stays in the text, where the tokenizer reads past it.
"""

from __future__ import annotations

import re
from itertools import chain, islice

from pyparser.documents import files
from pyparser.documents.passages import Parts, Passage, Request

_LEGEND = re.compile("[【《]テキスト中に現れる記号について[】》]")
_RULE = re.compile("-{10,}")
_COLOPHON = re.compile("底本[：:]|底本の親本[：:]|翻訳の底本[：:]|［＃本文終わり］")
_NOTE = re.compile("(※?)［＃((?:[^［］]|［[^［］]*］)*)］")
_JIS_CODE = re.compile(r"(?<![\d-])([12])-(\d{1,2})-(\d{1,2})(?![\d-])")
_CODE_POINT = re.compile(r"U\+([0-9A-Fa-f]{4,5})")
_HEAD = 60  # lines within which the legend ends


def is_aozora(beginning: str) -> bool:
    """Whether a text that begins so has Aozora Bunko's legend or its notes."""
    return bool(_LEGEND.search(beginning) or _NOTE.search(beginning))


def read(request: Request) -> Parts:
    lines = enumerate(files.lines(request), 1)
    head = list(islice(lines, _HEAD))
    rules = [number for number, line in head if _RULE.match(line)]
    if len(rules) > 1 and any(_LEGEND.search(line) for _, line in head[rules[0] : rules[1]]):
        del head[: rules[1]]
    for number, line in chain(head, lines):
        if _COLOPHON.match(line):
            return
        yield Passage(_NOTE.sub(_character, line) + "\n", {"line": number})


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
