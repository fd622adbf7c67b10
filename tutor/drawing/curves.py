"""The one place that knows plotext: it joins a curve's points with dots."""

from functools import lru_cache
from threading import Lock

from tutor.drawing.placement import Cell

BRAILLE_BITS = {(0, 0): 1, (0, 1): 2, (0, 2): 4, (1, 0): 8, (1, 1): 16, (1, 2): 32, (0, 3): 64, (1, 3): 128}
_ONE_FIGURE = Lock()


@lru_cache(maxsize=512)
def trace(corners: tuple[Cell, ...]) -> frozenset[Cell]:
    """The dots of a polyline whose corners are given in dots, x to the right and y down."""
    import plotext

    left, top = min(x for x, _ in corners), min(y for _, y in corners)
    # Braille only serves to read the dots back, eight to a cell; the canvas picks the glyphs.
    columns = (max(x for x, _ in corners) - left) // 2 + 2
    rows = (max(y for _, y in corners) - top) // 4 + 2
    with _ONE_FIGURE:
        plotext.clear_figure()
        plotext.limit_size(False, False)
        plotext.plot_size(columns, rows)
        plotext.theme("clear")
        plotext.frame(False)
        plotext.xticks([])
        plotext.yticks([])
        plotext.xlim(0, 2 * columns - 1)
        plotext.ylim(0, 4 * rows - 1)
        xs, ys = [x - left for x, _ in corners], [4 * rows - 1 - (y - top) for _, y in corners]
        plotext.plot(xs, ys, marker="braille")
        picture = plotext.uncolorize(plotext.build())
    return frozenset(
        (left + 2 * column + x, top + 4 * row + y)
        for row, text in enumerate(picture.splitlines())
        for column, glyph in enumerate(text)
        if glyph != " "
        for (x, y), bit in BRAILLE_BITS.items()
        if (ord(glyph) - 0x2800) & bit
    )
