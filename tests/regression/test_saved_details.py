"""A saved run holds what each reading says, and `--against` tells what has changed."""

import json

import pytest

from pyparser import InputError, parse
from pyparser.regression import runs

TEXT = "母が焼いたパンを猫に食べられたので、弟は泣いた。"
CHAIN = "窓を開けて、床を掃いて、客を迎えた。"


@pytest.fixture
def changes(tmp_path):
    """The report against a run of today's code that `edit` has changed."""

    def report(edit, text=TEXT):
        analysis, path = parse(text), tmp_path / "run.jsonl"
        key, now = runs.key_of("combined", "clauses", text), runs.summarise(analysis)
        runs.save_run(path, {key: now})
        header, record = map(json.loads, path.read_text("utf-8").splitlines())
        edit(record)
        path.write_text(f"{json.dumps(header)}\n{json.dumps(record)}\n")
        return list(runs.changes(runs.load_run(path)[key], now, analysis))

    return report


def was(part, reading=0, **fields):
    def edit(record):
        details = record["details"]
        details[reading][part] = details[0].get(part, {}) | fields

    return edit


def argument(bunsetsu, case, base):
    return {"bunsetsu": bunsetsu, "case": case, "base_case": base, "kind": "overt"}


@pytest.mark.parametrize(
    ("edit", "line"),
    [
        (was("predicate 6", happened="no"), "泣いた: happened no is now yes"),
        (was("predicate 6", lemma="鳴く"), "泣いた: lemma 鳴く is now 泣く"),
        (was("predicate 4", voice=[]), "食べられたので: voice none is now passive_adversity"),
        (was("predicate 6", arguments=[]), "泣いた: arguments gain が=弟は"),
        (
            was("predicate 4", arguments=[argument(2, "を", "を"), argument(3, "に", "に")]),
            "食べられたので: arguments に=猫に is now に<が=猫に, が<added=弟は (kind shared)",
        ),
        (
            was("predicate 1", relative=None),
            "焼いた: relative none is now (noun パンを, type case, case を, restrictive true)",
        ),
        (was("predicate 2", lemma="パンだ"), "パンを: is no longer the predicate パンだ"),
        (
            lambda record: record["details"][0].pop("predicate 1"),
            "焼いた: is now the predicate 焼く",
        ),
        (was("nominal 2", arguments=[argument(0, "が", "が")]), "パンを: arguments lose が=母が"),
        (was("bunsetsu 0", head=6), "母が: head 泣いた is now 焼いた"),
        (was("link 4", connective="で"), "the link from 食べられたので: connective で is now ので"),
        (
            was("event 4", factuality="prop"),
            "the event that joins 食べられたので to its head: factuality prop is now fact",
        ),
        (
            was("reading", violations=[{"rule": "aspect", "bunsetsu": [4, 6]}]),
            "the sentence: violations lose (rule aspect, bunsetsu 食べられたので, 泣いた)",
        ),
    ],
)
def test_each_change_is_told_in_the_sentences_words(changes, edit, line):
    assert changes(edit) == [line]


def test_a_change_in_a_later_reading_is_told_and_a_shared_one_only_once(changes):
    assert changes(was("predicate 1", 1, tense="nonpast"), CHAIN) == [
        "in reading 2, 開けて: tense nonpast is now past"
    ]
    assert changes(was("predicate 5", lemma="向かう"), CHAIN) == [
        "迎えた: lemma 向かう is now 迎える"
    ]


def test_two_readings_with_the_same_links_are_each_compared_with_their_own():
    analysis = parse(CHAIN)
    saved = runs.summarise(analysis)
    assert saved.details[0] != saved.details[1]
    twins = saved._replace(readings=(saved.readings[0],) * len(saved.readings))
    assert list(runs.changes(twins, twins, analysis)) == []


def test_a_word_that_stands_twice_has_its_number(changes):
    edit = was("predicate 3", happened="no")
    assert changes(edit, "雨が降れば、雪も降れば、休む。")[0].startswith("降れば (3): happened no")


def test_what_the_saved_run_lacks_is_not_compared(changes):
    def before_some_fields(record):
        predicate = record["details"][0]["predicate 6"]
        del predicate["modality"], predicate["arguments"][0]["kind"]
        del record["details"][0]["reading"]["violations"]

    assert changes(before_some_fields) == []
    assert changes(lambda record: record.pop("details")) == []


@pytest.mark.parametrize(
    "details", [3, [3], [{"predicate 9": {}}], [{"link x": {}}], [{"link 1": 2}]]
)
def test_damaged_details_are_refused(changes, details):
    with pytest.raises(InputError, match="not a run"):
        changes(lambda record: record.update(details=details))


def test_one_sentence_under_two_thresholds_is_saved_twice(cli, tmp_path):
    case = '[[case]]\ntext = "兄は医者で、弟は駅で働く。"\nambiguity = "phrases"\nprune = {}\n'
    (tmp_path / "suite.toml").write_text(case.format(0) + case.format(1), encoding="utf-8")
    cli("regress", "suite.toml", "--save=run.jsonl", cwd=tmp_path)
    done = cli("regress", "suite.toml", "--against=run.jsonl", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "2 only compared\n")


def test_an_edit_that_makes_an_averted_event_happen_is_reported(cli, checkout, edit):
    (checkout / "suite.toml").write_text(
        '[[case]]\ntext = "転ぶところだった。"\n', encoding="utf-8"
    )
    assert cli("regress", "suite.toml", "--save=run.jsonl", cwd=checkout).returncode == 0
    edit(checkout / "lexicon/operators.tsv", "averted\tact\tno", "averted\tact\tyes")
    done = cli("regress", "suite.toml", "--against=run.jsonl", cwd=checkout)
    assert done.returncode == 1
    assert "  転ぶ: happened no is now yes" in done.stdout.splitlines()
