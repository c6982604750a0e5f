"""The facts that say what negates, hedges or embeds each predicate.

This only finds the words of `endings.tsv` and `operator_words.tsv`. prolog/events/ says what
follows from them.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from pyparser.bridge.terms import string
from pyparser.morphology.clause import Clause
from pyparser.morphology.endings import Operator
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph
from pyparser.resources import LEXICON
from pyparser.tables.endings import MOODS
from pyparser.tables.format import read_rows, read_table, spellings, word_lists

_WORDS = word_lists("operators")
_LONGEST_ADVERB = 4  # words


@cache
def _operator_words() -> dict[str, dict[str, tuple[str, ...]]]:
    """For each place of `operator_words.tsv`, the operators of each word."""
    words: dict[str, dict[str, tuple[str, ...]]] = {}
    for _, (pattern, place, name) in read_table(LEXICON / "operator_words.tsv"):
        own = words.setdefault(place, {})
        for word in spellings(pattern):
            own[word] = (*own.get(word, ()), name) if place == "adverb" else (name,)
    return words


def event_facts(
    phrases: Sequence[Phrase],
    clauses: Sequence[Clause],
    operators: Mapping[int, Sequence[Operator]],
) -> Iterator[str]:
    """`clauses` and `operators` have an item for each bunsetsu that may be a predicate."""
    words = _operator_words()
    for clause in clauses:
        i, phrase = clause.bunsetsu, phrases[clause.bunsetsu]
        found = operators[i]
        items = [f"op({op.name},{string(op.words)},{op.end})" for op in reversed(found)]
        ending = f"{found[-1].end if found else i},[{','.join(items)}]"
        if phrase.idiom_end > i:
            yield f"idiom({i},{phrase.idiom_end})"
        yield f"ending({i},{'tenseless' if _is_tenseless(phrase) else 'finite'},{ending})"
        if phrase.mood:
            yield f"ending_mood({i},{phrase.mood})"
        for place in ("head", "word"):
            for name in words[place].get(clause.stem.lemma, ()):
                yield f"embeds({i},{place},{name})"
        for name in _after_nominalizer(phrase.morphs):
            yield f"embeds({i},ending,{name})"
        if phrase.connective:
            yield f"connective_text({i},{string(phrase.connective.form)})"
            for name in words["connective"].get(phrase.connective.form, ()):
                yield f"embeds({i},connective,{name})"
    predicates = {phrases[clause.bunsetsu].idiom_end for clause in clauses}
    for i, phrase in enumerate(phrases):
        if i - 1 in predicates and phrase.noun:
            for name in words["noun"].get(phrase.noun.lemma, ()):
                yield f"embeds({i},noun,{name})"
        names = _cues(phrase.words)
        if i and phrases[i - 1].words[0].pos == "連体詞":  # あの|とき is one adverb
            names = _cues([*phrases[i - 1].words, *phrase.words]) or names
        for name in names:
            yield f"cue({i},{name})"


def with_bare_reason(phrase: Phrase, i: int, operators: list[Operator]) -> list[Operator]:
    """The operators of predicate i, with one for the から of 降ったからかもしれない.

    `endings.tsv` can only list からだ, since から alone is a connective.
    """
    words = phrase.words[: phrase.connective.start if phrase.connective else None]
    for at in range(1, len(words) - 1):
        if words[at].surface in _WORDS["bare_reason"] and words[at - 1].form == "plain":
            rest = "".join([word.surface for word in phrase.words[at + 1 :]])
            for n, own in enumerate(operators):
                if own.name == "reason":
                    break
                if rest.startswith(own.words) or own.words.startswith(rest):
                    reason = Operator("reason", words[at].surface, i)
                    return [*operators[:n], reason, *operators[n:]]
    return operators


@cache
def _operator_moods() -> dict[str, str]:
    rows = read_rows(LEXICON / "operators.tsv")
    return {row["operator"]: row["modality"] for row in rows if row["modality"] in MOODS}


def implied_mood(operators: Sequence[Operator]) -> str:
    """The mood of an ending with a predicate of its own, such as 必要がある, if it has one."""
    return _operator_moods().get(operators[-1].name, "") if operators else ""


def is_opinion(clause: Clause) -> bool:
    """Whether its predicate gives what it quotes as someone's opinion, as 思う does."""
    return "think" in _operator_words()["head"].get(clause.stem.lemma, ())


def _after_nominalizer(morphs: Sequence[Morph]) -> tuple[str, ...]:
    """The operators of the words that begin at the の of のだろう or the ん of んですか."""
    for i, morph in enumerate(morphs):
        if morph.lemma == "の" and morph.pos2 != "格助詞":
            text = "".join([own.surface for own in morphs[i:]])
            table = _operator_words()["ending"]
            return next((table[word] for word in table if text.startswith(word)), ())
    return ()


def _is_tenseless(phrase: Phrase) -> bool:
    """Whether the predicate is in a form that cannot show tense: 押して, 押せば, 新設、."""
    if phrase.connective:
        return phrase.words[phrase.connective.start - 1].form not in ("plain", "volitional")
    return phrase.stem is None


def _cues(words: Sequence[Morph]) -> tuple[str, ...]:
    """The operators of a bunsetsu that is an adverb, with any particles, or that ends in しか."""
    table = _operator_words()
    adverbs = table["adverb"]
    names: tuple[str, ...] = ()
    text = ""
    for i, word in enumerate(words[:_LONGEST_ADVERB], 1):
        text += word.surface
        if text in adverbs and all(map(_may_follow_adverb, words[i:])):
            names = adverbs[text]
            if "who" in names and any(own.surface in _WORDS["indefinite"] for own in words[i:]):
                names = ()
        elif i > 1 and words[i - 2].pos2 == "数詞" and word.surface in table["date"]:
            if "".join([own.surface for own in words[-2:]]) in _WORDS["deadline"]:
                names = ("deadline",)
            elif _is_date(words[i:]):
                names += table["date"][word.surface]
    return names + table["particle"].get(words[-1].surface, ())


def _is_date(rest: Sequence[Morph]) -> bool:
    """Whether a number and its unit, before these words, say when: not 三日間 or 三日で."""
    return all(word.pos != "接尾辞" and word.surface not in _WORDS["no_date"] for word in rest)


def _may_follow_adverb(word: Morph) -> bool:
    """As in 明日は and 来年四月に, but not in 確かに or 基本料金."""
    return (
        word.pos == "助詞" or word.pos2 == "数詞" or word.pos3.endswith(("副詞可能", "助数詞可能"))
    )
