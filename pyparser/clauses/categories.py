"""The bunsetsu that are neither nouns nor predicates, and what is quoted inside a sentence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.morphology.phrases import Phrase

_WORDS = {
    "副詞": "adverb",
    "連体詞": "determiner",
    "接続詞": "conjunction",
}


def categories(phrases: Sequence[Phrase]) -> Iterator[str]:
    """category/3 for each adverb, determiner or conjunction, and what ends in a conjunction."""
    for i, phrase in enumerate(phrases):
        words = phrase.words
        if len(words) == 1:
            word = _WORDS.get(words[0].pos)
        else:
            tail = words[-2] if words[-1].pos2 == "係助詞" and len(words) > 2 else words[-1]
            word = "conjunct" if tail.pos == "接続詞" else None
        if word:
            yield f"category({i},{word},{'comma' if phrase.comma else 'plain'})"


def inner_sentences(phrases: Sequence[Phrase]) -> Iterator[tuple[int, int]]:
    """The last and the first bunsetsu of each sentence that a 。 ends before the text does."""
    starts = [0]  # where the sentence began, at each depth of brackets
    for i, phrase in enumerate(phrases[:-1]):
        if len(phrase.words) == len(phrase.morphs):
            continue
        for morph in phrase.morphs:
            if morph.pos2 == "括弧開":
                starts.append(i)
            elif morph.pos2 == "括弧閉" and len(starts) > 1:
                starts.pop()
        if phrase.morphs[-1].surface == "。" and not phrases[i + 1].is_inner:
            yield i, starts[-1]
            starts[-1] = i + 1


def quotations(phrases: Sequence[Phrase]) -> Iterator[tuple[int, int]]:
    """The first and the last bunsetsu of each pair of brackets that holds more than one."""
    starts = []
    for i, phrase in enumerate(phrases):
        if len(phrase.words) < len(phrase.morphs):
            for morph in phrase.morphs:
                if morph.pos2 == "括弧開":
                    starts.append(i)
                elif morph.pos2 == "括弧閉" and starts and (first := starts.pop()) < i:
                    yield first, i
