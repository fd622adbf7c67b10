"""The walk through a system of concurrent forces, as far as the magnitude of the resultant."""

import re
from collections.abc import Sequence

from lessons import units
from lessons.common.statics.mistakes import NOT_PROJECTED, SINE_FOR_COSINE
from lessons.formula.parts import Part, Slip, absent, term
from lessons.formula.tree import ZERO, Expr, Sym, amount, total
from lessons.topics.forces import figures, mistakes, texts
from lessons.topics.forces.heading import add_equilibrant, add_heading
from lessons.topics.forces.layout import Force, lay_out, working_unit
from lessons.topics.forces.schema import ForcesProblem
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Ruling
from lessons.worksheet.values import Values
from solvers.concurrent import projections
from solvers.scalar import hypot, sqrt

DRAWING_ERROR = 0.05
"""What a ruler and a protractor may be off by."""


def build(problem: ForcesProblem, sheet: Builder) -> None:
    forces = lay_out(problem, sheet.sheet.givens)
    unit = working_unit(forces)
    sheet.sheet.draw = lambda view: figures.draw(forces, view)
    sheet.sheet.task.append(texts.TASK)
    if problem.equilibrant:
        sheet.sheet.task.append(texts.TASK_EQUILIBRANT)
    for force in forces:
        sheet.given(force.name, force.size, unit, symbol=force.symbol)

    sheet.stage("projections", texts.PROJECTIONS_STAGE)
    for force in forces:
        _add_projections(sheet, force, unit)
    sheet.stage("resultant", texts.RESULTANT_STAGE, ("polygon",))
    if not sheet.value(_add_resultant(sheet, forces, unit)):
        sheet.sheet.conclusions.append(texts.BALANCED)
        return
    _add_measurement(sheet, unit)
    sheet.stage("direction", texts.DIRECTION_STAGE)
    add_heading(sheet, unit)
    if problem.equilibrant:
        sheet.stage("equilibrant", texts.EQUILIBRANT_STAGE)
        add_equilibrant(sheet, unit)


def _projection_formulas(force: Force) -> list[Expr]:
    size, source = Sym(force.name), force.source
    if not force.angle:
        return [
            Part(size * share, [Slip(SINE_FOR_COSINE, ZERO)], source)
            if share
            else absent(source, [Slip(SINE_FOR_COSINE, size), Slip(SINE_FOR_COSINE, -size)])
            for share in force.unit_vector
        ]
    pair = projections(size, amount(force.angle, "deg"), force.axis, force.sense)
    signs = [1 if share > 0 else -1 for share in force.unit_vector]
    return [
        Part(own, [Slip(SINE_FOR_COSINE, abs(other) * sign), Slip(NOT_PROJECTED, size * sign)], source)
        for own, other, sign in zip(pair, reversed(pair), signs, strict=True)
    ]


def _add_projections(sheet: Builder, force: Force, unit: str) -> None:
    name = force.source.name
    stated = texts.STATED(name=name, size=units.quantity(force.size, unit), pointing=force.pointing)
    sheet.sheet.task.append(stated)
    number = re.search(r"\d+$", force.name)
    for axis, formula in zip("xy", _projection_formulas(force), strict=True):
        sheet.number(
            force.projection(axis),
            unit,
            formula,
            skill=texts.PROJECTING,
            prompt=texts.PROJECTION(name=name, axis=axis),
            idea=texts.PROJECTION_IDEA if force.angle else texts.ON_AXIS_IDEA,
            note=stated,
            positive="right" if axis == "x" else "up",
            symbol=force.symbol + axis if "_" in force.symbol else force.projection(axis),
            aliases=(f"{axis.upper()}_{number[0]}",) if number else (),
            marks=(force.name,),
            figure="polygon",
            leads_to=f"R_{axis}",
        )


def _add_resultant(sheet: Builder, forces: Sequence[Force], unit: str) -> Expr:
    x, y = (
        sheet.number(
            f"R_{axis}",
            unit,
            total(term(Sym(force.projection(axis)), force.source) for force in forces),
            skill=texts.ADDING,
            prompt=texts.SUM(axis=axis),
            idea=texts.SUM_IDEA,
            aliases=(
                f"sum_{axis.upper()}",
                *(f"sum_F{index}{axis}" for index in ("", "i", "k")),
                f"F_Σ{axis}",
            ),
            figure="polygon",
        )
        for axis in "xy"
    )
    slips = [
        Slip(mistakes.MAGNITUDES_ADDED, total(Sym(force.name) for force in forces)),
        Slip(mistakes.PROJECTIONS_ADDED, abs(x) + abs(y)),
        Slip(mistakes.ROOT_NOT_TAKEN, (x**2 + y**2) / amount(units.unit(unit).scale, unit)),
    ]
    if min(sheet.value(x), sheet.value(y)) < 0:
        slips.append(Slip(mistakes.PROJECTIONS_ADDED, x + y))
        slips.append(Slip(mistakes.SQUARE_SUBTRACTED, sqrt(abs(x**2 - y**2))))
    return sheet.number(
        "R",
        unit,
        Part(hypot(x, y), slips),
        skill=texts.ADDING,
        prompt=texts.MAGNITUDE,
        idea=texts.MAGNITUDE_IDEA,
        aliases=("F_Σ",),
        marks=("R",),
        figure="polygon",
    )


def _add_measurement(sheet: Builder, unit: str) -> None:
    def judge(measured: float, values: Values) -> Ruling:
        if abs(measured - values["R"]) <= DRAWING_ERROR * values["R"]:
            return Ruling("correct", measured, texts.MEASURED_CLOSE)
        return Ruling("wrong", message=texts.MEASURED_FAR(limit=units.quantity(DRAWING_ERROR, "%")))

    sheet.size(
        "R_graph",
        unit,
        sheet.value(Sym("R")),
        judge,
        skill=texts.DRAWING,
        prompt=texts.MEASURED,
        idea=texts.MEASURED_IDEA,
        aliases=("R_гр",),
        depends=("R",),
        figure="polygon",
        optional=True,
    )
