"""The frame's scheme and diagrams."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Literal, cast

from lessons.common import texts as common
from lessons.common.statics.texts import DIAGRAMS
from lessons.common.structure.drawing import Lazy, couple_item, force_item, spread_item, stiffness_labels
from lessons.common.structure.gallery import Gallery
from lessons.common.structure.model import Bar, Model
from lessons.figures import Cut, Dimension, Dot, Figure, Hinge, Item, Member, Scheme, Stack, Support
from lessons.text import joined
from lessons.topics.frame import texts
from lessons.topics.frame.layout import UP, Along, Layout, lay_out
from lessons.topics.frame.schema import FrameProblem
from lessons.units import quantity
from lessons.worksheet.sheet import View
from solvers.planar.model import Point, Structure, direction, dot


def sketch(problem: FrameProblem) -> Scheme:
    layout = lay_out(problem)
    items = [*_body(layout, ()), *_dimensions(layout.structure), *_supports(layout), *_loads(layout)]
    return Scheme("scheme", common.SCHEME, items)


def gallery_of(layout: Layout, model: Model, ratios: Sequence[float]) -> Gallery:
    parts = _body(layout, ratios), _supports(layout), _loads(layout), _dimensions(layout.structure)
    return Gallery(model, list(parts[0]), list(parts[1]), list(parts[2]), list(parts[3]))


def draw(gallery: Gallery, view: View) -> list[Figure]:
    drawn: list[Figure] = [gallery.scheme(view, common.SCHEME, list(_cut(gallery.model.bars, view)))]
    if "M_1" not in view.values.sheet.by_id:
        return [*drawn, *gallery.figures(view)]
    drawn += [gallery.diagram(view, force, DIAGRAMS[force], force, force) for force in "NQM"]
    return [*drawn, *gallery.figures(view), *(_opened(gallery, view, bar) for bar in gallery.model.bars)]


def _opened(gallery: Gallery, view: View, bar: Bar) -> Stack:
    title = texts.OPENED(member=bar.heading, start=bar.ends[0], end=bar.ends[1])
    return Stack(
        bar.source.id, title, Lazy(lambda: (gallery.flat(view, f"{f}_{bar.number}", f) for f in "NQM"))
    )


def _body(layout: Layout, ratios: Sequence[float]) -> Iterator[Item]:
    structure = layout.structure
    for index, (path, label) in enumerate(zip_longest(structure.paths, stiffness_labels(ratios)), 1):
        yield Member(path.start, path.end, path.center, id=f"member-{index}", label=label or "")
    for name, at in structure.nodes.items():
        label = "" if name in layout.supports else name
        if name in structure.hinges:
            yield Hinge(at, id=name, label=label)
        else:
            # Where one member runs on into the next, nothing else shows the node.
            runs_on = math.hypot(*_inward(structure, name)) < 0.3
            if label or runs_on:
                yield Dot(at, visible=runs_on, id=name, label=label)


def _dimensions(structure: Structure) -> Iterator[Item]:
    for path in structure.paths:
        if path.center is None:
            yield Dimension(path.start, path.end, label=quantity(path.length, "m"), role="guide")
            yield from _projections(path.start, path.end)
        else:
            label = joined(["R", quantity(path.metric, "m")], "=")
            if abs(math.sin(2 * path.extent)) > 1e-6:
                label = joined([label, quantity(path.extent, "deg")], ", ")
            yield Dot(path.point(path.extent / 2), visible=False, label=label, role="guide")


def _projections(start: Point, end: Point) -> Iterator[Item]:
    """An inclined member's run and rise, as the legs of the triangle under it."""
    low, high = sorted((start, end), key=lambda point: point[1])
    legs = (low, (high[0], low[1])), ((high[0], low[1]), high)
    if all(math.dist(*leg) > 1e-9 for leg in legs):
        yield from (Dimension(*leg, label=quantity(math.dist(*leg), "m"), role="guide") for leg in legs)


def _inward(structure: Structure, node: str) -> Point:
    """Where the members that meet at a node run from it, on the whole."""
    x = y = 0.0
    for member, path in zip(structure.members, structure.paths, strict=True):
        for end, t, sense in ((member.start, 0.0, 1), (member.end, path.extent, -1)):
            if end == node:
                x, y = x + sense * path.tangent(t)[0], y + sense * path.tangent(t)[1]
    return x, y


def _supports(layout: Layout) -> Iterator[Support]:
    """Each stands on the side away from its members."""
    structure = layout.structure
    for node, kind in layout.supports.items():
        inward = _inward(structure, node)
        line = next(own.angle for own in structure.constraints if own.node == node) or 0.0
        if kind == "fixed":
            angle = math.atan2(inward[1], inward[0]) if math.hypot(*inward) > 0.1 else UP
        else:
            line = line if kind == "roller" else UP
            angle = line + math.pi * (dot(direction(line), inward) < -0.5)
        drawn = cast(Literal["pin", "roller", "fixed"], kind)
        yield Support(structure.nodes[node], drawn, angle, id=node, label=node)


def _loads(layout: Layout) -> Iterator[Item]:
    for load in layout.loads:
        if isinstance(load, Along):
            yield spread_item(
                load.name, load.sizes, (load.path.start, load.path.end), load.angle, load.path.center
            )
        elif load.angle is None:
            yield couple_item(load.name, load.size, layout.structure.nodes[load.node], load.sense)
        else:
            yield force_item(load.name, load.size, layout.structure.nodes[load.node], load.angle)


def _cut(bars: Sequence[Bar], view: View) -> Iterator[Item]:
    sheet = view.values.sheet
    step = sheet.by_id.get(view.current or "")
    if step is None or step.span is None:
        return
    bar = bars[step.span.segment - 1]
    used = (view.origins.get(name) for name in (step.id, f"Q_{bar.number}", f"N_{bar.number}"))
    origin = next(filter(None, used), None) or step.span.origin_of(step.routes[0])
    middle = bar.path.extent / 2
    x, y = bar.path.tangent(middle)
    label = sheet.symbol(step.span.variable)
    yield Cut(bar.path.point(middle), math.atan2(y, x), bar.path.point(origin.at), label=label, role="result")
