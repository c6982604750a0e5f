"""The categories of nouns, from `categories.tsv`."""

from __future__ import annotations

from functools import cache

from pyparser.resources import LEXICON
from pyparser.tables.format import read_rows


@cache
def kinds_of(category: str) -> tuple[str, ...]:
    """A category of nouns, and all those above it."""
    parent = category_parents().get(category, "-")
    return (category,) if parent == "-" else (category, *kinds_of(parent))


@cache
def category_parents() -> dict[str, str]:
    return {row["category"]: row["parent"] for row in read_rows(LEXICON / "categories.tsv")}
