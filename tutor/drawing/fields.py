"""Areas of a planar scheme in the terminal: sections, and diagrams laid off along members."""

import math
from collections.abc import Iterator, Sequence

from lessons.figures import Ordinates, Point, Shape
from tutor.drawing import geometry, strokes
from tutor.drawing.canvas import HATCHING, STYLES, Canvas
from tutor.drawing.geometry import Projection, add, grid_walk, nearest
from tutor.drawing.items import material_edges
from tutor.drawing.placement import Cell

CLEARANCE = 0.55
"""In cells. A member takes whole cells, and would hide the ordinates that end within them."""


def _inside(polygon: Sequence[Point], height: int) -> Iterator[Cell]:
    (_, top), (_, bottom) = geometry.bounds(polygon)
    for row in range(max(math.ceil(top), 0), min(math.floor(bottom) + 1, height)):
        ends = geometry.crossings(polygon, row)
        for start, end in zip(ends[::2], ends[1::2], strict=True):
            yield from ((column, row) for column in range(math.ceil(start), math.floor(end) + 1))


def fill_shapes(canvas: Canvas, shapes: Sequence[Shape], place: Projection) -> None:
    filled = {cell: shape for shape in shapes for cell in _inside(place.all(shape.points), canvas.height)}
    for cell, shape in filled.items():
        if canvas.is_marked(shape):
            canvas.put(*cell, "×" if shape.hole else "▓", canvas.style(shape), faint=True)
        elif not shape.hole:
            canvas.put(*cell, "░", STYLES[shape.role] or "dim", faint=True)


def outline_shapes(canvas: Canvas, shapes: Sequence[Shape], place: Projection) -> None:
    """Faint, so that the name of a point on a thin wall can stand right beside it."""
    edges: dict[str, list[Cell]] = {}
    for shape, edge in material_edges(shapes):
        dots = grid_walk([canvas.to_dots(place(point)) for point in edge])
        edges.setdefault(canvas.style(shape), []).extend(dots)
    for style in sorted(edges):
        canvas.dots(edges[style], style, faint=True)


def laid_off(item: Ordinates, place: Projection) -> tuple[list[Point], list[Point]]:
    """Its base and its tips in cells, measured from the edge of the member as that is drawn."""
    base, tips = place.all(item.base), place.all(item.tips)
    reaches = [add(tip, foot, -1) for foot, tip in zip(base, tips, strict=True)]
    if base and strokes.is_square(base):
        (left, top), (right, bottom) = nearest(base[0]), nearest(base[-1])
        base = [(left if left == right else x, top if top == bottom else y) for x, y in base]
    lengths = (max(map(abs, reach)) for reach in reaches)
    return base, [
        add(foot, reach, 1 + CLEARANCE / length) if length > 1e-6 else foot
        for foot, reach, length in zip(base, reaches, lengths, strict=True)
    ]


def draw_ordinates(canvas: Canvas, item: Ordinates, place: Projection) -> None:
    base, tips = laid_off(item, place)
    if base == tips:
        return
    if item.role == "wrong":
        for cell in grid_walk(tips):
            canvas.put(*cell, "×", STYLES["wrong"])
        return
    canvas.curve([base[0], *tips, base[-1]], canvas.style(item) or STYLES["result"])
    # Characters cannot hatch aslant or fanwise, so such a field is shaded.
    is_hatched = strokes.is_square(base) and all(map(strokes.is_square, zip(base, tips, strict=True)))
    is_level = abs(base[0][0] - base[-1][0]) > abs(base[0][1] - base[-1][1])
    stroke = "░" if not is_hatched else "│" if is_level else "─"
    for column, row in _inside([*base, *tips[::-1]], canvas.height):
        if stroke != "│" or column % 2 == 0:
            is_crossed = {stroke, canvas.glyph(column, row)} == {"│", "─"}
            canvas.put(column, row, "┼" if is_crossed else stroke, HATCHING, faint=True)
