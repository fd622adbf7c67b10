"""The walk through a frame."""

from dataclasses import replace

from lessons.common.force_method.canonical import Solved, add_force_method
from lessons.common.force_method.check import add_general_check
from lessons.common.force_method.primary import add_degree
from lessons.common.mohr.displacements import Wanted, add_displacements, add_stiffness, check_wanted
from lessons.common.sizing import texts as sizing_texts
from lessons.common.sizing.combined import add_combined_section
from lessons.common.sizing.steps import Section, add_allowable
from lessons.common.statics import texts as statics_texts
from lessons.common.statics.ordinates import add_largest_moment
from lessons.common.statics.reactions import about_point, add_components, add_reactions
from lessons.common.statics.resultants import add_resultants
from lessons.common.structure.model import Model
from lessons.common.structure.states import Moments
from lessons.common.structure.stiffness import solved_state, stiffness_of
from lessons.common.structure.system import Loading, System
from lessons.formula.tree import Sym
from lessons.problem.faults import ProblemError
from lessons.topics.frame import figures, texts
from lessons.topics.frame.layout import check_geometry, lay_out, node_named
from lessons.topics.frame.members import add_joints, add_members, add_peaks, critical_section
from lessons.topics.frame.model import bars_of, given_loads, reactions_of
from lessons.topics.frame.schema import FrameProblem
from lessons.worksheet.builder import Builder
from solvers.planar.statics import State


def build(problem: FrameProblem, sheet: Builder) -> None:
    layout = lay_out(problem, sheet.sheet.givens)
    check_geometry(layout.structure)
    own = [(member.stiffness, member.ratio or 1.0) for member in problem.members]
    stiffness = stiffness_of(own, problem.stiffness)
    structure, loads = layout.structure, given_loads(sheet, layout)
    if stiffness:
        pairs = zip(structure.members, stiffness.ratios, strict=True)
        structure = replace(structure, members=[replace(member, stiffness=ratio) for member, ratio in pairs])
    statics, state = solved_state(structure, loads.planar)
    model = Model(
        statics, bars_of(structure), reactions_of(structure), loads, {n: n for n in structure.nodes}
    )
    wanted = _wanted(problem, model)
    if stiffness is None and (statics.degree or (wanted and problem.design is None)):
        raise ProblemError(texts.SOME_STIFFNESSES, ("EI",))
    gallery = figures.gallery_of(layout, model, stiffness.ratios if stiffness else ())
    sheet.sheet.draw = lambda view: figures.draw(gallery, view)
    sheet.sheet.task.append(texts.TASK_REACTIONS if problem.stop_after else texts.TASK_DIAGRAMS)

    if statics.degree and stiffness:
        solved = add_force_method(sheet, gallery, state, stiffness.ratios)
        sheet.stage("reactions", statics_texts.REACTIONS_STAGE)
    else:
        sheet.stage("reactions", statics_texts.REACTIONS_STAGE)
        add_degree(sheet, model)
        solved = Solved(System(_with_resultants(sheet, model)))
    loading = solved.loading()
    _add_reactions(sheet, solved, loading)
    if problem.stop_after:
        return

    sheet.stage("members", texts.MEMBERS_STAGE)
    add_members(sheet, solved, loading, state)
    sheet.stage("extrema", statics_texts.EXTREMA_STAGE, ("N", "Q", "M"))
    add_largest_moment(
        sheet, len(model.bars), [p for bar in model.bars for p in add_peaks(sheet, bar, state)]
    )
    add_joints(sheet, model)
    if statics.degree and stiffness:
        add_general_check(sheet, gallery, solved.system, stiffness.ratios)
    section = _add_section(sheet, problem, model, state)
    if not wanted:
        return
    reference = add_stiffness(sheet, stiffness.reference if stiffness else None, problem.modulus, section)
    stiffness = stiffness or stiffness_of(own, sheet.value(reference) if reference else None)
    if stiffness is None:
        raise ProblemError(texts.SOME_STIFFNESSES, ("EI",))
    add_displacements(
        sheet, gallery, solved.system, Moments(model, state, loads), wanted, stiffness.ratios, reference
    )


def _wanted(problem: FrameProblem, model: Model) -> list[Wanted]:
    nodes = model.structure.nodes
    found = [
        (own, node_named(nodes, own.at, ("find", index, "at"))) for index, own in enumerate(problem.find)
    ]
    wanted = [Wanted(own.name, node, node, own.dir) for own, node in found]
    check_wanted(model, wanted)
    return wanted


def _with_resultants(sheet: Builder, model: Model) -> Model:
    first, last = model.reactions[0], model.reactions[-1]
    spread = [
        replace(own, load=add_resultants(sheet, own.load, (first.support, first.at), leads_to=last.id))
        for own in model.loads.spread
    ]
    return replace(model, loads=replace(model.loads, spread=spread))


def _add_reactions(sheet: Builder, solved: Solved, loading: Loading) -> None:
    model, balances = solved.system.model, loading.balances()
    if len({own.support for own in model.reactions}) == 1:
        # One support gives three equations, and the check needs a fourth.
        free = [node for node in model.structure.nodes if node != model.reactions[0].support][-1]
        balances.append(about_point(free, model.structure.nodes[free], model.reactions, balances[0].loads))
    add_reactions(sheet, loading.unknowns, balances, settled=solved.settled(), regardless_of=solved.choices)
    add_components(sheet, model.reactions, solved.choices)


def _add_section(sheet: Builder, problem: FrameProblem, model: Model, state: State) -> Section | None:
    if problem.design is None:
        return None
    add_allowable(sheet, problem.design)
    if not Moments(model, state, model.loads).bent:
        sheet.sheet.conclusions.append(sizing_texts.NOTHING_TO_SIZE)
        return None
    force, bar = critical_section(sheet, model.bars, state)
    return add_combined_section(sheet, problem.design, Sym("M_max"), force, bar.source.id)
