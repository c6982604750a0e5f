"""The columns of a user's lexicon: what each can hold, and the ways in which people write that."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection
from functools import cache

from pyparser.bridge import engine
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, values, word_lists
from pyparser.tables.lexicon import PredicateEntry, shipped
from pyparser.tables.user_files import suggestion
from pyparser.vocabulary import RELATIONS

#: Gives a cell as the shipped tables write it, or raises ValueError with what it must be.
Column = Callable[[str], str]
Choices = str | Callable[[], Collection[str]]

WORDS = word_lists("user_lexicon")
_CASE = f"(?:{'|'.join(sorted(WORDS['case']))})"
_RELATION_CASES = f"(?:{'|'.join(sorted(WORDS['relation_case']))})+"
_AFTER = "stem negative conditional volitional plain past nonpast noun any quote"


@cache
def grammar_names() -> tuple[list[str], list[str]]:
    """The names of the rows of demands/4, and of the patterns that a sense can have."""
    demands, patterns = engine.ask("names")
    return demands, ["-", "default", *patterns]


@cache
def category_parents() -> dict[str, str]:
    return {cells[0]: cells[1] for _, cells in read_table(LEXICON / "categories.tsv")}


@cache
def _shipped_values(field: str) -> list[str]:
    """What the shipped predicates have in a column."""
    at = PredicateEntry._fields.index(field) - 1
    cells = {row.split("\t")[at] for row in shipped().predicates.values()}
    return sorted({item for cell in cells for item in values(cell)})


@cache
def _noun_traits() -> list[str]:
    return sorted({trait for cell in shipped().noun_traits.values() for trait in values(cell)})


def plain(cell: str) -> str:
    """A name or a value, whatever its width and its case."""
    return unicodedata.normalize("NFKC", cell).strip().lower()


def _listed(cell: str) -> str:
    items = [item.strip() for item in re.split("[,、;]", plain(cell).strip(",、; "))]
    return ",".join("-" if item in WORDS["nothing"] else item for item in items)


def _one_of(choices: Choices, several: bool = False) -> Column:
    def read(cell: str) -> str:
        known = {c.lower(): c for c in (choices.split() if isinstance(choices, str) else choices())}
        items = values(_listed(cell)) if several else [_listed(cell)]
        items = [item if item in known else _other_spelling(item, known) for item in items]
        if wrong := [item for item in items if item not in known]:
            expected = f"{'- or any' if several else 'one'} of {', '.join(known.values())}"
            raise ValueError(expected + suggestion(wrong[0], known))
        return ",".join(known[item] for item in items) or "-"

    return read


def _other_spelling(item: str, known: Collection[str]) -> str:
    answers = (answer for answer in ("yes", "no") if answer in known and item in WORDS[answer])
    return next(answers, re.sub("[ -]", "_", item))


def _like(pattern: str, example: str) -> Column:
    def read(cell: str) -> str:
        if not re.fullmatch(f"-|{pattern}", listed := _listed(cell).replace(" ", "")):
            raise ValueError(f"- or like {example}")
        return listed

    return read


COLUMNS: dict[str, dict[str, Column]] = {
    "predicate": {
        "volition": _one_of("yes no either"),
        "aspect": _one_of("instant continuous either state quasi_state"),
        "transitivity": _one_of("transitive intransitive both"),
        "class": _one_of(lambda: [*_shipped_values("semantic_class"), "unknown"]),
        "result": _one_of("yes no"),
        "cases": _like(f"{_CASE}([,|]{_CASE})*", "が,を,に|と"),
        "trans": _like(f"({_CASE}|abst|null)(,({_CASE}|-)){{3}}", "を,が,に,-"),
        "op": _like(
            rf"({_CASE}|-),({_CASE}(\([tf]\))?|-),({_RELATION_CASES}|-),({_CASE}|-)", "が,を(f),-,-"
        ),
        "traits": _one_of(lambda: _shipped_values("traits"), several=True),
    },
    "noun": {
        "category": _one_of(category_parents, several=True),
        "animate": _one_of("yes no either"),
        "domain": lambda cell: " ".join(unicodedata.normalize("NFKC", cell).split()),
        "traits": _one_of(_noun_traits, several=True),
    },
    "connective": {
        "after": _one_of(_AFTER),
        "class": _one_of("A B B+ C"),
        "relation": _one_of(lambda: RELATIONS),
        "demands": _one_of(lambda: grammar_names()[0]),
        "pattern": _one_of(lambda: grammar_names()[1]),
    },
}
#: The columns that hold comma-separated lists.
LISTS = ("cases", "traits", "category")


def holds(kind: str, column: str, cell: str) -> bool:
    try:
        COLUMNS[kind][column](cell)
    except ValueError:
        return False
    return True


def is_value(cell: str) -> bool:
    """Whether a cell is one of the names that the commonest columns hold, and so no free text."""
    columns = [("predicate", name) for name in ("volition", "aspect", "transitivity", "class")]
    columns += [("noun", "category"), ("connective", "relation")]
    is_name = re.fullmatch("[a-z_]{2,}", plain(cell))
    return bool(is_name) and any(holds(kind, column, cell) for kind, column in columns)
