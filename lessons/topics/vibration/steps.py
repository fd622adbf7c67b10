"""The walk through a vibrating beam."""

from lessons.common import texts as common
from lessons.common.fatigue import texts as shared
from lessons.common.fatigue.handbook import Handbook
from lessons.common.fatigue.material import (
    PLAIN,
    Material,
    Raiser,
    add_clamp,
    add_fillet,
    add_hole,
    add_material,
    add_press_fit,
)
from lessons.common.fatigue.schema import FixedForBeam
from lessons.common.fatigue.sections import Section
from lessons.common.fatigue.trials import Requirement, Trials
from lessons.formula.tree import Num
from lessons.topics.vibration import figures, texts
from lessons.topics.vibration.graphical import add_graphical_check
from lessons.topics.vibration.layout import (
    CLAMP,
    FILLET,
    HOLE,
    PROP,
    WEIGHT,
    Layout,
    lay_out,
    refuse_unsolvable,
)
from lessons.topics.vibration.redundant import add_redundant
from lessons.topics.vibration.schema import VibrationProblem
from lessons.topics.vibration.sizing import VibratingBeam
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from solvers import vibration
from solvers.rod import GRAVITY


def build(problem: VibrationProblem, sheet: Builder) -> None:
    layout = lay_out(problem)
    refuse_unsolvable(problem, layout)
    _add_givens(sheet, problem)
    sheet.sheet.task.append(texts.TASK_BEAM)
    redundant = add_redundant(sheet, layout)
    material = add_material(
        Handbook(sheet, problem.handbook or FixedForBeam()), problem.fatigue, twisted=False
    )
    sections = _add_raisers(problem, layout, material)

    sheet.stage("estimate", texts.ESTIMATE_STAGE)
    required = Requirement(sheet, problem.fatigue)
    sheet.sheet.task.append(texts.TASK_SIZES(range=required.range))
    beam = VibratingBeam(problem, layout, redundant, material, required, sections)
    last = Trials(sheet, required, beam).run()
    cycle = beam.cycles[last.number, last.section.point]
    add_graphical_check(sheet, material, cycle, last.section.point)

    exact = sheet.sheet.exact
    if not beam.motions[last.number].light:
        sheet.sheet.conclusions.append(
            texts.TOO_HEAVY(share=quantity(round(exact[f"share_{last.number}"], 3), "%"))
        )
    if vibration.is_resonant(exact[f"rho_{last.number}"]):
        sheet.sheet.conclusions.append(texts.NEAR_RESONANCE)
    material.book.conclude()
    sheet.sheet.draw = lambda view: figures.draw(problem, layout, beam.motions, cycle, view)


def _add_givens(sheet: Builder, problem: VibrationProblem) -> None:
    load, fillet = problem.load, problem.fillet
    sheet.given("G", load.weight, "kN", meaning=texts.WEIGHT)
    sheet.given("F0", load.amplitude, "kN", symbol="F_0", meaning=texts.AMPLITUDE)
    sheet.given("Omega", load.frequency, "rad/s", meaning=texts.FREQUENCY)
    sheet.given("D_over_d", fillet.diameter_ratio, "", symbol="(D/d)", meaning=texts.DIAMETER_RATIO)
    sheet.given("r_over_d", fillet.radius_ratio, "", symbol="(r/d)", meaning=texts.RADIUS_RATIO)
    if problem.hole:
        sheet.given("d1_over_D", problem.hole.diameter_ratio, "", symbol="(d₀/D)", meaning=texts.HOLE_RATIO)
    if "l" not in sheet.sheet.givens:
        sheet.given("l", problem.length, "m", meaning=common.LENGTH)
    sheet.given("E", problem.E, "MPa", meaning=common.ELASTIC_MODULUS)
    sheet.given("g", GRAVITY, "m/s2", meaning=texts.GRAVITY)
    sheet.given("gamma_st", vibration.STEEL_WEIGHT, "kN/m3", meaning=texts.STEEL_WEIGHT)
    sheet.given("gamma", vibration.DAMPING, "", meaning=texts.DAMPING)


def _add_raisers(problem: VibrationProblem, layout: Layout, material: Material) -> list[Section]:
    """A raiser where nothing bends the beam needs no factors."""
    material.book.sheet.stage("raisers", shared.RAISERS_STAGE)
    raisers = {
        CLAMP: add_clamp(material, CLAMP),
        FILLET: add_fillet(material, FILLET, problem.fillet.radius_ratio, layout.ratio),
        WEIGHT: PLAIN,
    }
    if problem.hole:
        bent = layout.is_bent(HOLE)
        raisers[HOLE] = (
            add_hole(material, HOLE, problem.hole.diameter_ratio) if bent else Raiser("hole", Num(1))
        )
    raisers[PROP] = add_press_fit(material) if layout.is_bent(PROP) else Raiser("fit", Num(1))
    return [
        Section(point, raisers[point]) for point in layout.places if point != WEIGHT or layout.is_bent(point)
    ]
