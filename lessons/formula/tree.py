"""Formula trees: what topics write, what the parser produces and what every feature evaluates."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING, Protocol

from lessons.units import ONE, Unit, unit
from solvers.scalar import FUNCTIONS

if TYPE_CHECKING:
    from lessons.formula.parts import Part


class Scope(Protocol):
    """What a tree is evaluated in."""

    pi: float
    bound: dict[str, float]

    def __getitem__(self, name: str) -> float: ...
    def at(self, name: str, position: float) -> float: ...
    def stand_in(self, part: Part) -> Expr: ...


class Expr:
    """A node. Operators build trees, and drop plain zeros and ones so that formulas print cleanly."""

    __slots__ = ()

    def evaluate(self, scope: Scope) -> float:
        raise NotImplementedError

    @property
    def children(self) -> tuple[Expr, ...]:
        return ()

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        """This node over changed children."""
        return self

    def walk(self) -> Iterator[Expr]:
        stack: list[Expr] = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))

    def names(self) -> frozenset[str]:
        return frozenset(node.name for node in self.walk() if isinstance(node, Sym | At))

    def apply(self, function: str) -> Expr:
        return Call(function, (self,))

    @property
    def pi(self) -> Expr:
        return PI

    def __add__(self, other: Expr | float) -> Expr:
        return total([self, other])

    def __radd__(self, other: float) -> Expr:
        return total([other, self])

    def __sub__(self, other: Expr | float) -> Expr:
        return total([self, -as_expr(other)])

    def __rsub__(self, other: float) -> Expr:
        return total([other, -self])

    def __mul__(self, other: Expr | float) -> Expr:
        return _product(self, as_expr(other))

    def __rmul__(self, other: float) -> Expr:
        return _product(Num(other), self)

    def __truediv__(self, other: Expr | float) -> Expr:
        divisor = as_expr(other)
        if isinstance(self, Neg):
            return -(self.inner / divisor)
        return self if _is_plain(divisor, 1) else Div(self, divisor)

    def __rtruediv__(self, other: float) -> Expr:
        return Div(Num(other), self)

    def __pow__(self, other: Expr | float) -> Expr:
        return Pow(self, as_expr(other))

    def __neg__(self) -> Expr:
        if isinstance(self, Neg):
            return self.inner
        return self if is_zero(self) else Neg(self)

    def __abs__(self) -> Expr:
        return Call("abs", (self,))


class Num(Expr):
    """An SI value, and the unit that it is shown in."""

    __slots__ = ("unit", "value")

    def __init__(self, value: float, unit: Unit = ONE) -> None:
        self.value = float(value)
        self.unit = unit

    def evaluate(self, scope: Scope) -> float:
        return self.value


class Pi(Expr):
    __slots__ = ()

    def evaluate(self, scope: Scope) -> float:
        return scope.pi


class Sym(Expr):
    """A given, a step, or the variable of an expression."""

    __slots__ = ("name",)

    def __init__(self, name: str) -> None:
        self.name = name

    def evaluate(self, scope: Scope) -> float:
        return scope[self.name]


class Add(Expr):
    __slots__ = ("terms",)

    def __init__(self, terms: tuple[Expr, ...]) -> None:
        self.terms = terms

    def evaluate(self, scope: Scope) -> float:
        result = size = 0.0
        for term in self.terms:
            value = term.evaluate(scope)
            result += value
            size += abs(value)
        # What is left of terms that cancel is float noise, and must show as a clean zero.
        return 0.0 if abs(result) < 1e-12 * size else result

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.terms

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Add(tuple(map(change, self.terms)))


class Unary(Expr):
    __slots__ = ("inner",)

    def __init__(self, inner: Expr) -> None:
        self.inner = inner

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.inner,)


class Neg(Unary):
    __slots__ = ()

    def evaluate(self, scope: Scope) -> float:
        return -self.inner.evaluate(scope)

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Neg(change(self.inner))


class Scaled(Unary):
    """A factor that is not printed, for textbook formulas that hold in one unit only (ω = πn/30)."""

    __slots__ = ("factor",)

    def __init__(self, inner: Expr, factor: float) -> None:
        self.inner = inner
        self.factor = factor

    def evaluate(self, scope: Scope) -> float:
        return self.inner.evaluate(scope) * self.factor

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Scaled(change(self.inner), self.factor)


class At(Unary):
    """The expression step `name` at the position `inner`, in the coordinate of that step's span."""

    __slots__ = ("name",)

    def __init__(self, name: str, position: Expr) -> None:
        self.name = name
        self.inner = position

    def evaluate(self, scope: Scope) -> float:
        return scope.at(self.name, self.inner.evaluate(scope))

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return At(self.name, change(self.inner))


class Binary(Expr):
    __slots__ = ("left", "right")

    def __init__(self, left: Expr, right: Expr) -> None:
        self.left = left
        self.right = right

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.left, self.right)

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return type(self)(change(self.left), change(self.right))


class Mul(Binary):
    __slots__ = ()

    def evaluate(self, scope: Scope) -> float:
        return self.left.evaluate(scope) * self.right.evaluate(scope)


class Div(Binary):
    __slots__ = ()

    def evaluate(self, scope: Scope) -> float:
        return self.left.evaluate(scope) / self.right.evaluate(scope)


class Pow(Binary):
    __slots__ = ()

    def evaluate(self, scope: Scope) -> float:
        return math.pow(self.left.evaluate(scope), self.right.evaluate(scope))


class Call(Expr):
    """One of `solvers.scalar.FUNCTIONS`."""

    __slots__ = ("arguments", "function")

    def __init__(self, function: str, arguments: tuple[Expr, ...]) -> None:
        self.function = function
        self.arguments = arguments

    def evaluate(self, scope: Scope) -> float:
        return FUNCTIONS[self.function](*[argument.evaluate(scope) for argument in self.arguments])

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.arguments

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Call(self.function, tuple(map(change, self.arguments)))


class Integral(Expr):
    """A Gauss rule of `points` points: exact for polynomials up to degree 2·points − 1; arcs want 12."""

    __slots__ = ("body", "end", "points", "start", "variable")

    def __init__(self, body: Expr, variable: str, start: Expr, end: Expr, points: int = 3) -> None:
        self.body = body
        self.variable = variable
        self.start = start
        self.end = end
        self.points = points

    def evaluate(self, scope: Scope) -> float:
        start, end = self.start.evaluate(scope), self.end.evaluate(scope)
        outer, result, size = scope.bound, 0.0, 0.0
        try:
            for share, weight in _gauss_rule(self.points):
                scope.bound = {self.variable: start + share * (end - start)}
                value = weight * self.body.evaluate(scope)
                result += value
                size += abs(value)
        finally:
            scope.bound = outer
        return 0.0 if abs(result) < 1e-12 * size else result * (end - start)

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.body, self.start, self.end)

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Integral(change(self.body), self.variable, change(self.start), change(self.end), self.points)


@cache
def _gauss_rule(points: int) -> list[tuple[float, float]]:
    from numpy.polynomial.legendre import leggauss

    nodes, weights = leggauss(points)
    return [((float(node) + 1) / 2, float(weight) / 2) for node, weight in zip(nodes, weights, strict=True)]


PI = Pi()
ZERO = Num(0)


def as_expr(value: Expr | float) -> Expr:
    if isinstance(value, Expr):
        return value
    return Neg(Num(-value)) if value < 0 else Num(value)


def amount(value: float, unit_name: str) -> Expr:
    """A nameless SI value such as an arm: `amount(7.5, "m")`, `amount(0.05, "mm")` for 50 mm."""
    number = Num(abs(value), unit(unit_name))
    return Neg(number) if value < 0 else number


def is_zero(node: Expr) -> bool:
    return isinstance(node, Num) and node.value == 0


def _is_plain(node: Expr, value: float) -> bool:
    return isinstance(node, Num) and node.value == value and not node.unit.name


def total(terms: Iterable[Expr | float]) -> Expr:
    flat: list[Expr] = []
    for term in map(as_expr, terms):
        if isinstance(term, Add):
            flat.extend(term.terms)
        elif not is_zero(term):
            flat.append(term)
    return Add(tuple(flat)) if len(flat) > 1 else flat[0] if flat else ZERO


def _product(left: Expr, right: Expr) -> Expr:
    if is_zero(left) or is_zero(right):
        return ZERO
    if isinstance(left, Num) and left.value < 0:
        return -_product(Num(-left.value, left.unit), right)
    if isinstance(left, Neg):
        return -_product(left.inner, right)
    if isinstance(right, Neg):
        return -_product(left, right.inner)
    return right if _is_plain(left, 1) else left if _is_plain(right, 1) else Mul(left, right)


def largest(*values: Expr) -> Expr:
    return values[0] if len(values) == 1 else Call("max", values)


def least(*values: Expr) -> Expr:
    return values[0] if len(values) == 1 else Call("min", values)


def replaced(node: Expr, name: str, replacement: Expr) -> Expr:
    if isinstance(node, Sym):
        return replacement if node.name == name else node
    return node.mapped(lambda child: replaced(child, name, replacement))
