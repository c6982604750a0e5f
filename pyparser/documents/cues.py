"""The cues of an SRT or WebVTT file. The two differ so little that one scanner reads both.

The libraries for them stop at a bad cue, or take it for the text of the one before it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from pyparser.documents.passages import Request
from pyparser.errors import InputError

_TIME = r"(?:\d{1,6}[:：])?\d{1,3}[:：]\d{1,2}[,.，:]\d{1,6}"
_TIMES = re.compile(rf"({_TIME})\s*--\s?>\s*({_TIME})(?!\d)")
# What was meant as a cue's times: an arrow beside a time, or two times.
_BAD_TIMES = re.compile(
    rf"\S{{0,9}}\d[:：]\S{{1,12}}\s*-+\s?>|\S{{0,16}}\s*-->\s*\d+[:：]\d|{_TIME}\W{{1,5}}{_TIME}[^ぁ-ゖ]*$"
)
_NUMBER = re.compile("[0-9]{1,9}")
_NOT_A_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)")
_PARTS = re.compile(r"\D")


class Cue(NamedTuple):
    number: int
    start: float
    end: float
    lines: list[str]


def cues(text: str, request: Request) -> Iterator[Cue]:
    """The cues whose times can be read. Each of the others gets a notice."""
    lines = [line.strip().lstrip("\ufeff") for line in text.split("\n")]
    is_vtt = text.lstrip().startswith("WEBVTT") or ".vtt" in request.name.lower()
    starts = [place for place in range(len(lines)) if _is_times(lines, place)]
    if not starts and not is_vtt and any(lines):
        raise InputError(f"{request.name}: not SRT: it has no cue; try --input-format text")
    tops = [place - _has_label(lines, place, is_vtt) for place in starts]
    if any(_spoken(lines[: tops[0] if tops else None], is_vtt)):
        request.warn("the text before its first cue is left out")
    for count, (top, place, end) in enumerate(
        zip(tops, starts, [*tops[1:], None], strict=False), 1
    ):
        number = int(lines[top]) if not is_vtt and _NUMBER.fullmatch(lines[top]) else count
        if times := _TIMES.match(lines[place]):
            spoken = [*_spoken(lines[place:end], is_vtt)][1:]
            yield Cue(number, _seconds(times[1]), _seconds(times[2]), spoken)
        else:
            request.warn(f"cue {number} is left out: line {place + 1} should have its times")


def _is_times(lines: list[str], place: int) -> bool:
    """Whether this line has a cue's times, or stands where they should."""
    line = lines[place]
    if _TIMES.match(line) or _BAD_TIMES.match(line[:200]):
        return True
    is_under_number = place > 1 and _NUMBER.fullmatch(lines[place - 1]) and not lines[place - 2]
    return bool(line and is_under_number)


def _has_label(lines: list[str], place: int, is_vtt: bool) -> bool:
    """Whether the line above a cue's times is its number or its name."""
    if place == 0 or not lines[place - 1] or _is_times(lines, place - 1):
        return False
    is_first_of_block = place == 1 or not lines[place - 2]
    is_name = is_vtt and is_first_of_block and not (place > 2 and _TIMES.match(lines[place - 3]))
    is_name = is_name or (is_first_of_block and lines[place - 1].isascii())
    return is_name or bool(_NUMBER.fullmatch(lines[place - 1]))


def _spoken(lines: list[str], is_vtt: bool) -> Iterator[str]:
    """The lines that are not empty, less WebVTT's header, comments and styles."""
    is_skipped, is_first = False, True
    for line in lines:
        if is_first:
            is_skipped = is_vtt and bool(_NOT_A_CUE.match(line))
        is_first = not line
        if line and not is_skipped:
            yield line


def _seconds(time: str) -> float:
    *whole, fraction = _PARTS.split(time)
    return float(f"0.{fraction}") + sum(int(n) * 60.0**i for i, n in enumerate(reversed(whole)))
