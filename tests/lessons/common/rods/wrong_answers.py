"""Mistakes that bars and shafts share, made by solving an altered model."""

from dataclasses import dataclass, replace
from itertools import pairwise

from tests.simulation.injection import Injection


@dataclass(frozen=True)
class Names:
    reaction: str
    force: str
    stress: str
    change: str
    moved: str


def wrong(sheet, step_id, value, cause, source=None):
    """Nothing if the walk has no such number, or if the mistake gives zero, which has no cause to name."""
    step = sheet.by_id.get(step_id)
    if step and step.type == "number" and abs(value / step.unit.scale) > 1e-9:
        yield Injection(step_id, f"{value / step.unit.scale:.4g}", cause, source)


def shared_injections(sheet, model, names):
    yield from _in_reactions(sheet, model, names)
    if not any(piece.weight for piece in model.pieces):
        yield from _in_segments(sheet, model, names)
        if not any(step.id == "n_1" for step in sheet.steps):
            yield from _in_forces(sheet, model, names)
    yield from _in_displacements(sheet, model, names)


def _in_reactions(sheet, model, names):
    if not (model.left and model.right) or "n_1" in sheet.by_id:
        return
    step_id = f"{names.reaction}_{model.letter(len(model.pieces))}"
    uniform = replace(model, pieces=[replace(piece, modulus=1, rigidity=1) for piece in model.pieces])
    yield from wrong(sheet, step_id, uniform.solved().reactions[1], "stiffness_ignored")
    for name in model.loads:
        for factor, cause in ((0, "term_missing"), (-1, "term_sign")):
            yield from wrong(sheet, step_id, model.with_load(name, factor).solved().reactions[1], cause, name)


def _in_forces(sheet, model, names):
    side, forces = 1 if model.left else -1, model.solved().forces
    for index, (force, _) in enumerate(forces):
        step_id = f"{names.force}_{index + 1}"
        kept = {name: load for name, load in model.loads.items() if (load[0] - index - 0.5) * side > 0}
        for name, (_, size) in kept.items():
            yield from wrong(sheet, step_id, force - side * size, "term_missing", name)
            yield from wrong(sheet, step_id, force - 2 * side * size, "term_sign", name)
        if len(kept) > 2:
            nearest = min(kept, key=lambda name: side * kept[name][0])
            yield from wrong(sheet, step_id, side * kept[nearest][1], "local_load", nearest)
        others = [name for name in model.loads if name not in kept]
        if others:
            beyond = max(others, key=lambda name: side * model.loads[name][0])
            yield from wrong(sheet, step_id, force + side * model.loads[beyond][1], "discarded_side", beyond)
        if len(others) > 1 and model.left != model.right:
            yield from wrong(
                sheet, step_id, -side * sum(model.loads[n][1] for n in others), "reaction_forgotten"
            )


def _in_segments(sheet, model, names):
    forces, stresses = model.solved().forces, []
    for index, piece in enumerate(model.pieces):
        number, force, source = index + 1, forces[index][0], f"segment-{index + 1}"
        stresses.append(force / piece.strength)
        per_length = force / (piece.modulus * piece.rigidity)
        for other in model.pieces[max(index - 1, 0) : index + 2]:
            if other.strength != piece.strength:
                yield from wrong(
                    sheet, f"{names.stress}_{number}", force / other.strength, "other_section", source
                )
            if other.modulus != piece.modulus:
                change = force * piece.length / (other.modulus * piece.rigidity)
                yield from wrong(sheet, f"{names.change}_{number}", change, "other_material", source)
        reach = model.points[number] if model.outward > 0 else model.points[-1] - model.points[index]
        if reach > 1.01 * piece.length:
            yield from wrong(sheet, f"{names.change}_{number}", per_length * reach, "wrong_length", source)
    if 0 < max(stresses) < -min(stresses):
        yield from wrong(sheet, f"{names.stress}_max", max(stresses), "signed_for_largest")


def _in_displacements(sheet, model, names):
    moved = [model.outward * value for value in model.solved().displacements]
    order = list(range(len(moved)))[:: model.outward]
    for before, index in pairwise(order[1:]):
        step_id, own = f"{names.moved}_{model.letter(index)}", moved[index] - moved[before]
        if abs(moved[index]) > 1e-12:
            yield from wrong(sheet, step_id, own, "not_accumulated")
            yield from wrong(
                sheet, step_id, moved[before] - own, "term_sign", f"segment-{max(index, before)}"
            )
