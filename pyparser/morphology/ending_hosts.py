"""The predicate before an ending that the dictionary takes for part of a noun or of a verb.

To UniDic, 作りよう and 会えずじまい are nouns, 消えかける is one verb, and 女性に is a phrase.
Each is a predicate with an ending if a row of `endings.tsv` fits: 作り|ようがない, 女性|に違いない.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.morphology.content_words import Stem, copular_stem, find_stem
from pyparser.morphology.ending_spellings import START, WORDS, may_take, step
from pyparser.morphology.matcher import Bunsetsu, Matcher, boundary, host_of, tail_of
from pyparser.morphology.repairs import as_verb
from pyparser.morphology.tokens import Morph
from pyparser.tables.endings import AFTER_NOUN, Endings
from pyparser.tables.lexicon import Lexicon

#: UniDic's fields for the lemma of a word, and for its dictionary form as written.
_LEMMA, _BASE = 7, 10


def stem_before_ending(
    phrases: Sequence[Bunsetsu], i: int, stem: Stem | None, lexicon: Lexicon
) -> Stem | None:
    """The stem of bunsetsu i, where `stem` is what its words give without the table of endings.

    A word of the bunsetsu is replaced if it was tagged as a noun, but is the verb before a suffix.
    """
    words, is_verb = phrases[i].words, stem is not None and stem.kind == "verb"
    for start in range(1, stem.end if stem else len(words)):
        if is_verb and words[start].pos != "助詞":
            continue
        begins = _may_begin_row(phrases, i, start, lexicon.endings)
        if begins and (found := _before_suffix(phrases, i, start, lexicon)):
            return found
    return (_first_verb(words, stem, lexicon) if stem and is_verb else None) or stem


def _may_begin_row(phrases: Sequence[Bunsetsu], i: int, start: int, endings: Endings) -> bool:
    """Whether a row has word `start` of bunsetsu i and the next. Few go on after a given に."""
    words, index = phrases[i].words, endings.suffixes
    if not may_take(index, START, words[start]):
        return False
    found, texts = step(index, START, words[start], False)
    after = words[start + 1 :] or (phrases[i + 1].words if i + 1 < len(phrases) else ())
    return bool(found or (after and may_take(index, texts, after[0])))


def _first_verb(words: Sequence[Morph], stem: Stem, lexicon: Lexicon) -> Stem | None:
    """The first verb of a compound whose second says whether it happened: 消え|かける."""
    end = stem.end
    last = words[end - 1]
    if (parts := with_parts(words, end, lexicon.endings)) is not words:
        return _verb_stem(parts[:end], lexicon)
    if end < 2 or last.pos != "動詞" or words[end - 2].pos != "動詞":
        return None
    whole = words[end - 2].surface + last.lemma
    if whole in WORDS["parted"] or (last.lemma in WORDS["second"] and whole not in WORDS["whole"]):
        return _verb_stem(words[: end - 1], lexicon)
    return None


def with_parts(words: Sequence[Morph], end: int, endings: Endings) -> Sequence[Morph]:
    """`words`, with the stem that ends at `end` as two words if it is a compound: 消えかける."""
    last = words[end - 1]
    if last.lemma in WORDS["parted"]:
        for cut in range(1, len(last.surface)):
            second = last.base[cut:]
            if second in endings.suffixes.rows and (first := as_verb(last.surface[:cut])):
                fields = last.features.split(",")
                fields[_LEMMA] = fields[_BASE] = second
                rest = Morph(last.surface[cut:] + "\t" + ",".join(fields))
                return [*words[: end - 1], first, rest, *words[end:]]
    return words


def _verb_stem(words: Sequence[Morph], lexicon: Lexicon) -> Stem | None:
    stem = find_stem(words, [False] * len(words), lexicon)
    return stem if stem and stem.kind == "verb" else None


def _before_suffix(
    phrases: Sequence[Bunsetsu], i: int, start: int, lexicon: Lexicon
) -> Stem | None:
    """The predicate before word `start` of bunsetsu i, if a row begins at that word."""
    phrase = phrases[i]
    edge = boundary(phrase, i + 1 == len(phrases))
    for words, stem in _hosts(phrase.words, start, lexicon):
        host = host_of(stem, words, phrases[i - 1].words[-1] if i else None)
        matcher = Matcher(host, tail_of(words, start), edge, phrases[i + 1 :])
        row = next(matcher.read(lexicon.endings.suffixes)).row
        if row and (stem.kind == "verb" or not AFTER_NOUN.isdisjoint(host.intersection(row.after))):
            tagged, meant = phrase.words[start - 1], words[start - 1]
            phrase.morphs = [meant if morph is tagged else morph for morph in phrase.morphs]
            phrase.words = words
            return stem
    return None


def _hosts(words: list[Morph], end: int, lexicon: Lexicon) -> Iterator[tuple[list[Morph], Stem]]:
    """What the words before `end` may be as a predicate. The noun 答え may be the verb 答える."""
    last = words[end - 1]
    if last.is_nominal and words[end].is_nominal and (verb := as_verb(last.surface)):
        mended = [*words[: end - 1], verb, *words[end:]]
        if stem := _verb_stem(mended[:end], lexicon):
            yield mended, stem
    if last.is_nominal:
        yield words, copular_stem(words[:end], None, lexicon)
    elif last.form and (stem := _verb_stem(words[:end], lexicon)):
        yield words, stem
