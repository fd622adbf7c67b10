"""A scheme in two dimensions, to scale, in the terminal. A row counts as two columns."""

import math
from collections.abc import Iterator, Sequence

from rich.cells import cell_len

from lessons import figures
from lessons.figures import (
    Couple,
    Cut,
    Dimension,
    Force,
    Item,
    Line,
    Member,
    Ordinates,
    Point,
    Shape,
    Spread,
    Support,
    Torque,
)
from lessons.text import Phrase
from tutor.drawing import fields, geometry, strokes
from tutor.drawing.arrows import HEADS, LIGHT_HEADS, SHAFTS, in_a_row, step_of, turn
from tutor.drawing.body import Body
from tutor.drawing.canvas import MARKED_LABEL, Canvas, nearest
from tutor.drawing.dimensions import level_chain, upright_chain
from tutor.drawing.geometry import Anchor, Projection, along, grid_walk, heading, opposite, towards
from tutor.drawing.items import dimension_tiers, name_between, of_type, points_of
from tutor.drawing.labels import Label, Names, without_unit
from tutor.drawing.placement import Cell
from tutor.drawing.values import Value, values_of

_ORDER = (Spread, Support, figures.Wheel, figures.Hinge, figures.Dot, Cut, Couple, Force, Torque)
_LONGEST_ALLOWANCE = 10
"""The most columns that the drawing gives up for a label at its side."""
_ROWS_FOR_CHAINS = 16
"""On a lower canvas, a section has no room for more than a dimension each way."""


def planar_heights(items: Sequence[Item], width: int) -> tuple[int, int]:
    (left, bottom), (right, top) = geometry.bounds(point for item in items for point in points_of(item))
    natural = (top - bottom) / (right - left) * (width - 16) / 2 + 6 if right > left else math.inf
    preferred = round(min(max(natural, 8), 21))
    return min(preferred, 11), preferred


def draw_planar(canvas: Canvas, items: Sequence[Item]) -> None:
    _Drawing(canvas, items).draw()


class _Drawing:
    def __init__(self, canvas: Canvas, items: Sequence[Item]) -> None:
        self.canvas, self.items, self.body, self.names = canvas, items, Body(items), Names(canvas)
        self.values, self.sizes = values_of(items, canvas.lang), of_type(items, Dimension)
        if self.body.has_shapes and len(self.sizes) > 2 and canvas.height < _ROWS_FOR_CHAINS:
            self.sizes = []
        anchors = [*(anchor for item in items for anchor in self._anchors(item)), *self._label_anchors()]
        # A hair inside the cells' centres, or the outermost point of a circle would get a dot to itself.
        paper = geometry.fit(anchors, canvas.width - 1.02, 2 * (canvas.height - 1.02))
        origin = paper.origin[0] + 0.01, paper.origin[1] / 2 + 0.01
        self.place = Projection(paper.x_scale, paper.y_scale / 2, origin)

    def _anchors(self, item: Item) -> Iterator[Anchor]:
        margin = min(6, self.canvas.width // 9)
        for point in points_of(item):
            yield point, (margin, 0.0)
            yield point, (-margin, 0.0)
        match item:
            case Force() | Torque():
                right, down = self._arrow(item)[1][-1]
                yield item.at, (right, 2 * down)
                if not down:
                    # A reaction's is fixed, so that the drawing stays still when its value is found.
                    allowance = _LONGEST_ALLOWANCE if item.role == "reaction" else self._allowance(item.label)
                    yield item.at, (math.copysign(allowance, right), 0.0)
            case Support():
                right, down = step_of(heading(item.angle))
                yield item.at, (-2 * right, -2 * down)
            case Spread():
                right, down = step_of(self.body.spread_side(item))
                yield from ((point, (2 * right, 4 * down)) for point in points_of(item))
            case Line() if item.role == "load" and item.label:
                at, side = self.body.label_place(item)
                yield at, (side[0] * self._allowance(item.label), 0.0)

    def _label_anchors(self) -> Iterator[Anchor]:
        for value in self.values:
            right, down = self._side(value)
            yield (
                value.base if value.corner else value.tip,
                (right * (self._allowance(value.number) + 1), 3 * down),
            )
        for size in self.sizes if self.body.has_shapes else ():
            right, down = self.body.dimension_side(size)
            yield size.start, (right * (self._allowance(size.label) + 6), 3 * down)

    def _allowance(self, label: Phrase) -> int:
        return min(cell_len(without_unit(self.canvas.words(label))), _LONGEST_ALLOWANCE)

    def draw(self) -> None:
        canvas, place, shapes = self.canvas, self.place, of_type(self.items, Shape)
        fields.fill_shapes(canvas, shapes, place)
        for shape in shapes:
            self.names.add(4, shape, self._cell(geometry.between(*geometry.bounds(shape.points))), (0.0, 0.0))
        for ordinates in of_type(self.items, Ordinates):
            fields.draw_ordinates(canvas, ordinates, place)
        lines = [(line, place.all(line.points)) for line in of_type(self.items, Line)]
        for line, points in lines:
            strokes.polyline(canvas, line, points)
        fields.outline_shapes(canvas, shapes, place)
        self._members(of_type(self.items, Member))
        for line, points in lines:
            strokes.arrowhead(canvas, line, points, short=not self.body.ends_in_the_open(line))
            at, side = self.body.label_place(line)
            self.names.add(3, line, self._cell(at), side)
        for kind in _ORDER:
            for item in of_type(self.items, kind):
                self._item(item)
        self._dimensions()
        for value in self.values:
            self._value(value)
        self.names.write()

    def _cell(self, point: Point) -> Cell:
        return nearest(self.place(point))

    def _item(self, item: Item) -> None:
        canvas, style = self.canvas, self.canvas.sign_style(item)
        match item:
            case Spread():
                self._spread(item)
            case Support():
                self._support(item)
            case Force() | Torque():
                self._force(item)
            case Cut():
                self._cut(item)
            case Couple():
                self._couple(item)
            case figures.Hinge() | figures.Wheel() | figures.Dot():
                if not isinstance(item, figures.Dot) or item.visible:
                    canvas.put(*self._cell(item.at), "●" if isinstance(item, figures.Dot) else "○", style)
                self._name(item)

    def _couple(self, couple: Couple) -> None:
        """Its label repeats the sign only where the one at its point is absent, shared or has no direction."""
        canvas, cell, sign = self.canvas, self._cell(couple.at), turn(couple.counter_clockwise)
        if couple.role != "reaction":
            canvas.put(*cell, sign, canvas.sign_style(couple))
        shared = sum(self._cell(other.at) == cell for other in of_type(self.items, Couple)) > 1
        repeats = couple.role == "reaction" or shared or canvas.glyphs == "ascii"
        self.names.add(
            3 if couple.role == "reaction" else 2, couple, cell, self.body.outward(couple.at), sign * repeats
        )

    def _name(self, item: figures.Hinge | figures.Wheel | figures.Dot) -> None:
        cell = self._cell(item.at)
        # Within a section, a name beside its point cannot be taken for that of the point above.
        side = (1.0, 0.0) if self.body.has_shapes else self.body.outward(item.at)
        if isinstance(item, figures.Dot) and not item.visible and not self.body.touches(item.at):
            self.names.add(1, item, cell, (0.0, 0.0))
        elif "=" in self.canvas.words(item.label):
            self.names.add(3 if item.role == "guide" else 0, item, cell, side)
        else:
            self.names.add_point(item, cell, side)

    def _members(self, members: Sequence[Member]) -> None:
        canvas, square = self.canvas, []
        for member in members:
            points = self.place.all(points_of(member))
            if member.role == "guide" and not canvas.is_marked(member):
                strokes.thin(canvas, points, canvas.style(member))
            # Among the dotted outlines of diagrams a dotted bar would be lost, so it goes in steps.
            # So does a marked one, since a double line is the only mark that needs no colour.
            elif strokes.is_square(points) or canvas.is_marked(member) or of_type(self.items, Ordinates):
                square.append((points, canvas.style(member), canvas.is_marked(member)))
            else:
                canvas.curve(points, canvas.style(member))
            self._name_along(member)
        strokes.framework(canvas, square)

    def _name_along(self, item: Member | Dimension) -> None:
        line, owner = points_of(item), name_between(self.items, item.start, item.end, self.canvas.lang)
        side = self.body.free_side(line, outer=isinstance(item, Member))
        self.names.add(2, item, self._cell(along(line, 0.5)[0]), side, owner=owner)

    def _side(self, value: Value) -> Point:
        right, up = towards(value.base, value.tip)
        return self.body.outward(value.base) if value.corner else (right, -up)

    def _value(self, value: Value) -> None:
        words, owner = value.wording(self.canvas.words(value.number))
        style = MARKED_LABEL if self.canvas.is_marked(value.diagram) else "bold"
        base, tips = fields.laid_off(value.diagram, self.place)
        anchor = nearest((base if value.corner else tips)[value.index])
        self.names.add_label(1, Label(words, anchor, self._side(value), style, owner))

    def _support(self, support: Support) -> None:
        canvas, style = self.canvas, self.canvas.sign_style(support)
        (column, row), (right, down) = self._cell(support.at), step_of(heading(support.angle))
        if support.kind != "fixed":
            pin = {(0, 1): "▽", (1, 0): "▷", (-1, 0): "◁"}.get((right, down), "△")
            column, row = column - right, row - down
            canvas.put(column, row, pin if support.kind == "pin" else "○", style)
            if support.kind == "roller" and not down:
                canvas.put(column - right, row, "│", style)
        elif down:
            canvas.put(column - 2, row, "━━" + "┳┻"[down < 0] + "━━", style)
            row -= down
            canvas.put(column - 2, row, "╱" * 5, style)
        else:
            for at in (row - 1, row, row + 1):
                canvas.put(column, at, "┃" if at != row else "┫┣"[right > 0], style)
                canvas.put(column - right, at, "╱", style)
        near = self._cell(support.at) if support.kind == "fixed" and down else (column, row)
        # Beneath it stands its reaction.
        self.names.add(0, support, near, (self.body.outward(support.at)[0] or -1.0, 0.0))

    def _arrow(self, force: Force | Torque) -> tuple[int, list[Cell]]:
        """The side of its point that the arrow lies on, and its cells from there outwards."""
        way = heading(force.angle)
        side, (right, down) = self.body.arrow_side(force.at, way), step_of(way)
        outward = (way[0] * side, way[1] * side)
        skipped = int(self.body.grounded(force.at, outward))
        count = 3 if not down else 1 if skipped and not right and isinstance(force, Force) else 2
        reach = range(1 + skipped * (1 if down else 2), count + 1 + skipped * (1 if down else 2))
        return side, [(right * side * index, down * side * index) for index in reach]

    def _force(self, force: Force | Torque) -> None:
        step, (column, row) = step_of(heading(force.angle)), self._cell(force.at)
        side, offsets = self._arrow(force)
        cells = [(column + right, row + down) for right, down in offsets]
        heads = 2 if isinstance(force, Torque) else 1
        for index, cell in enumerate(cells if side < 0 else reversed(cells)):
            self.canvas.put(*cell, (HEADS if index < heads else SHAFTS)[step], self.canvas.sign_style(force))
        rank, outward = 2 if force.role == "reaction" else 1, (step[0] * side, step[1] * side)
        self.names.add(rank, force, cells[-1], outward, owner=LIGHT_HEADS[step] * heads)

    def _spread(self, load: Spread) -> None:
        right, down = step_of(self.body.spread_side(load))
        cells = [(x + right, y + down) for x, y in grid_walk(self.place.all(points_of(load)))]
        first, last = load.intensities
        for index, cell in enumerate(cells):
            intensity = first + (last - first) * index / max(len(cells) - 1, 1)
            head = in_a_row(
                step_of(heading(load.angle + math.pi * (intensity < 0))), index, self.canvas.glyphs
            )
            slight = abs(intensity) < 0.2 * max(abs(first), abs(last))
            if self.canvas.space.is_free(*cell):
                self.canvas.put(*cell, "." if slight else head, self.canvas.sign_style(load))
        self.names.add(2, load, cells[len(cells) // 2], (right, down))

    def _cut(self, cut: Cut) -> None:
        canvas, cell, style = self.canvas, self._cell(cut.at), self.canvas.style(cut)
        way = heading(cut.angle)
        canvas.put(*cell, "╳" if all(step_of(way)) else "╂" if abs(way[0]) < 0.5 else "┿", f"bold {style}")
        sign = ""
        if cut.origin is not None and cut.origin != cut.at:
            right, up = towards(cut.origin, cut.at)
            sign = LIGHT_HEADS[step_of(way if geometry.dot(way, (right, -up)) >= 0 else opposite(way))]
        self.names.add(0, cut, cell, opposite(self.body.outer_side(cut.at, way)), sign)

    def _dimensions(self) -> None:
        if self.body.has_shapes:
            self._chains()
            return
        for size in self.sizes:
            # One that lies on a member is only written beside it: there are no rows to spare for its line.
            if self.body.carries(size):
                self._name_along(size)
            else:
                strokes.thin(
                    self.canvas, self.place.all(points_of(size)), self.canvas.style(size), dashed=True
                )
                self.names.add(1, size, self._cell(geometry.between(size.start, size.end)), (0.0, 0.0))

    def _chains(self) -> None:
        """A section's level and upright dimensions, clear of its outline."""
        for axis, way in enumerate(((1.0, 0.0), (0.0, -1.0))):
            sizes = [size for size in self.sizes if size.start[1 - axis] == size.end[1 - axis]]
            for depth, tier in enumerate(dimension_tiers(sizes, way), 1):
                ends = (sorted(self._cell(point)[axis] for point in points_of(size)) for size in tier)
                chain = [(size, start, end) for size, (start, end) in zip(tier, ends, strict=True)]
                (column, row), (right, down) = self._cell(tier[0].start), self.body.dimension_side(tier[0])
                if axis:
                    upright_chain(self.names, chain, column + round(2 * right) * depth, right)
                else:
                    level_chain(self.names, chain, row + round(down) * depth)
