from itertools import product
from random import Random

import pytest

from lessons.catalogue import load
from lessons.figures import Dot
from lessons.notation import Notation
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.topics.centroid.practice import generate
from lessons.worksheet.sheet import View
from tests.lessons.topics.basic_course import results, shown, verdicts
from tests.lessons.topics.centroid import reference

SQUARE = {"rectangle": ["10 cm", "10 cm"]}
PROFILES = {
    "i-beam": "20",
    "channel": "16",
    "equal-angle": "90x8",
    "unequal-angle": "125x80x10",
    "plate": "10x200",
}


def figure(*parts):
    return read_problem({"kind": "centroid", "parts": list(parts)})


def assert_agrees(parts, share, distance):
    area, centre = reference.whole(parts)
    sheet = figure(*parts).worksheet()
    assert shown(sheet, "A") == pytest.approx([area], rel=share)
    assert shown(sheet, "x_C", "y_C") == pytest.approx([centre.real, centre.imag], abs=distance)


@pytest.mark.parametrize(
    ("number", "steps", "exact"),
    [
        (1, "A_1 y_1 A_2 y_2 A_3 y_3", [560, 10, -38.4, 1.6, -184, 15]),
        (1, "A S_x x_C y_C", [337.6, 2778.56, 0, 8.2303]),
        (2, "A_1 x_1 y_1 A_2 x_2 y_2 A_3 x_3 y_3", [40, -5, 2, 288, 6, 12, -27, 3, 22]),
        (2, "A S_y S_x x_C y_C", [301, 1447, 2942, 4.8073, 9.7741]),
        (3, "A_1 y_1 A_2 y_2 A_3 y_3 z0_3", [12, -6.5, 14.7, 0, 15.6, 7.67, 1.67]),
        (3, "A S_x y_C h_C", [42.3, 41.652, 0.9847, 7.9847]),
    ],
)
def test_the_worked_examples_have_the_exact_values(number, steps, exact):
    assert shown(load(f"centroid/example-{number}").worksheet(), *steps.split()) == pytest.approx(
        exact, abs=1e-4
    )


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (1, "S1 = 560|y1 = 10|S2 = -38,4|y2 = 1,6|S3 = -184|y3 = 15|yC = 8,23|yC = 82 мм"),
        (2, "S1 = 40|x1 = -5|y1 = 2|S2 = 288|x2 = 6|y2 = 12|S3 = -27|x3 = 3|y3 = 22|xC = 4,8|yC = 9,8"),
        (3, "S1 = 12|y1 = -6,5|S2 = 14,7|y2 = 0|S3 = 15,6|z0 = 1,66|y3 = 7,67|yC = 1,0|hC = 8"),
    ],
)
def test_the_printed_solutions_pass_or_are_rough(number, printed):
    found = verdicts(load(f"centroid/example-{number}"), printed)
    assert len(found) == printed.count("=")
    assert set(found) <= {"correct", "rough"}


def random_plate(random):
    """Each part stands on the box of the one before, so they never overlap."""

    def size(most=30):
        return f"{random.uniform(4, most):.2f} cm"

    def any_shape(most):
        turned = {"turn": random.choice((0, 90, 180, 270)), "mirror": random.random() < 0.5}
        apex = random.choice((0, size(most), "-" + size(most)))
        return random.choice(
            (
                {"rectangle": [size(most), size(most)]},
                {"triangle": [size(most), size(most)], "apex": apex, **turned},
                {"circle": size(most)},
                {"semicircle": size(most), **turned},
            )
        )

    parts = [{"rectangle": ["40 cm", "36 cm"], "at": [size(), "-" + size()], "anchor": "top-right"}]
    for below in range(1, random.randint(2, 5)):
        parts.append({**any_shape(30), "on": below, "point": random.choice(("top", "top-left", "top-right"))})
    return [*parts, {**any_shape(10), "hole": True, "on": 1, "at": [size(7), size(7)]}]


@pytest.mark.parametrize("seed", range(60))
def test_random_plates_agree_with_polygon_integration(seed):
    assert_agrees(random_plate(Random(seed)), 1e-4, 1e-3)


@pytest.mark.parametrize("seed", range(45))
def test_practice_problems_agree_with_polygon_integration(seed):
    assert_agrees(generate(Random(seed), seed % 3 + 1)["parts"], 5e-3, 0.03)


@pytest.mark.parametrize(
    ("family", "turn", "mirror"), list(product(PROFILES, (0, 90, 180, 270), (False, True)))
)
def test_a_profile_in_any_position_agrees_with_its_real_outline(family, turn, mirror):
    profile = {"profile": family, "number": PROFILES[family], "turn": turn, "mirror": mirror}
    assert_agrees([{"rectangle": ["5 cm", "1 cm"]}, {**profile, "on": 1, "point": "top-right"}], 5e-3, 0.02)


@pytest.mark.parametrize(
    ("origin", "x", "y"),
    [("bottom-left", 14.8073, 9.7741), ("bottom", 3.8073, 9.7741), ("C3", 1.8073, -12.2259)],
)
def test_the_student_may_put_the_origin_elsewhere(origin, x, y):
    assert verdicts(load("centroid/example-2"), f"origin = {origin}|x_C = {x}|y_C = {y}") == ["correct"] * 3


def test_an_answer_in_unknown_axes_asks_for_the_origin():
    assert results(load("centroid/ell"), "y_C = -2.5")[0].cause == "needs_choice"


def test_a_figure_placed_by_coordinates_is_judged_in_them_until_another_origin_is_named():
    problem = figure(SQUARE, {**SQUARE, "at": ["10 cm", "4 cm"]})
    assert verdicts(problem, "x_C = 10|y_C = 6") == ["correct", "wrong"]
    assert verdicts(problem, "origin = C1|x_C = 5|y_C = 2") == ["correct"] * 3


def test_a_cut_out_may_be_given_its_minus_later():
    assert (
        verdicts(load("centroid/example-1"), "A_2 = 38.4|A_3 = 184|A = 337.6|y_C = 8.23") == ["correct"] * 4
    )


def test_adding_every_cut_out_is_named():
    y = (560 * 10 + 38.4 * 1.6 + 184 * 15) / 782.4
    for line in ("A = 782.4", f"y_C = {y:.3f}"):
        assert results(load("centroid/example-1"), line)[0].cause == "hole_added"


def test_symmetry_spares_the_coordinates_that_it_gives():
    steps = load("centroid/lug").worksheet().by_id
    assert [steps[name].optional for name in ("y_1", "S_x", "y_C", "x_1", "S_y")] == [
        True,
        True,
        False,
        False,
        False,
    ]


def test_the_letter_for_area_follows_the_notation():
    assert load("centroid/tee").worksheet(notation=Notation(area="S")).symbol("A_1") == "S₁"


def test_a_centroid_is_drawn_only_once_it_is_found():
    sheet = load("centroid/example-2").worksheet()
    scheme = sheet.draw(View(sheet.exact, frozenset({"x_1", "y_1", "x_2"})))[0]
    assert {item.label for item in scheme.items if isinstance(item, Dot)} == {"O", "C₁"}


def test_material_may_be_put_back_inside_a_cut_out():
    hole = {"rectangle": ["6 cm", "6 cm"], "hole": True, "on": 1}
    inlay = {"rectangle": ["2 cm", "2 cm"], "on": 2, "point": "bottom", "anchor": "bottom"}
    assert shown(figure(SQUARE, hole, inlay).worksheet(), "A", "y_C") == pytest.approx([68, 332 / 68])


def test_the_statement_says_how_each_part_lies():
    task = [sentence.of("en") for sentence in load("centroid/example-3").worksheet().task]
    assert task[3] == "Part 3: channel No. 14, flanges pointing up; on top of part 2, centred."
    assert "right angle upper left" in load("centroid/example-2").worksheet().task[3].of("en")


@pytest.mark.parametrize(
    ("parts", "words", "path"),
    [
        ([], "From 1 to", ()),
        ([{"rectangle": [10, 10]}], "unit is needed", (0, "rectangle", 0)),
        ([{"circle": "5000 m"}], "check the units", (0,)),
        ([SQUARE, {**SQUARE, "at": ["9 cm", 0]}], "overlaps", (1, "at")),
        ([SQUARE, {"circle": "4 cm", "hole": True, "at": ["1 cm", "5 cm"]}], "no material", (1, "at")),
        ([SQUARE, {**SQUARE, "hole": True}], "leave nothing", ()),
        ([SQUARE, {**SQUARE, "on": 3}], "from 1 to 2", (1, "on")),
        ([{**SQUARE, "on": 2}, {**SQUARE, "on": 1}], "in a ring", (1, "on")),
        ([{**SQUARE, "point": "top"}], "which part", (0, "on")),
        ([{"profile": "channel", "number": "15"}], "has no channel", (0, "number")),
        ([{"profile": "plate", "number": "200"}], "thickness and width", (0, "number")),
    ],
)
def test_a_figure_that_cannot_exist_is_refused_with_its_cause(parts, words, path):
    with pytest.raises(ProblemError, match=words) as refusal:
        figure(*parts).worksheet()
    assert refusal.value.path == ("parts", *path)
