"""What each bunsetsu may be, and how likely each is.

Many endings are ambiguous on their own. 早く is a clause in 足が早く but not in 早く走る, and
降ると is a condition before 困る but a quotation before 言う. This module offers every type that
the words allow, with a score. prolog/grammar/types.pl says what each type needs of its head, and
the chart chooses. The probabilities that do not come from the network are rows of
lexicon/costs.tsv.

A type that is less likely than the pruning threshold is held back. At a threshold of 0 nothing is,
so the options must then depend on the words alone: wherever the scores choose among types, the
types that they pass over go to `_or_else`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import log, pow
from typing import NamedTuple

from pyparser.clauses import shapes
from pyparser.clauses.copulas import as_copula
from pyparser.clauses.evidence import Evidence
from pyparser.limits import DEFAULT_PRUNE
from pyparser.model.ranker import Ranked
from pyparser.morphology.clause import Clause
from pyparser.morphology.content_words import Stem, adjective_stem, copular_stem, verbal_noun_stem
from pyparser.morphology.phrases import Phrase
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import NO_WORD, Lexicon, Sense

_WORDS = word_lists("clause_types")
#: A probability is raised to this before its logarithm is taken.
_LEAST = 1e-6
_AFTER_NOUN = ("準体助詞", "副助詞", "格助詞", "係助詞")
_EXISTENTIAL = ("existence", "quantity", "relation")


class Option(NamedTuple):
    """One way to take a bunsetsu. Without a `clause` it is no predicate.

    `score` is what choosing it adds to a reading's score. `probability` also counts the links
    that it needs, which the chart scores for itself, and decides the order and the pruning.
    The grammar sees a pruned option only if a wish names its bunsetsu.
    """

    probability: float
    score: float
    clause: Clause | None
    is_pruned: bool = False

    @property
    def type(self) -> str:
        return self.clause.type if self.clause else "phrase"


def offer_options(
    phrases: Sequence[Phrase],
    ranked: Ranked,
    ends: set[int],
    lexicon: Lexicon,
    prune: float,
    undecided: Mapping[int, float],
) -> dict[int, list[Option]]:
    """The options of each bunsetsu that may be a predicate, likeliest first, from left to right.

    A sentence ends in each bunsetsu of `ends`, and `prune` is the pruning threshold. `undecided`
    has the probability that a bunsetsu ends a set phrase, where that is still open.
    """
    return _Offerer(phrases, ranked, lexicon, prune).run(ends, undecided)


def _option(clause: Clause | None, probability: float, links: float = 1.0) -> Option:
    return Option(probability * links, log(max(probability, _LEAST)), clause)


def _either(options: list[Option], other: Clause | None, probability: float) -> list[Option]:
    """`options`, and `other` with this probability."""
    rest = min(max(1 - probability, _LEAST), 1)
    scaled = [Option(o.probability * rest, o.score + log(rest), o.clause) for o in options]
    return [*scaled, _option(other, probability)]


class _Offerer:
    def __init__(
        self, phrases: Sequence[Phrase], ranked: Ranked, lexicon: Lexicon, prune: float
    ) -> None:
        self.phrases, self.lexicon, self.prune = phrases, lexicon, prune
        self.costs, self.evidence = lexicon.costs, Evidence(phrases, ranked)
        self.offered: dict[int, list[Option]] = {}

    def run(self, ends: set[int], undecided: Mapping[int, float]) -> dict[int, list[Option]]:
        for i in range(len(self.phrases) - 1, -1, -1):
            phrase = self.phrases[i]
            if phrase.is_inner:
                continue
            if phrase.end in ends:
                options = [_option(Clause(i, phrase.end, "main", self._stem(i)), 1)]
            elif phrase.stem:
                options = self._inflected(i, phrase.stem)
            elif phrase.set_phrase:
                continue
            else:
                options = self._uninflected(i)
            if options and i in undecided:
                options = _either([o for o in options if o.clause], None, undecided[i])
            if options:
                self.offered[i] = self._ordered(options)
        return dict(reversed(self.offered.items()))

    def _ordered(self, options: list[Option]) -> list[Option]:
        """Likeliest first. The first is never pruned."""
        if len(options) == 1:
            return options
        first, *others = sorted(options, key=lambda option: -option.probability)
        return [first, *[o._replace(is_pruned=self._prunes(o.probability)) for o in others]]

    def _prunes(self, probability: float) -> bool:
        return max(probability, 0) < self.prune

    def _or_else(self, options: list[Option], *others: Clause | None) -> list[Option]:
        """`options`. At a threshold of 0, also those of `others` that are of another type."""
        if self.prune:
            return options
        options = options or [_option(None, 1)]
        types = {option.type for option in options}
        return options + [o for other in others if (o := _option(other, 0)).type not in types]

    def _sure(self) -> float:
        """The probability of a type for which there is a sure cue."""
        return 1 - self.costs["type_cue_misleads"]

    def _is_likely(self, link: float) -> bool:
        return link > self.costs["dependent_is_sure_above"]

    def _given(self, clause: Clause, cost: str, link: float) -> Option:
        """An option that needs a link of probability `link`, which the chart scores for itself."""
        share = self.costs[cost]
        return _option(clause, share, link / share)

    def _is_predicate(self, i: int) -> bool:
        return any(o.clause and o.probability >= DEFAULT_PRUNE for o in self.offered.get(i, ()))

    def _has_adnominal(self, i: int) -> bool:
        """Whether bunsetsu i is modified as a noun is: 町の計画, but not 町が計画."""
        if self.prune:
            return self._is_likely(self.evidence.takes(i, shapes.modifies_noun))
        return i > 0 and shapes.modifies_noun(self.phrases[i - 1])

    def _is_noun(self, i: int) -> bool:
        return self.phrases[i].noun is not None

    def _has_noun_after(self, i: int) -> bool:
        """Whether any later word is a noun, or shows that a mistagged word is one."""
        later = (word for phrase in self.phrases[i + 1 :] for word in phrase.words)
        return any(
            word.is_nominal or word.pos == "接頭辞" or word.pos2 in _AFTER_NOUN for word in later
        )

    def _stem(self, i: int) -> Stem:
        """The bunsetsu's predicate. For a noun, it is the noun with する or with a copula."""
        phrase = self.phrases[i]
        if phrase.stem:
            return phrase.stem
        if phrase.noun and shapes.is_verbal(phrase) and not self._has_adnominal(i):
            return verbal_noun_stem(phrase.noun, phrase.words[phrase.noun.end - 1], self.lexicon)
        return copular_stem(phrase.words, None, self.lexicon)

    def _clause_link(self, i: int) -> float:
        """The probability that a clause modifies bunsetsu i."""
        return self.evidence.takes(i, shapes.is_clause)

    def _inflected(self, i: int, stem: Stem) -> list[Option]:
        phrase = self.phrases[i]
        connective = phrase.connective
        if connective is None:
            return self._embedded(i, stem)
        if not connective.form and phrase.words[-1].form == "plain":
            return self._plain_form(i, stem, connective.senses)
        options = self._linking(i, stem, connective.senses)
        if connective.span and self.phrases[i + 1].words[0].is_nominal:
            return _either(options, Clause(i, i, "adnominal", stem), self._as_noun_phrase(i))
        if connective.senses[0].connective in _WORDS["complement_ending"] and not connective.span:
            name = "complement_ending_with_comma" if phrase.comma else "complement_ending"
            return _either(options, Clause(i, i, "complement", stem), self.costs[name])
        if shapes.ends_in_bare_copula(phrase) and not connective.span:
            share = self._copula_as_clause(i)
            return options if self._is_likely(share) else _either(options, None, 1 - share)
        if shapes.may_be_adverb(phrase):
            return _either(options, None, 1 - self._adjective_as_clause(i))
        if stem.kind == "verb" and connective.form in _WORDS["te"]:
            if self.evidence.dependents(i):
                return self._or_else(options, None)
            return _either(options, None, 1 - self.evidence.modifies(i, self._is_predicate))
        return options

    def _embedded(self, i: int, stem: Stem) -> list[Option]:
        """A clause with no connective. A lone adjective need be no clause: 赤い花."""
        phrase = self.phrases[i]
        kind = shapes.embedded_type(phrase.words[-1])
        clause = Clause(i, i, kind, stem)
        if stem.kind != "adjective" or phrase.auxiliaries:
            return [_option(clause, 1)]
        attributive = clause._replace(type="attributive") if kind == "adnominal" else None
        others = (attributive, None) if attributive else (None,)
        if any(not shapes.is_clause(other) for other in self.evidence.dependents(i)):
            return self._or_else([_option(clause, 1)], *others)
        before = self.phrases[self.evidence.owners[i - 1]]
        is_next = i > 0 and shapes.is_clause(before) and not self.phrases[i - 1].comma
        wanted = max(self._clause_link(i), self.costs["adjective_after_clause"] if is_next else 0)
        lone = attributive if self._is_noun(self.evidence.head(i)) else None
        modified = self._given(clause, "modified_word_as_predicate", wanted)
        return self._or_else([_option(lone, 1, 1 - wanted), modified], *others)

    def _plain_form(self, i: int, stem: Stem, senses: tuple[Sense, ...]) -> list[Option]:
        """A plain form modifies a noun, or is a conjunct: 歩く、走るといった運動."""
        if not self._has_noun_after(i):  # 見ました、そういえば
            return [_option(Clause(i, i, "adverbial", stem, senses), 1)]
        if not self.phrases[i].comma:
            return self._embedded(i, stem)
        share = self.evidence.modifies(i, lambda j: self._is_predicate(j) and not self._is_noun(j))
        embedded = [
            o._replace(probability=o.probability * (1 - share)) for o in self._embedded(i, stem)
        ]
        conjunct = Clause(i, i, "adverbial", stem, senses)
        return [*embedded, self._given(conjunct, "plain_form_as_conjunct", share)]

    def _linking(self, i: int, stem: Stem, senses: tuple[Sense, ...]) -> list[Option]:
        quoting = tuple([sense for sense in senses if sense.relation == "quotation"])
        others = tuple([sense for sense in senses if sense.relation != "quotation"])
        end = self.phrases[i].end
        quoted = Clause(i, end, "quoted", stem, quoting)
        adverbial = Clause(i, end, "adverbial", stem, others)
        if not quoting or not others:
            return [_option(quoted if quoting else adverbial, 1)]
        return _either([_option(adverbial, 1)], quoted, self._as_quotation(i))

    def _as_quotation(self, i: int) -> float:
        """The probability that a clause in と, ように or か is quoted, and not adverbial."""
        end = self.phrases[self.phrases[i].end]
        if len(end.morphs) > 1 + end.comma and end.morphs[-2 - end.comma].pos2 == "括弧閉":
            return self._sure()
        head = self.phrases[self.evidence.head(i)]
        if shapes.is_in_pair(self.phrases[i], head):
            return 1 - self._sure()
        if end.words[-1].surface not in _WORDS["quotative"]:
            if end.comma:
                return self.costs["quotation_without_quotative_comma"]
            return self.costs["quotation_without_quotative"]
        if end.comma:
            return self.costs["quotation_with_comma"]
        if i and shapes.is_in_pair(self.phrases[i], self.phrases[i - 1]):
            return 1 - self._sure()
        is_next = head.first == end.last + 1
        if head.words[0].lemma in _WORDS["quoting"]:
            return self._sure() if is_next else self.costs["quotation_before_quoting_verb"]
        if shapes.covers_every_case(self.phrases, i):
            return 1 - self._sure()
        return self.costs["quotation_before_head" if is_next else "quotation_far_from_head"]

    def _as_noun_phrase(self, i: int) -> float:
        """The probability that what spells a connective is a noun phrase: 降る|場合もある."""
        head, end = self.evidence.head(i), self.phrases[self.phrases[i].end]
        stem, particle = self.phrases[head].stem, end.words[-1].surface
        share = self.evidence.role(i, ("が", "を", "が2"))
        if particle in _WORDS["object"]:
            if end.comma and shapes.is_regret_or_thanks(self.phrases, i):
                return 1 - self._sure()
            is_sure = not end.comma or (stem and stem.entry.transitivity != "intransitive")
            return self._sure() if is_sure else share
        if particle in _WORDS["also"] and not end.comma and stem:
            is_next = head == self.phrases[i].end + 1
            return self._sure() if is_next and stem.entry.semantic_class in _EXISTENTIAL else share
        is_start = stem and stem.lemma in _WORDS["starting_verb"] and particle in _WORDS["source"]
        if is_start and not end.comma and head == self.phrases[i].end + 1:
            return self._sure()
        share = max(share, self.evidence.modifies(i, lambda j: not self._is_predicate(j)))
        return pow(share, self.costs["connective_as_noun_weight"])

    def _adjective_as_clause(self, i: int) -> float:
        """The probability that an adjective's adverbial form is a clause, and no mere adverb.

        It is a clause if it has an argument of its own, or a comma: 足が早く, 広く、明るい.
        """
        phrase = self.phrases[i]
        if phrase.comma and phrase.connective and not phrase.connective.form:
            return self._sure()
        own = self.evidence.takes(i, shapes.shows_predicate)
        if shapes.takes_adjective(self.phrases[i + 1]) and not phrase.comma:
            return min(own, 1 - self._sure())
        if shapes.is_adverb_by_place(phrase, self.phrases[i + 1]):
            own = self.evidence.takes(i, lambda other: shapes.ends_in(other, "own_argument"))
        return self._sure() if self._is_likely(own) else own

    def _uninflected(self, i: int) -> list[Option]:
        lemma = self._describing(i)
        if lemma is None:
            return self._nominal(i)
        stem = adjective_stem(lemma, len(self.phrases[i].words), self.lexicon)
        attributive = Clause(i, i, "attributive", stem)
        if not self._describes(i):
            return self._or_else(self._nominal(i), attributive)
        others = [] if self.prune else [option.clause for option in self._nominal(i)] or [None]
        return self._or_else([_option(attributive, 1)], *others)

    def _nominal(self, i: int) -> list[Option]:
        """A bunsetsu with no inflecting word. It has no options if it can only be a phrase."""
        options, words = self._noun(i), self.phrases[i].words
        if not self.prune:  # the network has not been asked whether this で is a copula
            for size in range(1, min(len(words), 3)):
                form = "".join([word.surface for word in words[-size:]])
                if form in _WORDS["copula_connective"]:
                    return self._or_else(options, self._suspended(i, form))
        return options

    def _noun(self, i: int) -> list[Option]:
        phrase = self.phrases[i]
        if phrase.noun is None or (
            phrase.particles and phrase.particles[0] not in _WORDS["copular"]
        ):
            return []
        if phrase.comma and phrase.noun.end == len(phrase.words):
            share = self._noun_as_clause(i)
            if self.prune and share <= _LEAST:
                return []
            return _either([_option(None, 1)], self._suspended(i), share)
        if phrase.words[-1].surface in _WORDS["te"] and phrase.noun.end == len(phrase.words) - 1:
            share = self._copula_as_clause(i)
            clause = self._suspended(i, phrase.words[-1].surface)
            return [] if self._prunes(share) else _either([_option(None, 1)], clause, share)
        wanted = self._clause_link(i)
        if shapes.ends_in(phrase, "needs_argument"):
            wanted *= self.evidence.takes(i, shapes.is_argument)
        if self._prunes(wanted):  # typing.pl makes this option, should a wish need it
            return []
        kind = "adnominal" if shapes.ends_in(phrase, "genitive") else "complement"
        clause = Clause(i, i, kind, self._stem(i))
        modified = self._given(clause, "modified_word_as_predicate", wanted)
        return [_option(None, 1, 1 - wanted), modified]

    def _noun_as_clause(self, i: int) -> float:
        """The probability that a noun before a comma is a predicate: 支店を新設、 or 兄は医者、."""
        evidence, head = self.evidence, self.evidence.head(i)
        to_predicate = evidence.modifies(i, self._is_predicate)
        if shapes.is_verbal(self.phrases[i]) and not self._has_adnominal(i):
            upper = self.offered[head][0].clause if head in self.offered else None
            if upper and head == i + 1 and upper.stem.lemma.endswith(tuple(_WORDS["light_verb"])):
                return self._sure()
            own = evidence.takes(i, lambda other: shapes.ends_in(other, "verbal_argument"))
            if self._is_likely(own) and shapes.ends_in(self.phrases[i - 1], "verbal_argument"):
                return self._sure()
            own = max(own, evidence.takes(i, shapes.is_argument) * to_predicate)
        else:
            own = evidence.takes(i, lambda other: shapes.ends_in(other, "subject")) * to_predicate
        return max(own, self._clause_link(i))

    def _copula_as_clause(self, i: int) -> float:
        """The probability that で after a noun is the copula after all: 兄は医者で、弟は教師だ."""
        if self.phrases[i].words[-2].pos == "形状詞":
            return self._sure()
        return as_copula(i, self.phrases, self.evidence, self.costs)

    def _suspended(self, i: int, form: str = "") -> Clause:
        """Noun i as an adverbial clause with this connective."""
        rows = self.lexicon.connectives.get(form, ())
        senses = tuple([row for row in rows if row.after == "noun"])
        if not senses:  # a user's lexicon took them away
            senses = (Sense(NO_WORD, "noun", "B", "parallel", "parallel", "-"),)
        words = self.phrases[i].words
        stem = copular_stem(words, None, self.lexicon) if form else self._stem(i)
        return Clause(i, i, "adverbial", stem, senses)

    def _describing(self, i: int) -> str | None:
        """The lemma of what may describe a noun without inflecting: 同じ, 猫のような, 特有の."""
        phrase = self.phrases[i]
        last = phrase.words[-1]
        (ending,) = _WORDS["adjective_ending"]
        if last.surface in _WORDS["adnominal_copula"]:
            is_like = phrase.body.endswith(tuple(_WORDS["likening"]))
            lemma = phrase.body[:-1] if is_like else None
        elif last.surface in _WORDS["genitive"]:
            is_copula = len(phrase.particles) == 1 and len(phrase.words) > 1
            lemma = (
                phrase.body[:-1] if is_copula and shapes.may_describe(phrase.words[-2]) else None
            )
        else:
            lemma = phrase.body if last.lemma in _WORDS["uninflected"] else None
        return lemma + ending if lemma else None

    def _describes(self, i: int) -> bool:
        """Whether the likeliest tree agrees. A noun with の needs an adverbial: ごく普通の."""
        words = self.phrases[i].words
        if words[-1].surface in _WORDS["genitive"] and not shapes.is_adjectival(words[-2]):
            own = self.evidence.dependents(i)
            if not any(o.words[-1].pos == "副詞" or shapes.ends_in(o, "describing") for o in own):
                return False
        return self._is_noun(self.evidence.head(i))
