"""A sentence whose bunsetsu are scored, described for the grammar."""

from __future__ import annotations

from typing import NamedTuple

from pyparser.clauses.facts import sentence_facts
from pyparser.clauses.finding import find_clauses
from pyparser.model.ranker import Ranked
from pyparser.model.senses import SenseModel
from pyparser.morphology.clause import Clause
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Tokens
from pyparser.sentence import Sentence
from pyparser.tables.lexicon import Lexicon


class Prepared(NamedTuple):
    """A sentence, with what the front end found on the way to it."""

    sentence: Sentence
    phrases: list[Phrase]
    clauses: list[Clause]
    heads: list[int]


def describe(
    text: str,
    tokens: Tokens,
    phrases: list[Phrase],
    ranked: Ranked,
    lexicon: Lexicon,
    senses: SenseModel,
) -> Prepared:
    spans = _spans(text, [tokens.starts[phrase.first] for phrase in phrases])
    clauses = find_clauses(phrases, ranked.heads, ranked.links, lexicon)
    texts = [text[start:end] for start, end in spans]
    facts = sentence_facts(texts, phrases, clauses, ranked, lexicon, senses)
    linking = frozenset([clause.end for clause in clauses if clause.senses])
    return Prepared(Sentence(text, spans, facts, linking), phrases, clauses, ranked.heads)


def _spans(text: str, starts: list[int]) -> list[tuple[int, int]]:
    """Each bunsetsu runs up to the next, less white space, so that together they cover the text."""
    starts[0] = min(starts[0], len(text) - len(text.lstrip()))
    return [
        (start, start + len(text[start:end].rstrip()))
        for start, end in zip(starts, [*starts[1:], len(text)], strict=True)
    ]
