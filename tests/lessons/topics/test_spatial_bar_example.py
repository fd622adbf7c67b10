"""The course's worked spatial bar: its exact values, and its printed solution typed in."""

import pytest
from pytest import approx

from lessons import catalogue
from lessons.variants.apply import apply_variant, table_for
from tutor.checking.checker import Checker

EXACT = """R_X 0, R_Y -2, R_Z 5, MR_X 8, MR_Y -5, MR_Z -8,
N_1_start -5, Qx_1_start 0, Qy_1_start 2, Mx_1_start -8, Mx_1_end -6, My_1_start -5, Mk_1_start 8,
N_2_start 2, Qx_2_start 0, Qy_2_start 5, Mx_2_start -6, Mx_2_end 0, My_2_start 8, Mk_2_start 5,
N_3_start 0, Qx_3_start 8, Qy_3_start -5, Mx_3_start 5, My_3_start -8, My_3_end 0, Mk_3_start 0,
M_eq_1 11.7047, d_1_req 90.660, W_1 84.173, I_1 399.82, Ik_1 799.64, A_1 70.882, sigma_eq_1 139.761,
b_2_req 65.680, h_2 105, A_2 73.5, Ix_2 300.125, Iy_2 675.281, alpha_2 0.23097, beta_2 0.19576, eta_2 0.85896,
sigma_Mx_2 69.971, sigma_My_2 62.196, sigma_2_I -7.5024, sigma_2_II 132.439, sigma_2_III 8.0467,
sigma_2_IV -131.895, sigma_2_V -69.699, sigma_2_VI 62.468, sigma_2_VII 70.243, sigma_2_VIII -61.924,
sigma_eq_2 132.439, a_3_req 78.703, W_3 85.333, I_3 341.33, sigma_eq_3 152.344, Delta_D_Mx_1 4.5854,
Delta_D_My_2 7.1081, Delta_D_My_3 3.9063, Delta_D_Mk_1 12.5056, Delta_D 28.1054, Delta_X -16.1452"""
# The course's own figures for these rest on α, β and η rounded to three digits.
BY_ROUNDED_COEFFICIENTS = """Wk_2 118.850, Ik_2 705.894, tau_2_V 42.070, tau_2_VII 42.070, tau_2_VI 36.138,
sigma_eq_2_VII 101.211, sigma_eq_2_VI 88.432, Delta_Z -34.6218, Delta 47.4263"""
PRINTED = """M_eq_1 = 11,70 | d_1_req = 90,65 | d_1 = 95 | W_1 = 84,17 | J_1 = 399,8 | Jp_1 = 799,6 | A_1 = 70,88 |
sigma_1 = 139,8 | b_2_req = 65,68 | b_2 = 70 | h_2 = 105 | A_2 = 73,50 | Jx_2 = 300,1 | Jy_2 = 675,3 |
beta_2 = 0,196 | Jk_2 = 705,9 | eta_2 = 0,859 | sigma_Mx_2 = 69,98 | sigma_My_2 = 62,19 | sigma_N_2 = 0,272 |
sigma_2_I = -7,52 | sigma_2_II = 132,4 | sigma_2_III = 8,07 | sigma_2_IV = -131,9 | sigma_2_V = -69,71 |
sigma_2_VI = 62,46 | sigma_2_VII = 70,25 | sigma_2_VIII = -61,92 | a_3 = 80 | A_3 = 64,0 | W_3 = 85,33 |
J_3 = 341,3 | sigma_3 = 152,3"""


@pytest.fixture(scope="module")
def example():
    return catalogue.load("spatial-bar/example-1")


def verdicts(problem, lines):
    checker = Checker(problem)
    return [checker.check_line(line.strip()).verdict for line in lines.split("|")]


@pytest.mark.parametrize(
    ("table", "tolerance"), [(EXACT, 2e-5), (BY_ROUNDED_COEFFICIENTS, 1.3e-3)], ids=["", "αβη"]
)
def test_the_example_has_the_exact_values(example, table, tolerance):
    sheet = example.worksheet()
    expected = {step: float(value) for step, value in map(str.split, table.split(","))}
    found = {step: sheet.exact[step] / sheet.by_id[step].unit.scale for step in expected}
    assert found == approx(expected, rel=tolerance)


def test_the_right_part_of_the_printed_solution_passes(example):
    found = dict(zip(PRINTED.split("|"), verdicts(example, PRINTED), strict=True))
    assert found == dict.fromkeys(found, "correct")


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("critical_1 = B | critical_2 = C", "wrong wrong"),
        ("critical_1 = А | critical_2 = сечение B", "correct correct"),
        ("alpha_2 = 0,213 | Wk_2 = 109,6 | tau_2_V = 45,62", "wrong follows follows"),
        (
            "alpha_2 = 0,213 | Wk_2 = 109,6 | tau_2_V = 72,99 | tau_2_VI = 62,70 | sigma_eq_2_VII = 144,6",
            "wrong follows wrong follows follows",
        ),
        ("Delta_D = 92,08", "wrong"),
        ("Delta_D_My_2 = 71,08 | Delta_D = 92,08", "wrong follows"),
    ],
)
def test_a_printed_error_is_caught_where_it_first_occurs(example, lines, expected):
    assert verdicts(example, lines) == expected.split()


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (
            "Mx_1 = 6 + 2z | Mx_1_start = 8 | M_eq_1 = 11,7 | Delta_D = 28,1",
            "correct correct correct correct",
        ),
        ("Mx_1 = 6 + 2z | Mx_1_end = -6", "correct wrong"),
        ("Mx_2 = 5z | sigma_2_II = 132,4 | sigma_2_IV = 131,9", "correct correct wrong"),
        ("Mx_AB = -8 + 2z | My_CD = -F2*z | Qy_2 = -5", "correct correct correct"),
        ("T_1 = -8 | Mk_2 = 5", "correct wrong"),
        ("N_1 = 5", "wrong"),
    ],
)
def test_another_sign_convention_passes_while_it_is_kept_to(example, lines, expected):
    assert verdicts(example, lines) == expected.split()


@pytest.mark.parametrize("scheme", [entry.id for entry in catalogue.entries("spatial-bar") if entry.table])
def test_a_scheme_gives_sensible_sections_for_every_row(scheme):
    problem = catalogue.load(scheme)
    for label, row in table_for(problem).rows.items():
        values = apply_variant(problem, variant=label).worksheet().exact
        assert (values["k_1"], 1 / values["c_2"]) == approx((float(row["h_over_b"]), float(row["D_over_d"])))
        assert all(0.02 < values[size] < 0.15 for size in ("b_1", "D_2", "a_3"))
        assert all(145e6 < values[f"sigma_eq_{number}"] <= 160.001e6 for number in (1, 2, 3))
