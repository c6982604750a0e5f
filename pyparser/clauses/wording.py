"""Where each bunsetsu's content stops and its particles begin, for the texts of a record."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from pyparser.morphology.content_words import with_marks
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph, Tokens
from pyparser.sentence import Wording
from pyparser.tables.format import word_lists
from pyparser.text.excerpts import BRACKET

_WORDS = word_lists("texts")
_CONJUNCTIONS = tuple(word_lists("categories")["conjunction"])
_REASONS = word_lists("operators")["bare_reason"]
_FUNCTION_WORDS = ("助詞", "助動詞")
#: Marks that are part of the word before them: C++, 30°.
_SIGNS = re.compile("[+#%°＋＃％]+")
_FINITE = ("plain", "volitional", "imperative")
_SET_PHRASES = {
    "conjunction": "conjunction", "opener": "conjunction",
    "determiner": "adnominal", "adnominal": "adnominal",
}  # fmt: skip


def wording(
    text: str, phrases: Sequence[Phrase], joined: Sequence[Phrase], tokens: Tokens
) -> tuple[list[int], list[Wording]]:
    """A sentence's `content_ends` and its `wording`. `joined` has each idiom as one phrase."""
    ends, found = [], []
    roles = {
        own.end: role
        for own in phrases
        if own.set_phrase and (role := _SET_PHRASES.get(own.set_phrase.kind))
    }
    idiom_end = 0
    for i, phrase in enumerate(phrases):
        count, places = _content_words(phrase), _places(phrase)
        ends.append(_offset(places, count, tokens))
        if count > 1 and phrase.words[count - 1].surface in _WORDS["and_so_on"]:
            count -= 1
        stop = tokens.ends[places[count - 1]]
        if stop < ends[-1] and (signs := _SIGNS.match(text, stop)):
            stop = signs.end()
        written = text[tokens.starts[places[0]] : stop]
        idiom_end = max(idiom_end, joined[i].idiom_end)
        stated = _stating_words(phrase) if phrase.stem and i >= idiom_end else 0
        found.append(
            Wording(
                _head_word(phrase, count, written),
                stated and _offset(places, stated, tokens),
                roles.get(i) or _role(phrase),
            )
        )
    return ends, found


def _places(phrase: Phrase) -> Sequence[int]:
    """The number of each of its words among the sentence's tokens."""
    places = range(phrase.first, phrase.last + 1)
    if len(phrase.words) == len(places):
        return places
    return [k for k, morph in zip(places, phrase.morphs, strict=True) if not morph.is_symbol]


def _offset(places: Sequence[int], count: int, tokens: Tokens) -> int:
    """Where the first `count` words end, with the marks before the next word: C++ in C++を."""
    return tokens.starts[places[count]] if count < len(places) else tokens.ends[places[-1]]


def _content_words(phrase: Phrase) -> int:
    """How many of its words are left without the particles: 誰か in 誰かが, 泳ぐの in 泳ぐのが."""
    words = phrase.words
    end = len(words)
    if phrase.noun:
        end = phrase.noun.end
    elif phrase.stem and phrase.stem.kind == "adjective" and end == phrase.stem.end + 1:
        end -= words[-1].pos in _FUNCTION_WORDS and words[-2].is_nominal  # 健康に
    else:
        kinds = ("助詞",) if phrase.stem else _FUNCTION_WORDS
        while end > 1 and words[end - 1].pos in kinds and not _makes_noun(words, end - 1):
            end -= 1
    while end < len(words) and _makes_noun(words, end):
        end += 1
    return end


def _makes_noun(words: Sequence[Morph], k: int) -> bool:
    """Whether particle k belongs to the noun phrase: the か of 誰か, and the の of 赤いのが."""
    word, before = words[k], words[k - 1]
    if word.surface in _WORDS["indefinite"]:
        return not before.is_nominal or before.pos == "代名詞" or k + 1 < len(words)
    return word.pos2 == "準体助詞" and not before.is_nominal


def _head_word(phrase: Phrase, count: int, written: str) -> str:
    """Its noun, in one width however it was typed. `written` spells its first `count` words."""
    if phrase.stem and not phrase.noun and not phrase.words[count - 1].is_nominal:
        return ""
    if BRACKET.search(written):  # 「東京」大学, ICT（情報通信技術）産業
        written = with_marks("".join([w.surface for w in phrase.words[:count]]), phrase.morphs)
    return unicodedata.normalize("NFKC", written)


def _stating_words(phrase: Phrase) -> int:
    """How many words of a predicate state its event, or 0 if they cannot stand without the rest.

    降った stands without ので or からです, and 雨 without なので. 降っ does not without たら.
    """
    assert phrase.stem is not None
    words, first = phrase.words, phrase.stem.end
    end = phrase.connective.start if phrase.connective else len(words)
    for k in range(first, end):
        if _only_explains(words[k:end]):
            end = k
            break
    while end > first and words[end - 1].pos == "助詞":
        if words[end - 1].surface in _WORDS["indefinite"]:
            return end
        end -= 1
    if end > first and words[end - 1].surface in _WORDS["adnominal_copula"]:
        end -= 1
    last = words[max(end, 1) - 1]
    return end if last.form in _FINITE or last.is_nominal else 0


def _only_explains(ending: Sequence[Morph]) -> bool:
    """Whether it is one such as からです or のだ. のではない and のだろうか say more."""
    first, *rest = ending
    if first.pos2 == "接続助詞":
        return bool(rest) and (rest[0].pos == "助動詞" or first.surface in _REASONS)
    return first.pos2 == "準体助詞" and all(
        word.pos in _FUNCTION_WORDS
        and word.form != "volitional"
        and word.surface not in _WORDS["indefinite"]
        for word in rest
    )


def _role(phrase: Phrase) -> str:
    words = phrase.words
    last = words[-1]
    if last.pos == "接続詞" and len(words) == 1:
        return "conjunction"
    if last.pos == "助詞" and last.surface in _WORDS["adnominal_particle"]:
        return "adnominal"
    is_bare = last.is_nominal and last.pos3 != "副詞可能"
    if is_bare or last.form == "plain" or last.pos in ("連体詞", "接続詞"):  # 漏電に|よる
        return "adnominal"
    if last.surface.endswith(_CONJUNCTIONS):
        return "adnominal"
    return ""
