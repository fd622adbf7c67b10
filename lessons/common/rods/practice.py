"""What random bars and shafts share: a run of segments, and loads that leave none of them idle."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise
from random import Random
from typing import Any

from solvers.rod import Stretch, solve


@dataclass(frozen=True)
class Draft:
    points: list[float]
    joints: list[int]
    """Indices of the points where portions end, from the first to the last."""
    loads: list[float]
    """At each point, along +x."""
    fixed: list[str]

    @property
    def lengths(self) -> list[float]:
        return [round(self.points[b] - self.points[a], 3) for a, b in pairwise(self.joints)]

    def applied(self, key: str, letter: str, multiples_of: str = "") -> list[dict[str, Any]]:
        placed = [(at, load) for at, load in zip(self.points, self.loads, strict=True) if load]
        return [
            {
                "name": f"{letter}{number}",
                key: f"{abs(load):g}*{multiples_of}" if multiples_of else abs(load),
                "at": at,
                "dir": "right" if load > 0 else "left",
            }
            for number, (at, load) in enumerate(placed, 1)
        ]

    def largest_forces(self) -> list[float]:
        """By portion, as if all were equally stiff: enough to choose sensible sizes."""
        forces = _forces(self)
        return [max(forces[a:b]) for a, b in pairwise(self.joints)]


def _forces(draft: Draft) -> list[float]:
    stretches = [Stretch(end - start, 1.0) for start, end in pairwise(draft.points)]
    solution = solve(stretches, draft.loads, "left" in draft.fixed, "right" in draft.fixed)
    return [abs(start) for start, _ in solution.forces]


def draft(random: Random, count: int, fixed: list[str], sizes: tuple[float, ...]) -> Draft:
    """`count` segments in two or three portions; with no clamp, the loads balance."""
    while True:
        steps = [random.choice((0.4, 0.5, 0.6, 0.8, 1.0, 1.2)) for _ in range(count)]
        points = [round(at, 3) for at in accumulate(steps, initial=0.0)]
        inner = random.sample(range(1, count), random.choice((1, 2)) if count > 3 else 1)
        loads = [size * random.choice((1, -1)) for size in random.sample(sizes, count + 1)]
        if count > 3 and fixed:
            loads[inner[0]] = 0
        for end, index in (("left", 0), ("right", -1)):
            if end in fixed:
                loads[index] = 0
        if not fixed:
            index = random.randrange(count + 1)
            loads[index] = round(loads[index] - sum(loads), 6)
        found = Draft(points, [0, *sorted(inner), count], loads, fixed)
        forces = _forces(found)
        # Leaving out a load twice the internal force would look like a mere slip of sign.
        telling = not any(math.isclose(abs(load), 2 * force) for load in loads for force in forces)
        if telling and min(forces) >= min(sizes) / 2 and (fixed or all(loads)):
            return found
