"""Whether the first reading has the values that a case states."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from pyparser.analysis import Analysis
from pyparser.regression.quotations import Mention, is_mentioned, touched
from pyparser.regression.statements import PREDICATE_FIELDS, ROLES, Quotation, Stated
from pyparser.regression.wording import bare, in_words, with_only
from pyparser.tables.user_columns import plain
from pyparser.vocabulary import Json

#: The keys whose values read as adjectives, as in "降れば is prop".
_QUALITIES = ("factuality", "happened", "polarity", "tense")
_OF_NOUNS_TOO = ("arguments", "argument", "no_argument", *ROLES)


def wrong_values(statements: Sequence[Stated], analysis: Analysis) -> Iterator[str]:
    """A line for each statement that is false."""
    if statements:
        yield from filter(None, map(_FirstReading(analysis).fault, statements))


class _FirstReading:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._reading = analysis, asdict(analysis.best)
        self._reading["relations"] = [
            {name.rstrip("_"): value for name, value in own.items()}
            for own in self._reading["relations"]
        ]
        self._words = [bunsetsu.text for bunsetsu in analysis.bunsetsu]

    def fault(self, stated: Stated) -> str | None:
        key, quotation, expected = stated
        if quotation is None:
            return self._fault_of_reading(key, expected)
        places = touched(self._analysis, quotation)
        nominals = self._reading["nominals"] if key in _OF_NOUNS_TOO else ()
        found = [p for p in (*nominals, *self._reading["predicates"]) if p["bunsetsu"] in places]
        if key == "no_predicate":
            return f"{quotation} has the predicate {found[-1]['lemma']}" if found else None
        if not found:  # The quotation may be of an idiom, as `$` is in 見直さざるを|得ない。
            found = [
                p for p in self._reading["predicates"] if p["bunsetsu"] < places[0] <= p["end"]
            ]
        if not found:
            wanted = f"not {expected}" if key in _QUALITIES else f"so it has no {_label(key)}"
            return f"{quotation} is no predicate, {wanted}"
        return self._fault_of_predicate(key, quotation, expected, found[-1])

    def _fault_of_reading(self, key: str, expected: Any) -> str | None:
        if key == "bunsetsu":
            found, wanted = ("|".join(map(bare, own)) for own in (self._words, expected))
            is_same = plain(found) == plain(wanted)
            return None if is_same else f"the bunsetsu are {found}, not {wanted}"
        if key in ("relations", "no_relation"):
            return self._fault_of_relations(key == "relations", expected)
        actual = self._reading[key]
        if key == "violations":  # a right reading often breaks a preference
            actual = [own for own in actual if own["kind"] != "preference"]
        return self._unless_same(f"the {key} are", key, actual, expected)

    def _fault_of_relations(self, is_wanted: bool, expected: Json) -> str | None:
        relations = self._reading["relations"]
        found = [own for own in relations if self._matches(own, expected)]
        if bool(found) == is_wanted:
            return None
        shown = self._shown(found or relations, "relations", expected)
        if is_wanted:
            return (
                f"the relations are {shown}, without {self._shown(expected, 'relations', expected)}"
            )
        return f"the reading has {shown}, which it must not"

    def _fault_of_omitted(self, quotation: str, key: str, expected: Json, own: Json) -> str | None:
        case = expected["case"]
        actual = [omitted for omitted in own["omitted"] if omitted["case"] == case]
        if key == "no_omitted" and not actual:
            return None
        if key == "one_omitted" and any(self._matches(omitted, expected) for omitted in actual):
            return None
        filled = [argument for argument in own["arguments"] if argument["case"] == case]
        found = self._shown(actual, "omitted", expected) if actual else f"no {case}"
        found += f" (it has {self._shown(filled)})" if filled and not actual else ""
        wanted = self._shown(expected, "omitted", expected) if key == "one_omitted" else "none"
        return f"{quotation} omits {found}, not {wanted}"

    def _fault_of_predicate(self, key: str, quotation: str, expected: Any, own: Json) -> str | None:
        if key in ROLES:
            nouns = [a["bunsetsu"] for a in own["arguments"] if a["case"] in ROLES[key]]
            if any(self._matches(noun, expected) for noun in nouns) if expected else not nouns:
                return None
            found = self._shown(nouns, "bunsetsu")
            return f"the {key} of {quotation} is {found}, not {expected or 'none'}"
        if key in ("one_omitted", "no_omitted"):
            return self._fault_of_omitted(quotation, key, expected, own)
        if key in ("argument", "no_argument"):
            is_there = any(self._matches(argument, expected) for argument in own["arguments"])
            if is_there == (key == "argument"):
                return None
            found = (
                f"the arguments of {quotation} are {self._shown(own['arguments'], key, expected)}"
            )
            if is_there:
                return f"{found}, with {expected['bunsetsu']} among them"
            return f"{found}, without {self._shown(expected, key, expected)}"
        if key == "link":
            links = self._reading["links"]
            actual = next((link for link in links if link["predicate"] == own["bunsetsu"]), None)
        else:
            actual = own[PREDICATE_FIELDS[key]]
        start = f"{quotation} is" if key in _QUALITIES else f"the {_label(key)} of {quotation} is"
        start = start.removesuffix("is") + "are" if _label(key).endswith("s") else start
        return self._unless_same(start, key, actual, expected)

    def _unless_same(self, start: str, key: str, actual: Any, expected: Any) -> str | None:
        if self._matches(actual, expected):
            return None
        if isinstance(actual, dict) and isinstance(expected, dict) and key == "link":
            actual = {name: actual[name] for name in expected}
        found, wanted = (self._shown(own, key, expected) for own in (actual, expected))
        return f"{start} {found}, not {wanted}"

    def _matches(self, actual: Any, expected: Any) -> bool:
        if isinstance(expected, Quotation):
            return actual in touched(self._analysis, expected.text)
        if isinstance(expected, dict):
            return isinstance(actual, dict) and all(
                self._has(actual, name, own) for name, own in expected.items()
            )
        if isinstance(expected, list):
            if not isinstance(actual, list | tuple) or len(actual) != len(expected):
                return False
            if any(isinstance(own, dict | list) for own in expected):
                return self._pair_off(list(actual), expected)
            return all(map(self._matches, actual, expected))
        if isinstance(expected, str) and isinstance(actual, str):
            return plain(actual) == plain(expected)
        return bool(actual == expected)

    def _has(self, actual: Json, name: str, expected: Any) -> bool:
        if isinstance(expected, Mention):
            place = actual["sentence"], actual["bunsetsu"]
            return None not in place and is_mentioned(self._analysis, expected, *place)
        return name in actual and self._matches(actual[name], expected)

    def _pair_off(self, actual: list[Any], expected: list[Any]) -> bool:
        """Whether each item matches one of its own, in any order."""
        return not expected or (
            all(any(self._matches(item, own) for item in actual) for own in expected)
            and any(
                self._matches(item, expected[0])
                and self._pair_off(actual[:i] + actual[i + 1 :], expected[1:])
                for i, item in enumerate(actual)
            )
        )

    def _shown(self, value: Any, field: str = "", expected: Any = None) -> str:
        """The fields that only repeat the sentence's words are shown if `expected` has them."""
        return in_words(with_only(value, expected), self._words, field)


def _label(key: str) -> str:
    if key.endswith("omitted"):
        return "omitted arguments"
    return {"argument": "arguments", "no_argument": "arguments"}.get(key, key.replace("_", " "))
