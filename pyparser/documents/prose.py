"""Running text, put together from the pieces and the breaks of a marked-up document."""

from __future__ import annotations

import re

from pyparser.documents.passages import PARAGRAPH_END, Passage, Source
from pyparser.text.informal import is_final, is_unfinished
from pyparser.text.normalize import normalize
from pyparser.text.wrapping import latin_space, may_open

_TAIL = 16
_NUMBERS = r"\d{1,3}(?:[,，、\-–~〜] ?\d{1,3}){0,9}"
#: How the mark of a footnote is written, if it is more than a number: [1], *2, 3), 注4, †.
NOTE_MARK = re.compile(
    rf"(?:[\[［(（〔]?(?:[*＊※†‡]|脚?注釈?|註) ?(?:{_NUMBERS})?[\]］)）〕]?"
    rf"|[\[［(（〔]?{_NUMBERS}[\]］)）〕]|\[[a-z]\]|\[要[^\]]{{1,8}}\]),?"
)
_EXPONENT = re.compile(rf"[-+−]?{_NUMBERS}[-+]?")
_RAISED = str.maketrans("0123456789０１２３４５６７８９+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹" * 2 + "⁺⁻⁻")
_BASE = re.compile("[0-9A-Za-z０-９Ａ-Ｚａ-ｚα-ω)]")
_ELEMENT = re.compile("[A-Z][a-z]?(?![A-Za-z])")
_JAPANESE = re.compile("[ぁ-ヿ一-\u9fff、。，．]+")
_HIRAGANA = re.compile("[ぁ-ゖ]")


def japanese_length(text: str) -> int:
    return sum(map(len, _JAPANESE.findall(text)))


def is_japanese_prose(text: str) -> bool:
    """Whether preformatted text is mostly Japanese sentences, and no program."""
    return bool(_HIRAGANA.search(text)) and 2 * japanese_length(text) > len("".join(text.split()))


def as_noun(code: str) -> str:
    """Code or a formula, in the backticks that keep it one noun unless it is one word anyway."""
    code = " ".join(code.split())
    if not code or (code.isascii() and code.replace("_", "a").isalnum()):
        return code
    return f"``{code}``" if "`" in code else f"`{code}`"


class Prose:
    """Gathers passages. What a break stands for is decided when the text after it is known."""

    def __init__(self) -> None:
        self._passages: list[Passage] = []
        self._tail = ""  # the end of the paragraph so far
        self._break = ""
        self._raised = ""  # a raised number, which is a footnote's unless a chemical symbol follows

    def add(self, text: str, source: Source) -> None:
        if self._break or not self._tail:
            text = text.lstrip()
        if text:
            if self._raised and not self._break and _ELEMENT.match(text):
                text = self._raised + text
            text, self._raised = self._joint(text) + text, ""
            self._passages.append(Passage(text, source))
            self._tail, self._break = (self._tail + text)[-_TAIL:], ""

    def add_raised(self, text: str, source: Source) -> None:
        """A superscript. An exponent stays raised, as in 10³, and a footnote's mark is left out."""
        mark = text.strip()
        if _EXPONENT.fullmatch(mark):
            if _BASE.match(self._tail[-1:]) and not self._break:
                self.add(mark.translate(_RAISED), source)
            else:
                self._raised = mark.translate(_RAISED)
        elif len(mark) > 4 * _TAIL or NOTE_MARK.sub("", mark).strip():
            self.add(text, source)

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
        self._tail = self._break = self._raised = ""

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
        if is_final(tail) and may_open(text):
            return "\n"
        return latin_space(self._tail, text)
