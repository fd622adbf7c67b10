import os
import signal
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest

from tests.lab.kills import kill_the_app, stored_answers

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs POSIX processes")

# Forked from one warm process, so that 200 kills take seconds. What a child prints stands for its verdicts.
WRITERS = f"""
import itertools, os, random, sys, time
from pathlib import Path
from lessons.catalogue import load
from tutor.attempt.attempt import Attempt, replay
from tutor.storage.attempts import last_attempt, new_attempt
from tutor.storage.settings import Settings
from tutor.storage.student import Student

problem, moments = load("beam/example-1"), random.Random(0)
problem.worksheet()
for kill in range(200):
    student = Student(Path(sys.argv[1], str(kill // 4)))
    ready, say_ready = os.pipe()
    if not (child := os.fork()):
        path = last_attempt(student, problem, "learn")
        attempt = replay(path) if path else Attempt(problem, new_attempt(student, problem, "learn", Settings()))
        os.write(say_ready, b"!")
        for number in itertools.count(200_000 + 1000 * kill):
            attempt.answer("Q_q", str(number))
            os.write(1, b"%d\\n" % number if attempt.fault is None else b"fault\\n")
    os.close(say_ready)
    assert os.read(ready, 1), "a killed attempt did not open again"
    time.sleep(moments.uniform(0, 0.012))
    os.kill(child, {int(getattr(signal, "SIGKILL", 9))})
    os.waitpid(child, 0)
    os.close(ready)
"""


def test_two_hundred_kills_lose_no_answer_whose_verdict_was_given(tmp_path):
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(
        [sys.executable, "-c", WRITERS, tmp_path],
        cwd=Path(__file__).parents[2],
        env=environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    given = set(done.stdout.split())
    assert given
    assert given <= stored_answers(tmp_path)


def test_the_real_app_has_stored_every_verdict_that_it_showed(tmp_path):
    random, shown = Random(1), set()
    for number in range(12):
        shown |= kill_the_app(tmp_path, 200_000 + 100 * number, random)
        if number >= 2 and shown:
            break
    assert shown
    assert shown <= stored_answers(tmp_path)
