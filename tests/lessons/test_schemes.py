"""A student can rebuild the problem from its scheme."""

import pytest

from lessons.figures import Dimension, Ordinates, Spread
from lessons.text import say
from tests.tutor.drawing.samples import figures_of


def labels(problem_id, kind=object):
    return [say(item.label, "en") for item in figures_of(problem_id)[0].items if isinstance(item, kind)]


@pytest.mark.parametrize(
    ("problem_id", "label"),
    [
        ("forces/eye-bolt", "F₂=400 N, 20°"),
        ("beam/triangular-load", "q=0…18 kN/m"),
        ("beam/indeterminate-stepped", "EI"),
    ],
)
def test_a_scheme_states_what_its_drawing_cannot_show(problem_id, label):
    assert label in labels(problem_id)


def test_an_inclined_member_has_its_run_and_rise_and_an_inclined_roller_its_angle():
    assert sorted(labels("frame/inclined-strut", Dimension)) == ["3 m", "4 m", "4 m", "5 m"]
    assert any(label.startswith("R_B") and label.endswith("60°") for label in labels("frame/inclined-strut"))


def test_a_member_with_no_normal_force_says_zero():
    [diagram] = (figure for figure in figures_of("frame/example-1") if figure.id == "N")
    fields = [item for item in diagram.items if isinstance(item, Ordinates)]
    assert {"".join(item.ends) for item in fields if [value for _, value in item.values] == [0]} == {
        "AD",
        "CD",
    }


def test_only_a_heavy_bar_shows_its_weight():
    assert labels("bar/mine-rod", Spread) == ["own weight"]
    assert not labels("bar/stepped", Spread)


def test_a_plate_is_dimensioned_but_profiles_are_left_to_be_looked_up():
    assert labels("centroid/example-2", Dimension) == ["10 cm", "9 cm", "3 cm", "4 cm", "14 cm", "6 cm"]
    assert not labels("centroid/example-3", Dimension)
