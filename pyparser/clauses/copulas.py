"""Whether で after a noun is the copula or the case particle: 兄は医者で、 or 駅前で、会った."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.clauses import shapes
from pyparser.clauses.evidence import Evidence
from pyparser.morphology.phrases import Phrase
from pyparser.tables.categories import kinds_of
from pyparser.tables.costs import Costs
from pyparser.tables.format import word_lists

_WORDS = word_lists("clause_types")
_NOMINATIVE = word_lists("subjects")["nominative"]


def as_copula(i: int, phrases: Sequence[Phrase], evidence: Evidence, costs: Costs) -> float:
    """The probability that the で of bunsetsu i is the copula.

    The network's odds rise if the noun has a subject or a clause of its own. They fall if it has
    none and modifies a verb, the more so if it names a manner, a place or a natural force.
    """
    subject = evidence.takes(i, lambda other: shapes.ends_in(other, "subject"))
    if _follows_its_subject(i, phrases):
        subject = 1
    own = max(subject, evidence.takes(i, shapes.is_clause))
    more = costs["copula_with_dependent"] * own
    if name := _case_cost(phrases[i]):
        to_verb = evidence.modifies(i, lambda j: shapes.is_verb(phrases[j]))
        more -= costs[name] * (1 - subject) * to_verb
    return evidence.copula(i, more)


def _follows_its_subject(i: int, phrases: Sequence[Phrase]) -> bool:
    """Whether a noun that is also an adjective follows a thing as its subject: 販売が好調で.

    After a person it is as often the manner of an act: 兄が単独で登った.
    """
    noun, subject = phrases[i].noun, phrases[i - 1].noun if i else None
    if not (noun and subject) or subject.entry.animate != "no":
        return False
    is_adjective = "形状詞" in phrases[i].words[noun.end - 1].pos3
    return is_adjective and phrases[i - 1].words[-1].surface in _NOMINATIVE


def _case_cost(phrase: Phrase) -> str | None:
    noun = phrase.noun
    if noun is None:
        return None
    kinds = kinds_of(noun.entry.categories[0]) if noun.entry.categories else ()
    is_named_place = "place" in kinds and "proper" in noun.traits
    is_listed = phrase.words[noun.end - 1].surface in _WORDS["case_noun"]
    if is_listed or is_named_place or "force" in noun.entry.traits:
        return "copula_after_case_noun"
    return "copula_before_verb" if phrase.stem and noun.entry.animate != "yes" else None
