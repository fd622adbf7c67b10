"""Finding room for labels on a grid: character cells in the terminal, small squares in the note."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from lessons.figures import Point

Cell = tuple[int, int]


class Spot(NamedTuple):
    """A label's top left corner, how poor a place it is, and how far from its anchor."""

    cost: float
    column: int
    row: int
    gap: float


class Space:
    """What is taken, as a bit mask per row. A label never covers ink, and covers faint ink at a price.

    `aspect` is a cell's height over its width; `reach` is how far a label may stray, in cell widths.
    """

    def __init__(self, width: int, height: int, aspect: float, reach: int) -> None:
        self.width, self.height, self.aspect, self.reach = width, height, aspect, reach
        self._ink = [0] * height
        self._faint = [0] * height
        self._words = [0] * height

    def take(self, column: int, row: int, width: int = 1, *, faint: bool = False) -> None:
        if 0 <= row < self.height:
            (self._faint if faint else self._ink)[row] |= _mask(column, width)

    def is_free(self, column: int, row: int, width: int = 1, height: int = 1) -> bool:
        if column < 0 or row < 0 or column + width > self.width or row + height > self.height:
            return False
        mask = _mask(column, width)
        return not any((self._ink[at] | self._words[at]) & mask for at in range(row, row + height))

    def faint_cells(self, column: int, row: int, width: int, height: int) -> int:
        return sum((line & _mask(column, width)).bit_count() for line in self._faint[row : row + height])

    def claim(self, column: int, row: int, width: int, height: int = 1) -> None:
        """Take room for words, with a gap on each side that keeps two labels from reading as one."""
        for at in range(max(row, 0), min(row + height, self.height)):
            self._ink[at] |= _mask(column, width)
            self._words[at] |= _mask(column - 1, width + 2)

    def has_words(self, column: int, row: int, width: int) -> bool:
        return bool(self._words[row] & _mask(column, width))

    def find(
        self,
        size: Cell,
        anchor: Cell,
        direction: Point,
        reach: int = 0,
        price: Callable[[int, int], float] | None = None,
    ) -> Spot | None:
        """The best free place near `anchor`, preferably towards `direction`. `price` adds to a corner's cost."""
        width, height = size
        bearing = round(math.atan2(direction[1], direction[0]) / math.tau * 16) if any(direction) else None
        best = None
        for cost, right, down, gap in _candidates(size, bearing, self.aspect, reach or self.reach):
            if best and cost >= best.cost:
                break
            column, row = anchor[0] + right, anchor[1] + down
            if self.is_free(column, row, width, height):
                covered = self.faint_cells(column, row, width, height)
                cost += self.reach * covered / (width * height) / 5 + (price(column, row) if price else 0)
                if best is None or cost < best.cost:
                    best = Spot(cost, column, row, gap)
        return best


def _mask(column: int, width: int) -> int:
    ones = (1 << max(width, 0)) - 1
    return ones << column if column >= 0 else ones >> -column


@lru_cache(maxsize=1024)
def _candidates(size: Cell, bearing: int | None, aspect: float, reach: int) -> list[Spot]:
    """Offsets of a label's corner, cheapest first: near, on the side asked for, and centred."""
    width, height = size
    angle = (bearing or 0) * math.tau / 16
    wanted_x, wanted_y = math.cos(angle), math.sin(angle)
    rows, found = int(reach / aspect), []
    for down in range(-height + 1 - rows, rows + 1):
        gap_y = (max(down, 0) + min(down + height - 1, 0)) * aspect
        for right in range(-width + 1 - reach, reach + 1):
            gap_x = max(right, 0) + min(right + width - 1, 0)
            gap = math.hypot(gap_x, gap_y)
            if gap > reach:
                continue
            off_x, off_y = right + (width - 1) / 2, (down + (height - 1) / 2) * aspect
            cost = gap + 0.04 * math.hypot(off_x, off_y)
            if bearing is not None and gap:
                cost += reach / 4 * (1 - (gap_x * wanted_x + gap_y * wanted_y) / gap)
                cost -= 0.08 * wanted_x * off_x
            found.append(Spot(cost, right, down, gap))
    return sorted(found)
