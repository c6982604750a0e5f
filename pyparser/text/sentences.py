"""Split text into sentences. They are the user's own text: only whitespace around them is dropped.

The rules read the clean form of a line, so text splits alike however it was typed.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from pyparser.text.normalize import normalize
from pyparser.text.punctuation import URL
from pyparser.text.wrapping import Line, joint

#: Brackets further apart than this many characters do not hold sentences together.
MAX_QUOTATION = 600

_PARAGRAPH_BUFFER = 20_000  # characters of joined lines that may wait for their paragraph's end
_OPENERS = "「『（［｛【〔〈《“〝〝＂"
_CLOSERS = "」』）］｝】〕〉》”〟〞＂"
_OPENER_OF = dict(zip(_CLOSERS, _OPENERS, strict=True))
_LINE_END = re.compile("\r\n?|\n")
_BRACKET = re.compile(f"[{_OPENERS}{_CLOSERS}]")
_EVENT = re.compile(f"(?P<url>{URL})|(?P<stop>[。！？])|[{_OPENERS}]")
_WORD = re.compile(r"\w")
# What still belongs to a sentence after its stop: more marks, emoji, a footnote, an aside.
_TAIL = re.compile(
    f"(?:[。！？．…‥〜♪♡♥☺✨❤\U0001f300-\U0001faff{_CLOSERS.removesuffix('＂')}]"
    "|［[０-９]{1,3}］|（[笑泣汗怒涙]）|（[^（）。]{1,40}）(?= *$))*"
)
# A particle that carries the sentence on, but not a word that merely starts like one.
_PARTICLE = re.compile(
    "、|って|など|なんて|みたい|[をへ]|と(?!ころ|ても|にかく|りあえず|くに|もかく|はいえ|うとう|き|な?り)"
    "|が(?!ん|っ)|の(?!ん|ど|ち)|に(?!も関|もかか|こ|ゃ)|は(?![いあぁっやじずて])|で(?![もはすしき])"
)
_NAME_WITH_MARK = re.compile("(?<=[ａ-ｚ])！[ァ-ヺ一-\u9fff]")  # Yahoo!ニュース
_CHAIN = re.compile(" *[「『]")


def split_sentences(text: str) -> list[str]:
    """Return the sentences of `text`. A line break always ends one."""
    return list(sentences([text]))


def sentences(
    lines: Iterable[str], *, one_per_line: bool = False, join_lines: bool = False
) -> Iterator[str]:
    """Yield the sentences of `lines` lazily, in linear time. Blank lines give none.

    With `one_per_line`, each line is a sentence and is yielded as it is; `join_lines` then has no
    effect. With `join_lines`, hard-wrapped lines are joined first, up to a blank line, a heading,
    a list item or an indented line.
    """
    if one_per_line:
        yield from (line for line in lines if line.strip())
        return
    lines = (part for line in lines for part in _LINE_END.split(line.rstrip("\r\n")))
    for block in _blocks(lines) if join_lines else lines:
        for start, end in pairwise(_boundaries(block)):
            if sentence := block[start:end].strip():
                yield sentence


def _blocks(lines: Iterable[str]) -> Iterator[str]:
    """Join wrapped lines. An endless paragraph comes in parts, cut between sentences."""
    parts: list[str] = []
    size = 0
    above: Line | None = None
    fresh = True
    for raw in lines:
        line = Line(raw) if raw.strip() else None
        glue = joint(above, line, fresh=fresh) if above and line else None
        if glue is None:
            yield "".join(parts)
            parts, size = [], 0
        fresh = above is None or glue is None or above.ends_sentence
        above = line
        if line is None:
            continue
        parts += (glue or "", line.text)
        size += len(line.text)
        if size > _PARAGRAPH_BUFFER:
            block = "".join(parts)
            # A bracket near the end may yet be closed, so the last sentences wait.
            settled = range(len(block) - _PARAGRAPH_BUFFER // 2, len(block) - MAX_QUOTATION)
            cuts = _boundaries(block)[:-1]
            cut = max((cut for cut in cuts if cut in settled), default=cuts[-1])
            if cut < settled.start:  # no sentence ends in reach: this one is overlong anyway
                cut = len(block)
            yield block[:cut]
            parts, size = [block[cut:]], len(block) - cut
    yield "".join(parts)


def _boundaries(line: str) -> list[int]:
    """The offsets between the sentences of `line`, with 0 and its length."""
    clean, offsets = normalize(line)
    ends = list(_sentence_ends(clean))
    if ends and not _WORD.search(clean, ends[-1]):  # trailing symbols are no sentence
        ends.pop()
    return [0, *(ends if offsets is None else (offsets[end] for end in ends)), len(line)]


def _sentence_ends(clean: str) -> Iterator[int]:
    pairs = _bracket_pairs(clean)
    start = position = 0
    while event := _EVENT.search(clean, position):
        position = event.end()
        if event.lastgroup == "stop":
            tail = _TAIL.match(clean, position)
            position = tail.end() if tail else position
            if not _goes_on(clean, event.start(), position):
                yield position
                start = position
        elif event.start() in pairs:
            # Quotations that are whole sentences stand alone, unless a particle takes them up.
            run = [pairs[event.start()]]
            while (more := _CHAIN.match(clean, run[-1])) and more.end() - 1 in pairs:
                run.append(pairs[more.end() - 1])
            position = run[-1]
            if _is_blank(clean, start, event.start()) and not _PARTICLE.match(clean, position):
                for end in run:
                    if clean[end - 2] == "。" or (clean[end - 2] in "！？" and end < position):
                        yield end
                        start = end


def _is_blank(clean: str, start: int, end: int) -> bool:
    return all(clean[index] == " " for index in range(end - 1, start - 1, -1))


def _goes_on(clean: str, stop: int, end: int) -> bool:
    """Whether the sentence continues after the marks from `stop` to `end`."""
    if clean[end - 1] not in _CLOSERS and clean[stop] == "。":
        return False
    return bool(_PARTICLE.match(clean, end) or _NAME_WITH_MARK.match(clean, stop))


def _bracket_pairs(clean: str) -> dict[int, int]:
    """Map the offset of each opening bracket that is closed in time to the end of its pair."""
    pairs: dict[int, int] = {}
    waiting: dict[str, list[int]] = {opener: [] for opener in _OPENERS}
    for match in _BRACKET.finditer(clean):
        char, offset = match[0], match.start()
        opened = waiting[_OPENER_OF[char]] if char in _OPENER_OF else []
        if opened and offset - opened[-1] <= MAX_QUOTATION:
            start = opened.pop()
            pairs[start] = offset + 1
            for offsets in waiting.values():  # what was opened inside and not closed is a stray
                while offsets and offsets[-1] > start:
                    offsets.pop()
        elif char in waiting:
            waiting[char].append(offset)
    return pairs
