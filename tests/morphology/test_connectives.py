"""The table of connectives: each row's example, and the words that only look like a connective."""

import re

import pytest

from pyparser import Parser
from pyparser.bridge.terms import atom
from pyparser.resources import LEXICON
from pyparser.tables.format import read_table, spellings
from pyparser.tables.lexicon import NO_WORD, Sense

ROWS = [cells for _, cells in read_table(LEXICON / "connectives.tsv")]

#: The examples whose row gives a sense that holds, though the scores put another one first.
SECOND_SENSES = (
    "この薬は水に[溶けず]、熱に強い。",
    "魚は水に[すむ]ように、鳥は空にすむ。",
    "町は避難所を[開く]など、対応に追われた。",
    "席を[離れる]際、鍵を掛けてください。",
    "[外出する]際は、窓を閉めてください。",
    "人口が[増える]に伴い、住宅が不足した。",
    "冷たい物を[食べたら]、腹が痛くなった。",
)
#: The examples that come out wrong. The first three have the sense only if a wish requires it.
KNOWN_FAILURES = {
    "弟は[上機嫌で]、家に帰ってきた。": "The scores do not know で as a circumstance",
    "雨は[やまず]、やがて雪に変わる。": "The scores do not know ず as a sequence",
    "雪は[解けずに]、やがて氷河になる。": "The scores do not know ずに as a sequence",
    "子供が[泣くやら]わめくやらで大変だった。": "The first やら is taken for a question",
}


def cases():
    for cells in ROWS:
        reason = KNOWN_FAILURES.get(cells[-2])
        marks = [pytest.mark.xfail(reason=reason, strict=True)] if reason else []
        yield pytest.param(cells, id=cells[-2], marks=marks)


def unmarked(example):
    return re.sub(r"[][]", "", example)


@pytest.fixture(scope="module")
def parsed():
    """The analysis of each example, by the example."""
    examples = [cells[-2] for cells in ROWS]
    return dict(zip(examples, Parser().parse_many(map(unmarked, examples)), strict=True))


def marked(example, analysis):
    """The predicate in [ ], and the link of its clause. Either may be None."""
    at = next(i for i, span in enumerate(analysis.bunsetsu) if example.index("[") < span.end)
    reading = analysis.best
    predicate = next((p for p in reading.predicates if p.bunsetsu == at), None)
    return predicate, next((link for link in reading.links if link.predicate == at), None)


@pytest.mark.parametrize("cells", list(cases()))
def test_the_example_of_each_row(cells, parsed):
    forms, *columns, example, happened = cells
    sense, analysis = Sense(spellings(forms)[0], *columns), parsed[example]
    predicate, link = marked(example, analysis)
    assert link is not None
    assert analysis.count > 0
    assert (link.connective_text or NO_WORD) in spellings(forms)
    term = f"sense({sense.relation},{sense.demands},{atom(sense.pattern)})"
    assert term in " ".join(analysis._sentence.all_facts())
    others = link.alternatives if sense.pattern == "context" or example in SECOND_SENSES else ()
    assert sense.relation in (link.relation, *others)
    assert predicate.happened == happened


def test_words_that_only_spell_a_connective_give_no_link():
    texts = [
        "壊れたところが見つかった。",
        "弟が行くはずがない。",
        "人がいるところへ行った。",
        "計画の上では問題がない。",
        "机の上、棚の中を探した。",
        "必要な分だけ残っている。",
    ]
    assert [own.text for own in Parser().parse_many(texts) if own.best.links] == []
