"""Each bunsetsu on its own: its content word and its ending, before anything is attached."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from itertools import pairwise

from pyparser.morphology.connectives import Connective, find_connective, needs_no_copula
from pyparser.morphology.content_words import (
    Noun,
    Stem,
    copular_stem,
    find_noun,
    find_stem,
    honorific_stem,
    verbal_noun_stem,
)
from pyparser.morphology.ending_hosts import stem_before_ending
from pyparser.morphology.endings import find_auxiliaries, is_prohibition, is_request, with_tag
from pyparser.morphology.particles import can_follow, known_compound, particles
from pyparser.morphology.repairs import repaired
from pyparser.morphology.set_predicates import find_set_predicate
from pyparser.morphology.tokens import Morph
from pyparser.tables.endings import Endings
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon
from pyparser.tables.set_phrases import SetPhrase

_WORDS = word_lists("connectives")
_LONGEST_CONNECTIVE = 3  # bunsetsu after the predicate's
_ABSTRACT = ("abstract", "color", "quantity", "shape", "time")
_PARTS = ("body_part", "plant_part", "facility_part")
_NEGATIVE_CONNECTIVES = tuple(_WORDS["negative"])
#: How many bunsetsu before でも a word such as たとえ can stand.
_CONCESSIVE_REACH = 3


class Phrase:
    """A bunsetsu, as the front end sees it."""

    __slots__ = (
        "auxiliaries", "comma", "connective", "end", "first", "idiom_end", "is_in_predicate",
        "is_inner", "last", "mood", "morphs", "noun", "particles", "set_phrase", "stem", "words",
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
        #: The mood of its predicate, or the empty string if no ending gives one.
        self.mood = ""
        self.connective: Connective | None = None
        self.particles: tuple[str, ...] = ()
        #: The bunsetsu in which its connective or its compound particle ends.
        self.end = index
        #: The bunsetsu that its connective follows: its own, or the last of its idiom.
        self.idiom_end = index
        #: Whether it is only a part of such an ending, as ため is in 増やす|ため.
        self.is_inner = False
        #: Whether it is the noun of the predicate after it, as 役に is in 役に|立つ.
        self.is_in_predicate = False
        #: The set phrase that begins in it. The models see a sentence before any is joined.
        self.set_phrase: SetPhrase | None = None

    def make_plain(self) -> None:
        """Take away what makes it a predicate or a noun phrase."""
        self.stem, self.noun, self.connective = None, None, None
        self.auxiliaries, self.mood, self.particles = (), "", ()

    def join_predicate(self) -> None:
        """Make it the first part of the predicate after it."""
        self.is_in_predicate = True
        if self.stem:  # やむを|得ない
            self.make_plain()

    @property
    def body(self) -> str:
        return "".join([word.surface for word in self.words])


def find_phrases(
    morphs: Sequence[Morph], starts: Sequence[int], copulas: Sequence[bool], lexicon: Lexicon
) -> list[Phrase]:
    """Describe the bunsetsu that begin at tokens `starts`. `copulas` tells which で is one."""
    phrases = [
        Phrase(i, start, repaired(morphs, start, end))
        for i, (start, end) in enumerate(pairwise([*starts, len(morphs)]))
    ]
    for i, phrase in enumerate(phrases):
        if phrase.is_inner:
            continue
        flags = copulas[phrase.first : phrase.last + 1]
        if len(flags) != len(phrase.words):
            flags = [f for f, m in zip(flags, phrase.morphs, strict=True) if not m.is_symbol]
        stem = honorific_stem(phrase.words, morphs[phrase.first - 1] if i else None, lexicon)
        stem = stem or find_stem(phrase.words, flags, lexicon)
        stem = stem_before_ending(phrases, i, stem, lexicon)
        if stem is None or stem.kind == "nominal":
            phrase.noun = find_noun(phrase.words[: stem.end] if stem else phrase.words, lexicon)
        elif whole := find_set_predicate(phrases, i, stem, lexicon):
            stem = whole.stem
            if whole.is_split:
                phrases[i - 1].join_predicate()
        if i < len(phrases) - 1 and len(phrase.words) > 1:
            if stem is None:
                stem = _without_copula(phrases, i, lexicon)
            elif len(phrase.words) == 2 and phrase.body in _WORDS["adverb"]:
                stem = None
        if stem is None and phrase.noun and i < len(phrases) - 2:
            stem = _as_verb(phrases, i, lexicon)
        phrase.stem = stem
        if stem:
            _read_predicate_ending(phrases, i, stem, lexicon)
        if not stem or not phrase.connective:
            _read_particles(phrases, i, lexicon)
        for inner in phrases[i + 1 : phrase.end + 1]:
            inner.is_inner = True
    return phrases


def with_idiom(phrases: Sequence[Phrase], i: int, last: int, lexicon: Lexicon) -> Phrase:
    """Predicate i, with the words up to bunsetsu `last` as its ending: 見直さざるを|得なかった."""
    first, joined = phrases[i], copy(phrases[last])
    assert first.stem is not None
    before = [word for phrase in phrases[i:last] for word in phrase.words]
    joined.first, joined.stem, joined.noun = first.first, first.stem, first.noun
    joined.morphs = [morph for phrase in phrases[i : last + 1] for morph in phrase.morphs]
    joined.words = before + joined.words
    if joined.connective:
        joined.connective = joined.connective._replace(start=len(before) + joined.connective.start)
    _read_auxiliaries(joined, first.stem, last == len(phrases) - 1, lexicon.endings.with_idioms)
    return joined


def drop_connective(phrases: list[Phrase], i: int, lexicon: Lexicon) -> None:
    """Take the connective of bunsetsu i for the noun phrase that it also spells: 降る|場合も."""
    phrase = phrases[i]
    inner = range(phrase.idiom_end + 1, phrase.end + 1)
    phrase.connective, phrase.end = None, phrase.idiom_end
    for j in inner:
        phrases[j].is_inner = False
        phrases[j].noun = find_noun(phrases[j].words, lexicon)
        _read_particles(phrases, j, lexicon)


def owned_subjects(phrases: Sequence[Phrase]) -> Iterator[int]:
    """Each attribute or part with の before an adjective and what can have it: 値段の高い店."""
    for i, phrase in enumerate(phrases[:-2]):
        if (
            len(phrase.particles) == 1
            and phrase.particles[0] in _WORDS["genitive"]
            and phrase.noun
            and _belongs(phrase.noun)
        ):
            stem, owner = phrases[i + 1].stem, phrases[i + 2].noun
            is_adjective = (
                stem and stem.kind == "adjective" and phrases[i + 1].words[-1].form == "plain"
            )
            category = owner.entry.categories[:1] if owner else ()
            if is_adjective and category and category[0] not in _ABSTRACT and not phrase.comma:
                yield i


def _belongs(noun: Noun) -> bool:
    entry = noun.entry
    return "attribute" in entry.traits or (bool(entry.categories) and entry.categories[0] in _PARTS)


def _without_copula(phrases: Sequence[Phrase], i: int, lexicon: Lexicon) -> Stem | None:
    """The noun that a connective makes a predicate of: 子供ながら, 雨にも|かかわらず, 到着次第."""
    phrase = phrases[i]
    words = phrase.words
    for end in (len(words) - 1, len(words) - 2):
        if end and words[end].surface in _WORDS["suffix"]:
            return _before_suffix(phrase, end, lexicon)
    end = phrase.noun.end if phrase.noun else 1
    ending = "".join([word.surface for word in words[end:]])
    if not ending or not (phrase.noun or words[0].pos == "副詞"):
        return None
    if ending in _WORDS["even"]:
        is_clause = phrase.noun is not None and _concedes(phrases, i, phrase.noun)
    else:
        is_clause = needs_no_copula(ending, _following(phrases, i))
    return _as_predicate(phrase, end, lexicon) if is_clause else None


def _before_suffix(phrase: Phrase, end: int, lexicon: Lexicon) -> Stem | None:
    """The predicate before a connective that UniDic takes for the end of a noun: 決まり次第."""
    words = phrase.words
    word, noun = words[end - 1], find_noun(words[:end], lexicon)
    if noun and needs_no_copula("".join([other.surface for other in words[end:]]), ()):
        return _as_predicate(phrase, end, lexicon)
    if not find_connective(words, end, (), lexicon):
        return None
    if noun:
        stem = verbal_noun_stem(noun, word, lexicon) if word.pos3.startswith("サ変") else None
    else:
        stem = find_stem(words[:end], [False] * end, lexicon)
    if stem:
        phrase.noun = None
    return stem


def _as_verb(phrases: Sequence[Phrase], i: int, lexicon: Lexicon) -> Stem | None:
    """The サ変 noun that a connective in the next bunsetsu makes a verb of: 確認の|上、."""
    phrase, noun = phrases[i], phrases[i].noun
    if noun is None or phrases[i + 1].words[0].surface not in _WORDS["verbal"]:
        return None
    word = phrase.words[noun.end - 1]
    stem = verbal_noun_stem(noun, word, lexicon) if word.pos3.startswith("サ変") else None
    found = _find_ending(phrases, i, stem, lexicon) if stem else None
    if not (found and found.span):
        return None
    phrase.noun = None
    return stem


def _as_predicate(phrase: Phrase, end: int, lexicon: Lexicon) -> Stem:
    stem = copular_stem(phrase.words[:end], None, lexicon)
    phrase.noun = find_noun(phrase.words[:end], lexicon) if stem.kind == "nominal" else None
    return stem


def _concedes(phrases: Sequence[Phrase], i: int, noun: Noun) -> bool:
    """Whether the でも of bunsetsu i ends a clause: 静かでも, 父が医者でも、, たとえ雨でも."""
    word = phrases[i].words[noun.end - 1]
    if word.pos == "形状詞":
        return True
    if i and phrases[i - 1].words[-1].surface in _WORDS["subject"] and phrases[i - 1].noun:
        is_place = noun.entry.categories[:1] in (("region",), ("facility",))  # 雪が東京でも降る
        if not (is_place or {"pronoun", "number", "proper"} & set(noun.traits)):
            return phrases[i].comma or "形状詞" in word.pos3
    return any(
        other.body in _WORDS["concessive"] for other in phrases[max(i - _CONCESSIVE_REACH, 0) : i]
    )


def _following(phrases: Sequence[Phrase], i: int) -> Iterator[str]:
    """The bunsetsu after bunsetsu i that its connective may run over."""
    for j in range(i + 1, min(i + 1 + _LONGEST_CONNECTIVE, len(phrases) - 1)):
        if phrases[j - 1].morphs[-1].pos2 in ("読点", "句点"):
            break
        yield phrases[j].body


def _find_ending(
    phrases: Sequence[Phrase], i: int, stem: Stem, lexicon: Lexicon
) -> Connective | None:
    phrase = phrases[i]
    found = find_connective(phrase.words, stem.end, [*_following(phrases, i)], lexicon)
    if found and found.needs_comma and not phrases[i + found.span].comma:
        found = find_connective(phrase.words, stem.end, (), lexicon) if found.span else None
    if found and found.span and _starts_compound(phrases, i + found.span, lexicon):
        return None
    return found or _before_conjunction(phrase, stem, lexicon)


def _starts_compound(phrases: Sequence[Phrase], i: int, lexicon: Lexicon) -> bool:
    """Whether bunsetsu i ends in the start of a compound particle: 場合に|ついて."""
    if phrases[i].comma or i + 2 >= len(phrases):
        return False
    rest = [word.surface for word in phrases[i + 1].words]
    return known_compound(phrases[i].words[-1].surface, rest, lexicon) is not None


def _before_conjunction(phrase: Phrase, stem: Stem, lexicon: Lexicon) -> Connective | None:
    """The treebanks keep a conjunction with the clause before it: ないか、又は. Leave it out."""
    words = phrase.words
    for end in range(max(stem.end, len(words) - 2), len(words)):
        if words[end].pos == "接続詞" or words[end].surface in _WORDS["conjunction"]:
            found = find_connective(words[:end], stem.end, (), lexicon)
            if found:
                at = max(k for k, morph in enumerate(phrase.morphs) if morph is words[end])
                phrase.comma = phrase.comma or phrase.morphs[at - 1].pos2 == "読点"
                phrase.words = words[:end]
            return found
    return None


def _read_predicate_ending(phrases: list[Phrase], i: int, stem: Stem, lexicon: Lexicon) -> None:
    phrase = phrases[i]
    if i < len(phrases) - 1:
        phrase.connective = _find_ending(phrases, i, stem, lexicon)
    if phrase.connective:
        phrase.end = i + phrase.connective.span
    _read_auxiliaries(phrase, stem, i == len(phrases) - 1, lexicon.endings)


def _read_auxiliaries(phrase: Phrase, stem: Stem, is_last: bool, endings: Endings) -> None:
    words, connective = phrase.words, phrase.connective
    # The か of a question is its mood as well as its connective.
    end = connective.start if connective and connective.name not in _WORDS["question"] else None
    found, tail = find_auxiliaries(phrase, stem, end, is_last, endings), words[stem.end : end]
    if is_prohibition(stem, tail) or (is_last and is_request(tail)):
        found = with_tag(found, "imperative", endings)
    if connective and connective.form.startswith(_NEGATIVE_CONNECTIVES):
        found = with_tag(found, "nai", endings)
    if "question" not in found.tags and any(m.surface == "？" for m in phrase.morphs[-3:]):
        found = with_tag(found, "question", endings)
    phrase.auxiliaries, phrase.mood = found


def _read_particles(phrases: list[Phrase], i: int, lexicon: Lexicon) -> None:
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
        compound = known_compound(surfaces[-1], rest, lexicon)
        if compound and can_follow(compound, phrase.noun, words):
            surfaces, phrase.end = (*surfaces, *rest), i + 1
    phrase.particles = particles(surfaces)
