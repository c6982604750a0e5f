"""Batches of work, done in order in this process or in several others."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from typing import Any, Generic, TypeVar

from pyparser.errors import WorkerError

Item = TypeVar("Item")
Result = TypeVar("Result")

#: Sentences go through the network in batches of about this many characters.
BATCH_CHARACTERS = 8000
_WAITING_PER_JOB = 4
#: A process pool refuses to have more workers there.
_MOST_ON_WINDOWS = 61
_DIED = (
    "a worker process died: it was killed, or ran out of memory. A script that asks for jobs must "
    'also keep its own work under `if __name__ == "__main__":`.'
)

_work: Callable[[Any], Any]


class Batcher(Generic[Item, Result]):
    """Gathers items into batches for `work`, which must pickle, and gives back its results.

    Few batches are under way at once, so memory does not grow with the input.
    """

    def __init__(self, work: Callable[[list[Item]], list[Result]], jobs: int) -> None:
        self._work = work
        self._jobs = jobs if jobs == 1 or _may_have_children() else 1
        if sys.platform == "win32":
            self._jobs = min(self._jobs, _MOST_ON_WINDOWS)
        self._batch: list[Item] = []
        self._size = 0
        self._pool: Executor | None = None
        self._waiting: deque[Future[list[Result]]] = deque()

    def add(self, item: Item, characters: int) -> list[Result]:
        """Take an item, and return whichever results are due."""
        self._batch.append(item)
        self._size += characters + 8
        return self._send() if self._size >= BATCH_CHARACTERS else []

    def drain(self) -> Iterator[Result]:
        """The results of all the items taken so far."""
        yield from self._send()
        while self._waiting:
            with _reporting_deaths():
                results = self._waiting.popleft().result()
            yield from results

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def _send(self) -> list[Result]:
        batch, self._batch, self._size = self._batch, [], 0
        if not batch:
            return []
        if self._jobs == 1:
            return self._work(batch)
        with _reporting_deaths():
            with _as_for_workers():
                self._waiting.append(self._started().submit(_do, batch))
            is_full = len(self._waiting) > _WAITING_PER_JOB * self._jobs
            return self._waiting.popleft().result() if is_full else []

    def _started(self) -> Executor:
        if self._pool is None:
            from concurrent.futures import ProcessPoolExecutor
            from multiprocessing import get_context

            # SWI-Prolog does not survive a fork whole.
            self._pool = ProcessPoolExecutor(
                self._jobs, get_context("spawn"), initializer=_begin, initargs=(self._work,)
            )
        return self._pool


def _may_have_children() -> bool:
    """The workers of a `multiprocessing.Pool` may not."""
    from multiprocessing import current_process

    return not current_process().daemon


@contextmanager
def _reporting_deaths() -> Iterator[None]:
    try:
        yield
    except (BrokenExecutor, BrokenPipeError) as error:
        raise WorkerError(_DIED) from error


@contextmanager
def _as_for_workers() -> Iterator[None]:
    """A process started here has one BLAS thread, and leaves Ctrl-C to its parent from birth."""
    unset = "OPENBLAS_NUM_THREADS" not in os.environ
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.platform != "win32":
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        if unset:
            os.environ.pop("OPENBLAS_NUM_THREADS", None)
        if sys.platform != "win32":
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _begin(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    begin_worker()


def begin_worker() -> None:
    """Make this process leave Ctrl-C to its parent, and end when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _do(batch: Any) -> Any:
    return _work(batch)
