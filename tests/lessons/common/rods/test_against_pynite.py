"""Seeded bars and shafts against finite elements, and their practice problems against themselves."""

from itertools import accumulate, pairwise
from random import Random

import pytest
from Pynite import FEModel3D

from lessons.notation import Notation
from lessons.problem.problem import read_problem
from lessons.topic import LEVELS, topic
from lessons.worksheet.sheet import View
from tests.lessons.common.rods.model import SENSE, model_of

NAMES = {"bar": ("R", "N", "sigma", "u"), "shaft": ("M", "T", "tau", "phi")}


def random_problem(kind, random):
    """Unlike a practice problem: loads anywhere, even on clamps, and every portion of its own material."""
    lengths = [round(random.uniform(0.3, 3), 2) for _ in range(random.randint(1, 4))]
    joints = [round(at, 2) for at in accumulate(lengths, initial=0)]

    def somewhere():
        return random.choice((random.choice(joints), round(random.uniform(0, joints[-1]), 2)))

    def way():
        return random.choice(("left", "right"))

    portions = [
        {"length": length, "E" if kind == "bar" else "G": random.uniform(3e4, 2e5)}
        | random.choice(
            [
                {"diameter": f"{random.randint(30, 90)} mm"},
                {"diameter": "80 mm", "bore": f"{random.randint(20, 70)} mm"},
                *([{"area": f"{random.randint(3, 30)} cm2"}] if kind == "bar" else []),
            ]
        )
        for length in lengths
    ]
    key = "force" if kind == "bar" else "torque"
    raw = {
        "kind": kind,
        "fixed": random.choice((["left"], ["right"], ["left", "right"])),
        "portions": portions,
        "loads": [
            {"name": f"P{n}", key: random.uniform(-2, 2), "at": somewhere(), "dir": way()}
            for n in range(random.randint(1, 5))
        ],
        "find": [{"name": "w", "at": somewhere(), "dir": way()}],
    }
    if kind == "bar" and random.random() < 0.6:
        raw["weight"] = {"dir": way()} | random.choice(({"density": 7800}, {"unit_weight": 200}))
    return read_problem(raw)


def finite_elements(kind, model, further):
    """The displacement and the reaction at each point and at `further`, along +x."""
    frame, points = FEModel3D(), sorted({*model.points, *further})
    for at in points:
        frame.add_node(str(at), at, 0, 0)
        held = (at == 0 and (model.left or not model.right)) or (at == points[-1] and model.right)
        frame.def_support(str(at), held or kind == "shaft", True, True, held or kind == "bar", True, True)
    for start, end in pairwise(points):
        piece, name = model.pieces[sum(at <= start for at in model.points) - 1], f"from {start}"
        frame.add_material(name, piece.modulus, piece.modulus, 0.3, 0)
        frame.add_section(name, piece.rigidity, 1, 1, piece.rigidity)
        frame.add_member(name, str(start), str(end), name, name)
        if piece.weight:
            frame.add_member_dist_load(name, "FX", piece.weight / piece.length, piece.weight / piece.length)
    for index, size in model.loads.values():
        frame.add_node_load(str(model.points[index]), "FX" if kind == "bar" else "MX", size)
    frame.analyze_linear(check_stability=False, sparse=False)
    moved, reaction = ("DX", "RxnFX") if kind == "bar" else ("RX", "RxnMX")
    return [
        {at: getattr(frame.nodes[str(at)], name)["Combo 1"] for at in points} for name in (moved, reaction)
    ]


def assert_agrees(problem, sign=1):
    sheet = problem.worksheet(notation=Notation(torque_sign="outward" if sign > 0 else "inward"))
    exact, (reaction, force, stress, moved) = sheet.exact, NAMES[problem.kind]
    model = model_of(problem, exact)
    displacements, reactions = finite_elements(problem.kind, model, [find.at for find in problem.data.find])
    small = pytest.approx
    for find in problem.data.find:
        assert exact[find.name] == small(SENSE[find.dir] * displacements[find.at], abs=1e-13)
    for index, at in enumerate(model.points):
        if (step_id := f"{moved}_{model.letter(index)}") in sheet.by_id:
            assert exact[step_id] == small(sign * model.outward * displacements[at], abs=1e-13)
        if (step_id := f"{reaction}_{model.letter(index)}") in sheet.by_id:
            assert exact[step_id] == small(reactions[at], abs=1e-6)
    for number, piece in enumerate(model.pieces, 1):
        change = displacements[model.points[number]] - displacements[model.points[number - 1]]
        mean = change * piece.modulus * piece.rigidity / piece.length
        ends = (
            {"_start": mean + piece.weight / 2, "_end": mean - piece.weight / 2}
            if piece.weight
            else {"": mean}
        )
        for suffix, value in ends.items():
            assert exact[f"{force}_{number}{suffix}"] == small(sign * value, abs=1e-6)
            assert exact[f"{stress}_{number}{suffix}"] == small(sign * value / piece.strength, abs=1e-2)
    assert model.solved().displacements == small([displacements[at] for at in model.points], abs=1e-13)
    diagram = sheet.draw(sheet.solved())[-1]
    for at, value in displacements.items():
        piece = next(piece for piece in diagram.pieces if piece.start <= at <= piece.end)
        assert piece.curve(at) == small(sign * model.outward * value, abs=1e-13)
    samples = [
        abs(p.curve(p.start + (p.end - p.start) * n / 200)) for p in diagram.pieces for n in range(201)
    ]
    assert exact[f"{moved}_max"] == small(max(samples), rel=1e-3, abs=1e-13)
    for step in (step for step in sheet.steps if step.type == "number"):
        for route in step.routes:
            assert exact.by(route) == small(exact[step.id], abs=1e-9 * step.unit.scale), step.id
    return sheet


@pytest.mark.parametrize(("kind", "sign"), [("bar", 1), ("shaft", 1), ("shaft", -1)])
def test_random_rods_agree_with_finite_elements(kind, sign):
    for seed in range(60):
        assert_agrees(random_problem(kind, Random(seed)), sign)


@pytest.mark.parametrize("kind", NAMES)
def test_practice_problems_agree_with_finite_elements_and_draw_no_open_answer(kind):
    for seed in range(60):
        sheet = assert_agrees(read_problem(topic(kind).generate(Random(seed), LEVELS[seed % 3])))
        _, *diagrams = sheet.draw(View(sheet.exact, frozenset()))
        assert not any(diagram.pieces or diagram.ordinates for diagram in diagrams)
        assert max(len(step.prompt.of(lang)) for step in sheet.steps for lang in ("en", "ru")) <= 140
