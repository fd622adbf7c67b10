"""The equivalent moment of a round section, with its usual slips."""

from collections.abc import Sequence

from lessons.common.combined_mistakes import PLANE_MOMENTS_ADDED, TORSION_IGNORED, WRONG_THEORY
from lessons.formula.parts import Part, Slip
from lessons.formula.tree import ZERO, Expr, is_zero
from solvers import combined


def other_theory(theory: str) -> str:
    return "III" if theory == "energy" else "energy"


def equivalent_moment(moments: Sequence[Expr], twisting: Expr, theory: str) -> Expr:
    """`moments` bend in two planes, or are their one resultant. Any of the three may be ZERO."""
    bending = [moment for moment in moments if not is_zero(moment)]
    torque = None if is_zero(twisting) else twisting
    if not bending and torque is None:
        return ZERO
    slips = []
    if len(bending) == 2:
        added = combined.equivalent_moment([abs(bending[0]) + abs(bending[1])], torque, theory)
        slips.append(Slip(PLANE_MOMENTS_ADDED, added))
    if torque is not None:
        slips.append(Slip(WRONG_THEORY, combined.equivalent_moment(bending, torque, other_theory(theory))))
    if torque is not None and bending:
        slips.append(Slip(TORSION_IGNORED, combined.equivalent_moment(bending, None, theory)))
    return Part(combined.equivalent_moment(bending, torque, theory), slips)
