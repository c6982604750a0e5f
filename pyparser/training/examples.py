"""Gold trees as the network sees them: our tokens under the treebank's bunsetsu."""

from __future__ import annotations

from bisect import bisect_right
from typing import NamedTuple

from pyparser.evaluation.treebank import Tree
from pyparser.morphology.phrases import Phrase, find_phrases
from pyparser.morphology.tokens import Tokens, tokenize
from pyparser.morphology.user_words import UserWords
from pyparser.tables.lexicon import Lexicon

_COPULAR = frozenset({"判定詞", "形容詞", "助動詞"})


class Example(NamedTuple):
    """`roles[i]` is what links bunsetsu i and its head, whichever of them is the predicate."""

    tokens: Tokens
    copulas: list[bool]
    phrases: list[Phrase]
    heads: list[int]
    roles: list[set[str]]
    conjuncts: list[bool]
    #: Each predicate, role and noun that the treebank puts together, linked or not.
    arguments: tuple[tuple[int, str, int], ...] = ()


def make_example(tree: Tree, lexicon: Lexicon, words: UserWords | None = None) -> Example | None:
    """The example for a tree, unless it is malformed. Bunsetsu that share a token are merged."""
    tokens = tokenize(tree.text, words=words.within(tree.text) if words else ())
    if not tree.is_well_formed or not tokens.morphs:
        return None
    boundaries = {
        unit.start + len(piece) - len(piece.lstrip())
        for unit in tree.units
        for piece in [tree.text[unit.start : unit.end]]
    }
    starts = [i for i, start in enumerate(tokens.starts) if i == 0 or start in boundaries]
    offsets = [tokens.starts[i] for i in starts]
    owners = [max(bisect_right(offsets, unit.anchor) - 1, 0) for unit in tree.units]
    heads = [*range(1, len(starts)), -1]
    roles: list[set[str]] = [set() for _ in starts]
    conjuncts = [False] * len(starts)
    for i, unit in enumerate(tree.units[:-1]):
        here, there = owners[i], owners[unit.head]
        if here < there:
            heads[here], conjuncts[here] = there, unit.is_conjunct
            roles[here] = unit.roles.get(unit.head) or tree.units[unit.head].roles.get(i, set())
    inflecting = {
        offset
        for unit in tree.units
        for word in unit.words
        if word.pos in _COPULAR
        for offset in range(word.end - len(word.surface), word.end)
    }
    copulas = [
        morph.surface == "で" and start in inflecting
        for morph, start in zip(tokens.morphs, tokens.starts, strict=True)
    ]
    phrases = find_phrases(tokens.morphs, starts, copulas, lexicon)
    arguments = tuple(
        (owner, role, owners[noun])
        for owner, unit in zip(owners, tree.units, strict=True)
        for noun, names in unit.roles.items()
        for role in sorted(names)
        if owners[noun] != owner
    )
    return Example(tokens, copulas, phrases, heads, roles, conjuncts, arguments)
