"""Measure pyparser's speed and memory, and GiNZA's on the same sentences in the same run.

    python scripts/benchmark.py SENTENCES.txt [--ginza PYTHON] [--only rival,start]

SENTENCES.txt is UTF-8, one sentence a line, or - for standard input. GiNZA comes with the
`benchmark` extra; --ginza names the Python of another environment that has it. Every figure is of a
whole process, start-up included, unless it says otherwise. It needs a Unix.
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
from statistics import median
from typing import NamedTuple

PARSE = [sys.executable, "-m", "pyparser", "parse", "--lines", "--format", "json"]
GINZA = """
import json, sys, spacy
nlp = spacy.load("ja_ginza")
for doc in nlp.pipe(line.rstrip("\\n") for line in open(sys.argv[1], encoding="utf-8")):
    print(json.dumps(doc.to_json()))
"""
LOOP = """
import sys, time, pyparser
lines = open(sys.argv[1], encoding="utf-8").read().splitlines()
list(pyparser.parse_many(lines))  # so that both find the same words known
for run in (lambda: map(pyparser.parse, lines), lambda: pyparser.parse_many(lines)):
    started = time.process_time()
    for analysis in run():
        analysis.to_dict()
    print(time.process_time() - started)
"""
PASSES = """
import sys, time, pyparser
lines = open(sys.argv[1], encoding="utf-8").read().splitlines()
for _ in range(20):
    started = time.process_time()
    for analysis in pyparser.Parser().parse_many(lines, progress=False):
        analysis.to_dict()
    print(time.process_time() - started)
"""
#: The most that the twentieth pass over the same sentences may take, as a multiple of the second.
SLOWDOWN = 1.1
THREADS = """
import resource, threading, pyparser
for number in range(301):
    thread = threading.Thread(target=pyparser.parse, args=["雨が降ったので、傘を差した。"])
    thread.start()
    thread.join()
    if number in (0, 300):
        print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""
INTERRUPT = """
import signal, sys, time, pyparser
pyparser.parse("雨が降ったので、傘を差した。")
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 1)
try:
    pyparser.parse("読んで、" * 255 + "寝た。")
    sys.exit("the sentence was too quick to interrupt")
except KeyboardInterrupt:
    started = time.perf_counter()
    pyparser.parse("晴れたので、歩いた。")
    print(time.perf_counter() - started)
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
#: A sentence of 40 bunsetsu.
PHRASES = (
    "駅前の小さな店で新しい傘を買って、友人が昨日くれた本を鞄に入れ、"
    "雨の強い日は母と家で過ごすが、晴れた朝には近くの川まで歩き、"
    "古い橋の上から魚を眺めていると、時間がたつのを忘れるので、"
    "寺の昼の鐘が鳴る前に帰るように、いつも妹に言われる。"
)
MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10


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
        size = usage.ru_maxrss / MEGABYTE
        cpu = usage.ru_utime + usage.ru_stime
        costs.append(Cost(time.perf_counter() - started, cpu, size, process.returncode))
    return sorted(costs)[runs // 2]


def figures(program: str, *arguments: str) -> list[float]:
    """The numbers that a program prints."""
    command = [sys.executable, "-c", program, *arguments]
    return list(map(float, subprocess.check_output(command, env=os.environ | ONE_CORE).split()))


class Benchmark:
    def __init__(self, sentences: list[str], ginza: str | None, folder: Path, pairs: int) -> None:
        self.sentences, self.ginza, self.folder, self.pairs = sentences, ginza, folder, pairs
        self.has_missed = False

    def file(self, count: int, sentences: Sequence[str] = (), header: str = "") -> str:
        path = self.folder / "input.txt"
        with path.open("w", encoding="utf-8") as file:
            file.write(header)
            file.writelines(f"{s}\n" for s in islice(cycle(sentences or self.sentences), count))
        return str(path)

    def rival(self) -> None:
        """Runs are paired, since a shared machine's speed drifts."""
        path = self.file(len(self.sentences))
        commands = {"fast": [*PARSE, path]}
        if find_spec("onnxruntime"):
            commands["accurate"] = [*PARSE, "--model", "accurate", path]
            measure([*PARSE, "--model", "accurate", "--text", CLAUSES[0]])  # it makes its cache
        if self.ginza:
            commands["GiNZA"] = [self.ginza, "-c", GINZA, path]
        else:
            print("GiNZA is not installed: install the `benchmark` extra, or give --ginza")
        rounds = [{name: measure(own) for name, own in commands.items()} for _ in range(self.pairs)]
        for name in commands:
            cost = sorted((own[name] for own in rounds), key=lambda cost: cost.cpu)[self.pairs // 2]
            print(f"{name}, {len(self.sentences)} sentences: {cost}")
            if self.ginza and name != "GiNZA":
                times = median(own["GiNZA"].cpu / own[name].cpu for own in rounds)
                print(f"  GiNZA takes {times:.1f} times the CPU")

    def loop(self) -> None:
        loop, batch = figures(LOOP, self.file(len(self.sentences)))
        print(f"a loop over parse: {loop:.2f} s, {loop / batch:.2f} times a batch")

    def passes(self) -> None:
        """The first pass loads and fills caches. The status is 1 if the process slows down."""
        times = figures(PASSES, self.file(1000))
        ratio = times[19] / times[1]
        print("twenty passes over 1,000 sentences, in s of CPU:", *(f"{own:.2f}" for own in times))
        print(f"  the twentieth takes {ratio:.2f} times as long as the second (limit: {SLOWDOWN})")
        self.has_missed |= ratio > SLOWDOWN

    def hosts(self) -> None:
        before, after = figures(THREADS)
        print(f"300 short threads: {(after - before) / MEGABYTE:+.1f} MB")
        print(f"the next parse after an interrupt: {figures(INTERRUPT)[0]:.3f} s")

    def start(self) -> None:
        print(f"one sentence: {measure([*PARSE, self.file(1)], 7)}")

    def scale(self) -> None:
        for kind, flags in ("text", []), ("CSV", ["--input-format", "csv", "--column", "text"]):
            rows = [f'1,"{own.replace(chr(34), "")}"' for own in self.sentences] if flags else []
            small, large = (
                measure([*PARSE, *flags, self.file(count, rows, "id,text\n" if flags else "")])
                for count in (1_000, 10_000)
            )
            print(f"1,000 sentences of {kind}: {small}")
            print(f"10,000: {large} ({large.wall / small.wall:.1f} times as long)")
        two = measure([*PARSE, "--jobs", "2", self.file(10_000)])
        print(f"10,000 of text with --jobs 2: {two.wall:.2f} s")

    def refusals(self) -> None:
        for name, text in (
            ("a line of 1.2 million characters", CLAUSES[0] * 200_000),
            ("4,001 characters", "あ" * 4001),
            ("900 bunsetsu", "読んで、" * 900),
        ):
            print(f"{name}: {measure([*PARSE, self.file(1, [text])])}")
        path = self.file(1, ["読んで、" * 30 + "寝た。"])
        print(f"too many readings to list: {measure([*PARSE, '--readings', 'all', path])}")

    def phrases(self) -> None:
        flags = ["--ambiguity", "phrases", "--readings", "10"]
        print(f"40 bunsetsu, ten readings: {measure([*PARSE, *flags, self.file(1, [PHRASES])], 3)}")

    def long(self) -> None:
        cases = {
            "30 clauses, ten readings": "".join(islice(cycle(CLAUSES), 29)) + "寝た。",
            "255 bunsetsu in 128 clauses": "".join(islice(cycle(CLAUSES), 127)) + "寝た。",
            "256 bunsetsu, each a clause": "読んで、" * 255 + "寝た。",
        }
        for name, text in cases.items():
            for grammar in GRAMMARS:
                flags = ["--grammar", grammar, "--readings", "10" if "ten" in name else "1"]
                print(f"{name}, {grammar}: {measure([*PARSE, *flags, self.file(1, [text])])}")


PARTS: dict[str, Callable[[Benchmark], None]] = {
    "rival": Benchmark.rival,
    "start": Benchmark.start,
    "loop": Benchmark.loop,
    "hosts": Benchmark.hosts,
    "phrases": Benchmark.phrases,
    "refusals": Benchmark.refusals,
    "long": Benchmark.long,
    "scale": Benchmark.scale,
    "passes": Benchmark.passes,
}


def main() -> None:
    cli = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    cli.add_argument("sentences", type=argparse.FileType(encoding="utf-8"))
    cli.add_argument("--ginza", default=sys.executable if find_spec("ja_ginza") else None)
    cli.add_argument("--only", default=",".join(PARTS), help=f"default: {','.join(PARTS)}")
    cli.add_argument("--pairs", type=int, default=5, help="runs beside GiNZA (default: 5)")
    args = cli.parse_args()
    sentences = [line.rstrip("\n") for line in args.sentences if line.strip()]
    names = args.only.split(",")
    if not sentences or not PARTS.keys() >= set(names):
        cli.error(f"give a file with sentences in it, and parts from {', '.join(PARTS)}")
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(sentences, args.ginza, Path(folder), max(args.pairs, 1))
        for name in names:
            PARTS[name](benchmark)
    sys.exit(int(benchmark.has_missed))


if __name__ == "__main__":
    main()
