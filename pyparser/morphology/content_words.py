"""The content word of a bunsetsu, and what the lexicon says of it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon, NounEntry, PredicateEntry, shipped

_WORDS = word_lists("content_words")
_NAMES = {"人名": NounEntry(("person",), "yes"), "地名": NounEntry(("region",))}
_NUMBER = NounEntry(("quantity",), "no")
_UNKNOWN_NOUN = NounEntry()


class Stem(NamedTuple):
    """A predicate's content word. Its auxiliaries start at word `end` of the bunsetsu."""

    kind: str
    lemma: str
    entry: PredicateEntry
    end: int
    is_potential: bool = False
    is_godan: bool = False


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
        elif _makes_noun(word, words[i - 1]):
            found = None
    if found is None:
        return None
    word = words[found]
    if word.pos in ("助動詞", "助詞") or (found and _follows_de(words, found)):
        return copular_stem(words[:found], word, lexicon)
    if word.pos == "動詞" or word.pos2 == "動詞的":
        return _verb(words, found, lexicon)
    lemma = words[found - 1].surface + word.base if found and word.pos == "接尾辞" else word.base
    entry = lexicon.predicate(lemma, word.lemma) or _stative(lemma)
    return Stem("adjective", lemma, entry, found + 1)


def _makes_noun(word: Morph, previous: Morph) -> bool:
    """Whether what began as a predicate is a noun after all: 読み方, 高さ."""
    is_noun = word.is_nominal and word.pos2 != "助動詞語幹" and previous.pos != "助詞"
    return is_noun and (previous.form != "plain" or word.pos == "接尾辞")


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
    entry = lexicon.predicate(lemma, word.lemma + "する") or PredicateEntry(lemma)
    return Stem("verb", lemma, entry, noun.end)


def adjective_stem(lemma: str, end: int, lexicon: Lexicon) -> Stem:
    return Stem("adjective", lemma, lexicon.predicate(lemma) or _stative(lemma), end)


def _stative(lemma: str) -> PredicateEntry:
    return PredicateEntry(lemma, "no", "state", "intransitive")


def _verb(words: Sequence[Morph], i: int, lexicon: Lexicon) -> Stem:
    word, end = words[i], i + 1
    before = words[i - 1] if i else None
    if before and before.pos not in ("助詞", "接頭辞") and word.lemma in _WORDS["light_verb"]:
        lemma = before.surface + "する"
        entry = lexicon.predicate(lemma, before.lemma + "する") or PredicateEntry(lemma)
        return Stem("verb", lemma, entry, end if word.lemma in _WORDS["plain_light_verb"] else i)
    prefix = before.surface if before and word.pos == "接尾辞" else ""
    while end < len(words):  # a compound verb, or a causative that is a word (知らせる)
        following = words[end]
        listed = lexicon.predicate(prefix + word.surface + following.base)
        compound = following.pos == "動詞" and word.form == "stem"
        auxiliary = (
            following.base in shipped().auxiliaries or following.lemma in _WORDS["light_verb"]
        )
        if not (listed or (compound and not auxiliary)):
            break
        prefix, word, end = prefix + word.surface, following, end + 1
    potential = word.is_potential and not lexicon.predicate(prefix + word.base)
    base = word.base[:-2] + word.lemma[-1] if potential else word.base
    lemma = prefix + base
    entry = lexicon.predicate(lemma, prefix + word.lemma) or lexicon.unknown_verb(lemma)
    return Stem("verb", lemma, entry, end, potential, word.conjugation.startswith("五段"))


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
    return Noun(lemma, entry or _UNKNOWN_NOUN, traits, end)
