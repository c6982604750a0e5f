"""Word files: the text as it is with every tracked change accepted.

Paragraphs are numbered in their order, with those of tables, text boxes, notes and diagrams.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, groupby, pairwise
from xml.etree.ElementTree import Element

from pyparser.documents import files
from pyparser.documents.office import Package
from pyparser.documents.passages import PARAGRAPH_END, Parts, Request
from pyparser.documents.prose import Prose, as_noun
from pyparser.documents.word_symbols import equation_text, formula_text, symbol_text

_BLOCKS = {"p", "tbl", "sdt", "altChunk", "AlternateContent", "del", "moveFrom"}
_OTHER_PARTS = ("footnotes", "endnotes", "diagramData")
_LEFT_OUT = {"del", "moveFrom", "rt", "pPr", "rPr"}  # deleted text, ruby and properties
_UNSEEN = ("vanish", "strike", "dstrike")  # a run that is hidden or struck out
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
_NOTE_STYLES = ("FootnoteReference", "EndnoteReference")
_OFF = ("0", "false", "off")
_BREAK = "\n"


def read(request: Request) -> Parts:
    package = Package(request, "DOCX", files.MAX_WHOLE)
    main = package.main_part("document", "word/document.xml")
    links = package.links(main).values()
    others = dict.fromkeys(part for kind in _OTHER_PARTS for own, part in links if own == kind)
    prose, number = Prose(), 0
    for part in dict.fromkeys([main, *filter(package.has, others)]):
        for block, following in pairwise(chain(package.elements(part, _BLOCKS), [Element("")])):
            is_running = part == main and _is_plain(block) and _is_plain(following)
            for paragraph in _walk(block):
                if paragraph.tag == "altChunk":
                    request.warn(
                        f"a file that is embedded after paragraph {number} is left out; "
                        "open the document in Word and save it"
                    )
                elif paragraph.tag == "p":
                    number += 1
                    _add(prose, paragraph, number)
                    if not _has_deleted_end(paragraph):
                        prose.end("\n" if is_running and paragraph is block else PARAGRAPH_END)
                    yield from prose.take()


def _is_plain(block: Element) -> bool:
    """Whether it is a line of the body, like one of plain text, and no table, heading or item."""
    return block.tag == "p" and all(block.find(f"pPr/{x}") is None for x in ("pStyle", "numPr"))


def _has_deleted_end(paragraph: Element) -> bool:
    return any(paragraph.find(f"pPr/rPr/{mark}") is not None for mark in ("del", "moveFrom"))


def _value(element: Element, path: str) -> str | None:
    """The value of a property: None if it is absent, and empty if it has no value."""
    found = element.find(path)
    return None if found is None else found.get("val", "")


def _is_left_out(element: Element) -> bool:
    if element.tag == "r" and element.find("rPr") is not None:
        return any(_value(element, f"rPr/{mark}") not in (None, *_OFF) for mark in _UNSEEN)
    if element.tag == "sdt":  # a table of contents, or the prompt in a form's empty field
        is_prompt = _value(element, "sdtPr/showingPlcHdr") not in (None, *_OFF)
        return (
            is_prompt or _value(element, "sdtPr/docPartObj/docPartGallery") == "Table of Contents"
        )
    if element.tag == "hyperlink":  # an entry of a table of contents ends in its page
        return element.get("anchor", "").startswith("_Toc") and any(
            "PAGEREF" in (code.text or "") for code in element.iterfind("r/instrText")
        )
    return element.tag in _LEFT_OUT


def _walk(top: Element, closed: tuple[str, ...] = ()) -> Iterator[Element]:
    """`top` and what is shown under it, in order, but nothing under an element that is `closed`."""
    stack = [top]
    while stack:
        element = stack.pop()
        if _is_left_out(element):
            continue
        yield element
        if element.tag == "AlternateContent":  # the same thing for new programs and for old ones
            stack += element[:1]
        elif element is top or element.tag not in closed:
            stack += reversed(element)


def _add(prose: Prose, paragraph: Element, number: int) -> None:
    source = {"paragraph": number}
    for is_raised, run in groupby(_texts(paragraph), lambda piece: piece[1]):
        for i, line in enumerate("".join(text for text, _ in run).split(_BREAK)):
            if i:
                prose.break_line()
            (prose.add_raised if is_raised else prose.add)(line, source)


def _texts(paragraph: Element) -> Iterator[tuple[str, bool]]:
    """Each text of a paragraph, and whether it is a superscript."""
    fields = _Fields()
    is_raised = is_mark = False
    for element in _walk(paragraph, closed=("p", "oMath")):
        text = ""
        if element.tag == "r":
            is_raised = _value(element, "rPr/vertAlign") == "superscript"
            is_mark = (
                _value(element, "rPr/rStyle") in _NOTE_STYLES and len(element.findtext("t", "")) < 5
            )
        elif element.get("customMarkFollows", "0") not in _OFF:
            is_mark = True
        elif element.tag == "fldChar":
            text = fields.turn(element.get("fldCharType", ""))
        elif element.tag == "instrText":
            fields.add_code(element.text or "")
        elif element.tag == "fldSimple":
            code = element.get("instr", "")
            text = equation_text(code)
            if text or _is_note_reference(code):
                element.clear()
        elif not is_mark:
            text = _text(element)
        if text and fields.are_shown():
            yield text, is_raised and element.tag == "t"


def _text(element: Element) -> str:
    if element.tag == "t":
        return (element.text or "").replace(_BREAK, " ")
    if element.tag in ("br", "cr"):
        return _BREAK
    if element.tag in ("sym", "symEx"):
        return symbol_text(element.get("font", ""), element.get("char", ""))
    if element.tag == "oMath":
        return as_noun(formula_text(element))
    if element.tag == "textpath":  # WordArt
        return element.get("string", "") + _BREAK
    return _CHARACTERS.get(element.tag, "")


def _is_note_reference(code: str) -> bool:
    return code.lstrip().upper().startswith("NOTEREF")


@dataclass
class _Field:
    code: list[str]
    #: Whether its code is over, and whether what follows that is seen.
    is_in_result: bool = False
    is_shown: bool = False


class _Fields:
    """The open fields of a paragraph. Each has a code, and then the result that is shown."""

    def __init__(self) -> None:
        self._open: list[_Field] = []

    def turn(self, mark: str) -> str:
        """Take a field's beginning, middle or end. At the end, return what its code spells."""
        if mark == "begin":
            self._open.append(_Field([]))
        elif mark == "end" and self._open:
            return equation_text("".join(self._open.pop().code))
        elif self._open and not (field := self._open[-1]).is_in_result:
            code, is_inside_shown = "".join(field.code), all(f.is_shown for f in self._open[-2:-1])
            field.is_in_result = True
            field.is_shown = is_inside_shown and not (
                equation_text(code) or _is_note_reference(code)
            )
        return ""

    def add_code(self, text: str) -> None:
        if self._open:
            self._open[-1].code.append(text)

    def are_shown(self) -> bool:
        """Whether text at this point is seen. A field with no code hides none."""
        return not self._open or self._open[-1].is_shown or not self._open[-1].code
