"""The beam's scheme and diagrams."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, cast

from lessons.common import texts as common
from lessons.common.statics.texts import DIAGRAMS
from lessons.common.structure.drawing import couple_item, force_item, spread_item, stiffness_labels
from lessons.common.structure.gallery import Gallery
from lessons.common.structure.model import Model
from lessons.figures import Cut, Dimension, Dot, Figure, Hinge, Item, Member, Scheme, Support
from lessons.topics.beam.layout import UP, Couple, Force, Layout, Placed, lay_out
from lessons.topics.beam.schema import BeamProblem
from lessons.units import quantity
from lessons.worksheet.sheet import View


def sketch(problem: BeamProblem) -> Scheme:
    layout = lay_out(problem)
    items = [*_body(layout), *_dimensions(layout), *_supports(layout), *map(_load, layout.loads)]
    return Scheme("scheme", common.SCHEME, items, (0.0, layout.length))


def gallery_of(layout: Layout, model: Model) -> Gallery:
    loads = list(map(_load, layout.loads))
    return Gallery(model, list(_body(layout)), list(_supports(layout)), loads, list(_dimensions(layout)))


def draw(layout: Layout, gallery: Gallery, view: View) -> list[Figure]:
    drawn: list[Figure] = [gallery.scheme(view, common.SCHEME, list(_cut(view)))]
    if "M_1" in view.values.sheet.by_id:
        forces = "NQM" if layout.loaded_lengthwise else "QM"
        drawn += [gallery.diagram(view, force, DIAGRAMS[force], force, force) for force in forces]
    return [*drawn, *gallery.figures(view)]


def _body(layout: Layout) -> Iterator[Item]:
    structure = layout.beam.structure
    labels = stiffness_labels([member.stiffness for member in structure.members])
    for number, (path, label) in enumerate(zip(structure.paths, labels, strict=True), 1):
        yield Member(path.start, path.end, id=f"segment-{number}", label=label)
    supports = {support.name for support in layout.supports}
    for name, at in layout.hinges.items():
        yield Hinge((at, 0.0), id=name, label="" if name in supports else name)
    for name, at in layout.free_ends.items():
        yield Dot((at, 0.0), visible=False, id=name, label=name)


def _dimensions(layout: Layout) -> Iterator[Item]:
    for start, end in pairwise(layout.beam.points):
        yield Dimension((start, 0.0), (end, 0.0), label=quantity(end - start, "m"), role="guide")


def _supports(layout: Layout) -> Iterator[Support]:
    for support in layout.supports:
        wall = 0.0 if support.at == 0 else math.pi if support.at == layout.length else UP
        kind = cast(Literal["pin", "roller", "fixed"], support.type)
        yield Support(
            (support.at, 0.0), kind, wall if kind == "fixed" else UP, id=support.name, label=support.name
        )


def _load(load: Placed) -> Item:
    if isinstance(load, Couple):
        return couple_item(load.name, load.size, (load.at, 0.0), load.sense)
    if isinstance(load, Force):
        return force_item(load.name, load.size, (load.at, 0.0), load.angle)
    return spread_item(load.name, load.sizes, ((load.start, 0.0), (load.end, 0.0)), load.angle)


def _cut(view: View) -> Iterator[Item]:
    sheet = view.values.sheet
    step = sheet.by_id.get(view.current or "")
    marked = [mark for mark in step.marks if mark.startswith("segment-")] if step else []
    if step is None or not marked or not (step.span or step.figure in ("N", "Q", "M")):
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
