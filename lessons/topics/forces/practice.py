"""Random systems of forces with round numbers."""

import cmath
import math
from random import Random
from typing import Any

HALF_AXES = ("right", "up", "left", "down")
# No 45°, where a sine taken for a cosine would go unnoticed.
ACUTE_ANGLES = {1: (30, 60), 2: (15, 20, 30, 60, 70, 75), 3: (15, 20, 25, 35, 55, 65, 70, 75)}


def generate(random: Random, level: int) -> dict[str, Any]:
    while True:
        count = level + random.choice((1, 2))
        sizes = random.sample((4, 6, 8, 10, 12, 15, 18, 20, 25, 30), count)
        quarters = random.sample((0, 1, 2, 3, random.randrange(4)), count)
        angles = [random.choice(ACUTE_ANGLES[level]) for _ in sizes]
        if level < 3:
            angles[0] = 0
        headings = [90 * quarter + angle for quarter, angle in zip(quarters, angles, strict=True)]
        resultant = sum(map(cmath.rect, sizes, map(math.radians, headings)))
        # A projection that nearly cancels would be all rounding.
        if len(set(headings)) == count and min(abs(resultant.real), abs(resultant.imag)) > 0.1 * sum(sizes):
            break
    loads = [
        {"name": f"F{number}", "force": size, **_stated(random, level, heading)}
        for number, (size, heading) in enumerate(zip(sizes, headings, strict=True), 1)
    ]
    return {"kind": "forces", "loads": loads, **({"equilibrant": True} if level == 3 else {})}


def _stated(random: Random, level: int, heading: int) -> dict[str, Any]:
    """From +x at first; later by an acute angle from either neighbouring half-axis."""
    quarter, angle = divmod(heading, 90)
    if not angle:
        return {"dir": HALF_AXES[quarter]}
    if level == 1:
        return {"dir": heading}
    if random.random() < 0.5:
        return {"dir": HALF_AXES[quarter], "angle": angle, "turn": "ccw"}
    return {"dir": HALF_AXES[(quarter + 1) % 4], "angle": 90 - angle, "turn": "cw"}
