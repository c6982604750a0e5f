"""--output, and standard streams that are closed or full."""

import json
import signal
import subprocess
import time

import pytest

from pyparser import parse

TEXT = "窓を開けたら、虫が入ってきた。"


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "日記.txt"
    path.write_text(TEXT + "\n", encoding="utf-8")
    return path


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "結果"
    path.write_text("old")
    return path


@pytest.mark.parametrize("arguments", [["parse", "--format=csv"], ["explain"], ["facts"]])
def test_the_file_gets_what_standard_output_would(cli, old, arguments):
    done = cli(*arguments, "--text", TEXT, "--output", old)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert old.read_bytes().decode() == cli(*arguments, "--text", TEXT, "--output=-").stdout


def test_no_input_is_overwritten(cli, command, source):
    for arguments in (
        ["parse", source],
        ["parse", source.parent],
        ["parse", "--text", TEXT, "--rules", source],
        ["explain", "--text", TEXT, "--costs", source],
        ["eval", source],
    ):
        done = cli(*arguments, "--output", source)
        assert (done.returncode, "overwrite the input" in done.stderr) == (2, True)
    with source.open() as stream:
        done = subprocess.run([*command, "parse", "--output", source], stdin=stream)
    assert (done.returncode, source.read_text(encoding="utf-8")) == (2, TEXT + "\n")


def test_one_missing_file_loses_no_other_and_leaves_an_old_result_alone(cli, source, old):
    missing = source.with_name("missing.txt")
    assert (cli("parse", missing, "--output", old).returncode, old.read_text()) == (2, "old")
    assert cli("parse", missing, source, "--output", old).returncode == 2
    assert old.read_text(encoding="utf-8") == parse(TEXT).render()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_stopped_run_leaves_the_old_file_and_no_draft(command, old, number):
    with subprocess.Popen(
        [*command, "parse", "--output", old],
        stdin=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdin.write(f"{TEXT}\n".encode())
        process.stdin.flush()
        while process.poll() is None and not has_written(old.parent):
            time.sleep(0.05)
        process.send_signal(number)
        assert process.wait(60) == 128 + number
    assert (old.read_text(), list(old.parent.iterdir())) == ("old", [old])


def test_a_full_disk_is_named(cli):
    done = cli("parse", "--text", TEXT, "--output", "/dev/full")
    assert (done.returncode, "cannot write /dev/full: No space" in done.stderr) == (2, True)


def has_written(folder):
    try:
        return any(path.stat().st_size for path in folder.glob(".*.draft"))
    except FileNotFoundError:
        return False


def shell(command, redirection, *arguments):
    words = ["sh", "-c", f'exec "$@" {redirection}', "sh", *command, *arguments]
    return subprocess.run(words, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("redirection", ["2>&-", "2>/dev/full"])
def test_messages_that_have_nowhere_to_go_stay_out_of_the_json(command, source, redirection):
    done = shell(command, redirection, "parse", "--format=json", source.with_name("none"), source)
    assert (done.returncode, json.loads(done.stdout)) == (2, parse(TEXT).to_dict())


def test_nor_does_the_usage_go_to_standard_output(command):
    done = shell(command, "2>&-", "parse", "--readings=0")
    assert (done.returncode, done.stdout) == (2, "")


def test_what_prolog_prints_does_not_reach_the_file(command, source, old):
    rules = source.with_name("loud.pl")
    rules.write_text(
        "cannot_modify(loud, _, _, []) :-\n"
        "    forall(member(S, [user_output, user_error]), (writeln(S, hi), flush_output(S))),\n"
        "    fail.\n"
        'says(loud, "Never").\n'
    )
    done = shell(command, "<&- >&- 2>&-", "parse", source, "--rules", rules, "--output", old)
    assert (done.returncode, old.read_text(encoding="utf-8")) == (0, parse(TEXT).render())
