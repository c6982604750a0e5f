"""The plain text of a mail, less its signature and what mail programs write into it.

Lines are counted from the start of the text. Joining them takes off the `>` of a quotation.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from pyparser.documents.passages import Parts, Passage
from pyparser.text.informal import is_plain
from pyparser.text.normalize import normalize
from pyparser.text.wrapping import may_open, unquoted

_SIGNATURE = "-- "
_POSTSCRIPT = re.compile(r"追伸|追記|P\.? ?S\b|Ｐ．?Ｓ", re.IGNORECASE)
_LONGEST_ATTRIBUTION = 300
# The line that a mail program writes above what it quotes. It has a date or an address.
_ATTRIBUTION = re.compile(
    r"(?=.*(?:@|\d[:/年]\d)).*(?:wrote|writes|書きました|のメール|のメッセージ|@[\w.-]+ ?>)[:：]"
    r"|On .*\d:\d\d.*<(?:[\w.+-]+@[\w.-]+>)?|(?:[\w.+-]+@[\w.-]+> )?wrote:"
    r"|-{2,} ?(?:Original|Forwarded|元の|転送|オリジナル)[^-]*-{2,}|_{20,}"
    r"|(?:Begin forwarded message|転送されたメッセージ)[:：]|iP(?:hone|ad)から送信",
    re.IGNORECASE,
)
_SENDER = re.compile(r"\*?(?:From|差出人|送信者|送信元) ?[:：]")
_FIELD = re.compile(
    r"\*?(?:From|To|Cc|Sent|Date|Subject|差出人|宛先|送信日時|日付|日時|件名) ?[:：]", re.I
)
# What stands for a picture, and the target that follows a link's text.
_NOT_TEXT = re.compile(
    r"\[(?:cid:|image: )[^\[\]]*\]|\ufffc|<mailto:[^<>]*>|(?<=[^\s:：])<(?:https?|tel):[^<>\s]*>"
    r"|<[\w .-]{1,80}\.(?i:png|jpe?g|gif|tiff|heic)>"
)


def read_text(text: str, is_flowed: bool = False, deletes_space: bool = False) -> Parts:
    """In a text that `is_flowed` (RFC 3676), a line that ends in a space goes on in the next."""
    lines = [*_unflowed(text, deletes_space)] if is_flowed else [*enumerate(text.split("\n"), 1)]
    if lines and not lines[-1][1]:  # the sentence may go on in the next part, after a picture
        lines.pop()
    bare = [unquoted(line)[1].strip() for _, line in lines]
    has_stops = "。" in text or "．" in text
    is_signature = is_header = False
    for (number, line), words, following in zip(lines, bare, [*bare[1:], ""], strict=False):
        is_attribution = len(words) < _LONGEST_ATTRIBUTION and bool(_ATTRIBUTION.fullmatch(words))
        opens_header = _SENDER.match(words) and _FIELD.match(following)
        is_header = bool(opens_header or (is_header and _FIELD.match(words)))
        if is_attribution or is_header or line.startswith(">") or _POSTSCRIPT.match(words):
            is_signature = False
        is_signature = is_signature or line == _SIGNATURE
        if is_signature or is_attribution or is_header:
            yield Passage("\n", {"line": number})
            continue
        # A writer who uses no stops ends each sentence with its line.
        ends = not has_stops and may_open(following) and is_plain(normalize(words[-16:])[0])
        if (kept := _NOT_TEXT.sub("", line)).strip() or not words:
            yield Passage(kept + "\n" * (1 + ends), {"line": number})


def _unflowed(text: str, deletes_space: bool) -> Iterator[tuple[int, str]]:
    """Each whole line, with the number of the first line that it was sent in."""
    parts: list[str] = []
    first = last_depth = 0
    for number, line in enumerate(text.split("\n"), 1):
        depth = len(line) - len(line.lstrip(">"))
        words = line[depth:].removeprefix(" ")
        if parts and depth != last_depth:
            yield first, "".join(parts)
            parts = []
        if not parts:
            first, last_depth, parts = number, depth, [">" * depth + " " * bool(depth)]
        goes_on = words.endswith(" ") and words != _SIGNATURE
        parts.append(
            words[:-1] if goes_on and (deletes_space or not words[-2:].isascii()) else words
        )
        if not goes_on:
            yield first, "".join(parts)
            parts = []
    if parts:
        yield first, "".join(parts)
