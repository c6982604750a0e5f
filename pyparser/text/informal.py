"""The marks of informal text: faces, laughs, pauses and tags. The patterns read the clean form."""

import re
from collections.abc import Iterator

from pyparser.text.patterns import lazy
from pyparser.text.punctuation import URL
from pyparser.text.word_lists import any_of, words

_LATIN = "Ａ-Ｚａ-ｚ０-９"
_JAPANESE = "ぁ-ゖァ-ヺー一-\u9fff々"

#: Inline code, as Markdown writes it.
CODE = "｀｀[^｀](?:[^｀]|｀(?!｀)){0,200}｀｀|(?<![（・´])｀[^｀]{1,200}｀(?![）・])"
#: The label of an item in a list that is numbered by kana.
ITEM_LABEL = re.compile(" *[ア-ンあ-おいろは]．(?!．)")

# Emoji that show how the writer feels, and the others, which can also stand for a thing.
_FEELING = "♪♫♬♡♥❤❣☺☹✨✌\U0001f600-\U0001f64f\U0001f910-\U0001f92f\U0001f970-\U0001f97a"
_FEELING += "\U0001fae0-\U0001fae8\U0001f493-\U0001f49f\U0001f4a2-\U0001f4aa👍👏👌🎵🎶🎉🧡🤍🤎🖤"
_PICTURE = "☀-➿⭐⭕⤴⤵\U0001f1e6-\U0001f1ff\U0001f300-\U0001faff"
# A kaomoji has an eye or a mouth between its brackets, and may have arms outside them.
_EYES = "＾´｀゜°∀▽∇ωдД＿；＞＜≧≦＊￣◕◡‿ε╹˘ᴗ•̀́꒳ㅂ艸Ｔ"
_LETTERS_IN_FACES = "つっノシロエェヮヘへ人口皿益艸ｏＯｖｍｗｘｐｑｂｄＴ３０"
_FACE = f"[^（）ぁ-ゖァ-ヺ一-\u9fff{_LATIN}]|[{_LETTERS_IN_FACES}]"
_KAOMOJI = (
    "(?:[ヽヾ＼٩Σ∑щ⊂┐╰]|(?<![Ａ-Ｚａ-ｚ])[ｍｏｐｄ])?"
    f"（(?=[^（）]{{0,14}}[{_EYES}]|[^（）]{{0,6}}(?P<eye>[・－ー＠＝])[^（）]{{1,3}}(?P=eye))"
    f"(?:{_FACE}){{2,16}}）"
    f"(?:[／۶و⊃┌╯ゞ〜]|(?:ノシ?|[ｍｏｑｂｖ])(?![ァ-ー{_LATIN}]))?"
    "|＾[＿ー－ｏ]?＾；?|＞＿?＜"
)
_LAUGH = (
    f"（{any_of('laugh')}）"
    f"|(?<![{_LATIN}．／＿－])(?:ｗ+|Ｗ{{2,}})(?![{_LATIN}＿－／]|．[{_LATIN}])"
    f"|(?<![{_LATIN}]){any_of('figure')}(?![{_LATIN}])"
    f"|(?<=[{_JAPANESE}〜！？。… ])(?<![{''.join(words('before_laugh'))}])"
    f"笑+(?![{''.join(words('after_laugh'))}])(?:(?<=[^一-\u9fff]笑)|(?![{_JAPANESE}]))"
    f"|(?<=[たるいだすよね])草+(?=[ {_PICTURE}]|$)"
)
_EMOTION = f"[{_FEELING}]|{_KAOMOJI}|{_LAUGH}"
_PAUSE = "[…‥]|．{2,}|・{3,}"

#: The first character of anything that `MARK` matches.
MARK_START = f"{_FEELING}{_PICTURE}（ヽヾ＼٩Σ∑щ⊂┐╰ｍｏｐｄ＾＞ｗＷ笑草Ｏ…‥．・"
#: One informal mark. An `emotion` follows a whole utterance; the others can also stand inside one.
MARK = f"(?P<emotion>{_EMOTION})|[{_PICTURE}]|{_PAUSE}"

_HASHTAG = f"[＃＠][{_LATIN}＿{_JAPANESE}・]*[Ａ-Ｚａ-ｚ{_JAPANESE}][{_LATIN}＿]*"
_TRAILER = lazy(
    f"(?P<tag>{URL}|(?<![{_LATIN}［])(?:{_HASHTAG})(?<!です)(?<!ます)(?= |＃|$))|{_EMOTION}"
)
_MAY_TRAIL = re.compile("[＃＠ｗＷ＾＜笑草]|ｏｒｚ|ＯＴＬ|：／／|）[^ぁ-ゖ]{0,9}$")
_FILLER = re.compile(r"[\W_]*")
_PARTICLE_INSIDE = re.compile("[^ぁ-ゖ][をがはに].*[ぁ-ゖ]$")
_WORD = re.compile(r"[^\W_]")
_STRETCH = "ーっッ〜ぁぃぅぇぉ "
_FINAL, _PLAIN = words("final"), words("plain")
_UNFINISHED, _LIKE_UNFINISHED = words("unfinished"), words("like_unfinished")


def trailers(clean: str) -> Iterator[tuple[int, int]]:
    """The spans of the addresses, hashtags, laughs and faces at the end of a sentence."""
    start = len(clean)
    for match in reversed([*_TRAILER.finditer(clean)] if _MAY_TRAIL.search(clean) else []):
        if not _FILLER.fullmatch(clean, match.end(), start) or not _trails(clean, match):
            return
        start = match.start()
        yield match.span()


def _trails(clean: str, match: re.Match[str]) -> bool:
    before = clean[: match.start()]
    if match["tag"] and match[0][0] in "＃＠":  # but not 詳細は#設定を見る
        return before.endswith(" ") or not _PARTICLE_INSIDE.search(match[0])
    if match[0][0] in "ｗＷ笑草" and len(match[0]) == 1:  # but not 幅は w, or 庭の草
        return is_final(before) or not before.rstrip().endswith(words("before_noun"))
    return True


def is_final(clean: str) -> bool:
    """Whether text ends in a form that can only end a sentence: 行きます, 行くよ."""
    clean = clean[-16:].rstrip(_STRETCH)
    return clean.endswith(_FINAL) and not is_unfinished(clean)


def is_plain(clean: str) -> bool:
    """Whether text ends in a form that can end a sentence or modify a noun: 行った, 高い."""
    clean = clean[-16:].rstrip(_STRETCH)
    return clean.endswith(_PLAIN) and not is_unfinished(clean)


def is_unfinished(clean: str) -> bool:
    """Whether text ends in a comma, a particle or a connective: 雨が, 降ったので."""
    clean = clean[-16:].rstrip(_STRETCH)
    return clean.endswith(_UNFINISHED) and not clean.endswith(_LIKE_UNFINISHED)
