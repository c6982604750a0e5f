"""Text that is written in hiragana, as children's books are.

The dictionary charges much for the kana spelling of a word that adults write in kanji, or lacks
that spelling. So the everyday nouns of `lexicon/word_lists/kana.tsv` compete with its words.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from pyparser.morphology.dictionary import Morph, Node, lattice
from pyparser.tables.format import word_lists

# A kanji, other than those of the numbers and of the first weeks of school.
_KANJI = re.compile("[^ -ヿ！-｝一二三四五六七八九十大小日月山川木目口手人子上下中]")
_HIRAGANA = re.compile("[ぁ-ゖ ]")
_LONGEST = 9  # kana of a listed noun


def is_kana_text(clean: str, morphs: Sequence[Morph]) -> bool:
    """Whether a text is in hiragana and has arguments. A greeting, which has none, is read well."""
    if _KANJI.search(clean) or 3 * len(_HIRAGANA.findall(clean)) < 2 * len(clean):
        return False
    has_particle = any(morph.pos2 == "格助詞" or morph.pos == "記号" for morph in morphs)
    return has_particle or sum(morph.pos in ("名詞", "連体詞", "動詞") for morph in morphs) > 1


@cache
def everyday_lemmas() -> frozenset[str]:
    return word_lists("kana")["predicate"].union(_lemmas().values())


def everyday_nouns(clean: str, first: int, last: int) -> list[Node]:
    """Each everyday noun that the kana in a span of a clean text may spell."""
    lemmas = _lemmas()
    return [
        _noun(kana)._replace(start=start, end=end)
        for start in range(first, last)
        for end in range(start + 1, min(start + _LONGEST, last) + 1)
        if (kana := clean[start:end]) in lemmas
    ]


@cache
def _lemmas() -> dict[str, str]:
    """The listed nouns by their readings."""
    return {kana: lemma for word in word_lists("kana")["noun"] for lemma, kana in [word.split("=")]}


@cache
def _noun(kana: str) -> Node:
    """A listed noun, which connects and costs as one plain noun does."""
    model = _plain_noun()
    morph = Morph(f"{kana}\t{model.morph.features}").respelled(_lemmas()[kana], kana)
    return model._replace(morph=morph)


@cache
def _plain_noun() -> Node:
    (plain,) = word_lists("kana")["plain_noun"]
    return min(lattice(plain, 0, len(plain)), key=lambda node: node.cost)
