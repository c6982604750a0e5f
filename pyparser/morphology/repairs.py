"""Mending the tokenizer's slips that would cost a clause.

UniDic files many 連用形 as nouns too (やみ, 栄え, 近く), and takes the し of お知らせし for the
particle. The bunsetsu around such a word tell which it is.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache

from pyparser.morphology.tokens import Morph, tokenize
from pyparser.tables.format import word_lists

_WORDS = word_lists("repairs")
(_POLITE,) = _WORDS["polite"]
(_ADJECTIVE_ENDING,) = _WORDS["adjective_ending"]


def repaired(morphs: Sequence[Morph], start: int, end: int) -> Sequence[Morph]:
    """The tokens of the bunsetsu from `start` to `end`, with a mistagged 連用形 mended."""
    own = morphs[start:end]
    last = len(own) - 1 - (own[-1].pos2 == "読点")
    if end == len(morphs) or last < 0:
        return own
    word = own[last]
    if word.pos == "名詞":
        if last == 0 and start > 0 and _is_adjective(word, morphs[start - 1], len(own) > 1):
            return [_as_adjective(word.surface), *own[1:]]
        if word.surface in _WORDS["after_stem"]:
            last -= 1
            is_slip = last >= 0 and _may_be_stem(own[last])
        else:
            is_slip = (
                last == 0 and start > 0 and _needs_verb(morphs[start - 1]) and _may_be_stem(word)
            )
    else:
        is_slip = (
            word.pos2 == "接続助詞"
            and word.surface in _WORDS["light_stem"]
            and last > 0
            and (own[last - 1].form == "stem" or own[last - 1].is_nominal)
        )
    if is_slip and (verb := as_verb(own[last].surface)):
        return [*own[:last], verb, *own[last + 1 :]]
    return own


def _needs_verb(word: Morph) -> bool:
    return word.pos2 == "格助詞" and word.surface in _WORDS["needs_verb"]


def _is_adjective(word: Morph, before: Morph, has_comma: bool) -> bool:
    """駅から近く、 and 坂が多く, but not 駅の近く、 or 本を多く読む."""
    return word.surface in _WORDS["adjective"] and (
        before.surface in _WORDS["before_adjective"] or (has_comma and before.pos == "副詞")
    )


def _may_be_stem(word: Morph) -> bool:
    """A native common noun that ends in kana, and is no adjective as well (楽しみ)."""
    return word.pos == "名詞" and "ぁ" <= word.surface[-1] <= "ん" and "形状詞" not in word.pos3


@lru_cache(maxsize=1024)
def as_verb(surface: str) -> Morph | None:
    """The verb whose 連用形 is written so: what the tokenizer makes of it before ます."""
    first = tokenize(surface + _POLITE).morphs[0]
    return first if first.pos == "動詞" and first.surface == surface else None


@cache
def _as_adjective(surface: str) -> Morph:
    return tokenize(surface + _ADJECTIVE_ENDING).morphs[0]
