"""Costs and limits are rows of lexicon/costs.tsv, and not numbers in the rules.

Every number in every clause and directive of prolog/ is counted, whatever it is for, except:

- -1, 0 and 1, and 2 unless it multiplies or divides;
- 1000 where it multiplies or divides, which changes the unit;
- arities, the place in arg/3 and setarg/3, and meta_predicate declarations;
- the papers' scales: strengths of case, Shirai's ranks and levels, and Mukainaka's distances.
"""

import ast
import subprocess
from pathlib import Path

import pytest

from pyparser.tables.costs import cost_table


def read(files):
    command = ["swipl", "-f", "none", Path(__file__).with_name("numbers.pl"), "--", *files]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    assert done.stderr == ""
    rows = [line.split("\t") for line in done.stdout.splitlines()]
    return {kind: [row[1:] for row in rows if row[0] == kind] for kind in ("number", "atom")}


@pytest.fixture(scope="module")
def source(root):
    return read(sorted((root / "prolog").rglob("*.pl")))


def test_fewer_than_forty_numbers_are_left(source):
    places = [f"{Path(file).name}:{line}: {number}" for file, line, number in source["number"]]
    assert len(places) < 40, "give each cost a row in lexicon/costs.tsv:\n" + "\n".join(places)


def test_the_count_sees_a_cost_wherever_it_stands(tmp_path):
    path = tmp_path / "rules.pl"
    path.write_text(
        ":- module(m, [odds/3]).\n"
        "odds(topic, 1000, [subject- -300, _{extra:0.5}]).\n"
        "odds(A, B, C) :- arg(3, A, X), X >= 3, B is X // 2 + 2, C is X * 400 // 1000.\n"
        "change --> [mod(ga, [ni-[2, 3]]), cost(4)].\n"
    )
    assert [row[2] for row in read([path])["number"]] == [
        "1000",
        "-300",
        "0.5",
        "3",
        "2",
        "400",
        "4",
    ]


def test_every_cost_is_cited(source, root):
    """This also finds a name that is mistyped where the compiler cannot see it, as in a table."""
    cited = {name for (name,) in source["atom"]}
    for path in (root / "pyparser").rglob("*.py"):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        cited |= {node.value for node in nodes if isinstance(node, ast.Constant)}
    assert [name for name in cost_table() if name not in cited] == []
