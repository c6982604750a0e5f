"""What each element of a web page does to its text, by its tag and by what generators put on it."""

from __future__ import annotations

import re
from enum import Enum, auto
from itertools import islice

from turbohtml import Element, Text

from pyparser.documents.aozora import without_notes
from pyparser.documents.prose import NOTE_MARK, as_noun


class Role(Enum):
    INLINE = auto()
    BLOCK = auto()
    #: Their style shows the line breaks of their source.
    INLINE_LINES = auto()
    BLOCK_LINES = auto()
    BREAK = auto()
    UNSEEN = auto()
    #: A picture, a formula or a note that stands for a few characters: see `symbol`.
    SYMBOL = auto()
    QUOTATION = auto()
    CODE = auto()
    RAISED = auto()
    PREFORMATTED = auto()


BLOCKS = (Role.BLOCK, Role.BLOCK_LINES, Role.PREFORMATTED)
KEEP_LINES = (Role.INLINE_LINES, Role.BLOCK_LINES)
#: What is inside these is not walked.
CLOSED = (Role.UNSEEN, Role.SYMBOL)
#: The text of these is judged as a whole.
HELD = (Role.CODE, Role.RAISED, Role.PREFORMATTED)

# fmt: off
#: Left open, these hide all that follows them.
NEEDS_END_TAG = {
    "script", "style", "title", "noscript", "template", "nav", "svg", "iframe", "object", "select",
    "textarea", "datalist", "audio", "video", "canvas", "noframes", "noembed",
}
STRUCK = {"del", "s", "strike"}
UNSEEN = NEEDS_END_TAG | STRUCK | {"rt", "rp", "rtc"}
_BLOCKS = {
    "address", "article", "aside", "blockquote", "body", "button", "caption", "center", "dd",
    "details", "dialog", "dir", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer",
    "form", "h1", "h2", "h3", "h4", "h5", "h6", "header", "hgroup", "hr", "legend", "li", "main",
    "marquee", "menu", "ol", "p", "search", "section", "summary", "table", "td", "th", "tr", "ul",
}
_UNSEEN_CLASSES = {
    # A heading's permalink.
    "headerlink", "header-anchor", "header-anchor-link", "hash-link", "mw-editsection",
    # A footnote's mark, and the link back from the note.
    "footnote-ref", "footnote-reference", "footnoteref", "msofootnotereference",
    "msoendnotereference", "sdfootnoteanc", "sdfootnotesym", "mw-ref", "footnote-back",
    "footnote-backref", "reversefootnote", "mw-cite-backlink", "fn-backref", "fn-bracket",
    # The second copy of a formula, and a listing's line numbers.
    "katex-html", "mwe-math-mathml-a11y", "mathjax_preview", "linenos",
    # MediaWiki's navigation, and Aozora Bunko's colophon.
    "navbox", "mw-jump-link", "bibliographical_information", "notation_notes",
}
# fmt: on
_ROLES = {
    **dict.fromkeys(_BLOCKS, Role.BLOCK),
    **dict.fromkeys(UNSEEN, Role.UNSEEN),
    **dict.fromkeys(("code", "kbd", "samp", "tt"), Role.CODE),
    **dict.fromkeys(("pre", "xmp", "listing", "plaintext"), Role.PREFORMATTED),
    **dict.fromkeys(("img", "math"), Role.SYMBOL),
    "br": Role.BREAK,
    "q": Role.QUOTATION,
    "sup": Role.RAISED,
}
_UNSEEN_ROLES = ("navigation", "doc-noteref", "doc-backlink")
_HIDING_STYLE = re.compile(r"(?<![\w-])display\s*:\s*none", re.IGNORECASE)
_LINES_STYLE = re.compile(r"white-space\s*:\s*(?:pre|break-spaces)", re.IGNORECASE)
_PROGRAM_CLASS = re.compile("highlight|lang(?:uage)?-|brush:|prettyprint|code|literal-block", re.I)
_BACK_OR_PERMALINK = re.compile("[↩↑^¶#§🔗\u200b\ufe0e\ufe0f]+")
_NOTE_TARGET = re.compile("#(?:.{0,20}[-_:])?(?:fn|ftn|edn|ftnt|foot|note|cite|ref)", re.IGNORECASE)
_EMOJI = re.compile("[\u2190-\u2bff\U0001f000-\U0001faff\u200d\u20e3\ufe0f]+")
_LONGEST_MARK = 16


def role(element: Element) -> Role:
    usual = _ROLES.get(element.tag, Role.INLINE)
    if not element.attrs or element.tag in ("html", "body"):  # a script shows a hidden page
        return usual
    classes, style = _classes(element), element.attr("style") or ""
    if _is_hidden(element, style) or classes & _UNSEEN_CLASSES or _is_note_link(element, classes):
        return Role.UNSEEN
    if "notes" in classes and _label(element, 200).startswith("［＃"):
        return Role.SYMBOL
    if usual is Role.INLINE and "math" in classes:  # TeX, which a script typesets
        return Role.CODE
    if usual in (Role.INLINE, Role.BLOCK) and _LINES_STYLE.search(style):
        return Role.BLOCK_LINES if usual is Role.BLOCK else Role.INLINE_LINES
    return usual


def symbol(element: Element) -> str:
    """What stands in the text for an element whose role is SYMBOL. Most pictures leave nothing."""
    if element.tag == "math":
        tex = element.find("annotation")
        formula = element.attr("alttext") or (tex or element).text
        return "" if element.attr("display") == "block" else as_noun(formula)
    if element.tag != "img":  # a note of Aozora Bunko's
        return ""
    text, classes = (element.attr("alt") or "").strip(), _classes(element)
    if "gaiji" in classes or text.startswith("※("):  # a character that the encoding lacks
        return text if len(text) == 1 else without_notes(f"※［＃{text}］")
    if "mwe-math-fallback-image-inline" in classes or "latex" in classes:
        return as_noun(text)
    is_kanji = len(text) == 1 and text.isalpha() and not text.encode("shift_jis", "ignore")
    return text if is_kanji or _EMOJI.fullmatch(text) else ""


def is_program(element: Element) -> bool:
    """Whether a preformatted block is marked as code."""
    around = (each for each in (element, element.parent) if isinstance(each, Element))
    return element.find(["code", "kbd", "samp", "tt"]) is not None or any(
        _PROGRAM_CLASS.search((each.attr("class") or "")[:200]) for each in around
    )


def _classes(element: Element) -> set[str]:
    return set((element.attr("class") or "").lower().split())


def _is_hidden(element: Element, style: str) -> bool:
    aria_role = element.attr("role")
    if aria_role in _UNSEEN_ROLES:
        return True
    # A tab that is not the chosen one, and a folded section, are one click away.
    is_folded = aria_role == "tabpanel" or element.attr("hidden") == "until-found"
    return not is_folded and ("hidden" in element.attrs or bool(_HIDING_STYLE.search(style)))


def _is_note_link(element: Element, classes: set[str]) -> bool:
    """Whether it is the mark of a footnote, a link back from one, or a permalink."""
    if element.tag == "sup":
        return bool(classes & {"reference", "noprint"})
    if element.tag != "a":
        return False
    if "data-footnote-ref" in element.attrs or element.attr("epub:type") == "noteref":
        return True
    if "#" not in (target := element.attr("href") or ""):
        return False
    label, parent = _label(element, _LONGEST_MARK), element.parent
    if label.isdecimal():
        is_raised = isinstance(parent, Element) and parent.tag == "sup"
        return is_raised or element.find("sup") is not None or bool(_NOTE_TARGET.match(target))
    return bool(NOTE_MARK.fullmatch(label) or _BACK_OR_PERMALINK.fullmatch(label))


def _label(element: Element, longest: int) -> str:
    """The text of a small element, or nothing for a large one."""
    nodes = list(islice(element.descendants, _LONGEST_MARK))
    text = "".join(node.data for node in nodes if isinstance(node, Text)).strip()
    return text if len(nodes) < _LONGEST_MARK and len(text) <= longest else ""
