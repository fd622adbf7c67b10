"""A worksheet evaluated in one world: exact, on a student's answers, with shortcuts, or with a rule broken."""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING

from lessons.formula.parts import PI_SHORTCUT, Part, Shortcut
from lessons.formula.tree import Expr
from lessons.worksheet.step import Route, Step

if TYPE_CHECKING:
    from lessons.worksheet.sheet import Worksheet

Curve = Callable[[float], float]
"""An expression's SI value at a position of its span."""
Known = Mapping[str, float | Curve]


def first_route(step: Step) -> Route:
    return step.routes[0]


class Values:
    """`values["R_A"]` is a known value if there is one, else its formula's. Results are remembered.

    A broken formula may raise ArithmeticError or ValueError.
    """

    def __init__(
        self,
        sheet: Worksheet,
        known: Known | None = None,
        *,
        shortcuts: Collection[Shortcut] = (),
        swaps: Mapping[Part, Expr] | None = None,
        route_of: Callable[[Step], Route] = first_route,
    ) -> None:
        self.sheet = sheet
        self.shortcuts = shortcuts
        self.swaps = swaps or {}
        self.route_of = route_of
        self.pi = 3.14 if PI_SHORTCUT in shortcuts else math.pi
        self.bound: dict[str, float] = {}
        self._numbers: dict[str, float] = {}
        self._curves: dict[str, Curve] = {}
        for name, value in (known or {}).items():
            if callable(value):
                self._curves[name] = value
            else:
                self._numbers[name] = value

    def broken(self, swaps: Mapping[Part, Expr], stale: Collection[str]) -> Values:
        """This world with parts swapped. Only the `stale` steps are worked out again."""
        other = copy.copy(self)
        other.swaps = swaps
        other._numbers = self._numbers.copy()
        for name in stale:
            other._numbers.pop(name, None)
        return other

    def __getitem__(self, name: str) -> float:
        if name in self.bound:
            return self.bound[name]
        if name not in self._numbers:
            self._compute(name)
        return self._numbers[name]

    def _compute(self, name: str) -> None:
        # A stack, not recursion: a chain of steps can be hundreds long.
        stack = [name]
        while stack:
            current = stack[-1]
            step = self.sheet.by_id.get(current)
            if step is None:
                self._numbers[current] = self.sheet.givens[current].value
            elif step.choice is not None:
                self._numbers[current] = float(step.choice.pick)
            elif current not in self._numbers:
                route = self.route_of(step)
                waiting = [other for other in route.names if self._is_open_number(other)]
                if waiting:
                    stack.extend(waiting)
                    continue
                self._numbers[current] = self._by_or_exact(step, route)
            stack.pop()

    def _by_or_exact(self, step: Step, route: Route) -> float:
        """Accepted rounding can leave a formula without a value, as when a small divisor becomes zero."""
        try:
            return self.by(route)
        except (ArithmeticError, ValueError):
            if self.swaps or self is self.sheet.exact:
                raise
            return self.sheet.exact[step.id]

    def _is_open_number(self, name: str) -> bool:
        step = self.sheet.by_id.get(name)
        return step is not None and step.type == "number" and name not in self._numbers

    def of(self, formula: Expr, bound: dict[str, float] | None = None) -> float:
        """A formula's value; `bound` gives a variable or an equation's unknowns."""
        outer, self.bound = self.bound, bound or {}
        try:
            return formula.evaluate(self)
        finally:
            self.bound = outer

    def by(self, route: Route) -> float:
        """A number step's value by one route. A position is returned in its span's coordinate."""
        value = self.of(route.formula)
        return route.origin.position(value) if route.origin else value

    def along(self, step: Step, route: Route, position: float) -> float:
        """An expression step's value at a position of its span, by one route."""
        assert step.span is not None
        origin = step.span.origin_of(route)
        return self.of(route.formula, {step.span.variable: origin.local(position)})

    def at(self, name: str, position: float) -> float:
        if name in self._curves:
            return self._curves[name](position)
        step = self.sheet.by_id[name]
        return self.along(step, self.route_of(step), position)

    def stand_in(self, part: Part) -> Expr:
        if part in self.swaps:
            return self.swaps[part]
        if self.shortcuts:
            for shortcut, formula in part.shortcuts.items():
                if shortcut in self.shortcuts:
                    return formula
        return part.inner
