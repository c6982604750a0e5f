"""From trees, labels and plain text to a weights file.

1. The small network learns from the trees and the labels.
2. If it is asked for, so does the encoder's adapter.
3. If there is text, the two score the sentences of which the small network is least sure, and the
   small network learns from those too.
4. One document in ten has been held out so far. Those calibrate the scores, price the preferences,
   tell how well the model does and fit the named costs. The small network sees them only in its
   last steps.
"""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import torch

from pyparser.clauses.pipeline import FrontEnd
from pyparser.errors import InputError
from pyparser.evaluation.discourse import Voted
from pyparser.evaluation.sample import make_sample
from pyparser.evaluation.treebank import Tree
from pyparser.limits import MAX_BUNSETSU
from pyparser.model.accurate import shipped_adapter
from pyparser.model.accurate.cascade import mix
from pyparser.model.ranker import Ranker
from pyparser.model.scores import Scores
from pyparser.model.weights import Weights
from pyparser.morphology.phrases import Phrase
from pyparser.parser import shipped_weights
from pyparser.tables.lexicon import Additions, Lexicon
from pyparser.training import distil
from pyparser.training.calibration import calibrate, fit_mixture
from pyparser.training.costs import fit_costs, with_costs
from pyparser.training.examples import make_example
from pyparser.training.fit import Trainer, make_batches
from pyparser.training.lessons import Lesson, Targets, blank_targets, gold_lesson
from pyparser.training.loss import Encoded
from pyparser.training.material import Material, fold_of
from pyparser.training.student import Student
from pyparser.training.workspace import Workspace

#: The share of the small network's steps that come before it sees the held-out trees.
_UNSEEN = 0.9
_SHARD = 2000

Expert = Callable[[list[Phrase]], Scores]


class Settings(NamedTuple):
    #: Passes of the small network over the trees and labels.
    epochs: int
    seed: int
    #: The tenth of the documents that is held out, from 0.
    fold: int
    grammar_features: bool
    additions: Additions
    #: Passes of the adapter over the trees and labels. At 0, the shipped adapter is the teacher.
    encoder_epochs: int = 0
    #: A folder with the pretrained encoder.
    encoder: str | None = None
    #: How many sentences of the text the teacher scores, and the passes over those.
    sentences: int = 0
    text_epochs: int = 1
    #: The weights that the small network starts from, if any.
    start: Weights | None = None


class Trained(NamedTuple):
    weights: Weights
    #: The weights that have not seen `held_out`, and so have the table's costs.
    check: Weights
    held_out: list[Tree | Voted]


class Run:
    """The same material and settings give the same weights on the same kind of processor, however
    often the run is stopped."""

    def __init__(
        self, material: Material, settings: Settings, work: Workspace, report: Callable[[str], None]
    ) -> None:
        self._material, self._settings, self._work, self._report = material, settings, work, report
        self._lexicon = Lexicon(settings.additions)

    def _is_held_out(self, name: str) -> bool:
        return fold_of(name) == self._settings.fold

    def train(self) -> Trained:
        torch.set_num_threads(1)  # more threads would add in another order, and gain little
        settings, material = self._settings, self._material
        guide = Ranker(settings.start or shipped_weights(), self._lexicon)
        gold, unseen = self._gold_lessons(guide)
        labelled, unseen_labels = self._label_lessons(guide)
        is_last = not (material.texts and settings.sentences)
        check, weights = self._fit_small(
            "first", gold + labelled, unseen * is_last, settings.epochs, settings.start
        )
        adapter = None
        if settings.encoder_epochs:
            adapter = self._work.weights(
                "adapter", partial(self._fit_adapter, gold + labelled), True
            )
        if not is_last:
            taught = self._taught_lessons(check, self._expert(adapter or shipped_adapter()))
            check, weights = self._fit_small(
                "distilled", gold + taught, unseen, settings.text_epochs, check
            )

        trees = [tree for tree in material.trees if self._is_held_out(tree.document)]
        temperature, costs = calibrate(make_sample(FrontEnd(check, self._lexicon), trees))
        costs = costs if settings.grammar_features else {}
        check = replace(check, temperature=temperature, preferences=costs)
        if adapter:
            check.adapter = self._mixed(check, adapter, unseen + unseen_labels)
        votes = [own for own in material.votes if self._is_held_out(own.document)]
        unseen_gold = material.gold(self._is_held_out)
        fitted = fit_costs(check, settings.additions, unseen_gold, self._report, self._work.costs)
        for line in fitted.report():
            self._report(line)
        final = with_costs(replace(check, arrays=weights.arrays), fitted.values)
        return Trained(final, check, [*trees, *votes])

    def _gold_lessons(self, guide: Ranker) -> tuple[list[Lesson], list[Lesson]]:
        """The lessons to learn from, and those held out. Without labels, `guide` gives senses."""
        votes = {(own.document, own.text): own.votes for own in self._material.votes}
        parts: tuple[list[Lesson], list[Lesson]] = [], []
        for tree in self._material.trees:
            example = make_example(tree, self._lexicon, guide.user_words)
            if example and len(example.phrases) <= MAX_BUNSETSU:
                lesson = gold_lesson(example, votes.get((tree.document, tree.text), {}))
                parts[self._is_held_out(tree.document)].append(lesson)
        if not any(len(lesson.phrases) > 1 for lesson in parts[0]):
            raise InputError("too few trees to train on: give at least a few documents")
        if not self._material.labels:
            for lesson, scores in zip(parts[0], distil.score_lessons(guide, parts[0]), strict=True):
                distil.teach_meanings(lesson.targets, lesson.phrases, scores)
        return parts

    def _label_lessons(self, guide: Ranker) -> tuple[list[Lesson], list[Lesson]]:
        labels = self._material.labels
        parts: tuple[list[Lesson], list[Lesson]] = [], []
        for read in distil.read_all(guide, list(labels)):
            lesson = read.lesson(blank_targets(read.phrases), labels)
            parts[self._is_held_out(read.text)].append(lesson)
        return parts

    def _batches(self, trainer: Trainer, items: list[Encoded], epochs: int) -> list[list[Encoded]]:
        chance = random.Random(self._settings.seed)
        return [b for _ in range(epochs) for b in make_batches(items, trainer.batch_size, chance)]

    def _fit_small(
        self,
        name: str,
        lessons: list[Lesson],
        late: list[Lesson],
        epochs: int,
        start: Weights | None,
    ) -> tuple[Weights, Weights]:
        """The small network before and after its last steps. Only those steps see `late`."""
        settings = self._settings
        student = Student(lessons, self._lexicon, settings.seed, start, settings.grammar_features)
        batches = self._batches(student, list(map(student.encode, lessons)), epochs)
        stop = max(1, round(_UNSEEN * len(batches))) if late else len(batches)
        batches[stop:] += self._batches(student, list(map(student.encode, late)), 2)
        batches[stop:] = random.Random(settings.seed).sample(batches[stop:], len(batches) - stop)

        def fitted(steps: int) -> Weights:
            student.fit(batches, self._work.checkpoint(name), self._report, steps)
            return student.weights()

        return self._work.weights(name, partial(fitted, stop)), fitted(len(batches))

    def _fit_adapter(self, lessons: list[Lesson]) -> Weights:
        from pyparser.model.accurate.base import WINDOW
        from pyparser.training.teacher import Teacher

        teacher = Teacher(lessons, self._settings.encoder, self._settings.seed)
        items = [item for item in map(teacher.encode, lessons) if len(item.words) <= WINDOW]
        batches = self._batches(teacher, items, self._settings.encoder_epochs)
        teacher.fit(batches, self._work.checkpoint("adapter"), self._report)
        return teacher.weights()

    def _expert(self, adapter: Weights) -> Expert:
        from pyparser.model.accurate import expert

        return expert.Expert(adapter, self._settings.encoder, self._lexicon.costs)

    def _taught_lessons(self, small: Weights, expert: Expert) -> list[Lesson]:
        """The chosen sentences, and those with labels, as the two models score them together."""
        settings, labels = self._settings, self._material.labels
        ranker = Ranker(small, self._lexicon)
        chosen = distil.choose(ranker, self._material.texts, settings.sentences, settings.seed)
        texts = [text for text in labels if not self._is_held_out(text)]
        texts += [text for text in chosen if text not in labels]

        def taught(reads: list[distil.Read]) -> list[Targets]:
            return [
                distil.taught_targets(read.phrases, mix(read.scores, expert(read.phrases), {}))
                for read in reads
            ]

        lessons = []
        for at in range(0, len(texts), _SHARD):
            reads = list(distil.read_all(ranker, texts[at : at + _SHARD]))
            targets = self._work.targets(f"taught-{at}", partial(taught, reads))
            lessons += [read.lesson(own, labels) for read, own in zip(reads, targets, strict=True)]
            self._report(f"the teacher has scored {len(lessons)} of {len(texts)} sentences")
        return lessons

    def _mixed(self, small: Weights, adapter: Weights, lessons: list[Lesson]) -> Weights:
        expert = self._expert(adapter)
        ours = list(distil.score_lessons(Ranker(small, self._lexicon), lessons))
        theirs = [expert(lesson.phrases) for lesson in lessons]
        return replace(adapter, mixture=fit_mixture(lessons, ours, theirs))
