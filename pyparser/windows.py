"""Sentences with the ones before them in their document, which is all that context ever needs.

So any run of sentences can be parsed alone, in any process, with the same results.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from pyparser.errors import UsageError
from pyparser.limits import MAX_CHARACTERS, REACH, WINDOW
from pyparser.vocabulary import CONTEXTS

#: A relation's row shows the subject of its earlier end, which was found in that one's window.
LEAD = REACH + WINDOW


class InContext(NamedTuple):
    """A sentence, and up to `LEAD` sentences before it, in their order."""

    text: str
    before: tuple[str, ...]
    #: Its place in the stream, from 0.
    number: int


def checked_context(context: str) -> str:
    if context not in CONTEXTS:
        raise UsageError(f"{context!r} is no context: use {' or '.join(CONTEXTS)}")
    return context


class Window:
    """Follows a stream of sentences. Under the context `sentence` it remembers none."""

    def __init__(self, context: str) -> None:
        self._remembers = checked_context(context) == "document"
        self._before: tuple[str, ...] = ()
        self._numbers = count()

    def take(self, text: str) -> InContext:
        """The next sentence. One that is blank or too long ends its document."""
        found = InContext(text, self._before, next(self._numbers))
        is_kept = self._remembers and len(text) <= MAX_CHARACTERS and text.strip()
        self._before = (*self._before, text)[-LEAD:] if is_kept else ()
        return found

    def end_document(self) -> None:
        self._before = ()


def with_lead(sentences: Sequence[InContext], seen: int = -1) -> tuple[list[str], list[bool]]:
    """The texts to parse for some neighbouring sentences, and whether each continues a document.

    The sentences before the first come first, but for those up to the number `seen`.
    """
    _, before, number = sentences[0]
    lead = range(max(seen + 1 - number + len(before), 0), len(before))
    texts = [*[before[i] for i in lead], *[own.text for own in sentences]]
    return texts, [*[i > 0 for i in lead], *[bool(own.before) for own in sentences]]
