"""A conveyor drive: motor, belt, single-stage reducer, chain, drum. Speeds are in rad/s.

`docs/data.md` gives the basis of the motors and of the ranges.
"""

import math
from dataclasses import dataclass
from functools import cache

from solvers.profiles import read_table
from solvers.rotation import RPM
from solvers.scalar import S, pi_like

Range = tuple[float, float]

EFFICIENCIES: dict[str, dict[str, Range]] = {
    "belt": {"flat": (0.96, 0.98), "v": (0.95, 0.97)},
    "gear": {"cylindrical": (0.96, 0.97), "bevel": (0.95, 0.97)},
    "chain": {"open": (0.90, 0.93), "enclosed": (0.95, 0.97)},
    "bearing": {"pair": (0.99, 0.995)},
}
BEARING_PAIRS = 3
BELT_RATIOS: Range = (2, 4)
CHAIN_RATIOS: Range = (2, 5)
PREFERRED_GEAR_RATIOS = (2.0, 2.5, 3.15, 4.0, 5.0, 6.3)
SECOND_GEAR_RATIOS = (2.24, 2.8, 3.55, 4.5, 5.6, 7.1)
GEAR_RATIOS = tuple(sorted(PREFERRED_GEAR_RATIOS + SECOND_GEAR_RATIOS))
OPEN_RATIOS: Range = (BELT_RATIOS[0] * CHAIN_RATIOS[0], BELT_RATIOS[1] * CHAIN_RATIOS[1])
"""Of the belt and the chain together."""
TOTAL_RATIOS: Range = (OPEN_RATIOS[0] * GEAR_RATIOS[0], OPEN_RATIOS[1] * GEAR_RATIOS[-1])
RATIO_TOLERANCE = 0.03
NOISE = 1e-9


@dataclass(frozen=True)
class Motor:
    """`other_speed` is a second possible reading of the source's table."""

    designation: str
    poles: int
    power: float
    speed: float
    speed_basis: str
    other_speed: float | None


@cache
def motors() -> dict[str, Motor]:
    return {
        row["designation"]: Motor(
            row["designation"],
            int(row["poles"]),
            float(row["power_kW"]) * 1e3,
            float(row["speed_rpm"]) * RPM,
            row["speed_basis"],
            float(row["other_speed_rpm"]) * RPM if row["other_speed_rpm"] else None,
        )
        for row in read_table("motors")
    }


def drum_rpm(belt_speed: S, diameter: S) -> S:
    return 60 * belt_speed / (pi_like(diameter) * diameter)


def deviation(actual: S, required: S) -> S:
    return (actual - required) / required


def clamped(value: float, limits: Range) -> float:
    return min(max(value, limits[0]), limits[1])


def within(value: float, limits: Range) -> bool:
    return abs(clamped(value, limits) - value) <= NOISE


def reachable(required: float, limits: Range) -> bool:
    """Whether some ratio within `limits` is within the tolerance of `required`."""
    return abs(deviation(clamped(required, limits), required)) <= RATIO_TOLERANCE + NOISE


def fitting_motors(power: float, drum_speed: float) -> list[Motor]:
    """Those that are strong enough and whose ratio can be made; the least power first, then the handiest ratio."""
    middle = math.sqrt(math.prod(TOTAL_RATIOS))
    fitting = (
        motor
        for motor in motors().values()
        if motor.power >= power * (1 - NOISE) and reachable(motor.speed / drum_speed, TOTAL_RATIOS)
    )
    return sorted(fitting, key=lambda motor: (motor.power, abs(math.log(motor.speed / drum_speed / middle))))


def usual_gear_ratio(required: float) -> float:
    """A preferred ratio that leaves the open stages the middle of their ranges; another only if none will do."""
    middle = math.sqrt(math.prod(OPEN_RATIOS))

    def rank(ratio: float) -> tuple[bool, bool, float]:
        rest = required / ratio
        return not reachable(rest, OPEN_RATIOS), ratio in SECOND_GEAR_RATIOS, abs(math.log(rest / middle))

    return min(GEAR_RATIOS, key=rank)


def usual_belt_ratio(open_ratio: float) -> float:
    """A round share of what the belt and the chain must give together."""
    return clamped(math.floor(math.sqrt(open_ratio) * 2) / 2, BELT_RATIOS)


def usual_chain_ratio(required: float) -> float:
    rounded = round(required, 1)
    near = abs(deviation(rounded, required)) < RATIO_TOLERANCE / 3
    return clamped(rounded if near else round(required, 2), CHAIN_RATIOS)
