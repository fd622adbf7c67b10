"""A diagram in the terminal: zero line, outline, hatching, signs and values."""

import math
from itertools import chain, groupby, pairwise

from rich.cells import cell_len

from lessons.figures import Diagram, Ordinate, Point
from lessons.formula.symbols import pretty
from lessons.text import format_number
from tutor.drawing import curves
from tutor.drawing.canvas import HATCHING, STYLES, Canvas
from tutor.drawing.columns import Columns
from tutor.drawing.epure import Epure, Trace
from tutor.drawing.geometry import grid_walk
from tutor.drawing.labels import Label, write_label
from tutor.drawing.placement import Cell

_ORDINATE = "bold"


def draw_diagram(canvas: Canvas, diagram: Diagram) -> None:
    _Drawing(canvas, diagram).draw()


class _Drawing:
    """The zero line has a row to itself, and any value but zero lies outside it, however small."""

    def __init__(self, canvas: Canvas, diagram: Diagram) -> None:
        self.canvas, self.diagram = canvas, diagram
        self.columns = Columns(diagram.span, canvas.width)
        self.epure = epure = Epure(diagram, samples=min(canvas.width, 80))
        sides = (epure.high > 0) + (epure.low < 0)
        # A row beyond each side is kept for values, if the height allows.
        margin = int(canvas.height - 1 >= 2 * sides)
        rows = max(canvas.height - 1 - sides * margin, 0)
        self.above = round(rows * epure.high / (epure.high - epure.low)) if sides else 0
        if sides == 2 and rows > 1:
            self.above = min(max(self.above, 1), rows - 1)
        self.below = rows - self.above if sides else 0
        self.axis = self.above + margin * (epure.high > 0) if sides else canvas.height // 2
        reaches = ((epure.high, self.above), (-epure.low, self.below))
        self.per_dot = max((top / (n * canvas.dots_per_row) for top, n in reaches if n), default=0.0) or 1.0

    def draw(self) -> None:
        self._axis()
        right = [trace for trace in self.epure.traces if not trace.wrong]
        outline = (curves.trace(line) for trace in right for line in self._lines(trace))
        self.canvas.dots(self._jumps().union(*outline), STYLES["result"])
        for trace in self.epure.traces:
            (self._wrong if trace.wrong else self._hatch)(trace)
        self._name()
        values = self.epure.values()
        for ordinate in values:
            self._ordinate(ordinate)
        for ordinate in values:
            self._value(ordinate)
        for field in self.epure.fields():
            self._sign(field)

    def _dot(self, x: float, height: float) -> Cell:
        per_row = self.canvas.dots_per_row
        most = (self.above if height > 0 else self.below) * per_row
        level = max(1, math.ceil(min(abs(height) / self.per_dot, most) - 1e-6))
        across = int((self.columns.exact(x) + 0.5 + 1e-9) * 2)
        return across, self.axis * per_row - level if height > 0 else (self.axis + 1) * per_row - 1 + level

    def _row(self, height: float) -> int:
        return self._dot(0.0, height)[1] // self.canvas.dots_per_row if height else self.axis

    def _lines(self, trace: Trace) -> list[tuple[Cell, ...]]:
        """A line for each side of the axis; a zero belongs to the side that it ends."""
        lines = []
        for side in (1, -1):
            for on_side, group in groupby(trace.points, key=lambda point: point[1] * side >= 0):
                points = list(group)
                if on_side and any(height for _, height in points):
                    dots = [self._dot(x, height or side * 1e-300) for x, height in points]
                    lines.append(_corners(dots))
        return lines

    def _jumps(self) -> set[Cell]:
        dots = set()
        for x, start, end in self.epure.jumps():
            ends = [self._dot(x, height or math.copysign(1e-300, start + end)) for height in (start, end)]
            dots |= {dot for dot in grid_walk(ends) if dot[1] // self.canvas.dots_per_row != self.axis}
            if start * end <= 0:
                tee = "╂" if start * end else "┸" if start + end > 0 else "┰"
                self.canvas.put(self.columns(x), self.axis, tee, STYLES["result"])
        return dots

    def _axis(self) -> None:
        canvas, columns = self.canvas, self.columns
        for column in range(columns.first, columns.last + 1):
            canvas.put(column, self.axis, " " if (column - columns.first) % 2 else "·", STYLES["guide"])
        for trace in self.epure.traces:
            if not trace.wrong:
                start, end = columns(trace.points[0][0]), columns(trace.points[-1][0])
                is_zero = not any(height for _, height in trace.points)
                stroke, style = ("━", STYLES["result"]) if is_zero else ("─", "")
                canvas.put(start, self.axis, stroke * (end - start + 1), style)
                for (x0, y0), (x1, y1) in pairwise(point for point in trace.points if point[1]):
                    if y0 * y1 < 0:
                        column = columns(x0 + (x1 - x0) * y0 / (y0 - y1))
                        canvas.put(column, self.axis, "╲" if y0 > 0 else "╱", STYLES["result"])

    def _hatch(self, trace: Trace) -> None:
        for column, row in grid_walk([(self.columns(x), self._row(height)) for x, height in trace.points]):
            if (column - self.columns.first) % 2 == 0:
                if row != self.axis and self.canvas.glyph(column, self.axis) == "─":
                    self.canvas.put(column, self.axis, "┴" if row < self.axis else "┬")
                for at in range(min(row, self.axis) + 1, max(row, self.axis)):
                    self.canvas.put(column, at, "│", HATCHING, faint=True)

    def _wrong(self, trace: Trace) -> None:
        rows = {self.columns(x): self._row(height) for x, height in trace.points}
        for column, row in grid_walk(list(rows.items())):
            if row == self.axis or self.canvas.space.is_free(column, row):
                self.canvas.put(column, row, "×", STYLES["wrong"])

    def _name(self) -> None:
        canvas = self.canvas
        symbol, unit = canvas.words(pretty(self.diagram.symbol)), canvas.words(self.diagram.unit)
        if max(cell_len(symbol), cell_len(unit)) < self.columns.first and canvas.height > 1:
            row = min(self.axis, canvas.height - 2) if unit else self.axis
            canvas.write(0, row, symbol + "," * bool(unit and cell_len(symbol) < 5), "bold")
            canvas.write(0, row + 1, unit)
            return
        name = ", ".join(filter(None, (symbol, unit)))
        for column in (0, canvas.width - cell_len(name)):
            for row in range(canvas.height):
                if canvas.space.is_free(column, row, cell_len(name)):
                    canvas.write(column, row, name, "bold")
                    return
        canvas.write(0, self.axis, symbol[: self.columns.first], "bold")

    def _ordinate(self, ordinate: Ordinate) -> None:
        """A bright stroke says where a value stands: on a coarse curve, a peak or a kink looks level."""
        if not any(abs(own.at - ordinate.at) < 1e-9 for own in self.diagram.ordinates):
            return
        canvas, column = self.canvas, self.columns(ordinate.at)
        row = self._row(ordinate.value * self.epure.sense)
        if row == self.axis or canvas.glyph(column, self.axis) not in "-+─┴┬":
            return
        rows = range(min(row, self.axis) + 1, max(row, self.axis))
        if all(canvas.space.is_free(column, at) for at in rows):
            canvas.put(column, self.axis, "┴" if row < self.axis else "┬", _ORDINATE)
            for at in rows:
                canvas.put(column, at, "┊", _ORDINATE)

    def _value(self, ordinate: Ordinate) -> None:
        height = ordinate.value * self.epure.sense
        number = format_number(ordinate.value / self.diagram.unit.scale, self.canvas.lang)
        upward = height > 0 if height else self.axis > 0
        anchor = self.columns(ordinate.at), self._row(height)
        direction = 0.5 * ordinate.side, -1.0 if upward else 1.0
        write_label(self.canvas, Label(number, anchor, direction, "bold"))

    def _sign(self, field: list[Point]) -> None:
        weight = sum(height for _, height in field)
        centre = self.columns(sum(x * height for x, height in field) / weight)
        edge = {self.columns(x): self._row(height) for x, height in field}
        sign = "+" if weight * self.epure.sense > 0 else "−"
        columns = sorted(edge, key=lambda column: abs(column - centre))
        inside = ((column, (edge[column] + self.axis + (weight > 0)) // 2) for column in columns)
        # A field of one row is all outline, so its sign stands just outside it.
        outside = ((column, edge[column] + (-1 if weight > 0 else 1)) for column in columns)
        for column, row in chain(inside, outside):
            if row not in (self.axis, edge[column]) and self.canvas.space.is_free(column - 1, row, 3):
                self.canvas.write(column - 1, row, self.canvas.words(f"({sign})"), STYLES["result"])
                return


def _corners(dots: list[Cell]) -> tuple[Cell, ...]:
    """Without the inner points of level runs, which would only cost time."""
    kept: list[Cell] = []
    for _, run in groupby(dots, key=lambda dot: dot[1]):
        first, *rest = run
        kept += [first, *rest[-1:]]
    return tuple(kept)
