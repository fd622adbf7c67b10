"""Each kind of part by itself: its sizes, outline and centroid, before it is put in its place."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from lessons.common.profiles import FAMILY_NAMES, designation_in, find_profile
from lessons.common.statics.mistakes import WRONG_THIRD
from lessons.formula.parts import Mistake
from lessons.problem.faults import ProblemError
from lessons.problem.schema import nearest
from lessons.topics.centroid import mistakes, part_texts, schema
from lessons.topics.centroid.lengths import Length, Size, Spot
from solvers import outlines
from solvers.centroid import semicircle_offset
from solvers.planar.model import Point
from solvers.profiles import Profile, profiles

Coordinate = TypeVar("Coordinate", float, Length)
NOTHING = Length()


@dataclass(frozen=True)
class Orientation:
    quarters: int = 0
    mirror: bool = False

    def apply(
        self, point: tuple[Coordinate, Coordinate], box: tuple[Coordinate, Coordinate]
    ) -> tuple[Coordinate, Coordinate]:
        """Where a point of a box goes, from the lower left corner of the turned box."""
        (x, y), (width, height) = point, box
        if self.mirror:
            x = width - x
        for _ in range(self.quarters):
            x, y, width, height = height - y, x, height, width
        return x, y

    def side(self, native: int) -> int:
        """Where a direction goes; 0 is right, 1 up, 2 left, 3 down."""
        return ((2 - native if self.mirror else native) + self.quarters) % 4


@dataclass(frozen=True)
class Shape:
    """Coordinates count from the lower left corner of `box`. `misplaced` is where students put the centroid."""

    kind: str
    sizes: Mapping[str, Size]
    box: Spot
    outline: Sequence[Point]
    centroid: Spot
    misplaced: Sequence[tuple[Mistake, Spot]] = ()
    profile: Profile | None = None
    orientation: Orientation = field(default_factory=Orientation)
    apex_share: float = 0.0
    """A triangle's apex, as a share of its base."""


def shape_of(written: schema.Written, number: int) -> Shape:
    shape = _upright(written, number)
    if not isinstance(written, schema.Turned):
        return shape
    turned = Orientation(int(written.turn) // 90, written.mirror)
    width, height = shape.box
    extent = (width.value, height.value)
    return replace(
        shape,
        box=(height, width) if turned.quarters % 2 else shape.box,
        outline=[turned.apply(point, extent) for point in shape.outline],
        centroid=turned.apply(shape.centroid, shape.box),
        misplaced=[(mistake, turned.apply(spot, shape.box)) for mistake, spot in shape.misplaced],
        orientation=turned,
    )


def _sizes(number: int, **values: float) -> tuple[dict[str, Size], list[Length]]:
    sizes = {letter: Size(letter, number, value) for letter, value in values.items()}
    return sizes, [size.length for size in sizes.values()]


def _upright(written: schema.Written, number: int) -> Shape:
    match written:
        case schema.Rectangle():
            return _rectangle("rectangle", number, b=written.rectangle[0], h=written.rectangle[1])
        case schema.Triangle():
            return _triangle(number, *written.triangle, written.apex)
        case schema.Circle():
            sizes, (d,) = _sizes(number, d=written.circle)
            return Shape("circle", sizes, (d, d), outlines.circle(written.circle), (d / 2, d / 2))
        case schema.Semicircle():
            return _semicircle(number, written.semicircle / 2)
    path = ("parts", number - 1, "number")
    if written.profile == "plate":
        sides = re.fullmatch(r"([\d.]+)x([\d.]+)", designation_in(written.number) or "")
        thickness, width = sorted(map(float, sides.groups())) if sides else (0.0, 0.0)
        if not thickness:
            raise ProblemError(part_texts.PLATE_FORM, path)
        return _rectangle("plate", number, t=thickness / 1e3, b=width / 1e3)
    profile = find_profile(written.profile, written.number)
    if profile is None:
        similar = nearest(written.number, profiles(written.profile))
        family = FAMILY_NAMES[written.profile]
        raise ProblemError(part_texts.NO_PROFILE(family=family, number=written.number, nearest=similar), path)
    return _rolled(number, profile)


def _rectangle(kind: str, number: int, **sides: float) -> Shape:
    sizes, (across, up) = _sizes(number, **sides)
    width, height = sides.values()
    outline = [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)]
    return Shape(kind, sizes, (across, up), outline, (across / 2, up / 2))


def _triangle(number: int, base: float, height: float, apex: float) -> Shape:
    sizes, (b, h) = _sizes(number, b=base, h=height)
    share = round(apex / base, 9)
    tip = {0.0: NOTHING, 0.5: b / 2, 1.0: b}.get(share)
    if tip is None:
        sizes["c"] = Size("c", number, abs(apex))
        tip = sizes["c"].length * (1 if apex > 0 else -1)
    start = tip * -1 if apex < 0 else NOTHING
    width = start + (tip if apex > base else b)
    x = start + (b + tip) / 3
    outline = [(start.value, 0.0), (start.value + base, 0.0), (start.value + apex, height)]
    misplaced = [(WRONG_THIRD, (width - x, h * 2 / 3)), (mistakes.MIDDLE_FOR_CENTROID, (width / 2, h / 2))]
    return Shape("triangle", sizes, (width, h), outline, (x, h / 3), misplaced, apex_share=share)


def _semicircle(number: int, radius: float) -> Shape:
    sizes, (r, e) = _sizes(number, R=radius, e=semicircle_offset(radius))
    misplaced = [
        (mistakes.SEMICIRCLE_OFFSET, (r, r - e)),
        (mistakes.SEMICIRCLE_OFFSET, (r, e * -1)),
        (mistakes.SEMICIRCLE_OFFSET, (r, NOTHING)),
        (mistakes.MIDDLE_FOR_CENTROID, (r, r / 2)),
    ]
    return Shape("semicircle", sizes, (r * 2, r), outlines.semicircle(radius), (r, e), misplaced)


def _rolled(number: int, profile: Profile) -> Shape:
    letters = [letter for letter in ("h", "B", "b", "z0", "x0", "y0") if letter in profile.properties]
    sizes, lengths = _sizes(number, **{letter: profile[letter] for letter in letters})
    own = dict(zip(letters, lengths, strict=True))
    width, height = own["b"], own.get("h") or own.get("B") or own["b"]
    x = own.get("z0") or own.get("x0") or width / 2
    y = height / 2 if "h" in own else own.get("y0") or x
    misplaced = [
        (mistakes.Z0_WRONG_FACE, (width - x, height - y)),
        (mistakes.MIDDLE_FOR_CENTROID, (width / 2, height / 2)),
    ]
    if profile.family != "i-beam":
        misplaced.append((mistakes.Z0_OUTWARD, (x * -1, y if "h" in own else y * -1)))
    if profile.family == "unequal-angle":
        misplaced.append((mistakes.OFFSETS_SWAPPED, (y, x)))
    outline = outlines.rolled(profile.family, profile.designation)
    return Shape(profile.family, sizes, (width, height), outline, (x, y), misplaced, profile)
