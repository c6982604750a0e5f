"""Which bunsetsu are predicates, and what kind of clause each ends.

Many endings are ambiguous on their own. 早く is a clause in 足が早く but not in 早く走る, and
降ると is a condition before 困る but a quotation before 言う. The likeliest tree settles these.
"""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.morphology.clause import Clause
from pyparser.morphology.content_words import Stem, adjective_stem, copular_stem, verbal_noun_stem
from pyparser.morphology.phrases import Phrase, drop_connective
from pyparser.tables.lexicon import NO_WORD, Lexicon, Sense

_QUOTING = frozenset({"speech", "thought", "mental_state", "emotion"})
#: Verbs that take a quotation without reporting one: 〜とする, 〜とある, 〜と見る.
_QUOTING_LEMMAS = frozenset(
    {"為る", "成る", "有る", "見る", "見える", "聞く", "書く", "願う", "決める"}
)
#: The log probability from which a link is worth a reading.
_PLAUSIBLE = -2.5
_ARGUMENT_PARTICLES = frozenset({"が", "を", "に", "へ", "から", "で", "と", "は", "も", "より"})


def find_clauses(
    phrases: list[Phrase], heads: Sequence[int], links: Sequence[Sequence[float]], lexicon: Lexicon
) -> list[Clause]:
    """The clauses of a sentence, in order. `heads` and `links` are those of `Ranked`."""
    return _Finder(phrases, heads, links, lexicon).run()


class _Finder:
    def __init__(
        self,
        phrases: list[Phrase],
        heads: Sequence[int],
        links: Sequence[Sequence[float]],
        lexicon: Lexicon,
    ) -> None:
        #: The bunsetsu that a clause may well modify.
        self.wanted = {
            phrase.end + distance
            for phrase in phrases
            if (c := phrase.connective)
            and (c.form or phrase.comma or phrase.words[-1].form == "stem")
            for distance, score in enumerate(links[phrase.end])
            if score > _PLAUSIBLE
        }
        self.phrases, self.heads, self.lexicon = phrases, heads, lexicon
        self.clauses: dict[int, Clause] = {}
        #: For each bunsetsu, the one that holds the content word of its phrase.
        self.owners = list(range(len(phrases)))
        for i, phrase in enumerate(phrases):
            self.owners[i + 1 : phrase.end + 1] = [self.owners[i]] * (phrase.end - i)
        self.dependents: list[list[Phrase]] = [[] for _ in phrases]
        for phrase in phrases[:-1]:
            if not phrase.is_inner and phrase.end < len(phrases) - 1:
                self.dependents[self.owners[heads[phrase.end]]].append(phrase)

    def run(self) -> list[Clause]:
        last = len(self.phrases) - 1
        self.clauses[last] = Clause(last, last, "main", self._stem(last))
        attributive = []
        for i in range(last - 1, -1, -1):
            phrase = self.phrases[i]
            if phrase.is_inner:
                continue
            head = self.owners[self.heads[phrase.end]]
            if phrase.stem:
                clause = self._inflected(i, head)
            else:
                clause = self._bare_noun(i, head) or self._uninflected_adjective(i, head)
            if clause and clause.type == "attributive":
                attributive.append(clause)
            elif clause:
                self.clauses[i] = clause
                if clause.type == "adverbial" and head not in self.clauses and self._may_be(head):
                    self._promote(head)
        return sorted([*self.clauses.values(), *attributive])

    def _stem(self, i: int) -> Stem:
        """The bunsetsu's predicate, or the one that it would be if it had to be one."""
        phrase = self.phrases[i]
        if phrase.stem:
            return phrase.stem
        if self._is_verbal(phrase) and phrase.noun and not self._is_named(i):
            return verbal_noun_stem(phrase.noun, phrase.words[phrase.noun.end - 1], self.lexicon)
        return copular_stem(phrase.words, None, self.lexicon)

    @staticmethod
    def _is_verbal(phrase: Phrase) -> bool:
        noun = phrase.noun
        return noun is not None and phrase.words[noun.end - 1].pos3.startswith("サ変")

    def _is_named(self, i: int) -> bool:
        """Whether something modifies bunsetsu i as a noun: 新しい計画, 町の計画."""
        return any(
            other.particles[-1:] == ("の",)
            or other.words[-1].pos == "連体詞"
            or (other.stem and not other.connective and other.words[-1].form == "plain")
            for other in self.dependents[i]
        )

    def _has_argument(self, i: int) -> bool:
        return any(
            other.particles and other.particles[-1] in _ARGUMENT_PARTICLES
            for other in self.dependents[i]
        )

    def _inflected(self, i: int, head: int) -> Clause | None:
        phrase = self.phrases[i]
        stem, connective = phrase.stem, phrase.connective
        assert stem is not None
        if connective and connective.span and self._is_noun_phrase(phrase, head):
            drop_connective(self.phrases, i, self.lexicon)
            return Clause(i, i, "adnominal", stem)
        if connective is None or (not connective.form and self._is_adnominal(phrase, head)):
            kind = self._embedded_type(phrase)
            is_alone = not (self.dependents[i] or phrase.auxiliaries or i in self.wanted)
            if stem.kind == "adjective" and is_alone:
                is_attributive = kind == "adnominal" and self.phrases[head].noun is not None
                return Clause(i, i, "attributive", stem) if is_attributive else None
            return Clause(i, i, kind, stem)
        if stem.kind == "verb" and connective.form in ("て", "で") and self._is_adverb(i, head):
            return None
        is_bare = connective.start == stem.end and not phrase.auxiliaries
        if stem.kind != "verb" and connective.form in ("", "に") and is_bare:
            listed = phrase.comma and not connective.form and self._is_stative(head)
            if not (listed or self._has_argument(i) or i in self.wanted):
                return None
        return self._linking(i, stem, connective.senses, head)

    def _is_adverb(self, i: int, head: int) -> bool:
        """A lone て form before a noun phrase: 主として都市部の."""
        upper = self.phrases[head]
        return not (self.dependents[i] or upper.stem or head in self.clauses)

    def _is_stative(self, i: int) -> bool:
        stem = self.phrases[i].stem
        return stem is None or stem.kind != "verb"

    def _is_noun_phrase(self, phrase: Phrase, head: int) -> bool:
        """Whether the would-be connective is a noun phrase: 降る|場合もある, 要る|ものを買う."""
        stem, end = self.phrases[head].stem, self.phrases[phrase.end]
        particle = end.words[-1].surface
        if not end.words[0].is_nominal or end.comma:
            return (
                particle == "を" and stem is not None and stem.entry.transitivity != "intransitive"
            )
        if particle == "の":
            return self.phrases[head].noun is not None
        return particle == "を" or (
            particle == "も"
            and head == phrase.end + 1
            and stem is not None
            and stem.entry.semantic_class in ("existence", "quantity", "relation")
        )

    def _is_adnominal(self, phrase: Phrase, head: int) -> bool:
        """A plain form is a conjunct only before a comma and a verb or an adjective."""
        if phrase.words[-1].form != "plain":
            return False
        return not phrase.comma or self.phrases[head].noun is not None or head not in self.clauses

    @staticmethod
    def _embedded_type(phrase: Phrase) -> str:
        last = phrase.words[-1]
        if last.pos != "助詞" or (last.surface == "の" and last.pos2 == "格助詞"):
            return "adnominal"
        return "complement"

    def _linking(self, i: int, stem: Stem, senses: tuple[Sense, ...], head: int) -> Clause:
        quoting = tuple(sense for sense in senses if sense.relation == "quotation")
        others = tuple(sense for sense in senses if sense.relation != "quotation")
        end = self.phrases[i].end
        if quoting and (not others or self._is_quoted(i, quoting[0], head)):
            return Clause(i, end, "quoted", stem, quoting)
        return Clause(i, end, "adverbial", stem, others)

    def _is_quoted(self, i: int, sense: Sense, head: int) -> bool:
        phrase = self.phrases[i]
        end = self.phrases[phrase.end]
        if len(end.morphs) > 1 + end.comma and end.morphs[-2 - end.comma].pos2 == "括弧閉":
            return True
        stem = self._stem(head)
        if sense.clause_class != "C":  # ように, など: 行くように言う, but not 聞こえるように言う
            is_act = self._stem(i).entry.volition != "no" and "potential" not in phrase.auxiliaries
            return is_act and stem.entry.semantic_class == "speech"
        if stem.kind == "adjective":
            return False
        if end.comma:
            return (
                stem.entry.semantic_class in ("speech", "thought")
                and not self.dependents[head][:-1]
            )
        word = self.phrases[head].words[0]
        next_to_it = self.phrases[head].first == end.last + 1
        return stem.entry.semantic_class in _QUOTING or (
            next_to_it and word.lemma in _QUOTING_LEMMAS
        )

    def _bare_noun(self, i: int, head: int) -> Clause | None:
        """A noun before a comma that stands for a predicate: 支店を新設、 or 兄は医者、."""
        phrase = self.phrases[i]
        if not (phrase.comma and phrase.noun and phrase.noun.end == len(phrase.words)):
            return None
        particles = {other.particles[-1] for other in self.dependents[i] if other.particles}
        upper = self.clauses.get(head)
        if self._is_verbal(phrase) and not self._is_named(i):
            listed = upper and head == i + 1 and upper.stem.lemma.endswith("する")
            if not (listed or particles & {"を", "が"} or (upper and self._has_argument(i))):
                return None
        elif not (upper and particles & {"は", "が"}):
            return None
        return self._suspended(i)

    def _uninflected_adjective(self, i: int, head: int) -> Clause | None:
        """What describes a noun without inflecting: 兄と同じ, 猫のような, 特有の, 日本で最初の."""
        phrase = self.phrases[i]
        words, last = phrase.words, phrase.words[-1]
        if self.phrases[head].noun is None:
            return None
        if last.lemma == "同じ" or (last.surface == "な" and phrase.body.endswith("のような")):
            lemma = phrase.body.removesuffix("な") + "だ"
        elif phrase.particles == ("の",) and len(words) > 1 and self._is_described(i):
            lemma = phrase.body[:-1] + "だ"
        else:
            return None
        return Clause(i, i, "attributive", adjective_stem(lemma, len(words), self.lexicon))

    def _is_described(self, i: int) -> bool:
        """Whether the の of bunsetsu i is a copula: after a な adjective, or after an adverbial."""
        word = self.phrases[i].words[-2]
        if word.pos == "形状詞" or word.pos2 == "形状詞的":
            return word.pos2 != "助動詞語幹"
        return not word.pos3.startswith("サ変") and any(
            other.words[-1].pos == "副詞" or other.particles[-1:] in (("で",), ("より",))
            for other in self.dependents[i]
        )

    def _suspended(self, i: int) -> Clause:
        rows = self.lexicon.connectives.get("", ())
        senses = tuple(row for row in rows if row.after == "noun")
        if not senses:  # a user's lexicon took them away
            senses = (Sense(NO_WORD, "noun", "B", "parallel", "parallel", "-"),)
        return Clause(i, i, "adverbial", self._stem(i), senses)

    def _may_be(self, i: int) -> bool:
        """Whether bunsetsu i could be a predicate: it inflects, or is a noun that ends bare."""
        phrase = self.phrases[i]
        if phrase.stem or not phrase.noun:
            return phrase.stem is not None
        return not phrase.particles or phrase.particles[0] in ("と", "で", "として")

    def _promote(self, i: int) -> None:
        """An adverbial clause most likely modifies bunsetsu i, so that is a predicate too."""
        phrase = self.phrases[i]
        stem, head = self._stem(i), self.owners[self.heads[phrase.end]]
        if phrase.connective:
            self.clauses[i] = self._linking(i, stem, phrase.connective.senses, head)
        elif phrase.comma and not phrase.particles and not phrase.stem:
            self.clauses[i] = self._suspended(i)
        else:
            kind = self._embedded_type(phrase) if phrase.stem else "complement"
            self.clauses[i] = Clause(i, i, kind, stem)
