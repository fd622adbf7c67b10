"""Chains of dimensions in the terminal."""

from collections.abc import Sequence

from rich.cells import cell_len

from lessons.figures import Dimension
from tutor.drawing.canvas import MARKED_LABEL, Canvas
from tutor.drawing.labels import Names, without_unit

Chain = Sequence[tuple[Dimension, int, int]]
"""Each dimension with its first and last column, or row, in rising order."""


def level_chain(names: Names, chain: Chain, row: int) -> None:
    canvas = names.canvas
    for index, (size, start, end) in enumerate(chain):
        joined = index > 0 and chain[index - 1][2] == start
        canvas.put(start, row, "├┼"[joined] + "─" * (end - start - 1) + "┤", canvas.style(size))
    for size, start, end in chain:
        words = canvas.words(size.label)
        forms = (f" {words} ", words, without_unit(words))
        if form := next((form for form in forms if form.strip() and cell_len(form) < end - start), None):
            canvas.write((start + end + 1 - cell_len(form)) // 2, row, form, _style(canvas, size))
        else:
            names.add(4, size, ((start + end) // 2, row), (0.0, -1.0))


def upright_chain(names: Names, chain: Chain, column: int, side: float) -> None:
    canvas = names.canvas
    for index, (size, start, end) in enumerate(chain):
        joined = index > 0 and chain[index - 1][2] == start
        for row, stroke in enumerate("┬┼"[joined] + "│" * (end - start - 1) + "┴" * (end > start), start):
            canvas.put(column, row, stroke, canvas.style(size))
        names.add(1, size, (column, (start + end + 1) // 2), (side, 0.0))


def _style(canvas: Canvas, size: Dimension) -> str:
    return MARKED_LABEL if canvas.is_marked(size) else ""
