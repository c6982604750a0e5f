"""Finding the rows of `endings.tsv` among the words that follow a predicate's stem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, Protocol

from pyparser.morphology.content_words import Stem
from pyparser.morphology.tokens import Morph
from pyparser.tables.endings import Ending, EndingIndex
from pyparser.tables.format import word_lists

WORDS = word_lists("endings")
_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
#: UniDic's fields for the reading of a word as it stands, and of its dictionary form.
_KANA = slice(17, 19)


class Bunsetsu(Protocol):
    morphs: Sequence[Morph]
    words: list[Morph]


#: What the `after` column can ask about a predicate: whether it is a verb, whether it is voluntary,
#: and whether it has お or ご.
Host = tuple[bool, bool, bool]
#: For each kind of word that a stem can end in, the first that was seen.
_STEM_ENDS: dict[tuple[str, str, bool], Morph] = {}


def host_of(stem: Stem, words: Sequence[Morph]) -> Host:
    is_voluntary = stem.entry.volition != "no" and not stem.is_potential
    return stem.kind == "verb", is_voluntary, words[0].lemma in WORDS["honorific_prefix"]


def tail_of(words: Sequence[Morph], start: int) -> tuple[Morph, ...]:
    """The words from `start` on, after one that the matcher cannot tell from the word before them.

    届いた and 書いた then have the same tail, so a cache needs to read it only once.
    """
    word = words[start - 1]
    kind = word.pos, word.form, word.lemma in WORDS["past"]
    return _STEM_ENDS.setdefault(kind, word), *words[start:]


@lru_cache(maxsize=16384)
def is_in_a_row(index: EndingIndex, word: Morph) -> bool:
    """Whether some row may have this word in it. Most words are in none."""
    written, dictionary = _spellings(word, False)
    return any(spelling in index.text for spelling in {*written, *dictionary})


class Match(NamedTuple):
    """A row that spans the words from `start` up to `end`, or one word that no row begins at.

    `form` says how the last word matched: as `written`, in its `dictionary` form, or as the
    `potential` of the row's verb (てもらえる).
    """

    row: Ending | None
    start: int
    end: int
    form: str


def boundary(phrase: Bunsetsu, is_last: bool) -> str:
    """What follows the words of a bunsetsu: a `stop`, other punctuation (`mark`), or a `word`."""
    last = phrase.morphs[-1]
    return "stop" if is_last or last.pos2 == "句点" else "mark" if last.is_symbol else "word"


class Matcher:
    """Reads an ending from left to right, taking the longest row that fits at each word.

    `words` are those of `tail_of`, and `edge` is their `boundary`. The ending may run on into the
    bunsetsu of `later`, whose words are added to `words` as they are needed.
    """

    def __init__(
        self,
        host: Host,
        words: Sequence[Morph],
        edge: str,
        later: Sequence[Bunsetsu] = (),
    ) -> None:
        self.words = list(words)
        #: For each word, how many bunsetsu after the predicate's it stands.
        self.places = [0] * len(words)
        self._is_verb, self._is_voluntary, self._is_honorific = host
        self._later, self._edges = later, [edge]
        self._is_state = not self._is_verb

    def read(
        self, index: EndingIndex, for_tags: bool = False, stop: int | None = None
    ) -> Iterator[Match]:
        """The matches in order, up to word `stop`.

        `for_tags` spells the words as the models were trained to see their tags. Kana in a row then
        do not stand for kanji, and a verb may be in its potential form.
        """
        words, places, i = self.words, self.places, 1
        self._is_state = not self._is_verb
        while i != stop and (i < len(words) or self._may_go_on(i)):
            is_first = places[i] != places[i - 1]
            if is_first and not self._may_begin(i):
                return
            match = self._longest(index, i, for_tags, stop)
            if for_tags and (match is None or match.end == i + 1):
                match = self._potential(index, i, stop) or match
            if match is None:
                if is_first:
                    return
                match = Match(None, i, i + 1, "dictionary")
            elif match.row and match.row.tag:
                self._is_state = match.row.tag in WORDS["state"] and match.form != "potential"
            yield match
            i = match.end

    def _longest(
        self, index: EndingIndex, start: int, for_tags: bool, stop: int | None
    ) -> Match | None:
        best, i = None, start
        texts: tuple[str, ...] = ("",)
        while True:
            found, texts = _step(index, texts, self.words[i], for_tags)
            i += 1
            for row, form in found:
                if self._follows(row, start) and self._precedes(row, i):
                    best = Match(row, start, i, form)
                    break
            if not texts or i == stop or not self._has(i):
                return best

    def _potential(self, index: EndingIndex, start: int, stop: int | None) -> Match | None:
        """An auxiliary verb in its potential form: てもらえる, いただける, ておける."""
        for end in (start + 2, start + 1):
            if end <= (stop or len(self.words)) and (last := self.words[end - 1]).is_potential:
                before = "".join([word.surface for word in self.words[start : end - 1]])
                for row in index.rows.get(before + last.base[:-2] + last.lemma[-1], ()):
                    if self._follows(row, start) and self._precedes(row, end):
                        return Match(row, start, end, "potential")
        return None

    def _may_go_on(self, i: int) -> bool:
        return self.words[-1].form in ("plain", "stem") and self._has(i)

    def _has(self, i: int) -> bool:
        """Whether there is a word i. No ending runs over punctuation between bunsetsu."""
        if i < len(self.words):
            return True
        place = len(self._edges)
        if self._edges[-1] != "word" or place > len(self._later):
            return False
        phrase = self._later[place - 1]
        self.words += phrase.words
        self.places += [place] * len(phrase.words)
        self._edges.append(boundary(phrase, place == len(self._later)))
        return True

    def _may_begin(self, i: int) -> bool:
        """Whether an ending may begin with word i, the first of a bunsetsu.

        It must be a noun (転ぶ|ところだった), or the second verb of a compound (消し|忘れた).
        """
        word, before = self.words[i], self.words[i - 1]
        if before.form == "stem":
            return word.pos == before.pos == "動詞"
        return word.is_nominal

    def _follows(self, row: Ending, start: int) -> bool:
        return "any" in row.after or any(self._is_after(name, start) for name in row.after)

    def _is_after(self, name: str, start: int) -> bool:
        word = self.words[start - 1]
        is_verb = self._is_verb or (word.pos == "動詞" and start > 1)
        match name:
            case "verb":
                return is_verb
            case "bare":
                return is_verb and start == 1
            case "state":
                return self._is_state
            case "honorific":
                return self._is_honorific
            case "voluntary" | "involuntary":
                is_right = self._is_voluntary == (name == "voluntary")
                return is_verb and word.form == "stem" and is_right
            case "past" | "nonpast":
                return word.form == "plain" and (word.lemma in WORDS["past"]) == (name == "past")
        return word.form == name and (name != "stem" or is_verb)

    def _precedes(self, row: Ending, end: int) -> bool:
        if row.before == "any":
            return True
        place = self.places[end - 1]
        rest, edge = self.words[end : end + self.places[end:].count(place)], self._edges[place]
        if row.before == "break":
            return not rest
        if row.before == "last":
            return edge == "stop" and all(word.pos2 == "終助詞" for word in rest)
        return bool(rest) or edge != "word" or self.words[end - 1].form != "plain"


@lru_cache(maxsize=16384)
def _step(
    index: EndingIndex, texts: tuple[str, ...], word: Morph, for_tags: bool
) -> tuple[list[tuple[Ending, str]], tuple[str, ...]]:
    """Add a word to `texts`, the spellings so far: the rows that end here, and what can go on."""
    written, dictionary = _spellings(word, for_tags)
    is_first = texts == ("",)
    if is_first and for_tags and word.lemma in WORDS["by_lemma"]:
        written = [word.lemma]
    forms = [(spelling, "written") for spelling in written]
    forms += [(spelling, "dictionary") for spelling in dictionary]
    found = [
        (row, form)
        for spelling, form in forms
        for text in texts
        for row in index.rows.get(text + spelling, ())
    ]
    if is_first and word.pos2 == "準体助詞":
        found = []  # the ん of 行くんだ is no negation
    elif is_first:  # a lone word may go by its lemma, as かー does by か
        rows = index.rows.get(word.lemma, ())
        found += [(row, "dictionary") for row in rows if for_tags or row.mood]
    longer = [text + spelling for text in texts for spelling in written]
    return found, tuple([text for text in longer if text in index.beginnings])


def _spellings(word: Morph, for_tags: bool) -> tuple[list[str], list[str]]:
    """How a row may spell a word: as it stands, and in its dictionary form.

    The word's own spelling always counts, so ないで is found though its で is a voiced て.
    """
    written, dictionary = [word.surface], [word.base]
    if word.lemma in WORDS["voiced"] and word.surface[0] in "でだ":
        written.insert(0, word.lemma[0] + word.surface[1:])
        dictionary.insert(0, word.lemma[0] + word.base[1:])
    elif word.lemma in WORDS["kana"] and not for_tags:
        kana = word.features.translate(_HIRAGANA).split(",")[_KANA]
        if len(kana) == 2 and kana[0] != word.surface:
            written.insert(0, kana[0])
            dictionary.insert(0, kana[1])
    return written, dictionary
