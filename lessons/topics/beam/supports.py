"""The first stage: the loads as symbols, their resultants, the equations and the reactions."""

import math
from collections.abc import Collection, Sequence
from itertools import pairwise

from lessons.common.force_method.canonical import Solved
from lessons.common.statics import texts as statics_texts
from lessons.common.statics.actions import X_AXIS, Action, Couple, Distributed, Force, metres
from lessons.common.statics.reactions import (
    Balance,
    Unknown,
    about_point,
    add_reactions,
    support_reaction,
    whole_body,
)
from lessons.common.statics.resultants import add_resultants, given_spread, part_of
from lessons.formula.parts import Source, term
from lessons.formula.tree import Expr, total
from lessons.text import Text
from lessons.topics.beam import layout as placed
from lessons.topics.beam import texts
from lessons.topics.beam.layout import Layout
from lessons.worksheet.builder import Builder
from solvers.beam import lengthwise_share
from solvers.planar.model import Path, direction


def given_loads(sheet: Builder, layout: Layout) -> list[Action]:
    names = {load.name for load in layout.loads}
    return [_given_load(sheet, load, names) for load in layout.loads]


def _given_load(sheet: Builder, load: placed.Placed, names: Collection[str]) -> Action:
    source = Source(load.name, load.name)
    if isinstance(load, placed.Force):
        return Force(source, sheet.given(load.name, load.size, "kN"), (load.at, 0.0), load.angle)
    if isinstance(load, placed.Couple):
        return Couple(source, sheet.given(load.name, load.size, "kN*m"), (load.at, 0.0), load.sense)
    path = Path((load.start, 0.0), (load.end, 0.0), None)
    return given_spread(sheet, load.name, load.sizes, path, load.angle, names)


def unknowns_of(layout: Layout) -> list[Unknown]:
    return [
        support_reaction(
            own.name, support.name, (own.at, 0.0), own.angle, own.angle == 0 and not layout.loaded_lengthwise
        )
        for support in layout.supports
        for own in support.reactions
    ]


def with_resultants(sheet: Builder, layout: Layout, loads: Sequence[Action], optional: bool) -> list[Action]:
    first = layout.supports[0]
    pivot, leads_to = (first.name, (first.at, 0.0)), f"R_{layout.supports[-1].name}"
    return [
        add_resultants(sheet, load, pivot, leads_to=leads_to, optional=optional)
        if isinstance(load, Distributed)
        else load
        for load in loads
    ]


def add_support_steps(sheet: Builder, layout: Layout, loads: Sequence[Action], optional: bool) -> None:
    unknowns = unknowns_of(layout)
    ends = [(0.0, 0.0), (layout.length, 0.0)]
    hinged = [
        _hinge_balance(sheet, name, at, side, unknowns, loads)
        for name, at in layout.hinges.items()
        for side in (-1, 1)
    ]
    checks = [about_point(name, (at, 0.0), unknowns, loads, ends) for name, at in layout.free_ends.items()]
    along_x, *others = whole_body(unknowns, loads, ends)
    shared = _shared_lengthwise(sheet, unknowns, loads)
    add_reactions(sheet, unknowns, [along_x, *hinged, *others, *checks], settled=shared, optional=optional)


def _hinge_balance(
    sheet: Builder, name: str, at: float, side: int, unknowns: Sequence[Unknown], loads: Sequence[Action]
) -> Balance:
    own: list[Action] = []
    for load in loads:
        if isinstance(load, Distributed):
            own += _between(sheet, load, *sorted((at, side * math.inf)))
        elif (load.at[0] - at) * side > 0:
            own.append(load)
    held = [unknown for unknown in unknowns if (unknown.at[0] - at) * side > 0]
    suffix, prompt = (
        ("_left", statics_texts.SUM_M_LEFT) if side < 0 else ("_right", statics_texts.SUM_M_RIGHT)
    )
    return about_point(name, (at, 0.0), held, own, [unknown.at for unknown in held], suffix, prompt)


def _between(sheet: Builder, load: Distributed, left: float, right: float) -> list[Force]:
    """The resultants of what lies of a distributed load between two points."""
    start, end = max(left, load.start[0]), min(right, load.end[0])
    if start >= end:
        return []
    return list(part_of(load, *((x - load.start[0]) / load.length for x in (start, end))).resultants)


def add_settled_supports(sheet: Builder, solved: Solved, loads: Sequence[Action]) -> None:
    """The reactions of an indeterminate beam, once its redundants are found."""
    loading = solved.loading()
    settled = solved.settled() | _shared_lengthwise(sheet, solved.system.model.reactions, loads)
    add_reactions(sheet, loading.unknowns, loading.balances(), settled=settled, regardless_of=solved.choices)


def _shared_lengthwise(
    sheet: Builder, unknowns: Sequence[Unknown], loads: Sequence[Action]
) -> dict[str, tuple[Expr, Text]]:
    """With several supports holding it lengthwise, all but one of their reactions come from uniform EA."""
    holders = [unknown for unknown in unknowns if unknown.angle == 0]
    held = [holder.at[0] for holder in holders]
    forces: list[Force] = []
    for load in loads:
        if isinstance(load, Distributed) and direction(load.angle)[0]:
            for left, right in pairwise([-math.inf, *sorted(held), math.inf]):
                forces += _between(sheet, load, left, right)
        elif isinstance(load, Force) and direction(load.angle)[0]:
            forces.append(load)
    shared = {}
    for holder in holders[1:]:
        terms = []
        for force in forces:
            part, whole = lengthwise_share(force.at[0], held, holder.at[0])
            taken = -force.along(X_AXIS)
            if part:
                terms.append(
                    term(taken if part == whole else taken * metres(part) / metres(whole), force.source)
                )
        shared[holder.id] = (total(terms), texts.SHARED_LENGTHWISE)
    return shared
