"""From text to facts: tokens, bunsetsu, scores, clauses."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.clauses.context_facts import Outlined, context_facts
from pyparser.clauses.description import Prepared, describe
from pyparser.errors import SentenceError
from pyparser.limits import DEFAULT_PRUNE, MAX_BUNSETSU, MAX_CHARACTERS, WINDOW
from pyparser.model.accurate import second_opinion
from pyparser.model.choice import ModelChoice
from pyparser.model.outlines import Outline
from pyparser.model.ranker import Chunked, Ranker, Scored
from pyparser.model.senses import SenseModel
from pyparser.model.weights import Weights
from pyparser.morphology.tokens import Tokens, tokenize
from pyparser.tables.lexicon import Lexicon


class Read(NamedTuple):
    """A sentence, with all that the later ones of its document need of it."""

    prepared: Prepared
    scored: Scored


class FrontEnd:
    def __init__(
        self, weights: Weights, lexicon: Lexicon, model: ModelChoice | None = None
    ) -> None:
        self._lexicon = lexicon
        opinion = None
        if model and model.name == "accurate":
            opinion = second_opinion(weights.adapter, model.encoder, model.threshold, lexicon.costs)
        self._ranker = Ranker(weights, lexicon, opinion)
        self._senses = SenseModel(weights.senses)

    def prepare(
        self, texts: Sequence[str], prune: float = DEFAULT_PRUNE, continues: Sequence[bool] = ()
    ) -> list[Prepared | SentenceError]:
        """Each text as a sentence for the grammar, or the reason why it is refused.

        `continues` tells which texts follow the one before in a document. By default none does. A
        text that is refused ends its document.
        """
        reads = self.read(texts, prune, continues)
        return [own if isinstance(own, SentenceError) else own.prepared for own in reads]

    def read(
        self,
        texts: Sequence[str],
        prune: float,
        continues: Sequence[bool],
        lead: Sequence[Read] = (),
    ) -> list[Read | SentenceError]:
        """As `prepare`. If the first text continues a document, it follows those of `lead`."""
        results: dict[int, Read | SentenceError] = {}
        tokens: dict[int, Tokens] = {}
        words = [self._ranker.user_words.within(text[:MAX_CHARACTERS]) for text in texts]
        for i, text in enumerate(texts):
            if len(text) > MAX_CHARACTERS:
                message = f"{len(text)} characters, and the limit is {MAX_CHARACTERS} a sentence"
                results[i] = SentenceError("too_long", message, text)
            elif (found := tokenize(text, words=words[i])).morphs:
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
        windows: list[list[Read]] = []
        ranks = self._ranker.rank(list(chunked.values())) if chunked else []
        for (i, (phrases, *_)), ranked in zip(chunked.items(), ranks, strict=True):
            prepared = describe(
                texts[i], tokens[i], phrases, ranked, self._lexicon, self._senses, prune
            )
            if words[i]:
                prepared = prepared._replace(
                    sentence=prepared.sentence._replace(user_words=words[i])
                )
            results[i] = read = Read(prepared, Scored(phrases, ranked.scores, Outline.of(phrases)))
            earlier: Sequence[Read] = ()
            if continues and continues[i]:
                earlier = windows[-1] if i - 1 in chunked else () if i else lead[::-1]
            windows.append([read, *earlier[:WINDOW]])
        self._add_context(windows)
        return [results[i] for i in range(len(texts))]

    def _add_context(self, windows: Sequence[Sequence[Read]]) -> None:
        """Each item is a sentence and then its window, whose facts the sentence is given."""
        contexts = self._ranker.read_contexts([[own.scored for own in w] for w in windows])
        for window, context in zip(windows, contexts, strict=True):
            sentence, *earlier = [Outlined(own.prepared, own.scored.outline) for own in window]
            sentence.prepared.sentence.facts.extend(context_facts(sentence, earlier, context))
