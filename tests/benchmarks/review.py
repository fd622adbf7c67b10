"""Times `epura review` over 300 complete attempts of every kind: `python -m tests.benchmarks.review`."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

from lessons import catalogue
from lessons.topic import kinds
from tests.tutor.teacher.handing_in import begin, work_through

ATTEMPTS = 300
STUDENTS = 30
TARGET_SECONDS = 15


def main():
    random = Random(0)
    ids = [list(catalogue.paths(kind)) for kind in kinds()]
    with tempfile.TemporaryDirectory() as folder:
        for number in range(ATTEMPTS):
            student = f"Student {number * STUDENTS // ATTEMPTS}"
            problem = catalogue.load(random.choice(ids[number % len(ids)]))
            work_through(begin(Path(folder, student), problem, student), random)
        records = sum(len(path.read_bytes().splitlines()) - 1 for path in Path(folder).rglob("*.jsonl"))
        command = [Path(sys.executable).with_name("epura"), "review", folder]
        before, start = os.times(), time.perf_counter()
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        seconds, after = time.perf_counter() - start, os.times()
    assert not done.stderr, done.stderr
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    print(f"{ATTEMPTS} attempts, {len(ids)} kinds, {records} answers and hints, {os.cpu_count()} cores")
    print(f"review: {seconds:.1f} s (target {TARGET_SECONDS} s), {cpu:.1f} s of CPU")
    return int(seconds > TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
