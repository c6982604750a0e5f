"""How `pyparser parse` chooses a reader, and what it says of each sentence's source."""

import json
import subprocess
import sys

import pytest

FIRST, SECOND = "風が強いので、窓を閉めた。", "急げば間に合う。"
TABLE = f"番号,感想\nA1,{FIRST}{SECOND}\n"


def records(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_a_folder_of_mixed_files(cli, tmp_path):
    files = {
        "a.CSV": TABLE,
        "b.html": f"\n<p>{FIRST}",
        "c.txt": f"{SECOND}\n",
        "d.txt": f"［＃改ページ］\n{SECOND}",
        "e.tsv": "x\ty\n",
        "f.pdf": "%PDF",
        "~$g.docx": "lock",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, "cp932")
    done = cli("parse", "--format=json", "--column=感想", "--id-column=番号", ".", cwd=tmp_path)
    row = {"file": "a.CSV", "row": 2, "id": "A1"}
    assert [(record["text"], record.get("source")) for record in records(done)] == [
        (FIRST, row),
        (SECOND, row),
        (FIRST, {"file": "b.html", "line": 2}),
        (SECOND, None),
        (SECOND, {"file": "d.txt", "line": 2}),
    ]
    assert done.returncode == 2
    assert [line.split(": ")[1] for line in done.stderr.splitlines()] == ["e.tsv", "f.pdf"]


@pytest.mark.parametrize(
    "table", [TABLE, json.dumps({"感想": FIRST + SECOND})], ids=["csv", "jsonl"]
)
def test_a_column_makes_standard_input_a_table_in_any_locale(cli, table):
    env = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = cli("parse", "--format=json", "--column", "感想", stdin=table, env=env)
    assert [record["text"] for record in records(done)] == [FIRST, SECOND]


def test_a_table_needs_a_column_unless_it_is_forced_to_be_text(cli, tmp_path):
    (path := tmp_path / "a.csv").write_text(TABLE, "utf-8")
    done = cli("parse", path)
    assert (done.returncode, done.stdout) == (2, "")
    assert "番号, 感想" in done.stderr
    done = cli("parse", "--format=json", "--lines", "--input-format=text", path)
    assert [record["text"] for record in records(done)] == TABLE.splitlines()


def test_a_missing_extra_is_named(tmp_path):
    (path := tmp_path / "a.md").write_text(FIRST, "utf-8")
    script = (
        "import sys, pyparser.cli; sys.modules['markdown_it'] = None; sys.exit(pyparser.cli.main())"
    )
    done = subprocess.run([sys.executable, "-c", script, "parse", path], capture_output=True)
    assert done.returncode == 2 and b"pyparser-ja[documents]" in done.stderr


@pytest.mark.parametrize(
    ("options", "before", "times"),
    [([], "", 400_000), (["--lines"], "", 30_000), (["--column=a"], "a\n", 30_000)],
)
def test_a_line_past_the_limit_is_one_refusal(cli, options, before, times):
    line = "窓を開けて、" * times + "寝た。"
    done = cli("parse", "--format=json", *options, stdin=f"{before}{line}\n{SECOND}\n")
    refused, parsed = records(done)
    assert (done.returncode, parsed["text"], refused["error"]["kind"]) == (1, SECOND, "too_long")
    assert refused["error"]["message"].startswith(f"{len(line)} characters")
    assert refused["text"] == line[:2_000_000]


def test_a_program_on_a_pipe_gets_an_answer_to_an_open_quotation(command):
    arguments = [*command, "parse", "--format", "json"]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write("「窓を閉めた\n".encode())
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["text"] == "「窓を閉めた"


@pytest.mark.parametrize(
    ("arguments", "relations"),
    [
        (["cue.srt"], [["cause"]]),
        (["cue.vtt"], [["condition"]]),
        (["page.html"], [["cause"], ["condition"]]),
        (["doc.md"], [[], ["condition"]]),
        (["note.docx"], [["cause"]]),
        (["quote-over-lines.txt"], [["quotation"]]),
        (["--join-lines", "quoted-mail.txt"], [["cause"], ["condition"]]),
    ],
)
def test_the_shared_files(cli, shared, arguments, relations):
    done = cli("parse", "--format=json", *arguments, cwd=shared / "cases" / "files")
    links = [record["readings"][0]["links"] for record in records(done)]
    assert [[link["relation"] for link in own] for own in links] == relations
