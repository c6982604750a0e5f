"""The chart against brute force, on seeded random sentences of up to seven clauses."""

import json
import random
import subprocess
from collections import Counter
from itertools import islice
from math import comb

import pytest

import pyparser

CLAUSES = [
    "雨が降ったので、", "傘を持って", "駅まで走って、", "歌いながら", "値段は高いが、",
    "時間があれば", "本を読み、", "家を買うために", "窓を開けたら、", "頼んでも、", "部屋は広く、",
    "寒いから", "弟が来ると", "手順を守ることにより、", "食事をした後", "店を探す場合、",
    "兄は帰ると言って、", "母が作った料理を食べて、", "泳いだり", "電車が止まっており、",
    "戸が開いているのに", "早く寝るように", "青い空が見えて", "雪が降る場合も", "足が速く",
    "彼によって",
]  # fmt: skip
ENDS = ["出かけた。", "手紙を書く。", "静かだ。", "困るはずだ。", "眠っていた。"]


def sentences(seed, count):
    chance = random.Random(seed)
    return [
        "".join(chance.sample(CLAUSES, chance.randint(1, 6))) + chance.choice(ENDS)
        for _ in range(count)
    ]


def small(grammar, seed, count):
    analyses = pyparser.parse_many(sentences(seed, count), grammar)
    return [a for a in analyses if sum(p.clause != "attributive" for p in a.best.predicates) <= 7]


def shape(reading, dependents=None):
    return tuple(
        (i, h) for i, h in enumerate(reading.heads[:-1]) if not dependents or i in dependents
    )


def agrees_with_brute_force(parser, analyses, root, folder):
    for i, analysis in enumerate(analyses):
        (folder / f"s{i}.pl").write_text(parser.facts(analysis.text), encoding="utf-8")
    goal = f"print_trees([{','.join(f's{i}' for i in range(len(analyses)))}])"
    program = root / "tests/prolog/search/brute_force.pl"
    done = subprocess.run(
        ["swipl", "-f", "none", "-g", goal, "-t", "halt", program],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        check=True,
    )
    for analysis, line in zip(analyses, done.stdout.splitlines(), strict=True):
        expected = sorted(tuple(map(tuple, tree)) for tree in json.loads(line))
        readings = list(analysis.readings())
        assert analysis.count == len(expected), analysis.text
        if not expected:
            assert len(readings) == 1 and readings[0].violations, analysis.text
        elif chosen := dict(expected[0]):
            assert sorted(shape(own, chosen) for own in readings) == expected, analysis.text
            scores = [reading.score for reading in readings]
            assert scores == sorted(scores, reverse=True), analysis.text


@pytest.mark.parametrize("grammar", pyparser.GRAMMARS)
def test_the_readings_are_those_of_brute_force(grammar, root, tmp_path):
    analyses = small(grammar, 1995, 60)
    agrees_with_brute_force(pyparser.Parser(grammar), analyses, root, tmp_path)
    assert len(analyses) >= 40
    assert max(analysis.count for analysis in analyses) >= 5
    assert sum(any(p.other_clauses for p in a.best.predicates) for a in analyses) >= 3


@pytest.mark.parametrize("grammar", pyparser.GRAMMARS)
def test_so_are_those_with_every_phrase_attached(grammar, root, tmp_path):
    parser = pyparser.Parser(grammar, ambiguity="phrases")
    analyses = [a for a in parser.parse_many(sentences(1984, 60)) if len(a.bunsetsu) <= 8]
    agrees_with_brute_force(parser, analyses, root, tmp_path)
    assert len(analyses) >= 15
    assert max(analysis.count for analysis in analyses) >= 15


@pytest.mark.parametrize("ambiguity", ["clauses", "phrases"])
@pytest.mark.parametrize("grammar", pyparser.GRAMMARS)
def test_a_link_is_inadmissible_only_when_no_reading_has_it(grammar, ambiguity):
    seen, parser = Counter(), pyparser.Parser(grammar, ambiguity=ambiguity)
    for analysis in parser.parse_many(sentences(1987, 14)):
        if len(analysis.bunsetsu) > (7 if ambiguity == "phrases" else 10):
            continue
        shapes = [shape(reading) for reading in analysis.readings()][: analysis.count]
        for link in analysis.best.links:
            for head in range(link.dependent + 1, len(analysis.bunsetsu)):
                pair = link.dependent, head
                places = [i for i, own in enumerate(shapes) if pair in own]
                expected = "inadmissible" if not places else "outranked" if places[0] else "best"
                explanation = analysis.explain(*pair)
                if "listed only if required" in explanation.text:
                    assert not places, (analysis.text, pair)
                    continue
                assert explanation.status == expected, (analysis.text, pair)
                assert explanation.reasons, (analysis.text, pair)
                assert "the user" not in explanation.text
                seen[expected] += 1
    assert len(seen) == 3


@pytest.mark.parametrize("grammar", pyparser.GRAMMARS)
def test_choices_count_the_readings_that_each_option_leaves(grammar):
    analyses = [analysis for analysis in small(grammar, 2001, 20) if analysis.count > 1]
    assert analyses
    for analysis in analyses:
        chosen = {choice.dependent for choice in analysis.choices()}
        links = Counter(link for own in analysis.readings() for link in shape(own, chosen))
        offered = {(c.dependent, o.head): o.count for c in analysis.choices() for o in c.options}
        assert offered == {link: n for link, n in links.items() if n < analysis.count}
        for link, count in offered.items():
            assert analysis.constrain(require=[link]).count == count
            assert analysis.constrain(forbid=[link]).count == analysis.count - count


def test_a_count_past_64_bits_is_exact_and_readings_stay_lazy():
    analysis = pyparser.parse("本を読んで、" * 40 + "寝た。")
    assert analysis.count == comb(80, 40) // 41 > 2**63
    assert len(set(map(shape, islice(analysis.readings(), 40)))) == 40


def test_changing_a_prolog_rule_changes_the_readings(cli, checkout, edit):
    def shapes():
        text = "道は遠いが、急げば間に合う。"
        flags = "--grammar", "shirai", "--format", "json", "--readings", "all"
        record = json.loads(cli("parse", "--text", text, *flags, cwd=checkout).stdout)
        return {tuple(reading["heads"]) for reading in record["readings"]}

    assert shapes() == {(1, 3, 3, -1)}
    edit(checkout / "prolog/grammar/hierarchy.pl", "class_rank('C', 5).", "class_rank('C', 1).")
    assert shapes() == {(1, 2, 3, -1)}
