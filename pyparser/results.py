"""The parts of an analysis. Bunsetsu go by their number, from 0.

These mirror the JSON record. A later release may add fields, so read them by name. A
field is filled from the key of the same name, and a new one needs a default, for older records.
"""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

from pyparser.from_records import from_record
from pyparser.vocabulary import Json

_Class = TypeVar("_Class", bound=type)


def _grown(cls: _Class) -> _Class:
    """Let a pickle from before the class had its last fields open, with their defaults."""
    own = fields(cls)

    def restore(self: Any, state: list[Any]) -> None:
        for i, item in enumerate(own):
            object.__setattr__(self, item.name, state[i] if i < len(state) else item.default)

    setattr(cls, "__setstate__", restore)  # noqa: B010
    return cls


@dataclass(frozen=True, slots=True)
class Bunsetsu:
    """A content word with its particles and auxiliaries. Offsets count code points."""

    start: int
    end: int
    text: str


@dataclass(frozen=True, slots=True)
class Token:
    """A word as UniDic describes it, in bunsetsu `bunsetsu`. `text` is as the user wrote it.

    `pos` has the levels of its part of speech. `base` is its dictionary form as spelled here, and
    `lemma` is the same for all spellings. `inflection` is empty for a word that has none.
    """

    start: int
    end: int
    text: str
    bunsetsu: int
    pos: tuple[str, ...]
    base: str
    lemma: str
    inflection: str


@_grown
@dataclass(frozen=True, slots=True)
class Link:
    """An adverbial or quoted clause, and the predicate that it modifies.

    `dependent` and `head` are the record's `from` and `to`: the bunsetsu that ends the connective,
    and the head's. `predicate` holds the clause's own content word. `alternatives` are the other
    senses that hold, and `confidence` is the probability that `head` is right. `connective` is the
    lexicon's name for the connective, and `connective_text` its spelling in the sentence.
    `head_predicate` holds the content word of the head, which is `head` unless that ends an idiom.
    `holds` says whether the writer commits to the relation itself, with the values of `happened`.
    """

    dependent: int = field(metadata={"key": "from"})
    head: int = field(metadata={"key": "to"})
    relation: str
    alternatives: tuple[str, ...]
    rule: str
    predicate: int
    connective: str
    confidence: float
    connective_text: str | None = None
    head_predicate: int | None = None
    holds: str | None = None


@dataclass(frozen=True, slots=True)
class RelationEnd:
    """One side of a relation. `sentence` is 0 for this sentence, and -1 for the one before.

    `bunsetsu` holds its predicate or its head noun, which `lemma` names. `text` is the clause or
    the noun phrase, without the other side and the marker, and `phrase` says which: clause or noun.
    """

    sentence: int
    bunsetsu: int
    text: str | None = None
    lemma: str | None = None
    phrase: str | None = None


@dataclass(frozen=True, slots=True)
class Relation:
    """A cause, a condition, a purpose or another relation that the text states.

    `from_` is the cause, condition, purpose or thing conceded, wherever it stands. `kind` is
    clause, phrase, statement or sentence, and `marker` has the words that signal it, if any.
    `holds` says whether the writer commits to the relation, with the values of `happened`.
    `confidence` is the probability that there is a relation with these ends and this sense.
    """

    relation: str
    kind: str
    marker: str
    holds: str
    confidence: float
    from_: RelationEnd = field(metadata={"key": "from"})
    to: RelationEnd
    alternatives: tuple[str, ...] = ()
    rule: str | None = None


@dataclass(frozen=True, slots=True)
class Antecedent:
    """The noun phrase that a pronoun stands for. `sentence` is -1 for the sentence before."""

    sentence: int
    bunsetsu: int
    confidence: float
    text: str | None = None
    lemma: str | None = None


@_grown
@dataclass(frozen=True, slots=True)
class Argument:
    """`case` is the surface case. `base_case` is None for a participant that the voice adds.

    `kind` is overt for a phrase that modifies the predicate, shared for one that modifies another,
    and gap for the noun that the clause itself describes. `text` is the whole noun phrase without
    its particle, and `lemma` its head word. Only a pronoun can have an `antecedent`.
    """

    bunsetsu: int
    case: str
    base_case: str | None
    kind: str | None = None
    text: str | None = None
    lemma: str | None = None
    antecedent: Antecedent | None = None


@dataclass(frozen=True, slots=True)
class OmittedArgument:
    """A が, を or に that a predicate needs and its sentence does not fill.

    `referent` is writer, reader, someone or earlier. For the last, `sentence` and `bunsetsu` say
    where the noun phrase `text` stands, and `lemma` is its head word.
    """

    case: str
    referent: str
    confidence: float
    base_case: str | None = None
    rule: str | None = None
    sentence: int | None = None
    bunsetsu: int | None = None
    text: str | None = None
    lemma: str | None = None


@dataclass(frozen=True, slots=True)
class Relative:
    """How an adnominal clause relates to its noun: `type` is case, possessive or outer."""

    noun: int
    type: str
    case: str | None
    restrictive: bool


@_grown
@dataclass(frozen=True, slots=True)
class Predicate:
    """A predicate, whose clause ends in bunsetsu `end`.

    `kind` is verb, adjective or nominal. `clause` is main, adverbial, quoted, adnominal or
    complement, or attributive for a lone adjective before a noun. `factuality` is fact, prop, undef
    or cfact. `alternatives` are the other lists of arguments that hold.

    `happened` is yes, probably, unknown, probably_not or no, of the affirmative event. `polarity`
    is positive or negative, `tense` past or nonpast, and `modality` is innermost first. `text` is
    the clause without the adverbial clauses that it governs, and `spans` are the offsets of its
    pieces. `other_clauses` are the other values of `clause` that hold, and `omitted` are the
    arguments that the sentence leaves out. A record or a pickle from before these fields leaves
    them None or empty.
    """

    bunsetsu: int
    lemma: str
    kind: str
    clause: str
    end: int
    factuality: str
    voice: tuple[str, ...]
    arguments: tuple[Argument, ...]
    alternatives: tuple[tuple[Argument, ...], ...]
    relative: Relative | None
    polarity: str | None = None
    happened: str | None = None
    tense: str | None = None
    modality: tuple[str, ...] = ()
    text: str | None = None
    spans: tuple[tuple[int, int], ...] = ()
    other_clauses: tuple[str, ...] = ()
    omitted: tuple[OmittedArgument, ...] = ()


@dataclass(frozen=True, slots=True)
class Nominal:
    """A サ変 noun with the phrases that fill its frame, as in 港からの輸送."""

    bunsetsu: int
    arguments: tuple[Argument, ...]


@_grown
@dataclass(frozen=True, slots=True)
class Violation:
    """A rule that a reading breaks.

    `kind` is constraint for a rule that makes the reading inadmissible, preference for one that
    only lowers its score, and case for phrases that fit no frame of their predicate.
    """

    rule: str
    bunsetsu: tuple[int, ...]
    message: str
    kind: str | None = None


@dataclass(frozen=True, slots=True)
class Event:
    """A leaf of MARION's event tree."""

    predicate: int
    factuality: str


@dataclass(frozen=True, slots=True)
class ComplexEvent:
    """Two events joined by a connective. The whole has a factuality of its own."""

    relation: str
    factuality: str
    dependent: Event | ComplexEvent
    head: Event | ComplexEvent


@dataclass(frozen=True, slots=True)
class SemanticRelation:
    """An item of Mukainaka's semantic structure: `kind` is entity, event or link.

    Variable `s3` is the situation of bunsetsu 3, and `x2` the instance of bunsetsu 2. `arguments`
    are pairs of a role and a variable.
    """

    kind: str
    name: str
    variable: str
    arguments: tuple[tuple[str, str], ...]


@_grown
@dataclass(frozen=True, slots=True)
class Reading:
    """One structure of a sentence. A higher `score` is better.

    `heads` has each bunsetsu's head, and -1 for the last. `events` has the main clause's event
    tree, and then those of the embedded clauses from right to left. `relations` has one item for
    each of `links`, and those that phrases, statements and neighbouring sentences express.
    """

    score: float
    heads: tuple[int, ...]
    links: tuple[Link, ...]
    predicates: tuple[Predicate, ...]
    nominals: tuple[Nominal, ...]
    violations: tuple[Violation, ...]
    events: tuple[Event | ComplexEvent, ...] = field(repr=False)
    semantics: tuple[SemanticRelation, ...] = field(repr=False)
    relations: tuple[Relation, ...] = ()

    @classmethod
    def from_dict(cls, record: Json) -> Reading:
        """The reading that an item of a JSON record's `readings` describes."""
        return from_record(cls, record)


@dataclass(frozen=True, slots=True)
class Option:
    """A head that `count` of the admissible readings give to a clause."""

    head: int
    count: int


@dataclass(frozen=True, slots=True)
class Choice:
    """A clause, ending in bunsetsu `dependent`, on whose head the readings disagree."""

    dependent: int
    options: tuple[Option, ...]


@dataclass(frozen=True, slots=True)
class Reason:
    """One part of an explanation, about the link from `dependent` to `head`.

    `kind` is rule, sense, scope, constraint, preference or score. `source` names the paper's
    section, `values` are the features that were read or that clashed, and `cost` is what the score
    lost.
    """

    kind: str
    name: str
    source: str
    says: str
    dependent: int
    head: int
    values: tuple[tuple[str, str], ...]
    cost: float


@dataclass(frozen=True, slots=True)
class Explanation:
    """Why `dependent` does or does not modify `head`. `str()` gives it in words.

    `status` is `best` if the first reading has the link, `outranked` if only a later one does,
    `inadmissible` if none does, or `phrase` if `dependent` ends no adverbial or quoted clause.
    `reading` is the best, or the least bad, reading that has the link.
    """

    dependent: int
    head: int
    status: str
    reasons: tuple[Reason, ...]
    text: str = field(repr=False)
    reading: Reading | None = field(repr=False)

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class EventStep:
    """One step towards a predicate's `happened`, which is `value` after it.

    `rule` is an operator of `operators.tsv` or a rule of the grammar, and `words` are what it read.
    """

    rule: str
    words: str
    says: str
    value: str


@dataclass(frozen=True, slots=True)
class EventExplanation:
    """Why the predicate in `bunsetsu` has its `happened`. `str()` gives it in words."""

    bunsetsu: int
    happened: str
    steps: tuple[EventStep, ...]
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class RelationStep:
    """One part of the explanation of a relation.

    `kind` is rule, sense, holds, evidence or rival. For evidence, `name` is a row of `costs.tsv`,
    and `value` is what it adds to the log odds of the confidence. A rival is a candidate that lost:
    `name` is its sense, and `value` its confidence, if it has one. `source` names a rule's paper.
    """

    kind: str
    name: str
    source: str
    says: str
    value: float | None


@dataclass(frozen=True, slots=True)
class RelationExplanation:
    """Why a reading has item `index` of its `relations`. `str()` gives it in words."""

    index: int
    steps: tuple[RelationStep, ...]
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class ArgumentStep:
    """What became of `words`, one candidate for `case`, and by which `rule`.

    `kind` is stated, antecedent, omitted, doubtful, empty, ruled_out or rival. `value` is the
    confidence of a referent or an antecedent, or the probability of a rival, if it has one.
    """

    case: str
    kind: str
    rule: str | None
    words: str
    says: str
    value: float | None


@dataclass(frozen=True, slots=True)
class ArgumentExplanation:
    """Who fills each case of the predicate in `bunsetsu`. `str()` gives it in words."""

    bunsetsu: int
    steps: tuple[ArgumentStep, ...]
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text
