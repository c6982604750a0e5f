"""The content word of a bunsetsu, and what the lexicon says of it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from pyparser.morphology.honorifics import (
    honorific_start,
    is_honorific_naru,
    is_honorific_state,
    is_special,
    plain_verb,
)
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon, NounEntry, PredicateEntry

_WORDS = word_lists("content_words")
_NAMES = {"人名": NounEntry(("person",), "yes"), "地名": NounEntry(("region",))}
_NUMBER = NounEntry(("quantity",), "no")
_GROUP = NounEntry(("organization",), "yes")
_UNKNOWN_NOUN = NounEntry()
#: How `predicates.tsv` writes the first part of a verb that a suffix makes: 〜化する.
_ANY = "〜"
_GREETINGS = dict(pair.split("=") for pair in _WORDS["greeting"])
_NOUN_TRAITS = word_lists("nouns")
_ALPHANUMERIC = re.compile("[０-９Ａ-Ｚａ-ｚ]")
# The last kana of a consonant-stem verb, by that of its negative stem.
_FROM_NEGATIVE = dict(zip("わかがたなばまら", "うくぐつぬぶむる", strict=True))


class Stem(NamedTuple):
    """A predicate's content word. Its auxiliaries start at word `end` of the bunsetsu."""

    kind: str
    lemma: str
    entry: PredicateEntry
    end: int
    is_potential: bool = False
    is_godan: bool = False
    is_causative: bool = False
    is_honorific: bool = False


class Noun(NamedTuple):
    """A noun phrase's head. Its particles start at word `end` of the bunsetsu."""

    lemma: str
    entry: NounEntry
    traits: tuple[str, ...]
    end: int


def find_stem(words: Sequence[Morph], copulas: Sequence[bool], lexicon: Lexicon) -> Stem | None:
    """The predicate among a bunsetsu's words. `copulas` tells which で is one."""
    found = None
    for i, word in enumerate(words):
        if found is None:
            inflects = word.pos in ("動詞", "形容詞") or word.pos2 in ("動詞的", "形容詞的")
            if inflects or (i and _is_copula(word, words[i - 1], copulas[i])):
                found = i
        elif _makes_noun(word, words[i - 1]) and not _is_denied(words, i):
            found = None
    if found is None:
        return None
    word = words[found]
    if found > 2 and (end := _before_modal(words, found)):
        return copular_stem(words[:end], None, lexicon)
    if word.pos in ("助動詞", "助詞") or (found and _follows_de(words, found)):
        return copular_stem(words[:found], word, lexicon)
    if word.pos == "動詞" or word.pos2 == "動詞的":
        return _verb(words, found, lexicon)
    if (after := words[found + 1 : found + 2]) and after[0].pos2 == "動詞的" and not word.form:
        lemma = word.surface + after[0].base  # 欲しがる
        if entry := lexicon.predicate(lemma, _ANY + after[0].base):
            return Stem("verb", lemma, entry, found + 2, is_godan=True)
    lemma = words[found - 1].surface + word.base if found and word.pos == "接尾辞" else word.base
    entry = lexicon.predicate(lemma, word.lemma) or _stative(lemma)
    return Stem("adjective", lemma, entry, found + 1)


def honorific_stem(words: Sequence[Morph], before: Morph | None, lexicon: Lexicon) -> Stem | None:
    """The verb of お持ちです or ご利用の, in a bunsetsu that follows the word `before`."""
    if words[0].lemma[:1] not in _WORDS["honorific_prefix"]:
        return None
    end = next((k for k in range(1, len(words)) if is_honorific_state(words, k, before)), None)
    return _light_verb(words[:end], end, lexicon)._replace(is_honorific=True) if end else None


def _before_modal(words: Sequence[Morph], i: int) -> int:
    """Where the noun ends, if word i is in a modal that stands for a copula: 雨かもしれない."""
    is_modal = words[i - 2].surface + words[i - 1].surface + words[i].lemma in _WORDS["modal"]
    return i - 2 if is_modal else 0


def _makes_noun(word: Morph, previous: Morph) -> bool:
    """Whether what began as a predicate is a noun after all: 読み方, 高さ."""
    is_noun = word.is_nominal and word.pos2 != "助動詞語幹" and previous.pos != "助詞"
    return is_noun and (previous.form != "plain" or word.pos == "接尾辞")


def _is_denied(words: Sequence[Morph], i: int) -> bool:
    """Whether suffix i is part of an ending, as in 勝てっこない, and makes no noun."""
    return words[i].surface in _WORDS["denying_suffix"] and any(w.form for w in words[i + 1 :])


def _is_copula(word: Morph, previous: Morph, tagged: bool) -> bool:
    if word.surface in _WORDS["ambiguous_copula"]:
        return tagged
    if word.pos != "助動詞" or word.lemma not in _WORDS["copula"]:
        return False
    return (
        previous.pos2 != "助動詞語幹" or word.surface not in _WORDS["adjectival_copula"]
    )  # not 猫のような


def _follows_de(words: Sequence[Morph], i: int) -> bool:
    """Whether word i is the ある or ない of である or ではない."""
    before = "".join(word.surface for word in words[max(i - 2, 0) : i])
    return words[i].lemma in _WORDS["copula_verb"] and before.endswith(
        tuple(_WORDS["before_copula_verb"])
    )


def copular_stem(words: Sequence[Morph], copula: Morph | None, lexicon: Lexicon) -> Stem:
    """The な adjective or the noun that `words` end in, as a predicate."""
    end = _content_end(words) or len(words)
    word = words[end - 1]
    lemma = "".join(w.surface for w in words[:end])
    entry = lexicon.predicate(word.base + "だ", word.lemma + "だ")
    adnominal = (
        copula is not None
        and copula.surface in _WORDS["adjectival_copula"]
        and "形状詞" in word.pos3
    )
    if entry or adnominal or word.pos == "形状詞" or word.pos2 == "形状詞的":
        return Stem("adjective", lemma + "だ", entry or _stative(lemma + "だ"), end)
    return Stem("nominal", lemma, _stative(lemma), end)


def verbal_noun_stem(noun: Noun, word: Morph, lexicon: Lexicon) -> Stem:
    """A bare サ変 noun as the verb that it stands for."""
    lemma = word.surface + "する"
    if word.pos == "接尾辞" and noun.lemma.endswith(word.surface):  # 自動化
        whole = noun.lemma + "する"
        return Stem("verb", whole, _verb_entry(lexicon, whole, _ANY + lemma), noun.end)
    return Stem("verb", lemma, _verb_entry(lexicon, lemma, word.lemma + "する"), noun.end)


def _verb_entry(lexicon: Lexicon, *spellings: str) -> PredicateEntry:
    return lexicon.predicate(*spellings) or PredicateEntry(spellings[0])


def with_marks(lemma: str, morphs: Sequence[Morph]) -> str:
    """`lemma` with the marks that stand inside it among a bunsetsu's `morphs`: 3.14, e-mail."""
    if not _ALPHANUMERIC.search(lemma):
        return lemma
    written, rest, marks = "", lemma, ""
    for morph in morphs:
        if morph.is_symbol:
            marks += morph.surface
        elif rest.startswith(morph.surface):
            inside = _ALPHANUMERIC.match(written[-1:]) and _ALPHANUMERIC.match(rest)
            written += (marks if inside else "") + morph.surface
            rest, marks = rest[len(morph.surface) :], ""
        elif written:
            break
    return written + rest


def adjective_stem(lemma: str, end: int, lexicon: Lexicon) -> Stem:
    return Stem("adjective", lemma, lexicon.predicate(lemma) or _stative(lemma), end)


def _stative(lemma: str) -> PredicateEntry:
    return PredicateEntry(lemma, "no", "state", "intransitive")


def _verb(words: Sequence[Morph], i: int, lexicon: Lexicon) -> Stem:
    word, end = words[i], i + 1
    before = words[i - 1] if i else None
    if before and before.pos not in ("助詞", "接頭辞") and word.lemma in _WORDS["light_verb"]:
        is_plain = word.lemma in _WORDS["plain_light_verb"]
        return _light_verb(words[:i], end if is_plain else i, lexicon)
    if is_honorific_naru(words, i):
        stem = _light_verb(words[: i - 1], i - 1, lexicon)
        return stem._replace(is_honorific=words[0].lemma not in _WORDS["honorific_prefix"])  # ご覧
    if before and word.lemma in _WORDS["greeting_verb"] and before.lemma in _GREETINGS:
        return adjective_stem(_GREETINGS[before.lemma], end, lexicon)
    if before and is_special(before, word):
        return _light_verb(words[:end], end, lexicon)
    prefix = before.surface if before and word.pos == "接尾辞" else ""
    while end < len(words):  # a compound verb, or a causative that is a word (知らせる)
        following = words[end]
        if following.lemma in _WORDS["negation"]:  # つまらない is for set_predicates.py to judge
            break
        listed = lexicon.predicate(prefix + word.surface + following.base)
        compound = following.pos == "動詞" and word.form == "stem"
        auxiliary = (
            following.base in lexicon.endings.tags.rows or following.lemma in _WORDS["light_verb"]
        )
        if not (listed or (compound and not auxiliary)):
            break
        prefix, word, end = prefix + word.surface, following, end + 1
    potential = word.is_potential and not lexicon.predicate(prefix + word.base)
    base = word.base[:-2] + word.lemma[-1] if potential else word.base
    lemma = prefix + base
    entry = lexicon.predicate(lemma, prefix + word.lemma)
    after = {following.lemma for following in words[end : end + 1]}
    is_caused = after == _WORDS["causative"]  # the さ of 休まさせる adds nothing
    if not entry and (caused := _short_causative(lemma, words[end:], lexicon)):
        return Stem("verb", caused.predicate, caused, end, potential, True, not is_caused)
    entry = entry or lexicon.unknown_verb(lemma)
    end += potential and after == _WORDS["passive"]  # the second れ of 書けれる
    return Stem("verb", lemma, entry, end, potential, word.conjugation.startswith("五段"))


def _short_causative(lemma: str, rest: Sequence[Morph], lexicon: Lexicon) -> PredicateEntry | None:
    """The verb of which `lemma` is the short causative: 持つ for the 持たす of 持たされる.

    Without a passive after it, only an act counts: 凍らす is a transitive verb like any other.
    """
    if lemma[-1] != "す" or lemma[-2:-1] not in _FROM_NEGATIVE:
        return None
    entry = lexicon.predicate(lemma[:-2] + _FROM_NEGATIVE[lemma[-2]])
    if not entry or len(lemma) < 3 or lemma in _WORDS["no_causative"]:
        return None
    is_passive = bool(rest) and rest[0].lemma in _WORDS["passive"]
    return entry if is_passive or entry.volition == "yes" else None


def _light_verb(words: Sequence[Morph], end: int, lexicon: Lexicon) -> Stem:
    """The verb that a light verb makes of `words`. A compound has the entry of its last part."""
    word = words[-1]
    prefix = honorific_start(words, len(words))
    if prefix is not None and (verb := plain_verb(words[prefix:])):  # お届けする
        entry = lexicon.predicate(verb.base, verb.lemma)
        if entry or not word.pos3.startswith("サ変"):
            entry = entry or lexicon.unknown_verb(verb.base)
            return Stem("verb", verb.base, entry, end, False, verb.conjugation.startswith("五段"))
    start = len(words) - 1
    while start and _is_compound(words[start - 1], words[start]):
        start -= 1
    parts = [w.surface for w in words[start:]]
    spellings = ["".join(parts[k:]) + "する" for k in range(len(parts))]
    if word.pos == "接尾辞" and len(parts) > 1:
        spellings[-1] = _ANY + spellings[-1]
    else:
        spellings.append(word.lemma + "する")
    return Stem("verb", spellings[0], _verb_entry(lexicon, *spellings), end)


def _is_compound(left: Morph, right: Morph) -> bool:
    """Whether two words before する are one: 自動|化, 再|起動, 大量|生産, but not 毎日|運動."""
    if left.pos in ("助詞", "助動詞") or left.lemma in _WORDS["honorific_prefix"]:
        return False
    if right.pos == "接尾辞" or left.pos == "接頭辞":
        return True
    is_common = left.pos == "形状詞" or left.pos2 == "普通名詞"
    is_adverb = "副詞" in left.pos3 or "助数詞" in left.pos3
    return is_common and not is_adverb and right.pos == "名詞" and left.origin == right.origin


def _content_end(words: Sequence[Morph]) -> int:
    end = len(words)
    while end and (words[end - 1].pos in ("助詞", "助動詞") or words[end - 1].pos2 == "助動詞語幹"):
        end -= 1
    return end


def find_noun(words: Sequence[Morph], lexicon: Lexicon) -> Noun | None:
    """The noun that heads `words`, if one does."""
    end = _content_end(words)
    if not end or not words[end - 1].is_nominal:
        return None
    head = end - 1
    if head and words[head].lemma in _WORDS["plural"] and words[head - 1].is_nominal:
        head -= 1
    word = words[head]
    pair = words[head - 1].surface + word.surface if head else word.surface
    traits: tuple[str, ...] = ()
    added = lexicon.added_noun(w.surface for w in words[: head + 1])
    if word.pos2 == "固有名詞":
        traits = ("proper",)
        entry = added or (lexicon.noun(pair) if word.pos3 != "人名" else None)
        entry = entry or _NAMES.get(word.pos3) or lexicon.noun(word.base)
    else:
        entry = added or lexicon.noun(pair, word.base, word.lemma)
        if word.pos == "代名詞":
            traits = ("pronoun",)
        elif word.pos2 == "数詞" or (head and words[head - 1].pos2 == "数詞"):
            traits, entry = ("number",), entry or _NUMBER
        elif head and words[head - 1].pos3 == "人名":
            traits = ("proper",)
        elif word.pos3.startswith("サ変"):
            traits = ("verbal",)
        elif word.pos3 == "副詞可能":
            traits = ("adverbial",)
    lemma = "".join([w.surface for w in words[:end]])
    entry = entry or _UNKNOWN_NOUN
    if more := _listed_traits(lemma, word):
        if "group" in more and not added:
            entry = _GROUP
        entry = entry._replace(traits=(*entry.traits, *more))
    return Noun(lemma, entry, traits, end)


@lru_cache(maxsize=8192)
def _listed_traits(lemma: str, head: Morph) -> tuple[str, ...]:
    """The lists of `word_lists/nouns.tsv` that have the noun, its head word, or its ending."""
    spellings = {*_endings(lemma), lemma, head.surface}
    return tuple([name for name, words in _NOUN_TRAITS.items() if not words.isdisjoint(spellings)])


def _endings(lemma: str) -> Iterator[str]:
    return (_ANY + lemma[-size:] for size in (1, 2, 3) if len(lemma) > size)
