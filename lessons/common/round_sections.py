"""A circle's or a ring's properties, each with its textbook shortcut and its usual slips.

`bore` is the inner diameter over the outer one; leave it out for a solid section.
"""

from collections.abc import Callable

from lessons.common import shortcuts
from lessons.common.rods.mistakes import AXIAL_FOR_POLAR
from lessons.common.sizing.steps import BORE_IGNORED, POLAR_FOR_AXIAL, RADIUS_FOR_DIAMETER
from lessons.formula.parts import Part, Shortcut, Slip
from lessons.formula.tree import Expr
from solvers import sections
from solvers.scalar import cbrt

_Law = Callable[[Expr, Expr | None], Expr]


def _solid(law: _Law, argument: Expr, bore: Expr | None) -> list[Slip]:
    return [] if bore is None else [Slip(BORE_IGNORED, law(argument, None))]


def _property(
    law: _Law, diameter: Expr, bore: Expr | None, shortcut: Shortcut, short: Expr, *, polar: bool
) -> Part:
    right = law(diameter, bore)
    slips = [
        Slip(AXIAL_FOR_POLAR, right / 2) if polar else Slip(POLAR_FOR_AXIAL, 2 * right),
        Slip(RADIUS_FOR_DIAMETER, law(diameter / 2, bore)),
        *_solid(law, diameter, bore),
    ]
    return Part(right, slips, None, {shortcut: sections.hollowed(short, bore)})


def area(diameter: Expr, bore: Expr | None = None) -> Part:
    slips = [Slip(RADIUS_FOR_DIAMETER, sections.circle_area(2 * diameter, bore))]
    return Part(sections.circle_area(diameter, bore), [*slips, *_solid(sections.circle_area, diameter, bore)])


def modulus(diameter: Expr, bore: Expr | None = None) -> Part:
    short = 0.1 * diameter**3
    return _property(sections.circle_modulus, diameter, bore, shortcuts.MODULUS, short, polar=False)


def inertia(diameter: Expr, bore: Expr | None = None) -> Part:
    short = 0.05 * diameter**4
    return _property(sections.circle_inertia, diameter, bore, shortcuts.INERTIA, short, polar=False)


def polar_modulus(diameter: Expr, bore: Expr | None = None) -> Part:
    short = 0.2 * diameter**3
    return _property(sections.polar_modulus, diameter, bore, shortcuts.POLAR_MODULUS, short, polar=True)


def polar_inertia(diameter: Expr, bore: Expr | None = None) -> Part:
    short = 0.1 * diameter**4
    return _property(sections.polar_inertia, diameter, bore, shortcuts.POLAR_INERTIA, short, polar=True)


def diameter_for_bending(moment: Expr, allowable: Expr, bore: Expr | None = None) -> Part:
    def law(own: Expr, ratio: Expr | None) -> Expr:
        return sections.diameter_for_bending(own, allowable, ratio)

    right = law(moment, bore)
    slips = [
        Slip(POLAR_FOR_AXIAL, law(moment / 2, bore)),
        Slip(RADIUS_FOR_DIAMETER, right / 2),
        *_solid(law, moment, bore),
    ]
    short = cbrt(moment / sections.hollowed(0.1 * allowable, bore))
    return Part(right, slips, None, {shortcuts.MODULUS: short})
