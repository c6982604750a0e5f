"""Measure pyparser's speed and memory, and GiNZA's on the same sentences in the same run.

    python scripts/benchmark.py SENTENCES.txt [--ginza PYTHON] [--only rival,start]

SENTENCES.txt is UTF-8, one sentence a line. GiNZA comes with the `benchmark` extra; --ginza names
the Python of another environment that has it. Every figure is of a whole process, start-up
included, unless it says otherwise. It needs a Unix.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from importlib.util import find_spec
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

PARSE = [sys.executable, "-m", "pyparser", "parse", "--lines", "--format", "json"]
GINZA = """
import json, sys, spacy
nlp = spacy.load("ja_ginza")
for doc in nlp.pipe(line.rstrip("\\n") for line in open(sys.argv[1], encoding="utf-8")):
    print(json.dumps(doc.to_json()))
"""
ONE_CORE = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}
CLAUSES = [
    "本を読んで、",
    "雨が降れば",
    "部屋は広く、",
    "傘を持って",
    "時間がないので、",
    "店に入り、",
]
GRAMMARS = ("combined", "shirai", "mukainaka", "marion")


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float
    status: int

    def __str__(self) -> str:
        refused = ", refused" * bool(self.status)
        return f"{self.wall:.2f} s, {self.cpu:.2f} s CPU, {self.megabytes:.0f} MB{refused}"


def measure(command: Sequence[str], runs: int = 1) -> Cost:
    """The cost of the middle one of some runs."""
    costs = []
    for _ in range(runs):
        started = time.perf_counter()
        quiet = subprocess.DEVNULL
        process = subprocess.Popen(command, stdout=quiet, stderr=quiet, env=os.environ | ONE_CORE)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in ((0, 1) if command[: len(PARSE)] == PARSE else (0,)):
            sys.exit(f"status {process.returncode} from {command}")
        size = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        cpu = usage.ru_utime + usage.ru_stime
        costs.append(Cost(time.perf_counter() - started, cpu, size, process.returncode))
    return sorted(costs)[runs // 2]


class Benchmark:
    def __init__(self, sentences: list[str], ginza: str | None, folder: Path) -> None:
        self.sentences, self.ginza, self.folder = sentences, ginza, folder

    def file(self, count: int, sentences: Sequence[str] = ()) -> str:
        path = self.folder / "input.txt"
        with path.open("w", encoding="utf-8") as file:
            file.writelines(f"{s}\n" for s in islice(cycle(sentences or self.sentences), count))
        return str(path)

    def rival(self) -> None:
        path = self.file(len(self.sentences))
        # Our runs stand on both sides of GiNZA's, since a shared machine's speed drifts.
        before = [measure([*PARSE, path]) for _ in range(3)]
        theirs = measure([self.ginza, "-c", GINZA, path]) if self.ginza else None
        ours = sorted(before + [measure([*PARSE, path]) for _ in range(4)])[3]
        print(f"pyparser, {len(self.sentences)} sentences: {ours}")
        if theirs is None:
            print("GiNZA is not installed: install the `benchmark` extra, or give --ginza")
            return
        print(f"GiNZA: {theirs}")
        times, memory = theirs.cpu / ours.cpu, theirs.megabytes / ours.megabytes
        print(f"GiNZA takes {times:.1f} times the CPU and {memory:.1f} times the memory")

    def start(self) -> None:
        print(f"one sentence: {measure([*PARSE, self.file(1)], 7)}")

    def scale(self) -> None:
        small, large = (measure([*PARSE, self.file(count)]) for count in (10_000, 100_000))
        print(f"10,000 sentences: {small}")
        print(f"100,000 sentences: {large} ({large.wall / small.wall:.1f} times as long)")
        two = measure([*PARSE, "--jobs", "2", self.file(100_000)])
        print(
            f"the same with --jobs 2: {two.wall:.2f} s ({large.wall / two.wall:.2f} times as fast)"
        )

    def long(self) -> None:
        cases = {
            "30 clauses, ten readings": "".join(islice(cycle(CLAUSES), 29)) + "寝た。",
            "255 bunsetsu in 128 clauses": "".join(islice(cycle(CLAUSES), 127)) + "寝た。",
            "256 bunsetsu, each a clause": "読んで、" * 255 + "寝た。",
            "past the limit": "読んで、" * 900 + "寝た。",
        }
        for name, text in cases.items():
            for grammar in GRAMMARS:
                flags = ["--grammar", grammar, "--readings", "10" if "ten" in name else "1"]
                print(f"{name}, {grammar}: {measure([*PARSE, *flags, self.file(1, [text])])}")


PARTS: dict[str, Callable[[Benchmark], None]] = {
    "rival": Benchmark.rival,
    "start": Benchmark.start,
    "long": Benchmark.long,
    "scale": Benchmark.scale,
}


def main() -> None:
    cli = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    cli.add_argument("sentences", type=argparse.FileType(encoding="utf-8"))
    cli.add_argument("--ginza", default=sys.executable if find_spec("ja_ginza") else None)
    cli.add_argument("--only", default=",".join(PARTS), help=f"default: {','.join(PARTS)}")
    args = cli.parse_args()
    sentences = [line.rstrip("\n") for line in args.sentences if line.strip()]
    names = args.only.split(",")
    if not sentences or not PARTS.keys() >= set(names):
        cli.error(f"give a file with sentences in it, and parts from {', '.join(PARTS)}")
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(sentences, args.ginza, Path(folder))
        for name in names:
            PARTS[name](benchmark)


if __name__ == "__main__":
    main()
