"""Against the checkpoints of the course manual."""

import pytest

from solvers import fatigue
from solvers import fatigue_factors as factors
from solvers.steels import MPA, Reading, find_steel, steels


@pytest.mark.parametrize(
    ("reading", "printed"),
    [
        *zip(factors.size_factors(0.030), (0.876, 0.757), strict=True),
        *zip(factors.size_factors(0.050), (0.802, 0.683), strict=True),
        (factors.surface_factor(750 * MPA), 0.94),
        (factors.surface_factor(1000 * MPA), 0.92),
        *zip(factors.mean_factors(750 * MPA), (0.1, 0.05), strict=True),
        (factors.mean_factors(1000 * MPA)[0], 0.2),
        (factors.keyway_factor(750 * MPA), 1.75),
        *zip(factors.keyed_moduli(0.045), (7.80e-6, 16.74e-6), strict=True),
        (factors.fit_factor(0.045), 3.0),
        (factors.fit_factor(0.062), 3.182),
        (factors.fit_strength_factor(750 * MPA), 1.339),
        *zip(factors.fillet_factors(0.15), (1.219, 1.344), strict=True),
        (factors.fillet_step_factor(1.2), 0.772),
        (factors.hole_factor(0.2), 2.0),
        (factors.notch_sensitivity(1000 * MPA), 0.88),
    ],
)
def test_the_manuals_points_are_met_and_marked_as_its_own(reading, printed):
    assert (reading.value, reading.basis) == (pytest.approx(printed, rel=6e-4), "manual")


def test_a_figure_between_the_manuals_points_is_never_marked_as_the_manuals():
    between = [
        *factors.size_factors(0.045),
        *factors.mean_factors(930 * MPA),
        factors.mean_factors(1000 * MPA)[1],
        *factors.keyed_moduli(0.05),
        *factors.fillet_factors(0.2),
        factors.surface_factor(600 * MPA),
        factors.fit_factor(0.05),
        factors.fillet_step_factor(1.3),
        factors.hole_factor(0.1),
    ]
    assert {reading.basis for reading in between} == {"derived", "recalled", "estimated"}


def test_factors_stay_physical_far_outside_their_tables():
    for diameter in (0.002, 0.017, 0.11, 2.0):
        assert all(0.4 <= reading.value <= 1 for reading in factors.size_factors(diameter))
        assert 0.75 < factors.keyed_moduli(diameter)[0].value / (0.0982 * diameter**3) < 0.95


@pytest.mark.parametrize("typed", ["40Х", "40X", "40x", "40Kh", "Сталь 40Х"])
def test_a_grade_is_found_in_either_alphabet(typed):
    assert find_steel(typed).endurance == Reading(350 * MPA, "manual", 380 * MPA)


def test_every_grade_finds_itself_and_an_unknown_one_finds_nothing():
    assert all(find_steel(steel.grade) is find_steel(steel.latin) is steel for steel in steels())
    assert [find_steel(typed).grade for typed in ("Ст.3", "12ХНЗА")] == ["Ст3", "12ХН3А"]
    assert find_steel("65Г") is None


def test_one_model_gives_the_safety_factors_of_both_worked_examples():
    assert fatigue.Strength(320, 250, 0.1, 150, 0.05).safety(4.0897, 101.537, 0, 76.861) == pytest.approx(
        0.60197, 1e-4
    )
    assert fatigue.Strength(800, 350, 0.2).safety(2.5232, 64.554, 226.32) == pytest.approx(1.6815, 1e-4)


def test_yield_governs_a_nearly_steady_stress():
    assert fatigue.Strength(320, 250, 0.1).safety(2, 1, 159) == 2
