"""Textbook approximations, and the round-section laws that carry them."""

from lessons.formula.parts import Part, Shortcut, Slips, Source
from lessons.formula.tree import Expr
from lessons.text import Text
from solvers import sections
from solvers.scalar import cbrt

MODULUS = Shortcut("0.1d3", Text("W ≈ 0.1d³", "W ≈ 0,1d³"))
POLAR_MODULUS = Shortcut("0.2d3", Text("Wp ≈ 0.2d³", "Wp ≈ 0,2d³"))
POLAR_INERTIA = Shortcut("0.1d4", Text("Jp ≈ 0.1d⁴", "Jp ≈ 0,1d⁴"))
INERTIA = Shortcut("0.05d4", Text("J ≈ 0.05d⁴", "J ≈ 0,05d⁴"))
GRAVITY = Shortcut("g", Text("g = 9.8", "g = 9,8"))


def circle_modulus(
    diameter: Expr, ratio: Expr | None = None, slips: Slips = (), source: Source | None = None
) -> Part:
    short = sections.hollowed(0.1 * diameter**3, ratio)
    return Part(sections.circle_modulus(diameter, ratio), slips, source, {MODULUS: short})


def diameter_for_modulus(modulus: Expr, ratio: Expr | None = None, slips: Slips = ()) -> Part:
    short = cbrt(10 * modulus if ratio is None else 10 * modulus / (1 - ratio**4))
    return Part(sections.diameter_for_modulus(modulus, ratio), slips, None, {MODULUS: short})
