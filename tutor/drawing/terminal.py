"""Picks the renderer for a figure."""

from collections.abc import Set
from dataclasses import replace

import rich.text

from lessons.figures import Diagram, Figure, Plot, Scheme, Stack
from lessons.text import Lang
from tutor.drawing.canvas import Canvas
from tutor.drawing.diagram import draw_diagram
from tutor.drawing.glyphs import Glyphs
from tutor.drawing.items import drawable
from tutor.drawing.linear import draw_linear, linear_heights
from tutor.drawing.planar import draw_planar
from tutor.drawing.planar_layout import planar_heights
from tutor.drawing.plot import draw_plot


def draw(
    figure: Figure, width: int, height: int, lang: Lang, glyphs: Glyphs, marked: Set[str]
) -> rich.text.Text:
    lines = _lines(figure, width, height, lang, glyphs, marked) if width > 0 and height > 0 else []
    return rich.text.Text("\n", no_wrap=True, overflow="crop").join(lines)


def heights(figure: Figure, width: int) -> tuple[int, int]:
    match figure:
        case Diagram():
            return 5, 9
        case Stack():
            return 4 * len(figure.diagrams), 7 * len(figure.diagrams)
        case Plot():
            return 8, 15
        case Scheme():
            return linear_heights(figure) if figure.span else planar_heights(drawable(figure.items), width)


def _lines(
    figure: Figure, width: int, height: int, lang: Lang, glyphs: Glyphs, marked: Set[str]
) -> list[rich.text.Text]:
    if isinstance(figure, Stack):
        count = len(figure.diagrams)
        shares = [(height + index) // count for index in reversed(range(count))]
        parts = zip(figure.diagrams, shares, strict=True)
        return [
            line for part, rows in parts if rows for line in _lines(part, width, rows, lang, glyphs, marked)
        ]
    canvas = Canvas(width, height, lang, glyphs, marked)
    if isinstance(figure, Diagram):
        draw_diagram(canvas, figure)
    elif isinstance(figure, Plot):
        draw_plot(canvas, figure)
    elif figure.span:
        draw_linear(canvas, replace(figure, items=drawable(figure.items)), figure.span)
    else:
        draw_planar(canvas, drawable(figure.items))
    return canvas.lines()
