"""Suites as people type them, and what their cases can expect."""

import json
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pyparser import InputError, parse
from pyparser.regression.expectations import misses
from pyparser.regression.quotations import resolve
from pyparser.regression.suite import read_suite

TEXT = '[[case]]\ntext = "急げばバスに乗れる。"\n'
PLAIN = f'grammar = "shirai"\n{TEXT}best = ["急げば → $: condition"]\n'


@pytest.fixture
def write(tmp_path):
    def to_file(text, encoding="utf-8"):
        (tmp_path / "suite.toml").write_bytes(text.encode(encoding))
        return tmp_path / "suite.toml"

    return to_file


def faults(path):
    (case,) = read_suite(path)
    return list(misses(case, parse(case.text, case.grammar, ambiguity=case.ambiguity)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("shirai", "Shirai"),
        ("grammar", 'title = "試験"\nGrammar'),
        ("best", 'note = "例"\nbest'),
        (" → $: condition", "　－＞　＄：Ｃｏｎｄｉｔｉｏｎ"),
        ("→", "=>"),
        ('["急げば → $: condition"]', '"急げば → $: CONDITION"'),
        ("急げば →", unicodedata.normalize("NFD", "急げば →")),
    ],
)
def test_each_ordinary_spelling_is_the_same_suite(write, old, new):
    assert read_suite(write(PLAIN.replace(old, new))) == read_suite(write(PLAIN, "cp932"))


@pytest.mark.parametrize("text", [unicodedata.normalize("NFD", "急げばバス"), "急げばﾊﾞｽ"])
def test_a_quotation_is_found_however_the_text_is_typed(write, text):
    suite = PLAIN.replace("急げばバス", text) + 'lacks = ["バス → $"]'
    assert faults(write(suite)) == [f"{resolve('バス', text)} ends no clause"]


@given(st.text(), st.text())
def test_a_resolved_quotation_is_in_the_text(quotation, text):
    try:
        assert (found := resolve(quotation, text)) in text or found == "$"
    except ValueError as error:
        assert "must be in the text once" in str(error)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ('format = "1"\n' + PLAIN, "format must be a number"),
        (TEXT + 'count = "1"', "count must be a whole number"),
        (TEXT + "count = true", "count must be a whole number"),
        (TEXT + "count ＝ 1\n", "full-width ＝"),
        (TEXT + "count =\xa01\n", "no-break space"),
        (TEXT + "best = [“急げば → $”]\n", "full-width “"),
        (TEXT + 'factuality = { 急げば = "prop" }\n', "in double quotes"),
        (TEXT + 'best = ["急げば → $: 条件"]', "'条件' is no relation"),
        (TEXT + 'bset = ["急げば → $"]', "Did you mean best"),
        (TEXT + 'ambiguity = "phrase"', "Did you mean phrases"),
        (TEXT + 'happened = { "$" = "maybe" }', "use yes, probably"),
        (PLAIN.replace("[[case]]", "[case]"), "double brackets"),
        (PLAIN.replace("[[case]]", "[[cases]]"), "Did you mean case"),
        (PLAIN.replace("[[case]]", ""), "text must stand under"),
        ("case = []", "no case"),
    ],
)
def test_the_real_cause_is_named(write, text, says):
    with pytest.raises(InputError, match=says):
        read_suite(write(text))


def test_happened_and_polarity(write):
    case = '[[case]]\ntext = "雨は降らなかった。"\nhappened."$" = {}\npolarity."$" = "{}"'
    assert faults(write(case.format("false", "negative"))) == []
    assert faults(write(case.format('"Yes"', "positive"))) == [
        "$ is no, not yes",
        "$ is negative, not positive",
    ]


def test_a_case_with_no_expectation_is_good_only_for_comparing(cli, write, tmp_path):
    path, run = write(TEXT + "best = []\nhas = [[]]"), tmp_path / "run.jsonl"
    done = cli("regress", path)
    assert done.returncode == 1 and "it has no expectation" in done.stdout
    assert cli("regress", path, "--save", run).stdout == "1 only saved\n"
    done = cli("regress", write(unicodedata.normalize("NFD", TEXT)), "--against", run)
    assert (done.returncode, done.stdout) == (0, "1 only compared\n")


def test_phrases_are_expected_and_compared(cli, write, tmp_path):
    case = '[[case]]\ntext = "隣の町の店で買った。"\nhas = ["隣の → 町の", "隣の → 店で"]\n'
    assert len(faults(write(case))) == 2
    path, run = write(f'ambiguity = "phrases"\n{case}'), tmp_path / "run.jsonl"
    assert cli("regress", path, "--save", run).stdout == "1 passed\n"
    header, record = map(json.loads, run.read_text("utf-8").splitlines())
    record["readings"] = [own for own in record["readings"] if own[0][1] != 2]
    run.write_text(f"{json.dumps(header)}\n{json.dumps(record)}\n")
    assert "new: 0→2, 1→2, 2→3" in cli("regress", path, "--against", run).stdout
