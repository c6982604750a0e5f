"""The facts that say which words may tie a sentence to an earlier one: そのため, 〜ので。

This only finds the words of `sentence_markers.tsv`. prolog/discourse/ says what they relate.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from pyparser.bridge.terms import string
from pyparser.morphology.phrases import Phrase
from pyparser.resources import LEXICON
from pyparser.tables.format import read_rows, spellings, word_lists

_AFTER_ENDING = word_lists("context")["after_ending"]
_Row = dict[str, str]


class _Markers(NamedTuple):
    """The rows of each spelling, and the parts of spellings that tell when to stop looking."""

    leading: dict[str, list[_Row]]
    starts: set[str]
    endings: dict[str, _Row]
    ends: set[str]


@cache
def _markers() -> _Markers:
    leading: dict[str, list[_Row]] = {}
    endings: dict[str, _Row] = {}
    for row in read_rows(LEXICON / "sentence_markers.tsv"):
        for form in spellings(row["marker"]):
            if row["place"] == "ending":
                endings[form] = row
            else:
                leading.setdefault(form, []).append(row)
    starts = {form[: i + 1] for form in leading for i in range(len(form))}
    ends = {form[i:] for form in endings for i in range(len(form))}
    return _Markers(leading, starts, endings, ends)


def marker_facts(phrases: Sequence[Phrase]) -> Iterator[str]:
    starts, after = _markers().starts, 0
    for first, phrase in enumerate(phrases[:-1]):
        if first >= after and phrase.words[0].surface in starts:
            for last, words, row, strength in list(_leading(phrases, first))[-1:]:
                after = last + 1
                yield _fact("opening", first, last, words, row, strength)
    for words, row in list(_endings(phrases))[-1:]:
        yield _fact("ending", len(phrases) - 1, len(phrases) - 1, words, row, row["no_comma"])


def _fact(place: str, first: int, last: int, words: str, row: _Row, strength: str) -> str:
    meaning = f"{row['direction']},[{row['relations']}],{row['reach']},{strength},{row['holds']}"
    return f"sentence_marker({place},{first},{last},{string(words)},meaning({meaning}))"


def _leading(phrases: Sequence[Phrase], first: int) -> Iterator[tuple[int, str, _Row, str]]:
    """The markers that begin at bunsetsu `first`, the shortest first."""
    markers, words = _markers(), ""
    for last in range(first, len(phrases) - 1):
        words += phrases[last].body
        if words not in markers.starts or phrases[last].morphs[-1].pos2 == "句点":
            return
        for row in markers.leading.get(words, ()):
            strength = row["comma" if phrases[last].comma else "no_comma"]
            if strength != "-" and (row["place"] == "conjunction" or _opens(phrases, first)):
                yield last, words, row, strength
                break
        if phrases[last].comma:
            return


def _opens(phrases: Sequence[Phrase], i: int) -> bool:
    """Whether only words such as また, まあ or a list's number come before it in its sentence."""
    if i == 0 or phrases[i - 1].morphs[-1].pos2 == "句点":
        return True
    word, *others = phrases[i - 1].words
    is_lead = word.is_symbol or word.pos in ("接続詞", "感動詞", "副詞") or word.pos2 == "数詞"
    return is_lead and not others and _opens(phrases, i - 1)


def _endings(phrases: Sequence[Phrase]) -> Iterator[tuple[str, _Row]]:
    """The markers that end the sentence after an inflected word, the shortest first."""
    markers, words = _markers(), ""
    morphs = [word for phrase in phrases[-3:] for word in phrase.words]
    while morphs and morphs[-1].surface in _AFTER_ENDING:
        morphs.pop()
    while len(morphs) > 1 and (words := morphs.pop().surface + words) in markers.ends:
        if words in markers.endings and morphs[-1].form:
            yield words, markers.endings[words]
