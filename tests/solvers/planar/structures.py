"""Seeded random beams and frames, and the same structures solved by PyNiteFEA."""

import math
from itertools import pairwise

from solvers.planar.model import Constraint, Member, NodeLoad, SpreadLoad, Structure, Unsolvable, direction
from solvers.planar.statics import Statics

UP = math.pi / 2
LINES = {"roller": {"R": UP}, "side": {"R": 0.0}, "pin": {"H": 0.0, "R": UP}}
LINES["fixed"] = {**LINES["pin"], "M": None}


def held(**supports):
    return [
        Constraint(f"{letter}_{node}", node, angle)
        for node, kind in supports.items()
        for letter, angle in LINES[kind].items()
    ]


def _stable(make, random):
    while True:
        structure = make(random)
        try:
            statics = Statics(structure)
        except Unsolvable:
            continue
        if statics.degree <= 6:
            return statics, _loads(random, structure)


def _loads(random, structure):
    def vector():
        return random.uniform(-9, 9), random.uniform(-9, 9)

    nodes = random.sample(sorted(structure.nodes), 2)
    loads = [NodeLoad(n, vector(), 0 if n in structure.hinges else random.uniform(-9, 9)) for n in nodes]
    return loads + [
        SpreadLoad(random.randrange(len(structure.members)), vector(), vector()) for _ in range(2)
    ]


def _beam(random):
    places = sorted(random.sample(range(13), random.randint(3, 6)))
    nodes = {f"n{x}": (float(x), 0.0) for x in places}
    members = [Member(a, b, None, random.choice((1, 2, 3))) for a, b in pairwise(nodes)]
    supports = {n: random.choice(("roller", "pin", "fixed")) for n in random.sample(sorted(nodes), 3)}
    hinges = [node for node in list(nodes)[1:-1] if random.random() < 0.25]
    return Structure(nodes, members, held(**supports), frozenset(hinges))


def _frame(random):
    grid = random.sample([(x, y) for x in (0.0, 2.0, 5.0) for y in (0.0, 3.0, 4.5)], random.randint(3, 6))
    nodes = {f"n{index}": point for index, point in enumerate(grid)}
    names = list(nodes)
    pairs = [(name, random.choice(names[:index])) for index, name in enumerate(names) if index]
    extra = tuple(random.sample(names, 2))
    if random.random() < 0.5 and extra not in pairs and extra[::-1] not in pairs:
        pairs.append(extra)
    members = [Member(a, b, None, random.choice((1, 2))) for a, b in pairs]
    if random.random() < 0.5:
        (ax, ay), (bx, by), bulge = nodes[pairs[0][0]], nodes[pairs[0][1]], random.choice((0, 0.5, -0.2))
        members[0] = Member(*pairs[0], ((ax + bx) / 2 - bulge * (by - ay), (ay + by) / 2 + bulge * (bx - ax)))
    supports = {name: random.choice(sorted(LINES)) for name in random.sample(names, 2)}
    hinges = [name for name in names if name not in supports and random.random() < 0.2]
    return Structure(nodes, members, held(**supports), frozenset(hinges))


def random_beam(random):
    return _stable(_beam, random)


def random_frame(random):
    return _stable(_frame, random)


def by_pynite(structure, loads, chords=40):
    """Reactions by name, and (u, v) by node. An area large enough leaves bending alone."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for name, (x, y) in structure.nodes.items():
        model.add_node(name, x, y, 0)
    free_to_turn = set()
    for index, (member, path) in enumerate(zip(structure.members, structure.paths, strict=True)):
        model.add_section(f"s{index}", 3e6, 1, member.stiffness, 1)
        count = chords if member.center else 1
        chain = [member.start, *(f"m{index}p{k}" for k in range(1, count)), member.end]
        for k in range(1, count):
            model.add_node(chain[k], *path.point(path.extent * k / count), 0)
        for k, (a, b) in enumerate(pairwise(chain)):
            name = model.add_member(f"m{index}c{k}", a, b, "unit", f"s{index}")
            # PyNite would join a member to every node that happens to lie on it.
            model.members[name].descritize = _undivided(model.members[name])
            released = {}
            for end, node in (("Rzi", a), ("Rzj", b)):
                if node in structure.hinges:
                    released[end] = node in free_to_turn
                    free_to_turn.add(node)
            model.def_releases(name, **released)
            for load in loads:
                if isinstance(load, SpreadLoad) and load.member == index:
                    for axis, first, last in zip(("FX", "FY"), load.start, load.end, strict=True):
                        ends = (first + (last - first) * (k + step) / count for step in (0, 1))
                        model.add_member_dist_load(name, axis, *ends)
    fixed = {name: set() for name in model.nodes}
    for constraint in structure.constraints:
        fixed[constraint.node].add(_axis(constraint))
    for name, axes in fixed.items():
        model.def_support(name, "FX" in axes, "FY" in axes, True, True, True, "MZ" in axes)
    for load in loads:
        if isinstance(load, NodeLoad):
            for axis, value in zip(("FX", "FY", "MZ"), (*load.force, load.couple), strict=True):
                model.add_node_load(load.node, axis, value)
    model.analyze_linear(check_stability=False, sparse=False)
    reactions = {
        c.name: getattr(model.nodes[c.node], f"Rxn{_axis(c)}")["Combo 1"] for c in structure.constraints
    }
    moves = {n: (model.nodes[n].DX["Combo 1"], model.nodes[n].DY["Combo 1"]) for n in structure.nodes}
    return reactions, moves


def _axis(constraint):
    return "MZ" if constraint.angle is None else "FX" if direction(constraint.angle)[0] else "FY"


def _undivided(member):
    def divide():
        everything = member.model.nodes
        member.model.nodes = {node.name: node for node in (member.i_node, member.j_node)}
        type(member).descritize(member)
        member.model.nodes = everything

    return divide
