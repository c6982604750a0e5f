"""The closed sets of names that users pass in and get back."""

from typing import Any

from pyparser.resources import LEXICON

Json = dict[str, Any]

GRAMMARS = ("combined", "shirai", "mukainaka", "marion")

AMBIGUITIES = ("clauses", "phrases")

CONTEXTS = ("document", "sentence")

_RELATION_ROWS = (LEXICON / "relations.tsv").read_text(encoding="utf-8").splitlines()
RELATIONS = tuple(row.split("\t")[0] for row in _RELATION_ROWS if row and row[0] != "#")[1:]

FACTUALITIES = ("fact", "prop", "undef", "cfact")

#: The version of the JSON record.
SCHEMA = 1
