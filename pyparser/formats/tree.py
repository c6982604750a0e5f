"""A tree for the terminal: one bunsetsu a line, with its link and its predicate beside it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place, layout
from pyparser.results import Reading, RelationExplanation
from pyparser.text.display import printable, width

#: Other bunsetsu are not padded to match one that is wider than this.
_WIDEST = 60
_QUOTED_CHARACTERS = 100


def header() -> str:
    return ""


def footer() -> str:
    return ""


def render(
    analysis: Parsed,
    readings: int | None,
    place: Place,
    preferences: bool = False,
    grounds: bool = False,
) -> str:
    """`preferences` adds those that are broken, and `grounds` why each undrawn relation holds."""
    texts = [printable(bunsetsu.text) for bunsetsu in analysis.bunsetsu]
    lines = [_heading(analysis.text, place)]
    listed = [Reading.from_dict(record) for record in analysis.to_dict(readings)["readings"]]
    explanations = layout.explained(analysis, listed) if grounds else [()] * len(listed)
    for number, reading in enumerate(listed, 1):
        lines.append(layout.title(number, analysis.count, reading))
        lines += _rows(reading, texts)
        lines += _relations(reading, explanations[number - 1])
        lines += [
            f"{'~' if own.kind == 'preference' else '!'} {own.rule}: {printable(own.message)}"
            for own in reading.violations
            if preferences or own.kind != "preference"
        ]
        lines.append("")
    return "\n".join(lines) + "\n"


def render_error(error: SentenceError, place: Place) -> str:
    text = error.text[:_QUOTED_CHARACTERS] + "…" * (len(error.text) > _QUOTED_CHARACTERS)
    return f"{_heading(text, place)}\n! refused ({error.kind}): {error.message}\n\n"


def _heading(text: str, place: Place) -> str:
    origin = layout.origin(place)
    return printable(f"{origin}: {text}" if origin else text)


def _relations(reading: Reading, explanations: Sequence[RelationExplanation]) -> Iterator[str]:
    for i, own in layout.undrawn(reading).items():
        line = f"* {own.relation}: {layout.ends(own)} ({layout.ground(own)}"
        if explanations:
            yield f"{line}, confidence {own.confidence:.2f})"
            steps = [step for step in explanations[i].steps if step.kind in layout.GROUNDS]
            yield from (f"  {printable(step.says)}." for step in steps)
        else:
            yield f"{line})"


def _rows(reading: Reading, texts: Sequence[str]) -> Iterator[str]:
    notes = layout.case_notes(reading, texts)
    for predicate in reading.predicates:
        happened = f"happened: {predicate.happened}, " if predicate.happened else ""
        event = f"{printable(predicate.lemma)} [{happened}{layout.form_note(predicate)}]"
        notes[predicate.bunsetsu].insert(0, event)
    for link in reading.links:
        arrow = f"{link.relation} → {link.head}{layout.doubt(link)}"
        notes.setdefault(link.dependent, []).insert(0, arrow)
    widest = min(max(map(width, texts)), _WIDEST)
    digits = len(str(len(texts) - 1))
    for i, (text, lines) in enumerate(zip(texts, _lines(reading.heads), strict=True)):
        padding = " " * (widest - width(text))
        yield f"{i:{digits}} {text}{padding} {lines}  {'; '.join(notes.get(i, []))}".rstrip()


def _lines(heads: Sequence[int]) -> Iterator[str]:
    columns = layout.columns(heads)
    running: set[int] = set()
    for own, head in zip(columns, heads, strict=True):
        running.discard(own)
        target = columns[head] if head >= 0 else own
        cells = ["──"] * target + [
            " │" if column in running else "  " for column in range(target + 1, columns[-1] + 1)
        ]
        if own:
            cells[own - 1] = "─┴" if head >= 0 else "─┘"
        if head >= 0:
            cells[target - 1] = "─┤" if target in running else "─┐"
            running.add(target)
        yield "".join(cells)
