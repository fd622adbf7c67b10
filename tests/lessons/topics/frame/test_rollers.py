"""Rollers, mostly on a knee 4 m wide and 3 m high that is pushed to the right at its corner by 12 kN."""

import math

import pytest

from lessons.problem.problem import read_problem
from tests.lessons.topics.frame.problems import in_units
from tutor.checking.checker import Checker


def knee(line, **keys):
    return read_problem(
        {
            "kind": "frame",
            "nodes": {"A": [0, 0], "C": [0, 3], "B": [4, 3]},
            "members": [{"from": "A", "to": "C"}, {"from": "C", "to": "B"}],
            "supports": [{"at": "A", "type": "pin"}, {"at": "B", "type": "roller", "dir": line}],
            "loads": [{"name": "F", "force": 12, "at": "C", "dir": "right"}],
        }
        | keys
    )


# About A: 4·R_B − 3·H_B = 36.
@pytest.mark.parametrize(
    ("line", "expected"), [("up", [0, 9]), ("left", [-12, 0]), (135, [-36 / 7, 36 / 7]), (45, [36, 36])]
)
def test_a_roller_has_both_components_of_its_reaction(line, expected):
    assert in_units(knee(line).worksheet(), "H_B", "R_B") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("line", "step"),
    [
        ("R_B = 36", "R_B"),
        (f"R_B = {36 * math.sqrt(2):.1f}", "R_B_along"),
        ("ΣY: R_A + R_B sin 45 = 0", "sum_Y"),
        ("N_2 = R_B cos 45", "N_2"),
        ("Q_2 = -R_B", "Q_2"),
    ],
)
def test_an_inclined_rollers_letter_means_its_whole_reaction_or_the_vertical_part(line, step):
    result = Checker(knee(45)).check_line(line)
    assert (result.step, result.verdict) == (step, "correct")


def test_the_required_modulus_is_a_step_even_if_no_profile_has_it():
    sheet = knee("up", design={"allowable_stress": 1, "section": "i-beam"}).worksheet()
    assert in_units(sheet, "W_req") == pytest.approx([36000])
    assert "section" not in sheet.by_id


def test_zeros_stay_zeros_beside_a_member_of_irrational_length():
    # The hinge hands the part CDK an axial force only, so that part does not bend and its roller carries nothing.
    problem = read_problem(
        {
            "kind": "frame",
            "nodes": {"A": [0, 0], "C": [1, 3], "D": [4, 3], "B": [4, 1], "K": [6, 3]},
            "members": [{"from": start, "to": end} for start, end in ("KD", "CA", "DC", "DB")],
            "supports": [{"at": "B", "type": "roller"}, *({"at": at, "type": "fixed"} for at in "AK")],
            "hinges": ["C"],
            "loads": [{"distributed": [7.5, -3], "from": "A", "to": "C", "dir": "up"}],
        }
    )
    for step_id in ("R_B", "R_K", "M_K", "M_1_end", "M_2_start"):
        assert problem.worksheet().exact[step_id] == 0
        assert Checker(problem).check(step_id, "0").verdict == "correct"
