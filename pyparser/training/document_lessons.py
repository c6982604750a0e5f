"""What a passage teaches beyond its trees: omitted arguments, and relations of every kind."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from pyparser.evaluation.document_labels import Stated
from pyparser.evaluation.entities import Filler, Place
from pyparser.limits import REACH, WINDOW
from pyparser.model.labels import ARGUMENT_CASES, REFERENT_NAMES, STATED_NAMES
from pyparser.model.outlines import Outline
from pyparser.training.labels import SHARES
from pyparser.training.lessons import (
    ACROSS_SETS,
    CROWD_SENSES,
    SENSE_SETS,
    UNSTATED,
    Lesson,
    Passage,
    blank_targets,
)

#: A longer document is cut, so that no batch is much larger than the others.
_LONGEST = 12
#: The share that a doubtful relation gets. The rest goes to having none.
_DOUBTFUL = 0.6
#: The weight of a clause, or of a voted pair of sentences, about which nothing was said.
_SILENCE = 0.5

#: The lessons of a passage, by the numbers of their sentences in the document.
Numbered = Mapping[int, Lesson]


def passages(lessons: Iterable[tuple[int, Lesson]]) -> Iterator[dict[int, Lesson]]:
    """The runs of neighbouring sentences, each with room in its targets for its window."""
    run: dict[int, Lesson] = {}
    for number, lesson in lessons:
        if run and (number - 1 not in run or len(run) == _LONGEST):
            yield run
            run = {}
        blank = blank_targets(lesson.phrases, [own.phrases for own in run.values()][-WINDOW:])
        targets = lesson.targets._replace(referents=blank.referents, across=blank.across)
        run[number] = lesson._replace(targets=targets)
    if run:
        yield run


def teach_arguments(passage: Numbered, predicate: Place, cases: Mapping[str, set[Filler]]) -> None:
    """Which noun of its own sentence, if any, fills each case of a labelled predicate."""
    lesson = passage[predicate.sentence]
    at, rows = lesson.owner(predicate.offset), Outline.of(lesson.phrases).predicates
    if at in rows:
        table = lesson.targets.arguments.reshape(len(rows), -1, len(ARGUMENT_CASES))[rows.index(at)]
        for column, case in zip(table.T, ARGUMENT_CASES, strict=True):
            nouns = _within(lesson, predicate.sentence, cases.get(case, ())) - {at}
            column[:] = 0
            column[list(nouns) or [at]] = 1 / (len(nouns) or 1)


def teach_referents(passage: Numbered, predicate: Place, cases: Mapping[str, set[Filler]]) -> None:
    """What fills each case that the sentence leaves empty, or fills with a pronoun.

    The targets for the sentence's own arguments must be in place.
    """
    number, lesson = predicate.sentence, passage[predicate.sentence]
    at, rows = lesson.owner(predicate.offset), Outline.of(lesson.phrases).predicates
    if at not in rows:
        return
    window = [n for n in range(number - 1, number - 1 - WINDOW, -1) if n in passage]
    options: list[object] = [*REFERENT_NAMES]
    options += [(n, noun) for n in window for noun in Outline.of(passage[n].phrases).nouns]
    inside, outside = (
        table.reshape(len(rows), -1, len(ARGUMENT_CASES))[rows.index(at)].T
        for table in (lesson.targets.arguments, lesson.targets.referents)
    )
    for case, overt, column in zip(ARGUMENT_CASES, inside, outside, strict=True):
        noun = lesson.phrases[int(overt.argmax())].noun
        if overt[at] or (noun and "pronoun" in noun.traits):
            fillers = cases.get(case, {"none"})
            names: set[object] = {name for name in fillers if isinstance(name, str)}
            names |= {(n, i) for n in window for i in _within(passage[n], n, fillers)}
            column[
                [i for i, own in enumerate(options) if own in names] or options.index("other")
            ] = 1


def _within(lesson: Lesson, number: int, fillers: Iterable[Filler]) -> set[int]:
    places = [own for own in fillers if isinstance(own, Place) and own.sentence == number]
    return {lesson.owner(place.offset) for place in places}


def teach_relations(passage: Numbered, relations: Sequence[Stated]) -> None:
    """`relations` are all that the document states, so whatever they leave out has none."""
    for stated in sorted(relations, key=lambda own: own.is_sure):
        number, target = stated.source.sentence, stated.targets[0].sentence
        trust = 1 if stated.is_sure else _DOUBTFUL
        shares = dict(zip(stated.senses, trust * np.array(SHARES[len(stated.senses)]), strict=True))
        if number == target and number in passage:
            lesson = passage[number]
            at = lesson.owner(stated.source.offset)
            lesson.targets.stated[at] = [shares.get(name, 0) for name in STATED_NAMES]
        elif number in passage and target in passage and abs(number - target) <= REACH:
            way = "forward" if number < target else "backward"
            row = passage[max(number, target)].targets.across[abs(number - target) - 1]
            for name, share in shares.items():
                column = ACROSS_SETS.index((f"{way} {name}",))
                row[column] = max(row[column], share)
            row /= max(row.sum(), 1)
    for lesson in passage.values():
        targets = lesson.targets
        targets.stated[:, STATED_NAMES.index("none")] = 1 - targets.stated.sum(axis=1)
        targets.across[:, ACROSS_SETS.index(("none",))] = 1 - targets.across.sum(axis=1)
        for phrase, row, senses in zip(lesson.phrases, targets.stated, targets.senses, strict=True):
            if phrase.connective and not senses.any():
                for name, share in zip(STATED_NAMES[:-1], row, strict=False):
                    senses[SENSE_SETS.index(CROWD_SENSES.get(name, (name,)))] = share
                senses[SENSE_SETS.index(UNSTATED)] = _SILENCE * row[-1]


def teach_votes(
    passage: Passage, texts: Sequence[str], votes: Mapping[tuple[str, str], Mapping[str, int]]
) -> None:
    """The crowd's votes on pairs of sentences, which do not say which of the two is the cause.

    Some voters see a relation in any pair, so a share grows as the square of its votes.
    """
    for later, lesson in enumerate(passage):
        for distance, row in enumerate(lesson.targets.across, 1):
            if (counts := votes.get((texts[later - distance], texts[later]))) is not None:
                squares = {kind: count**2 for kind, count in counts.items()}
                for kind, square in squares.items():
                    both = ("none",) if kind == "none" else (f"forward {kind}", f"backward {kind}")
                    row[ACROSS_SETS.index(both)] = square / sum(squares.values())
                if not counts:
                    row[ACROSS_SETS.index(("none",))] = _SILENCE
