"""Whether a space ends a sentence, as it does in reviews and notes that have no stops.

Spaces also part the phrases of children's books (分かち書き), and stray into text from a PDF. So
the words before the space must be finished, and those after it must be able to start a sentence.
"""

import re

from pyparser.text.informal import is_final, is_plain
from pyparser.text.patterns import lazy
from pyparser.text.word_lists import any_of, words

_WORD = re.compile(r"[^\W_]|[「『【]")
_CARRIES_ON = lazy(
    f"(?!{any_of('conjunction', 'like_particle', 'like_after_noun')})"
    f"(?:{any_of('bound', 'after_space')}|{any_of('particle', 'lone_particle')}+(?![ぁ-ゖ]))"
    f"|{any_of('after_space_always')}"
)
_NEW_START = lazy(any_of("new_start"))
_FORMAL_NOUN = lazy(any_of("formal_noun"))
# A final particle or だ, after a predicate or a noun: not the end of ふね, からだ or いよいよ.
_SURELY_FINAL = lazy(
    f"(?:{any_of('polite_final', 'greeting')}"
    f"|(?:[^ぁ-ゖ ]|{any_of('before_final')}){any_of('final')}{{1,3}})$"
)
_HAS_ARGUMENT = lazy(f"[^ぁ-ゖ ]{any_of('argument')}.")
_STRETCH = "ーっ〜ぁぃぅぇぉ"


def ends_at_space(before: str, after: str) -> bool:
    """`before` and `after` are the clean text on each side of the space."""
    if not _WORD.match(after) or _CARRIES_ON.match(after):
        return False
    said = before.rstrip(_STRETCH)
    if said.endswith(words("like_final")):
        return False
    if is_final(said) and _SURELY_FINAL.search(said[-12:]):
        return True
    if not is_plain(said):
        return False
    if _NEW_START.match(after):
        return " " not in before.strip()
    # A plain form may modify the noun after it, unless spaces are this writer's only stops.
    return (
        " " not in before.strip()
        and "。" not in after
        and not _FORMAL_NOUN.match(after)
        and bool(_HAS_ARGUMENT.search(before))
        and bool(_HAS_ARGUMENT.search(following := after.partition(" ")[0]))
        and (is_final(following) or is_plain(following))
    )
