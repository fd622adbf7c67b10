import math
from itertools import product

import pytest

from lessons.catalogue import load
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.topics.drive.tables import TABLES
from lessons.variants.apply import apply_variant
from tests.lessons.topics.basic_course import results, shown, verdicts
from tutor.checking.checker import Checker

EXAMPLE = load("drive/example-1")
EFFICIENCIES = {"eta_belt": 0.96, "eta_gear": 0.97, "eta_chain": 0.92, "eta_bearing": 0.99}


def conveyor(force=4, speed=0.8, diameter=500, **keys):
    raw = {"kind": "drive", "force": force, "speed": speed, "diameter": f"{diameter} mm"}
    return read_problem({**raw, "choices": EFFICIENCIES, **keys})


def test_the_worked_example_has_the_exact_values():
    steps = ("eta", "P_req", "n_drum", "u_req", "u_act", "omega_1", "T_1", "T_2", "T_3", "T_4", "T_load")
    exact = [0.89460, 3.57702, 30.558, 31.252, 32, 100.007, 39.997, 79.994, 319.976, 1279.91, 1000]
    assert shown(EXAMPLE.worksheet(), *steps) == pytest.approx(exact, rel=2e-5)
    assert shown(EXAMPLE.worksheet(), "Delta_u") == pytest.approx([2.392], abs=1e-3)
    assert shown(EXAMPLE.worksheet({"motor": "41-4"}), "u_req") == pytest.approx([47.124], rel=2e-5)


def test_the_usual_method_has_the_exact_values():
    sheet = EXAMPLE.worksheet({"method": "required"})
    assert shown(sheet, "n_1", "n_2", "n_3", "n_4") == pytest.approx([955, 477.5, 119.375, 29.844], rel=2e-5)
    assert shown(sheet, "T_1", "T_2", "T_3", "T_4") == pytest.approx(
        [35.768, 69.403, 269.340, 1023.92], rel=2e-5
    )


def test_the_printed_solution_passes_since_its_error_is_under_one_per_cent():
    printed = (
        "η_рем = 0,98|η_ред = 0,98|η_цеп = 0,96|η_пк = 0,99|η = 0,89|P = 3600 Вт|n_б = 30,5|двигатель = АОП2-42-6|"
        "u = 31,4|u_рем = 2|u_ред = 4|u_цеп = 4|u_ф = 32|Δu = 1,9 %|ω = 99,96|M1 = 40|M2 = 80|M3 = 320|M4 = 1280"
    )
    assert verdicts(EXAMPLE, printed) == ["correct"] * 19
    assert verdicts(EXAMPLE, "motor = 41-4|u = 47,2") == ["correct"] * 2
    assert {"eta_gear", "u_req", "Delta_u"} == EXAMPLE.errata.keys()


def test_a_power_written_with_n_is_not_taken_for_a_speed():
    assert verdicts(EXAMPLE, "Nдв = 4|nдв = 955|Nб = 3,2|nб = 30,56|i = 31,25") == ["correct"] * 5


def test_the_printed_deviation_is_wrong_after_a_right_ratio():
    assert verdicts(EXAMPLE, "u_req = 31.25|Delta_u = 1.9") == ["correct", "wrong"]


def test_a_split_is_accepted_exactly_when_it_keeps_to_the_rules():
    problem, required, accepted = conveyor(), 955 / (60 * 0.8 / (math.pi * 0.5)), 0
    for gear, belt, chain in product((2, 3, 3.15, 5.6), (1.9, 2, 2.8, 4), (1.9, 2, 2.5, 3.5, 4, 5, 5.2)):
        checker = Checker(problem, picks={"motor": "42-6"})
        for name, ratio in (("u_gear", gear), ("u_belt", belt), ("u_chain", chain)):
            checker.check(name, str(ratio))
        valid = (
            gear != 3 and belt >= 2 and 2 <= chain <= 5 and abs(gear * belt * chain / required - 1) <= 0.03
        )
        assert ({"u_gear", "u_belt", "u_chain"} <= checker.done) == valid, (gear, belt, chain)
        if valid:
            accepted += 1
            assert shown(checker.sheet, "n_4") == pytest.approx([955 / (gear * belt * chain)])
    assert accepted >= 5


def test_ratios_may_be_written_in_any_order():
    sheet = "motor = 41-4|u_belt = 2|u_chain = 3.3|u_gear = 7.1|n_4 = 30.73"
    assert verdicts(conveyor(), sheet) == ["correct"] * 5


@pytest.mark.parametrize(
    ("problem", "lines", "verdict", "cause"),
    [
        (conveyor(), "eta_gear = 0.98", "wrong", "efficiency_out_of_range"),
        (conveyor(), "eta_chain = 0.94", "wrong", "efficiency_out_of_range"),
        (conveyor(), "eta_chain = 97 %", "correct", None),
        (conveyor(chain="open"), "eta_chain = 0.97", "wrong", "efficiency_out_of_range"),
        (conveyor(), "motor = 41-6", "wrong", "motor_too_weak"),
        (conveyor(), "motor = АОП2 51-8", "correct", None),
        (conveyor(), "motor = 61-6", "correct", "wasteful"),
        (conveyor(), "motor = 43-6", "unreadable", "syntax"),
        (conveyor(2, 1.6, 200), "motor = 42-6", "wrong", "ratio_out_of_reach"),
        (conveyor(), "u_belt = 5", "wrong", "ratio_out_of_range"),
        (conveyor(), "u_gear = 3", "wrong", "ratio_not_standard"),
        (conveyor(), "motor = 41-4|u_gear = 2", "wrong", "ratio_out_of_reach"),
        (conveyor(), "motor = 42-6|u_gear = 5|u_belt = 4", "wrong", "ratio_out_of_reach"),
        (conveyor(), "motor = 42-6|u_gear = 4|u_belt = 2|u_chain = 4.1", "wrong", "ratio_deviation"),
    ],
)
def test_a_choice_is_told_why(problem, lines, verdict, cause):
    last = results(problem, lines)[-1]
    assert (last.verdict, last.cause) == (verdict, cause)


def test_both_readings_of_the_uncertain_speed_are_accepted_and_carried():
    assert verdicts(conveyor(7), "motor = 52-6|n_1 = 970|u_req = 31.74|omega_1 = 101.6") == ["correct"] * 4


@pytest.mark.parametrize(
    ("problem", "words"),
    [(conveyor(200), "table ends at 100 kW"), (conveyor(speed=0.1), "No motor and ratios fit")],
)
def test_a_drive_that_no_motor_fits_says_so(problem, words):
    assert words in problem.worksheet().conclusions[0].of("en")
    assert verdicts(problem, "motor = 42-6|motor = нет") == ["wrong", "correct"]


@pytest.mark.parametrize("variant", range(1, 31))
def test_the_usual_method_ends_near_the_torque_of_the_load_in_every_variant(variant):
    sheet = apply_variant(load("drive/c-drive-1"), variant=str(variant)).worksheet({"method": "required"})
    last, load_torque = shown(sheet, "T_4", "T_load")
    assert last == pytest.approx(load_torque, rel=0.03)


def test_the_default_choices_are_valid_wherever_a_motor_fits():
    fitted = 0
    for index in range(200):
        sheet = conveyor(2, 0.08 * 1.021**index, 400).worksheet()
        fitted += "u_chain" in sheet.by_id
        for step in (step for step in sheet.steps if step.choice):
            assert step.choice.judge(step.choice.pick, sheet.exact).verdict == "correct", (index, step.id)
    assert 150 < fitted < 200


def test_the_motor_table_says_how_each_speed_was_assigned():
    rows = {row[0]: row for row in TABLES[0].rows()}
    assert len(rows) == 36
    assert rows["52-6"][3].of("en") == "uncertain: may be 970"
    assert "example" in rows["42-6"][3].of("en")


@pytest.mark.parametrize("pin", [{"u_gear": 0}, {"eta_belt": -1}, {"motor": "big"}])
def test_a_meaningless_pin_is_refused(pin):
    with pytest.raises(ProblemError) as refusal:
        conveyor(choices=pin).worksheet()
    assert refusal.value.path == ("choices", *pin)
