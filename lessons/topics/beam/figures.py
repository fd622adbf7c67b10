"""The beam's scheme and diagrams."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, cast

from lessons import figures
from lessons.common import texts as common
from lessons.common.diagrams import expression_diagram
from lessons.figures import Cut, Dimension, Dot, Figure, Hinge, Item, Member, Scheme, Support
from lessons.text import Phrase, Text, joined
from lessons.topics.beam import texts
from lessons.topics.beam.layout import UP, Couple, Force, Layout, Placed, lay_out
from lessons.topics.beam.schema import BeamProblem
from lessons.units import quantity
from lessons.worksheet.sheet import View
from solvers.planar.model import direction


def sketch(problem: BeamProblem) -> Scheme:
    layout = lay_out(problem)
    return Scheme("scheme", common.SCHEME, list(_fixed_items(layout)), (0.0, layout.length))


def draw(layout: Layout, view: View) -> list[Figure]:
    sheet = view.values.sheet
    items = [*_fixed_items(layout), *_reactions(layout, view), *_cut(view)]
    drawn: list[Figure] = [Scheme("scheme", common.SCHEME, items, (0.0, layout.length))]
    if "M_1" in sheet.by_id:
        for force in "NQM" if layout.loaded_lengthwise else "QM":
            step_ids = [f"{force}_{number}" for number in range(1, len(layout.beam.points))]
            flipped = force == "M" and sheet.notation.moment_side == "stretched"
            drawn.append(expression_diagram(view, force, texts.DIAGRAMS[force], step_ids, flipped=flipped))
    return drawn


def _named(name: str, value: Phrase) -> Text:
    return joined([name, value], "=")


def _fixed_items(layout: Layout) -> Iterator[Item]:
    for number, (start, end) in enumerate(pairwise(layout.beam.points), 1):
        yield Member((start, 0.0), (end, 0.0), id=f"segment-{number}")
        yield Dimension((start, 0.0), (end, 0.0), label=quantity(end - start, "m"), role="guide")
    for support in layout.supports:
        wall = 0.0 if support.at == 0 else math.pi if support.at == layout.length else UP
        kind = cast(Literal["pin", "roller", "fixed"], support.type)
        yield Support(
            (support.at, 0.0), kind, wall if kind == "fixed" else UP, id=support.name, label=support.name
        )
    supports = {support.name for support in layout.supports}
    for name, at in layout.hinges.items():
        yield Hinge((at, 0.0), id=name, label="" if name in supports else name)
    for name, at in layout.free_ends.items():
        yield Dot((at, 0.0), visible=False, id=name, label=name)
    yield from map(_load, layout.loads)


def _load(load: Placed) -> Item:
    if isinstance(load, Couple):
        label = _named(load.name, quantity(load.size, "kN*m"))
        return figures.Couple((load.at, 0.0), load.sense > 0, id=load.name, label=label, role="load")
    x, y = direction(load.angle)
    slope = [quantity(math.atan2(abs(y), abs(x)), "deg")] if x and y else []
    if isinstance(load, Force):
        label = joined([_named(load.name, quantity(load.size, "kN")), *slope], ", ")
        return figures.Force((load.at, 0.0), load.angle, id=load.name, label=label, role="load")
    first, last = load.sizes
    size: Phrase = quantity(first or last, "kN/m")
    if first and last and first != last:
        size = joined([first / 1e3, quantity(last, "kN/m")], "…")
    label = joined([_named(load.name, size), *slope], ", ")
    ends = (load.start, 0.0), (load.end, 0.0)
    return figures.Spread(*ends, load.angle, load.sizes, id=load.name, label=label, role="load")


def _reactions(layout: Layout, view: View) -> Iterator[Item]:
    """Along their assumed directions, so that a value keeps the sign that the formulas use."""
    for reaction in layout.beam.reactions:
        name, at = reaction.name, (reaction.at, 0.0)
        if view.values.sheet.by_id[name].optional and view.current != name and not _is_felt(view, name):
            continue
        label: Phrase = _named(name, view.values[name] / 1e3) if view.knows(name) else name
        if reaction.angle is None:
            yield figures.Couple(at, True, id=name, label=label, role="reaction")
        else:
            yield figures.Force(at, reaction.angle, id=name, label=label, role="reaction")


def _is_felt(view: View, name: str) -> bool:
    return view.knows(name) and view.values[name] != 0


def _cut(view: View) -> Iterator[Item]:
    sheet = view.values.sheet
    step = sheet.by_id.get(view.current or "")
    marked = [mark for mark in step.marks if mark.startswith("segment-")] if step else []
    if step is None or not marked:
        return
    number = marked[0].removeprefix("segment-")
    own = step.id if step.span else step.measured_like or f"{step.id[0]}_{number}"
    expression = sheet.by_id[own]
    assert expression.span is not None
    origin = view.origins.get(own) or view.origins.get(f"Q_{number}") or expression.routes[0].origin
    assert origin is not None
    middle = (expression.span.start + expression.span.end) / 2
    at = (
        expression.span.start
        if step.id.endswith("_start")
        else expression.span.end
        if step.id.endswith("_end")
        else middle
    )
    yield Cut((at, 0.0), origin=(origin.at, 0.0), label=sheet.notation.axis, role="result")
