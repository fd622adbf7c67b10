"""The real app on a pseudo-terminal: first frame, traffic and memory, beside a bare Textual app."""

import re
import select
import tempfile
import time
from functools import partial
from pathlib import Path

from lessons.catalogue import entries
from tests.benchmarks.measuring import EPURA, Row, medians, ms
from tests.tutor.app.pty_terminal import terminal

BARE = """
from textual.app import App
from textual.widgets import Input, Static
class Bare(App):
    def compose(self):
        yield Static("Settings")
        if {with_input}:
            yield Input()
Bare().run()
"""
ENVIRONMENT = {"LC_ALL": "C.UTF-8", "TERM": "xterm-256color"}
F2 = "\x1bOQ"


def first_frame(*program, **environment):
    """From starting the process until the last line of its first screen arrives."""
    start = time.perf_counter()
    with (
        terminal(program=program, **ENVIRONMENT, **environment) as app,
        open(app.line, "rb", 0, closefd=False) as line,
    ):
        received = b""
        while b"Settings" not in received:
            assert select.select([line], [], [], 30)[0]
            received += line.read(65536)
        return time.perf_counter() - start


def peak_megabytes(process):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1024


def _bytes_within(app, seconds):
    time.sleep(seconds)
    return app.drain(0)


def _traffic(app, text):
    """Bytes in three idle seconds, and the most that one character of `text` costs."""
    _bytes_within(app, 2)
    idle = sum(_bytes_within(app, 0.5) for _ in range(6))
    costs = []
    for character in text:
        app.send(character)
        costs.append(_bytes_within(app, 0.15))
    return idle, max(costs)


def _memory_of_a_walk(problem_id, home):
    """With answers revealed, so that SymPy is loaded too."""
    with terminal("learn", problem_id, program=(EPURA,), EPURA_HOME=home, **ENVIRONMENT) as app:
        app.expect("F2")
        for _ in range(25):
            app.send(F2 * 4)
            app.drain(0.15)
        app.drain(1)
        return peak_megabytes(app.process)


def rows():
    with tempfile.TemporaryDirectory() as home:
        starts = {
            "bare": partial(first_frame, "-c", BARE.format(with_input=False)),
            "epura": partial(first_frame, EPURA, EPURA_HOME=home),
        }
        times = medians(starts, 15)
        ratio = times["epura"] / times["bare"]
        yield Row(
            "first frame",
            f"{ms(times['epura'])}, {ratio:.2f}×",
            f"bare Textual {ms(times['bare'])}",
            "≤ 1.3×",
            ratio <= 1.3,
        )

        typed = "20*(12 - 7) + 0,0 кН"
        with terminal(program=("-c", BARE.format(with_input=True)), **ENVIRONMENT) as app:
            app.expect("Settings")
            (bare_idle, bare_key), bare_memory = _traffic(app, typed), peak_megabytes(app.process)
        with terminal("learn", "beam/example-1", program=(EPURA,), EPURA_HOME=home, **ENVIRONMENT) as app:
            app.expect("resultant of")
            idle, key = _traffic(app, typed)
        yield Row("traffic, 3 s idle", f"{idle} bytes", f"default Input {bare_idle} bytes", "0", idle == 0)
        yield Row(
            "traffic, dearest typed character",
            f"{key} bytes",
            f"default Input {bare_key} bytes",
            "≤ 500",
            key <= 500,
        )

        last_examples = {entry.kind: entry.id for entry in entries() if "/example-" in entry.id}
        memory = max(_memory_of_a_walk(problem_id, home) for problem_id in last_examples.values())
        yield Row(
            "peak memory, largest of the kinds",
            f"{memory:.0f} MB",
            f"bare Textual {bare_memory:.0f} MB",
            "≤ 120 MB",
            memory <= 120,
        )
