"""An interrupted query is given up. The queries here are endless, so waiting for one would hang."""

import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")

INTERRUPT = """
    import os, pyparser, signal, threading, time

    def interrupt():
        while not os.path.exists("begun"):
            time.sleep(0.01)
        os.remove("begun")
        os.kill(os.getpid(), signal.SIGINT)

    def interrupted(work):
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Thread(target=interrupt).start()
        try:
            work()
        except KeyboardInterrupt:
            return True
"""


@pytest.mark.parametrize("before", ["pass", "import pyswip"])
def test_ctrl_c_abandons_the_query(host, endless, before):
    code = f"""
    {before}
    print([interrupted(lambda: {endless}) and check() for _ in range(3)])
    """
    assert host(INTERRUPT + code) == "[True, True, True]"


def test_ctrl_c_abandons_the_rest_of_a_batch(host, endless):
    batch = endless.replace("parse(TEXT)", "parse_many([TEXT] * 3)")
    assert (
        host(f"{INTERRUPT}\n    print(interrupted(lambda: list({batch})), check())") == "True True"
    )


def test_ctrl_c_in_a_forked_child(host, endless):
    code = f"""
    check()
    if (child := os.fork()) == 0:
        os._exit(not (interrupted(lambda: {endless}) and check()))
    print(os.waitpid(child, 0)[1])
    """
    assert host(INTERRUPT + code) == "0"


def test_an_interrupt_at_any_moment_harms_no_other_query(host):
    code = """
    import pyparser, random
    from unittest import mock
    from pyparser.bridge import engine

    check()
    chance, expired = random.Random(1), 0
    while expired < 50:  # each before its query starts, during it, or just too late
        with (
            mock.patch.object(engine, "_TURN_SECONDS", 10 ** chance.uniform(-7, -3)),
            mock.patch("time.sleep", side_effect=TimeoutError),
        ):
            try:
                pyparser.parse(TEXT, chance.choice(pyparser.GRAMMARS))
            except TimeoutError:
                expired += 1
        check()
    print(expired)
    """
    assert host(code) == "50"


def test_the_hosts_signal_handlers_stay(host):
    code = """
    import signal, sys
    seen, exit_before = [], sys.exit
    numbers = [signal.SIGUSR1, signal.SIGUSR2, signal.SIGTERM, signal.SIGHUP, signal.SIGINT]
    for number in numbers:
        signal.signal(number, lambda number, frame: seen.append(number))
    check()
    for number in numbers:
        signal.raise_signal(number)
    print(seen == numbers, sys.exit is exit_before)
    """
    assert host(code) == "True True"
