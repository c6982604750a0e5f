"""Where a case means a quotation that may be of an earlier sentence.

Each function takes the number of the sentence, if the case gives it, and raises `ValueError` with
what is wrong.
"""

from __future__ import annotations

from pyparser.limits import REACH, WINDOW
from pyparser.regression.quotations import LAST, Mention, Sentences
from pyparser.tables.user_columns import plain
from pyparser.tables.user_files import suggestion

#: The referents that have a name.
REFERENTS = ("writer", "reader", "someone")


def end(quotation: str, text: Sentences, sentence: int | None) -> Mention:
    """An end of a relation has one place. The case's own sentence is searched first."""
    if sentence is None:
        found, where = text.find(quotation, range(1)), "the text"
        if not found.places and text.before:
            found, where = text.earlier(quotation), "the text or in before"
    else:
        found, where = text.find(quotation, range(sentence, sentence + 1)), f"sentence {sentence}"
    if len(found.places) != 1:
        raise ValueError(f"{quotation} must be in {where} once, and is {len(found.places)} times")
    return _within(found, REACH, "a relation")


def antecedent(quotation: str, text: Sentences, sentence: int | None) -> Mention:
    """A noun may be mentioned several times, and any of those will do."""
    if not (found := text.find(quotation, _numbers(text, sentence, 0))).places:
        raise ValueError(f"{quotation} is neither in the text nor in before")
    return _within(found, WINDOW, "an antecedent")


def referent(quotation: str, text: Sentences, sentence: int | None) -> Mention:
    """As `antecedent`, but an omitted argument is never in its own sentence."""
    found = text.find(quotation, _numbers(text, sentence, -1))
    if found.places:
        return _within(found, WINDOW, "an omitted argument")
    if quotation != LAST and text.find(quotation, range(1)).places:
        raise ValueError(f"{quotation} is in the text, so it is not omitted: use arguments")
    names = f"{', '.join(REFERENTS)} or words of before{suggestion(plain(quotation), REFERENTS)}"
    raise ValueError(f"{quotation!r} is no referent: use {names}")


def _numbers(text: Sentences, sentence: int | None, last: int) -> range:
    if sentence is None:
        return range(-len(text.before), last + 1)
    return range(sentence, min(sentence, last) + 1)


def _within(mention: Mention, reach: int, what: str) -> Mention:
    if (back := -max(mention.places)[0]) > reach:
        raise ValueError(f"{mention} is {back} sentences back, and {what} is within {reach}")
    return mention
