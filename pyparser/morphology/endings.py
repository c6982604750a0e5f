"""What follows a content word: auxiliaries, a connective, or particles."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from pyparser.morphology.tokens import Morph
from pyparser.tables.lexicon import Lexicon, Sense, shipped

_LONGEST_AUXILIARY = 7  # words
_CONJECTURES = frozenset({"だ", "です", "有る"})  # whose 意志推量形 is no intention: だろう
_STATIVE_TAGS = frozenset({"yasui", "nai", "tai"})


class Connective(NamedTuple):
    """A connective that starts at word `start` and runs over `span` more bunsetsu."""

    form: str
    senses: tuple[Sense, ...]
    start: int
    span: int


def find_connective(
    words: Sequence[Morph], stem_end: int, following: Sequence[str], lexicon: Lexicon
) -> Connective | None:
    """The longest connective that ends a predicate's `words` or a `following` bunsetsu."""
    for span in range(len(following), 0, -1):
        rest = "".join(following[:span])
        if rest in lexicon.connective_endings and (
            found := _match(words, stem_end, rest, span, lexicon)
        ):
            return found
    found = _match(words, stem_end, "", 0, lexicon)
    if not found and len(words) > stem_end and words[-1].pos2 in ("係助詞", "副助詞"):
        found = _match(words[:-1], stem_end, "", 0, lexicon)  # 使ってこそ
        return found if found and (found.form or words[-2].form == "stem") else None
    return found


def _match(
    words: Sequence[Morph], stem_end: int, rest: str, span: int, lexicon: Lexicon
) -> Connective | None:
    for start in range(max(stem_end, 1), len(words) + 1):
        form = "".join([word.surface for word in words[start:]]) + rest
        if rows := lexicon.connectives.get(form):
            fits = _fits(words[start - 1])
            if senses := tuple(row for row in rows if row.after in fits):
                return Connective(form, senses, start, span)
    return None


def _fits(word: Morph) -> tuple[str, ...]:
    """The values of the `after` column that `word` satisfies."""
    if word.is_nominal:
        return ("noun", "any", "quote")
    if word.form == "plain":
        return ("plain", "past" if word.lemma == "た" else "nonpast", "any", "quote")
    if word.form == "volitional" and word.lemma in _CONJECTURES:
        return ("plain", "any", "quote")
    if word.form == "volitional" and word.pos == "形容詞":
        return ("volitional", "quote")
    return (word.form, "any", "quote") if word.form else ("quote",)


@lru_cache(maxsize=8192)
def auxiliaries(tail: tuple[Morph, ...], stative: bool, honorific: bool) -> tuple[str, ...]:
    """The tags of the auxiliaries in `tail`, the words after a stem.

    The stem is `stative` if it is no verb, and `honorific` if お or ご stands before it.
    """
    tags: list[str] = []
    i = 0
    while i < len(tail):
        tag, end = _auxiliary_at(tail, i)
        if tag == "suru" and not (tags[-1] in _STATIVE_TAGS if tags else stative):
            tag = ""  # お持ちする, 見たりする
        elif tag == "honorific" and end - i > 1 and not honorific:
            tag = "naru"
        if tag:
            tags.append(tag)
        if tag != "darou" and (mood := inflected_mood(tail[end - 1])) and mood != tag:
            tags.append(mood)
        i = end
    return tuple(tags)


def _auxiliary_at(tail: tuple[Morph, ...], i: int) -> tuple[str, int]:
    table = shipped().auxiliaries
    first = "て" if tail[i].lemma == "て" else tail[i].surface
    for end in range(min(len(tail), i + _LONGEST_AUXILIARY), i + 1, -1):
        start = first + "".join([word.surface for word in tail[i + 1 : end - 1]])
        last = tail[end - 1]
        if tag := table.get(start + last.surface) or table.get(start + last.base):
            return tag, end
    word = tail[i]
    if word.pos2 == "準体助詞" or (word.lemma == "た" and word.form == "conditional"):
        return "", i + 1
    return table.get(word.surface) or table.get(word.base) or table.get(word.lemma, ""), i + 1


def inflected_mood(word: Morph) -> str:
    """The mood that a word's inflection alone expresses, if any."""
    if word.form == "volitional":
        return "darou" if word.lemma in _CONJECTURES or word.pos == "形容詞" else "volitional"
    return "imperative" if word.form == "imperative" else ""


@lru_cache(maxsize=2048)
def particles(surfaces: tuple[str, ...]) -> tuple[str, ...]:
    """The particles that these words spell, by their names. Other words are passed over."""
    table = shipped().particles
    found: list[str] = []
    i = 0
    while i < len(surfaces):
        for end in range(len(surfaces), i, -1):
            spelling = "".join(surfaces[i:end])
            if spelling in table and (spelling != "でも" or not found):
                found.append(table[spelling].name)
                i = end - 1
                break
        i += 1
    return tuple(found)
