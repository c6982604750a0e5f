"""What training learns from, and its division into ten folds."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from pyparser.evaluation.discourse import Voted, VotedDocument
from pyparser.evaluation.treebank import Tree
from pyparser.training.document_labels import Document
from pyparser.training.labels import Label
from pyparser.training.merit import Gold, Labelled

FOLDS = 10


class Material(NamedTuple):
    trees: Sequence[Tree]
    votes: Sequence[Voted]
    #: The lines of each file of text.
    texts: Sequence[list[str]]
    labels: Mapping[str, Sequence[Label]]
    documents: Sequence[Document] = ()
    voted_documents: Sequence[VotedDocument] = ()

    def labelled(self, fold: int, held_out: bool) -> list[Document]:
        """The documents with labels. A fifth of them is held out: two folds."""
        return [
            own
            for own in self.documents
            if own.is_labelled and ((fold_of(own.name) - fold) % (FOLDS // 2) == 0) == held_out
        ]

    def gold(self, is_wanted: Callable[[str], bool]) -> list[Gold]:
        """The sentences of the wanted documents. A labelled sentence is a document of its own."""
        return [
            *[own for own in self.trees if is_wanted(own.document) and own.is_well_formed],
            *[own for own in self.votes if is_wanted(own.document)],
            *[Labelled(text, own) for text, own in self.labels.items() if is_wanted(text)],
        ]


def fold_of(document: str) -> int:
    return zlib.crc32(document.encode()) % FOLDS
