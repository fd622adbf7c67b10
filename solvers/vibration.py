"""A stepped propped cantilever that carries one vibrating weight.

It is clamped at x = 0. Its primary system is the cantilever: M̄₁ comes from an upward unit force in place of
the prop, M̄₂ from a downward one at the weight.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from solvers.beam import Beam, PointLoad, Reaction
from solvers.planar.elastic import mohr_terms
from solvers.planar.statics import Statics
from solvers.scalar import S, apply, sqrt

STEEL_WEIGHT = 78e3
RESONANCE_ZONE = (0.7, 1.3)
DAMPING = 0.03
"""Counted only inside the resonance zone."""
LIGHT_BEAM = 0.15
"""Up to this share of the weight, the beam's own mass may be ignored."""
_UP = math.pi / 2


def natural_frequency(gravity: S, deflection: S) -> S:
    return sqrt(gravity / deflection)


def amplification(ratio: S, damping: S | None) -> S:
    if damping is None:
        return 1 / apply("abs", 1 - ratio**2)
    return 1 / sqrt((1 - ratio**2) ** 2 + (damping * ratio) ** 2)


def is_resonant(ratio: float) -> bool:
    return RESONANCE_ZONE[0] <= ratio <= RESONANCE_ZONE[1]


def course_amplification(ratio: float) -> float:
    return amplification(ratio, DAMPING if is_resonant(ratio) else None)


class Portions(NamedTuple):
    """A length or an integral, over the thin portion and over the thick one."""

    thin: float
    thick: float

    def reduced(self, stiffness_ratio: float) -> float:
        """An integral of M·M̄/EJ, times the thick portion's EJ."""
        return stiffness_ratio * self.thin + self.thick


@dataclass(frozen=True)
class SteppedBeam:
    """`stiffness_ratio` below is EJ of the thick portion over that of the thin one."""

    length: float
    prop: float
    step: float
    weight_at: float
    thin_at_clamp: bool = True

    @cached_property
    def points(self) -> list[float]:
        return sorted({0.0, self.step, self.weight_at, self.prop, self.length})

    def is_thin(self, x: float) -> bool:
        """The step itself belongs to the thin portion."""
        return x == self.step or (x < self.step) == self.thin_at_clamp

    def stretches(self, thin: bool, end: float) -> list[tuple[float, float]]:
        """The segments of one portion, as far as `end`."""
        return [(a, b) for a, b in pairwise(self.points) if b <= end and self.is_thin((a + b) / 2) == thin]

    @cached_property
    def lengths(self) -> Portions:
        return Portions(*(sum(b - a for a, b in self.stretches(thin, self.length)) for thin in (True, False)))

    @cached_property
    def _products(self) -> tuple[Portions, Portions, Portions]:
        """∫M̄₁², ∫M̄₁·M̄₂ and ∫M̄₂²."""
        clamp = [Reaction("H", 0.0, 0.0), Reaction("R", 0.0, _UP), Reaction("M", 0.0, None)]
        beam = Beam(self.length, clamp, (), sections=self.points)
        primary = Statics(beam.structure).primary()
        at_prop, at_weight = (
            primary.solve(beam.planar_loads([PointLoad(at, (0.0, up))]))
            for at, up in ((self.prop, 1.0), (self.weight_at, -1.0))
        )
        thin = [self.is_thin((a + b) / 2) for a, b in pairwise(self.points)]

        def split(terms: list[float]) -> Portions:
            own = sum(term for term, counts in zip(terms, thin, strict=True) if counts)
            return Portions(own, sum(terms) - own)

        return (
            split(mohr_terms(at_prop, at_prop)),
            split(mohr_terms(at_prop, at_weight)),
            split(mohr_terms(at_weight, at_weight)),
        )

    def prop_reaction(self, stiffness_ratio: float) -> float:
        """Under a unit weight, as are the moment and the deflections."""
        own, mixed, _ = self._products
        return -mixed.reduced(stiffness_ratio) / own.reduced(stiffness_ratio)

    def moment(self, x: float, stiffness_ratio: float) -> float:
        return self.prop_reaction(stiffness_ratio) * max(self.prop - x, 0) - max(self.weight_at - x, 0)

    def flexibility(self, stiffness_ratio: float) -> float:
        """The downward deflection at the weight, times the thick portion's EJ."""
        _, mixed, own = (product.reduced(stiffness_ratio) for product in self._products)
        return self.prop_reaction(stiffness_ratio) * mixed + own

    def axis(self, x: float, stiffness_ratio: float) -> tuple[float, float]:
        """Deflection (up) and slope times the thick portion's EJ: y″ = M/EJ integrated from the clamp."""
        deflection = slope = 0.0
        for a, b in pairwise([*(point for point in self.points if point < x), x]):
            softness = stiffness_ratio if self.is_thin((a + b) / 2) else 1.0
            first, last = (softness * self.moment(end, stiffness_ratio) for end in (a, b))
            deflection += slope * (b - a) + (2 * first + last) * (b - a) ** 2 / 6
            slope += (first + last) * (b - a) / 2
        return deflection, slope

    def farthest_node(self, stiffness_ratio: float, intervals: int = 40) -> float:
        """Where the axis is farthest from straight, among equally spaced nodes."""
        nodes = (round(self.length * index / intervals, 12) for index in range(intervals + 1))
        return max(nodes, key=lambda x: abs(self.axis(x, stiffness_ratio)[0]))
