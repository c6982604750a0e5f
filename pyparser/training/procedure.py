"""From trees, labels and plain text to a weights file.

1. The small network learns from the trees and the labels.
2. If it is asked for, so does the encoder's adapter.
3. If there is text, the two score its documents, and the sentences of which the small network is
   least sure. The small network learns from those too.
4. One document in ten has been held out so far. Those calibrate the scores, price the preferences,
   tell how well the model does and fit the named costs. The small network sees them only in its
   last steps. Of the labelled documents a fifth is held out, and neither network ever sees it.
"""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cache, partial
from itertools import chain, starmap
from typing import NamedTuple

import torch

from pyparser.clauses.pipeline import FrontEnd
from pyparser.errors import InputError
from pyparser.evaluation.document_labels import Document
from pyparser.evaluation.sample import make_sample
from pyparser.model.accurate import shipped_adapter
from pyparser.model.accurate.cascade import Mixture, mix, mix_contexts
from pyparser.model.ranker import Ranker
from pyparser.model.weights import Weights
from pyparser.parser import shipped_weights
from pyparser.tables.lexicon import Additions, Lexicon
from pyparser.training import course, distil
from pyparser.training.calibration import calibrate, fit_mixture
from pyparser.training.confidence import fit_confidence
from pyparser.training.costs import fit_costs, with_costs
from pyparser.training.course import Parts
from pyparser.training.fit import Trainer, make_batches
from pyparser.training.lessons import Passage, Targets
from pyparser.training.loss import Encoded
from pyparser.training.material import Material, fold_of
from pyparser.training.reading import Opinion, opinions, small_opinions
from pyparser.training.student import Student
from pyparser.training.workspace import Workspace

#: The share of the small network's steps that come before it sees the held-out trees.
_UNSEEN = 0.9
_SHARD = 1000
#: Beside the teacher's sentences, each pass has the trees and the labels this many times.
_REPEATS = 2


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
    #: How many threads the encoder has, which changes no result.
    jobs: int = 1


class Trained(NamedTuple):
    weights: Weights
    #: The weights that have not seen what is held out, and so have the table's costs.
    check: Weights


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
        gold, labelled = self._tree_passages(guide), self._label_passages(guide)
        seen, unseen = gold.seen + labelled.seen, gold.held_out + labelled.held_out
        unlabelled = [own for own in material.documents if not own.is_labelled]
        is_last = not ((material.texts or unlabelled) and settings.sentences)
        check, weights = self._fit_small(
            "first", seen, gold.held_out * is_last, settings.epochs, settings.start
        )
        adapter = None
        if settings.encoder_epochs:
            adapter = self._work.weights("adapter", partial(self._fit_adapter, seen), True)
        if not is_last:
            teacher = self._work.weights(
                "teacher", lambda: self._mixed(check, adapter or shipped_adapter(), unseen), True
            )
            taught = self._taught(check, teacher, "seen", seen) * _REPEATS
            taught += self._taught(check, teacher, "text", self._text_passages(check, unlabelled))
            check, weights = self._fit_small(
                "distilled", taught, gold.held_out, settings.text_epochs, check
            )

        trees = [tree for tree in material.trees if self._is_held_out(tree.document)]
        temperature, costs = calibrate(make_sample(FrontEnd(check, self._lexicon), trees))
        costs = costs if settings.grammar_features else {}
        check = replace(check, temperature=temperature, preferences=costs)
        if adapter:
            check.adapter = self._mixed(check, adapter, unseen)
        unseen_gold = material.gold(self._is_held_out)
        fitted = fit_costs(check, settings.additions, unseen_gold, self._report, self._work.costs)
        for line in fitted.report():
            self._report(line)
        values = fitted.values | fit_confidence(
            with_costs(check, fitted.values),
            settings.additions,
            [*material.gold_documents(self._is_held_out), *material.labelled(settings.fold, True)],
            material.labelled_sentences(self._is_held_out),
        )
        return Trained(with_costs(replace(check, arrays=weights.arrays), values), check)

    def _tree_passages(self, guide: Ranker) -> Parts:
        """Without labels, `guide` gives the senses and the relations."""
        parts = course.tree_passages(self._material, self._lexicon, guide, self._settings.fold)
        if not any(len(lesson.phrases) > 1 for lesson in chain(*parts.seen)):
            raise InputError("too few trees to train on: give at least a few documents")
        if self._material.labels:
            return parts
        both = zip(chain(*parts.seen), small_opinions(guide, parts.seen), strict=True)
        return parts._replace(seen=_with_targets(parts.seen, starmap(distil.taught_targets, both)))

    def _label_passages(self, guide: Ranker) -> Parts:
        material, parts = self._material, Parts([], [])
        for held_out, own in zip((False, True), parts, strict=True):
            texts = [text for text in material.labels if self._is_held_out(text) == held_out]
            own += course.sentence_passages(guide, texts, material.labels)
            own += course.document_passages(guide, material.labelled(self._settings.fold, held_out))
        return parts

    def _text_passages(self, small: Weights, documents: list[Document]) -> list[Passage]:
        """Documents, which may be half of the sentences, and then the sentences that are chosen."""
        settings, material = self._settings, self._material
        ranker = Ranker(small, self._lexicon)
        documents = random.Random(settings.seed).sample(documents, len(documents))
        room = settings.sentences // 2 if material.texts else settings.sentences
        passages = list(course.document_passages(ranker, _first(documents, room)))
        count = settings.sentences - sum(map(len, passages))
        used = {*material.labels, *[text for own in material.documents for text in own.sentences]}
        pools = [set(lines) - used for lines in material.texts]
        chosen = self._work.texts(
            "chosen", partial(distil.choose, ranker, pools, count, settings.seed)
        )
        return [*passages, *course.sentence_passages(ranker, chosen, {})]

    def _batches(
        self, trainer: Trainer, items: list[list[Encoded]], epochs: int
    ) -> list[list[Encoded]]:
        chance = random.Random(self._settings.seed)
        return [b for _ in range(epochs) for b in make_batches(items, trainer.batch_size, chance)]

    def _fit_small(
        self,
        name: str,
        passages: list[Passage],
        late: list[Passage],
        epochs: int,
        start: Weights | None,
    ) -> tuple[Weights, Weights]:
        """The small network before and after its last steps. Only those steps see `late`."""
        settings = self._settings

        @cache
        def planned() -> tuple[Student, list[list[Encoded]], int]:
            lessons = list(chain(*passages))
            student = Student(
                lessons, self._lexicon, settings.seed, start, settings.grammar_features
            )
            batches = self._batches(student, list(map(student.encode, passages)), epochs)
            stop = max(1, round(_UNSEEN * len(batches))) if late else len(batches)
            batches[stop:] += self._batches(student, list(map(student.encode, late)), 2)
            batches[stop:] = random.Random(settings.seed).sample(
                batches[stop:], len(batches) - stop
            )
            return student, batches, stop

        def fitted(is_whole: bool) -> Weights:
            student, batches, stop = planned()
            student.fit(
                batches, self._work.checkpoint(name), self._report, None if is_whole else stop
            )
            return student.weights()

        check = self._work.weights(name, partial(fitted, False))
        return check, self._work.weights(f"{name}-whole", partial(fitted, True)) if late else check

    def _fit_adapter(self, passages: list[Passage]) -> Weights:
        from pyparser.model.accurate.base import WINDOW
        from pyparser.training.teacher import Teacher

        settings = self._settings
        teacher = Teacher(list(chain(*passages)), settings.encoder, settings.seed, settings.jobs)
        encoded = map(teacher.encode, passages)
        items = [own for own in encoded if all(len(item.words) <= WINDOW for item in own)]
        batches = self._batches(teacher, items, settings.encoder_epochs)
        teacher.fit(batches, self._work.checkpoint("adapter"), self._report)
        return teacher.weights()

    def _expert(self, adapter: Weights) -> Callable[[list[Passage]], Iterator[Opinion]]:
        from pyparser.model.accurate.expert import Expert

        expert = Expert(adapter, self._settings.encoder, self._lexicon.costs)

        def consult(passages: list[Passage]) -> Iterator[Opinion]:
            with ThreadPoolExecutor(self._settings.jobs) as threads:
                scores = list(threads.map(expert, [own.phrases for own in chain(*passages)]))
            return opinions(passages, iter(scores), expert.contexts)

        return consult

    def _taught(
        self, small: Weights, teacher: Weights, name: str, passages: list[Passage]
    ) -> list[Passage]:
        """The passages, completed by what the two models make of them together."""
        ranker, expert = Ranker(small, self._lexicon), self._expert(teacher)

        def taught(shard: list[Passage]) -> list[Targets]:
            rows = zip(chain(*shard), small_opinions(ranker, shard), expert(shard), strict=True)
            return [
                distil.taught_targets(lesson, _together(ours, theirs, teacher.mixture or {}))
                for lesson, ours, theirs in rows
            ]

        found: list[Passage] = []
        for at in range(0, len(passages), _SHARD):
            shard = passages[at : at + _SHARD]
            targets = self._work.targets(f"taught-{name}-{at}", partial(taught, shard))
            found += _with_targets(shard, targets)
            self._report(f"{name}: the teacher has scored {len(found)} of {len(passages)} passages")
        return found

    def _mixed(self, small: Weights, adapter: Weights, passages: list[Passage]) -> Weights:
        ours = small_opinions(Ranker(small, self._lexicon), passages)
        mixture = fit_mixture(chain(*passages), ours, self._expert(adapter)(passages))
        return replace(adapter, mixture=mixture)


def _together(small: Opinion, large: Opinion, mixture: Mixture) -> Opinion:
    context = small.context or large.context
    if small.context and large.context:
        context = mix_contexts(small.context, large.context, mixture)
    return Opinion(mix(small.scores, large.scores, mixture), context)


def _with_targets(passages: list[Passage], targets: Iterable[Targets]) -> list[Passage]:
    remaining = iter(targets)
    return [[own._replace(targets=next(remaining)) for own in passage] for passage in passages]


def _first(documents: list[Document], room: int) -> list[Document]:
    """The first `room` sentences, as documents."""
    found = []
    for document in documents:
        if room > 0:
            found.append(replace(document, sentences=document.sentences[:room]))
        room -= len(document.sentences)
    return found
