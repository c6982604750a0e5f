"""Words that the dictionary gets wrong because it sees only one word on each side.

It finds a verb in a noun (漏れ音, この曲って, 見た目), and misses a predicate (異常はなし).
The words further off say which it is.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, lru_cache

from pyparser.morphology.dictionary import KANA, Morph, Tagged, lattice, tag
from pyparser.morphology.twins import chosen_twin, twins
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import shipped

_WORDS = word_lists("slips")
_DOUBTFUL = _WORDS["nashi"] | _WORDS["rough_nai"] | _WORDS["nominalizer"]


def mend_slips(tokens: Tagged) -> None:
    """Put the right words in place of the mistaken ones of `tokens`."""
    morphs, nouns = tokens[0], []
    for i, word in enumerate(morphs):
        if word.pos == "動詞":
            if word.surface in _whole_nouns():
                nouns += _whole_noun(morphs, i)
            if i + 1 < len(morphs):
                _mend_verb(tokens, i)
        elif word.surface in _DOUBTFUL and i:
            morphs[i] = _function_word(morphs, i)
    joined = len(morphs)
    for first, last in reversed(nouns):
        if last < joined:  # of two that overlap, the later wins
            _join(tokens, first, last)
            joined = first


def _mend_verb(tokens: Tagged, i: int) -> None:
    morphs, starts, ends = tokens
    word = morphs[i]
    if word.surface[-1] == "っ":
        if _is_topic(morphs, i) and ends[i] - starts[i] == len(word.surface):
            morphs[i : i + 2] = _noun_and_topic(word.surface[:-1])
            ends[i] = starts[i + 1] = ends[i] - 1
    elif word.form == "stem" and ends[i] == starts[i + 1] and _is_noun(morphs, i):
        morphs[i] = _as_noun(word)
    if morphs[i] is word and word.surface in twins():
        morphs[i] = chosen_twin(morphs, i)


@cache
def _whole_nouns() -> dict[str, list[tuple[str, str]]]:
    """By the verb that is found in a listed noun, the letters before it and after it."""
    found: dict[str, list[tuple[str, str]]] = {}
    for noun in sorted(_WORDS["whole_noun"]):
        before, verb, after = noun.split("/")
        found.setdefault(verb, []).append((before, after))
    return found


def _whole_noun(morphs: Sequence[Morph], i: int) -> list[tuple[int, int]]:
    """The first and the last word of the listed noun that verb i is a part of, if there is one."""
    for before, after in _whole_nouns()[morphs[i].surface]:
        first = last = i
        while first and before.endswith(part := morphs[first - 1].surface):
            first, before = first - 1, before.removesuffix(part)
        while last + 1 < len(morphs) and after.startswith(part := morphs[last + 1].surface):
            last, after = last + 1, after.removeprefix(part)
        has_argument = first and morphs[first - 1].surface in _WORDS["object"]  # 彼を見た目
        if not (before or after or has_argument):
            return [(first, last)]
    return []


def _join(tokens: Tagged, first: int, last: int) -> None:
    morphs, starts, ends = tokens
    parts = morphs[first : last + 1]
    surface = "".join([part.surface for part in parts])
    known = [part for part in parts if part.origin != "unknown"]
    reading, verb = "".join([part.features.split(",")[KANA] for part in known]), known[0]
    morphs[first : last + 1] = [_as_noun(Morph(f"{surface}\t{verb.features}"), reading)]
    del starts[first + 1 : last + 1], ends[first:last]


def _function_word(morphs: Sequence[Morph], i: int) -> Morph:
    word, before = morphs[i], morphs[i - 1]
    after = morphs[i + 1] if i + 1 < len(morphs) else None
    if word.surface in _WORDS["nominalizer"]:  # 安いの買った
        if before.form != "plain" or not after or after.is_nominal:
            return word
        is_slip = word.pos2 == "格助詞" or (word.pos2 == "終助詞" and after.pos2 == "読点")
        return _known("nominalizer", word) if is_slip else word
    is_last = not after or (after.is_symbol and after.pos2 != "読点")
    if word.surface in _WORDS["rough_nai"]:  # 知らねえ and 金がねえ, but not 寒いねえ
        if word.lemma in _WORDS["negation"]:
            return _known("auxiliary" if word.pos == "助動詞" else "adjective")
        is_needed = before.pos2 != "接続助詞" and before.surface in _WORDS["before_nai"]
        return _known("adjective") if is_needed and is_last else word
    if not _is_nashi(word, before, after):
        return word
    return _known("adjective" if is_last or (after and after.pos == "助詞") else "suspended", word)


def _is_nashi(word: Morph, before: Morph, after: Morph | None) -> bool:
    """Whether なし is the adjective ない, as in 異常はなし, and no noun, as in 予約はなしで."""
    if word.pos == "形容詞":
        return True
    if after and after.pos in ("助詞", "助動詞"):
        return False
    is_last = not after or after.pos2 in ("読点", "句点")
    is_bare = is_last and (before.is_nominal or before.pos == "副詞")  # 異常なし, 特になし
    return is_bare or before.surface in _WORDS["before_nashi"]


@lru_cache(maxsize=64)
def _known(name: str, written: Morph | None = None) -> Morph:
    """The word between the slashes of a list's text, spelled as `written` if that is given."""
    (text,) = _WORDS[f"{name}_frame"]
    morphs, starts, _ = tag(text.replace("/", ""))
    word = morphs[starts.index(text.index("/"))]
    if written is None:
        return word
    return Morph(f"{written.surface}\t{word.features}").changed({8: written.surface})


def _is_noun(morphs: Sequence[Morph], i: int) -> bool:
    """Whether a 連用形 is a noun, or begins one: 取崩しや, お勧めです, 漏れ音."""
    word, after = morphs[i], morphs[i + 1]
    if after.pos != "名詞" and after.surface not in _WORDS["after_noun"]:
        return False
    if word.lemma in _WORDS["no_noun"] or not word.inflection.endswith("一般"):
        return False
    before = morphs[i - 1] if i else None
    if after.pos == "名詞":
        is_compound = after.pos2 == "普通名詞" and after.surface not in _WORDS["after_verb"]
        return is_compound and _begins_compound(morphs, i)
    if after.pos2 in ("接続助詞", "終助詞") or word.lemma in _WORDS["second_verb"]:
        return False
    is_stressed = i + 2 < len(morphs) and morphs[i + 2].lemma in _WORDS["no_noun"]  # 謝りやしない
    return not (before and before.pos == "動詞") and not (is_stressed and after.pos2 != "格助詞")


def _begins_compound(morphs: Sequence[Morph], i: int) -> bool:
    """A verb needs an argument or an adverb before it: 水が漏れ床が濡れた."""
    word, after, before = morphs[i], morphs[i + 1], morphs[i - 1] if i else None
    if before is None or word.surface + after.surface in _WORDS["compound"]:
        return True
    if after.surface in _WORDS["compound_head"]:
        return before.surface not in _WORDS["argument"] or before.pos2 != "格助詞"
    if before.pos2 == "係助詞":
        return i > 1 and morphs[i - 2].surface in _WORDS["setting"]
    if before.pos == "助詞":
        return before.surface in _WORDS["before_noun"] or (
            before.pos2 == "接続助詞" and before.lemma not in _WORDS["te"]
        )
    return before.is_symbol or before.pos == "連体詞" or before.form in ("plain", "conditional")


@lru_cache(maxsize=1024)
def _as_noun(word: Morph, reading: str = "") -> Morph:
    noun = word.changed(dict(enumerate(("名詞", "普通名詞", "一般", "*", "*", "*"))))
    return noun.respelled(word.surface, reading or word.features.split(",")[KANA])


def _is_topic(morphs: Sequence[Morph], i: int) -> bool:
    """Whether what looks like a て-form is a noun and the topic って: この曲って, 祭って何."""
    word, before = morphs[i], morphs[i - 1] if i else None
    noun = word.surface[:-1]
    if morphs[i + 1].surface != "て" or noun not in shipped().nouns or "ぁ" <= noun[0] <= "ゖ":
        return False
    if i + 2 < len(morphs) and morphs[i + 2].lemma in _WORDS["after_te"]:
        return False
    if before and (before.pos == "連体詞" or before.surface in _WORDS["determiner"]):
        return True
    if before is None or before.is_symbol:
        return word.base in _WORDS["rare_verb"]
    is_rare = word.base in _WORDS["rare_verb"] or word.base not in shipped().predicates
    return is_rare and (before.form == "plain" or before.surface in _WORDS["before_noun"])


@lru_cache(maxsize=256)
def _noun_and_topic(noun: str) -> tuple[Morph, Morph]:
    nouns = [node for node in lattice(noun, 0, len(noun)) if node.morph.surface == noun]
    best = min(nouns, key=lambda node: (node.morph.pos2 != "普通名詞", node.cost))
    return best.morph, _known("topic")
