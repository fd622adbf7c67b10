"""What the benchmarks share."""

import statistics
import sys
import time
from dataclasses import dataclass
from pathlib import Path

EPURA = str(Path(sys.executable).with_name("epura"))


@dataclass(frozen=True)
class Row:
    figure: str
    measured: str
    reference: str
    target: str
    met: bool

    def __str__(self):
        cells = (self.figure, self.measured, self.reference, self.target, "met" if self.met else "**missed**")
        return f"| {' | '.join(cells)} |"


def timed(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def medians(measures, runs):
    """Taken in turn, so that a busy moment falls on all alike. The first round only warms up."""
    rounds = [{name: measure() for name, measure in measures.items()} for _ in range(runs + 1)][1:]
    return {name: statistics.median(each[name] for each in rounds) for name in measures}


def percentile(samples, share):
    return sorted(samples)[min(len(samples) - 1, int(share * len(samples)))]


def ms(seconds):
    return f"{seconds * 1000:.{2 if seconds < 0.002 else 1 if seconds < 0.1 else 0}f} ms"
