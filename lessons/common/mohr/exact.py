"""Mohr integrals in closed form, such as 160 + 40π, where their coefficients are simple."""

import cmath
import math
from collections.abc import Iterable
from fractions import Fraction

from lessons.common.structure.model import Bar
from lessons.formula.tree import PI, Expr, as_expr, total
from solvers.planar.function import Function


def closed_form(integrands: Iterable[tuple[Bar, Function]]) -> Expr | None:
    """The sum of ∫f ds over members; None if it has no π, or if it is no shorter than its decimal value."""
    by_power = [0.0] * 6
    for bar, integrand in integrands:
        extent = bar.path.extent
        for (power, harmonic), value in (integrand * bar.path.metric).antiderivative().terms.items():
            of_pi = power if bar.path.center else 0
            by_power[of_pi] += (
                value * extent**power * cmath.exp(1j * harmonic * extent)
            ).real / math.pi**of_pi
    fractions = [Fraction(value).limit_denominator(24) for value in by_power]
    if not any(fractions[1:]) or any(abs(a - b) > 1e-8 for a, b in zip(fractions, by_power, strict=True)):
        return None
    powers = [as_expr(1), PI, *(PI**power for power in range(2, len(by_power)))]
    return total(
        as_expr(own.numerator) * power / own.denominator
        for own, power in zip(fractions, powers, strict=True)
        if own
    )
