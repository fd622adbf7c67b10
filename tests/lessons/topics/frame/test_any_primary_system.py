"""The worksheet's formulas against the engine, which is itself held to PyNiteFEA."""

import math
from collections import Counter
from random import Random

import pytest

from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.topics.frame.layout import check_geometry
from solvers.planar.elastic import displacement, solve
from tests.lessons.topics.frame.problems import as_problem
from tests.solvers.planar.structures import random_beam, random_frame


def random_primary(random, sheet, structure, step_id, beam):
    """Typed at random until the judge takes it."""
    start = min(structure.nodes.values())[0]
    words = [constraint.name for constraint in structure.constraints] * 2
    for member, path in zip(structure.members, structure.paths, strict=True):
        middle = path.point(path.extent / 2)[0] - start
        places = (middle, path.end[0] - start) if beam else (member.start + member.end, member.end)
        words += [f"{action} {place}" for action in ("hinge", "hinge", "cut", "Q", "N") for place in places]
    choice, degree = sheet.by_id[step_id].choice, int(sheet.exact["degree"])
    for _ in range(150):
        chosen = random.sample(words, random.randint(1, degree))
        ruling = choice.judge("; ".join(random.choice(("", "-")) + word for word in chosen), sheet.exact)
        if ruling.verdict == "correct":
            assert choice.judge(ruling.pick, sheet.exact).pick == ruling.pick
            return ruling.pick
    return choice.pick


def assert_routes_agree(sheet, size):
    exact = sheet.exact
    for step in sheet.steps:
        if step.type == "equation":
            assert exact.of(step.routes[0].formula) == pytest.approx(0, abs=1e-3 * size), step.id
        elif step.routes:
            at = step.span and step.span.start + 0.3 * (step.span.end - step.span.start)
            values = [exact.along(step, route, at) if step.span else exact.by(route) for route in step.routes]
            assert values == pytest.approx([values[0]] * len(values), rel=1e-5, abs=1e-6 * step.unit.scale), (
                step.id
            )


def is_drawable(structure):
    try:
        check_geometry(structure)
    except ProblemError:
        return False
    return True


def compare(make, seed):
    random, beam = Random(seed), make is random_beam
    statics, loads = make(random)
    while not is_drawable(statics.structure):
        statics, loads = make(random)
    structure, state = statics.structure, solve(statics, loads)
    node = random.choice(sorted(structure.nodes.keys() - structure.hinges))
    at = structure.nodes[node][0] - min(structure.nodes.values())[0] if beam else node
    find = [{"name": "v", "at": at, "dir": "down"}, {"name": "turn", "at": at, "dir": "ccw"}]
    problem = read_problem(as_problem(structure, loads, beam) | {"find": find})
    sheet, picks = problem.worksheet(), {"unit_v": "up"}
    for step_id in ("primary", "check_system") if "primary" in sheet.by_id else ():
        picks[step_id] = random_primary(random, sheet, structure, step_id, beam)
        sheet = problem.worksheet(picks)
    size = state.force_scale * structure.size
    totals = Counter()
    for own in structure.constraints:
        shares = {"M": 1} if own.angle is None else {"H": math.cos(own.angle), "R": math.sin(own.angle)}
        for letter, share in shares.items():
            totals[f"{letter}_{own.node}"] += share * state.reactions[own.name]
    for name, value in totals.items():
        found = sheet.exact[name] / 1e3 if name in sheet.by_id or not beam else 0
        assert found == pytest.approx(value, abs=1e-6 * size), (name, picks)
    for index, path in enumerate(structure.paths):
        for force in "NQM":
            step = sheet.by_id[f"{force}_{index + 1}"]
            found = sheet.exact.at(step.id, step.span.start + 0.7 * path.extent) / 1e3
            expected = state.forces(index)[force](0.7 * path.extent)
            if force == "M" and not beam:
                found, expected = abs(found), abs(expected)
            assert found == pytest.approx(expected, abs=1e-6 * size), (step.id, picks)
    assert sheet.exact["M_max"] / 1e3 == pytest.approx(abs(state.largest_moment()[0]), abs=1e-6 * size)
    for name, angle in (("v", -math.pi / 2), ("turn", None)):
        expected = displacement(statics, state, node, angle)
        assert sheet.exact[name] / 1e3 == pytest.approx(expected, rel=1e-5, abs=1e-6 * size), picks
    assert all(sheet.exact[name] < 1e-6 for name in sheet.by_id if name.startswith("mismatch"))
    assert_routes_agree(sheet, size)
    return sheet


@pytest.mark.parametrize("make", [random_beam, random_frame])
@pytest.mark.parametrize("seed", range(14))
def test_every_step_agrees_with_the_engine_in_a_primary_system_typed_at_random(make, seed):
    compare(make, seed)
