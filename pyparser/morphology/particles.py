"""The particles that end a noun phrase, by their names in `particles.tsv`."""

from __future__ import annotations

from functools import lru_cache

from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import shipped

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


def is_compound_particle(case: str, rest: list[str]) -> bool:
    """Whether a case particle and the words of the next bunsetsu make one: に|よっては."""
    if case not in _WORDS["starts_compound"]:
        return False
    table = shipped().particles
    while rest and rest[-1] in _WORDS["after_compound"]:
        rest = rest[:-1]
    particle = table.get(case + "".join(rest))
    return particle is not None and particle.kind == "compound"
