"""A round section in torsion, with the textbook's shortcuts and the usual slips."""

from collections.abc import Callable

from lessons.common import shortcuts
from lessons.common.rods.layout import Portion
from lessons.common.rods.mistakes import AXIAL_FOR_POLAR
from lessons.common.rods.walk import Section, Walk
from lessons.common.sizing.steps import BORE_IGNORED, RADIUS_FOR_DIAMETER
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr
from lessons.topics.shaft import texts
from lessons.worksheet.step import Skill
from solvers import rod, sections
from solvers.scalar import cbrt

POLAR = Skill("polar-section", texts.POLAR_SKILL)


def _slips(law: Callable[[Expr, Expr | None], Expr], diameter: Expr, bore: Expr | None) -> list[Slip]:
    slips = [
        Slip(AXIAL_FOR_POLAR, law(diameter, bore) / 2),
        Slip(RADIUS_FOR_DIAMETER, law(diameter / 2, bore)),
    ]
    return slips if bore is None else [*slips, Slip(BORE_IGNORED, law(diameter, None))]


def add_section(walk: Walk, portion: Portion, diameter: Expr) -> Section:
    """`Wp_j` and `Jp_j`; the second is asked only if something needs it."""
    number, bore = portion.number, walk.bores.get(portion.number)
    short = {shortcuts.POLAR_MODULUS: sections.hollowed(0.2 * diameter**3, bore)}
    modulus = walk.sheet.number(
        f"Wp_{number}",
        "mm3",
        Part(
            sections.polar_modulus(diameter, bore),
            _slips(sections.polar_modulus, diameter, bore),
            None,
            short,
        ),
        skill=POLAR,
        prompt=texts.POLAR_MODULUS(**walk.where(portion)),
        idea=texts.POLAR_MODULUS_IDEA if bore is None else texts.HOLLOW(idea=texts.POLAR_MODULUS_IDEA),
        aliases=walk.spare(f"W_{number}", f"Wρ_{number}"),
        marks=walk.marks(portion),
    )
    letter = walk.sheet.notation.inertia
    short = {shortcuts.POLAR_INERTIA: sections.hollowed(0.1 * diameter**4, bore)}
    inertia = walk.sheet.number(
        f"Jp_{number}",
        "mm4",
        Part(
            sections.polar_inertia(diameter, bore),
            _slips(sections.polar_inertia, diameter, bore),
            None,
            short,
        ),
        skill=POLAR,
        prompt=texts.POLAR_INERTIA(**walk.where(portion)),
        idea=texts.POLAR_INERTIA_IDEA if bore is None else texts.HOLLOW(idea=texts.POLAR_INERTIA_IDEA),
        symbol=f"{letter}p_{number}",
        aliases=walk.spare(
            *(f"{name}_{number}" for name in ("Ip", "I", "J", "Iρ", "Jρ") if name != f"{letter}p")
        ),
        marks=walk.marks(portion),
        optional=not walk.moduli and len(walk.layout.clamps) < 2,
    )
    return Section(modulus, inertia)


def diameter_by_strength(walk: Walk, portion: Portion, torque: Expr, allowable: Expr) -> Expr:
    bore = walk.bores.get(portion.number)
    diameter = rod.shaft_diameter_by_strength(torque, allowable, bore)
    slips = [
        Slip(AXIAL_FOR_POLAR, rod.shaft_diameter_by_strength(2 * torque, allowable, bore)),
        Slip(RADIUS_FOR_DIAMETER, diameter / 2),
    ]
    if bore is not None:
        slips.append(Slip(BORE_IGNORED, rod.shaft_diameter_by_strength(torque, allowable)))
    short = cbrt(torque / sections.hollowed(0.2 * allowable, bore))
    return Part(diameter, slips, None, {shortcuts.POLAR_MODULUS: short})
