import math

import pytest

from lessons import catalogue
from lessons.figures import Ordinates
from lessons.problem.faults import ProblemError
from lessons.worksheet.sheet import View
from tests.lessons.topics.frame.problems import changed, in_units
from tutor.checking.checker import Checker

PI = math.pi


def checked(problem, *lines):
    checker = Checker(catalogue.load(problem) if isinstance(problem, str) else problem)
    return [checker.check_line(line) for line in lines][-1]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("bracket-deflection", {"v_C": (10 * 2**3 / 3 + 10 * 2**2 * 3) / 8, "u_C": 10 * 2 * 3**2 / 2 / 8}),
        ("quarter-circle", {"v_B": PI * 10 * 2**3 / 4}),
        ("propped-knee", {"R_B": 15 * 8 * 4 / 32}),
        ("ring", {"degree": 3, "M_max": 20 / PI, "v_B": 20 * (PI / 4 - 2 / PI)}),
        ("three-hinged", {"H_B": -10 * 6**2 / 8 / 4 - 8 / 2}),
    ],
)
def test_a_classic_frame_has_its_closed_form(name, expected):
    assert in_units(catalogue.load(f"frame/{name}").worksheet(), *expected) == pytest.approx(
        [*expected.values()]
    )


def test_a_moment_may_be_written_from_either_end_and_with_either_sign_but_only_one():
    assert checked("frame/example-1", "M_1 = -40 - 40 cos φ", "M_1_end = -80").verdict == "correct"
    assert checked("frame/example-1", "M_1 = -40 - 40 cos φ", "M_1_end = 80").verdict == "wrong"
    assert checked("frame/example-1", "M_1 = -40 - 40 cos φ", "M_2 = 10x^2").verdict == "correct"
    assert checked("frame/example-1", "Q_1 = 20 cos φ").verdict == "wrong"


def test_in_a_unit_state_the_name_of_a_reaction_means_that_states_own():
    assert checked("frame/example-1", "Mbar_theta_A_3 = R_C*x").verdict == "correct"


def test_a_direction_may_be_given_in_words():
    assert checked("frame/example-1", "R_B = 20 кН вниз").verdict == "correct"
    assert checked("frame/example-1", "v_A = 25.6 mm down").verdict == "wrong"


def test_the_opposite_unit_load_reverses_the_integral_and_keeps_the_displacement():
    assert checked("frame/example-1", "unit_v_A = сила вниз", "EI_v_A = -325.7").verdict == "correct"
    assert checked("frame/example-1", "unit_v_A = down", "v_A = 25.6").verdict == "correct"
    assert (
        checked("frame/example-1", "unit_theta_A = counter-clockwise", "EI_theta_A = -84.75").verdict
        == "correct"
    )
    assert checked("frame/example-1", "unit_v_A = couple cw").cause == "wrong_unit_load"
    assert checked("frame/example-1", "unit_v_A = right").cause == "wrong_unit_load"


@pytest.mark.parametrize(
    ("typed", "pick"),
    [
        ("B", "H_B; R_B; M_B"),
        ("отбросить заделку В", "H_B; R_B; M_B"),
        ("Нв, Vв, Мв", "H_B; R_B; M_B"),
        ("X2 = R_B, X1 = -H_B, X3 = M_A", "-H_B; R_B; M_A"),
        ("cut CD", "cut CD"),
        ("разрез посередине C-D", "cut CD"),
        ("cut DC at 1,5 m", "cut CD 4.5"),
        ("hinges at A, B and C", "M_A; M_B; hinge C"),
        ("шарниры в А, В и CD", "M_A; M_B; hinge CD"),
        ("M_A M_B M_D", "M_A; M_B; hinge D"),
        ("M at C in CD; Q в CD; N D", "hinge C in CD; Q CD; N D"),
    ],
)
def test_a_primary_system_is_read_as_a_student_writes_it(typed, pick):
    checker = Checker(catalogue.load("frame/clamped-portal"))
    assert checker.check("primary", typed).verdict == "correct"
    assert checker.picks["primary"] == pick


@pytest.mark.parametrize(
    ("typed", "verdict", "said"),
    [
        ("H_A, H_B, M_A", "wrong", "parallel"),
        ("M_A, M_B, R_B", "wrong", "one point"),
        ("B, M_A", "wrong", "Fewer than three"),
        ("hinge C, CD, D", "wrong", "three hinges"),
        ("H_B", "wrong", "still indeterminate"),
        ("R_Z", "unreadable", "H_A, R_A"),
        ("hinge", "unreadable", "where"),
        ("C", "unreadable", "“hinge” or “cut”"),
        ("cut CD 7", "unreadable", "past the end"),
    ],
)
def test_a_primary_system_that_will_not_do_is_told_why(typed, verdict, said):
    result = checked("frame/clamped-portal", f"primary: {typed}")
    assert result.verdict == verdict
    assert said in result.message.of("en")


def test_a_redundant_needs_its_primary_system_but_a_final_force_does_not():
    assert checked("frame/propped-knee", "X_1 = 4").cause == "needs_choice"
    assert checked("frame/propped-knee", "primary = M_A", "X_1 = 4").verdict == "correct"
    assert checked("frame/propped-knee", "R_B = 17").verdict == "wrong"
    assert checked("frame/propped-knee", "M_max = 33").verdict == "wrong"


def test_a_redundant_that_bends_nothing_still_solves():
    pins = [{"at": "A", "type": "fixed"}, {"at": "B", "type": "pin"}, {"at": "C", "type": "pin"}]
    sheet = changed("frame/propped-knee", supports=pins).worksheet()
    assert in_units(sheet, "H_B", "R_B") == pytest.approx([0, 8 * 4 * (1 / 2 - 1 / 14)])


def column(section, force):
    """A post whose foot carries 16 kN·m and `force`."""
    loads = [{"couple": 16, "at": "C", "dir": "cw"}, {"force": force, "at": "B", "dir": "down"}]
    return changed("frame/bracket", loads=loads, design={"allowable_stress": 160, "section": section})


@pytest.mark.parametrize(("section", "first", "second"), [("i-beam", "16", "18"), ("square", 0.085, 0.087)])
def test_a_section_that_fails_with_the_axial_force_is_followed_by_a_larger_one(section, first, second):
    problem = column(section, 60 if section == "i-beam" else 100)
    picks = {step.id: step.choice.pick for step in problem.worksheet().steps if step.choice}
    assert picks == {"section": first, "strength": "no", "section_2": second, "strength_2": "yes"}
    again = "16" if section == "i-beam" else "85 mm"
    assert checked(problem, f"section_2 = {again}").cause == "size_rounded_down"


def test_sections_of_angles_have_the_moduli_of_their_layouts():
    tee = column("two-unequal-angles", 0).worksheet({"section": "160x100x10"})
    cross = column("four-equal-angles", 0).worksheet({"section": "100x10"})
    assert in_units(tee, "W") == pytest.approx([2 * 666.6 / (16 - 5.23)], rel=2e-3)
    assert in_units(cross, "W") == pytest.approx([4 * (179 + 19.24 * 2.83**2) / 10], rel=2e-3)


def test_a_moment_that_no_profile_carries_is_a_conclusion_and_displacements_stay_times_ei():
    loads = [{"couple": 4000, "at": "B", "dir": "ccw"}]
    sheet = changed("frame/example-1", loads=loads, choices=None).worksheet()
    assert "No profile" in sheet.conclusions[1].of("en")
    assert sheet.by_id["v_A"].unit.name == "kN*m3"


NODES = {"A": [0, 0], "C": [0, 4], "D": [6, 4], "B": [6, 0]}
PINS = [{"at": "A", "type": "pin"}, {"at": "B", "type": "pin"}]


@pytest.mark.parametrize(
    ("keys", "path", "said"),
    [
        ({"hinges": ["C"]}, ("hinges",), "too many hinges"),
        ({"nodes": {**NODES, "B": [0, 9]}}, ("supports",), "one point"),
        (
            {"nodes": {**NODES, "D": [3, 6], "B": [0, 8]}, "supports": PINS, "hinges": ["C"]},
            ("hinges",),
            "in a line",
        ),
        ({"nodes": {**NODES, "K": [3, 4]}}, ("members", 1), "C–K and K–D"),
        ({"nodes": {**NODES, "K": [9, 9]}}, ("nodes", "K"), "No member"),
        ({"loads": [{"force": 1, "at": "Z", "dir": "up"}]}, ("loads", 0, "at"), "no node Z"),
        ({"loads": [{"distributed": 1, "from": "A", "to": "D", "dir": "up"}]}, ("loads", 0), "No member"),
        ({"members": [{"from": "A", "to": "C", "center": [1, 1]}]}, ("members", 0, "center"), "no centre"),
        (
            {"supports": PINS, "hinges": ["C"], "find": [{"name": "t", "at": "C", "dir": "cw"}]},
            ("find", 0, "at"),
            "hinge",
        ),
    ],
)
def test_a_frame_that_cannot_be_solved_is_refused_with_the_reason_and_the_key(keys, path, said):
    with pytest.raises(ProblemError, match=said) as caught:
        changed("frame/portal", **keys).worksheet()
    assert caught.value.path == path


def test_a_diagram_along_the_members_shows_only_what_is_earned_on_the_compressed_side():
    sheet = catalogue.load("frame/bracket").worksheet()

    def laid_off(*done):
        diagram = next(f for f in sheet.draw(View(sheet.exact, frozenset(done), "M_2")) if f.id == "M")
        return [item for item in diagram.items if isinstance(item, Ordinates)]

    assert not laid_off()
    (beam,) = laid_off("M_1")
    assert not beam.values
    assert beam.tips[-1][1] < beam.base[-1][1]
    assert [value for _, value in laid_off("M_1", "M_1_end")[0].values] == [20]
