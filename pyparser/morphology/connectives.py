"""The connective that ends a predicate, if any."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon, Sense

_WORDS = word_lists("connectives")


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
        return ("plain", "past" if word.lemma in _WORDS["past"] else "nonpast", "any", "quote")
    if word.form == "volitional" and word.lemma in _WORDS["conjecture"]:
        return ("plain", "any", "quote")
    if word.form == "volitional" and word.pos == "形容詞":
        return ("volitional", "quote")
    return (word.form, "any", "quote") if word.form else ("quote",)
