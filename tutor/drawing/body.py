"""Which side of a structure is free for an arrow or a label. For both renderers."""

import math
from collections.abc import Sequence

from lessons import figures
from lessons.figures import Dimension, Item, Line, Member, Point, Shape, Spread
from tutor.drawing import geometry
from tutor.drawing.geometry import Projection, across, add, between, dot, opposite, towards
from tutor.drawing.items import of_type, points_of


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
        self.has_shapes, self._spreads = bool(of_type(items, Shape)), of_type(items, Spread)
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

    def ends_in_the_open(self, line: Line) -> bool:
        return sum(math.dist(line.points[-1], other) < self._size * 1e-6 for other in self._ends) == 1

    def label_place(self, line: Line) -> tuple[Point, Point]:
        """An axis, or a vector that ends in the open, is named at its end; any other line at its middle."""
        at_end = line.role == "guide" or line.dashed or (line.arrow and self.ends_in_the_open(line))
        at, (right, up) = geometry.along(line.points, 1.0 if at_end else 0.5)
        return at, (right, -up) if at_end else self.outer_side(at, (right, -up))

    def dimension_side(self, size: Dimension) -> Point:
        return self.outer_side(
            between(size.start, size.end), towards(*self._flip.all([size.start, size.end]))
        )

    def carries(self, size: Dimension) -> bool:
        """Whether a dimension lies on a member or measures a section, and so has to be moved clear of it."""
        return self.has_shapes or self.touches(between(size.start, size.end))

    def spread_side(self, load: Spread) -> Point:
        """The arrows stand behind the member, or beside it if they run along it."""
        at, (right, up) = geometry.along(points_of(load), 0.5)
        push = geometry.heading(load.angle)
        if abs(dot((right, -up), push)) > 0.95:
            return self.outer_side(at, (right, -up))
        return push if sum(load.intensities) < 0 else opposite(push)

    def free_side(self, line: Sequence[Point], *, outer: bool = False) -> Point:
        """The side of a member for its label: the one asked for, unless a distributed load stands there."""
        at, (right, up) = geometry.along(line, 0.5)
        side = self.outer_side(at, (right, -up))
        side = side if outer else opposite(side)
        loads = (
            load for load in self._spreads if geometry.distance_to(at, points_of(load)) < self._size * 1e-3
        )
        return opposite(side) if any(dot(self.spread_side(load), side) > 0 for load in loads) else side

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
