import re
from itertools import pairwise
from random import Random

import pytest

from lessons.figures import Force, Piece
from tests.tutor.drawing.samples import DOWN, beam, lines, rows
from tutor.drawing import curves
from tutor.drawing.glyphs import GLYPH_SETS


def axis_of(drawn):
    return next(index for index, row in enumerate(drawn) if "─" in row or "· ·" in row)


def row_with(drawn, text):
    return next(index for index, row in enumerate(drawn) if text in row)


@pytest.mark.parametrize("width", [40, 61, 78, 131])
def test_a_jump_lies_under_the_force_that_causes_it(width):
    for at in (1, 3.3, 5, 8.75):
        arrow = rows(beam(Force((at, 0), DOWN)), width, 6)[1].index("▼")
        drawn = rows(lines((0, at, 5, 5), (at, 10, -5, -5)), width)
        axis = axis_of(drawn)
        assert drawn[axis][arrow] == "╂"
        assert drawn[axis - 1][arrow] in "▌▐" and drawn[axis + 1][arrow] in "▌▐"


@pytest.mark.parametrize("flipped", [False, True])
def test_positive_is_drawn_upward_unless_the_diagram_is_flipped(flipped):
    drawn = rows(lines((0, 5, 7, 7), (5, 10, -9, -9), flipped=flipped), height=9)
    assert (row_with(drawn, "(+)") < axis_of(drawn) < row_with(drawn, "(−)")) is not flipped
    assert (row_with(drawn, "7") < axis_of(drawn) < row_with(drawn, "−9")) is not flipped


def test_a_small_ordinate_leaves_the_axis_whole_and_keeps_its_side():
    drawn = rows(lines((0, 5, 1000, 1000), (5, 10, -0.01, -0.01)))
    axis = axis_of(drawn)
    assert set(drawn[axis][6:]) <= set("─┴┬╂┸┰")
    assert "▀▀▀▀" in drawn[axis + 1] and "−0.01" in drawn[axis + 2]


@pytest.mark.parametrize("sense", [1, -1])
def test_a_field_of_one_row_has_its_sign_on_its_own_side(sense):
    drawn = rows(lines((0, 5, sense, sense), (5, 10, -900 * sense, -900 * sense)))
    assert row_with(drawn, "(+)") < axis_of(drawn) < row_with(drawn, "(−)")


def test_a_kink_is_marked_under_the_force_that_causes_it():
    for at in (3.3, 5, 7):
        arrow = rows(beam(Force((at, 0), DOWN)), height=6)[1].index("▼")
        drawn = rows(lines((0, at, 0, 36), (at, 10, 36, 0)))
        assert {row.index("┊") for row in drawn if "┊" in row} == {arrow}


def test_a_stretch_not_yet_earned_is_dotted_and_an_earned_zero_is_not():
    drawn = rows(lines((0, 3, 4, 4), (3, 6, 0, 0)))
    assert re.fullmatch(r"┸[─┴]+┸━+[· ]+", drawn[axis_of(drawn)][6:])


def test_a_wrong_piece_is_made_of_crosses_and_cannot_flatten_the_rest():
    for size in (1, 1e6):
        drawn = rows(lines((0, 5, 10, 10), extra=[Piece(5, 10, lambda x, k=size: k * x * x, wrong=True)]))
        assert sum("×" in row for row in drawn) > 1
        assert axis_of(drawn) - row_with(drawn, "10") > 2


@pytest.mark.parametrize("glyphs", GLYPH_SETS)
def test_values_cover_neither_the_outline_nor_each_other(glyphs):
    for seed in range(25):
        random = Random(seed)
        places = [0, *sorted(random.sample([2, 3.5, 5, 6.5, 8], 3)), 10]
        values = random.sample(range(100, 900), 8)
        ends = iter(value * random.choice([1, -1]) for value in values)
        diagram = lines(*((start, end, next(ends), next(ends)) for start, end in pairwise(places)))
        drawn = rows(diagram, glyphs=glyphs)
        assert sorted(map(int, re.findall(r"\d+", "\n".join(drawn)))) == sorted(values), seed
        if glyphs != "ascii":
            outline = re.compile("[▀-▟⠀-⣿]")
            bare = rows(diagram.__class__(**{**vars(diagram), "ordinates": ()}), glyphs=glyphs)
            assert outline.findall("".join(drawn)) == outline.findall("".join(bare)), seed


def test_a_value_shared_by_both_sides_of_a_point_is_written_once():
    assert "".join(rows(lines((0, 4, 0, 36), (4, 10, 36, 0)))).count("36") == 1


def test_plotext_returns_a_line_dot_for_dot():
    assert curves.trace(((3, 5), (40, 5), (40, 9))) == {(x, 5) for x in range(3, 41)} | {
        (40, y) for y in range(5, 10)
    }
