"""The largest scale that leaves a planar scheme room for its signs and labels. A row counts as two columns."""

import math
from collections.abc import Iterator, Sequence

from rich.cells import cell_len

from lessons.figures import (
    Dimension,
    Force,
    Item,
    Line,
    Ordinates,
    Point,
    Spread,
    Support,
    Torque,
)
from lessons.text import Phrase
from tutor.drawing import fields, geometry
from tutor.drawing.arrows import step_of
from tutor.drawing.body import Body
from tutor.drawing.canvas import Canvas
from tutor.drawing.geometry import Anchor, Projection, heading, nearest, towards
from tutor.drawing.items import of_type, points_of
from tutor.drawing.labels import without_unit
from tutor.drawing.placement import Cell
from tutor.drawing.values import Value, values_of

_LONGEST_ALLOWANCE = 10
"""The most columns that the drawing gives up for a label at its side."""


def planar_heights(items: Sequence[Item], width: int) -> tuple[int, int]:
    (left, bottom), (right, top) = geometry.bounds(point for item in items for point in points_of(item))
    natural = (top - bottom) / (right - left) * (width - 16) / 2 + 6 if right > left else math.inf
    preferred = round(min(max(natural, 8), 21))
    return min(preferred, 11), preferred


def axis_of(size: Dimension) -> int:
    """0 for a level dimension, 1 for an upright one."""
    return int(size.start[1] != size.end[1])


class Layout:
    def __init__(self, canvas: Canvas, items: Sequence[Item]) -> None:
        self.canvas, self.items, self.body = canvas, items, Body(items)
        self.values, self.sizes = values_of(items, canvas.lang), of_type(items, Dimension)
        self.place = self._fitted()
        if self.body.has_shapes and (legible := self._legible_chains()) != self.sizes:
            self.sizes = legible
            self.place = self._fitted()

    def _fitted(self) -> Projection:
        canvas = self.canvas
        anchors = [*(anchor for item in self.items for anchor in self._anchors(item)), *self._label_anchors()]
        # A hair inside the cells' centres, or the outermost point of a circle would get a dot to itself.
        paper = geometry.fit(anchors, canvas.width - 1.02, 2 * (canvas.height - 1.02))
        origin = paper.origin[0] + 0.01, paper.origin[1] / 2 + 0.01
        return Projection(paper.x_scale, paper.y_scale / 2, origin)

    def _legible_chains(self) -> list[Dimension]:
        """A chain with a link too short for its number is left out whole: the number would seem the next one's."""

        def fits(size: Dimension) -> bool:
            (left, top), (right, bottom) = self.place.all(points_of(size))
            return abs(right - left) >= self._allowance(size.label) + 1 or abs(bottom - top) >= 2

        chains = ([size for size in self.sizes if axis_of(size) == axis] for axis in (0, 1))
        kept = [size for chain in chains if len(chain) == 1 or all(map(fits, chain)) for size in chain]
        return [size for size in self.sizes if size in kept]

    def _anchors(self, item: Item) -> Iterator[Anchor]:
        margin = min(6, self.canvas.width // 9)
        for point in points_of(item):
            yield point, (margin, 0.0)
            yield point, (-margin, 0.0)
        match item:
            case Force() | Torque():
                right, down = self.arrow(item)[1][-1]
                yield item.at, (right, 2 * down)
                if not down:
                    # A reaction's is fixed, so that the drawing stays still when its value is found.
                    allowance = _LONGEST_ALLOWANCE if item.role == "reaction" else self._allowance(item.label)
                    yield item.at, (math.copysign(allowance, right), 0.0)
                    if self.body.blocks(item.at, (math.copysign(1, right), 0.0)):
                        yield item.at, (0.0, -2.0)
            case Support():
                right, down = step_of(heading(item.angle))
                yield item.at, (-2 * right, -2 * down)
            case Spread():
                right, down = step_of(self.body.spread_side(item))
                yield from ((point, (2 * right, 4 * down)) for point in points_of(item))
            case Ordinates() if item.base != item.tips:
                yield from ((tip, (0.0, 2 * way * fields.CLEARANCE)) for tip in item.tips for way in (1, -1))
            case Line() if item.role == "load" and item.label:
                at, side = self.body.label_place(item)
                yield at, (side[0] * self._allowance(item.label), 0.0)

    def _label_anchors(self) -> Iterator[Anchor]:
        for value in self.values:
            right, down = self.side(value)
            yield (
                value.base if value.corner else value.tip,
                (right * (self._allowance(value.number) + 1), 3 * down),
            )
        for size in self.sizes:
            if self.body.has_shapes:
                right, down = self.body.dimension_side(size)
                yield size.start, (right * (self._allowance(size.label) + 6), 3 * down)
            else:
                yield (
                    geometry.between(size.start, size.end),
                    (0.0, 2 * self.body.free_side(points_of(size))[1]),
                )

    def _allowance(self, label: Phrase) -> int:
        return min(cell_len(without_unit(self.canvas.words(label))), _LONGEST_ALLOWANCE)

    def cell(self, point: Point) -> Cell:
        return nearest(self.place(point))

    def side(self, value: Value) -> Point:
        right, up = towards(value.base, value.tip)
        return self.body.outward(value.base) if value.corner else (right, -up)

    def arrow(self, force: Force | Torque) -> tuple[int, list[Cell]]:
        """The side of its point that the arrow lies on, and its cells from there outwards."""
        way = heading(force.angle)
        side, (right, down) = self.body.arrow_side(force.at, way), step_of(way)
        outward = (way[0] * side, way[1] * side)
        skipped = int(self.body.grounded(force.at, outward))
        count = 3 if not down else 1 if skipped and not right and isinstance(force, Force) else 2
        reach = range(1 + skipped * (1 if down else 2), count + 1 + skipped * (1 if down else 2))
        return side, [(right * side * index, down * side * index) for index in reach]
