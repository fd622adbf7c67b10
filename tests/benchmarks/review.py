"""`epura review` over 300 complete attempts of every kind."""

import subprocess
import tempfile
from functools import partial
from pathlib import Path
from random import Random

from lessons import catalogue
from lessons.topic import kinds
from tests.benchmarks.measuring import EPURA, Row, timed
from tests.tutor.teacher.handing_in import begin, work_through

ATTEMPTS = 300
STUDENTS = 30
TARGET_SECONDS = 15


def rows():
    random = Random(0)
    ids = [list(catalogue.paths(kind)) for kind in kinds()]
    with tempfile.TemporaryDirectory() as folder:
        for number in range(ATTEMPTS):
            student = f"Student {number * STUDENTS // ATTEMPTS}"
            problem = catalogue.load(random.choice(ids[number % len(ids)]))
            work_through(begin(Path(folder, student), problem, student), random)
        records = sum(len(path.read_bytes().splitlines()) - 1 for path in Path(folder).rglob("*.jsonl"))
        run = partial(subprocess.run, [EPURA, "review", folder], capture_output=True, check=True)
        seconds = timed(run)
    figure, reference = f"`review` of {ATTEMPTS} attempts", f"{records} answers and hints"
    yield Row(figure, f"{seconds:.1f} s", reference, f"< {TARGET_SECONDS} s", seconds < TARGET_SECONDS)
