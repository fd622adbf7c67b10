"""A part in words: a terminal drawing is too small to carry every dimension."""

from lessons.common.profiles import FAMILY_NAMES
from lessons.formula.parts import Source
from lessons.text import Text, joined
from lessons.topics.centroid import part_texts as texts
from lessons.topics.centroid.layout import Piece, value_of
from lessons.topics.centroid.shapes import Shape
from lessons.units import ONE, Quantity, unit

RIGHT, UP, LEFT, DOWN = range(4)
DIGITS = 6


def length(value: float, unit_name: str) -> Quantity:
    return Quantity(value, unit(unit_name), DIGITS)


def name_of(piece: Piece) -> Text:
    profile = piece.shape.profile
    if profile is None:
        return texts.KINDS[piece.shape.kind]
    if "angle" in profile.family:
        return texts.ANGLE(number=profile.designation.replace("x", "×"))
    return texts.NUMBERED(family=FAMILY_NAMES[profile.family], number=profile.designation)


def source_of(piece: Piece) -> Source:
    return Source(piece.id, texts.SOURCE(number=piece.number, name=name_of(piece)))


def described(piece: Piece, unit_name: str) -> Text:
    heading = texts.HOLE_HEADING if piece.hole else texts.PART_HEADING
    what = joined([name_of(piece), _details(piece.shape, unit_name)], ", ")
    return heading(number=piece.number, what=what, where=_place(piece, unit_name))


def _bare(value: float, unit_name: str) -> Quantity:
    return Quantity(value / unit(unit_name).scale, ONE, DIGITS)


def _corner(shape: Shape, across: int) -> Text:
    """What became of the lower corner on the side `across`."""
    sides = {shape.orientation.side(across), shape.orientation.side(DOWN)}
    return texts.CORNERS[UP in sides, RIGHT in sides]


def _details(shape: Shape, unit_name: str) -> Text:
    sizes = {letter: length(size.value, unit_name) for letter, size in shape.sizes.items()}
    width, height = value_of(shape.box)
    extent = texts.EXTENT(width=_bare(width, unit_name), height=length(height, unit_name))
    side = shape.orientation.side
    level = shape.orientation.quarters % 2
    match shape.kind:
        case "rectangle" | "plate":
            return extent
        case "circle":
            return texts.CIRCLE_SIZE(**sizes)
        case "semicircle":
            return texts.SEMICIRCLE_SIZE(side=texts.SIDES[side(UP)], **sizes)
        case "i-beam":
            return texts.WEB[level]
        case "channel":
            return texts.FLANGES(side=texts.SIDES[side(RIGHT)])
        case "equal-angle":
            return texts.HEEL(corner=_corner(shape, LEFT))
        case "unequal-angle":
            return joined([texts.HEEL(corner=_corner(shape, LEFT)), texts.LONG_LEG[level]], ", ")
    share = shape.apex_share
    if share in (0, 1):
        return texts.RIGHT_TRIANGLE(extent=extent, corner=_corner(shape, RIGHT if share else LEFT))
    general = texts.TRIANGLE_SIZE(side=texts.SIDES[side(UP)], **sizes)
    if "c" not in sizes:
        return joined([texts.ISOSCELES, general], ", ")
    towards = texts.SIDES[side(RIGHT if share > 0 else LEFT)]
    return joined([general, texts.APEX(c=sizes["c"], towards=towards, end=texts.ENDS[side(LEFT)])], ", ")


def _place(piece: Piece, unit_name: str) -> Text:
    placement = piece.placement
    x, y = (_bare(shift, unit_name) for shift in placement.shift)
    anchor = texts.POINTS[placement.anchor]
    if placement.on is None:
        return (
            texts.AT_POINT(anchor=anchor, x=x, y=y)
            if any(placement.shift)
            else texts.AT_ORIGIN(anchor=anchor)
        )
    general = texts.SAME_POINT if placement.anchor == placement.point else texts.AGAINST
    wording = texts.SIDE_BY_SIDE.get((placement.anchor, placement.point), general)
    against = wording(anchor=anchor, point=texts.POINTS[placement.point], number=placement.on)
    return joined([against, texts.SHIFTED(x=x, y=y)], ", ") if any(placement.shift) else against
