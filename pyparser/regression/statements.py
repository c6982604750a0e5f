"""What a case states about the first reading, as it is written in a suite.

The keys and their types come from the classes of `results.py`, so a suite can state a field as soon
as `Predicate`, `Link` or `Reading` has it. `_NAMES` may list its values, to catch misspellings.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, is_dataclass
from types import NoneType, UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from pyparser.regression.mentions import REFERENTS, antecedent, end, referent
from pyparser.regression.quotations import Sentences, split_arrow
from pyparser.regression.wording import ADDED
from pyparser.results import (
    Antecedent,
    Argument,
    Link,
    OmittedArgument,
    Predicate,
    Reading,
    Relation,
    RelationEnd,
    Relative,
    Violation,
)
from pyparser.tables.user_columns import plain
from pyparser.tables.user_files import suggestion
from pyparser.vocabulary import FACTUALITIES, RELATIONS

_CLAUSES = ("main", "adverbial", "quoted", "adnominal", "complement", "attributive")
_VOICES = (
    "causative", "potential", "passive_wo", "passive_ni", "passive_kara", "passive_adversity",
    "spontaneous", "tai", "hoshii", "morau", "aru", "suru", "yasui", "honorific",
)  # fmt: skip
_HAPPENED = ("yes", "probably", "unknown", "probably_not", "no")
_RELATIVES = ("case", "possessive", "outer")
#: The values of the fields that have a closed set of them.
_NAMES: dict[tuple[type, str], Collection[str]] = {
    (Predicate, "factuality"): FACTUALITIES,
    (Predicate, "happened"): _HAPPENED,
    (Predicate, "polarity"): ("positive", "negative"),
    (Predicate, "tense"): ("past", "nonpast"),
    (Predicate, "kind"): ("verb", "adjective", "nominal"),
    (Predicate, "clause"): _CLAUSES,
    (Predicate, "other_clauses"): _CLAUSES,
    (Predicate, "voice"): _VOICES,
    (Argument, "kind"): ("overt", "shared", "gap"),
    (Relative, "type"): _RELATIVES,
    (Link, "relation"): RELATIONS,
    (Link, "alternatives"): RELATIONS,
    (Link, "holds"): _HAPPENED,
    (Relation, "relation"): RELATIONS,
    (Relation, "alternatives"): RELATIONS,
    (Relation, "holds"): _HAPPENED,
    (Relation, "kind"): ("clause", "phrase", "statement", "sentence"),
    (OmittedArgument, "case"): ("が", "が2", "を", "に"),
    (OmittedArgument, "referent"): (*REFERENTS, "earlier"),
}
#: The classes whose `bunsetsu` can be in an earlier sentence, and how each is quoted.
_MENTIONS = {RelationEnd: end, Antecedent: antecedent, OmittedArgument: referent}
#: The surface cases that the keys `subject` and `object` stand for.
ROLES = {"subject": ("が", "が2"), "object": ("を",)}
#: The field of `Predicate` for each key. A case's `text` is the sentence.
PREDICATE_FIELDS = {
    "clause_text" if name == "text" else name: name
    for name in get_type_hints(Predicate)
    if name not in ("bunsetsu", "spans")
}
#: The keys whose value is a table by quoted predicate.
BY_PREDICATE = (*PREDICATE_FIELDS, *ROLES, "link")
#: The fields of `Reading` that a case states as a list. Other keys cover the rest.
READING_FIELDS = tuple(
    name
    for name in get_type_hints(Reading)
    if name not in ("score", "heads", "links", "predicates", "relations")
)
#: The keys whose value is a list.
LISTS = (*READING_FIELDS, "bunsetsu", "no_predicate", "relations", "no_relation")

_CASES = re.compile(r"([^\s<=]+)(?:\s*<\s*([^\s<=]+))?")


@dataclass(frozen=True)
class Quotation:
    """Stands for any bunsetsu that these words of the sentence touch."""

    text: str

    def __str__(self) -> str:
        return self.text


class Stated(NamedTuple):
    """The value of one key, for the predicate that is quoted or, with no quotation, the reading.

    In `value`, a dict has some of the fields of a result, and a list has all the items of a tuple.
    """

    key: str
    quotation: str | None
    value: Any


def read_statements(case: Mapping[str, Any], text: Sentences) -> Iterator[Stated]:
    """Raises `ValueError` with what is wrong."""
    for key in (key for key in case if key in BY_PREDICATE):
        for written, value in case[key].items():
            quotation = text.resolve(written)
            try:
                yield from _of_predicate(key, quotation, value, text)
            except ValueError as error:
                raise ValueError(f"{key} of {written}: {error}") from None
    for quotation in listed(case.get("no_predicate", [])):
        yield Stated("no_predicate", _quotation(quotation, text).text, None)
    if "bunsetsu" in case:
        words = case["bunsetsu"]
        words = re.split("[|｜]", words) if isinstance(words, str) else words
        yield Stated("bunsetsu", None, [_string("a bunsetsu", word) for word in words])
    for key in READING_FIELDS:
        if key in case:
            yield Stated(key, None, _field(Reading, key, case[key], text))
    for key in (key for key in ("relations", "no_relation") if key in case):
        try:
            yield from _of_relations(key, listed(case[key]), text)
        except ValueError as error:
            raise ValueError(f"{key}: {error}") from None


def _of_relations(key: str, items: list[Any], text: Sentences) -> Iterator[Stated]:
    """`relations` has some of the reading's relations. An empty list says that there is none."""
    if key == "relations" and not items:
        yield Stated("no_relation", None, {})
    for item in items:
        if parts := split_arrow(item, "".join([*text.before, text.text])):
            item = {k: own for k, own in zip(("from", "to", "relation"), parts, strict=True) if own}
        elif isinstance(item, str):
            if key == "relations":
                raise ValueError(f"{item!r} is no relation: write A → B, or A → B: relation")
            item = {"from": item}
        yield Stated(key, None, _result([Relation], item, text))


def _of_omitted(quotation: str, cases: dict[str, Any], text: Sentences) -> Iterator[Stated]:
    for case, value in cases.items():
        own = {"case": _field(OmittedArgument, "case", case, text)}
        if _is_nothing(value):
            yield Stated("no_omitted", quotation, own)
        elif isinstance(value, dict):
            yield Stated("one_omitted", quotation, own | _result([OmittedArgument], value, text))
        else:
            yield Stated("one_omitted", quotation, own | _referent(value, text))


def _referent(written: Any, text: Sentences) -> dict[str, Any]:
    if (name := plain(_string("a referent", written))) in (*REFERENTS, "earlier"):
        return {"referent": name}
    return {"referent": "earlier", "bunsetsu": referent(written, text, None)}


def _is_left_out(written: Any, text: Sentences) -> bool:
    """Whether a subject or an object is named as an omitted argument is."""
    if not isinstance(written, str) or text.find(written, range(1)).places:
        return False
    return plain(written) in REFERENTS or bool(text.earlier(written).places)


def _of_predicate(key: str, quotation: str, value: Any, text: Sentences) -> Iterator[Stated]:
    if key in ROLES and _is_left_out(value, text):
        yield from _of_omitted(quotation, {ROLES[key][0]: value}, text)
    elif key == "omitted" and isinstance(value, dict):  # only the cases that it names
        yield from _of_omitted(quotation, value, text)
    elif key in ROLES:
        yield Stated(key, quotation, None if _is_nothing(value) else _quotation(value, text))
    elif key == "lemma" and _is_nothing(value):
        yield Stated("no_predicate", quotation, None)
    elif key == "link":
        yield Stated(key, quotation, None if _is_nothing(value) else _result([Link], value, text))
    elif key == "arguments" and isinstance(value, dict):  # only the phrases that it names
        for phrase, cases in value.items():
            noun = {"bunsetsu": _quotation(phrase, text)}
            if _is_nothing(cases):
                yield Stated("no_argument", quotation, noun)
            elif isinstance(cases, dict):
                yield Stated("argument", quotation, noun | _result([Argument], cases, text))
            else:
                yield Stated("argument", quotation, noun | _cases(_string("a case", cases)))
    else:
        yield Stated(key, quotation, _field(Predicate, PREDICATE_FIELDS[key], value, text))


def _field(owner: type, name: str, written: Any, text: Sentences) -> Any:
    known = _NAMES.get((owner, name))
    if isinstance(written, bool) and known and "yes" in known:
        return "yes" if written else "no"
    return _value(get_type_hints(owner)[name], name, known, written, text)


def _value(
    hint: Any, name: str, known: Collection[str] | None, written: Any, text: Sentences
) -> Any:
    """What was written for a field whose type is `hint`."""
    types = get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)
    if bool in types:
        if not isinstance(written, bool):
            raise ValueError(f"{name} must be true or false, without quotes, and not {written!r}")
        return written
    if get_origin(types[0]) is tuple:
        items = [] if _is_nothing(written) else listed(written)
        return [_value(get_args(types[0])[0], name, known, item, text) for item in items]
    if NoneType in types and not known and _is_nothing(written):
        return None
    if classes := [own for own in types if is_dataclass(own)]:
        return _result(classes, written, text)
    if int in types:
        return written if type(written) is int else _quotation(written, text)
    if float in types:
        raise ValueError(f"{name} depends on the model, so a suite cannot state it")
    return known_name(name, written, known) if known else _string(name, written)


def _result(classes: list[Any], written: Any, text: Sentences) -> dict[str, Any]:
    """Some of the fields of one of `classes`."""
    fields = {name.rstrip("_"): (own, name) for own in classes for name in get_type_hints(own)}
    if isinstance(written, str) and (short := _short_form(classes[0], written, text)):
        return short
    if not isinstance(written, dict) or not written:
        raise ValueError(f"{written!r} must be a table with any of {', '.join(fields)}")
    names = {known_name("field", key, fields): value for key, value in written.items()}
    found: dict[str, Any] = {}
    if quote := _MENTIONS.get(classes[0]):
        if (sentence := names.pop("sentence", None)) is not None:
            if type(sentence) is not int or not -len(text.before) <= sentence <= 0:
                raise ValueError(
                    f"sentence must be 0, or -1 for the last of before, not {sentence!r}"
                )
            found["sentence"] = sentence
        if isinstance(names.get("bunsetsu"), str):
            found["bunsetsu"] = quote(names.pop("bunsetsu"), text, sentence)
    return found | {name: _field(*fields[name], value, text) for name, value in names.items()}


def _short_form(owner: type, written: str, text: Sentences) -> dict[str, Any] | None:
    """A string in place of a table: an argument or a relative as `tree` shows it, or a name."""
    if owner is Argument:
        cases, _, phrase = re.sub("＝", "=", written, count=1).partition("=")
        if not phrase:
            raise ValueError(f"{written!r} is no argument: write を=パンを, or に<が=猫に")
        return {"bunsetsu": _quotation(phrase.strip(), text), **_cases(cases)}
    if owner is OmittedArgument:
        case, _, named = re.sub("＝", "=", written, count=1).partition("=")
        if not named:
            raise ValueError(f"{written!r} is no omitted argument: write が=writer, or を=傘")
        return {"case": _field(owner, "case", case, text), **_referent(named.strip(), text)}
    if owner in _MENTIONS:
        return {"bunsetsu": _MENTIONS[owner](written, text, None)}
    if owner is Relative:
        is_case = not plain(written).isascii() or plain(written) == "time"
        return {"case": written} if is_case else {"type": known_name("type", written, _RELATIVES)}
    if owner is Link:
        return {"relation": known_name("relation", written, RELATIONS)}
    return {"rule": written} if owner is Violation else None


def _cases(written: str) -> dict[str, str | None]:
    """に<が is a surface に whose base case is が, and を is を in both."""
    if not (match := _CASES.fullmatch(plain(written))):
        raise ValueError(f"{written!r} is no case: write を, に<が or が<{ADDED}")
    base = match[2] or match[1]
    return {"case": match[1], "base_case": None if base == ADDED else base}


def _is_nothing(written: Any) -> bool:
    """TOML has no null."""
    return written is False or written in ("", [])


def _quotation(written: Any, text: Sentences) -> Quotation:
    return Quotation(text.resolve(_string("a quotation", written)))


def _string(what: str, written: Any) -> str:
    if not isinstance(written, str):
        raise ValueError(f"{what} must be a string, in double quotes, and not {written!r}")
    return written


def known_name(what: str, written: object, known: Collection[str]) -> str:
    name = plain(str(written))
    if name not in known:
        choices = ", ".join(known) + suggestion(name, known)
        raise ValueError(f"{written!r} is no {what}: use {choices}")
    return name


def listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
