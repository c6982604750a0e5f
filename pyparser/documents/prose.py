"""Running text, put together from the pieces and the breaks of a marked-up document."""

from __future__ import annotations

import re

from pyparser.documents.passages import PARAGRAPH_END, Passage, Source
from pyparser.text.informal import is_final, is_unfinished
from pyparser.text.normalize import normalize
from pyparser.text.wrapping import latin_space

_HIRAGANA = re.compile("[ぁ-ゖ]")
_TAIL = 16


class Prose:
    """Gathers passages. What a break stands for is decided when the text after it is known."""

    def __init__(self) -> None:
        self._passages: list[Passage] = []
        self._tail = ""  # the end of the paragraph so far
        self._break = ""

    def add(self, text: str, source: Source) -> None:
        if self._break or not self._tail:
            text = text.lstrip()
        if text:
            text = self._joint(text) + text
            self._passages.append(Passage(text, source))
            self._tail, self._break = (self._tail + text)[-_TAIL:], ""

    def space(self) -> None:
        """White space, of which any amount is one space."""
        self._break = self._break or "space"

    def wrap(self) -> None:
        """A line break in the source, which a reader of the document does not see."""
        self._break = "line" if self._break == "line" else "wrap"

    def break_line(self) -> None:
        """A line break that is seen. It ends a sentence, unless that is plainly unfinished."""
        self._break = "line"

    def end(self, ending: str = PARAGRAPH_END) -> None:
        if self._tail:
            self._passages.append(Passage(ending, None))
        self._tail = self._break = ""

    def take(self) -> list[Passage]:
        """The passages since the last call."""
        passages, self._passages = self._passages, []
        return passages

    def _joint(self, text: str) -> str:
        if not (self._break and self._tail):
            return ""
        if self._break == "space":
            return " "
        tail = normalize(self._tail)[0]
        if self._break == "line":
            return "" if is_unfinished(tail) else "\n"
        if is_final(tail) and not _HIRAGANA.match(text):
            return "\n"
        return latin_space(self._tail, text)
