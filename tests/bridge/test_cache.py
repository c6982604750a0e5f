"""The compiled grammar in the user's cache: it saves time, and never changes a result."""

import os
import subprocess

import pytest

from pyparser import parse
from pyparser.bridge import cache

TEXT = "風が強かったので、船は港に戻った。"


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "控え cache"


@pytest.fixture
def run(cli, folder):
    def parsed(cwd=None, **variables):
        variables = {"PYPARSER_CACHE": str(folder)} | variables
        done = cli("parse", "--text", TEXT, env=variables, cwd=cwd)
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return parsed


def test_the_second_start_uses_the_state_of_the_first(run, folder, checkout):
    with (checkout / "prolog/server.pl").open("a") as source:
        source.write(":- writeln(compiling), flush_output.\n")
    expected = parse(TEXT).render()
    assert run(checkout, LC_ALL="C") == "compiling\n" + expected
    assert [run(checkout), run(checkout, LC_ALL="C")] == [expected] * 2
    assert len(list(folder.rglob("*.state"))) == 1


def test_edits_to_a_rule_and_to_a_table_take_effect(run, checkout):
    table = checkout / "lexicon/marks.tsv"
    table.write_text("mark\none\n")
    source = checkout / "prolog/server.pl"
    rule = """:- use_module('lexicon/tables').
:- forall(table_row('marks.tsv', [Mark]), assertz(user:mark(Mark))).
:- initialization((user:mark(Mark), format("first ~w~n", [Mark]), flush_output)).
"""
    source.write_text(source.read_text(encoding="utf-8") + rule, encoding="utf-8")
    assert run(checkout).startswith("first one")
    table.write_text("mark\ntwo\n")
    assert run(checkout).startswith("first two")
    source.write_bytes(source.read_bytes().replace(b"first ~w", b"later ~w"))
    assert run(checkout).startswith("later two")


def test_damaged_files_are_made_anew(run, folder):
    expected = run()
    (state,) = folder.rglob("*.state")
    whole = state.read_bytes()
    for damaged in (whole[: len(whole) // 2], whole[:5000] + bytes(100) + whole[5100:]):
        state.write_bytes(damaged)
        for answer in folder.rglob("*.variables"):
            answer.write_bytes(b"\xff")
        assert run() == expected
        assert state.read_bytes() != damaged


def test_a_cache_that_cannot_be_written(run, folder):
    folder.write_text("a file, where the folder should be")
    assert run() == parse(TEXT).render()


def test_a_missing_home_is_not_made(run, tmp_path):
    home = tmp_path / "nobody"
    assert run(PYPARSER_CACHE="", XDG_CACHE_HOME="", HOME=str(home)) == parse(TEXT).render()
    assert not home.exists()


def test_processes_that_start_together(command, run, folder):
    environment = os.environ | {"PYPARSER_CACHE": str(folder)}
    processes = [
        subprocess.Popen(
            [*command, "parse", "--text", TEXT], stdout=subprocess.PIPE, env=environment
        )
        for _ in range(3)
    ]
    outputs = [process.communicate(timeout=120)[0].decode() for process in processes]
    assert [*outputs, run()] == [parse(TEXT).render()] * 4
    assert (len(list(folder.rglob("*.state"))), list(folder.rglob("*draft*"))) == (1, [])


def test_the_files_used_longest_ago_make_room(folder):
    paths = [folder / f"{number}.state" for number in range(30)]
    for number, path in enumerate(paths):
        cache.store(path, lambda draft: draft.write_text("state"))
        os.utime(path, (number, number))
        assert cache.is_usable(paths[0])
    assert set(folder.iterdir()) == {paths[0], *paths[7:]}
