"""Runs of words that spell a set phrase, and that nothing in the words shows to be literal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from typing import NamedTuple

from pyparser.morphology.content_words import copular_stem, find_noun
from pyparser.morphology.particles import can_follow, known_compound, particles
from pyparser.morphology.phrases import Phrase, drop_connective
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon
from pyparser.tables.set_phrases import PARTICLES, SetPhrase

_WORDS = word_lists("particles")


class Match(NamedTuple):
    """A set phrase from word `start` of bunsetsu `first`, up to word `stop` of bunsetsu `last`."""

    row: SetPhrase
    first: int
    start: int
    last: int
    stop: int


def matches(phrases: Sequence[Phrase], last: int, lexicon: Lexicon) -> list[Match]:
    """The set phrases that can end in bunsetsu `last`, the longest first."""
    words, ends = phrases[last].words, lexicon.set_phrases.ends
    found: list[Match] = []
    for stop in range(len(words), 0, -1):
        surface = words[stop - 1].surface
        if surface in ends:
            found += [
                m for m in _spelled(phrases, last, stop, lexicon) if _fits(m, phrases, lexicon)
            ]
        if surface not in _WORDS["after_set_phrase"]:
            break
    if len(found) > 1:
        found.sort(key=lambda match: (match.first, match.start))
    return found


def _spelled(phrases: Sequence[Phrase], last: int, stop: int, lexicon: Lexicon) -> Iterator[Match]:
    table, text = lexicon.set_phrases, ""
    for first in range(last, -1, -1):
        phrase = phrases[first]
        if first < last and phrase.morphs[-1].is_symbol:
            return
        for start in range((stop if first == last else len(phrase.words)) - 1, -1, -1):
            text = phrase.words[start].surface + text
            if text not in table.ends:
                return
            for row in table.rows.get(text, ()):
                yield Match(row, first, start, last, stop)


def _fits(match: Match, phrases: Sequence[Phrase], lexicon: Lexicon) -> bool:
    row, first, last = match.row, phrases[match.first], phrases[match.last]
    if first.is_inner or last.morphs[-1].pos2 == "句点":
        return False
    if row.literal and not row.literal.isdisjoint(_written_signs(match, phrases)):
        return False
    if row.kind != "determiner" and any(
        phrase.end > match.last for phrase in phrases[match.first : match.last + 1]
    ):
        return False
    if row.kind in PARTICLES:
        return match.start > 0 and _follows_noun(match, phrases, lexicon)
    rest = [word.surface for word in last.words[match.stop :]]
    if match.start or (rest and not (row.kind == "adverb" and rest[-1] in _WORDS["genitive"])):
        return False
    if row.kind in ("conjunction", "opener"):
        return _opens_sentence(phrases, match.first) or (
            row.kind == "conjunction" and _follows_clause(phrases, match.first)
        )
    return True


def _written_signs(match: Match, phrases: Sequence[Phrase]) -> Iterator[str]:
    """The signs of a literal use, of those in set_phrases.tsv, that the words around it show."""
    last, following = phrases[match.last], phrases[match.last + 1]
    yield "comma" if last.comma else "no_comma"
    if match.first and _is_quoted(phrases[match.first - 1], last):
        yield "quoted"
    if following.noun and "formal" in following.noun.entry.traits:
        yield "formal"
    if following.stem and following.stem.kind == "verb" and not last.comma:
        yield "before_verb"


def _follows_noun(match: Match, phrases: Sequence[Phrase], lexicon: Lexicon) -> bool:
    """Whether a compound particle follows a noun, or a clause that is made one: 行くかに|よらず."""
    row, host, last = match.row, phrases[match.first], phrases[match.last]
    if row.is_known and host.end == match.last and last.is_inner:  # it is joined already
        return False
    if row.kind == "adnominal" and match.stop < len(last.words):
        return False
    words = host.words[: match.start]
    if _is_clause(host, match):
        is_noun = words[-1].surface in _WORDS["makes_noun"]
        return is_noun and not (host.connective or row.after) and match.first < match.last
    noun = find_noun(words, lexicon)
    return noun is not None and can_follow(row, noun, words)


def _is_clause(host: Phrase, match: Match) -> bool:
    """Whether a predicate stands before the particle, and is no part of it."""
    if host.stem is None or host.stem.end > match.start:
        return False
    return host.stem.kind == "verb" or any(word.form for word in host.words[: match.start])


def _is_quoted(before: Phrase, verb: Phrase) -> bool:
    """A bare と may be a condition (見ると思わず笑う), unless a comma follows the verb."""
    if before.comma:
        return False
    is_sure = before.body.endswith(tuple(_WORDS["quoted"]))
    return is_sure or (verb.comma and before.words[-1].surface in _WORDS["quote"])


def _opens_sentence(phrases: Sequence[Phrase], i: int) -> bool:
    if i == 0 or phrases[i].morphs[0].pos2 == "括弧開":
        return True
    before = phrases[i - 1]
    if before.morphs[-1].pos2 == "句点":
        return True
    is_lead = before.words[0].is_symbol or (len(before.words) == 1 and _is_lead(before.words[0]))
    return is_lead and _opens_sentence(phrases, i - 1)


def _is_lead(word: Morph) -> bool:
    return word.pos in ("接続詞", "感動詞") or word.pos2 == "数詞"


def _follows_clause(phrases: Sequence[Phrase], i: int) -> bool:
    before = phrases[i - 1]
    return before.comma or before.words[-1].pos2 == "接続助詞"


def join_before_copula(phrases: list[Phrase], i: int, lexicon: Lexicon) -> None:
    """Before a copula, a compound particle leaves the noun as the predicate: 税に|ついてだ."""
    phrase, host = phrases[i], phrases[i - 1]
    if not (phrase.stem and host.noun and host.particles) or host.stem or host.comma:
        return
    surfaces = [word.surface for word in phrase.words]
    stop = phrase.stem.end + 1
    if stop >= len(surfaces) or surfaces[stop] not in _WORDS["copula"]:
        return
    row = known_compound(host.words[-1].surface, surfaces[:stop], lexicon)
    if row and row.kind == "particle" and can_follow(row, host.noun, host.words):
        stem = copular_stem(host.words[: host.noun.end], None, lexicon)
        phrases[i - 1], phrases[i] = copy(host), copy(phrase)
        phrases[i - 1].particles = (*host.particles[:-1], row.name)
        phrases[i].stem = stem._replace(end=stop)


def join(phrases: list[Phrase], match: Match, lexicon: Lexicon) -> None:
    """Make one phrase of the bunsetsu of `match`, which are replaced in the list by copies."""
    row, first, last = match.row, match.first, match.last
    end = max(phrase.end for phrase in phrases[first : last + 1])
    phrases[first : end + 1] = map(copy, phrases[first : end + 1])
    for i in range(first, last + 1):
        if phrases[i].end > last:  # こうした|場合
            drop_connective(phrases, i, lexicon)
    whole = phrases[first]
    own = particles(tuple([word.surface for word in phrases[last].words[match.stop :]]))
    if row.kind in PARTICLES:
        words = whole.words[: match.start]
        before: tuple[str, ...] = ()
        if not _is_clause(whole, match):
            whole.make_plain()
            whole.noun = find_noun(words, lexicon)
            assert whole.noun is not None
            before = particles(tuple([word.surface for word in words[whole.noun.end :]]))
        own = (*before, row.name, *own)
    else:
        whole.make_plain()
    whole.particles, whole.end, whole.set_phrase = own, last, row
    for i in range(first + 1, last + 1):
        phrases[i].make_plain()
        phrases[i].is_inner, phrases[i].end = True, i
