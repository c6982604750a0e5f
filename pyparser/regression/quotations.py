"""Finding what a case quotes in its text, however each of the two was typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from pyparser.analysis import Analysis
from pyparser.text.normalize import normalize
from pyparser.vocabulary import RELATIONS

#: Stands for the last bunsetsu.
LAST = "$"
_ARROW = r"(?:[→⇒➡￫]\ufe0f?|[-=－＝−]+[>＞])"
_PAIR = re.compile(rf"\s*(\S.*?)\s*{_ARROW}\s*(\S.*?)\s*")
_WITH_RELATION = re.compile(r"(.+?)\s*[:：]\s*([^:：]+)")


@dataclass(frozen=True)
class Mention:
    """A quotation from any sentence of a case.

    Each of its `places` is a sentence, as 0 or -1, and the characters that are quoted there.
    """

    text: str
    places: tuple[tuple[int, int, int], ...]

    def __str__(self) -> str:
        return self.text


class Sentences(NamedTuple):
    """A case's sentence, and those before it in their order."""

    text: str
    before: tuple[str, ...] = ()

    def resolve(self, quotation: str) -> str:
        """A quotation of the case's own sentence, as `resolve` gives it."""
        try:
            return resolve(quotation, self.text)
        except ValueError as error:
            if self.find(quotation, range(1)).places or not self.earlier(quotation).places:
                raise
            raise ValueError(f"{error}: this key cannot quote a sentence of before") from None

    def earlier(self, quotation: str) -> Mention:
        return self.find(quotation, range(-len(self.before), 0))

    def find(self, quotation: str, sentences: range) -> Mention:
        """Every place of a quotation in those of these sentences that the case has."""
        texts = [*self.before, self.text]
        places = [
            (number, *span)
            for number in sentences
            if -len(texts) < number <= 0
            for span in _occurrences(quotation, texts[number - 1])
        ]
        return Mention(quotation, tuple(places))


def _occurrences(quotation: str, text: str) -> Iterator[tuple[int, int]]:
    (clean, offsets), wanted = normalize(text), normalize(quotation)[0]
    if quotation == LAST or (wanted == normalize(LAST)[0] and wanted not in clean):
        yield len(text.rstrip()) - 1, len(text)
    elif wanted:
        for start, end in (own.span() for own in re.finditer(re.escape(wanted), clean)):
            yield (offsets[start], offsets[end]) if offsets else (start, end)


def split_arrow(written: object, text: str) -> tuple[str, str, str | None] | None:
    """The parts of `A → B` or of `A → B: relation`, if that is what was written."""
    if not (match := _PAIR.fullmatch(written) if isinstance(written, str) else None):
        return None
    parts = _WITH_RELATION.fullmatch(match[2])
    if parts and (
        parts[2] in RELATIONS or match[2] not in text
    ):  # the colon of 10:30 is the text's
        return match[1], parts[1], parts[2]
    return match[1], match[2], None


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


def is_mentioned(analysis: Analysis, mention: Mention, sentence: int, bunsetsu: int) -> bool:
    """Whether a mention touches this bunsetsu, or a later one of its idiom."""
    own, reading = (
        analysis._earlier[-sentence - 1] if sentence else (analysis._sentence, analysis._first[0])
    )
    ends = [p["end"] for p in (reading or {}).get("predicates", ()) if p["bunsetsu"] == bunsetsu]
    first, last = own.spans[bunsetsu][0], own.spans[max([bunsetsu, *ends])][1]
    return any(n == sentence and first < end and start < last for n, start, end in mention.places)
