"""Mistakes with a shaft, by closed forms and by solving an altered shaft."""

import math

from tests.lessons.common.rods.model import model_of
from tests.lessons.common.rods.wrong_answers import Names, shared_injections, wrong


def injections(problem, random):
    sheet, data = problem.worksheet(), problem.data
    model = model_of(problem, sheet.exact)
    torques = [ends[0] for ends in model.solved().forces]
    yield from shared_injections(sheet, model, Names("M", "T", "tau", "dphi", "phi"))
    if data.speed:
        rpm = data.speed * 30 / math.pi
        yield from wrong(sheet, "omega", rpm, "rpm_for_rad_s")
        yield from wrong(sheet, "M_1", data.loads[0].power / rpm, "rpm_for_rad_s")
    for number, (piece, torque) in enumerate(zip(model.pieces, torques, strict=True), 1):
        twist = torque * piece.length / (piece.modulus * piece.rigidity)
        confused = twist * (math.pi / 180 if data.angle_unit == "deg" else 180 / math.pi)
        yield from wrong(sheet, f"dphi_{number}", confused, "degrees_for_radians")
        yield from wrong(sheet, f"tau_{number}", 2 * torque / piece.strength, "axial_for_polar")
    for piece in {piece.portion: piece for piece in model.pieces}.values():
        solid = math.pi * piece.diameter**3 / 16
        yield from wrong(sheet, f"Wp_{piece.portion}", piece.strength / 2, "axial_for_polar")
        yield from wrong(sheet, f"Jp_{piece.portion}", piece.rigidity / 16, "radius_for_diameter")
        if piece.bore:
            yield from wrong(sheet, f"Wp_{piece.portion}", solid, "bore_ignored")
        own = [
            abs(t) for t, other in zip(torques, model.pieces, strict=True) if other.portion == piece.portion
        ]
        yield from _in_sizing(sheet, data.design, piece, own)


def _in_sizing(sheet, design, piece, torques):
    if design is None:
        return
    hollow, name = 1 - piece.bore**4, f"d_{piece.portion}"

    def by_strength(torque):
        return (16 * torque / (math.pi * design.allowable_stress * hollow)) ** (1 / 3)

    strength = f"{name}_strength" if design.allowable_twist else f"{name}_req"
    yield from wrong(sheet, strength, by_strength(min(torques)), "not_critical")
    yield from wrong(sheet, strength, by_strength(2 * max(torques)), "axial_for_polar")
    if design.allowable_twist:
        by_stiffness = (
            32 * max(torques) / (math.pi * piece.modulus * design.allowable_twist * hollow)
        ) ** 0.25
        yield from wrong(
            sheet, f"{name}_stiffness", by_stiffness * (math.pi / 180) ** 0.25, "limit_in_degrees"
        )
        yield from wrong(
            sheet, f"{name}_req", min(by_stiffness, by_strength(max(torques))), "weaker_condition"
        )
