"""The encoder's files and its cache are checked, and the accurate model sends nothing."""

import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest

from pyparser import InputError, SetupError

pytestmark = pytest.mark.skipif(not find_spec("onnxruntime"), reason="needs the extra `accurate`")

TEXT = "霧が晴れるのを待ってから、峠を越えた。"
PARSE = ["parse", "--model=accurate", "--threshold=1", "--format=json", "--text", TEXT]

#: Runs a command where the only interface is a loopback, and prints how many packets were sent or
#: found no route meanwhile.
WATCHER = """
import fcntl, pathlib, socket, struct, subprocess, sys
SET_FLAGS, UP = 0x8914, 1
fcntl.ioctl(socket.socket(), SET_FLAGS, struct.pack("16sH22x", b"lo", UP))
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
names, values = map(str.split, pathlib.Path("/proc/net/snmp").read_text().splitlines()[:2])
counts = dict(zip(names, values))
if (six := pathlib.Path("/proc/net/snmp6")).exists():
    counts |= dict(map(str.split, six.read_text().splitlines()))
print(sum(int(n) for name, n in counts.items() if name.endswith(("OutRequests", "OutNoRoutes"))))
"""


@pytest.fixture
def packets(tmp_path):
    """Run Python in a network namespace of its own, with the empty home `tmp_path / "home"`."""
    unshare = ["unshare", "--user", "--map-root-user", "--net"]
    if not shutil.which("unshare") or subprocess.run([*unshare, "true"]).returncode:
        pytest.skip("this system does not let the test make a network namespace")
    (tmp_path / "home").mkdir()
    environment = {name: os.environ[name] for name in ("PATH", "PYTHONPATH") if name in os.environ}
    environment |= {"HOME": str(tmp_path / "home"), "PYPARSER_CACHE": str(tmp_path / "cache")}

    def count(*arguments):
        command = [*unshare, sys.executable, "-c", WATCHER, sys.executable, *map(str, arguments)]
        return int(subprocess.check_output(command, env=environment, timeout=600))

    return count


def test_the_watcher_sees_a_connection(packets):
    program = (
        "import socket; server = socket.create_server(('127.0.0.1', 0)); "
        "socket.create_connection(server.getsockname())"
    )
    assert packets("-c", program) > 0


def test_the_runtime_tries_no_connection_and_stores_no_id(packets, tmp_path):
    program = """
import numpy
from pyparser.model.accurate.graph import Graph
from pyparser.model.accurate.runtime import Function
graph = Graph()
assert Function(graph.serialized(graph.add("Abs", "x")))(numpy.float32([[-2]])) == 2
"""
    assert packets("-c", program) == 0
    assert list((tmp_path / "home").iterdir()) == []


@pytest.fixture
def download():
    from pyparser.model.accurate.source import _download

    return _download()


@pytest.mark.heavy
def test_with_a_folder_no_connection_is_tried(packets, download, tmp_path):
    # Telemetry is uploaded on a timer, so the process stays a while.
    program = "import sys, time; from pyparser.cli import main; assert not main(); time.sleep(20)"
    assert packets("-c", program, *PARSE, "--encoder", download) == 0
    assert list((tmp_path / "home").iterdir()) == []


@pytest.mark.heavy
def test_a_shifted_vocabulary_is_refused_and_not_cached(cli, download, tmp_path):
    tokenizer = json.loads((download / "tokenizer.json").read_bytes())
    del tokenizer["model"]["vocab"][10]
    (tmp_path / "tokenizer.json").write_text(json.dumps(tokenizer))
    (tmp_path / "model.safetensors").symlink_to(download / "model.safetensors")
    done = cli(*PARSE, "--encoder", tmp_path, env={"PYPARSER_CACHE": str(tmp_path / "cache")})
    assert (done.returncode, done.stdout) == (2, "")
    assert f"{tmp_path / 'tokenizer.json'}: it is damaged" in done.stderr
    assert not list(tmp_path.glob("cache/encoder-*/*"))


@pytest.mark.heavy
def test_a_damaged_cache_is_prepared_again_or_named(cli, download, tmp_path):
    env = {"PYPARSER_CACHE": str(tmp_path), "HF_HUB_OFFLINE": "1"}
    env |= dict.fromkeys(("HF_HOME", "HF_HUB_CACHE"), str(tmp_path / "empty"))
    expected = cli(*PARSE, "--encoder", download, env=env).stdout
    (folder,) = (path.parent for path in tmp_path.glob("encoder-*/SHA256SUMS"))
    for name in ("words.npy", "encoder.onnx"):
        with (folder / name).open("r+b") as file:
            file.seek(3_000_000)
            file.write(b"\x55" * 8)
        offline = cli(*PARSE, env=env)
        assert (offline.returncode, f"{folder} is damaged" in offline.stderr) == (2, True)
        assert cli(*PARSE, "--encoder", download, env=env).stdout == expected
        again = cli(*PARSE, env=env)
        assert (again.stdout, again.stderr) == (expected, "")


@pytest.fixture
def small(tmp_path, monkeypatch):
    """`source`, made to expect two small files, which are in `tmp_path`."""
    from pyparser.model.accurate import source

    for name in ("tokenizer.json", "model.safetensors"):
        (tmp_path / name).write_text("right")
        monkeypatch.setitem(source._SHA256, name, source.sha256(tmp_path / name))
    monkeypatch.setattr(source, "Base", lambda path: path.read_text())
    monkeypatch.setattr(source, "read_vocabulary", lambda path: path.read_text())
    return source


@pytest.mark.parametrize("name", ["tokenizer.json", "model.safetensors"])
def test_a_file_of_the_right_size_with_other_bytes_is_named(small, tmp_path, name):
    (tmp_path / name).write_text("wrong")
    with pytest.raises(InputError, match=f"{name}: it is damaged.*SHA-256"):
        small.open_encoder(str(tmp_path))


def test_a_damaged_download_is_fetched_again_or_named(small, tmp_path, monkeypatch):
    served = [ConnectionError("no network"), "wrong", "right"]

    def fetch(repository, name, revision, force_download):
        if force_download:
            if isinstance(content := served.pop(0), Exception):
                raise content
            (tmp_path / name).write_text(content)
        return str(tmp_path / name)

    monkeypatch.setattr("huggingface_hub.hf_hub_download", fetch)
    (tmp_path / "model.safetensors").write_text("wrong")
    with pytest.raises(SetupError, match=r"model\.safetensors is damaged, and the download failed"):
        small.open_encoder(None)
    with pytest.raises(InputError, match=r"model\.safetensors: it is damaged"):
        small.open_encoder(None)
    assert small.open_encoder(None) == ("right", "right")
