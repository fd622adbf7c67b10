"""The parts put in their places."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from lessons.problem.faults import ProblemError
from lessons.topics.centroid import part_texts, schema
from lessons.topics.centroid.lengths import Length, Spot
from lessons.topics.centroid.shapes import Shape, shape_of
from solvers.centroid import Region, is_symmetric, misfit_areas
from solvers.planar.model import Point

MAX_PARTS = 30
SMALLEST, LARGEST = 1e-5, 1e3
MISFIT = 0.002
"""Of a part's box: circles are compared as polygons, which never match exactly."""
_OPPOSITE = {"top": "bottom", "bottom": "top", "left": "right", "right": "left"}
_STRAIGHT_EDGE = ("right", "top", "left", "bottom")


@dataclass(frozen=True)
class Placement:
    """The part's `anchor` lies `shift` away from the `point` of the part `on`, or from the origin."""

    anchor: str
    shift: Point
    on: int | None = None
    point: str = ""


@dataclass(frozen=True)
class Piece:
    """A part of the figure; `corner` is the lower left corner of its box."""

    number: int
    shape: Shape
    hole: bool
    placement: Placement
    corner: Spot

    @property
    def id(self) -> str:
        return f"part-{self.number}"

    def placed(self, local: Spot) -> Spot:
        return self.corner[0] + local[0], self.corner[1] + local[1]

    @cached_property
    def centroid(self) -> Spot:
        return self.placed(self.shape.centroid)

    @cached_property
    def outline(self) -> list[Point]:
        left, bottom = value_of(self.corner)
        return [(left + x, bottom + y) for x, y in self.shape.outline]


@dataclass(frozen=True)
class Layout:
    pieces: Sequence[Piece]
    unit: str

    @cached_property
    def regions(self) -> list[Region]:
        return [(piece.outline, -1 if piece.hole else 1) for piece in self.pieces]

    @cached_property
    def bounds(self) -> tuple[Spot, Spot]:
        """The lower left and upper right corners of the box round the material."""
        solid = [piece for piece in self.pieces if not piece.hole] or self.pieces
        corners = [spot for piece in solid for spot in (piece.corner, piece.placed(piece.shape.box))]
        xs, ys = (sorted(lengths, key=lambda length: length.value) for lengths in zip(*corners, strict=True))
        return (xs[0], ys[0]), (xs[-1], ys[-1])

    @cached_property
    def symmetric(self) -> tuple[bool, bool]:
        """Whether symmetry gives the centroid's x, and its y."""
        return is_symmetric(self.regions, 0), is_symmetric(self.regions, 1)

    @cached_property
    def misfit(self) -> Piece | None:
        """A part that overlaps another, or a cut-out that reaches outside the material."""
        for piece, area in zip(self.pieces, misfit_areas(self.regions), strict=True):
            width, height = value_of(piece.shape.box)
            if area > MISFIT * (piece.shape.profile["A"] if piece.shape.profile else width * height):
                return piece
        return None


def value_of(spot: Spot) -> Point:
    return spot[0].value, spot[1].value


@lru_cache(maxsize=16)
def lay_out(problem: schema.CentroidProblem) -> Layout:
    if not 1 <= len(problem.parts) <= MAX_PARTS:
        raise ProblemError(part_texts.PART_COUNT(limit=MAX_PARTS), ("parts",))
    placed: dict[int, Piece] = {}

    def place(number: int, waiting: tuple[int, ...] = ()) -> Piece:
        if number in waiting:
            raise ProblemError(part_texts.PLACED_IN_A_RING, ("parts", waiting[-1] - 1, "on"))
        if number not in placed:
            written = problem.parts[number - 1]
            if written.on is not None and written.on not in range(1, len(problem.parts) + 1):
                raise ProblemError(
                    part_texts.NO_SUCH_PART(count=len(problem.parts)), ("parts", number - 1, "on")
                )
            base = place(int(written.on), (*waiting, number)) if written.on else None
            placed[number] = _piece(written, number, base)
        return placed[number]

    return Layout([place(number) for number in range(1, len(problem.parts) + 1)], problem.unit)


def _piece(written: schema.Written, number: int, base: Piece | None) -> Piece:
    shape = shape_of(written, number)
    if (
        not all(SMALLEST <= side <= LARGEST for side in value_of(shape.box))
        or math.hypot(*written.at) > LARGEST
    ):
        raise ProblemError(part_texts.OUT_OF_SCALE, ("parts", number - 1))
    hole = isinstance(written, schema.Cuttable) and written.hole
    placement = _placement(written, shape, hole, number)
    x, y = (Length(offset=shift) for shift in placement.shift)
    if base is not None:
        base_x, base_y = base.placed(_point(base.shape, placement.point))
        x, y = base_x + x, base_y + y
    own_x, own_y = _point(shape, placement.anchor)
    return Piece(number, shape, hole, placement, (x - own_x, y - own_y))


def _point(shape: Shape, name: str) -> Spot:
    if name == "centroid":
        return shape.centroid
    across = 0 if "left" in name else 1 if "right" in name else Fraction(1, 2)
    up = 0 if "bottom" in name else 1 if "top" in name else Fraction(1, 2)
    return shape.box[0] * across, shape.box[1] * up


def _placement(written: schema.Written, shape: Shape, hole: bool, number: int) -> Placement:
    if written.on is None:
        if written.point is not None:
            raise ProblemError(part_texts.POINT_WITHOUT_PART, ("parts", number - 1, "on"))
        usual = {"circle": "center", "semicircle": _STRAIGHT_EDGE[shape.orientation.side(3)]}
        return Placement(written.anchor or usual.get(shape.kind, "bottom-left"), written.at)
    point = written.point or ("center" if hole else "top")
    side, dash, flush = point.partition("-")
    inside = "center" if shape.kind == "circle" else point
    outside = _OPPOSITE.get(side, side) + dash + flush
    return Placement(written.anchor or (inside if hole else outside), written.at, int(written.on), point)
