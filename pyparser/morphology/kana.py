"""Text that is written in hiragana, as children's books are.

The dictionary charges much for the kana spelling of a word that adults write in kanji, or lacks
that spelling. So the everyday nouns of `lexicon/word_lists/kana.tsv` compete with its words.
"""

from __future__ import annotations

import re
from functools import cache

from pyparser.morphology.dictionary import KATAKANA, Morph, Node, lattice, tag
from pyparser.tables.format import word_lists

# Any letter but kana, and the kanji of the numbers and of the first weeks of school.
_KANJI = re.compile("[^\x00-ヿ＀-￯一二三四五六七八九十大小日月山川木目口手人子上下中]")
_HIRAGANA = re.compile("(?:[^ぁ-ゖ]*[ぁ-ゖ]){6}")
_TO_HIRAGANA = {katakana: hiragana for hiragana, katakana in KATAKANA.items()}
_LONGEST = 9  # kana of a listed noun
_KANA = 17  # UniDic's field for a word's reading


def is_kana_text(clean: str) -> bool:
    return not _KANJI.search(clean) and bool(_HIRAGANA.match(clean))


@cache
def everyday_lemmas() -> frozenset[str]:
    lists = word_lists("kana")
    return lists["predicate"] | {word.partition("=")[0] for word in lists["noun"]}


def everyday_nouns(clean: str, first: int, last: int) -> list[Node]:
    """Each everyday noun that the kana in a span of a clean text may spell."""
    nouns = _nouns()
    return [
        node._replace(start=start, end=end)
        for start in range(first, last)
        for end in range(start + 1, min(start + _LONGEST, last) + 1)
        if (node := nouns.get(clean[start:end]))
    ]


@cache
def _nouns() -> dict[str, Node]:
    """The listed nouns by their readings. Each connects and costs as one plain noun does."""
    lists = word_lists("kana")
    (plain,) = lists["plain_noun"]
    model = min(lattice(plain, 0, len(plain)), key=lambda node: node.cost)
    nouns = {}
    for word in sorted(lists["noun"]):
        lemma, _, kana = word.partition("=")
        if not kana:
            parts = [morph.features.split(",")[_KANA] for morph in tag(lemma)[0]]
            kana = "".join(parts).translate(_TO_HIRAGANA)
        morph = Morph(f"{kana}\t{model.morph.features}").respelled(lemma, kana)
        nouns[kana] = model._replace(morph=morph)
    return nouns
