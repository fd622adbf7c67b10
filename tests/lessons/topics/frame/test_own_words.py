"""Displacements and the force method, as students write them."""

import pytest

from lessons.catalogue import load
from tutor.checking.checker import Checker

ARCH = load("frame/example-2")
CANTILEVER = """
kind = "beam"
length = 3
supports = [{ name = "A", type = "fixed", at = 0 }]
loads = [{ name = "F", force = 10, at = 3, dir = "down" }]
find = [{ name = "v", at = 3, dir = "down" }, { name = "theta", at = 3, dir = "ccw" }]
"""
HINGED = """
kind = "beam"
length = 10
supports = [{ name = "A", type = "fixed", at = 0 }, { name = "B", type = "fixed", at = 10 }]
hinges = [5]
loads = [{ distributed = 9, from = 0, to = 10, dir = "down" }]
"""


def own(tmp_path, text):
    (tmp_path / "own.toml").write_text(text, encoding="utf-8")
    return Checker(load(str(tmp_path / "own.toml")))


def test_a_displacement_without_a_stiffness_may_be_written_over_ei(tmp_path):
    checker = own(tmp_path, CANTILEVER)
    for line in ("v = 90/EI", "v = F*27/(3EJ)", "v = 90/EI м", "EJ·v = 90", "theta = -45/EI рад"):
        assert checker.check_line(line).verdict == "correct", line
    assert checker.check_line("v = 135/EI").verdict == "wrong"


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("delta_11 = 1/EI*(6π + 8/3)", "correct"),
        ("delta_11 = 6π/EJ + 8/(3EJ)", "correct"),
        ("delta_21 = 16/EI", "correct"),
        ("EJ·Δ1F = -277,5", "correct"),
        ("canonical_1: 21.52/EI*X1 + 16/EI*X2 - 277.5/EI = 0", "correct"),
        ("canonical_1: (21.52*X1 + 16*X2)/EI = 277.5/EI", "correct"),
        ("canonical_1: (21.52*X1 + 16*X2)/EI = 277.5", "unreadable"),
        ("Delta_1F = 277.5/EI", "wrong"),
        ("delta_11 = 21.52*EI", "unreadable"),
        ("delta_11 = 6π/EI + 8/3", "unreadable"),
        ("X_1 = 21.1/EI", "unreadable"),
    ],
)
def test_a_coefficient_may_be_divided_by_ei_once_and_as_a_whole(line, verdict):
    assert Checker(ARCH).check_line(line).verdict == verdict


@pytest.mark.parametrize(
    ("words", "first", "second"),
    [
        ("убрать шарнирную опору А", 21.11, -11.05),
        ("убрать шарнир A", 21.11, -11.05),
        ("R_A^x, R_A^y", 21.11, -11.05),
        ("шарнир в середине стойки BC и момент в D", -9.314, -7.643),
        ("консоль", 21.11, -11.05),
        ("вертикальная и горизонтальная реакции в A", -11.05, 21.11),
        ("H_A влево, R_A вниз", -21.11, 11.05),
        ("заменить заделку D шарниром, H_A", -7.643, 21.11),
        ("moment at D clockwise and horizontal reaction at A", 7.643, 21.11),
    ],
)
def test_a_primary_system_in_plain_words_has_the_reactions_that_they_name(words, first, second):
    checker = Checker(ARCH)
    for step, answer in (("primary", words), ("X_1", str(first)), ("X_2", str(second))):
        assert checker.check(step, answer).verdict == "correct"


def test_the_system_pinned_for_the_check_may_be_taken_as_the_primary_one():
    checker = Checker(ARCH)
    for line in ("primary = H_D, M_D", "X_1 = 38.89", "X_2 = -7.643", "check_system = A"):
        assert checker.check_line(line).verdict == "correct"


def test_a_support_that_is_said_to_stay_is_not_read_as_removed():
    assert Checker(ARCH).check("primary", "оставить заделку D").verdict == "unreadable"


def test_a_reaction_cannot_point_across_its_line():
    assert Checker(ARCH).check("primary", "H_A вниз, R_A").verdict == "unreadable"


def test_a_cut_through_the_only_hinge_frees_its_shear(tmp_path):
    checker = own(tmp_path, HINGED)
    for line in ("primary = разрез по шарниру", "delta_11 = 250/(3EI)", "X_1 = 0"):
        assert checker.check_line(line).verdict == "correct"


def test_a_check_system_is_not_called_the_same_as_a_primary_one_that_was_never_stated(tmp_path):
    checker = own(tmp_path, HINGED)
    assert checker.check("check_system", checker.sheet.by_id["primary"].choice.pick).cause == "needs_choice"
    assert checker.check("check_system", "M_A, M_B").cause == "primary_mechanism"


def test_a_primary_system_is_echoed_in_the_students_language():
    checker = Checker(ARCH)
    for shown in (checker.preview("primary", "M_D; шарнир B"), checker.check("primary", "M_D; шарнир B")):
        assert "M в сечении B" in shown.read_as.of("ru")


@pytest.mark.parametrize("answer", ["27x - 30", "да"])
def test_a_function_or_a_word_at_an_ordinate_is_told_that_a_number_is_wanted(answer):
    result = Checker(ARCH).check("M_2_start", answer)
    assert (result.verdict, "нужно число" in result.message.of("ru")) == ("unreadable", True)
