"""The facts about the sentences before this one, and the scores for what it owes to them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import exp, log
from typing import NamedTuple

import numpy as np

from pyparser.bridge.terms import atom, atoms, string
from pyparser.clauses.description import Prepared
from pyparser.clauses.facts import noun_features
from pyparser.limits import REACH
from pyparser.model.context import Context
from pyparser.model.labels import ACROSS_NAMES, ARGUMENT_CASES, REFERENT_NAMES, STATED_NAMES
from pyparser.model.outlines import Outline
from pyparser.tables.format import word_lists

_WORDS = word_lists("context")
#: The log probability below which an option is not worth stating.
_LIKELY = -3.5
_CASES = [atom(case) for case in ARGUMENT_CASES]
_ACROSS = [name if name == "none" else "{}({})".format(*name.split()) for name in ACROSS_NAMES]
#: The facts that depend on the sentences before.
_CONTEXTUAL = ("earlier_", "across_scores(", "omitted_scores(")
_UNNAMED = ("other", "none")

#: A noun of an earlier sentence: how far back that is, as -1, and the bunsetsu.
_Mention = tuple[int, int]


class Outlined(NamedTuple):
    """A sentence, with the outline by which the network has read it."""

    prepared: Prepared
    outline: Outline


def context_facts(
    sentence: Outlined, window: Sequence[Outlined], scores: Context | None
) -> list[str]:
    """`scores` is None with weights that have not learned documents."""
    if scores is None:
        facts, mentions = [], list(_salient(window))
    else:
        options = dict(_referents(sentence, window, scores))
        mentions = sorted({n for own in options.values() for n in own if isinstance(n, tuple)})
        facts = ["document_model", *_stated_facts(sentence.prepared)]
        facts += [
            f"omitted_scores({i},{case},[{_pairs(own)}])" for (i, case), own in options.items()
        ]
        for back, row in enumerate(scores.across.tolist(), 1):
            likely = {name: s for name, s in zip(_ACROSS, row, strict=True) if s > _LIKELY}
            if likely.keys() - {"none"}:
                facts.append(f"across_scores({-back},[{_pairs(likely)}])")
    facts += [_earlier_noun(back, i, window[-back - 1].prepared) for back, i in mentions]
    facts += [_earlier_clause(-n, own.prepared) for n, own in enumerate(window[:REACH], 1)]
    return facts


def is_contextual(fact: str) -> bool:
    return fact.startswith(_CONTEXTUAL)


def _pairs(scores: Mapping[str, float] | Mapping[str | _Mention, float]) -> str:
    ordered = sorted(scores.items(), key=lambda pair: -pair[1])
    return ",".join(
        [f"{n if isinstance(n, str) else f'earlier{n}'}- {round(1000 * s)}" for n, s in ordered]
    )


def _stated_facts(prepared: Prepared) -> Iterator[str]:
    table = prepared.ranked.scores.stated
    for i in np.flatnonzero(table[:, :-1].max(axis=1) > _LIKELY).tolist():
        likely = {n: s for n, s in zip(STATED_NAMES, table[i].tolist(), strict=True) if s > _LIKELY}
        yield f"stated_scores({i},[{_pairs(likely)}])"


def _referents(
    sentence: Outlined, window: Sequence[Outlined], scores: Context
) -> Iterator[tuple[tuple[int, str], dict[str | _Mention, float]]]:
    """The likely referents of each predicate and case that may be empty, or have a pronoun."""
    phrases, inside = sentence.prepared.phrases, sentence.prepared.ranked.scores.arguments
    names: list[str | _Mention] = [*REFERENT_NAMES]
    words = list(REFERENT_NAMES)
    for back, (_, outline) in enumerate(window, 1):
        names += [(-back, i) for i in outline.nouns]
        words += [f" {word}" for word in outline.words]
    found: dict[tuple[int, int], list[int]] = {}
    for row, case, option in np.argwhere(scores.referents > _LIKELY).tolist():
        found.setdefault((row, case), []).append(option)
    for (row, case), options in found.items():
        i = sentence.outline.predicates[row]
        if all(names[option] in _UNNAMED for option in options):
            continue
        if inside[row, case, i] < _LIKELY:
            noun = phrases[int(inside[row, case].argmax())].noun
            if not (noun and "pronoun" in noun.traits):
                continue
        # The mentions of one word are one entity, which goes by the likeliest of them.
        own = scores.referents[row, case].tolist()
        best: dict[str, int] = {}
        totals: dict[str | _Mention, float] = {}
        for option in sorted(options, key=lambda option: -own[option]):
            name = names[best.setdefault(words[option], option)]
            totals[name] = totals.get(name, 0) + exp(own[option])
        yield (i, _CASES[case]), {name: min(log(total), 0) for name, total in totals.items()}


def _salient(window: Sequence[Outlined]) -> Iterator[_Mention]:
    """With no scores: every topic of the window, and the arguments of the sentence before."""
    for back, (prepared, outline) in enumerate(window, 1):
        marks = _WORDS["argument" if back == 1 else "topic"]
        for i in outline.nouns:
            if any(particle in marks for particle in prepared.phrases[i].particles):
                yield -back, i


def _earlier_noun(back: int, i: int, prepared: Prepared) -> str:
    phrase, sentence = prepared.phrases[i], prepared.sentence
    words = string(sentence.text[sentence.spans[i][0] : sentence.content_ends[i]])
    lemma, features = words, "[],[]"
    if noun := phrase.noun:
        lemma, features = string(noun.lemma), noun_features(noun.entry, noun.traits)
    return f"earlier_noun({back},{i},{words},{lemma},{features},{atoms(phrase.particles)})"


def _earlier_clause(back: int, prepared: Prepared) -> str:
    i, sentence = prepared.main, prepared.sentence
    words = string(sentence.text[sentence.spans[i][0] : sentence.spans[-1][1]])
    return f"earlier_clause({back},{i},{words},{prepared.mood or 'none'})"
