import math
from dataclasses import replace

import pytest

from lessons.catalogue import load
from lessons.figures import Dot
from lessons.problem.faults import ProblemError
from lessons.worksheet.sheet import View
from tests.lessons.common.fatigue.sheets import altered, asked, assert_values, said
from tests.lessons.topics.basic_course import results
from tutor.checking.checker import Checker

EXAMPLE, SCHEME = "vibration/example-1", "vibration/vibration-1"


def dots(sheet, figure_id, view):
    figure = next(own for own in sheet.draw(view) if own.id == figure_id)
    return {item.label: item.at for item in figure.items if isinstance(item, Dot)}


def test_a_thin_beam_and_a_thick_one_both_fit_with_failing_sizes_between():
    def fits(thin):
        return "d_2" not in load(SCHEME).worksheet({"d_1": thin, "D_1": 1.2 * thin}).by_id

    assert [fits(thin) for thin in (0.030, 0.042, 0.050, 0.060)] == [True, False, False, True]


def test_the_default_size_keeps_to_the_weight_rule_where_one_can():
    sheet = load(SCHEME).worksheet()
    assert sheet.exact["share_2"] <= 0.15
    assert "15 %" in said(load(SCHEME).worksheet({"d_1": 0.06, "D_1": 0.072}))


def test_a_sleeve_under_an_overhang_is_checked_as_a_press_fit():
    sheet = load("vibration/overhang").worksheet({"d_1": 0.04, "D_1": 0.048})
    # Statics alone gives its moment: 3 kN on 0.4 m.
    assert_values(sheet, f"M_G_E_1 -1.2  sigma_m_E_1 {1.2e6 / (math.pi * 48**3 / 32)}")
    assert "k_fit_E_1" in asked(sheet)


def test_a_sleeve_at_the_end_is_asked_about_once_and_needs_no_factors():
    steps = asked(load(EXAMPLE).worksheet())
    assert [name for name in steps if "_E_" in name or name == "xi_p"] == ["sigma_m_E_1"]


def test_a_trial_with_the_same_ratio_does_not_ask_for_the_moments_again():
    steps = asked(load(SCHEME).worksheet({"d_1": 0.04, "D_1": 0.048, "d_2": 0.03, "D_2": 0.036}))
    assert {"R_G_1", "mohr_thin_1", "M_G_A_1", "delta_st_2", "sigma_m_A_2"} <= set(steps)
    assert not {"R_G_2", "mohr_thin_2", "M_G_A_2"} & set(steps)


def test_the_thick_diameter_must_keep_near_the_ratio():
    causes = [results(load(SCHEME), f"d_1 = 40|D_1 = {thick}")[1].cause for thick in (38, 60, 50)]
    assert causes == ["diameter_ratio_lost", "diameter_ratio_lost", None]


def test_a_pinned_thick_diameter_lapses_when_the_student_takes_another_thin_one():
    checker = Checker(load(EXAMPLE))
    checker.check("d_2", "50")
    assert checker.sheet.exact["D_2"] == 0.06
    assert checker.check("D_2", "36").verdict == "wrong"


def test_at_the_edge_of_the_range_the_students_own_redundant_decides():
    # 30/37 mm gives 1.70 with the nominal redundant and 1.63 with the re-solved one.
    problem = altered(EXAMPLE, fatigue={"safety_min": 1.68}, errata=None)
    for answer, another_trial in (("yes", False), ("no", True)):
        checker = Checker(problem, picks={"D_2": 0.037})
        assert checker.check("fits_2", answer).verdict == "correct"
        assert ("fits_all_2" not in checker.sheet.by_id) == another_trial


def test_the_plots_mark_only_what_has_been_earned():
    sheet = load(EXAMPLE).worksheet()
    assert dots(sheet, "resonance", View(sheet.exact, frozenset({"beta_1"}))).keys() == {"1"}
    assert not dots(sheet, "limits", View(sheet.exact, frozenset()))
    marked = dots(sheet, "limits", sheet.solved())
    assert marked["M"] == pytest.approx((226.32, 64.554), rel=1e-4)
    assert sum(marked["M_T"]) == pytest.approx(800)
    assert marked["M_R"][1] == pytest.approx(138.715 - 0.079266 * marked["M_R"][0], rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"load": {"at": "l"}}, ("load", "at")),
        ({"load": {"at": 3}}, ("load", "at")),
        ({"load": {"weight": 0}}, ("load", "weight")),
        ({"prop": 2.5}, ("prop",)),
        ({"fillet": {"at": "l"}}, ("fillet", "at")),
        ({"fillet": {"diameter_ratio": 0.8}}, ("fillet", "diameter_ratio")),
        ({"hole": {"diameter_ratio": 0.7}}, ("hole", "diameter_ratio")),
        ({"choices": {"d_1": "40 mm", "D_1": "36 mm"}}, ("choices", "D_1")),
    ],
)
def test_a_beam_that_makes_no_sense_is_refused_at_its_key(changes, path):
    with pytest.raises(ProblemError) as refusal:
        altered(SCHEME, **changes).worksheet()
    assert refusal.value.path == path


def test_the_editor_can_sketch_the_beam_before_its_load_and_fillet_are_entered():
    problem = load(SCHEME)
    scheme = problem.topic.sketch(replace(problem.data, load=None, fillet=None, hole=None, fatigue=None))
    assert {item.id for item in scheme.items} == {"", "thin", "A", "E"}
