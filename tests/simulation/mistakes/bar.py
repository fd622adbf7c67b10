"""Mistakes with a bar, by closed forms and by solving an altered bar."""

from tests.lessons.common.rods.model import model_of
from tests.lessons.common.rods.wrong_answers import Names, shared_injections, wrong


def injections(problem, random):
    sheet = problem.worksheet()
    model, design = model_of(problem, sheet.exact), problem.data.design
    forces = model.solved().forces
    yield from shared_injections(sheet, model, Names("R", "N", "sigma", "dl", "u"))
    for number, (piece, ends) in enumerate(zip(model.pieces, forces, strict=True), 1):
        if piece.diameter:
            yield from wrong(sheet, f"A_{piece.portion}", 4 * piece.strength, "radius_for_diameter")
        if piece.weight:
            near, far = ends[:: model.outward]
            yielding, source = piece.length / (piece.modulus * piece.rigidity), f"segment-{number}"
            yield from wrong(sheet, f"dl_{number}", near * yielding, "weight_without_half", source)
            yield from wrong(sheet, f"dl_{number}", far * yielding, "own_weight_missing", source)
    if design and design.safety_factor and design.limit_stress:
        yield from wrong(sheet, "sigma_allow", design.limit_stress * design.safety_factor, "safety_inverted")
    if design and design.task != "check" and design.allowable_stress and not problem.data.weight:
        stresses = [abs(ends[0]) / piece.strength for piece, ends in zip(model.pieces, forces, strict=True)]
        share = min(stresses) / max(stresses)
        if design.task == "design":
            yield from wrong(sheet, "A_req", sheet.exact["A_req"] * share, "not_critical")
        else:
            yield from wrong(sheet, "P_allow", sheet.exact["P_allow"] / share, "not_critical")
