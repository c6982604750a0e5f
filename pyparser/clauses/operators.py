"""The facts that say what negates, hedges or embeds each predicate.

This only finds the words of `operator_words.tsv`. prolog/events/ says what follows from them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from pyparser.bridge.terms import string
from pyparser.morphology.clause import Clause
from pyparser.morphology.content_words import Stem
from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings, word_lists

_WORDS = word_lists("operators")
_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
#: UniDic's fields for the reading of a word as it stands, and of its dictionary form.
_KANA = slice(17, 19)
_LONGEST_ADVERB = 4  # words


class _Ending(NamedTuple):
    after: str
    before: str
    operator: str
    is_idiom: bool


class _Table(NamedTuple):
    endings: dict[str, list[_Ending]]
    #: Every proper beginning of an ending.
    beginnings: set[str]
    #: For each other place, the operator of each word.
    words: dict[str, dict[str, str]]


class _Operator(NamedTuple):
    name: str
    words: str
    #: The bunsetsu in which it ends.
    end: int


@cache
def _table() -> _Table:
    endings: dict[str, list[_Ending]] = {}
    words: dict[str, dict[str, str]] = {}
    for _, (pattern, place, after, before, name) in read_table(LEXICON / "operator_words.tsv"):
        if place in ("ending", "idiom"):
            ending = _Ending(after, before, name, place == "idiom")
            for spelling in spellings(pattern):
                endings.setdefault(spelling, []).append(ending)
        else:
            words.setdefault(place, {}).update(dict.fromkeys(spellings(pattern), name))
    return _Table(endings, {s[:i] for s in endings for i in range(1, len(s))}, words)


def operator_facts(phrases: Sequence[Phrase], clauses: Sequence[Clause]) -> Iterator[str]:
    """`clauses` has one clause for each bunsetsu that may be a predicate."""
    words = _table().words
    idioms: dict[int, str] = {}
    for clause in clauses:
        i, phrase = clause.bunsetsu, phrases[clause.bunsetsu]
        ending = idioms.get(i) or _Reader(phrases, i, clause.stem).term(idioms)
        yield f"ending({i},{'tenseless' if _is_tenseless(phrase) else 'finite'},{ending})"
        if name := words["head"].get(clause.stem.lemma):
            yield f"embeds({i},head,{name})"
        if phrase.connective:
            yield f"connective_text({i},{string(phrase.connective.form)})"
    predicates = {clause.bunsetsu for clause in clauses}
    for i, phrase in enumerate(phrases):
        if i - 1 in predicates and phrase.noun and (name := words["noun"].get(phrase.noun.lemma)):
            yield f"embeds({i},noun,{name})"
        if name := _cue(phrase.words):
            yield f"cue({i},{name})"


def _is_tenseless(phrase: Phrase) -> bool:
    """Whether the predicate is in a form that cannot show tense: 押して, 押せば, 新設、."""
    if phrase.connective:
        return phrase.words[phrase.connective.start - 1].form not in ("plain", "volitional")
    return phrase.stem is None


def _marks(phrase: Phrase, i: int) -> Iterator[_Operator]:
    """The punctuation that asks what the predicate of a bunsetsu says, or quotes it."""
    if len(phrase.morphs) > len(phrase.words):
        for before, morph in pairwise(phrase.morphs):
            if morph.surface == "？":
                yield _Operator("question", morph.surface, i)
            elif morph.surface in _WORDS["closing_quote"] and before.form == "plain":
                yield _Operator("quoted", morph.surface, i)


def _cue(words: Sequence[Morph]) -> str | None:
    """The operator of a bunsetsu that is an adverb, with any particles, or that ends in しか."""
    table = _table().words
    name = table["particle"].get(words[-1].surface)
    text = ""
    for i, word in enumerate(words[:_LONGEST_ADVERB], 1):
        text += word.surface
        if text in table["adverb"] and all(map(_may_follow_adverb, words[i:])):
            name = table["adverb"][text]
        elif i > 1 and not name and words[i - 2].pos2 == "数詞" and _is_date(words[i:]):
            name = table["date"].get(word.surface)
    return name


def _is_date(rest: Sequence[Morph]) -> bool:
    """Whether a number and its unit, before these words, say when: not 三日間 or 三日で."""
    return all(word.pos != "接尾辞" and word.surface not in _WORDS["no_date"] for word in rest)


def _may_follow_adverb(word: Morph) -> bool:
    """As in 明日は and 来年四月に, but not in 確かに or 基本料金."""
    return (
        word.pos == "助詞" or word.pos2 == "数詞" or word.pos3.endswith(("副詞可能", "助数詞可能"))
    )


@lru_cache(maxsize=8192)
def _spelled(word: Morph) -> tuple[str, str]:
    """A word as the table spells it: as it stands, and in its dictionary form."""
    if word.lemma in _WORDS["kana"]:
        kana = word.features.translate(_HIRAGANA).split(",")[_KANA]
        if len(kana) == 2:
            return kana[0], kana[1]
    if word.lemma in _WORDS["voiced"] and word.surface[0] in "でだ":
        unvoiced = word.lemma[0]
        return unvoiced + word.surface[1:], unvoiced + word.base[1:]
    return word.surface, word.base


class _Reader:
    """Reads the endings of the predicate in one bunsetsu, and follows them into later ones."""

    def __init__(self, phrases: Sequence[Phrase], bunsetsu: int, stem: Stem) -> None:
        self.phrases, self.stem, self.first = phrases, stem, bunsetsu
        self.words = list(phrases[bunsetsu].words)
        #: The bunsetsu of each word.
        self.owners = [bunsetsu] * len(self.words)
        self.start = min(stem.end, len(self.words))
        while self.start > 1 and self.words[self.start - 2].pos == "動詞":
            self.start -= 1  # the second verb of a compound may be an operator: 消し忘れる

    def term(self, idioms: dict[int, str]) -> str:
        """The last two arguments of ending/4. `idioms` gets them for an idiom's later bunsetsu."""
        found: list[_Operator] = []
        covered: list[int] = []
        i = self.start
        self._add_mood(i - 1, found)
        while i < len(self.words) or self._may_go_on(i):
            match = self._match(i)
            if match is None:
                if self.owners[i] != self.owners[i - 1]:
                    break
                self._add_mood(i, found)
                i += 1
                continue
            ending, end, is_inflected = match
            text = "".join([word.surface for word in self.words[i:end]])
            found.append(_Operator(ending.operator, text, self.owners[end - 1]))
            if ending.is_idiom:
                covered += range(self.owners[i - 1] + 1, self.owners[end - 1] + 1)
            if is_inflected:
                self._add_mood(end - 1, found)
            i = end
        last = found[-1].end if found else self.first
        found += _marks(self.phrases[last], last)
        items = [f"op({name},{string(text)},{end})" for name, text, end in reversed(found)]
        term = f"{last},[{','.join(items)}]"
        idioms.update(dict.fromkeys(covered, term))
        return term

    def _add_mood(self, i: int, found: list[_Operator]) -> None:
        """Add the mood that the inflection of word i expresses, if any."""
        word = self.words[i]
        if word.form == "volitional":
            is_guess = word.lemma in _WORDS["conjecture"] or word.pos == "形容詞"
            name = "darou" if is_guess else "volitional"
            found.append(_Operator(name, word.surface, self.owners[i]))
        elif word.form == "imperative" and all(
            w.pos != "助動詞" for w in self.words[i + 1 : i + 2]
        ):
            found.append(_Operator("imperative", word.surface, self.owners[i]))

    def _may_go_on(self, i: int) -> bool:
        return self.words[-1].form in ("plain", "stem") and self._has(i)

    def _has(self, i: int) -> bool:
        """Whether there is a word i. No operator runs over punctuation between bunsetsu."""
        if i < len(self.words):
            return True
        last = self.owners[-1]
        if last + 1 == len(self.phrases) or self.phrases[last].morphs[-1].is_symbol:
            return False
        words = self.phrases[last + 1].words
        self.words += words
        self.owners += [last + 1] * len(words)
        return True

    def _match(self, start: int) -> tuple[_Ending, int, bool] | None:
        """The longest ending at word `start`, where it stops, and whether it is inflected."""
        if self.owners[start] != self.owners[start - 1] and not self._carries_on(start):
            return None
        endings, beginnings, _ = _table()
        text, i, best = "", start, None
        while True:
            surface, base = _spelled(self.words[i])
            if i > start and self.words[i - 1].form == "plain" and self.words[i].pos2 == "接続助詞":
                surface = base = self.words[i].surface  # the で of ないで is no voiced て
            i += 1
            for spelling in (text + surface, text + base):
                ending = spelling in endings and self._fitting(endings[spelling], start, i)
                if ending:
                    best = ending, i, spelling != text + surface
                    break
            text += surface
            if text not in beginnings or not self._has(i):
                return best

    def _carries_on(self, start: int) -> bool:
        """Whether an ending may begin a bunsetsu: 転ぶ|ところだった, 消し|忘れた."""
        word, before = self.words[start], self.words[start - 1]
        if before.form == "stem":
            return word.pos == before.pos == "動詞"
        return word.is_nominal

    def _fitting(self, endings: Sequence[_Ending], start: int, end: int) -> _Ending | None:
        fitting = [e for e in endings if self._follows(e.after, start) and self._precedes(e, end)]
        return min(fitting, key=lambda ending: ending.before == "any", default=None)

    def _follows(self, after: str, start: int) -> bool:
        if after == "any":
            return True
        word = self.words[start - 1]
        is_verb = self.stem.kind == "verb" or (word.pos == "動詞" and start > self.start)
        if after == "verb":
            return is_verb
        if after == "bare":
            return is_verb and start == self.start
        if after in ("voluntary", "involuntary"):
            at_will = self.stem.entry.volition != "no" and not self.stem.is_potential
            return is_verb and word.form == "stem" and at_will == (after == "voluntary")
        if after in ("past", "nonpast"):
            return word.form == "plain" and (word.lemma in _WORDS["past"]) == (after == "past")
        return word.form == after and (after != "stem" or is_verb)

    def _precedes(self, ending: _Ending, end: int) -> bool:
        if ending.before == "any":
            return True
        owner = self.owners[end - 1]
        rest = self.words[end : end + self.owners[end:].count(owner)]
        if ending.before == "break":
            return not rest
        stops = owner + 1 == len(self.phrases) or self.phrases[owner].morphs[-1].pos2 == "句点"
        if ending.before == "last":
            return stops and all(word.pos2 == "終助詞" for word in rest)
        if rest or stops or self.phrases[owner].morphs[-1].is_symbol:
            return True
        return self.words[end - 1].form != "plain"
