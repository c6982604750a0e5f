"""The text of what Word does not keep as text: ruby in a field, symbols and formulas."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element

_UNKNOWN = "〓"  # as a printer marks a character that it has no type for
_LONGEST_EQUATION = 2000

_EQUATION = re.compile(r"\s*EQ\b", re.IGNORECASE)
_FORMATTING = re.compile(r'\\\* *(?:"[^"]*"|[^\s\\]+)')
# Ruby is a text that is raised or lowered over another, with nothing else in the field.
_RUBY = re.compile(r"\\o *(?:\\a[a-z])?\( *\\s *\\(?:up|do) *\d+\([^()]*\) *[,;]([^\\]*)\)", re.I)
_ENCLOSURE = re.compile("[○◯□△◇][,;]")
_FRACTION = re.compile(r"\\f *\(([^(),]*),", re.IGNORECASE)
_SWITCH = re.compile(r"\\[A-Za-z]+ *-?\d*|[(),;]")

# The fonts Symbol and Wingdings put their own characters at the codes of ASCII and Latin-1.
_SYMBOL = dict(
    zip(
        "abgdezhqiklmnxoprstufcywGDQLXPSFYW\xa3\xb3\xb4\xb8\xb1\xb0\xb9\xbb\xa5\xac\xad\xae\xaf\xb7",
        "αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ≤≥×÷±°≠≈∞←↑→↓•",
        strict=True,
    )
)
_WINGDINGS = dict(zip("JL\xdf\xe0\xe7\xe8\xf3\xfc\xfe\xa8lnu", "☺☹←→⇐⇒⇔✓☑□●■◆", strict=True))

# What is written before and after each part of a formula.
_AROUND = {
    "num": ("(", ")/"),
    "den": ("(", ")"),
    "sup": ("^(", ")"),
    "sub": ("_(", ")"),
    "rad": ("√(", ")"),
    "d": ("(", ")"),
    "nary": ("∫", ""),
}
_NEEDLESS_BRACKETS = re.compile(r"(?<=[/^_√])\((\w)\)|\((\w)\)(?=/)|[\^_]\(\)")


def equation_text(code: str) -> str:
    """The characters that an EQ field draws, less its ruby. Any other field gives nothing."""
    if not (start := _EQUATION.match(code)):
        return ""
    code = _FORMATTING.sub("", code[start.end() : _LONGEST_EQUATION]).strip()
    if ruby := _RUBY.fullmatch(code):
        return ruby[1].strip()
    return _SWITCH.sub("", _FRACTION.sub(r"\1/", _ENCLOSURE.sub("", code))).strip()


def symbol_text(font: str, code: str) -> str:
    """The character that has a hexadecimal `code` in a font."""
    try:
        character = chr(int(code, 16))
    except (ValueError, OverflowError):
        return _UNKNOWN
    table = {"Symbol": _SYMBOL, "Wingdings": _WINGDINGS}.get(font)
    if table is None and not "\ud800" <= character <= "\uf8ff":
        return character
    return (table or {}).get(chr(ord(character) & 0xFF), _UNKNOWN)


def formula_text(formula: Element) -> str:
    """A formula on one line, so that a half is 1/2 and not 12."""
    parts = []
    stack: list[Element | str] = [formula]
    while stack:
        item = stack.pop()
        if isinstance(item, str):
            parts.append(item)
        elif item.tag == "t":
            parts.append(item.text or "")
        elif item.tag != "del":
            before, after = _AROUND.get(item.tag, ("", ""))
            if (sign := item.find("naryPr/chr")) is not None:
                before = sign.get("val", "")
            stack += [after, *reversed(item), before]
    return _NEEDLESS_BRACKETS.sub(r"\1\2", "".join(parts))
