"""Values in a problem file: plain numbers, numbers with units, and formulas in the givens."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from lessons.formula.parser import Unreadable, parse
from lessons.formula.tree import Add, Call, Div, Expr, Mul, Neg, Num, Pi, Pow, Sym
from lessons.problem import texts
from lessons.problem.faults import KeyPath, ProblemError
from lessons.problem.limits import check_size
from lessons.units import KILONEWTON_METRE, NO_DIMENSION, ONE, Dimension, Unit, combine, unit
from solvers.scalar import FUNCTIONS

MAX_CHAIN = 25
_NOISE = 1e-13
"""What is left of a sum or a cosine that should be zero, relative to its terms."""
_USUAL_UNITS = ("", "m", "kN", "kN*m", "kN/m", "MPa", "cm2", "cm3", "cm4", "kN*m2")
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "root4": 1 / 4}


class Measured(NamedTuple):
    """An SI value, or a bare number if no unit was written anywhere in it."""

    value: float
    dimension: Dimension = NO_DIMENSION
    unit: Unit = ONE

    @property
    def bare(self) -> bool:
        return self.dimension == NO_DIMENSION and not self.unit.name

    @property
    def shown_in(self) -> Unit | None:
        """Its own unit, or the usual one for a product such as `F*a`."""
        units = (self.unit, *map(unit, _USUAL_UNITS))
        return next((own for own in units if own.dimension == self.dimension), None)


class Givens:
    """The `[given]` table, each entry evaluated when first needed."""

    def __init__(self, written: Mapping[str, object]) -> None:
        self.written = written
        self._values: dict[str, Measured] = {}
        self._open: list[str] = []

    def __getitem__(self, name: str) -> Measured:
        if name not in self._values:
            if name in self._open:
                circle = " → ".join([*self._open[self._open.index(name) :], name])
                raise ProblemError(texts.CIRCULAR(circle=circle), ("given", name))
            if len(self._open) >= MAX_CHAIN:
                raise ProblemError(texts.CHAIN_TOO_LONG(limit=MAX_CHAIN), ("given", self._open[0]))
            self._open.append(name)
            try:
                self._values[name] = self.measure(self.written[name], ("given", name))
            finally:
                self._open.pop()
        return self._values[name]

    def measure(self, raw: object, path: KeyPath) -> Measured:
        if isinstance(raw, bool) or not isinstance(raw, int | float | str):
            raise ProblemError(texts.NEEDS_VALUE, path)
        try:
            found = (
                self._evaluate(parse(raw, self.written), path)
                if isinstance(raw, str)
                else Measured(float(raw))
            )
        except Unreadable as error:
            raise ProblemError(texts.UNREADABLE(text=str(raw), cause=error.message), path) from None
        except RecursionError:
            raise ProblemError(texts.CHAIN_TOO_LONG(limit=MAX_CHAIN), path) from None
        except (ArithmeticError, ValueError, TypeError):
            raise ProblemError(texts.NOT_FINITE, path) from None
        if not math.isfinite(found.value):
            raise ProblemError(texts.NOT_FINITE, path)
        return found

    def amount(self, raw: object, expected: Unit, path: KeyPath, *, needs_unit: bool = False) -> float:
        """In SI, to twelve digits, so that `0.1 + 0.2` and `0.3` are one value."""
        found = self.measure(raw, path)
        if found.bare and needs_unit and found.value:
            raise ProblemError(texts.NEEDS_UNIT(value=found.value, unit=expected), path)
        if not found.bare and found.dimension != expected.dimension:
            raise ProblemError(texts.WRONG_DIMENSION(text=str(raw), unit=expected.name or "1"), path)
        check_size(found.value / (1 if found.bare else expected.scale), path)
        return float(f"{found.value * (expected.scale if found.bare else 1):.12g}")

    def _evaluate(self, node: Expr, path: KeyPath) -> Measured:
        inner = [self._evaluate(child, path) for child in node.children]
        match node:
            case Num():
                return Measured(node.value, node.unit.dimension, node.unit)
            case Pi():
                return Measured(math.pi)
            case Sym():
                return self[node.name]
            case Neg():
                return inner[0]._replace(value=-inner[0].value)
            case Add():
                return _sum(inner, path)
            case Mul() | Div():
                (left, right), power = inner, 1 if isinstance(node, Mul) else -1
                kept = left.unit if right.bare else right.unit if left.bare and power > 0 else ONE
                value = left.value * right.value**power
                return Measured(value, combine(left.dimension, right.dimension, power), kept)
            case Pow():
                dimension = combine(NO_DIMENSION, inner[0].dimension, inner[1].value)
                return Measured(math.pow(inner[0].value, inner[1].value), dimension)
        assert isinstance(node, Call)
        first = inner[0]
        if node.function in ("sin", "cos", "tan", "cot") and first.bare and not _has_pi(node):
            inner = [Measured(math.radians(first.value))]
        value = FUNCTIONS[node.function](*(argument.value for argument in inner))
        if node.function in ("sin", "cos", "tan", "cot") and abs(value) < _NOISE:
            value = 0.0
        if node.function in ("abs", "max", "min"):
            return first._replace(value=value)
        return Measured(value, combine(NO_DIMENSION, first.dimension, _ROOTS.get(node.function, 0)))


def _has_pi(node: Expr) -> bool:
    return any(isinstance(child, Pi) for child in node.walk())


def _sum(terms: list[Measured], path: KeyPath) -> Measured:
    """A bare term beside one with a unit is in m, kN or degrees."""
    sized = [term for term in terms if not term.bare]
    if not sized:
        return Measured(_total([term.value for term in terms]))
    first = sized[0]
    if any(term.dimension != first.dimension for term in sized):
        raise ProblemError(texts.MIXED_DIMENSIONS, path)
    scale = first.unit.scale if first.dimension == NO_DIMENSION else KILONEWTON_METRE.scale(first.dimension)
    return first._replace(value=_total([term.value * (scale if term.bare else 1) for term in terms]))


def _total(values: list[float]) -> float:
    total = sum(values)
    return 0.0 if abs(total) < _NOISE * max(map(abs, values)) else total
