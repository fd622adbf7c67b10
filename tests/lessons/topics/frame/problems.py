"""Problems for the tests of frames, displacements and the force method."""

import math

from lessons import catalogue
from lessons.problem.problem import read_problem
from solvers.planar.model import NodeLoad


def changed(problem_id, **keys):
    raw = {**catalogue.load(problem_id).raw, **keys}
    return read_problem({key: value for key, value in raw.items() if value is not None})


def in_units(sheet, *step_ids):
    return [sheet.exact[step_id] / sheet.by_id[step_id].unit.scale for step_id in step_ids]


def _polar(vector):
    return math.hypot(*vector), round(math.degrees(math.atan2(vector[1], vector[0])), 8)


def as_problem(structure, loads, beam=False):
    """The engine's structure as a problem file, with its numbers in kN."""

    def place(node):
        return structure.nodes[node][0] - min(structure.nodes.values())[0] if beam else node

    written = []
    for load in loads:
        if isinstance(load, NodeLoad):
            size, angle = _polar(load.force)
            written.append({"force": size, "at": place(load.node), "dir": angle})
            written.append({"couple": load.couple, "at": place(load.node), "dir": "ccw"})
            continue
        member = structure.members[load.member]
        for axis, way in enumerate(("right", "up")):
            ends = {"from": place(member.start), "to": place(member.end)}
            written.append({"distributed": [load.start[axis], load.end[axis]], **ends, "dir": way})
    supports = []
    for node in dict.fromkeys(constraint.node for constraint in structure.constraints):
        angles = [constraint.angle for constraint in structure.constraints if constraint.node == node]
        support = {"at": place(node), "type": ("roller", "pin", "fixed")[len(angles) - 1]}
        supports.append(support | ({"name": node} if beam else {"dir": math.degrees(angles[0])}))
    raw = {
        "supports": supports,
        "hinges": [place(node) for node in sorted(structure.hinges)],
        "loads": written,
    }
    members = [{"from": place(own.start), "to": place(own.end)} for own in structure.members]
    pairs = list(zip(members, structure.members, strict=True))
    if beam:
        portions = [ends | {"ratio": own.stiffness} for ends, own in pairs]
        return {"kind": "beam", "length": members[-1]["to"], "EI": portions, **raw}
    members = [
        ends | {"ratio": own.stiffness} | ({"center": list(own.center)} if own.center else {})
        for ends, own in pairs
    ]
    nodes = {name: list(point) for name, point in structure.nodes.items()}
    return {"kind": "frame", "nodes": nodes, "members": members, **raw}
