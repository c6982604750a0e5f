"""Finding what a case quotes in its text, however each of the two was typed."""

from __future__ import annotations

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
