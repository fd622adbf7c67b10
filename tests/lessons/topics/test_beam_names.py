"""Beams whose loads, givens and steps are written alike. Expected values are worked by hand in the comments."""

import pytest
from pytest import approx

from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from tests.lessons.topics.test_beam import I_BEAM, couple, force, kilo, spread, worksheet
from tutor.checking.checker import Checker

SPAN = {"kind": "beam", "length": 6, "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": 6}]}


def named(name, load):
    return load | {"name": name}


def last_result(raw, *lines):
    checker = Checker(read_problem(SPAN | raw))
    return [checker.check_line(line) for line in lines][-1]


@pytest.mark.parametrize("other", ["q_1", "q_2", "q1"])
@pytest.mark.parametrize("order", [1, -1])
def test_the_ends_of_a_trapezium_do_not_take_the_name_of_another_load(other, order):
    # 6·R_B = 6·1.5 + 3·2 + 9·4.5
    loads = [named("q", spread([2, 4], 0, 3)), named(other, spread(3, 3, 6))][::order]
    assert kilo(worksheet(6, *loads), "R_A", "R_B", other) == approx([8.75, 9.25, 3])


def test_the_ends_of_a_trapezium_keep_the_names_that_the_file_gives_them():
    sheet = worksheet(6, named("q", spread(["q2", "q1"], 0, 6)), given={"q1": "2 kN/m", "q2": "4 kN/m"})
    assert list(sheet.givens) == ["q1", "q2", "l"]
    assert kilo(sheet, "q1", "q2", "R_A", "R_B") == approx([2, 4, 10, 8])


@pytest.mark.parametrize(("size", "name"), [("F", "F"), ("2*F", "F1")])
@pytest.mark.parametrize("given", [10, "10 kN"])
def test_an_unnamed_load_is_called_after_a_given_only_if_it_is_that_given(size, name, given):
    sheet = worksheet(6, force(size, 3), given={"F": given})
    assert sheet.exact[name] == approx(2 * sheet.exact["R_A"])
    assert set(sheet.givens) == {"F", name, "l"}


def test_a_given_that_is_a_product_can_be_used_in_an_answer():
    raw = {"loads": [couple("M0", 2, "cw")], "given": {"F": "9 kN", "a": "2 m", "M0": "F*a"}}
    assert last_result(raw, "R_B = M0/6").verdict == last_result(raw, "R_B = 3").verdict == "correct"


def test_a_displacement_may_not_be_called_after_the_variable():
    with pytest.raises(ProblemError, match=r"find\[1\]\.name"):
        worksheet(6, force(1, 3), find=[{"name": "x", "at": 3, "dir": "down"}])


@pytest.mark.parametrize("spelling", ["M1", "M_1", "M₁", "М1"])
def test_a_couple_that_is_written_like_a_step_is_read_as_the_couple(spelling):
    # R_A = −2, so M = −2x + 12 past the couple.
    raw = {"loads": [named("M1", couple(12, 2, "cw"))]}
    assert last_result(raw, f"M_2 = -2x + {spelling}").verdict == "correct"
    assert last_result(raw, f"M_2 = -2x - {spelling}").cause == "term_sign"
    assert last_result(raw, "M_1_end = M_1(2)").verdict == "correct"


@pytest.mark.parametrize(
    ("equation", "step", "verdict"),
    [
        ("R_B*4 - 3*4*2 = 0", "sum_M_C_right", "correct"),
        ("M_A - R_A*2 + 3*2*1 = 0", "sum_M_C_left", "correct"),
        ("R_B*4 - 17 = 0", "ΣMC", "unreadable"),
    ],
)
def test_moments_about_a_hinge_need_not_name_their_side(equation, step, verdict):
    supports = [{"type": "fixed", "at": 0}, {"type": "roller", "at": 6}]
    result = last_result(
        {"supports": supports, "hinges": [2], "loads": [spread(3, 0, 6)]}, f"ΣMC: {equation}"
    )
    assert (result.step, result.verdict) == (step, verdict)


# M = 37·6/4 = 55.5 kN·m needs 347 cm³. I-beams 24a, 27 and 27a have 317, 371 and 407.
SIZED = {"loads": [force(37, 3)], "design": I_BEAM}


@pytest.mark.parametrize(
    ("line", "step"),
    [("Wx = 347", "W_req"), ("Wx = 371", "W"), ("σmax = Mmax/Wx", "sigma_max"), ("двутавр = 27", "section")],
)
def test_the_section_is_answered_in_the_textbooks_letters(line, step):
    result = last_result(SIZED, line)
    assert (result.step, result.verdict) == (step, "correct")


@pytest.mark.parametrize("line", ["W = 317", "W = 407", "sigma_max = 136.4"])
def test_a_value_from_the_next_row_of_the_table_is_named(line):
    assert last_result(SIZED, "section = 27", line).cause == "wrong_table_row"


def test_a_pinned_profile_is_checked_even_if_none_in_the_table_would_do():
    # 1500 kN·m on the 2560 cm³ of I-beam 60.
    sheet = worksheet(6, force(1000, 3), design=I_BEAM, choices={"section": "60"})
    assert sheet.exact["sigma_max"] == approx(585.9e6, rel=1e-3)
    assert sheet.by_id["strength"].choice.pick == "no"


@pytest.mark.parametrize("size", ["-5 mm", 0])
def test_a_pinned_size_must_be_positive(size):
    with pytest.raises(ProblemError, match=r"choices\.section: This must be greater than zero"):
        worksheet(6, force(1, 3), design=I_BEAM | {"section": "circle"}, choices={"section": size})


def test_a_slip_in_a_step_that_is_not_shown_is_put_as_an_inference_and_needs_the_very_digits():
    # With I-beam 27a's 407 cm³ for 371, the stress is 136.36 MPa.
    result = last_result(SIZED, "section = 27", "sigma_max = 136.4")
    assert result.message.of("en").startswith("This would follow from a slip in W,")
    assert last_result(SIZED, "section = 27", "sigma_max = 136.6").cause is None
    assert "would follow" not in last_result(SIZED, "section = 27", "W = 407").message.of("en")
