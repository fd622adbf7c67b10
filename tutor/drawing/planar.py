"""A scheme in two dimensions, in the terminal."""

import math
from collections.abc import Sequence
from dataclasses import replace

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
    Shape,
    Spread,
    Support,
    Torque,
)
from lessons.text import joined
from tutor.drawing import fields, geometry, strokes
from tutor.drawing.arrows import HEADS, LIGHT_HEADS, SHAFTS, in_a_row, step_of, turn
from tutor.drawing.canvas import MARKED_LABEL, Canvas
from tutor.drawing.dimensions import level_chain, upright_chain
from tutor.drawing.geometry import along, grid_walk, heading, nearest, opposite, towards
from tutor.drawing.items import dimension_tiers, name_between, of_type, points_of
from tutor.drawing.labels import Label, Names
from tutor.drawing.planar_layout import Layout, axis_of
from tutor.drawing.values import Value

_ORDER = (Spread, Support, figures.Wheel, figures.Hinge, figures.Dot, Cut, Couple, Force, Torque)


def draw_planar(canvas: Canvas, items: Sequence[Item]) -> None:
    _Drawing(canvas, items).draw()


def _coincide(member: Member, size: Dimension) -> bool:
    """Then the member's label joins its length: two labels would crowd each other out."""
    return member.center is None and (member.start, member.end) == (size.start, size.end)


class _Drawing:
    def __init__(self, canvas: Canvas, items: Sequence[Item]) -> None:
        self.canvas, self.items, self.names = canvas, items, Names(canvas)
        self.layout = Layout(canvas, items)
        self.body = self.layout.body

    def draw(self) -> None:
        canvas, place, shapes = self.canvas, self.layout.place, of_type(self.items, Shape)
        fields.fill_shapes(canvas, shapes, place)
        for shape in shapes:
            self.names.add(
                4, shape, self.layout.cell(geometry.between(*geometry.bounds(shape.points))), (0.0, 0.0)
            )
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
            self.names.add(3, line, self.layout.cell(at), side)
        for kind in _ORDER:
            for item in of_type(self.items, kind):
                self._item(item)
        self._dimensions()
        for value in self.layout.values:
            self._value(value)
        self.names.write()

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
                    canvas.put(
                        *self.layout.cell(item.at), "●" if isinstance(item, figures.Dot) else "○", style
                    )
                self._name(item)

    def _couple(self, couple: Couple) -> None:
        """Its label repeats the sign only where the one at its point is absent, shared or has no direction."""
        canvas, cell, sign = self.canvas, self.layout.cell(couple.at), turn(couple.counter_clockwise)
        if couple.role != "reaction":
            canvas.put(*cell, sign, canvas.sign_style(couple))
        shared = sum(self.layout.cell(other.at) == cell for other in of_type(self.items, Couple)) > 1
        repeats = couple.role == "reaction" or shared or canvas.glyphs == "ascii"
        rank, side = 3 if couple.role == "reaction" else 2, self.body.outward(couple.at)
        self.names.add(rank, couple, cell, side, sign * repeats, owner=sign * (not repeats))

    def _name(self, item: figures.Hinge | figures.Wheel | figures.Dot) -> None:
        cell = self.layout.cell(item.at)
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
            points = self.layout.place.all(points_of(member))
            if member.role == "guide" and not canvas.is_marked(member):
                strokes.thin(canvas, points, canvas.style(member))
            # Among the dotted outlines of diagrams a dotted bar would be lost, so it goes in steps.
            # So does a marked one, since a double line is the only mark that needs no colour.
            elif strokes.is_square(points) or canvas.is_marked(member) or of_type(self.items, Ordinates):
                square.append((points, canvas.style(member), canvas.is_marked(member)))
            else:
                canvas.curve(points, canvas.style(member))
            if not any(_coincide(member, size) for size in self.layout.sizes):
                self._name_along(member)
        strokes.framework(canvas, square)

    def _name_along(self, item: Member | Dimension) -> None:
        line, owner = points_of(item), name_between(self.items, item.start, item.end, self.canvas.lang)
        side = self.body.free_side(line, outer=isinstance(item, Member))
        self.names.add(2, item, self.layout.cell(along(line, 0.5)[0]), side, owner=owner)

    def _value(self, value: Value) -> None:
        words, owner = value.wording(self.canvas.words(value.number))
        style = MARKED_LABEL if self.canvas.is_marked(value.diagram) else "bold"
        base, tips = fields.laid_off(value.diagram, self.layout.place)
        anchor = nearest((base if value.corner else tips)[value.index])
        self.names.add_label(1, Label(words, anchor, self.layout.side(value), style, owner))

    def _support(self, support: Support) -> None:
        canvas, style = self.canvas, self.canvas.sign_style(support)
        (column, row), (right, down) = self.layout.cell(support.at), step_of(heading(support.angle))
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
        near = self.layout.cell(support.at) if support.kind == "fixed" and down else (column, row)
        # Beneath it stands its reaction.
        self.names.add(0, support, near, (self.body.outward(support.at)[0] or -1.0, 0.0))

    def _force(self, force: Force | Torque) -> None:
        step, (column, row) = step_of(heading(force.angle)), self.layout.cell(force.at)
        side, offsets = self.layout.arrow(force)
        cells = [(column + right, row + down) for right, down in offsets]
        heads = 2 if isinstance(force, Torque) else 1
        for index, cell in enumerate(cells if side < 0 else reversed(cells)):
            self.canvas.put(*cell, (HEADS if index < heads else SHAFTS)[step], self.canvas.sign_style(force))
        rank, outward = 2 if force.role == "reaction" else 1, (step[0] * side, step[1] * side)
        self.names.add(rank, force, cells[-1], outward, owner=LIGHT_HEADS[step] * heads)

    def _spread(self, load: Spread) -> None:
        right, down = step_of(self.body.spread_side(load))
        cells = [(x + right, y + down) for x, y in grid_walk(self.layout.place.all(points_of(load)))]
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
        canvas, cell, style = self.canvas, self.layout.cell(cut.at), self.canvas.style(cut)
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
        for size in self.layout.sizes:
            # One that lies on a member is only written beside it: there are no rows to spare for its line.
            if self.body.carries(size):
                own = (m.label for m in of_type(self.items, Member) if m.label and _coincide(m, size))
                self._name_along(replace(size, label=joined([size.label, *own], ", ")))
            else:
                strokes.thin(
                    self.canvas, self.layout.place.all(points_of(size)), self.canvas.style(size), dashed=True
                )
                self.names.add(1, size, self.layout.cell(geometry.between(size.start, size.end)), (0.0, 0.0))

    def _chains(self) -> None:
        """A section's level and upright dimensions, clear of its outline."""
        for axis, way in enumerate(((1.0, 0.0), (0.0, -1.0))):
            sizes = [size for size in self.layout.sizes if axis_of(size) == axis]
            for depth, tier in enumerate(dimension_tiers(sizes, way), 1):
                ends = (sorted(self.layout.cell(point)[axis] for point in points_of(size)) for size in tier)
                chain = [(size, start, end) for size, (start, end) in zip(tier, ends, strict=True)]
                (column, row), (right, down) = (
                    self.layout.cell(tier[0].start),
                    self.body.dimension_side(tier[0]),
                )
                if axis:
                    upright_chain(self.names, chain, column + round(2 * right) * depth, right)
                else:
                    level_chain(self.names, chain, row + round(down) * depth)
