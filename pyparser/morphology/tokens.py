"""A sentence's tokens, with exact offsets into the text as the user wrote it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.morphology.dictionary import Morph
from pyparser.morphology.edits import tag_edited
from pyparser.morphology.markup import MAY_HAVE_MARKUP, markup_edits
from pyparser.morphology.paths import best_path
from pyparser.morphology.slips import mend_slips
from pyparser.morphology.spellings import MAY_BE_SPOKEN, spoken_edits
from pyparser.morphology.user_words import Entry, UserWords, word_edits
from pyparser.text.normalize import normalize

__all__ = ["Morph", "Tokens", "UserWords", "tokenize"]


class Tokens(NamedTuple):
    """A sentence's words, with where each starts and ends in the text as the user wrote it."""

    morphs: list[Morph]
    starts: list[int]
    ends: list[int]


def tokenize(text: str, keep_parentheticals: bool = False, words: Sequence[Entry] = ()) -> Tokens:
    """The words of `text`, less white space and, unless they are kept, parentheticals and markup.

    Each of the user's `words`, which `UserWords.within` gives, is one token.
    """
    clean, offsets = normalize(text)
    edits = markup_edits(clean) if not keep_parentheticals and MAY_HAVE_MARKUP.search(clean) else []
    found = tag_edited(clean, edits) if edits else best_path(clean)
    if MAY_BE_SPOKEN.search(clean) and (spoken := spoken_edits(clean, found)):
        edits += spoken
        found = tag_edited(clean, edits)
    if words and (own := [*word_edits(clean, words, found)]):
        found = tag_edited(clean, edits + own)
    mend_slips(found)
    morphs, starts, ends = found
    if offsets:
        starts, ends = [offsets[i] for i in starts], [offsets[i] for i in ends]
    return Tokens(morphs, starts, ends)
