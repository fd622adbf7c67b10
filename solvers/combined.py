"""Stresses under bending in two planes, torsion and an axial force together."""

from solvers.scalar import S, cbrt, sqrt

SHEAR_WEIGHT = {"III": 4, "energy": 3}
"""Of τ² in the equivalent stress, by strength theory."""


def equivalent_stress(normal: S, shear: S, theory: str) -> S:
    return sqrt(normal**2 + SHEAR_WEIGHT[theory] * shear**2)


def equivalent_moment(bending: list[S], torque: S | None, theory: str) -> S:
    """Of a round section; `bending` holds the moment of each plane."""
    squares = [moment**2 for moment in bending]
    if torque is not None:
        squares.append(SHEAR_WEIGHT[theory] / 4 * torque**2)
    return sqrt(sum(squares[1:], squares[0]))


def width_for_oblique_bending(stiff: S, weak: S, height_over_width: S, allowable: S) -> S:
    """`stiff` is the size of the moment in the plane of the long side, `weak` of the other."""
    return cbrt(6 * (weak + stiff / height_over_width) / (height_over_width * allowable))


def rectangle_peaks(axial: S, bending: tuple[S, S], shear: tuple[S, S], theory: str) -> list[S]:
    """The equivalent stress at the worst corner and at the worst middle of each pair of sides.

    All are magnitudes. `bending` and `shear` are the stresses at the middle of each pair.
    """
    middles = [
        equivalent_stress(own + axial, twist, theory) for own, twist in zip(bending, shear, strict=True)
    ]
    return [bending[0] + bending[1] + axial, *middles]
