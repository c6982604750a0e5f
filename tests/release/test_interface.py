"""What the release offered is still there. More may be, as long as no old call breaks."""

import json
from pathlib import Path

import pytest

import pyparser

FIXTURES = Path(__file__).resolve().parent / "fixtures"
API = json.loads((FIXTURES / "api.json").read_bytes())
FLAGS = json.loads((FIXTURES / "flags.json").read_bytes())


def check_parameters(released, current):
    by_name = {p["name"]: p for p in current}
    for place, old in enumerate(released):
        new = by_name.pop(old["name"])
        if old["kind"] == "POSITIONAL_OR_KEYWORD":
            assert (current.index(new), new["kind"]) == (place, old["kind"]), old["name"]
        assert old["default"] in (None, new["default"]), old["name"]
    assert [p for p in by_name.values() if p["default"] is None and "VAR" not in p["kind"]] == []


@pytest.mark.parametrize("name", API)
def test_a_public_name_takes_the_same_calls(surface, name):
    assert name in pyparser.__all__
    old, new = API[name], surface.describe(getattr(pyparser, name))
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


@pytest.mark.parametrize("name", FLAGS)
def test_a_command_takes_the_same_flags(surface, name):
    current = surface.flags(name)
    for spelling, old in FLAGS[name].items():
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
    assert violation.keys() >= set(API["Violation"]["fields"])
