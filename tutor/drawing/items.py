"""What both renderers need to know about a scheme's items as a whole."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

from lessons import figures
from lessons.figures import Dimension, Item, Line, Member, Ordinates, Plot, Point, Shape, Spread
from lessons.text import Lang, say
from tutor.drawing import geometry
from tutor.drawing.geometry import across, add, dot, towards

Kind = TypeVar("Kind", bound=Item)


def of_type(items: Iterable[Item], kind: type[Kind]) -> list[Kind]:
    return [item for item in items if isinstance(item, kind)]


def points_of(item: Item) -> list[Point]:
    match item:
        case Member() | Spread():
            return geometry.path(item.start, item.end, item.center)
        case Dimension():
            return [item.start, item.end]
        case Line() | Shape():
            return list(item.points)
        case Ordinates():
            return [*item.base, *item.tips]
        case (
            figures.Support()
            | figures.Hinge()
            | figures.Force()
            | figures.Couple()
            | figures.Torque()
            | figures.Wheel()
            | figures.Cut()
            | figures.Dot()
        ):
            return [item.at]
    return []


def drawable(items: Iterable[Item]) -> list[Item]:
    """A student's own values can make a point infinite; such an item is left out."""
    return [
        item
        for item in items
        if (points := points_of(item))
        and all(math.isfinite(x + y) for x, y in points)
        and math.isfinite(getattr(item, "angle", 0.0))
    ]


def dimension_tiers(items: Iterable[Item], way: Point = (1.0, 0.0)) -> list[list[Dimension]]:
    """Rows of dimensions that run along `way`, none overlapping within a row; the short ones come first."""
    tiers: list[list[Dimension]] = []

    def extent(size: Dimension) -> list[float]:
        return sorted((dot(size.start, way), dot(size.end, way)))

    def overlap(first: Dimension, second: Dimension) -> bool:
        (a, b), (c, d) = extent(first), extent(second)
        return min(b, d) - max(a, c) > 1e-9

    for size in sorted(of_type(items, Dimension), key=lambda size: math.dist(size.start, size.end)):
        tier = next((tier for tier in tiers if not any(overlap(size, other) for other in tier)), None)
        if tier is None:
            tiers.append(tier := [])
        tier.append(size)
    return [sorted(tier, key=extent) for tier in tiers]


def name_between(items: Iterable[Item], start: Point, end: Point, lang: Lang) -> str:
    """A member's name, made of those of its nodes, or nothing if one has none."""
    nodes = [i for i in items if isinstance(i, figures.Dot | figures.Hinge | figures.Support) and i.label]
    names = [
        next((say(n.label, lang) for n in nodes if math.dist(n.at, at) < 1e-9), "") for at in (start, end)
    ]
    return "".join(names) if all(names) else ""


def plot_range(plot: Plot) -> tuple[Point, Point]:
    """The corners of a plot; an axis starts from zero unless that would waste most of it."""
    low, high = geometry.bounds(point for item in drawable(plot.items) for point in points_of(item))
    ranges = []
    for start, end in zip(low, high, strict=True):
        start = 0.0 if 0 < start <= end / 2 else start
        ranges.append((start, end if end - start > 1e-9 * abs(end) + 1e-300 else start + (abs(start) or 1.0)))
    return (ranges[0][0], ranges[1][0]), (ranges[0][1], ranges[1][1])


def material_edges(shapes: Sequence[Shape]) -> Iterator[tuple[Shape, list[Point]]]:
    """Outlines, less the stretches with material on neither side, such as the mouth of a notch."""
    low, high = geometry.bounds(point for shape in shapes for point in shape.points)
    size = math.dist(low, high) or 1.0
    boxes = [geometry.bounds(shape.points) for shape in shapes]

    def is_solid(point: Point) -> bool:
        for shape, (first, last) in zip(reversed(shapes), reversed(boxes), strict=True):
            within = first[0] <= point[0] <= last[0] and first[1] <= point[1] <= last[1]
            if within and geometry.contains(shape.points, point):
                return not shape.hole
        return False

    corners = [point for shape in shapes for point in shape.points]
    has_holes = any(shape.hole for shape in shapes)
    for shape in shapes:
        ring = [*shape.points, shape.points[0]]
        if not has_holes:
            yield shape, ring
            continue
        for start, end in pairwise(ring):
            way, length = towards(start, end), math.dist(start, end)
            if length < size / 25:
                yield shape, [start, end]
                continue
            offsets = (add(corner, start, -1) for corner in corners)
            stops = {dot(offset, way) for offset in offsets if abs(dot(offset, across(way))) < size * 1e-6}
            for near, far in pairwise([0.0, *sorted(stop for stop in stops if 0 < stop < length), length]):
                middle = add(start, way, (near + far) / 2)
                if any(is_solid(add(middle, across(way), side * size * 1e-5)) for side in (1, -1)):
                    yield shape, [add(start, way, near), add(start, way, far)]
