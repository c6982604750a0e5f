"""Tell commas and periods that punctuate Japanese from those inside numbers and Latin text."""

import re

from pyparser.text.patterns import lazy
from pyparser.text.word_lists import any_of

_LETTER = "Ａ-Ｚａ-ｚÀ-ÖØ-öø-ɏ"
_ALNUM = _LETTER + "０-９"
_ABBREVIATIONS = any_of("abbreviation")
_URL_CHARACTER = "＃-＇＊-；＝？-Ｚ＿ａ-ｚ！〜"

#: A web address in full-width text. Punctuation at its end belongs to the sentence.
URL = (
    f"(?:ｈｔｔｐｓ?：／／|ｆｔｐ：／／|ｆｉｌｅ：／／|ｗｗｗ．)"
    f"[{_URL_CHARACTER}]*[{_ALNUM}／＝＿＃－]"
)

# The last alternative is punctuation. Each one before it consumes marks that are to stay.
_MARKS = lazy(
    f"(?=[，． 図表問{_ALNUM}]|.．)(?:"  # skips Japanese text quickly
    + "|".join(
        [
            URL,
            "．{2,}",  # an ellipsis
            # the label of a heading, a list item or a caption
            "(?<![^。．！？：＃]) *(?:[図表問]?[０-９]{1,3}．|[Ａ-Ｚａ-ｚ]．)+(?! *$)",
            "(?<![^。．！？：＃]) *[ア-ンあ-おろは]．(?! *$|．)",
            "(?<=[０-９])．(?= [０-９]{1,2}(?:．| *$))",  # 2020. 4. 1
            "(?<=[０-９])，(?=[０-９]{3}(?![０-９]))",  # 1,000
            f"(?<=[{_LETTER}])，(?= *[{_ALNUM}])",  # Hello, world
            f"(?<=[０-９．])，(?= *[{_LETTER}])",  # Co., Ltd.
            f"(?<![{_ALNUM}])(?i:{_ABBREVIATIONS})．",
            f"(?<![{_ALNUM}])(?:[{_LETTER}]．){{2,}}",  # U.S.A.
            f"(?<![{_ALNUM}])[{_LETTER}]．(?= *[ァ-ヺ])",  # an initial
            f"(?<=[{_ALNUM}])．(?=[{_ALNUM}])",  # 3.14, example.com
            f"(?<=[{_LETTER}])．(?= +[{_ALNUM}]|[がのはをにへ])",  # Latin text, or a name
            f"．(?=(?:[ａ-ｚ][ａ-ｚ０-９]{{0,3}}|ＮＥＴ)(?![{_ALNUM}]))",  # .txt
            "(?<![^ （＝＋－のをはがに])．(?=[０-９])",  # .5
            "(?<=[率割])．(?=[０-９]{3}(?![０-９]))",  # a batting average
            "(?P<mark>[，．])",
        ]
    )
    + ")"
)


def _replace(match: re.Match[str]) -> str:
    if match.lastgroup is None:
        return match[0]
    return "、" if match[0] == "，" else "。"


def japanese_punctuation(text: str) -> str:
    """Turn ，and ．into 、and 。where they punctuate full-width `text`. The length stays."""
    if "，" in text or "．" in text:
        return _MARKS.sub(_replace, text)
    return text
