"""What a bunsetsu looks like from its own words, with no scores. options.py weighs these signs."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.morphology.phrases import Phrase
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists
from pyparser.tables.lexicon import NO_WORD

_WORDS = word_lists("clause_types")
_INDEFINITE = tuple(
    word for name in ("concessive", "indefinite") for word in word_lists("connectives")[name]
)


def ends_in(phrase: Phrase, name: str) -> bool:
    return bool(phrase.particles) and phrase.particles[-1] in _WORDS[name]


def is_argument(phrase: Phrase) -> bool:
    return ends_in(phrase, "argument")


def has_connective(phrase: Phrase) -> bool:
    """Whether the phrase looks like an adverbial or quoted clause."""
    connective = phrase.connective
    return connective is not None and bool(
        connective.form or phrase.comma or phrase.words[-1].form == "stem"
    )


def is_clause(phrase: Phrase) -> bool:
    """Whether the phrase looks like such a clause, and is unlikely to be a mere adverb."""
    return has_connective(phrase) and not may_be_adverb(phrase)


def may_be_adverb(phrase: Phrase) -> bool:
    stem, connective = phrase.stem, phrase.connective
    return (
        stem is not None
        and connective is not None
        and stem.kind != "verb"
        and (connective.form or NO_WORD) in _WORDS["adverb_ending"]
        and connective.start == stem.end
        and not phrase.auxiliaries
        and phrase.words[-1].form != "plain"
    )


def is_regret_or_thanks(phrases: Sequence[Phrase], i: int) -> bool:
    """Whether clause i follows a condition, is honorific, or has an auxiliary in its connective.

    Its を then marks no object: 言えば済むものを, お忙しいところを, 書くべきところを.
    """
    own = phrases[i].connective
    if own and own.start < len(phrases[i].words):
        return True
    before = phrases[i - 1].connective if i else None
    is_supposed = before is not None and any(s.relation == "condition" for s in before.senses)
    return is_supposed or phrases[i].words[0].pos == "接頭辞"


def is_in_pair(phrase: Phrase, neighbour: Phrase) -> bool:
    """Whether a clause stands beside its own verb again: 行こうと行くまいと, 行くか行かないか."""
    own, other, connective = phrase.stem, neighbour.stem, phrase.connective
    if not (own and other and connective and neighbour.connective):
        return False
    return own.lemma == other.lemma and any(
        row.after == "volitional" or row.relation == "parallel" for row in connective.senses
    )


def covers_every_case(phrases: Sequence[Phrase], i: int) -> bool:
    """Whether volitional form i comes soon after a word such as 誰: 何が起ころうと."""
    connective = phrases[i].connective
    return (
        connective is not None
        and any(row.after == "volitional" for row in connective.senses)
        and any(other.body.startswith(_INDEFINITE) for other in phrases[max(i - 2, 0) : i])
    )


def modifies_noun(phrase: Phrase) -> bool:
    """Whether the phrase modifies a noun: 新しい計画, 町の計画."""
    last = phrase.words[-1]
    is_plain = phrase.stem is not None and not phrase.connective and last.form == "plain"
    return is_plain or last.pos == "連体詞" or ends_in(phrase, "genitive")


def is_verb(phrase: Phrase) -> bool:
    """Whether the phrase is a verb that tells an event, unlike ある."""
    stem = phrase.stem
    return stem is not None and stem.kind == "verb" and stem.entry.semantic_class != "existence"


def ends_in_bare_copula(phrase: Phrase) -> bool:
    """Whether the phrase is a noun and で, which the network has taken for the copula."""
    noun, stem = phrase.noun, phrase.stem
    if not (noun and stem) or noun.end != len(phrase.words) - 1:
        return False
    return phrase.words[-1].surface in _WORDS["gap_copula"]


def shows_predicate(phrase: Phrase) -> bool:
    """Whether an adjective that the phrase modifies is a predicate: 足が速く, not とても速く."""
    return phrase.connective is not None or ends_in(phrase, "evidence_of_adjective")


def is_adverb_by_place(phrase: Phrase, following: Phrase) -> bool:
    """Whether an adjective is right before a verb, and so seldom a clause: 簡単に作れる."""
    is_absence = phrase.words[-1].lemma in _WORDS["absence"]
    return is_verb(following) and not (phrase.comma or is_absence)


def takes_adjective(phrase: Phrase) -> bool:
    """Whether an adjective right before this verb is its complement: 値段が高く感じる."""
    return is_verb(phrase) and phrase.words[0].lemma in _WORDS["judging"]


def is_verbal(phrase: Phrase) -> bool:
    noun = phrase.noun
    return noun is not None and phrase.words[noun.end - 1].pos3.startswith("サ変")


def is_adjectival(word: Morph) -> bool:
    return word.pos == "形状詞" or word.pos2 == "形状詞的"


def may_describe(word: Morph) -> bool:
    """Whether a の after this word can be a copula: 特有の, but not 計画の."""
    return word.pos2 != "助動詞語幹" if is_adjectival(word) else not word.pos3.startswith("サ変")


def embedded_type(last: Morph) -> str:
    is_genitive = last.surface in _WORDS["genitive"] and last.pos2 == "格助詞"
    can_modify = last.pos != "助詞" and last.form != "imperative"
    return "adnominal" if can_modify or is_genitive else "complement"
