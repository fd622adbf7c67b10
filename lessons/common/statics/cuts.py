"""N, Q and M at a cut, as the sum over the part that is kept."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lessons.common.statics import mistakes
from lessons.common.statics.actions import (
    TINY,
    Action,
    Couple,
    Distributed,
    Force,
    both_signs,
    concentrated,
    force_term,
    metres,
    sign_of,
    signed_term,
)
from lessons.formula.parts import Part, Slip, absent, term
from lessons.formula.tree import Expr, Sym, is_zero, total
from solvers.planar.model import Point, cross, direction, dot, offset
from solvers.planar.sections import Component

X = Sym("x")


@dataclass(frozen=True)
class Cut:
    """The variable runs from `origin` along the unit vector `along`; the part behind the cut is kept.

    `kept` act wholly on that part and `crossed` are the distributed loads that the cut passes through.
    `moment_sign` is +1 if positive M stretches the right-hand side, looking along the variable.
    """

    origin: Point
    along: Point
    moment_sign: float
    kept: Sequence[Action]
    crossed: Sequence[Distributed] = ()
    discarded: Sequence[Action] = ()
    """Loads just past the segment, which get counted by mistake."""

    def formula(self, component: Component) -> Expr:
        terms = [self._term(action, component) for action in concentrated(self.kept)]
        terms += [self._crossed_term(load, component) for load in self.crossed]
        for action in concentrated(self.discarded):
            extra = self._term(action, component).inner
            if not is_zero(extra):
                terms.append(absent(action.source, both_signs(mistakes.DISCARDED_SIDE, extra)))
        whole = total(terms)
        return Part(whole, lambda: [Slip(mistakes.OTHER_SIDE_SIGN, -whole)])

    def _term(self, action: Force | Couple, component: Component) -> Part:
        raise NotImplementedError

    def _crossed_term(self, load: Distributed, component: Component) -> Part:
        raise NotImplementedError


class StraightCut(Cut):
    def _axis(self, component: Component) -> Point:
        """What points along it makes N, or Q, positive."""
        x, y = self.along
        return (-x, -y) if component == "N" else (-y, x)

    def _run(self, point: Point) -> Expr:
        """From a point to the cut, along the member."""
        return X - metres(dot(offset(point, self.origin), self.along))

    def _moment(self, force: Force, *, swapped: bool = False, run: Expr | None = None) -> Expr:
        aside = cross(self.along, offset(force.at, self.origin))
        across = force.along(self._axis("Q"), swapped=swapped) * (run or self._run(force.at))
        return self.moment_sign * across + self.moment_sign * force.along(
            self.along, swapped=swapped
        ) * metres(aside)

    def _term(self, action: Force | Couple, component: Component) -> Part:
        key = (component, self.along, (self.origin, self.moment_sign) if component == "M" else None)
        if key not in action.terms:
            action.terms[key] = self._new_term(action, component)
        return action.terms[key]

    def _new_term(self, action: Force | Couple, component: Component) -> Part:
        if component != "M":
            return force_term(action, self._axis(component))
        if isinstance(action, Couple):
            value = -self.moment_sign * action.sense * action.size
            return term(value, action.source, [Slip(mistakes.COUPLE_WITH_ARM, value * self._run(action.at))])

        def slips() -> Iterator[Slip]:
            yield Slip(mistakes.ARM_FROM_ORIGIN, self._moment(action, run=X))
            yield Slip(mistakes.SINE_FOR_COSINE, self._moment(action, swapped=True))
            share = dot(direction(action.angle), self._axis("Q"))
            if TINY < abs(share) < 1 - TINY:
                whole = self.moment_sign * sign_of(share) * action.size
                yield Slip(mistakes.NOT_PROJECTED, whole * self._run(action.at))
            for mistake, other in action.confusions:
                yield Slip(mistake, self._moment(other))

        return signed_term(self._moment(action), action.source, slips)

    def _crossed_term(self, load: Distributed, component: Component) -> Part:
        forward = dot(offset(load.end, load.start), self.along) > 0
        near, at_near, at_far = (
            (load.start, load.at_start, load.at_end) if forward else (load.end, load.at_end, load.at_start)
        )
        axis, sign = self._axis(component), self.moment_sign if component == "M" else 1

        def across(intensity: Expr) -> Expr:
            return sign * Force(load.source, intensity, near, load.angle).along(axis)

        def cut_off(run: Expr, rectangle: int = 2, triangle: int = 6) -> Expr:
            """The divisors are those of the moment: q·x²/2 and q·x³/(6l)."""
            level = across(at_near) * run**2 / rectangle if component == "M" else across(at_near) * run
            if load.uniform or is_zero(across(at_far - at_near)):
                return level
            growth = run**3, triangle
            power, divisor = growth if component == "M" else (run**2, triangle // 3)
            return level + across(at_far - at_near) * power / (divisor * metres(load.length))

        def slips() -> Iterator[Slip]:
            run = self._run(near)
            yield Slip(mistakes.ARM_FROM_ORIGIN, cut_off(X))
            whole = (self._term(force, component).inner for force in load.resultants)
            yield Slip(mistakes.WHOLE_LOAD_FOR_PART, total(whole))
            if not load.uniform:
                yield Slip(mistakes.TRIANGLE_WITHOUT_HALF, cut_off(run, triangle=3))
                if component == "M":
                    yield Slip(mistakes.WRONG_THIRD, cut_off(run, triangle=3))
            elif component == "M":
                yield Slip(mistakes.SQUARE_WITHOUT_HALF, cut_off(run, rectangle=1))
            else:
                yield Slip(mistakes.INTENSITY_FOR_RESULTANT, across(at_near))

        value = cut_off(self._run(near))
        return absent(load.source, ()) if is_zero(across(X)) else term(value, load.source, slips)
