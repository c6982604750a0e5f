"""What the rules for phrases need to know of a bunsetsu, and what is quoted inside a sentence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.bridge.terms import atom
from pyparser.clauses.shapes import is_adjectival, may_be_adverb
from pyparser.morphology.content_words import Stem
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists

_WORDS = word_lists("categories")
_CONJUNCTIONS = tuple(_WORDS["conjunction"])
_PARTS_OF_SPEECH = {"副詞": "adverb", "連体詞": "determiner", "接続詞": "conjunction"}
_SET_PHRASES = {
    "adverb": "adverb", "determiner": "determiner",
    "conjunction": "conjunction", "opener": "conjunction",
}  # fmt: skip
_CONTINUATIVE = tuple(_WORDS["continuative"])
_OF_NOUNS = ("frame", "predicable", "scale", "setting")
_CLASSES: dict[str, list[str]] = {}
for _name, _words in word_lists("modifiers").items():
    for _word in _words:
        _CLASSES.setdefault(_word, []).append(_name)


def categories(phrases: Sequence[Phrase]) -> Iterator[str]:
    """category/3 and set_phrase/3, which prolog/sentence.pl describes."""
    for i, phrase in enumerate(phrases):
        row = phrase.set_phrase
        if row and row.kind in _SET_PHRASES:
            yield f"set_phrase({i},{phrase.end},{atom(row.name)})"
            if not phrase.particles:
                ending = "comma" if phrases[phrase.end].comma else "plain"
                yield f"category({i},{_SET_PHRASES[row.kind]},{ending})"
        elif row and row.kind == "adnominal":
            yield f"category({phrase.end},adnominal_particle,plain)"
        elif not (row and row.kind == "name") and (word := _category(phrase)):
            yield f"category({i},{word},{'comma' if phrase.comma else 'plain'})"
        for word in _classes(phrases[i : phrase.end + 1] if row else [phrase]):
            yield f"category({i},{word},{'comma' if phrase.comma else 'plain'})"


def _classes(span: Sequence[Phrase]) -> list[str]:
    """The lists of `word_lists/modifiers.tsv` that have the phrase, and what its form shows."""
    phrase = span[0]
    noun, words = phrase.noun, phrase.words
    if phrase.stem and not noun:
        own = ["also_noun"] if phrase.stem.kind == "adjective" and words[0].is_nominal else []
        if phrase.stem.lemma in _WORDS["becoming"]:
            return ["becoming"]
        if not may_be_adverb(phrase):
            return own + _CLASSES.get(words[0].surface, []) if phrase.particles else own
        listed = _CLASSES.get(phrase.body) or _CLASSES.get(words[0].surface, [])
        return ["derived", *own, *listed]
    found = _CLASSES.get("".join([own.body for own in span]))
    if not noun:
        return found or _CLASSES.get(words[0].surface, [])
    found = found or _CLASSES.get(noun.lemma)
    if not found:  # a compound has the classes that its last word has as a noun
        found = [own for own in _CLASSES.get(words[noun.end - 1].surface, ()) if own in _OF_NOUNS]
    if noun.end > 1 and words[noun.end - 1].surface in _WORDS["ordinal"]:
        return [*found, "frame"] if any(word.pos2 == "数詞" for word in words) else found
    return [*found, "predicable"] if _may_predicate(words[: noun.end]) else found


def _may_predicate(words: Sequence[Morph]) -> bool:
    """Whether a noun tells of an event or a quality: 発売, 滞在中, 生まれ, お持ち, 可能."""
    last = words[-1]
    if last.pos3.startswith("サ変") or is_adjectival(last) or "形状詞" in last.pos3:
        return True
    if last.surface in _WORDS["phase"]:
        return len(words) > 1 and words[-2].pos2 != "数詞"
    if len(words) > 1 and words[-2].pos == "動詞":
        return True
    return last.pos == "名詞" and last.origin == "和" and last.surface[1:].endswith(_CONTINUATIVE)


def _category(phrase: Phrase) -> str | None:
    words = phrase.words
    if len(words) == 1 and words[0].pos in _PARTS_OF_SPEECH:
        is_gradable = words[0].surface in _WORDS["gradable"]
        return "gradable" if is_gradable else _PARTS_OF_SPEECH[words[0].pos]
    if len(words) == 1 and words[0].surface in _WORDS["determiner"] and not phrase.comma:
        return "determiner"
    if len(words) == 2 and words[0].pos == "副詞" and words[1].surface in _WORDS["after_adverb"]:
        return "adverb"
    if len(words) == 1 and words[0].pos3 == "副詞可能":  # 昨日
        return "adverb"
    if phrase.particles and phrase.particles[0] in _WORDS["listing"]:
        return "conjunct"
    if len(words) > 1:
        tail = words[-2] if words[-1].pos2 == "係助詞" and len(words) > 2 else words[-1]
        if tail.pos == "接続詞" or (words[-2].surface + words[-1].surface).endswith(_CONJUNCTIONS):
            return "conjunct"
    if phrase.stem:
        return "noun_like" if _may_have_noun(words, phrase.stem) else None
    is_numeral = words[0].surface[0].isdigit() or any(word.pos2 == "数詞" for word in words[:2])
    return "numeral" if is_numeral else None


def _may_have_noun(words: Sequence[Morph], stem: Stem) -> bool:
    """Whether a predicate follows a noun in its bunsetsu (ことある), or may be one (お届けに)."""
    if words[0].is_nominal and not stem.lemma.startswith(words[0].surface):
        return True
    last, *after = words[stem.end - 1 :]
    if len(after) > 1 and after[0].pos == "動詞":  # 使いすぎに
        last, *after = after
    if last.pos != "動詞" or last.form != "stem":
        return False
    if "音便" in last.inflection:  # 住んで
        return False
    return not after or after[0].pos2 in ("格助詞", "係助詞") or after[0].lemma in _WORDS["copula"]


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
