"""A bar or a shaft in plain numbers, read from the problem's keys and not from the steps of its walk."""

import math
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from string import ascii_uppercase

from solvers.rod import Stretch, solve

SENSE = {"right": 1, "left": -1}


@dataclass(frozen=True)
class Piece:
    """`strength` and `rigidity` are A and A, or Wp and Jp; `weight` is along +x."""

    portion: int
    length: float
    modulus: float
    strength: float
    rigidity: float
    weight: float
    diameter: float | None
    bore: float


@dataclass(frozen=True)
class Model:
    points: list
    pieces: list
    loads: dict
    """By name: the index of its point, and its value along +x."""
    left: bool
    right: bool

    @property
    def outward(self):
        return -1 if self.right and not self.left else 1

    def letter(self, index):
        return ascii_uppercase[index]

    def solved(self):
        loads = [sum(size for at, size in self.loads.values() if at == n) for n in range(len(self.points))]
        stretches = [Stretch(p.length, p.modulus * p.rigidity, p.weight) for p in self.pieces]
        return solve(stretches, loads, self.left, self.right)

    def with_load(self, name, factor):
        at, size = self.loads[name]
        return replace(self, loads=self.loads | {name: (at, factor * size)})


def _applied(problem, load, exact):
    data = problem.data
    if hasattr(load, "balancing"):
        return -sum(_applied(problem, other, exact) for other in data.loads if other is not load)
    if hasattr(load, "power"):
        return (
            load.power
            / (data.omega or data.speed)
            * SENSE[data.rotation]
            * (1 if load.role == "driving" else -1)
        )
    size = SENSE[load.dir] * (load.force if problem.kind == "bar" else load.torque)
    if data.design and data.design.task == "allowable-load":
        base = next(problem.givens[name].value for name in "PML" if name in problem.givens.written)
        return size / base * exact["P_allow" if problem.kind == "bar" else "M_allow"]
    return size


def _piece(problem, number, length, exact):
    data, own = problem.data, problem.data.portions[number - 1]
    bore = own.bore / own.diameter if own.bore else own.bore_ratio or 0
    d = exact[f"d_{number}"] if f"d_{number}" in exact.sheet.by_id else own.diameter
    if problem.kind == "shaft":
        inertia = math.pi * (d**4 - (bore * d) ** 4) / 32
        return Piece(number, length, own.G or data.G, inertia / (d / 2), inertia, 0, d, bore)
    if d:
        area = math.pi * (d**2 - (bore * d) ** 2) / 4
    else:
        area = exact[f"A_{number}"] if f"A_{number}" in exact.sheet.by_id else own.area
    weight = 0
    if data.weight:
        density = own.density or data.weight.density
        weight = (
            SENSE[data.weight.dir]
            * area
            * length
            * (density * data.weight.g if density else data.weight.unit_weight)
        )
    return Piece(number, length, own.E or data.E, area, area, weight, d, bore)


def model_of(problem, exact):
    """Only what the task leaves to be found, the sizes or the load, is taken from the values `exact`."""
    data = problem.data
    joints = [round(at, 9) for at in accumulate((portion.length for portion in data.portions), initial=0)]
    points = sorted({*joints, *(round(load.at, 9) for load in data.loads)})
    pieces = [_piece(problem, sum(j <= a for j in joints), b - a, exact) for a, b in pairwise(points)]
    loads = {
        load.name: (points.index(round(load.at, 9)), _applied(problem, load, exact)) for load in data.loads
    }
    return Model(points, pieces, loads, "left" in data.fixed, "right" in data.fixed)
