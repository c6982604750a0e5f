"""A parsed sentence, which unpacks its readings on demand."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from pyparser.errors import SentenceError, UsageError
from pyparser.formats import Place, get_format
from pyparser.formats.relation_rows import check_confidence, relation_rows
from pyparser.formats.rows import link_rows, predicate_rows
from pyparser.from_records import from_record
from pyparser.grammar_client.questions import Grammar, Wish
from pyparser.grammar_client.records import reading_record
from pyparser.grammar_client.wishes import LinkPattern, check_link, make_wishes
from pyparser.limits import MAX_LISTED
from pyparser.results import (
    ArgumentExplanation,
    Bunsetsu,
    Choice,
    EventExplanation,
    Explanation,
    Option,
    Reading,
    Reason,
    RelationExplanation,
    Token,
)
from pyparser.sentence import Earlier, Sentence
from pyparser.vocabulary import SCHEMA, Json

_FIRST_PAGE, _LARGEST_PAGE = 16, 1024
_SHOWN_IN_NOTEBOOKS = 10


def check_readings(readings: object) -> None:
    if readings is not None and (type(readings) is not int or readings < 1):
        raise UsageError(f"readings must be a positive integer or None, not {readings!r}")


class Analysis:
    """Every admissible reading of one sentence. Get one from `parse`.

    It never changes, holds nothing of the Prolog engine, and can be pickled or shared between
    threads.
    """

    #: The sentences before it in its document, the nearest first. An older pickle has none.
    _earlier: tuple[Earlier, ...] = ()

    def __init__(
        self,
        sentence: Sentence,
        grammar: Grammar,
        answer: list[Any],
        wishes: tuple[Wish, ...] = (),
        earlier: tuple[Earlier, ...] = (),
    ) -> None:
        self._earlier = earlier
        self._sentence, self._grammar, self._wishes = sentence, grammar, wishes
        self._count: int = answer[0]
        self._first: list[Any] = answer[1]

    @property
    def text(self) -> str:
        """The sentence as the user wrote it."""
        return self._sentence.text

    @property
    def grammar(self) -> str:
        """The name of the grammar that parsed it."""
        return self._grammar.name

    @property
    def ambiguity(self) -> str:
        """What its readings differ in: `clauses` or `phrases`."""
        return self._grammar.ambiguity

    @property
    def user_words(self) -> tuple[tuple[str, str], ...]:
        """The kind and the word of each entry of the user's lexicons that may stand in the text."""
        return self._sentence.user_words

    @property
    def bunsetsu(self) -> tuple[Bunsetsu, ...]:
        """The bunsetsu, which are the same in every reading."""
        text = self.text
        return tuple(Bunsetsu(start, end, text[start:end]) for start, end in self._sentence.spans)

    @property
    def tokens(self) -> tuple[Token, ...]:
        """The words, less white space, parentheticals and markup."""
        from pyparser.formats.tokens import tokens_of

        return tokens_of(self)

    @property
    def count(self) -> int:
        """The exact number of admissible readings."""
        return self._count

    @property
    def best(self) -> Reading:
        """The first reading. If `count` is 0 it is the least bad one, with its violations."""
        return Reading.from_dict(self._record(self._first[0]))

    def readings(self) -> Iterator[Reading]:
        """The readings, best first, each built when it is reached. There is always at least one."""
        return (Reading.from_dict(self._record(raw)) for raw in self._raw(self._count))

    def _record(self, raw: Any) -> Json:
        return reading_record(raw, self._sentence, self._earlier)

    def _earlier_reading(self, sentence: int) -> Json | None:
        """The record of the first reading of an earlier sentence, such as -1, if it has one."""
        own, raw = self._earlier[-sentence - 1]
        return None if raw is None else reading_record(raw, own, self._earlier[-sentence:])

    def _content(self, sentence: int, bunsetsu: int) -> str:
        """A bunsetsu of this sentence (0) or of an earlier one, without its particles."""
        own = self._earlier[-sentence - 1].sentence if sentence else self._sentence
        start, end = own.spans[bunsetsu]
        return own.text[start : own.content_ends[bunsetsu] if own.content_ends else end]

    def _raw(self, limit: int) -> Iterator[Any]:
        """Each page parses again, so that no query stays open between two readings."""
        limit = max(min(limit, self._count), 1)
        yield from self._first[:limit]
        done, size = len(self._first), _FIRST_PAGE
        while done < limit:
            size = min(size, limit - done)
            yield from self._ask(f"readings({done},{size})")[1]
            done, size = done + size, max(min(4 * size, _LARGEST_PAGE), done // 4)

    def _ask(self, question: str) -> Any:
        return self._grammar.ask(self._sentence, question, self._wishes)

    def _listed(self, readings: int | None) -> int:
        check_readings(readings)
        listed = self._count if readings is None else min(readings, self._count)
        if listed > MAX_LISTED:
            message = f"{listed:,} readings, and one record lists at most {MAX_LISTED:,}"
            raise SentenceError("too_many_readings", message, self.text)
        return listed

    def to_dict(self, readings: int | None = 1) -> Json:
        """The JSON record, with this many readings or, for None, all of them.

        Raises:
            SentenceError: if that would list more than 20,000 readings.
        """
        listed, text = self._listed(readings), self.text
        return {
            "schema": SCHEMA,
            "text": text,
            "grammar": self.grammar,
            "bunsetsu": [
                {"start": start, "end": end, "text": text[start:end]}
                for start, end in self._sentence.spans
            ],
            "count": self._count,
            "readings": [self._record(raw) for raw in self._raw(listed)],
        }

    def link_rows(self, readings: int | None = 1) -> list[Json]:
        """A flat dict for each link, as in the format `csv`. `pandas.DataFrame` takes the list."""
        return list(link_rows(self, readings))

    def predicate_rows(self, readings: int | None = 1) -> list[Json]:
        """A flat dict for each predicate, as in the format `csv-predicates`."""
        return list(predicate_rows(self, readings))

    def relation_rows(
        self,
        readings: int | None = 1,
        *,
        min_confidence: float = 0,
        id: object = None,
        number: int = 0,
    ) -> list[Json]:
        """A flat dict for each relation, as in the format `csv-relations`.

        Relations with a confidence below `min_confidence` are left out. Each row has the `id` of
        the document and the `number` of this sentence, from which an earlier one counts back.
        """
        check_confidence(min_confidence)
        if type(number) is not int:
            raise UsageError(f"number must be an integer, not {number!r}")
        return list(relation_rows(self, readings, id, number, min_confidence))

    def explain_event(self, bunsetsu: int) -> EventExplanation:
        """Why the first reading's predicate in `bunsetsu` did, or did not, happen.

        Raises:
            UsageError: if there is no predicate there.
        """
        self._check_predicate(bunsetsu)
        return from_record(EventExplanation, self._ask(f"event({bunsetsu})"))

    def explain_arguments(self, bunsetsu: int) -> ArgumentExplanation:
        """Who fills each case of the first reading's predicate in `bunsetsu`, and why.

        Raises:
            UsageError: if there is no predicate there.
        """
        self._check_predicate(bunsetsu)
        return from_record(ArgumentExplanation, self._ask(f"arguments({bunsetsu})"))

    def _check_predicate(self, bunsetsu: int) -> None:
        places = [predicate.bunsetsu for predicate in self.best.predicates]
        if type(bunsetsu) is not int or bunsetsu not in places:
            raise UsageError(f"bunsetsu {bunsetsu!r} is no predicate: use one of {places}")

    def explain_relation(self, index: int) -> RelationExplanation:
        """Why the first reading has item `index` of its `relations`.

        Raises:
            UsageError: if it has no such item.
        """
        (explanations,) = self.explain_relations()
        if type(index) is not int or not 0 <= index < len(explanations):
            have = f"use 0 to {len(explanations) - 1}" if explanations else "the reading has none"
            raise UsageError(f"there is no relation {index!r}: {have}")
        return explanations[index]

    def explain_relations(self, readings: int | None = 1) -> list[tuple[RelationExplanation, ...]]:
        """For each of the first readings, the explanation of each of its `relations`."""
        answer = self._ask(f"relations({max(self._listed(readings), 1)})")
        return [tuple(from_record(RelationExplanation, own) for own in each) for each in answer]

    def explain(self, dependent: int, head: int, *, features: bool = False) -> Explanation:
        """Why bunsetsu `dependent` does, or does not, modify bunsetsu `head`.

        With `features`, its text also shows the values that each rule read.
        """
        check_link(self._sentence, dependent, head)
        detail = "features" if features else "words"
        answer = self._ask(f"explain({dependent},{head},{detail})")
        reading = answer["reading"] and self._record(answer["reading"])
        own = {"dependent": dependent, "head": head, "reading": reading}
        return from_record(Explanation, answer | own)

    def reasons(self, readings: int | None = 1) -> list[tuple[Reason, ...]]:
        """For each of the first readings: each link's rule and sense, and whatever it breaks."""
        answer = self._ask(f"reasons({max(self._listed(readings), 1)})")
        return [tuple(from_record(Reason, own) for own in records) for records in answer]

    def constrain(
        self, *, require: Iterable[LinkPattern] = (), forbid: Iterable[LinkPattern] = ()
    ) -> Analysis:
        """The readings that have every link of `require` and none of `forbid`.

        A link is `(from, to)`, `(from, relation)` or `(from, to, relation)`, from any bunsetsu. If
        the grammar admits no such reading, the result has `count` 0 and the least bad one, whose
        violations say why.

        Raises:
            UsageError: if no structure at all could meet these wishes.
        """
        wishes = make_wishes(self._sentence, self._wishes, require, forbid)
        answer = self._grammar.ask(self._sentence, "readings(0,1)", wishes)
        if not answer[1]:
            raise UsageError(
                "no structure has the required links without the forbidden ones: a clause must "
                "modify a later predicate, in a sense that its connective has, without crossing"
            )
        return Analysis(self._sentence, self._grammar, answer, wishes, self._earlier)

    def choices(self) -> tuple[Choice, ...]:
        """The bunsetsu on whose head the readings disagree, the most telling first.

        Require an option of the first, ask again, and a few answers leave one reading.
        """
        choices = [
            Choice(dependent, tuple(Option(*option) for option in options))
            for dependent, options in self._ask("choices")
        ]
        return tuple(sorted(choices, key=lambda c: max(option.count for option in c.options)))

    def render(self, format: str = "tree", readings: int | None = 1) -> str:
        """A whole document in one of the command's formats, such as tree, json, csv or html."""
        check_readings(readings)
        writer = get_format(format)
        return writer.header() + writer.render(self, readings, Place(1)) + writer.footer()

    def __str__(self) -> str:
        return self.render().rstrip("\n")

    def _repr_html_(self) -> str:
        from pyparser.formats.html import fragment

        return fragment(self, _SHOWN_IN_NOTEBOOKS)

    def __repr__(self) -> str:
        return f"<Analysis of {self.text!r}: {self._count} readings by {self.grammar}>"
