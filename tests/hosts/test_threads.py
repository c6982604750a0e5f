"""Threads, asyncio, gevent and forks."""

import sys

import pytest

needs_fork = pytest.mark.skipif(sys.platform == "win32", reason="there is no fork")


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_short_threads_leave_no_memory_behind(host):
    code = """
    import os, threading

    def resident():
        with open("/proc/self/statm") as file:
            return int(file.read().split()[1]) * os.sysconf("SC_PAGE_SIZE")

    def serve(requests):
        for _ in range(requests):
            thread = threading.Thread(target=check)
            thread.start()
            thread.join()

    serve(1)
    before = resident()
    serve(300)
    print(resident() - before)
    """
    assert int(host(code)) < 30_000_000


def test_asyncio_with_threads_that_all_come_first(host):
    code = """
    import asyncio

    async def main():
        print(sum(await asyncio.gather(*(asyncio.to_thread(check) for _ in range(40)))), check())

    asyncio.run(main())
    """
    assert host(code) == "40 True"


def test_a_program_can_end_during_a_parse(host, endless):
    code = f"""
    import os, pyparser, threading, time
    threading.Thread(target=lambda: {endless}, daemon=True).start()
    while not os.path.exists("begun"):
        time.sleep(0.01)
    print("leaving")
    """
    assert host(code) == "leaving"


@pytest.mark.parametrize("before", ["pass", "import pyparser", "check()"])
def test_gevent_patches_at_any_time(host, tmp_path, before):
    pytest.importorskip("gevent")
    (tmp_path / "mine.pl").write_text("set_strength(action_level, off).\n")
    code = f"""
    {before}
    from gevent import monkey
    monkey.patch_all()
    import gevent, pyparser

    def request():
        return pyparser.Parser(rules="mine.pl").parse(TEXT).count and check()

    requests = [gevent.spawn(request) for _ in range(5)]
    print(sum(request.get() for request in requests))
    """
    assert host(code, PYPARSER_CACHE=tmp_path / "empty") == "5"


def test_other_greenlets_run_during_a_parse_and_can_end_it(host, endless):
    pytest.importorskip("gevent")
    code = f"""
    from gevent import monkey
    monkey.patch_all()
    import gevent, os, pyparser

    request = gevent.spawn(lambda: {endless})
    while not os.path.exists("begun"):
        gevent.sleep(0.01)
    request.kill()
    print(check())
    """
    assert host(code) == "True"


@needs_fork
@pytest.mark.parametrize("before", ["import pyparser", "check()"])
def test_a_pool_of_forks(host, before):
    code = f"""
    import multiprocessing
    {before}
    with multiprocessing.get_context("fork").Pool(2) as pool:
        print(sum(pool.map(check, range(8))), check())
    """
    assert host(code) == "8 True"


@needs_fork
def test_a_pools_worker_that_asks_for_jobs_does_the_work_itself(host):
    code = """
    import multiprocessing, pyparser

    def work():
        return [analysis.count for analysis in pyparser.parse_many([TEXT] * 2, jobs=2)]

    with multiprocessing.get_context("fork").Pool(1) as pool:
        print(pool.apply(work))
    """
    assert host(code) == "[1, 1]"


@needs_fork
def test_forks_while_other_threads_parse(host):
    code = """
    import os, signal, sys, threading
    check()
    sys.setswitchinterval(1e-5)

    def keep_parsing():
        while check():
            pass

    for _ in range(2):
        threading.Thread(target=keep_parsing, daemon=True).start()
    statuses = set()
    for _ in range(20):
        if (child := os.fork()) == 0:
            signal.alarm(60)
            os._exit(not check())
        statuses.add(os.waitpid(child, 0)[1])
    print(statuses)
    """
    assert host(code) == "{0}"


@needs_fork
def test_a_fork_does_not_inherit_a_held_lock(host):
    code = """
    import os
    from pyparser.bridge.locks import process_lock
    with process_lock("mine"):
        if (child := os.fork()) == 0:
            os._exit(process_lock("mine").locked())
        print(process_lock("mine").locked(), os.waitpid(child, 0)[1])
    """
    assert host(code) == "True 0"
