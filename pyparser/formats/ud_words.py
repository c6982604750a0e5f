"""What each word is in Universal Dependencies: its part of speech, and its function if it has one.

UD Japanese's words are UniDic's short units, as ours are. A function word's relation follows from
the word and its neighbours, so it is settled here; a content word's needs the tree.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from pyparser.morphology.tokens import Morph
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings, word_lists

WORDS = word_lists("ud")
NOMINAL = ("NOUN", "PROPN", "PRON", "NUM", "SYM")
_UPOS = {
    "名詞": "NOUN", "固有名詞": "PROPN", "数詞": "NUM", "代名詞": "PRON", "動詞": "VERB",
    "形容詞": "ADJ", "形状詞": "ADJ", "連体詞": "ADJ", "副詞": "ADV", "接続詞": "CCONJ",
    "感動詞": "INTJ", "接頭辞": "NOUN", "接尾辞": "NOUN", "記号": "NOUN", "助動詞": "AUX",
    "助動詞語幹": "AUX", "助詞": "ADP", "接続助詞": "SCONJ", "準体助詞": "SCONJ", "終助詞": "PART",
    "形状詞的": "PART", "形容詞的": "PART", "動詞的": "PART", "句点": "PUNCT", "読点": "PUNCT",
    "括弧開": "PUNCT", "括弧閉": "PUNCT",
}  # fmt: skip
_UPOS_OF_EXPRESSION = {"cc": "CCONJ", "cop": "AUX", "mark": "SCONJ"}
_FUNCTIONS = {"ADP": "case", "SCONJ": "mark", "PART": "mark", "AUX": "aux", "PUNCT": "punct"}


@dataclass(eq=False)
class Word:
    """A line of CoNLL-U in the making. `relation` is empty while the word is a content word."""

    form: str
    morph: Morph
    bunsetsu: int
    #: The white space that follows it.
    spaces: str = ""
    upos: str = ""
    relation: str = ""
    head: Word | None = None
    notes: dict[str, str] = field(default_factory=dict)

    @property
    def lemma(self) -> str:
        """As in UD Japanese GSD: UniDic's lemma, but a name or a word such as km is as written.

        UniDic's lemma of 東京 is its reading, トウキョウ, and that of km is キロメートル.
        """
        morph = self.morph
        if self.upos == "AUX" and morph.pos == "助詞":  # a で that the reading takes for the copula
            return min(WORDS["plain_copula"])
        is_as_written = (
            morph.is_symbol
            or morph.origin == "unknown"
            or morph.pos2 == "固有名詞"
            or self.upos == "NUM"
            or unicodedata.normalize("NFKC", self.form).isascii()
        )
        return self.form if is_as_written else morph.lemma or self.form

    @property
    def is_negation(self) -> bool:
        return self.upos == "AUX" and self.morph.lemma in WORDS["negation"]


class _Expression(NamedTuple):
    words: tuple[str, ...]
    after: str
    relation: str


def classify(words: Sequence[Word], copular: frozenset[int]) -> None:
    """Tag a run of words. `copular` has the bunsetsu whose predicate takes a copula."""
    for word in words:
        word.upos = _upos(word.morph)
    before: Word | None = None  # the last word that is no punctuation
    host: Word | None = None  # the last content word
    for i, word in enumerate(words):
        if word.upos == "PUNCT":
            word.relation = "punct"
            continue
        if not word.relation and not _match_expression(words, i, before, host) and before and host:
            _find_function(word, before, host, copular)
        if word.relation == "cop" and host and host.upos not in NOMINAL:
            word.relation = "aux"
        before, host = word, host if word.relation else word


def _upos(morph: Morph) -> str:
    if morph.pos == "連体詞" and morph.lemma in WORDS["determiner"]:
        return "DET"
    if morph.is_symbol:
        return _UPOS[morph.pos2] if _UPOS.get(morph.pos2) == "PUNCT" else "SYM"
    return _UPOS.get(morph.pos2) or _UPOS.get(morph.pos, "X")


def _find_function(word: Word, before: Word, host: Word, copular: frozenset[int]) -> None:
    morph, is_joined = word.morph, before.bunsetsu == word.bunsetsu
    if morph.lemma in WORDS["light_verb"] and is_joined and _takes_light_verb(before):
        word.upos, host.upos = "AUX", "VERB"
    elif morph.lemma in WORDS["auxiliary_adjective"] and is_joined:
        follows_stem = before.upos in ("VERB", "AUX") and before.morph.form == "stem"
        if follows_stem or morph.pos == "接尾辞":
            word.upos = "AUX"
    elif _is_marker(morph, before):
        word.upos = "PART"
    elif morph.pos2 == "助動詞語幹" and (before.relation == "case" or before.upos == "DET"):
        word.upos = "NOUN"  # 猫の|ような
    elif morph.surface in WORDS["ambiguous_copula"] and before is host and host.upos in NOMINAL:
        word.upos = "AUX" if word.bunsetsu in copular else "ADP"
    word.relation = _FUNCTIONS.get(word.upos, "")
    if word.upos == "AUX" and (
        morph.lemma in WORDS["copula"] or morph.surface in WORDS["ambiguous_copula"]
    ):
        word.relation = "cop"
        if before is host and "形状詞可能" in host.morph.pos3:
            host.upos = "ADJ"


def _takes_light_verb(word: Word) -> bool:
    """Whether する after it makes one verb with it: 検索する, お待ちする, はっきりする."""
    is_stem = word.upos == "VERB" and word.morph.form == "stem"
    is_verbal = word.morph.pos3.startswith("サ変") or word.morph.pos3 == "一般"
    return not word.relation and (is_stem or (word.upos in NOMINAL and is_verbal))


def _is_marker(morph: Morph, before: Word) -> bool:
    """Whether it is the さ of 高さ, or an adverbial particle on a predicate: 待つだけ."""
    if morph.pos2 == "副助詞":
        return bool(before.morph.form) or before.upos == "SCONJ"
    return morph.pos == "接尾辞" and morph.lemma in WORDS["nominalizing_suffix"]


def _match_expression(
    words: Sequence[Word], i: int, before: Word | None, host: Word | None
) -> bool:
    first, index = words[i], _expressions()
    found = {*index.get(first.morph.surface, ()), *index.get(first.morph.lemma, ())}
    for parts, after, relation in sorted(found, key=lambda e: (-len(e.words), e)):
        run = words[i : i + len(parts)]
        if len(run) < len(parts) or not all(
            part in (word.morph.surface, word.morph.lemma)
            for part, word in zip(parts, run, strict=True)
        ):
            continue
        if after == "start":
            fits = before is None
        else:
            fits = bool(host and before and (after == "any" or before.morph.form))
        if fits and not _is_literal(run, words[i + len(parts) :]):
            for word in run[1:]:
                word.relation, word.head = "fixed", first
                word.upos = "AUX" if word.upos == "ADJ" else word.upos
            first.relation = "" if after == "start" else relation
            first.upos = _UPOS_OF_EXPRESSION.get(relation, first.upos)
            return True
    return False


def _is_literal(run: Sequence[Word], rest: Sequence[Word]) -> bool:
    """Whether the verb that ends `run` is a predicate after all: と言われる, としている."""
    if run[0].morph.pos2 != "格助詞" or run[0].morph.surface in WORDS["ambiguous_copula"]:
        return False
    following = rest[0].morph if rest else None
    if following is None or following.pos2 == "句点":
        return any(word.upos == "VERB" for word in run[-2:]) and not run[-1].is_negation
    is_joined = rest[0].bunsetsu == run[-1].bunsetsu
    if run[-1].upos == "VERB":
        return following.pos in ("助動詞", "接尾辞") or following.pos2 == "接続助詞"
    return is_joined and following.pos == "動詞" and following.pos2 == "非自立可能"


@cache
def _expressions() -> dict[str, list[_Expression]]:
    index: dict[str, list[_Expression]] = {}
    for _, (pattern, after, relation) in read_table(LEXICON / "ud_expressions.tsv"):
        for spelling in spellings(pattern):
            parts = tuple(spelling.split())
            index.setdefault(parts[0], []).append(_Expression(parts, after, relation))
    return index
