"""Tokens to one tree, by recursive descent."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

from lessons.formula import texts
from lessons.formula.tokens import Token, Unreadable
from lessons.formula.tree import PI, Add, At, Call, Div, Expr, Mul, Neg, Num, Pi, Pow, Sym
from lessons.formula.unit_words import units_at
from lessons.formula.words import FUNCTION_NAMES, MAX_WORD, PI_NAMES, Splitter, function_named
from lessons.units import ONE, Unit, unit

MAX_DEPTH = 30
_MAX_FACTORS = 60
TRIGONOMETRY = ("sin", "cos", "tan", "cot")
_BRACKETS = {"(": ")", "[": "]", "{": "}"}


class Written(Num):
    """A typed number, which knows what its last digit is worth."""

    __slots__ = ("last_place",)

    def __init__(self, value: float, last_place: float, own: Unit = ONE) -> None:
        super().__init__(value * own.scale, own)
        self.last_place = last_place * own.scale

    def in_unit(self, own: Unit) -> Written:
        return Written(self.value, self.last_place, own)


@dataclass(frozen=True)
class Reading:
    """`unit` was written after the whole formula, and says what its bare value is in."""

    tree: Expr
    unit: Unit | None = None
    columns: dict[str, int] = field(default_factory=dict)
    """Where each name first stands."""


class Grammar:
    """One pass over the tokens. At each doubt it takes the branch that `plan` gives, or else the first."""

    def __init__(
        self,
        tokens: list[Token],
        splitter: Splitter,
        plan: dict[object, int],
    ) -> None:
        self.tokens = tokens
        self.lexicon = splitter.lexicon
        self.plan = plan
        self.pieces = splitter.pieces
        self.doubts: dict[object, int] = {}
        self.columns: dict[str, int] = {}
        self.index = 0
        self.factors = 0
        self.in_bars = False

    def decide(self, doubt: object, count: int = 2) -> int:
        self.doubts[doubt] = count
        return min(self.plan.get(doubt, 0), count - 1)

    @property
    def next(self) -> Token:
        return self.tokens[self.index]

    def take(self) -> Token:
        self.index += 1
        return self.tokens[self.index - 1]

    def skip(self, *signs: str) -> bool:
        found = self.next.kind == "sign" and self.next.text in signs
        self.index += found
        return found

    def unexpected(self) -> Unreadable:
        message = texts.UNFINISHED if self.next.kind == "end" else texts.UNEXPECTED(found=self.next.text)
        return Unreadable("syntax", message, self.next.column)

    def whole(self) -> Reading:
        closing = self.closing_unit()
        tree = self.sum(0)
        if self.next.kind != "end":
            raise self.unexpected()
        if closing and any(
            isinstance(node, Num) and node.unit.name not in ("", "deg") for node in tree.walk()
        ):
            raise Unreadable("syntax", texts.UNFINISHED, 0)  # another reading takes every unit in place
        return Reading(tree, closing, self.columns)

    def closing_unit(self) -> Unit | None:
        """Takes the unit off the end of `730/10 kN`, `27x, kN·m` or `73 (кН)`."""
        tokens, end = self.tokens, len(self.tokens) - 1
        for start in range(max(1, end - 12), end):
            before = tokens[start - 1]
            bracketed = before.text in _BRACKETS and tokens[end - 1].text == _BRACKETS[before.text]
            if before.kind == "sign" and before.text not in (")", "]", ",", "|") and not bracketed:
                continue
            found = next((own for own, past in units_at(tokens, start) if past == end - bracketed), None)
            rest = tokens[: start - bracketed]
            rest = rest[:-1] if rest and rest[-1].text == "," else rest
            words = [token.text for token in rest if token.kind == "word" and token.text not in PI_NAMES]
            if found is None or not rest or (found.name == "deg" and words):
                continue
            if self.decide("closing unit") == bool(words):
                self.tokens = [*rest, Token("end", "", tokens[start].column, False)]
                return found
            break
        return None

    def sum(self, depth: int) -> Expr:
        terms = [self.product(depth)]
        while self.next.text in ("+", "-"):
            terms.append(Neg(self.product(depth)) if self.take().text == "-" else self.product(depth))
        return Add(tuple(terms)) if len(terms) > 1 else terms[0]

    def product(self, depth: int) -> Expr:
        self.check_depth(depth)
        if self.skip("-"):
            return Neg(self.product(depth + 1))
        outer, tree = self.factors, self.power(depth)
        while True:
            if self.skip("/"):
                tree = Div(tree, self.divisor(tree, depth))
            elif self.skip("*") or self.starts_factor():
                tree = Mul(tree, self.power(depth))
            else:
                self.factors = max(outer, self.factors // 2)
                return tree
            self.factors += 1
            if self.factors > _MAX_FACTORS:
                self.check_depth(MAX_DEPTH + 1)

    def divisor(self, dividend: Expr, depth: int) -> Expr:
        """`M/2l` is likely M/(2l), but `1/2x` and `q/2 x` are likely halves."""
        tree = self.power(depth)
        if self.starts_factor():
            apart = (
                self.next.spaced
                or self.next.text == "("
                or (isinstance(dividend, Num) and isinstance(tree, Num))
            )
            if self.decide(("divisor", apart)) == apart:
                for _ in range(5):
                    tree = Mul(tree, self.power(depth)) if self.starts_factor() else tree
        return tree

    def starts_factor(self) -> bool:
        token = self.next
        if token.kind == "number":
            if self.tokens[self.index - 1].kind == "number":
                raise Unreadable("syntax", texts.NO_OPERATOR, token.column)
            return True
        return (
            token.kind == "word"
            or token.text in (*_BRACKETS, "√", "∛", "∜")
            or (token.text == "|" and not self.in_bars)
        )

    def check_depth(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise Unreadable("too_deep", texts.TOO_DEEP(limit=MAX_DEPTH), self.next.column)

    def power(self, depth: int, *, with_unit: bool = True) -> Expr:
        self.check_depth(depth)
        if self.skip("-"):
            return Neg(self.power(depth + 1, with_unit=with_unit))
        if self.skip("+"):
            return self.power(depth + 1, with_unit=with_unit)
        tree = self.atom(depth)
        if self.skip("^") or (self.is_flattened_power() and not self.decide("10-3")):
            tree = Pow(tree, self.power(depth + 1, with_unit=False))
        return self.with_unit(tree) if with_unit and not tree.names() else tree

    def is_flattened_power(self) -> bool:
        """`2,5·10-3` is how 2,5·10⁻³ arrives from a document."""
        start = self.index - 3
        if start < 0 or any(token.kind != "sign" for token in self.tokens[:start]):
            return False
        written = "".join(" " * token.spaced + token.text for token in self.tokens[start + 2 :])
        whole = self.tokens[start].kind == "number" and self.tokens[start + 1].text == "*"
        return whole and re.fullmatch(r" ?10-\d\d?", written) is not None

    def with_unit(self, number: Expr) -> Expr:
        found = units_at(self.tokens, self.index) if self.next.kind == "word" else []
        if not found:
            return number
        options: list[tuple[Unit, int] | None] = [found[0]]
        if len(found) > 1 and self.lexicon.find(self.tokens[found[0][1] - 1].text):
            options.append(found[1])
        if self.pieces(self.next.text):
            options.insert(len(options) if self.next.spaced else 0, None)
        taken = options[self.decide(("unit", self.next.column), len(options))]
        if taken is None:
            return number
        own, self.index = taken
        return number.in_unit(own) if isinstance(number, Written) else Mul(number, Num(own.scale, own))

    def atom(self, depth: int) -> Expr:
        token = self.next
        if token.kind == "number":
            self.take()
            return Written(token.value, token.last_place)
        if token.text == "[" and (name := self.bracketed_name()):
            return self.symbol(name, token, depth)
        if token.text in _BRACKETS:
            return self.bracketed(depth, several=False)[0]
        if self.skip("|"):
            outer, self.in_bars = self.in_bars, True
            tree = self.sum(depth + 1)
            self.in_bars = outer
            if not self.skip("|"):
                raise self.unexpected()
            return Call("abs", (tree,))
        if token.kind == "word":
            return self.word(depth)
        if token.text in FUNCTION_NAMES:
            return self.call(FUNCTION_NAMES[self.take().text], depth)
        raise self.unexpected()

    def bracketed_name(self) -> str | None:
        """`[σ]` or `[σ]_t`, an allowable value."""
        for count in (4, 3):
            run = self.tokens[self.index : self.index + count]
            closed = (
                len(run) == count
                and run[2].text == "]"
                and not (count == 4 and (run[3].spaced or not run[3].text))
            )
            if closed and (name := self.lexicon.find("".join(token.text for token in run))):
                self.index += count
                return name
        return None

    def bracketed(self, depth: int, *, several: bool) -> list[Expr]:
        opening = self.take()
        outer, self.in_bars = self.in_bars, False
        inside = [self.sum(depth + 1)]
        while several and self.skip(";", ","):
            inside.append(self.sum(depth + 1))
        self.in_bars = outer
        if self.next.kind == "end":
            raise Unreadable("syntax", texts.UNCLOSED, opening.column)
        if not self.skip(_BRACKETS[opening.text]):
            raise self.unexpected()
        return inside

    def word(self, depth: int) -> Expr:
        token = self.next
        options = self.pieces(token.text)
        if not options:
            unknown = token.text.removeprefix("π")[:MAX_WORD]
            near = self.lexicon.nearest(unknown)
            message = texts.UNKNOWN_SYMBOL_NEAR(near=near[0]) if near else texts.UNKNOWN_SYMBOL
            raise Unreadable("unknown_symbol", message(name=unknown), token.column)
        first, *rest = options[self.decide(("word", token.text), len(options))]
        self.take()
        self.tokens[self.index : self.index] = [Token("word", piece, token.column, False) for piece in rest]
        if name := self.lexicon.find(first):
            return self.symbol(name, token, depth)
        return PI if first in PI_NAMES else self.call(function_named(first) or first, depth)

    def symbol(self, name: str, token: Token, depth: int) -> Expr:
        self.columns.setdefault(name, token.column)
        if name in self.lexicon.callable and self.next.text == "(" and not self.decide(("call", name)):
            return At(name, self.bracketed(depth, several=False)[0])
        return Sym(name)

    def call(self, function: str, depth: int) -> Expr:
        raised = self.power(depth + 1, with_unit=False) if self.skip("^") else None
        if self.next.text in _BRACKETS:
            arguments = self.bracketed(depth, several=function in ("max", "min"))
        else:
            arguments = [self.power(depth + 1)]
            joined = self.next.kind == "word" and not self.next.spaced and self.lexicon.find(self.next.text)
            if (
                function in TRIGONOMETRY
                and isinstance(arguments[0], Num)
                and not arguments[0].unit.name
                and joined
            ):
                arguments = [
                    arguments[0] if self.decide("sin 2x") else Mul(arguments[0], self.power(depth + 1))
                ]
        if function in TRIGONOMETRY:
            arguments = [self.as_angle(arguments[0])]
        tree = Call(function, tuple(arguments))
        return tree if raised is None else Pow(tree, raised)

    def as_angle(self, node: Expr) -> Expr:
        """A bare angle is in degrees, unless it has π or looks like radians."""
        if any(isinstance(child, Pi) for child in node.walk()):
            return node
        if isinstance(node, Add | Neg):
            return node.mapped(self.as_angle)
        if not all(
            not isinstance(n, Sym | At | Call) and getattr(n, "unit", ONE) == ONE for n in node.walk()
        ):
            return node
        degree = unit("deg")
        if not isinstance(node, Written):
            return node if self.decide("radians") else Mul(node, Num(degree.scale, degree))
        fractional = node.value < math.tau and not node.value.is_integer()
        return node if self.decide("radians") != fractional else node.in_unit(degree)
