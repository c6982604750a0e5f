"""Who does an event and what it is done to, wherever the document says so."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from pyparser.vocabulary import Json

SUBJECT, OBJECT = "が", "を"


class Participant(NamedTuple):
    """`kind` is that of an argument, or `omitted`. Each field is empty if there is no such one."""

    text: str = ""
    lemma: str = ""
    kind: str = ""


def participant(holder: Json, base_case: str, texts: Sequence[str]) -> Participant:
    """What fills a case of a predicate or a サ変 noun, whatever the voice.

    A pronoun reads `彼 (田中さん)`, and has its antecedent's lemma, so that the two count as one.
    An old analysis has only the `texts` of its bunsetsu.
    """
    for argument in holder.get("arguments", ()):
        if argument["base_case"] == base_case:
            text, named = argument.get("text") or texts[argument["bunsetsu"]], argument
            if "antecedent" in argument:
                named = argument["antecedent"]
                text = f"{text} ({named['text']})"
            return Participant(text, named.get("lemma", ""), argument["kind"] or "")
    for omitted in holder.get("omitted", ()):
        if omitted["base_case"] == base_case:
            return Participant(referent(omitted), referent(omitted, "lemma"), "omitted")
    return Participant()


def referent(omitted: Json, key: str = "text") -> str:
    """The earlier phrase, or else writer, reader or someone."""
    return str(omitted.get(key) or omitted["referent"])
