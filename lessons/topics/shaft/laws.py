"""A round section in torsion, with the textbook's shortcuts and the usual slips."""

from lessons.common import round_sections, shortcuts
from lessons.common.rods.layout import Portion
from lessons.common.rods.mistakes import AXIAL_FOR_POLAR
from lessons.common.rods.walk import Section, Walk
from lessons.common.sizing.steps import BORE_IGNORED, RADIUS_FOR_DIAMETER
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import Expr
from lessons.text import Text
from lessons.topics.shaft import texts
from lessons.worksheet.builder import Details
from lessons.worksheet.step import Skill
from solvers import rod, sections
from solvers.scalar import cbrt

POLAR = Skill("polar-section", texts.POLAR_SKILL)


def add_section(walk: Walk, portion: Portion, diameter: Expr) -> Section:
    """`Wp_j` and `Jp_j`; the second is asked only if something needs it."""
    number, bore = portion.number, walk.bores.get(portion.number)

    def details(prompt: Text, idea: Text, symbol: str, *aliases: str) -> Details:
        return Details(
            skill=POLAR,
            prompt=prompt(**walk.where(portion)),
            idea=idea if bore is None else texts.HOLLOW(idea=idea),
            symbol=f"{symbol}_{number}",
            aliases=walk.spare(*(f"{alias}_{number}" for alias in aliases if alias != symbol)),
            marks=walk.marks(portion),
        )

    modulus = details(texts.POLAR_MODULUS, texts.POLAR_MODULUS_IDEA, "Wp", "W", "Wρ")
    symbol = f"{walk.sheet.notation.inertia}p"
    inertia = details(texts.POLAR_INERTIA, texts.POLAR_INERTIA_IDEA, symbol, "Ip", "I", "J", "Iρ", "Jρ")
    inertia["optional"] = not walk.moduli and len(walk.layout.clamps) < 2
    return Section(
        walk.sheet.number(f"Wp_{number}", "mm3", round_sections.polar_modulus(diameter, bore), **modulus),
        walk.sheet.number(f"Jp_{number}", "mm4", round_sections.polar_inertia(diameter, bore), **inertia),
    )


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
