"""Users' lexicon files: tables like those in `lexicon/`, checked cell by cell.

A file holds any number of tables. Each starts with a header row, which names `predicate`, `noun` or
`connective`, and the other columns that the user wants to set.
"""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache
from pathlib import Path

from pyparser.bridge import engine
from pyparser.errors import InputError, LexiconError
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, values
from pyparser.tables.lexicon import (
    NO_WORD,
    Additions,
    Lexicon,
    NounEntry,
    PredicateEntry,
    index_senses,
)
from pyparser.text.decoding import read_text
from pyparser.text.normalize import normalize
from pyparser.vocabulary import RELATIONS

Check = Callable[[str], str | None]  # says what was expected, if the cell is not that
Row = dict[str, str]

_CASE = "(?:が|を|に|で|と|へ|から|より|まで|について|によって|にとって|に対して|として)"
_CLASSES = (
    "posture carrying wearing mental_state perception thought speech motion transfer use operation "
    "creation change destruction contact appearance existence relation phase social consumption "
    "physiology nature activity property emotion evaluation ability quantity unknown"
)
_PREDICATE_TRAITS = "factive implicative counterfactive spontaneous preface requirement"
_NOUN_TRAITS = "attribute kin outer nonfactive factive formal force"
_AFTER = "stem negative conditional volitional plain past nonpast noun any quote"
_MOST_SPELLINGS = 1000
_HEADER = re.compile(r'(?:^|[\s,;"])(predicate|noun|connective)(?:[\s,;"]|$)', re.IGNORECASE)
#: Columns for the user's own use.
_IGNORED = ("note", "notes", "comment", "remarks")
#: The row of demands/4 that a sense has if the user names none.
_USUAL_DEMANDS = {
    "circumstance": "manner", "simultaneous": "simultaneous", "manner": "manner", "means": "means",
    "sequence": "sequence", "time": "occasion", "degree": "unreal", "condition": "condition",
    "concession": "concession", "cause": "cause", "purpose": "purpose_state",
    "adversative": "cause", "premise": "premise", "contrast": "parallel", "parallel": "parallel",
    "quotation": "report",
}  # fmt: skip


@cache
def grammar_names() -> tuple[list[str], list[str]]:
    """The names of the rows of demands/4, and of the patterns that a sense can have."""
    demands, patterns = engine.ask("names")
    return demands, ["-", "default", *patterns]


def _categories() -> list[str]:
    return [cells[0] for _, cells in read_table(LEXICON / "categories.tsv")]


def _one_of(choices: str | Callable[[], Collection[str]], several: bool = False) -> Check:
    def check(cell: str) -> str | None:
        known = choices.split() if isinstance(choices, str) else choices()
        if all(item in known for item in (values(cell) if several else [cell])):
            return None
        return f"{'- or any' if several else 'one'} of {', '.join(known)}"

    return check


def _like(pattern: str, example: str) -> Check:
    return lambda cell: None if re.fullmatch(f"-|{pattern}", cell) else f"- or like {example}"


_COLUMNS: dict[str, dict[str, Check]] = {
    "predicate": {
        "volition": _one_of("yes no either"),
        "aspect": _one_of("instant continuous either state quasi_state"),
        "transitivity": _one_of("transitive intransitive both"),
        "class": _one_of(_CLASSES),
        "result": _one_of("yes no"),
        "cases": _like(f"{_CASE}([,|]{_CASE})*", "が,を,に|と"),
        "trans": _like(f"({_CASE}|abst|null)(,({_CASE}|-)){{3}}", "を,が,に,-"),
        "op": _like(
            rf"({_CASE}|-),({_CASE}(\([tf]\))?|-),([がをにと]+|-),({_CASE}|-)", "が,を(f),-,-"
        ),
        "traits": _one_of(_PREDICATE_TRAITS, several=True),
    },
    "noun": {
        "category": _one_of(_categories, several=True),
        "animate": _one_of("yes no either"),
        "domain": lambda cell: None,
        "traits": _one_of(_NOUN_TRAITS, several=True),
    },
    "connective": {
        "after": _one_of(_AFTER),
        "class": _one_of("A B B+ C"),
        "relation": _one_of(lambda: RELATIONS),
        "demands": _one_of(lambda: grammar_names()[0]),
        "pattern": _one_of(lambda: grammar_names()[1]),
    },
}


def read_additions(paths: Iterable[Path]) -> Additions:
    """The entries of these files. A later file overrides an earlier one.

    Raises:
        LexiconError: with the file and the line of the first mistake.
    """
    additions = Additions()
    for path in paths:
        known = Lexicon(additions)
        senses = []
        for kind, word, row in _rows(path):
            if kind == "predicate":
                additions.predicates[word] = _predicate(word, row, known)
            elif kind == "noun":
                additions.nouns[word] = _noun(row, known.noun(word) or NounEntry())
            else:
                senses.append(_sense(word, row))
        additions.connectives.update(index_senses(senses))
    return additions


def _rows(path: Path) -> Iterator[tuple[str, str, Row]]:
    """The kind, the word and the filled cells of each row."""
    try:
        lines = read_text(path).split("\n")
    except InputError as error:
        raise LexiconError(str(error)) from error
    header: list[str] = []
    kind, separator = "", "\t"
    for number, line in enumerate(lines, 1):
        if not line.strip(" \u3000\t,;") or line.lstrip(' \u3000\t"').startswith("#"):
            continue
        try:
            if _HEADER.search(line) and line.replace("\u3000", " ").isascii():
                separator = next((mark for mark in "\t,;" if mark in line), " ")
                header = _cells(line.lower(), separator)
                kind = _kind(header)
            else:
                yield kind, *_row(kind, header, _cells(line, separator))
        except (ValueError, csv.Error) as error:
            raise LexiconError(f"{path}:{number}: {error}") from None


def _cells(line: str, separator: str) -> list[str]:
    line = unicodedata.normalize("NFKC", line)
    cells = line.split() if separator == " " else next(csv.reader([line], delimiter=separator))
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _kind(header: list[str]) -> str:
    kind = next((name for name in header if name in _COLUMNS), None)
    if kind is None:
        raise ValueError("the header must use one separator: tabs, commas, semicolons or spaces")
    for name in header:
        if name not in (kind, *_COLUMNS[kind], *_IGNORED):
            known = ", ".join(_COLUMNS[kind])
            raise ValueError(f"a {kind} has no column {name!r}: use {known} or notes")
        if header.count(name) > 1:
            raise ValueError(f"the column {name} is there twice")
    return kind


def _row(kind: str, header: list[str], cells: list[str]) -> tuple[str, Row]:
    if not header:
        raise ValueError("a header row must come first, naming predicate, noun or connective")
    if len(cells) > len(header):
        raise ValueError(f"{len(cells)} cells, but the header has {len(header)}")
    row = {n: cell for n, cell in zip(header, cells, strict=False) if cell and n not in _IGNORED}
    word = row.pop(kind, "")
    if not word or " " in word:
        raise ValueError(f"{word!r} is not one word: separate the cells as the header does")
    for name, cell in row.items():
        if expected := _COLUMNS[kind][name](cell):
            raise ValueError(f"{name} is {cell!r}, but must be {expected}")
    if kind == "predicate" and word[-1] not in "うくぐすつぬぶむるいだし":
        raise ValueError(f"{word} is no dictionary form: write 走る, 検索する, 高い or 静かだ")
    if kind == "connective":
        _check_connective(word, row)
        return re.sub(f"[^()|?{NO_WORD}]+", lambda part: normalize(part[0])[0], word), row
    return normalize(word)[0], row


def _check_connective(pattern: str, row: Row) -> None:
    if "relation" not in row:
        raise ValueError("a connective needs a relation")
    if not re.fullmatch(r"([^()|?]|\([^()|?]+(\|[^()|?]+)*\)\??)+", pattern):
        raise ValueError(f"{pattern} is no spelling: (a|b) is a choice, and (a)? is optional")
    groups = re.findall(r"\(.*?\)\??", pattern)
    if "".join(groups) == pattern and all(group.endswith("?") for group in groups):
        raise ValueError(f"all of {pattern} is optional: write {NO_WORD} for no word at all")
    count = 1
    for group in groups:
        count *= 1 + group.count("|") + group.endswith("?")
    if count > _MOST_SPELLINGS:
        raise ValueError(f"{pattern} has {count} spellings, and the limit is {_MOST_SPELLINGS}")


def _predicate(word: str, row: Row, known: Lexicon) -> PredicateEntry:
    cells = {"semantic_class" if name == "class" else name: cell for name, cell in row.items()}
    return (known.predicate(word) or known.unknown_verb(word))._replace(**cells)


def _noun(row: Row, entry: NounEntry) -> NounEntry:
    if "category" in row:
        categories = values(row["category"])
        alive = {"yes" if _is_animate(category) else "no" for category in categories}
        animate = alive.pop() if len(alive) == 1 else "either"
        entry = entry._replace(categories=categories, animate=animate)
    traits = values(row["traits"]) if "traits" in row else entry.traits
    animate, domain = row.get("animate", entry.animate), row.get("domain", entry.domain)
    return NounEntry(entry.categories, animate, domain, traits)


def _is_animate(category: str) -> bool:
    parents = {cells[0]: cells[1] for _, cells in read_table(LEXICON / "categories.tsv")}
    while category in parents and category not in ("agent", "animal"):
        category = parents[category]
    return category in parents


def _sense(pattern: str, row: Row) -> list[str]:
    relation = row["relation"]
    demands = row.get("demands", _USUAL_DEMANDS[relation])
    after, clause_class = row.get("after", "plain"), row.get("class", "B")
    return [pattern, after, clause_class, relation, demands, row.get("pattern", "-")]
