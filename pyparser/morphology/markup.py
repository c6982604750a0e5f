"""What stands in a sentence but is none of its words, and what is one word however it is spelled.

Ruby, editors' notes, parentheticals, Markdown's marks, stray spaces and the tags and laughs at the
end of a post are hidden from the dictionary. Inline code and web addresses are shown as nouns.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from pyparser.morphology.dictionary import cost, tag
from pyparser.morphology.edits import Edit, stand_in
from pyparser.text.informal import CODE, ITEM_LABEL, trailers
from pyparser.text.patterns import lazy
from pyparser.text.punctuation import URL

#: Text without any of these has no markup, and most text is such.
MAY_HAVE_MARKUP = re.compile("[ （［《｀＊＃＠＾＜．：ｗＷｚＬ笑草]")

_KANJI = "一-\u9fff々〆ヶ\u3400-\u4dbf\U00020000-\U0003ffff"
_MARKUP = lazy(
    f"(?P<noun>{CODE}|{URL})"
    "|(?P<note>［＃(?:[^［］]|［[^［］]*］)*］)"
    "|(?P<bar>｜)(?=[^｜《》]{1,40}《[^《》]+》)"
    f"|(?<=[{_KANJI}※］Ａ-Ｚａ-ｚ])(?P<ruby>《[ぁ-ヿ／＼″ ]+》)"
    "|(?P<link>！?［)(?=[^［］]+"
    "(?P<target>］（(?:ｈｔｔｐ|[＃／．。]|[！-＇＊-｝]+[／．])[^ （）]*）))"
    "|(?P<strong>＊＊)(?=[^ ＊][^＊]*(?P<end>＊＊))"
    "|(?<=[ぁ-ゖ。］])(?P<footnote>［(?:[０-９]{1,3}|＾[^［］ ]{1,20})］)"
)
_RUBY = re.compile("《[^《》]+》")
_PARENTHESIS = re.compile("[（）]")
# A reading in parentheses, which may stand inside its word: 届（とど）く.
_FURIGANA = lazy(f"(?<=[{_KANJI}])（(?:[ぁ-ゖー]+）|[ァ-ー]{{1,4}}）(?=[ぁ-ゖ]))")
_WORD = re.compile(r"[^\W_]")
_JAPANESE = f"[ぁ-ゖァ-ヺー{_KANJI}]"
_SPACE = lazy(f"(?<={_JAPANESE}) +(?={_JAPANESE})")
_HIRAGANA = re.compile("[ぁ-ゖ]")
_CONTEXT = 10  # characters on each side of a space that decide whether it is a stray
# How much cheaper the dictionary must find a text without its space. A word costs about 5,000.
_GAIN, _GAIN_BESIDE_KANA = 7000, 4000


def markup_edits(clean: str) -> list[Edit]:
    """The edits that leave the words of `clean`, or none if no word would be left."""
    edits = list(_marks(clean))
    rest = _blanked(clean, edits) if edits else clean
    if label := ITEM_LABEL.match(rest):
        edits.append(Edit(0, label.end(), " "))
    asides = [*_parentheticals(rest)]
    trailing = [Edit(start, end, " ") for start, end in trailers(clean)]
    leading = [edit for edit in edits if not trailing or edit.start < trailing[-1].start]
    choices = (leading + asides + trailing, edits)
    chosen = next((own for own in choices if not own or _has_word(clean, own)), [])
    return [*chosen, *_stray_spaces(clean)] if " " in clean else chosen


def _marks(clean: str) -> Iterator[Edit]:
    closing: dict[int, int] = {}  # the span of each closing mark whose opening one has been seen
    at = 0
    while match := _MARKUP.search(clean, at):
        start, at = match.span()
        if end := next((end for first, end in closing.items() if first <= start < end), None):
            at = max(end, start + 1)
        elif match["noun"]:
            yield stand_in(start, at, match["noun"].strip("｀ ") or match["noun"])
        elif match["bar"] or match["link"] or match["strong"]:
            ruby = _RUBY.search(clean, at) if match["bar"] else None
            first, end = ruby.span() if ruby else match.span("target" if match["link"] else "end")
            closing[first] = end
            yield Edit(start, at, opens=True)
            yield Edit(first, end)
        else:
            yield Edit(start, at, " " if match["footnote"] else "")


def _parentheticals(clean: str) -> Iterator[Edit]:
    opened: list[int] = []
    for bracket in _PARENTHESIS.finditer(clean):
        if bracket[0] == "（":
            opened.append(bracket.start())
        elif opened:
            start = opened.pop()
            yield Edit(start, bracket.end(), "" if _FURIGANA.match(clean, start) else " ")


def _blanked(clean: str, edits: list[Edit]) -> str:
    """`clean`, at its length, with a letter for each character of a noun and spaces for markup."""
    characters = list(clean)
    for edit in sorted(edits, key=lambda edit: not edit.word):
        characters[edit.start : edit.end] = ("ｘ" if edit.word else " ") * (edit.end - edit.start)
    return "".join(characters)


def _has_word(clean: str, edits: list[Edit]) -> bool:
    return bool(_WORD.search(_blanked(clean, edits)))


def _stray_spaces(clean: str) -> Iterator[Edit]:
    """The spaces inside words, as copying from a PDF leaves them: 上が る, but not 今日 本を."""
    for space in _SPACE.finditer(clean):
        start, end = space.span()
        left = _SPACE.sub("", clean[max(start - _CONTEXT, 0) : start])
        right = _SPACE.sub("", clean[end : end + _CONTEXT])
        morphs, starts, ends = tag(left + right)
        if len(left) in starts:  # it parts two words anyway
            continue
        across = next(morph for morph, end in zip(morphs, ends, strict=True) if end > len(left))
        apart, parts, _ = tag(f"{left} {right}")
        if across.origin == "unknown":
            i = parts.index(len(left) + 1)
            is_stray = min(len(apart[i - 1].surface), len(apart[i].surface)) < 3
        else:
            needed = _GAIN_BESIDE_KANA if _HIRAGANA.search(left[-1] + right[0]) else _GAIN
            is_stray = len(morphs) < len(apart) or (
                cost(f"{left} {right}") - cost(left + right) > needed
            )
        if is_stray:
            yield Edit(start, end)
