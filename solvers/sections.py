"""Properties of plain cross-sections, and the sizes that give a required property.

`ratio` is bore over outer diameter; leave it out for a solid section.
"""

from solvers.scalar import S, cbrt, pi_like


def hollowed(solid: S, ratio: S | None) -> S:
    return solid if ratio is None else solid * (1 - ratio**4)


def circle_area(diameter: S, ratio: S | None = None) -> S:
    solid = pi_like(diameter) * diameter**2 / 4
    return solid if ratio is None else solid * (1 - ratio**2)


def circle_modulus(diameter: S, ratio: S | None = None) -> S:
    return hollowed(pi_like(diameter) * diameter**3 / 32, ratio)


def circle_inertia(diameter: S, ratio: S | None = None) -> S:
    return hollowed(pi_like(diameter) * diameter**4 / 64, ratio)


def polar_modulus(diameter: S, ratio: S | None = None) -> S:
    return hollowed(pi_like(diameter) * diameter**3 / 16, ratio)


def polar_inertia(diameter: S, ratio: S | None = None) -> S:
    return hollowed(pi_like(diameter) * diameter**4 / 32, ratio)


def rectangle_modulus(width: S, height: S) -> S:
    return width * height**2 / 6


def rectangle_inertia(width: S, height: S) -> S:
    return width * height**3 / 12


def diameter_for_bending(moment: S, allowable: S, ratio: S | None = None) -> S:
    return cbrt(32 * moment / hollowed(pi_like(moment) * allowable, ratio))


def diameter_for_modulus(modulus: S, ratio: S | None = None) -> S:
    return cbrt(32 * modulus / hollowed(pi_like(modulus), ratio))


def diameter_for_polar_modulus(modulus: S, ratio: S | None = None) -> S:
    return cbrt(16 * modulus / hollowed(pi_like(modulus), ratio))


def width_for_modulus(modulus: S, height_over_width: S) -> S:
    return cbrt(6 * modulus / height_over_width**2)
