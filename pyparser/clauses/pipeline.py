"""From text to facts: tokens, bunsetsu, scores, clauses."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from pyparser.clauses.context_facts import Outlined, context_facts
from pyparser.clauses.description import Prepared, describe
from pyparser.errors import SentenceError
from pyparser.limits import DEFAULT_PRUNE, MAX_BUNSETSU, MAX_CHARACTERS
from pyparser.model.accurate import second_opinion
from pyparser.model.choice import ModelChoice
from pyparser.model.context import with_windows
from pyparser.model.outlines import Outline
from pyparser.model.ranker import Chunked, Ranker, Scored
from pyparser.model.senses import SenseModel
from pyparser.model.weights import Weights
from pyparser.morphology.tokens import Tokens, tokenize
from pyparser.tables.lexicon import Lexicon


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
        results: dict[int, Prepared | SentenceError] = {}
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
        passages: list[dict[int, Prepared]] = []
        if chunked:
            for i, ranked in zip(chunked, self._ranker.rank(list(chunked.values())), strict=True):
                prepared = describe(
                    texts[i],
                    tokens[i],
                    chunked[i].phrases,
                    ranked,
                    self._lexicon,
                    self._senses,
                    prune,
                )
                if words[i]:
                    sentence = prepared.sentence._replace(user_words=words[i])
                    prepared = prepared._replace(sentence=sentence)
                if not (continues and continues[i] and i - 1 in chunked):
                    passages.append({})
                results[i] = passages[-1][i] = prepared
            self._add_context(passages, chunked)
        return [results[i] for i in range(len(texts))]

    def _add_context(
        self, passages: Sequence[Mapping[int, Prepared]], chunked: Mapping[int, Chunked]
    ) -> None:
        """Add to each sentence's facts those about the sentences before it in its passage."""
        scored = [[Scored(chunked[i].phrases, p[i].ranked.scores) for i in p] for p in passages]
        outlines = [[Outline.of(own.phrases) for own in passage] for passage in scored]
        contexts = self._ranker.read_contexts(scored, outlines)
        for passage, own, scores in zip(passages, outlines, contexts, strict=True):
            windows = with_windows(list(map(Outlined, passage.values(), own)))
            for (sentence, *window), context in zip(windows, scores, strict=True):
                sentence.prepared.sentence.facts.extend(context_facts(sentence, window, context))
