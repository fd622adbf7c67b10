"""A student's mistakes on a spatial bar, from vector statics and the textbook's closed forms."""

import math

import numpy as np

from solvers.rectangle_torsion import coefficients
from tests.lessons.topics.spatial_reference import Statics
from tests.simulation.injection import Injection


def injections(problem, random):
    sheet, statics = problem.worksheet(), Statics(problem.raw)
    index = random.randrange(len(statics.lengths))
    yield from _internal_forces(statics, index)
    choices = tuple(
        (step.id, step.choice.pick if isinstance(step.choice.pick, str) else f"{step.choice.pick * 1e3:g} mm")
        for step in sheet.steps
        if step.choice and step.choice.free
    )
    for step, value, cause in [*_sections(problem, sheet, statics), *_displacements(problem, sheet)]:
        if step in sheet.by_id:
            answer = f"{value / sheet.by_id[step].unit.scale:.6g}"
            position = list(sheet.by_id).index
            earlier = tuple(choice for choice in choices if position(choice[0]) < position(step))
            yield Injection(step, answer, cause, earlier=earlier)


def _internal_forces(statics, index):
    length = statics.lengths[index]

    def typed(component, weights):
        runs = np.array([0, length / 2, length])
        values = [statics.at(index, length - run, weights)[component] / 1e3 for run in runs]
        a, b, c = np.round(np.polyfit(runs, values, 2), 9) + 0.0
        return f"({c:.9g}) + ({b:.9g})*z + ({a:.9g})*z^2"

    for component in ("N", "Qx", "Qy", "Mx", "My", "Mk"):
        step, zero = f"{component}_{index + 1}", typed(component, dict.fromkeys(statics.names, 0))
        acting = [
            name
            for name in statics.names
            if typed(component, {other: other == name for other in statics.names}) != zero
        ]
        for name in acting if len(acting) > 1 else ():
            yield Injection(step, typed(component, {name: 0}), "term_missing", name)
        for name in acting:
            load = statics.loads[statics.names.index(name)]
            if (
                component[0] == "M"
                and load.get("to") == statics.nodes[index + 1]
                and load["from"] == statics.nodes[index]
            ):
                yield Injection(step, typed(component, {name: 2}), "square_without_half", name)


def _sections(problem, sheet, statics):
    design = problem.data.design
    weight, allowable = {"III": 4, "energy": 3}[design.theory], design.allowable_stress
    for index, segment in enumerate(problem.data.segments):
        n = index + 1
        if f"critical_{n}" not in sheet.by_id or sheet.by_id[f"critical_{n}"].choice.pick == "inside":
            continue
        at_start = sheet.by_id[f"critical_{n}"].choice.pick == statics.nodes[index]
        forces = statics.at(index, 0 if at_start else segment.length)
        mx, my, mk = (abs(forces[name]) for name in ("Mx", "My", "Mk"))
        if segment.section in ("circle", "ring"):
            letter, bore = ("d", 0) if segment.section == "circle" else ("D", segment.bore_ratio)
            size, moment = sheet.exact[f"{letter}_{n}"], math.sqrt(mx**2 + my**2 + weight / 4 * mk**2)
            yield f"M_eq_{n}", math.sqrt((mx + my) ** 2 + weight / 4 * mk**2), "plane_moments_added"
            yield f"M_eq_{n}", math.sqrt(mx**2 + my**2 + (7 - weight) / 4 * mk**2), "wrong_theory"
            yield f"M_eq_{n}", math.hypot(mx, my), "torsion_ignored"
            yield f"W_{n}", math.pi * size**3 * (1 - bore**4) / 16, "polar_for_axial"
            yield f"Ik_{n}", math.pi * size**4 * (1 - bore**4) / 64, "axial_for_polar"
            yield f"{letter}_{n}_req", math.cbrt(32 * moment / math.pi / allowable), "bore_ignored"
        elif segment.section == "square":
            yield f"a_{n}_req", math.cbrt(6 * math.hypot(mx, my) / allowable), "resultant_moment_on_rectangle"
        else:
            b = sheet.exact[f"b_{n}"]
            h, (alpha, beta, _) = segment.h_over_b * b, coefficients(segment.h_over_b)
            along_x, along_y = (h, b) if sheet.by_id[f"long_side_{n}"].choice.pick == "x" else (b, h)
            yield f"Wx_{n}", along_y * along_x**2 / 6, "sides_swapped"
            yield f"Wk_{n}", alpha * b * h**2, "long_side_raised"
            yield f"Ik_{n}", b * h * (b**2 + h**2) / 12, "polar_for_rectangle"
            yield f"alpha_{n}", beta, "wrong_torsion_coefficient"
            yield f"tau_{n}_{'VI' if along_x == h else 'V'}", mk / (alpha * h * b**2), "eta_missing"


def _displacements(problem, sheet):
    for find in problem.data.find:
        if find.dir == "total":
            parts = [abs(sheet.exact[f"{find.name}_{axis}"]) for axis in "XYZ"]
            yield find.name, sum(parts), "components_added"
            continue
        for step in sheet.steps:
            if step.id.startswith(f"{find.name}_M"):
                yield find.name, sheet.exact[find.name] - sheet.exact[step.id], "segment_left_out"
            if step.id.startswith(f"{find.name}_Mk"):
                yield (
                    step.id,
                    sheet.exact[step.id] * problem.data.G / problem.data.E,
                    "elastic_moduli_swapped",
                )
