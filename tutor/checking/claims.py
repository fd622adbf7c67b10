"""A typed answer as something that a worksheet's formula can agree with, in any world."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

from lessons.formula.tree import Expr
from lessons.worksheet.step import Origin, Route, Span, Step
from lessons.worksheet.values import Values
from tutor.checking.closeness import EDGE, FAILURES, cancelling_size, is_rounded, nudged, slack
from tutor.checking.reading import POSITION, Meaning
from tutor.checking.results import Carried

# Uneven, and the telling middle first: most wrong candidates fail on the first sample.
_SHARES = (0.618, 0.0, 1.0, 0.171, 0.854, 0.389)


@dataclass
class Claim:
    """One meaning of an answer, with its symbols taken from `values`, in one origin and sign."""

    step: Step
    meaning: Meaning
    values: Values
    origin: Origin | None = None
    sign: int = 1

    def agrees(self, route: Route, world: Values, tolerance: float, *, generous: bool = False) -> bool:
        """`generous` also allows for terms that cancel and for the rounded numbers in a typed formula."""
        try:
            return self._agrees(route, world, tolerance, generous)
        except FAILURES:
            return False

    def _agrees(self, route: Route, world: Values, tolerance: float, generous: bool) -> bool:
        raise NotImplementedError

    def is_rough(self, route: Route, world: Values) -> bool:
        return False

    def ratio(self, route: Route, world: Values) -> float | None:
        """The one factor by which it is off, if there is one."""
        return None

    def carried(self) -> Carried | None:
        return None

    @property
    def is_zero(self) -> bool:
        return False

    @property
    def shows_origin(self) -> bool:
        return self.origin is not None


class NumberClaim(Claim):
    @cached_property
    def typed(self) -> float:
        return self.sign * self.values.of(self.meaning.formula)

    def _expected(self, route: Route, world: Values) -> float:
        value = world.by(route)
        if self.step.period:
            value += self.step.period * round((self.typed - value) / self.step.period)
        return self.origin.local(value) if self.origin else value

    def _agrees(self, route: Route, world: Values, tolerance: float, generous: bool) -> bool:
        expected = self._expected(route, world)
        error, size = abs(self.typed - expected), abs(expected)
        if self.step.period:
            size = min(size, abs(world.by(route))) or min(size, self.step.period / 12)
        if error <= tolerance * size * EDGE:
            return True
        if not generous:
            return False
        cancelling = cancelling_size(route.formula, world)
        if size <= 1e-9 * cancelling:
            return error <= tolerance * cancelling * EDGE
        return error <= self.slack

    @cached_property
    def slack(self) -> float:
        return slack(self.meaning.formula, nudged(self.meaning.formula), self.values.of)

    def is_rough(self, route: Route, world: Values) -> bool:
        place, scale = self.meaning.last_place, self.meaning.unit.scale
        return place is not None and is_rounded(
            self.typed / scale, place / scale, self._expected(route, world) / scale
        )

    def ratio(self, route: Route, world: Values) -> float | None:
        expected = world.by(route) if self.step.period else self._expected(route, world)
        return self.typed / expected if expected else None

    def carried(self) -> float:
        return self.origin.position(self.typed) if self.origin else self.typed

    @property
    def is_zero(self) -> bool:
        return not self.typed


class CurveClaim(Claim):
    @property
    def span(self) -> Span:
        assert self.step.span is not None
        return self.step.span

    def _at(self, position: float, formula: Expr | None = None) -> float:
        assert self.origin is not None
        bound = {self.span.variable: self.origin.local(position), POSITION: position}
        try:
            return self.sign * self.values.of(formula or self.meaning.formula, bound)
        except FAILURES:
            return math.nan

    @cached_property
    def positions(self) -> list[float]:
        return [self.span.start + share * (self.span.end - self.span.start) for share in _SHARES]

    @cached_property
    def typed(self) -> list[float]:
        return [self._at(position) for position in self.positions]

    @cached_property
    def size(self) -> float:
        return max(map(abs, self.typed))

    def _expected(self, route: Route, world: Values) -> Iterator[float]:
        return (world.along(self.step, route, position) for position in self.positions)

    def _agrees(self, route: Route, world: Values, tolerance: float, generous: bool) -> bool:
        if not generous:
            limit = tolerance * self.size * EDGE
            return all(
                abs(a - b) <= limit for a, b in zip(self.typed, self._expected(route, world), strict=True)
            )
        expected = list(self._expected(route, world))
        errors = [abs(a - b) for a, b in zip(self.typed, expected, strict=True)]
        size = max(map(abs, expected))
        origin = self.span.origin_of(route)
        if size <= 1e-6 * self.size or not size:
            size = cancelling_size(
                route.formula, world, {self.span.variable: origin.local(self.positions[0])}
            )
        if all(error <= tolerance * size * EDGE for error in errors):
            return True
        # Far from the origin, coefficients that are each right to three digits can cancel badly.
        pairs = self._coefficients(expected)
        if pairs and all(abs(typed - right) <= min(tolerance, 0.005) * abs(right) for typed, right in pairs):
            return True
        return all(
            error <= tolerance * size + extra for error, extra in zip(errors, self.slacks, strict=True)
        )

    @cached_property
    def slacks(self) -> list[float]:
        others = list(nudged(self.meaning.formula))
        return [slack(self.meaning.formula, others, partial(self._at, at)) for at in self.positions]

    def _coefficients(self, expected: list[float]) -> list[tuple[float, float]]:
        """Typed and right coefficients of the powers of the student's variable, in working units."""
        assert self.origin is not None
        points = [self.origin.local(position) / self.span.unit.scale for position in self.positions]
        typed, right = (
            _polynomial(points, [v / self.step.unit.scale for v in own]) for own in (self.typed, expected)
        )
        return list(zip(typed, right, strict=True)) if typed and right else []

    def is_rough(self, route: Route, world: Values) -> bool:
        expected = list(self._expected(route, world))
        if not self.size or not all(
            abs(a - b) <= 0.03 * self.size for a, b in zip(self.typed, expected, strict=True)
        ):
            return False
        pairs = self._coefficients(expected)
        return bool(pairs) and all(_is_rounded_coefficient(typed, right) for typed, right in pairs)

    def ratio(self, route: Route, world: Values) -> float | None:
        expected = list(self._expected(route, world))
        typed, right = max(zip(self.typed, expected, strict=True), key=lambda pair: abs(pair[1]))
        factor = typed / right if right else 0.0
        even = all(abs(a - factor * b) <= 0.01 * self.size for a, b in zip(self.typed, expected, strict=True))
        return factor if factor and even else None

    def carried(self) -> Carried | None:
        return self._at if all(map(math.isfinite, self.typed)) else None

    @property
    def is_zero(self) -> bool:
        return not self.size

    @property
    def shows_origin(self) -> bool:
        return max(self.typed) - min(self.typed) > 1e-9 * self.size


def _is_rounded_coefficient(typed: float, right: float) -> bool:
    if abs(typed - right) <= 0.005 * abs(right):
        return True
    return (
        bool(typed)
        and math.isclose(typed, float(f"{typed:.1e}"))
        and is_rounded(typed, 10.0 ** (math.floor(math.log10(abs(typed)) + 1e-9) - 1), right)
    )


def _polynomial(points: list[float], values: list[float]) -> list[float] | None:
    """The cubic through the samples, lowest power first; None if they lie on none."""
    differences = list(values[:4])
    for level in range(1, 4):
        for index in range(3, level - 1, -1):
            differences[index] = (differences[index] - differences[index - 1]) / (
                points[index] - points[index - level]
            )
    coefficients = [0.0] * 4
    for index in range(3, -1, -1):
        coefficients = [
            (coefficients[power - 1] if power else differences[index]) - points[index] * coefficients[power]
            for power in range(4)
        ]
    reach, size = max(map(abs, points)), max(map(abs, values))
    for point, value in zip(points[4:], values[4:], strict=True):
        if not abs(sum(c * point**power for power, c in enumerate(coefficients)) - value) <= 1e-6 * size:
            return None
    return [c if abs(c) * reach**power > 1e-7 * size else 0.0 for power, c in enumerate(coefficients)]
