"""The worked examples, against the exact and the printed columns of the course notes."""

import pytest

from lessons.catalogue import load
from tests.lessons.common.fatigue.sheets import altered, assert_values, said
from tests.lessons.topics.basic_course import results, verdicts

STATIC, FATIGUE = "gear-shaft/example-1", "gear-shaft/example-2"


def test_the_basic_example_has_its_exact_values():
    assert_values(
        load(STATIC).worksheet(),
        """T 0.5  Ft_1 10  Fr_1 4  Ft_2 4  Fr_2 1.6  R_A_v 3.6  R_B_v 2  R_A_h 7.6667  R_B_h -1.6667
        M_C_v 0.18  M_D_v 0.1  M_C_h 0.38333  M_D_h -0.08333  M_C 0.42349  M_D 0.13017  M_eq 0.65524
        M_eq_energy 0.60568  d_req 34.681  d_req_energy 33.784  d 35  sigma_eq 155.668  sigma_eq_energy 143.892""",
    )


def test_the_printed_basic_example_passes_with_its_rounding_and_shortcuts():
    printed = """T = 0,5|F1 = 10|Fr1 = 4|F2 = 4|Fr2 = 1,6|R_Ay = 3,6|R_By = 2|R_Ax = 7,66|R_Bx = -1,66
    M_C_v = 0,18|M_D_v = 0,1|M_C_h = 0,383|M_D_h = -0,085|M_C = 0,423|M_D = 0,13|critical = С
    MэквIII = 0,655|MэквV = 0,605|d_req = 34,5|d_req_energy = 33,6|d = 35"""
    assert set(verdicts(load(STATIC), printed)) == {"correct"}


def test_the_fatigue_example_has_its_exact_values_and_ends_at_62_mm():
    sheet = load(FATIGUE).worksheet()
    assert_values(
        sheet,
        """speed 506.897  T 1.37523  Fn_2 5.04651  F_2_h 4.57369  F_2_v 2.13275  Fn_3 11.2576  F_3_h 3.85033
        F_3_v 10.5787  R_E_h -8.55701  R_E_v 2.19686  R_B_h 0.13300  R_B_v 6.24908  M_E_h 0.82326  M_E_v 0.38389
        M_E 0.90837  M_C_h 0.02660  M_C_v 1.24982  M_C 1.25010  M_eq_A 1.19098  M_eq_E 1.49786  M_eq_C 1.72661
        M_eq_C_right 1.25010  d_req_1 47.774  W_1 8.9462  Wk_1 17.8924  sigma_a_E_1 101.537  tau_m_E_1 76.861
        k_fit_E_1 3.8443  n_T_E_1 1.9112  n_sigma_E_1 0.60204  n_tau_E_1 39.031  n_R_E_1 0.60197
        sigma_a_C_1 160.269  tau_m_C_1 82.152  k_d_45 0.77244  n_T_C_1 1.4931  n_sigma_C_1 0.64721
        n_tau_C_1 36.518  n_R_C_1 0.64711  d_req_2 61.678  W_2 23.398  Wk_2 46.796  sigma_a_E_2 38.823
        tau_m_E_2 29.388  k_fit_E_2 4.0775  n_T_E_2 4.9987  n_sigma_E_2 1.4845  n_tau_E_2 102.08  n_all_2 1.4844""",
    )
    assert 1.53 < sheet.exact["n_R_C_2"] < 1.69
    assert "d = 62 mm; n = 1.48" in said(sheet)


def test_the_printed_fatigue_example_is_wrong_only_at_its_first_diameter():
    printed = """n2 = 507,0|T = 1,375|F12 = 5,047|F_2_h = 4,574|F_2_v = 2,133|F43 = 11,26|F_3_h = 3,850
    F_3_v = 10,58|R_E_v = 2,197|R_B_h = 0,133|R_B_v = 6,250|M_E_h = 0,8233|M_E_v = 0,3839|M_E = 0,9084
    M_C_h = 0,0266|M_C_v = 1,250|M_C = 1,2503|M_eq_A = 1,191|M_eq_E = 1,498|M_eq_C = 1,727|M_eq_C_right = 1,250
    d_req_1 = 44,78|d_1 = 45|W_1 = 8,946|Wk_1 = 17,89|sigma_a_E_1 = 101,5|tau_m_E_1 = 76,86|k_fit_E_1 = 3,84
    n_T_E_1 = 1,91|n_sigma_E_1 = 0,603|n_tau_E_1 = 39,03|n_R_E_1 = 0,603|sigma_a_C_1 = 160,3|tau_m_C_1 = 82,14
    k_d_45 = 0,77|n_T_C_1 = 1,49|n_sigma_C_1 = 0,645|n_tau_C_1 = 36,52|n_R_C_1 = 0,645|d_req_2 = 61,6|d_2 = 62
    W_2 = 23,40|Wk_2 = 46,8|sigma_a_E_2 = 38,82|tau_m_E_2 = 29,38|k_fit_E_2 = 4,08|n_T_E_2 = 5,00
    n_sigma_E_2 = 1,48|n_tau_E_2 = 102|n_R_E_2 = 1,48|fits_2 = да"""
    faults = [(own.step, own.verdict) for own in results(load(FATIGUE), printed) if own.verdict != "correct"]
    assert faults == [("d_req_1", "wrong")]


def test_unpinned_the_fatigue_example_tries_48_mm_and_still_ends_at_62():
    sheet = altered(FATIGUE, choices=None).worksheet()
    assert_values(sheet, "d_1 48  d_2 62  n_all_2 1.4844")
    assert sheet.exact["n_min_1"] == pytest.approx(0.73, abs=0.01)
