"""A formula that is divided by a symbol as a whole, as a displacement is by EI."""

from lessons.formula.tree import Add, Div, Expr, Mul, Neg, Num, Sym


def without_divisor(node: Expr, name: str) -> Expr | None:
    """The formula times the symbol; None unless every term is divided by it exactly once."""
    return _cancelled(node, name) if _power(node, name) == -1 else None


def _power(node: Expr, name: str) -> int | None:
    if name not in node.names():
        return 0
    powers = [_power(child, name) for child in node.children]
    known = [power for power in powers if power is not None]
    if len(known) < len(powers):
        return None
    match node:
        case Sym():
            return 1
        case Mul() | Neg():
            return sum(known)
        case Div():
            return known[0] - known[1]
        case Add() if len(set(known)) == 1:
            return known[0]
    return None


def _cancelled(node: Expr, name: str) -> Expr:
    def is_it(other: Expr) -> bool:
        return isinstance(other, Sym) and other.name == name

    if isinstance(node, Div | Mul) and is_it(node.right):
        return _cancelled(node.left, name)
    return Num(1) if is_it(node) else node.mapped(lambda child: _cancelled(child, name))
