"""Where bunsetsu begin: the network's choices, under the few rules that have no real exceptions."""

from __future__ import annotations

from collections.abc import Sequence

from pyparser.morphology.honorifics import honorific_start, is_honorific_naru, is_plain_naru
from pyparser.morphology.tokens import Morph
from pyparser.tables.format import word_lists

_WORDS = word_lists("boundaries")
_CONTENT = frozenset(
    {"名詞", "代名詞", "動詞", "形容詞", "形状詞", "副詞", "連体詞", "接頭辞", "記号"}
)


def find_starts(morphs: Sequence[Morph], begins: Sequence[bool]) -> list[int]:
    """The first token of each bunsetsu. Punctuation alone makes none, unless it is a bullet."""
    starts = [0]
    has_word = not morphs[0].is_symbol or morphs[0].surface in _WORDS["bullet"]
    for i in range(1, len(morphs)):
        morph = morphs[i]
        if has_word and (not _cannot_begin(morphs, i) if begins[i] else _must_begin(morphs, i)):
            starts.append(i)
            has_word = False
        has_word = has_word or not morph.is_symbol
    return starts if has_word or len(starts) == 1 else starts[:-1]


def _in_number(morphs: Sequence[Morph], i: int) -> bool:
    return (
        morphs[i].pos2 == "数詞"
        and i > 1
        and morphs[i - 1].surface in ("．", "，", "、")
        and morphs[i - 2].pos2 == "数詞"
    )


def _cannot_begin(morphs: Sequence[Morph], i: int) -> bool:
    morph = morphs[i]
    if morph.pos2 == "数詞":
        return _in_number(morphs, i) and morphs[i - 1].surface != "、"
    if morph.pos == "動詞" and morph.lemma in _WORDS["second_verb"]:
        return morphs[i - 1].pos == "動詞" and morphs[i - 1].form == "stem"
    if morph.pos == "動詞":
        return is_honorific_naru(morphs, i) or _ends_compound(morphs, i) or _is_tried(morphs, i)
    if morph.surface in _WORDS["request"]:
        return _follows_te(morphs, i) and not _is_full_verb(morphs, i)
    if morph.lemma in _WORDS["negation"]:
        return morphs[i - 1].surface in _WORDS["before_nai"]
    return morph.pos2 in ("読点", "句点")


def _ends_compound(morphs: Sequence[Morph], i: int) -> bool:
    """Whether verb i is the second part of a compound that the dictionary lacks: 擦り剥がす."""
    first = morphs[i - 1]
    return (
        morphs[i].lemma in _WORDS["vector_verb"]
        and first.pos == "動詞"
        and first.form == "stem"
        and first.lemma not in _WORDS["no_first_verb"]
    )


def _follows_te(morphs: Sequence[Morph], i: int) -> bool:
    te = morphs[i - 1]
    return i > 1 and te.pos2 == "接続助詞" and te.lemma == "て" and morphs[i - 2].pos == "動詞"


def _is_full_verb(morphs: Sequence[Morph], i: int) -> bool:
    """Whether the next word makes a verb of word i: 伺って頂戴する, 開いて御覧になる."""
    return any(
        morph.lemma in _WORDS["state"] or morph.surface in _WORDS["adverbial"]
        for morph in morphs[i + 1 : i + 2]
    )


def _is_tried(morphs: Sequence[Morph], i: int) -> bool:
    """Whether verb i is the auxiliary of 調べて見る or 拭いてやる."""
    if morphs[i].lemma not in _WORDS["trying"] or not _follows_te(morphs, i):
        return False
    verb = morphs[i - 2]
    if verb.lemma in _WORDS["not_tried"] or verb.lemma in _WORDS["state"]:
        return False
    return not any(morph.lemma in _WORDS["after_real_act"] for morph in morphs[i + 1 : i + 3])


def _must_begin(morphs: Sequence[Morph], i: int) -> bool:
    """Whether a content word follows something that can only end a phrase or a clause."""
    morph, before = morphs[i], morphs[i - 1]
    if morph.pos == "接続詞" or (morph.pos == "副詞" and morph.lemma in _WORDS["again"]):
        return _is_after_clause(morphs, i) and not _coordinates(morphs, i)
    if before.pos2 == "読点":
        is_symbol = morph.is_symbol and morph.pos2 not in ("読点", "句点", "括弧閉")
        return (morph.pos in _CONTENT or is_symbol) and not _in_number(morphs, i)
    if morph.pos not in _CONTENT or morph.is_symbol:
        return False
    if before.surface in _WORDS["conditional"] or (
        before.pos == "助動詞" and before.form == "conditional"
    ):
        is_negative = i > 1 and morphs[i - 2].lemma in _WORDS["negation"]
        return morph.lemma not in _WORDS["after_condition"] and not (
            is_negative and morph.lemma in _WORDS["after_negative_condition"]
        )
    if before.pos2 == "接続助詞":
        if before.lemma not in _WORDS["te"]:
            return before.lemma in _WORDS["linking"]
        if morph.base in _WORDS["after_why"] and _follows_why(morphs, i):
            return True
        is_full_verb = morph.pos == "動詞" and morph.lemma not in _WORDS["after_te"]
        is_relief = morph.surface in _WORDS["relief"] and not _is_asked(morphs, i)
        return is_full_verb or is_relief or morph.pos2 != "非自立可能"
    if before.surface in _WORDS["quotative"] and morph.lemma in _WORDS["state"]:
        return any(word.lemma in _WORDS["demand"] for word in morphs[max(i - 3, 0) : i - 1])
    if before.surface in _WORDS["adverbial"] and morph.pos == "動詞":
        return morph.lemma in _WORDS["second_verb"] or is_plain_naru(morphs, i)
    if before.surface in _WORDS["quotative"] and i > 1 and morphs[i - 2].form == "volitional":
        return morph.pos == "動詞"  # 何が起ころうと|続ける
    if morph.lemma in _WORDS["state"] and before.pos in ("名詞", "副詞"):
        return _is_no_verbal_noun(morphs, i - 1)
    if morph.lemma in _WORDS["giving"] and before.is_nominal:  # 一本|ください, but ご確認ください
        return not before.pos3.startswith("サ変") and honorific_start(morphs, i) is None
    if before.pos == "助詞":
        return before.surface in _WORDS["object"] and morph.lemma not in _WORDS["after_object"]
    return before.lemma in _WORDS["formal_noun"] and i > 1 and morphs[i - 2].form == "plain"


def _follows_why(morphs: Sequence[Morph], i: int) -> bool:
    """Whether the て before word i ends the adverb of どうして来ないの, and takes no auxiliary."""
    return "".join([morph.surface for morph in morphs[max(i - 3, 0) : i]]) in _WORDS["why"]


def _is_no_verbal_noun(morphs: Sequence[Morph], i: int) -> bool:
    """Whether word i makes no verb with the する after it: 必ず|する, こんな値段|する."""
    word = morphs[i]
    if word.pos == "副詞":
        return word.lemma in _WORDS["before_suru"]
    is_modified = i > 0 and morphs[i - 1].pos == "連体詞"
    return word.pos3 == "副詞可能" or (is_modified and word.pos3 == "一般")


def _is_asked(morphs: Sequence[Morph], i: int) -> bool:
    """Whether a question follows word i, so that 帰ってよかったですか asks for leave."""
    return any(morph.surface in _WORDS["question"] for morph in morphs[i + 2 : i + 5])


def _is_after_clause(morphs: Sequence[Morph], i: int) -> bool:
    before = morphs[i - 1]
    return before.pos2 in ("読点", "接続助詞") or before.form == "conditional"


def _coordinates(morphs: Sequence[Morph], i: int) -> bool:
    """Whether a conjunction that belongs with the conjunct before it starts at word i: または."""
    both = "".join([morph.surface for morph in morphs[i : i + 2]])
    return morphs[i].surface in _WORDS["coordinator"] or both in _WORDS["coordinator"]
