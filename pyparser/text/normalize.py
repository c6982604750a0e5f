"""The clean form of a sentence, which is the same however the sentence was typed.

The clean form is full-width, like the entries of UniDic. Each of its characters stands for one or
more characters of the original, so no span of it is empty there. That is why ㈱ and ㌔ stay as they
are, where NFKC would spell them out.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from pyparser.text.patterns import lazy
from pyparser.text.punctuation import japanese_punctuation
from pyparser.text.word_lists import any_of, words

#: Stands for a character that the tokenizer must not see. UniDic knows it as a symbol.
PLACEHOLDER = "□"

# Anything but the characters that are their own clean form in every context.
_UNUSUAL = re.compile(
    "[^ 、。々〆〇〈-】〜ぁ-ゖゝゞァ-ヾ一-\u9fff！-＋－／-｝…‥―“”‘’○●◎△▲□■☆★♪※→×]"
)

# Look-alikes. Most are one JIS character that CP932 and EUC-JP decode differently.
_SAME = {
    "~": "〜", "∼": "〜", "〰": "〜",
    "−": "－", "‐": "－", "—": "―", "∥": "‖",
    "¢": "￠", "£": "￡", "¥": "￥", "¬": "￢", "¦": "￤", "¯": "￣", "‾": "￣", "￣": "￣",
    "·": "・", "‼": "！", "⁇": "？", "⁈": "？", "⁉": "？", "︙": "…", "︰": "‥",
    "⋯": "…", "❗": "！", "❕": "！", "❓": "？", "❔": "？",
    **{pair[0]: pair[1] for pair in words("radical")},
}  # fmt: skip
_VOICING = {"ﾞ": "\u3099", "゛": "\u3099", "ﾟ": "\u309a", "゜": "\u309a"}
_MERE_FORMS = ("<wide>", "<narrow>", "<small>", "<vertical>", "<font>", "<noBreak>")
# Statutes and older books write っ as つ: 至つた, なかつた. But not 打つため or かつて.
_LARGE_TSU = lazy(
    f"({any_of('before_large_tsu')}|(?!{any_of('before_true_tsu')})[一-\u9fff])"
    f"つ(?=[てた])(?!{any_of('after_true_tsu')})"
)
_KANGXI_RADICALS = range(0x2E80, 0x2FE0)  # text copied from a PDF has them in place of kanji
_HANGUL_ENDINGS = range(0x1160, 0x1200)
_SKIN_TONES = range(0x1F3FB, 0x1F400)


def normalize(text: str) -> tuple[str, Sequence[int] | None]:
    """Return the clean form of `text`, and where each of its characters starts in `text`.

    The offsets rise strictly from 0 and end with `len(text)`. They are None when every character
    keeps its place. A space in the clean form stands for exactly one whitespace character.
    """
    if not _UNUSUAL.search(text):
        return _modern(text), None
    clean, offsets = _UNUSUAL.sub(lambda match: _clean(match[0]), text), None
    if len(clean) != len(text):
        clean, offsets = _merge_marks(text)
    return _modern(japanese_punctuation(clean)), (None if len(clean) == len(text) else offsets)


def _modern(clean: str) -> str:
    return _LARGE_TSU.sub(r"\1っ", clean) if "つて" in clean or "つた" in clean else clean


@lru_cache(maxsize=4096)
def _clean(char: str) -> str:
    """The clean form of one character: one character, or none if it leans on a neighbour."""
    if char.isspace():
        return " "
    category = unicodedata.category(char)
    code = ord(char)
    if category in ("Cc", "Cs"):
        return PLACEHOLDER
    if category in ("Mn", "Mc", "Me", "Cf") or char in _VOICING:
        return ""
    if code in _HANGUL_ENDINGS or code in _SKIN_TONES:
        return ""
    if char not in _SAME:
        is_form = unicodedata.decomposition(char).startswith(_MERE_FORMS)
        plain = unicodedata.normalize(
            "NFKC" if is_form or code in _KANGXI_RADICALS else "NFC", char
        )
        if plain != char and not plain[0].isspace():
            return _clean(plain[0])
    if char in _SAME:
        return _SAME[char]
    return chr(code + 0xFEE0) if char.isascii() else char


def _compose(base: str, mark: str) -> str:
    """The clean character `base` with `mark` on it, or `base` if there is no such character."""
    narrow = chr(ord(base) - 0xFEE0) if "！" <= base <= "｝" else base
    composed = unicodedata.normalize("NFC", narrow + _VOICING.get(mark, mark))
    return _clean(composed) if len(composed) == 1 else base


def _merge_marks(text: str) -> tuple[str, list[int]]:
    """Clean `text`, merging each mark or invisible character into a visible neighbour.

    One that has no such neighbour becomes a placeholder, so that it still belongs to a token.
    """
    chars: list[str] = []
    offsets: list[int] = []
    waiting = False  # the last character is a placeholder for marks that follow no character
    for offset, char in enumerate(text):
        clean = _clean(char)
        if not clean:
            if not chars or chars[-1] == " ":
                chars.append(PLACEHOLDER)
                offsets.append(offset)
                waiting = True
            else:
                chars[-1] = _compose(chars[-1], char)
            continue
        if waiting and clean != " ":
            chars[-1] = clean
        else:
            chars.append(clean)
            offsets.append(offset)
        waiting = False
    offsets.append(len(text))
    return "".join(chars), offsets
