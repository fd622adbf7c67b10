"""A scheme in two dimensions, to scale, in the terminal. A row counts as two columns."""

import math
from collections.abc import Iterator, Sequence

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
from tutor.drawing import geometry, strokes
from tutor.drawing.arrows import HEADS, LIGHT_HEADS, SHAFTS, step_of, turn
from tutor.drawing.canvas import HATCHING, MARKED_LABEL, STYLES, Canvas, nearest
from tutor.drawing.geometry import Anchor, Projection, along, grid_walk, heading, opposite, towards
from tutor.drawing.items import Body, material_edges, of_type, points_of
from tutor.drawing.placement import Cell

_ORDER = (Spread, Support, figures.Wheel, figures.Hinge, figures.Dot, Cut, Couple, Force, Torque, Dimension)


def planar_heights(items: Sequence[Item], width: int) -> tuple[int, int]:
    (left, bottom), (right, top) = geometry.bounds(point for item in items for point in points_of(item))
    natural = (top - bottom) / (right - left) * (width - 16) / 2 + 6 if right > left else math.inf
    preferred = round(min(max(natural, 8), 21))
    return min(preferred, 11), preferred


def draw_planar(canvas: Canvas, items: Sequence[Item]) -> None:
    _Drawing(canvas, items).draw()


class _Drawing:
    def __init__(self, canvas: Canvas, items: Sequence[Item]) -> None:
        self.canvas, self.items, self.body = canvas, items, Body(items)
        anchors = [anchor for item in items for anchor in self._anchors(item)]
        paper = geometry.fit(anchors, canvas.width - 1, 2 * (canvas.height - 1))
        self.place = Projection(paper.x_scale, paper.y_scale / 2, (paper.origin[0], paper.origin[1] / 2))

    def _anchors(self, item: Item) -> Iterator[Anchor]:
        margin = min(6, self.canvas.width // 9)
        for point in points_of(item):
            yield point, (margin, 0.0)
            yield point, (-margin, 0.0)
        match item:
            case Force() | Torque():
                right, down = self._arrow(item)[1][-1]
                yield item.at, (right, 2 * down)
            case Support():
                right, down = step_of(heading(item.angle))
                yield item.at, (-2 * right, -2 * down)
            case Spread():
                right, down = self._spread_offset(item)
                yield from ((point, (2 * right, 4 * down)) for point in points_of(item))
            case Ordinates():
                for index, _ in item.values:
                    yield item.tips[index], (0.0, -2 * towards(item.base[index], item.tips[index])[1])
            case Dimension() if self.body.touches(middle := geometry.between(item.start, item.end)):
                if of_type(self.items, Shape):
                    side = self._dimension_side(item)
                    yield middle, (side[0] * (len(self.canvas.words(item.label)) + 1), 2 * side[1])

    def draw(self) -> None:
        canvas, place = self.canvas, self.place
        self._shapes(of_type(self.items, Shape))
        for ordinates in of_type(self.items, Ordinates):
            self._ordinates(ordinates)
        lines = [(line, place.all(line.points)) for line in of_type(self.items, Line)]
        for line, points in lines:
            strokes.polyline(canvas, line, points)
        self._outlines(of_type(self.items, Shape))
        self._members(of_type(self.items, Member))
        for line, points in lines:
            strokes.arrowhead(canvas, line, points)
            at, side = self.body.label_place(line)
            self.canvas.name(3, line, self._cell(at), side)
        for kind in _ORDER:
            for item in of_type(self.items, kind):
                self._item(item)
        self._values()
        self.canvas.write_names()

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
            case Dimension():
                self._dimension(item)
            case Cut():
                self._cut(item)
            case Couple():
                self._couple(item)
            case figures.Hinge() | figures.Wheel() | figures.Dot():
                if not isinstance(item, figures.Dot) or item.visible:
                    canvas.put(*self._cell(item.at), "●" if isinstance(item, figures.Dot) else "○", style)
                self.canvas.name(*self._name_place(item))

    def _couple(self, couple: Couple) -> None:
        """Its label repeats the sign only where the one at its point is absent, shared or has no direction."""
        canvas, cell, sign = self.canvas, self._cell(couple.at), turn(couple.counter_clockwise)
        if couple.role != "reaction":
            canvas.put(*cell, sign, canvas.sign_style(couple))
        shared = sum(self._cell(other.at) == cell for other in of_type(self.items, Couple)) > 1
        repeats = couple.role == "reaction" or shared or canvas.glyphs == "ascii"
        canvas.name(2, couple, cell, self.body.outward(couple.at), sign * repeats)

    def _name_place(self, item: figures.Hinge | figures.Wheel | figures.Dot) -> tuple[int, Item, Cell, Point]:
        if isinstance(item, figures.Dot) and not item.visible and not self.body.touches(item.at):
            return 1, item, self._cell(item.at), (0.0, 0.0)
        # Within a section, a name beside its point cannot be taken for that of the point above.
        return (
            0,
            item,
            self._cell(item.at),
            (1.0, 0.0) if of_type(self.items, Shape) else self.body.outward(item.at),
        )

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
            at, way = along(points_of(member), 0.5)
            self.canvas.name(4, member, self._cell(at), opposite(self.body.outer_side(at, (way[0], -way[1]))))
        strokes.framework(canvas, square)

    def _shapes(self, shapes: Sequence[Shape]) -> None:
        canvas = self.canvas
        filled: dict[Cell, Shape] = {}
        for shape in shapes:
            polygon = self.place.all(shape.points)
            for row in range(canvas.height):
                ends = geometry.crossings(polygon, row)
                for start, end in zip(ends[::2], ends[1::2], strict=True):
                    filled |= {
                        (column, row): shape for column in range(math.ceil(start), math.floor(end) + 1)
                    }
            self.canvas.name(4, shape, nearest(geometry.between(*geometry.bounds(polygon))), (0.0, 0.0))
        for cell, shape in filled.items():
            if canvas.is_marked(shape):
                canvas.put(*cell, "×" if shape.hole else "▓", canvas.style(shape), faint=True)
            elif not shape.hole:
                canvas.put(*cell, "░", STYLES[shape.role] or "dim", faint=True)

    def _outlines(self, shapes: Sequence[Shape]) -> None:
        """Faint, so that the name of a point on a thin wall can stand right beside it."""
        edges: dict[str, list[Cell]] = {}
        for shape, edge in material_edges(shapes):
            dots = grid_walk([self.canvas.to_dots(self.place(point)) for point in edge])
            edges.setdefault(self.canvas.style(shape), []).extend(dots)
        for style in sorted(edges):
            self.canvas.dots(edges[style], style, faint=True)

    def _ordinates(self, item: Ordinates) -> None:
        canvas = self.canvas
        base, tips = self.place.all(item.base), self.place.all(item.tips)
        if not base or max(map(math.dist, base, tips)) < 1e-6:
            return
        if item.role == "wrong":
            for cell in grid_walk(tips):
                canvas.put(*cell, "×", STYLES["wrong"])
            return
        canvas.curve([base[0], *tips, base[-1]], canvas.style(item) or STYLES["result"])
        for start, end in geometry.hatching(base, tips, 0.7):
            step = step_of((end[0] - start[0], 2 * (end[1] - start[1])))
            for column, row in grid_walk([start, end]):
                if step[1] == 0 or column % 2 == 0:
                    canvas.put(column, row, "·" if all(step) else SHAFTS[step], HATCHING, faint=True)
        self.canvas.name(4, item, nearest(tips[len(tips) // 2]), (0.0, 0.0))

    def _values(self) -> None:
        written = set()
        for item in of_type(self.items, Ordinates):
            for index, value in item.values:
                tip, words = self._cell(item.tips[index]), self.canvas.words(value)
                right, up = towards(item.base[index], item.tips[index])
                if (tip, words) not in written:
                    written.add((tip, words))
                    style = MARKED_LABEL if self.canvas.is_marked(item) else "bold"
                    self.canvas.label(words, tip, (right, -up), style)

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
        self.canvas.name(0, support, (column, row), self.body.outward(support.at))

    def _arrow(self, force: Force | Torque) -> tuple[int, list[Cell]]:
        """The side of its point that the arrow lies on, and its cells from there outwards."""
        way = heading(force.angle)
        side, (right, down) = self.body.arrow_side(force.at, way), step_of(way)
        outward = (way[0] * side, way[1] * side)
        skipped = int(self.body.grounded(force.at, outward))
        count = 3 if not down else 1 if skipped and isinstance(force, Force) else 2
        reach = range(1 + skipped * (1 if down else 2), count + 1 + skipped * (1 if down else 2))
        return side, [(right * side * index, down * side * index) for index in reach]

    def _force(self, force: Force | Torque) -> None:
        step, (column, row) = step_of(heading(force.angle)), self._cell(force.at)
        side, offsets = self._arrow(force)
        cells = [(column + right, row + down) for right, down in offsets]
        heads = 2 if isinstance(force, Torque) else 1
        for index, cell in enumerate(cells if side < 0 else reversed(cells)):
            self.canvas.put(*cell, (HEADS if index < heads else SHAFTS)[step], self.canvas.sign_style(force))
        self.canvas.name(1, force, cells[-1], (step[0] * side, step[1] * side))

    def _spread_offset(self, load: Spread) -> Cell:
        """The arrows stand behind the member, or beside it if they run along it."""
        at, way = along(points_of(load), 0.5)
        way, push = (way[0], -way[1]), heading(load.angle)
        if abs(geometry.dot(way, push)) > 0.95:
            return step_of(self.body.outer_side(at, way))
        return step_of(push if sum(load.intensities) < 0 else opposite(push))

    def _spread(self, load: Spread) -> None:
        right, down = self._spread_offset(load)
        cells = [(x + right, y + down) for x, y in grid_walk(self.place.all(points_of(load)))]
        first, last = load.intensities
        for index, cell in enumerate(cells):
            intensity = first + (last - first) * index / max(len(cells) - 1, 1)
            head = LIGHT_HEADS[step_of(heading(load.angle + math.pi * (intensity < 0)))]
            slight = abs(intensity) < 0.2 * max(abs(first), abs(last))
            if self.canvas.space.is_free(*cell):
                self.canvas.put(*cell, "." if slight else head, self.canvas.sign_style(load))
        self.canvas.name(2, load, cells[len(cells) // 2], (right, down))

    def _cut(self, cut: Cut) -> None:
        canvas, cell, style = self.canvas, self._cell(cut.at), self.canvas.style(cut)
        way = heading(cut.angle)
        canvas.put(*cell, "╳" if all(step_of(way)) else "╂" if abs(way[0]) < 0.5 else "┿", f"bold {style}")
        sign = ""
        if cut.origin is not None and cut.origin != cut.at:
            right, up = towards(cut.origin, cut.at)
            sign = LIGHT_HEADS[step_of(way if geometry.dot(way, (right, -up)) >= 0 else opposite(way))]
        self.canvas.name(0, cut, cell, opposite(self.body.outer_side(cut.at, way)), sign)

    def _dimension_side(self, size: Dimension) -> Point:
        right, up = towards(size.start, size.end)
        return self.body.outer_side(geometry.between(size.start, size.end), (right, -up))

    def _dimension(self, size: Dimension) -> None:
        """One that lies on the body is only written beside it: there are no rows to spare for its line."""
        middle, side = geometry.between(size.start, size.end), self._dimension_side(size)
        if self.body.touches(middle):
            self.canvas.name(
                3, size, self._cell(middle), side if of_type(self.items, Shape) else opposite(side)
            )
            return
        ends, style = self.place.all([size.start, size.end]), self.canvas.style(size)
        strokes.thin(self.canvas, ends, style)
        for end in ends if strokes.is_square(ends) else ():
            self.canvas.put(*nearest(end), "┼", style, faint=True)
        self.canvas.name(3, size, self._cell(middle), (0.0, 0.0))
