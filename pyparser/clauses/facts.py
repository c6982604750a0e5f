"""A sentence as the Prolog facts that prolog/sentence.pl describes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import exp, log

from pyparser.bridge.terms import atom, atoms, string
from pyparser.clauses.operators import operator_facts
from pyparser.clauses.scores import score_facts
from pyparser.clauses.valency import valency_term
from pyparser.model.network import ROLE_NAMES
from pyparser.model.ranker import Ranked
from pyparser.model.senses import SenseModel
from pyparser.morphology.clause import Clause
from pyparser.morphology.content_words import Noun, Stem, verbal_noun_stem
from pyparser.morphology.phrases import Phrase
from pyparser.tables.format import values
from pyparser.tables.lexicon import Lexicon, NounEntry, Sense, shipped

#: Log probabilities below which a head, or a role, is not worth stating.
_LIKELY_HEAD = -9.0
_LIKELY_ROLE = -6.0
_LEAST = -30.0
#: Formal nouns that UniDic calls particles.
_DEGREE_NOUNS = ("ほど", "くらい")
_ANIMACY = {"yes": ("animate",), "no": ("inanimate",), "either": ()}
_ROLES = [atom(name) for name in ROLE_NAMES]

_atoms = lru_cache(maxsize=4096)(atoms)


def sentence_facts(
    texts: Sequence[str],
    phrases: Sequence[Phrase],
    clauses: Sequence[Clause],
    ranked: Ranked,
    lexicon: Lexicon,
    senses: SenseModel,
) -> list[str]:
    """The facts of a sentence whose bunsetsu read `texts`, without their full stops."""
    by_bunsetsu = {clause.bunsetsu: clause for clause in clauses}
    owners = {i: c.bunsetsu for c in clauses for i in range(c.bunsetsu, c.end + 1)}
    facts: list[str] = []
    for i, phrase in enumerate(phrases):
        facts.append(f"bunsetsu({i},{string(texts[i])})")
        if i < len(ranked.heads):
            facts.append(f"attachment({i},{_likely_heads(ranked, i)})")
        if phrase.is_inner:
            word = phrase.words[0]
            if owners.get(i) == i - 1 and (word.is_nominal or word.lemma in _DEGREE_NOUNS):
                facts += _formal_noun(i, phrase, ranked)
            continue
        clause = by_bunsetsu.get(i)
        if clause:
            facts += _predicate(clause, phrases)
            if clause.senses:
                facts.append(_link_scores(clause, clauses, ranked))
            elif clause.type == "adnominal" and _is_appositive(i, phrases):
                facts.append(f"role_scores({i},{ranked.heads[i]},[outer-0])")
            elif clause.type in ("adnominal", "attributive"):
                facts.append(
                    _role_scores(i, ranked.heads[i], ranked.role_scores(i, ranked.heads[i]))
                )
        facts += _nominal(i, phrase, clause, lexicon)
        is_phrase = clause.type == "complement" if clause else phrase.noun or phrase.particles
        if is_phrase and phrase.end < len(ranked.heads):
            facts.append(f"case_phrase({i},{phrase.end},{_atoms(phrase.particles)})")
            if _hides_case(phrase.particles):
                facts += [
                    _role_scores(owners[head], i, ranked.role_scores(phrase.end, head))
                    for head in _likely_heads(ranked, phrase.end)
                    if owners.get(head) == head
                ]
    return [
        *facts,
        *operator_facts(phrases, clauses),
        *score_facts(phrases, clauses, ranked, senses),
    ]


def _is_appositive(i: int, phrases: Sequence[Phrase]) -> bool:
    """The いう of 〜という噂 only joins a noun to its content."""
    return (
        i > 0 and phrases[i].body in ("いう", "言う") and phrases[i - 1].words[-1].surface == "と"
    )


def _formal_noun(i: int, phrase: Phrase, ranked: Ranked) -> Iterator[str]:
    """The noun of a connective. Only もの can have a role in its clause: 町が配る|もので."""
    word = phrase.words[0]
    yield f"noun({i},{string(word.surface)},[abstract],[formal,outer,inanimate])"
    if word.lemma == "物" and phrase.words[-1].surface == "で":
        yield _role_scores(i - 1, i, ranked.role_scores(i - 1, i))


def _likely_heads(ranked: Ranked, i: int) -> list[int]:
    row, best = ranked.links[i], ranked.heads[i]
    others = [i + d for d in range(1, len(row) - i) if row[d] > _LIKELY_HEAD and i + d != best]
    if len(others) > 1:
        others.sort(key=lambda head: -row[head - i])
    return [best, *others[:3]]


def _predicate(clause: Clause, phrases: Sequence[Phrase]) -> Iterator[str]:
    i, stem = clause.bunsetsu, clause.stem
    yield f"predicate({i},{string(stem.lemma)},{stem.kind},{_atoms(phrases[i].auxiliaries)})"
    yield f"lexical({i},{_lexical(stem)})"
    yield f"valency({i},{valency_term(stem.lemma, stem.kind, stem.entry)})"
    comma = "true" if phrases[clause.end].comma else "false"
    yield f"clause_end({i},{clause.end},{clause.type},{comma})"
    if clause.senses:
        yield f"connective({i},{_connective(clause.senses)})"


@lru_cache(maxsize=4096)
def _lexical(stem: Stem) -> str:
    entry = stem.entry
    traits = [*values(entry.traits), *["result"] * (entry.result == "yes")]
    features = entry.volition, entry.aspect, entry.transitivity, entry.semantic_class
    return f"{','.join(map(atom, features))},{atoms(traits + ['godan'] * stem.is_godan)}"


@lru_cache(maxsize=1024)
def _connective(senses: tuple[Sense, ...]) -> str:
    rows = [f"sense({atom(s.relation)},{atom(s.demands)},{atom(s.pattern)})" for s in senses]
    return f"{atom(senses[0].connective)},{atom(senses[0].clause_class)},[{','.join(rows)}]"


def _link_scores(clause: Clause, clauses: Sequence[Clause], ranked: Ranked) -> str:
    """A link to any bunsetsu of a clause's ending counts as one to its predicate."""
    row, end = ranked.links[clause.end], clause.end
    scores = []
    for head in clauses:
        if head.bunsetsu > end and head.type != "attributive":
            total = sum(
                [exp(max(s, _LEAST)) for s in row[head.bunsetsu - end : head.end - end + 1]]
            )
            scores.append(f"{head.bunsetsu}- {round(1000 * log(total))}")
    return f"link_scores({clause.bunsetsu},[{','.join(scores)}])"


def _role_scores(predicate: int, noun: int, scores: Sequence[float]) -> str:
    likely = sorted(
        [(score, role) for score, role in zip(scores, _ROLES, strict=True) if score > _LIKELY_ROLE]
    )
    pairs = ",".join([f"{role}- {round(1000 * score)}" for score, role in reversed(likely)])
    return f"role_scores({predicate},{noun},[{pairs}])"


@lru_cache(maxsize=1024)
def _hides_case(particles: tuple[str, ...]) -> bool:
    table = shipped().particles
    return not any(table[name].kind in ("case", "compound") for name in particles)


def _nominal(i: int, phrase: Phrase, clause: Clause | None, lexicon: Lexicon) -> Iterator[str]:
    noun = phrase.noun
    if noun is None:
        if clause and clause.type == "complement":
            yield f"noun({i},{string(clause.stem.lemma)},[],[clause,inanimate])"
        return
    yield f"noun({i},{string(noun.lemma)},{_noun_features(noun.entry, noun.traits)})"
    if clause is None and "verbal" in noun.traits:
        yield f"valency({i},{_verbal_valency(noun, phrase, lexicon)})"


def _verbal_valency(noun: Noun, phrase: Phrase, lexicon: Lexicon) -> str:
    stem = verbal_noun_stem(noun, phrase.words[noun.end - 1], lexicon)
    return valency_term(stem.lemma, stem.kind, stem.entry)


@lru_cache(maxsize=4096)
def _noun_features(entry: NounEntry, traits: tuple[str, ...]) -> str:
    return f"{atoms(entry.categories)},{atoms((*entry.traits, *traits, *_ANIMACY[entry.animate]))}"
