"""What a note is written from: a problem solved by the book, or by a student."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from lessons.formula.tree import Sym, amount, replaced
from lessons.notation import Notation
from lessons.problem.problem import Problem
from lessons.worksheet.sheet import View, Worksheet
from lessons.worksheet.step import Route, Step
from lessons.worksheet.values import Values
from tutor.checking.checker import Checker
from tutor.checking.work import Work


@dataclass(frozen=True)
class Solution:
    """Numbers are worked out afresh along the student's routes, so their roundings do not pile up."""

    problem: Problem
    sheet: Worksheet
    done: frozenset[str]
    routes: Mapping[str, Route] = field(default_factory=dict)
    revealed: frozenset[str] | None = None
    """None if this is not an attempt."""

    @classmethod
    def worked(cls, problem: Problem, notation: Notation | None = None) -> Solution:
        sheet = problem.worksheet(notation=notation)
        return cls(problem, sheet, frozenset(sheet.by_id))

    @classmethod
    def attempted(
        cls, checker: Checker, closed: Collection[str] = (), revealed: Collection[str] = ()
    ) -> Solution:
        """`closed` are small steps that a right result has settled. Nothing that is still open is written."""
        sheet, work = checker.sheet, checker.work()
        routes = {step.id: _own_route(step, work) for step in sheet.steps if step.span or step.measured_like}
        shown = {name for name, entry in checker.entries.items() if entry.text is None}.union(revealed)
        done = checker.done | frozenset(closed)
        if all(step.optional or step.id in done for step in sheet.steps):
            done = frozenset(sheet.by_id)
        return cls(checker.problem, sheet, done, routes, frozenset(shown & sheet.by_id.keys()))

    @cached_property
    def values(self) -> Values:
        return Values(self.sheet, route_of=lambda step: self.routes.get(step.id, step.routes[0]))

    @property
    def view(self) -> View:
        origins = {name: route.origin for name, route in self.routes.items() if route.origin}
        return View(self.values, self.done, origins=origins)

    @property
    def is_finished(self) -> bool:
        return self.done >= self.sheet.by_id.keys()

    @cached_property
    def steps(self) -> list[Step]:
        """Those to write out."""
        return [step for step in self.sheet.printed() if step.id in self.done]


def _own_route(step: Step, work: Work) -> Route:
    """A route from the student's origin. If the worksheet has none, the usual one is shifted to it."""
    usual, span = step.routes[0], work.sheet.span_of(step)
    assert span is not None
    beside = (origin for _, origin in work.neighbours(step)) if step.span else iter(())
    own = work.origin_in(step.id) or work.origin_in(step.measured_like) or next(beside, None)
    theirs = span.origin_of(usual)
    if own is None or own == theirs:
        return usual
    if ready := next((route for route in work.usable_routes(step, {}) if route.origin == own), None):
        return ready
    sense = own.sense * theirs.sense
    if step.span is None:
        return Route(amount(round(own.local(theirs.at), 12), span.unit.name) + sense * usual.formula, own)
    shifted = amount(round(theirs.local(own.at), 12), span.unit.name) + sense * Sym(span.variable)
    return Route(replaced(usual.formula, span.variable, shifted), own)
