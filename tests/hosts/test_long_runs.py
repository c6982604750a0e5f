"""A process does not grow, and so does not slow down, however many sentences it parses."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from pyparser import Parser, SentenceError
from pyparser.vocabulary import GRAMMARS

#: Each call has a partial list, which makes SWI-Prolog index the facts deeply.
RULES = """
cannot_modify(mine, _, _, []) :- argument_scores(_, _, [never-_|_]).
cannot_modify(mine, _, _, []) :- attachment(_, [999|_]).
says(mine, "Never").
"""
SETTINGS = [
    *({"grammar": grammar} for grammar in GRAMMARS),
    {"ambiguity": "phrases"},
    {"budget": 9000},
    {"rules": "rules.pl"},
]


def check_level(count, settings, environment, folder):
    (folder / "rules.pl").write_text(RULES)
    program = [sys.executable, Path(__file__).with_name("long_run.py"), str(count)]
    output = subprocess.check_output(
        [*program, *map(json.dumps, settings)], env=environment, cwd=folder, timeout=1800
    )
    for options, line in zip(settings, output.splitlines(), strict=True):
        before, uncollected, after = json.loads(line)
        # The last sentence is still there, and so is the garbage of a few before it.
        for now, clauses, atoms, tries in (after, 1000, 120, 5), (uncollected, 1500, 600, 80):
            assert now["clauses"] - before["clauses"] <= clauses, (options, line)
            assert now["atoms"] - before["atoms"] <= atoms, (options, line)
            assert now["tries"] - before["tries"] <= tries, (options, line)
        assert after["frames"] <= 4096


def test_the_engines_counts_stay_level(host_environment, tmp_path):
    check_level(200, [{"rules": "rules.pl"}], host_environment, tmp_path)


@pytest.mark.heavy
@pytest.mark.parametrize("options", SETTINGS, ids=lambda options: str(*options.values()))
def test_they_stay_level_over_thousands_of_sentences(options, host_environment, tmp_path):
    check_level(3000, [options], host_environment, tmp_path)


def test_a_budget_that_runs_out_at_any_step_costs_only_its_sentence():
    texts = ["はい。", "窓を開けて、空を見たら、雲が切れていたので、出かけた。", "いいえ。"]
    list(Parser().parse_many(texts))  # the first parse fills caches, and so takes more
    least = next(n for n in range(500, 99_999, 100) if not refused(n, texts[::2]))
    for budget in range(least, least + 300):
        assert refused(budget, texts) == [texts[1]]


def refused(budget, texts):
    results = Parser(budget=budget).parse_many(texts)
    return [own.text for own in results if isinstance(own, SentenceError)]
