"""The words that the rules for text go by, as patterns. They are read before any tokenizer is."""

import re

from pyparser.resources import LEXICON

_WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7E)}


def _read(name: str) -> dict[str, list[str]]:
    lines = (LEXICON / "word_lists" / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    _, *rows = (line.split("\t") for line in lines if line and line[0] != "#")
    return {cells[0]: cells[1].split(",") for cells in rows}


_LISTS = _read("text")


def words(name: str) -> tuple[str, ...]:
    """The words of a list in `lexicon/word_lists/text.tsv`, in the clean form."""
    return tuple(word.translate(_WIDE) for word in _LISTS[name])


def any_of(*names: str) -> str:
    """A pattern for any word of these lists."""
    found = sorted((word for name in names for word in words(name)), key=len, reverse=True)
    return f"(?:{'|'.join(map(re.escape, found))})"
