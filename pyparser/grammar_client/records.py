"""A reading from prolog/interface/record.pl, completed as the JSON record that users get."""

from __future__ import annotations

import marshal
from collections.abc import Sequence
from typing import Any

from pyparser.grammar_client.clause_text import add_clause_texts
from pyparser.grammar_client.released_records import keyed_record
from pyparser.sentence import Earlier, Sentence
from pyparser.vocabulary import Json


def reading_record(
    answer: Json | list[Any], sentence: Sentence, earlier: Sequence[Earlier] = ()
) -> Json:
    """A new record, which the caller may change. Only a pickle of 0.2 or earlier holds a list."""
    if isinstance(answer, list):
        record = keyed_record(answer)
    else:
        record = marshal.loads(marshal.dumps(answer, 2))  # a deep copy, and the fastest
    if "happened" in record["predicates"][-1]:
        add_clause_texts(record, sentence)
    return record
