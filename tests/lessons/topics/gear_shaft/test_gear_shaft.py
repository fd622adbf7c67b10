import math
from random import Random

import numpy as np
import pytest

from lessons.catalogue import load
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.topics.gear_shaft.practice import generate
from lessons.worksheet.sheet import View
from tests.lessons.common.fatigue.sheets import altered, asked, assert_values, said
from tests.lessons.topics.basic_course import results, verdicts

STATIC, FATIGUE = "gear-shaft/example-1", "gear-shaft/example-2"
GEAR = {"at": 0.1, "diameter": "100 mm", "mesh": "up"}


def loads_in_space(data, torque):
    """Each tooth force at its mesh point, from the power that its gear takes."""
    driven = next((gear for gear in data.gears if gear.role == "input"), data.gears[0])
    rest = data.power - sum(gear.power or 0 for gear in data.gears)
    spin = np.array([0, 0, 1 if data.rotation == "ccw" else -1])
    for gear in data.gears:
        outward = np.array([math.cos(gear.mesh), math.sin(gear.mesh), 0])
        share = 1 if gear is driven else -(gear.power or rest) / data.power
        along = 2 * torque * share / gear.diameter * np.cross(spin, outward)
        ratio = data.radial_ratio or math.tan(data.pressure_angle)
        yield outward * gear.diameter / 2 + [0, 0, gear.at], along - ratio * np.linalg.norm(along) * outward


@pytest.mark.parametrize("seed", range(24))
def test_reactions_and_moments_agree_with_vector_statics(seed):
    raw = generate(Random(seed), 2 + seed % 3 // 2)
    raw.pop("fatigue", None)
    raw["design"] = {"allowable_stress": 70, "theory": "III"}
    problem = read_problem(raw)
    data, exact = problem.data, problem.worksheet().exact
    forces = list(loads_in_space(data, exact["T"]))
    for name, bearing in zip("AB", data.bearings, strict=True):
        forces.append(
            (np.array([0, 0, bearing.at]), np.array([exact[f"R_{name}_h"], exact[f"R_{name}_v"], 0]))
        )

    def moment_behind(z):
        return sum((np.cross(at - [0, 0, z], force) for at, force in forces if at[2] < z), np.zeros(3))

    assert sum(force for _, force in forces) == pytest.approx(0, abs=1e-6)
    assert moment_behind(5) == pytest.approx(0, abs=1e-6)
    # By theory III the equivalent moment is the length of the whole moment vector.
    cuts = [at[2] + side for at, _ in forces for side in (-1e-10, 1e-10)]
    assert exact["M_eq"] == pytest.approx(max(np.linalg.norm(moment_behind(z)) for z in cuts))


def test_the_horizontal_plane_may_be_drawn_from_the_other_side_but_not_from_both():
    flipped = "R_A_h = -7.667|R_B_h = 1.667|M_C_h = -0.3833|M_D_h = 0.0833|M_C = 0.4235"
    assert set(verdicts(load(STATIC), flipped)) == {"correct"}
    assert verdicts(load(STATIC), "R_A_h = 7.667|R_B_h = 1.667") == ["correct", "wrong"]


def test_a_component_may_keep_its_sign_and_its_direction_is_a_step_of_its_own():
    lines = "F_3_v = -10.58|dir_3_v = вниз|dir_3_h = +x|dir_2_v = -|R_B_v = 6.249"
    assert verdicts(load(FATIGUE), lines) == ["correct", "correct", "correct", "wrong", "correct"]


def test_no_arrow_shows_a_direction_that_is_still_open():
    sheet = load(FATIGUE).worksheet()

    def arrows(*done):
        end_view = next(f for f in sheet.draw(View(sheet.exact, frozenset(done))) if f.id == "end-view")
        return sum(type(item).__name__ == "Force" for item in end_view.items)

    assert (arrows(), arrows("dir_2_v")) == (0, 1)


@pytest.mark.parametrize("word", ["energy", "IV", "V"])
def test_the_energy_theory_goes_by_each_of_its_names(word):
    assert_values(altered(STATIC, design={"theory": word}).worksheet(), "M_eq 0.60568")


def test_a_failed_check_is_an_answer():
    problem = altered(STATIC, design={"diameter": "30 mm"}, choices=None)
    assert_values(problem.worksheet(), f"sigma_eq {0.65524e6 / (math.pi * 30**3 / 32)}")
    assert verdicts(problem, "strength = нет") == ["correct"]
    assert "overstressed" in said(problem.worksheet())


def test_a_diameter_rounded_down_is_told_its_stress():
    (result,) = results(load(STATIC), "d = 32")
    assert (result.cause, "203.7 MPa" in result.message.of("en")) == ("size_rounded_down", True)


def test_a_soft_steel_has_no_safety_factor_in_steady_torsion():
    sheet = altered(FATIGUE, choices=None, fatigue={"steel": "15"}).worksheet()
    assert "n_tau_E_1" not in sheet.by_id
    assert sheet.exact["n_R_E_1"] == sheet.exact["n_sigma_E_1"]


def test_an_unbent_keyway_is_checked_when_no_other_keyway_is_worse():
    steel = {"steel": "45", "safety_min": 1.5, "safety_max": 2}
    both_overhung = altered("gear-shaft/c-bending-torsion-5", fatigue=steel).worksheet()
    assert "n_T_C_1" in asked(both_overhung)
    assert "n_T_A_1" not in load(FATIGUE).worksheet().by_id


def test_a_bearing_that_is_bent_but_not_twisted_is_checked_in_bending_alone():
    gears = [GEAR | {"at": -0.2, "diameter": "400 mm"}, GEAR | {"at": -0.1, "diameter": "300 mm"}]
    sheet = altered("gear-shaft/keyways", gears=gears).worksheet()
    assert (sheet.exact["tau_m_A_1"], sheet.exact["n_R_A_1"]) == (0, sheet.exact["n_sigma_A_1"])


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"bearings": [{"at": 0}]}, ("bearings",)),
        ({"gears": [GEAR]}, ("gears",)),
        ({"gears": [GEAR, GEAR]}, ("gears",)),
        ({"gears": [GEAR | {"role": "input"}, GEAR | {"at": 0.2, "role": "input"}]}, ("gears",)),
        ({"gears": [GEAR, GEAR | {"at": 0.2}, GEAR | {"at": 0.4}]}, ("gears",)),
        ({"gears": [GEAR, GEAR | {"at": 0.2, "power": 20}]}, ("gears",)),
        ({"gears": [GEAR | {"name": "A"}, GEAR | {"at": 0.2}]}, ("gears", 0, "name")),
        ({"speed": None}, ("speed",)),
        ({"speed": 30}, ("speed",)),
        ({"torque": 1}, ("torque",)),
        ({"power": None, "speed": None, "torque": 1, "pinion": "80 mm"}, ("pinion",)),
        ({"pressure_angle": 20}, ("radial_ratio",)),
        ({"radial_ratio": None, "pressure_angle": 90}, ("pressure_angle",)),
    ],
)
def test_a_shaft_that_makes_no_sense_is_refused_at_its_key(changes, path):
    with pytest.raises(ProblemError) as refusal:
        altered(STATIC, **changes).worksheet()
    assert refusal.value.path == path


def test_the_editor_can_sketch_a_shaft_with_no_parts_yet():
    problem = altered(STATIC, bearings=[], gears=[])
    assert problem.topic.sketch(problem.data).items == []
