"""A clamped broken bar whose segments run along the axes, and its six internal forces.

A segment's z points away from the clamp; its x is +X, or +Y if it runs along X; y completes a right-handed set.
N, Qx, Qy and Mk are the projections of everything on the free side of a cut. Mx is positive when it stretches
the +y side, and My the +x side.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, Literal

from numpy.polynomial import Polynomial

from solvers.scalar import S

Vector = tuple[int, int, int]
Component = Literal["N", "Qx", "Qy", "Mx", "My", "Mk"]
FORCES: tuple[Component, ...] = ("N", "Qx", "Qy")
MOMENTS: tuple[Component, ...] = ("Mx", "My", "Mk")
COMPONENTS = FORCES + MOMENTS
X: Vector = (1, 0, 0)
Y: Vector = (0, 1, 0)
Z: Vector = (0, 0, 1)


def dot(first: Vector, second: Vector) -> int:
    return sum(a * b for a, b in zip(first, second, strict=True))


def cross(first: Vector, second: Vector) -> Vector:
    (a, b, c), (d, e, f) = first, second
    return b * f - c * e, c * d - a * f, a * e - b * d


def opposite(vector: Vector) -> Vector:
    return -vector[0], -vector[1], -vector[2]


def local_axes(along: Vector) -> tuple[Vector, Vector, Vector]:
    x = Y if along[0] else X
    return x, cross(along, x), along


def positive_axis(along: Vector, component: Component) -> Vector:
    """The direction of the force, or of the moment's vector, that makes a component positive."""
    x, y, z = local_axes(along)
    return {"N": z, "Qx": x, "Qy": y, "Mx": x, "My": opposite(y), "Mk": z}[component]


@dataclass(frozen=True)
class Load(Generic[S]):
    """It acts at `node`, the clamp being node 0. A distributed one covers the segment that ends there."""

    kind: Literal["force", "couple", "distributed"]
    size: S
    direction: Vector
    node: int


@dataclass(frozen=True)
class BrokenBar(Generic[S]):
    """Segment i runs from node i to node i + 1. A cut is `run` short of its segment's far node."""

    directions: Sequence[Vector]
    lengths: Sequence[S]

    def force(self, load: Load[S], segment: int, run: S, axis: Vector) -> S:
        felt = load.kind != "couple" and load.node > segment
        return felt * dot(load.direction, axis) * self.resultant(load, segment, run)

    def moment(self, load: Load[S], segment: int, run: S, axis: Vector) -> S:
        if load.kind == "couple":
            return (load.node > segment) * dot(load.direction, axis) * load.size
        sense, arm = self.arm(load, segment, run, axis)
        if load.kind == "distributed" and load.node == segment + 1:
            return sense * load.size * run**2 / 2 if sense else 0 * load.size
        return sense * self.resultant(load, segment, run) * arm

    def internal(self, load: Load[S], segment: int, run: S, component: Component) -> S:
        law = self.force if component in FORCES else self.moment
        return law(load, segment, run, positive_axis(self.directions[segment], component))

    def reaction(self, load: Load[S], axis: Vector, kind: str) -> S:
        """The clamp's force along an axis, or its couple about it."""
        if load.node == 0:
            return -(load.kind == kind) * dot(load.direction, axis) * load.size
        return (self.force if kind == "force" else self.moment)(load, 0, self.lengths[0], opposite(axis))

    def resultant(self, load: Load[S], segment: int, run: S) -> S:
        if load.kind != "distributed":
            return load.size
        return load.size * (run if load.node == segment + 1 else self.lengths[load.node - 1])

    def arm(self, load: Load[S], segment: int, run: S, axis: Vector) -> tuple[int, S]:
        """The sense (±1, or 0) and the length of a force's arm about an axis through the cut."""
        across = cross(load.direction, axis)
        legs = []
        for index in range(segment, load.node):
            leg = run if index == segment else self.lengths[index]
            if sense := dot(self.directions[index], across):
                legs.append(
                    (sense, leg / 2 if load.kind == "distributed" and index == load.node - 1 else leg)
                )
        if not legs:
            return 0, 0 * run
        first = legs[0][0]
        return first, sum((first * sense * leg for sense, leg in legs), 0 * run)


def curves(bar: BrokenBar[float], loads: Sequence[Load[float]], segment: int) -> dict[Component, Polynomial]:
    """The internal forces as polynomials of the distance from the segment's node nearer the clamp."""
    length = bar.lengths[segment]
    found = {}
    for component in COMPONENTS:
        # Nothing is more than quadratic, so three values fix it.
        start, middle, end = (
            sum(bar.internal(load, segment, run, component) for load in loads)
            for run in (length, length / 2, 0)
        )
        slope, bend = (4 * middle - 3 * start - end) / length, 2 * (start + end - 2 * middle) / length**2
        found[component] = Polynomial([start, slope, bend])
    return found


def stationary_points(curve: Polynomial, length: float) -> list[float]:
    """Strictly inside a segment."""
    slope = curve.deriv().coef * [length**power for power in range(max(len(curve) - 1, 1))]
    roots = map(complex, Polynomial(slope).trim(1e-10 * max(abs(slope))).roots())
    return [root.real * length for root in roots if abs(root.imag) < 1e-9 and 1e-6 < root.real < 1 - 1e-6]
