"""SRT and WebVTT, through srt and webvtt-py. A sentence can run over several cues."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

import srt
import webvtt

from pyparser.documents import files
from pyparser.documents.passages import Notice, Parts, Request
from pyparser.documents.prose import Prose
from pyparser.text.informal import is_final
from pyparser.text.normalize import normalize

_LONG_PAUSE = 5.0  # seconds, after which a new sentence starts
_NO_PAUSE = 0.05

_TIMES = re.compile(r"^[ \t]*[\d:.,]+[ \t]*-->.*", re.MULTILINE)
_BLANK_AFTER_TIMES = re.compile(r"(-->.*\n)(?:[ \t]+\n)+(?!\n|.*-->|.*\n.*-->.*\n(?! ))")
_VOICE = re.compile(r"<v(?:\.[^ >]*)? +([^>]*)>")
_TAG = re.compile(
    r"<r[tp]\b[^<>]*>[^<]*|</?[A-Za-z][^<>]*>|<[\d:.]+>|\{\\[^{}]*\}|[\u200e\u202a-\u202c]"
)
_TURN = re.compile(
    r"(?:[-－‐–](?!\d)|>>|≫|＞＞)?\s*"
    r"(?:[（(\[［【](?P<bracketed>[^（()）\[\]［］【】]{1,12})[）)\]］】]\s*(?=\S)"
    r"|(?P<named>[^\W\d][\w・ ]{0,9}(?<![ぁ-ゖ])(?:さん|くん|ちゃん)?)(?:[：≫]|:(?![/\d]))\s*)?"
)
_SOUND = re.compile(
    r"[♪♬～〜~\s]*(?:[\[［][^\[\]［］]*[\]］]|[（(][^（()）]*[^ぁ-ゖ…！？。（()）][）)])?"
)
_GOES_ON = re.compile(r"\s*[→➡⇒―—]+\ufe0f?$")


class _Cue(NamedTuple):
    number: int
    start: float
    end: float
    text: str


def read(request: Request) -> Parts:
    text = files.whole_text(request).lstrip()
    is_vtt = text.startswith("WEBVTT") or (request.name.lower().endswith(".vtt") and bool(text))
    cues: list[_Cue] = []
    try:
        with files.damage_reported(request.name, "WebVTT" if is_vtt else "SRT"):
            cues.extend(_vtt_cues(text) if is_vtt else _srt_cues(text))
    finally:  # the cues before a fault are not lost
        yield from _speech(cues)
    if (lost := len(_TIMES.findall(text)) - len(cues)) > 0:
        yield Notice(f"{request.name}: {lost} of its cues cannot be read; look at their times")


def _srt_cues(text: str) -> Iterator[_Cue]:
    for place, cue in enumerate(srt.parse(text), 1):
        number = place if cue.index is None else cue.index
        yield _Cue(number, cue.start.total_seconds(), cue.end.total_seconds(), cue.content)


def _vtt_cues(text: str) -> Iterator[_Cue]:
    # Automatic captions open a cue with a line of one space, which is not the cue's end.
    for number, cue in enumerate(webvtt.from_string(_BLANK_AFTER_TIMES.sub(r"\1", text)), 1):
        yield _Cue(number, _seconds(cue.start), _seconds(cue.end), cue.raw_text)


def _seconds(time: str) -> float:
    return sum(float(part) * 60**i for i, part in enumerate(reversed(time.split(":"))))


def _time(seconds: float) -> str:
    minutes, rest = divmod(round(seconds * 1000), 60_000)
    return f"{minutes // 60:02}:{minutes % 60:02}:{rest / 1000:06.3f}"


def _speech(cues: list[_Cue]) -> Parts:
    # Where sentences end in 。, a cue without one goes on. Elsewhere its last word must say so.
    has_stops = 5 * sum("。" in cue.text for cue in cues) >= len(cues)
    prose, speaker, last_end = Prose(), "", 0.0
    shown: list[tuple[str, str]] = []
    for cue in cues:
        pause, last_end = cue.start - last_end, cue.end
        if pause > _LONG_PAUSE:
            prose.end()
        before, shown = shown, [*_lines(cue.text)]
        fresh = _new_lines(before, shown) if pause <= _NO_PAUSE else shown
        for i, (voice, line) in enumerate(fresh, 1):
            turn = _TURN.match(line)
            assert turn, "every part of the pattern is optional"
            name = voice or turn["bracketed"] or turn["named"] or ""
            if name != speaker if name else turn[0]:
                prose.end()
                speaker = name
            line, arrows = _GOES_ON.subn("", line[turn.end() :])
            source: dict[str, str | int] = {"cue": cue.number, "time": _time(cue.start)}
            prose.add(line, {**source, "speaker": name} if name else source)
            clean = normalize(line)[0]
            if arrows or has_stops or (i < len(fresh) and not is_final(clean)):
                prose.wrap()
            else:
                prose.break_line()
        yield from prose.take()


def _lines(text: str) -> Iterator[tuple[str, str]]:
    """The voice and the words of each line of a cue, less those that only describe a sound."""
    for raw in re.split(r"\n|\\N|<br */?>", text):
        voice = _VOICE.search(raw)
        line = html.unescape(_TAG.sub("", raw)).strip()
        if not _SOUND.fullmatch(line):
            yield voice[1].strip() if voice else "", line


def _new_lines(
    before: list[tuple[str, str]], lines: list[tuple[str, str]]
) -> list[tuple[str, str]]:
    """What a cue adds to the one before it, which rolling and growing captions show again."""
    if len(before) == len(lines) == 1 and before == lines:
        return lines if is_final(normalize(lines[0][1])[0]) or len(lines[0][1]) < 5 else []
    for kept in range(min(len(before), len(lines)), 0, -1):
        (*whole, (_, last)), (voice, line) = before[-kept:], lines[kept - 1]
        if whole == lines[: kept - 1] and line.startswith(last):
            rest = line[len(last) :]
            return [(voice, rest)] * bool(rest) + lines[kept:]
    return lines
