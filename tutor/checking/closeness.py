"""When two values are the same answer."""

from collections.abc import Callable, Iterable, Iterator

from lessons.formula.parser import Written
from lessons.formula.parts import Part
from lessons.formula.tree import Add, At, Call, Div, Expr, Integral, Mul, Neg, Num, Scaled, Sym
from lessons.worksheet.values import Values

EDGE = 1 + 1e-9
"""So that a value exactly on the edge of the tolerance passes."""
_NOISE = 1e-9
"""In a step's own unit: so small a value may be what is left of terms that cancel."""
FAILURES = (ArithmeticError, ValueError)


def cancelling_size(
    node: Expr, values: Values, bound: dict[str, float] | None = None, depth: int = 4
) -> float:
    """How large the terms are that cancel in a formula: what its zero is judged against."""

    def size(child: Expr) -> float:
        return cancelling_size(child, values, bound, depth)

    match node:
        case Add():
            return max(map(size, node.terms))
        case Part():
            return size(values.stand_in(node))
        case Neg():
            return size(node.inner)
        case Scaled():
            return size(node.inner) * abs(node.factor)
        case Mul():
            return size(node.left) * size(node.right)
        case Div():
            return size(node.left) / abs(values.of(node.right, bound))
        case Call() if node.function in ("abs", "max"):
            return max(map(size, node.arguments))
        case Integral():
            return values.of(Integral(abs(node.body), node.variable, node.start, node.end, 5), bound)
    value = abs(values.of(node, bound))
    step = values.sheet.by_id.get(node.name) if isinstance(node, Sym | At) else None
    if step is None or value > _NOISE * step.unit.scale or not step.routes or not depth:
        return value
    if isinstance(node, At) and (span := step.span):
        position = values.of(node.inner, bound)
        return max(
            cancelling_size(
                route.formula, values, {span.variable: span.origin_of(route).local(position)}, depth - 1
            )
            for route in step.routes
        )
    return cancelling_size(step.routes[0].formula, values, None, depth - 1)


def nudged(formula: Expr) -> Iterator[Expr]:
    """The formula with each number of three digits or more, such as 42.3, moved by what rounding can hide."""
    written = [node for node in formula.walk() if isinstance(node, Written)]
    rounded = [node for node in written if node.value >= 100 * node.last_place] if len(written) > 1 else []
    for number in rounded[:12]:

        def change(node: Expr, number: Written = number) -> Expr:
            return Num(number.value + number.last_place / 2) if node is number else node.mapped(change)

        yield change(formula)


def slack(formula: Expr, others: Iterable[Expr], evaluate: Callable[[Expr], float]) -> float:
    """How far the rounding of its numbers can have moved a formula; `others` are it `nudged`."""
    value = evaluate(formula)
    try:
        return sum(abs(evaluate(other) - value) for other in others)
    except FAILURES:
        return 0.0


def is_rounded(typed: float, last_place: float, right: float) -> bool:
    """Whether `typed` is `right` rounded or cut at its last digit. Zero is never that."""
    if typed * right <= 0 or last_place <= 0:
        return False
    typed, right = abs(typed), abs(right)
    digits, off = round(typed / last_place), abs(typed - right) / right
    # The zeros of 130 may be mere place-holders; but 40 for 42 is no rounding that anyone means.
    while digits and digits % 10 == 0 and (digits >= 100 or off <= 0.03) and last_place * EDGE >= 1:
        digits, last_place = digits // 10, last_place * 10
    cut = 0 <= right - typed < last_place / EDGE and (digits >= 10 or off <= 0.1)
    return cut or abs(right - typed) <= last_place / 2 * EDGE
