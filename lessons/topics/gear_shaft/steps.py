"""The walk through a gear shaft."""

from lessons.text import Text
from lessons.topics.gear_shaft import figures, texts
from lessons.topics.gear_shaft.design import add_design
from lessons.topics.gear_shaft.endurance import add_fatigue
from lessons.topics.gear_shaft.forces import add_loadings
from lessons.topics.gear_shaft.layout import PLANES, Layout, lay_out, refuse_unsolvable
from lessons.topics.gear_shaft.moments import add_equivalents, add_plane, add_resultants, add_torques
from lessons.topics.gear_shaft.schema import GearShaftProblem
from lessons.units import quantity
from lessons.worksheet.builder import Builder


def build(problem: GearShaftProblem, sheet: Builder) -> None:
    layout = lay_out(problem)
    refuse_unsolvable(problem, layout)
    # The fatigue course uses the energy theory alone.
    theory = "III" if problem.design and problem.design.theory in ("III", "both") else "energy"
    sheet.sheet.draw = lambda view: figures.draw(layout, theory, view)
    sheet.sheet.task += _task(problem, layout, theory)

    loadings = add_loadings(sheet, problem, layout)
    for plane in PLANES:
        add_plane(sheet, layout, loadings, plane)
    sheet.stage("moments", texts.MOMENTS_STAGE, ("M_k", "M", "M_eq"))
    efforts = add_resultants(sheet, layout, add_torques(sheet, layout, loadings))
    critical = add_equivalents(sheet, efforts, theory)
    moment = quantity(sheet.sheet.exact["M_eq"], "kN*m")
    sheet.sheet.conclusions.append(texts.CRITICAL_FOUND(point=critical.station.name, moment=moment))
    if problem.design:
        add_design(sheet, problem.design, efforts, theory)
    if problem.fatigue:
        add_fatigue(sheet, problem.fatigue, problem.handbook, efforts)


def _task(problem: GearShaftProblem, layout: Layout, theory: str) -> list[Text]:
    driven = next(wheel for wheel in layout.wheels if wheel.is_input)
    task = [
        (texts.DRIVEN_BY_PINION if problem.pinion else texts.DRIVEN)(number=driven.number),
        texts.TURNS[layout.counter_clockwise],
        texts.TASK_DIAGRAMS,
    ]
    if problem.design:
        named = texts.BY_THEORY["both" if problem.design.theory == "both" else theory]
        task.append((texts.TASK_CHECK if problem.design.diameter else texts.TASK_DESIGN)(theory=named))
    return task
