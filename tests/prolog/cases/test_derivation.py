"""Frames from the lexicon, and what every stack of auxiliaries must preserve of them."""

import random
import re
import subprocess
from pathlib import Path

import pytest

from pyparser import Parser
from pyparser.clauses.valency import case_frame
from pyparser.resources import LEXICON
from pyparser.tables.costs import table_costs
from pyparser.tables.endings import NO_TAG, shipped_rows
from pyparser.tables.format import read_table
from pyparser.tables.lexicon import PredicateEntry

ENTRIES = [PredicateEntry(*row) for _, row in read_table(LEXICON / "predicates.tsv")]
VOICES = ["aru", "hoshii", "morau", "potential", "rareru", "saseru", "suru", "tai", "yasui"]
TAGS = sorted({row.tag for row in shipped_rows()} - {"", NO_TAG})


def sample(entry, auxiliaries):
    kind = "adjective" if entry.predicate.endswith(("い", "だ")) else "verb"
    frame = case_frame(entry.predicate, kind, entry, table_costs())
    word = (
        f"word{{kind:{kind},cases:Cases,trans:Trans,op:Op,volition:{entry.volition},"
        f"aspect:{entry.aspect},transitivity:{entry.transitivity},class:{entry.semantic_class},"
        f"traits:[{'result' if entry.result == 'yes' else ''}]}}"
    )
    return f"sample(case_frame(0,{frame}),v(Cases,Trans,Op,_),{word},[{','.join(auxiliaries)}])."


def faults(samples, directory):
    path = directory / "samples.pl"
    path.write_text("\n".join(samples) + "\n", encoding="utf-8")
    checker = Path(__file__).parent / "case_invariants.pl"
    goal = "set_stream(user_output, encoding(utf8)), report_faults('samples.pl')"
    done = subprocess.run(
        ["swipl", "-f", "none", "-g", goal, "-t", "halt", str(checker)],
        cwd=directory,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    verdicts = zip(samples, done.stdout.splitlines(), strict=True)
    return [(text, verdict) for text, verdict in verdicts if verdict != "ok"]


def test_derivation_ends_and_keeps_or_deletes_each_base_slot_once(tmp_path):
    chance = random.Random(1987)
    unlabelled = [
        PredicateEntry("もぐもぐる", transitivity=transitivity)
        for transitivity in ("transitive", "intransitive", "both")
    ]
    samples = [
        sample(entry, [chance.choice(chance.choice([VOICES, VOICES, TAGS])) for _ in range(height)])
        for entry in ENTRIES + unlabelled * 30
        for height in [chance.randint(1, 4)]
    ]
    samples += [sample(chance.choice(ENTRIES), chance.choices(VOICES, k=20)) for _ in range(10)]
    assert faults(samples, tmp_path) == []


def cases(lemma, kind="verb", **labels):
    term = case_frame(lemma, kind, PredicateEntry(lemma, **labels), table_costs()).replace("'", "")
    return "[" + ",".join(re.findall(r"slot\((\[.*?\])", term)) + "]"


@pytest.mark.parametrize(
    ("transitivity", "expected"),
    [("transitive", "[[が],[を]]"), ("both", "[[が],[を]]"), ("intransitive", "[[が],[に]]")],
)
def test_an_unknown_verb_has_the_frame_of_its_transitivity(transitivity, expected):
    assert cases("もぐもぐる", transitivity=transitivity) == expected


def test_a_nominal_predicate_has_only_a_subject():
    assert cases("読む", "nominal") == "[[が]]"


def test_labels_give_the_order_and_the_alternatives():
    labels = {"cases": "が|から,に|へ,を", "transitivity": "transitive"}
    assert cases("もぐもぐる", **labels) == "[[が,から],[に,へ],[を]]"


def test_counts_add_a_case_that_the_labels_lack():
    assert cases("呼ぶ", cases="が,を", transitivity="transitive") == "[[が],[を],[と]]"


def test_counts_say_what_fills_a_slot():
    term = case_frame("飲む", "verb", PredicateEntry("飲む", cases="が,を"), table_costs())
    commonest = [
        max(re.findall(r"(\w+):(\d+)", slot), key=lambda pair: int(pair[1]))[0]
        for slot in term.split("percent")[1:]
    ]
    assert commonest == ["animate", "concrete"]


def test_a_rules_file_still_sees_a_frame_by_position(tmp_path):
    rules = tmp_path / "mine.pl"
    rules.write_text(
        "cannot_modify(to_drinking, _, Head, []) :-\n"
        "    get_dict(clause, Head, B),\n"
        "    valency(B, v([[が], [を]], _, op(が, _, _, _), f(_, s(Animate, Concrete, _, _)))),\n"
        "    Concrete > Animate.\n",
        encoding="utf-8",
    )
    parser = Parser(rules=rules)
    assert [parser.parse(f"疲れたので{end}。").count for end in ("水を飲む", "眠い")] == [0, 1]
