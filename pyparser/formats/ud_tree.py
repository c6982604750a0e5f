"""A reading's tree of bunsetsu as a tree of words, by the conventions of UD Japanese.

See Asahara et al., "Universal Dependencies Version 2 for Japanese", and Omura and Asahara,
"UD-Japanese BCCWJ". The words are regrouped into units, each a run of content words with the
function words after it. A unit is mostly a bunsetsu, but 読めるようになる is two, and 本に|ついて
is one. The last content word heads its unit, and takes the link of its bunsetsu.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise, zip_longest

from pyparser.formats.morphemes import Morpheme
from pyparser.formats.ud_words import NOMINAL, WORDS, Word, classify
from pyparser.results import Reading

_BY_POS = {"CCONJ": "cc", "DET": "det", "INTJ": "discourse", "ADV": "advmod"}


@dataclass(eq=False)
class _Unit:
    content: list[Word] = field(default_factory=list)
    functions: list[Word] = field(default_factory=list)
    punctuation: list[Word] = field(default_factory=list)
    #: The suffixes inside its compound, with the words that they are on: the 的 of 精神的安寧.
    suffixed: dict[Word, Word] = field(default_factory=dict)
    governor: _Unit | None = None

    @property
    def head(self) -> Word:
        """The last content word, short of any symbols that trail it."""
        return next((w for w in reversed(self.content) if w.upos != "SYM"), self.content[-1])

    @property
    def last(self) -> Word:
        return (self.functions or self.content)[-1]

    @property
    def markers(self) -> list[Word]:
        return [word for word in self.functions if word.relation != "fixed"]

    @property
    def is_predicate(self) -> bool:
        if any(word.morph.lemma in WORDS["nominalizing_suffix"] for word in self.functions[:1]):
            return False
        return self.head.upos in ("VERB", "ADJ") or any(
            word.relation in ("cop", "aux") for word in self.functions
        )

    def ends_in(self, name: str) -> bool:
        return self.last.relation != "fixed" and self.last.morph.surface in WORDS[name]


def convert(groups: Sequence[Sequence[Morpheme]], reading: Reading) -> list[Word]:
    """The words of a sentence, each with its head and its relation."""
    words, asides = _words(groups)
    main = [word for word in words if word not in asides]
    copular = frozenset(p.bunsetsu for p in reading.predicates if p.kind != "verb")
    classify(main, copular)
    units = _units(main)
    _follow_reading(units, reading)
    _attach(units, reading)
    _annotate(units, reading)
    host, at = units[0].head, 0
    for is_aside, run in groupby(words, asides.__contains__):
        own = list(run)
        at += len(own)
        if is_aside:
            _attach_aside(own, host)
        else:
            host = next((u.head for u in reversed(units) if u.head in words[:at]), host)
    return words


def _words(groups: Sequence[Sequence[Morpheme]]) -> tuple[list[Word], set[Word]]:
    words: list[Word] = []
    asides = set()
    for number, group in enumerate(groups):
        for morpheme in group:
            if morpheme.morph:
                words.append(Word(morpheme.surface, morpheme.morph, number))
                if morpheme.is_aside:
                    asides.add(words[-1])
            elif words:
                words[-1].spaces += morpheme.surface
    return words, asides


def _units(words: Sequence[Word]) -> list[_Unit]:
    if all(word.relation for word in words):  # punctuation alone
        words[0].relation = ""
    units = [_Unit()]
    waiting: list[Word] = []  # opening brackets, which go with what follows
    for word in words:
        unit = units[-1]
        if word.relation == "punct":
            (waiting if word.morph.pos2 == "括弧開" else unit.punctuation).append(word)
            continue
        if word.relation:
            unit.functions.append(word)
        elif unit.content and _begins_unit(word, unit):
            units.append(_Unit([word]))
        else:
            if unit.content and word.upos != "SYM":
                unit.suffixed |= dict.fromkeys(unit.functions, unit.content[-1])
                unit.functions = []
            unit.content.append(word)
        units[-1].punctuation += waiting
        waiting = []
    units[-1].punctuation += waiting
    return units


def _begins_unit(word: Word, unit: _Unit) -> bool:
    before = unit.last
    if word.upos == "SYM" and word.bunsetsu == before.bunsetsu:
        return False
    if word.bunsetsu != before.bunsetsu or before.upos in _BY_POS or before.morph.pos == "連体詞":
        return word.morph.pos != "接尾辞" or word.bunsetsu != before.bunsetsu
    if before.relation:  # but 心理学的|傾向 is a compound
        return before.morph.pos != "接尾辞" or before.upos != "PART"
    if before.morph.pos == "形容詞":
        return word.morph.pos != "接尾辞" and bool(before.morph.form)
    follows_noun = before.upos in NOMINAL and before.morph.pos != "接頭辞"
    return before.morph.form == "plain" or (follows_noun and word.morph.pos == "動詞")


def _follow_reading(units: Sequence[_Unit], reading: Reading) -> None:
    """Give each unit its governor, which is always a later unit."""
    within: dict[int, list[_Unit]] = {}
    for unit in units:
        for number in dict.fromkeys(w.bunsetsu for w in (*unit.content, *unit.functions)):
            within.setdefault(number, []).append(unit)
    for at, (unit, following) in enumerate(pairwise(units)):
        source = unit.last.bunsetsu
        if following.content[0].bunsetsu == source:
            unit.governor = following
            continue
        later, target = units[at + 1 :], reading.heads[source]
        candidates = [own for own in within.get(target, ()) if own in later]
        unit.governor = _choose(unit, candidates) if candidates else following
    for unit in reversed(units):  # 東京|および|大阪 is a chain of bunsetsu, but `cc` is a leaf
        governor = unit.governor
        if governor and governor.governor and governor.head.upos in ("CCONJ", "DET"):
            unit.governor = governor.governor


def _choose(unit: _Unit, candidates: Sequence[_Unit]) -> _Unit:
    """Which unit of a bunsetsu such as 読めるようになる a dependent is of."""
    if unit.ends_in("genitive") or unit.last.morph.form == "plain" or unit.head.upos == "DET":
        return candidates[0]
    predicates = [own for own in candidates if own.is_predicate]
    return (predicates or candidates)[0]


def _attach(units: Sequence[_Unit], reading: Reading | None) -> None:
    for unit in units:
        head = unit.head
        for word, following in zip_longest(unit.content, unit.content[1:]):
            if word is not head:
                word.relation = _inner_relation(word, following, unit)
        for word in (*unit.content, *unit.functions, *unit.punctuation, *unit.suffixed):
            if word is not head and word.relation != "fixed":
                word.head = unit.suffixed.get(word, head)
        head.head = unit.governor.head if unit.governor else None
        head.relation = _relation(unit, unit.governor, reading) if unit.governor else "root"
    _mark_outer_subjects(units)
    _coordinate(units)


def _inner_relation(word: Word, following: Word | None, unit: _Unit) -> str:
    if word.upos == "SYM" and unit.content.index(word) > unit.content.index(unit.head):
        return "dep"
    if word.upos == "NUM" and following is unit.head:
        return "nummod"
    if word.upos == "ADJ" and following is unit.head and unit.head.upos in NOMINAL:
        return "amod"
    return "compound"


def _relation(unit: _Unit, governor: _Unit, reading: Reading | None) -> str:
    head = unit.head
    if head.upos in _BY_POS and not (head.upos == "ADV" and unit.is_predicate):
        return _BY_POS[head.upos]
    if head.morph.pos == "連体詞":
        return "amod"
    if unit.is_predicate:
        return _clause_relation(unit, governor, reading)
    return _noun_relation(unit, governor, reading)


def _clause_relation(unit: _Unit, governor: _Unit, reading: Reading | None) -> str:
    markers = unit.markers
    is_nominalized = any(word.morph.pos2 == "準体助詞" for word in markers[-2:-1])
    if is_nominalized and (unit.ends_in("subject") or unit.ends_in("topic")):
        return "csubj"
    if is_nominalized and unit.ends_in("object"):
        return "ccomp"
    is_stem = unit.head.upos == "ADJ" and not unit.head.morph.form
    if is_stem and [word.relation for word in markers] == ["case"]:  # 特有の
        return _noun_relation(unit, governor, reading)
    if governor.head.upos in NOMINAL:
        is_linked = reading and any(k.dependent == unit.last.bunsetsu for k in reading.links)
        is_adnominal = unit.last.morph.form == "plain" or not governor.is_predicate
        return "advcl" if is_linked and not is_adnominal else "acl"
    if unit.ends_in("quotative") and unit.last.morph.pos2 != "接続助詞":
        return "ccomp"
    return "advcl"


def _noun_relation(unit: _Unit, governor: _Unit, reading: Reading | None) -> str:
    particles = [word for word in unit.markers if word.relation == "case"]
    cases = [word for word in particles if word.morph.pos2 == "格助詞"]
    if unit.ends_in("genitive"):
        return "nmod"
    if any(word.morph.surface in WORDS["subject"] for word in cases[-1:]):
        return "nsubj"
    if unit.ends_in("object"):
        return "obj"
    if unit.ends_in("topic") and not cases:
        hidden = _hidden_case(unit, governor, reading)
        if hidden in WORDS["object"]:
            return "obj"
        return "obl" if hidden not in WORDS["subject"] and _is_adverbial(unit.head) else "nsubj"
    if governor.head.upos not in NOMINAL:
        return "obl"
    is_adnominal = not cases or unit.last.morph.form == "plain" or unit.ends_in("coordinator")
    heads_clause = governor.is_predicate or not governor.governor
    return "obl" if heads_clause and not is_adnominal else "nmod"


def _is_adverbial(word: Word) -> bool:
    return word.morph.pos3 in ("副詞可能", "助数詞可能", "助数詞")


def _hidden_case(unit: _Unit, governor: _Unit, reading: Reading | None) -> str | None:
    """The case that the reading gives a topic under its own predicate."""
    predicates = reading.predicates if reading else ()
    arguments = [a for p in predicates if p.bunsetsu == governor.head.bunsetsu for a in p.arguments]
    return next((a.case for a in arguments if a.bunsetsu == unit.head.bunsetsu), None)


def _mark_outer_subjects(units: Sequence[_Unit]) -> None:
    """A predicate has one subject, the nearest. Any before it is outer: 象は鼻が長い."""
    taken = set()
    for unit in reversed(units):
        if unit.head.relation in ("nsubj", "csubj"):
            unit.head.relation += ":outer" * (unit.governor in taken)
            taken.add(unit.governor)


def _coordinate(units: Sequence[_Unit]) -> None:
    """In 犬と猫を the first conjunct is the head, and takes the relation of the whole."""
    for unit in reversed(units):
        first, governor = unit.head, unit.governor
        if not governor or first.relation != "nmod" or not unit.ends_in("coordinator"):
            continue
        second = governor.head
        if governor.is_predicate or _is_adverbial(second) or second.relation in ("root", "conj"):
            continue
        first.head, first.relation = second.head, second.relation
        for later in units:
            if later.head.relation == "conj" and later.head.head is second:
                later.head.head = first
        second.head, second.relation = first, "conj"


def _attach_aside(words: Sequence[Word], host: Word) -> None:
    """The grammar passes over a parenthetical, so each unit in it depends on the next."""
    classify(words, frozenset())
    if all(word.relation for word in words):
        for word in words:
            word.head = host
        return
    units = _units(words)
    for unit, following in pairwise(units):
        unit.governor = following
    _attach(units, None)
    root = units[-1].head
    root.head, root.relation = host, "parataxis" if units[-1].is_predicate else "appos"
    for bracket in words[0], words[-1]:
        if bracket.relation == "punct":
            bracket.head = root


def _annotate(units: Sequence[_Unit], reading: Reading) -> None:
    """Note what UD has no place for on the word that heads each clause."""
    heads = {unit.head.bunsetsu: unit.head for unit in reversed(units)}
    for predicate in reading.predicates:
        if word := heads.get(predicate.bunsetsu):
            notes = {
                "Factuality": predicate.factuality,
                "Happened": predicate.happened,
                "ClausePolarity": predicate.polarity,
                "ClauseTense": predicate.tense,
                "Modality": ",".join(predicate.modality),
            }
            word.notes |= {name: value for name, value in notes.items() if value}
    for link in reading.links:
        if word := heads.get(link.predicate):
            word.notes["ClauseRelation"] = link.relation
