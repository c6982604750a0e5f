"""The particles that end a noun phrase, by their names in `particles.tsv`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from pyparser.morphology.content_words import Noun
from pyparser.morphology.tokens import Morph
from pyparser.tables.categories import kinds_of
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon, shipped
from pyparser.tables.set_phrases import SetPhrase

_WORDS = word_lists("particles")


@lru_cache(maxsize=2048)
def particles(surfaces: tuple[str, ...]) -> tuple[str, ...]:
    """The particles that these words spell, by their names. Other words are passed over."""
    table = shipped().particles
    found: list[str] = []
    i = 0
    while i < len(surfaces):
        for end in range(len(surfaces), i, -1):
            spelling = "".join(surfaces[i:end])
            if spelling in table and (spelling not in _WORDS["only_first"] or not found):
                found.append(table[spelling].name)
                i = end - 1
                break
        i += 1
    return tuple(found)


def known_compound(case: str, rest: list[str], lexicon: Lexicon) -> SetPhrase | None:
    """The compound particle, of those that the models know, in に|よっては: `case` and `rest`."""
    if case not in _WORDS["starts_compound"]:
        return None
    while rest and rest[-1] in _WORDS["after_compound"]:
        rest = rest[:-1]
    rows = lexicon.set_phrases.rows.get(case + "".join(rest))
    return rows[0] if rows and rows[0].is_known else None


def can_follow(particle: SetPhrase, noun: Noun | None, words: Sequence[Morph]) -> bool:
    """Whether a compound particle can follow the noun in `words`: 私にとって, not 手にとって."""
    if not noun:
        return not particle.after
    word = words[noun.end - 1]
    names = {noun.lemma, word.surface, *noun.traits, *["adjectival"] * (word.pos == "形状詞")}
    names.update(*map(kinds_of, noun.entry.categories[:1]))
    return names.isdisjoint(particle.literal) and not (
        particle.after and names.isdisjoint(particle.after)
    )
