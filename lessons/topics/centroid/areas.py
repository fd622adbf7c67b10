"""The parts' sizes and areas: given, computed or read from the tables."""

from collections.abc import Callable, Mapping

from lessons.common.sizing.steps import RADIUS_FOR_DIAMETER
from lessons.formula.parts import TERM_MISSING, Part, Shortcut, Slip, Source, term
from lessons.formula.tree import ZERO, Expr, Sym, amount, total
from lessons.topics.centroid import mistakes, texts
from lessons.topics.centroid.layout import Layout, Piece
from lessons.topics.centroid.lengths import Size
from lessons.topics.centroid.wording import described, name_of, source_of
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative
from solvers.centroid import semicircle_area, semicircle_offset, triangle_area
from solvers.profiles import profiles
from solvers.sections import circle_area

Symbols = Mapping[Size, Expr]
AREA_LETTERS = ("A", "F", "S")
SHORT_OFFSET = Shortcut("0.42R", texts.SHORT_OFFSET)
_SAME_NUMBERS = {"i-beam": "channel", "channel": "i-beam"}


def area_of(piece: Piece) -> Expr:
    return Sym(f"A_{piece.number}")


def signed_term(piece: Piece, value: Expr) -> Expr:
    """A part's share of a sum. A wrong sign on a cut-out has a cause of its own."""
    if not piece.hole:
        return term(value, source_of(piece))
    return Part(value, [Slip(TERM_MISSING, ZERO), Slip(mistakes.HOLE_ADDED, -value)], source_of(piece))


def with_holes_added(layout: Layout, right: Expr, formula: Callable[[list[Expr]], Expr]) -> Expr:
    """`right`, whose slips are `formula` over the parts' areas with one cut-out added, or with all of them."""
    holes = [piece for piece in layout.pieces if piece.hole]
    groups = [([hole], source_of(hole)) for hole in holes]
    if len(holes) > 1:
        groups.append((holes, Source("holes", texts.HOLES)))
    for added, source in groups:
        areas = [-area_of(piece) if piece in added else area_of(piece) for piece in layout.pieces]
        right = Part(right, [Slip(mistakes.HOLE_ADDED, formula(areas))], source)
    return right


def add_areas(sheet: Builder, layout: Layout) -> Symbols:
    """Each `A_i` and their sum `A`. Returns what stands for each size in later formulas."""
    symbols: dict[Size, Expr] = {}
    for piece in layout.pieces:
        if piece.shape.profile is None:
            stated = (size for size in piece.shape.sizes.values() if size.letter != "e")
            symbols.update({size: _given(sheet, size, layout.unit) for size in stated})
    for piece in layout.pieces:
        _add_area(sheet, piece, symbols, layout.unit)
        for size in piece.shape.sizes.values():
            if size not in symbols:
                symbols[size] = (
                    _add_look_up(sheet, piece, size, layout)
                    if piece.shape.profile
                    else _add_offset(sheet, piece, size, symbols, layout.unit)
                )
    net = total(signed_term(piece, area_of(piece)) for piece in layout.pieces)
    sheet.number(
        "A",
        f"{layout.unit}2",
        with_holes_added(layout, net, total),
        skill=texts.AREAS,
        prompt=texts.TOTAL_AREA,
        idea=texts.TOTAL_AREA_IDEA,
        symbol=sheet.notation.area,
        aliases=tuple(f"{prefix}{letter}" for letter in AREA_LETTERS for prefix in ("", "sum_", "Σ")),
    )
    return symbols


def _given(sheet: Builder, size: Size, unit: str) -> Expr:
    taken = sheet.sheet.givens.get(size.name)
    if taken and taken.value != size.value:
        return amount(size.value, unit)
    return sheet.given(size.name, size.value, unit)


def _from_table(piece: Piece, column: str, unit: str) -> Expr:
    profile = piece.shape.profile
    assert profile is not None
    family = _SAME_NUMBERS.get(profile.family)
    twin = profiles(family).get(profile.designation) if family else None
    slips = [Slip(mistakes.OTHER_TABLE, amount(twin[column], unit))] if twin and column in ("A", "b") else []
    return Part(amount(profile[column], unit), slips, source_of(piece))


def _plain_area(piece: Piece, symbols: Symbols) -> tuple[Expr, list[Slip]]:
    first, *others = (symbols[size] for size in piece.shape.sizes.values() if size in symbols)
    match piece.shape.kind:
        case "triangle":
            return triangle_area(first, others[0]), [Slip(mistakes.AREA_NOT_HALVED, first * others[0])]
        case "circle":
            return circle_area(first), [
                Slip(RADIUS_FOR_DIAMETER, circle_area(d)) for d in (2 * first, first / 2)
            ]
        case "semicircle":
            return semicircle_area(first), [
                Slip(mistakes.AREA_NOT_HALVED, circle_area(2 * first)),
                *(Slip(RADIUS_FOR_DIAMETER, semicircle_area(radius)) for radius in (2 * first, first / 2)),
            ]
    return first * others[0], []


def _add_area(sheet: Builder, piece: Piece, symbols: Symbols, unit: str) -> None:
    profile = piece.shape.profile
    alternatives: tuple[Alternative, ...] = ()
    if profile:
        formula, prompt = _from_table(piece, "A", f"{unit}2"), texts.TABLE_AREA
    else:
        area, slips = _plain_area(piece, symbols)
        formula, prompt = Part(area, slips, source_of(piece)), texts.AREA
        if piece.hole:
            alternatives = (Alternative(formula, texts.HOLE_TAKEN),)
            # The minus may be left for later, so each slip is known without it too.
            formula = Part(-formula, [Slip(mistakes.HOLE_ADDED, area), *slips], source_of(piece))
            prompt = texts.HOLE_AREA
    sheet.number(
        f"A_{piece.number}",
        f"{unit}2",
        formula,
        skill=texts.PROFILE_TABLES if profile else texts.AREAS,
        prompt=prompt(number=piece.number, name=name_of(piece)),
        idea=texts.TABLE_IDEA if profile else texts.AREA_IDEAS[piece.shape.kind],
        note=None if profile else described(piece, unit),
        symbol=f"{sheet.notation.area}_{piece.number}",
        aliases=tuple(f"{letter}_{piece.number}" for letter in AREA_LETTERS),
        alternatives=alternatives,
        marks=(piece.id,),
        figure=piece.id,
        tables=(profile.family,) if profile else (),
        leads_to="A",
    )


def _add_look_up(sheet: Builder, piece: Piece, size: Size, layout: Layout) -> Expr:
    """Only distances to the centroid are asked: the outer sizes are on the part's drawing."""
    outer = not size.letter.endswith("0")
    return sheet.number(
        size.name,
        layout.unit,
        _from_table(piece, size.letter, layout.unit),
        skill=texts.PROFILE_TABLES,
        prompt=texts.LOOK_UP(what=texts.LOOKED_UP[size.letter], number=piece.number, name=name_of(piece)),
        idea=texts.TABLE_IDEA,
        symbol=size.name if outer else f"{size.letter[0]}_0{size.part}",
        aliases=(size.letter,)
        if not outer and sum(size.letter in p.shape.sizes for p in layout.pieces) == 1
        else (),
        marks=(piece.id,),
        figure=piece.id,
        tables=(piece.shape.kind,),
        optional=outer,
        leads_to=_served(piece, size),
    )


def _add_offset(sheet: Builder, piece: Piece, size: Size, symbols: Symbols, unit: str) -> Expr:
    radius = symbols[piece.shape.sizes["R"]]
    slips = [Slip(RADIUS_FOR_DIAMETER, semicircle_offset(2 * radius))]
    return sheet.number(
        size.name,
        unit,
        Part(semicircle_offset(radius), slips, source_of(piece), {SHORT_OFFSET: 0.42 * radius}),
        skill=texts.PART_CENTROIDS,
        prompt=texts.OFFSET(number=piece.number),
        idea=texts.OFFSET_IDEA,
        marks=(piece.id,),
        figure=piece.id,
        leads_to=_served(piece, size),
    )


def _served(piece: Piece, size: Size) -> str:
    """The part's coordinate that the size goes into."""
    return f"{'y' if size in piece.shape.centroid[1].shares else 'x'}_{piece.number}"
