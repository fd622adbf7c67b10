"""Whose value is whose, where the diagrams of two members share a corner."""

import pytest

from lessons import figures as f
from tests.tutor.drawing.samples import frame, rows
from tutor.report.figures import on_paper


def corner(on_post, on_girder, side):
    """Inside the corner (side +1), each tip lies on the other member."""
    post = f.Ordinates(
        [(0, 0), (0, 2), (0, 4)], [(0, 0), (0.75 * side, 2), (1.5 * side, 4)], [(2, on_post)], "AB"
    )
    tips = [(0, 4 - 1.5 * side), (3, 4 - 0.75 * side), (6, 4)]
    return frame(post, f.Ordinates([(0, 4), (3, 4), (6, 4)], tips, [(0, on_girder)], "BC"))


def in_the_terminal(figure):
    return "\n".join(rows(figure, 38, 13))


def in_the_note(figure):
    return "\n".join(tag.words for tag in on_paper(figure, "en").tags)


pytestmark = pytest.mark.parametrize("written", [in_the_terminal, in_the_note])


def test_a_value_that_lies_on_another_member_names_its_own(written):
    text = written(corner(15.0, 35.0, 1))
    assert "BA: 15" in text and "BC: 35" in text


def test_equal_values_inside_a_corner_are_written_once(written):
    assert written(corner(29.0, 29.0, 1)).count("29") == 1


def test_values_in_the_open_are_bare_numbers(written):
    text = written(corner(15.0, 35.0, -1))
    assert "15" in text and "35" in text and ":" not in text
