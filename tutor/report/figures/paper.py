"""A sheet to draw on, in millimetres with y down. It remembers its ink, so that labels keep clear of it."""

import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from lessons.figures import Point
from lessons.text import Lang, Phrase, format_number, say
from tutor.drawing.geometry import across, add, bounds, grid_walk, towards
from tutor.drawing.glyphs import printable
from tutor.drawing.placement import Space
from tutor.report import markup

WIDTH = 170
HEIGHT = 230
BOLD, NORMAL, THIN = 0.7, 0.35, 0.15
BLACK, GREY, WHITE = 0, 225, 255
LABEL_HEIGHT = 4
_BESIDE, _NEAR, _FAR = 3, 9, 30
_WRONG_SIDE = 2.5


@dataclass(frozen=True)
class Tag:
    """A label and the box that it is kept within."""

    left: int
    top: int
    width: int
    words: str


class Paper:
    def __init__(self, lang: Lang, digits: int) -> None:
        self.lang, self.digits = lang, digits
        self.space = Space(WIDTH, HEIGHT, aspect=1, reach=_NEAR)
        self.tags: list[Tag] = []
        self._marks: list[str] = []
        self._heights: list[float] = []

    def line(
        self,
        points: Sequence[Point],
        weight: float = NORMAL,
        *,
        dashed: bool = False,
        fill: int | None = None,
        faint: bool = False,
    ) -> None:
        """A label may cover a faint line, such as hatching, if it finds no better place."""
        corners = markup.array(f"({x:.2f}, {y:.2f})" for x, y in points)
        self._marks.append(
            f"path({corners}, {weight}, {markup.flag(dashed)}, {'none' if fill is None else fill})"
        )
        (_, top), (_, bottom) = bounds(points)
        self._heights += [top, bottom]
        if weight:
            for column, row in grid_walk([(x - 0.5, y - 0.5) for x, y in points]):
                self.space.take(column, row, faint=faint)

    def polygon(self, points: Sequence[Point], weight: float = NORMAL, fill: int | None = WHITE) -> None:
        self.line([*points, points[0]], weight, fill=fill)

    def fill(self, points: Sequence[Point], shade: int) -> None:
        self.line([*points, points[0]], 0, fill=shade)

    def circle(self, centre: Point, radius: float, fill: int = WHITE, weight: float = NORMAL) -> None:
        angles = (math.tau * index / 20 for index in range(20))
        self.polygon([add(centre, (math.cos(a), math.sin(a)), radius) for a in angles], weight, fill)

    def head(self, tip: Point, way: Point, size: float = 3.0) -> None:
        back = add(tip, way, -size)
        self.polygon([tip, add(back, across(way), size / 4), add(back, across(way), -size / 4)], THIN, BLACK)

    def arrow(self, tail: Point, tip: Point, weight: float = NORMAL, size: float = 3.0) -> None:
        way, size = towards(tail, tip), min(size, math.dist(tail, tip))
        self.line([tail, add(tip, way, -size / 2)], weight)
        self.head(tip, way, size)

    def words(self, phrase: Phrase) -> str:
        if isinstance(phrase, float):
            return format_number(phrase, self.lang, self.digits)
        return printable(say(phrase, self.lang)).strip()

    def label(
        self, phrase: Phrase, anchor: Point, direction: Point, owner: str = "", *, upright: bool = False
    ) -> None:
        """One that finds no room beside its anchor names its `owner`; further off, it gets a leader.

        An `upright` one is an ordinate's, and would rather stray than change from above to below.
        """
        words = self.words(phrase)
        if not words:
            return
        width = min(label_width(words), WIDTH // 2)
        cell = math.floor(anchor[0]), math.floor(anchor[1])
        # A margin of a cell all round keeps the letters off the lines.
        size = width + 1, LABEL_HEIGHT + 1

        def price(_: int, row: int) -> float:
            return _WRONG_SIDE * (upright and (row + size[1] / 2 - anchor[1]) * direction[1] < 0)

        spots = (self.space.find(size, cell, direction, reach, price) for reach in (_NEAR, _FAR))
        spot = next(filter(None, spots), None)
        if spot is None:
            return
        if owner and spot.gap > _BESIDE:
            self.label(f"{owner}: {words}", anchor, direction)
            return
        left, top = spot.column, spot.row
        nearest = min(max(anchor[0], left), left + size[0]), min(max(anchor[1], top), top + size[1])
        self.space.claim(left, top, *size)
        if math.dist(nearest, anchor) > _NEAR - 2:
            self.line([nearest, anchor], THIN, faint=True)
        self.tags.append(Tag(left, top, width, words))
        self._heights += [top, top + size[1]]

    def typst(self, caption: str) -> str:
        """The figure, cropped to its ink above and below."""
        top, bottom = min(self._heights, default=0.0) - 1, max(self._heights, default=0.0) + 1
        marks = markup.array([*self._marks, *map(self._written, self.tags)])
        return f"#drawing({WIDTH}, {bottom - top:.2f}, {caption}, {top:.2f}, {marks})"

    def _written(self, tag: Tag) -> str:
        """On a white ground if faint lines pass under it."""
        covers = self.space.faint_cells(tag.left, tag.top, tag.width + 1, LABEL_HEIGHT + 1) > 0
        box = f"{tag.left + 0.5}, {tag.top + 0.4}, {tag.width}, {LABEL_HEIGHT}"
        return f"tag({box}, {markup.flag(covers)}, {markup.prose(tag.words)})"


def label_width(words: str) -> int:
    """An estimate for the 11 pt type; the template shrinks a label that proves wider."""
    total = 0.0
    for how, run in markup.runs(words):
        total += sum(map(_advance, run)) * (0.7 if how in ("sub", "super") else 1.0)
    return math.ceil(total)


def _advance(char: str) -> float:
    if unicodedata.combining(char):
        return 0.0
    if char in " .,:;·′()[]|il":
        return 1.25
    if char.isupper() or char in "=+−mwмжшщюы≤≥…%":
        return 3.0
    return 1.95 if char.isdigit() else 2.1
