"""What a note is written from: a problem solved by the book, or by a student."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from lessons.notation import Notation
from lessons.problem.problem import Problem
from lessons.worksheet.sheet import View, Worksheet
from lessons.worksheet.step import Route, Step
from lessons.worksheet.values import Values

if TYPE_CHECKING:
    from tutor.checking.checker import Checker


@dataclass(frozen=True)
class Solution:
    """Numbers are worked out afresh along the student's routes, so that every printed line adds up."""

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
        from tutor.checking.hints import student_route

        sheet, work = checker.sheet, checker.work()
        routes = {
            step.id: route
            for step in sheet.steps
            if (route := student_route(step, work)) and route in work.usable_routes(step, {})
        }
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
