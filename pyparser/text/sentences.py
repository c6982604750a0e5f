"""Split text into sentences. They are the user's own text: only whitespace around them is dropped.

Text comes in chunks of any size. Lines are gathered into blocks, which are one line each unless
they are wrapped or a quotation runs over them, and `ends.py` cuts each block.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Generic, TypeVar

from pyparser.text.ends import MAX_QUOTATION, boundaries
from pyparser.text.wrapping import Line, joint, unquoted

__all__ = ["MAX_QUOTATION", "Abridged", "Splitter", "sentences", "split_sentences"]

Origin = TypeVar("Origin")

_BUFFER = 20_000  # characters that may wait for the end of their line or their paragraph
_LINE_END = re.compile("\r\n?|\n")
_OPENING = re.compile("[「『“｢]")
_CLOSING = re.compile("[」』”｣]")


class Abridged(str):
    """The beginning of a sentence that was too long to keep."""

    #: The characters of the whole sentence.
    length: int


def split_sentences(text: str) -> list[str]:
    """Return the sentences of `text`. A line break ends one, except inside a quotation."""
    return list(sentences([text]))


def sentences(
    lines: Iterable[str], *, one_per_line: bool = False, join_lines: bool = False
) -> Iterator[str]:
    """Yield the sentences of `lines` lazily, in linear time. See `Splitter` for the options."""
    splitter: Splitter[None] = Splitter(one_per_line=one_per_line, join_lines=join_lines)
    for line in lines:
        yield from (sentence for sentence, _ in splitter.feed(line.rstrip("\r\n") + "\n", None))
    yield from (sentence for sentence, _ in splitter.close())


class _Text(Generic[Origin]):
    """Text that is gathered in parts, each with its origin."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self.origins: list[Origin] = []
        self.starts: list[int] = []
        self.size = 0

    def add(self, part: str, origin: Origin) -> None:
        self.parts.append(part)
        self.origins.append(origin)
        self.starts.append(self.size)
        self.size += len(part)

    def extend(self, other: _Text[Origin], start: int, end: int) -> None:
        for part, origin, at in zip(other.parts, other.origins, other.starts, strict=True):
            if kept := part[max(start - at, 0) : max(end - at, 0)]:
                self.add(kept, origin)

    def origin(self, offset: int) -> Origin:
        return self.origins[bisect_right(self.starts, offset) - 1]

    def __str__(self) -> str:
        return "".join(self.parts)


class Splitter(Generic[Origin]):
    """Takes text as it comes, and gives each sentence with the origin of its first character.

    Args:
        one_per_line: each non-blank line is a sentence, and is given as it is.
        gives_blanks: under `one_per_line`, a blank line is given too, as an empty string.
        join_lines: hard-wrapped lines are joined first, less the `>` of quoted mail, up to a blank
            line, a heading, a list item or an indented line.
        longest: a sentence of more characters is given `Abridged`, so that memory is bounded.
    """

    def __init__(
        self,
        *,
        one_per_line: bool = False,
        join_lines: bool = False,
        longest: int | None = None,
        gives_blanks: bool = False,
    ) -> None:
        self._gives_blanks = gives_blanks and one_per_line
        self._one_per_line, self._join_lines, self._longest = one_per_line, join_lines, longest
        self._line: _Text[Origin] = _Text()
        self._is_midline = False  # the line's beginning has gone into the block already
        self._block: _Text[Origin] = _Text()
        # The beginning of a sentence that has outgrown the block, and its length so far.
        self._overlong: _Text[Origin] = _Text()
        self._length = 0
        # The lines since a quotation opened, how many quotations are open, and for how long.
        self._quoting: list[_Text[Origin]] = []
        self._open = self._quoted = 0
        # For wrapped lines: the last one, whether it starts a sentence, and its depth in a mail.
        self._above: Line | None = None
        self._is_fresh, self._depth = True, 0

    def feed(self, text: str, origin: Origin) -> Iterator[tuple[str, Origin]]:
        """The sentences that `text` completes."""
        *lines, rest = _LINE_END.split(text)
        for line in lines:
            self._line.add(line, origin)
            if self._gives_blanks and not self._is_midline and not str(self._line).strip():
                yield "", origin
            yield from self._take_line(is_whole=True)
        if rest:
            self._line.add(rest, origin)
            if self._line.size > _BUFFER:
                yield from self._take_line(is_whole=False)

    def close(self, is_cut_short: bool = False) -> Iterator[tuple[str, Origin]]:
        """The sentences that are left at the end, but not those of a line that `is_cut_short`."""
        if is_cut_short:
            self._line = _Text()
        yield from self._take_line(is_whole=True)
        yield from self.release()
        yield from self._end_block()

    def release(self) -> Iterator[tuple[str, Origin]]:
        """Stop waiting for a quotation to close: each of its lines stands alone."""
        lines, self._quoting, self._open, self._quoted = self._quoting, [], 0, 0
        for self._block in lines:
            yield from self._end_block()

    def _take_line(self, is_whole: bool) -> Iterator[tuple[str, Origin]]:
        line, self._line = self._line, _Text()
        is_midline, self._is_midline = self._is_midline, not is_whole
        if is_midline or self._one_per_line:
            self._block.extend(line, 0, line.size)
            if is_whole and (self._one_per_line or not self._join_lines):
                yield from self._end_block()
        elif self._join_lines:
            yield from self._take_wrapped(line, is_whole)
        elif is_whole:
            yield from self._take_unwrapped(line)
        else:
            yield from self.release()
            self._block = line
        if self._block.size > _BUFFER:
            yield from self._shorten_block()

    def _take_unwrapped(self, line: _Text[Origin]) -> Iterator[tuple[str, Origin]]:
        text = str(line)
        if self._quoting:
            self._quoted += len(text)
            if self._quoted > MAX_QUOTATION or text.lstrip()[:1] in ("", "「"):
                yield from self.release()
        if self._quoting or _OPENING.search(text):
            self._open += len(_OPENING.findall(text)) - len(_CLOSING.findall(text))
            self._quoting.append(line)
            if self._open > 0:
                return
            line = _Text()
            for part in self._quoting:
                line.extend(part, *_stripped(str(part)))
            self._quoting, self._open, self._quoted = [], 0, 0
        self._block = line
        yield from self._end_block()

    def _take_wrapped(self, line: _Text[Origin], is_whole: bool) -> Iterator[tuple[str, Origin]]:
        depth, text = unquoted(str(line))
        above = self._above if depth == self._depth else None
        self._above, self._depth = Line(text) if text.strip() else None, depth
        glue = joint(above, self._above, fresh=self._is_fresh) if above and self._above else None
        self._is_fresh = above is None or glue is None or above.ends_sentence
        if glue is None:
            yield from self._end_block()
        elif glue:
            self._block.add(glue, line.origins[0])
        start, end = (offset + line.size - len(text) for offset in _stripped(text))
        self._block.extend(line, start, end if is_whole else line.size)

    def _end_block(self) -> Iterator[tuple[str, Origin]]:
        block, self._block = self._block, _Text()
        text = str(block)
        yield from self._cut(block, text, self._boundaries(text))

    def _shorten_block(self) -> Iterator[tuple[str, Origin]]:
        """Give the sentences of an endless block. A bracket may yet be closed, so the last wait."""
        block, self._block = self._block, _Text()
        text = str(block)
        settled = len(text) - 2 * MAX_QUOTATION
        cuts = [cut for cut in self._boundaries(text) if cut < settled]
        yield from self._cut(block, text, cuts)
        start = cuts[-1]
        if not (self._length or self._one_per_line):
            start += _stripped(text[start:settled])[0]
        if settled - start > _BUFFER // 2:  # no end is in reach, and its tail is no sentence
            self._keep(block, start, settled)
            start = settled
        self._block.extend(block, start, len(text))

    def _boundaries(self, text: str) -> list[int]:
        return [0, len(text)] if self._one_per_line else boundaries(text)

    def _keep(self, block: _Text[Origin], start: int, end: int) -> None:
        room = end - start if self._longest is None else self._longest - self._overlong.size
        self._overlong.extend(block, start, min(end, start + room))
        self._length += end - start

    def _cut(
        self, block: _Text[Origin], text: str, cuts: list[int]
    ) -> Iterator[tuple[str, Origin]]:
        for start, end in pairwise(cuts):
            if self._length:
                self._keep(block, start, end)
                yield from self._end_overlong()
            elif stripped := (sentence := text[start:end]).strip():
                origin = block.origin(start + sentence.index(stripped[0]))
                yield sentence if self._one_per_line else stripped, origin

    def _end_overlong(self) -> Iterator[tuple[str, Origin]]:
        kept, length = self._overlong, self._length
        self._overlong, self._length = _Text(), 0
        sentence = str(kept)
        if length > kept.size:
            sentence = Abridged(sentence)
            sentence.length = length
        elif not self._one_per_line or sentence.isspace():
            sentence = sentence.strip()
        if sentence:
            yield sentence, kept.origins[0]


def _stripped(text: str) -> tuple[int, int]:
    """The span of `text` without the whitespace around it."""
    return len(text) - len(text.lstrip()), len(text.rstrip())
