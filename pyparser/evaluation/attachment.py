"""A parser, scored from raw text on a CoNLL-U treebank.

The word metrics are those of the CoNLL 2018 shared task: words are matched by their characters,
each figure is an F1, and relations are compared without their subtypes. A treebank that marks its
bunsetsu also gives the metrics of the same names that a KNP treebank does.
"""

from __future__ import annotations

import json
import unicodedata
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from pyparser.errors import SentenceError, UsageError
from pyparser.evaluation.conllu import Annotated, is_conllu, parse_conllu, read_conllu
from pyparser.evaluation.metrics import Alignment, Figure
from pyparser.evaluation.treebank import Tree, Unit, Word
from pyparser.parser import Parser

Item = tuple[str, Hashable]  # a metric, and something that it counts


class Attachments:
    """Counts of what the gold has, what was found, and what is in both, for each metric."""

    def __init__(self) -> None:
        self._gold: Counter[str] = Counter()
        self._found: Counter[str] = Counter()
        self._right: Counter[str] = Counter()

    def add_words(self, gold: Annotated, found: Annotated | None) -> None:
        self._compare(set(_word_items(gold)), set(_word_items(found)) if found else set())

    def add_bunsetsu(
        self, gold: Annotated, spans: Sequence[tuple[int, int]], heads: Sequence[int]
    ) -> None:
        if not any(token.begins_bunsetsu for token in gold.tokens):
            return
        tree, ambiguous = _bunsetsu_tree(gold)
        self._compare(
            {("bunsetsu_f1", (unit.start, unit.end)) for unit in tree.units},
            {("bunsetsu_f1", span) for span in spans},
        )
        aligned = Alignment(tree, spans)
        linked = [i for i, unit in enumerate(tree.units) if unit.head >= 0]
        for metric, units in ("dependency", linked), ("clause_link", ambiguous):
            self._gold[metric] += len(units)
            self._found[metric] += len(units)
            self._right[metric] += sum(aligned.is_right(i, heads) for i in units)

    def _compare(self, gold: set[Item], found: set[Item]) -> None:
        for counter, items in (self._gold, gold), (self._found, found), (self._right, gold & found):
            counter.update(metric for metric, _ in items)

    def figures(self) -> dict[str, Figure]:
        """The overall figures, and then `las` for each relation, the commonest first."""
        order = sorted(+self._gold, key=lambda m: (m.startswith("las_"), -self._gold[m], m))
        return {
            metric: Figure(
                round(200 * self._right[metric] / (self._gold[metric] + self._found[metric]), 1),
                self._gold[metric],
            )
            for metric in order
        }


def is_for(paths: Sequence[Path], wants_constraints: bool) -> bool:
    """Whether these files are CoNLL-U, which is scored apart from other kinds."""
    kinds = set(map(is_conllu, paths))
    if len(kinds) > 1:
        raise UsageError("CoNLL-U has metrics of its own: score it apart from the other files")
    if True in kinds and wants_constraints:
        raise UsageError("--constraints needs a KNP treebank")
    return True in kinds


def report(parser: Parser, paths: Sequence[Path], as_json: bool, jobs: int) -> list[str]:
    """The lines that `pyparser eval` prints."""
    figures = score_conllu(parser, [own for path in paths for own in read_conllu(path)], jobs)
    if as_json:
        return [json.dumps(figures)]
    return [f"{name:26}{own.percent:6.1f}  of {own.cases}" for name, own in figures.items()]


def score_conllu(parser: Parser, gold: Sequence[Annotated], jobs: int = 1) -> dict[str, Figure]:
    counts = Attachments()
    results = parser.parse_many([sentence.text for sentence in gold], jobs=jobs)
    for sentence, result in zip(gold, results, strict=True):
        if isinstance(result, SentenceError):
            counts.add_words(sentence, None)
            counts.add_bunsetsu(sentence, [], [])
        else:
            counts.add_words(sentence, next(parse_conllu(result.render("conllu").split("\n"))))
            spans = [(bunsetsu.start, bunsetsu.end) for bunsetsu in result.bunsetsu]
            counts.add_bunsetsu(sentence, spans, result.best.heads)
    return counts.figures()


def _word_items(sentence: Annotated) -> Iterator[Item]:
    forms = (sentence.text[token.start : token.end] for token in sentence.tokens)
    lengths = [len("".join(unicodedata.normalize("NFC", form).split())) for form in forms]
    spans = [(end - n, end) for n, end in zip(lengths, accumulate(lengths), strict=True)]
    for span, token in zip(spans, sentence.tokens, strict=True):
        link = span, spans[token.head] if token.head >= 0 else None
        yield "words_f1", span
        yield "upos", (span, token.upos)
        yield "uas", link
        yield "las", (link, token.relation)
        yield f"las_{token.relation}", link


def _bunsetsu_tree(gold: Annotated) -> tuple[Tree, list[int]]:
    """The bunsetsu, and those that are adverbial clauses with several predicates to choose from."""
    units: list[Unit] = []
    owners = []
    for token in gold.tokens:
        if token.begins_bunsetsu or not units:
            units.append(Unit(token.start, token.end, -1, False, []))
        form = gold.text[token.start : token.end]
        part = "特殊" if token.upos in ("PUNCT", "SYM") else token.upos
        units[-1].end = token.end
        units[-1].words.append(Word(form, form, part, "", "", token.end))
        owners.append(len(units) - 1)
    predicates, is_adverbial = set(), {}
    for token, owner in zip(gold.tokens, owners, strict=True):
        head = owners[token.head] if token.head >= 0 else -1
        if token.upos in ("VERB", "ADJ") or token.relation in ("cop", "root"):
            predicates.add(owner)
        if head != owner and token.upos != "PUNCT":
            units[owner].head = head
            is_adverbial[owner] = token.relation == "advcl" and token.upos != "ADJ"
    ambiguous = [
        i
        for i in sorted(predicates)
        if is_adverbial.get(i) and i < units[i].head and units[i].head in predicates
        and sum(later > i for later in predicates) > 1
    ]  # fmt: skip
    return Tree("", gold.text, units), ambiguous
