"""The best path through the dictionary's words, less the sequences that Japanese does not have.

The dictionary's own best path sometimes has such a sequence, above all in kana: 弟が|ない|た.
`lexicon/unlikely_words.tsv` gives each a cost. The other paths compete only where the best path has
one, or in a text of hiragana, so an ordinary sentence pays for one look-up a word.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from pyparser.morphology.dictionary import Morph, Node, Tagged, connections, lattice, tag
from pyparser.morphology.kana import everyday_lemmas, everyday_nouns, is_kana_text
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table

_HIRAGANA = re.compile("[ぁ-ゖー]+")
_REACH = 5  # words on each side of a doubtful one that may change with it
_LENGTHS = {1: "letter", 2: "short"}

#: Conditions that must all hold. Each has labels, and whether a word must have one of them or none.
_Pattern = tuple[tuple[frozenset[str], bool], ...]


class _Row(NamedTuple):
    first: _Pattern
    second: _Pattern
    cost: int
    is_for_kana: bool


class _Table:
    """The rows, as bits of a number. A pair of words fits the rows whose bits both of them have."""

    def __init__(self) -> None:
        self.rows = [
            _Row(_pattern(first), _pattern(second), int(cost), text == "kana")
            for _, (first, second, text, cost, *_) in read_table(LEXICON / "unlikely_words.tsv")
        ]
        conditions = [own for row in self.rows for own in row.first + row.second]
        self.labels = frozenset().union(*[labels for labels, _ in conditions])
        self.general = sum(1 << i for i, row in enumerate(self.rows) if not row.is_for_kana)
        self.fitting = cache(self._fitting)
        self.cost = cache(self._cost)
        #: The rows whose first word may be the start of the sentence.
        self.start = self.fitting(frozenset({"start"}))[0]

    def _fitting(self, labels: frozenset[str]) -> tuple[int, int]:
        """The rows that a word with these labels fits as the first word, and as the second."""
        rows = [*enumerate(self.rows)]
        return (
            sum(1 << i for i, row in rows if _fits(labels, row.first)),
            sum(1 << i for i, row in rows if _fits(labels, row.second)),
        )

    def _cost(self, rows: int) -> int:
        return sum(row.cost for i, row in enumerate(self.rows) if rows >> i & 1)


_table = cache(_Table)


def _fits(labels: frozenset[str], pattern: _Pattern) -> bool:
    return all(labels.isdisjoint(own) != is_wanted for own, is_wanted in pattern)


def _pattern(cell: str) -> _Pattern:
    conditions = [] if cell == "-" else cell.split()
    return tuple((frozenset(own.lstrip("!").split("|")), own[0] != "!") for own in conditions)


@lru_cache(maxsize=20_000)
def _rows(morph: Morph, is_kana: bool = False) -> tuple[int, int]:
    """The rows that a word fits as the first of a pair, and as the second."""
    table = _table()
    labels = [
        morph.pos, morph.pos2, morph.pos3, f"={morph.surface}", f"~{morph.lemma}",
        morph.conjugation[:2], *morph.inflection.split("-"),
    ]  # fmt: skip
    if morph.surface[0] <= "ゖ" and _HIRAGANA.fullmatch(morph.surface):
        labels += ["kana", _LENGTHS.get(len(morph.surface), "long")]
        if is_kana and morph.lemma in everyday_lemmas() and not morph.is_potential:
            labels.append("everyday")
    first, second = table.fitting(table.labels.intersection(labels))
    return first, second if is_kana else second & table.general


def best_path(clean: str) -> Tagged:
    """As `tag`, but with the costs of unlikely words."""
    found = morphs, starts, ends = tag(clean)
    is_kana = is_kana_text(clean, morphs)
    for first, last in [(0, len(morphs))] if is_kana else [*_doubtful(morphs)][::-1]:
        if path := _search(clean, found, first, last, is_kana):
            morphs[first:last] = [node.morph for node in path]
            starts[first:last] = [node.start for node in path]
            ends[first:last] = [node.end for node in path]
    return found


def _doubtful(morphs: Sequence[Morph]) -> Iterator[tuple[int, int]]:
    """The spans of tokens around each unlikely pair. They are in order, and do not overlap."""
    span = None
    for i, word in enumerate(morphs):
        second = word.surface < "ゝ" and _rows(word)[1]  # such a pair always ends in hiragana
        if second and second & (_rows(morphs[i - 1])[0] if i else _table().start):
            start, end = max(i - _REACH, 0), min(i + _REACH, len(morphs))
            if span and start > span[1]:
                yield span
                span = None
            span = span[0] if span else start, end
    if span:
        yield span


class _Path(NamedTuple):
    """The cheapest way to a word. `rows` are those that the word fits as the first of a pair."""

    cost: int
    right: int
    rows: int
    words: tuple[Node, ...]


def _search(clean: str, found: Tagged, first: int, last: int, is_kana: bool) -> Sequence[Node]:
    """The cheapest path in place of some tokens, by Viterbi's algorithm."""
    start, end = found[1][first], found[2][last - 1]
    nodes = _candidates(clean, found, first, last)
    table, (matrix, size) = _table(), connections()
    paths = {start: [_Path(0, 0, 0 if first else table.start, ())]}  # by where they end
    for node in nodes:
        at = node.start
        while at > start and clean[at - 1] == " ":
            at -= 1
        if before := paths.get(at):
            (as_first, as_second), column = _rows(node.morph, is_kana), size * node.left
            costs = [
                cost + matrix[column + right] + table.cost(rows & as_second)
                for cost, right, rows, _ in before
            ]
            least = min(costs)
            words = (*before[costs.index(least)].words, node)
            path = _Path(least + node.cost, node.right, as_first, words)
            paths.setdefault(node.end, []).append(path)
    whole = paths.get(end)
    return min(whole, key=lambda path: path.cost + matrix[path.right]).words if whole else ()


def _candidates(clean: str, found: Tagged, first: int, last: int) -> list[Node]:
    """The words of a span. A token at its edge stays, unless the sentence ends there too."""
    morphs, starts, ends = found
    start, end = starts[first], ends[last - 1]
    nodes = lattice(clean, start, end) + everyday_nouns(clean, start, end)
    nodes.sort(key=lambda node: node.start)
    if first:
        nodes = [n for n in nodes if n.start > start or n.morph.features == morphs[first].features]
    if last < len(morphs):
        nodes = [n for n in nodes if n.end < end or n.morph.features == morphs[last - 1].features]
    return nodes
