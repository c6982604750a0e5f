"""Honorific verbs that are made of a noun: お帰りになる, ご利用になれる, お持ちです."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from pyparser.morphology.tokens import Morph, tokenize
from pyparser.tables.format import word_lists

_WORDS = word_lists("honorifics")
_SPECIAL = dict(pair.split("=") for pair in _WORDS["special"])
_REACH = 10  # words before お休み that can show it to be a holiday


def honorific_start(words: Sequence[Morph], end: int) -> int | None:
    """Where the お or ご is, if the words before `end` are a verb's honorific noun: お帰り."""
    if end > 1 and is_special(words[end - 2], words[end - 1]):
        return end - 2
    if end and words[end - 1].surface in _SPECIAL:
        return end - 1
    for start in range(end - 2, max(end - 4, -1), -1):
        if words[start].surface in _WORDS["prefix"]:
            noun = words[start + 1 : end]
            is_verbal = noun[-1].pos3.startswith("サ変") or plain_verb(words[start:end])
            is_one = all(word.is_nominal or word.form == "stem" for word in noun)
            return start if is_verbal and is_one else None
    return None


def is_special(prefix: Morph, noun: Morph) -> bool:
    """Whether the two are the honorific of another verb, as お越し is of 来る."""
    return prefix.surface + noun.surface in _SPECIAL


def plain_verb(noun: Sequence[Morph]) -> Morph | None:
    """The verb of which a noun with its prefix is made: 帰る for お帰り, and 見る for ご覧."""
    written = "".join([word.surface for word in noun])
    if written in _SPECIAL:
        return _verb(_SPECIAL[written])
    return _verb(written[len(noun[0].surface) :]) if noun[-1].origin != "漢" else None


@lru_cache(maxsize=1024)
def _verb(stem: str) -> Morph | None:
    (polite,) = _WORDS["polite"]
    *verbs, _ = tokenize(stem + polite).morphs
    if not verbs or any(verb.pos != "動詞" for verb in verbs) or verbs[-1].is_potential:
        return None
    first = "".join([verb.surface for verb in verbs[:-1]])
    last = verbs[-1]
    return last.changed({7: first + last.lemma, 10: first + last.base}) if first else last


def is_honorific_naru(words: Sequence[Morph], i: int) -> bool:
    """Whether word i is the なる of お帰りになる, and not that of お世話になる."""
    if i < 2 or words[i - 1].surface + words[i].lemma not in _WORDS["naru"]:
        return False
    start, noun = honorific_start(words, i - 1), words[i - 2]
    if start is None or not _WORDS["plain_naru"].isdisjoint((noun.surface, noun.lemma)):
        return False
    if noun.lemma in _WORDS["holiday"]:
        earlier = words[max(start - _REACH, 0) : start]
        if any(word.surface in _WORDS["closes"] for word in earlier):
            return False
    is_modified = start and words[start - 1].surface in _WORDS["genitive"]  # お客様のご負担
    return not (is_modified and words[i].inflection.startswith("連用形-一般"))


def is_plain_naru(words: Sequence[Morph], i: int) -> bool:
    """Whether word i only looks like that なる, as the words before its bunsetsu show."""
    start = max(i - 3, 0)
    return is_honorific_naru(words[start : i + 1], i - start) and not is_honorific_naru(words, i)


def is_honorific_state(words: Sequence[Morph], end: int, before: Morph | None) -> bool:
    """Whether the words before `end`, with a copula or の, are a verb in ている: お持ちです."""
    start = honorific_start(words, end)
    if start != 0 or end == len(words) or words[end].lemma not in _WORDS["after_state"]:
        return False
    verb = plain_verb(words[:end])
    if not verb:  # ご利用 is as often a noun
        return before is not None and before.surface in _WORDS["object"]
    is_modified = before and (before.surface in _WORDS["genitive"] or before.pos == "連体詞")
    return verb.lemma in _WORDS["state"] and not is_modified
