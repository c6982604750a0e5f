"""How `pyparser parse` chooses a reader, and what it says of each sentence's source."""

import bz2
import gzip
import json
import lzma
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
        "import sys, pyparser.cli; sys.modules['pyromark'] = None; sys.exit(pyparser.cli.main())"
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


A, B, C = "駅に近いので助かる。", "部屋は狭いが、静かだった。", "雨が降ったので帰る。"
# Each file's sentences, and the words of its first message.
SHARED = {
    "strict.xlsx": ([A], ""),
    "strict.docx": ([A], ""),
    "far-cell.xlsx": ([A] * 998, ""),
    "csv-break.csv": ([A, B, C], "rows 2 to 3"),
    "tsv-quote.tsv": (['"安いので買った。', A, '画面は15"'], "row 2"),
    "bad-byte.csv": ([A, "途中で\ufffd", B], "row 3"),
    "bad-byte.html": ([A, "続きは\ufffd...", B], "line 3"),
    "bad-cue.srt": ([A, C], "cue 2"),
    "admonition.md": ([A, B], ""),
    "mdx-indent.mdx": ([A], ""),
    "md-syntax.md": (["雨なら中止する", A], ""),
    "strike.md": (["明後日は出る。", "新しい手順に従う。"], ""),
    "md-tag.md": (["ページの `<title>` を変えたので、順位が上がった。", A], ""),
    "deep.md": ([A], ""),
    "pre.html": (["駅に近いので助かる．", "部屋は狭いが，静かだった．"], ""),
    "unclosed-hidden.html": ([A, B], ""),
    "footnote-mark.html": ([A], ""),
    "gaiji.html": (["窓に鷗が来たので、見た。"], ""),
    "eq-ruby.docx": ([C], ""),
    "mail-parts.eml": (["a", A, B], ""),
    "mail-subject.eml": ([f"①{C}", A], ""),
    "mail-lines.eml": (["a", "資料を送ります", "確認してください"], ""),
    "auto-captions.vtt": (["昨日は友達の家に泊まったので今日は眠いです"], ""),
    "speaker.vtt": ([A, B], ""),
    "bilingual.srt": (["It is near the station", A[:-1], "The room is small", "部屋は狭い"], ""),
    "wrapped.json": ([], "data.text"),
    "dialogue.ass": ([], "ASS"),
    "archive.mht": ([], "MHT"),
    "slow-digits.srt": ([], "not SRT"),
    "slow-lt.html": (["a"], "a tag is still open"),
    "slow-quotes.csv": ([], "row 2"),
}


def test_the_shared_files_that_other_programs_wrote(cli, shared):
    done = cli("parse", "--format=json", "--column=text", *SHARED, cwd=shared / "cases" / "files")
    found = records(done)
    for name, (texts, message) in SHARED.items():
        assert [each["text"] for each in found if each["source"]["file"] == name] == texts
        said = [line for line in done.stderr.splitlines() if f" {name}: " in line]
        assert message in said[0] if message else not said


def test_compressed_files_are_read_by_their_inner_names(cli, tmp_path):
    (tmp_path / "a.csv.gz").write_bytes(gzip.compress(TABLE.encode("cp932")))
    (tmp_path / "b.html.bz2").write_bytes(bz2.compress(f"<p>{FIRST}".encode()))
    (tmp_path / "c.xz").write_bytes(lzma.compress(FIRST.encode()) + lzma.compress(SECOND.encode()))
    (tmp_path / "d.txt").write_bytes(gzip.compress(f"{FIRST}\n".encode())[:-6])
    (tmp_path / "e.html.gz").write_bytes(gzip.compress(b" " * 33_000_000, 1))
    done = cli("parse", "--format=json", "--column=感想", ".", cwd=tmp_path)
    assert [each["text"] for each in records(done)] == [FIRST, SECOND, FIRST, FIRST, SECOND, FIRST]
    cut, large = done.stderr.splitlines()
    assert "d.txt: the compressed data is damaged" in cut and "e.html.gz: over 32 MB" in large


def test_standard_input_is_decompressed_and_is_not_parsed_if_it_is_xml(cli):
    done = cli("parse", "--format=json", stdin=gzip.compress(FIRST.encode()))
    assert [record["text"] for record in records(done)] == [FIRST]
    done = cli("parse", stdin=f'<?xml version="1.0"?><a>{FIRST}</a>')
    assert (done.returncode, done.stdout) == (2, "") and "this is XML" in done.stderr
