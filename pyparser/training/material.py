"""What training learns from, and its division into ten folds."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from pyparser.evaluation.discourse import Voted, VotedDocument
from pyparser.evaluation.document_labels import Document
from pyparser.evaluation.document_metrics import GoldDocument, tree_documents
from pyparser.evaluation.treebank import Tree
from pyparser.training.labels import Label
from pyparser.training.merit import Gold, InDocument, Labelled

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

    def gold_documents(self, is_wanted: Callable[[str], bool]) -> list[GoldDocument]:
        """The wanted documents of the trees and the votes."""
        trees = tree_documents(own for own in self.trees if is_wanted(own.document))
        return [*trees, *[own for own in self.voted_documents if is_wanted(own.name)]]

    def labelled_sentences(self, is_wanted: Callable[[str], bool]) -> list[Labelled]:
        return [Labelled(text, own) for text, own in self.labels.items() if is_wanted(text)]

    def gold(self, is_wanted: Callable[[str], bool]) -> list[Gold]:
        """The sentences of the wanted documents. A labelled sentence is a document of its own."""
        trees = [own for own in self.trees if is_wanted(own.document)]
        places = [(own, n) for own in tree_documents(trees) for n in range(len(own.sentences))]
        labelled = [own for own in self.documents if own.is_labelled and is_wanted(own.name)]
        return [
            *[
                InDocument(*at, own)
                for at, own in zip(places, trees, strict=True)
                if own.is_well_formed
            ],
            *[InDocument(own, n) for own in labelled for n in range(len(own.sentences))],
            *[own for own in self.votes if is_wanted(own.document)],
            *self.labelled_sentences(is_wanted),
        ]


def fold_of(document: str) -> int:
    return zlib.crc32(document.encode()) % FOLDS
