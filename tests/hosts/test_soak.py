import lzma
import subprocess
import sys


def soak(root, environment, *arguments):
    command = [sys.executable, root / "scripts/soak.py", "--jobs=1", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)


def test_the_soak_counts_sentences_and_refusals(root, host_environment, tmp_path):
    lines = ["風がやんだ。", "飛ばす。", "", "あ" * 50_000, "飛ばす。", "船を出した。"]
    (tmp_path / "a.txt.xz").write_bytes(lzma.compress("\n".join(lines).encode()))
    done = soak(root, host_environment, "--every=2", tmp_path)
    assert done.returncode == 0
    for part in ("sentences: 3 in", "refused: 1 too_long", "船を出した。"):
        assert part in done.stdout


def test_the_soak_fails_if_its_corpus_is_cut_short(root, host_environment, tmp_path):
    (tmp_path / "a.txt.xz").write_bytes(lzma.compress("風がやんだ。\n".encode())[:-9])
    done = soak(root, host_environment, tmp_path)
    assert (done.returncode, "FAILED" in done.stdout) == (1, True)
