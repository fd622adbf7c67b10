"""Expected values are those of worked example A3, or closed forms."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lessons.catalogue import load
from lessons.problem.problem import read_problem
from lessons.worksheet import forms
from lessons.worksheet.values import Values
from tutor.checking.checker import Checker
from tutor.checking.hints import hint
from tutor.checking.sheets import check_lines, check_sheet, first_mistake

EXAMPLE = load("beam/example-1")


def last(answers, problem=EXAMPLE, **options):
    return check_lines(Checker(problem, **options), answers.split(" | "))[-1]


def beam(length, loads, **more):
    supports = [{"name": "A", "type": "pin", "at": 0}, {"name": "B", "type": "roller", "at": length}]
    return read_problem({"kind": "beam", "length": length, "supports": supports, "loads": loads, **more})


def force(size, at):
    return {"name": "F", "force": size, "at": at, "dir": "down"}


CIRCLE = beam(4, [force(20, 2)], design={"allowable_stress": 160, "section": "circle"})


@pytest.mark.parametrize(
    "answers",
    [
        "R_B = 73.73",
        "R_B = 72.27",
        "R_B = 730/10 = 73000 Н = 73 кН.",
        "R_B ≈ 73",
        "R_By = 0,073 МН",
        "R_A = F + 5q - R_B",
        "R_B = (m + q*5*7.5 - 2F)/10",
        "R_B = (10 kN*m + 100 kN * 7.5 m - 15 kN * 2 m)/(10 m)",
        "x0_4 = 3.65 m",
        "x0_4 = 8,35",
        "Q_4 = 27 - 20x | x0_4 = 1.35",
        "M_4(x) = R_Bx - qx²/2",
        "M_4 = 73x - 10x^2, 0 ≤ x ≤ 5",
        "M_4 = 73x₄ − 10x₄² кН·м",
        "M_4 = 73000x - 10000x^2 N*m",
        "M_3 = -Fx + R_A(x-2) + m",
        "M_3 = 61 + Q_3*x",
        "M_3 = 115 - 27x",
        "Q_2 = 27 = const",
        "M_4 = 73x - 10x^2 | M_4_ext = M_4(3.65)",
        "M_1_start = 0",
        "M_4_end = 0 Н",
        "M_4_end = 0.02",
        "H_A = 15 cos 90",
        "W_req = M_max/[σ]",
        "W_req = M_max*1000/160",
        "W_req = 133,2 кН·м / 160 МПа",
        "W_req = W ≥ 8,33e5 mm3",
        "σmax = M_max/W",
        "section = двутавр 40",
        "section = № 40",
        "section = I40",
        "strength = да",
        "strength = условие выполняется",
        "boundaries = 2, 5, 7",
        "boundaries = 0 2 5 7 12 м",
        "boundaries = 0-2, 2-5, 5-7, 7-12",
        "ΣMA: ΣM_A = 0; 2F - m - 37.5q + 10R_B = 0",
        "sum_M_A: R_B*10 + F*2 = m + Q_q*a_q",
        "sum_M_A: R_B = 730/10 = 73",
        "sum_M_A: 10RB - 730",
        "sum_M_B: 15*12 - R_A*10 - 10 + 100*2,5 + R_B*0 = 0",
        "sum_Y: R_A + R_B - F - 5q = 0",
        "sum_Y: -15 + 42 - 100 + 73 = 0",
        "sum_Y: 42 + 73 = 15 + 20*5",
        "sum_Y: R_A + 73 - 115 = 0",
    ],
)
def test_a_right_answer_in_any_form_is_correct(answers):
    result = last(answers)
    assert result.verdict == "correct", result.message.of("en")


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        ("R_B = -73", "sign"),
        ("R_B = 73 N", "unit_prefix"),
        ("R_B = 73000", "power_of_ten"),
        ("R_B = 73 kN*m", "wrong_dimension"),
        ("R_B = 57.5", "symmetry_assumed"),
        ("R_B = 13", "intensity_for_resultant"),
        ("R_B = 98", "resultant_at_end"),
        ("R_B = 75", "couple_with_arm"),
        ("R_B = 73.74", None),
        ("R_B = 55.5", None),
        ("M_2 = -F*x + R_A*x", "arm_from_origin"),
        ("M_4 = 73x - 20x^2", "square_without_half"),
        ("Q_3 = 37", "couple_in_force_sum"),
        ("Q_4 = -73 + 20x | x0_4 = 8.35", "position_from_other_end"),
        ("M_max = 115", "extremum_missed"),
        ("M_2_end = 115", "other_step"),
        ("section = 36", "size_rounded_down"),
        ("boundaries = 0; 2; 7; 12", "boundary_missing"),
        ("sum_M_A: -F + R_A - 5q + R_B = 0", "other_step"),
        ("sum_M_A: R_B^2 = 5329", None),
        ("sum_Y: 115 = 115", None),
        ("sum_Y: R_A = 42", "other_step"),
    ],
)
def test_a_wrong_answer_is_given_its_cause_or_none(answers, cause):
    result = last(answers)
    assert (result.verdict, result.cause) == ("wrong", cause), result.message.of("en")


def test_a_diagnosis_does_not_give_the_answer_away():
    for answer in ("R_B = 71", "R_B = 79", "R_B = 13", "R_B = -73", "R_B = 73 N"):
        assert "73" not in last(answer).message.of("en")


@pytest.mark.parametrize(
    ("answers", "root"),
    [
        ("R_B = 71 | R_A = 44", "R_B"),
        ("R_A = 44 | R_B = 71", "R_A"),
        ("R_B = 71 | Q_4 = -71 + 20x | x0_4 = 3.55", "R_B"),
        ("R_B = 71 | Q_4 = -R_B + q*x | Q_4_end = -71", "R_B"),
        ("R_B = 71 | M_max = 126", "R_B"),
        ("R_B = 71 | sum_Y: -15 + 42 - 100 + 71 = 0", "R_B"),
        ("sum_M_A: F*2 - q*5*7.5 + R_B*10 = 0 | R_B = 72", "sum_M_A"),
        ("M_max = 115 | W_req = 719 | section = 36", "M_max"),
        ("section = 36 | sigma_max = 179", "section"),
        ("M_1 = 15x | R_B = 71 | Q_4 = -71 + 20x", "R_B"),
    ],
)
def test_an_answer_that_follows_names_the_step_it_follows_from(answers, root):
    result = last(answers)
    assert (result.verdict, result.follows) == ("follows", root), result.message.of("en")


@pytest.mark.parametrize(
    ("answer", "cause", "column"),
    [
        ("R_B = R_B", "own_symbol", 1),
        ("R_B = 2*M_max", "later_step", 3),
        ("R_B = 1/0", "not_a_number", 1),
        ("R_B = sqrt(-1)", "not_a_number", 1),
        ("R_B = 730/10 = 73 +", "syntax", 14),
        ("R_Z = 73", "unknown_step", None),
    ],
)
def test_an_unreadable_answer_shows_where_and_is_not_remembered(answer, cause, column):
    checker = Checker(EXAMPLE)
    result = checker.check_line(answer)
    assert (result.verdict, result.cause, result.column) == ("unreadable", cause, column)
    assert not checker.entries


def test_accepted_rounding_is_carried():
    # R_B = 10/3, and M under the force is 3·R_B.
    problem = beam(6, [force(20 / 3, 3)])
    assert last("R_B = 3.33 | M_2_start = 9.99", problem, tolerance=0.001).verdict == "correct"
    assert last("M_2_start = 9.98", problem, tolerance=0.001).verdict == "wrong"


def test_a_sum_of_rounded_terms_that_should_cancel_is_right():
    # Nothing acts left of A. From the right, R_B = 10/3 and R_A = 20/3 do not quite cancel F.
    supports = [{"name": "A", "type": "pin", "at": 1}, {"name": "B", "type": "roller", "at": 8}]
    problem = beam(8, [force(10, "10/3")], supports=supports)
    assert last("M_1 = 3.33x - 10(x - 4.67) + 6.67(x - 7)", problem).verdict == "correct"
    assert last("M_1 = 3.33x - 10(x - 4.6) + 6.67(x - 7)", problem).verdict == "wrong"


def test_a_value_that_the_students_rounding_leaves_undefined_is_the_exact_one():
    assert Values(EXAMPLE.worksheet(), {"W": 0.0})["sigma_max"] == pytest.approx(139.795e6, rel=1e-5)


def test_a_rough_answer_is_carried_like_an_accepted_one():
    results = check_lines(Checker(EXAMPLE), ["M_max = 130", "W_req = 812.5"])
    assert [result.verdict for result in results] == ["rough", "correct"]


def test_a_textbook_shortcut_is_accepted_and_named():
    # 20 kN·m on a diameter of 110 mm: 153.06 MPa exactly, and 150.26 with W = 0.1d³.
    result = last("section = 110 | sigma_max = 150.3", CIRCLE)
    assert result.verdict == "correct"
    assert "0.1d³" in result.message.of("en")


def test_an_answer_that_rests_on_an_unstated_choice_asks_for_it():
    result = last("sigma_max = 117.9", CIRCLE)
    assert (result.verdict, result.cause, result.follows) == ("unreadable", "needs_choice", "section")
    stated_later = check_lines(Checker(CIRCLE), ["sigma_max = 117.9", "section = 120 mm"])
    assert [(r.verdict, r.cause) for r in stated_later] == [("correct", None), ("correct", "wasteful")]


def test_an_unsafe_size_is_told_the_stress_it_would_give():
    assert "179.3 MPa" in last("section = 36").message.of("en")


def test_changing_a_choice_judges_what_rests_on_it_again():
    checker = Checker(CIRCLE)
    check_lines(checker, ["section = 110", "sigma_max = 153.1"])
    checker.check("section", "120")
    assert checker.done == {"section"}


def test_the_origin_is_named_and_a_change_of_it_is_warned_of():
    message = last("Q_4 = -73 + 20x | M_4 = 115 + 27x - 10x^2").message.of("en")
    assert "from the segment's left end" in message
    assert "Q₄" in message
    assert "from the right end" in message


def test_an_expression_that_reads_the_same_from_both_ends_fixes_no_origin():
    # Q = 8.75 − 3(x − 3)² on 3…5 m is zero 4.708 m from the left end, 1.292 m from the right.
    load = {"name": "q", "distributed": [0, 12], "from": 3, "to": 5, "dir": "down"}
    problem = beam(6, [load, force(32.5, 5)])
    for position in (4.708, 1.292):
        assert last(f"Q_2 = -18.25 + 18x - 3x^2 | x0_2 = {position}", problem).verdict == "correct"


def test_zeros_typed_for_everything_complete_only_what_is_zero():
    checker = Checker(EXAMPLE)
    for step in checker.sheet.steps:
        checker.check(step.id, "0")
    asked = {step.id for step in checker.sheet.steps if not step.optional}
    assert checker.done & asked == {"M_1_start", "M_4_end"}


def test_hints_go_from_the_idea_to_the_answer_in_the_students_own_origin():
    checker = Checker(EXAMPLE)
    idea, formula, numbers, answer = (hint(checker, "M_4", level).of("en") for level in (1, 2, 3, 4))
    assert not any(digit in idea for digit in "0123456789")
    assert "R_B·x − q·x²/2" in formula
    assert "73·x − 20·x²/2" in numbers
    assert "73·x − 10·x²" in answer
    checker.check("Q_4", "167 - 20x")
    assert "from the left end" in hint(checker, "M_4", 2).of("en")


def test_russian_indices_are_shown_and_read():
    checker = Checker(load("drive/example-1"))
    assert "η_рем" in hint(checker, "eta", 2).of("ru")
    assert "η_belt" in hint(checker, "eta", 2).of("en")
    assert checker.check("η", "η_рем·η_ред·η_цеп·η_подш³").verdict == "correct"


def test_a_sheet_shows_its_first_real_mistake():
    text = "Задача 3: балка\n\n# reactions\nR_A = 42  # fine\n2) R_B = 71\nУчастки:\nQ_4 = -71 + 20x\nR_B 73\nM_9 = 1\n"
    lines = check_sheet(Checker(EXAMPLE), text)
    assert [(line.number, line.result.verdict) for line in lines] == [
        (4, "correct"),
        (5, "wrong"),
        (7, "follows"),
        (8, "unreadable"),
        (9, "unreadable"),
    ]
    assert first_mistake(lines).number == 5
    assert "M_1" in lines[-1].result.message.of("en") or "M_4" in lines[-1].result.message.of("en")


def test_steps_are_found_by_id_or_by_words_of_their_question():
    checker = Checker(EXAMPLE)
    assert checker.search("rв")[0].id == "R_B"
    assert checker.search("момент сопротивления")[0].id == "W_req"
    assert {"R_A", "R_B"} <= {step.id for step in checker.search("vertical reaction")}


def test_the_preview_reads_with_the_unit_and_judges_nothing():
    checker = Checker(EXAMPLE)
    assert checker.preview("R_B", "7,1·10^4 Н").read_as.of("ru") == "7,1·10⁴ Н"
    assert checker.preview("M_4", "R_B x - q x^2/2").read_as.of("en") == "R_B·x − q·x²/2"
    assert checker.preview("R_B", "73").read_as.of("en") == "73 kN"
    assert checker.preview("R_B", "73 *").column == 5
    assert not checker.entries


PIECES = [
    *"0123456789,.+-*/^()[]|=:;√π°'²⁻ xFmq",
    "R_B",
    "M_4",
    "Q_4",
    "sin",
    "max",
    "kN",
    "e9",
    "[σ]",
    "1e308",
    "Σ",
]


@settings(derandomize=True, max_examples=600, deadline=None, database=None)
@given(
    st.sampled_from(["R_B", "M_4", "sum_M_A", "sum_Y", "x0_4", "W_req", "section", "boundaries", "strength"]),
    st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=14).map("".join)),
)
def test_any_text_gets_a_verdict_in_both_languages(step_id, text):
    checker = Checker(EXAMPLE)
    checker.preview(step_id, text)
    result = checker.check(step_id, text)
    assert result.message.of("en")
    assert result.message.of("ru")
    later = checker.check("M_max", forms.typed_answer(checker.sheet.by_id["M_max"], checker.sheet.exact))
    assert later.verdict == "correct"
