"""Text to tree. Nothing that a user types is ever evaluated by Python or by a library."""

import re
from collections.abc import Collection

from lessons.formula import texts
from lessons.formula.tree import PI, Add, Call, Div, Expr, Mul, Neg, Num, Pow, Sym
from lessons.text import Text
from lessons.units import ATOMS, Unit, unit
from solvers.scalar import FUNCTIONS

MAX_LENGTH = 500
MAX_DEPTH = 30
_TOKEN = re.compile(r"\s*(\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?|[^\W\d]\w*|\S)")
_ATOM_NAMES = {spelling: atom.name for atom in ATOMS.values() for spelling in (atom.name, atom.ru)}


class Unreadable(Exception):
    """`column` counts from 1; `cause` is a stable code."""

    def __init__(self, cause: str, message: Text, column: int) -> None:
        super().__init__(message.of("en"))
        self.cause = cause
        self.message = message
        self.column = column


def parse(text: str, symbols: Collection[str] = ()) -> Expr:
    """The tree of `text`. A number with a unit becomes one SI `Num` that keeps that unit."""
    if len(text) > MAX_LENGTH:
        raise Unreadable("too_long", texts.TOO_LONG(limit=MAX_LENGTH), MAX_LENGTH + 1)
    parser = _Parser(text, symbols)
    tree = parser.sum(0)
    if parser.next:
        raise parser.unexpected()
    return tree


class _Parser:
    def __init__(self, text: str, symbols: Collection[str]) -> None:
        self.text = text.replace("·", "*").replace("−", "-")
        self.symbols = symbols
        self.tokens = [(token[1], token.start(1)) for token in _TOKEN.finditer(self.text)]
        self.tokens.append(("", len(text)))
        self.index = 0

    @property
    def next(self) -> str:
        return self.tokens[self.index][0]

    def take(self) -> str:
        self.index += 1
        return self.tokens[self.index - 1][0]

    def unexpected(self) -> Unreadable:
        message = texts.UNEXPECTED(found=self.next) if self.next else texts.UNFINISHED
        return Unreadable("syntax", message, self.tokens[self.index][1] + 1)

    def sum(self, depth: int) -> Expr:
        terms = [self.product(depth)]
        while self.next in ("+", "-"):
            terms.append(Neg(self.product(depth)) if self.take() == "-" else self.product(depth))
        return Add(tuple(terms)) if len(terms) > 1 else terms[0]

    def product(self, depth: int) -> Expr:
        tree = self.power(depth)
        while self.next in ("*", "/"):
            tree = (Mul if self.take() == "*" else Div)(tree, self.power(depth))
        return tree

    def power(self, depth: int) -> Expr:
        if depth > MAX_DEPTH:
            raise Unreadable("too_deep", texts.TOO_DEEP(limit=MAX_DEPTH), self.tokens[self.index][1] + 1)
        if self.next == "-":
            self.take()
            return Neg(self.power(depth + 1))
        base = self.atom(depth)
        if self.next == "^":
            self.take()
            return Pow(base, self.power(depth + 1))
        return base

    def atom(self, depth: int) -> Expr:
        if self.next[:1].isdecimal():
            value = float(self.take().replace(",", "."))
            typed_unit = self.unit()
            return Num(value * typed_unit.scale, typed_unit)
        if self.next == "(":
            self.take()
            tree = self.sum(depth + 1)
            if self.next != ")":
                raise self.unexpected()
            self.take()
            return tree
        if self.next in self.symbols:
            return Sym(self.take())
        if self.next == "pi":
            self.take()
            return PI
        if self.next in FUNCTIONS:
            return Call(self.take(), (self.atom(depth + 1),))
        if self.next[:1].isalpha():
            column = self.tokens[self.index][1] + 1
            raise Unreadable("unknown_symbol", texts.UNKNOWN_SYMBOL(name=self.next), column)
        raise self.unexpected()

    def unit(self) -> Unit:
        name = ""
        while True:
            operator = self.next if name and self.next in ("*", "/") else ""
            word = self.tokens[self.index + bool(operator)][0]
            stem = word.rstrip("234")
            if stem not in _ATOM_NAMES or (name and not operator):
                return unit(name)
            name += operator + _ATOM_NAMES[stem] + word[len(stem) :]
            self.index += 1 + bool(operator)
