"""HTML: the text that a reader of the page sees, less its navigation, its code blocks and ruby.

turbohtml builds the tree as a browser does, in linear time, and tells the line of each tag.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

import turbohtml
from turbohtml import Comment, Document, Element, Node, SourceLocation, Text

from pyparser.documents import elements, files
from pyparser.documents.aozora import without_notes
from pyparser.documents.elements import Role
from pyparser.documents.passages import Parts, Request
from pyparser.documents.prose import Prose, as_noun, is_japanese_prose, japanese_length
from pyparser.errors import InputError

#: The tags of one page, whose tree is held whole.
MAX_TAGS = 1_000_000

_PIECES = re.compile(r"\n|[ \t\f\r]+|[^ \t\f\r\n]+")
_CHARSET = re.compile(
    rb"""<(?:meta|\?xml)\b[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.I
)
_HEAD = 8192
_PROLOGUE = re.compile(r"\s*(?:<!doctype[^>]*>\s*)?", re.IGNORECASE)
# XHTML closes these with a slash. In HTML they would stay open, and hide the rest of the page.
_SELF_CLOSED = re.compile(rf"<({'|'.join(sorted(elements.UNSEEN))})(\s[^<>]*)?/>", re.IGNORECASE)
# Old pages open these on every line and never close them. They make no difference to the text.
_STYLING = re.compile(r"</?(?:font|[biu]|em|strong|big|small|center|nobr)(?:\s[^<>]*)?>", re.I)
# Left open, these are opened again in each later paragraph, with all of their attributes.
_REOPENED = re.compile("[abisu]|big|code|em|font|nobr|small|strike|strong|tt")
_REOPENED_TAG = re.compile(
    rf"<(?:/({_REOPENED.pattern})\s*>|(?!a\s)({_REOPENED.pattern})\s[^<>]*>)", re.I
)
_NO_TAGS = re.compile(r"<script\b.*?(?:</script|\Z)|<!--.*?(?:-->|\Z)", re.DOTALL | re.IGNORECASE)
_MOST_REOPENED = 30
_MOST_ATTRIBUTES = 100
_CUT_SHORT = {"eof-in-tag": "a tag", "eof-in-comment": "a comment"}
_FULL_LINE = 25  # characters: a longer line of preformatted prose was wrapped to fit


def read(request: Request) -> Parts:
    data = files.whole_bytes(request)
    found = _CHARSET.search(data[:_HEAD])
    yield from read_html(
        files.decoded(data, request, found[1].decode() if found else None), request
    )


def read_html(html: str, request: Request) -> Parts:
    """The text of a page, or of a part of one."""
    if html.count("<") > MAX_TAGS:
        raise InputError(f"{request.name}: it has over {MAX_TAGS:,} tags, which is the limit")
    html = _SELF_CLOSED.sub(r"<\1\2></\1>", html)
    if _reopens_too_much(html) or (document := _tree(html)) is None:
        html = _STYLING.sub(lambda tag: "\n" * tag[0].count("\n"), html)
        if _reopens_too_much(html):
            raise files.too_deep(request.name, "unclosed inline elements", _MOST_REOPENED)
        document = _tree(html)
    if document is None:
        raise files.too_deep(request.name, "elements")
    prologue = _PROLOGUE.match(html)
    yield from _Page(html, request, 1 + prologue[0].count("\n") if prologue else 1).read(document)
    for error in document.errors:
        if error.code in _CUT_SHORT:
            what = _CUT_SHORT[error.code]
            request.warn(f"{what} is still open at the end, in line {error.line}, and is left out")


def _reopens_too_much(html: str) -> bool:
    """Whether so many elements are left open that copying them into each paragraph is slow."""
    unclosed: Counter[str] = Counter()
    for tag in _REOPENED_TAG.finditer(_NO_TAGS.sub("", html)):
        name = (tag[1] or tag[2]).lower()
        unclosed[name] = max(0, unclosed[name] + (-1 if tag[1] else 1))
        if unclosed.total() > _MOST_REOPENED:
            return True
    return False


def _tree(html: str) -> Document | None:
    """The page's tree, unless it is too deep: the parser flattens what is deeper still."""
    document = turbohtml.parse(html, source_locations=True, allow_declarative_shadow_roots=False)
    stack = [iter(document)]
    while stack:
        if (node := next(stack[-1], None)) is None:
            stack.pop()
        elif len(node):
            stack.append(iter(node))
            if len(stack) > files.MAX_DEPTH:
                return None
    return document


def _place(element: Element) -> SourceLocation | None:
    """Where its tags are. The library lists each attribute's place too, which is slow for many."""
    return element.source_location if len(element.attrs) <= _MOST_ATTRIBUTES else None


class _Page:
    def __init__(self, html: str, request: Request, line: int) -> None:
        self._html, self._request, self._line = html, request, line
        self._prose = Prose()
        # The element whose text is held until it ends, since only the whole tells what it is.
        self._holder: Element | None = None
        self._held: list[str] = []
        self._held_line, self._is_in_code = 0, False
        self._keeps_lines = 0  # the open elements whose style shows line breaks
        self._roles: dict[tuple[int, int], Role] = {}  # of elements that reopen, by position

    def read(self, document: Document) -> Parts:
        stack: list[tuple[Node, Role, Iterator[Node]]] = [(document, Role.INLINE, iter(document))]
        while stack:
            node = next(stack[-1][2], None)
            if node is None:
                parent, role, _ = stack.pop()
                if isinstance(parent, Element):
                    self._leave(parent, role)
            elif isinstance(node, Element):
                role = self._enter(node)
                stack.append((node, role, iter(() if role in elements.CLOSED else node)))
            elif isinstance(node, Text):
                self._add(node.data)
            elif isinstance(node, Comment) and node.data.startswith("[CDATA["):  # in XHTML
                self._add(node.data.removeprefix("[CDATA[").removesuffix("]]"))
            elif isinstance(node, Comment):
                self._line += node.data.count("\n")
            yield from self._prose.take()

    def _enter(self, element: Element) -> Role:
        role = self._role(element)
        if place := _place(element):
            self._line = place.start_tag.end_line
            if role is Role.UNSEEN and not place.end_tag:
                self._warn_if_swallowing(element)
            if role is Role.PREFORMATTED:  # the parser drops a line break after the tag
                self._line += self._html.startswith("\n", place.start_tag.end_offset)
        if role is Role.BREAK:
            self._held.append("\n") if self._holder else self._prose.break_line()
        elif role is Role.SYMBOL:
            self._add(elements.symbol(element))
        elif role is Role.RAISED and self._holder and self._is_in_code:
            self._add("^")
        elif role is Role.QUOTATION:
            self._add("「")
        elif role in elements.BLOCKS:
            self._end_block()
        self._keeps_lines += role in elements.KEEP_LINES
        if role in elements.HELD and not self._holder:
            self._holder, self._held_line = element, self._line
            self._is_in_code = role is Role.CODE
        return role

    def _role(self, element: Element) -> Role:
        if not (element.attrs and _REOPENED.fullmatch(element.tag) and (tag := element.position)):
            return elements.role(element)
        if tag not in self._roles:
            self._roles[tag] = elements.role(element)
        return self._roles[tag]

    def _leave(self, element: Element, role: Role) -> None:
        if role is Role.QUOTATION:
            self._add("」")
        if element is self._holder:
            self._release(element, role)
        if role in elements.BLOCKS:
            self._end_block()
        self._keeps_lines -= role in elements.KEEP_LINES
        if (place := _place(element)) and place.end_tag:
            self._line = place.end_tag.end_line

    def _warn_if_swallowing(self, element: Element) -> None:
        needs_end = element.tag in elements.NEEDS_END_TAG or element.tag in elements.STRUCK
        if needs_end and japanese_length(element.text):
            self._request.warn(
                f"line {self._line}: <{element.tag}> is never closed, so the text in it is left out"
            )

    def _end_block(self) -> None:
        self._held.append("\n") if self._holder else self._prose.end()

    def _add(self, text: str) -> None:
        if self._holder:
            self._held.append(text)
            self._line += text.count("\n")
            return
        source = {"line": self._line}
        for piece in _PIECES.findall(text):
            if piece == "\n":
                self._prose.break_line() if self._keeps_lines else self._prose.wrap()
                self._line += 1
                source = {"line": self._line}
            elif piece[0] in " \t\f\r":
                self._prose.space()
            else:
                self._prose.add(piece, source)

    def _release(self, element: Element, role: Role) -> None:
        text, source = "".join(self._held), {"line": self._held_line}
        self._holder, self._held = None, []
        if role is Role.CODE:
            self._prose.add(as_noun(text), source)
        elif role is Role.RAISED:
            self._prose.add_raised(" ".join(text.split()), source)
        elif ("。" in text or is_japanese_prose(text)) and not elements.is_program(element):
            has_stops = "。" in text or "．" in text
            for number, line in enumerate(without_notes(text).split("\n"), self._held_line):
                self._prose.add(line := line.strip(), {"line": number})
                if not line:
                    self._prose.end()
                elif has_stops and len(line) > _FULL_LINE:
                    self._prose.wrap()
                else:
                    self._prose.break_line()
