"""What the network is told about each token, each bunsetsu and each pair of bunsetsu.

A token or a bunsetsu has one feature, a string, for each of a fixed number of templates.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import Lexicon

_WORDS = word_lists("features")
Integers = NDArray[np.intp]

#: The templates, by the letter that starts their features, that come from the lexicon and the
#: grammars' notions (sense, rank, volition) and not from the words themselves.
GRAMMAR_TEMPLATES = frozenset("KDCRSVXN")

_SCRIPTS = re.compile("([ぁ-ゖ]+)|([ァ-ヾ]+)|([一-鿿々]+)|([０-９]+)|([Ａ-Ｚ]+)|([ａ-ｚ]+)|(.)")
_DISTANCES = np.array([0, 0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 7, 8])
#: How many values each column of `Pairs.features` takes.
PAIR_FEATURE_SIZES = (9 * 2, 4 * 3 * 4, 3 * 2 * 2 * 2 * 2 * 2)
#: How many values `draft_features` takes.
DRAFT_FEATURE_SIZE = 3 * 2 * 2 * 2
#: How many values each column of `argument_pairs` takes.
ARGUMENT_FEATURE_SIZES = (3 * 9, 3 * 9 * 8)
#: The column of `phrase_marks` that tells a predicate.
IS_PREDICATE = 5


def token_features(morph: Morph, lexicon: Lexicon) -> tuple[str, ...]:
    semantics, domain = "-", "-"
    if morph.is_nominal and (noun := lexicon.noun(morph.base, morph.lemma)):
        semantics = ",".join(noun.categories[:2])
        domain = ",".join(noun.traits) if noun.traits else noun.domain
    elif morph.form and (entry := lexicon.predicate(morph.base, morph.lemma)):
        semantics, domain = entry.semantic_class, entry.cases
    scripts = "".join(str(match.lastindex) for match in _SCRIPTS.finditer(morph.surface))
    return (
        f"w{morph.lemma}/{morph.pos}",
        f"p{morph.pos}/{morph.pos2}/{morph.pos3}",
        f"i{morph.inflection}/{morph.surface if morph.pos in ('助詞', '助動詞') else ''}",
        f"f{morph.surface[0]}",
        f"l{morph.base[-1]}",
        f"s{scripts[:3]}/{morph.origin}",
        f"K{semantics}",
        f"D{domain}",
    )


def phrase_features(phrase: Phrase) -> tuple[str, ...]:
    stem, noun, connective = phrase.stem, phrase.noun, phrase.connective
    end = stem.end if stem else noun.end if noun else 1
    tail = "".join([word.surface for word in phrase.words[end:][-3:]])
    kind = stem.kind if stem else "inner" if phrase.is_inner else "noun" if noun else "other"
    sense = connective.senses[0] if connective else None
    entry = stem.entry if stem else None
    return (
        f"t{tail}/{phrase.comma}",
        f"k{kind}/{phrase.words[-1].inflection}/{phrase.morphs[-1].pos2}",
        f"h{stem.entry.predicate if stem and not noun else phrase.words[end - 1].lemma}",
        f"C{sense.connective}/{sense.after}" if sense else f"C{phrase.particles}",
        f"R{sense.clause_class}/{sense.relation}/{phrase.comma}" if sense else "R",
        f"S{entry.semantic_class}/{entry.transitivity}" if entry else "S",
        f"V{entry.volition}/{entry.aspect}/{entry.cases}" if entry else "V",
        f"X{phrase.auxiliaries[-3:]}",
        f"N{noun.entry.categories[:1]}/{noun.traits}" if noun else "N",
    )


def phrase_marks(phrase: Phrase) -> tuple[int, ...]:
    """Its first, head and last tokens; then comma, topic, predicate, brackets opened and closed."""
    stem, noun = phrase.stem, phrase.noun
    end = stem.end if stem else noun.end if noun else 1
    head = phrase.first + phrase.morphs.index(phrase.words[end - 1])
    opened = closed = 0
    if len(phrase.words) != len(phrase.morphs):
        for morph in phrase.morphs:
            opened += morph.pos2 == "括弧開"
            closed += morph.pos2 == "括弧閉"
    topic = is_topic(phrase)
    return phrase.first, head, phrase.last, phrase.comma, topic, stem is not None, opened, closed


def is_topic(phrase: Phrase) -> bool:
    return phrase.words[-1].surface in _WORDS["topic"]


class Pairs(NamedTuple):
    """Every bunsetsu with every later one of its sentence, numbered through a whole batch."""

    dependents: Integers
    heads: Integers
    features: Integers


def pairs(lengths: Sequence[int], ids: Integers, marks: Integers) -> Pairs:
    """The pairs of sentences of these lengths, from each bunsetsu's feature ids and marks."""
    ends = np.repeat(np.cumsum(lengths), lengths)
    index = np.arange(len(ends))
    later = ends - index - 1
    starts = np.cumsum(later) - later
    left = np.repeat(index, later)
    distance = np.arange(len(left)) - starts[left] + 1
    right = left + distance

    totals = np.cumsum(marks[:, 3:], axis=0)
    commas, topics, predicates = (totals[right - 1, :3] - totals[left, :3]).T
    depth = totals[:, 3] - totals[:, 4]
    nesting = np.sign(depth[right - 1] + marks[right, 6] - depth[left]) + 1
    same = (ids[left] == ids[right]) & (ids[left] > 0)
    seen = np.cumsum(same[:, 0])
    ending_between = seen - same[:, 0] > (seen - same[:, 0])[starts[left]]
    echo = same[:, 0] * 16 + ending_between * 8 + same[:, 2] * 4 + same[:, 8] * 2 + same[:, 5]
    columns = (
        _DISTANCES[np.minimum(distance, len(_DISTANCES) - 1)] * 2 + (right == ends[left] - 1),
        np.minimum(commas, 3) * 12 + np.minimum(topics, 2) * 4 + np.minimum(predicates, 3),
        nesting * 32 + echo,
    )
    offsets = np.cumsum((0, *PAIR_FEATURE_SIZES[:-1]))
    return Pairs(left, right, np.stack(columns, axis=1) + offsets)


def draft_heads(pairs: Pairs, scores: NDArray[np.float32], size: int) -> Integers:
    """Each bunsetsu's best head on its own. The last of a sentence gets itself."""
    order = np.lexsort((scores, pairs.dependents))
    best = order[np.diff(pairs.dependents, append=-1) != 0]
    draft = np.arange(size)
    draft[pairs.dependents[best]] = pairs.heads[best]
    return draft


def draft_features(pairs: Pairs, draft: Integers, ids: Integers) -> Integers:
    """How each pair sits in the draft: is it nearer or farther than the draft's link, would it
    cross a link from inside or from outside, and has its head a like dependent already?"""
    left, right, size = pairs.dependents, pairs.heads, len(draft)
    between = np.where(right > left + 1, draft[right - 1], 0)
    escapes = np.maximum.accumulate(left * size + between) - left * size > right
    limits = np.full(size, size)
    np.minimum.at(limits, right, np.where(draft[left] > right, draft[left], size))
    endings = ids[:, 3] * size
    taken = np.sort((endings + draft)[draft > np.arange(size)])
    wanted = endings[left] + right
    alike = np.searchsorted(taken, wanted, "right") - np.searchsorted(taken, wanted)
    place = np.sign(right - draft[left]) + 1
    column: Integers = place * 8 + escapes * 4 + (right > limits[left]) * 2 + (alike > (place == 1))
    return np.column_stack([pairs.features, column + sum(PAIR_FEATURE_SIZES)])


def argument_pairs(lengths: Sequence[int], predicates: Integers, draft: Integers) -> Pairs:
    """Each of `predicates`, as the head, with every bunsetsu of its sentence.

    The pair of a predicate with itself stands for an argument that is not in the sentence.
    """
    sizes = np.repeat(lengths, lengths)[predicates]
    ends = np.repeat(np.cumsum(lengths), lengths)[predicates]
    verbs = np.repeat(predicates, sizes)
    nouns = np.arange(len(verbs)) + np.repeat(ends - np.cumsum(sizes), sizes)
    above, over = draft[verbs], draft[nouns]
    side = np.sign(nouns - verbs) + 1
    distance = _DISTANCES[np.minimum(np.abs(nouns - verbs), len(_DISTANCES) - 1)]
    place = (np.sign(over - verbs) + 1) * 3 + np.sign(over - above) + 1
    kin = (above == nouns) + (draft[above] == nouns) * 2 + (over == draft[above]) * 4
    columns = side * 9 + distance, (side * 9 + place) * 8 + kin + ARGUMENT_FEATURE_SIZES[0]
    return Pairs(nouns, verbs, np.stack(columns, axis=1))


def pair_number(size: int, dependent: int, head: int) -> int:
    """Where a pair stands among the `pairs` of a sentence of `size` bunsetsu."""
    return dependent * (2 * size - dependent - 1) // 2 + head - dependent - 1


def clause_rows(predicates: Integers, spans: Integers, draft: Integers) -> Integers:
    """Each predicate, the bunsetsu that ends its connective `spans` later, and that one's head."""
    ends = predicates + spans
    return np.stack([predicates, ends, draft[ends]], axis=1)


def has_open_voice(phrase: Phrase) -> bool:
    """Whether a predicate has れる or られる, whose voice the model is asked about."""
    return any(word.lemma in _WORDS["voice"] for word in phrase.words[1:])
