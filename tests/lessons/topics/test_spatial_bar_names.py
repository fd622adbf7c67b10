"""The worked spatial bar, with segments by name and directions in words."""

from lessons.catalogue import load
from tutor.checking.checker import Checker

EXAMPLE = load("spatial-bar/example-1")


def test_steps_are_found_by_the_names_of_their_segments():
    checker = Checker(EXAMPLE)
    lines = """d_AB = 95|W_AB = 84.17|b_BC = 70|Jx_BC = 300.1|a_CD = 80|A_CD = 64|sigma_II_BC = 132.4|gamma_BC = 0.859
        |critical_AB = заделка|Delta_Y = 28.1|N_AB = 5 кН (сжатие)|Delta_Z = 34.6 вниз"""
    for line in lines.split("|"):
        assert checker.check_line(line.strip()).verdict == "correct", line


def test_the_wrong_direction_in_words_is_wrong():
    for line in ("N_AB = 5 кН (растяжение)", "Delta_Z = 34.6 вверх", "Delta_D = 28.1 влево"):
        assert Checker(EXAMPLE).check_line(line).verdict == "wrong", line
