"""The chart remembers what the rules say, and must notice when they change."""

import json

import pytest

HEADS = ["読めば分かる", "来れば会う", "あれば行く", "寒ければ辛い", "静かなら嬉しい", "走れば着く"]
TEXTS = [f"雨が強いので、{heads}。" for heads in HEADS]
CONFLICT = "    conflict(Clause, Sense, Head, factuality, Clash)."


@pytest.mark.parametrize(
    "condition",
    [
        "get_dict(kind, Head, verb)",
        "_{clause:B} :< Head, pyparser_sentence:predicate(B, _, verb, _)",
        "atom_concat(ki, nd, Key), get_dict(Key, Head, verb)",
    ],
)
def test_counts_do_not_depend_on_the_order_of_sentences_after_an_edit(
    cli, checkout, edit, condition
):
    edit(checkout / "prolog/grammar/factuality.pl", CONFLICT, f"    {condition},\n{CONFLICT}")

    def counts(texts):
        done = cli("parse", "--lines", "--format=json", stdin="\n".join(texts), cwd=checkout)
        return [json.loads(line)["count"] for line in done.stdout.splitlines()]

    assert counts(TEXTS) == counts(TEXTS[::-1])[::-1] == [1, 1, 1, 2, 2, 1]


def test_a_consulted_rule_is_in_force_at_the_next_query(cli, checkout):
    file = "prolog/grammar/factuality.pl"
    edit = "s/conflict.Clause, Sense, Head, factuality, Clash./fail, $&/"
    queries = f"reading_count(N).\nshell(\"perl -pi -e '{edit}' {file}\"), consult('{file}').\n"
    done = cli("repl", "--text", TEXTS[0], stdin=queries + "reading_count(N).\n", cwd=checkout)
    assert done.stdout.split("\n\n")[:3] == ["N = 1.", "true.", "N = 2."]


@pytest.mark.parametrize(
    "rule",
    ["pyparser_factuality:conflict(_, _, _, _, _)", "pyparser_case_voice:derivation(_, _, _)"],
)
def test_the_rules_run_again_for_a_repeated_query(cli, rule):
    """So a spy point or a trace on one of them fires again."""
    wrap = f"wrap_predicate({rule}, count, _Rule, (flag(calls, _N, _N + 1), _Rule))"
    count = "flag(calls, _, 0), reading_count(_), flag(calls, Calls, Calls).\n"
    text = "雨が降ったので読ませれば分かる。"
    done = cli("repl", "--text", text, stdin=f"reading_count(_), {wrap}.\n" + count * 2)
    _, first, second, _ = done.stdout.split("\n\n")
    assert first == second != "Calls = 0."
