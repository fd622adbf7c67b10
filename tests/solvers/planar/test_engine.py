import math
from dataclasses import replace
from random import Random

import pytest

from solvers.planar.elastic import displacement, mohr, solve
from solvers.planar.model import Constraint, Member, NodeLoad, SpreadLoad, Structure, Unsolvable
from solvers.planar.shape import deflections
from solvers.planar.statics import InnerForce, Statics
from tests.solvers.planar.structures import UP, by_pynite, held, random_beam, random_frame


def close(found, expected, share, floor=1e-6):
    return found == pytest.approx(expected, abs=share * max(floor, *map(abs, expected)))


def moves(statics, state):
    return [
        displacement(statics, state, node, angle) for node in statics.structure.nodes for angle in (0, UP)
    ]


@pytest.mark.parametrize("make", [random_beam, random_frame])
@pytest.mark.parametrize("seed", range(10))
def test_reactions_and_displacements_agree_with_pynite_within_a_thousandth(make, seed):
    statics, loads = make(Random(seed))
    state = solve(statics, loads)
    reactions, nodes = by_pynite(statics.structure, loads, chords=90 if make is random_frame else 1)
    assert close(list(state.reactions.values()), list(reactions.values()), 1e-3)
    assert close(moves(statics, state), [value for move in nodes.values() for value in move], 1e-3, 1)


@pytest.mark.parametrize("seed", range(15))
def test_the_deflected_shape_passes_through_the_mohr_displacements(seed):
    statics, loads = random_frame(Random(seed))
    state, structure = solve(statics, loads), statics.structure
    for member, path, shape in zip(structure.members, structure.paths, deflections(state), strict=True):
        expected = [displacement(statics, state, member.end, angle) for angle in (0, UP)]
        assert close(list(shape(path.extent)), expected, 1e-7, 1)


@pytest.mark.parametrize("seed", range(25))
def test_the_canonical_equations_of_any_primary_system_hold_for_the_one_solution(seed):
    random = Random(seed)
    statics, loads = random_frame(random)
    while not statics.degree:
        statics, loads = random_frame(random)
    structure = statics.structure
    candidates = [constraint.name for constraint in structure.constraints] + [
        InnerForce(index, share * path.extent, component)
        for index, path in enumerate(structure.paths)
        for share in (0, 0.4)
        for component in "NQM"
    ]
    tried = 0
    while tried < 3:
        try:
            primary = statics.primary(random.sample(candidates, statics.degree))
        except Unsolvable:
            continue
        tried += 1
        loaded, final = primary.solve(loads), solve(statics, loads)
        units = {release: primary.unit_state(index) for index, release in enumerate(primary.releases)}
        for unit in units.values():
            taken = sum(mohr(unit, other) * final.value(release) for release, other in units.items())
            assert taken == pytest.approx(-mohr(loaded, unit), rel=1e-6, abs=1e-5)


@pytest.mark.parametrize("seed", range(15))
def test_the_order_and_direction_of_members_change_nothing(seed):
    random = Random(seed)
    statics, loads = random_frame(random)
    old = statics.structure.members
    order = random.sample(range(len(old)), len(old))
    members = [
        old[i] if old[i].center else replace(old[i], start=old[i].end, end=old[i].start) for i in order
    ]
    moved = [
        SpreadLoad(order.index(load.member), *(load.start, load.end)[:: 1 if old[load.member].center else -1])
        if isinstance(load, SpreadLoad)
        else load
        for load in loads
    ]
    other = Statics(replace(statics.structure, members=members))
    first, second = solve(statics, loads), solve(other, moved)
    assert close(list(second.reactions.values()), list(first.reactions.values()), 1e-7)
    assert close(moves(other, second), moves(statics, first), 1e-7, 1)


@pytest.mark.parametrize("seed", range(15))
def test_a_rotation_and_a_change_of_scale_keep_the_reactions(seed):
    random = Random(seed)
    statics, loads = random_frame(random)
    angle, scale, old = random.uniform(0, math.tau), random.choice((1e-3, 1, 1e3)), statics.structure

    def turned(point, factor=1):
        value = complex(*point) * complex(math.cos(angle), math.sin(angle)) * factor
        return value.real, value.imag

    structure = Structure(
        {name: turned(point, scale) for name, point in old.nodes.items()},
        [replace(member, center=member.center and turned(member.center, scale)) for member in old.members],
        [c if c.angle is None else replace(c, angle=c.angle + angle) for c in old.constraints],
        old.hinges,
    )
    moved = [
        NodeLoad(load.node, turned(load.force), load.couple * scale)
        if isinstance(load, NodeLoad)
        else SpreadLoad(load.member, turned(load.start, 1 / scale), turned(load.end, 1 / scale))
        for load in loads
    ]
    found = solve(Statics(structure), moved).reactions
    scaled = [value / scale if name.startswith("M") else value for name, value in found.items()]
    assert close(scaled, list(solve(statics, loads).reactions.values()), 1e-6)


def test_a_ring_squeezed_across_a_diameter_has_the_textbook_moments():
    structure = Structure(
        {"top": (0, 2), "foot": (0, -2)},
        [Member("top", "foot", (0, 0)), Member("foot", "top", (0, 0))],
        held(foot="pin", top="side"),
    )
    statics = Statics(structure)
    moment = solve(statics, [NodeLoad("top", (0, -10))]).forces(0).M
    assert statics.degree == 3
    assert abs(moment(0)) == pytest.approx(10 * 2 / math.pi)
    assert abs(moment(math.pi / 2)) == pytest.approx(10 * 2 * (1 / 2 - 1 / math.pi))


LINE = {"A": (0, 0), "C": (3, 1), "B": (6, 2)}


@pytest.mark.parametrize(
    ("constraints", "hinges", "reason"),
    [
        (held(A="pin"), "", "too_few_constraints"),
        (held(A="roller", B="roller", C="roller"), "", "parallel_constraints"),
        ([*held(A="pin"), Constraint("R_B", "B", math.atan2(1, 3))], "", "concurrent_constraints"),
        (held(A="pin", B="roller"), "C", "too_many_hinges"),
        (held(A="pin", B="pin"), "C", "misplaced_hinges"),
    ],
)
def test_a_mechanism_is_refused_with_its_reason(constraints, hinges, reason):
    with pytest.raises(Unsolvable, match=reason):
        Statics(Structure(LINE, [Member("A", "C"), Member("C", "B")], constraints, frozenset(hinges)))
