"""A file that pyparser writes is whole or unchanged, and is never one of the inputs."""

import os
import stat
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest

from pyparser.errors import InputError, UsageError
from pyparser.training.workspace import Workspace
from pyparser.writing import check_output, replacing, write_file

SUITE = '[[case]]\ntext = "鐘が鳴ったので、門を閉めた。"\n'


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "結果.json"
    path.write_text("old")
    return path


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(28, "No space left on device")])
def test_a_failure_leaves_the_old_file_and_no_draft(old, failure):
    with pytest.raises((KeyboardInterrupt, InputError)), replacing(old) as file:
        file.write(b"half")
        file.flush()
        assert old.read_text() == "old"
        raise failure
    assert (old.read_text(), list(old.parent.iterdir())) == ("old", [old])


def test_permissions_are_kept_and_a_new_file_has_the_usual_ones(old, tmp_path):
    old.chmod(0o640)
    new, usual, private = (tmp_path / name for name in ("n" * 255, "usual", "private"))
    usual.touch()
    private.symlink_to(usual)
    write_file(old, "新\n")
    write_file(new, b"")
    write_file(private, b"secret", is_private=True)
    assert (old.read_bytes(), usual.read_bytes()) == ("新\n".encode(), b"")
    modes = [stat.S_IMODE(path.lstat().st_mode) for path in (old, new, private, usual)]
    assert modes[:3] == [0o640, modes[3], 0o600]


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_root_leaves_a_file_with_its_owner(old):
    os.chown(old, 4321, 8765)
    write_file(old, "new")
    assert (old.stat().st_uid, old.stat().st_gid) == (4321, 8765)


def test_a_read_only_file_is_not_replaced(old, monkeypatch):
    old.chmod(0o444)
    monkeypatch.chdir(old.parent)
    old.parent.chmod(0o777)
    user = os.geteuid()
    os.seteuid(user or 4321)  # root may write anything
    try:
        with pytest.raises(InputError, match="Permission denied"):
            write_file(Path(old.name), "new")
    finally:
        os.seteuid(user)
    assert old.read_text() == "old"


def test_a_symbolic_link_stays_and_its_target_changes(old, tmp_path):
    link, dangling = tmp_path / "latest", tmp_path / "next"
    link.symlink_to(old.name)
    dangling.symlink_to("made")
    write_file(link, "new")
    write_file(dangling, "first")
    assert link.is_symlink() and dangling.is_symlink()
    assert (old.read_text(), (tmp_path / "made").read_text()) == ("new", "first")


def test_an_input_is_known_under_any_name(old, tmp_path):
    (tmp_path / "soft").symlink_to(old)
    (tmp_path / "hard").hardlink_to(old)
    (tmp_path / "sub").mkdir()
    for name in ("soft", "hard", f"sub/../{old.name}"):
        with pytest.raises(UsageError, match="overwrite the input"):
            check_output(tmp_path / name, [None, tmp_path / "missing", old])
    with old.open() as stream, pytest.raises(UsageError):
        check_output(old, [stream.fileno()])
    check_output(tmp_path / "other", [old])
    check_output(Path(os.devnull), [os.devnull])
    assert len(list(tmp_path.iterdir())) == 4


@pytest.mark.parametrize("name", ["", "missing/run", "結果.json/run"])
def test_a_place_that_cannot_be_written_is_named(old, name):
    with pytest.raises(InputError, match="cannot write it") as caught:
        check_output(old.parent / name)
    assert str(old.parent / name) in str(caught.value)


def test_a_pipe_is_written_and_not_replaced(tmp_path):
    pipe, read = tmp_path / "pipe", []
    os.mkfifo(pipe)
    check_output(pipe)
    reader = threading.Thread(target=lambda: read.append(pipe.read_bytes()), daemon=True)
    reader.start()
    write_file(pipe, "through")
    reader.join(30)
    assert read == [b"through"] and pipe.is_fifo()


@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1"])
def test_standard_output_that_is_a_file_keeps_its_other_lines(old, name):
    program = (
        "import pathlib, pyparser.writing as w\n"
        f"w.write_file(pathlib.Path({name!r}), ' run'); print(' summary')"
    )
    with old.open("a") as log:
        subprocess.run([sys.executable, "-c", program], stdout=log, check=True)
    assert old.read_text() == "old run summary\n"


def test_regress_saves_over_no_suite_and_no_lexicon(cli, tmp_path):
    suite, other, words = (tmp_path / name for name in ("a.toml", "b.toml", "words.tsv"))
    for target in (suite, other, words):
        target.write_text(SUITE, encoding="utf-8")
        done = cli("regress", suite, "--lexicon", words, "--save", target)
        assert (done.returncode, target.read_text(encoding="utf-8")) == (2, SUITE)
        assert "overwrite the input" in done.stderr or "is a suite" in done.stderr


def test_a_save_that_fails_leaves_the_old_run(command, old):
    import resource

    suite = old.with_name("suite.toml")
    suite.write_text(SUITE, encoding="utf-8")
    done = subprocess.run(
        [*command, "regress", suite, "--save", old],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)),
    )
    assert (done.returncode, old.read_text()) == (2, "old")
    assert f"{old}: cannot write it" in done.stderr
    assert set(old.parent.iterdir()) == {old, suite}


@pytest.mark.parametrize("name", ["small.pt", "targets.npz", "costs.json"])
def test_a_damaged_file_of_a_training_run_is_named(tmp_path, name):
    folder = tmp_path / "weights.work"
    Workspace(folder, "stamp").costs.write_text("{}")
    for archive in ("small.pt", "targets.npz"):
        with replacing(folder / archive) as file:
            np.savez(file, np.zeros(500))
    assert Workspace(folder, "stamp").is_resumed
    content = bytearray((folder / name).read_bytes())
    content[len(content) // 2] ^= 1
    (folder / name).write_bytes(content)
    with pytest.raises(InputError, match=f"{name} is damaged"):
        Workspace(folder, "stamp")
