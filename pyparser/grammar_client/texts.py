"""The words of a clause, a noun phrase or a relation's end, as one reading delimits them."""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property

from pyparser.grammar_client.clause_text import clause_members, clause_tree, runs
from pyparser.sentence import Sentence
from pyparser.tables.format import word_lists
from pyparser.text.excerpts import excerpt
from pyparser.vocabulary import Json

_WORDS = word_lists("texts")
_ADNOMINAL = ("adnominal", "attributive")
_PUNCTUATION = "、。，．,.！？!? \u3000"
#: The kinds of relation whose marker may be a bunsetsu of its own inside an end: そのため, 原因は.
_MARKED_APART = ("sentence", "statement")
#: The rule for a statement whose other end is in an earlier sentence.
_OPEN = "open_statement"

#: A text and its head word.
Words = tuple[str, str]
#: The same, and whether that is a `clause` or a `noun`.
End = tuple[str, str, str]


class Texts:
    """`reading` is None for a sentence that has none, in which each bunsetsu stands alone."""

    def __init__(self, sentence: Sentence, reading: Json | None) -> None:
        self._sentence = sentence
        self._reading = reading or {"heads": [], "predicates": [], "links": []}
        self._heads: list[int] = self._reading["heads"]
        self._predicates = {own["bunsetsu"]: own for own in self._reading["predicates"]}
        self._dependents: dict[int, list[int]] = {}
        for i, head in enumerate(self._heads):
            self._dependents.setdefault(head, []).append(i)

    def noun_phrase(self, noun: int, without: int | None = None, marker: str = "") -> Words:
        """The noun with its modifiers, less the one that holds bunsetsu `without`, and less a
        relation's `marker`."""
        sentence = self._sentence
        predicate = self._predicates.get(noun)
        if predicate and predicate["clause"] == "complement":  # 本を読むのが
            members = self._subtree(noun)
            last, lemma = max(predicate["end"], noun), predicate["lemma"]
            members += range(noun + 1, last + 1)
        else:
            last, lemma = noun, sentence.wording[noun].lemma
            members = [noun]
            for i in self._dependents.get(noun, ()):
                if (not predicate or self._is_adnominal(i)) and not self._is_part_of(marker, i):
                    own = self._subtree(i)
                    members += own if without not in own else ()
            if lemma in _WORDS["nominalizer"] and noun - 1 in members:
                lemma = self._nominalized(noun) or lemma
            elif not lemma and predicate:
                lemma = predicate["lemma"]
        text = self._text(members, sentence.content_ends[last])
        return text, lemma or text

    def end(self, at: int, other: int | None, relation: Json, is_from: bool) -> End:
        """One end of a relation. `other` is the other end, if that is in the same sentence."""
        predicate = self._predicates.get(at)
        marker = relation["marker"] if relation["kind"] in _MARKED_APART else ""
        if not predicate or self._is_modified_noun(predicate, other):
            return *self.noun_phrase(at, other, marker), "noun"
        members, left_out = clause_members(predicate, *self._clause_tree), []
        for i in self._dependents_of(predicate):
            own = self._subtree(i)
            is_other = other in own or (relation["rule"] == _OPEN and self._is_anaphor(i))
            if is_other or self._is_part_of(marker, i):
                members.difference_update(own)
                left_out.append(i)
        wording, last = self._sentence.wording, predicate["end"]
        last = next((i for i in range(at, last) if wording[i].stated_end), last)
        stop = wording[last].stated_end or self._sentence.spans[last][0] + len(self._words(last))
        lemma, phrase = predicate["lemma"], "clause"
        if predicate["kind"] == "nominal":
            lemma, nouns = (
                wording[at].lemma or lemma,
                [a["bunsetsu"] for a in predicate["arguments"]],
            )
            is_value = relation["kind"] == "statement" or any(i in left_out for i in nouns)
            if is_from and marker and is_value and members.isdisjoint(nouns):  # 原因は漏電だった
                last, stop, phrase = at, self._sentence.content_ends[at], "noun"
        return self._text([i for i in members if i <= last], stop), lemma, phrase

    @cached_property
    def _clause_tree(self) -> tuple[list[int], dict[int, int]]:
        return clause_tree(self._reading, self._sentence)

    def _subtree(self, i: int) -> list[int]:
        first = i
        while own := self._dependents.get(first):
            first = own[0]
        return list(range(first, i + 1))

    def _dependents_of(self, predicate: Json) -> list[int]:
        first = predicate["bunsetsu"]
        own = range(first, predicate["end"] + 1)
        return [i for head in own for i in self._dependents.get(head, ()) if i < first]

    def _is_adnominal(self, i: int) -> bool:
        """Whether bunsetsu i modifies its head as a noun, where that is a predicate too."""
        for predicate in self._predicates.values():
            if predicate["end"] == i:
                return predicate["clause"] in _ADNOMINAL
        return self._sentence.wording[i].role == "adnominal"

    def _is_modified_noun(self, predicate: Json, other: int | None) -> bool:
        """Whether the other end modifies the predicate's noun: 火災 in 漏電による火災だった."""
        return predicate["kind"] == "nominal" and any(
            other in self._subtree(i) and self._is_adnominal(i)
            for i in self._dependents.get(predicate["bunsetsu"], ())
        )

    def _is_part_of(self, marker: str, i: int) -> bool:
        words = self._words(i)
        is_named = marker == self._sentence.wording[i].lemma
        return bool(marker) and (is_named or (len(words) > 1 and words in marker))

    def _is_anaphor(self, i: int) -> bool:
        """Whether it stands for the other end, as これは does in これは雨のせいだ."""
        return self._words(i) in _WORDS["anaphoric_topic"]

    def _words(self, i: int) -> str:
        start, end = self._sentence.spans[i]
        return self._sentence.text[start:end].rstrip(_PUNCTUATION)

    def _nominalized(self, noun: int) -> str | None:
        """The predicate of the clause before こと."""
        own = [p["lemma"] for p in self._predicates.values() if p["end"] == noun - 1]
        return own[0] if own else None

    def _text(self, members: Collection[int], stop: int) -> str:
        """Their words up to the offset `stop`, less a conjunction that opens them."""
        ordered, wording = sorted(members), self._sentence.wording
        if len(ordered) == 1:
            return excerpt(self._sentence.text, [(self._sentence.spans[ordered[0]][0], stop)])
        for i in ordered[:-1][:2]:
            if wording[i].role == "conjunction" and self._subtree(i)[0] <= ordered[0]:
                ordered = [j for j in ordered if j > i]
        spans = runs(ordered, self._sentence)
        spans[-1][1] = stop
        return excerpt(self._sentence.text, spans)
