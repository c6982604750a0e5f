import json
import os
import signal
import subprocess

import pexpect
import pytest

from pyparser import parse

FIRST, SECOND = "雨が降ったので、試合は延びた。", "道は遠いが、急げば間に合う。"


def texts(output):
    return [json.loads(line)["text"] for line in output.splitlines()]


@pytest.fixture
def corpus(tmp_path):
    path = tmp_path / "corpus.txt"
    path.write_text(f"{FIRST}\n{SECOND}\n" * 30_000, encoding="utf-8")
    return path


def test_text_is_split_and_lines_are_not(cli):
    assert texts(cli("parse", "--format", "json", stdin=FIRST + SECOND).stdout) == [FIRST, SECOND]
    done = cli("parse", "--format", "json", "--lines", stdin=f"\n{FIRST}{SECOND}\r\n \n")
    assert texts(done.stdout) == [FIRST + SECOND]


def test_wrapped_lines_can_be_joined(cli):
    done = cli(
        "parse", "--format", "json", "--join-lines", stdin="雨が降ったので、試\n合は延びた。"
    )
    assert texts(done.stdout) == [FIRST]


def test_a_folder_of_mixed_encodings_with_a_binary_file(cli, tmp_path):
    encodings = ["cp932", "euc_jp", "iso2022_jp", "utf-16", "utf-8-sig"]
    (tmp_path / "inner").mkdir()
    for encoding in encodings:
        (tmp_path / "inner" / f"{encoding}.txt").write_bytes(f"{FIRST}\r\n".encode(encoding))
    (tmp_path / ".hidden").write_text("x")
    (tmp_path / "a.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0")
    done = cli("parse", "--format", "json", "--name-files", tmp_path, tmp_path / "missing.txt")
    assert done.returncode == 2
    assert "a.png" in done.stderr and "missing.txt" in done.stderr
    assert [json.loads(line) for line in done.stdout.splitlines()] == [
        parse(FIRST).to_dict() | {"file": str(tmp_path / "inner" / f"{encoding}.txt")}
        for encoding in encodings
    ]


def test_a_refused_sentence_gets_a_record_and_status_1(cli):
    done = cli("parse", "--format", "json", "--lines", stdin=f"{FIRST}\n{'あ' * 5000}\n{SECOND}\n")
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.returncode == 1
    assert [record["count"] for record in records] == [1, 0, 1]
    assert records[1]["error"]["kind"] == "too_long"


def test_all_readings_of_a_vast_forest_are_refused(cli):
    done = cli(
        "parse", "--format", "json", "--readings", "all", stdin="本を読んで、" * 20 + "寝た。"
    )
    assert json.loads(done.stdout)["error"]["kind"] == "too_many_readings"


@pytest.mark.parametrize(
    "arguments",
    [
        ["parse", "--readings", "0"],
        ["parse", "--text", "雨", "file"],
        ["parse", "--encoding", "klingon"],
        ["parse", "--weights", __file__],
        ["explain", "--text", FIRST, "3", "1"],
        ["explain", "--text", FIRST, "--require", "1"],
        ["eval", __file__],
        ["regress", __file__],
    ],
)
def test_bad_usage_ends_with_status_2(cli, arguments):
    done = cli(*arguments, stdin=FIRST)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr


def test_jobs_give_the_same_output(cli):
    text = "".join(f"{i}人が来たので、{SECOND}\n" for i in range(600))
    assert cli("parse", "--jobs", 2, stdin=text).stdout == cli("parse", stdin=text).stdout


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_program_on_a_pipe_gets_each_answer_before_it_sends_more(command, jobs):
    arguments = [*command, "parse", "--format", "json", "--jobs", jobs]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        for text in (FIRST, SECOND):
            process.stdin.write(f"{text}\n".encode())
            process.stdin.flush()
            assert texts(process.stdout.readline()) == [text]


@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize("how", ["interrupt", "close"])
def test_stopping_early_is_clean(command, corpus, jobs, how):
    with subprocess.Popen(
        [*command, "parse", "--format", "json", "--jobs", jobs, corpus],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        output = process.stdout.readline()
        if how == "interrupt":
            os.killpg(process.pid, signal.SIGINT)
            output += process.stdout.read()
        else:
            process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == (130 if how == "interrupt" else 141)
    assert output.endswith(b"\n") and set(texts(output)) <= {FIRST, SECOND}


def test_a_terminal_shows_progress(command, corpus):
    script = 'exec "$@" >/dev/null'
    terminal = pexpect.spawn("sh", ["-c", script, "sh", *command, "parse", str(corpus)], timeout=60)
    assert terminal.expect([r"\d+%\|", pexpect.EOF]) == 0
    terminal.close(force=True)


def test_explain(cli):
    done = cli("explain", "--grammar", "shirai", "--text", SECOND, 1, 2)
    assert done.stdout == f"{parse(SECOND, 'shirai').explain(1, 2)}\n"
    text = "米を研ぎ、水を量り、火をつける。"
    assert "--require 1:5" in cli("explain", "--text", text).stdout
    narrowed = json.loads(cli("explain", "--text", text, "--require", "1:5", "--json").stdout)
    assert (narrowed["count"], narrowed["choices"]) == (1, [])
    assert [(e["dependent"], e["head"]) for e in narrowed["explanations"]] == [(1, 5), (3, 5)]
