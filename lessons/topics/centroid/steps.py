"""The walk from the parts' areas to the centroid of the whole."""

from collections.abc import Iterable
from dataclasses import dataclass

from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr, Sym, total
from lessons.problem.faults import ProblemError
from lessons.topics.centroid import figures, mistakes, part_texts, texts
from lessons.topics.centroid.areas import (
    AREA_LETTERS,
    Symbols,
    add_areas,
    area_of,
    signed_term,
    with_holes_added,
)
from lessons.topics.centroid.layout import Layout, Piece, lay_out
from lessons.topics.centroid.lengths import Length
from lessons.topics.centroid.origins import Origin, add_origin
from lessons.topics.centroid.schema import CentroidProblem
from lessons.topics.centroid.wording import described, source_of
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Alternative

AXES = "xy"
AREA = Sym("A")


@dataclass(frozen=True)
class Axis:
    """One of the student's two axes: 0 is x and 1 is y."""

    index: int
    layout: Layout
    origin: Origin
    symbols: Symbols

    @property
    def name(self) -> str:
        return AXES[self.index]

    @property
    def other(self) -> str:
        return AXES[1 - self.index]

    @property
    def by_symmetry(self) -> bool:
        return self.layout.symmetric[self.index]

    def moments(self, areas: Iterable[Expr]) -> list[Expr]:
        return [area * Sym(f"{self.name}_{number}") for number, area in enumerate(areas, 1)]

    def formula(self, length: Length) -> Expr:
        return length.formula(self.symbols.__getitem__, self.layout.unit)

    def coordinate(self, drawn: Length) -> Expr:
        return self.formula(drawn - self.origin.at[self.index])


def build(problem: CentroidProblem, sheet: Builder) -> None:
    layout = lay_out(problem)
    if piece := layout.misfit:
        fault = part_texts.CUT_OUTSIDE if piece.hole else part_texts.OVERLAP
        raise ProblemError(fault(number=piece.number), ("parts", piece.number - 1, "at"))
    built_up = any(piece.shape.profile for piece in layout.pieces)
    sheet.sheet.task.append(texts.TASK_SECTION if built_up else texts.TASK_PLATE)
    sheet.sheet.task += [described(piece, layout.unit) for piece in layout.pieces]

    sheet.stage("areas", texts.AREAS_STAGE, [piece.id for piece in layout.pieces if not piece.shape.profile])
    symbols = add_areas(sheet, layout)
    if sheet.value(AREA) <= 0:
        raise ProblemError(part_texts.NOTHING_LEFT, ("parts",))

    sheet.stage("coordinates", texts.COORDINATES_STAGE)
    origin = add_origin(sheet, layout)
    sheet.sheet.draw = lambda view: figures.draw(layout, origin, view)
    axes = [Axis(index, layout, origin, symbols) for index in (0, 1)]
    for piece in layout.pieces:
        for axis in axes:
            _add_coordinate(sheet, piece, axis)

    sheet.stage("centroid", texts.CENTROID_STAGE)
    x, y = (quantity(sheet.value(_add_centroid(sheet, axis)), layout.unit) for axis in axes)
    sheet.sheet.conclusions.append(texts.RESULT(x=x, y=y, origin=origin.name))
    _add_height(sheet, axes[1])


def _add_coordinate(sheet: Builder, piece: Piece, axis: Axis) -> None:
    own = piece.shape.centroid[axis.index]
    corner = piece.corner[axis.index]

    def slips() -> list[Slip]:
        spots = ((mistake, spot[axis.index]) for mistake, spot in piece.shape.misplaced)
        moved = [
            Slip(mistake, axis.coordinate(corner + local))
            for mistake, local in spots
            if abs(local.value - own.value) > 1e-12
        ]
        from_far_edge = piece.shape.box[axis.index] - own
        return [
            *moved,
            Slip(mistakes.OWN_EDGE, axis.formula(min(own, from_far_edge, key=lambda length: length.value))),
        ]

    sheet.number(
        f"{axis.name}_{piece.number}",
        axis.layout.unit,
        Part(axis.coordinate(corner + own), slips, source_of(piece)),
        skill=texts.PART_CENTROIDS,
        prompt=texts.COORDINATE(axis=axis.name, number=piece.number, origin=axis.origin.name),
        idea=texts.COORDINATE_IDEAS[piece.shape.kind],
        note=described(piece, axis.layout.unit),
        aliases=(f"{axis.name}_C{piece.number}",),
        depends=("origin",),
        marks=(piece.id,),
        figure=piece.id,
        optional=axis.by_symmetry,
        leads_to=f"{axis.name}_C",
    )


def _add_first_moment(sheet: Builder, axis: Axis) -> Expr:
    pieces, unit, step_id = axis.layout.pieces, f"{axis.layout.unit}3", f"S_{axis.other}"
    products = axis.moments(map(area_of, pieces))
    shares = [
        sheet.number(
            f"{step_id}{piece.number}",
            unit,
            Part(product, [Slip(mistakes.HOLE_ADDED, -product)] if piece.hole else [], source_of(piece)),
            skill=texts.FIRST_MOMENTS,
            prompt=texts.PART_MOMENT(number=piece.number, about=axis.other, axis=axis.name),
            idea=texts.MOMENT_IDEA,
            alternatives=(Alternative(-product, texts.HOLE_TAKEN),) if piece.hole else (),
            marks=(piece.id,),
            optional=True,
            leads_to=step_id,
        )
        for piece, product in zip(pieces, products, strict=True)
    ]
    return sheet.number(
        step_id,
        unit,
        with_holes_added(
            axis.layout, total(map(signed_term, pieces, products)), lambda areas: total(axis.moments(areas))
        ),
        total(map(signed_term, pieces, shares)),
        skill=texts.FIRST_MOMENTS,
        prompt=texts.MOMENT(about=axis.other, axis=axis.name, area=sheet.notation.area),
        idea=texts.MOMENT_IDEA,
        aliases=tuple(f"{prefix}{letter}{axis.name}" for letter in AREA_LETTERS for prefix in ("sum_", "Σ")),
        optional=axis.by_symmetry,
        leads_to=f"{axis.name}_C",
    )


def _add_centroid(sheet: Builder, axis: Axis) -> Expr:
    pieces = axis.layout.pieces
    mean = total(Sym(f"{axis.name}_{piece.number}") for piece in pieces) / len(pieces)
    weighted = Part(_add_first_moment(sheet, axis) / AREA, [Slip(mistakes.NOT_WEIGHTED, mean)])
    routes = [
        with_holes_added(axis.layout, weighted, lambda areas: total(axis.moments(areas)) / total(areas))
    ]
    if axis.by_symmetry:
        low, high = (corner[axis.index] for corner in axis.layout.bounds)
        middle = (low + high) / 2
        # A part that straddles the axis often gives the shorter formula.
        on_axis = [
            own for piece in pieces if abs((own := piece.centroid[axis.index]).value - middle.value) < 1e-12
        ]
        routes.insert(
            0, min(map(axis.coordinate, [*on_axis, middle]), key=lambda formula: len(formula.names()))
        )
    return sheet.number(
        f"{axis.name}_C",
        axis.layout.unit,
        *routes,
        skill=texts.CENTROID,
        prompt=texts.WHOLE(axis=axis.name, origin=axis.origin.name),
        idea=texts.SYMMETRY_IDEA if axis.by_symmetry else texts.WHOLE_IDEA,
        depends=("origin",),
    )


def _add_height(sheet: Builder, axis: Axis) -> None:
    lowest = axis.layout.bounds[0][1]
    height = sheet.number(
        "h_C",
        axis.layout.unit,
        Sym("y_C") + axis.formula(axis.origin.at[1] - lowest),
        skill=texts.CENTROID,
        prompt=texts.HEIGHT,
        idea=texts.HEIGHT_IDEA,
        regardless_of=("origin",),
        optional=True,
    )
    if sheet.value(axis.coordinate(lowest)):
        sheet.sheet.conclusions.append(
            texts.RESULT_HEIGHT(height=quantity(sheet.value(height), axis.layout.unit))
        )
