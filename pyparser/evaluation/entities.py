"""What fills each predicate's が, を and に in a treebank's document, by every name that it has.

A filler is an entity. So each mention that corefers with it is right, and so is `writer` if the
treebank says that it is the writer.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple


class Place(NamedTuple):
    """A character of a document: the number of its sentence, from 0, and its offset there."""

    sentence: int
    offset: int


#: A mention, or `writer`, `reader`, `someone` or `other`.
Filler = Place | str
#: A base phrase, by the id of its sentence and its number, or something outside the text.
_Node = tuple[str, int] | str

_CASES = {"ガ": "が", "ガ２": "が", "ヲ": "を", "ニ": "に"}
_SAME = ("=", "=構")
_OUTSIDE = {"著者": "writer", "読者": "reader", "不特定:人": "someone"}
#: Outside the text, only the writer, the reader and a numbered unknown are one entity throughout.
_DEFINITE = re.compile(r"著者|読者|\d")


def find_fillers(sentences: Sequence[Any]) -> Iterator[tuple[int, int, str, set[Filler]]]:
    """Each argument in rhoknp's sentences, as its sentence, bunsetsu, case and names."""
    places: dict[_Node, Place] = {}
    entities: dict[_Node, set[_Node]] = {}
    arguments = []
    for number, sentence in enumerate(sentences):
        offset = index = 0
        for unit, phrase in enumerate(sentence.phrases):
            for base in phrase.base_phrases:
                here = sentence.sid, index
                places[here] = Place(number, offset)
                offset, index = offset + sum(len(m.text) for m in base.morphemes), index + 1
                for tag in base.rel_tags:
                    node = (tag.sid, tag.base_phrase_index) if tag.sid else tag.target
                    if tag.type in _SAME and (tag.sid or _DEFINITE.search(tag.target)):
                        joined = entities.get(node, {node}) | entities.get(here, {here})
                        entities.update(dict.fromkeys(joined, joined))
                    elif tag.type in _CASES and base is phrase.base_phrases[-1]:
                        arguments.append((number, unit, _CASES[tag.type], node))
    for number, unit, case, node in arguments:
        mentions = entities.get(node, {node})
        names: set[Filler] = {places[own] for own in mentions if own in places}
        outside = [re.sub(r"\d", "", own) for own in mentions if isinstance(own, str)]
        yield number, unit, case, names | {_OUTSIDE.get(name, "other") for name in outside}
