"""A straight member's diagram split into simple figures, for Vereshchagin's rule."""

from collections.abc import Sequence
from dataclasses import dataclass

from lessons.common.mohr import mistakes, texts
from lessons.common.statics.actions import metres
from lessons.common.structure.model import Bar
from lessons.common.structure.states import Moments
from lessons.formula.parts import Mistake
from lessons.formula.tree import Expr, Sym, is_zero
from lessons.text import Text
from lessons.worksheet.builder import Builder

Fraction = tuple[int, int]


@dataclass(frozen=True)
class Shape:
    """It fills `fill` of its rectangle; its centroid is `centroid` of the length from its low end."""

    name: Text
    idea: Text
    fill: Fraction
    centroid: float
    wrong_fills: Sequence[Fraction] = ()
    wrong_centroids: Sequence[float] = ()


RECTANGLE = Shape(texts.RECTANGLE, texts.RECTANGLE_IDEA, (1, 1), 1 / 2, [(1, 2)])
TRIANGLE = Shape(texts.TRIANGLE, texts.TRIANGLE_IDEA, (1, 2), 2 / 3, [(1, 1)], [1 / 2])
HOLLOW = Shape(texts.HOLLOW, texts.HOLLOW_IDEA, (1, 3), 3 / 4, [(2, 3), (1, 2)], [2 / 3, 1 / 2])
FULL = Shape(texts.FULL, texts.FULL_IDEA, (2, 3), 5 / 8, [(1, 3), (1, 2)], [2 / 3, 3 / 4, 1 / 2])
CUBIC = Shape(texts.CUBIC, texts.CUBIC_IDEA, (1, 4), 4 / 5, [(1, 3), (1, 2)], [3 / 4, 2 / 3])
# These two are measured against q·l³, not against a height.
SEGMENT = Shape(texts.SEGMENT, texts.SEGMENT_IDEA, (1, 12), 1 / 2, [(1, 24), (1, 8), (1, 16)])
CUBIC_SEGMENT = Shape(texts.CUBIC_SEGMENT, texts.CUBIC_SEGMENT_IDEA, (1, 24), 8 / 15, [(1, 12)], [2 / 3])


@dataclass(frozen=True)
class Area:
    """A signed figure on a member: `height`·`base`·fill, highest at the member's start (0) or end (1)."""

    shape: Shape
    height: Expr
    base: Expr
    high_end: int

    def size(self, height: Expr, fill: Fraction | None = None) -> Expr:
        above, below = fill or self.shape.fill
        return above * height * self.base / below

    def share(self, from_low_end: float | None = None) -> float:
        """Of the length, from the member's start to the centroid."""
        centroid = self.shape.centroid if from_low_end is None else from_low_end
        return centroid if self.high_end else 1 - centroid

    @property
    def wrong_shares(self) -> list[tuple[Mistake, float]]:
        wrong = [(mistakes.WRONG_CENTROID, self.share(other)) for other in self.shape.wrong_centroids]
        if self.shape.centroid == 1 / 2:
            return wrong
        mirrored = mistakes.THIRDS_SWAPPED if self.shape is TRIANGLE else mistakes.WRONG_CENTROID
        return [(mirrored, 1 - self.share()), *wrong]

    def name(self, bar: Bar) -> Text:
        return self.shape.name(high=bar.ends[self.high_end], low=bar.ends[1 - self.high_end])


def split(sheet: Builder, moments: Moments, bar: Bar) -> list[Area]:
    """Into as few figures as will do."""
    function, length, noise = moments.function(bar), bar.path.length, moments.noise
    run, slope = metres(length), function.derivative()
    values = [function(0), function(length)]
    names = [f"{moments.step(bar)}_{end}" for end in ("start", "end")]
    heights = [
        Sym(name) if name in sheet.sheet.by_id else moments.at(bar, t)
        for name, t in zip(names, (0, length), strict=True)
    ]
    bends = [slope.derivative()(t) * length**2 for t in (0, length)]
    felt = [end for end in (0, 1) if abs(values[end]) > noise]
    if abs(values[0] - values[1]) <= noise:
        chord = [Area(RECTANGLE, heights[0], run, 0)] if felt else []
    else:
        chord = [Area(TRIANGLE, heights[end], run, end) for end in felt]
    if max(map(abs, bends)) <= noise:
        return chord
    uniform = abs(bends[0] - bends[1]) <= noise
    for vertex, other in ((0, 1), (1, 0)):
        if abs(slope(vertex * length)) * length > noise or not (uniform or abs(bends[vertex]) <= noise):
            continue
        if uniform and other not in felt:
            return [Area(FULL, heights[vertex], run, vertex)]
        shape = HOLLOW if uniform else CUBIC
        if vertex not in felt:
            return [Area(shape, heights[other], run, other)]
        return [
            Area(RECTANGLE, heights[vertex], run, 0),
            Area(shape, heights[other] - heights[vertex], run, other),
        ]
    if uniform:
        return [*chord, Area(SEGMENT, -moments.intensity(bar, 0), run**3, 0)]
    loads = ((end, moments.intensity(bar, end)) for end in (0, 1) if abs(bends[end]) > noise)
    return [*chord, *(Area(CUBIC_SEGMENT, -load, run**3, end) for end, load in loads if not is_zero(load))]
