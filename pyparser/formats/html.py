"""One self-contained page. It has no script: radio buttons and CSS step through the readings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place, layout, svg
from pyparser.results import Link, Reading, Reason, Relation, RelationExplanation, Violation
from pyparser.text.display import printable

_STYLE = """<style>
.pyparser { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; margin: 0 0 16px;
  padding: 14px 18px; font: 14px/1.5 sans-serif; color: #1c2430; background: #fff;
  border: 1px solid #d9dde3; border-radius: 8px; overflow-wrap: anywhere }
.pyparser h2 { width: 100%; margin: 0 0 4px; font-size: 18px; font-weight: 600 }
.pyparser p { margin: 4px 0 }
.pyparser input { appearance: none; margin: 0; padding: 2px 10px; font: inherit; cursor: pointer;
  border: 1px solid #aab2bd; border-radius: 5px }
.pyparser input::before { content: attr(value) }
.pyparser input:checked { color: #fff; background: #1d4f9c }
.pyparser input:only-of-type, .pyparser section { display: none }
.pyparser input:checked + section { display: block; order: 1; width: 100%; min-width: 0 }
.pyparser figure { margin: 4px 0; overflow-x: auto }
.pyparser svg { max-width: none }
.pyparser summary { cursor: pointer }
.pyparser ul { margin: 2px 0 8px }
.pyparser small, .pyparser .about { color: #566070 }
.pyparser .broken, .pyparser .differs { color: #9a3412 }
</style>"""


def header() -> str:
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>pyparser</title>
{_STYLE}
</head>
<body style="margin: 16px; background: #f4f5f7; font: 13px sans-serif">
<p>The colour says whether the event happened: yes, probably, unknown, probably_not or no.
fact: asserted. prop: only supposed. undef: left open. cfact: a fact under a condition.
In が&lt;を, the first case is the surface one and the second that with the plain verb.
Parentheses hold what the sentence leaves out: が=(writer). [-1] is the sentence before.</p>
"""


def footer() -> str:
    return "</body>\n</html>\n"


def fragment(analysis: Parsed, readings: int) -> str:
    """The same view, for a notebook's page."""
    return _STYLE + render(analysis, readings, Place(1))


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    texts = [printable(bunsetsu.text) for bunsetsu in analysis.bunsetsu]
    listed = [Reading.from_dict(record) for record in analysis.to_dict(readings)["readings"]]
    parts = [_heading(analysis.text, place)]
    each = zip(listed, analysis.reasons(readings), layout.explained(analysis, listed), strict=True)
    for number, (reading, reasons, explanations) in enumerate(each, 1):
        changed = _changes(reading, listed[0])
        differs = f" Differs from the first at {', '.join(map(str, changed))} (≠)." * bool(changed)
        parts += [
            f'<input type="radio" name="reading" value="{number}" aria-label="reading {number}"'
            f"{' checked' * (number == 1)}><section>",
            f'<p class="about">{layout.title(number, analysis.count, reading)}.'
            f'<span class="differs">{differs}</span></p>',
            f'<figure lang="ja">{svg.draw(reading, texts, changed)}</figure>',
            *(_relation(own, explanations[i]) for i, own in layout.undrawn(reading).items()),
            *(_why(link, reasons, texts) for link in reading.links),
            *_supplied(reading),
            *_violations(reading.violations),
            "</section>",
        ]
    return _card(parts)


def render_error(error: SentenceError, place: Place) -> str:
    message = f'<p class="broken">Refused ({error.kind}): {_safe(error.message)}</p>'
    return _card([_heading(error.text, place), message])


def _violations(violations: Sequence[Violation]) -> Iterator[str]:
    """A broken preference is no error, so it stays folded away."""
    for own in violations:
        message = _safe(f"{own.rule}: {own.message}")
        if own.kind == "preference":
            summary = f"<summary>Less usual: {_safe(own.rule)}</summary>"
            yield f'<details class="about">{summary}{message}</details>'
        else:
            yield f'<p class="broken">{message}</p>'


def _card(parts: Sequence[str]) -> str:
    return '<form class="pyparser">\n' + "\n".join(parts) + "\n</form>\n"


def _safe(text: str) -> str:
    return escape(printable(text))


def _heading(text: str, place: Place) -> str:
    origin = layout.origin(place)
    file = f" <small>{_safe(origin)}</small>" if origin else ""
    return f'<h2 lang="ja">{_safe(text)}{file}</h2>'


def _changes(reading: Reading, first: Reading) -> list[int]:
    """The bunsetsu whose head or relation is not what the first reading has."""
    moved = {i for i, head in enumerate(reading.heads) if head != first.heads[i]}
    own, others = ({(k.dependent, k.relation) for k in each.links} for each in (reading, first))
    return sorted(moved | {dependent for dependent, _ in own ^ others})


def _relation(relation: Relation, explanation: RelationExplanation) -> str:
    others = f" (or {', '.join(relation.alternatives)})" if relation.alternatives else ""
    summary = (
        f"<b>{_safe(relation.relation)}</b>{_safe(others)}: "
        f'<span lang="ja">{escape(layout.ends(relation))}</span> '
        f"<small>{escape(layout.ground(relation))}, confidence {relation.confidence:.2f}</small>"
    )
    items = [
        f"<li><b>{_safe(f'{step.kind} {step.name}')}</b>: {_safe(step.says)}. "
        f"<small>{_safe(step.source)}</small></li>"
        for step in explanation.steps
        if step.kind in layout.GROUNDS
    ]
    return _folded(summary, items, "relation")


def _supplied(reading: Reading) -> Iterator[str]:
    """What the picture has in parentheses, with its whole phrase and its confidence."""
    items = []
    for predicate in reading.predicates:
        found = [(own.case, layout.mention(own), own.confidence) for own in predicate.omitted]
        found += [
            (f"{own.case} ({printable(own.text or '')})", layout.mention(meant), meant.confidence)
            for own in predicate.arguments
            if (meant := own.antecedent)
        ]
        items += [
            f'<li lang="ja">{_safe(predicate.lemma)}, {escape(f"{case}: {words}")} '
            f"<small>confidence {confidence:.2f}</small></li>"
            for case, words, confidence in found
        ]
    if items:
        yield _folded(f"Supplied from the context: {len(items)}", items, "about")


def _folded(summary: str, items: Sequence[str], kind: str) -> str:
    return (
        f'<details class="{kind}"><summary>{summary}</summary><ul>{"".join(items)}</ul></details>'
    )


def _why(link: Link, reasons: Sequence[Reason], texts: Sequence[str]) -> str:
    others = f" (or {', '.join(link.alternatives)})" if link.alternatives else ""
    summary = (
        f"Why {link.dependent} {texts[link.dependent]} → {link.head} {texts[link.head]}: "
        f"{link.relation}{others}{layout.doubt(link)}, confidence {link.confidence:.2f}"
    )
    items = [
        f"<li><b>{_safe(f'{reason.kind} {reason.name}')}</b>: "
        f"{_safe(f'{reason.says} ({reason.source}).')}<br>"
        f"<small>{_safe(', '.join(map(' = '.join, reason.values)))}</small></li>"
        for reason in reasons
        if reason.dependent == link.dependent
    ]
    return _folded(escape(summary), items, "link")
