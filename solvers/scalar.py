"""Arithmetic that takes floats and formula trees alike, so that each law is written once."""

import math
from collections.abc import Callable
from typing import Any, Protocol, Self, TypeVar, cast


class Scalar(Protocol):
    """A float, or a tree that also has `apply(function_name)` and `pi`."""

    def __add__(self, other: Any, /) -> Self: ...
    def __radd__(self, other: Any, /) -> Self: ...
    def __sub__(self, other: Any, /) -> Self: ...
    def __rsub__(self, other: Any, /) -> Self: ...
    def __mul__(self, other: Any, /) -> Self: ...
    def __rmul__(self, other: Any, /) -> Self: ...
    def __truediv__(self, other: Any, /) -> Self: ...
    def __rtruediv__(self, other: Any, /) -> Self: ...
    def __pow__(self, other: int, /) -> Self: ...
    def __neg__(self) -> Self: ...
    def __abs__(self) -> Self: ...


S = TypeVar("S", bound=Scalar)


def _exact_at_right_angles(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: 0.0 if abs(value := function(angle)) < 1e-14 * abs(angle) else value


FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "root4": lambda value: math.sqrt(math.sqrt(value)),
    "sin": _exact_at_right_angles(math.sin),
    "cos": _exact_at_right_angles(math.cos),
    "tan": _exact_at_right_angles(math.tan),
    "cot": lambda angle: 1 / math.tan(angle),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "ln": math.log,
    "lg": math.log10,
    "abs": abs,
    "max": lambda *values: max(values),
    "min": lambda *values: min(values),
}


def apply(function: str, value: S) -> S:
    if isinstance(value, int | float):
        return cast(S, FUNCTIONS[function](value))
    return cast(S, cast(Any, value).apply(function))


def pi_like(value: S) -> S:
    """π of the same kind as `value`, so that a tree keeps the symbol."""
    return cast(S, getattr(value, "pi", math.pi))


def sqrt(value: S) -> S:
    return apply("sqrt", value)


def cbrt(value: S) -> S:
    return apply("cbrt", value)


def root4(value: S) -> S:
    return apply("root4", value)


def sin(angle: S) -> S:
    return apply("sin", angle)


def cos(angle: S) -> S:
    return apply("cos", angle)


def tan(angle: S) -> S:
    return apply("tan", angle)


def atan(value: S) -> S:
    return apply("atan", value)


def hypot(first: S, second: S) -> S:
    return sqrt(first**2 + second**2)
