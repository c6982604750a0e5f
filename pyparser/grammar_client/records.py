"""A reading from prolog/interface/record.pl, completed as the JSON record that users get."""

from __future__ import annotations

import marshal
from collections.abc import Sequence
from typing import Any

from pyparser.grammar_client.clause_text import add_clause_texts
from pyparser.grammar_client.released_records import keyed_record
from pyparser.grammar_client.texts import Texts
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
    if sentence.wording:
        _add_texts(record, sentence, earlier)
    return record


def _add_texts(record: Json, sentence: Sentence, earlier: Sequence[Earlier]) -> None:
    """Give its `text` and its `lemma` to each argument, referent and end of a relation."""
    own = Texts(sentence, record)
    sentences = {0: own}

    def texts(mention: Json) -> Texts:
        if (back := mention["sentence"]) not in sentences:
            sentences[back] = Texts(*earlier[-back - 1])
        return sentences[back]

    for holder in (*record["predicates"], *record["nominals"]):
        mentions = [omitted for omitted in holder.get("omitted", ()) if "bunsetsu" in omitted]
        for arguments in (holder["arguments"], *holder.get("alternatives", ())):
            for argument in arguments:
                words = own.noun_phrase(argument["bunsetsu"], holder["bunsetsu"])
                argument["text"], argument["lemma"] = words
                if antecedent := argument.get("antecedent"):
                    mentions.append(antecedent)
        for mention in mentions:
            mention["text"], mention["lemma"] = texts(mention).noun_phrase(mention["bunsetsu"])
    for relation in record.get("relations", ()):
        ends = relation["from"], relation["to"]
        for end, other in (ends, ends[::-1]):
            place = other["bunsetsu"] if other["sentence"] == end["sentence"] else None
            found = texts(end).end(end["bunsetsu"], place, relation, end is ends[0])
            end["text"], end["lemma"], end["phrase"] = found
