"""Stream a large corpus through the command, and report refusals, slow sentences and memory.

    python scripts/soak.py FOLDER [--every N] [--jobs N] [--refusals FILE]

FOLDER has `.txt.xz` files in UTF-8, one sentence a line. The status is 1 if the command crashed,
hung, or did not write one record for each sentence. It needs a Unix.

The command works in batches, so it cannot time a sentence. The suspects are timed alone afterwards:
those with the most bunsetsu or readings, those refused, and those that followed the longest waits.
"""

from __future__ import annotations

import argparse
import heapq
import json
import lzma
import os
import subprocess
import sys
import threading
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from statistics import median
from typing import IO, Any

import pyparser
from pyparser.writing import write_file

PARSE = [sys.executable, "-m", "pyparser", "parse", "--lines", "--format", "json"]
HANG_SECONDS = 300
SUSPECTS, WAITS, SHOWN = 200, 5, 10
#: No batch has more sentences than this.
BATCH = 1000


def sentences(folder: Path, every: int) -> Iterator[bytes]:
    def lines() -> Iterator[bytes]:
        for path in sorted(folder.glob("*.txt.xz")):
            with lzma.open(path, "rt", encoding="utf-8") as file:
                yield from (line.rstrip("\n").encode() + b"\n" for line in file if line.strip())

    return islice(lines(), 0, None, every)


def megabytes(parent: int) -> list[float]:
    """The resident memory of a process and of each of its children."""
    table = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,rss="], text=True)
    rows = [[int(cell) for cell in line.split()] for line in table.splitlines()]
    return [size * 1024 / 1e6 for pid, ppid, size in rows if parent in (pid, ppid)]


def keep_largest(heap: list[Any], item: Any, size: int) -> None:
    (heapq.heappush if len(heap) < size else heapq.heappushpop)(heap, item)


class Soak:
    def __init__(self, jobs: int) -> None:
        self.process = subprocess.Popen(
            [*PARSE, f"--jobs={jobs}"], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        self.sent = self.records = self.inadmissible = 0
        self.is_all_sent = self.has_hung = False
        self.last_output = time.monotonic()
        self.memory: list[list[float]] = []
        self.refusals: list[tuple[str, str]] = []
        self.longest: list[tuple[int, str]] = []
        self.most_ambiguous: list[tuple[int, str]] = []
        self.waits: list[tuple[float, list[str]]] = []

    def run(self, lines: Iterable[bytes]) -> None:
        assert self.process.stdin and self.process.stdout
        threading.Thread(target=self._feed, args=(lines, self.process.stdin), daemon=True).start()
        threading.Thread(target=self._watch, daemon=True).start()
        batch: list[str] = []
        for line in self.process.stdout:
            now = time.monotonic()
            if self.records and now - self.last_output > 0.05:
                batch = []
                keep_largest(self.waits, (now - self.last_output, batch), WAITS)
            self.last_output = now
            record = json.loads(line)
            self._count(record)
            if len(batch) < BATCH:
                batch.append(record["text"])
        self.process.wait()

    def _count(self, record: dict[str, Any]) -> None:
        self.records += 1
        if "error" in record:
            self.refusals.append((record["error"]["kind"], record["text"]))
            return
        self.inadmissible += record["count"] == 0
        keep_largest(self.longest, (len(record["bunsetsu"]), record["text"]), SUSPECTS)
        keep_largest(self.most_ambiguous, (record["count"], record["text"]), SUSPECTS)

    def _feed(self, lines: Iterable[bytes], pipe: IO[bytes]) -> None:
        with suppress(BrokenPipeError), pipe:
            for line in lines:
                pipe.write(line)
                self.sent += 1
            self.is_all_sent = True

    def _watch(self) -> None:
        while self.process.returncode is None:
            if self.records and len(sizes := megabytes(self.process.pid)) and sizes[0]:
                self.memory.append(sizes)
            if time.monotonic() - self.last_output > HANG_SECONDS:
                self.has_hung = True
                self.process.kill()
            time.sleep(1)

    def suspects(self) -> set[str]:
        ranked = [*self.longest, *self.most_ambiguous, *self.refusals[:SUSPECTS]]
        return {text for _, text in ranked}.union(*(batch for _, batch in self.waits))

    def fault(self) -> str | None:
        if self.has_hung:
            return f"no output for {HANG_SECONDS} s after record {self.records:,}"
        if self.process.returncode != bool(self.refusals):
            return f"status {self.process.returncode} after record {self.records:,}"
        if not self.is_all_sent or self.records != self.sent:
            return f"{self.records:,} records for the {self.sent:,} sentences that could be sent"
        return None


def slowest(texts: Iterable[str]) -> list[tuple[float, str]]:
    pyparser.parse("雨が降ったので、傘を差した。")  # so that no sentence pays for the start
    times = []
    for text in texts:
        started = time.process_time()
        with suppress(pyparser.SentenceError):
            pyparser.parse(text).to_dict()
        times.append((time.process_time() - started, text))
    return heapq.nlargest(SHOWN, times)


def report_memory(samples: list[list[float]]) -> None:
    if not samples:
        print("memory: the run was too short to measure")
        return
    totals = [sum(sizes) for sizes in samples]
    print(
        f"peak memory: {max(totals):.0f} MB in all, {max(map(max, samples)):.0f} MB in one process"
    )
    if size := len(totals) // 10:
        tenths = [median(totals[at * size : (at + 1) * size]) for at in range(10)]
        print("MB in each tenth of the run:", *(f"{tenth:.0f}" for tenth in tenths))
        print(f"growth from the second tenth to the last: {tenths[-1] - tenths[1]:+.0f} MB")


def main() -> int:
    cli = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    cli.add_argument("folder", type=Path)
    cli.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth sentence")
    cli.add_argument("--jobs", type=int, default=2, metavar="N", help="default: 2")
    cli.add_argument("--refusals", type=Path, metavar="FILE", help="write them all here")
    args = cli.parse_args()
    if args.every < 1 or not any(args.folder.glob("*.txt.xz")):
        cli.error("give a folder with .txt.xz files, and a positive N")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    started, soak = time.monotonic(), Soak(args.jobs)
    soak.run(sentences(args.folder, args.every))
    print(f"sentences: {soak.records:,} in {time.monotonic() - started:,.0f} s")
    print(f"with no admissible reading: {soak.inadmissible:,}")
    kinds = Counter(kind for kind, _ in soak.refusals).most_common()
    print("refused:", ", ".join(f"{number:,} {kind}" for kind, number in kinds) or "none")
    if args.refusals:
        lines = [f"{kind}\t{text}\n" for kind, text in soak.refusals]
        write_file(args.refusals, "".join(lines))
    report_memory(soak.memory)
    if fault := soak.fault():
        print("FAILED:", fault)
        return 1
    print("the slowest, each alone, in CPU time:")
    for seconds, text in slowest(soak.suspects()):
        print(f"  {seconds:6.3f} s  {len(text):5} characters  {text[:50]}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
