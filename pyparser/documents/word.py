"""Word files, through python-docx: the text as it is with every tracked change accepted.

Paragraphs are numbered in their order, with those of tables, text boxes and notes. The library's
own `text` leaves out insertions, content controls and text boxes, so the elements are walked here.
"""

from __future__ import annotations

import io
from collections.abc import Iterator
from typing import Any

import docx
from docx.oxml import parse_xml

from pyparser.documents import files
from pyparser.documents.passages import PARAGRAPH_END, Parts, Request
from pyparser.documents.prose import Prose

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_MATH_TEXT = "{http://schemas.openxmlformats.org/officeDocument/2006/math}t"
# Deleted text, ruby, properties, and the copy of a text box that is kept for old programs.
_LEFT_OUT = {f"{_W}{name}" for name in ("del", "moveFrom", "rt", "pPr", "rPr")} | {_FALLBACK}
_CHARACTERS = {f"{_W}tab": " ", f"{_W}noBreakHyphen": "-"}
_CONTENTS = f"{_W}sdtPr/{_W}docPartObj/{_W}docPartGallery[@{_W}val='Table of Contents']"


def read(request: Request) -> Parts:
    data = files.package(request, "DOCX", files.MAX_WHOLE)
    prose = Prose()
    with files.damage_reported(request.name, "DOCX"):
        document = docx.Document(io.BytesIO(data))
        notes = [
            parse_xml(link.target_part.blob)
            for link in document.part.rels.values()
            if link.reltype.endswith(("/footnotes", "/endnotes"))
        ]
        paragraphs = (p for root in (document.element, *notes) for p in _paragraphs(root))
        for number, paragraph in enumerate(paragraphs, 1):
            for element in _content(paragraph):
                if element.tag in (f"{_W}br", f"{_W}cr"):
                    prose.break_line()
                elif element.tag in (f"{_W}t", _MATH_TEXT, *_CHARACTERS):
                    text = _CHARACTERS.get(element.tag, element.text or "")
                    prose.add(text, {"paragraph": number})
            if paragraph.find(f"{_W}pPr/{_W}rPr/{_W}del") is None:  # or its end was deleted
                prose.end("\n" if _is_running(paragraph) else PARAGRAPH_END)
            yield from prose.take()


def _is_running(paragraph: Any) -> bool:
    """Whether it is a line of the body, like one of plain text, and no cell, heading or item."""
    following = paragraph.getnext()
    return paragraph.getparent().tag == f"{_W}body" and all(
        each is not None
        and each.tag == f"{_W}p"
        and all(each.find(f"{_W}pPr/{_W}{mark}") is None for mark in ("pStyle", "numPr"))
        for each in (paragraph, following)
    )


def _is_left_out(element: Any) -> bool:
    if element.tag == f"{_W}r":
        hidden = element.find(f"{_W}rPr/{_W}vanish")
        return hidden is not None and hidden.get(f"{_W}val") not in ("0", "false", "off")
    if element.tag == f"{_W}sdt":
        return element.find(_CONTENTS) is not None
    return element.tag in _LEFT_OUT


def _paragraphs(parent: Any) -> Iterator[Any]:
    """The paragraphs under an element. Those of a text box follow the one that anchors it."""
    for element in parent:
        if not _is_left_out(element):
            if element.tag == f"{_W}p":
                yield element
            yield from _paragraphs(element)


def _content(parent: Any) -> Iterator[Any]:
    for element in parent:
        if element.tag != f"{_W}p" and not _is_left_out(element):
            yield element
            yield from _content(element)
