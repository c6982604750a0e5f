"""What training learns from, and its division into ten folds."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from pyparser.evaluation.discourse import Voted
from pyparser.evaluation.treebank import Tree
from pyparser.training.labels import Label
from pyparser.training.merit import Gold, Labelled

FOLDS = 10


class Material(NamedTuple):
    trees: Sequence[Tree]
    votes: Sequence[Voted]
    #: The lines of each file of text.
    texts: Sequence[list[str]]
    labels: Mapping[str, Sequence[Label]]

    def gold(self, is_wanted: Callable[[str], bool]) -> list[Gold]:
        """The sentences of the wanted documents. A labelled sentence is a document of its own."""
        return [
            *[own for own in self.trees if is_wanted(own.document) and own.is_well_formed],
            *[own for own in self.votes if is_wanted(own.document)],
            *[Labelled(text, own) for text, own in self.labels.items() if is_wanted(text)],
        ]


def fold_of(document: str) -> int:
    return zlib.crc32(document.encode()) % FOLDS
