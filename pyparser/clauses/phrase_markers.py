"""The facts that say where a sentence has a marker of a relation, or a word that states one.

This only finds the words of `phrase_markers.tsv` and `relation_words.tsv`, however their bunsetsu
are typed. prolog/discourse/ says what follows from them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from pyparser.bridge.terms import atom, string
from pyparser.model.ranker import Ranked
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import values, word_lists
from pyparser.tables.lexicon import Lexicon
from pyparser.tables.phrase_markers import Markers, relation_words

_WORDS = word_lists("phrase_markers")
_SORTS = ("mishap", "feeling", "prompt", "means", "state", "remedy", "act")
_SORT_OF = {word: sort for sort in reversed(_SORTS) for word in _WORDS[sort]}
_SORT_OF_TRAIT = {"force": "mishap", "ailment": "mishap", "tool": "means", "inquiry": "inquiry"}
_NOUN_FRAMES = ("role", "own_role", "outcome")
(_GENITIVE,) = _WORDS["genitive"]
#: The log probability below which a head is not worth stating.
_LIKELY = -3.5


class _Found(NamedTuple):
    """A marker: its last bunsetsu, its spelling in the table, and its words in the sentence."""

    end: int
    form: str
    words: str
    #: Whether it begins with the last word of the noun, as in 天気次第で.
    is_suffix: bool = False


def phrase_marker_facts(
    phrases: Sequence[Phrase], ranked: Ranked, lexicon: Lexicon
) -> Iterator[str]:
    covered = -1
    for i, phrase in enumerate(phrases):
        if phrase.noun or phrase.stem:
            yield from _relation_word(i, phrase)
        if covered < i < len(phrases) - 1 and (found := _marker(phrases, i, lexicon.markers)):
            end, row = found.end, ranked.links[found.end]
            if not (phrase.stem and phrase.stem.kind == "adjective"):  # 急な|影響で has two
                covered = end
            heads = [
                f"{end + d}- {round(1000 * row[d])}"
                for d in range(1, len(phrases) - end)
                if row[d] > _LIKELY
            ]
            uses = _uses(lexicon.markers.uses[found.form])
            sort = _sort(phrase, _head_word(phrase) - found.is_suffix, lexicon)
            about = f"{string(found.words)},{sort},{uses},[{','.join(heads)}]"
            yield f"marker({i},{end},{about})"


@lru_cache(maxsize=1024)
def _uses(rows: tuple[tuple[str, ...], ...]) -> str:
    terms = [f"use({','.join(map(atom, row))})" for row in rows]
    return f"[{','.join(terms)}]"


def _marker(phrases: Sequence[Phrase], i: int, markers: Markers) -> _Found | None:
    """The longest marker after the noun or the clause that ends in bunsetsu i."""
    phrase, words = phrases[i], phrases[i].words
    if phrase.stem and (words[-1].form == "plain" or words[-1].surface == _GENITIVE):
        if phrase.comma:
            return None
        return _longest(phrases, i, (), _GENITIVE, markers)
    start = _noun_end(phrase)
    if not start:
        return None
    found = _longest(phrases, i, words[start:], "", markers)
    if start > 1 and words[start - 1].surface in markers.beginnings:
        longer = _longest(phrases, i, words[start - 1 :], "", markers)
        if longer and (not found or longer.end >= found.end):
            return longer._replace(is_suffix=True)
    return found


def _noun_end(phrase: Phrase) -> int:
    """Where the noun of a bunsetsu ends, or its な adjective, or 0 if it has neither."""
    if phrase.noun:
        return phrase.noun.end
    words = phrase.words
    if phrase.stem:
        last = words[phrase.stem.end - 1]
        return phrase.stem.end if last.pos == "形状詞" or last.is_nominal else 0
    end = len(words)
    while end and words[end - 1].pos in ("助詞", "助動詞"):
        end -= 1
    return end if phrase.particles else 0


def _longest(
    phrases: Sequence[Phrase], end: int, words: Sequence[Morph], form: str, markers: Markers
) -> _Found | None:
    """Read on from `words`, the last of bunsetsu `end`, while they and `form` begin a marker."""
    found, written = None, ""
    while end < len(phrases) - 1:
        for word in words:
            if word.surface not in _WORDS["filler"] or form + word.surface in markers.uses:
                form += word.surface
                written += word.surface
            elif written:
                written += word.surface
        if written and form in markers.uses:
            found = _Found(end, form, written)
        if form not in markers.beginnings or phrases[end].comma:
            break
        end += 1
        words = phrases[end].words
    return found


def _head_word(phrase: Phrase) -> int:
    """The place of the last word of a bunsetsu's noun, before any 等."""
    end = _noun_end(phrase)
    return end - 2 if end > 1 and phrase.words[end - 1].surface in _WORDS["filler"] else end - 1


def _sort(phrase: Phrase, at: int, lexicon: Lexicon) -> str:
    """What kind of thing is named by the noun that ends in word `at`, as marker/6 has it."""
    if at < 0:
        return "other"
    head = phrase.words[at]
    whole = "".join([word.surface for word in phrase.words[: at + 1]])
    endings = [f"〜{whole[-size:]}" for size in (3, 2, 1) if len(whole) > size]
    pair = phrase.words[at - 1].surface + head.surface if at else whole
    for word in (whole, pair, head.surface, *endings):
        if word in _SORT_OF:
            return _SORT_OF[word]
    for trait in phrase.noun.entry.traits if phrase.noun else ():
        if trait in _SORT_OF_TRAIT:
            return _SORT_OF_TRAIT[trait]
    if at and head.surface in _WORDS["quality"]:
        return "feeling"
    if head.pos3.startswith("サ変"):
        (suffix,) = _WORDS["verbalizer"]
        entry = lexicon.predicate(head.base + suffix)
        if entry and "mishap" in values(entry.traits):
            return "mishap"
        return "change" if entry and entry.volition == "no" else "act"
    return "state" if head.pos == "形状詞" else "other"


def _relation_word(i: int, phrase: Phrase) -> Iterator[str]:
    table = relation_words()
    if phrase.stem and phrase.stem.kind == "verb":
        rows, words, is_compound = table.get(phrase.stem.lemma, ()), "", False
        if rows:
            words = _inflected(phrase.words, phrase.stem.end)
    elif phrase.noun:
        at = _head_word(phrase)
        words = phrase.words[at].surface
        if (rows := table.get(words, ())) and at and len(words) == 1:  # 製造元
            return
        is_compound = bool(rows and at) and _names_event(phrase.words[at - 1])
    else:
        return
    for frame, relation, trust in rows:
        if (frame in _NOUN_FRAMES) == bool(phrase.noun):
            own = "own_role" if is_compound and frame == "role" else frame
            yield f"relation_word({i},{string(words)},{own},{relation},{trust})"


def _inflected(words: Sequence[Morph], end: int) -> str:
    """A verb as it is written, with its auxiliaries: 招いた in 招いたのだろうか."""
    while end < len(words) and words[end].pos == "助動詞":
        end += 1
    if end < len(words) and words[end].pos2 == "接続助詞" and words[end - 1].form != "plain":
        end += 1
    return "".join([word.surface for word in words[:end]])


def _names_event(word: Morph) -> bool:
    """Whether the first part of a compound is the effect: 事故原因, but not 根本原因."""
    return word.pos3.startswith("サ変") or _SORT_OF.get(word.surface) == "mishap"
