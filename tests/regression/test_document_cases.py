"""Cases with earlier sentences, relations and omitted arguments.

The answer is written by hand, so that these test the suite's keys and not the model.
"""

import copy

import pytest

from pyparser import InputError, parse
from pyparser.regression import runs
from pyparser.regression.expectations import misses
from pyparser.regression.suite import read_suite

BEFORE = ["姉が古い傘を出した。", "姉は出かけざるを得なかった。"]
TEXT = "だから強風でそれを壊した。"
CASE = f"[[case]]\nbefore = {BEFORE}\ntext = '{TEXT}'\n"


def relation(kind, marker, sentence, bunsetsu):
    ends = {
        "from": {"sentence": sentence, "bunsetsu": bunsetsu},
        "to": {"sentence": 0, "bunsetsu": 3},
    }
    rest = {"relation": "cause", "holds": "yes", "confidence": 0.9, "alternatives": [], "rule": "r"}
    return {"kind": kind, "marker": marker, **ends, **rest}


@pytest.fixture(scope="module")
def analysis():
    found = parse(TEXT, before=BEFORE)
    assert [own.text for own in found.bunsetsu] == ["だから", "強風で", "それを", "壊した。"]
    answer = found._first[0]
    answer["relations"] = [relation("sentence", "だから", -1, 1), relation("phrase", "で", 0, 1)]
    (predicate,) = answer["predicates"]
    sister = {"referent": "earlier", "sentence": -1, "bunsetsu": 0}
    predicate["omitted"] = [
        {"case": case, "base_case": case, "confidence": 0.9, "rule": "r", **referent}
        for case, referent in (("が", sister), ("に", {"referent": "writer"}))
    ]
    (pronoun,) = [own for own in predicate["arguments"] if own["bunsetsu"] == 2]
    pronoun["antecedent"] = {"sentence": -2, "bunsetsu": 2, "confidence": 0.9}
    return found


@pytest.fixture
def read(tmp_path):
    def case(source):
        (tmp_path / "suite.toml").write_text(source, encoding="utf-8")
        return read_suite(tmp_path / "suite.toml")[0]

    return case


@pytest.mark.parametrize(
    ("key", "true", "false", "report"),
    [
        ("relations", '"強風 → $: cause"', '"強風 -> $: purpose"', "without 強風 → $: purpose"),
        (
            "relations",
            '["出かけ → 壊した"]',
            '["出した → 壊した"]',
            "強風で → 壊した: cause (kind phrase,",
        ),
        ("relations", '["得なかった → $"]', '["$ → 出かけ"]', "without $ → 出かけ"),
        (
            "relations",
            '[{ from = "強風", kind = "phrase" }]',
            '[{ from = "強風", kind = "clause" }]',
            "without 強風 → … (kind clause)",
        ),
        (
            "relations",
            '[{ marker = "で", holds = true }]',
            '[{ marker = "で", holds = "no" }]',
            "without (marker で, holds no)",
        ),
        (
            "relations",
            '[{ from = { sentence = -1, bunsetsu = "$" } }]',
            '[{ from = { sentence = -2, bunsetsu = "$" } }]',
            "without $ (sentence -2) → …",
        ),
        (
            "relations",
            '[{ from = { text = "強風" } }]',
            '[{ from = { text = "風" } }]',
            "強風で (text 強風) → ",
        ),
        ("relations", '[{ to = "$" }]', "[]", "which it must not"),
        (
            "no_relation",
            '["それを", "出した → $"]',
            '"強風"',
            "the reading has 強風で → 壊した: cause",
        ),
        ("no_relation", '"強風 → $: purpose"', '[{ kind = "sentence" }]', "(sentence -1) → 壊した"),
        ('omitted."$"."が"', '"姉"', '"writer"', "$ omits が=姉 (sentence -1), not が=writer"),
        ('omitted."$"."が"', '"姉は"', '"傘"', "not が=傘"),
        ('omitted."$"."が"', '"earlier"', "false", "not none"),
        ('omitted."$"."が"', '{ text = "姉" }', "{ sentence = -2 }", "sentence -2"),
        ('omitted."$"."に"', '"Writer"', '"someone"', "omits に=writer, not に=someone"),
        ('omitted."$"."を"', "false", '"傘"', "omits no を (it has を=それを"),
        ('omitted."$"', '["に=writer", "が＝姉"]', '["が=姉"]', "に=writer, not が=姉"),
        ('omitted."$"', '[{ case = "が" }, { referent = "writer" }]', "false", "not none"),
        ('subject."$"', '"姉"', '"reader"', "not が=reader"),
        ('object."$"', '"それ"', '"傘"', "omits no を"),
        ('arguments."$"."それ".antecedent', '"傘"', '"姉"', "(antecedent 古い傘 (sentence -2))"),
        ('arguments."$"."強風".antecedent', "false", '"傘"', "antecedent 傘"),
        ('arguments."$"."強風".text', '"強風"', '"強風で"', "で=強風で (text 強風)"),
    ],
)
def test_a_statement_passes_when_true_and_fails_when_false(
    read, analysis, key, true, false, report
):
    case = read(f"{CASE}{key} = {true}")
    assert case.expects_something and list(misses(case, analysis)) == []
    (fault,) = misses(read(f"{CASE}{key} = {false}"), analysis)
    assert report in fault


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ('relations = ["強風"]', "relations: '強風' is no relation: write A → B"),
        ('relations = ["強風 → $: caus"]', "Did you mean cause"),
        ('relations = ["大雨 → $"]', "大雨 must be in the text or in before once, and is 0 times"),
        ('no_relation = ["姉"]', "is 2 times"),
        ('relations = [{ kind = "phrse" }]', "Did you mean phrase"),
        ('relations = [{ form = "強風" }]', "Did you mean from"),
        ("relations = [{ confidence = 0.9 }]", "depends on the model"),
        ("relations = [{ from = { sentence = -3 } }]", "sentence must be 0, or -1"),
        ("relation = []", "Did you mean relations"),
        ('omitted."$"."が" = "writter"', "Did you mean writer"),
        ('omitted."$"."が" = "強風"', "強風 is in the text, so it is not omitted"),
        ('omitted."$"."で" = "傘"', "'で' is no case: use が, が2, を, に"),
        ('omitted."$" = "writer"', "write が=writer"),
        ('omitted."出した"."が" = "writer"', "this key cannot quote a sentence of before"),
        ('best = ["出した → $"]', "this key cannot quote a sentence of before"),
        ('arguments."$"."それ".antecedent = "靴"', "neither in the text nor in before"),
    ],
)
def test_a_slip_is_named(read, statement, message):
    with pytest.raises(InputError, match="case 1") as error:
        read(CASE + statement)
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("before", "message"),
    [
        ('["雪だ。", " "]', "before must list sentences"),
        ("[1]", "before must list sentences"),
        ('"雪だ。朝だ。外だ。駅だ。"', "雪 is 4 sentences back, and a relation is within 3"),
    ],
)
def test_a_slip_in_the_sentences_before(read, before, message):
    with pytest.raises(InputError, match=message):
        read(f'[[case]]\nbefore = {before}\ntext = "遅れた。"\nrelations = ["雪 → $"]')


def changed(analysis, change, tmp_path):
    path, key = tmp_path / "run.jsonl", runs.key_of("combined", "clauses", TEXT, before=BEFORE)
    other = copy.deepcopy(analysis)
    change(other._first[0])
    runs.save_run(path, {key: runs.summarise(other)})
    return list(runs.changes(runs.load_run(path)[key], runs.summarise(analysis), analysis))


def drop_antecedents(answer):
    for argument in answer["predicates"][0]["arguments"]:
        argument.pop("antecedent", None)


def name_the_reader(answer):
    omitted = answer["predicates"][0]["omitted"][0]
    omitted["referent"] = "reader"
    del omitted["sentence"], omitted["bunsetsu"]


@pytest.mark.parametrize(
    ("change", "report"),
    [
        (lambda answer: answer["relations"].pop(), "relations gain 強風で → 壊した: cause"),
        (lambda answer: answer["relations"][1].update(holds="no"), "holds no) is now 強風で"),
        (name_the_reader, "壊した: omitted が=reader is now が=姉 (sentence -1)"),
        (drop_antecedents, "を=それを is now を=それを (antecedent 古い傘 (sentence -2))"),
    ],
)
def test_a_saved_run_compares_them(analysis, change, report, tmp_path):
    (line,) = changed(analysis, change, tmp_path)
    assert report in line


def test_a_confidence_is_not_compared(analysis, tmp_path):
    assert changed(analysis, lambda own: own["relations"][0].update(confidence=0.6), tmp_path) == []


def test_one_text_after_different_sentences_is_two_cases(cli, tmp_path):
    cases = [f"[[case]]\nbefore = '{own}が来た。'\ntext = 'すぐ帰った。'\n" for own in ("姉", "弟")]
    (tmp_path / "suite.toml").write_text("".join(cases), encoding="utf-8")
    cli("regress", "suite.toml", "--save=run.jsonl", cwd=tmp_path)
    assert [key[-1] for key in runs.load_run(tmp_path / "run.jsonl")] == [
        ("姉が来た。",),
        ("弟が来た。",),
    ]
    done = cli("regress", "suite.toml", "--against=run.jsonl", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "2 only compared\n")
