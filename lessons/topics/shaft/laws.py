"""A round section in torsion, with the textbook's shortcuts and the usual slips."""

from collections.abc import Callable
from dataclasses import dataclass

from lessons.common import shortcuts
from lessons.common.rods.layout import Portion
from lessons.common.rods.mistakes import AXIAL_FOR_POLAR
from lessons.common.rods.walk import Section, Walk
from lessons.common.rods.wording import Asked
from lessons.common.sizing.steps import BORE_IGNORED, RADIUS_FOR_DIAMETER
from lessons.formula.parts import Part, Shortcut, Slip
from lessons.formula.tree import Expr
from lessons.topics.shaft import texts
from lessons.worksheet.step import Skill
from solvers import rod, sections
from solvers.scalar import cbrt

POLAR = Skill("polar-section", texts.POLAR_SKILL)


@dataclass(frozen=True)
class _Property:
    """`factor`·d to `power` is the short form of `law`."""

    law: Callable[[Expr, Expr | None], Expr]
    shortcut: Shortcut
    factor: float
    power: int
    asked: Asked

    def formula(self, diameter: Expr, bore: Expr | None) -> Expr:
        slips = [
            Slip(AXIAL_FOR_POLAR, self.law(diameter, bore) / 2),
            Slip(RADIUS_FOR_DIAMETER, self.law(diameter / 2, bore)),
        ]
        if bore is not None:
            slips.append(Slip(BORE_IGNORED, self.law(diameter, None)))
        short = sections.hollowed(self.factor * diameter**self.power, bore)
        return Part(self.law(diameter, bore), slips, None, {self.shortcut: short})


_MODULUS = _Property(
    sections.polar_modulus,
    shortcuts.POLAR_MODULUS,
    0.2,
    3,
    Asked(texts.POLAR_MODULUS, texts.POLAR_MODULUS_IDEA),
)
_INERTIA = _Property(
    sections.polar_inertia,
    shortcuts.POLAR_INERTIA,
    0.1,
    4,
    Asked(texts.POLAR_INERTIA, texts.POLAR_INERTIA_IDEA),
)


def add_section(walk: Walk, portion: Portion, diameter: Expr) -> Section:
    """`Wp_j` and `Jp_j`; the second is asked only if something needs it."""
    number, bore = portion.number, walk.bores.get(portion.number)

    def add(own: _Property, stem: str, symbol: str, aliases: tuple[str, ...], optional: bool) -> Expr:
        return walk.sheet.number(
            f"{stem}_{number}",
            f"mm{own.power}",
            own.formula(diameter, bore),
            skill=POLAR,
            prompt=own.asked.prompt(**walk.where(portion)),
            idea=own.asked.idea if bore is None else texts.HOLLOW(idea=own.asked.idea),
            symbol=f"{symbol}_{number}",
            aliases=walk.spare(*(f"{alias}_{number}" for alias in aliases if alias != symbol)),
            marks=walk.marks(portion),
            optional=optional,
        )

    unused = not walk.moduli and len(walk.layout.clamps) < 2
    return Section(
        add(_MODULUS, "Wp", "Wp", ("W", "Wρ"), False),
        add(_INERTIA, "Jp", f"{walk.sheet.notation.inertia}p", ("Ip", "I", "J", "Iρ", "Jρ"), unused),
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
