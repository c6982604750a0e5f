"""Markdown: its prose, less code blocks, front matter and link targets.

pyromark (pulldown-cmark) parses it, in linear time. Its events are written as HTML in which every
text is on the line that it came from, so that tags in the Markdown work as they do in a page.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import pyromark
from pyromark import Options

from pyparser.documents import compression, elements, files
from pyparser.documents import markdown_dialects as dialects
from pyparser.documents.passages import Parts, Request
from pyparser.documents.prose import is_japanese_prose, japanese_length
from pyparser.documents.web_page import read_html
from pyparser.errors import InputError

#: The line breaks and marks of one file. The library ends the process if they fill the memory.
MAX_MARKS = 3_000_000
_MARKS = "\n[]*_`<>&!$|\\+-#"

# Strikethrough is not among them: the library would strike out 10~20人、30~40人.
_OPTIONS = Options.ENABLE_FOOTNOTES | Options.ENABLE_TASKLISTS | Options.ENABLE_MATH
_TABLE_RULE = re.compile(r"[ \t>|:-]+")
_SPARE_CELLS = 10_000
_INLINE = ("Emphasis", "Strong", "Link")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", "\n": " "})
_LITERAL = {**_ESCAPES, **{ord(mark): f"&#{ord(mark)};" for mark in "*~=_`"}}
# CommonMark does not see emphasis beside 「 or 。, where Japanese has no space.
_STRUCK = re.compile(r"~~(?![\s~、。！？!?」）])([^~]+(?:~[^~]+)*)(?<!\s)~~")
_MARKED = re.compile(r"(?<![!-;=?-~])==(?![\s=])([^=]+)(?<!\s)==")
_STARRED = re.compile(
    r"(?<![!-;=?-~])(\*|__?)(?=[「『（【]|[^*_]*[、。！？」』）】]\1)([^\s*_\d][^*_]*)\1"
)
_BOLD = re.compile(r"(?<=[^ -~])(?<![○〇])\*{2,3}(?!\*)|(?<!\*)\*{2,3}(?=[^ -~])")
_VARIABLE = re.compile(r"\{\{[^{}<]*\}\}")
_TAG = re.compile(r"<(/?)([A-Za-z][\w.-]*)")
_MENTION = re.compile(dialects.MENTION)
_COMPONENT = re.compile("[A-Z][a-z]")
_NEEDS_NO_END = re.compile("br|wbr|img|hr|input|source|p|li|d[dt]|t[dhr]|r[bpt]")
_MARKDOWN_SIGN = re.compile(r"\*\*|~~|\]\(|`|^[ \t]*(?:#+|[-*]) ", re.MULTILINE)
_VERBATIM = re.compile("<(?:pre|script|style|textarea|code|!--)", re.IGNORECASE)
_WRAPPER = re.compile(r"^<(?=/?[A-Za-z])", re.MULTILINE)
_NO_BLOCK = "<wbr>"  # before a line's first tag, it keeps the line from opening a block of HTML
_CONTAINER_TAG = re.compile(r"<(/?)(?:div|details|section|aside|dd|li|td)\b", re.IGNORECASE)
_DIRECTIVE = re.compile(
    r"(?:\{|ad-)(?:note|tip|hint|warning|caution|attention|important|danger|admonition|seealso)"
)
_HIRAGANA = re.compile("[ぁ-ゖ]")


def read(request: Request) -> Parts:
    is_mdx = compression.inner_name(request.name).lower().endswith(".mdx")
    text = files.whole_text(request)
    if sum(map(text.count, _MARKS)) > MAX_MARKS:
        raise InputError(f"{request.name}: it has over {MAX_MARKS:,} marks and lines, the limit")
    text = dialects.as_commonmark(text, is_mdx)
    has_tables = not _has_hollow_tables(text)
    if not has_tables:
        request.warn("its tables lack most of their cells, and are read as plain text")
    yield from read_html("<body>" + _Writer(text, request, 1, has_tables).html(), request)


class _Writer:
    """Writes as HTML some Markdown that starts at `line` of its file."""

    def __init__(
        self, text: str, request: Request, line: int, has_tables: bool, is_inner: bool = False
    ) -> None:
        self._text, self._data, self._request = text, text.encode(), request
        self._has_tables = has_tables
        self._is_inner = is_inner  # it is a block of other Markdown, and is read as prose
        self._is_html = text.startswith(_NO_BLOCK)  # it was a block of HTML, so its tags are markup
        self._written: list[str] = []
        self._offset, self._line, self._written_line = 0, line, line
        # The paragraph so far: the kind of each piece, its text and its line.
        self._pieces: list[tuple[str, str, int]] = []
        self._open_containers = 0

    def html(self) -> str:
        events = _events(self._text, self._has_tables)
        cell_end = 0
        for kind, value, start, end in events:
            self._move_to(start)
            if kind in ("+CodeBlock", "+HtmlBlock"):
                self._end_paragraph()
                content = "".join(text for text in _until_end(events, kind) if text)
                self._add_block(kind, value, content, self._data[start:end])
            elif kind == "+Image":
                for _ in _until_end(events, kind):
                    pass
            elif kind == "-TableRow":  # the library drops the cells that have no header
                self._add("Text", self._data[cell_end:end].decode().replace("|", " ").strip())
                self._end_paragraph()
            elif kind[0] not in "+-":
                self._add_inline(kind, value, start, end)
            elif kind[1:] not in _INLINE:
                cell_end = end
                self._end_paragraph()
        return "".join(self._written)

    def _move_to(self, offset: int) -> None:
        if offset > self._offset:
            self._line += self._data.count(b"\n", self._offset, offset)
            self._offset = offset

    def _add(self, kind: str, text: str) -> None:
        if text:
            self._pieces.append((kind, text, self._line))

    def _add_inline(self, kind: str, value: Any, start: int, end: int) -> None:
        if kind == "Text" and self._data[start - 1 : start] == b"\\" and value[0] in "*~=_":
            self._add("Html", value[0].translate(_LITERAL))
            self._add(kind, value[1:])
        elif kind in ("Text", "InlineHtml"):
            self._add(kind, value)
        elif kind == "InlineMath" and (self._data[end : end + 1].isdigit() or _is_words(value)):
            self._add("Text", f"${value}$")  # $5と$10 are prices
        elif kind in ("Code", "InlineMath") or (kind == "DisplayMath" and "\n" not in value):
            self._add("Html" if kind != "DisplayMath" else kind, _code(value))
        elif kind == "DisplayMath" and _is_words(value):
            self._add("Text", f"$${value}$$")
        elif kind in ("SoftBreak", "HardBreak"):
            self._add("Html", "\n" if kind == "SoftBreak" else "<br>\n")

    def _padding(self, line: int, html: str) -> str:
        """A comment that brings the output down to `line`, where `html` is to be written."""
        missing = max(0, line - self._written_line)
        self._written_line += missing + html.count("\n")
        return "<!--" + "\n" * missing + "-->" if missing else ""

    def _end_paragraph(self) -> None:
        pieces, self._pieces = _merged(self._pieces), []
        if all(kind == "DisplayMath" for kind, _, _ in pieces):
            return
        tags = (_TAG.match(text) for kind, text, _ in pieces if kind == "InlineHtml")
        closed = {tag[2].lower() for tag in tags if tag and tag[1]}
        parts, mentioned = [], set[str]()
        for (kind, text, line), after in zip(pieces, [*pieces[1:], None], strict=True):
            if kind == "Text":
                text = dialects.without_extensions(text).translate(_ESCAPES)
                text = _VARIABLE.sub(r"<code>\g<0></code>", text)
            elif kind == "InlineHtml" and not self._is_html:
                text = _inline_tag(text, after[1] if after else "", closed, mentioned)
            parts += [self._padding(line, text), text]
        html = _STRUCK.sub(r"<del>\1</del>", "".join(parts))
        html = _STARRED.sub(r"\2", _BOLD.sub("", _MARKED.sub(r"\1", html)))
        self._written.append(f"<p>{html}</p>")

    def _add_block(self, kind: str, info: Any, content: str, source: bytes) -> None:
        line = self._line
        if kind == "+HtmlBlock":
            for end in _CONTAINER_TAG.findall(content):
                self._open_containers = max(0, self._open_containers + (-1 if end else 1))
            if (
                not self._is_inner
                and _MARKDOWN_SIGN.search(content)
                and not _VERBATIM.search(content)
            ):
                content = self._inner(
                    _WRAPPER.sub(f"{_NO_BLOCK}<", dialects.unindented(content)), line
                )
        elif info == "Indented":
            if not is_japanese_prose(content):
                return
            if self._is_inner or not self._open_containers:
                self._request.warn(f"line {line} is indented as code, and is left out", False)
                return
            content = self._inner(dialects.unindented(content), line)
        elif _DIRECTIVE.match(info["Fenced"]) and not self._is_inner:
            line += 1
            content = self._inner(content, line)
        else:
            if not source.rstrip().endswith((b"```", b"~~~")) and japanese_length(content):
                self._request.warn(f"line {line} opens a code block that never closes")
            return
        self._written += [self._padding(line, content), content]

    def _inner(self, text: str, line: int) -> str:
        return _Writer(text, self._request, line, self._has_tables, is_inner=True).html()


def _has_hollow_tables(text: str) -> bool:
    """Whether the library would fill in more missing cells than the text has characters."""
    cells = width = 0
    for line in text.split("\n"):
        if "|" in line and _TABLE_RULE.fullmatch(line):
            width = max(width, line.count("|"))
        width = width if line.strip(" \t") else 0
        cells += width
    return cells > len(text) + _SPARE_CELLS


def _events(text: str, has_tables: bool) -> Iterator[tuple[str, Any, int, int]]:
    """Each event's kind, value and bytes. The kind starts with + or - at an element's two ends."""
    options = _OPTIONS | Options.ENABLE_TABLES if has_tables else _OPTIONS
    events: Any = pyromark.events_with_range(text, options=options)
    for event, span in events:
        kind, value = _named(event)
        if kind in ("Start", "End"):
            name, value = _named(value)
            kind = ("+" if kind == "Start" else "-") + name
        yield kind, value, span["start"], span["end"]


def _named(variant: Any) -> tuple[str, Any]:
    return (variant, None) if isinstance(variant, str) else next(iter(variant.items()))


def _until_end(events: Iterator[tuple[str, Any, int, int]], opening: str) -> Iterator[Any]:
    """The values of the events inside the element that has just been opened."""
    depth = 1
    for kind, value, _, _ in events:
        depth += (kind == opening) - (kind == f"-{opening[1:]}")
        if not depth:
            return
        yield value


def _merged(pieces: list[tuple[str, str, int]]) -> list[tuple[str, str, int]]:
    """The pieces with each run of text as one, since the library cuts text at any bracket."""
    merged = []
    for is_text, run in groupby(pieces, lambda piece: piece[0] == "Text"):
        own = list(run)
        merged += [("Text", "".join(text for _, text, _ in own), own[0][2])] if is_text else own
    return merged


def _code(text: str) -> str:
    fence = "``" if "`" in text else "`"
    return f"{fence}{text}{fence}".translate(_LITERAL)


def _is_words(formula: str) -> bool:
    return "\\" not in formula and bool(_HIRAGANA.search(formula))


def _inline_tag(text: str, following: str, closed: set[str], mentioned: set[str]) -> str:
    """A tag as markup, or as a noun if the sentence speaks of it: <title> を変える, List<T>."""
    if not (tag := _TAG.match(text)):
        return text
    name, is_bare = tag[2].lower(), "=" not in text and not text.endswith("/>")
    if tag[1]:
        is_mention = name in mentioned
    elif name in closed:
        is_mention = is_bare and name in elements.NEEDS_END_TAG and not _COMPONENT.match(tag[2])
    else:
        is_mention = is_bare and not _NEEDS_NO_END.fullmatch(name)
        is_mention = is_mention or bool(_MENTION.match(following))
        is_mention = is_mention and name not in ("br", "wbr") and (is_bare or name != "img")
    if is_mention:
        mentioned.add(name)
        return _code(text)
    is_open_ended = name in elements.NEEDS_END_TAG and name not in closed
    return "" if _COMPONENT.match(tag[2]) or is_open_ended else text
