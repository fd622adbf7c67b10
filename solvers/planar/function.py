"""Exact functions along a member: sums of tⁿ·e^(ikt), closed under products and integration."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

_NOISE = 1e-11


class Function:
    """`terms` maps (power, harmonic) to a coefficient. Straight members have harmonic 0 only."""

    __slots__ = ("terms",)

    def __init__(self, terms: Iterable[tuple[tuple[int, int], complex]] = ()) -> None:
        summed: dict[tuple[int, int], complex] = defaultdict(float)
        for key, coefficient in terms:
            if coefficient:
                summed[key] += coefficient
        self.terms = dict(summed)

    @staticmethod
    def polynomial(*coefficients: float) -> Function:
        return Function(((power, 0), value) for power, value in enumerate(coefficients))

    @staticmethod
    def wave(cosine: float, sine: float) -> Function:
        return Function([((0, 1), complex(cosine, -sine) / 2), ((0, -1), complex(cosine, sine) / 2)])

    def __call__(self, t: float) -> float:
        return sum(
            (value * t**power * (cmath.exp(1j * harmonic * t) if harmonic else 1)).real
            for (power, harmonic), value in self.terms.items()
        )

    def __add__(self, other: Function) -> Function:
        return Function([*self.terms.items(), *other.terms.items()])

    def __sub__(self, other: Function) -> Function:
        return self + other * -1

    def __mul__(self, other: Function | float) -> Function:
        if not isinstance(other, Function):
            return Function((key, value * other) for key, value in self.terms.items())
        return Function(
            ((n + m, k + j), a * b) for (n, k), a in self.terms.items() for (m, j), b in other.terms.items()
        )

    def coefficient(self, power: int) -> float:
        """Of tⁿ, in the polynomial part."""
        return self.terms.get((power, 0), 0.0).real

    def wave_coefficients(self, power: int = 0) -> tuple[float, float]:
        """Of tⁿ·cos t and tⁿ·sin t."""
        value = self.terms.get((power, 1), 0.0)
        return 2 * value.real, -2 * value.imag

    def derivative(self) -> Function:
        lowered = (((n - 1, k), value * n) for (n, k), value in self.terms.items() if n)
        return Function([*lowered, *(((n, k), value * 1j * k) for (n, k), value in self.terms.items())])

    def antiderivative(self) -> Function:
        """The one that is zero at t = 0."""
        terms = []
        for (power, harmonic), value in self.terms.items():
            if not harmonic:
                terms.append(((power + 1, 0), value / (power + 1)))
                continue
            factor = value / (1j * harmonic)
            for lower in range(power, -1, -1):  # by parts
                terms.append(((lower, harmonic), factor))
                factor *= -lower / (1j * harmonic)
        primitive = Function(terms)
        return primitive - Function.polynomial(primitive(0))

    def integral(self, end: float) -> float:
        return self.antiderivative()(end)

    def sign_changes(self, end: float, scale: float = 0.0) -> list[float]:
        """Where it crosses zero strictly inside (0, end). Terms negligible against `scale` are noise."""
        sizes = {key: abs(value) * end ** key[0] for key, value in self.terms.items()}
        floor = _NOISE * max([scale, *sizes.values()])
        clean = Function((key, value) for key, value in self.terms.items() if sizes[key] > floor)
        margin = 1e-7 * end
        return sorted(root for root in clean._roots(end) if margin < root < end - margin)

    def _roots(self, end: float) -> list[float]:
        if all(power <= 2 and not harmonic for power, harmonic in self.terms):
            return _quadratic_roots(self.coefficient(2), self.coefficient(1), self.coefficient(0))
        if all(not power and abs(harmonic) <= 1 for power, harmonic in self.terms):
            cosine, sine = self.wave_coefficients()
            level = -self.coefficient(0) / math.hypot(cosine, sine)
            if abs(level) >= 1 - _NOISE:
                return []
            return [(math.atan2(sine, cosine) + side * math.acos(level)) % math.tau for side in (-1, 1)]
        # A distributed load on an arc gives t·sin t, which has no closed-form root: bracket and bisect.
        grid = [end * index / 127 for index in range(128)]
        return [self._bisect(low, high) for low, high in pairwise(grid) if self(low) * self(high) < 0]

    def _bisect(self, low: float, high: float) -> float:
        rising = self(low) < 0
        for _ in range(50):
            middle = (low + high) / 2
            low, high = (middle, high) if (self(middle) < 0) == rising else (low, middle)
        return low


def _quadratic_roots(a: float, b: float, c: float) -> list[float]:
    if not a:
        return [-c / b] if b else []
    discriminant = b * b - 4 * a * c
    if discriminant <= _NOISE * b * b:
        return []
    far = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return [far / a, c / far]
