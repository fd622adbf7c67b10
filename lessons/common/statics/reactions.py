"""Equilibrium equations, taken in an order that gives one new reaction at a time, and their check."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from lessons.common import skills
from lessons.common.statics import mistakes, texts
from lessons.common.statics.actions import (
    TINY,
    X_AXIS,
    Y_AXIS,
    Action,
    Couple,
    Force,
    concentrated,
    force_term,
    metres,
    moment_term,
    sign_of,
    tidy,
)
from lessons.formula.parts import Part, Slip, Source
from lessons.formula.tree import Expr, Sym, as_expr, total
from lessons.text import Text
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Sense
from solvers.planar.model import Point, cross, direction, dot, offset

HELD_BY = {"roller": "R", "pin": "HR", "fixed": "HRM"}
"""The letters of each support's reactions."""
LINES = {"H": 0.0, "R": math.pi / 2, "M": None}
_PROMPTS = {"H": texts.HORIZONTAL_REACTION, "R": texts.VERTICAL_REACTION, "M": texts.CLAMP_MOMENT}
_SENSES: dict[str, Sense] = {"H": "right", "R": "up", "M": "ccw"}
_ALIASES = {"H": ("R_{}x", "X_{}"), "R": ("R_{}y", "V_{}", "Y_{}"), "M": ("M_R{}",)}


@dataclass(frozen=True)
class Unknown:
    """A reaction: its step's id, its support, and its line (`angle`), which a couple lacks."""

    id: str
    support: str
    at: Point
    angle: float | None
    prompt: Text
    aliases: tuple[str, ...] = ()
    optional: bool = False
    symbol: str = ""
    positive: Sense | None = None
    sense: int = 1
    """Of a couple: −1 for the clockwise one of the pair at a cut."""
    idle: bool = False
    """It is zero, and is left out of equations and cuts."""

    @cached_property
    def action(self) -> Force | Couple:
        source = Source(self.id, self.symbol or self.id)
        if self.angle is None:
            return Couple(source, Sym(self.id), self.at, self.sense)
        return Force(source, Sym(self.id), self.at, self.angle)


@dataclass(frozen=True, eq=False)
class Balance:
    """One equation for a body: forces along `axis`, or moments about `pivot`."""

    id: str
    symbol: str
    prompt: Text
    unknowns: Sequence[Unknown]
    loads: Sequence[Action]
    axis: Point | None = None
    pivot: Point = (0.0, 0.0)
    marks: tuple[str, ...] = ()
    landmarks: Sequence[Point] = ()
    """Points that an arm gets measured to by mistake."""
    aliases: tuple[str, ...] = ()

    @cached_property
    def coefficients(self) -> dict[str, float]:
        """Of the unknowns that enter it."""
        found = {}
        for unknown in self.unknowns:
            if unknown.angle is None:
                found[unknown.id] = 0.0 if self.axis else float(unknown.sense)
            else:
                line = direction(unknown.angle)
                found[unknown.id] = (
                    dot(line, self.axis) if self.axis else cross(offset(unknown.at, self.pivot), line)
                )
        return {name: value for name, value in found.items() if abs(value) > TINY}

    def terms(self, sign: float = 1, without: Sequence[str] = ()) -> Expr:
        """Once it is solved for something, an unknown that does not enter may not slip in: it may come later."""
        kept = (
            u for u in self.unknowns if not without or (u.id not in without and u.id in self.coefficients)
        )
        actions = [*concentrated(self.loads), *(unknown.action for unknown in kept)]
        actions.sort(key=lambda action: action.at)
        if self.axis:
            return total(force_term(action, self.axis, sign) for action in actions)
        return total(moment_term(action, self.pivot, self.landmarks, sign) for action in actions)

    def solved_for(self, unknown: Unknown) -> Expr:
        coefficient = self.coefficients[unknown.id]
        rest = self.terms(-sign_of(coefficient), [unknown.id])
        if self.axis or unknown.angle is None:
            return rest / as_expr(abs(coefficient))
        line = direction(unknown.angle)
        arms = {round(abs(cross(offset(unknown.at, point), line)), 9) for point in self.landmarks} - {0}
        slips = [Slip(mistakes.WRONG_ARM, metres(arm)) for arm in arms]
        return rest / Part(metres(abs(coefficient)), slips, unknown.action.source)


def support_reaction(
    name: str, support: str, at: Point, angle: float | None, optional: bool = False
) -> Unknown:
    """`H_A` to the right, `R_A` upward, the couple `M_A`, or the whole reaction of an inclined roller."""
    letter = name[0]
    if angle is not None and all(direction(angle)):
        prompt = texts.INCLINED_REACTION(support=support, angle=quantity(angle, "deg"))
        symbol = f"R_{support}"
        return Unknown(name, support, at, angle, prompt, (symbol,), optional, symbol)
    aliases = tuple(alias.format(support) for alias in _ALIASES[letter])
    return Unknown(
        name,
        support,
        at,
        angle,
        _PROMPTS[letter](support=support),
        aliases,
        optional,
        positive=_SENSES[letter],
    )


def add_components(sheet: Builder, reactions: Sequence[Unknown], regardless_of: tuple[str, ...]) -> None:
    """A roller has one unknown, but its `H_A` and `R_A` can both be checked."""
    for roller in reactions:
        for letter, axis in (("H", X_AXIS), ("R", Y_AXIS)):
            name = f"{letter}_{roller.support}"
            if name in sheet.sheet.by_id or not isinstance(roller.action, Force):
                continue
            own = support_reaction(name, roller.support, roller.at, LINES[letter])
            sheet.number(
                name,
                "kN",
                force_term(roller.action, axis),
                skill=skills.REACTIONS,
                prompt=own.prompt,
                idea=texts.COMPONENT_IDEA,
                symbol=f"{name}y" if name == roller.symbol else name,
                aliases=own.aliases,
                positive=own.positive,
                marks=(roller.support,),
                regardless_of=regardless_of,
                optional=True,
            )


def whole_body(
    unknowns: Sequence[Unknown], loads: Sequence[Action], landmarks: Sequence[Point] = (), suffix: str = ""
) -> list[Balance]:
    """`sum_X`, `sum_M_<support>` for each support and `sum_Y`, in the order that the course takes them."""
    supports = {unknown.support: unknown.at for unknown in unknowns}
    points = [*supports.values(), *landmarks]

    def along(letter: str, prompt: Text, axis: Point) -> Balance:
        ids = f"sum_{letter}{suffix}", f"Σ{letter}{suffix}"
        aliases = tuple(f"ΣF{index}{letter.lower()}{suffix}" for index in ("", "i", "k"))
        return Balance(*ids, prompt, unknowns, loads, axis, aliases=aliases)

    along_x, along_y = along("X", texts.SUM_X, X_AXIS), along("Y", texts.SUM_Y, Y_AXIS)
    moments = [about_point(name, at, unknowns, loads, points, suffix) for name, at in supports.items()]
    return [along_x, along_y, *moments] if len(supports) == 1 else [along_x, *moments, along_y]


def about_point(
    name: str,
    at: Point,
    unknowns: Sequence[Unknown],
    loads: Sequence[Action],
    landmarks: Sequence[Point] = (),
    suffix: str = "",
    prompt: Text = texts.SUM_M,
) -> Balance:
    """`suffix` tells the sides of a hinge apart, though on paper either is just ΣM about it."""
    ids, aliases = (f"sum_M_{name}{suffix}", f"ΣM_{name}{suffix}"), (f"ΣM_{name}",) if suffix else ()
    return Balance(*ids, prompt(point=name), unknowns, loads, None, at, (name,), landmarks, aliases)


def _next_group(balances: Sequence[Balance], open_ids: set[str]) -> tuple[Sequence[Balance], list[str]]:
    """The fewest equations that settle some of the open unknowns by themselves."""
    live = [(balance, wanted) for balance in balances if (wanted := open_ids & balance.coefficients.keys())]
    for size in range(1, min(len(open_ids), 3) + 1):
        for group in combinations([pair for pair in live if len(pair[1]) <= size], size):
            names = sorted(set().union(*(wanted for _, wanted in group)))
            chosen = [balance for balance, _ in group]
            if len(names) == size and np.linalg.matrix_rank(_matrix(chosen, names), TINY) == size:
                return chosen, names
    chosen, names = [], sorted(open_ids)
    for balance, _ in live:
        if np.linalg.matrix_rank(_matrix([*chosen, balance], names), TINY) > len(chosen):
            chosen.append(balance)
    return chosen, names


def _matrix(balances: Sequence[Balance], names: Sequence[str]) -> list[list[float]]:
    return [[balance.coefficients.get(name, 0.0) for name in names] for balance in balances]


def add_reactions(
    sheet: Builder,
    unknowns: Sequence[Unknown],
    balances: Sequence[Balance],
    *,
    settled: Mapping[str, tuple[Expr, Text]] | None = None,
    optional: bool = False,
    depends: tuple[str, ...] = (),
    units: tuple[str, str] = ("kN", "kN*m"),
    equations: bool = True,
    figure: str | None = None,
    regardless_of: tuple[str, ...] = (),
    local_names: tuple[tuple[str, str], ...] = (),
) -> None:
    """Every balance and unknown becomes a step; the first balance left over is the check.

    `settled` gives the formula and the first hint of reactions that do not come from statics. `units` are those
    of a force and of a couple, which differ under a unit load. Without `equations`, only unknowns are steps.
    """
    by_id = {unknown.id: unknown for unknown in unknowns}
    open_ids, unused = set(by_id), list(balances)

    def add_equation(balance: Balance, prompt: Text, leads_to: str | None, skipped: bool) -> None:
        unused[:] = [other for other in unused if other is not balance]
        if not equations:
            return
        sheet.equation(
            balance.id,
            units[balance.axis is None],
            list(balance.coefficients),
            balance.terms(),
            skill=skills.EQUILIBRIUM,
            prompt=prompt,
            idea=texts.FORCE_SUM_IDEA if balance.axis else texts.MOMENT_SUM_IDEA,
            symbol=balance.symbol,
            aliases=balance.aliases,
            marks=balance.marks,
            leads_to=leads_to,
            optional=optional or skipped,
            figure=figure,
            depends=depends,
        )

    def add_unknown(unknown: Unknown, formula: Expr, idea: Text, used: Sequence[Balance] = ()) -> None:
        open_ids.remove(unknown.id)
        others = [b.solved_for(unknown) for b in balances if b not in used and unknown.id in b.coefficients]
        sheet.number(
            unknown.id,
            units[unknown.angle is None],
            formula,
            *others,
            skill=skills.REACTIONS,
            prompt=unknown.prompt,
            idea=idea,
            aliases=unknown.aliases,
            symbol=unknown.symbol or unknown.id,
            regardless_of=regardless_of,
            local_names=local_names,
            positive=unknown.positive,
            figure=figure,
            marks=(unknown.support, unknown.id),
            optional=optional or unknown.optional,
            depends=depends,
        )

    for name, (formula, idea) in (settled or {}).items():
        add_unknown(by_id[name], formula, idea)
    while open_ids:
        group, names = _next_group(unused, open_ids)
        first = by_id[names[0]]
        for balance in group:
            add_equation(balance, balance.prompt, first.id, all(by_id[name].optional for name in names))
        idea = texts.SOLVE_IDEA(equations=", ".join(balance.symbol for balance in group))
        if len(group) == 1:
            add_unknown(first, _with_symmetry_slip(group[0], first), idea, group)
            continue
        inverse = np.linalg.inv(_matrix(group, names))
        for name, row in zip(names, inverse.tolist(), strict=True):
            parts = (_weighted(b, -weight, names, by_id[name]) for b, weight in zip(group, row, strict=True))
            add_unknown(by_id[name], total(parts), idea)
    # An equation of nothing but zeros would check nothing.
    felt = {name for name, own in by_id.items() if not own.optional and abs(sheet.value(Sym(name))) > TINY}
    asked = [balance for balance in unused if felt & balance.coefficients.keys()]
    check = max(asked, key=lambda balance: len(balance.coefficients), default=None)
    for balance in sorted(unused, key=lambda balance: balance is not check):
        prompt = texts.CHECK(equation=balance.prompt) if balance is check else balance.prompt
        add_equation(balance, prompt, None, balance is not check)


def _weighted(balance: Balance, weight: float, without: Sequence[str], unknown: Unknown) -> Expr:
    if abs(weight) < TINY:
        return as_expr(0)
    known = balance.terms(sign_of(weight), without)
    if balance.axis is None and unknown.angle is not None:
        return known / metres(1 / abs(weight))
    return known * (metres(abs(weight)) if balance.axis and unknown.angle is None else tidy(abs(weight)))


def _with_symmetry_slip(balance: Balance, unknown: Unknown) -> Expr:
    formula = balance.solved_for(unknown)
    upright = [u for u in balance.unknowns if u.angle is not None and math.isclose(u.angle, math.pi / 2)]
    if balance.axis or len(upright) != 2 or unknown not in upright:
        return formula
    forces = [action for action in concentrated(balance.loads) if isinstance(action, Force)]
    half = total(-force.along(Y_AXIS) for force in forces) / 2
    return Part(formula, [Slip(mistakes.SYMMETRY_ASSUMED, half)] if forces else [])
