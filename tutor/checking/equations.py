"""An equation in any form: compared by its coefficients, up to one factor."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from lessons.formula.tree import Add, Expr, Neg, Scaled
from lessons.worksheet.step import Route
from lessons.worksheet.values import Values
from tutor.checking.claims import Claim
from tutor.checking.closeness import EDGE, FAILURES, cancelling_size, nudged, slack
from tutor.checking.results import Equation

_PROBE = 1e3
_NOISE = 1e-9


def linear(formula: Expr, values: Values, unknowns: Sequence[str]) -> Equation:
    zeros = dict.fromkeys(unknowns, 0.0)
    constant = values.of(formula, zeros)
    slopes = {name: (values.of(formula, {**zeros, name: _PROBE}) - constant) / _PROBE for name in unknowns}
    return Equation(slopes, constant)


def _addends(node: Expr, factor: float = 1.0) -> Iterator[Expr]:
    if isinstance(node, Add):
        for term in node.terms:
            yield from _addends(term, factor)
    elif isinstance(node, Neg | Scaled):
        yield from _addends(node.inner, factor * (node.factor if isinstance(node, Scaled) else -1))
    else:
        yield Scaled(node, factor)


@dataclass
class EquationClaim(Claim):
    found: frozenset[str] = field(default_factory=frozenset)
    """The unknowns whose values the student has by now, and may have put in."""

    @cached_property
    def free(self) -> list[str]:
        """Its unknowns that are not put in, and any unknown of another equation that was typed."""
        typed = self.meaning.formula.names()
        foreign = {name for other in self.values.sheet.steps for name in other.unknowns if name in typed}
        own = {name for name in self.step.unknowns if name in typed or name not in self.found}
        return sorted(own | (foreign - self.step.routes[0].names))

    @cached_property
    def typed(self) -> Equation | None:
        """None if it is not linear in the unknowns."""
        try:
            equation = linear(self.meaning.formula, self.values, self.free)
            trial = {name: _PROBE * (1.7 + index) for index, name in enumerate(self.free)}
            terms = [equation.constant, *(equation.coefficients[name] * trial[name] for name in self.free)]
            straight = abs(self.values.of(self.meaning.formula, trial) - sum(terms)) <= 1e-6 * sum(
                map(abs, terms)
            )
        except FAILURES:
            return None
        return equation if straight else None

    @cached_property
    def is_check(self) -> bool:
        """Nothing is left to find and numbers stand for unknowns, so only its terms show which sum it is."""
        order, step = self.values.sheet.order, self.step
        settled = all(order[name] < order[step.id] for name in step.unknowns)
        return not set(step.unknowns) <= set(self.free) and (
            settled or not set(step.unknowns) & set(self.free)
        )

    def _agrees(self, route: Route, world: Values, tolerance: float, generous: bool) -> bool:
        if self.is_check:
            return self._terms_agree(route, world, tolerance)
        typed = self.typed
        if typed is None or not self.free:
            return False
        expected = linear(route.formula, world, self.free)
        pivot = max(self.free, key=lambda name: abs(expected.coefficients[name]))
        top = expected.coefficients[pivot]
        if not top or abs(typed.coefficients[pivot]) <= _NOISE * abs(typed.constant) / _PROBE:
            return False
        factor = top / typed.coefficients[pivot]
        for name, right in expected.coefficients.items():
            if (
                abs(factor * typed.coefficients[name] - right)
                > (tolerance * abs(right) + _NOISE * abs(top)) * EDGE
            ):
                return False
        error, size = abs(factor * typed.constant - expected.constant), abs(expected.constant)
        if error <= tolerance * size * EDGE or not generous:
            return error <= tolerance * size * EDGE
        zeros = dict.fromkeys(self.free, 0.0)
        if not size:
            return error <= tolerance * cancelling_size(route.formula, world, zeros) * EDGE
        formula = self.meaning.formula
        extra = slack(formula, nudged(formula), lambda tree: self.values.of(tree, zeros))
        return error <= abs(factor) * extra

    @cached_property
    def terms(self) -> list[float]:
        return [self.values.of(term) for term in _addends(self.meaning.formula)]

    def _terms_agree(self, route: Route, world: Values, tolerance: float) -> bool:
        """Each unknown's term must be there by itself, and the rest must add up to the loads' part."""
        expected = linear(route.formula, world, self.step.unknowns)
        wanted = [value for name, slope in expected.coefficients.items() if (value := slope * world[name])]
        size = max(map(abs, [*wanted, *self.terms]))
        if not any(self.terms):
            return False
        for sign in (1, -1):
            rest = [sign * term for term in self.terms]
            for value in wanted:
                nearest = min(rest, key=lambda term: abs(term - value), default=0.0)
                if abs(nearest - value) > tolerance * abs(value) * EDGE:
                    break
                rest.remove(nearest)
            else:
                if abs(sum(rest) - expected.constant) <= tolerance * size * EDGE:
                    return True
        return False

    def carried(self) -> Equation | None:
        return None if self.is_check else self.typed

    @property
    def is_zero(self) -> bool:
        """It says nothing about any unknown."""
        if self.is_check:
            return not any(self.terms)
        return self.typed is not None and not any(self.typed.coefficients.values())
