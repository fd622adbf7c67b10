"""The dimension of a typed formula, whose bare numbers may stand for lengths or forces."""

from collections.abc import Callable
from typing import NamedTuple

from lessons.formula.tree import Add, At, Call, Div, Expr, Mul, Neg, Num, Pow, Sym
from lessons.units import NO_DIMENSION, Dimension, Unit, combine

_POWERS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "root4": 1 / 4, "abs": 1}


class Measure(NamedTuple):
    dimension: Dimension = NO_DIMENSION
    loose: bool = False
    """It has a bare factor, which can make up any dimension."""
    clash: bool = False
    """It adds quantities that no bare factor can reconcile."""


def measure(node: Expr, unit_of: Callable[[str], Unit], variable: str | None = None) -> Measure:
    """The `variable` counts as loose, since its factor goes unwritten when it is one."""
    if isinstance(node, Sym):
        return Measure(unit_of(node.name).dimension, loose=node.name == variable)
    if isinstance(node, Num):
        return Measure(node.unit.dimension, loose=not node.unit.name)
    inner = [measure(child, unit_of, variable) for child in node.children]
    loose, clash = any(part.loose for part in inner), any(part.clash for part in inner)
    match node:
        case At():
            return Measure(unit_of(node.name).dimension, clash=clash)
        case Neg():
            return inner[0]
        case Mul() | Div():
            return Measure(
                combine(inner[0].dimension, inner[1].dimension, 1 if isinstance(node, Mul) else -1),
                loose,
                clash,
            )
        case Pow():
            power = _constant(node.right)
            return Measure(
                combine(NO_DIMENSION, inner[0].dimension, power or 0), inner[0].loose or power is None, clash
            )
        case Call() if node.function in _POWERS:
            return inner[0]._replace(
                dimension=combine(NO_DIMENSION, inner[0].dimension, _POWERS[node.function])
            )
        case Call() if node.function not in ("max", "min"):
            return Measure(clash=clash)
        case Add() | Call():
            firm = {part.dimension for part in inner if not part.loose}
            return Measure(
                min(firm) if firm else max(part.dimension for part in inner), not firm, clash or len(firm) > 1
            )
    return Measure()


def _constant(node: Expr) -> float | None:
    if isinstance(node, Num):
        return min(node.value, 1e3)
    parts = [_constant(child) for child in node.children]
    if isinstance(node, Neg) and parts[0] is not None:
        return -parts[0]
    if isinstance(node, Div) and parts[0] is not None and parts[1]:
        return min(parts[0] / parts[1], 1e3)
    return None
