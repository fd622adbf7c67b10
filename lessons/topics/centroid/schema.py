from dataclasses import dataclass

from lessons.common.profiles import FAMILY_NAMES
from lessons.problem.schema import Amount, Flag, Line, Many, OneOf, Word, key
from lessons.text import verbatim
from lessons.topics.centroid import part_texts as texts
from lessons.units import unit

# A bare number means metres in every problem file, which no one intends for a section.
SIZE = Amount("mm", positive=True, needs_unit=True)
OFFSET = Amount("mm", needs_unit=True)
POINT = Word(texts.POINTS)


@dataclass(frozen=True, kw_only=True)
class Placed:
    """Its point `anchor` lies at `at`, counted from the origin or from the `point` of the part `on`."""

    on: float | None = key(Amount("", positive=True), texts.ON_KEY, default=None)
    point: str | None = key(POINT, texts.POINT_KEY, default=None)
    anchor: str | None = key(POINT, texts.ANCHOR_KEY, default=None)
    at: tuple[float, float] = key(Many(OFFSET, 2), texts.AT_KEY, default=(0.0, 0.0))


@dataclass(frozen=True, kw_only=True)
class Turned:
    """Mirrored left to right first, then turned counter-clockwise."""

    turn: str = key(Word("0", "90", "180", "270"), texts.TURN_KEY, default="0")
    mirror: bool = key(Flag(), texts.MIRROR_KEY, default=False)


@dataclass(frozen=True, kw_only=True)
class Cuttable:
    hole: bool = key(Flag(), texts.HOLE_KEY, default=False)


# The editor shows keys in the order of the fields, which is that of the bases reversed: the size comes first.
@dataclass(frozen=True, kw_only=True)
class _RectangleSize:
    rectangle: tuple[float, float] = key(Many(SIZE, 2), texts.RECTANGLE_KEY)


@dataclass(frozen=True, kw_only=True)
class _TriangleSize:
    triangle: tuple[float, float] = key(Many(SIZE, 2), texts.TRIANGLE_KEY)
    apex: float = key(OFFSET, texts.APEX_KEY, default=0.0)


@dataclass(frozen=True, kw_only=True)
class _CircleSize:
    circle: float = key(SIZE, texts.CIRCLE_KEY)


@dataclass(frozen=True, kw_only=True)
class _SemicircleSize:
    semicircle: float = key(SIZE, texts.SEMICIRCLE_KEY)


@dataclass(frozen=True, kw_only=True)
class _ProfileSize:
    profile: str = key(Word(FAMILY_NAMES, plate=texts.PLATE), texts.PROFILE_KEY)
    number: str = key(Line(), texts.NUMBER_KEY)


@dataclass(frozen=True, kw_only=True)
class Rectangle(Placed, Cuttable, _RectangleSize):
    pass


@dataclass(frozen=True, kw_only=True)
class Triangle(Placed, Turned, Cuttable, _TriangleSize):
    pass


@dataclass(frozen=True, kw_only=True)
class Circle(Placed, Cuttable, _CircleSize):
    pass


@dataclass(frozen=True, kw_only=True)
class Semicircle(Placed, Turned, Cuttable, _SemicircleSize):
    pass


@dataclass(frozen=True, kw_only=True)
class Rolled(Placed, Turned, _ProfileSize):
    pass


Written = Rectangle | Triangle | Circle | Semicircle | Rolled


@dataclass(frozen=True, kw_only=True)
class CentroidProblem:
    parts: tuple[Written, ...] = key(
        Many(
            OneOf(
                rectangle=Rectangle, triangle=Triangle, circle=Circle, semicircle=Semicircle, profile=Rolled
            )
        ),
        texts.PARTS_KEY,
    )
    unit: str = key(
        Word({name: verbatim(unit(name)) for name in ("mm", "cm", "m")}), texts.UNIT_KEY, default="cm"
    )
