"""The project's suite, and the command that runs suites."""

from pathlib import Path

import pytest

from pyparser import InputError, Parser, parse
from pyparser.regression.expectations import misses
from pyparser.regression.suite import read_suite

SUITE = Path(__file__).parent.parent / "suite"
CHAIN = 'grammar = "shirai"\n[[case]]\ntext = "米を研ぎ、水を量り、火をつける。"\n'


def parameters():
    for path in sorted(SUITE.glob("*.toml")):
        for number, case in enumerate(read_suite(path), 1):
            marks = [pytest.mark.xfail(reason=case.known_failure)] if case.known_failure else []
            yield pytest.param(case, id=f"{path.stem}-{number}", marks=marks)


@pytest.fixture
def suite(tmp_path):
    def write(text):
        (tmp_path / "suite.toml").write_text(text, encoding="utf-8")
        return tmp_path / "suite.toml"

    return write


@pytest.mark.parametrize("case", list(parameters()))
def test_the_suite(case):
    settings = {"ambiguity": case.ambiguity, "prune": case.prune, "costs": dict(case.costs)}
    analysis = Parser(case.grammar, **settings).parse(case.text, before=case.before)
    assert list(misses(case, analysis)) == [], case.text


def test_changing_a_distance_fails_and_lists_the_sentences(cli, checkout, edit):
    arguments = "regress", SUITE / "mukainaka.toml"
    assert cli(*arguments, "--save", "run.jsonl", cwd=checkout).returncode == 0
    assert cli(*arguments, "--against", "run.jsonl", cwd=checkout).returncode == 0
    edit(checkout / "prolog/grammar/distance.pl", "(premise, 8, 8)", "(premise, 2, 2)")
    done = cli(*arguments, "--against", "run.jsonl", cwd=checkout)
    assert done.returncode == 1
    assert "FAILED [mukainaka] 家賃は安いが、駅に近ければ借りる。" in done.stdout
    assert "  new: 1→3 adversative" in done.stdout
    assert "帽子をかぶって歩いた。" not in done.stdout


@pytest.mark.parametrize(
    ("strength", "report"), [("hard", "lost: 1→5"), ("-9000", "reordered: 1→5")]
)
def test_lost_and_reordered_readings(cli, suite, tmp_path, strength, report):
    path, run, rules = suite(CHAIN), tmp_path / "run.jsonl", tmp_path / "rules.pl"
    rules.write_text(f"set_strength(bare_continuative, {strength}).\n")
    cli("regress", path, "--save", run)
    done = cli("regress", path, "--against", run, "--rules", rules)
    assert done.returncode == 1 and report in done.stdout


@pytest.mark.parametrize(
    ("expectation", "report"),
    [
        ('best = ["研ぎ -> $"]', "the first reading has 研ぎ → 量り、"),
        ('has = [["研ぎ → 量り", "量り → $: degree"]]', "no reading has"),
        ('lacks = ["研ぎ → $"]', "a reading has 研ぎ → $"),
        ('lacks = ["米 → $"]', "米 ends no clause"),
        ("count = 3", "the count is 2, not 3"),
        ('factuality = { "$" = "fact" }', "$ is undef, not fact"),
    ],
)
def test_each_kind_of_expectation_can_fail(suite, expectation, report):
    (case,) = read_suite(suite(CHAIN + expectation))
    (miss,) = misses(case, parse(case.text, case.grammar))
    assert miss.startswith(report)


def test_a_known_failure_passes_until_it_is_mended(cli, suite):
    known = 'known_failure = "not yet"\n'
    assert cli("regress", suite(f"{CHAIN}count = 3\n{known}")).returncode == 0
    assert cli("regress", suite(f"{CHAIN}count = 2\n{known}")).returncode == 1


@pytest.mark.parametrize(
    "text",
    [
        CHAIN + 'bset = ["研ぎ → $"]',
        CHAIN + 'best = ["を → $"]',
        CHAIN + 'best = ["研ぎ"]',
        CHAIN + 'count = "2"',
        "format = 2\n" + CHAIN,
        "[[case]\n",
        "",
    ],
)
def test_a_mistake_in_a_suite_names_the_file(suite, text):
    with pytest.raises(InputError, match=r"suite\.toml"):
        read_suite(suite(text))
