"""What a predicate's ending says, by the rows of `endings.tsv`: tags, a mood and operators.

The tags and the mood come from the words of the predicate's own clause, up to its connective. The
operators take in the connective too, and may run on into later bunsetsu.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from pyparser.morphology.content_words import Stem
from pyparser.morphology.ending_hosts import with_parts
from pyparser.morphology.ending_spellings import START, WORDS, may_take
from pyparser.morphology.matcher import (
    Bunsetsu,
    Host,
    Match,
    Matcher,
    boundary,
    host_of,
    tail_of,
)
from pyparser.morphology.tokens import Morph
from pyparser.tables.endings import NO_TAG, Endings


class Auxiliaries(NamedTuple):
    """A predicate's tags, innermost first, and its mood, which is empty if nothing gives one."""

    tags: tuple[str, ...]
    mood: str


_NONE = Auxiliaries((), "")


class Operator(NamedTuple):
    """An operator of `operators.tsv`, whose `words` end in bunsetsu `end`."""

    name: str
    words: str
    end: int
    is_idiom: bool = False


def find_auxiliaries(
    phrase: Bunsetsu, stem: Stem, end: int | None, is_last: bool, endings: Endings
) -> Auxiliaries:
    """The auxiliaries of a predicate whose connective, if it has one, starts at word `end`."""
    words = phrase.words
    stop = len(words) if end is None else end
    found = _NONE
    if stop > stem.end:
        tail, edge = tail_of(words, stem.end), boundary(phrase, is_last)
        found = _read(endings, host_of(stem, words), tail, stop - stem.end + 1, edge)
    if stem.end and (name := _inflection(words[stem.end - 1])):
        found = Auxiliaries((name, *found.tags), found.mood or endings.tag_moods[name])
    if stem.is_potential or stem.is_causative or stem.is_honorific:
        inner = ("saseru",) * stem.is_causative + ("potential",) * stem.is_potential
        inner += ("honorific",) * stem.is_honorific
        found = Auxiliaries((*inner, *found.tags), found.mood)
    return found


def with_tag(auxiliaries: Auxiliaries, tag: str, endings: Endings) -> Auxiliaries:
    """The auxiliaries under one more, which no row of the table spells."""
    return Auxiliaries((*auxiliaries.tags, tag), endings.tag_moods.get(tag, auxiliaries.mood))


def is_prohibition(stem: Stem, tail: Sequence[Morph]) -> bool:
    """Whether the words after a stem are the な of 行くな."""
    return (
        len(tail) == 1
        and stem.kind == "verb"
        and tail[0].surface in WORDS["prohibition"]
        and tail[0].pos2 == "終助詞"
    )


def is_request(tail: Sequence[Morph]) -> bool:
    """Whether the last words of a sentence are the て of 電話して."""
    return bool(tail) and tail[-1].lemma in WORDS["request"]


@lru_cache(maxsize=8192)
def _read(
    endings: Endings, host: Host, words: tuple[Morph, ...], stop: int, edge: str
) -> Auxiliaries:
    matcher = Matcher(host, words, edge)
    tags: list[str] = []
    for match in matcher.read(endings.tags, True, stop):
        own = [match.row.tag if match.row else "", "potential" * (match.form == "potential")]
        tags += [tag for tag in (*own, _inflected(match, words)) if tag and tag != NO_TAG]
    if "attempt" in tags and "volitional" not in tags and words[0].form != "volitional":
        tags = [tag for tag in tags if tag != "attempt"]  # 開けようとする, but not 開くとする
    mood = ""
    for match in matcher.read(endings.moods, False, stop):
        own_mood = match.row.mood if match.row else ""
        mood = endings.tag_moods.get(_inflected(match, words)) or own_mood or mood
    return Auxiliaries(tuple(tags), mood)


def _inflected(match: Match, words: Sequence[Morph]) -> str:
    """The tag that the inflection of a match's last word adds to its row's."""
    name, tag = _inflection(words[match.end - 1]), match.row.tag if match.row else ""
    return "" if tag in (name, "darou") else name


def _inflection(word: Morph) -> str:
    """The tag, which is also an operator, that a word's inflection alone expresses."""
    if word.form == "volitional":
        is_guess = word.lemma in WORDS["conjecture"] or word.pos == "形容詞"
        return "darou" if is_guess else "volitional"
    return "imperative" if word.form == "imperative" else ""


def find_operators(
    phrases: Sequence[Bunsetsu], i: int, stem: Stem, endings: Endings
) -> list[Operator]:
    """The operators in the ending of the predicate in bunsetsu i, innermost first."""
    phrase = phrases[i]
    start = min(stem.end, len(phrase.words))
    words, edge = with_parts(phrase.words, start, endings), boundary(phrase, i + 1 == len(phrases))
    host = host_of(stem._replace(end=start), words, phrases[i - 1].words[-1] if i else None)
    tail = tail_of(words, start)
    found = (
        [Operator(name, words[start - 1].surface, i)] if (name := _mood(words, start - 1)) else []
    )
    own, unfinished = _own_operators(endings, host, tail, edge)
    if edge == "word" and _may_run_on(endings, unfinished, phrases[i + 1].words[0]):
        own = tuple(_operators(endings, Matcher(host, tail, edge, phrases[i + 1 :])))
    found += [Operator(name, text, i + place, is_idiom) for name, text, place, is_idiom in own]
    last = found[-1].end if found else i
    if len(phrases[last].morphs) > len(phrases[last].words):
        found += _marks(phrases[last].morphs, last)
    return found


@lru_cache(maxsize=8192)
def _own_operators(
    endings: Endings, host: Host, tail: tuple[Morph, ...], edge: str
) -> tuple[tuple[Operator, ...], tuple[str, ...]]:
    """The operators within the predicate's bunsetsu, and the spellings left unfinished there."""
    matcher = Matcher(host, tail, edge)
    return tuple(_operators(endings, matcher)), matcher.unfinished


def _may_run_on(endings: Endings, unfinished: tuple[str, ...], word: Morph) -> bool:
    """Whether the first word of the next bunsetsu continues a row, or begins one."""
    return may_take(endings.operators, unfinished, word) or may_take(endings.operators, START, word)


def _operators(endings: Endings, matcher: Matcher) -> Iterator[Operator]:
    """Each `end` counts from the predicate's bunsetsu."""
    words, places = matcher.words, matcher.places
    for row, start, end, form in matcher.read(endings.operators):
        if row:
            text = "".join([word.surface for word in words[start:end]])
            yield Operator(row.operator, text, places[end - 1], row.is_idiom)
        if form != "written" and (name := _mood(words, end - 1)):
            yield Operator(name, words[end - 1].surface, places[end - 1])


def _mood(words: Sequence[Morph], i: int) -> str:
    """The operator of the inflection of word i, unless the next word shows it to be mistagged.

    No auxiliary or binding particle follows a real imperative (眠れやしない), and the よう of
    確かめようもない is a noun.
    """
    name = _inflection(words[i])
    if not name or i + 1 == len(words):
        return name
    after = words[i + 1]
    if name == "imperative":
        is_slip = after.pos == "助動詞" or after.pos2 == "係助詞"
    else:
        is_slip = after.surface in WORDS["after_way"]
    return "" if is_slip else name


def _marks(morphs: Sequence[Morph], i: int) -> Iterator[Operator]:
    """The punctuation that asks what the predicate of bunsetsu i says, or quotes it."""
    for before, morph in pairwise(morphs):
        if morph.surface == "？":
            yield Operator("question", morph.surface, i)
        elif morph.surface in WORDS["closing_quote"] and before.form == "plain":
            yield Operator("quoted", morph.surface, i)
