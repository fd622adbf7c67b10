import math

import pytest

from lessons.catalogue import load
from lessons.problem.problem import read_problem
from lessons.variants.apply import apply_variant
from tests.lessons.common.rods.sheets import assert_values, changed, judged, not_passed


def with_given_diameters():
    portions = [{"length": 3, "diameter": "80 mm"}, {"length": 3, "diameter": "58 mm"}]
    return changed("shaft/example-1", portions=portions, design={}, choices={}, errata={})


@pytest.mark.parametrize("designed", [True, False])
def test_example_a2_matches_the_exact_column(designed):
    problem = load("shaft/example-1") if designed else with_given_diameters()
    assert_values(problem, "kN*m", T_1=4, T_2=1, T_3=1, T_4=-1.5)
    assert_values(problem, "mm3", Wp_1=100531, Wp_2=38310.2)
    assert_values(problem, "mm4", Jp_1=4.02124e6, Jp_2=1.11099e6)
    assert_values(problem, "MPa", tau_1=39.789, tau_2=9.947, tau_3=26.103, tau_4=-39.154, tau_max=39.789)
    assert_values(problem, "mrad", 2e-4, dphi_1=24.868, dphi_2=3.108, dphi_3=11.251, dphi_4=-33.754)
    assert_values(problem, "mrad", phi_C=27.976, phi_D=39.228, phi_E=5.474)
    if designed:
        assert_values(problem, "mm", d_1_req=79.859, d_2_req=57.588, d_1=80, d_2=58)


def test_the_printed_a2_passes_by_its_shortcuts():
    results = judged(
        load("shaft/example-1"),
        "T_1 = 4|T_2 = 1|T_4 = -1,5|d_1_req = 79,4|d_2_req = 57,6|d_1 = 80|d_2 = 58|tau_1 = 39|tau_2 = 9,76|"
        "tau_3 = 25,6|tau_4 = -38,5|dphi_1 = 0,024|dphi_2 = 0,003|dphi_3 = 0,011|dphi_4 = -0,033|"
        "phi_C = 0,027|phi_D = 0,038|phi_E = 0,005",
    )
    assert not not_passed(results)
    assert "0.2d³" in results["tau_3"].message.of("en")


def test_segments_go_by_their_end_points_as_in_the_course():
    sheet = "TAB = 4|T_DE = -1,5|τAB = 39,8|φCD = 0,01125|φобщ = 0,00547|φ0_1 = 0,7124"
    results = judged(load("shaft/example-1"), sheet)
    assert list(results) == ["T_1", "T_4", "tau_1", "dphi_3", "dphi_total", "theta_1"]
    assert not not_passed(results)


@pytest.mark.parametrize("formula", ["T_1/(G*Jp_1)", "T_1/(G*Jp_1)*180/pi"])
def test_a_twist_in_symbols_may_be_turned_into_degrees_or_left_in_radians(formula):
    assert judged(load("shaft/example-1"), f"theta_1 = {formula}")["theta_1"].verdict == "correct"


def test_example_c6_matches_the_exact_column():
    problem = load("shaft/example-2")
    assert_values(problem, "N*m", M_1=300, M_2=100, M_3=120, M_4=80, T_1=-80, T_2=-200, T_3=100)
    assert_values(problem, "mm", d_1_req=23.859, d_2_req=32.381, d_3_req=25.701)
    assert_values(problem, "mm4", Jp_1=38349.5, Jp_2=147323.5, Jp_3=60343.7)
    assert_values(problem, "deg", dphi_1=-0.16434, dphi_2=-0.09723, dphi_3=0.94949, dphi_total=0.68792)
    assert_values(problem, "MPa", tau_1=-26.076, tau_2=-23.757, tau_3=23.200)
    assert_values(problem, "deg/m", 5e-4, theta_1=1.494, theta_2=0.972, theta_3=1.187)


def test_the_printed_c6_passes_by_its_shortcuts():
    sheet = (
        "M_1 = 300|M_2 = 100|M_3 = 120|M_4 = 80|T_1 = -80|T_2 = -200|T_3 = 100|d_1_req = 23,86|d_2_req = 32,39|"
        "d_3_req = 25,71|d_1 = 25|d_2 = 35|d_3 = 28|Jp_1 = 39062,5|Jp_2 = 150062,5|Jp_3 = 61465,6|"
        "phi_1 = -0,16|phi_2 = -0,095|phi_3 = 0,93"
    )
    assert not not_passed(judged(load("shaft/example-2"), sheet))


@pytest.mark.parametrize(("series", "sizes"), [("0258", (25, 35, 28)), ("sev", (24, 34, 26))])
def test_each_series_rounds_up_in_its_own_way(series, sizes):
    design = {"task": "design", "allowable_stress": 30, "series": series}
    problem = changed("shaft/example-2", design=design, choices={})
    assert_values(problem, "mm", **{f"d_{number}": size for number, size in enumerate(sizes, 1)})


def test_a_diameter_rounded_down_is_told_what_it_would_give():
    too_thin = judged(load("shaft/example-1"), "d_1 = 75")["d_1"]
    assert too_thin.cause == "size_rounded_down"
    assert f"{16 * 4e6 / (math.pi * 75**3):.2f} MPa" in too_thin.message.of("en")
    assert "deg/m" in judged(load("shaft/motor"), "d_1 = 50")["d_1"].message.of("en")


def test_the_other_sign_rule_mirrors_the_diagrams_but_not_sizes_or_a_stated_direction():
    problem = changed("shaft/example-1", notation={"torque_sign": "inward"})
    assert_values(problem, "kN*m", T_1=-4)
    assert_values(problem, "MPa", tau_4=39.154)
    assert_values(problem, "mrad", phi_C=-27.976, phi_E=5.474)
    assert_values(problem, "mm", d_1_req=79.859)


def test_a_failed_check_is_a_legitimate_answer():
    design = {"allowable_stress": 30, "allowable_twist": 1}
    problem = read_problem(dict(with_given_diameters().raw) | {"design": design})
    assert not not_passed(judged(problem, "strength = no|stiffness = yes"))
    assert not_passed(judged(problem, "strength = yes")) == {"strength": "wrong"}


def test_one_scheme_serves_all_three_tasks_of_its_table():
    # T = 2L, −L, L on diameters 2d, 2d, 1.5d: the last segment governs both conditions.
    scheme = load("shaft/b-torsion-1")
    assert_values(apply_variant(scheme, variant="1"), "MPa", tau_max=16 * 80e6 / (math.pi * 135**3))
    assert_values(
        apply_variant(scheme, variant="2"),
        "N*m",
        M_strength=100e6 * math.pi * 0.15**3 / 16,
        M_allow=math.radians(0.4) * 80e9 * math.pi * 0.15**4 / 32,
    )
    assert_values(
        apply_variant(scheme, variant="4"),
        "m",
        d_strength=(16 * 70e3 / (math.pi * 100e6)) ** (1 / 3) / 1.5,
        d_req=(32 * 70e3 / (math.pi * 80e9 * math.radians(0.5))) ** 0.25 / 1.5,
    )


def test_a_balancing_torque_is_found_before_the_cuts():
    assert_values(load("shaft/balancing-torque"), "kN*m", M0=-2, T_1=-0.8, T_2=1.2)
