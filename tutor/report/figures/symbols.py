"""The conventional signs of a scheme, at their fixed sizes on paper."""

import math
from collections.abc import Sequence

from lessons.figures import Point, Spread, Support
from tutor.drawing.geometry import across, add, along, between, dot, heading, length_of, opposite, towards
from tutor.report.figures.paper import BLACK, BOLD, NORMAL, THIN, Paper

ARROW = 13.0
SUPPORT_DEPTH = 8.0
SPREAD_DEPTH = 7.0
COUPLE_RADIUS = 5.5


def ground(paper: Paper, middle: Point, outward: Point, half: float, weight: float = NORMAL) -> None:
    side = across(outward)
    paper.line([add(middle, side, -half), add(middle, side, half)], weight)
    count = round(2 * half / 1.5)
    for index in range(count):
        start = add(middle, side, half - 2 * half * index / count)
        paper.line([start, add(add(start, outward, 1.7), side, -1.5)], THIN)


def support(paper: Paper, item: Support, at: Point, clearance: float = 0.0) -> None:
    """`clearance` is half the thickness of the bar that it holds."""
    down = opposite(heading(item.angle))
    if item.kind == "fixed":
        ground(paper, at, down, max(5.0, clearance + 3), BOLD)
        return
    at = add(at, down, clearance)
    base = add(at, down, 5.5)
    if item.kind == "pin":
        paper.polygon([at, add(base, across(down), 3), add(base, across(down), -3)])
    else:
        paper.line([at, base])
        paper.circle(add(base, down, -0.9), 0.9)
    ground(paper, base, down, 4.5)
    paper.circle(at, 0.9)


def force(paper: Paper, tail: Point, tip: Point, *, double: bool = False) -> None:
    paper.arrow(tail, tip, 0.5, 3.4)
    if double:
        way = towards(tail, tip)
        paper.head(add(tip, way, -2.8), way, 3.4)


def arc(centre: Point, side: Point, radius: float) -> list[Point]:
    """Nearly a half circle, counter-clockwise, that bulges towards `side`."""
    middle = math.atan2(-side[1], side[0])
    return [add(centre, heading(middle + 1.35 * (step / 8 - 1)), radius) for step in range(17)]


def couple(paper: Paper, at: Point, counter_clockwise: bool, side: Point, radius: float) -> Point:
    """Returns the middle of its arc."""
    points = arc(at, side, radius)[:: 1 if counter_clockwise else -1]
    paper.line(points[:-2], 0.5)
    paper.head(points[-1], towards(points[-4], points[-1]))
    paper.circle(at, 0.45, BLACK)
    return points[8]


def spread(paper: Paper, load: Spread, line: Sequence[Point], side: Point, clearance: float) -> Point:
    """Arrows on `side` of the line, as long as the load is intense. Returns where its label belongs."""
    first, last = load.intensities
    largest, push = max(abs(first), abs(last)) or 1.0, heading(load.angle)
    lengthwise = abs(dot(push, side)) < 0.1
    count = max(2, round(length_of(line) / (7 if lengthwise else 4)))
    tops = []
    for index in range(count + 1):
        foot = add(along(line, index / count)[0], side, clearance)
        share = (first + (last - first) * index / count) / largest
        if lengthwise:
            tops.append(add(foot, side, 2.0))
            if 0 < index < count or count < 3:
                reach = math.copysign(1.6, share)
                paper.arrow(add(tops[-1], push, -reach), add(tops[-1], push, reach), THIN, 1.8)
            continue
        outward = push if dot(push, side) > 0 else opposite(push)
        tops.append(add(foot, outward, SPREAD_DEPTH * abs(share)))
        if abs(share) > 0.2:
            tail, tip = (foot, tops[-1]) if dot(push, outward) * share > 0 else (tops[-1], foot)
            paper.arrow(tail, tip, THIN, 1.8)
    if not lengthwise:
        paper.line(tops, NORMAL)
    return tops[len(tops) // 2]


def dimension(paper: Paper, start: Point, end: Point) -> Point:
    """Arrowheads at both ends, or ticks where they would not fit. Returns its middle."""
    way = towards(start, end)
    paper.line([start, end], THIN)
    for at, outward in ((start, opposite(way)), (end, way)):
        if math.dist(start, end) > 7:
            paper.head(at, outward, 2.2)
        else:
            paper.line([add(at, (0.8, -0.8)), add(at, (-0.8, 0.8))])
    return between(start, end)
