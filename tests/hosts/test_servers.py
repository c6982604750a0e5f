"""A forking web server and a notebook's kernel. Both listen on sockets that the test makes."""

import socket
import subprocess
import sys
import time
from http.client import HTTPConnection

import pytest

pytestmark = pytest.mark.heavy

APPLICATION = """
check()

def application(environment, start_response):
    start_response("200 OK", [])
    return [str(check()).encode()]
"""


@pytest.mark.parametrize("worker", ["sync", "gthread", "gevent"])
def test_gunicorn_with_preload(prelude, host_environment, tmp_path, worker):
    pytest.importorskip("gunicorn")
    pytest.importorskip("gevent")
    (tmp_path / "served.py").write_text(prelude + APPLICATION)
    with socket.create_server(("127.0.0.1", 0)) as listener, (tmp_path / "log").open("w") as log:
        options = ["--preload", "--workers=2", f"--worker-class={worker}", "--max-requests=3"]
        server = subprocess.Popen(
            [sys.executable, "-m", "gunicorn", *options, f"-bfd://{listener.fileno()}", "served"],
            pass_fds=[listener.fileno()],
            stderr=log,
            env=host_environment | {"HOME": str(tmp_path), "XDG_RUNTIME_DIR": str(tmp_path)},
            cwd=tmp_path,
        )
        try:
            answers = []
            for _ in range(8):  # enough for workers to be replaced by new forks
                connection = HTTPConnection(*listener.getsockname(), timeout=60)
                connection.request("GET", "/")
                answers.append(connection.getresponse().read())
                connection.close()
        finally:
            server.terminate()
            status = server.wait(60)
    assert (answers, status) == ([b"True"] * 8, 0), (tmp_path / "log").read_text()


def test_a_jupyter_kernel_shows_an_analysis_and_is_interrupted(
    prelude, host_environment, endless, tmp_path
):
    pytest.importorskip("ipykernel")
    manager = pytest.importorskip("jupyter_client").KernelManager(
        connection_file=str(tmp_path / "kernel.json")
    )
    manager.start_kernel(cwd=tmp_path, env=host_environment | {"IPYTHONDIR": str(tmp_path)})
    client = manager.client()
    client.start_channels()

    def cell(code):
        shown = []
        reply = client.execute_interactive(code, output_hook=shown.append, timeout=60)
        assert reply["content"]["status"] == "ok", reply["content"]
        return next(m["content"]["data"] for m in shown if m["msg_type"] == "execute_result")

    try:
        client.wait_for_ready(60)
        assert "<svg" in cell(f"{prelude}\nimport pyparser\npyparser.parse(TEXT)")["text/html"]
        client.execute(endless, stop_on_error=False)
        for _ in range(1200):
            if (tmp_path / "begun").exists():
                break
            time.sleep(0.05)
        manager.interrupt_kernel()
        assert client.get_shell_msg(timeout=60)["content"]["ename"] == "KeyboardInterrupt"
        assert cell("check()")["text/plain"] == "True"
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
