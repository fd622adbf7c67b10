"""Diagrams and plots on paper."""

import math
from bisect import bisect_left
from collections.abc import Sequence

from lessons.figures import Diagram, Dot, Line, Plot, Point
from lessons.formula.symbols import pretty
from tutor.drawing.epure import Epure
from tutor.drawing.geometry import Projection, add, along, ticks
from tutor.drawing.items import drawable, of_type, plot_range
from tutor.report.figures.paper import BLACK, HEIGHT, THIN, WIDTH, Paper
from tutor.report.figures.schemes import draw_line, lengthwise

_HATCH_STEP = 2.0
_SIGN_RADIUS = 2.0


def draw_diagrams(paper: Paper, diagrams: Sequence[Diagram]) -> None:
    """One under another, on one x scale."""
    room = min(32.0 if len(diagrams) == 1 else 24.0, (HEIGHT - 30) / max(len(diagrams), 1) - 14)
    top = 15.0
    for diagram in diagrams:
        epure = Epure(diagram, samples=120)
        height = room * (1.0 if epure.high and epure.low else 0.7 if epure.high or epure.low else 0.0)
        scale = height / (epure.high - epure.low or 1.0)
        _diagram(paper, epure, lengthwise(diagram.span, scale, top + epure.high * scale))
        top += height + 14


def _diagram(paper: Paper, epure: Epure, place: Projection) -> None:
    diagram = epure.diagram
    start, end = place.all((x, 0.0) for x in diagram.span)
    for trace in epure.traces:
        points = place.all(trace.points)
        first, last = (math.ceil(points[index][0] / _HATCH_STEP) for index in (0, -1))
        for x in (step * _HATCH_STEP for step in range(first, last)):
            paper.line([(x, start[1]), (x, _height_at(points, x))], THIN, faint=True)
        paper.line(points, 0.5, dashed=trace.wrong)
    for x, low, high in epure.jumps():
        paper.line(place.all([(x, low), (x, high)]), 0.5)
    paper.line([start, end])
    for field in epure.fields():
        _sign(paper, place.all(field), start[1], field[0][1] * epure.sense > 0)
    name = ", ".join(filter(None, (pretty(diagram.symbol).of(paper.lang), diagram.unit.of(paper.lang))))
    paper.label(name, add(start, (-4.0, 0.0)), (-1.0, 0.0))
    for ordinate in epure.values():
        height = ordinate.value * epure.sense
        number = ordinate.value / diagram.unit.scale
        upward = height > 0 if height else epure.high < -epure.low
        direction = 1.5 * ordinate.side, -1.0 if upward else 1.0
        paper.label(number, place((ordinate.at, height)), direction, upright=bool(height))


def _height_at(points: Sequence[Point], x: float) -> float:
    index = min(max(bisect_left(points, (x,)), 1), len(points) - 1)
    (x0, y0), (x1, y1) = points[index - 1], points[index]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0 or 1.0)


def _sign(paper: Paper, field: Sequence[Point], axis: float, positive: bool) -> None:
    """In a circle, in the deepest part of the field, if it has room for one."""
    depths = {
        x: min((_height_at(field, x + shift) - axis for shift in (-_SIGN_RADIUS, 0, _SIGN_RADIUS)), key=abs)
        for x in range(
            math.ceil(field[0][0] + _SIGN_RADIUS + 0.5), math.ceil(field[-1][0] - _SIGN_RADIUS - 0.5)
        )
    }
    needed = max(2 * _SIGN_RADIUS + 0.5, 0.7 * max(map(abs, depths.values()), default=0.0))
    places = [x for x, depth in depths.items() if abs(depth) >= needed]
    if not places:
        return
    x = places[len(places) // 2]
    centre = x, axis + depths[x] / 2
    paper.circle(centre, _SIGN_RADIUS, weight=THIN)
    for way in [(1.0, 0.0), (0.0, 1.0)][: 1 + positive]:
        paper.line([add(centre, way, -1.2), add(centre, way, 1.2)])


def draw_plot(paper: Paper, plot: Plot) -> None:
    (left, bottom), (right, top) = plot_range(plot)
    x_scale, y_scale = (WIDTH - 60) / (right - left), 65 / (top - bottom)
    place = Projection(x_scale, y_scale, (28 - left * x_scale, 100 + bottom * y_scale))
    corner, x_end, y_end = place.all([(left, bottom), (right, bottom), (left, top)])
    x_end, y_end = add(x_end, (7.0, 0.0)), add(y_end, (0.0, -7.0))
    paper.arrow(corner, x_end)
    paper.arrow(corner, y_end)
    marks = [(value, place((value, bottom)), (0.0, 1.0)) for value in ticks(left, right, 8)]
    marks += [(value, place((left, value)), (-1.0, 0.0)) for value in ticks(bottom, top, 7)]
    for _, at, way in marks:
        paper.line([at, add(at, way, 1.2)], THIN)
    items = drawable(plot.items)
    lines, dots = of_type(items, Line), of_type(items, Dot)
    for line in lines:
        draw_line(paper, line, place.all(line.points))
    for dot in (dot for dot in dots if dot.visible):
        paper.circle(place(dot.at), 0.8, BLACK)
    for value, at, way in marks:
        paper.label(float(value), add(at, way, 1.2), way)
    paper.label(plot.x_label, x_end, (1.0, 0.0))
    paper.label(plot.y_label, y_end, (0.0, -1.0))
    for dot in dots:
        paper.label(dot.label, place(dot.at), (1.0, -1.0))
    for line in lines:
        paper.label(line.label, along(place.all(line.points), 0.7)[0], (1.0, -1.0))
