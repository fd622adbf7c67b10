"""Random conveyors with round numbers."""

from random import Random
from typing import Any

from solvers import drive

SLOW = ((0.8, 0.9, 1.0), (350, 400, 450, 500))
FAST = ((1.2, 1.4, 1.5, 1.6), (300, 315, 350))
"""Belt speeds and drum diameters; the fastest of these drums rule out the slow motors."""


def generate(random: Random, level: int) -> dict[str, Any]:
    speeds, diameters = FAST if level == 3 else SLOW
    problem: dict[str, Any] = {
        "kind": "drive",
        "force": random.choice((2.5, 3, 3.5, 4) if level == 1 else (2.8, 3.6, 4.5, 5, 6, 7.5, 9)),
        "speed": random.choice(speeds),
        "diameter": f"{random.choice(diameters)} mm",
    }
    if level > 1:
        problem |= {
            stage: random.choice(list(drive.EFFICIENCIES[stage])) for stage in ("belt", "gear", "chain")
        }
    if level != 2:
        problem["choices"] = {"method": "rated" if level == 1 else "required"}
    return problem
