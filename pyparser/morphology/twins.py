"""Verbs that share a spelling, told apart by the nouns around them: 行った is 行く or 行う."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from pyparser.morphology.dictionary import Morph, lattice
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, values, word_lists
from pyparser.tables.lexicon import shipped

_WORDS = word_lists("slips")
_NAMES = {"地名": "region", "人名": "person"}
#: How `twins.tsv` writes the place of the noun that a verb modifies.
_AFTER = ">"
_REACH = 24  # words before a verb in which its arguments are looked for

#: A verb's lemma, and for each particle the nouns that select it. No noun stands for any.
_Twin = tuple[str, dict[str, frozenset[str]]]


@cache
def twins() -> dict[str, list[_Twin]]:
    """The rows, by each form that they are about."""
    found: dict[str, list[_Twin]] = {}
    for _, (written, verb, places, nouns, _) in read_table(LEXICON / "twins.tsv"):
        for surface in values(written):
            cues = dict.fromkeys(values(places), frozenset(values(nouns)))
            found.setdefault(surface, []).append((verb, cues))
    return found


def chosen_twin(morphs: Sequence[Morph], i: int) -> Morph:
    """The verb of the first row of `twins.tsv` that the nouns around verb i select."""
    word, nouns = morphs[i], [*_nouns_around(morphs, i)]
    if morphs[i - 1].surface + word.lemma in _WORDS["copula"]:
        return word
    for verb, cues in twins()[word.surface]:
        for place, noun in nouns:
            if place in cues and (not cues[place] or not cues[place].isdisjoint(_labels(noun))):
                return word if word.lemma == verb else _with_lemma(word, verb)
    return word


def _nouns_around(morphs: Sequence[Morph], i: int) -> Iterator[tuple[str, Morph]]:
    """The noun that verb i modifies, and each noun since the last verb, with its first particle."""
    end = i + 1
    while end < len(morphs) and (morphs[end].pos == "助動詞" or morphs[end].lemma in _WORDS["te"]):
        end += 1
    if morphs[end - 1].form == "plain":
        nouns = [word for word in morphs[end : end + 3] if word.is_nominal]
        if nouns and nouns[0] is morphs[end]:
            yield _AFTER, nouns[1] if nouns[1:] and nouns[1] is morphs[end + 1] else nouns[0]
    for j in range(i - 1, max(i - _REACH, 0), -1):
        word, before = morphs[j], morphs[j - 1]
        if word.pos == "動詞" or word.pos2 in ("接続助詞", "句点") or word.form == "conditional":
            return
        if before.pos2 in ("副助詞", "括弧閉") and j > 1:  # 調査などを
            before = morphs[j - 2]
        if word.pos == "助詞" and before.pos != "助詞":
            yield word.surface, before


@lru_cache(maxsize=2048)
def _labels(noun: Morph) -> tuple[str, ...]:
    """The word, its likeliest category, and whether it is `verbal` or a verb's `stem`."""
    table = shipped().nouns
    row = _NAMES.get(noun.pos3) or table.get(noun.base) or table.get(noun.lemma) or ""
    category = row.partition("\t")[0].partition(",")[0]
    kind = "verbal" if noun.pos3.startswith("サ変") else noun.form
    return noun.surface, noun.lemma, category, kind


@lru_cache(maxsize=256)
def _with_lemma(word: Morph, lemma: str) -> Morph:
    """The other verb in the same form, or `word` if the dictionary has none."""
    others = (node.morph for node in lattice(word.surface, 0, len(word.surface)))
    wanted = word.surface, lemma, word.form, word.inflection.endswith("一般"), False
    return next(
        (
            own
            for own in others
            if (own.surface, own.lemma, own.form, own.inflection.endswith("一般"), own.is_potential)
            == wanted
            and not own.conjugation.startswith("文語")
        ),
        word,
    )
