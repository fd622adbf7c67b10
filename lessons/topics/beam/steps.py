"""The walk through a beam."""

from collections.abc import Sequence
from itertools import pairwise

from lessons.common import skills
from lessons.common.boundaries import add_boundaries
from lessons.common.choices import add_option
from lessons.common.extremes import add_largest
from lessons.common.sizing import steps as sizing
from lessons.common.sizing import texts as sizing_texts
from lessons.common.statics.actions import Action
from lessons.common.statics.texts import UNSOLVABLE
from lessons.formula.parts import Source
from lessons.formula.tree import Expr, Sym
from lessons.problem.faults import ProblemError
from lessons.topics.beam import figures, texts
from lessons.topics.beam.layout import Layout, Spread, lay_out
from lessons.topics.beam.schema import BeamProblem
from lessons.topics.beam.segments import Segment, add_extrema, add_segment
from lessons.topics.beam.supports import add_support_steps, given_loads, unknowns_of, with_resultants
from lessons.units import quantity
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Option
from solvers.planar.elastic import solve
from solvers.planar.model import Unsolvable
from solvers.planar.statics import State, Statics

APPROACHES = (Option("reactions", texts.WITH_REACTIONS), Option("free-end", texts.FROM_FREE_END))


def build(problem: BeamProblem, sheet: Builder) -> None:
    layout = lay_out(problem, sheet.sheet.givens)
    state = _solved(layout)
    loads = given_loads(sheet, layout)
    if "l" not in sheet.sheet.givens:
        sheet.given("l", layout.length, "m")
    sheet.sheet.draw = lambda view: figures.draw(layout, view)
    sheet.sheet.task.append(texts.TASK_REACTIONS if problem.stop_after else texts.TASK_DIAGRAMS)

    sheet.stage("reactions", texts.REACTIONS_STAGE)
    skipped = not problem.stop_after and _from_free_end(sheet, layout)
    loads = with_resultants(sheet, layout, loads, skipped)
    add_support_steps(sheet, layout, loads, skipped)
    if problem.stop_after:
        return
    moment = _add_diagrams(
        sheet, layout, [*loads, *(unknown.action for unknown in unknowns_of(layout))], state
    )
    if problem.design is None:
        return
    sizing.add_allowable(sheet, problem.design)
    if sheet.value(moment) <= 1e-9 * state.force_scale * layout.length:
        sheet.sheet.conclusions.append(sizing_texts.NOTHING_TO_SIZE)
        return
    sheet.stage("section", sizing_texts.STAGE)
    section = sizing.add_section(sheet, problem.design, moment)
    sizing.add_strength_check(sheet, section, moment / section.modulus)


def _solved(layout: Layout) -> State:
    try:
        statics = Statics(layout.beam.structure)
        state = solve(statics, layout.beam.planar_loads())
    except Unsolvable as error:
        raise ProblemError(UNSOLVABLE[error.reason], ("supports",)) from None
    if statics.degree > sum(support.type != "roller" for support in layout.supports) - 1:
        raise ProblemError(UNSOLVABLE["still_indeterminate"], ("supports",))
    return state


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


def _add_diagrams(sheet: Builder, layout: Layout, actions: Sequence[Action], state: State) -> Expr:
    points, with_n = layout.beam.points, layout.loaded_lengthwise
    segments = [Segment(number, a, b, layout.length) for number, (a, b) in enumerate(pairwise(points), 1)]
    held = [support.at for support in layout.supports]

    sheet.stage("segments", texts.SEGMENTS_STAGE)
    add_boundaries(sheet, points, _causes(layout), texts.BOUNDARIES_IDEA, leads_to="Q_1")
    for index, segment in enumerate(segments):
        free_side = 1 if segment.end <= min(held) else -1 if segment.start >= max(held) else 0
        add_segment(sheet, segment, actions, state.forces(index), free_side, with_n)

    sheet.stage("extrema", texts.EXTREMA_STAGE, ("N", "Q", "M") if with_n else ("Q", "M"))
    peaks = [
        peak
        for index, segment in enumerate(segments)
        for peak in add_extrema(sheet, segment, state.forces(index).Q, state.extrema(index))
    ]

    def ends(component: str) -> list[Expr]:
        return [
            Sym(f"{component}_{segment.number}_{end}") for segment in segments for end in ("start", "end")
        ]

    moment = add_largest(
        sheet,
        "M_max",
        "kN*m",
        ends("M"),
        peaks,
        skill=skills.EXTREMA,
        prompt=texts.M_MAX,
        idea=texts.M_MAX_IDEA,
        figure="M",
    )
    sheet.sheet.conclusions.append(texts.LARGEST_MOMENT(moment=quantity(sheet.value(moment), "kN*m")))
    return moment
