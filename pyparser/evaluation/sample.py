"""Gold trees whose clauses have a choice of head, ready for any number of grammars."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from pyparser.clauses.description import Prepared
from pyparser.clauses.pipeline import FrontEnd
from pyparser.errors import SentenceError
from pyparser.evaluation.metrics import Alignment
from pyparser.evaluation.treebank import Tree
from pyparser.grammar_client.questions import Grammar
from pyparser.sentence import Sentence

_BATCH = 100


class Item(NamedTuple):
    """`heads` has the gold head of each adverbial clause, where that is one of our predicates."""

    sentence: Sentence
    heads: dict[int, int]


def prepare_all(front_end: FrontEnd, texts: Sequence[str]) -> Iterator[Prepared | SentenceError]:
    for at in range(0, len(texts), _BATCH):
        yield from front_end.prepare(texts[at : at + _BATCH])


def make_sample(front_end: FrontEnd, trees: Sequence[Tree]) -> list[Item]:
    sample = []
    for tree, prepared in zip(trees, prepare_all(front_end, [t.text for t in trees]), strict=True):
        if isinstance(prepared, SentenceError) or not tree.is_well_formed:
            continue
        aligned = Alignment(tree, prepared.sentence.spans)
        gold = {aligned.ours(i): unit.head for i, unit in enumerate(tree.units[:-1])}
        clauses = [clause for clause in prepared.clauses if clause.type != "attributive"]
        heads = {
            clause.end: head.bunsetsu
            for number, clause in enumerate(clauses[:-2], 1)
            if clause.type == "adverbial" and clause.end in gold
            for head in clauses[number:]
            if any(aligned.touches(i, gold[clause.end]) for i in range(head.bunsetsu, head.end + 1))
        }
        if heads:
            sample.append(Item(prepared.sentence, heads))
    return sample


def answers(grammar: Grammar, sample: Sequence[Item], question: str) -> Iterator[tuple[Item, Any]]:
    """Each item with the grammar's answer, less any that is over budget."""
    for at in range(0, len(sample), _BATCH):
        batch = sample[at : at + _BATCH]
        replies = grammar.ask_each([item.sentence for item in batch], question)
        yield from (p for p in zip(batch, replies, strict=True) if isinstance(p[1], list))
