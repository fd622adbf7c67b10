"""The course's worked beams: their exact values, and their printed solutions typed in."""

import pytest
from pytest import approx

from lessons import catalogue
from lessons.problem.problem import read_problem
from lessons.variants.apply import apply_variant, table_for
from tutor.checking.checker import Checker

EXACT = {
    "example-1": "R_A 42, R_B 73, Q_1_end -15, Q_2_end 27, Q_4_start 27, Q_4_end -73, M_1_end -30, M_2_end 51,"
    "M_3_start 61, M_3_end 115, x0_4 8.35, M_max 133.225, W_req 832.656, W 953, sigma_max 139.795",
    "example-2": "Q_q 20, a_q 2, H_A 0, R_A 32, M_A 56",
    "example-3": "Q_q 5.6, a_q 3.5, R_A 7.68, R_B 7.92",
    "example-4": "R_A 7.2, R_B 16.8, Q_1_end 7.2, Q_2_end -16.8, M_1_end 28.8, M_2_end 0, x0_2 5.8,"
    "M_max 35.28, W_req 235.2, b_req 70.660, h_req 141.321",
    "example-5": "R_C 1, M_C -13, Q_1_end 1, Q_2_end -1, M_1_start 13, M_1_end 15, M_2_start 3, M_2_end 0,"
    "M_max 15, W_req 93.75, W 109, sigma_max 137.615",
    "example-6": "M_max 35.28, d_req 133.807",
}
PRINTED = {
    "example-1": "R_B = 73 | R_A = 42 | Q_1 = -15 | M_1 = -15x | Q_2 = 27 | M_2 = -15x + 42(x - 2) | Q_3 = 27 |"
    "M_3 = -15x + 42(x - 2) + 10 | Q_4 = -73 + 20x | M_4 = 73x - 10x^2 | x0_4 = 3,65 | M_max = 133 |"
    "W_req = 831 | section = 40",
    "example-2": "Q_q = 20 | a_q = 2 | H_A = 0 | R_A = 32 | M_A = 56",
    "example-3": "Q_q = 5,6 | a_q = 3,5 | R_B = 7,92 | R_A = 7,68 | sum_Y: -10 + 7,68 - 5,6 + 7,92 = 0",
    "example-4": "R_B = 16,8 | R_A = 7,2 | Q_1 = 7,2 | M_1_end = 28,8 | x0_2 = 5,8 | M_max = 35,3 |"
    "W_req = 0,235*10^6 мм3 | b_req = 70,64 | h_req = 141,28",
    "example-5": "Q_2 = -1 | Q_1 = 1 | M_2_start = 3 | M_1_end = 15 | M_1_start = 13 | W_req = 93700 мм3 |"
    "section = 16",
    "example-6": "M_max = 35,3 | W_req = 0,235*10^6 мм3 | d_req = 133,79 | section = 134",
}
SCHEMES = [entry.id for entry in catalogue.entries("beam") if entry.table]


@pytest.mark.parametrize("name", EXACT)
def test_an_example_has_the_exact_values(name):
    sheet = catalogue.load(f"beam/{name}").worksheet()
    expected = {step: float(value) for step, value in map(str.split, EXACT[name].split(","))}
    found = {step: sheet.exact[step] / sheet.by_id[step].unit.scale for step in expected}
    assert found == approx(expected, rel=1e-5)


@pytest.mark.parametrize(("name", "number"), [("example-1", "40"), ("example-5", "16")])
def test_the_course_profile_is_also_the_one_found_without_a_pin(name, number):
    raw = {key: value for key, value in catalogue.load(f"beam/{name}").raw.items() if key != "choices"}
    assert read_problem(raw).worksheet().by_id["section"].choice.pick == number


@pytest.mark.parametrize("name", ["example-2", "example-3"])
def test_a_reactions_problem_stops_after_its_check(name):
    sheet = catalogue.load(f"beam/{name}").worksheet()
    assert [stage.id for stage in sheet.stages] == ["reactions"]
    assert sheet.steps[-1].type == "equation"


@pytest.mark.parametrize("name", PRINTED)
def test_a_printed_solution_passes(name):
    checker = Checker(catalogue.load(f"beam/{name}"))
    verdicts = {line: checker.check_line(line.strip()).verdict for line in PRINTED[name].split("|")}
    assert verdicts == dict.fromkeys(verdicts, "correct")


def test_the_printed_sign_of_q_at_the_right_support_is_caught():
    problem = catalogue.load("beam/example-4")
    assert Checker(problem).check("Q_2_end", "16,8").verdict == "wrong"
    assert "Q_2_end" in problem.errata


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_scheme_gives_a_sensible_beam_for_every_row_of_its_table(scheme):
    problem = catalogue.load(scheme)
    for row in table_for(problem).rows:
        sheet = apply_variant(problem, variant=row).worksheet()
        assert abs(sheet.exact["R_A"]) < 400e3
        if problem.data.design:
            assert 0.1 < sheet.exact["sigma_max"] / sheet.exact["sigma_allow"] <= 1, row
            assert sheet.exact["W"] < 3000e-6, row
