"""The deflected axis of a beam, and the deflected shape of a frame."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from lessons.common.structure import texts
from lessons.common.structure.drawing import TALLEST, Lazy, frame_size, samples
from lessons.common.structure.states import Moments
from lessons.common.structure.stiffness import Stiffness
from lessons.figures import Diagram, Dot, Figure, Hinge, Item, Line, Ordinate, Piece, Point, Scheme, Support
from lessons.units import unit
from solvers.planar.function import Function
from solvers.planar.shape import deflections

DEFLECTED = "deflected"


def deflected(moments: Moments, stiffness: Stiffness, supports: Sequence[Support], inertia: str) -> Figure:
    """`inertia` is the course's letter for I."""
    if moments.model.is_beam:
        return _axis(moments, stiffness, inertia)
    return Scheme(DEFLECTED, texts.DEFLECTED_SHAPE, Lazy(partial(_shape, moments, stiffness, supports)))


def _axis(moments: Moments, stiffness: Stiffness, inertia: str) -> Diagram:
    bars, pieces, ordinates = moments.model.bars, [], []
    shapes = deflections(moments.state, [ratio * (stiffness.reference or 1) for ratio in stiffness.ratios])
    for bar, shape in zip(bars, shapes, strict=True):
        pieces.append(Piece(bar.span.start, bar.span.end, partial(_shifted, shape.v, bar.span.start)))
        where = [0.0, *shape.rotation.sign_changes(bar.path.extent), bar.path.extent]
        ordinates += [Ordinate(bar.span.start + t, shape.v(t)) for t in where]
    peak = max(abs(ordinate.value) for ordinate in ordinates)
    felt = {round(own.at, 9): own for own in ordinates if abs(own.value) > 1e-7 * peak}
    symbol, own_unit = (f"E{inertia}·v", "kN*m3") if stiffness.reference is None else ("v", "mm")
    span = (0.0, bars[-1].span.end)
    return Diagram(DEFLECTED, texts.DEFLECTION, symbol, unit(own_unit), span, pieces, list(felt.values()))


def _shifted(function: Function, start: float, position: float) -> float:
    return function(position - start)


def _shape(moments: Moments, stiffness: Stiffness, supports: Sequence[Support]) -> Iterator[Item]:
    shapes = zip(moments.model.bars, deflections(moments.state, stiffness.ratios), strict=True)
    lines = [{bar.path.point(t): shape(t) for t in samples(bar)} for bar, shape in shapes]
    peak = max(math.hypot(*move) for line in lines for move in line.values())
    scale = 0.8 * TALLEST * frame_size(moments.model) / peak if moments.bent else 0.0
    moved = {(x, y): (x + u * scale, y + v * scale) for line in lines for (x, y), (u, v) in line.items()}
    for bar, line in zip(moments.model.bars, lines, strict=True):
        axis = list(line) if bar.path.center is not None else [bar.path.start, bar.path.end]
        yield Line(axis, dashed=True, role="guide")
        yield Line([moved[point] for point in line], role="result")

    def displaced(point: Point) -> Point:
        return moved[min(moved, key=partial(math.dist, point))]

    yield from (replace(support, at=displaced(support.at)) for support in supports)
    structure = moments.model.structure
    for name, node in moments.model.places.items():
        at = displaced(structure.nodes[node])
        kind = next((support.kind for support in supports if support.id == name), None)
        if kind != "fixed":
            yield (Hinge if node in structure.hinges else Dot)(at, label="" if kind else name)
