"""A sentence whose bunsetsu are scored, described for the grammar."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pyparser.clauses.categories import categories, inner_sentences, quotations
from pyparser.clauses.event_facts import event_facts, implied_mood, is_opinion, with_bare_reason
from pyparser.clauses.facts import Stater, head_scores
from pyparser.clauses.idioms import Joined, join_idioms
from pyparser.clauses.options import Option, offer_options
from pyparser.clauses.phrase_markers import phrase_marker_facts
from pyparser.clauses.scores import score_facts
from pyparser.clauses.sentence_markers import marker_facts
from pyparser.clauses.set_phrases import settle_set_phrases
from pyparser.clauses.wording import wording
from pyparser.model.ranker import Ranked
from pyparser.model.senses import SenseModel
from pyparser.morphology.clause import Clause
from pyparser.morphology.endings import Operator, find_operators
from pyparser.morphology.phrases import Phrase, find_phrases
from pyparser.morphology.tokens import Tokens
from pyparser.sentence import Sentence
from pyparser.tables.lexicon import Lexicon


class Prepared(NamedTuple):
    """A sentence, with what the front end found on the way to it.

    `clauses` has each predicate as its likeliest type, before the grammar has chosen.
    """

    sentence: Sentence
    phrases: list[Phrase]
    clauses: list[Clause]
    heads: list[int]
    ranked: Ranked
    #: The predicate that the sentence states: 漏れた in 漏れたものと|思われる.
    main: int
    #: The mood of the sentence, or the empty string if no ending gives one.
    mood: str

    def stated(self, scores_all: bool) -> Sentence:
        """The sentence, with the score of every link if `scores_all`."""
        if not scores_all:
            return self.sentence
        return self.sentence._replace(facts=[*self.sentence.facts, *head_scores(self.ranked)])


def describe(
    text: str,
    tokens: Tokens,
    phrases: list[Phrase],
    ranked: Ranked,
    lexicon: Lexicon,
    senses: SenseModel,
    prune: float,
) -> Prepared:
    if not prune:  # `phrases` has taken each で as the network tagged it
        untagged = [False] * len(tokens.morphs)
        phrases = find_phrases(tokens.morphs, [own.first for own in phrases], untagged, lexicon)
    spans = _spans(text, [tokens.starts[phrase.first] for phrase in phrases])
    inner = list(inner_sentences(phrases))
    phrases, ranked, undecided = settle_set_phrases(phrases, ranked, lexicon, prune)
    ends = {len(phrases) - 1, *dict(inner)}
    offered = offer_options(phrases, ranked, ends, lexicon, prune, undecided)
    operators = {
        i: with_bare_reason(phrases[i], i, find_operators(phrases, i, clause.stem, lexicon.endings))
        for i, options in offered.items()
        if (clause := _merged(options))
    }
    joined, offered, ranked = join_idioms(Joined(phrases, offered, ranked), operators, lexicon)
    stater = Stater(joined, offered, ranked, lexicon)
    stater.state([text[start:end] for start, end in spans])
    possible = [own for options in offered.values() if (own := _merged(options))]
    live = [
        own
        for options in offered.values()
        if (own := _merged([options[0], *[o for o in options[1:] if not o.is_pruned]]))
    ]
    facts = stater.facts
    facts += [f"sentence_end({last},{first})" for last, first in inner]
    facts += [f"brackets({first},{last})" for first, last in quotations(phrases)]
    facts += categories(phrases)
    facts += [f"may_be_set({i})" for i in undecided]
    if not prune:
        facts.append("unpruned")
    facts += event_facts(joined, possible, operators)
    facts += marker_facts(phrases)
    facts += phrase_marker_facts(phrases, ranked, lexicon)
    facts += score_facts(joined, live, ranked, senses)
    linking = frozenset([clause.end for clause in possible if clause.senses])
    content_ends, words = wording(text, phrases, joined, tokens)
    sentence = Sentence(text, spans, facts, linking, stater.pruned, (), content_ends, words)
    likeliest = [clause for options in offered.values() if (clause := options[0].clause)]
    main = _main(likeliest, operators, len(phrases) - 1)
    mood = joined[-1].mood or joined[main].mood or implied_mood(operators[main])
    return Prepared(sentence, joined, likeliest, ranked.heads, ranked, main, mood)


def _main(clauses: Sequence[Clause], operators: Mapping[int, Sequence[Operator]], last: int) -> int:
    """The predicate whose ending runs to the sentence's end, or that a last 思う only hedges."""
    for clause in clauses:
        own = operators[clause.bunsetsu]
        if own and own[-1].end == last and own[-1].name != "content":
            return clause.bunsetsu
    *others, main = clauses
    is_quoting = others and others[-1].type == "quoted" and others[-1].end == main.bunsetsu - 1
    return others[-1].bunsetsu if is_quoting and is_opinion(main) else main.bunsetsu


def _merged(options: Sequence[Option]) -> Clause | None:
    """One clause for all of a predicate's options, with every sense that any of them has."""
    clauses = [option.clause for option in options if option.clause]
    linking = [clause for clause in clauses if clause.senses]
    if len(linking) > 1:
        return linking[0]._replace(senses=linking[0].senses + linking[1].senses)
    return (linking or clauses)[0] if clauses else None


def _spans(text: str, starts: list[int]) -> list[tuple[int, int]]:
    """Each bunsetsu runs up to the next, less white space, so that together they cover the text."""
    starts[0] = min(starts[0], len(text) - len(text.lstrip()))
    return [
        (start, start + len(text[start:end].rstrip()))
        for start, end in zip(starts, [*starts[1:], len(text)], strict=True)
    ]
