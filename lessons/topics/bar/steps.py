"""What a bar adds to the walk along a rod: areas, its own weight, and the check of displacements."""

from collections.abc import Iterable

from lessons.common import round_sections, skills
from lessons.common.rods import figures, layout
from lessons.common.rods.layout import Layout, Load, Pair
from lessons.common.rods.schema import SENSE
from lessons.common.rods.steps import add_solution, add_stiffness_verdict, begin
from lessons.common.rods.walk import Kind, Limits, Quantity, Section, Walk
from lessons.common.sizing.steps import BORE_IGNORED, RADIUS_FOR_DIAMETER
from lessons.figures import Scheme
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr
from lessons.problem.faults import ProblemError
from lessons.topics.bar import texts
from lessons.topics.bar.schema import BarProblem, Design, Portion
from lessons.topics.bar.weight import OwnWeight
from lessons.worksheet.builder import Builder
from lessons.worksheet.step import Skill
from solvers import rod

STRESS = Skill("normal-stress", texts.STRESS_SKILL)
ELONGATION = Skill("elongation", texts.ELONGATION_SKILL)
DISPLACEMENT = Skill("axial-displacement", texts.DISPLACEMENT_SKILL)


def sketch(problem: BarProblem) -> Scheme:
    return figures.scheme(_lay_out(problem, ()), twisted=False)


def build(problem: BarProblem, sheet: Builder) -> None:
    design, placed = problem.design or Design(), _lay_out(problem, sheet.sheet.givens)
    limit = (design.limit_tension or design.limit_stress, design.limit_compression or design.limit_stress)
    limits = Limits(
        design.task,
        _allowable(design),
        limit,
        design.safety_factor,
        design.allowable_displacement,
        design.series,
    )
    walk = Walk(sheet, _kind(sheet, placed), placed, limits)
    if problem.weight is not None:
        walk.gravity = SENSE[problem.weight.dir]
    begin(walk)
    if problem.weight is not None:
        sheet.sheet.task.append(texts.TASK_WEIGHT[problem.weight.dir])
        OwnWeight(walk, problem, problem.weight).add_steps()
    elif any(portion.density for portion in problem.portions):
        raise ProblemError(texts.DENSITY_NEEDS_WEIGHT, ("weight",))
    largest = add_solution(walk)
    if largest is not None and limits.stiffness is not None:
        allowed = walk.datum("delta_allow", limits.stiffness, "mm", "[δ]")
        if not add_stiffness_verdict(walk, largest, allowed, "δ", "mm") and not walk.weights:
            sheet.sheet.conclusions.append(texts.REMEDY(times=sheet.value(largest / allowed)))


def _allowable(holder: Design | Portion) -> Pair:
    either = holder.allowable_stress
    return holder.allowable_tension or either, holder.allowable_compression or either


def _lay_out(problem: BarProblem, taken: Iterable[str]) -> Layout:
    portions, designed_round = [], problem.design is not None and problem.design.section == "circle"
    for number, own in enumerate(problem.portions, 1):
        bore = layout.bore_ratio_of(number, own.diameter, own.bore, own.bore_ratio)
        if own.area and (own.diameter or bore):
            raise ProblemError(texts.AREA_OR_DIAMETER, ("portions", number - 1, "area"))
        is_round = not own.area and bool(own.diameter or bore or designed_round)
        size, modulus = own.area or own.diameter, own.E or problem.E
        portions.append(layout.Portion(number, own.length, is_round, size, bore, modulus, _allowable(own)))
    loads = [(Load(own.name or "", own.force, own.at, SENSE[own.dir]), "P") for own in problem.loads]
    return layout.lay_out(portions, loads, problem.fixed, problem.find, taken)


def _kind(sheet: Builder, placed: Layout) -> Kind:
    letter = sheet.notation.area
    # Where the forces are called F, an area called F would make the formulas unreadable.
    forces = [given.name for given in sheet.sheet.givens.values() if given.unit.dimension == (1, 0, 0)]
    if any(name[0] == letter for name in (*forces, *(load.name for load in placed.loads))):
        letter = "A"
    return Kind(
        words=texts.WORDING,
        twisted=False,
        reaction=Quantity("R", "R", "kN", skills.REACTIONS, ("H",), "right"),
        force=Quantity("N", "N", "kN", skills.AXIAL_FORCE, positive="tension"),
        stress=Quantity("sigma", "sigma", "MPa", STRESS, positive="tension"),
        deformation=Quantity("dl", "Δl", "mm", ELONGATION, ("Delta_l", "delta_l"), "tension"),
        displacement=Quantity("u", "delta", "mm", DISPLACEMENT, ("Delta", "w")),
        modulus="E",
        load_letter="P",
        area_letter=letter,
        add_section=_add_section,
        size_by_strength=_size_by_strength,
    )


def _add_section(walk: Walk, portion: layout.Portion, size: Expr) -> Section:
    if not portion.round:
        return Section(size, size)
    bore, number = walk.bores.get(portion.number), portion.number
    area = walk.sheet.number(
        f"A_{number}",
        "mm2",
        round_sections.area(size, bore),
        skill=STRESS,
        prompt=texts.FIND_AREA(**walk.where(portion)),
        idea=texts.CIRCLE_AREA_IDEA if bore is None else texts.RING_AREA_IDEA,
        symbol=f"{walk.kind.area_letter}_{number}",
        aliases=walk.spare(*(f"{letter}_{number}" for letter in "FS" if letter != walk.kind.area_letter)),
        marks=walk.marks(portion),
    )
    return Section(area, area)


def _size_by_strength(walk: Walk, portion: layout.Portion, force: Expr, allowable: Expr) -> Expr:
    if not portion.round:
        return force / allowable
    bore = walk.bores.get(portion.number)
    diameter = rod.bar_diameter(force, allowable, bore)
    slips = [Slip(RADIUS_FOR_DIAMETER, diameter / 2)]
    if bore is not None:
        slips.append(Slip(BORE_IGNORED, rod.bar_diameter(force, allowable)))
    return Part(diameter, slips)
