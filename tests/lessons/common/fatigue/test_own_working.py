"""A student's own figures, routes and names in the two fatigue examples."""

import pytest

from lessons.catalogue import load
from tests.lessons.topics.basic_course import results
from tutor.checking.checker import Checker

SHAFT, BEAM = load("gear-shaft/example-2"), load("vibration/example-1")


def last(problem, *lines):
    checker = Checker(problem)
    return [checker.check_line(line) for line in lines][-1]


def test_a_figure_pinned_for_one_strength_is_not_held_against_another():
    assert last(SHAFT, "sigma_B = 600", "k_fit_E_1 = 3.45").cause == "needs_choice"
    assert last(SHAFT, "sigma_B = 750", "k_fit_E_1 = 3.45").verdict == "wrong"
    assert last(SHAFT, "sigma_B = 600", "xi_B = 1.339", "k_fit_E_1 = 3.844").verdict == "correct"


def test_a_pinned_interpolation_gives_way_to_the_students_own_rows():
    size = 0.83 + (0.71 - 0.83) * 250 / 900
    rows = ("k_d_45_500 = 0.83", "k_d_45_1400 = 0.71")
    assert last(SHAFT, *rows, f"K_C_1 = {1.75 / size / 0.94:.4g}").verdict == "correct"


def test_a_yield_stress_above_the_ultimate_strength_is_remarked_on():
    assert "cannot exceed" in last(SHAFT, "sigma_T = 800").message.of("en")


@pytest.mark.parametrize("line", ["M_Q_D = 1.065", "M_Q_B = 0.461"])
def test_ordinates_read_from_the_printed_diagram_follow_from_its_wrong_peak(line):
    assert last(BEAM, "M_Q_C = 1.531", line).follows == "M_Q_C"


def test_an_amplitude_with_the_nominal_redundant_follows_from_the_wrong_amplification():
    assert last(BEAM, "beta_1 = 1.153", "sigma_a_A_1 = 142.7").follows == "beta_1"


def test_a_stress_that_ignores_the_keyway_is_told_so():
    assert last(SHAFT, "sigma_a_C_1 = 1250.1/8.946").cause == "gross_section"


def test_millimetres_under_the_root_of_the_frequency_are_told_so():
    assert last(BEAM, "omega_1 = 1.961").cause == "deflection_not_in_metres"


def test_a_section_is_asked_about_with_the_size_being_tried():
    assert "d = 62 mm" in SHAFT.worksheet().by_id["sigma_a_E_2"].prompt.of("en")
    assert "d = 42 mm, D = 50 mm" in BEAM.worksheet().by_id["n_R_A_1"].prompt.of("en")


def test_a_pinned_figure_is_stated_beside_the_tables_only_where_they_differ():
    steps = SHAFT.worksheet().by_id
    assert "The problem takes" not in steps["psi_sigma"].note.of("en")
    assert "The problem takes 0.803" in steps["k_d_45_500"].note.of("en")


def test_a_name_without_its_trials_number_goes_to_the_trial_that_it_fits():
    assert [last(SHAFT, f"sigma_a_E = {value}").step for value in (101.5, 38.82)] == [
        "sigma_a_E_1",
        "sigma_a_E_2",
    ]


def test_on_a_sheet_a_size_stated_again_begins_the_next_trial():
    found = results(SHAFT, "d = 45|sigma_a_E = 80|d = 62|sigma_a_E = 38.82")
    assert [own.step for own in found] == ["d_1", "sigma_a_E_1", "d_2", "sigma_a_E_2"]
    assert [own.verdict for own in found] == ["correct", "wrong", "correct", "correct"]


def test_in_a_formula_such_a_name_is_of_the_trial_in_hand():
    assert last(SHAFT, "n_sigma_E_2 = σ₋₁/(K_E·σ_aE)").verdict == "correct"
    assert last(BEAM, "omega_2 = sqrt(g/δст)").verdict == "correct"


def test_usual_names_and_ways_of_writing_are_read():
    for line in (
        "Mкр = 1,375",
        "RBв = 6,25 вверх",
        "M_eq_C_left = 1.727",
        "ΣFy: R_Ey + R_By + 2.133 - 10.58 = 0",
        "sigma_max_E_1 = 101.5",
    ):
        assert last(SHAFT, line).verdict == "correct", line
    for line in ("delta_11 = 4.44/EJ", "I_thin_1 = 15.27"):
        assert last(BEAM, line).verdict == "correct", line
