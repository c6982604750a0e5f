"""Users' own words. Each is one token wherever it stands, with no dictionary to compile."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from pyparser.morphology.dictionary import Morph, tag
from pyparser.morphology.edits import Edit, stand_in
from pyparser.text.normalize import normalize

#: The kind of an entry, `noun` or `predicate`, and its word in the clean form.
Entry = tuple[str, str]

# The letters that can follow the stem in each conjugation.
_ENDINGS = {
    "godan_う": "[わいうえおっ]", "godan_く": "[かきくけこい]", "godan_ぐ": "[がぎぐげごい]",
    "godan_す": "[さしすせそ]", "godan_つ": "[たちつてとっ]", "godan_ぬ": "[なにぬねのん]",
    "godan_ぶ": "[ばびぶべぼん]", "godan_む": "[まみむめもん]", "godan_る": "[らりるれろっん]",
    "adjective": "(?:[いくさ]|かっ|かろ|けれ|そう|すぎ|過ぎ)",
    "ichidan": "(?:[るれろよなまたてずぬちとつ、一-\u9fff]|られ|させ|そう|すぎ|やす|にく|$)",
}  # fmt: skip
_ONLY_GODAN = "(?:[っり]|ら(?!れ))"
_ICHIDAN = re.compile("[いきぎしじちにひびみりえけげせぜてでねへべめれ]る$")
_LATIN = "Ａ-Ｚａ-ｚ０-９"
_HIRAGANA = re.compile("[ぁ-ゖ]+")
_FOREIGN_STEM = re.compile("[ァ-ーＡ-Ｚａ-ｚ]{2}")


class _Form(NamedTuple):
    """One way in which an entry is found: its stem, as a word of a kind."""

    stem: str
    kind: str
    pattern: re.Pattern[str]
    #: Whether the dictionary has the word already, and so can tell it from its look-alikes.
    is_known: bool


class UserWords:
    """An index of the nouns and the predicates of users' lexicons."""

    def __init__(self, nouns: Iterable[str] = (), predicates: Iterable[str] = ()) -> None:
        self._entries: dict[str, list[Entry]] = {}
        for entry in [*(("noun", n) for n in nouns), *(("predicate", p) for p in predicates)]:
            if key := _stem(*entry).replace(" ", ""):
                self._entries.setdefault(key, []).append(entry)
        self._lengths: dict[str, set[int]] = {}
        for key in self._entries:
            self._lengths.setdefault(key[0], set()).add(len(key))

    def within(self, text: str) -> tuple[Entry, ...]:
        """The entries that may stand in `text`, which are all that `tokenize` needs for it."""
        if not self._entries:
            return ()
        clean = normalize(text)[0].replace(" ", "")
        keys = {clean[i : i + n] for i, c in enumerate(clean) for n in self._lengths.get(c, ())}
        return tuple(sorted(entry for key in keys for entry in self._entries.get(key, ())))


def _stem(kind: str, word: str) -> str:
    if kind == "noun":
        return word
    return word[:-2] if _takes_suru(word) else word[:-1]


def _takes_suru(word: str) -> bool:
    """Whether `word` is a noun and する. With one kanji, as in 愛する, it is a verb of its own."""
    return word.endswith("する") and len(word) > 3


@lru_cache(maxsize=4096)
def _forms(kind: str, word: str) -> tuple[_Form, ...]:
    stem = _stem(kind, word)
    if kind == "noun":
        kinds = {"noun": ""}
    elif _takes_suru(word):
        kinds = {"verbal_noun": ""}
    elif word.endswith("だ"):
        kinds = {"adjectival_noun": ""}
    elif _ICHIDAN.search(word):  # the spelling does not tell 食べる from しゃべる, but its use does
        kinds = {"godan_る": _ONLY_GODAN, "ichidan": _ENDINGS["ichidan"]}
    else:
        name = "adjective" if word.endswith("い") else f"godan_{word[-1]}"
        kinds = {name: _ENDINGS[name]} if name in _ENDINGS and not word.endswith("する") else {}
    morphs = tag(stem if "" in kinds.values() else word)[0]
    is_known = len(morphs) == 1 and morphs[0].origin != "unknown"
    spelled = " *".join(map(re.escape, stem.replace(" ", "")))
    if re.match(f"[{_LATIN}]", stem):
        spelled = f"(?<![{_LATIN}]){spelled}"
    if re.match(f"[{_LATIN}]", stem[-1:]):
        spelled += f"(?![{_LATIN}])"
    return tuple(
        _Form(stem, name, re.compile(f"{spelled}(?={ending})"), is_known)
        for name, ending in kinds.items()
    )


def word_edits(
    clean: str, entries: Iterable[Entry], tokens: tuple[Sequence[Morph], list[int], list[int]]
) -> Iterator[Edit]:
    """What makes one token of each entry in `clean`. `tokens` are those that it has otherwise."""
    morphs, starts, ends = tokens
    for entry in sorted(entries, reverse=True):  # 検索する before 検索, since it says more
        for form in _forms(*entry):
            for match in form.pattern.finditer(clean):
                start, end = match.span()
                first, last = bisect_right(ends, start), bisect_right(ends, end - 1)
                if last == len(morphs) or starts[first] > start or starts[last] >= end:
                    continue  # it lies in markup or in a parenthetical
                before, after = clean[starts[first] : start], clean[end : ends[last]]
                if form.is_known:
                    is_due = not before and _is_misread(form, morphs[first], ends[first] == end)
                else:
                    is_due = _can_part(morphs[first], before) and _can_part(morphs[last], after)
                if is_due:
                    yield stand_in(start, end, form.stem, form.kind)


def _is_misread(form: _Form, morph: Morph, is_whole: bool) -> bool:
    """Whether a word of the dictionary is taken here for something else than the user says."""
    if form.kind in _ENDINGS:
        return morph.pos not in ("動詞", "形容詞") and bool(_FOREIGN_STEM.fullmatch(form.stem[-2:]))
    return is_whole and form.kind == "noun" and morph.pos in ("副詞", "感動詞", "補助記号")


def _can_part(morph: Morph, rest: str) -> bool:
    """Whether `rest` can be cut from `morph`. 京都 is not in 東京都, nor ロボ in ロボット."""
    if not rest or morph.is_symbol or _HIRAGANA.fullmatch(rest):
        return True
    return morph.origin == "unknown" and len(rest) > 1 and rest[0] not in "ァィゥェォッャュョンー"
