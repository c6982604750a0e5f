"""The connective that ends a predicate, if any."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon, Sense, shipped

_WORDS = word_lists("connectives")
#: The kinds of particle that can follow a connective and leave its sense alone.
_TRAILING = ("係助詞", "副助詞", "終助詞")
_NOUN = ("noun", "any", "quote")


class Connective(NamedTuple):
    """A connective that starts at word `start` and runs over `span` more bunsetsu."""

    form: str
    senses: tuple[Sense, ...]
    start: int
    span: int

    @property
    def name(self) -> str:
        """The first spelling of its first row."""
        return self.senses[0].connective

    @property
    def needs_comma(self) -> bool:
        """Whether its words mean something else with no comma after them: 行くはずがない."""
        first = self.senses[0]
        return not _WORDS["needs_comma"].isdisjoint((self.name, f"{first.after}+{self.name}"))


def needs_no_copula(ending: str, following: Iterable[str]) -> bool:
    """Whether a noun's `ending` begins a connective that makes a predicate of it: 連休と|あって."""
    forms, later = _forms_without_copula(), iter(following)
    while (is_whole := forms.get(ending)) is False:
        if (body := next(later, None)) is None:
            break
        ending += body
    return bool(is_whole)


@cache
def _forms_without_copula() -> dict[str, bool]:
    """Each beginning of such a connective, and whether it is a whole one."""
    whole = [
        form
        for form, rows in shipped().connectives.items()
        if any(row.connective in _WORDS["no_copula"] and row.after in _NOUN for row in rows)
    ]
    parts = {form[:i]: False for form in whole for i in range(1, len(form))}
    return parts | dict.fromkeys(whole, True)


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
    while not found and len(words) > stem_end and words[-1].pos2 in _TRAILING:  # 使ってこそ
        words = words[:-1]
        found = _match(words, stem_end, "", 0, lexicon)
        if found and not _takes_particles(found, words[-1]):
            return None
    return found


def _takes_particles(connective: Connective, last: Morph) -> bool:
    """With a particle after it, a plain form or a question is a noun phrase: 来るかは知らない."""
    return connective.name not in _WORDS["question"] if connective.form else last.form == "stem"


def _match(
    words: Sequence[Morph], stem_end: int, rest: str, span: int, lexicon: Lexicon
) -> Connective | None:
    for start in range(max(stem_end, 1), len(words) + 1):
        form = "".join([word.surface for word in words[start:]]) + rest
        if rows := lexicon.connectives.get(form):
            fits = _NOUN if _is_copula_after_particle(words, start) else _fits(words[start - 1])
            if senses := tuple([row for row in rows if row.after in fits]):
                return Connective(form, senses, start, span)
    return None


def _is_copula_after_particle(words: Sequence[Morph], i: int) -> bool:
    """After a particle, the copula is as it is after a noun: 駅までなら, 泣くばかりで."""
    before = words[i - 1]
    if before.pos != "助詞" or i == len(words) or before.surface in _WORDS["question"]:
        return False
    return words[i].pos == "助動詞" or (
        before.pos2 == "副助詞" and words[i].surface in _WORDS["copula"]
    )


def _fits(word: Morph) -> tuple[str, ...]:
    """The values of the `after` column that `word` satisfies."""
    if word.is_nominal:
        return _NOUN
    if word.lemma in _WORDS["negative_will"]:
        return ("volitional", "plain", "any", "quote")
    if word.form == "plain":
        return ("plain", "past" if word.lemma in _WORDS["past"] else "nonpast", "any", "quote")
    if word.form == "volitional" and word.lemma in _WORDS["conjecture"]:
        return ("plain", "any", "quote")
    if word.form == "volitional" and word.pos == "形容詞":
        return ("volitional", "quote")
    if word.pos == "副詞":  # どうであれ
        return _NOUN
    return (word.form, "any", "quote") if word.form else ("quote",)
