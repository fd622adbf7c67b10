"""What both renderers need to know about a scheme's items as a whole."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TypeVar

from lessons import figures
from lessons.figures import Dimension, Item, Line, Member, Ordinates, Plot, Point, Shape, Spread
from tutor.drawing import geometry
from tutor.drawing.geometry import Projection, across, add, between, dot, opposite, towards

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


class Body:
    """The members and shapes of a scheme, which arrows and dimensions keep clear of. Directions are paper's."""

    def __init__(self, items: Sequence[Item]) -> None:
        flip = Projection(1.0, 1.0, (0.0, 0.0))
        self._flip = flip
        self._lines = [flip.all(points_of(member)) for member in of_type(items, Member)]
        self._lines += [flip.all([*shape.points, shape.points[0]]) for shape in of_type(items, Shape)]
        everything = self._lines or [flip.all(points_of(item)) for item in items]
        low, high = geometry.bounds(point for line in everything for point in line)
        self._middle, self._size = between(low, high), math.dist(low, high) or 1.0
        self._ends = [line.points[index] for line in of_type(items, Line) for index in (0, -1)]
        self._grounds = [
            (flip(support.at), opposite(geometry.heading(support.angle)))
            for support in of_type(items, figures.Support)
        ]

    def outward(self, at: Point) -> Point:
        return towards(self._middle, self._flip(at))

    def outer_side(self, at: Point, along: Point) -> Point:
        """The side of a line that faces away from the middle; below or right where neither does."""
        side = across(along)
        lean = dot(side, add(self._flip(at), self._middle, -1)) / self._size
        return side if (lean if abs(lean) > 1e-6 else side[0] + side[1]) > 0 else opposite(side)

    def label_place(self, line: Line) -> tuple[Point, Point]:
        """An axis, or a vector that ends in the open, is named at its end; any other line at its middle."""
        end = line.points[-1]
        is_open = sum(math.dist(end, other) < self._size * 1e-6 for other in self._ends) == 1
        at_end = line.role == "guide" or line.dashed or (line.arrow and is_open)
        at, (right, up) = geometry.along(line.points, 1.0 if at_end else 0.5)
        return at, (right, -up) if at_end else self.outer_side(at, (right, -up))

    def touches(self, at: Point) -> bool:
        return self._near(self._flip(at), self._size * 1e-3)

    def blocks(self, at: Point, way: Point) -> bool:
        """Whether a member leaves the point in about that direction."""
        probe = self._size * 0.02
        return self._near(add(self._flip(at), way, probe), probe * 0.35)

    def grounded(self, at: Point, way: Point) -> bool:
        here = self._flip(at)
        return any(
            math.dist(here, to) < self._size * 1e-6 and dot(way, down) > 0.8 for to, down in self._grounds
        )

    def arrow_side(self, at: Point, way: Point) -> int:
        """−1 if an arrow comes up to its point from behind, +1 if it has to start there."""
        return 1 if self.blocks(at, opposite(way)) and not self.blocks(at, way) else -1

    def _near(self, point: Point, limit: float) -> bool:
        return any(geometry.distance_to(point, line) < limit for line in self._lines)
