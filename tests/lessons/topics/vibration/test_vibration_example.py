"""The worked example, against the exact and the printed columns of the course notes."""

import pytest

from lessons.catalogue import load
from lessons.topics.vibration.dynamics import NOMINAL
from lessons.worksheet.values import Values
from tests.lessons.common.fatigue.sheets import assert_values, said
from tests.lessons.topics.basic_course import results, verdicts

EXAMPLE = load("vibration/example-1")


def test_the_example_has_its_exact_values_and_ends_at_30_by_36_mm():
    sheet = EXAMPLE.worksheet()
    assert_values(
        sheet,
        """delta_11 4.43860  Delta_1Q -6.10357  X_1 1.37511  R_A 3.62489  M_Q_A -1.49978  M_Q_B 0.49391
        M_Q_C 1.58138  M_Q_D 1.10009  misfit 0  k_fillet0 1.3083  k_sigma_fillet 1.2380  k_sigma_hole 1.88
        d_req 42.429  D_req 43.185  D_est 50.915  J_thin_1 15.2745  J_thick_1 30.6796  W_thin_1 7.2736
        W_thick_1 12.2718  W_hole_1 8.1052  G_b_1 0.28151  R_G_1 0.54688  delta_st_1 2.55058  omega_1 62.018
        rho_1 1.28996  beta_1 1.50351  sigma_m_A_1 83.349  sigma_a_A_1 187.97  n_R_A_1 0.6727  sigma_m_B_1 26.530
        sigma_a_B_1 59.833  sigma_m_C_1 51.248  sigma_m_D_1 53.978  sigma_a_D_1 121.73  k_d_42 0.76267
        R_G_2 0.55004  M_G_A_2 -0.59991  M_G_C_2 0.63255  mohr_thin_2 0.083724  mohr_thick_2 -0.015415
        delta_st_2 9.5936  omega_2 31.977  rho_2 2.5018  beta_2 0.19016  sigma_m_A_2 226.32  sigma_a_A_2 64.554
        K_A_2 2.5232  n_R_A_2 1.6815  n_T_A_2 2.7503  OA 138.715  tan_phi 0.079266""",
    )
    assert_values(sheet, "n_R_B_1 3.157  n_R_C_1 1.934  n_R_D_1 1.003  n_T_D_1 4.553  share_1 14.08", 5e-4)
    assert_values(sheet, "n_R_B_2 6.97  n_R_C_2 4.26  n_R_D_2 2.56  share_2 7.27", 5e-3)
    assert "d = 30 mm, D = 36 mm; n = 1.68" in said(sheet)


@pytest.mark.parametrize(
    ("picks", "step_id", "nominal", "solved"),
    [
        ({}, "beta_1", 1.59934, 1.50351),
        ({}, "n_R_A_1", 0.6403, 0.6727),
        ({"D_2": 0.037}, "n_R_A_2", 1.6973, 1.6261),
        ({"d_2": 0.032, "D_2": 0.038, "k_d_32": 0.80202}, "n_R_A_2", 1.5616, 1.5923),
    ],
)
def test_the_nominal_and_the_re_solved_redundant_are_both_worked_out(picks, step_id, nominal, solved):
    sheet = EXAMPLE.worksheet(picks)
    found = Values(sheet, shortcuts=[NOMINAL])[step_id], sheet.exact[step_id]
    assert found == pytest.approx((nominal, solved), rel=1e-4)


@pytest.mark.parametrize(
    "line", ["beta_1 = 1.599", "beta_1 = 1.504", "R_G_1 = 0.550", "D_2 = 37|n_R_A_2 = 1.70"]
)
def test_either_redundant_is_accepted(line):
    assert set(verdicts(EXAMPLE, line)) == {"correct"}


@pytest.mark.parametrize("line", ["M_C = 1,531", "beta_1 = 1,153"])
def test_a_printed_error_is_caught_on_its_own(line):
    assert verdicts(EXAMPLE, line) == ["wrong"]


def test_the_printed_solution_is_wrong_where_it_errs_and_follows_from_there():
    printed = """delta_11 = 4,4386|Delta_1Q = -6,1036|X_1 = 1,375|M_A = -1,50|M_C = 1,531|misfit = 1,12
    d_req = 42,43|D_req = 42,72|D_est = 50,92|d_1 = 42|D_1 = 50|J_thin_1 = 15,27|J_thick_1 = 30,68|G_b_1 = 0,282
    share_1 = 14,2|R_G_1 = 0,550|mohr_thin_1 = 0,08375|mohr_thick_1 = -0,0154|delta_st_1 = 2,491|omega_1 = 62,75
    rho_1 = 1,280|beta_1 = 1,153|M_G_A_1 = 0,600|W_thin_1 = 7,271|sigma_m_A_1 = 82,52|sigma_a_A_1 = 142,7
    k_d_42 = 0,76|n_R_A_1 = 0,874|n_T_A_1 = 3,55|W_hole_1 = 8,105|sigma_m_D_1 = 54,29|d_2 = 30|D_2 = 37
    J_thin_2 = 3,976|J_thick_2 = 9,200|delta_st_2 = 9,695|omega_2 = 31,81|rho_2 = 2,515|beta_2 = 0,188
    sigma_m_A_2 = 226,4|sigma_a_A_2 = 63,85|K_A_2 = 2,523|n_R_A_2 = 1,70|n_T_A_2 = 2,76|fits_2 = да|OA = 138,7
    tan_phi = 0,0793|n_R_graph = 1,79|n_T_graph = 2,81"""
    faults = {
        own.step: own.follows or own.verdict for own in results(EXAMPLE, printed) if own.verdict != "correct"
    }
    assert faults == {
        "M_Q_C": "wrong",
        "beta_1": "wrong",
        **dict.fromkeys(("sigma_a_A_1", "n_R_A_1", "n_T_A_1"), "beta_1"),
    }


def test_the_checks_that_are_read_off_have_their_limits():
    assert verdicts(EXAMPLE, "misfit = 8.1|n_R_graph = 2.75") == ["wrong", "wrong"]
