"""Finding what a case quotes in its text, however each of the two was typed."""

from __future__ import annotations

from pyparser.analysis import Analysis
from pyparser.text.normalize import normalize

#: Stands for the last bunsetsu.
LAST = "$"


def resolve(quotation: str, text: str) -> str:
    """The quotation as the text writes it: in NFD, say, or in half-width letters.

    Raises:
        ValueError: unless it is in the text once.
    """
    if quotation == LAST or (quotation and text.count(quotation) == 1):
        return quotation
    (clean, offsets), wanted = normalize(text), normalize(quotation)[0]
    count = clean.count(wanted)
    if not count and wanted == normalize(LAST)[0]:
        return LAST
    if count != 1:
        raise ValueError(f"{quotation} must be in the text once, and is {count} times")
    start = clean.index(wanted)
    end = start + len(wanted)
    return text[offsets[start] : offsets[end]] if offsets else text[start:end]


def touched(analysis: Analysis, quotation: str) -> list[int]:
    """The bunsetsu in which a resolved quotation stands."""
    spans = analysis.bunsetsu
    start = analysis.text.find(quotation)
    end = start + len(quotation)
    found = [i for i, span in enumerate(spans) if span.start < end and start < span.end]
    return found if quotation != LAST and found else [len(spans) - 1]
