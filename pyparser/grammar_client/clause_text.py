"""The words of each clause, for people to read."""

from __future__ import annotations

from pyparser.sentence import Sentence
from pyparser.vocabulary import Json

_TRAILING = "、。，．,. \u3000"
_SUBJECTS = ("が", "が2")
#: A clause in one of these senses describes an act of its head's subject: 犬が吠えながら走る.
_ONE_SUBJECT = ("simultaneous", "means", "purpose")


def add_clause_texts(reading: Json, sentence: Sentence) -> None:
    """Give each predicate of a reading's record its `text`, and the `spans` that make it up.

    A clause is all that depends on its predicate, less its adverbial clauses. What it quotes, and
    the clauses inside its noun phrases, are part of what it says.
    """
    heads, governors = clause_tree(reading, sentence)
    for predicate in reading["predicates"]:
        spans = runs(sorted(clause_members(predicate, heads, governors)), sentence)
        predicate["text"] = "".join([sentence.text[start:stop] for start, stop in spans])
        predicate["spans"] = spans


def clause_tree(reading: Json, sentence: Sentence) -> tuple[list[int], dict[int, int]]:
    """The heads by which words go to clauses, and the head of each adverbial clause by its end."""
    heads = list(reading["heads"])
    predicates = {predicate["bunsetsu"]: predicate for predicate in reading["predicates"]}
    adverbial = [link for link in reading["links"] if link["relation"] != "quotation"]
    for link in adverbial:
        if link["relation"] not in _ONE_SUBJECT:
            _move_subject(predicates[link["predicate"]], link["to"], heads, sentence)
    return heads, {link["from"]: link["to"] for link in adverbial}


def clause_members(predicate: Json, heads: list[int], governors: dict[int, int]) -> set[int]:
    """The bunsetsu of a predicate's clause, given what `clause_tree` returns."""
    first, end = predicate["bunsetsu"], predicate["end"]
    members = set(range(first, end + 1))
    for i in range(first - 1, -1, -1):
        if heads[i] in members and not first <= governors.get(i, -1) <= end:
            members.add(i)
    return members


def _move_subject(clause: Json, head: int, heads: list[int], sentence: Sentence) -> None:
    """A が that the tree gives to the head is the first clause's: 音がうるさくて眠れない."""
    subjects = [own["bunsetsu"] for own in clause["arguments"] if own["case"] in _SUBJECTS]
    if clause["kind"] != "verb" and clause["bunsetsu"]:  # 販売が好調で増収となった
        subjects.append(clause["bunsetsu"] - 1)
    for noun in subjects:
        if noun < clause["bunsetsu"] and heads[noun] == head:
            start, end = sentence.spans[noun]
            if sentence.text[start:end].endswith("が"):
                heads[noun] = clause["bunsetsu"]


def runs(members: list[int], sentence: Sentence) -> list[list[int]]:
    """The offsets of each unbroken run of bunsetsu. The last loses its comma or full stop."""
    found: list[list[int]] = []
    previous = -2
    for i in members:
        start, end = sentence.spans[i]
        if i == previous + 1:
            found[-1][1] = end
        else:
            found.append([start, end])
        previous = i
    start, end = found[-1]
    found[-1][1] = start + (len(sentence.text[start:end].rstrip(_TRAILING)) or end - start)
    return found
