"""A linear scheme in the terminal: loads above the bar, supports and reactions below, dimensions last."""

from collections.abc import Sequence

from rich.cells import cell_len

from lessons import figures
from lessons.figures import (
    Couple,
    Cut,
    Dimension,
    Force,
    Item,
    Member,
    Scheme,
    Spread,
    Support,
    Torque,
)
from tutor.drawing.arrows import HEADS, LIGHT_HEADS, SHAFTS, in_a_row, step_of, turn
from tutor.drawing.canvas import MARKED_LABEL, Canvas
from tutor.drawing.columns import Columns
from tutor.drawing.dimensions import level_chain
from tutor.drawing.geometry import heading
from tutor.drawing.items import dimension_tiers, name_between, of_type
from tutor.drawing.labels import Label, Names, write_label
from tutor.drawing.placement import Cell

_UP, _DOWN = (0.0, -1.0), (0.0, 1.0)
_WEDGE = "▁▂▃▄▅▆▇"
_EDGES = ("▁▔", "──", "▔▁")
"""The upper and the lower edge of a bar, thinnest first. Three rows hold three sizes, so they go by rank."""
_STEPS = {
    **{(None, 1): "┌│└", (1, None): "┐│┘", (0, 1): "┌ └", (1, 0): "┐ ┘", (1, 2): "┘ ┐", (2, 1): "└ ┌"},
    **{(0, 2): "│ │", (2, 0): "│ │", (None, 0): " │ ", (0, None): " │ ", (None, 2): "│││", (2, None): "│││"},
}
"""From one size to the next, read downwards; None is the bar's end."""
_ORDER = (Member, Spread, figures.Wheel, Support, figures.Hinge, figures.Dot, Couple, Force, Torque, Cut)


def linear_heights(scheme: Scheme) -> tuple[int, int]:
    tiers = len(dimension_tiers(scheme.items))
    return 6, 7 + max(tiers, 1)


def draw_linear(canvas: Canvas, scheme: Scheme, span: tuple[float, float]) -> None:
    _Drawing(canvas, scheme.items, span).draw()


class _Drawing:
    def __init__(self, canvas: Canvas, items: Sequence[Item], span: tuple[float, float]) -> None:
        self.canvas, self.items, self.names = canvas, items, Names(canvas)
        self.columns = Columns(span, canvas.width)
        self.thicknesses = sorted({member.thickness for member in of_type(items, Member)} - {0.0})
        self.edge = int(bool(self.thicknesses))
        """The rows that the bar takes on each side of its axis."""
        self.tiers = dimension_tiers(items)[: max(canvas.height - 5, canvas.height > 3)]
        spare = canvas.height - 5 - len(self.tiers)
        self.axis = 3 if spare > 1 else 2 if spare > -2 else canvas.height // 3
        self.last_row = min(self.axis + (3 if spare > 0 else 2), canvas.height - len(self.tiers) - 1)
        self.cut_row = self.last_row if spare > 0 or self.thicknesses else self.axis + 1

    def draw(self) -> None:
        for row, tier in enumerate(self.tiers, max(self.last_row, self.axis) + 1):
            level_chain(self.names, [(size, *self._extent(size)) for size in tier], row)
        self._outline([member for member in of_type(self.items, Member) if member.thickness])
        for kind in _ORDER:
            for item in of_type(self.items, kind):
                self._item(item)
        self.names.write()
        for cut in of_type(self.items, Cut):
            self._variable(cut)

    def _item(self, item: Item) -> None:
        canvas, axis, style = self.canvas, self.axis, self.canvas.sign_style(item)
        match item:
            case Member():
                self._member(item)
            case Spread():
                self._spread(item)
            case Support():
                self._support(item)
            case Couple():
                self._couple(item)
            case Force() | Torque():
                (self._lengthwise if step_of(heading(item.angle))[1] == 0 else self._crosswise)(item)
            case figures.Wheel():
                column = self.columns(item.at[0])
                for row, stroke in enumerate("║║║" if item.size > 0.6 else "╥║╨", axis - 1):
                    canvas.put(column, row, stroke, style)
                self.names.add(1, item, (column, axis + 1), _DOWN)
            case figures.Hinge() | figures.Dot():
                column = self.columns(item.at[0])
                if isinstance(item, figures.Hinge) or item.visible:
                    canvas.put(column, axis, "○" if isinstance(item, figures.Hinge) else "●", style)
                self.names.add_point(item, (column, axis + self.edge), _DOWN)
            case Cut():
                for row in range(axis - 1, self.cut_row + 1):
                    if row == axis or canvas.space.is_free(self.columns(item.at[0]), row):
                        canvas.put(self.columns(item.at[0]), row, "┊", canvas.style(item))

    def _extent(self, item: Member | Dimension) -> Cell:
        start, end = sorted((self.columns(item.start[0]), self.columns(item.end[0])))
        return start, end

    def _member(self, member: Member) -> None:
        canvas, (start, end) = self.canvas, self._extent(member)
        style, marked = canvas.style(member), canvas.is_marked(member)
        if not member.thickness:
            canvas.put(start, self.axis, ("═" if marked else "━") * (end - start + 1), style)
        elif marked:
            canvas.put(start + 1, self.axis, "░" * (end - start - 1), style, faint=True)
        owner = name_between(self.items, member.start, member.end, canvas.lang)
        side = (0.0, 0.0) if member.thickness else _DOWN
        self.names.add(3, member, ((start + end) // 2, self.axis), side, owner=owner)

    def _outline(self, portions: Sequence[Member]) -> None:
        """Hollow, so that the arrows and the sizes within it can be read."""
        before: dict[int, int] = {}
        after: dict[int, int] = {}
        for portion in portions:
            rank, ranks = self.thicknesses.index(portion.thickness), len(self.thicknesses)
            size = 1 if ranks == 1 else rank if ranks == 2 else round(2 * rank / (ranks - 1))
            start, end = self._extent(portion)
            after[start] = before[end] = size
            for row, stroke in zip((self.axis - 1, self.axis + 1), _EDGES[size], strict=True):
                self.canvas.put(start, row, stroke * (end - start + 1), self.canvas.style(portion))
        for column in before.keys() | after.keys():
            for row, stroke in enumerate(
                _STEPS.get((before.get(column), after.get(column)), ""), self.axis - 1
            ):
                if stroke != " ":
                    self.canvas.put(column, row, stroke)

    def _support(self, support: Support) -> None:
        canvas, column, style = self.canvas, self.columns(support.at[0]), self.canvas.sign_style(support)
        right, down = step_of(heading(support.angle))
        if support.kind == "roller" and not down:
            canvas.put(column - right - (right > 0), self.axis, "│○"[::right], style)
            self.names.add(0, support, (column, self.axis), _DOWN)
        elif support.kind == "fixed":
            ground = -right
            for row in range(self.axis - 1, self.axis + 2):
                canvas.put(column, row, "┃" if row != self.axis or self.edge else "╋┫┣"[ground], style)
                if ground:
                    canvas.put(column + ground, row, "╱", style)
            self.names.add(0, support, (column, self.axis + 1 + self.edge), (-ground or 1.0, 0.0))
        else:
            row = self.axis + 1 + self.edge
            canvas.put(column, row, "△" if support.kind == "pin" else "○", style)
            self.names.add(0, support, (column, row), (1.0 if column == self.columns.last else -1.0, 0.0))

    def _spread(self, load: Spread) -> None:
        start, end = self.columns(load.start[0]), self.columns(load.end[0])
        right, down = step_of(heading(load.angle))
        first, last = load.intensities
        row = self.axis if self.thicknesses and not down else self.axis - 1 - self.edge
        if not self.canvas.space.is_free((start + end) // 2, row) and row != self.axis:
            row -= row > 0
        style, largest = self.canvas.sign_style(load), max(abs(first), abs(last)) or 1.0
        for column in range(min(start, end), max(start, end) + 1):
            intensity = (first + (last - first) * (column - start) / (end - start or 1)) / largest
            head = in_a_row((right, down) if intensity >= 0 else (-right, -down), column, self.canvas.glyphs)
            if not down:
                if (column - start) % (2 + 2 * self.edge) == 2 * self.edge:
                    self.canvas.put(column, row, head, style, faint=row == self.axis)
                continue
            self.canvas.put(column, row, head, style)
            if first != last:
                self.canvas.put(column, row - 1, _WEDGE[round(abs(intensity) * 6)], style, faint=True)
        self.names.add(2, load, ((start + end) // 2, min(row, self.axis - 1)), _UP)

    def _couple(self, couple: Couple) -> None:
        """A pair of opposite arrows on a lever; the label repeats the turn, in case a support hides one."""
        canvas, column, style = self.canvas, self.columns(couple.at[0]), self.canvas.sign_style(couple)
        sign = turn(couple.counter_clockwise)
        if couple.role == "reaction":
            self.names.add(2, couple, (column, self.axis + 1), _DOWN, sign)
            return
        upper, lower = ((-2, "◄─╮"), (0, "╰─►")) if couple.counter_clockwise else ((0, "╭─►"), (-2, "◄─╯"))
        canvas.put(column + upper[0], self.axis - 1, upper[1], style)
        if canvas.space.is_free(column + lower[0], self.axis + 1, 3):
            canvas.put(column, self.axis, "┿", style)
            canvas.put(column + lower[0], self.axis + 1, lower[1], style)
        self.names.add(1, couple, (column, self.axis - 1), _UP, sign)

    def _crosswise(self, force: Force | Torque) -> None:
        canvas, column, style = self.canvas, self.columns(force.at[0]), self.canvas.sign_style(force)
        step = right, down = step_of(heading(force.angle))
        head = HEADS[step]
        if force.role == "reaction":
            row = self.axis + (1 if canvas.space.is_free(column, self.axis + 1) else 2)
            has_room = canvas.space.is_free(column, row)
            if has_room:
                canvas.put(column, row, head, style)
            beside = self._beside(force, column), 0.0
            self.names.add(1, force, (column, row), beside, "" if has_room else LIGHT_HEADS[step])
            return
        shaft = head if isinstance(force, Torque) else SHAFTS[step]
        lean = -right * down
        taken = any(
            other is not force and other.role != "reaction" and step_of(heading(other.angle))[1]
            for other in of_type(self.items[: self.items.index(force)], Force)
            if self.columns(other.at[0]) == column
        )
        side = 1 if taken else -1
        first = self.axis + side * (1 + self.edge)
        near, far = (head, shaft) if down * side < 0 or first == 0 else (shaft, head)
        canvas.put(column - lean * side, first, near, style)
        canvas.put(column - 2 * lean * side, first + side, far, style)
        outward = lean or self._beside(force, column)
        self.names.add(1, force, (column - 2 * lean * side, max(first + side, 0)), (outward, 0.4 * side))

    def _beside(self, item: Item, column: int) -> float:
        """A label follows its arrow, unless the edge is in the way."""
        return 1.0 if column + cell_len(self.canvas.words(item.label)) < self.canvas.width else -1.0

    def _lengthwise(self, force: Force | Torque) -> None:
        canvas, column, style = self.canvas, self.columns(force.at[0]), self.canvas.sign_style(force)
        step = step_of(heading(force.angle))
        head, sense = HEADS[step], step[0]
        arrow = "─" + (head if isinstance(force, Torque) else "─") + head
        if force.role == "reaction":
            sign = head * 2 if isinstance(force, Torque) else LIGHT_HEADS[step]
            inward = 1.0 if column < self.columns.last else -1.0
            place = ((column, self.axis), (inward, 0.0)) if self.edge else ((column, self.axis + 1), _DOWN)
            self.names.add(2, force, *place, sign)
            return
        # At an end of the bar the arrow stays outside it, pushing or pulling.
        pushes = column == (self.columns.first if sense > 0 else self.columns.last)
        start = column - 3 * sense if pushes else column + sense
        if not pushes and column not in (self.columns.first, self.columns.last):
            canvas.put(column, self.axis, "●", style)
        for index, stroke in enumerate(arrow):
            canvas.put(start + index * sense, self.axis, stroke, style)
        self.names.add(1, force, (start + sense, self.axis - 2 * self.edge), _UP)

    def _variable(self, cut: Cut) -> None:
        """The arrow from the origin to the cut. It passes behind the reactions on its way."""
        canvas, row, style = self.canvas, self.cut_row, self.canvas.style(cut)
        end = self.columns(cut.at[0])
        start = self.columns(cut.origin[0]) if cut.origin else end
        sense, words = (1 if end > start else -1), canvas.words(cut.label)
        free = [column for column in range(start, end, sense) if canvas.space.is_free(column, row)]
        for column in free:
            stroke = HEADS[sense, 0] if column == free[-1] else "┤├"[sense > 0] if column == start else "─"
            canvas.put(column, row, stroke, style, faint=True)
        if free:
            canvas.space.take(free[-1], row)
        anchor = free[len(free) // 2] if free else end, row
        style = MARKED_LABEL if canvas.is_marked(cut) else style
        write_label(canvas, Label(words, anchor, (0.0, 0.0), style))
