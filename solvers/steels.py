"""Strength and endurance limits of steels, each with its basis. See `docs/fatigue-data.md`."""

import re
from dataclasses import dataclass
from functools import cache

from solvers.profiles import read_table

MPA = 1e6
# A grade is typed in either alphabet, and З and 3 look alike.
_LOOK_ALIKES = str.maketrans("xhactmз", "хнастм3")


@dataclass(frozen=True)
class Reading:
    """A handbook figure, in SI. `basis` says how far it can be trusted; `upto` ends a printed range."""

    value: float
    basis: str
    upto: float | None = None


@dataclass(frozen=True)
class Steel:
    grade: str
    latin: str
    ultimate: Reading
    yield_stress: Reading
    endurance: Reading
    shear_endurance: Reading


def _reading(row: dict[str, str], name: str, basis: str) -> Reading:
    low = float(row.get(f"{name}_MPa") or row[f"{name}_min_MPa"]) * MPA
    high = float(row.get(f"{name}_max_MPa") or 0) * MPA
    return Reading(low, row[f"basis_{basis}"], high if high > low else None)


@cache
def steels() -> tuple[Steel, ...]:
    return tuple(
        Steel(
            row["grade"],
            row["grade_latin"],
            _reading(row, "sigma_B", "static"),
            _reading(row, "sigma_T", "static"),
            _reading(row, "sigma_m1", "sigma_m1"),
            _reading(row, "tau_m1", "tau_m1"),
        )
        for row in read_table("steels")
    )


def find_steel(grade: str) -> Steel | None:
    """By its grade as people write it: `40Х`, `40X`, `40Kh`, `сталь 45`, `Ст.3`."""
    typed = re.sub(r"сталь|steel|[\s.]", "", grade.casefold())
    spellings = (typed, typed.translate(_LOOK_ALIKES))
    return next((s for s in steels() if s.grade.casefold() in spellings or s.latin.casefold() == typed), None)
