"""The auxiliaries that follow a predicate's stem, as the tags of `auxiliaries.tsv`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from pyparser.morphology.content_words import Stem
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import shipped

_WORDS = word_lists("auxiliaries")
_LONGEST_AUXILIARY = 7  # words
_STATIVE_TAGS = frozenset({"yasui", "nai", "tai"})


def auxiliary_tags(words: Sequence[Morph], stem: Stem, end: int | None) -> tuple[str, ...]:
    """The tags of a predicate whose connective, if any, starts at word `end`; innermost first."""
    is_honorific = words[0].lemma in _WORDS["honorific_prefix"]
    tags = _tags(tuple(words[stem.end : end]), stem.kind != "verb", is_honorific)
    if "attempt" in tags and "volitional" not in tags and words[stem.end - 1].form != "volitional":
        tags = tuple([tag for tag in tags if tag != "attempt"])  # 開けようとする, not 開くとする
    if stem.end and (mood := _inflected_mood(words[stem.end - 1])):
        tags = (mood, *tags)
    if end == stem.end + 1 and stem.kind == "verb" and _is_prohibition(words[stem.end]):
        tags = (*tags, "imperative")  # 触るなと言う
    if stem.is_potential:
        tags = ("potential", *tags)
    return ("saseru", *tags) if stem.is_causative else tags


@lru_cache(maxsize=8192)
def _tags(tail: tuple[Morph, ...], stative: bool, honorific: bool) -> tuple[str, ...]:
    """The tags of the auxiliaries in `tail`, the words after a stem.

    The stem is `stative` if it is no verb, and `honorific` if お or ご stands before it.
    """
    tags: list[str] = []
    i = 0
    while i < len(tail):
        tag, end = _auxiliary_at(tail, i)
        able = _potential_at(tail, i) if end == i + 1 else None
        if able:
            tag, end = able
        if tag == "suru" and not (tags[-1] in _STATIVE_TAGS if tags else stative):
            tag = ""  # お持ちする, 見たりする
        elif tag == "honorific" and end - i > 1 and not honorific:
            tag = "naru"
        if tag:
            tags.append(tag)
        if able:
            tags.append("potential")
        if tag != "darou" and (mood := _inflected_mood(tail[end - 1])) and mood != tag:
            tags.append(mood)
        i = end
    return tuple(tags)


def _auxiliary_at(tail: tuple[Morph, ...], i: int) -> tuple[str, int]:
    table = shipped().auxiliaries
    first = tail[i].lemma if tail[i].lemma in _WORDS["voiced"] else tail[i].surface
    for end in range(min(len(tail), i + _LONGEST_AUXILIARY), i + 1, -1):
        start = first + "".join([word.surface for word in tail[i + 1 : end - 1]])
        last = tail[end - 1]
        if tag := table.get(start + last.surface) or table.get(start + last.base):
            return tag, end
    word = tail[i]
    if word.pos2 == "準体助詞" or (word.lemma in _WORDS["past"] and word.form == "conditional"):
        return "", i + 1
    return table.get(word.surface) or table.get(word.base) or table.get(word.lemma, ""), i + 1


def _potential_at(tail: tuple[Morph, ...], i: int) -> tuple[str, int] | None:
    """An auxiliary in its potential form: てもらえる, いただける, ておける."""
    for end in (i + 2, i + 1):
        if end <= len(tail) and (last := tail[end - 1]).is_potential:
            start = "".join([word.surface for word in tail[i : end - 1]])
            if tag := shipped().auxiliaries.get(start + last.base[:-2] + last.lemma[-1]):
                return tag, end
    return None


def _is_prohibition(word: Morph) -> bool:
    return word.surface in _WORDS["prohibition"] and word.pos2 == "終助詞"


def _inflected_mood(word: Morph) -> str:
    """The mood that a word's inflection alone expresses, if any."""
    if word.form == "volitional":
        return (
            "darou" if word.lemma in _WORDS["conjecture"] or word.pos == "形容詞" else "volitional"
        )
    return "imperative" if word.form == "imperative" else ""
