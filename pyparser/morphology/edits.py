"""A text as the dictionary is shown it, and the way back from its tokens to the text.

The dictionary knows neither markup nor users' words. So markup is taken out, and a new word is
replaced by a known one of its kind, whose token then gets the new word's spelling. The words around
it are thus read as they would be around any such word.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from pyparser.morphology.dictionary import KATAKANA, READINGS, Morph, Tagged
from pyparser.morphology.paths import best_path
from pyparser.tables.format import word_lists

#: For each kind of word, a known one that inflects alike and is nothing else.
STAND_INS = {kind: min(words) for kind, words in word_lists("stand_ins").items()}

_SPELLINGS = (7, 8, 10)  # UniDic's fields for the lemma, the word as written and its base form


class Edit(NamedTuple):
    """A span of the clean text, and what the dictionary sees in its place."""

    start: int
    end: int
    shown: str = ""
    #: The word, or the stem, for which `shown` stands in.
    word: str = ""
    #: Whether the span belongs to the token after it, as an opening mark does.
    opens: bool = False


def stand_in(start: int, end: int, word: str, kind: str = "noun") -> Edit:
    """Have a span read as `word`, which is only a stem if its kind inflects."""
    known = STAND_INS[kind]
    inflects = kind not in ("noun", "verbal_noun", "adjectival_noun")
    return Edit(start, end, f" {known[:-1]}" if inflects else f" {known} ", word)


def tag_edited(clean: str, edits: Iterable[Edit]) -> Tagged:
    """The words under the edits, with offsets into `clean`. Of two that overlap, the first wins."""
    parts: list[str] = []
    firsts: list[int] = []  # for each character shown, where its source starts
    lasts: list[int] = []
    standing: dict[int, Edit] = {}
    opened: dict[int, int] = {}
    at = 0
    for edit in sorted(edits, key=lambda edit: (edit.start, -edit.end)):
        if edit.start < at:
            continue
        firsts += range(at, edit.start)
        lasts += range(at + 1, edit.start + 1)
        if edit.word:
            standing[len(firsts) + 1] = edit
        elif edit.opens:
            opened[edit.end] = opened.get(edit.start, edit.start)
        firsts += [edit.start] * len(edit.shown)
        lasts += [edit.end] * len(edit.shown)
        parts += (clean[at : edit.start], edit.shown)
        at = edit.end
    firsts += range(at, len(clean))
    lasts += range(at + 1, len(clean) + 1)
    morphs, starts, ends = [], [], [0]
    for morph, start, end in zip(*best_path("".join(parts) + clean[at:]), strict=True):
        if start in standing:
            morph = _respelled(morph, standing[start].shown.strip(), standing[start].word)
        if lasts[end - 1] > ends[-1]:  # or else it is the rest of a stand-in
            morphs.append(morph)
            starts.append(max(opened.get(firsts[start], firsts[start]), ends[-1]))
            ends.append(lasts[end - 1])
    return morphs, starts, ends[1:]


def _respelled(morph: Morph, shown: str, word: str) -> Morph:
    """`morph`, with `word` in place of the stand-in that it starts with."""
    ending = morph.surface[len(shown) :]
    fields = morph.features.split(",")
    if len(fields) > max(READINGS):
        stem_reading = len(fields[17]) - len(ending)
        for i in _SPELLINGS:
            fields[i] = word + fields[i][len(shown) :]
        for i in READINGS:
            fields[i] = word.translate(KATAKANA) + fields[i][stem_reading:]
    respelled = Morph(f"{word}{ending}\t{','.join(fields)}")
    respelled.is_symbol, respelled.is_nominal = morph.is_symbol, morph.is_nominal
    return respelled
