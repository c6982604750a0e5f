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


def test_a_damaged_answer_of_swipl_is_asked_for_again(run, folder):
    expected = run()
    (answer,) = folder.rglob("*.variables")
    answer.write_bytes(answer.read_bytes().replace(b'PLBASE="/', b'PLBASE="_'))
    assert run() == expected


def test_a_state_is_private_and_is_not_loaded_if_others_can_write_it(run, folder, checkout):
    with (checkout / "prolog/server.pl").open("a") as source:
        source.write(":- writeln(compiling), flush_output.\n")
    umask = os.umask(0)
    try:
        run(checkout)
    finally:
        os.umask(umask)
    (state,) = folder.rglob("*.state")
    assert [path.stat().st_mode & 0o777 for path in (state.parent, state)] == [0o700, 0o600]
    state.chmod(0o666)
    assert run(checkout).startswith("compiling")
    assert state.stat().st_mode & 0o777 == 0o600
    assert not run(checkout).startswith("compiling")


@pytest.mark.parametrize(("mode", "content"), [(0o644, b"code"), (0o620, None), (0o602, None)])
def test_who_may_write_a_file_decides_whether_it_is_loaded(folder, mode, content):
    cache.store(folder / "a.state", b"code")
    (folder / "a.state").chmod(mode)
    assert cache.load(folder / "a.state") == content


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_another_users_file_is_not_loaded(folder):
    cache.store(folder / "a.state", b"code")
    os.chown(folder / "a.state", 4321, -1)
    assert cache.load(folder / "a.state") is None


def test_what_is_no_file_is_not_loaded(folder):
    (folder / "folder.state").mkdir(parents=True)
    os.mkfifo(folder / "pipe.state", 0o600)
    (folder / "empty.state").touch(0o600)
    assert [cache.load(path) for path in folder.iterdir()] == [None] * 3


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
        cache.store(path, b"state")
        os.utime(path, (number, number))
        assert cache.load(paths[0]) == b"state"
    assert set(folder.iterdir()) == {paths[0], *paths[7:]}
