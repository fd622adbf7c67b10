"""Ten times the usual size: time and memory beside the size of the output."""

import io
import shutil
import tempfile
import tracemalloc
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from random import Random

import tomli_w

from lessons.catalogue import load
from tests.benchmarks.measuring import EPURA, Row, medians, ms, timed
from tests.benchmarks.screen import first_frame
from tests.tutor.teacher.handing_in import begin, work_through
from tutor.cli import main
from tutor.progress.digest import read_digest
from tutor.storage.attempts import attempt_files
from tutor.storage.student import Student

NOISE = 1.1


def beam(count):
    supports = [{"type": "pin", "at": 0}, {"type": "roller", "at": count + 1}]
    loads = [{"force": 5 + number % 7, "at": number + 1, "dir": "down"} for number in range(count)]
    return {"kind": "beam", "length": count + 1, "supports": supports, "loads": loads}


def frame(count):
    """A staircase, clamped at its foot, with a force at every node."""
    names = [f"K{number}" for number in range(count + 1)]
    return {
        "kind": "frame",
        "nodes": {name: [(number + 1) // 2, number // 2] for number, name in enumerate(names)},
        "members": [{"from": names[number], "to": names[number + 1]} for number in range(count)],
        "supports": [{"at": names[0], "type": "fixed"}],
        "loads": [{"force": 2, "at": name, "dir": "down"} for name in names[1:]],
    }


def _solve(path, *options):
    with redirect_stdout(io.StringIO()) as printed:
        assert main(["solve", str(path), *options]) == 0
    return printed.getvalue()


def _read_progress(home):
    """As the first screen that needs them does, with nothing remembered."""
    return [read_digest(path) for path in attempt_files(Student(home))]


def _cost(action):
    seconds = medians({"": partial(timed, action)}, 5)[""]
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def _growth(figure, small, large, grown, of):
    (time, memory), (large_time, large_memory) = _cost(small), _cost(large)
    measured = f"time {large_time / time:.0f}× ({ms(large_time)}), memory {large_memory / memory:.0f}×"
    met = max(large_time / time, large_memory / memory) <= grown * NOISE
    return Row(figure, measured, f"{of} {grown:.0f}×", f"no faster than the {of}", met)


def _stored(folder, count):
    attempt = begin(folder, load("beam/example-1"))
    work_through(attempt, Random(0))
    for number in range(1, count):
        shutil.copy(
            attempt.journal.path, attempt.journal.path.with_name(f"{number:04}-{attempt.journal.path.name}")
        )


def rows():
    with tempfile.TemporaryDirectory() as folder:
        for figure, make, usual in (("5 → 50 loads", beam, 5), ("4 → 40 members", frame, 4)):
            paths = [Path(folder, f"{count}.toml") for count in (usual, 10 * usual)]
            for path in paths:
                path.write_text(tomli_w.dumps(make(int(path.stem))))
            for options in ((), ("--json",)):
                small, large = (partial(_solve, path, *options) for path in paths)
                name = f"{figure}, `{' '.join(('solve', *options))}`"
                yield _growth(name, small, large, len(large()) / len(small()), "output")
        homes = {count: Path(folder, str(count)) for count in (100, 1000)}
        for count, home in homes.items():
            _stored(home, count)
        small, large = (partial(_read_progress, home) for home in homes.values())
        yield _growth("100 → 1,000 attempts, progress", small, large, 10, "attempts")
        homes[0] = Path(folder, "0")
        times = medians(
            {count: partial(first_frame, EPURA, EPURA_HOME=str(homes[count])) for count in (0, 1000)}, 15
        )
        yield Row(
            "first frame, 1,000 attempts",
            ms(times[1000]),
            f"none: {ms(times[0])}",
            "no growth",
            times[1000] <= times[0] * NOISE,
        )
