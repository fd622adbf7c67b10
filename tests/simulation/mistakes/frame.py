"""A student's mistakes on a frame: plain statics from the problem's keys, and integrals by quadrature."""

import math
from dataclasses import dataclass, replace

import numpy as np

from lessons.topics.frame.layout import Along, lay_out
from tests.simulation.injection import Injection


@dataclass(frozen=True)
class Item:
    """A force and a counter-clockwise couple at a point, as complex numbers in kN and m."""

    name: str
    at: complex
    force: complex = 0
    turn: float = 0.0

    def about(self, point):
        return ((self.at - point).conjugate() * self.force).imag + self.turn


def injections(problem, random):
    sheet, layout = problem.worksheet(), lay_out(problem.data, problem.symbols)
    if "primary" in sheet.by_id:
        yield from _force_method(sheet, layout)
    elif not layout.structure.hinges:
        yield from _reaction(layout)
    if len(layout.structure.members) < len(layout.structure.nodes):
        yield from _moments(sheet, layout, random)
    yield from _integrals(sheet, layout, [member.ratio or 1 for member in problem.data.members])
    if "N_crit" in sheet.by_id and "W" in sheet.by_id:
        bending = sheet.exact["M_max"] / sheet.exact["W"] / 1e6
        yield Injection("sigma_max", f"{bending:.6g}", "axial_force_ignored")


def _item(load, nodes):
    if isinstance(load, Along):
        middle = complex(*load.path.point(load.path.extent / 2))
        return Item(load.name, middle, load.sizes[0] * load.path.length * np.exp(1j * load.angle) / 1e3)
    if load.angle is None:
        return Item(load.name, complex(*nodes[load.node]), turn=load.sense * load.size / 1e3)
    return Item(load.name, complex(*nodes[load.node]), load.size * np.exp(1j * load.angle) / 1e3)


def _reaction(layout):
    """The one that a sum of moments about the pin or the clamp gives."""
    nodes = layout.structure.nodes
    pivot = next(node for node, kind in layout.supports.items() if kind != "roller")
    other = next((node for node in layout.supports if node != pivot), None)
    step, arm = (f"R_{other}", nodes[other][0] - nodes[pivot][0]) if other else (f"M_{pivot}", 1)
    point = complex(*nodes[pivot])
    for load in layout.loads:
        right = _item(load, nodes)
        rest = sum(_item(own, nodes).about(point) for own in layout.loads if own is not load)
        wrong = {"term_missing": 0, "term_sign": -right.about(point)}
        if isinstance(load, Along):
            wrong["intensity_for_resultant"] = replace(right, force=right.force / load.path.length).about(
                point
            )
        for cause, moment in wrong.items() if abs(right.about(point)) > 1e-9 and abs(rest) > 1e-9 else ():
            yield Injection(step, f"{-(rest + moment) / arm:.6g}", cause, load.name)


def _behind(structure, index):
    """The nodes and members on the side of a member's start."""
    nodes, members = {structure.members[index].start}, set()
    for _ in structure.members:
        for other, member in enumerate(structure.members):
            if other != index and nodes & {member.start, member.end}:
                nodes |= {member.start, member.end}
                members.add(other)
    return nodes, members


def _moments(sheet, layout, random):
    structure = layout.structure
    index = random.choice([index for index, member in enumerate(structure.members) if not member.center])
    nodes, members = _behind(structure, index)
    start, along = complex(*structure.paths[index].start), complex(*structure.paths[index].tangent())
    items, terms = [], {}
    for own in structure.constraints:
        value, at = sheet.exact[own.name] / 1e3, complex(*structure.nodes[own.node])
        if own.node in nodes:
            force = 0 if own.angle is None else value * np.exp(1j * own.angle)
            items.append(Item(own.name, at, force, value if own.angle is None else 0))
    for load in layout.loads:
        if isinstance(load, Along) and index in load.members:
            across = (along.conjugate() * np.exp(1j * load.angle)).imag * load.sizes[0] / 1e3
            terms[load.name] = f"({-across:.9g})*x^2/2", {"square_without_half": f"({-across:.9g})*x^2"}
        elif members & set(load.members) if isinstance(load, Along) else load.node in nodes:
            items.append(_item(load, structure.nodes))
    for item in items:
        level, slope = item.about(start), item.about(start + along) - item.about(start)
        if abs(level) + abs(slope) > 1e-9:
            terms[item.name] = f"({level:.9f} + ({slope:.9f})*x)", {}
    for name, (right, wrong) in terms.items():
        others = [text for other, (text, _) in terms.items() if other != name]
        # With two terms, reversing one is reversing the other under the opposite sign rule.
        general = {"term_missing": "0", **({"term_sign": f"(-({right}))"} if len(others) > 1 else {})}
        for cause, text in ((general if others else {}) | wrong).items():
            yield Injection(f"M_{index + 1}", " + ".join([*others, text]), cause, name)


def _sums(sheet):
    """(the sum's step, the diagram that gives areas, the one that gives ordinates)"""
    for name in sheet.by_id:
        if name.startswith("unit_"):
            yield f"EI_{name[5:]}", "M", f"Mbar_{name[5:]}"
    if "primary" in sheet.by_id:
        yield from (("delta_11", "Mbar1", "Mbar1"), ("Delta_1F", "MF", "Mbar1"))


def _integrals(sheet, layout, ratios):
    shares, weights = np.polynomial.legendre.leggauss(10)
    for name, first, second in _sums(sheet):
        scale, terms = sheet.by_id[name].unit.scale, {}
        for number, path in enumerate(layout.structure.paths, 1):
            points = [0, *((shares + 1) / 2), 1]
            a, b = (
                np.array([sheet.exact.at(f"{own}_{number}", t * path.extent) for t in points])
                for own in (first, second)
            )
            term = (a * b)[1:-1] @ weights * path.length / 2 / scale
            if abs(term) < 1e-7:
                continue
            terms[number] = term
            for cause, wrong in _misworked(path, a, b, np.array(points), term * scale):
                if not math.isclose(wrong / scale, term, rel_tol=0.03):
                    yield Injection(f"{name}_{number}", f"{wrong / scale:.6g}", cause, f"member-{number}")
        whole = sum(term / ratios[number - 1] for number, term in terms.items())
        for number, term in terms.items() if len(terms) > 1 else ():
            yield Injection(
                name, f"{whole - term / ratios[number - 1]:.6g}", "segment_left_out", f"member-{number}"
            )
        if any(ratios[number - 1] != 1 for number in terms):
            yield Injection(name, f"{sum(terms.values()):.6g}", "stiffness_ratio_lost")


def _misworked(path, a, b, points, right):
    if path.center:
        yield "radius_missing", right / path.metric
    elif np.allclose(a, a[0] + (a[-1] - a[0]) * points):
        yield "thirds_swapped", path.length * (a[0] * (b[0] + 2 * b[-1]) + a[-1] * (2 * b[0] + b[-1])) / 6
    elif b[0] * b[-1] >= 0:
        centroid = (b[0] + 2 * b[-1]) / (3 * (b[0] + b[-1]))
        height = np.polyval(np.polyfit(points, a, 3), centroid)
        yield "ordinate_from_curved", (b[0] + b[-1]) / 2 * path.length * height


def _force_method(sheet, layout):
    names = [constraint.name for constraint in layout.structure.constraints]
    yield Injection("primary", ", ".join(names[2:]), "primary_mechanism")
    if "X_2" in sheet.by_id:
        yield Injection("primary", sheet.by_id["primary"].choice.pick.split(";")[0], "primary_indeterminate")
        alone = -sheet.exact["Delta_1F"] / sheet.exact["delta_11"]
        yield Injection("X_1", f"{alone / 1e3:.6g}", "coupling_ignored")
    yield Injection("check_system", sheet.by_id["primary"].choice.pick, "same_primary_system")
    if layout.structure.hinges:
        yield Injection("degree", str(len(names)), "hinge_ignored")
