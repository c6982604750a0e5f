"""The passages that the trees, the votes and the labels make, and the part that is held out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from pyparser.evaluation.discourse import VotedDocument
from pyparser.evaluation.document_labels import Document
from pyparser.evaluation.entities import Place
from pyparser.evaluation.treebank import Tree
from pyparser.limits import MAX_BUNSETSU
from pyparser.model.labels import STATED_NAMES
from pyparser.model.ranker import Ranker
from pyparser.tables.lexicon import Lexicon
from pyparser.training import document_lessons
from pyparser.training.examples import make_example
from pyparser.training.labels import Label, apply_labels
from pyparser.training.lessons import Lesson, Passage, gold_lesson
from pyparser.training.material import Material, fold_of
from pyparser.training.reading import read_all, read_documents


class Parts(NamedTuple):
    seen: list[Passage]
    held_out: list[Passage]


def tree_passages(material: Material, lexicon: Lexicon, guide: Ranker, fold: int) -> Parts:
    votes = {(own.document, own.text): own.votes for own in material.votes}
    pairs = {own.name: dict(_pair_votes(own)) for own in material.voted_documents}
    parts = Parts([], [])
    for name, own in groupby(material.trees, lambda tree: tree.document):
        trees = list(own)
        examples = [make_example(tree, lexicon, guide.user_words) for tree in trees]
        lessons = [
            (number, gold_lesson(example, votes.get((name, tree.text), {})))
            for number, (tree, example) in enumerate(zip(trees, examples, strict=True))
            if example and len(example.phrases) <= MAX_BUNSETSU
        ]
        for numbered in document_lessons.passages(lessons):
            if any(unit.fillers for tree in trees for unit in tree.units):
                _teach_fillers(numbered, trees)
            passage, texts = list(numbered.values()), [trees[n].text for n in numbered]
            document_lessons.teach_votes(passage, texts, pairs.get(name, {}))
            parts[fold_of(name) == fold].append(passage)
    return parts


def _teach_fillers(passage: Mapping[int, Lesson], trees: Sequence[Tree]) -> None:
    for number, lesson in passage.items():
        # Of two gold bunsetsu that share one of ours, the later has the predicate.
        units = {lesson.phrase_at(unit.anchor): unit for unit in trees[number].units}
        for at, unit in units.items():
            if not lesson.phrases[at].is_inner:
                document_lessons.teach_referents(passage, Place(number, unit.anchor), unit.fillers)


def _pair_votes(document: VotedDocument) -> Iterator[tuple[tuple[str, str], dict[str, int]]]:
    """Two sentences are as related as the most related of their clauses. A ground is a cause."""
    for (first, second), clauses in document.votes.items():
        counts = dict(min(clauses, key=lambda own: own.get("none", 0), default={}))
        if "evidence" in counts:
            counts["cause"] = counts.get("cause", 0) + counts.pop("evidence")
        known = {kind: n for kind, n in counts.items() if kind in STATED_NAMES and n}
        yield (document.sentences[first], document.sentences[second]), known


def sentence_passages(
    ranker: Ranker, texts: Sequence[str], labels: Mapping[str, Sequence[Label]]
) -> Iterator[Passage]:
    for i, lesson, _ in read_all(ranker, texts):
        apply_labels(lesson, labels.get(texts[i], ()))
        yield [lesson]


def document_passages(ranker: Ranker, documents: Sequence[Document]) -> Iterator[Passage]:
    read = read_documents(ranker, [document.sentences for document in documents])
    for document, lessons in zip(documents, read, strict=True):
        for numbered in document_lessons.passages(lessons):
            for predicate, cases in document.arguments.items():
                if predicate.sentence in numbered:
                    document_lessons.teach_arguments(numbered, predicate, cases)
                    document_lessons.teach_referents(numbered, predicate, cases)
            if document.relations is not None:
                document_lessons.teach_relations(numbered, document.relations)
            yield list(numbered.values())
