"""Where the sentences of one line end.

The rules read the clean form of the line, so text splits alike however it was typed.
"""

import re
from collections.abc import Iterator

from pyparser.text.informal import CODE, MARK, MARK_START, is_final, is_plain, is_unfinished
from pyparser.text.normalize import normalize
from pyparser.text.patterns import lazy
from pyparser.text.punctuation import URL
from pyparser.text.spaces import ends_at_space
from pyparser.text.word_lists import any_of

#: Brackets further apart than this many characters do not hold sentences together.
MAX_QUOTATION = 600

_REACH = 40  # characters on each side of a space that decide whether a sentence ends there
_OPENERS = "「『（［｛【〔〈《“〝〝＂"
_CLOSERS = "」』）］｝】〕〉》”〟〞＂"
_OPENER_OF = dict(zip(_CLOSERS, _OPENERS, strict=True))
_LATIN = "Ａ-Ｚａ-ｚ０-９＿"
_SOLID = "ァ-ヺー一-\u9fff"

# Most lines are one sentence, and have none of this before their last character, however typed.
_MAY_END = re.compile(
    "[^、,，ぁ-ゖァ-ヺー一-笐笒-荈荊-\u9fff々"  # no 笑, 草
    "0-9０-９a-vxyA-KM-VX-Zａ-ｖｘｙＡ-ＫＭ-ＶＸ-Ｚ"
    "「」『』・％%〜／/]|・・|^[「『]"
)
_BRACKET = re.compile(f"[{_OPENERS}{_CLOSERS}]")
_NOTABLE = re.compile(f"[。！？｀ｈｆ{_OPENERS}{MARK_START}]|(?<=[ぁ-ゖー〜]) +")
_ATOM = lazy(f"{URL}|{CODE}")
_MARK = lazy(MARK)
_WORD = re.compile(r"[^\W_]")
# What still belongs to a sentence after its stop, besides informal marks: a footnote, an aside.
_TAIL = re.compile(
    f"[。！？．〜{_CLOSERS.removesuffix('＂')}]+|［[０-９]{{1,3}}］|［＃[^［］]*］"
    "|（[^（）。]{1,40}）(?= *$)|(?<=[。！？])＊＊(?= |$)"
)
# The addresses and hashtags at the end of a post.
_TAGS = lazy(f"(?: *{URL}| *＃[^ ＃。、]{{1,50}}){{1,30}}(?= *$)")
_PARTICLE = lazy(f"(?!{any_of('like_particle')}){any_of('particle')}")
_AFTER_NOUN = lazy(f"(?!{any_of('like_after_noun')}){any_of('after_noun')}")
_CONJUNCTION = lazy(any_of("conjunction"))
_FORMAL_NOUN = lazy(any_of("formal_noun"))
# Each matches at a mark that is part of a name or of code.
_NO_STOP = lazy(
    "|".join(
        [
            f"(?<=[ａ-ｚ])！[{_SOLID}]",  # Yahoo!ニュース
            f"(?<=[{_LATIN}])[！？] ?{any_of('after_code')}",  # empty? メソッド
            f"(?<=[{_LATIN}）］])[！？]{{1,2}}(?:[＜＞，：；]|[．。][{_LATIN}（［])",  # a?.b
            f"(?<=[{_LATIN}／])？[{_LATIN}]+＝",  # /search?q=
            "[！？]{1,2}＝",  # a != b
            f"(?<![^ 、（＝＆｜])[！？]{{1,2}}[．：{_LATIN}（]",  # !important
            f"(?<= )[！？．]{{1,3}} +(?:[{_LATIN}＂＇]|{any_of('after_code')})",  # a ? b : c
            f"(?<=[{_SOLID}])。[のをがはに][{_SOLID}]",  # モーニング娘。の曲
        ]
    )
)
_LATIN_NAME = re.compile(f"(?<=[{_LATIN} ])[！？．]+ ")
_HIRAGANA = re.compile("[ぁ-ゖー〜]")
_JAPANESE = lazy(f"[ぁ-ゖ{_SOLID}々]")
_SPACES = re.compile(" *")
_CHAIN = re.compile(" *[「『]")


def boundaries(line: str) -> list[int]:
    """The offsets between the sentences of `line`, with 0 and its length."""
    if not _MAY_END.search(line, 0, len(line) - 1):
        return [0, len(line)]
    clean, offsets = normalize(line)
    ends = list(_sentence_ends(clean))
    if ends:  # trailing symbols are no sentence
        last_word = _WORD.search(clean[::-1])
        ends = [end for end in ends if last_word and end < len(clean) - last_word.start()]
    return [0, *(ends if offsets is None else (offsets[end] for end in ends)), len(line)]


def _sentence_ends(clean: str) -> Iterator[int]:
    pairs = _bracket_pairs(clean)
    start = position = 0
    while event := _NOTABLE.search(clean, position):
        at, position = event.span()
        if event[0] in "｀ｈｆｗ" and (atom := _ATOM.match(clean, at)):
            position = atom.end()
        elif event[0][0] == " ":
            if _MARK.match(clean, position) or _TAGS.match(clean, at):
                continue
            if ends_at_space(clean[max(start, at - _REACH) : at], clean[position : at + _REACH]):
                yield (start := position)
        elif event[0] in "。！？":
            position = _end_of_marks(clean, at)[0]
            if position < len(clean) and not _goes_on(clean, at, position):
                yield (start := position)
        elif event[0] not in _OPENERS[:2] and _MARK.match(clean, at):
            position, has_emotion, has_stop = _end_of_marks(clean, at)
            if has_stop is not None:
                position = has_stop
            elif _ends_informally(clean[max(start, at - 16) : at], clean, position, has_emotion):
                yield (start := position)
        elif at in pairs:
            run = [pairs[at]]
            while (more := _CHAIN.match(clean, run[-1])) and more.end() - 1 in pairs:
                run.append(pairs[more.end() - 1])
            position = run[-1]
            if _SPACES.fullmatch(clean, start, at):
                for start in _whole_quotations(clean, run):
                    yield start


def _end_of_marks(clean: str, at: int) -> tuple[int, bool, int | None]:
    """Where a run of marks ends, whether one is an emotion, and where its first stop is."""
    has_emotion, stop = False, None
    while at < len(clean):
        if found := _TAIL.match(clean, at):
            if stop is None and clean[at] in "。！？":
                stop = at
        elif found := _MARK.match(clean, at + (clean[at] == " ")):
            has_emotion = has_emotion or bool(found["emotion"])
        else:
            tags = _TAGS.match(clean, at) if clean[at] in " ＃ｈ" else None
            return tags.end() if tags else at, has_emotion, stop
        at = found.end()
    return at, has_emotion, stop


def _goes_on(clean: str, stop: int, end: int) -> bool:
    """Whether the sentence continues after the marks from `stop` to `end`."""
    if _NO_STOP.match(clean, stop):
        return True
    if clean[end - 1] not in _CLOSERS and clean[stop] == "。":
        return False
    if _LATIN_NAME.match(clean, stop):  # Yahoo! で調べる
        end += 1
    follows_noun = stop > 0 and not _HIRAGANA.match(clean, stop - 1)
    return bool(_PARTICLE.match(clean, end)) or (follows_noun and _takes_noun(clean, end))


def _takes_noun(clean: str, at: int) -> bool:
    """Whether the word at `at` can only follow a noun. でも can, but also starts a sentence."""
    return bool(_AFTER_NOUN.match(clean, at)) and not _CONJUNCTION.match(clean, at)


def _ends_informally(before: str, clean: str, end: int, has_emotion: bool) -> bool:
    """Whether emoji, a laugh or a pause end a sentence, between `before` and `end`."""
    before = before.rstrip()
    if not _JAPANESE.search(before[-3:]) or is_unfinished(before):
        return False
    if clean[end - 1] in _CLOSERS[:2] or _PARTICLE.match(clean, end):
        return False
    if is_final(before):
        return True
    if is_plain(before):
        return has_emotion or not _FORMAL_NOUN.match(clean, end)
    return has_emotion and not _takes_noun(clean, end)


def _whole_quotations(clean: str, ends: list[int]) -> Iterator[int]:
    """The ends of those of a sentence's opening quotations that are sentences on their own."""
    last = ends[-1]
    after = last + (clean[last : last + 1] == " ")
    if _PARTICLE.match(clean, after) or _AFTER_NOUN.match(clean, last):
        return
    if clean[last : last + 1] in "。！？（［―":
        ends = ends[:-1]
    for end in ends:
        is_speech = clean[end - 1] == "」"
        words = clean[max(end - 17, 0) : end - 1]
        if (
            words.endswith("。")
            or (words.endswith(("！", "？")) and (is_speech or end < last))
            or (is_speech and (words.endswith("…") or is_final(words)))
        ):
            yield end


def _bracket_pairs(clean: str) -> dict[int, int]:
    """Map the offset of each opening bracket that is closed in time to the end of its pair."""
    pairs: dict[int, int] = {}
    waiting: dict[str, list[int]] = {opener: [] for opener in _OPENERS}
    for match in _BRACKET.finditer(clean):
        char, offset = match[0], match.start()
        opened = waiting[_OPENER_OF[char]] if char in _OPENER_OF else []
        if opened and offset - opened[-1] <= MAX_QUOTATION:
            start = opened.pop()
            pairs[start] = offset + 1
            for offsets in waiting.values():  # what was opened inside and not closed is a stray
                while offsets and offsets[-1] > start:
                    offsets.pop()
        elif char in waiting:
            waiting[char].append(offset)
    return pairs
