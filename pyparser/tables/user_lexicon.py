"""The entries of users' lexicon files, checked cell by cell."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from math import prod
from pathlib import Path

from pyparser.errors import LexiconError
from pyparser.resources import LEXICON
from pyparser.tables.categories import category_parents
from pyparser.tables.endings import Ending
from pyparser.tables.format import read_table, spellings, values
from pyparser.tables.lexicon import (
    NO_WORD,
    Additions,
    Lexicon,
    NounEntry,
    PredicateEntry,
    index_senses,
)
from pyparser.tables.phrase_markers import index_uses
from pyparser.tables.set_phrases import index_set_phrases
from pyparser.tables.user_columns import COLUMNS, WORDS
from pyparser.tables.user_files import doubt
from pyparser.tables.user_tables import Row, read_rows
from pyparser.text.display import printable
from pyparser.text.normalize import normalize

Cells = dict[str, str]

_MOST_SPELLINGS = 1000
#: The kinds of entry that are patterns, and that may have a row for each use.
_PATTERNED = ("connective", "ending", "phrase", "marker")
_MARKER_DEFAULTS = {
    "kind": "phrase",
    "relation": "",
    "pattern": "-",
    "trust": "always",
    "holds": "yes",
}
_MEANINGS = ("tag", "mood", "operator")
_INNERMOST_GROUP = re.compile(r"\(([^()|?]+(?:\|[^()|?]+)*)\)(\??)")
# How a grammar book sets a connective off: 「〜暁には、」. No connective has these marks in it.
_LEADING = re.compile(r"(?:^|(?<=[(|]))[\s「『〜~∼….・‐−―-]+")
_TRAILING = re.compile(r"[\s」』〜~∼….。、,]+(?=$|[)|])")
_EMPTY_GROUP = re.compile(r"\(\|*\)\??")


def read_additions(paths: Iterable[Path]) -> Additions:
    """The entries of these files. A later file overrides an earlier one.

    Raises:
        LexiconError: with the file and the line of the first mistake.
    """
    additions = Additions()
    for path in paths:
        known = Lexicon(additions)
        senses: list[list[str]] = []
        endings: list[Ending] = []
        phrases: list[Cells] = []
        markers: list[list[str]] = []
        entries = list(_entries(path))
        if not entries:
            doubt(f"{path}: it has no entry")
        for kind, word, cells in entries:
            if kind == "predicate":
                additions.predicates[word] = _predicate(word, cells, known)
            elif kind == "noun":
                additions.nouns[word] = _noun(cells, known.noun(word) or NounEntry())
            elif kind == "ending":
                endings.append(_ending(word, cells))
            elif kind == "phrase":
                phrases.append({"phrase": word, **cells})
            elif kind == "marker":
                markers.append([word, *(_MARKER_DEFAULTS | cells).values()])
            else:
                senses += _senses(word, cells)
        additions.connectives.update(index_senses(senses))
        additions.set_phrases += tuple(index_set_phrases(phrases).items())
        additions.markers += tuple(index_uses(markers).items())
        additions.endings = (*endings, *additions.endings)
    return additions


def _entries(path: Path) -> Iterator[tuple[str, str, Cells]]:
    """The kind, the word and the cells of each row, as the shipped tables would write them."""
    earlier: dict[tuple[str, str, str], tuple[str, int]] = {}
    for row in read_rows(path):
        try:
            cells = dict(_values(row))
            word = _pattern(row, cells) if row.kind in _PATTERNED else _word(row)
        except ValueError as error:
            raise LexiconError(f"{path}:{row.line}: {error}") from None
        if row.kind not in _PATTERNED:
            if "、" in word:
                doubt(f"{path}:{row.line}: {row.word} is read as one word: give each its own row")
            for name, cell in cells.items():
                was, line = earlier.setdefault((row.kind, row.word, name), (cell, row.line))
                if was != cell:
                    doubt(f"{path}:{row.line}: this overrides the {name} of {word} on line {line}")
        yield row.kind, word, cells


def _values(row: Row) -> Iterator[tuple[str, str]]:
    for name, cell in row.cells.items():
        try:
            yield name, COLUMNS[row.kind][name](cell)
        except ValueError as error:
            raise ValueError(f"{name} is {cell!r}, but must be {error}") from None


def _word(row: Row) -> str:
    if "\n" in row.word or "\t" in row.word:
        raise ValueError(f"{row.word!r} is not one word: give each word its own row")
    if printable(row.word) != row.word:
        raise ValueError(f"{row.word!r} has a control character in it")
    word = normalize(" ".join(row.word.split()))[0]
    word = re.sub("^「([^「」]+)」$", r"\1", word.rstrip("、") or word)
    if row.kind == "predicate":
        word = word.rstrip("。")
        is_polite = word.endswith(tuple(WORDS["polite_form"]))
        if is_polite or not word.endswith(tuple(WORDS["dictionary_form"])):
            examples = "走る, 検索する, 高い or 静かだ"
            raise ValueError(f"{row.word} is no dictionary form: write {examples}")
    return word


def _pattern(row: Row, cells: Cells) -> str:
    """The spellings of a connective, an ending, a set phrase or a marker."""
    kind, written = row.kind, row.word
    if kind in ("connective", "marker") and "relation" not in cells:
        raise ValueError(f"a {kind} needs a relation")
    if kind == "phrase" and "kind" not in cells:
        raise ValueError("a phrase needs a kind")
    if kind == "ending":
        if all(cells.get(name, "-") == "-" for name in _MEANINGS):
            raise ValueError("an ending needs an operator, a mood or a tag")
        if cells.get("idiom") == "yes" and cells.get("operator", "-") == "-":
            raise ValueError("an idiom needs an operator: write plain if it changes nothing")
    pattern = unicodedata.normalize("NFKC", written)
    pattern = _EMPTY_GROUP.sub("", _TRAILING.sub("", _LEADING.sub("", pattern)))
    count = _count_spellings(pattern)
    if count is None:
        raise ValueError(f"{written} is no spelling: (a|b) is a choice, and (a)? is optional")
    if mark := re.search(f"[^\\w()|?{NO_WORD * (kind == 'connective')}]", pattern):
        what = "its words" if kind in ("phrase", "marker") else "what follows the predicate"
        raise ValueError(
            f"{written} would never match, since no {kind} has {mark[0]!r} in it: write {what}, "
            "and (a|b) for a choice"
        )
    if count > _MOST_SPELLINGS:
        raise ValueError(f"{pattern} has {count} spellings, and the limit is {_MOST_SPELLINGS}")
    if "" in spellings(pattern):
        advice = f": write {NO_WORD} for no word at all" * (kind == "connective")
        raise ValueError(f"all of {pattern} is optional{advice}")
    return re.sub(f"[^()|?{NO_WORD}]+", lambda part: normalize(part[0])[0], pattern)


def _count_spellings(pattern: str) -> int | None:
    """How many spellings a pattern has at most, without listing them. None if it is ill-formed."""
    counts: dict[str, int] = {}

    def count(text: str) -> int:
        return prod(counts.get(character, 1) for character in text)

    while group := _INNERMOST_GROUP.search(pattern):
        mark = chr(0xF0000 + len(counts))  # a private character stands for the group
        counts[mark] = sum(map(count, group[1].split("|"))) + bool(group[2])
        pattern = pattern[: group.start()] + mark + pattern[group.end() :]
    return count(pattern) if re.fullmatch("[^()|?]+", pattern) else None


def _ending(pattern: str, cells: Cells) -> Ending:
    after = cells.get("after", "-")
    meanings = [cells.get(name, "-") for name in _MEANINGS]
    conditions = "any" if after == "-" else after, cells.get("before", "any")
    return Ending.from_cells([pattern, *conditions, *meanings, cells.get("idiom", "no")])


def _predicate(word: str, cells: Cells, known: Lexicon) -> PredicateEntry:
    fields = {"semantic_class" if name == "class" else name: cell for name, cell in cells.items()}
    return (known.predicate(word) or known.unknown_verb(word))._replace(**fields)


def _noun(cells: Cells, entry: NounEntry) -> NounEntry:
    if "category" in cells:
        categories = values(cells["category"])
        alive = {"yes" if _is_animate(category) else "no" for category in categories}
        animate = alive.pop() if len(alive) == 1 else "either"
        entry = entry._replace(categories=categories, animate=animate)
    traits = values(cells["traits"]) if "traits" in cells else entry.traits
    animate, domain = cells.get("animate", entry.animate), cells.get("domain", entry.domain)
    return NounEntry(entry.categories, animate, domain, traits)


def _is_animate(category: str) -> bool:
    parents = category_parents()
    while category in parents and category not in ("agent", "animal"):
        category = parents[category]
    return category in parents


@cache
def _usual_demands() -> dict[str, str]:
    """The row of demands/4 that a sense has if the user names none."""
    return {cells[0]: cells[2] for _, cells in read_table(LEXICON / "relations.tsv")}


def _senses(pattern: str, cells: Cells) -> list[list[str]]:
    """Rows of the connective table. With no `after`, one for each form that it can follow."""
    relation, spelling = cells["relation"], spellings(pattern)[0]
    forms = [
        form
        for form in ("stem", "conditional", "negative")
        if spelling.startswith(tuple(WORDS[f"after_{form}"]))
    ]
    demands = cells.get("demands", _usual_demands()[relation])
    rest = cells.get("class", "B"), relation, demands, cells.get("pattern", "-")
    afters = [cells["after"]] if "after" in cells else ["plain", *forms]
    return [[pattern, after, *rest] for after in afters]
