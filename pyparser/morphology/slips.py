"""Words that the dictionary gets wrong because it sees only one word on each side.

It finds a verb in a noun (漏れ音, この曲って), and cannot tell apart two verbs that share a
spelling (行った is 行く or 行う). The words further off say which it is.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from pyparser.morphology.dictionary import Morph, Tagged, lattice, tag
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, values, word_lists
from pyparser.tables.lexicon import shipped

_WORDS = word_lists("slips")
_NAMES = {"地名": "region", "人名": "person"}
#: How `twins.tsv` writes the place of the noun that a verb modifies.
_AFTER = ">"
_KANA = 17  # UniDic's field for a word's reading
_REACH = 24  # words before a verb in which its arguments are looked for

#: A verb's lemma, and for each particle the nouns that select it. No noun stands for any.
_Twin = tuple[str, dict[str, frozenset[str]]]


def mend_slips(tokens: Tagged) -> None:
    """Put the right words in place of the mistaken ones of `tokens`."""
    morphs, starts, ends = tokens
    nashi = _WORDS["nashi"]
    for i, word in enumerate(morphs):
        if word.pos != "動詞":
            if word.surface in nashi:
                _mend_nashi(morphs, i)
            continue
        if i + 1 == len(morphs):
            break
        if word.form == "stem":
            if word.surface[-1] == "っ":
                if _is_topic(morphs, i) and ends[i] - starts[i] == len(word.surface):
                    morphs[i : i + 2] = _noun_and_topic(word.surface[:-1])
                    ends[i] = starts[i + 1] = ends[i] - 1
                    continue
            elif ends[i] == starts[i + 1] and _is_noun(morphs, i):
                morphs[i] = _as_noun(word)
                continue
        if word.surface in _twins() and not _ends_copula(morphs, i):
            morphs[i] = _chosen_twin(morphs, i)


def _is_noun(morphs: Sequence[Morph], i: int) -> bool:
    """Whether a 連用形 is a noun, or begins one: 取崩しや, 漏れ音, but not 水が漏れ床が濡れた."""
    word, after = morphs[i], morphs[i + 1]
    if after.pos == "名詞":
        if after.pos2 != "普通名詞" or after.surface in _WORDS["after_verb"]:
            return False
    elif after.surface not in _WORDS["after_noun"] or after.pos2 in ("接続助詞", "終助詞"):
        return False
    if word.lemma in _WORDS["no_noun"] or not word.inflection.endswith("一般"):
        return False
    before = morphs[i - 1] if i else None
    if after.pos != "名詞":
        is_stressed = i + 2 < len(morphs) and morphs[i + 2].lemma in _WORDS["no_noun"]
        return not (before and before.pos in ("接頭辞", "動詞")) and not (
            is_stressed and after.pos2 != "格助詞"
        )
    if before is None or word.surface + after.surface in _WORDS["compound"]:
        return True
    if after.surface in _WORDS["compound_head"]:
        return before.surface not in _WORDS["argument"] or before.pos != "助詞"
    if before.pos2 == "係助詞":
        return i > 1 and morphs[i - 2].surface in _WORDS["setting"]
    if before.pos == "助詞":
        return before.surface in _WORDS["before_noun"] or (
            before.pos2 == "接続助詞" and before.lemma not in _WORDS["te"]
        )
    return before.is_symbol or before.pos == "連体詞" or before.form in ("plain", "conditional")


@lru_cache(maxsize=1024)
def _as_noun(word: Morph) -> Morph:
    noun = word.changed(dict(enumerate(("名詞", "普通名詞", "一般", "*", "*", "*"))))
    return noun.respelled(word.surface, word.features.split(",")[_KANA])


def _mend_nashi(morphs: list[Morph], i: int) -> None:
    """なし is the adjective ない in 異常はなし, but a noun in 予約はなしで."""
    before, after = morphs[i - 1], morphs[i + 1] if i + 1 < len(morphs) else None
    if not i or (after and after.pos in ("助詞", "助動詞") and morphs[i].pos == "名詞"):
        return
    is_bare = before.is_nominal and (not after or after.pos2 in ("読点", "句点"))  # 異常なし
    if is_bare or before.surface in _WORDS["before_nashi"] or morphs[i].pos == "形容詞":
        is_last = not after or (after.is_symbol and after.pos2 != "読点") or after.pos == "助詞"
        morphs[i] = _as_nai(morphs[i].surface, is_last)


@cache
def _as_nai(surface: str, is_last: bool) -> Morph:
    """なし as ない, or as なく if it ends a clause that goes on."""
    (frame,) = _WORDS["nashi_frame"]
    word = tag(frame)[0][-1 if is_last else 2]
    return Morph(f"{surface}\t{word.features}").changed({8: surface})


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
    (frame,) = _WORDS["topic_frame"]
    nouns = [node for node in lattice(noun, 0, len(noun)) if node.morph.surface == noun]
    best = min(nouns, key=lambda node: (node.morph.pos2 != "普通名詞", node.cost))
    return best.morph, tag(frame)[0][1]


@cache
def _twins() -> dict[str, list[_Twin]]:
    found: dict[str, list[_Twin]] = {}
    for _, (written, verb, places, nouns, _) in read_table(LEXICON / "twins.tsv"):
        for surface in values(written):
            cues = dict.fromkeys(values(places), frozenset(values(nouns)))
            found.setdefault(surface, []).append((verb, cues))
    return found


def _ends_copula(morphs: Sequence[Morph], i: int) -> bool:
    return morphs[i - 1].surface + morphs[i].lemma in _WORDS["copula"]


def _chosen_twin(morphs: Sequence[Morph], i: int) -> Morph:
    """The verb of the first row of `twins.tsv` that the nouns around verb i select."""
    word, nouns = morphs[i], [*_nouns_around(morphs, i)]
    for verb, cues in _twins()[word.surface]:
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
