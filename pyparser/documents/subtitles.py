"""SRT and WebVTT: what is said, by whom. A sentence can run over several cues."""

from __future__ import annotations

import heapq
import html
import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from pyparser.documents import files
from pyparser.documents.cues import Cue, cues
from pyparser.documents.passages import PARAGRAPH_END, Parts, Passage, Request
from pyparser.documents.prose import Prose
from pyparser.text.informal import is_final, is_plain, is_unfinished
from pyparser.text.normalize import normalize
from pyparser.text.word_lists import words
from pyparser.text.wrapping import may_open

_LONG_PAUSE = 5.0  # seconds, after which a new sentence starts
_NO_PAUSE = 0.05
_MOST_ROLLED = 4  # lines that a rolling caption shows again

_LINE_BREAK = re.compile(r"\\N|<br */?>|(?=<v[ .])", re.IGNORECASE)
_VOICE = re.compile(r"<v(?:\.[^ <>]*)? ([^<>]*)>")
_WORD_TIME = re.compile(r"<\d[\d:.]+>")
_TAG = re.compile(
    r"<r[tp]\b[^<>]*>[^<]*|</?(?:[bcisu]|em|strong)(?:\.[^<>]*)?>"
    r"|</?(?:v|lang|ruby|r[bpt]|font|span)\b[^<>]*>|<[\d:.]+>|\{\\[^{}]*\}|\{/?[biu]\}"
    r"|[\u200b\u200e\u200f\u202a-\u202c]",
    re.IGNORECASE,
)
_TURN = re.compile(
    r"(?P<dash>[-－‐–](?!\d)|>>|≫|＞＞)?\s*"
    r"(?:[（(\[［【](?P<bracketed>(?:[^（()）\[\]［］【】]|[（(][ぁ-ヿ ]{1,12}[）)]){1,12})"
    r"[）)\]］】]\s*(?=\S)"
    r"|(?P<named>[^\W\d][^:：≫、。！？!?「」を]{0,39})(?P<colon>[：≫]|:(?![/\d]) ?)\s*)?"
)
_SHORT_NAME = re.compile(r"[\w・ ]{1,10}(?<![ぁ-ゖ])(?:さん|くん|ちゃん)?|[A-Z][A-Za-z.' -]+")
_READING = re.compile("[（(][ぁ-ヿ ]+[）)]")
_SOUND = re.compile(
    r"[♪♬～〜~\s]*(?:[\[［][^\[\]［］。！？]*[\]］]|[（(][^（()）]*[^ぁ-ゖ…！？。（()）][）)])?"
)
_ARROWS = "→➡⇒―—\ufe0f"
_KANA = re.compile("[ぁ-ヺｦ-ﾝ]")
_KANJI = re.compile("[一-\u9fff]")
_BOUND = words("bound")


class _Line(NamedTuple):
    speaker: str
    text: str
    #: Whether a dash says that someone else speaks.
    is_turn: bool = False


_Shown = list[tuple[Cue, list[_Line]]]


def read(request: Request) -> Parts:
    text = files.whole_text(request)
    found = list(cues(text, request))
    raw = [[*_lines(cue)] for cue in found]
    turns = (_TURN.match(line.text) for lines in raw for line in lines)
    labels = Counter(turn["named"] for turn in turns if turn)
    shown = [(cue, [*_spoken(own, labels)]) for cue, own in zip(found, raw, strict=True)]
    is_automatic = bool(_WORD_TIME.search(text))
    tracks = [_speech(track, is_automatic) for track in _languages(_without_repeats(shown))]
    for _, passages in heapq.merge(*tracks, key=lambda run: run[0]):
        yield from passages


def _lines(cue: Cue) -> Iterator[_Line]:
    """The voice and the words of each line of a cue, less those that only describe a sound."""
    speaker = ""
    for raw in (part for line in cue.lines for part in _LINE_BREAK.split(line)):
        if voice := _VOICE.search(raw):
            speaker = html.unescape(voice[1]).strip()
        line = _TAG.sub("", html.unescape(_TAG.sub("", raw))).strip()
        if not _SOUND.fullmatch(line):
            yield _Line(speaker, line)
        if "</v>" in raw:
            speaker = ""


def _spoken(lines: list[_Line], labels: Counter[str]) -> Iterator[_Line]:
    """A cue's lines, with the name before a line taken off it as its speaker."""
    speaker = ""
    for raw in lines:
        voice, line, _ = raw
        turn = _TURN.match(line)
        assert turn, "every part of the pattern is optional"
        name, end = turn["bracketed"] or turn["named"] or "", turn.end()
        if turn["named"] and (voice or not _is_name(name, turn["colon"], labels[name])):
            name, end = "", turn.start("named")
        speaker = voice or _READING.sub("", name).strip() or ("" if turn["dash"] else speaker)
        yield _Line(speaker, line[end:], bool(turn["dash"])) if end or speaker != voice else raw


def _is_name(label: str, colon: str, times: int) -> bool:
    """Whether what stands before a colon is a speaker, as 佐藤さくら is and 理由は is not."""
    if _SHORT_NAME.fullmatch(label):
        return True
    clean = normalize(label)[0]
    is_phrase = is_final(clean) or is_unfinished(clean) or is_plain(clean)
    if colon == ": ":  # as meeting programs write it
        return times > 1 or not is_phrase or (len(label) <= 8 and label[-1] not in "はが")
    return len(label) <= 12 and (times > 1 or not is_phrase) and label[-1] not in "はが"


def _without_repeats(shown: _Shown) -> _Shown:
    """The cues less what rolling and growing captions show again, if these are such captions."""
    fresh = shown[:1] + [
        (cue, _new_lines(before, lines) if cue.start - last.end <= _NO_PAUSE else lines)
        for (last, before), (cue, lines) in pairwise(shown)
    ]
    repeats = sum(new != old for (_, new), (_, old) in zip(fresh, shown, strict=True))
    return fresh if 5 * repeats >= len(shown) else shown


def _new_lines(before: list[_Line], lines: list[_Line]) -> list[_Line]:
    if len(before) == len(lines) == 1 and before == lines:
        return lines if is_final(normalize(lines[0].text)[0]) or len(lines[0].text) < 5 else []
    for kept in range(min(len(before), len(lines), _MOST_ROLLED), 0, -1):
        (*whole, last), line = before[-kept:], lines[kept - 1]
        is_same = last.speaker == line.speaker and line.text.startswith(last.text)
        if is_same and whole == lines[: kept - 1]:
            rest = line.text[len(last.text) :]
            return [_Line(line.speaker, rest)] * bool(rest) + lines[kept:]
    return lines


def _is_foreign(text: str) -> bool:
    """Whether a line is in another language. Chinese has characters that Japanese lacks."""
    if _KANA.search(text):
        return False
    if kanji := "".join(_KANJI.findall(text)):
        return b"?" in kanji.encode("cp932", "replace")
    return any(map(str.islower, text)) or " " in text or not normalize(text)[0].isupper()


def _languages(shown: _Shown) -> list[_Shown]:
    """The cues as they are or, if most have a translation, once for each language."""
    paired = [any(_KANA.search(line.text) for line in lines) for _, lines in shown]
    pairs = list(zip(shown, paired, strict=True))
    translated = sum(kana and any(_is_foreign(x.text) for x in lines) for (_, lines), kana in pairs)
    if 2 * translated <= len(shown) - (len(shown) > 1):
        return [shown]
    tracks: dict[bool, _Shown] = {}
    for (cue, lines), has_kana in pairs:
        parts: dict[bool, list[_Line]] = {}
        is_alone = has_kana and not any(_is_foreign(line.text) for line in lines)
        for line in lines:
            is_foreign = not _KANA.search(line.text) if is_alone else _is_foreign(line.text)
            parts.setdefault(is_foreign, []).append(line)
        for is_foreign, own in parts.items():
            tracks.setdefault(is_foreign, []).append((cue, own))
    return list(tracks.values())


def _speech(shown: _Shown, is_automatic: bool) -> Iterator[tuple[float, list[Passage]]]:
    """Runs of whole sentences, each with the time at which it starts."""
    # Where sentences end in 。, a cue without one goes on. Elsewhere its last word must say so.
    stops = sum(any("。" in line.text for line in lines) for _, lines in shown)
    has_stops = 5 * stops >= len(shown)
    prose, speaker, last, start, last_end = Prose(), "", "", 0.0, 0.0
    is_carried = False
    for cue, lines in shown:
        is_apart, last_end = cue.start - last_end > _LONG_PAUSE, cue.end
        source: dict[str, str | int] = {"cue": cue.number, "time": _time(cue.start)}
        for i, (name, line, is_turn) in enumerate(lines):
            is_apart = is_apart or (name != speaker if name else is_turn)
            speaker = name if name or is_turn else speaker
            if is_apart or not (is_carried or _goes_on(last, line, has_stops, is_automatic, i > 0)):
                prose.end(PARAGRAPH_END if is_apart else "\n")
                yield start, prose.take()
                start, is_apart = cue.start, False
            prose.wrap()
            last = line.rstrip(_ARROWS).rstrip()
            is_carried = last != line
            prose.add(last, {**source, "speaker": name} if name else source)
    prose.end()
    yield start, prose.take()


def _goes_on(last: str, line: str, has_stops: bool, is_automatic: bool, is_inside: bool) -> bool:
    """Whether `line` goes on with the sentence of the `last` one. They may be inside one cue."""
    if not last or last[-1] in "。！？!?":
        return bool(last) and not may_open(line)
    if last.isascii() and line.isascii():
        return not last.endswith(".") and (is_inside or not line[:1].isupper() or last[-1] == ",")
    clean = normalize(last[-32:])[0]
    if has_stops or is_unfinished(clean) or line.startswith(_BOUND):
        return True
    if is_automatic:  # its lines are cut at a width, even inside a word
        return not ((is_final(clean) or is_plain(clean)) and may_open(line))
    return is_inside and not is_final(clean)


def _time(seconds: float) -> str:
    minutes, rest = divmod(round(seconds * 1000), 60_000)
    return f"{minutes // 60:02}:{minutes % 60:02}:{rest / 1000:06.3f}"
