"""Links that a user requires or forbids, checked against the sentence."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations

from pyparser.errors import UsageError
from pyparser.grammar_client.questions import Wish
from pyparser.sentence import Sentence
from pyparser.vocabulary import RELATIONS

#: `(dependent, head)`, `(dependent, relation)` or `(dependent, head, relation)`.
LinkPattern = tuple[int, int] | tuple[int, str] | tuple[int, int, str]


def check_link(sentence: Sentence, dependent: object, head: object) -> None:
    last = len(sentence.spans) - 1
    if not (type(dependent) is int and type(head) is int and 0 <= dependent < head <= last):
        raise UsageError(
            f"no link can go from {dependent!r} to {head!r}: a link goes from a bunsetsu to a "
            f"later one, and this sentence has bunsetsu 0 to {last}"
        )


def make_wishes(
    sentence: Sentence,
    earlier: Sequence[Wish],
    require: Iterable[LinkPattern],
    forbid: Iterable[LinkPattern],
) -> tuple[Wish, ...]:
    wishes = (
        *earlier,
        *(_wish(sentence, "require", pattern) for pattern in require),
        *(_wish(sentence, "forbid", pattern) for pattern in forbid),
    )
    required = {(w.dependent, w.head) for w in wishes if w.kind == "require" and w.head is not None}
    for (a, b), (c, d) in combinations(sorted(required), 2):
        if a == c or c < b < d:
            raise UsageError(f"no structure has both {a}→{b} and {c}→{d}")
    return wishes


def _wish(sentence: Sentence, kind: str, pattern: object) -> Wish:
    match pattern:
        case (int(dependent), int(head)):
            wish = Wish(kind, dependent, head, None)
        case (int(dependent), str(relation)):
            wish = Wish(kind, dependent, None, relation)
        case (int(dependent), int(head), str(relation)):
            wish = Wish(kind, dependent, head, relation)
        case _:
            raise UsageError(
                f"{kind} takes a list of (from, to), (from, relation) or (from, to, relation), "
                f"not of {pattern!r}"
            )
    if wish.head is not None:
        check_link(sentence, wish.dependent, wish.head)
    if wish.relation is not None and wish.relation not in RELATIONS:
        raise UsageError(f"{wish.relation!r} is no relation: use one of {', '.join(RELATIONS)}")
    if not 0 <= wish.dependent < len(sentence.spans) - 1:
        check_link(sentence, wish.dependent, wish.dependent + 1)
    if kind == "require" and wish.relation and wish.dependent not in sentence.linking:
        raise UsageError(
            f"bunsetsu {wish.dependent} ends in no connective, so its head can be required, but "
            "not a relation"
        )
    return wish
