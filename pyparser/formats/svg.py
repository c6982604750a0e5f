"""A reading as an SVG picture: a row for each bunsetsu, so that a long sentence grows downwards."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from html import escape

from pyparser.formats import layout
from pyparser.results import Reading
from pyparser.text.display import width

_ROW, _STEP, _LABEL, _BADGE, _LEFT = 30, 13, 138, 98, 34
_WIDE, _NARROW = 8.2, 7.2  # pixels a terminal column, in the two sizes of type
_INK, _GREY, _LINK, _CHANGED = "#1c2430", "#7b8594", "#1d4f9c", "#c2410c"
#: The background and the ink of each value of `happened`.
_COLOURS = {
    "yes": ("#d7f0df", "#14532d"),
    "probably": ("#dbe8fb", "#1e3a8a"),
    "unknown": ("#e9eaee", "#3f4652"),
    "probably_not": ("#fdf0c4", "#713f12"),
    "no": ("#fbd9d3", "#7f1d1d"),
}


def draw(reading: Reading, texts: Sequence[str], changed: Collection[int] = ()) -> str:
    """`texts` are printable. The links of the bunsetsu in `changed` are marked."""
    columns, notes = layout.columns(reading.heads), layout.case_notes(reading, texts)
    links = {link.dependent: link for link in reading.links}
    values = {own.bunsetsu: own.happened for own in reading.predicates if own.happened}
    for predicate in reading.predicates:
        notes[predicate.bunsetsu].insert(0, layout.form_note(predicate))
    start = _LEFT + round(_WIDE * max(map(width, texts))) + 14
    turn = start + (_LABEL if links else 10)
    right = turn + _STEP * columns[-1] + 14
    rows: list[str] = []
    lines: list[tuple[int, str]] = []
    for i, (text, head) in enumerate(zip(texts, reading.heads, strict=True)):
        y = _ROW * i + _ROW // 2 + 4
        fill, ink = _COLOURS.get(values.get(i, ""), ("none", _INK))
        rows.append(_text(_LEFT - 10, y + 4, str(i), _GREY, 11, "end"))
        rows.append(_box(_LEFT - 4, y, start - _LEFT, fill))
        rows.append(_text(_LEFT + 2, y + 5, text, _INK, 16))
        if i in values:
            rows.append(_box(right, y, _BADGE - 8, fill))
            rows.append(_text(right + (_BADGE - 8) // 2, y + 4, values[i], ink, 12, "middle"))
        if notes.get(i):
            rows.append(_text(right + _BADGE, y + 4, "; ".join(notes[i]), _INK, 13))
        link = links.get(i)
        weight = 2 if i in changed else 1 if link else 0
        colour = (_GREY, _LINK, _CHANGED)[weight]
        if link:
            label = f"{'≠ ' * (i in changed)}{link.relation} → {head}"
            rows.append(_text(start + 6, y - 5, label, colour, 12))
            if doubt := layout.doubt(link):
                rows.append(_text(start + 6, y + 13, doubt.strip(), colour, 11))
        across = f"M{start} {y}H{turn + _STEP * columns[head]}"
        down = f"V{y + _ROW * (head - i) - 1}m-3 -7l3 6l3 -6" if head >= 0 else ""
        style = f'stroke="{colour}" stroke-width="{2 if weight else 1}" fill="none"'
        kind = ' class="changed"' * (i in changed)
        lines.append((weight, f'<path d="{across}{down}" {style}{kind}/>'))
    longest = max((width("; ".join(own)) for own in notes.values()), default=0)
    size = right + _BADGE + round(_NARROW * longest) + 8, _ROW * len(texts) + 8
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]}" height="{size[1]}" '
        f'font-family="sans-serif" role="img" aria-label="{escape("".join(texts))}">'
        f'<rect width="100%" height="100%" fill="#fff"/>'
        f"{''.join(path for _, path in sorted(lines))}{''.join(rows)}</svg>"
    )


def _text(x: int, y: int, text: str, colour: str, size: int, anchor: str = "start") -> str:
    style = f'fill="{colour}" font-size="{size}" text-anchor="{anchor}"'
    return f'<text x="{x}" y="{y}" {style}>{escape(text)}</text>'


def _box(x: int, y: int, length: int, fill: str) -> str:
    return f'<rect x="{x}" y="{y - 12}" width="{length}" height="24" rx="5" fill="{fill}"/>'
