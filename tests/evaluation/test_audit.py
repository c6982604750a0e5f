"""scripts/audit.py, and the judgements in labels/links.tsv."""

import lzma
import subprocess
import sys

import pytest

DOCUMENTS = {
    "news-a": "風が強いので船が止まった。\n\n雨が降ったので帰った。\n晴れだ。\n\n押せば開く。\n",
    "review-b": "狭いが安い。\n\n寒いので閉めた。\n\n歌いながら洗う。\n",
}


@pytest.fixture
def audit(root):
    def run(*arguments):
        command = [sys.executable, root / "scripts/audit.py", *arguments]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
        assert done.returncode == 0, done.stderr
        return [line.split("\t") for line in done.stdout.splitlines()]

    return run


def test_a_sheet_is_drawn_from_each_genre_and_scored_as_judged(audit, tmp_path):
    for name, text in DOCUMENTS.items():
        (tmp_path / f"{name}.txt.xz").write_bytes(lzma.compress(text.encode()))
    rows = audit("draw", tmp_path, "--audit=4", "--size=2")
    assert rows[1:] == [
        ["news-a", "3", "2", "7", "cause", "7", "yes", "yes", "-", "4"],
        ["review-b", "3", "0", "4", "cause", "4", "yes", "yes", "-", "4"],
    ]
    rows[2][4], rows[2][8] = "time/sequence", "text,sense"
    sheet = tmp_path / "sheet.tsv"
    sheet.write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")
    assert audit("show", tmp_path, sheet)[0] == ["1 雨が【降ったので】〖帰った。〗"]
    assert audit("draw", tmp_path, sheet, "--audit=5", "--part=1") == rows[:1]
    names, counts = audit("score", tmp_path, sheet)
    found = {name: count for name, count in zip(names, counts, strict=True) if count != "0"}
    assert found == {"audit": "4", "links": "2", "right": "1", "sense": "1", "today": "1"}


@pytest.mark.heavy
def test_the_parser_keeps_what_the_audits_found_right(audit, root, shared):
    names, *rows = audit("score", shared / "documents", root / "labels/links.tsv")
    for row in rows:
        counts = dict(zip(names, map(int, row), strict=True))
        assert counts["today"] >= counts["right"]
