"""A segment of a spatial bar under its six forces: where it is stressed most, and what size holds."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from numpy.polynomial import Polynomial

from solvers import combined, sections
from solvers.rectangle_torsion import coefficients, torsion_modulus
from solvers.spatial import Component, stationary_points


@dataclass(frozen=True, kw_only=True)
class LoadedSegment:
    """A size is the outer diameter of a round section, or the short side of a rectangle."""

    length: float
    curves: Mapping[Component, Polynomial]
    theory: str
    round: bool
    bore: float | None = None
    """Of a ring: d/D."""
    tall: float = 1.0
    """Of a rectangle: h/b."""
    long_side: str = "x"
    """The local axis that h lies along."""

    @cached_property
    def _moduli(self) -> tuple[float, float]:
        """A rectangle's Wx and Wy, for b = 1."""
        stiff, weak = sections.rectangle_modulus(1.0, self.tall), sections.rectangle_modulus(self.tall, 1.0)
        return (weak, stiff) if self.long_side == "x" else (stiff, weak)

    @cached_property
    def sizes_at(self) -> dict[float, dict[Component, float]]:
        """The magnitudes of the forces wherever a stress can peak, the clamp's side first."""
        mx, my, length = self.curves["Mx"], self.curves["My"], self.length
        wx, wy = self._moduli
        peaking = [mx**2 + my**2] if self.round else [mx / wx + my / wy, mx / wx - my / wy, mx, my]
        places = [0.0, length, *(x for curve in peaking for x in stationary_points(curve, length))]
        return {x: {name: abs(float(curve(x))) for name, curve in self.curves.items()} for x in places}

    def bending(self, position: float) -> float:
        """Proportional to the largest bending stress."""
        forces = self.sizes_at[position]
        if self.round:
            return math.hypot(forces["Mx"], forces["My"])
        return forces["Mx"] / self._moduli[0] + forces["My"] / self._moduli[1]

    def stress(self, size: float, position: float) -> float:
        """What the course compares with [σ]."""
        forces = self.sizes_at[position]
        if self.round:
            moment = combined.equivalent_moment([forces["Mx"], forces["My"]], forces["Mk"], self.theory)
            modulus, area = sections.circle_modulus(size, self.bore), sections.circle_area(size, self.bore)
            return moment / modulus + forces["N"] / area
        alpha, _, eta = coefficients(self.tall)
        twist = forces["Mk"] / torsion_modulus(alpha, size, self.tall * size)
        wx, wy = (modulus * size**3 for modulus in self._moduli)
        # Mx peaks on the sides that face y, which are the long ones if h lies along x.
        shear = (twist, eta * twist) if self.long_side == "x" else (eta * twist, twist)
        axial, bending = forces["N"] / (self.tall * size**2), (forces["Mx"] / wx, forces["My"] / wy)
        return max(combined.rectangle_peaks(axial, bending, shear, self.theory))

    def worst_place(self, size: float) -> float:
        return max(self.sizes_at, key=lambda position: self.stress(size, position))

    def peak_stress(self, size: float) -> float:
        return self.stress(size, self.worst_place(size))

    def least_size(self, allowable: float) -> float:
        """Stress falls as the size to a power between 2 and 3, so this iteration closes in on it."""
        size = 0.05
        for _ in range(20):
            size *= (self.peak_stress(size) / allowable) ** 0.4
        return float(size)
