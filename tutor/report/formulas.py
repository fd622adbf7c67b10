"""Formula trees as Typst mathematics, in pieces between which a line may break."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lessons.formula.printing import ATOM, POWER, PRODUCT, RUSSIAN_FUNCTIONS, SUM, plain
from lessons.formula.symbols import in_language
from lessons.formula.tree import Add, At, Call, Div, Expr, Integral, Mul, Neg, Num, Pi, Pow, Sym
from lessons.text import Lang, split_number
from lessons.units import Unit
from tutor.report import markup

LINE = 52
"""About how many characters of a formula fit a line. The template measures, and shrinks what still does not."""
_ROOTS = {"sqrt": 2, "cbrt": 3, "root4": 4}
_SIGNS = {"+": "+", "-": "-", "*": "dot.op", "/": "slash", ";": 'class("punctuation", \\;)', "=": "=", "": ""}


@dataclass(frozen=True)
class Math:
    code: str
    width: float
    level: int = ATOM
    tall: bool = False

    @property
    def full_size(self) -> str:
        """A fraction within a fraction would otherwise be set too small to read."""
        return f"display({self.code})" if self.tall else self.code

    def within(self, level: int) -> "Math":
        return (
            self if self.level >= level else Math(f"lr(\\( {self.code} \\))", self.width + 2, ATOM, self.tall)
        )


@dataclass(frozen=True)
class Piece:
    """`sign` joins it to the piece before, and is repeated if the line breaks there."""

    sign: str
    code: str

    def typst(self) -> str:
        return f"(${_SIGNS[self.sign]}$, ${self.code}$, {markup.flag(self.sign not in ('', ';'))})"


@dataclass(frozen=True)
class Typesetter:
    lang: Lang
    raw_symbol: Callable[[str], str]
    digits: int

    def pieces(self, node: Expr, sign: str = "=") -> list[Piece]:
        return self._split(plain(node), SUM, sign)

    def symbol(self, name: str) -> Math:
        raw = in_language(self.raw_symbol(name), self.lang)
        base, _, index = raw.partition("_")
        return Math(
            markup.symbol(raw),
            min(len(base), 3) * 1.4 + 0.7 * len(index),
            SUM if "/" in raw and raw[0] != "(" else ATOM,
        )

    def quantity(self, value: float, unit: Unit) -> Math:
        mantissa, exponent = split_number(abs(value) / unit.scale, self.digits)
        code = mantissa.replace(".", ' class("normal", \\,) ') if self.lang == "ru" else mantissa
        width, level = float(len(mantissa)), ATOM
        if exponent:
            code, width, level = f"{code} dot.op 10^({exponent})", width + 5, PRODUCT
        if unit.name == "deg":
            code, width = f"{code} degree", width + 1
        elif unit.name:
            code, width, level = f"{code} thin {self.unit(unit)}", width + 1.2 * len(unit.en) + 0.5, PRODUCT
        return Math(f"- {code}", width + 1.5, SUM) if value < 0 else Math(code, width, level)

    def unit(self, unit: Unit) -> str:
        code = ""
        for how, words in markup.runs(unit.of(self.lang)):
            code += f"^({markup.upright(words)})" if how else f" {markup.upright(words)}"
        return code

    def whole(self, node: Expr) -> Math:
        match node:
            case Num():
                return self.quantity(node.value, node.unit)
            case Pi():
                return Math("pi", 1)
            case Sym():
                return self.symbol(node.name)
            case At():
                return _row([self.symbol(node.name), self.whole(node.inner).within(ATOM + 1)], ATOM)
            case Neg():
                return _row([Math("-", 1.5), self.whole(node.inner).within(PRODUCT)], SUM)
            case Add() | Mul():
                parts = []
                for sign, operand, level in _operands(node):
                    parts += [
                        Math(_SIGNS[sign], {"": 0, "*": 1.5}.get(sign, 2.5)),
                        self.whole(operand).within(level),
                    ]
                return _row(parts, SUM if isinstance(node, Add) else PRODUCT)
            case Div():
                top, bottom = self.whole(node.left), self.whole(node.right)
                return Math(
                    f"frac({top.full_size}, {bottom.full_size})",
                    max(top.width, bottom.width) + 0.5,
                    POWER,
                    True,
                )
            case Pow():
                base, power = self.whole(node.left).within(ATOM), self.whole(node.right)
                code = f"attach({base.code}, tr: {power.code})"
                if isinstance(node.left, Sym) and re.fullmatch(r"\w(_\(.*\))?", base.code):
                    code = f"{base.code}^({power.code})"
                return Math(code, base.width + 0.7 * power.width, POWER, base.tall)
            case Call():
                return self._call(node)
            case Integral():
                opening, differential = self._integral_ends(node)
                return _row([opening, self.whole(node.body).within(PRODUCT), differential], PRODUCT)
        raise TypeError(type(node))

    def _integral_ends(self, node: Integral) -> tuple[Math, Math]:
        limits = f"_({self.whole(node.start).code})^({self.whole(node.end).code})"
        return Math(f"limits(integral){limits}", 3, tall=True), Math(
            f"dif {self.symbol(node.variable).code}", 3
        )

    def _name(self, function: str) -> Math:
        name = RUSSIAN_FUNCTIONS.get(function, function) if self.lang == "ru" else function
        return Math(f"op({markup.literal(name)})", len(name) + 0.5)

    def _call(self, node: Call) -> Math:
        arguments = [self.whole(argument) for argument in node.arguments]
        first = arguments[0]
        if node.function == "abs":
            return Math(f"abs({first.code})", first.width + 1, ATOM, first.tall)
        if node.function in _ROOTS:
            index = _ROOTS[node.function]
            code = f"sqrt({first.code})" if index == 2 else f"root({index}, {first.code})"
            return Math(code, first.width + 2, POWER, first.tall)
        separated = [part for argument in arguments for part in (Math(_SIGNS[";"], 1), argument)][1:]
        inside = first if len(arguments) == 1 else _row(separated, SUM)
        return _row([self._name(node.function), inside.within(ATOM)], PRODUCT)

    def _split(self, node: Expr, level: int, sign: str) -> list[Piece]:
        """One piece if it fits a line. Otherwise a fraction or a root is written in a row, which can break."""
        whole = self.whole(node)
        if whole.width <= LINE or not node.children or isinstance(node, At):
            return [Piece(sign, whole.within(level).code)]
        own, before, after = SUM, "", ""
        operands: Sequence[tuple[str, Expr, int]]
        match node:
            case Add() | Mul():
                own, operands = whole.level, _operands(node)
            case Neg():
                before, operands = "-", [("", node.inner, PRODUCT)]
            case Div():
                operands = [("", node.left, PRODUCT), ("/", node.right, POWER)]
            case Pow():
                own, after, operands = POWER, f"^({self.whole(node.right).code})", [("", node.left, ATOM + 1)]
            case Integral():
                before, after = (end.code + " " for end in self._integral_ends(node))
                own, after, operands = PRODUCT, f" {after}", [("", node.body, PRODUCT)]
            case Call(function="abs"):
                own, before, after, operands = ATOM, "\\|", " \\|", [("", node.arguments[0], SUM)]
            case Call(function=function) if function in _ROOTS:
                own, after, operands = (
                    POWER,
                    f"^(1 slash {_ROOTS[function]})",
                    [("", node.arguments[0], ATOM + 1)],
                )
            case _:
                assert isinstance(node, Call)
                own, before, after = PRODUCT, self._name(node.function).code + " \\(", " \\)"
                operands = [(";", argument, SUM) for argument in node.arguments]
        pieces = [piece for joint, part, least in operands for piece in self._split(part, least, joint)]
        if own < level:
            size = "200%" if whole.tall else "100%"
            before = f'class("opening", stretch(\\(, size: #{size})) {before}'
            after = f'{after} class("closing", stretch(\\), size: #{size}))'
        pieces[0] = Piece(sign, f"{before} {pieces[0].code}")
        pieces[-1] = Piece(pieces[-1].sign, pieces[-1].code + after)
        return pieces


def _row(parts: Sequence[Math], level: int) -> Math:
    code = " ".join(part.code for part in parts)
    return Math(code, sum(part.width for part in parts), level, any(part.tall for part in parts))


def _operands(node: Add | Mul) -> list[tuple[str, Expr, int]]:
    """Each with the sign before it, and the level below which it needs brackets."""
    if isinstance(node, Mul):
        return [("", node.left, PRODUCT), ("*", node.right, PRODUCT)]
    rest = [("-", t.inner, PRODUCT) if isinstance(t, Neg) else ("+", t, PRODUCT) for t in node.terms[1:]]
    return [("", node.terms[0], SUM), *rest]
