"""KNP's format, as rhoknp reads it, with clause tags and case results.

Each bunsetsu is one base phrase, and each reading a sentence with an id of its own.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from pyparser.errors import SentenceError
from pyparser.formats import Parsed, Place
from pyparser.formats.morphemes import Morpheme, bunsetsu_morphemes
from pyparser.results import Predicate, Reading
from pyparser.text.display import printable

_FUNCTIONS = {
    "cause": "原因・理由", "purpose": "目的", "condition": "条件", "concession": "逆接",
    "adversative": "逆接", "contrast": "対比", "time": "時間経過", "sequence": "時間経過",
}  # fmt: skip
_BOUNDARIES = {"adnominal": ":連体修飾", "quoted": ":補文", "complement": ":補文"}
_KINDS = {"verb": "動", "adjective": "形", "nominal": "判"}
_CASES = {"が2": "ガ２", "time": "時間"}
#: JUMAN's parts of speech, for those of UniDic that it names otherwise.
_PARTS = {
    "補助記号": "特殊", "記号": "特殊", "空白": "特殊", "代名詞": "名詞", "形状詞": "形容詞",
}  # fmt: skip
_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_HIRAGANA = {katakana: hiragana for hiragana, katakana in _KATAKANA.items()}
_RESERVED = re.compile(r'[\s<>"/:;\\]+')
_CHARACTER = re.compile(r"[^\W_]")


class _Name(NamedTuple):
    """A bunsetsu's last content word, as far as a tag can hold it, and the particles after it."""

    word: str
    particles: str


def header() -> str:
    return ""


def footer() -> str:
    return ""


def render(analysis: Parsed, readings: int | None, place: Place) -> str:
    groups = bunsetsu_morphemes(analysis)
    names = [_name(group) for group in groups]
    lines = []
    for number, record in enumerate(analysis.to_dict(readings)["readings"], 1):
        reading = Reading.from_dict(record)
        sid = f"{place.number}" if number == 1 else f"{place.number}-{number}"
        tags = _tags(reading, names, sid)
        conjuncts = {link.dependent for link in reading.links if link.rule == "coordination"}
        lines.append(f"{_comment(sid, place)} READINGS:{analysis.count} SCORE:{reading.score}")
        for i, (head, group) in enumerate(zip(reading.heads, groups, strict=True)):
            link = f"{head}{'P' if i in conjuncts else 'D'}"
            lines += [f"* {link}", f"+ {link} {tags[i]}".rstrip(), *map(_morpheme, group)]
        lines.append("EOS")
    return "\n".join(lines) + "\n"


def render_error(error: SentenceError, place: Place) -> str:
    return f"{_comment(str(place.number), place)} ERROR:{error.kind}\nEOS\n"


def _comment(sid: str, place: Place) -> str:
    return f"# S-ID:{sid}" + ("" if place.file is None else f" FILE:{printable(place.file)}")


def _tags(reading: Reading, names: Sequence[_Name], sid: str) -> dict[int, str]:
    tags: dict[int, str] = defaultdict(str)
    for predicate in reading.predicates:
        tags[predicate.bunsetsu] += (
            f"<用言:{_KINDS[predicate.kind]}><事実性:{predicate.factuality}>"
            f"<格解析結果:{_case_result(predicate, reading, names, sid)}>"
        )
        if predicate.clause != "attributive":
            tags[predicate.bunsetsu] += "<節-主辞>"
            tags[predicate.end] += f"<節-区切{_BOUNDARIES.get(predicate.clause, '')}>"
    for link in reading.links:
        tags[link.dependent] += f"<節-関係:{link.relation}>"
        if function := _FUNCTIONS.get(link.relation):
            tags[link.dependent] += f"<節-機能-{function}>"
    return tags


def _case_result(predicate: Predicate, reading: Reading, names: Sequence[_Name], sid: str) -> str:
    fillers = [(argument.bunsetsu, argument.case) for argument in predicate.arguments]
    if predicate.relative and predicate.relative.type == "outer":
        fillers.append((predicate.relative.noun, "外の関係"))
    items = []
    for noun, case in fillers:
        # C is a phrase with that particle, N one that hides it, and O one that depends elsewhere.
        is_own = predicate.bunsetsu <= reading.heads[noun] <= predicate.end
        is_modified = predicate.relative is not None and predicate.relative.noun == noun
        is_overt = is_own and names[noun].particles.endswith(case)
        flag = "C" if is_overt else "N" if is_own or is_modified else "O"
        label = _CASES.get(case) or (case if case == "外の関係" else case.translate(_KATAKANA))
        items.append(f"{label}/{flag}/{names[noun].word}/{noun}/0/{sid}")
    lemma = _RESERVED.sub("", printable(predicate.lemma)) or "*"
    return ":".join(
        filter(None, [f"{lemma}/{lemma}", f"{_KINDS[predicate.kind]}0", ";".join(items)])
    )


def _name(group: Sequence[Morpheme]) -> _Name:
    word, particles = "", ""
    for surface, morph, is_aside in group:
        if morph and not (is_aside or morph.is_symbol):
            if morph.pos in ("助詞", "助動詞") and word:
                particles += morph.surface
            else:
                word, particles = surface, ""
    return _Name(max(_RESERVED.split(word.replace("|", " ")), key=len) or "*", particles)


def _morpheme(morpheme: Morpheme) -> str:
    surface, morph = morpheme.surface.replace(" ", "\\␣"), morpheme.morph
    if morph is None:
        return f"{surface} {surface} {surface} 特殊 0 空白 0 * 0 * 0"
    kana = morph.features.split(",")[17:18]
    is_known = bool(kana and _CHARACTER.search(kana[0]))
    reading, lemma = (kana[0].translate(_HIRAGANA), morph.base) if is_known else (surface, surface)
    part = _PARTS.get(morph.pos, morph.pos)
    return (
        f"{surface} {reading} {lemma} {part} 0 {morph.pos2} 0 {morph.conjugation} 0 "
        f"{morph.inflection} 0"
    )
