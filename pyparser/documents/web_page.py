"""HTML: the text that a reader of the page sees, less its navigation, its code blocks and ruby.

The standard library's parser is used because it tells the line of each piece of text.
"""

from __future__ import annotations

import codecs
import re
from collections import Counter
from html.parser import HTMLParser

from pyparser.documents import files
from pyparser.documents.passages import Parts, Request
from pyparser.documents.prose import Prose
from pyparser.errors import InputError
from pyparser.text.decoding import names_encoding

# fmt: off
_UNSEEN = {
    "script", "style", "title", "noscript", "template", "nav", "svg", "iframe", "object", "select",
    "textarea", "datalist", "rt", "rp", "rtc", "del", "annotation", "audio", "video", "canvas",
}
_BLOCKS = {
    "address", "article", "aside", "blockquote", "body", "button", "caption", "center", "dd",
    "details", "dialog", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form",
    "h1", "h2", "h3", "h4", "h5", "h6", "header", "hr", "legend", "li", "main", "nav", "ol", "p",
    "pre", "section", "summary", "table", "td", "th", "tr", "ul",
}
_EMPTY = {
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source",
    "track", "wbr",
}
# The open elements that each start tag closes, since their end tags are optional.
_CLOSES = {
    "li": {"li"}, "dt": {"dt", "dd"}, "dd": {"dt", "dd"}, "td": {"td", "th"}, "th": {"td", "th"},
    "tr": {"td", "th", "tr"}, "rb": {"rb", "rt", "rp"}, "rt": {"rb", "rt", "rp"},
    "rp": {"rb", "rt", "rp"},
}
# fmt: on
_CODE = ("code", "kbd", "samp", "tt")
_HIDING_STYLE = re.compile(r"display\s*:\s*none", re.IGNORECASE)
_PERMALINK = re.compile("headerlink|header-anchor|hash-link|mw-editsection")
_PIECES = re.compile(r"\n|[ \t\f\r]+|[^ \t\f\r\n]+")
_ONE_WORD = re.compile(r"\w*")
_CHARSET = re.compile(
    rb"""<(?:meta|\?xml)\b[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.I
)
_HEAD = 8192


def read(request: Request) -> Parts:
    data = files.whole_bytes(request)
    prose = Prose()
    with files.damage_reported(request.name, "HTML"):
        add_html(prose, _decoded(data, request))
    yield from prose.take()


def _decoded(data: bytes, request: Request) -> str:
    """The page in the encoding that it declares, unless it was plainly saved in another."""
    found = _CHARSET.search(data[:_HEAD])
    declared = found[1].decode() if found and names_encoding(found[1].decode()) else None
    if request.encoding or not declared or data.startswith(codecs.BOM_UTF8):
        return files.decoded(data, request.name, request.encoding)
    # Any bytes are valid Latin-1, so a page that says that of itself proves nothing by it.
    says_little = re.match("iso-?8859|latin|windows-125|utf-?16", declared, re.IGNORECASE)
    is_utf8 = not data.isascii() and "\ufffd" not in data.decode("utf-8", "replace")
    first, second = (None, declared) if says_little or is_utf8 else (declared, None)
    try:
        return files.decoded(data, request.name, first)
    except InputError:
        return files.decoded(data, request.name, second)


def add_html(prose: Prose, html: str, line: int = 1) -> None:
    """Add the text of some HTML, which starts at `line` of its file."""
    page = Page(prose, line)
    page.feed(html)
    page.close()
    page.handle_endtag("pre")
    prose.end()


class Page(HTMLParser):
    """Adds to `prose` what it is fed, which starts at `line` of its file."""

    def __init__(self, prose: Prose, line: int) -> None:
        super().__init__()
        self.line = line
        self._prose = prose
        self._open: list[tuple[str, bool]] = []  # each element, and whether it hides its content
        self._counts: Counter[str] = Counter()
        self._hiding = 0
        # The text of code or of a `pre`, and its line: only the whole tells what it is.
        self._held: list[str] = []
        self._held_line = 0
        self._has_code = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        closed = _CLOSES.get(tag, set()) | ({"p"} if tag in _BLOCKS - {"button"} else set())
        while self._open and self._open[-1][0] in closed:
            self._pop()
        if not self._hiding:
            if tag == "br" and self._counts["pre"]:
                self._held.append("\n")
            elif tag == "br":
                self._prose.break_line()
            elif tag in _BLOCKS:
                self._prose.end()
        if tag not in _EMPTY:
            hides = tag in _UNSEEN or _is_hidden(dict(attrs))
            self._open.append((tag, hides))
            self._counts[tag] += 1
            self._hiding += hides
            self._has_code = self._has_code or (tag in _CODE and self._counts["pre"] > 0)

    def handle_endtag(self, tag: str) -> None:
        if self._counts[tag]:
            while self._pop() != tag:
                pass
        elif tag in _BLOCKS and not self._hiding:
            self._prose.end()

    def handle_data(self, data: str) -> None:
        if self._hiding:
            return
        line = self.line + self.getpos()[0] - 1
        if self._counts["pre"] or self._is_in_code():
            self._held_line = self._held_line if self._held else line
            self._held.append(data)
            return
        for piece in _PIECES.findall(data):
            if piece == "\n":
                self._prose.wrap()
                line += 1
            elif piece[0] in " \t\f\r":
                self._prose.space()
            else:
                self._prose.add(piece, {"line": line})

    def _is_in_code(self) -> bool:
        return any(self._counts[tag] for tag in _CODE)

    def _pop(self) -> str:
        tag, hides = self._open.pop()
        self._counts[tag] -= 1
        self._hiding -= hides
        if tag in ("pre", *_CODE) and not self._counts["pre"] and not self._is_in_code():
            self._add_held(tag)
        if tag in _BLOCKS and not self._hiding:
            self._prose.end()
        return tag

    def _add_held(self, tag: str) -> None:
        text, has_code = "".join(self._held), self._has_code
        self._held, self._has_code = [], False
        if tag != "pre":  # backticks keep code one noun, where it is not one word anyway
            code = " ".join(text.split())
            is_word = _ONE_WORD.fullmatch(code) and code.isascii()
            self._prose.add(code if is_word else f"`{code}`", {"line": self._held_line})
        elif "。" in text and not has_code:  # old pages set prose this way
            for number, line in enumerate(text.split("\n"), self._held_line):
                self._prose.add(line, {"line": number})
                self._prose.break_line()


def _is_hidden(attributes: dict[str, str | None]) -> bool:
    return (
        "hidden" in attributes
        or attributes.get("role") == "navigation"
        or bool(_HIDING_STYLE.search(attributes.get("style") or ""))
        or bool(_PERMALINK.search(attributes.get("class") or ""))
    )
