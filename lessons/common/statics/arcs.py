"""N, Q and M on a circular arc, as functions of the angle φ."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from lessons.common.statics import mistakes
from lessons.common.statics.actions import (
    TINY,
    Couple,
    Distributed,
    Force,
    both_signs,
    metres,
    signed_term,
    tidy,
)
from lessons.common.statics.cuts import Cut
from lessons.formula.parts import Part, Slip, absent, term
from lessons.formula.tree import Expr, Sym, amount, as_expr, total
from solvers.planar.function import Function
from solvers.planar.model import Path, Point, SpreadLoad, cross, direction, dot, offset
from solvers.planar.sections import Component, internal_forces
from solvers.scalar import cos, sin

PHI: Expr = Sym("phi")


@dataclass(frozen=True, kw_only=True)
class ArcCut(Cut):
    """`along` is the tangent at the origin."""

    center: Point

    @property
    def _radius(self) -> float:
        return math.dist(self.origin, self.center)

    @property
    def _inward(self) -> Point:
        x, y = offset(self.center, self.origin)
        return x / self._radius, y / self._radius

    @property
    def _turn(self) -> int:
        """+1 if φ grows counter-clockwise."""
        return 1 if cross(self.along, self._inward) > 0 else -1

    def _of_force(self, force: Force, component: Component, sine: Expr, cosine: Expr, radius: Expr) -> Expr:
        forward, inward = force.along(self.along), force.along(self._inward)
        if component == "N":
            return -forward * cosine - inward * sine
        if component == "Q":
            return self._turn * inward * cosine - self._turn * forward * sine
        ahead, aside = (dot(offset(force.at, self.origin), axis) for axis in (self.along, self._inward))
        rise = radius * (1 - cosine) if abs(aside) < TINY else metres(self._radius - aside) - radius * cosine
        sign = self.moment_sign * self._turn
        return sign * inward * (radius * sine - metres(ahead)) - sign * forward * rise

    def _term(self, action: Force | Couple, component: Component) -> Part:
        radius, sine, cosine = metres(self._radius), sin(PHI), cos(PHI)
        if isinstance(action, Couple):
            if component != "M":
                return absent(action.source, lambda: both_signs(mistakes.COUPLE_IN_FORCE_SUM, action.size))
            value = -self.moment_sign * action.sense * action.size
            return term(value, action.source, [Slip(mistakes.COUPLE_WITH_ARM, value * radius)])

        def slips() -> Iterator[Slip]:
            yield Slip(mistakes.SINE_FOR_COSINE, self._of_force(action, component, cosine, sine, radius))
            if component == "M":
                yield Slip(mistakes.ARM_ON_ARC, self._of_force(action, "M", sine, 1 - cosine, radius))
                yield Slip(mistakes.ARM_ON_ARC, self._of_force(action, "M", sine, cosine, as_expr(1)))
            for mistake, other in action.confusions:
                yield Slip(mistake, self._of_force(other, component, sine, cosine, radius))

        return signed_term(self._of_force(action, component, sine, cosine, radius), action.source, slips)

    def _crossed_term(self, load: Distributed, component: Component) -> Part:
        """From the engine's functions on a unit circle that is mirrored to run counter-clockwise."""
        near, at_near, at_far = (
            (load.start, load.at_start, load.at_end)
            if self._turn > 0
            else (load.end, load.at_end, load.at_start)
        )
        passed = 0.0
        if math.dist(near, self.origin) > TINY:
            start, end = (self.origin, near)[:: self._turn]
            passed = Path(start, end, self.center).extent
        angle, extent = PHI - amount(passed, "rad"), load.path.extent
        line = direction(load.angle)
        along = dot(line, self.along), dot(line, self._inward)
        circle = Path(direction(passed - math.pi / 2), direction(passed + extent - math.pi / 2), (0.0, 0.0))
        sign = {"N": 1, "Q": self._turn, "M": self._turn * self.moment_sign}[component]
        radius = metres(self._radius) ** 2 if component == "M" else metres(self._radius)

        def under(intensity: Expr, first: Point) -> Expr:
            forces = internal_forces(circle, (0.0, 0.0, 0.0), SpreadLoad(0, first, along))
            return intensity * radius * _written(forces[component] * sign, angle)

        value = under(at_near, along)
        if not load.uniform:
            value += under(at_far - at_near, (0.0, 0.0))
        whole = (self._term(force, component).inner for force in load.resultants)
        return term(value, load.source, lambda: [Slip(mistakes.WHOLE_LOAD_FOR_PART, total(whole))])


def _written(function: Function, angle: Expr) -> Expr:
    terms = []
    for power in (2, 1, 0):
        raised = angle**power if power > 1 else angle if power else as_expr(1)
        factors = (cos(angle), sin(angle), as_expr(1))
        coefficients = (*function.wave_coefficients(power), function.coefficient(power))
        terms += [as_expr(tidy(c)) * raised * f for c, f in zip(coefficients, factors, strict=True)]
    return total(terms)
