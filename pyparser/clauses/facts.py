"""A sentence as the Prolog facts that prolog/sentence.pl describes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from functools import lru_cache
from math import exp, log

from pyparser.bridge.terms import atom, atoms, string
from pyparser.clauses.options import Option
from pyparser.clauses.valency import case_frame
from pyparser.model.labels import ROLE_NAMES
from pyparser.model.ranker import Ranked
from pyparser.morphology.clause import Clause
from pyparser.morphology.content_words import Noun, Stem, verbal_noun_stem, with_marks
from pyparser.morphology.particles import particles
from pyparser.morphology.phrases import Phrase, drop_connective
from pyparser.morphology.subjects import is_humble
from pyparser.tables.format import values, word_lists
from pyparser.tables.lexicon import Lexicon, NounEntry, Sense, shipped

_WORDS = word_lists("clause_types")
#: Log probabilities below which a head, or a role, is not worth stating.
_LIKELY_HEAD = -9.0
_LIKELY_ROLE = -6.0
_LEAST = -30.0
_ANIMACY = {"yes": ("animate",), "no": ("inanimate",), "either": ()}
_ROLES = [atom(name) for name in ROLE_NAMES]

_atoms = lru_cache(maxsize=4096)(atoms)


class Stater:
    """States a sentence. `facts` is what the grammar needs, and `pruned` what a wish may need."""

    def __init__(
        self,
        phrases: Sequence[Phrase],
        offered: Mapping[int, Sequence[Option]],
        ranked: Ranked,
        lexicon: Lexicon,
    ) -> None:
        self._phrases, self._offered, self._ranked = phrases, offered, ranked
        self._lexicon = lexicon
        #: The predicate of each bunsetsu that may be one, and of each that ends an idiom.
        self._predicates = {j: i for i in offered for j in (i, phrases[i].idiom_end)}
        self.facts: list[str] = []
        self.pruned: list[str] = []

    def state(self, texts: Sequence[str]) -> None:
        """State the sentence whose bunsetsu read `texts`. Facts have no full stops."""
        facts, ranked = self.facts, self._ranked
        for i, phrase in enumerate(self._phrases):
            facts.append(f"bunsetsu({i},{string(texts[i])})")
            if i < len(ranked.heads):
                facts.append(f"attachment({i},{_likely_heads(ranked, i)})")
            if options := self._offered.get(i):
                self._state_options(i, options)
            elif not phrase.is_inner:
                facts += self._nominal(i, phrase, None)

    def _state_options(self, i: int, options: Sequence[Option]) -> None:
        first = self._option_facts(i, options[0].clause)
        self.facts += first
        live = [option for option in options[1:] if not option.is_pruned]
        if any(option.clause and option.clause.senses for option in options):
            is_live = any(o.clause and o.clause.senses for o in (options[0], *live))
            (self.facts if is_live else self.pruned).append(self._link_scores(i))
        if len(options) == 1:
            return
        terms = [_option_term(options[0], first)]
        terms += [_option_term(o, self._option_facts(i, o.clause)) for o in options[1:]]
        kept = 1 + len(live)
        if live:
            self.facts.append(f"may_be({i},[{','.join(terms[:kept])}])")
        if kept < len(terms):
            marked = [*terms[:kept], *[f"pruned({term})" for term in terms[kept:]]]
            self.pruned.append(f"may_be({i},[{','.join(marked)}])")

    def _option_facts(self, i: int, clause: Clause | None) -> list[str]:
        """The facts of bunsetsu i, and of the rest of its phrase, when it is taken so."""
        phrases, ranked = self._phrases, self._ranked
        phrase, end = phrases[i], phrases[i].end
        if clause is None:
            if phrase.noun and phrase.connective:  # the copula is a case particle: 駅前で
                after = phrase.words[phrase.noun.end :]
                phrase = copy(phrase)
                phrase.particles = particles(tuple([word.surface for word in after]))
            return self._nominal(i, phrase, None)
        facts = _predicate(clause, phrases, self._lexicon)
        if clause.senses or clause.type == "main":
            return facts + self._nominal(i, phrase, clause) + _formal_noun(i, phrases, ranked)
        if phrase.connective and phrase.connective.form:
            phrases = [*phrases[:i], *map(copy, phrases[i : end + 2]), *phrases[end + 2 :]]
            _take_apart(phrases, i, self._lexicon)
        head = ranked.heads[phrase.idiom_end]
        if clause.type == "adnominal" and _is_appositive(i, phrases):
            facts.append(f"role_scores({i},{head},[outer-0])")
        elif clause.type != "complement":
            facts.append(_role_scores(i, head, ranked.role_scores(i, head)))
        facts += self._nominal(i, phrases[i], clause)
        for j in range(phrases[i].end + 1, end + 1):
            if j == i + 1 or phrases[j - 1].end < j:
                facts += self._nominal(j, phrases[j], None)
        return facts

    def _nominal(self, i: int, phrase: Phrase, clause: Clause | None) -> list[str]:
        """What bunsetsu i is as a noun, and as a noun phrase."""
        facts, ranked = _noun(i, phrase, clause, self._lexicon), self._ranked
        is_phrase = clause.type == "complement" if clause else phrase.noun or phrase.particles
        if is_phrase and not phrase.is_in_predicate and phrase.end < len(ranked.heads):
            facts.append(f"case_phrase({i},{phrase.end},{_atoms(phrase.particles)})")
            if _hides_case(phrase.particles):
                heads = map(self._predicates.get, _likely_heads(ranked, phrase.end))
                facts += [
                    _role_scores(head, i, ranked.role_scores(phrase.end, head))
                    for head in dict.fromkeys(heads)
                    if head is not None and head > phrase.end
                ]
        return facts

    def _link_scores(self, i: int) -> str:
        """A link to the ため of 増やす|ため counts as one to the bunsetsu before it."""
        phrases, end = self._phrases, self._phrases[i].end
        row, likeliest = self._ranked.links[end], self._ranked.heads[end]
        scores = []
        for head in range(end + 1, len(phrases)):
            if head in self._predicates or head == likeliest:
                whole = phrases[self._predicates.get(head, head)]
                last = whole.idiom_end - 1 if head < whole.idiom_end else whole.end
                own = row[head - end : max(last, head) - end + 1]
                total = own[0] if len(own) == 1 else log(sum([exp(max(s, _LEAST)) for s in own]))
                scores.append(f"{head}- {round(1000 * max(total, _LEAST))}")
        return f"link_scores({i},[{','.join(scores)}])"


def head_scores(ranked: Ranked) -> Iterator[str]:
    """The score of every link, which the ambiguity `phrases` needs."""
    for i, row in enumerate(ranked.links[:-1]):
        later = range(1, len(row) - i)
        pairs = ",".join([f"{i + d}- {round(1000 * max(row[d], _LEAST))}" for d in later])
        yield f"head_scores({i},[{pairs}])"


def _option_term(option: Option, facts: Sequence[str]) -> str:
    return f"option({option.type},{round(1000 * option.score)},[{','.join(facts)}])"


def _take_apart(phrases: list[Phrase], i: int, lexicon: Lexicon) -> None:
    """Read the connective of bunsetsu i as the nouns and particles that it also spells."""
    phrase, end = phrases[i], phrases[i].end
    drop_connective(phrases, i, lexicon)
    if end == phrase.idiom_end:
        start = len(phrase.words)
        while phrase.words[start - 1].pos == "助詞" and phrase.words[start - 1].pos2 != "準体助詞":
            start -= 1
        phrase.particles = particles(tuple([word.surface for word in phrase.words[start:]]))
    for inner in phrases[i + 1 : end + 1]:
        inner.end = min(inner.end, end)


def _is_appositive(i: int, phrases: Sequence[Phrase]) -> bool:
    """The いう of 〜という噂 only joins a noun to its content."""
    return (
        i > 0
        and phrases[i].body in _WORDS["appositive"]
        and phrases[i - 1].words[-1].surface in _WORDS["quotative"]
    )


def _formal_noun(i: int, phrases: Sequence[Phrase], ranked: Ranked) -> list[str]:
    """The noun of a connective. Only もの can have a role in its clause: 町が配る|もので."""
    if phrases[i].end == i or phrases[i].idiom_end > i:
        return []
    words = phrases[i + 1].words
    if not (words[0].is_nominal or words[0].lemma in _WORDS["degree_noun"]):
        return []
    facts = [f"noun({i + 1},{string(words[0].surface)},[abstract],[formal,outer,inanimate])"]
    if words[0].lemma in _WORDS["gap_noun"] and words[-1].surface in _WORDS["gap_copula"]:
        facts.append(_role_scores(i, i + 1, ranked.role_scores(i, i + 1)))
    return facts


def _likely_heads(ranked: Ranked, i: int) -> list[int]:
    row, best = ranked.links[i], ranked.heads[i]
    others = [i + d for d in range(1, len(row) - i) if row[d] > _LIKELY_HEAD and i + d != best]
    if len(others) > 1:
        others.sort(key=lambda head: -row[head - i])
    return [best, *others[:3]]


def _predicate(clause: Clause, phrases: Sequence[Phrase], lexicon: Lexicon) -> list[str]:
    i, stem = clause.bunsetsu, clause.stem
    comma = "true" if phrases[clause.end].comma else "false"
    lemma = string(with_marks(stem.lemma, phrases[i].morphs))
    facts = [
        f"predicate({i},{lemma},{stem.kind},{_atoms(phrases[i].auxiliaries)})",
        f"lexical({i},{_lexical(stem, is_humble(phrases[i], stem))})",
        f"case_frame({i},{case_frame(stem.lemma, stem.kind, stem.entry, lexicon.costs)})",
        f"clause_end({i},{clause.end},{clause.type},{comma})",
    ]
    if clause.senses:
        facts.append(f"connective({i},{_connective(clause.senses)})")
    return facts


@lru_cache(maxsize=4096)
def _lexical(stem: Stem, humble: bool) -> str:
    entry = stem.entry
    traits = [*values(entry.traits), *["result"] * (entry.result == "yes")]
    if humble and "humble" not in traits:
        traits.append("humble")
    features = entry.volition, entry.aspect, entry.transitivity, entry.semantic_class
    return f"{','.join(map(atom, features))},{atoms(traits + ['godan'] * stem.is_godan)}"


@lru_cache(maxsize=1024)
def _connective(senses: tuple[Sense, ...]) -> str:
    rows = [f"sense({atom(s.relation)},{atom(s.demands)},{atom(s.pattern)})" for s in senses]
    return f"{atom(senses[0].connective)},{atom(senses[0].clause_class)},[{','.join(rows)}]"


def _role_scores(predicate: int, noun: int, scores: Sequence[float]) -> str:
    likely = sorted(
        [(score, role) for score, role in zip(scores, _ROLES, strict=True) if score > _LIKELY_ROLE]
    )
    pairs = ",".join([f"{role}- {round(1000 * score)}" for score, role in reversed(likely)])
    return f"role_scores({predicate},{noun},[{pairs}])"


@lru_cache(maxsize=1024)
def _hides_case(particles: tuple[str, ...]) -> bool:
    table = shipped().particles
    return all(name in table and table[name].kind not in ("case", "compound") for name in particles)


def _noun(i: int, phrase: Phrase, clause: Clause | None, lexicon: Lexicon) -> list[str]:
    noun = phrase.noun
    if noun is None:
        if clause and clause.type == "complement":
            return [f"noun({i},{string(clause.stem.lemma)},[],[clause,inanimate])"]
        return []
    lemma = string(with_marks(noun.lemma, phrase.morphs))
    facts = [f"noun({i},{lemma},{noun_features(noun.entry, noun.traits)})"]
    if clause is None and "verbal" in noun.traits:
        facts.append(f"case_frame({i},{_verbal_frame(noun, phrase, lexicon)})")
    return facts


def _verbal_frame(noun: Noun, phrase: Phrase, lexicon: Lexicon) -> str:
    stem = verbal_noun_stem(noun, phrase.words[noun.end - 1], lexicon)
    return case_frame(stem.lemma, stem.kind, stem.entry, lexicon.costs)


@lru_cache(maxsize=4096)
def noun_features(entry: NounEntry, traits: tuple[str, ...]) -> str:
    return f"{atoms(entry.categories)},{atoms((*entry.traits, *traits, *_ANIMACY[entry.animate]))}"
