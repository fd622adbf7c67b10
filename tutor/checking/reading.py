"""An answer's text as formulas in SI units: one for each way that it can be meant, likeliest first."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from lessons.formula import texts as formula_texts
from lessons.formula.parser import MAX_LENGTH, TRIGONOMETRY, Reading, Unreadable, Written, readings
from lessons.formula.printing import Printer
from lessons.formula.tree import Add, At, Call, Expr, Mul, Neg, Num, Pow, Scaled, Sym
from lessons.text import Lang, Text, in_both
from lessons.units import KILONEWTON_METRE, SYSTEMS, System, Unit
from lessons.worksheet.step import Origin, Step
from tutor.checking import texts
from tutor.checking.dimensions import measure
from tutor.checking.divisors import without_divisor
from tutor.checking.lexicon import STIFFNESS, find_name, has_namesakes, lexicon_for, names_stiffness
from tutor.checking.statements import is_no_number, members, take_sense
from tutor.checking.work import Work

POSITION = "@"
"""Bound to the place along the span, for other expressions that a typed one mentions."""


@dataclass(frozen=True)
class Meaning:
    """`formula` gives SI values; for an equation it is the left side less the right."""

    formula: Expr
    sides: tuple[Reading, ...]
    unit: Unit
    """What its bare numbers were taken to be in."""
    misfit: bool
    """Its dimension is not the step's."""

    @property
    def has_units(self) -> bool:
        return any(side.unit or any(_is_sized(node) for node in side.tree.walk()) for side in self.sides)

    @cached_property
    def last_place(self) -> float | None:
        """In SI, if the answer is a single number such as `1.3·10²`."""
        node, factor = self.sides[0].tree, self.unit.scale
        node = node.inner if isinstance(node, Neg) else node
        if (
            isinstance(node, Mul)
            and isinstance(power := node.right, Pow)
            and isinstance(power.left, Num)
            and power.left.value == 10
        ):
            exponent = -power.right if isinstance(power.right, Neg) else power.right
            if not isinstance(exponent, Num) or exponent.value > 99:
                return None
            node, factor = (
                node.left,
                factor * 10 ** (exponent.value if exponent is power.right else -exponent.value),
            )
        return node.last_place * factor if isinstance(node, Written) and not node.unit.name else None


def _is_sized(node: Expr) -> bool:
    return isinstance(node, Num) and node.unit.name not in ("", "deg")


def read(text: str, step: Step, work: Work) -> list[Meaning]:
    """Raises Unreadable."""
    if len(text) > MAX_LENGTH:
        raise Unreadable("too_long", formula_texts.TOO_LONG(limit=MAX_LENGTH), MAX_LENGTH + 1)
    reader = _Reader(step, work)
    bare, negative = take_sense(text, step)
    written = members(bare, step, partial(find_name, work.sheet))
    # An equation is divided by EI on both sides or on neither.
    if step.times_stiffness and len({names_stiffness(own) for own, _ in written if own.strip() != "0"}) > 1:
        raise Unreadable("syntax", texts.STIFFNESS_DIVIDES, written[-1].start + 1)
    found, *others = (reader.side(*member) for member in written)
    combined = (
        [(left, right) for left in found for right in others[0]] if others else [(one,) for one in found]
    )
    ranked = sorted(((reader.rank(sides), sides) for sides in combined[:24]), key=lambda pair: pair[0])
    # A reading of the wrong dimension counts only when there is no other.
    kept = [pair for pair in ranked if pair[0] < _MISFIT][:6] or ranked[:1]
    meanings, fault = [], None
    for rank, sides in kept:
        for formula, unit in (*reader.valuations(sides), *reader.in_newtons(sides)):
            formula = _replaced(formula, dict(step.spelt_out)) if step.spelt_out else formula
            if trouble := reader.trouble(formula):
                fault = trouble
            else:
                meanings.append(Meaning(formula, sides, unit, rank >= _MISFIT))
    if not meanings:
        raise Unreadable("not_a_number", fault or texts.NOT_A_NUMBER, len(text) - len(text.lstrip()) + 1)
    meanings += [other for meaning in meanings if (other := reader.with_magnitudes(meaning))]
    return [reader.negative(meaning) for meaning in meanings] if negative else meanings


def read_as(meaning: Meaning, step: Step, work: Work) -> Text:
    def show(lang: Lang) -> str:
        printer = Printer(lang, work.sheet.symbol, digits=7)
        text = " = ".join(printer(side.tree) for side in meaning.sides)
        if step.type == "equation":
            return text if len(meaning.sides) > 1 else f"{text} = 0"
        side = meaning.sides[0]
        spelled = side.unit or not (side.tree.names() or meaning.has_units or text.endswith("°"))
        unit = meaning.unit.of(lang) if spelled else ""
        text = f"({text})" if unit and isinstance(side.tree, Add) else text
        return f"{text}{'' if unit in ('', '°') else ' '}{unit}"

    return in_both(show)


_EXACT, _LOOSE, _MISFIT = range(3)


class _Reader:
    def __init__(self, step: Step, work: Work) -> None:
        self.step = step
        self.work = work
        self.sheet = work.sheet
        self.variable = step.span.variable if step.span else None

    def side(self, text: str, start: int) -> list[Reading]:
        try:
            found = [self._over_stiffness(self._per_unit(reading)) for reading in self._readings(text)]
            faults = [self._barred(reading) for reading in found]
            if all(faults):
                raise next(filter(None, faults))
        except Unreadable as fault:
            fault.column += start
            raise
        return [reading for reading, fault in zip(found, faults, strict=True) if fault is None]

    def _readings(self, text: str) -> list[Reading]:
        """A letter without its index is the last resort, so that `150 N` stays a force."""
        found: list[Reading] = []
        for by_formula in (True, False) if has_namesakes(self.sheet, self.step) else (False,):
            try:
                own = readings(text, lexicon_for(self.sheet, self.step, by_formula=by_formula))
            except Unreadable as fault:
                if fault.cause != "unknown_symbol" and not found:
                    raise
            else:
                found += [new for new in own if all(new.columns != old.columns for old in found)]
        if found:
            return found
        try:
            return readings(text, lexicon_for(self.sheet, self.step, unindexed=True))
        except Unreadable as fault:
            at_fault = text[fault.column - 1 :]
            if self.step.type == "number" and fault.cause == "unknown_symbol" and is_no_number(at_fault):
                raise Unreadable(fault.cause, texts.NUMBER_WANTED, fault.column) from fault
            raise

    def _per_unit(self, reading: Reading) -> Reading:
        """`−2P` is −2 where the multiple of P is asked."""
        name = self.step.multiple_of
        if name is None or name not in reading.columns:
            return reading
        columns = {other: column for other, column in reading.columns.items() if other != name}
        return Reading(_replaced(reading.tree, {name: Num(1)}), reading.unit, columns)

    def _over_stiffness(self, reading: Reading) -> Reading:
        """`90/EI` is 90 where the value times EI is asked; the metres or radians of that quotient go with it."""
        if not self.step.times_stiffness or (tree := without_divisor(reading.tree, STIFFNESS)) is None:
            return reading
        columns = {other: column for other, column in reading.columns.items() if other != STIFFNESS}
        of_quotient = reading.unit and reading.unit.name in ("m", "rad")
        return Reading(tree, None if of_quotient else reading.unit, columns)

    def negative(self, meaning: Meaning) -> Meaning:
        """`50 (сжатие)` and `−50 (сжатие)` are both −50."""
        if self.sample(meaning.formula) <= 0:
            return meaning
        side = replace(meaning.sides[0], tree=Neg(meaning.sides[0].tree))
        return replace(meaning, formula=Neg(meaning.formula), sides=(side,))

    def with_magnitudes(self, meaning: Meaning) -> Meaning | None:
        """A negative value that is right without its minus too, as a cut-out's area is, may be meant so."""
        exact = self.sheet.exact
        steps = (self.sheet.by_id.get(name) for name in meaning.formula.names())
        unsigned: dict[str, Expr] = {
            step.id: Neg(Sym(step.id))
            for step in steps
            if step and step.type == "number" and exact[step.id] < 0
            if any(math.isclose(exact.of(other.formula), -exact[step.id]) for other in step.alternatives)
        }
        if not unsigned or self.trouble(formula := _replaced(meaning.formula, unsigned)):
            return None
        return replace(meaning, formula=formula)

    def _barred(self, reading: Reading) -> Unreadable | None:
        step, order = self.step, self.sheet.order
        for name, column in reading.columns.items():
            if name == STIFFNESS and name not in order and name not in self.sheet.givens:
                return Unreadable("syntax", texts.STIFFNESS_DIVIDES, column)
            if name == step.id:
                return Unreadable("own_symbol", texts.OWN_SYMBOL(name=self.sheet.symbol(name)), column)
            if name in dict(step.spelt_out):
                continue
            if order.get(name, -1) > order[step.id] and name not in self.work.entries:
                # An equation may hold unknowns, and a size that is still to be chosen and cancels out.
                if step.type == "equation" and (
                    self.sheet.by_id[name].choice or any(name in other.unknowns for other in self.sheet.steps)
                ):
                    continue
                return Unreadable("later_step", texts.LATER_STEP(name=self.sheet.symbol(name)), column)
        return None

    def unit_of(self, name: str) -> Unit:
        if self.step.span and name == self.variable:
            return self.step.span.unit
        return (self.sheet.by_id.get(name) or self.sheet.givens[name]).unit

    def rank(self, sides: tuple[Reading, ...]) -> int:
        wanted = self.step.unit.dimension
        found = measure(Add(tuple(side.tree for side in sides)), self.unit_of, self.variable)
        closing = {side.unit.dimension for side in sides if side.unit}
        if self.step.type == "equation":
            return _MISFIT if found.clash else _LOOSE if found.loose or found.dimension != wanted else _EXACT
        if closing:
            return _EXACT if closing == {wanted} else _MISFIT
        if found.clash:
            return _MISFIT
        return _EXACT if found.dimension == wanted else _LOOSE if found.loose else _MISFIT

    def valuations(self, sides: tuple[Reading, ...]) -> Iterator[tuple[Expr, Unit]]:
        """Bare numbers are in the step's working units. If it has none, any coherent units are tried."""
        target = next((side.unit for side in sides if side.unit), self.step.unit)
        tree = _difference(sides)
        nodes = list(tree.walk())
        units = {self.unit_of(name) for name in tree.names() - {self.variable}}
        units |= {
            node.unit for node in _outside_trigonometry(tree) if isinstance(node, Num) and node.unit.name
        }
        inverse = any(isinstance(node, Call) and node.function in ("atan", "asin", "acos") for node in nodes)

        def as_written() -> Iterator[tuple[Expr, Unit]]:
            for angle in (target.scale, 1.0) if inverse else (1.0,):
                yield Scaled(self._in_units(tree, lambda unit: unit.scale, angle), target.scale), target

        if not units:
            yield from as_written()
            return
        working = next((system for system in SYSTEMS if system.holds(target)), KILONEWTON_METRE)
        coherent = all(map(working.holds, {target, *units}))
        found = measure(tree, self.unit_of)
        sized = any(isinstance(node, Num) and node.unit.name for node in _outside_trigonometry(tree))
        complete = coherent or sized or found.dimension == target.dimension
        # T/(G·Jp)·180/π has turned its radians into degrees by itself.
        in_degrees = target.name.startswith("deg") and any(
            isinstance(node, Num) and node.value in (180, 57.3) for node in nodes
        )
        if not complete:
            yield from as_written()
        for system in [working] if coherent else sorted(SYSTEMS, key=lambda system: system is not working):
            scaled = self._in_units(tree, partial(_scale_in, system))
            yield Scaled(scaled, _scale_in(system, target)), target
            if in_degrees:
                yield Scaled(scaled, _scale_in(system, target) * math.pi / 180), target
            if not found.loose and not coherent:
                break
        if complete and not coherent and not sized:
            yield from as_written()

    def in_newtons(self, sides: tuple[Reading, ...]) -> Iterator[tuple[Expr, Unit]]:
        """An equation has no unit to close it, so thousands in it may mean that it is all in newtons."""
        tree = _difference(sides)
        numbers = [node for node in tree.walk() if isinstance(node, Num)]
        if self.step.type == "equation" and any(node.value >= 1000 for node in numbers):
            if not any(map(_is_sized, numbers)):
                yield self._in_units(tree, lambda unit: 1.0), self.step.unit.si

    def _in_units(self, node: Expr, scale: Callable[[Unit], float], angle: float = 1.0) -> Expr:
        """The tree on bare numbers: each quantity divided by `scale` of its unit, inverse functions by `angle`."""

        def change(child: Expr) -> Expr:
            return self._in_units(child, scale, angle)

        if isinstance(node, Sym | At):
            return Scaled(
                self._as_the_student_has_it(node, change, scale), 1 / scale(self.unit_of(node.name))
            )
        if isinstance(node, Num):
            return Scaled(node, 1 / scale(node.unit)) if node.unit.name else node
        if isinstance(node, Call) and node.function in TRIGONOMETRY:
            return node.mapped(lambda child: self._in_units(child, lambda unit: 1.0))
        if isinstance(node, Call) and node.function in ("atan", "asin", "acos"):
            return Scaled(node.mapped(change), 1 / angle)
        return node.mapped(change)

    def _as_the_student_has_it(
        self, node: Sym | At, change: Callable[[Expr], Expr], scale: Callable[[Unit], float]
    ) -> Expr:
        """In their own sign and from their own origin."""
        other = self.sheet.by_id.get(node.name)
        if other is None or node.name == self.variable:
            return node
        value: Expr = Sym(node.name)
        if other.span and isinstance(node, At):
            origin = self._origin(other, other.id)
            value = At(
                node.name, origin.at + origin.sense * Scaled(change(node.inner), scale(other.span.unit))
            )
        elif other.span:
            here = self.step.span is not None and self.step.span.start == other.span.start
            value = At(node.name, Sym(POSITION) if here else Num((other.span.start + other.span.end) / 2))
        elif other.measured_like:
            origin = self._origin(other, other.measured_like)
            value = origin.sense * (value - origin.at)
        return Scaled(value, self.work.sign_of(other) or 1)

    def _origin(self, step: Step, expression: str) -> Origin:
        return (
            self.work.origin_in(step.id)
            or self.work.origin_in(expression)
            or step.routes[0].origin
            or self.work.origins(step)[0]
        )

    def sample(self, formula: Expr) -> float:
        span = self.step.span
        length = span.end - span.start if span else 0
        bound = {span.variable: 0.618 * length, POSITION: span.start + 0.618 * length} if span else {}
        return self.work.values.of(formula, bound)

    def trouble(self, formula: Expr) -> Text | None:
        try:
            value = self.sample(formula)
        except ZeroDivisionError:
            return texts.DIVISION_BY_ZERO
        except OverflowError:
            return formula_texts.TOO_LARGE
        except ValueError:
            return texts.NOT_A_NUMBER
        return None if math.isfinite(value) and abs(value) < 1e100 else formula_texts.TOO_LARGE


def _difference(sides: tuple[Reading, ...]) -> Expr:
    return sides[0].tree if len(sides) == 1 else Add((sides[0].tree, Neg(sides[1].tree)))


def _scale_in(system: System, unit: Unit) -> float:
    """A speed in rpm goes into every formula as that number: πn/30 is ω, and P/n is no torque."""
    return unit.scale if unit.name == "rpm" else system.scale(unit.dimension)


def _replaced(node: Expr, instead: dict[str, Expr]) -> Expr:
    if isinstance(node, Sym):
        return instead.get(node.name, node)
    return node.mapped(lambda child: _replaced(child, instead))


def _outside_trigonometry(node: Expr) -> Iterator[Expr]:
    stack = [node]
    while stack:
        current = stack.pop()
        yield current
        if not (isinstance(current, Call) and current.function in TRIGONOMETRY):
            stack.extend(current.children)
