"""The checks that users' lexicons get, on the tables in `lexicon/`, which people edit too."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from pyparser.bridge import cache as disk_cache
from pyparser.errors import LexiconError
from pyparser.resources import LEXICON
from pyparser.tables.categories import category_parents
from pyparser.tables.user_columns import (
    COLUMNS,
    Column,
    grammar_names,
    like,
    one_of,
)
from pyparser.vocabulary import GRAMMARS

_CATEGORY = one_of(category_parents)
_CONNECTIVE = COLUMNS["connective"]
_MARKER = COLUMNS["marker"]
#: For each table, the columns whose values come from a closed set.
_TABLES: dict[str, Mapping[str, Column]] = {
    "predicates.tsv": COLUMNS["predicate"],
    "idioms.tsv": COLUMNS["predicate"],
    "transitivity.tsv": COLUMNS["predicate"],
    "nouns.tsv": COLUMNS["noun"],
    "noun_traits.tsv": COLUMNS["noun"],
    "connectives.tsv": {
        name: _CONNECTIVE[name] for name in ("after", "class", "relation", "happened")
    },
    "endings.tsv": COLUMNS["ending"],
    "operator_words.tsv": {
        "place": one_of("adverb particle date head noun word ending connective"),
        "operator": COLUMNS["ending"]["operator"],
    },
    "unlikely_words.tsv": {"text": one_of("any kana"), "cost": like(r"-?\d+", "3000")},
    "categories.tsv": {"parent": one_of(lambda: ["-", *category_parents()])},
    "parts.tsv": {"whole": _CATEGORY, "part": _CATEGORY},
    "particles.tsv": {
        "kind": one_of("case binding focus listing"),
        "cases": like(r"\w+(,\w+)*", "が,を"),
    },
    "compound_particles.tsv": {**COLUMNS["phrase"], "known": one_of("yes no")},
    "set_phrases.tsv": COLUMNS["phrase"],
    "sentence_connectives.tsv": COLUMNS["phrase"],
    "sentence_markers.tsv": {
        "place": one_of("opener conjunction ending"),
        "direction": one_of("forward backward"),
        "relations": one_of("cause condition purpose concession adversative contrast", True),
        "reach": one_of("1 2 3"),
        **dict.fromkeys(("comma", "no_comma"), one_of("sure likely weak -")),
        "holds": one_of("yes probably"),
    },
    "phrase_markers.tsv": {name: own for name, own in _MARKER.items() if name != "pattern"},
    "relation_words.tsv": {
        "frame": one_of("role own_role outcome yields leads acts changes stems springs"),
        "relation": _MARKER["relation"],
        "trust": one_of("always usually sometimes seldom"),
    },
    "constraints.tsv": dict.fromkeys(GRAMMARS, like(r"hard|prefer|\d+", "hard, prefer or 2000")),
}
#: The columns that name a rule of the grammar.
_RULE_NAMES: dict[str, Mapping[str, Column]] = {
    "connectives.tsv": {name: _CONNECTIVE[name] for name in ("demands", "pattern")},
    "phrase_markers.tsv": {"pattern": _MARKER["pattern"]},
    "relations.tsv": {
        "group": one_of(lambda: grammar_names()["groups"]),
        "demands": _CONNECTIVE["demands"],
    },
}


@cache
def check_shipped_tables() -> None:
    """Raises LexiconError, with the file and the line, if a row has a mistake.

    This takes a twentieth of the start-up, so the cache remembers the tables that have passed.
    """
    paths = sorted(LEXICON.rglob("*.tsv"))
    passed = disk_cache.entry([path.read_bytes() for path in paths], ".checked")
    if passed is None or disk_cache.load(passed) is None:
        for path in paths:
            _check(path, _TABLES.get(path.name, {}) if path.parent == LEXICON else {})
        if passed:
            disk_cache.store(passed, b"")


@cache
def check_rule_names() -> None:
    """The same for the names of rules, which only the grammar knows."""
    for name, columns in _RULE_NAMES.items():
        _check(LEXICON / name, columns)


def _check(path: Path, columns: Mapping[str, Column]) -> None:
    """Most rows differ only in their word, and most cells repeat, so each is checked once."""
    lines = path.read_text(encoding="utf-8").splitlines()
    header, *rows = [line for line in lines if line and line[0] != "#"]
    names = header.split("\t")
    if names[0] not in columns:
        rows = list({row.partition("\t")[2]: row for row in rows}.values())
    checked: set[tuple[str, str]] = set()
    for row in rows:
        cells = row.split("\t")
        try:
            if len(cells) != len(names):
                raise ValueError(f"{len(cells)} cells, but the header has {len(names)}")
            for pair in zip(names, cells, strict=True) if columns else ():
                if pair[0] in columns and pair not in checked:
                    checked.add(pair)
                    _check_cell(*pair, columns[pair[0]])
        except ValueError as error:
            raise LexiconError(f"{path}:{lines.index(row) + 1}: {error}") from None


def _check_cell(name: str, cell: str, column: Column) -> None:
    """A shipped table is read as it stands, so it cannot use the spellings that users may."""
    try:
        value = column(cell)
    except ValueError as error:
        raise ValueError(f"{name} is {cell!r}, but must be {error}") from None
    if value != cell:
        raise ValueError(f"{name} is {cell!r}, but must be written {value!r}")
