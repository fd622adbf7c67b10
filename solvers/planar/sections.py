"""The method of sections on one member.

Positive N stretches, positive Q tends to spin the kept part clockwise, and positive M stretches the right-hand
side of the member, looking from its start: that is sagging for a beam, and Q = dM/ds.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from solvers.planar.function import Function
from solvers.planar.model import Path, Point, SpreadLoad, cross, dot, offset

Wrench = tuple[float, float, float]
"""Fx, Fy and the moment about a point that the context names."""
Component = Literal["N", "Q", "M"]


@dataclass(frozen=True)
class InternalForces:
    """Functions of the member's parameter."""

    N: Function
    Q: Function
    M: Function

    def __getitem__(self, component: Component) -> Function:
        return {"N": self.N, "Q": self.Q, "M": self.M}[component]


def moved(wrench: Wrench, old: Point, new: Point) -> Wrench:
    """The same wrench, with its moment about `new` instead of `old`."""
    fx, fy, moment = wrench
    return fx, fy, moment + (old[0] - new[0]) * fy - (old[1] - new[1]) * fx


def internal_forces(path: Path, start: Wrench, load: SpreadLoad | None) -> InternalForces:
    """`start` is everything behind the member, about its start point."""
    first, last = (load.start, load.end) if load else ((0.0, 0.0), (0.0, 0.0))
    slope = ((last[0] - first[0]) / path.extent, (last[1] - first[1]) / path.extent)
    force, polynomial = start[:2], Function.polynomial
    if path.center is None:
        along = path.tangent()
        shear, rate, bend = cross(along, force), cross(along, first), cross(along, slope)
        return InternalForces(
            polynomial(-dot(along, force), -dot(along, first), -dot(along, slope) / 2),
            polynomial(shear, rate, bend / 2),
            polynomial(-start[2], shear, rate / 2, bend / 6),
        )
    radius, (tx, ty) = path.metric, path.tangent()
    along_x, along_y = Function.wave(tx, -ty), Function.wave(ty, tx)
    fx, fy = (polynomial(force[i], first[i] * radius, slope[i] * radius / 2) for i in (0, 1))
    shear_force = along_x * fy - along_y * fx
    moment = (shear_force * radius).antiderivative() + polynomial(-start[2])
    return InternalForces((along_x * fx + along_y * fy) * -1, shear_force, moment)


def resultant(path: Path, load: SpreadLoad) -> Wrench:
    """Of a distributed load, about the member's start point."""
    fx, fy = ((load.start[i] + load.end[i]) / 2 * path.length for i in (0, 1))
    about_end = -internal_forces(path, (0.0, 0.0, 0.0), load).M(path.extent)
    return fx, fy, about_end + cross(offset(path.end, path.start), (fx, fy))
