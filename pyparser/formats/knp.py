"""KNP's format, as rhoknp reads it, with clause tags, case results and rel tags.

Each bunsetsu is one base phrase, and each reading a sentence with an id of its own.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place
from pyparser.formats.morphemes import (
    Morpheme,
    bunsetsu_morphemes,
    content_word,
    source_of,
    spoken_words,
)
from pyparser.morphology.tokens import Morph
from pyparser.results import Antecedent, Predicate, Reading
from pyparser.text.display import printable
from pyparser.text.excerpts import BRACKET

_FUNCTIONS = {
    "cause": "原因・理由", "purpose": "目的", "condition": "条件", "concession": "逆接",
    "adversative": "逆接", "contrast": "対比", "time": "時間経過", "sequence": "時間経過",
}  # fmt: skip
_BOUNDARIES = {"adnominal": ":連体修飾", "quoted": ":補文", "complement": ":補文"}
_KINDS = {"verb": "動", "adjective": "形", "nominal": "判"}
_TENSES = {"past": "過去", "nonpast": "非過去"}
_CASES = {"が2": "ガ２", "time": "時間", "外の関係": "外の関係"}
#: The types of rel tag that the Kyoto corpora have, of those that we spell as they do.
_REL_TYPES = frozenset([
    "=", "ガ", "ガ２", "ヲ", "ニ", "デ", "ト", "ヘ", "ノ", "カラ", "ヨリ", "マデ", "マデニ", "時間",
    "外の関係", "トイウ", "トシテ", "ニオイテ", "ニツイテ", "ニトッテ", "ニヨル", "ニヨッテ",
])  # fmt: skip
_EXOPHORS = {"writer": "著者", "reader": "読者", "someone": "不特定:人"}
#: JUMAN's parts of speech, for those of UniDic that it names otherwise.
_PARTS = {
    "補助記号": "特殊", "記号": "特殊", "空白": "特殊", "代名詞": "名詞", "形状詞": "形容詞",
}  # fmt: skip
_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_HIRAGANA = {katakana: hiragana for hiragana, katakana in _KATAKANA.items()}
_HEAD = " NIL <内容語><基本句-主辞>"
_RESERVED = re.compile(r'[\s<>"/:;\\]+')
_CHARACTER = re.compile(r"[^\W_]")


class _Name(NamedTuple):
    """A bunsetsu's content word, as far as a tag can hold it, and the particles after it."""

    word: str
    reading: str
    particles: str


def header() -> str:
    return ""


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    groups = bunsetsu_morphemes(analysis)
    lines = []
    for number, record in enumerate(analysis.to_dict(readings)["readings"], 1):
        reading = Reading.from_dict(record)
        sid = f"{place.number}" if number == 1 else f"{place.number}-{number}"
        predicates = {predicate.bunsetsu: predicate for predicate in reading.predicates}
        contents = [content_word(group, predicates.get(i)) for i, group in enumerate(groups)]
        names = list(map(_name, groups, contents))
        tags = _tags(reading, names, sid)
        rels = _rel_tags(analysis, reading, sid, place.number)
        conjuncts = {link.dependent for link in reading.links if link.rule == "coordination"}
        lines.append(f"{_comment(sid, place)} READINGS:{analysis.count} SCORE:{reading.score}")
        for i, (head, group) in enumerate(zip(reading.heads, groups, strict=True)):
            link = f"{head}{'P' if i in conjuncts else 'D'}"
            name = f"<正規化代表表記:{names[i].word}/{names[i].reading}>"
            lines += [f"* {link} {name}", f"+ {link} {name}{tags[i]}{rels[i]}"]
            for k, morpheme in enumerate(group):
                lines += _morphemes(morpheme, k == contents[i])
        lines.append("EOS")
    return "\n".join(lines) + "\n"


def render_error(error: SentenceError, place: Place) -> str:
    return f"{_comment(str(place.number), place)} ERROR:{error.kind}\nEOS\n"


def _comment(sid: str, place: Place) -> str:
    origin = (f" {key.upper()}:{value}" for key, value in source_of(place).items())
    return f"# S-ID:{sid}{''.join(origin)}"


def _tags(reading: Reading, names: Sequence[_Name], sid: str) -> dict[int, str]:
    tags: dict[int, str] = defaultdict(str)
    for predicate in reading.predicates:
        tags[predicate.bunsetsu] += (
            f"<用言:{_KINDS[predicate.kind]}><事実性:{predicate.factuality}>"
            f"{_event_tags(predicate)}<格解析結果:{_case_result(predicate, reading, names, sid)}>"
        )
        if predicate.clause != "attributive":
            tags[predicate.bunsetsu] += "<節-主辞>"
            tags[predicate.end] += f"<節-区切{_BOUNDARIES.get(predicate.clause, '')}>"
    for link in reading.links:
        tags[link.dependent] += f"<節-関係:{link.relation}>"
        if function := _FUNCTIONS.get(link.relation):
            tags[link.dependent] += f"<節-機能-{function}>"
    return tags


def _event_tags(predicate: Predicate) -> str:
    """KNP's tags for negation and tense, and ours for the rest. An old analysis has none."""
    tags = [
        predicate.polarity == "negative" and "否定表現",
        predicate.tense and f"時制:{_TENSES[predicate.tense]}",
        predicate.happened and f"生起:{predicate.happened}",
        *(f"モダリティ-{name}" for name in dict.fromkeys(predicate.modality)),
    ]
    return "".join(f"<{tag}>" for tag in tags if tag)


def _rel_tags(analysis: Parsed, reading: Reading, sid: str, number: int) -> dict[int, str]:
    """The tags of the Kyoto corpora, by bunsetsu. `number` is that of the sentence."""

    def tag(kind: str, i: int, back: int = 0) -> str:
        if kind not in _REL_TYPES:
            return ""
        written = BRACKET.sub(" ", printable(analysis._content(back, i)))
        if number + back < 1:  # the output does not have that sentence
            return f'<rel type="{kind}" target="{_word(written)}"/>'
        place = f'sid="{number + back if back else sid}" id="{i}"'
        return f'<rel type="{kind}" target="{_word(written)}" {place}/>'

    tags: dict[int, str] = defaultdict(str)
    pronouns: dict[int, Antecedent] = {}
    for predicate in reading.predicates:
        own = [tag(_label(case), noun) for noun, case in _fillers(predicate)]
        for omitted in predicate.omitted:
            case = _label(omitted.case)
            if omitted.bunsetsu is None:
                own.append(f'<rel type="{case}" target="{_EXOPHORS[omitted.referent]}"/>')
            else:
                own.append(tag(case, omitted.bunsetsu, omitted.sentence or 0))
        tags[predicate.bunsetsu] += "".join(own)
        pronouns |= {a.bunsetsu: a.antecedent for a in predicate.arguments if a.antecedent}
    for nominal in reading.nominals:
        for argument in nominal.arguments:
            case = _label(argument.base_case or argument.case)
            tags[nominal.bunsetsu] += tag(case, argument.bunsetsu)
    for pronoun, antecedent in pronouns.items():
        tags[pronoun] += tag("=", antecedent.bunsetsu, antecedent.sentence)
    return tags


def _label(case: str) -> str:
    return _CASES.get(case) or case.translate(_KATAKANA)


def _fillers(predicate: Predicate) -> list[tuple[int, str]]:
    fillers = [(argument.bunsetsu, argument.case) for argument in predicate.arguments]
    if predicate.relative and predicate.relative.type == "outer":
        fillers.append((predicate.relative.noun, "外の関係"))
    return fillers


def _case_result(predicate: Predicate, reading: Reading, names: Sequence[_Name], sid: str) -> str:
    items = []
    for noun, case in _fillers(predicate):
        # C is a phrase with that particle, N one that hides it, and O one that depends elsewhere.
        is_own = predicate.bunsetsu <= reading.heads[noun] <= predicate.end
        is_modified = predicate.relative is not None and predicate.relative.noun == noun
        is_overt = is_own and names[noun].particles.endswith(case)
        flag = "C" if is_overt else "N" if is_own or is_modified else "O"
        items.append(f"{_label(case)}/{flag}/{names[noun].word}/{noun}/0/{sid}")
    lemma = _RESERVED.sub("", printable(predicate.lemma)) or "*"
    return ":".join(
        filter(None, [f"{lemma}/{lemma}", f"{_KINDS[predicate.kind]}0", ";".join(items)])
    )


def _name(group: Sequence[Morpheme], content: int) -> _Name:
    surface, morph, _ = group[content]
    word = _word(surface)
    particles = "".join(own.surface for i, own in spoken_words(group).items() if i > content)
    return _Name(word, _RESERVED.sub("", _kana(morph) if morph else "") or word, particles)


def _word(surface: str) -> str:
    """As much of a word as a tag can hold."""
    return max(_RESERVED.split(surface.replace("|", " ")), key=len) or "*"


def _kana(morph: Morph) -> str:
    """Its reading in hiragana, if the dictionary has one."""
    kana = "".join(morph.features.split(",")[17:18]).replace(" ", "")
    return kana.translate(_HIRAGANA) if _CHARACTER.search(kana) else ""


def _morphemes(morpheme: Morpheme, is_head: bool) -> list[str]:
    """A word's lines. A field cannot hold a space, so Apple Watch has three."""
    surface, morph, _ = morpheme
    pieces = re.findall(" |[^ ]+", surface)
    lines = [_line(piece, morph, is_whole=len(pieces) == 1) for piece in pieces]
    lines[-1] += _HEAD * is_head
    return lines


def _line(surface: str, morph: Morph | None, is_whole: bool) -> str:
    if morph is None or surface == " ":
        surface = surface.replace(" ", "\\␣")
        return f"{surface} {surface} {surface} 特殊 0 空白 0 * 0 * 0"
    kana = _kana(morph) if is_whole else ""
    reading, lemma = (kana, morph.base.replace(" ", "")) if kana else (surface, surface)
    part = _PARTS.get(morph.pos, morph.pos)
    return (
        f"{surface} {reading} {lemma} {part} 0 {morph.pos2} 0 {morph.conjugation} 0 "
        f"{morph.inflection} 0"
    )
