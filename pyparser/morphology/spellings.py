"""Spoken spellings, shown to the dictionary as the standard ones.

A vowel may be drawn out (来なーい, ませ〜ん), and rough speech fuses an adjective's last two vowels
(うめー, さみぃ) or drops its い (寒っ). The dictionary lists a few such spellings, and cuts the
others into nonsense.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache

from pyparser.morphology.dictionary import Morph, Tagged, cost, tag
from pyparser.morphology.edits import Edit, stand_in
from pyparser.tables.format import word_lists

_WORDS = word_lists("spellings")
_ROWS = {
    "あ": "あかがさざただなはばぱまやゃらわ",
    "い": "いきぎしじちぢにひびぴみりゐ",
    "う": "うくぐすずつづぬふぶぷむゆゅる",
    "え": "えけげせぜてでねへべぺめれ",
    "お": "おこごそぞとどのほぼぽもよょろを",
}
_VOWELS = {kana: vowel for vowel, row in _ROWS.items() for kana in row}
# The kana of the same consonant, in the row of the fused vowel.
_FUSED = dict(
    zip(
        "かがさざたなばぱまやゃらわこごそどぼもよろくぐすずつぶむゆる",
        "けげせぜてねべぺめえぇれえけげせでべめえれきぎしじちびみいり",
        strict=True,
    )
)
_SMALL = dict(zip("ぁぃぅぇぉ", "あいうえお", strict=True))

#: Text without any of this has no spoken spelling.
MAY_BE_SPOKEN = re.compile(
    "[ぁぃぅぇぉ〜ーっえい](?<![ァ-ヺー]ー)(?<![^けげせぜてでねべめれえ]え)(?<![^みちりじ]い)(?!(?<=っ)\\w)"
)
_CLIPPED = re.compile(r"(?<=\w)っ+(?!\w)")
_STRETCH = re.compile("[^ァ-ヺー〜ぁぃぅぇぉ\\W\\d][ー〜ぁぃぅぇぉ]+")
_LONG = re.compile("[けげせぜてでねべぺめれえぇ][ー〜ぇえ]+|[きぎしじちびみいり][ー〜ぃい]+")
_HIRAGANA = re.compile("[ぁ-ゖ]")
_AFTER_FUSED = tuple(_WORDS["after_fused"])
_CONTEXT = 8  # characters on each side that decide how a spelling is read


def spoken_edits(clean: str, tokens: Tagged) -> list[Edit]:
    """What gives each word of `clean` its standard spelling. `tokens` are those as written."""
    fused = [*_fused_words(clean, tokens), *_clipped_words(clean, tokens)]
    return fused + [
        edit
        for edit in _stretches(clean, tokens)
        if not any(other.start < edit.end and edit.start < other.end for other in fused)
    ]


@cache
def _adjectives() -> dict[str, str]:
    """Each adjective by its fused form, less the long vowel: うまい by うめ, and by うんめ too."""
    found = {word[:-2] + _FUSED[word[-2]]: word for word in _WORDS["fused"]}
    stressed = {form[0] + mark + form[1:]: word for form, word in found.items() for mark in "っん"}
    return stressed | found


def _at(tokens: Tagged, offset: int) -> Morph | None:
    """The token that has the character at `offset`, unless that is a space or markup."""
    morphs, starts, ends = tokens
    i = bisect_right(ends, offset)
    return morphs[i] if i < len(morphs) and starts[i] <= offset else None


def _fused_words(clean: str, tokens: Tagged) -> Iterator[Edit]:
    for match in _LONG.finditer(clean):
        at, end = match.span()
        word = _at(tokens, at)
        if not word or not _may_end_word(clean, end):
            continue
        for start in range(max(at - 5, 0), at):
            adjective = _adjectives().get(clean[start : at + 1])
            if adjective and _is_adjective(clean, start, end, adjective, tokens):
                yield from _as_adjective(clean, start, at + 1, end, adjective)
                break
        else:
            if word.lemma == "て" and _is_wish(clean[max(at - _CONTEXT, 0) : at]):
                yield Edit(at, end, "たい")


def _is_adjective(clean: str, start: int, end: int, adjective: str, tokens: Tagged) -> bool:
    """Whether a span is this adjective, as in 頭がいてー, but not 書いてー or ここにいてー."""
    word = _at(tokens, start)
    if not word or (start not in tokens[1] and not _HIRAGANA.match(word.surface)):
        return False
    if word.pos == "形容詞" and start in tokens[1] and end in tokens[2]:
        return True
    if word.pos == "動詞" and (
        start not in tokens[1] or clean[start - 1 : start] in _WORDS["before_verb"]
    ):
        return False
    return _gain(clean, start, end, adjective) > 0 or (
        start in tokens[1] and not _HIRAGANA.match(clean, end - 1)
    )


def _as_adjective(clean: str, start: int, at: int, end: int, adjective: str) -> list[Edit]:
    """A stand-in takes the place of an adjective that would be misread: いたい as いる and たい."""
    shown = clean[max(start - _CONTEXT, 0) : start] + adjective + clean[end : end + _CONTEXT]
    if any(morph.surface == adjective and morph.pos == "形容詞" for morph in tag(shown)[0]):
        return [Edit(start, end, adjective)]
    return [stand_in(start, at, adjective[:-1], "adjective"), Edit(at, end, "い")]


def _is_wish(before: str) -> bool:
    """Whether てー after this is たい. The て-form of 帰る is 帰って, so 帰りてー is none."""
    *_, verb, _ = tag(f"。{before}たい")[0]
    return (
        verb.form == "stem"
        and verb.conjugation.startswith("五段")
        and verb.inflection.endswith("一般")
        and not verb.conjugation.endswith("サ行")
    )


def _stretches(clean: str, tokens: Tagged) -> Iterator[Edit]:
    """A drawn-out vowel inside a word is dropped (すごーく), or spelled out (どーにも)."""
    for match in _STRETCH.finditer(clean):
        start, end = match.span()
        letter, word = clean[start], _at(tokens, start)
        vowel = _VOWELS.get(letter, "")
        if not word:
            continue
        is_long = not vowel and match[0][1] in "ぇぃー" and _may_end_word(clean, end)
        if is_long and _adjective_with_stem(clean, start + 1):
            yield Edit(start + 1, end, "い")  # 痛ぇ
            continue
        if not _HIRAGANA.match(clean, end) and match[0][-1] != "ぃ":
            continue
        is_listed = match[0] in word.surface and word.pos not in ("形容詞", "形状詞")
        if clean.startswith("っ", end) or (is_listed and clean[end:][:1] not in _WORDS["last"]):
            continue
        if is_listed and word.pos == "感動詞":
            continue
        spelled = "".join([_SMALL[mark] for mark in match[0][1:] if mark in _SMALL][-1:])
        longer = spelled if spelled and spelled != vowel else "う" if vowel == "お" else vowel
        gain, shown = max((_gain(clean, start, end, s), s) for s in (letter, letter + longer))
        if gain > 0 and _joins(clean, start, end, shown):
            yield Edit(start, end, shown)


def _clipped_words(clean: str, tokens: Tagged) -> Iterator[Edit]:
    """An exclamation that is an adjective's stem and っ: 寒っ, うまっ."""
    for match in _CLIPPED.finditer(clean):
        start, end = match.span()
        if _at(tokens, start) and _adjective_with_stem(clean, start):
            yield Edit(start, end, "い")


def _adjective_with_stem(clean: str, end: int) -> bool:
    """Whether the stem of an adjective ends at `end`. A single kana, as in なっ, is too little."""
    last = tag(clean[max(end - _CONTEXT, 0) : end] + "い")[0][-1]
    return last.pos == "形容詞" and (len(last.surface) > 2 or not _HIRAGANA.match(last.surface))


def _may_end_word(clean: str, end: int) -> bool:
    return not _HIRAGANA.match(clean, end) or clean.startswith(_AFTER_FUSED, end)


def _joins(clean: str, start: int, end: int, shown: str) -> bool:
    """Whether the letter, as `shown`, is inside a word or an ending: not ですねーでも."""
    left = clean[max(start - _CONTEXT, 0) : start]
    morphs, starts, _ = tag(left + shown + clean[end : end + _CONTEXT])
    after = len(left) + 1
    i = bisect_right(starts, after - 1) - 1
    if after not in starts:
        return morphs[i].pos != "記号" and morphs[i].origin != "unknown"
    return morphs[i].form in ("negative", "stem") and morphs[i + 1].pos == "助動詞"


def _gain(clean: str, start: int, end: int, shown: str) -> int:
    """How much likelier the dictionary finds the text with `shown` in place of a span."""
    left, right = clean[max(start - _CONTEXT, 0) : start], clean[end : end + _CONTEXT]
    return cost(left + clean[start:end] + right) - cost(left + shown + right)
