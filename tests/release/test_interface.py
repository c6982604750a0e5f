"""What the release offered is still there. More may be, as long as no old call breaks."""

import csv
import io
import json
from pathlib import Path

import pytest

import pyparser


def entries(file):
    """Each name in a release's JSON file, with what the file says of it."""
    return [
        pytest.param(name, old, id=f"{path.parent.name}-{name}")
        for path in sorted(Path(__file__).resolve().parent.glob(f"*/{file}"))
        for name, old in json.loads(path.read_bytes()).items()
    ]


def rows(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"), newline="")))


def check_parameters(released, current):
    by_name = {p["name"]: p for p in current}
    for place, old in enumerate(released):
        new = by_name.pop(old["name"])
        if old["kind"] == "POSITIONAL_OR_KEYWORD":
            assert (current.index(new), new["kind"]) == (place, old["kind"]), old["name"]
        assert old["default"] in (None, new["default"]), old["name"]
    assert [p for p in by_name.values() if p["default"] is None and "VAR" not in p["kind"]] == []


@pytest.mark.parametrize(("name", "old"), entries("api.json"))
def test_a_public_name_takes_the_same_calls(surface, name, old):
    assert name in pyparser.__all__
    new = surface.describe(getattr(pyparser, name))
    for key in ("items", "fields"):
        assert new.get(key, [])[: len(old.get(key, []))] == old.get(key, [])
    assert set(old.get("bases", [])) <= set(new.get("bases", []))
    if old.get("parameters") is not None:
        check_parameters(old["parameters"], new["parameters"])
    for member, parameters in old.get("members", {}).items():
        if parameters is None:
            assert new["members"][member] is None, f"{member} has become a method"
        else:
            check_parameters(parameters, new["members"][member])


@pytest.mark.parametrize(("name", "flags"), entries("flags.json"))
def test_a_command_takes_the_same_flags(surface, name, flags):
    current = surface.flags(name)
    for spelling, old in flags.items():
        new = current.pop(spelling)
        wider = {None: ["?", "+", "*"], "+": ["*"]}.get(old["values"], [])
        assert new["values"] in [old["values"], *wider], spelling
        assert new["repeats"] >= old["repeats"], spelling
        assert new["required"] <= old["required"], spelling
        if new["choices"] is not None:
            assert old["choices"] is not None, spelling
            assert set(old["choices"]) <= set(new["choices"]), spelling
    assert [spelling for spelling, new in current.items() if new["required"]] == []


def test_a_record_has_the_same_fields(cli, surface, fixtures, stored):
    done = cli("parse", "--lines", "--format=json", fixtures / "sentences.txt")
    old, new = stored("records.jsonl"), [json.loads(line) for line in done.stdout.splitlines()]
    assert surface.fields(old) - surface.fields(new) == set()
    assert [record["schema"] for record in new] == [record["schema"] for record in old]


def test_a_refusal_has_the_same_fields(cli, surface, stored):
    old = stored("refusal.json")
    done = cli("parse", "--format=json", "--budget=1", "--text", old["text"])
    new = json.loads(done.stdout)
    assert (done.returncode, new["error"]["kind"]) == (1, old["error"]["kind"])
    assert surface.fields(old) - surface.fields(new) == set()


def test_a_violation_has_the_same_fields(stored):
    analysis = stored("analysis_with_rules.pickle").constrain(require=[(0, 4)])
    violation = analysis.to_dict()["readings"][0]["violations"][0]
    assert violation.keys() >= set(stored("api.json")["Violation"]["fields"])


@pytest.mark.needs("constructions.jsonl")
def test_the_records_of_many_constructions_have_the_same_fields(surface, stored):
    old = stored("constructions.jsonl")
    new = [analysis.to_dict() for analysis in pyparser.parse_many(r["text"] for r in old)]
    assert surface.fields(old) - surface.fields(new) == set()


@pytest.mark.needs("links.csv")
@pytest.mark.parametrize(
    ("format", "file", "sure"),
    [
        ("csv", "links.csv", ["connective", "relation", "clause", "head", "clause_happened"]),
        ("csv-predicates", "predicates.csv", ["type", "lemma", "happened", "tense", "subject"]),
    ],
)
def test_csv_has_the_same_columns_in_the_same_places(cli, fixtures, format, file, sure):
    """A spreadsheet's formulas go by place, so a new column must come last."""
    done = cli("parse", "--lines", f"--format={format}", fixtures / "sentences.txt")
    assert done.stdout.startswith("\ufeff")
    old, new = rows((fixtures / file).read_bytes().decode()), rows(done.stdout)
    assert list(new[0])[: len(old[0])] == list(old[0])
    was, now = ([[r[c] for c in sure] for r in own if r["number"] == "3"] for own in (old, new))
    assert now == was != []
    filled = [{column for row in own for column in row if row[column]} for own in (old, new)]
    assert filled[0] <= filled[1]
