"""The beam's worksheet against closed forms and SymPy."""

import math

import pytest
from pytest import approx

from lessons.figures import Couple
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from tests.solvers.beam_reference import SEEDS, axial_force, lengthwise_reactions, reference, sample

I_BEAM = {"allowable_stress": 160, "section": "i-beam"}


def worksheet(length, *loads, span=None, **keys):
    left, right = span or (0, length)
    supports = [{"name": "A", "type": "pin", "at": left}, {"name": "B", "type": "roller", "at": right}]
    raw = {"kind": "beam", "length": length, "supports": supports, "loads": list(loads)}
    return read_problem(raw | keys).worksheet()


def force(size, at, direction="down"):
    return {"force": size, "at": at, "dir": direction}


def couple(size, at, direction):
    return {"couple": size, "at": at, "dir": direction}


def spread(size, start, end, direction="down"):
    return {"distributed": size, "from": start, "to": end, "dir": direction}


def kilo(sheet, *step_ids):
    return [sheet.exact[step_id] / 1e3 for step_id in step_ids]


def test_hogging_couples_on_the_supports_lower_the_mid_span_moment():
    sheet = worksheet(12, spread(5, 0, 12), couple(20, 0, "ccw"), couple(20, 12, "cw"))
    assert kilo(sheet, "R_A", "R_B", "M_1_start", "M_1_end", "M_1_ext", "M_max") == approx(
        [30, 30, -20, -20, 70, 70]
    )
    assert sheet.exact["x0_1"] == approx(6)


@pytest.mark.parametrize(
    ("size", "direction", "turn"), [(12, "cw", -1), (12, "ccw", 1), (-12, "cw", 1), (-12, "ccw", -1)]
)
def test_a_couple_makes_m_jump_and_is_drawn_the_way_it_acts(size, direction, turn):
    sheet = worksheet(6, couple(size, 2, direction))
    assert kilo(sheet, "Q_1_start", "Q_1_end", "Q_2_start", "Q_2_end") == approx([2 * turn] * 4)
    assert kilo(sheet, "M_1_end", "M_2_start") == approx([4 * turn, -8 * turn])
    (arrow,) = (item for item in sheet.draw(sheet.solved())[0].items if isinstance(item, Couple))
    assert arrow.counter_clockwise == (turn > 0)


def test_a_force_on_a_support_leaves_nothing_to_size():
    sheet = worksheet(5, force(10, 0), design=I_BEAM)
    assert kilo(sheet, "R_A", "R_B", "Q_1_start", "Q_1_end", "M_max") == approx([10, 0, 0, 0, 0])
    assert "section" not in sheet.by_id
    assert any("nothing to size" in text.of("en") for text in sheet.conclusions)


def test_an_extremum_between_round_positions_is_exact():
    sheet = worksheet(7.5, spread(10, 0, 7.5), span=(0, 6.2))
    assert sheet.exact["M_max"] == approx(43.92e3, abs=5)
    assert sheet.exact["x0_1"] == approx(2.964, abs=5e-4)


def test_positions_that_differ_by_float_noise_are_one_point():
    sheet = worksheet(1, force(1, "0.1 + 0.2"), force(2, 0.3), force(3, 0.1 + 0.2))
    assert "M_3" not in sheet.by_id
    assert kilo(sheet, "M_max") == approx([6 * 0.3 * 0.7])


def test_a_cantilever_worked_from_its_free_end_needs_no_reactions():
    raw = {"kind": "beam", "length": 3, "supports": [{"name": "A", "type": "fixed", "at": 0}]}
    sheet = read_problem(raw | {"loads": [spread(4, 0, 3)]}).worksheet({"approach": "free-end"})
    assert sheet.by_id["R_A"].optional and sheet.by_id["M_A"].optional
    assert not sheet.by_id["M_1"].routes[0].names & {"R_A", "M_A"}
    assert kilo(sheet, "M_1_start") == approx([-4 * 3**2 / 2])


@pytest.mark.parametrize(
    ("loads", "keys", "cause", "path"),
    [
        ([force(1, 2)], {"hinges": [3]}, "mechanism", "hinges"),
        ([force(1, 2)], {"span": (3, 3)}, "one point", "supports"),
        ([force(1, 7)], {}, "off the beam", "loads"),
        ([spread(1, -1, 2)], {}, "off the beam", "loads"),
        ([force(5000, 3)], {"design": I_BEAM}, "No profile", "design"),
    ],
)
def test_an_impossible_beam_is_refused_with_the_cause(loads, keys, cause, path):
    with pytest.raises(ProblemError) as refusal:
        worksheet(6, *loads, **keys)
    assert cause in refusal.value.of("en")
    assert refusal.value.path[0] == path


def random_worksheet(seed):
    given = sample(seed)
    loads = [force(math.hypot(x, y), at, math.degrees(math.atan2(y, x))) for at, x, y in given.forces]
    loads += [couple(moment, at, "ccw") for at, moment in given.couples]
    loads += [spread([first, last], start, end, "up") for start, end, first, last in given.spreads]
    supports = [{"name": name, "type": kind, "at": at} for name, kind, at in given.supports]
    return worksheet(given.length, *loads, supports=supports, hinges=given.hinges)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_route_of_a_random_beam_agrees_with_sympy(seed):
    given, sheet = sample(seed), random_worksheet(seed)
    reactions, curves = reference(seed)
    for name, expected in (reactions | lengthwise_reactions(given)).items():
        for route in sheet.by_id[name].routes:
            assert sheet.exact.by(route) / 1e3 == approx(expected, abs=1e-4), name
    compared = 0
    for step in (step for step in sheet.steps if step.span):
        for x in (x for x in given.probes if step.span.start < x < step.span.end):
            expected = dict(zip("NQM", (axial_force(given, x), *curves[x]), strict=True))[step.id[0]]
            for route in step.routes:
                assert sheet.exact.along(step, route, x) / 1e3 == approx(expected, abs=1e-4), step.id
                compared += 1
    assert compared >= 6 * len(given.probes)


@pytest.mark.parametrize("seed", range(70))
def test_equations_hold_and_no_section_exceeds_m_max(seed):
    sheet = random_worksheet(seed)
    values, sampled = sheet.exact, 0.0
    for step in sheet.steps:
        if step.type == "equation":
            assert [values.of(route.formula) for route in step.routes] == approx(
                [0] * len(step.routes), abs=1e-3
            )
        elif step.id.startswith("x0_"):
            for route in step.routes:
                assert values.at(step.measured_like, values.by(route)) == approx(0, abs=1e-3)
        elif step.span and step.id[0] == "M":
            start, run = step.span.start, step.span.end - step.span.start
            sampled = max(sampled, *(abs(values.at(step.id, start + run * i / 20)) for i in range(21)))
    assert sampled * (1 - 1e-9) <= values["M_max"] <= sampled * 1.01


@pytest.mark.parametrize(("start", "end"), [(0.69, 6.7), (2.52, 6.8), (0.73, 5.2), (0.3, 0.9)])
def test_a_load_whose_length_is_not_exact_in_floats_acts_on_all_its_segments(start, end):
    # A propped span under q, with a bare overhang: R = 3ql/8 at the prop and ql²/8 at the clamp.
    supports = [{"name": "A", "type": "roller", "at": start}, {"name": "B", "type": "fixed", "at": end}]
    sheet, span = worksheet(end, spread(8, start, end), supports=supports), end - start
    shear = sheet.by_id["Q_2"]
    assert [sheet.exact.along(shear, route, start) for route in shear.routes] == approx([3e3 * span] * 2)
    assert kilo(sheet, "M_2_end", "M_max") == approx([-(span**2), span**2])
