"""A grid of character cells that remembers what is taken."""

from collections import defaultdict
from collections.abc import Iterable, Sequence, Set
from functools import cache
from itertools import groupby

import rich.text
from rich.cells import cell_len

from lessons.figures import Item, Point, Role
from lessons.text import Lang, Phrase, say
from tutor.drawing.curves import BRAILLE_BITS
from tutor.drawing.geometry import grid_walk
from tutor.drawing.glyphs import Glyphs, one_cell, printable, restyle
from tutor.drawing.placement import Cell, Space

STYLES: dict[Role, str] = {
    "body": "",
    "load": "yellow",
    "reaction": "green",
    "result": "cyan",
    "guide": "dim",
    "wrong": "red",
}
HATCHING = "dim cyan"
MARKED = "bold magenta"
MARKED_LABEL = "bold reverse"
_QUADRANTS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"


class Canvas:
    def __init__(self, width: int, height: int, lang: Lang, glyphs: Glyphs, marked: Set[str]) -> None:
        self.width, self.height, self.lang, self.glyphs, self.marked = width, height, lang, glyphs, marked
        self.dots_per_row = 2 if glyphs == "blocks" else 4
        self.space = Space(width, height, aspect=2, reach=8)
        self._cells = [[(" ", "")] * width for _ in range(height)]
        self._dots: dict[Cell, frozenset[Cell]] = {}

    def is_marked(self, item: Item) -> bool:
        return bool(item.id) and item.id in self.marked

    def style(self, item: Item) -> str:
        return MARKED if self.is_marked(item) else STYLES[item.role]

    def sign_style(self, item: Item) -> str:
        """For a small symbol: with no label to reverse, a marked one is reversed itself."""
        return MARKED_LABEL if self.is_marked(item) and not item.label else self.style(item)

    def glyph(self, column: int, row: int) -> str:
        return self._cells[row][column][0] if 0 <= row < self.height and 0 <= column < self.width else " "

    def style_at(self, column: int, row: int) -> str:
        return self._cells[row][column][1] if self.glyph(column, row) != " " else ""

    def put(self, column: int, row: int, strokes: str, style: str = "", *, faint: bool = False) -> None:
        """Strokes of a drawing, a cell each. Faint ones give way to everything else."""
        if not 0 <= row < self.height:
            return
        for at, stroke in enumerate(strokes, column):
            if 0 <= at < self.width and (not faint or self.space.is_free(at, row)):
                self._cells[row][at] = (one_cell(stroke) if self.glyphs == "ascii" else stroke, style)
        self.space.take(column, row, len(strokes), faint=faint)

    def words(self, phrase: Phrase) -> str:
        return restyle(printable(say(phrase, self.lang)), self.glyphs).strip()

    def write(self, column: int, row: int, words: str, style: str = "") -> None:
        if not 0 <= row < self.height:
            return
        cells, at = self._cells[row], max(column, 0)
        for char in words:
            size = cell_len(char)
            if at + size > self.width:
                break
            if size:
                cells[at : at + size] = [(char, style), ("", style)][:size]
            elif at:
                cells[at - 1] = (cells[at - 1][0] + char, style)
            at += size
        self.space.claim(max(column, 0), row, at - max(column, 0))

    def to_dots(self, point: Point) -> Point:
        """From cells, whose centres are whole numbers, to the finer grid of dots."""
        return (point[0] + 0.5) * 2 - 0.5, (point[1] + 0.5) * self.dots_per_row - 0.5

    def curve(self, points: Sequence[Point], style: str) -> None:
        self.dots(grid_walk([self.to_dots(point) for point in points]), style)

    def dots(self, dots: Iterable[Cell], style: str, *, faint: bool = False) -> None:
        """Curves that pass through one cell share it."""
        cells: dict[Cell, set[Cell]] = defaultdict(set)
        for x, y in dots:
            cells[x // 2, y // self.dots_per_row].add((x % 2, y % self.dots_per_row))
        for (column, row), inside in cells.items():
            before = self._dots.get((column, row), frozenset())
            shared = before and self.glyph(column, row) == _glyph(before, self.glyphs)
            self._dots[column, row] = joined = frozenset(inside | before if shared else inside)
            self.put(column, row, _glyph(joined, self.glyphs), style, faint=faint)

    def lines(self) -> list[rich.text.Text]:
        """Without the blank lines above and below."""
        lines = []
        for cells in self._cells:
            line = rich.text.Text()
            for style, run in groupby(cells, key=lambda cell: cell[1]):
                line.append("".join(char for char, _ in run), style or None)
            line.rstrip()
            lines.append(line)
        drawn = [index for index, line in enumerate(lines) if line.plain]
        return lines[drawn[0] : drawn[-1] + 1] if drawn else []


@cache
def _glyph(dots: frozenset[Cell], glyphs: Glyphs) -> str:
    if glyphs == "blocks":
        return _QUADRANTS[sum(1 << (x + 2 * y) for x, y in dots)]
    if glyphs == "braille":
        return chr(0x2800 + sum(BRAILLE_BITS[dot] for dot in dots))
    top, bottom = min(y for _, y in dots), max(y for _, y in dots)
    if bottom - top < 2:
        return "''--.._"[top + bottom]
    lean = sum(x if y == bottom else -x for x, y in dots if y in (top, bottom))
    return "|" if lean == 0 or len(dots) > 4 else "\\" if lean > 0 else "/"
