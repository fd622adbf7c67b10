"""Loads and reactions as symbols placed on a structure, and their terms in sums of forces and moments."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from lessons.common.statics import mistakes
from lessons.formula.parts import Mistake, Part, Slip, Slips, Source, absent, term
from lessons.formula.tree import ZERO, Expr, amount, as_expr, is_zero
from solvers.planar.model import Path, Point, cross, direction, dot, offset
from solvers.scalar import cos, sin

X_AXIS: Point = (1.0, 0.0)
Y_AXIS: Point = (0.0, 1.0)
TINY = 1e-9


def tidy(value: float) -> float:
    """A short decimal without its float noise. Anything else keeps every digit, or its zeros would not cancel."""
    short = round(value, 6)
    return short if abs(short - value) < 1e-12 else value


def metres(value: float) -> Expr:
    return amount(tidy(value), "m")


def sign_of(value: float) -> float:
    return math.copysign(1, value)


@lru_cache(maxsize=512)
def projection(angle: float, axis: Point, *, swapped: bool = False) -> Expr:
    """The cosine between a direction and an axis, written with the acute angle from the horizontal."""
    along = direction(angle)
    value = dot(along, axis)
    if abs(value) < TINY or abs(value) > 1 - TINY:
        return as_expr(round(value))
    upright = abs(axis[0]) < TINY
    acute = amount(math.asin(abs(value)) if upright else math.acos(abs(value)), "deg")
    return sign_of(value) * (sin(acute) if upright != swapped else cos(acute))


@dataclass(frozen=True)
class _Concentrated:
    terms: dict[object, Part] = field(default_factory=dict, init=False, compare=False, repr=False)
    """Its terms in N, Q and M, which every segment past it shares."""


@dataclass(frozen=True)
class Force(_Concentrated):
    """`size` acts at `at` along `angle`. `arms` names the step that holds its arm about a point."""

    source: Source
    size: Expr
    at: Point
    angle: float
    arms: tuple[tuple[Point, Expr], ...] = ()
    confusions: Sequence[tuple[Mistake, Force]] = ()
    """What it is mistaken for: a resultant without its length, or at the wrong place."""

    def along(self, axis: Point, *, swapped: bool = False) -> Expr:
        return self.size * projection(self.angle, axis, swapped=swapped)

    def about(self, pivot: Point, *, swapped: bool = False) -> Expr:
        """Counter-clockwise. An inclined force is split into its components."""
        x, y = offset(self.at, pivot)
        if abs(cross((x, y), direction(self.angle))) < TINY and not swapped:
            return ZERO
        named = dict(self.arms).get(pivot)
        if named is not None:
            return sign_of(cross((x, y), direction(self.angle))) * self.size * named
        upright, level = self.along(Y_AXIS, swapped=swapped), self.along(X_AXIS, swapped=swapped)
        return upright * metres(x) - level * metres(y)


@dataclass(frozen=True)
class Couple(_Concentrated):
    """`sense` is +1 for counter-clockwise."""

    source: Source
    size: Expr
    at: Point
    sense: float


@dataclass(frozen=True)
class Distributed:
    """A load along `angle` from `start` to `end`, with its resultants; with `center`, on an arc."""

    source: Source
    start: Point
    end: Point
    angle: float
    at_start: Expr
    at_end: Expr
    resultants: tuple[Force, ...] = ()
    center: Point | None = None

    @cached_property
    def path(self) -> Path:
        return Path(self.start, self.end, self.center)

    @property
    def length(self) -> float:
        return self.path.length

    def intensity(self, share: float) -> Expr:
        """At a share of the length from the start."""
        if self.uniform or share < TINY:
            return self.at_start
        if share > 1 - TINY:
            return self.at_end
        run = metres(share * self.length)
        return self.at_start + (self.at_end - self.at_start) * run / metres(self.length)

    @property
    def uniform(self) -> bool:
        return self.at_start is self.at_end


Action = Force | Couple | Distributed


def concentrated(actions: Sequence[Action]) -> Iterator[Force | Couple]:
    for action in actions:
        if isinstance(action, Distributed):
            yield from action.resultants
        else:
            yield action


def signed_term(value: Expr, source: Source, slips: Slips) -> Part:
    return absent(source, slips) if is_zero(value) else term(value, source, slips)


def force_term(action: Force | Couple, axis: Point, sign: float = 1) -> Part:
    """Its term in a sum of forces along `axis`."""
    if isinstance(action, Couple):
        return absent(action.source, lambda: both_signs(mistakes.COUPLE_IN_FORCE_SUM, action.size))

    def slips() -> Iterator[Slip]:
        yield Slip(mistakes.SINE_FOR_COSINE, sign * action.along(axis, swapped=True))
        share = dot(direction(action.angle), axis)
        if TINY < abs(share) < 1 - TINY:
            yield Slip(mistakes.NOT_PROJECTED, sign * sign_of(share) * action.size)
        for mistake, other in action.confusions:
            yield Slip(mistake, sign * other.along(axis))

    return signed_term(sign * action.along(axis), action.source, slips)


def moment_term(action: Force | Couple, pivot: Point, others: Sequence[Point] = (), sign: float = 1) -> Part:
    """Its term in a counter-clockwise sum about `pivot`. Arms get measured to the `others` by mistake."""
    if isinstance(action, Couple):
        value = sign * action.sense * action.size
        arm = math.dist(action.at, pivot)
        return term(
            value, action.source, [Slip(mistakes.COUPLE_WITH_ARM, value * metres(arm))] if arm else []
        )

    def slips() -> Iterator[Slip]:
        plain, along = replace(action, arms=()), direction(action.angle)
        own_arm = cross(offset(action.at, pivot), along)
        yield Slip(mistakes.SINE_FOR_COSINE, sign * plain.about(pivot, swapped=True))
        for mistake, other in action.confusions:
            yield Slip(mistake, sign * other.about(pivot))
        if abs(own_arm) < TINY:
            return
        turning = sign * sign_of(own_arm)
        yield Slip(mistakes.ARM_MISSING, turning * action.size)
        if min(map(abs, along)) > TINY:
            yield Slip(mistakes.NOT_PROJECTED, turning * action.size * metres(math.dist(action.at, pivot)))
        for point in others:
            arm = abs(cross(offset(action.at, point), along))
            if arm > TINY:
                yield Slip(mistakes.WRONG_ARM, turning * action.size * metres(arm))

    return signed_term(sign * action.about(pivot), action.source, slips)


def both_signs(mistake: Mistake, value: Expr) -> list[Slip]:
    return [Slip(mistake, value), Slip(mistake, -value)]
