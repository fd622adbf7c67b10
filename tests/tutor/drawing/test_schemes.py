import math

import pytest

from lessons import figures as f
from tests.tutor.drawing.samples import DOWN, TITLE, UP, beam, frame, rows, square
from tutor.drawing import draw
from tutor.drawing.glyphs import GLYPH_SETS


def find(drawn, glyphs):
    return [(x, y) for y, row in enumerate(drawn) for x, glyph in enumerate(row) if glyph in glyphs]


@pytest.mark.parametrize("counter_clockwise", [True, False])
@pytest.mark.parametrize("glyphs", ["blocks", "ascii"])
def test_a_couples_arrows_turn_the_way_it_acts(counter_clockwise, glyphs):
    drawn = rows(beam(f.Couple((5, 0), counter_clockwise, role="load")), height=6, glyphs=glyphs)
    [(_, axis)] = find(drawn, "┿+")
    moments = [(y - axis) * sense for heads, sense in (("►>", 1), ("◄<", -1)) for _, y in find(drawn, heads)]
    assert moments == [1 if counter_clockwise else -1] * 2
    sign = {"blocks": "↻↺", "ascii": ("(cw)", "(ccw)")}[glyphs][counter_clockwise]
    assert sign in "".join(drawn)
    assert sign in "".join(rows(frame(f.Couple((3, 4), counter_clockwise)), 38, 13, glyphs))


@pytest.mark.parametrize(("degrees", "head"), list(zip(range(0, 360, 45), "►↗▲↖◄↙▼↘", strict=True)))
def test_a_force_points_the_way_it_acts(degrees, head):
    angle = math.radians(degrees)
    for x in (0, 5, 10):
        assert len(find(rows(beam(f.Force((x, 0), angle, role="load")), height=6), head)) == 1
    for at in ((0, 0), (0, 2), (0, 4), (3, 4), (6, 4)):
        assert len(find(rows(frame(f.Force(at, angle, role="load")), 38, 13), head)) == 1


def test_a_force_that_is_slightly_inclined_does_not_look_level():
    assert find(rows(beam(f.Force((5, 0), math.radians(-15)))), "↘")


def test_a_torque_has_two_heads():
    assert "◄◄" in "".join(rows(beam(f.Torque((5, 0), math.pi), thickness=1)))


def test_a_distributed_load_covers_its_stretch_and_changes_direction_with_its_sign():
    marks = [f.Force((2, 0), UP, role="reaction"), f.Force((8, 0), UP, role="reaction")]
    drawn = rows(beam(f.Spread((2, 0), (8, 0), DOWN, (3, -3)), *marks))
    down, up = ([x for x, _ in find(drawn, head)] for head in "↓↑")
    assert [min(down), max(up)] == [x for x, _ in find(drawn, "▲")] and max(down) < min(up)


def test_a_stepped_bar_is_hollow_and_its_thicker_portions_stand_higher():
    portions = [f.Member((x, 0), (x + 1, 0), thickness=size) for x, size in enumerate((0.6, 1, 0.3))]
    top, axis, _ = rows(f.Scheme("s", TITLE, [*portions, f.Force((1.5, 0), 0.0)], (0, 3)))
    first, second, third = ("▁─▔".index(top[x]) for x in (15, 40, 65))
    assert second > first > third
    assert " ●──► " in axis


@pytest.mark.parametrize("degrees", [45, 135, 225, 315])
def test_an_inclined_load_keeps_its_lean_and_its_sense_in_ascii(degrees):
    angle = math.radians(degrees)
    expected = {"^" if degrees < 180 else "v", "/" if degrees % 180 == 45 else "\\"}
    for build, y in ((beam, 0), (frame, 4)):
        for load in (f.Force((3, y), angle), f.Spread((1, y), (5, y), angle)):
            assert set("".join(rows(build(load), 60, 13, "ascii"))) & set("^v/\\") == expected


def test_the_dimensions_of_a_section_leave_its_outline_whole():
    sizes = [f.Dimension((0, 0), (8, 0), label="8 cm"), f.Dimension((8, 0), (8, 8), label="80 mm")]
    drawn = rows(f.Scheme("s", TITLE, [square(0, 0, 8), *sizes]), 38, 13)
    body = find(drawn, "░▀▄▌▐▛▜▙▟▘▝▖▗")
    (left, top), (right, bottom) = min(body), max(body)
    assert len(body) == (right - left + 1) * (bottom - top + 1)
    assert "8 cm" in drawn[-1] and "│80 mm" in "".join(drawn)


def test_a_chain_with_a_link_too_short_for_its_number_is_left_out():
    sizes = [f.Dimension((0, 0), (0.5, 0), label="0.5"), f.Dimension((0.5, 0), (8, 0), label="7.5")]
    section = f.Scheme("s", TITLE, [square(0, 0, 8), *sizes])
    assert ".5" not in "".join(rows(section, 38, 13))
    assert "".join(rows(section, 120, 45)).count(".5") == 2


def test_a_members_length_stands_on_the_side_away_from_its_load():
    for angle in (UP, DOWN):
        load = f.Spread((0, 4), (6, 4), angle, label="q=20 kN/m", role="load")
        drawn = rows(frame(load, f.Dimension((0, 4), (6, 4), label="6 m")), 38, 13)
        girder, arrows, length = (find(drawn, glyphs)[-1][1] for glyphs in ("━", "↑↓", "6"))
        assert arrows - girder == girder - length


def test_a_node_is_not_named_together_with_a_size():
    drawn = "".join(rows(frame(f.Dot((3, 4), label="A"), f.Dot((3, 4), False, label="R=2 m")), 38, 13))
    assert "R=2 m" in drawn and "," not in drawn


def test_a_cut_points_from_its_origin():
    for origin, arrow in ((0, "►┊"), (10, "┊◄")):
        drawn = "\n".join(rows(beam(f.Cut((5, 0), origin=(origin, 0), label="x")), height=6))
        assert arrow in drawn and "─x─" in drawn


def test_a_short_of_room_dimension_drops_its_unit_first():
    sizes = [f.Dimension((0, 0), (0.7, 0), label="0.7 m"), f.Dimension((0.7, 0), (10, 0), label="9.3 m")]
    last = rows(beam(*sizes), height=6)[-1]
    assert "0.7" in last and "0.7 m" not in last and " 9.3 m " in last


@pytest.mark.parametrize("glyphs", GLYPH_SETS)
def test_a_marked_item_is_evident_without_colour(glyphs):
    section = f.Scheme("s", TITLE, [square(0, 0, 1, id="part")])
    for figure, name in ((beam(), "bar"), (beam(thickness=1), "bar"), (frame(), "post"), (section, "part")):
        assert rows(figure, 38, 13, glyphs, [name]) != rows(figure, 38, 13, glyphs)
    loaded = beam(f.Force((5, 0), DOWN, id="F", label="F=3"))
    picture = draw(loaded, width=78, height=6, lang="en", glyphs=glyphs, marked={"F"})
    assert [picture.plain[s.start : s.end] for s in picture.spans if "reverse" in str(s.style)] == ["F=3"]


@pytest.mark.parametrize(("width", "height"), [(38, 13), (78, 13), (120, 30)])
def test_a_frame_is_to_scale_with_a_row_as_two_columns(width, height):
    drawn = rows(frame(), width, height)
    assert len(find(drawn, "━")) == pytest.approx(2 * len(find(drawn, "┃")) * 6 / 4, abs=2)
    assert len(find(drawn, "┏")) == 1


def test_an_arc_runs_counter_clockwise_from_its_start():
    items = [f.Member((1, 0), (-1, 0), center=(0, 0)), f.Dot((0, 0))]
    drawn = rows(f.Scheme("s", TITLE, items), 38, 13)
    assert "●" in drawn[-1] and len(drawn) > 5


def test_a_node_stays_on_its_member_whatever_its_rounding_error():
    for width in range(36, 44):
        for error in (1e-12, -1e-12):
            drawn = rows(f.Scheme("s", TITLE, [f.Member((2, 0), (2, 4)), f.Dot((2 + error, 2))]), width, 13)
            assert len({x for x, _ in find(drawn, "┃●")}) == 1


@pytest.mark.parametrize(("x", "angle", "sign"), [(0, 0.0, "│○━"), (10, math.pi, "━○│")])
def test_a_lengthwise_roller_does_not_look_like_one_under_the_beam(x, angle, sign):
    assert sign in "".join(rows(beam(f.Support((x, 0), "roller", angle))))


def test_crowded_reactions_move_away_rather_than_lose_their_values():
    reactions = [
        f.Force((0, 0), UP, role="reaction", label="R_A=4.818"),
        f.Force((0, 0), 0.0, role="reaction", label="H_A=7.125"),
        f.Couple((0, 0), True, role="reaction", label="M_A=12.34"),
    ]
    clamp, couple = f.Support((0, 0), "fixed", 0.0, label="A"), f.Couple((1, 0), True, role="load")
    text = "".join(rows(beam(clamp, couple, *reactions, f.Dimension((0, 0), (10, 0))), height=6))
    assert all(reaction.label in text for reaction in reactions)


def test_a_hole_is_left_empty():
    items = [square(0, 0, 10), square(3, 3, 4, hole=True), f.Dot((5, 5))]
    row = next(row for row in rows(f.Scheme("s", TITLE, items), 38, 13) if "●" in row)
    assert "  ●  " in row and row.count("░") > 6


def test_ordinates_lie_on_their_side_of_the_member_with_their_values():
    diagram = f.Ordinates([(0, 4), (6, 4)], [(0, 6), (6, 4)], [(0, 42.5)])
    drawn = rows(frame(diagram), 38, 13, lang="ru")
    girder = find(drawn, "━")[0][1]
    assert "42,5" in "".join(drawn[:girder]) and all(y < girder for _, y in find(drawn, "│"))


def test_labels_that_want_one_place_all_find_another():
    names = [f"P{number}" for number in range(6)]
    words = " ".join(rows(frame(*(f.Dot((3, 4), label=name) for name in names)), 38, 13))
    assert all(words.count(name) == 1 for name in names)


@pytest.mark.parametrize("height", [6, 7, 8])
def test_a_reaction_at_the_right_edge_keeps_its_label_beside_it(height):
    support = f.Support((10, 0), "roller", UP, label="B")
    drawn = rows(beam(support, f.Force((10, 0), UP, role="reaction", label="R_B=73")), height=height)
    assert "R_B=73▲" in "".join(drawn)


def test_a_marked_inclined_member_is_a_double_line_like_any_other():
    scheme = f.Scheme("scheme", TITLE, [f.Member((0, 0), (4, 3), id="bar")])
    drawn = draw(scheme, width=38, height=13, lang="en", glyphs="blocks", marked=frozenset({"bar"})).plain
    assert set(drawn) <= set("═║╔╝╚╗ \n") and "═" in drawn


def test_a_couple_on_a_frame_shows_its_sense_once_and_two_at_one_node_show_both():
    first, second = (f.Couple((3, 4), sense, label=name) for sense, name in ((True, "m"), (False, "X")))
    assert "".join(rows(frame(first), 38, 13)).count("↺") == 1
    both = "".join(rows(frame(first, second), 38, 13))
    assert "↺m" in both and "↻X" in both
