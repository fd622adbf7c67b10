"""The walk through a beam."""

from collections.abc import Sequence

from lessons.common import skills
from lessons.common.boundaries import add_boundaries
from lessons.common.choices import add_option
from lessons.common.force_method.canonical import Solved, add_force_method
from lessons.common.force_method.check import add_general_check
from lessons.common.mohr.displacements import add_displacements, add_stiffness
from lessons.common.sizing import steps as sizing
from lessons.common.sizing import texts as sizing_texts
from lessons.common.sizing.schema import Design
from lessons.common.statics import texts as statics_texts
from lessons.common.statics.actions import Action, Distributed
from lessons.common.statics.ordinates import add_largest_moment
from lessons.common.statics.resultants import part_of
from lessons.common.structure.states import Moments
from lessons.common.structure.system import System
from lessons.formula.parts import Source
from lessons.formula.tree import Expr
from lessons.topics.beam import figures, texts
from lessons.topics.beam.layout import Layout, Spread, lay_out
from lessons.topics.beam.model import model_of, segments_of, wanted_of
from lessons.topics.beam.schema import BeamProblem
from lessons.topics.beam.segments import add_peaks, add_segment
from lessons.topics.beam.supports import add_settled_supports, add_support_steps, given_loads, with_resultants
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Option
from solvers.planar.statics import State

APPROACHES = (Option("reactions", texts.WITH_REACTIONS), Option("free-end", texts.FROM_FREE_END))


def build(problem: BeamProblem, sheet: Builder) -> None:
    layout = lay_out(problem, sheet.sheet.givens)
    loads = given_loads(sheet, layout)
    model, state = model_of(layout, loads)
    wanted, gallery = wanted_of(problem, layout, model), figures.gallery_of(layout, model)
    ratios = [member.stiffness for member in model.structure.members]
    if "l" not in sheet.sheet.givens:
        sheet.given("l", layout.length, "m")
    sheet.sheet.draw = lambda view: figures.draw(layout, gallery, view)
    sheet.sheet.task.append(texts.TASK_REACTIONS if problem.stop_after else texts.TASK_DIAGRAMS)

    if model.statics.degree:
        solved = add_force_method(sheet, gallery, state, ratios)
        sheet.stage("reactions", statics_texts.REACTIONS_STAGE)
        loads = [part_of(load, 0, 1) if isinstance(load, Distributed) else load for load in loads]
        add_settled_supports(sheet, solved, loads)
    else:
        solved = Solved(System(model))
        sheet.stage("reactions", statics_texts.REACTIONS_STAGE)
        skipped = not problem.stop_after and _from_free_end(sheet, layout)
        loads = with_resultants(sheet, layout, loads, skipped)
        add_support_steps(sheet, layout, loads, skipped)
    if problem.stop_after:
        return
    moment = _add_diagrams(sheet, layout, [*loads, *(own.action for own in model.reactions)], state, solved)
    if solved.units:
        add_general_check(sheet, gallery, solved.system, ratios)
    moments = Moments(model, state, model.loads)
    section = _add_section(sheet, problem.design, moment, bool(moments.bent)) if problem.design else None
    if wanted:
        reference = add_stiffness(sheet, layout.reference, problem.modulus, section)
        add_displacements(sheet, gallery, solved.system, moments, wanted, ratios, reference)


def _add_section(sheet: Builder, design: Design, moment: Expr, bent: bool) -> sizing.Section | None:
    sizing.add_allowable(sheet, design)
    if not bent:
        sheet.sheet.conclusions.append(sizing_texts.NOTHING_TO_SIZE)
        return None
    sheet.stage("section", sizing_texts.STAGE)
    section = sizing.add_section(sheet, design, sizing.add_required_modulus(sheet, design, moment))
    sizing.add_strength_check(sheet, section, moment / section.modulus)
    return section


def _from_free_end(sheet: Builder, layout: Layout) -> bool:
    if len(layout.supports) > 1:
        return False
    approach = add_option(
        sheet,
        "approach",
        APPROACHES,
        skill=skills.REACTIONS,
        prompt=texts.APPROACH,
        idea=texts.APPROACH_IDEA,
        symbol="",
    )
    return approach == "free-end"


def _causes(layout: Layout) -> dict[float, Source]:
    """What makes each point a boundary."""
    named = [(at, name) for name, at in layout.hinges.items()] + [(s.at, s.name) for s in layout.supports]
    for load in layout.loads:
        named += [
            (at, load.name) for at in ((load.start, load.end) if isinstance(load, Spread) else (load.at,))
        ]
    return {at: Source(name, name) for at, name in named}


def _add_diagrams(
    sheet: Builder, layout: Layout, actions: Sequence[Action], state: State, solved: Solved
) -> Expr:
    points, with_n, segments = layout.beam.points, layout.loaded_lengthwise, segments_of(layout)
    held, causes = [support.at for support in layout.supports], _causes(layout)

    sheet.stage("segments", texts.SEGMENTS_STAGE)
    if not solved.units:
        spare = [point for point in points[1:-1] if point not in causes]
        idea = texts.SPARE_BOUNDARIES if spare else texts.BOUNDARIES_IDEA
        add_boundaries(sheet, points, causes, idea, leads_to="Q_1", spare=spare)
    for index, segment in enumerate(segments):
        free_side = 1 if segment.end <= min(held) else -1 if segment.start >= max(held) else 0
        add_segment(sheet, segment, actions, state.forces(index), free_side, with_n, solved)

    sheet.stage("extrema", statics_texts.EXTREMA_STAGE, ("N", "Q", "M") if with_n else ("Q", "M"))
    peaks = [peak for segment in segments for peak in add_peaks(sheet, segment, state)]
    return add_largest_moment(sheet, len(segments), peaks)
