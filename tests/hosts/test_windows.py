"""Windows, by simulation only: see windows/sitecustomize.py."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pexpect.fdpexpect
import pytest

from pyparser import parse

TEXT = "日が暮れたので、畑から帰った。"
JSON = ["parse", "--format", "json"]


@pytest.fixture
def windows(tmp_path_factory, host_environment):
    """The variables of a simulated process."""
    folders = [str(Path(__file__).with_name("windows")), host_environment["PYTHONPATH"]]
    profile = tmp_path_factory.getbasetemp() / "山田 太郎"
    return {
        "PYTHONPATH": os.pathsep.join(folders),
        "USERPROFILE": str(profile),
        "LOCALAPPDATA": str(profile / "AppData/Local"),
        "PYPARSER_CACHE": "",
    }


@pytest.fixture
def start(command, windows):
    def started(*arguments):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen([*command, *map(str, arguments)], env=os.environ | windows, **pipes)

    return started


def test_swi_prolog_gets_no_option_that_it_lacks_there(host, windows, tmp_path):
    windows["LOCALAPPDATA"] = tmp_path
    code = """
    check()
    from pyswip import Prolog
    print(*next(iter(list(Prolog.query("current_prolog_flag(os_argv, Words)"))))["Words"])
    """
    for _ in ("from source", "from the cache"):
        words = host(code, **windows)
        assert "--no-signals" in words and "sigalert" not in words
    assert len(list(tmp_path.glob("pyparser/prolog/*.state"))) == 1
    assert "--sigalert=0" in host(code)


def test_no_state_is_kept_outside_the_users_profile(host, windows, tmp_path):
    assert host("print(check())", **windows | {"PYPARSER_CACHE": tmp_path / "public"}) == "True"
    assert not (tmp_path / "public").exists()


@pytest.mark.parametrize("hive", ["HKCU", "HKLM"])
def test_the_installer_leaves_swipl_in_the_registry_and_off_the_path(host, windows, tmp_path, hive):
    home = tmp_path / "プログラム Files/swipl"
    (home / "bin").mkdir(parents=True)
    (home / "bin/libswipl.dll").touch()
    answer = f'PLBASE="{home}";\r\nPLVERSION="90209";\r\n'.encode("cp932")
    (home / "bin/swipl").write_text(f"#!{sys.executable}\nimport os; os.write(1, {answer})")
    (home / "bin/swipl").chmod(0o755)
    registry = json.dumps({rf"{hive}\Software\SWI\Prolog": {"home": str(home)}})
    code = """
    import sys
    from pyparser.bridge.installation import find_installation
    sys.executable = sys.prefix = sys.base_prefix = ""
    print(*find_installation()[:2], sep="\\n")
    """
    found = host(code, **windows, PATH=tmp_path, REGISTRY=registry)
    assert found.splitlines() == [str(home / "bin/libswipl.dll"), str(home)]


def test_without_swipl_the_advice_is_for_windows(host, windows, tmp_path):
    code = """
    import sys
    from pyparser.cli import main
    sys.executable = sys.prefix = sys.base_prefix = ""
    sys.stderr = sys.stdout
    assert main(["repl"]) == 2
    """
    said = host(code, **windows, PATH=tmp_path)
    assert "in the registry" in said and "64-bit installer" in said and "apt-get" not in said


def test_the_toplevel_is_a_child_that_gets_its_arguments_and_gives_its_status(cli, windows):
    queries = f'parse("{TEXT}").\nreading_count(N).\nhalt(7).\n'
    done = cli("repl", stdin=queries, env=windows)
    assert (done.returncode, f"N = {parse(TEXT).count}." in done.stdout) == (7, True)


def test_ctrl_c_is_left_to_the_toplevel(start):
    with start("repl") as process:
        for _ in ("before", "after"):
            process.stdin.write(b"X = 1.\n")
            process.stdin.flush()
            assert process.stdout.read(8) == b"X = 1.\n\n"
            process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60) == (b"", b"")
    assert process.returncode == 0


def test_a_program_on_a_pipe_gets_each_answer_even_inside_a_quotation(start):
    with start(*JSON, "--jobs", 2) as process:
        for text in (TEXT, "「日が暮れた"):
            process.stdin.write(f"{text}\n".encode())
            process.stdin.flush()
            with pexpect.fdpexpect.fdspawn(os.dup(process.stdout.fileno())) as answers:
                answers.expect("\n", timeout=60)
                assert json.loads(answers.before)["text"] == text
        assert process.communicate(timeout=60) == (b"", b"")


def test_a_file_is_always_ready_and_a_pipe_or_console_once_it_has_input(host, windows):
    code = """
    import os
    from pyparser.cli.waiting import is_ready
    print(is_ready(open(__file__), 0))
    keyboard, console = os.openpty()
    os.dup2(console, 0)
    for source, sink in (os.pipe(), (0, keyboard)):
        stream = open(source, "rb")
        print(is_ready(stream, 0.01), os.write(sink, b"a\\n") and is_ready(stream, 30))
    """
    assert host(code, **windows).split() == ["True", "False", "True", "False", "True"]


def test_a_closed_pipe_ends_the_command_quietly(start, tmp_path):
    (tmp_path / "long.txt").write_text(TEXT * 5000, encoding="utf-8")
    with start(*JSON, tmp_path / "long.txt") as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141


def test_output_replaces_a_file_with_utf8(cli, windows, tmp_path):
    (result := tmp_path / "結果.json").write_text("old")
    done = cli(*JSON, "--text", TEXT, "--output", result, env=windows)
    assert (done.returncode, json.loads(result.read_bytes().decode())) == (0, parse(TEXT).to_dict())


def test_wildcards_are_expanded_for_each_command(cli, windows, tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.txt").write_text(TEXT, encoding="utf-8")
        case = f'[[case]]\ntext = "{name}の{TEXT}"\n'
        (tmp_path / f"{name}.toml").write_text(case, encoding="utf-8")
    assert cli(*JSON, "*.txt", env=windows, cwd=tmp_path).stdout.count("\n") == 2
    done = cli("regress", "?.toml", "--save", "run", env=windows, cwd=tmp_path)
    assert done.stdout == "2 only saved\n"


def test_no_more_workers_are_asked_for_than_a_pool_can_have(host, windows):
    code = """
    import concurrent.futures
    from pyparser.batch.parallel import Batcher
    def pool(workers, *_, **__):
        print(workers)
        return concurrent.futures.ThreadPoolExecutor(1)
    concurrent.futures.ProcessPoolExecutor = pool
    Batcher(list, 100).add("item", 10_000)
    """
    assert (host(code, **windows), host(code)) == ("61", "100")


def test_a_checkout_with_crlf_parses_alike(cli, windows, checkout):
    for pattern in ("*.pl", "*.tsv"):
        for path in checkout.rglob(pattern):
            path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    texts = [TEXT, "弟に菓子を食べられたのに、姉は怒らなかったらしい。"]
    done = cli(*JSON, stdin="\r\n".join(texts), env=windows, cwd=checkout)
    assert list(map(json.loads, done.stdout.splitlines())) == [parse(t).to_dict() for t in texts]


@pytest.mark.heavy
def test_the_code_names_nothing_that_windows_lacks(root, tmp_path):
    check = [sys.executable, "-m", "mypy", "--platform=win32", f"--cache-dir={tmp_path}"]
    done = subprocess.run([*check, "pyparser"], cwd=root, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
