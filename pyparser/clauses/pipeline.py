"""From text to facts: tokens, bunsetsu, scores, clauses."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.clauses.facts import sentence_facts
from pyparser.clauses.finding import find_clauses
from pyparser.errors import SentenceError
from pyparser.limits import MAX_BUNSETSU, MAX_CHARACTERS
from pyparser.model.ranker import Chunked, Ranked, Ranker
from pyparser.model.senses import SenseModel
from pyparser.model.weights import Weights
from pyparser.morphology.clause import Clause
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Tokens, tokenize
from pyparser.sentence import Sentence
from pyparser.tables.lexicon import Lexicon


class Prepared(NamedTuple):
    """A sentence, with what the front end found on the way to it."""

    sentence: Sentence
    phrases: list[Phrase]
    clauses: list[Clause]
    heads: list[int]


class FrontEnd:
    def __init__(self, weights: Weights, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._ranker = Ranker(weights, lexicon)
        self._senses = SenseModel(weights.senses)

    def prepare(self, texts: Sequence[str]) -> list[Prepared | SentenceError]:
        """Each text as a sentence for the grammar, or the reason why it is refused."""
        results: dict[int, Prepared | SentenceError] = {}
        tokens: dict[int, Tokens] = {}
        for i, text in enumerate(texts):
            if len(text) > MAX_CHARACTERS:
                message = f"{len(text)} characters, and the limit is {MAX_CHARACTERS} a sentence"
                results[i] = SentenceError("too_long", message, text)
            elif (found := tokenize(text)).morphs:
                tokens[i] = found
            else:
                results[i] = SentenceError("empty", "there is no word in it", text)
        chunked: dict[int, Chunked] = {}
        if tokens:
            for i, own in zip(tokens, self._ranker.chunk(list(tokens.values())), strict=True):
                if len(own.phrases) > MAX_BUNSETSU:
                    message = f"{len(own.phrases)} bunsetsu, and the limit is {MAX_BUNSETSU}"
                    results[i] = SentenceError("too_many_bunsetsu", message, texts[i])
                else:
                    chunked[i] = own
        if chunked:
            for i, ranked in zip(chunked, self._ranker.rank(list(chunked.values())), strict=True):
                results[i] = self._finish(texts[i], tokens[i], chunked[i].phrases, ranked)
        return [results[i] for i in range(len(texts))]

    def _finish(self, text: str, tokens: Tokens, phrases: list[Phrase], ranked: Ranked) -> Prepared:
        spans = _spans(text, [tokens.starts[phrase.first] for phrase in phrases])
        clauses = find_clauses(phrases, ranked.heads, ranked.links, self._lexicon)
        texts = [text[start:end] for start, end in spans]
        facts = sentence_facts(texts, phrases, clauses, ranked, self._lexicon, self._senses)
        linking = frozenset([clause.end for clause in clauses if clause.senses])
        return Prepared(Sentence(text, spans, facts, linking), phrases, clauses, ranked.heads)


def _spans(text: str, starts: list[int]) -> list[tuple[int, int]]:
    """Each bunsetsu runs up to the next, less white space, so that together they cover the text."""
    starts[0] = min(starts[0], len(text) - len(text.lstrip()))
    return [
        (start, start + len(text[start:end].rstrip()))
        for start, end in zip(starts, [*starts[1:], len(text)], strict=True)
    ]
