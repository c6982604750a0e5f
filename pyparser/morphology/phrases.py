"""Each bunsetsu on its own: its content word and its ending, before anything is attached."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from pyparser.morphology.auxiliaries import auxiliary_tags
from pyparser.morphology.connectives import Connective, find_connective
from pyparser.morphology.content_words import Noun, Stem, find_noun, find_stem
from pyparser.morphology.particles import is_compound_particle, particles
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon

_WORDS = word_lists("connectives")
_LONGEST_CONNECTIVE = 3  # bunsetsu after the predicate's
_ABSTRACT = ("abstract", "color", "quantity", "shape", "time")
_NEGATIVE_CONNECTIVES = tuple(_WORDS["negative"])


class Phrase:
    """A bunsetsu, as the front end sees it."""

    __slots__ = (
        "auxiliaries", "comma", "connective", "end", "first", "is_inner", "last", "morphs", "noun",
        "particles", "stem", "words",
    )  # fmt: skip

    def __init__(self, index: int, first: int, morphs: Sequence[Morph]) -> None:
        #: The numbers of its first and last tokens.
        self.first, self.last = first, first + len(morphs) - 1
        self.morphs = morphs
        #: Its tokens without punctuation, unless it has nothing else.
        self.words = [morph for morph in morphs if not morph.is_symbol] or list(morphs)
        self.comma = morphs[-1].pos2 == "読点"
        self.stem: Stem | None = None
        self.noun: Noun | None = None
        self.auxiliaries: tuple[str, ...] = ()
        self.connective: Connective | None = None
        self.particles: tuple[str, ...] = ()
        #: The bunsetsu in which its connective or its compound particle ends.
        self.end = index
        #: Whether it is only a part of such an ending, as ため is in 増やす|ため.
        self.is_inner = False

    @property
    def body(self) -> str:
        return "".join([word.surface for word in self.words])


def find_phrases(
    morphs: Sequence[Morph], starts: Sequence[int], copulas: Sequence[bool], lexicon: Lexicon
) -> list[Phrase]:
    """Describe the bunsetsu that begin at tokens `starts`. `copulas` tells which で is one."""
    phrases = [
        Phrase(i, start, morphs[start:end])
        for i, (start, end) in enumerate(pairwise([*starts, len(morphs)]))
    ]
    for i, phrase in enumerate(phrases):
        if phrase.is_inner:
            continue
        flags = copulas[phrase.first : phrase.last + 1]
        if len(flags) != len(phrase.words):
            flags = [f for f, m in zip(flags, phrase.morphs, strict=True) if not m.is_symbol]
        phrase.stem = stem = find_stem(phrase.words, flags, lexicon)
        if stem is None or stem.kind == "nominal":
            phrase.noun = find_noun(phrase.words[: stem.end] if stem else phrase.words, lexicon)
        if stem:
            _read_predicate_ending(phrases, i, stem, lexicon)
        if not stem or not phrase.connective:
            _read_particles(phrases, i)
        for inner in phrases[i + 1 : phrase.end + 1]:
            inner.is_inner = True
    return phrases


def drop_connective(phrases: list[Phrase], i: int, lexicon: Lexicon) -> None:
    """Take the connective of bunsetsu i for the noun phrase that it also spells: 降る|場合も."""
    phrase = phrases[i]
    inner = range(i + 1, phrase.end + 1)
    phrase.connective, phrase.end = None, i
    for j in inner:
        phrases[j].is_inner = False
        phrases[j].noun = find_noun(phrases[j].words, lexicon)
        _read_particles(phrases, j)


def owned_subjects(phrases: Sequence[Phrase]) -> Iterator[int]:
    """Each attribute with の before an adjective and what can have it: 値段の高い店."""
    for i, phrase in enumerate(phrases[:-2]):
        if (
            len(phrase.particles) == 1
            and phrase.particles[0] in _WORDS["genitive"]
            and phrase.noun
            and "attribute" in phrase.noun.entry.traits
        ):
            stem, owner = phrases[i + 1].stem, phrases[i + 2].noun
            is_adjective = (
                stem and stem.kind == "adjective" and phrases[i + 1].words[-1].form == "plain"
            )
            category = owner.entry.categories[:1] if owner else ()
            if is_adjective and category and category[0] not in _ABSTRACT and not phrase.comma:
                yield i


def _read_predicate_ending(phrases: list[Phrase], i: int, stem: Stem, lexicon: Lexicon) -> None:
    phrase = phrases[i]
    words = phrase.words
    if i < len(phrases) - 1:
        following = []
        for j in range(i + 1, min(i + 1 + _LONGEST_CONNECTIVE, len(phrases) - 1)):
            if phrases[j - 1].comma:
                break
            following.append(phrases[j].body)
        phrase.connective = find_connective(words, stem.end, following, lexicon)
    connective = phrase.connective
    tail = tuple(words[stem.end : connective.start if connective else None])
    tags = auxiliary_tags(words, stem, connective.start if connective else None)
    if connective:
        phrase.end = i + connective.span
        if connective.form.startswith(_NEGATIVE_CONNECTIVES):
            tags = (*tags, "nai")
    elif tail and tail[-1].lemma in _WORDS["request"] and i == len(phrases) - 1:
        tags = (*tags, "imperative")  # 電話して。
    elif (
        tail
        and tail[-1].surface in _WORDS["prohibition"]
        and tail[-1].pos2 == "終助詞"
        and stem.kind == "verb"
    ):
        tags = (*tags, "imperative") if len(tail) == 1 else tags  # 行くな。
    if "question" not in tags and any(m.surface == "？" for m in phrase.morphs[-3:]):
        tags = (*tags, "question")
    phrase.auxiliaries = tags


def _read_particles(phrases: list[Phrase], i: int) -> None:
    phrase = phrases[i]
    words = phrase.words
    start = len(words)
    if phrase.noun and not phrase.stem:
        start = phrase.noun.end
    else:
        while start > 1 and words[start - 1].pos == "助詞" and words[start - 1].pos2 != "準体助詞":
            start -= 1
    surfaces = tuple([word.surface for word in words[start:]])
    if surfaces and i + 2 < len(phrases) and not phrase.comma:
        rest = [word.surface for word in phrases[i + 1].words]
        if is_compound_particle(surfaces[-1], rest):
            surfaces, phrase.end = (*surfaces, *rest), i + 1
    phrase.particles = particles(surfaces)
