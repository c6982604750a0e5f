"""What a case can state about the first reading. Each key can pass, and can fail."""

import pytest

from pyparser import InputError, parse
from pyparser.regression.expectations import misses
from pyparser.regression.suite import read_suite

TEXT = "母が焼いたパンを猫に食べられたので、弟は泣いたらしい。"


@pytest.fixture
def cases(tmp_path):
    def read(statement, text=TEXT, top=""):
        path = tmp_path / "suite.toml"
        path.write_text(f'{top}\n[[case]]\ntext = "{text}"\n{statement}\n', encoding="utf-8")
        return read_suite(path)

    return read


@pytest.fixture
def faults(cases):
    def run(statement, text=TEXT):
        (case,) = cases(statement, text)
        assert case.expects_something
        return list(misses(case, parse(case.text, before=case.before)))

    return run


@pytest.mark.parametrize(
    ("key", "true", "false", "report"),
    [
        ('lemma."食べられた"', '"食べる"', '"食う"', "lemma of 食べられた is 食べる, not 食う"),
        ('lemma."パン"', "false", '"パンだ"', "パン is no predicate, so it has no lemma"),
        ("no_predicate", '["パン", "猫"]', '"焼いた"', "焼いた has the predicate 焼く"),
        ('voice."食べられた"', '["passive_adversity"]', "[]", "is passive_adversity, not none"),
        ('voice."泣いた"', "[]", '"Causative"', "voice of 泣いた is none, not causative"),
        ('subject."泣いた"', '"弟は"', '"母が"', "subject of 泣いた is 弟は, not 母が"),
        ('subject."焼いた"', '"母"', "false", "subject of 焼いた is 母が, not none"),
        ('object."泣いた"', "false", '"パン"', "object of 泣いた is none, not パン"),
        ('arguments."食べられた"."猫に"', '"に<が"', '"に"', "(kind shared), without に=猫に"),
        ('arguments."焼いた"."猫に"', "false", '"に"', "without に=猫に"),
        ('arguments."焼いた"."パン"', '{ kind = "gap" }', "false", "with パン among them"),
        ('arguments."焼いた"', '["を＝パン", "が=母が"]', '["が=母が"]', "gap), not が=母が"),
        ('arguments."焼いた"', '["が=母", "を=パン"]', '["が=母", "が=母"]', "not が=母, が=母"),
        ('alternatives."$"', "[]", '[["を=弟は"]]', "alternatives of $ are none, not [を=弟は]"),
        ('relative."焼いた"', '"を"', '"outer"', "case を, restrictive true), not (type outer)"),
        ('relative."焼いた".noun', '"パン"', '"猫"', "(noun パンを,"),
        ('relative."焼いた".restrictive', "true", "false", "not (restrictive false)"),
        ('relative."泣いた"', "false", '"case"', "relative of 泣いた is none"),
        ('modality."$"', '["evidential"]', "[]", "modality of $ is evidential, not none"),
        ('tense."$"', '"past"', '"nonpast"', "$ is past, not nonpast"),
        ('clause."焼いた"', '"adnominal"', '"main"', "clause of 焼いた is adnominal, not main"),
        ('kind."焼いた"', '"verb"', '"nominal"', "is verb, not nominal"),
        ('clause_text."焼いた"', '"母が焼いた"', '"焼いた"', "is 母が焼いた, not 焼いた"),
        ('link."食べられた"', '"cause"', "false", "link of 食べられた is ("),
        ('link."食べられた".connective', '"ので"', '"から"', "is (connective ので), not"),
        ('link."焼いた"', "false", '{ head = "$" }', "link of 焼いた is none"),
        ("violations", "[]", '["object_twice"]', "violations are none, not (rule object_twice)"),
        (
            "events",
            '[{ predicate = "焼いた" }, { relation = "cause", head = { predicate = "$" } }]',
            '[{ predicate = "焼いた" }, { relation = "cause", head = { predicate = "焼いた" } }]',
            "the events are (relation cause",
        ),
        (
            "bunsetsu",
            '"母が|焼いた|パンを|猫に|食べられたので|弟は|泣いたらしい"',
            '["母が焼いた", "パンを"]',
            "the bunsetsu are 母が|焼いた|パンを|",
        ),
    ],
)
def test_a_statement_passes_when_true_and_fails_when_false(faults, key, true, false, report):
    assert faults(f"{key} = {true}") == []
    (fault,) = faults(f"{key} = {false}")
    assert report in fault


@pytest.mark.parametrize(
    ("text", "statement"),
    [
        ("象は鼻が長い。", 'subject."長い" = "象は"\narguments."長い" = ["が2<の=象", "が=鼻"]'),
        ("姉は疲れたので寝た。", 'subject = { "疲れた" = "姉は", "寝た" = "姉は" }'),
        ("兄が弟を泳がせた。", 'arguments."$" = { "兄" = "が<added", "弟" = "を<が" }'),
        ("弟は皿を洗わせられた。", 'voice."$" = ["causative", "passive_ni"]'),
        ("港からの輸送が遅れた。", 'arguments."輸送" = ["から=港"]'),
        ("ﾊﾟﾝを焼いた。", 'object."焼いた" = "パン"'),
    ],
)
def test_other_constructions(faults, text, statement):
    assert faults(statement, text) == []


def test_the_order_of_voices_counts(faults):
    assert faults('voice."$" = ["passive_ni", "causative"]', "弟は皿を洗わせられた。")


@pytest.mark.parametrize(
    ("statement", "says"),
    [
        ('voice."$" = ["pasive_wo"]', "voice of \\$: .*Did you mean passive_wo"),
        ('voice = ["passive_wo"]', "voice must be a table"),
        ('lemma."$" = 3', "lemma must be a string"),
        ('subject."$" = "兄は"', "兄は must be in the text once"),
        ('subject."$" = true', "must be a string"),
        ('subjects."$" = "弟は"', "Did you mean subject"),
        ('arguments."$" = ["弟は"]', "is no argument: write を=パンを"),
        ('arguments."$"."弟は" = "が<"', "is no case"),
        ('relative."$" = { nuon = "パン" }', "Did you mean noun"),
        ('relative."$" = {}', "must be a table with any of noun"),
        ('relative."$" = "inner"', "'inner' is no type"),
        ('relative."$".restrictive = "true"', "true or false"),
        ('link."$".confidence = 0.9', "a suite cannot state it"),
        ("no_predicate = [1]", "must be a string"),
        ("prune = 2", "prune must be a number from 0 to 1"),
        ("prune = nan", "prune must be a number from 0 to 1"),
        ('prune = "0"', "prune must be a number from 0 to 1"),
        ("prune = true", "prune must be a number from 0 to 1"),
    ],
)
def test_a_mistake_is_named(cases, statement, says):
    with pytest.raises(InputError, match=f"suite.toml: case 1 .*{says}"):
        cases(statement)


def test_a_cases_prune_overrides_its_files_and_that_the_commands(cli, cases, tmp_path):
    text = "兄は医者で、弟は駅で働く。"
    few, many = (parse(text, ambiguity="phrases", prune=prune).count for prune in (1, 0))
    assert few < many
    for top, own, flag in [("", "", 0), ("prune = 0", "", 1), ("prune = 1", "prune = 0.0", 1)]:
        cases(f'ambiguity = "phrases"\ncount = {many}\n{own}', text, top)
        assert cli("regress", tmp_path / "suite.toml", f"--prune={flag}").stdout == "1 passed\n"
