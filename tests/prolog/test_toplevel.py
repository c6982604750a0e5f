import subprocess

import pexpect
import pytest

TEXT = "道は遠いが、車があれば行く。"


@pytest.mark.parametrize(
    ("grammar", "constraint"),
    [("combined", "break_in_clause"), ("shirai", "rank_class"), ("marion", "factuality")],
)
def test_queries_from_a_pipe(cli, grammar, constraint):
    queries = "why_not(1, 3).\nmodifiable(8, D).\nreading_count(N).\nmodifiable(9, 1).\n"
    done = cli("repl", "--grammar", grammar, "--text", TEXT, stdin=queries, env={"LC_ALL": "C"})
    assert (done.returncode, done.stderr) == (0, "")
    assert "1 遠いが、 → 3 あれば is not admissible" in done.stdout
    assert f"constraint {constraint}" in done.stdout
    assert done.stdout.endswith("D = 8 ;\nD = 9.\n\nN = 1.\n\nfalse.\n\n")


def test_a_bad_query_does_not_stop_the_next(cli):
    done = cli("repl", stdin='why(1, 2).\nfoo(.\nparse(" ").\nX = 1.\n')
    assert done.returncode == 1
    assert 'call parse("…")' in done.stderr and "no word" in done.stderr
    assert done.stdout == "false.\n\nX = 1.\n\n"


def test_no_escape_in_the_text_reaches_the_terminal(cli):
    queries = "show_bunsetsu.\nshow_reading(1).\nwhy(0, 1).\nbunsetsu(B, T).\n"
    done = cli("repl", "--text", "\x1b[2J雨が降れば休む。", stdin=queries)
    assert "[2J" in done.stdout and "\x1b" not in done.stdout


def test_on_a_terminal(command, tmp_path):
    rules = tmp_path / "mine.pl"
    rules.write_text("% nothing yet\n")
    arguments = [*command[1:], "repl", "--text", TEXT, "--rules", str(rules)]
    terminal = pexpect.spawn(command[0], arguments, encoding="utf-8", timeout=60)

    def ask(query, *answers):
        terminal.expect_exact("?- ")
        terminal.sendline(query)
        for answer in answers:
            terminal.expect_exact(answer)

    terminal.expect_exact("why_not(1, 2).")
    ask('parse("米を研ぎ、水を量り、火をつける。").', "3 量り、  (adverbial")
    ask("reading(R).", "heads:[1, 3, 3, 5, 5, -1]")
    terminal.send(";")
    terminal.expect_exact("heads:[1, 5, 3, 5, 5, -1]")
    terminal.sendline("")
    ask("show_sign(1).", "[ lemma        研ぐ")
    rules.write_text("cannot_pass(stay_near, _, _, []).\n")
    ask("make, why_not(1, 5).", "constraint stay_near")
    ask("spy(distance:modifiable/2).", "Spy point on")
    ask("once(reading(_)).", "Call:", "modifiable(")
    terminal.send("a")
    ask("halt.")
    terminal.expect(pexpect.EOF)


def test_plain_swipl_loads_a_facts_file(cli, tmp_path):
    path = tmp_path / "sentence.pl"
    path.write_text(cli("facts", "--grammar", "shirai", "--text", TEXT).stdout, encoding="utf-8")
    goal = "forall(reading(R), (get_dict(links, R, L), print(L), nl)), strength(rank_class, hard)"
    done = subprocess.run(
        ["swipl", "-f", "none", "--on-warning=status", "-g", goal, "-t", "halt", path],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        check=True,
    )
    assert done.stdout == b"[link(1,4,adversative),link(3,4,condition)]\n"


def test_a_closed_pipe_ends_it_quietly(command):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([*command, "repl"], **pipes) as process:
        process.stdout.close()
        process.stdin.write(b"between(1, inf, N).\n")
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_make_takes_in_an_edited_rule_and_an_edited_table(cli, checkout):
    def replace(file, old, new):
        return f"shell(\"sleep 1; perl -pi -e 's/{old}/{new}/' {file}\"), make.\n"

    queries = [
        replace("prolog/grammar/distance.pl", "Modifier, 9, Head", "Modifier, 8, Head"),
        replace("lexicon/constraints.tsv", "^rank_class(.)hard", "rank_class$1-"),
        "modifiable(8, D).\nreading_count(N).\n",
    ]
    done = cli("repl", "--grammar", "shirai", "--text", TEXT, stdin="".join(queries), cwd=checkout)
    assert (done.stdout, done.stderr) == ("true.\n\ntrue.\n\nD = 8.\n\nN = 2.\n\n", "")
