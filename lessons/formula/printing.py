"""A tree as one line of text: for the eye, or as a student would type it."""

from collections.abc import Callable
from dataclasses import dataclass

from lessons.formula.parts import Part
from lessons.formula.symbols import pretty
from lessons.formula.tree import (
    ZERO,
    Add,
    At,
    Call,
    Div,
    Expr,
    Integral,
    Mul,
    Neg,
    Num,
    Pi,
    Pow,
    Scaled,
    Sym,
    is_zero,
    total,
)
from lessons.text import SUPERSCRIPTS, Lang, say, split_number
from lessons.units import Quantity

SUM, PRODUCT, POWER, ATOM = range(4)
ROOTS = {"sqrt": "√", "cbrt": "∛", "root4": "∜"}
RUSSIAN_FUNCTIONS = {"tan": "tg", "cot": "ctg", "atan": "arctg", "asin": "arcsin", "acos": "arccos"}
_LEAVES = (Num, Sym)
_HIDDEN = (Part, Scaled)


def plain(node: Expr) -> Expr:
    """The tree as it is shown: no parts, no hidden factors, no zero terms."""
    if isinstance(node, _LEAVES):
        return node
    if isinstance(node, _HIDDEN):
        return plain(node.inner)
    if isinstance(node, Add):
        return total(map(plain, node.terms))
    if isinstance(node, Neg):
        inner = plain(node.inner)
        return ZERO if is_zero(inner) else inner.inner if isinstance(inner, Neg) else Neg(inner)
    return node.mapped(plain)


@dataclass(frozen=True)
class Printer:
    """`typed` gives ASCII that the parser reads back."""

    lang: Lang = "en"
    symbol: Callable[[str], str] = pretty
    digits: int = 4
    typed: bool = False

    def __call__(self, node: Expr) -> str:
        return self._show(plain(node))[0]

    def _within(self, node: Expr, level: int) -> str:
        text, own_level = self._show(node)
        return text if own_level >= level else f"({text})"

    def _show(self, node: Expr) -> tuple[str, int]:
        minus = "-" if self.typed else "−"
        match node:
            case Num():
                return self._number(node)
            case Pi():
                return "pi" if self.typed else "π", ATOM
            case Sym():
                return say(self.symbol(node.name), self.lang), ATOM
            case At():
                return f"{say(self.symbol(node.name), self.lang)}({self._show(node.inner)[0]})", ATOM
            case Neg():
                return minus + self._within(node.inner, PRODUCT), SUM
            case Add():
                text = self._show(node.terms[0])[0]
                for term in node.terms[1:]:
                    if isinstance(term, Neg):
                        text += f" {minus} {self._within(term.inner, PRODUCT)}"
                    else:
                        text += f" + {self._within(term, PRODUCT)}"
                return text, SUM
            case Mul():
                left = self._within(node.left, POWER if isinstance(node.left, Div) else PRODUCT)
                return f"{left}{'*' if self.typed else '·'}{self._within(node.right, PRODUCT)}", PRODUCT
            case Div():
                return f"{self._within(node.left, PRODUCT)}/{self._within(node.right, POWER)}", PRODUCT
            case Pow():
                base, power = self._within(node.left, ATOM), self._within(node.right, ATOM)
                raised = power.isdigit() and not self.typed
                return base + (power.translate(SUPERSCRIPTS) if raised else f"^{power}"), POWER
            case Call():
                return self._call(node)
            case Integral():
                limits = f"{self._show(node.start)[0]}…{self._show(node.end)[0]}"
                return f"∫[{limits}] {self._within(node.body, PRODUCT)} d{self.symbol(node.variable)}", SUM
        raise TypeError(type(node))

    def _number(self, node: Num) -> tuple[str, int]:
        if self.typed:
            mantissa, exponent = split_number(node.value / node.unit.scale, self.digits)
            text = f"{mantissa}{f'e{exponent}' if exponent else ''} {node.unit.name}".strip()
        else:
            text = Quantity(node.value, node.unit, self.digits).of(self.lang)
        if node.value < 0 or any(sign in text for sign in "/*") or ("·" in text and " " in text):
            return text, SUM
        return text, PRODUCT if " " in text or "·" in text else ATOM

    def _call(self, node: Call) -> tuple[str, int]:
        shown = [self._show(argument) for argument in node.arguments]
        inside = "; ".join(text for text, _ in shown)
        simple = len(shown) == 1 and shown[0][1] == ATOM
        if self.typed:
            return f"{node.function}({inside})", ATOM
        if node.function == "abs":
            return f"|{inside}|", ATOM
        if node.function in ROOTS:
            return ROOTS[node.function] + (inside if simple else f"({inside})"), POWER
        name = RUSSIAN_FUNCTIONS.get(node.function, node.function) if self.lang == "ru" else node.function
        return (f"{name} {inside}", PRODUCT) if simple else (f"{name}({inside})", POWER)
