"""How a topic writes its worksheet. Each method adds a step and returns the symbol that stands for it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NotRequired, TypedDict, Unpack

from lessons.formula.tree import Expr, Sym
from lessons.notation import Notation
from lessons.problem import texts
from lessons.problem.faults import ProblemError
from lessons.text import Phrase, Text
from lessons.units import unit
from lessons.worksheet.sheet import Worksheet
from lessons.worksheet.step import (
    Alternative,
    Choice,
    Given,
    Option,
    Pick,
    Route,
    Ruling,
    Sense,
    Skill,
    Span,
    Stage,
    Step,
    StepType,
)
from lessons.worksheet.values import Values


class Details(TypedDict):
    """The fields of `Step` that a topic sets by name."""

    skill: Skill
    prompt: Text
    idea: Text
    symbol: NotRequired[str]
    aliases: NotRequired[tuple[str, ...]]
    alternatives: NotRequired[tuple[Alternative, ...]]
    marks: NotRequired[tuple[str, ...]]
    figure: NotRequired[str | None]
    depends: NotRequired[tuple[str, ...]]
    regardless_of: NotRequired[tuple[str, ...]]
    leads_to: NotRequired[str | None]
    optional: NotRequired[bool]
    measured_like: NotRequired[str | None]
    sign_group: NotRequired[str | None]
    period: NotRequired[float | None]
    positive: NotRequired[Sense | None]
    multiple_of: NotRequired[str | None]
    times_stiffness: NotRequired[bool]
    local_names: NotRequired[tuple[tuple[str, str], ...]]
    spelt_out: NotRequired[tuple[tuple[str, Expr], ...]]
    closed_form: NotRequired[Expr | None]
    note: NotRequired[Text | None]
    tables: NotRequired[tuple[str, ...]]


class Builder:
    def __init__(
        self,
        notation: Notation,
        picks: Mapping[str, Pick],
        read_pin: Callable[[str, str | None], Pick | None],
    ) -> None:
        self.sheet = Worksheet(notation)
        self.notation = notation
        self._picks = picks
        self._read_pin = read_pin
        self._own_givens: dict[str, float] = {}

    def value(self, formula: Expr) -> float:
        """The exact value, for a topic that branches on it."""
        return self.sheet.exact.of(formula)

    def pins_word(self, step_id: str) -> bool:
        return self._read_pin(step_id, None) is not None

    def given(
        self,
        name: str,
        value: float,
        unit_name: str,
        *,
        symbol: str | None = None,
        aliases: tuple[str, ...] = (),
        meaning: Text | None = None,
    ) -> Expr:
        """Adds a given, or replaces the one of that name from the file's `[given]`."""
        if name in self.sheet.by_id or self._own_givens.setdefault(name, value) != value:
            raise ProblemError(texts.NAME_TAKEN(name=name))
        self.sheet.givens[name] = Given(name, value, unit(unit_name), symbol or name, aliases, meaning)
        return Sym(name)

    def stage(self, stage_id: str, title: Text, figures: Sequence[str] = ()) -> None:
        self.sheet.stages.append(Stage(stage_id, title, tuple(figures)))

    def number(self, step_id: str, unit_name: str, *routes: Expr | Route, **details: Unpack[Details]) -> Expr:
        ways = tuple(route if isinstance(route, Route) else Route(route) for route in routes)
        self._add(step_id, "number", unit_name, details, routes=ways)
        if not math.isfinite(self.sheet.exact[step_id]):
            raise OverflowError(step_id)
        return Sym(step_id)

    def expression(
        self, step_id: str, unit_name: str, span: Span, *routes: Route, **details: Unpack[Details]
    ) -> None:
        """Later formulas use it as `At(step_id, position)`."""
        self._add(step_id, "expression", unit_name, details, routes=routes, span=span)

    def equation(
        self, step_id: str, unit_name: str, unknowns: Sequence[str], *sums: Expr, **details: Unpack[Details]
    ) -> None:
        """Each of `sums` equals zero; several are the same equation by different routes."""
        routes = tuple(map(Route, sums))
        self._add(step_id, "equation", unit_name, details, routes=routes, unknowns=tuple(unknowns))

    def size(
        self,
        step_id: str,
        unit_name: str,
        default: float,
        judge: Callable[[float, Values], Ruling],
        *,
        pin_holds: bool = True,
        **details: Unpack[Details],
    ) -> Expr:
        """A number that the student chooses: a rounded size, a ratio, a handbook factor.

        Without `pin_holds` the file's pin lapses: it was made for conditions that the student has changed.
        """
        pinned = self._read_pin(step_id, unit_name)
        pinned = pinned if pin_holds else None
        pick = self._picks.get(step_id, default if pinned is None else pinned)
        choice = Choice(float(pick), lambda typed, values: judge(float(typed), values), pinned=pinned)
        self._add(step_id, "choice", unit_name, details, choice=choice)
        return Sym(step_id)

    def word(
        self,
        step_id: str,
        default: str,
        judge: Callable[[str, Values], Ruling],
        *,
        options: Sequence[Option] = (),
        free: bool = True,
        show: Callable[[str], Phrase] | None = None,
        **details: Unpack[Details],
    ) -> str:
        """A choice in words: a profile, a primary system, yes or no. Returns the word in effect."""
        pinned = self._read_pin(step_id, None)
        if pinned is not None:
            ruling = judge(str(pinned), self.sheet.exact)
            # The student's own earlier choice may rule the pin out; it then lapses.
            if ruling.pick is None and self._picks.keys().isdisjoint(details.get("depends", ())):
                raise ProblemError(texts.BAD_PIN(cause=ruling.message or ""), ("choices", step_id))
            pinned = ruling.pick
        pick = str(self._picks.get(step_id, default if pinned is None else pinned))
        shown = (
            show(pick) if show else next((option.label for option in options if option.word == pick), None)
        )
        choice = Choice(
            pick, lambda typed, values: judge(str(typed), values), tuple(options), free, pinned, shown
        )
        self._add(step_id, "choice", "", details, choice=choice)
        return pick

    def amend(self, step_id: str, **fields: Any) -> None:
        """Changes what could not be known when the step was added, other than its formulas."""
        sheet = self.sheet
        sheet.by_id[step_id] = sheet.steps[sheet.order[step_id]] = replace(sheet.by_id[step_id], **fields)

    def _add(self, step_id: str, kind: StepType, unit_name: str, details: Details, **fields: Any) -> None:
        if step_id in self.sheet.by_id:
            raise ProblemError(texts.NAME_TAKEN(name=step_id))
        # A file's given may share a step's id (`d_1`), but nothing that a formula already uses may.
        if self.sheet.givens.pop(step_id, None) and any(
            step_id in route.names
            for routes in (fields.get("routes", ()), *(step.routes for step in self.sheet.steps))
            for route in routes
        ):
            raise ProblemError(texts.NAME_TAKEN(name=step_id))
        fields = {"symbol": step_id, **details, **fields}
        step = Step(step_id, kind, self.sheet.stages[-1].id, unit=unit(unit_name), **fields)
        self.sheet.order[step_id] = len(self.sheet.steps)
        self.sheet.steps.append(step)
        self.sheet.by_id[step_id] = step
