"""The two worked frames of the course: their exact values, and their printed solutions typed in."""

import math

import pytest

from lessons import catalogue
from lessons.formula.printing import Printer
from tests.lessons.topics.frame.problems import in_units
from tutor.checking.checker import Checker

PI = math.pi
EXACT = {
    "frame/example-1": {
        **{"R_B": -20, "R_C": -20, "H_C": 0, "degree": 0},
        **{"N_1_start": 0, "Q_1_start": -20, "M_1_start": 40, "N_1_end": 20, "Q_1_end": 0, "M_1_end": 80},
        **{"Q_2_end": 40, "M_2_end": 40, "Q_3_end": 20, "M_3_end": -40, "W_one": 250, "sigma_max": 153.983},
        **{"R_B_v_A": -1, "R_C_v_A": 0, "R_B_theta_A": 1 / 4, "R_C_theta_A": -1 / 4, "EI": 12720},
        **{"EI_v_A_1": 160 + 40 * PI, "EI_v_A_2": 40, "EI_v_A_3": 0, "v_A": 25.6025, "u_A": 0},
        **{"EI_theta_A_1": -40 - 10 * PI, "EI_theta_A_2": -80 / 3, "EI_theta_A_3": 40 / 3},
        "theta_A": -6.66268e-3,
    },
    "frame/example-2": {
        **{"degree": 2, "delta_11": 6 * PI + 8 / 3, "delta_22": 2 * PI + 8, "delta_12": 16, "delta_21": 16},
        **{"Delta_1F": -277.5, "Delta_2F": -180, "X_1": 21.1142, "X_2": -11.0498},
        **{"H_D": 38.8858, "R_D": 11.0498, "M_D": -7.64295, "H_A_cF": 60, "R_A_cF": -85},
        **{"H_A_cY": -38.8858, "R_A_cY": 73.9502, "check_1F": 85 * PI - 50, "check_1Y_2_3": -62.486},
        **{"check_1Y": -217.035, "mismatch_1": 0, "check_2F": -521.615, "check_2Y": 521.615},
        **{"x0_1": 90 - 27.6247, "M_1_ext": -5.4333, "M_1_start": 20.1287, "N_1_end": -21.114},
        **{"M_2_start": -19.8713, "M_2_end": 1.2429, "Q_3_end": -38.886, "x0_3": 0.35190, "M_3_ext": 4.9579},
        **{"W_one": 62.902, "sigma_max": 146.908},
    },
}
PRINTED = {
    "frame/example-1": """
        V_B = -20 | V_C = -20 | H_C = 0 | N_BD = 20 sin φ | Q_BD = -20 cos φ | M_BD = 40 + 40 sin φ
        Q_AD = 20z | M_AD = 10z^2 | Q_CD = 20 | M_CD = -20z | joint_D_M: 80 - 40 - 40 = 0 | W_one = 250
        section = 24а | sigma_max = 154.0 | Mbar_v_A_1 = 2 sin φ | Mbar_v_A_2 = z | EI_v_A_1 = 160 + 40π
        EI_v_A = 325.7 | v_A = 25.60 мм | u_A = 0 | Mbar_theta_A_1 = -0.5 sin φ | Mbar_theta_A_3 = -z/4
        EI_theta_A = -84.75 | theta_A = -6.663 mrad""",
    "frame/example-2": """
        degree = 2 | primary: X1 = H_A, X2 = V_A | Mbar1_1 = 2(1 - cos φ) | Mbar1_2 = 2 + z | Mbar2_1 = 2 sin φ
        MF_3 = -40 - 30z^2 | delta_11 = 21.52 | delta_22 = 14.28 | delta_12 = 16.00 | Delta_1F = -277.5
        Delta_2F = -180.0 | canonical_1: 21.52 X1 + 16 X2 = 277.5 | X1 = 21.10 | X2 = -11.04 | H_D = 38.9
        V_D = 11.04 | M_D = -7.68 | N_1 = -X1 cos φ + X2 sin φ | Q_1 = X1 sin φ + X2 cos φ | φ0_1 = 27.62°
        M_1_ext = -5.43 | M_1_start = 20.12 | M_2_start = -19.88 | M_2_end = 1.22 | x0_3 = 0.352
        M_3_ext = 4.93 | McF_1 = 120(1 - cos φ) - 170 sin φ | R_A_cY = 73.96 | check_1F = 217.04
        W_one = 62.88 | section = 14 | sigma_max = 146.8""",
}


def typed_in(problem_id):
    checker = Checker(catalogue.load(problem_id))
    lines = [line.strip() for line in PRINTED[problem_id].strip().replace("\n", "|").split("|")]
    return checker, {line: checker.check_line(line).verdict for line in lines}


@pytest.mark.parametrize("problem_id", EXACT)
def test_a_worked_example_has_the_exact_values_of_the_course(problem_id):
    found = in_units(catalogue.load(problem_id).worksheet(), *EXACT[problem_id])
    assert dict(zip(EXACT[problem_id], found, strict=True)) == pytest.approx(
        EXACT[problem_id], rel=5e-5, abs=1e-9
    )


@pytest.mark.parametrize("problem_id", PRINTED)
def test_the_right_lines_of_a_printed_solution_pass(problem_id):
    verdicts = typed_in(problem_id)[1]
    assert verdicts == dict.fromkeys(verdicts, "correct")


def test_the_swapped_digits_in_the_printed_general_check_are_caught():
    checker = typed_in("frame/example-2")[0]
    assert checker.check("check_1Y_2_3", "-64.24").verdict == "wrong"
    assert checker.check("check_1Y_2_3", "-62.44").verdict == "correct"


def test_the_misprinted_sign_of_a_moment_is_caught_once_the_sign_rule_is_set():
    assert typed_in("frame/example-1")[0].check("M_3_end", "40").verdict == "wrong"


def test_integrals_over_arcs_are_given_with_pi():
    steps = catalogue.load("frame/example-2").worksheet().by_id
    assert Printer()(steps["delta_11"].closed_form) == "8/3 + 6·π"
