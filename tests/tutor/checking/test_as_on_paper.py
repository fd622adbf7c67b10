"""Answers and sheets as students write them. Expected values are worked by hand in the comments."""

import pytest

from lessons.catalogue import load
from lessons.problem.problem import read_problem
from tutor.checking.checker import Checker
from tutor.checking.sheets import check_lines, check_sheet

# Example A3: R_A = 42, R_B = 73, M_max = 133.2 at x = 8.35, W = 833 cm³.
BEAM = load("beam/example-1")
# N = −2P on 10 cm² and P on 5 cm², so [P] = 80 kN and σ = ∓160 MPa.
BAR = read_problem(
    {
        "kind": "bar",
        "E": "200 GPa",
        "fixed": ["left"],
        "portions": [{"length": 1, "area": "10 cm2"}, {"length": 2, "area": "5 cm2"}],
        "loads": [{"force": "3*P", "at": 1, "dir": "left"}, {"force": "P", "at": 3, "dir": "right"}],
        "design": {"task": "allowable-load", "allowable_stress": 160},
        "given": {"P": "1 kN"},
    }
)
# R_D = P, whatever the area F is.
CLAMPED = read_problem(
    {
        "kind": "bar",
        "E": "200 GPa",
        "fixed": ["left", "right"],
        "portions": [{"length": "a", "area": "2*F"}, {"length": "2*a", "area": "F"}],
        "loads": [
            {"name": "P", "force": "P", "at": "a", "dir": "right"},
            {"force": "2*P", "at": "2*a", "dir": "left"},
        ],
        "design": {"task": "design", "allowable_stress": 40},
        "given": {"a": "1 m", "F": "1 cm2", "P": "50 kN"},
    }
)
# ω = 31.4 rad/s, M = 637 N·m, d = ∛(16·637/(π·30e6)) = 47.6 mm.
SHAFT = read_problem(
    {
        "kind": "shaft",
        "G": "80 GPa",
        "speed": 300,
        "portions": [{"length": 1}],
        "loads": [
            {"name": "P1", "power": 20, "at": 0, "role": "driving"},
            {"name": "P2", "power": 20, "at": 1, "role": "driven"},
        ],
        "design": {"task": "design", "allowable_stress": 30},
    }
)
# A = 96 − 12.57 = 83.43 cm².
PLATE = read_problem(
    {
        "kind": "centroid",
        "parts": [{"rectangle": ["12 cm", "8 cm"]}, {"circle": "4 cm", "hole": True, "at": ["4 cm", "3 cm"]}],
    }
)
# Example C1: the resultant points at 130.5°.
FORCES = load("forces/example-1")
# Example C10: the drum turns at 30.56 rpm.
DRIVE = load("drive/example-1")


def results(problem, answers):
    return check_lines(Checker(problem), answers.split(" | "))


@pytest.mark.parametrize(
    ("problem", "answers"),
    [
        (BEAM, "ΣM_A = 0: F*2 - m - q*5*7.5 + R_B*10 = 0"),
        (BEAM, "ΣMa=0; 10Rb - 730 = 0"),
        (BEAM, "ΣM_A: 10Rb = 730 => Rb = 73"),
        (BEAM, "ΣM_A: 10Rb - 730 = 0, откуда Rb = 73 кН"),
        (BEAM, "ΣM_A: 15000*2 - 10000 - 20000*5*7,5 + 10Rb = 0"),
        (BEAM, "ΣY: 42 + 73 - 15 - 100 ≡ 0 (верно)"),
        (BEAM, "ΣY: 42000 + 73000 - 15000 - 100000 = 0 ✓"),
        (BEAM, "R_B: 10Rb = 730 => Rb = 73 килоньютона"),
        (BEAM, "Q(x2) = 27 (const) | Q_III = 27"),
        (BEAM, "M4 = 73x - 10x² | M4(0) = 0 | M4(5) = 115 | M4(x = 3,65 м) = 133"),
        (BEAM, "M4 = 115 + 27x - 10x² | M4(0) = 115"),
        (BEAM, "M_max = 133 кНм при x = 8,35 м"),
        (BEAM, "W ≥ 833 куб. см | W_req = 0,833·10-3 м3"),
        (BEAM, "σ_max = 140 МПа < [σ] = 160 МПа | σ_max = 140 ≤ 160"),
        (BAR, "critical = I и II | P ≤ 80 кН | δ_A = 0"),
        (BAR, "n1 = -2P | n2 = P | P = 80 | n1 = P - 3P"),
        (BAR, "N1 = 160 кН (сжатие) | σ1 = -160 МПа, сжатие | N2 = 80 (растяжение) | R_A = 160 кН →"),
        (BAR, "ΣX: Ra - 3P + P = 0 | Ra = 2P | r_A = 2"),
        (BAR, "σ2 = N/A | Δℓ2 = Nl/(EA)"),
        (CLAMPED, "compatibility: R_D*a/(EF) + (R_D-2P)a/(EF) + (R_D-P)a/(2EF) = 0"),
        (CLAMPED, "σ3 = N3/A3"),
        (SHAFT, "w = 31,4 с-1 | M1 = 30P1/(πn) | M1 = 9,55P1/n | M1 = 9550P1/n"),
        (SHAFT, "d1 ≥ ³√(16·637000/(30π))"),
        (PLATE, "A1 = 96 кв.см | A2 = πd²/4 | A = A1 - A2"),
        (PLATE, "A2 = -12,57 см. кв. | A = A1 + A2"),
        (PLATE, "A1 = 48x2 | S_y = 96x1 - 12,57x2"),
        (FORCES, "X2 = -10соs60 | ΣFiy = 20,3"),
        (DRIVE, "n_drum = 30,6 мин-1 | n_drum = 30,6 об./мин."),
    ],
)
def test_a_right_answer_passes_as_it_is_written_on_paper(problem, answers):
    assert {result.verdict for result in results(problem, answers)} == {"correct"}


@pytest.mark.parametrize(
    ("problem", "answers", "cause"),
    [
        (BEAM, "ΣM_A: 10Rb = 710 => Rb = 73", "term_sign"),
        (BEAM, "ΣM_A: 15000*2 - 10 - 20*5*7,5 + 10Rb = 0", None),
        (BEAM, "M4 = 73x - 10x² | M4(0) = 115", "other_step"),
        (SHAFT, "M1 = P1/n", "rpm_for_rad_s"),
        (SHAFT, "ω = n", "rpm_for_rad_s"),
        (BAR, "N2 = 80 кН (сжатие)", "sign"),
        (BAR, "R_A = 160 кН влево", "sign"),
        (BAR, "σ2 = 160 N", "wrong_dimension"),
        (CLAMPED, "critical = 1 и 3", None),
        (PLATE, "A = 96 + 12,57", "hole_added"),
        (FORCES, "alpha_R = 229,5", "wrong_quadrant"),
    ],
)
def test_the_same_forms_do_not_excuse_a_wrong_answer(problem, answers, cause):
    result = results(problem, answers)[-1]
    assert (result.verdict, result.cause) == ("wrong", cause)


@pytest.mark.parametrize("answer", ["R_B = 73; R_A = 42", "M4(0) = 115", "M_max = 133 (вверх)", "F = 25"])
def test_what_cannot_be_judged_costs_no_mistake(answer):
    assert results(BEAM, answer)[0].verdict == "unreadable"


def test_a_sheet_may_copy_the_givens_and_put_several_answers_on_a_line():
    sheet = """РГР № 2
        Дано: F = 15 кН; q = 20 кН/м, m = 10 кН·м
        1) ΣMA = 0: 10Rb - 730 = 0 => Rb = 73 кН
        Участок 1: 0 ≤ x ≤ 2
        Q1 = -15; M1 = -15x
        σ ≤ [σ]
        Ответ: Mmax = 133 кНм"""
    lines = check_sheet(Checker(BEAM), sheet)
    assert [(line.number, line.result.step) for line in lines] == [
        (3, "sum_M_A"),
        (3, "R_B"),
        (5, "Q_1"),
        (5, "M_1"),
        (7, "M_max"),
    ]
    assert {line.result.verdict for line in lines} == {"correct"}


def test_a_given_that_is_copied_wrongly_is_told_its_value():
    (line,) = check_sheet(Checker(BEAM), "Дано: F = 15 кН; q = 10 кН/м")
    assert "20 kN/m" in line.result.message.of("en")


def test_a_bound_is_not_taken_for_the_stricter_of_two():
    limits = {"task": "design", "allowable_stress": 30, "allowable_twist": 0.5}
    shaft = read_problem({**SHAFT.raw, "design": limits})
    assert results(shaft, "d1 ≥ 47,6")[0].verdict == "unreadable"
