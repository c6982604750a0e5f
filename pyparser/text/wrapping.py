"""Tell a line break that only wraps text from one that ends a heading, an item or a paragraph."""

import re

from pyparser.text.normalize import normalize
from pyparser.text.patterns import lazy
from pyparser.text.word_lists import any_of, words

# These patterns read the clean form of a line.
_NUMBER = "[０-９一二三四五六七八九十百]{1,4}"
_HEADING = lazy(
    f"＃+ |第{_NUMBER}[章節部編条話](?: |：|$)|[■◆▼◇]|【[^】]*】$|＜[^＞]*＞$"
    "|[－＝＊＿―─━〜｜＋： ]{3,}$|｜.*｜$"
)
_ITEM = lazy(
    "[・•●○◎▪※]|[①-⑳](?![のはをがとに])|[－＊＋] "
    "|（(?:[０-９]{1,3}|[ａ-ｚア-ン])）(?![のはをがとに])"
    "|[０-９]{1,3}[）．](?![０-９])|[０-９]{1,2}(?:．[０-９]{1,2})+ |[ａ-ｚ][）．] |[ア-ン][）．]"
)
# A title has no punctuation. It ends in a noun or in one of the formulas of titles.
_TITLE = lazy(f"[^、。！？]*(?:[^、。！？ぁ-ん]|{any_of('title_ending')})")
_PARTICLE = re.compile("[、。をがは]")
_SENTENCE_END = re.compile("[。！？][」』）]*$")
_QUOTE_MARKS = re.compile("(?:[ \u3000]?[>＞]){1,100} ?")  # this one reads the line as it is
_SHORTEST_WRAP = 10  # characters: nobody wraps narrower
_LONGEST_TITLE = 40
_LONGEST_NAME = 20
_POLITE_FINAL, _ADDRESSEE = words("polite_final"), words("addressee")
_OPENING = lazy(f"[「『]|(?![ぁ-ゖー])\\w|{any_of('opener')}")


class Line:
    """A non-blank line, and what its shape says of it."""

    def __init__(self, raw: str) -> None:
        self.text = raw.strip()
        self.indent = len(raw) - len(raw.lstrip())
        self.clean = normalize(self.text)[0]
        self.is_heading = bool(_HEADING.match(self.clean))
        self.is_item = bool(_ITEM.match(self.clean))
        self.ends_sentence = bool(_SENTENCE_END.search(self.clean[-8:]))


def unquoted(raw: str) -> tuple[int, str]:
    """How deeply a line of a mail is quoted, and the line without the marks that say so."""
    marks = _QUOTE_MARKS.match(raw)
    return (len("".join(marks[0].split())), raw[marks.end() :]) if marks else (0, raw)


def latin_space(left: str, right: str) -> str:
    """The space that a line break between two texts stands for: one between Latin words."""
    last, first = left[-1:], right[:1]
    is_latin = last.isascii() and first.isascii() and last not in "-/( "
    return " " if is_latin and first.isalpha() else ""


def may_open(text: str) -> bool:
    """Whether `text` can start a sentence after one that has no stop: 明日は, but not ので."""
    return bool(_OPENING.match(text))


def joint(above: Line, below: Line, *, fresh: bool) -> str | None:
    """What joins two lines, or None if they stay apart. `fresh`: `above` starts a sentence."""
    if above.is_heading or below.is_heading or below.is_item:
        return None
    if not above.clean.endswith("、") and _stands_alone(above, below, fresh):
        return None
    return latin_space(above.text, below.text)


def _stands_alone(above: Line, below: Line, fresh: bool) -> bool:
    length, next_length = len(above.clean), len(below.clean)
    if above.clean.endswith(_POLITE_FINAL) and may_open(below.clean):
        return True
    if above.is_item:
        is_full = length >= max(_SHORTEST_WRAP, 0.8 * next_length)
        return not is_full and below.indent <= above.indent
    if below.indent > above.indent:  # the first line of a paragraph
        return True
    if above.clean.endswith("」") and below.clean.startswith("「"):  # a dialogue
        return True
    if fresh and length <= _LONGEST_NAME and above.clean.endswith(_ADDRESSEE):
        return may_open(below.clean) and not _PARTICLE.search(above.clean)
    return (
        fresh
        and next_length >= _SHORTEST_WRAP
        and length <= min(_LONGEST_TITLE, next_length / 2)
        and bool(_TITLE.fullmatch(above.clean))
    )
