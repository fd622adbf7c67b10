"""Expanded forms through SymPy, which is slow to import: for hints and solutions, never for a verdict."""

from functools import reduce
from typing import Any

from lessons.formula.printing import plain
from lessons.formula.tree import PI, Add, Call, Div, Expr, Mul, Neg, Num, Pi, Pow, Sym, as_expr, total

_NOISE = 1e-10


def expanded(node: Expr) -> Expr:
    """`-15*x + 42*(x - 2)` as `-84 + 27*x`. Numbers are taken as they stand, without their units."""
    import sympy

    terms = sympy.expand(_to_sympy(plain(node), sympy)).as_coefficients_dict()
    collected: dict[Any, float] = {}
    for product, coefficient in terms.items():
        constant, variable = product.as_independent(*product.free_symbols, as_Add=False)
        collected[variable] = collected.get(variable, 0.0) + float(coefficient * constant)
    size = max(map(abs, collected.values()), default=0.0)
    order = sorted(collected, key=lambda variable: (variable != 1, sympy.count_ops(variable), str(variable)))
    return total(
        as_expr(collected[variable]) * _from_sympy(variable)
        for variable in order
        if abs(collected[variable]) > _NOISE * size
    )


def _to_sympy(node: Expr, sympy: Any) -> Any:
    inner = [_to_sympy(child, sympy) for child in node.children]
    match node:
        case Num():
            return sympy.Integer(int(node.value)) if node.value.is_integer() else sympy.Float(node.value)
        case Pi():
            return sympy.pi
        case Sym():
            return sympy.Symbol(node.name)
        case Add():
            return sympy.Add(*inner)
        case Neg():
            return -inner[0]
        case Mul():
            return inner[0] * inner[1]
        case Div():
            return inner[0] / inner[1]
        case Pow():
            return inner[0] ** inner[1]
        case Call() if node.function in ("sin", "cos"):
            return sympy.expand_trig(getattr(sympy, node.function)(sympy.expand(inner[0])))
        case Call() if node.function in ("sqrt", "cbrt", "tan"):
            return getattr(sympy, node.function)(inner[0])
    raise TypeError(f"cannot expand {type(node).__name__}")


def _from_sympy(value: Any) -> Expr:
    if value.is_NumberSymbol:
        return PI
    if value.is_number:
        return as_expr(float(value))
    if value.is_Symbol:
        return Sym(value.name)
    inner = [_from_sympy(argument) for argument in value.args]
    if value.is_Add:
        return total(inner)
    if value.is_Mul:
        return reduce(lambda left, right: left * right, inner)
    return Pow(*inner) if value.is_Pow else Call(value.func.__name__, tuple(inner))
