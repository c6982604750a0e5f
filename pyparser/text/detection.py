"""Tell the encoding of Japanese text from its first bytes.

Bytes are often valid in more than one encoding, so each reading is priced, in bits, by a rough
model of Japanese characters. The cheapest wins only if it is well ahead and looks like Japanese:
a short file is refused rather than guessed at.
"""

import codecs
import re
from functools import lru_cache

#: The first byte after which it matters which encoding the text is in.
NOT_ASCII = re.compile(rb"[\x80-\xff]|\x1b(?:\$[@B(]|\([IJ])")
#: The error handler to decode with: strict, but it knows the characters that Windows adds to JIS.
ERRORS = "pyparser.windows"
#: As ERRORS, but it puts BAD for bytes that are not valid. No valid bytes decode to that.
MARKING = "pyparser.marking"
BAD = "\udfff"

_SIGNATURES = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_EIGHT_BIT = ("utf-8", "cp932", "euc_jp")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_LINE = re.compile(rb"[^\r\n]+")
_HALF_WIDTH_RUN = re.compile("[｡-ﾟ]+")
_MISPLACED_KANA = re.compile("(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｦ-ﾟ])[ｧ-ｰ]")
# Phonetic letters and loose accents: what a few kanji of EUC-JP look like when read as UTF-8.
_KANJI_IN_DISGUISE = re.compile("(?<![A-Za-z])[\u0180-\u036f](?![A-Za-z])")
_HEAD = 2048  # bytes that decide between UTF-16, binary and the rest
_COMMON = 14  # bits: the price of a kanji of JIS level 1, the dearest common character
_CLEAR_LEAD = 24  # bits by which a reading must lead while more text may follow
_FINAL_LEAD = 8


def _windows_character(error: UnicodeError) -> tuple[str, int]:
    """Decode ①, ㈱, 髙 and the like in EUC-JP or ISO-2022-JP, by way of their place in CP932."""
    if isinstance(error, UnicodeDecodeError) and error.encoding in ("euc_jp", "iso2022_jp_ext"):
        base = 0xA1 if error.encoding == "euc_jp" else 0x21
        pair = [byte - base for byte in error.object[error.start : error.start + 2]]
        if len(pair) == 2 and pair[0] in (12, 88, 89, 90, 91) and 0 <= pair[1] < 94:
            lead, trail = divmod(pair[0] * 94 + pair[1], 188)
            code = [lead + (0x81 if lead < 31 else 0xC1), trail + (0x40 if trail < 63 else 0x41)]
            return bytes(code).decode("cp932"), error.start + 2
    raise error


def _mark(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    try:
        return _windows_character(error)
    except UnicodeError:
        pair = error.object[error.start : error.start + 2]
        # Skipping half of an unassigned pair would garble the rest of the line.
        is_pair = (
            error.encoding == "euc_jp" and len(pair) == 2 and 0xA0 < min(pair) <= max(pair) < 0xFF
        )
        return BAD, error.start + 2 if is_pair else error.end


codecs.register_error(ERRORS, _windows_character)
codecs.register_error(MARKING, _mark)


def _read(data: bytes, encoding: str) -> str:
    """Decode `data`, which may stop in the middle of a character, with U+FFFD for bad bytes."""
    try:
        return codecs.getincrementaldecoder(encoding)(ERRORS).decode(data)
    except UnicodeError:
        return codecs.getincrementaldecoder(encoding)("replace").decode(data)


@lru_cache(maxsize=4096)
def _character_price(char: str) -> float:
    if " " <= char <= "~" or char in "\t\r\n" or "｡" <= char <= "ﾟ":
        return 6.5
    if "ぁ" <= char <= "ん" or char in "、。":
        return 7
    if "ァ" <= char <= "ー" or "\u3000" <= char <= "〜" or "！" <= char <= "～":
        return 9
    if char < "\xa0" or "\ue000" <= char <= "\uf8ff" or char == "\ufffd":
        return 40
    jis = char.encode("euc_jp", "ignore")
    if len(jis) == 2:
        return _COMMON if jis[0] <= 0xA2 or 0xB0 <= jis[0] <= 0xCF else 20
    return _COMMON if "①" <= char <= "⑳" else 24


def _price(text: str) -> float:
    return (
        sum(map(_character_price, text))
        + 6 * len(_HALF_WIDTH_RUN.findall(text))
        + 16 * len(_MISPLACED_KANA.findall(text))
    )


def _is_plausible(text: str) -> bool:
    return 3 * sum(_character_price(char) <= _COMMON for char in text) >= 2 * len(text) > 0


def signed_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark at the start of `head` declares."""
    return next((encoding for mark, encoding in _SIGNATURES if head.startswith(mark)), None)


def likelier_utf16(head: bytes) -> str:
    """The byte order of `head`, given that it is UTF-16."""
    return min(("utf-16-le", "utf-16-be"), key=lambda name: _price(_read(head[:_HEAD], name)))


def unsigned_utf16(head: bytes) -> str | None:
    """UTF-16 in its byte order, if the input that starts with `head` is that and has no mark."""
    head = head[:_HEAD]
    if not _CONTROL.search(head) and "\ufffd" not in head.decode("utf-8", "replace"):
        return None
    encoding = likelier_utf16(head)
    text = _read(head, encoding)
    if not _is_plausible(text):
        return None
    rival = min(_price(head.decode(name, "replace")) for name in _EIGHT_BIT)
    return encoding if _price(text) + _FINAL_LEAD <= rival else None


def is_binary(head: bytes) -> bool:
    """Whether `head`, which is not UTF-16, has more control codes than a few strays."""
    head = head[:_HEAD]
    controls = len(_CONTROL.findall(head))
    return controls >= 3 and controls * 20 > len(head)


def detect(sample: bytes, *, final: bool) -> str | None:
    """The encoding of `sample`, which starts at a match of NOT_ASCII, or None if it is unclear.

    The earliest lines that settle the matter decide, so damage further on does not spoil them.
    `final` says that no more text will be offered.
    """
    lines = _LINE.findall(sample)
    high = len(sample) - len(sample.decode("ascii", "ignore"))
    if lines[0].isascii() or (high <= 3 and sample.count(b"\x1b$B") > 1):  # or is a stray byte
        return "iso2022_jp_ext"
    if _is_utf8(sample, lines[0]):
        return "utf-8"
    prices = dict.fromkeys(_EIGHT_BIT, 0.0)
    texts = dict.fromkeys(_EIGHT_BIT, "")
    lines = [line for line in lines if not line.isascii()][:100]
    for number, line in enumerate(lines, 1):
        for name in _EIGHT_BIT:
            text = _read(line[:_HEAD] + b"\n", name)
            prices[name] += _price(text)
            texts[name] += "".join(char for char in text if not char.isascii())
        best, second, _ = sorted(prices, key=prices.__getitem__)
        lead = _FINAL_LEAD if final and number == len(lines) else _CLEAR_LEAD
        if prices[best] + lead <= prices[second] and _is_plausible(texts[best]):
            return best
    return None


def other_encoding(line: bytes, usual: str) -> str | None:
    """The encoding of a line that is not valid in the `usual` one, if it is plainly in another."""
    start = NOT_ASCII.search(line)
    other = detect(line[start.start() :], final=False) if start else None
    return other if other and other != usual and BAD not in line.decode(other, MARKING) else None


def _is_utf8(sample: bytes, first_line: bytes) -> bool:
    try:
        text = codecs.getincrementaldecoder("utf-8")().decode(sample)
    except UnicodeDecodeError as error:
        # A short line of another encoding can pass for two-byte codes, but hardly for longer ones.
        return error.start >= len(first_line) and max(first_line) >= 0xE0
    return bool(text) and (max(text) >= "\u0800" or not _KANJI_IN_DISGUISE.search(text))
