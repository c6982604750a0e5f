"""Finding the rows of `endings.tsv` among the words that follow a predicate's stem."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple, Protocol

from pyparser.morphology.content_words import Stem
from pyparser.morphology.ending_spellings import START, WORDS, step
from pyparser.morphology.tokens import Morph
from pyparser.tables.endings import AFTER_LISTS, AFTER_NOUN, Ending, EndingIndex


class Bunsetsu(Protocol):
    morphs: Sequence[Morph]
    words: list[Morph]


#: The values of the `after` column that hold of a predicate, whatever its auxiliaries are.
Host = frozenset[str]
#: For each kind of word that a stem can end in, the first that was seen.
_STEM_ENDS: dict[tuple[str, str, bool], Morph] = {}
#: The values of `after` that are lists of verbs, by each verb.
_LISTED = {lemma: name for name in AFTER_LISTS for lemma in WORDS[name]}


def host_of(stem: Stem, words: Sequence[Morph], before: Morph | None = None) -> Host:
    """`before` is the last word of the bunsetsu before the predicate's."""
    is_honorific = words[0].lemma in WORDS["honorific_prefix"]
    if stem.kind == "verb":
        is_voluntary = stem.entry.volition != "no" and not stem.is_potential
        return _verb_host(is_honorific, is_voluntary, _LISTED.get(stem.lemma))
    names = ["honorific"] * is_honorific
    if (last := words[stem.end - 1]).is_nominal and last.lemma not in WORDS["manner"]:
        is_adjectival = stem.kind == "adjective"
        is_described = before and (before.form == "plain" or before.surface in WORDS["genitive"])
        is_situation = is_adjectival or is_described or last.pos3.startswith("サ変")
        names += ["noun", *["adjectival"] * is_adjectival, *["situation"] * bool(is_situation)]
    return frozenset(names)


@cache
def _verb_host(honorific: bool, voluntary: bool, listed: str | None) -> Host:
    names = ["verb", "voluntary" if voluntary else "involuntary", listed]
    return frozenset(filter(None, [*names, "honorific" * honorific]))


def tail_of(words: Sequence[Morph], start: int) -> tuple[Morph, ...]:
    """The words from `start` on, after one that the matcher cannot tell from the word before them.

    届いた and 書いた then have the same tail, so a cache needs to read it only once.
    """
    word = words[start - 1]
    kind = word.pos, word.form, word.lemma in WORDS["past"]
    return _STEM_ENDS.setdefault(kind, word), *words[start:]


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
        #: The spellings of rows that had begun, but not ended, when the words ran out.
        self.unfinished: tuple[str, ...] = ()
        self._host, self._is_verb = host, "verb" in host
        self._later, self._edges = later, [edge]
        self._is_state = not self._is_verb

    def read(
        self, index: EndingIndex, for_tags: bool = False, stop: int | None = None
    ) -> Iterator[Match]:
        """The matches in order, up to word `stop`.

        `for_tags` reads the words as the models were trained to see their tags. A verb may then be
        in its potential form.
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
        texts: tuple[str, ...] = START
        while True:
            found, texts = step(index, texts, self.words[i], for_tags)
            i += 1
            for row, form in found:
                if self._follows(row, start) and self._precedes(row, i):
                    best = Match(row, start, i, form)
                    break
            if not texts or i == stop:
                return best
            if not self._has(i):
                self.unfinished += texts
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

        It must be a noun (転ぶ|ところだった), a particle (行く|ほどではない), an adverb
        (謝る|よりほかない), or the second verb of a compound (消し|忘れた).
        """
        word, before = self.words[i], self.words[i - 1]
        if before.form == "stem":
            is_second = word.pos == "動詞" and word.lemma not in WORDS["full_verb"]
            return before.pos == "動詞" and (is_second or word.is_nominal)
        return word.is_nominal or word.pos in ("助詞", "副詞")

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
                return name in self._host
            case "voluntary" | "involuntary":
                is_right = ("voluntary" in self._host) == (name == "voluntary")
                return is_verb and word.form == "stem" and is_right
            case "deed":
                is_plain = word.pos == "動詞" and word.form == "plain"
                return is_plain and "voluntary" in self._host and not self._has_state(start)
            case "past" | "nonpast":
                return word.form == "plain" and (word.lemma in WORDS["past"]) == (name == "past")
        if name in AFTER_NOUN or name in AFTER_LISTS:
            return start == 1 and name in self._host
        return word.form == name and (name != "stem" or is_verb)

    def _has_state(self, end: int) -> bool:
        """Whether an auxiliary before word `end` makes a state of the act: 書いている."""
        return any(w.is_potential or w.lemma in WORDS["no_deed"] for w in self.words[1:end])

    def _precedes(self, row: Ending, end: int) -> bool:
        if row.before == "any":
            return True
        place = self.places[end - 1]
        rest, edge = self.words[end : end + self.places[end:].count(place)], self._edges[place]
        if row.before == "break":
            return not rest
        if row.before == "final":
            return edge == "stop" or any(word.pos2 == "接続助詞" for word in rest[-1:])
        if row.before == "last":
            is_polite = rest and rest[0].lemma in WORDS["polite"] and rest[0].form == "plain"
            if is_polite and self.words[end - 1].pos == "動詞":
                rest = rest[1:]
            return edge == "stop" and all(word.pos2 == "終助詞" for word in rest)
        return bool(rest) or edge != "word" or self.words[end - 1].form != "plain"
