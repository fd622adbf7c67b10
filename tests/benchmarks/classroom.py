"""Thirty students through a real sshd on loopback. The clients and this driver share the server's cores."""

import heapq
import os
import select
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from random import Random

from lessons.catalogue import entries, load
from lessons.worksheet import forms
from tests.benchmarks.measuring import EPURA, Row, ms, percentile
from tests.lab.openssh import AVAILABLE, sshd

STUDENTS = 30
ROUNDS = 12
PERIOD = 5.0
TYPING = 3.0
VERDICT_MARKS = ("✓".encode(), "✗".encode())


def _answers(problem_id, random):
    """The walk's answers; one number in five is wrong first."""
    sheet = load(problem_id).worksheet()
    for step in (step for step in sheet.steps if not step.optional):
        if step.type == "number" and random.random() < 0.2:
            yield f"{forms.number(step, sheet.exact) / step.unit.scale * 1.37 or 1:.4g}"
        yield forms.typed_answer(step, sheet.exact)


def _keystrokes(line, answers, offset):
    for round_, answer in enumerate(answers[:ROUNDS]):
        start = offset + round_ * PERIOD
        yield from ((start + TYPING * index / len(answer), line, key) for index, key in enumerate(answer))
        yield start + TYPING + 0.5, line, "\r"


def _waits(keystrokes, lines):
    """Plays the keys, and gives the time from each Enter to the verdict's mark."""
    heapq.heapify(keystrokes)
    entered, waits, start = {}, [], time.perf_counter()
    deadline = start + (ROUNDS + 3) * PERIOD
    while (keystrokes or entered) and time.perf_counter() < deadline:
        pause = max(0, start + keystrokes[0][0] - time.perf_counter()) if keystrokes else 0.1
        for line in select.select(lines, [], [], pause)[0]:
            received = os.read(line, 65536)
            if line in entered and any(mark in received for mark in VERDICT_MARKS):
                waits.append(time.perf_counter() - entered.pop(line))
        while keystrokes and start + keystrokes[0][0] <= time.perf_counter():
            _, line, key = heapq.heappop(keystrokes)
            os.write(line, key.encode())
            if key == "\r":
                entered.setdefault(line, time.perf_counter())
    return waits + [PERIOD] * len(entered)


def lesson(students):
    random = Random(0)
    examples = [entry.id for entry in entries() if "/example-" in entry.id]
    long_enough = [
        name for name in examples if sum(not s.optional for s in load(name).worksheet().steps) > ROUNDS
    ]
    with tempfile.TemporaryDirectory() as folder, sshd(Path(folder)) as log_in, ExitStack() as terminals:
        keystrokes, lines = [], []
        for number in range(students):
            problem_id = long_enough[number % len(long_enough)]
            command = f"env LANG=C.UTF-8 EPURA_HOME={folder} {EPURA} learn {problem_id} --profile s{number}"
            student = terminals.enter_context(log_in(command))
            student.expect("F2")
            student.drain(0.2)
            lines.append(student.line)
            keystrokes += _keystrokes(
                student.line, list(_answers(problem_id, random)), random.uniform(0, PERIOD)
            )
        return _waits(keystrokes, lines)


def rows():
    figure = f"{STUDENTS} students over SSH, Enter to verdict, p95"
    if not AVAILABLE:
        yield Row(figure, "not measured: no sshd", "", "≤ 150 ms", False)
        return
    waits, alone = lesson(STUDENTS), lesson(1)
    tail = percentile(waits, 0.95)
    measured = f"{ms(tail)} (median {ms(percentile(waits, 0.5))}, {len(waits)} answers)"
    yield Row(figure, measured, f"one student: median {ms(percentile(alone, 0.5))}", "≤ 150 ms", tail <= 0.15)
