import pytest

from solvers.rod import Stretch, solve


def test_two_clamps_share_a_load_in_proportion_to_the_stiffness_of_their_sides():
    solution = solve([Stretch(1, 6), Stretch(2, 4)], [0, 8, 0], left=True, right=True)
    assert solution.reactions == pytest.approx((-6, -2))
    assert solution.displacements == pytest.approx([0, 1, 0])


def test_a_hanging_rod_lengthens_by_half_of_what_its_weight_would_give_at_the_end():
    solution = solve([Stretch(3, 5, spread=-10)], [0, 0], left=False, right=True)
    assert solution.forces == [(0, 10)]
    assert solution.displacements == pytest.approx([-10 * 3 / (2 * 5), 0])
