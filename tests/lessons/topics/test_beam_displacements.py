"""Deflections and indeterminate beams, against the closed forms of the handbooks."""

import pytest

from lessons import catalogue
from lessons.problem.faults import ProblemError
from tests.lessons.topics.frame.problems import changed, in_units
from tutor.checking.checker import Checker

CLOSED_FORMS = {
    "deflection-cantilever": {
        "v_B": (4 * 3**4 / 8 + 6 * 3**3 / 3) / 5,
        "theta_B": (4 * 3**3 / 6 + 6 * 3**2 / 2) / 5000,
    },
    "deflection-simple": {"v_C": 5 * 10 * 6**4 / 384 / (2e8 * 3460e-8) * 1e3, "I": 3460},
    "deflection-overhang": {
        "v_C": 8 * 6**3 / 24 * 2 - 12 * 2**2 * 8 / 3,
        "theta_B": 8 * 6**3 / 24 - 24 * 6 / 3,
    },
    "deflection-stepped": {"v_B": 10 * 2**3 / 3 / 6 + (10 * (4**3 - 2**3) / 3 - 8 * 6) / 12},
    "deflection-hinged": {"v_C": (10 + 12 * 4 / 6) * 3**3 / 3 / 15},
    "indeterminate-propped": {"R_B": 3 * 12 * 6 / 8, "M_A": 12 * 6**2 / 8, "M_1_ext": 9 * 12 * 6**2 / 128},
    "indeterminate-two-spans": {"M_1_end": -(10 * 6**3 / 4 + 3 * 30 * 4**2 / 8) / (2 * 10)},
    "indeterminate-clamped": {
        **{"degree": 3, "H_A": 0, "H_B": 0, "M_A": 27 * 2 * 4**2 / 6**2, "M_B": -27 * 2**2 * 4 / 6**2},
        "v_C": 27 * 2**3 * 4**3 / (3 * 6**3) / 4,
    },
    "indeterminate-hinged": {"R_A": 45, "R_B": 45, "M_A": 112.5, "M_B": -112.5, "H_A": 0},
    "indeterminate-stepped": {"R_B": 20 * (3**3 / 3 + 3 * 3**2 / 2) / 2 / (3**3 / 3 + (6**3 - 3**3) / 6)},
}


@pytest.mark.parametrize("name", CLOSED_FORMS)
def test_a_classic_beam_has_its_closed_form(name):
    expected = CLOSED_FORMS[name]
    assert in_units(catalogue.load(f"beam/{name}").worksheet(), *expected) == pytest.approx(
        [*expected.values()]
    )


@pytest.mark.parametrize(
    "typed",
    ["B", "M_A, M_B", "H_B, R_B, M_B", "cut 3", "шарнир 2,5 м; шарнир B", "hinges at x = 1, 4", "-R_A; M_B"],
)
def test_the_end_moments_of_a_clamped_beam_do_not_depend_on_the_primary_system(typed):
    checker = Checker(catalogue.load("beam/indeterminate-clamped"))
    assert checker.check("primary", typed).verdict == "correct"
    assert in_units(checker.sheet, "M_A", "M_B") == pytest.approx([24, -12])


def test_the_degree_of_a_clamped_beam_may_leave_out_the_lengthwise_reaction():
    checker = Checker(catalogue.load("beam/indeterminate-clamped"))
    assert [checker.check("degree", typed).verdict for typed in "321"] == ["correct", "correct", "wrong"]
    assert checker.check("primary", "H_A, H_B, M_A, M_B").cause == "primary_mechanism"


def test_seven_equal_spans_have_the_support_moments_of_the_tables():
    supports = [{"type": "roller" if x else "pin", "at": x} for x in range(8)]
    loads = [{"distributed": 142, "from": 0, "to": 7, "dir": "down"}]
    sheet = changed("beam/indeterminate-two-spans", length=7, supports=supports, loads=loads).worksheet()
    assert in_units(sheet, *(f"X_{n}" for n in range(1, 7))) == pytest.approx([-15, -11, -12, -12, -11, -15])


def test_a_members_total_closes_its_areas_and_may_come_by_any_route():
    checker = Checker(catalogue.load("beam/deflection-overhang"))
    assert checker.sheet.by_id["omega_1a"].leads_to == "EI_v_C_1"
    simpson = "6/6*(0 + 4*24*1 + (-24)*2)"
    assert checker.check("EI_v_C_1", simpson).verdict == "correct"


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"EI": [{"from": 0, "to": 2, "value": 5}]}, "whole beam"),
        ({"EI": [{"from": 0, "to": 3, "ratio": 2}, {"from": 2, "to": 4, "ratio": 3}]}, "overlaps"),
        ({"EI": [{"from": 0, "to": 2, "ratio": 2}, {"from": 2, "to": 4, "value": 3}]}, "one way"),
        ({"find": [{"name": "u", "at": 4, "dir": "right"}]}, "up, down, cw or ccw"),
        ({"find": [{"name": "v", "at": 5, "dir": "up"}]}, "off the beam"),
        ({"find": [{"name": "v", "at": 4, "dir": "sideways"}]}, "cw or ccw"),
        ({"find": [{"name": "F", "at": 4, "dir": "up"}]}, "used twice"),
        ({"loads": [{"name": "E", "force": 1, "at": 4, "dir": "up"}]}, "used twice"),
    ],
)
def test_a_stiffness_or_a_displacement_that_makes_no_sense_is_refused(keys, said):
    with pytest.raises(ProblemError, match=said):
        changed("beam/deflection-stepped", **keys).worksheet()
