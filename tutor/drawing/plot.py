"""A plot on two axes in the terminal."""

from rich.cells import cell_len

from lessons.figures import Dot, Line, Plot
from tutor.drawing import curves, strokes
from tutor.drawing.canvas import STYLES, Canvas
from tutor.drawing.geometry import Projection, along, nearest, ticks
from tutor.drawing.items import drawable, of_type, plot_range
from tutor.drawing.labels import Names


def draw_plot(canvas: Canvas, plot: Plot) -> None:
    (left, bottom), (right, top) = plot_range(plot)
    levels = {value: canvas.words(float(value)) for value in ticks(bottom, top, max(canvas.height // 3, 2))}
    first, base = max(map(cell_len, levels.values()), default=0), max(canvas.height - 2, 1)
    x_scale = max(canvas.width - 3 - first, 1) / (right - left)
    y_scale = max(base - 1, 1) / (top - bottom)
    place = Projection(x_scale, y_scale, (first - left * x_scale, base + bottom * y_scale))

    for row in range(1, base):
        canvas.put(first, row, "│", STYLES["guide"])
    canvas.put(first, base, "└" + "─" * (canvas.width - first - 1), STYLES["guide"])
    canvas.write(0, 0, canvas.words(plot.y_label), "bold")
    name = canvas.words(plot.x_label)
    canvas.write(canvas.width - cell_len(name), base + 1, name, "bold")
    for value, words in levels.items():
        row = nearest(place((left, value)))[1]
        if canvas.space.is_free(0, row, first):
            canvas.write(first - cell_len(words), row, words)
            canvas.put(first, row, "┤" if row < base else "┼", STYLES["guide"])
    for value in ticks(left, right, max(canvas.width // 10, 2)):
        column, words = nearest(place((value, bottom)))[0], canvas.words(float(value))
        if canvas.space.is_free(column - cell_len(words) // 2, base + 1, cell_len(words)):
            canvas.write(column - cell_len(words) // 2, base + 1, words)
            canvas.put(column, base, "┬" if column > first else "┼", STYLES["guide"])

    items = drawable(plot.items)
    lines, dots = of_type(items, Line), of_type(items, Dot)
    for line in lines:
        points = place.all(line.points)
        if line.dashed or line.role in ("guide", "wrong"):
            strokes.polyline(canvas, line, points)
        else:
            corners = tuple(nearest(canvas.to_dots(point)) for point in points)
            canvas.dots(curves.trace(corners), canvas.sign_style(line))
        strokes.arrowhead(canvas, line, points)
    for dot in dots:
        if dot.visible:
            canvas.put(*nearest(place(dot.at)), "●", canvas.sign_style(dot))
    names = Names(canvas)
    for dot in dots:
        names.add(0, dot, nearest(place(dot.at)), (1.0, -1.0))
    for line in lines:
        names.add(1, line, nearest(along(place.all(line.points), 0.7)[0]), (1.0, -1.0))
    names.write()
