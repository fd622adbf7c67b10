"""Lines on a canvas. Points are in cells; level and upright lines use box drawing, the rest dots."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from lessons.figures import Line, Point
from tutor.drawing.arrows import HEADS, SHAFTS, step_of
from tutor.drawing.canvas import Canvas
from tutor.drawing.geometry import grid_walk
from tutor.drawing.placement import Cell

# Indexed by the neighbours that a cell joins: left 1, right 2, up 4, down 8.
_HEAVY = "━━━━┃┛┗┻┃┓┏┳┃┫┣╋"
_DOUBLE = "════║╝╚╩║╗╔╦║╣╠╬"
_LINKS = {(-1, 0): 1, (1, 0): 2, (0, -1): 4, (0, 1): 8}


def is_square(points: Sequence[Point]) -> bool:
    return all(min(abs(x1 - x0), abs(y1 - y0)) < 1e-6 for (x0, y0), (x1, y1) in pairwise(points))


def _stairs(points: Sequence[Point]) -> Iterator[Cell]:
    """A line as cells that each share a side with the next."""
    cells = list(grid_walk(points))
    yield cells[0]
    for (x0, y0), (x1, y1) in pairwise(cells):
        if x0 != x1 and y0 != y1:
            yield x1, y0
        yield x1, y1


def framework(canvas: Canvas, bars: Iterable[tuple[Sequence[Point], str, bool]]) -> None:
    """Bars as (points, style, marked), with proper corners where they meet."""
    links: dict[Cell, int] = defaultdict(int)
    looks = {}
    for points, style, marked in sorted(bars, key=lambda bar: bar[2]):
        cells = list(_stairs(points))
        for here, there in pairwise(cells):
            links[here] |= _LINKS.get((there[0] - here[0], there[1] - here[1]), 0)
            links[there] |= _LINKS.get((here[0] - there[0], here[1] - there[1]), 0)
        looks.update(dict.fromkeys(cells, (style, marked)))
    for cell, (style, marked) in looks.items():
        canvas.put(*cell, (_DOUBLE if marked else _HEAVY)[links[cell]], style)


def thin(canvas: Canvas, points: Sequence[Point], style: str, *, dashed: bool = False) -> None:
    """A line that gives way to labels and to everything solid."""
    for start, end in pairwise(points):
        step = step_of((end[0] - start[0], 2 * (end[1] - start[1])))
        square = is_square([start, end]) and len(points) < 8
        stroke = ("╌╎"[step[0] == 0] if dashed else SHAFTS[step]) if square else "·"
        cells = list(grid_walk([start, end]))
        if len(points) == 2 and not square and not dashed:
            stroke, cells = SHAFTS[step], list({row: (column, row) for column, row in cells}.values())
        for column, row in cells:
            canvas.put(column, row, stroke, style, faint=True)


def polyline(canvas: Canvas, line: Line, points: Sequence[Point]) -> None:
    style = canvas.sign_style(line)
    if line.dashed or line.role == "guide":
        thin(canvas, points, style, dashed=line.dashed)
    elif is_square(points):
        for start, end in pairwise(points):
            for cell in grid_walk([start, end]):
                canvas.put(*cell, "│" if abs(start[0] - end[0]) < 1e-6 else "─", style)
    elif line.role == "wrong":
        for cell in grid_walk(points):
            canvas.put(*cell, "×", style)
    else:
        canvas.curve(points, style)


def arrowhead(canvas: Canvas, line: Line, points: Sequence[Point], *, short: bool = False) -> None:
    """A `short` one stops a cell early, and leaves the end to what else is there."""
    if line.arrow and len(points) > 1 and points[-1] != points[-2]:
        (x0, y0), (x1, y1) = points[-2:]
        cell = list(grid_walk(points[-2:]))[-1 - short :][0]
        canvas.put(*cell, HEADS[step_of((x1 - x0, 2 * (y1 - y0)))], canvas.style(line))
