import pytest

from lessons.catalogue import load
from lessons.problem.faults import ProblemError
from lessons.variants.apply import apply_variant
from tests.lessons.common.fatigue.sheets import altered, asked, assert_values, said
from tests.lessons.topics.basic_course import results, verdicts
from tutor.checking.checker import Checker

SHAFT, BEAM = "gear-shaft/gear-shaft-1", "vibration/vibration-1"


def last_trial(sheet):
    return max(number for number in range(1, 20) if f"d_{number}" in sheet.by_id)


@pytest.mark.parametrize("scheme", [SHAFT, BEAM])
@pytest.mark.parametrize("row", "1234567890")
def test_every_variant_ends_in_its_range_with_every_section_checked(scheme, row):
    problem = apply_variant(load(scheme), variant=row)
    sheet, wanted = problem.worksheet(), problem.data.fatigue
    ending = f"_{last_trial(sheet)}"
    checked = [name for name in asked(sheet) if name.startswith(("n_R_", "n_T_")) and name.endswith(ending)]
    assert len(checked) == (4 if scheme == SHAFT else 8)
    assert wanted.safety_min <= min(sheet.exact[name] for name in checked) <= wanted.safety_max


def test_a_further_trial_appears_as_often_as_the_size_misses():
    checker = Checker(load(SHAFT))
    for number, size in enumerate((40, 90, 50, 75, 55, 70.5, 63), 1):
        assert checker.check(f"d_{number}", str(size)).verdict == "correct"
    assert last_trial(checker.sheet) == 7
    assert "d = 63 mm" in said(checker.sheet)


def test_a_later_trial_that_misses_asks_only_about_the_worst_section():
    sheet = load(SHAFT).worksheet({"d_1": 0.045, "d_2": 0.055})
    assert "n_R_E_2" in asked(sheet)
    assert "n_R_C_2" in sheet.by_id.keys() - set(asked(sheet))
    assert {"n_R_E_3", "n_R_C_3"} <= set(asked(sheet))


def test_a_size_that_fits_at_once_needs_no_second_trial():
    assert last_trial(load(SHAFT).worksheet({"d_1": 0.0635})) == 1


def test_a_section_that_fails_the_recheck_brings_another_trial():
    sheet = load(SHAFT).worksheet({"d_2": 0.062, "k_d_62": 0.55})
    assert [sheet.by_id[name].choice.pick for name in ("fits_2", "fits_all_2")] == ["yes", "no"]
    assert last_trial(sheet) > 2


def test_a_size_is_not_tried_twice_and_metres_are_not_millimetres():
    assert [own.cause for own in results(load(SHAFT), "d_1 = 48|d_2 = 48|d_2 = 0.062")[1:]] == [
        "size_tried",
        "implausible_size",
    ]


def test_when_no_size_fits_it_says_so_and_the_student_may_go_on():
    problem = altered(SHAFT, fatigue={"series": "5-mm", "safety_min": 1.45, "safety_max": 1.6})
    sheet = problem.worksheet()
    assert "No size of the series" in said(sheet)
    assert_values(sheet, "d_2 65")
    assert "n_R_C_2" in asked(sheet)
    assert "Adopted: d = 62 mm" in said(problem.worksheet({"go_on_2": "yes", "d_3": 0.062}))


def test_the_students_own_figure_is_accepted_and_carried():
    checker = Checker(load("gear-shaft/example-2"))
    assert (
        checker.check("k_sigma_key", "2.05").verdict == checker.check("k_d_45", "0.83").verdict == "correct"
    )
    assert checker.check("K_C_1", f"{2.05 / (0.83 * 0.94):.3f}").verdict == "correct"


@pytest.mark.parametrize("line", ["k_F = 9.4", "sigma_B = 75", "q = 88", "psi_sigma = -0.1"])
def test_a_figure_that_no_handbook_has_is_refused(line):
    assert results(load(BEAM), line)[0].cause == "implausible_figure"


def test_the_full_circle_is_not_a_keyed_section():
    assert results(load("gear-shaft/example-2"), "W_key_45 = 8.946")[0].cause == "gross_section"


@pytest.mark.parametrize("scheme", [SHAFT, BEAM])
def test_no_answer_is_wrong_against_a_figure_that_the_student_has_not_stated(scheme):
    checker = Checker(load(scheme))
    sheet = checker.sheet
    figures = {step.id for step in sheet.steps if step.skill.id == "handbook"}
    resting = [step for step in sheet.steps if step.type == "number" and figures & sheet.ancestors(step.id)]
    assert len(resting) > 20
    for step in resting[::3]:
        result = checker.check(step.id, f"{1.37 * sheet.exact[step.id] / step.unit.scale + 0.5:.4f}")
        assert (result.verdict, result.cause) == ("unreadable", "needs_choice"), step.id


def test_an_estimate_is_shown_as_one_and_the_conclusion_says_so():
    sheet = altered(BEAM, fatigue={"steel": "18ХН3А"}).worksheet()
    assert "similar grade" in sheet.by_id["sigma_B"].note.of("en")
    assert "our estimate" in sheet.by_id["sigma_m1"].note.of("en")
    assert "not a standard's values" in said(sheet)
    assert "estimates" not in said(load("vibration/slow-motor").worksheet())


def test_a_fixed_figure_is_a_given_and_answers_are_judged_against_it():
    problem = load("vibration/slow-motor")
    assert not [step for step in problem.worksheet().steps if step.skill.id == "handbook"]
    assert verdicts(problem, f"d_1 = 40|D_1 = 50|K_A_1 = {1.9 / 0.8 / 0.92:.3f}|K_B_1 = 2.4")[2:] == [
        "correct",
        "wrong",
    ]


def test_a_steel_outside_the_table_works_from_its_given_limits():
    own = {"sigma_B": 750, "sigma_T": 320, "sigma_m1": 250}
    assert_values(altered(SHAFT, fatigue={"steel": "65Г"}, handbook=own).worksheet(), "d_req_1 47.774")


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"fatigue": {"steel": "65Г"}}, ("fatigue", "steel")),
        ({"fatigue": {"safety_max": 1.2}}, ("fatigue", "safety_max")),
        ({"handbook": {"psi_tau": -1}}, ("handbook", "psi_tau")),
        ({"choices": {"k_F": 0}}, ("choices", "k_F")),
        ({"choices": {"d_1": "-5 mm"}}, ("choices", "d_1")),
        ({"power": "900 MW"}, ("fatigue", "series")),
    ],
)
def test_bad_fatigue_data_are_refused_at_their_key(changes, path):
    with pytest.raises(ProblemError) as refusal:
        altered(SHAFT, **changes).worksheet()
    assert refusal.value.path == path
