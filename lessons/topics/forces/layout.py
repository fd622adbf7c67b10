"""The forces with their names, and their angles as the problem states them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from lessons.common.loads import load_names
from lessons.formula.parts import Source
from lessons.formula.symbols import pretty
from lessons.problem.faults import ProblemError
from lessons.text import Text
from lessons.topics.forces import texts
from lessons.topics.forces.schema import ForcesProblem, Load
from lessons.units import quantity
from solvers.planar.model import Point, direction

QUARTER = math.pi / 2


@dataclass(frozen=True)
class Force:
    """It is turned by `angle` from the half-axis `axis` (quarter turns from +x), along `sense`."""

    name: str
    size: float
    axis: int
    angle: float
    sense: int

    @property
    def heading(self) -> float:
        return self.axis * QUARTER + self.sense * self.angle

    @property
    def unit_vector(self) -> Point:
        return direction(self.heading)

    @property
    def symbol(self) -> str:
        return re.sub(r"^([^\W\d_]+)(\d+)$", r"\1_\2", self.name)

    @property
    def source(self) -> Source:
        return Source(self.name, pretty(self.symbol))

    def projection(self, axis: str) -> str:
        """The id of its step."""
        return f"{self.name}_{axis}"

    @property
    def pointing(self) -> Text:
        if not self.angle:
            return texts.ALONG(axis=texts.HALF_AXES[self.axis])
        wording = texts.COUNTER_CLOCKWISE_FROM if self.sense > 0 else texts.CLOCKWISE_FROM
        return wording(angle=quantity(self.angle, "deg"), axis=texts.HALF_AXES[self.axis])


def lay_out(problem: ForcesProblem, taken: Iterable[str] = ()) -> list[Force]:
    if not any(load.force for load in problem.loads):
        raise ProblemError(texts.NO_FORCES, ("loads",))
    names = load_names([(load.name, "F") for load in problem.loads], taken)
    return [_force(name, load) for name, load in zip(names, problem.loads, strict=True) if load.force]


def working_unit(forces: Iterable[Force]) -> str:
    return "N" if max(force.size for force in forces) < 1e3 else "kN"


def _force(name: str, load: Load) -> Force:
    base = math.degrees(load.dir) + (180 if load.force < 0 else 0)
    turned = round(math.degrees(load.angle) * (1 if load.turn == "ccw" else -1), 7)
    heading = round(base + turned, 7) % 360
    if heading % 90 == 0:
        return Force(name, abs(load.force), int(heading // 90), 0.0, 1)
    if round(base, 7) % 90 == 0:
        axis = round(base / 90) % 4
        return Force(name, abs(load.force), axis, math.radians(abs(turned)), 1 if turned > 0 else -1)
    return Force(name, abs(load.force), 0, math.radians(heading), 1)
