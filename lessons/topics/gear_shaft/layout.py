"""A gear shaft made regular: every point named, every gear numbered and with its share of the torque."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from string import ascii_uppercase

from lessons.problem import texts as problem_texts
from lessons.problem.faults import ProblemError
from lessons.topics.gear_shaft import texts
from lessons.topics.gear_shaft.schema import GearShaftProblem
from solvers.gears import resolved

PLANES = ("v", "h")
STANDARD_RADIAL_RATIO = 0.364
MAX_GEARS = 8
_SAME_PLACE = 1e-6


@dataclass(frozen=True)
class Station:
    """A bearing, or the place of a gear."""

    name: str
    at: float


@dataclass(frozen=True)
class Wheel(Station):
    """`sense` is +1 if its tangential force, and so its couple, turns from +x towards +y."""

    number: int
    diameter: float
    mesh: float
    is_input: bool
    sense: int
    power: float | None
    radial_ratio: float

    @property
    def id(self) -> str:
        return f"gear-{self.number}"

    def pull(self, plane: str) -> float:
        """Its force along the plane's axis, per unit of tangential force."""
        value = resolved(1.0, self.radial_ratio, self.mesh, self.sense)[plane == "v"]
        return 0.0 if abs(value) < 1e-9 else value

    @property
    def on_axis(self) -> bool:
        """Then the tangential and the radial force each lie in one plane."""
        return abs(math.sin(2 * self.mesh)) < 1e-9


@dataclass(frozen=True)
class Layout:
    bearings: list[Station]
    wheels: list[Wheel]
    counter_clockwise: bool

    @cached_property
    def stations(self) -> list[Station]:
        return sorted([*self.bearings, *self.wheels], key=lambda station: station.at)

    @property
    def span(self) -> tuple[float, float]:
        places = [station.at for station in self.stations] or [0.0]
        return places[0], places[-1] if places[-1] > places[0] else places[0] + 1


def lay_out(problem: GearShaftProblem) -> Layout:
    """Bearings are A and B unless named. Gears count from 1, or from 2 if pinion 1 drives the shaft."""
    if len(problem.gears) > MAX_GEARS or len(problem.bearings) > 2:
        path = "bearings" if len(problem.bearings) > 2 else "gears"
        raise ProblemError(texts.NEEDS_PARTS(limit=MAX_GEARS), (path,))
    names = _names(problem)
    roles = [gear.role for gear in problem.gears]
    driven = roles.index("input") if "input" in roles else roles.index(None) if None in roles else -1
    turning = 1 if problem.rotation == "ccw" else -1
    wheels = [
        Wheel(
            names["gears", index],
            gear.at,
            index + (2 if problem.pinion else 1),
            gear.diameter,
            gear.mesh % math.tau,
            index == driven,
            turning if index == driven else -turning,
            gear.power,
            _radial_ratio(problem),
        )
        for index, gear in enumerate(problem.gears)
    ]
    bearings = [
        Station(names["bearings", index], bearing.at) for index, bearing in enumerate(problem.bearings)
    ]
    return Layout(sorted(bearings, key=lambda bearing: bearing.at), wheels, turning > 0)


def _names(problem: GearShaftProblem) -> dict[tuple[str, int], str]:
    written = {("bearings", index): bearing.name for index, bearing in enumerate(problem.bearings)}
    written |= {("gears", index): gear.name for index, gear in enumerate(problem.gears)}
    spare = (letter for letter in ascii_uppercase if letter not in written.values())
    names: dict[tuple[str, int], str] = {}
    for place, name in written.items():
        if name in names.values():
            raise ProblemError(problem_texts.NAME_TAKEN(name=name or ""), (*place, "name"))
        names[place] = name or next(spare)
    return names


def _radial_ratio(problem: GearShaftProblem) -> float:
    if problem.pressure_angle is not None:
        if problem.radial_ratio is not None:
            raise ProblemError(texts.ANGLE_OR_RATIO, ("radial_ratio",))
        if not 0 < problem.pressure_angle <= math.pi / 4:
            raise ProblemError(texts.ODD_ANGLE, ("pressure_angle",))
        return math.tan(problem.pressure_angle)
    if problem.radial_ratio is not None and not 0 <= problem.radial_ratio <= 1:
        raise ProblemError(texts.ODD_RATIO, ("radial_ratio",))
    return STANDARD_RADIAL_RATIO if problem.radial_ratio is None else problem.radial_ratio


def refuse_unsolvable(problem: GearShaftProblem, layout: Layout) -> None:
    if len(layout.bearings) != 2 or len(layout.wheels) < 2:
        path = "bearings" if len(layout.bearings) != 2 else "gears"
        raise ProblemError(texts.NEEDS_PARTS(limit=MAX_GEARS), (path,))
    for first, second in pairwise(layout.stations):
        if second.at - first.at < _SAME_PLACE:
            path = "gears" if isinstance(second, Wheel) else "bearings"
            raise ProblemError(texts.SAME_PLACE(first=first.name, second=second.name), (path,))
    if sum(gear.role == "input" for gear in problem.gears) > 1 or not any(w.is_input for w in layout.wheels):
        raise ProblemError(texts.ONE_INPUT, ("gears",))
    if problem.torque is not None and (problem.power or problem.speed):
        raise ProblemError(texts.POWER_OR_TORQUE, ("torque",))
    if problem.torque is None and not (problem.power and problem.speed):
        raise ProblemError(texts.POWER_OR_TORQUE, ("speed" if problem.power else "power",))
    if problem.torque is not None and problem.pinion:
        raise ProblemError(texts.PINION_NEEDS_SPEED, ("pinion",))
    _refuse_unbalanced(problem, layout)


def _refuse_unbalanced(problem: GearShaftProblem, layout: Layout) -> None:
    """One output may leave its power out: it takes the rest."""
    taken = [wheel.power for wheel in layout.wheels if not wheel.is_input]
    stated = [power for power in taken if power]
    if len(taken) == 1 and not stated:
        return
    rest = 1 - sum(stated) / problem.power if problem.power else -1.0
    if not (abs(rest) < 1e-6 if len(stated) == len(taken) else len(stated) == len(taken) - 1 and rest > 1e-6):
        raise ProblemError(texts.POWERS_DISAGREE, ("gears",))
