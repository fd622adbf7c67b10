import math
from random import Random

import pytest

from lessons.catalogue import load
from lessons.figures import Line
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.topics.forces.heading import degrees_and_minutes
from lessons.worksheet.sheet import View
from tests.lessons.topics.basic_course import results, shown, verdicts
from tests.lessons.topics.forces.reference import HALF_AXES, degrees, vectors

EXAMPLE = load("forces/example-1")


def system(*loads, **keys):
    return read_problem({"kind": "forces", "loads": list(loads), **keys})


def test_the_worked_example_has_the_exact_values():
    sheet = EXAMPLE.worksheet()
    assert shown(sheet, "F1_x", "F2_x", "F3_x", "F4_x") == pytest.approx([-18, -5, 0, 5.6569], abs=1e-4)
    assert shown(sheet, "F1_y", "F2_y", "F3_y", "F4_y") == pytest.approx([0, 8.6603, 6, 5.6569], abs=1e-4)
    assert shown(sheet, "R_x", "R_y", "R", "tan_phi") == pytest.approx(
        [-17.3431, 20.3171, 26.7127, 0.85362], abs=1e-4
    )
    assert shown(sheet, "phi", "alpha_R") == pytest.approx([40.485, 130.485], abs=1e-3)
    assert "40°29′" in sheet.conclusions[1].of("ru")


def test_the_printed_solution_passes():
    printed = (
        "F1x = -18|F2x = -5|F3x = 0|F4x = 5,67|F1y = 0|F2y = 8,65|F3y = 6|F4y = 5,67|"
        "Rx = -17,3|Ry = 20,3|R = 26,7 кН|tg φ = 0,853|φ = 40°30'|α = 130°30′"
    )
    assert verdicts(EXAMPLE, printed) == ["correct"] * 14


def test_the_acute_angle_may_be_measured_from_either_axis():
    assert verdicts(EXAMPLE, "axis = x|tan_phi = 1.171|phi = 49°31'|alpha_R = 130.5") == ["correct"] * 4
    assert results(EXAMPLE, "phi = 49.5")[0].cause == "angle_to_other_axis"


def test_a_zero_projection_may_be_written_with_its_cosine():
    assert verdicts(EXAMPLE, "F3_x = 6 cos 90|F1_y = 18 sin 180°") == ["correct"] * 2


def test_a_wrong_sign_is_followed_into_the_wrong_quadrant():
    assert verdicts(EXAMPLE, "R_x = 17.3|quadrant = I|alpha_R = 49.5") == ["wrong", "follows", "follows"]


@pytest.mark.parametrize("typed", ["2", "II", "вторая", "2-я четверть", "second quadrant", "left and up"])
def test_a_quadrant_is_read_as_people_name_it(typed):
    assert verdicts(EXAMPLE, f"quadrant = {typed}") == ["correct"]


def test_a_measured_resultant_may_be_off_by_what_a_ruler_allows():
    assert verdicts(EXAMPLE, "R_graph = 27.5|R_graph = 30") == ["correct", "wrong"]


@pytest.mark.parametrize("seed", range(40))
def test_random_systems_agree_with_a_sum_of_complex_numbers(seed):
    random = Random(seed)
    loads = [
        {
            "force": random.choice((-1, 1)) * random.uniform(1, 50),
            "dir": random.choice((*HALF_AXES, random.randrange(-400, 400))),
            "angle": random.choice((0, 90, random.randrange(-200, 200))),
            "turn": random.choice(("cw", "ccw")),
        }
        for _ in range(random.randint(1, 6))
    ]
    sheet = system(*loads, equilibrant=True).worksheet({"axis": random.choice("xy")})
    resultant = sum(vectors(loads))
    expected = [resultant.real, resultant.imag, abs(resultant), abs(resultant)]
    assert shown(sheet, "R_x", "R_y", "R", "F_eq") == pytest.approx(expected, abs=1e-8)
    for angle, vector in zip(shown(sheet, "alpha_R", "alpha_eq"), (resultant, -resultant), strict=True):
        assert math.remainder(angle - degrees(vector), 360) == pytest.approx(0, abs=1e-6)


def test_a_balanced_system_has_no_direction_to_find():
    sheet = load("forces/closed-polygon").worksheet()
    assert sheet.steps[-1].id == "R"
    assert "equilibrium" in sheet.conclusions[0].of("en")


def test_a_resultant_along_an_axis_needs_no_acute_angle():
    sheet = system({"force": 5, "dir": 240}, {"force": 5, "dir": 300}).worksheet()
    assert "phi" not in sheet.by_id
    assert shown(sheet, "alpha_R") == pytest.approx([270])


def test_minutes_that_round_to_sixty_carry_into_the_degrees():
    assert degrees_and_minutes(math.radians(29.9999)) == "30°00′"


def test_the_polygon_shows_only_the_forces_that_are_resolved():
    sheet = EXAMPLE.worksheet()
    polygon = sheet.draw(View(sheet.exact, frozenset({"F1_x", "F1_y", "F2_x"})))[1]
    assert [item.id for item in polygon.items if isinstance(item, Line)] == ["F1"]


def test_a_system_with_no_force_is_refused_but_can_be_sketched():
    problem = system()
    assert problem.topic.sketch(problem.data).items
    with pytest.raises(ProblemError, match="non-zero force"):
        problem.worksheet()
