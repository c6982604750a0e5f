"""Check that one long document runs in the memory of a short one.

    python scripts/benchmark_document.py FOLDER [--sentences 10000 100000] [--jobs N]

FOLDER has `.txt.xz` files in UTF-8, one sentence a line. The short document has their first
sentences. The long one repeats those, so that the dictionary's pages and the caches of words, which
grow with the vocabulary up to their bounds, are the same in both. The status is 1 if its peak
memory is over a tenth higher, or if a record is missing. It needs a Unix.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryFile

from soak import PARSE, sentences

MOST_GROWTH = 1.1


def run(lines: list[bytes], count: int, jobs: int) -> float:
    """The peak memory in MB of the largest process, for a document of `count` sentences."""
    command = [*PARSE, "--context=document", f"--jobs={jobs}"]
    with TemporaryFile() as document:
        document.writelines(islice(cycle(lines), count))
        document.seek(0)
        with subprocess.Popen(command, stdin=document, stdout=subprocess.PIPE) as process:
            records = sum(1 for _ in process.stdout or ())
            usage = os.wait4(process.pid, 0)[2]
    if records != count:
        sys.exit(f"FAILED: {records:,} records for {count:,} sentences")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    print(f"{count:,} sentences: {peak:.0f} MB, {usage.ru_utime + usage.ru_stime:.0f} s of CPU")
    return peak


def main() -> int:
    cli = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    cli.add_argument("folder", type=Path)
    cli.add_argument("--sentences", type=int, nargs=2, default=[10_000, 100_000], metavar="N")
    cli.add_argument("--jobs", type=int, default=1, metavar="N", help="default: 1")
    args = cli.parse_args()
    short, long = sorted(args.sentences)
    if not (lines := list(islice(sentences(args.folder, 1), max(short, 0)))):
        cli.error("give a folder with .txt.xz files, and positive numbers")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    run(lines, 1, 1)  # so that neither run compiles the grammar
    first, second = (run(lines, count, args.jobs) for count in (short, long))
    print(f"{'flat' if second <= MOST_GROWTH * first else 'FAILED'}: {second / first:.2f} times")
    return int(second > MOST_GROWTH * first)


if __name__ == "__main__":
    sys.exit(main())
