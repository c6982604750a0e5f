"""How a row of `endings.tsv` may spell a word, and the step that reads one word of an ending."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from pyparser.morphology.tokens import Morph
from pyparser.resources import LEXICON
from pyparser.tables.endings import Ending, EndingIndex
from pyparser.tables.format import read_table, values, word_lists

WORDS = word_lists("endings")
#: The spellings so far, before any word has been read.
START = ("",)
_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
#: UniDic's fields for the reading of a word as it stands, and of its dictionary form.
_KANA = slice(17, 19)
#: The last kana of a consonant-stem verb before ない, by that of its dictionary form.
_NEGATIVE_STEM = dict(zip("うくぐすつぬぶむる", "わかがさたなばまら", strict=True))
#: These end a spelling that holds only if ません comes next, or the ある of である.
_BEFORE_MASEN, _BEFORE_ARU = "\0", "\1"
_VARIANTS = {
    word: spelling
    for _, (spelling, _, words) in read_table(LEXICON / "ending_variants.tsv")
    for word in values(words)
}
#: The lemmas that a row may spell with another first character.
_RESPELLED = WORDS["kana"] | WORDS["voiced"] | {word.rpartition("/")[2] for word in _VARIANTS}


def may_take(index: EndingIndex, texts: tuple[str, ...], word: Morph) -> bool:
    """Whether a row that is spelled `texts` so far can have this word next.

    Most words fail on their first character, and need no `step`.
    """
    initials = _initials(index, texts)
    is_near = initials and (word.surface[0] in initials or word.lemma in _RESPELLED)
    return bool(is_near) and any(step(index, texts, word, False))


@lru_cache(maxsize=4096)
def _initials(index: EndingIndex, texts: tuple[str, ...]) -> frozenset[str]:
    """The characters that can come after `texts`. A polite form goes on with ません."""
    found = {spelling[len(text)] for text in texts for spelling in index.longer(text)}
    if any(text.endswith((_BEFORE_MASEN, _BEFORE_ARU)) for text in texts):
        found |= {word[0] for word in WORDS["polite"]}
    return frozenset(found)


@lru_cache(maxsize=16384)
def step(
    index: EndingIndex, texts: tuple[str, ...], word: Morph, for_tags: bool
) -> tuple[list[tuple[Ending, str]], tuple[str, ...]]:
    """Add a word to `texts`, the spellings so far: the rows that end here, and what can go on.

    Each row comes with the form in which its last word matched: `written` or `dictionary`.
    """
    written, dictionary = _spellings(word, index.is_exact)
    is_first = texts == START
    if is_first and for_tags and word.lemma in WORDS["by_lemma"]:
        written = [word.lemma]
    forms = [(spelling, "written") for spelling in written]
    forms += [(spelling, "dictionary") for spelling in dictionary]
    ends = [(text + spelling, form) for spelling, form in forms for text in texts]
    if word.lemma in WORDS["copula_verb"]:
        ends += [(text[:-1], "dictionary") for text in texts if text.endswith(_BEFORE_ARU)]
    found = [(row, form) for text, form in ends for row in index.rows.get(text, ())]
    found.sort(key=lambda pair: pair[0].breadth)
    if is_first and word.pos2 == "準体助詞":
        found = []  # the ん of 行くんだ is no negation
    elif is_first:  # a lone word may go by its lemma, as かー does by か
        rows = index.rows.get(word.lemma, ())
        found += [(row, "dictionary") for row in rows if for_tags or row.mood]
    longer = [text + spelling for text in texts for spelling in written]
    longer = [text for text in longer if index.goes_on(text)]
    if not index.is_exact and word.form in ("stem", "negative"):
        longer += _polite(index, texts, word, dictionary)
    return found, tuple(dict.fromkeys(longer))


def _polite(
    index: EndingIndex, texts: tuple[str, ...], word: Morph, dictionary: list[str]
) -> Iterator[str]:
    """The spellings that go on through a polite form, which the row has as a plain one."""
    for text in texts:
        if text.endswith(_BEFORE_MASEN):
            if word.lemma in WORDS["polite"]:
                yield text[:-1]
        elif word.pos == "動詞":
            stems = [text + _before_negation(word, spelling) for spelling in dictionary]
            yield from [stem + _BEFORE_MASEN for stem in stems if stem and index.goes_on(stem)]
        elif word.surface in WORDS["copula_stem"] and text + word.base in index.rows:
            yield text + word.base + _BEFORE_ARU


def _before_negation(verb: Morph, spelling: str) -> str:
    """What a verb's dictionary form becomes before ない: なら for なる, and nothing for ある."""
    if verb.lemma in WORDS["copula_verb"]:
        return ""
    is_godan = verb.conjugation.startswith("五段")
    return spelling[:-1] + (_NEGATIVE_STEM.get(spelling[-1], "") if is_godan else "")


def _spellings(word: Morph, is_exact: bool) -> tuple[list[str], list[str]]:
    """How a row may spell a word: as it stands, and in its dictionary form.

    The word's own spelling always counts, so ないで is found though its で is a voiced て.
    """
    written, dictionary = [word.surface], [word.base]
    if word.lemma in WORDS["voiced"] and word.surface[0] in "でだ":
        written.insert(0, word.lemma[0] + word.surface[1:])
        dictionary.insert(0, word.lemma[0] + word.base[1:])
    if is_exact:
        return written, dictionary
    if word.lemma in WORDS["kana"]:
        kana = word.features.translate(_HIRAGANA).split(",")[_KANA]
        if len(kana) == 2 and kana[0] != word.surface:
            written.insert(0, kana[0])
            dictionary.insert(0, kana[1])
    if spelling := _VARIANTS.get(f"{word.surface}/{word.lemma}"):
        written.append(spelling)
    if spelling := _VARIANTS.get(word.lemma):
        (written if word.form == "plain" else dictionary).append(spelling)
    return written, dictionary
