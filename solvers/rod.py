"""A straight rod loaded along its axis, by forces or by torques: the two are one mechanics.

Loads, reactions and displacements are positive along +x. An internal force (N or T) is positive when
it points out of the cut. `section` is A for a bar; for a shaft it is Wp in a stress and Jp in a twist.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from solvers.scalar import S, cbrt, pi_like, root4, sqrt
from solvers.sections import hollowed

GRAVITY = 9.81


def stress(force: S, section: S) -> S:
    return force / section


def deformation(force: S, length: S, modulus: S, section: S) -> S:
    """Elongation or twist under a constant internal force."""
    return force * length / (modulus * section)


def deformation_by_own_weight(weight: S, length: S, modulus: S, area: S) -> S:
    return weight * length / (2 * modulus * area)


def twist_rate(torque: S, modulus: S, inertia: S) -> S:
    return torque / (modulus * inertia)


def bar_diameter(force: S, allowable: S, ratio: S | None = None) -> S:
    solid = pi_like(force) * allowable
    return sqrt(4 * force / (solid if ratio is None else solid * (1 - ratio**2)))


def shaft_diameter_by_strength(torque: S, allowable: S, ratio: S | None = None) -> S:
    return cbrt(16 * torque / hollowed(pi_like(torque) * allowable, ratio))


def shaft_diameter_by_stiffness(torque: S, modulus: S, allowable: S, ratio: S | None = None) -> S:
    return root4(32 * torque / hollowed(pi_like(torque) * modulus * allowable, ratio))


@dataclass(frozen=True)
class Stretch:
    """Between two neighbouring points. `stiffness` is EA or G·Jp; `spread` is the whole of an even load on it."""

    length: float
    stiffness: float
    spread: float = 0.0


@dataclass(frozen=True)
class Solution:
    reactions: tuple[float, float]
    """At the left and the right end."""
    forces: list[tuple[float, float]]
    """At the start and the end of each stretch."""
    displacements: list[float]
    """Of each point; with no clamp, relative to the first."""


def solve(stretches: Sequence[Stretch], loads: Sequence[float], left: bool, right: bool) -> Solution:
    """`loads` act at the points, of which there is one more than stretches; `left` and `right` are the clamps."""

    def under(left_reaction: float) -> tuple[list[tuple[float, float]], list[float]]:
        forces, force = [], -left_reaction
        for stretch, load in zip(stretches, loads, strict=False):
            forces.append((force - load, force - load - stretch.spread))
            force = forces[-1][1]
        changes = (
            deformation(sum(ends) / 2, stretch.length, 1.0, stretch.stiffness)
            for ends, stretch in zip(forces, stretches, strict=True)
        )
        return forces, list(accumulate(changes, initial=0.0))

    resultant = sum(loads) + sum(stretch.spread for stretch in stretches)
    left_reaction = -resultant if left else 0.0
    if left and right:
        left_reaction = under(0.0)[1][-1] / sum(stretch.length / stretch.stiffness for stretch in stretches)
    forces, displacements = under(left_reaction)
    shift = displacements[-1] if right else 0.0
    reactions = left_reaction, -resultant - left_reaction if right else 0.0
    return Solution(reactions, forces, [displacement - shift for displacement in displacements])
