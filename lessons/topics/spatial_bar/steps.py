"""The walk through a spatial bar."""

from lessons.common.rods.texts import NO_LOADS
from lessons.common.sizing.steps import ALLOWABLE
from lessons.problem import texts as problem_texts
from lessons.problem.faults import ProblemError
from lessons.text import joined
from lessons.topics.spatial_bar import figures, section_texts, texts
from lessons.topics.spatial_bar.critical import STRESSING
from lessons.topics.spatial_bar.cuts import given_loading
from lessons.topics.spatial_bar.displacements import add_displacements, probes_of, products
from lessons.topics.spatial_bar.internal import add_internal_forces, add_reactions, at
from lessons.topics.spatial_bar.layout import Layout, Leg, axis_name, lay_out
from lessons.topics.spatial_bar.profile import profile_of
from lessons.topics.spatial_bar.properties import Section
from lessons.topics.spatial_bar.schema import SHAPES, SpatialProblem
from lessons.topics.spatial_bar.sizing import add_section, given_section
from lessons.topics.spatial_bar.spellings import add_spellings
from lessons.worksheet.builder import Builder
from solvers.spatial import COMPONENTS, MOMENTS


def build(problem: SpatialProblem, sheet: Builder) -> None:
    layout = lay_out(problem, sheet.sheet.givens)
    if not layout.loads:
        raise ProblemError(NO_LOADS, ("loads",))
    _refuse_clashes(problem, layout)
    finds, loading = probes_of(problem, layout), given_loading(sheet, layout)
    probes = list(dict.fromkeys(probe for own in finds.values() for probe in own))
    sections: dict[int, Section] = {}
    sheet.sheet.draw = lambda view: figures.draw(layout, list(sections.values()), probes, view)
    sheet.sheet.task.append(texts.TASK_DIAGRAMS)

    sheet.stage("forces", texts.FORCES_STAGE, COMPONENTS)
    add_reactions(sheet, layout, loading)
    for leg in reversed(layout.legs):
        add_internal_forces(sheet, layout, loading, leg)

    needed = {(leg.index, name) for probe in probes for leg, name in products(layout, loading, probe)}
    if problem.design is not None:
        sections.update(_add_sections(sheet, problem, layout))
    if finds:
        sheet.given("E", problem.E, "MPa")
        sheet.given("G", problem.G, "MPa")
        sheet.stage("displacements", texts.DISPLACEMENTS_STAGE)
        for name, own in finds.items():
            task = (
                texts.TASK_TOTAL if len(own) > 1 else texts.TASK_COMPONENT(axis=axis_name(own[0].direction))
            )
            sheet.sheet.task.append(task(node=layout.nodes[own[0].node], name=sheet.sheet.symbol(name)))
    for index in sorted({index for index, _ in needed} - sections.keys()):
        if layout.legs[index].data.size is None:
            raise ProblemError(texts.NEEDS_SIZE(segment=layout.legs[index].name), ("segments", index, "size"))
        sections[index] = given_section(sheet, profile_of(layout, layout.legs[index], "energy"))
    for index, section in sorted(sections.items()):
        for name in sorted(MOMENTS, key=lambda name: (index, name) not in needed):
            section.inertia(name, asked=(index, name) in needed)
    add_displacements(sheet, layout, loading, finds, sections)
    add_spellings(sheet, layout)


def _refuse_clashes(problem: SpatialProblem, layout: Layout) -> None:
    """A load must not share its name with a given that the worksheet adds by itself."""
    own = {"E", "G", ALLOWABLE.name, *(f"l_{leg.name}" for leg in layout.legs)}
    own.update(leg.step(letter) for leg in layout.legs for letter in "kcdDba")
    for index, load in enumerate(problem.loads):
        if load.name in own:
            raise ProblemError(problem_texts.NAME_TAKEN(name=load.name), ("loads", index, "name"))
    names = [find.name for find in problem.find]
    for index, name in enumerate(names):
        if name in own or name in names[:index] or name in layout.loads or name == "z":
            raise ProblemError(problem_texts.NAME_TAKEN(name=name), ("find", index, "name"))


def _is_stressed(sheet: Builder, leg: Leg) -> bool:
    places = (0, leg.length / 2, leg.length)
    return any(sheet.value(at(leg.step(name), place)) for name in STRESSING for place in places)


def _add_sections(sheet: Builder, problem: SpatialProblem, layout: Layout) -> dict[int, Section]:
    design = problem.design
    assert design is not None
    sheet.given(
        ALLOWABLE.name, design.allowable_stress, "MPa", symbol="[σ]", aliases=("[sigma]", "sigma_adm")
    )
    shapes = joined(
        (texts.SHAPE_OF(segment=leg.name, shape=SHAPES[leg.data.section]) for leg in layout.legs), ", "
    )
    task = texts.TASK_CHECK if all(leg.data.size for leg in layout.legs) else texts.TASK_SECTIONS
    sheet.sheet.task.append(task(shapes=shapes, theory=texts.THEORY_NUMBERS[design.theory]))
    stressed = [leg for leg in layout.legs if _is_stressed(sheet, leg)]
    if stressed:
        twisted = [leg for leg in stressed if sheet.value(at(leg.step("Mk"), 0))]
        contours = [
            f"{name}-{leg.number}"
            for leg in stressed
            if not leg.round
            for name in ("sigma", "tau")[: 1 + (leg in twisted)]
        ]
        sheet.stage("sections", texts.SECTIONS_STAGE, contours)
    sections = {
        leg.index: add_section(sheet, profile_of(layout, leg, design.theory), design) for leg in stressed
    }
    sheet.sheet.conclusions += [
        section_texts.UNLOADED(segment=leg.name) for leg in layout.legs if leg not in stressed
    ]
    return sections
