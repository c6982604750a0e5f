"""The columns of a lexicon: what each can hold, and the ways in which people write that."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection
from functools import cache

from pyparser.bridge import engine
from pyparser.resources import LEXICON
from pyparser.tables.categories import category_parents
from pyparser.tables.endings import AFTER, BEFORE, MOODS
from pyparser.tables.format import read_table, values, word_lists
from pyparser.tables.set_phrases import KINDS, NOUN_TRAITS, SCORED_SIGNS, WRITTEN_SIGNS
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
def grammar_names() -> dict[str, list[str]]:
    """The grammar's `demands`, `patterns`, `phrase_patterns` and distance `groups`."""
    names: dict[str, list[str]] = engine.ask("names")
    return names


@cache
def _operators() -> list[str]:
    return list(dict.fromkeys(cells[0] for _, cells in read_table(LEXICON / "operators.tsv")))


def plain(cell: str) -> str:
    """A name or a value, whatever its width and its case."""
    return unicodedata.normalize("NFKC", cell).strip().lower()


def _listed(cell: str) -> str:
    items = [item.strip() for item in re.split("[,、;]", plain(cell).strip(",、; "))]
    return ",".join("-" if item in WORDS["nothing"] else item for item in items)


def one_of(choices: Choices, several: bool = False) -> Column:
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


def like(pattern: str, example: str) -> Column:
    def read(cell: str) -> str:
        if not re.fullmatch(f"-|{pattern}", listed := _listed(cell).replace(" ", "")):
            raise ValueError(f"- or like {example}")
        return listed

    return read


def _nouns_or(signs: Collection[str]) -> Column:
    """A list of Japanese nouns, and of names: those of `signs`, or of kinds of nouns."""
    names = one_of(lambda: [*sorted(signs), *NOUN_TRAITS, *category_parents()])

    def read(cell: str) -> str:
        items = values(_listed(cell))
        return ",".join(names(item) if item.isascii() else item for item in items) or "-"

    return read


_HAPPENED = one_of("- yes probably unknown probably_not no")
COLUMNS: dict[str, dict[str, Column]] = {
    "predicate": {
        "volition": one_of("yes no either"),
        "aspect": one_of("instant continuous either state quasi_state"),
        "transitivity": one_of("transitive intransitive both"),
        "class": one_of(lambda: sorted(WORDS["predicate_class"])),
        "result": one_of("yes no"),
        "cases": like(f"{_CASE}([,|]{_CASE})*", "が,を,に|と"),
        "trans": like(f"({_CASE}|abst|null)(,({_CASE}|-)){{3}}", "を,が,に,-"),
        "op": like(
            rf"({_CASE}|-),({_CASE}(\([tf]\))?|-),({_RELATION_CASES}|-),({_CASE}|-)", "が,を(f),-,-"
        ),
        "traits": one_of(lambda: sorted(WORDS["predicate_trait"]), several=True),
    },
    "noun": {
        "category": one_of(category_parents, several=True),
        "animate": one_of("yes no either"),
        "domain": lambda cell: " ".join(unicodedata.normalize("NFKC", cell).split()),
        "traits": one_of(lambda: sorted(WORDS["noun_trait"]), several=True),
    },
    "connective": {
        "after": one_of(_AFTER),
        "class": one_of("A B B+ C"),
        "relation": one_of(lambda: RELATIONS),
        "demands": one_of(lambda: grammar_names()["demands"]),
        "pattern": one_of(lambda: ["-", "default", *grammar_names()["patterns"]]),
        "happened": _HAPPENED,
    },
    "ending": {
        "after": one_of(lambda: AFTER, several=True),
        "before": one_of(lambda: BEFORE),
        "tag": one_of(lambda: ["-", *sorted(WORDS["ending_tag"])]),
        "mood": one_of(lambda: ["-", *MOODS]),
        "operator": one_of(lambda: ["-", *_operators()]),
        "idiom": one_of("yes no"),
        "happened": _HAPPENED,
    },
    "phrase": {
        "kind": one_of(lambda: [*KINDS, "none"]),
        "after": _nouns_or(()),
        "literal": _nouns_or({*SCORED_SIGNS, *WRITTEN_SIGNS}),
    },
    "marker": {
        "kind": one_of("phrase statement"),
        "relation": one_of("cause condition purpose concession"),
        "pattern": one_of(lambda: grammar_names()["phrase_patterns"]),
        "trust": one_of("always usually sometimes seldom never"),
        "holds": one_of("yes probably"),
    },
}
#: The columns that hold comma-separated lists.
LISTS = ("cases", "traits", "category", "literal")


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
