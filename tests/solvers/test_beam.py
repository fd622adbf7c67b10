import math
from bisect import bisect

import pytest
from pytest import approx

from solvers.beam import Beam, LineLoad, PointLoad, Reaction
from solvers.planar.elastic import solve
from solvers.planar.model import Unsolvable
from solvers.planar.statics import Statics
from tests.solvers.beam_reference import SEEDS, axial_force, lengthwise_reactions, reference, sample

LINES = {"H": 0.0, "R": math.pi / 2, "M": None}
LETTERS = {"roller": "R", "pin": "HR", "fixed": "HRM"}


def held(*supports):
    return [Reaction(f"{x}_{name}", at, LINES[x]) for name, kind, at in supports for x in LETTERS[kind]]


def solved(beam):
    state = solve(Statics(beam.structure), beam.planar_loads())
    return state, {reaction.name: state.value(reaction.name) for reaction in beam.reactions}


@pytest.mark.parametrize("seed", SEEDS)
def test_random_beams_agree_with_sympy(seed):
    given = sample(seed)
    loads = [PointLoad(at, (fx, fy)) for at, fx, fy in given.forces]
    loads += [PointLoad(at, couple=moment) for at, moment in given.couples]
    loads += [LineLoad(start, end, (0, first), (0, last)) for start, end, first, last in given.spreads]
    beam = Beam(given.length, held(*given.supports), loads, given.hinges)
    state, reactions = solved(beam)
    expected, curves = reference(seed)
    assert reactions == approx(expected | lengthwise_reactions(given), abs=1e-6)
    for x, (shear, moment) in curves.items():
        index = bisect(beam.points, x) - 1
        found = [state.forces(index)[name](x - beam.points[index]) for name in "NQM"]
        assert found == approx([axial_force(given, x), shear, moment], abs=1e-6)


def test_the_extremum_under_a_triangular_load_is_exact():
    beam = Beam(6, held(("A", "pin", 0), ("B", "roller", 6)), [LineLoad(0, 6, (0, 0), (0, -18))])
    state, _ = solved(beam)
    (position,) = state.extrema(0)
    assert position == approx(6 / math.sqrt(3), rel=1e-12)
    assert state.forces(0).M(position) == approx(18 * 6**2 / (9 * math.sqrt(3)), rel=1e-12)


def test_two_pins_take_no_thrust_under_transverse_loads():
    _, reactions = solved(Beam(5, held(("A", "pin", 0), ("B", "pin", 5)), [PointLoad(2, (0, -10))]))
    assert reactions == approx({"H_A": 0, "R_A": 6, "H_B": 0, "R_B": 4}, abs=1e-9)


@pytest.mark.parametrize(
    ("supports", "hinges", "reason"),
    [
        ([("A", "pin", 0), ("B", "roller", 6)], [3], "too_many_hinges"),
        ([("A", "pin", 0), ("B", "pin", 6)], [3], "misplaced_hinges"),
        ([("A", "pin", 2), ("B", "roller", 2)], [], "concurrent_constraints"),
        ([("A", "roller", 0), ("B", "roller", 6)], [], "parallel_constraints"),
    ],
)
def test_a_mechanism_is_refused_with_its_reason(supports, hinges, reason):
    with pytest.raises(Unsolvable) as refusal:
        solved(Beam(6, held(*supports), [PointLoad(1, (0, -1))], hinges))
    assert refusal.value.reason == reason
