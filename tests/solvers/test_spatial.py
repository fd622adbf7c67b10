import math

import pytest
from numpy.polynomial import Polynomial
from pytest import approx

from solvers import combined
from solvers.rectangle_torsion import coefficients
from solvers.spatial import BrokenBar, Load, X, Y, Z, cross, curves, local_axes, opposite, stationary_points


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [
        (1, (0.2082, 0.1406, 1.0)),
        (1.5, (0.2310, 0.1958, 0.8590)),
        (2, (0.2459, 0.2287, 0.7950)),
        (3, (0.2672, 0.2633, 0.7533)),
        (10, (0.3123, 0.3123, 0.7425)),
        (1e6, (1 / 3, 1 / 3, 0.7425)),
    ],
)
def test_torsion_coefficients_are_saint_venants(ratio, expected):
    assert coefficients(ratio) == approx(expected, abs=6e-5)


@pytest.mark.parametrize("along", [X, Y, Z, *map(opposite, (X, Y, Z))])
def test_local_axes_are_right_handed(along):
    x, y, z = local_axes(along)
    assert cross(x, y) == z == along


def test_a_crank_bends_its_arm_and_twists_its_shaft():
    bar, load = BrokenBar([Y, X], [2.0, 0.5]), Load("force", 4.0, opposite(Z), 2)
    shaft, arm = (curves(bar, [load], index) for index in (0, 1))
    # The top is stretched: it is the arm's +y side and the shaft's −y side.
    assert [arm["Mx"](0), arm["Mk"](0), shaft["Mx"](0), shaft["Mx"](2), shaft["Mk"](1)] == approx(
        [2, 0, -8, 0, 2]
    )


def test_a_uniform_load_gives_a_parabola():
    found = curves(BrokenBar([Z], [3.0]), [Load("distributed", 2.0, opposite(X), 1)], 0)
    assert [found["My"](0), found["My"](1), found["Qx"](0)] == approx([9, 4, -6])


def test_stationary_points_are_only_those_inside():
    assert stationary_points(Polynomial([0, 4, -1]), 3) == approx([2])
    assert stationary_points(Polynomial([0, 4, -1]), 2) == []
    assert stationary_points(Polynomial([5, 0, 0]), 2) == []


@pytest.mark.parametrize(("theory", "factor"), [("III", 2), ("energy", math.sqrt(3))])
def test_pure_shear_has_its_textbook_equivalent(theory, factor):
    assert combined.equivalent_stress(0.0, 10.0, theory) == approx(10 * factor)
    assert combined.equivalent_moment([0.0], 10.0, theory) == approx(5 * factor)
