"""Hosts that use SWI-Prolog themselves, through an init file or through pyswip."""

import os

import pexpect
import pytest

NAMES = ["rules", "server", "sentence", "toplevel", "sign", "hierarchy", "distance", "cases"]
ORDERS = pytest.mark.parametrize("before", ["pass", "check()"], ids=["host first", "ours first"])

#: Each would break the grammar, if it reached it.
HABITS = """
:- set_prolog_flag(double_quotes, chars).
:- set_prolog_flag(back_quotes, string).
:- set_prolog_flag(occurs_check, error).
:- set_prolog_flag(prefer_rationals, true).
:- op(0, xfx, :<).
:- op(700, fx, verb).
member(_, _) :- throw(the_hosts_member).
sum_list(_, _) :- throw(the_hosts_sum_list).
goal_expansion(get_dict(_, _, _), fail).
"""


def test_an_init_file_is_not_loaded(host, tmp_path):
    (tmp_path / "swi-prolog").mkdir()
    (tmp_path / "swi-prolog/init.pl").write_text(HABITS + ":- writeln(hello).\n")
    for _ in ("from source", "from the cache"):
        variables = {"XDG_CONFIG_HOME": tmp_path, "PYPARSER_CACHE": tmp_path / "cache"}
        assert host("print(check())", **variables) == "True"


@ORDERS
def test_the_hosts_modules_may_have_our_short_names(host, tmp_path, before):
    for name in NAMES:
        source = f":- module({name}, []).\nowner(host).\nrank(a, b, c, d).\nbunsetsu(0, mine).\n"
        (tmp_path / f"{name}.pl").write_text(source)
    code = f"""
    {before}
    from pyswip import Prolog
    for name in {NAMES}:
        assert list(Prolog.query(f"use_module({{name}})"))
    check()
    for name in {NAMES}:
        query = f"{{name}}:(owner(O), rank(_, _, _, R), bunsetsu(_, B))"
        assert list(Prolog.query(query)) == [{{"O": "host", "R": "d", "B": "mine"}}]
    print(list(Prolog.query("catch(rules:rule(_,_,_,_,_), error(existence_error(E,_),_), true)")))
    """
    assert host(code) == "[{'E': 'procedure'}]"


@ORDERS
def test_the_hosts_flags_and_predicates_are_its_own(host, tmp_path, before):
    (tmp_path / "habits.pl").write_text(HABITS)
    (tmp_path / "mine.pl").write_text(
        'cannot_modify(mine, _, _, []) :- string("a").\nsays(mine, "Not this one").\n'
    )
    code = f"""
    {before}
    import pyparser, pyswip
    from pyswip import Prolog
    assert pyswip.core.PL_VERSION
    list(Prolog.query("consult(habits), set_prolog_flag(double_quotes, chars)"))
    check()
    print(pyparser.Parser(rules="mine.pl").parse(TEXT).best.violations[0].message[:12])
    print(list(Prolog.query('X = "ab", current_prolog_flag(occurs_check, Y)')))
    """
    assert host(code) == "Not this one\n[{'X': ['a', 'b'], 'Y': 'error'}]"


@ORDERS
def test_parsing_inside_the_hosts_open_query(host, before):
    code = f"""
    {before}
    from pyswip import Prolog
    print([answer["N"] for answer in Prolog.query("between(1, 3, N)") if check()])
    """
    assert host(code) == "[1, 2, 3]"


def test_short_names_that_are_free_reach_the_grammar(host):
    code = """
    check()
    from pyswip import Prolog
    print(list(Prolog.query("hierarchy:rank(main, none-false, -1, R)")))
    """
    assert host(code) == "[{'R': 7}]"


def test_the_toplevel_loads_an_init_file_only_on_a_terminal(cli, command, tmp_path):
    (tmp_path / "swi-prolog").mkdir()
    init = ":- set_prolog_flag(double_quotes, chars).\n:- writeln(hello).\n"
    (tmp_path / "swi-prolog/init.pl").write_text(init)
    variables = {"XDG_CONFIG_HOME": str(tmp_path)}
    arguments, query = ["repl", "--text", "風がやんだので、船を出した。"], "show_reading(1).\n"
    piped = cli(*arguments, stdin=query, env=variables).stdout
    assert piped.startswith("reading 1 of 1")
    terminal = pexpect.spawn(
        command[0],
        command[1:] + arguments,
        env=os.environ | variables,
        encoding="utf-8",
        timeout=60,
    )
    terminal.expect_exact("hello")
    terminal.expect_exact("?- ")
    terminal.send(query)
    terminal.expect_exact("1 やんだので、 → 3 出した。: cause")
    terminal.close()
