"""The closed sets of names that users pass in and get back."""

from typing import Any

Json = dict[str, Any]

GRAMMARS = ("combined", "shirai", "mukainaka", "marion")

AMBIGUITIES = ("clauses", "phrases")

RELATIONS = (
    "circumstance", "simultaneous", "manner", "means", "sequence", "time", "degree", "condition",
    "concession", "cause", "purpose", "adversative", "premise", "contrast", "parallel", "quotation",
)  # fmt: skip

FACTUALITIES = ("fact", "prop", "undef", "cfact")

#: The version of the JSON record.
SCHEMA = 1
