"""Random frames with round numbers."""

from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple

Raw = dict[str, Any]


class _Shape(NamedTuple):
    """`chain` lists members by their two nodes; `arc` is the centre of the one written first."""

    nodes: dict[str, tuple[int, int]]
    chain: str
    supports: dict[str, str]
    hinges: str = ""
    arc: tuple[int, int] | None = None


def _bracket(a: int, h: int, b: int) -> _Shape:
    return _Shape({"A": (0, 0), "B": (0, h), "C": (a, h)}, "AB BC", {"A": "fixed"})


def _knee(a: int, h: int, b: int) -> _Shape:
    return _Shape(
        {"A": (0, 0), "C": (0, h), "D": (a, h), "B": (a + b, h)}, "AC CD DB", {"A": "pin", "B": "up"}
    )


def _portal(a: int, h: int, b: int) -> _Shape:
    nodes = {"A": (0, 0), "C": (0, h), "D": (a + b, h), "B": (a + b, h - 2)}
    return _Shape(nodes, "AC CD BD", {"A": "pin", "B": "up"})


def _tee(a: int, h: int, b: int) -> _Shape:
    nodes = {"A": (0, 0), "C": (0, h), "B": (a + b, h), "D": (-2, h)}
    return _Shape(nodes, "AC DC CB", {"A": "pin", "B": "up"})


def _hook(a: int, h: int, b: int) -> _Shape:
    nodes = {"A": (0, 0), "B": (0, h), "C": (b, h + b), "D": (a + b, h + b)}
    return _Shape(nodes, "CB AB CD", {"A": "pin", "D": "up"}, arc=(b, h))


def _slope(a: int, h: int, b: int) -> _Shape:
    nodes = {"A": (0, 0), "C": (4, 3), "D": (4 + a, 3), "B": (4 + a, 3 - h)}
    return _Shape(nodes, "AC CD BD", {"A": "up", "B": "pin"})


def _three_hinged(a: int, h: int, b: int) -> _Shape:
    nodes = {"A": (0, 0), "C": (0, h), "K": (a, h), "D": (a + b, h), "B": (a + b, 0)}
    return _Shape(nodes, "AC CK KD BD", {"A": "pin", "B": "pin"}, hinges="K")


def _held(make: Callable[[int, int, int], _Shape], **supports: str) -> Callable[[int, int, int], _Shape]:
    return lambda a, h, b: make(a, h, b)._replace(supports=supports)


def _box(a: int, h: int, b: int) -> _Shape:
    nodes = {"A": (0, 0), "C": (0, h), "D": (a + b, h), "B": (a + b, 0)}
    return _Shape(nodes, "AC CD BD AB", {"A": "pin", "B": "up"}, hinges="AB")


_SHAPES = {
    1: (_bracket, _knee),
    2: (_portal, _tee, _hook, _slope, _three_hinged),
    3: (
        _held(_knee, A="fixed", B="up"),
        _held(_knee, A="fixed", B="pin"),
        _held(_portal, A="pin", B="pin"),
        _held(_tee, A="fixed", B="up"),
        _held(_hook, A="fixed", D="up"),
        _held(_hook, A="pin", D="pin"),
        _box,
    ),
}
_SECTIONS = ("i-beam", "two-i-beams", "two-channels", "circle", "square", "four-equal-angles")


def generate(random: Random, level: int) -> Raw:
    shape = random.choice(_SHAPES[level])(random.choice((2, 3)), random.choice((3, 4)), random.choice((1, 2)))
    members: list[Raw] = [{"from": start, "to": end} for start, end in map(tuple, shape.chain.split())]
    if shape.arc:
        members[0]["center"] = list(shape.arc)
    if level == 3 and random.random() < 0.4:
        members[1]["ratio"] = 2
    free = [name for name in shape.nodes if name not in shape.supports]
    rigid = [name for name in free if name not in shape.hinges]
    loaded = random.choice([member for member in members if "center" not in member])
    upright = shape.nodes[loaded["from"]][0] == shape.nodes[loaded["to"]][0]
    spread = {"from": loaded["from"], "to": loaded["to"], "dir": "right" if upright else "down"}
    loads: list[Raw] = [
        {"name": "q", "distributed": random.choice((2, 4, 6, 8)), **spread},
        {
            "name": "F",
            "force": random.choice((5, 10, 15, 20)),
            "at": random.choice(free),
            "dir": random.choice(("down", "right", "left")),
        },
        {
            "name": "m",
            "couple": random.choice((6, 12, 18)),
            "at": random.choice(rigid),
            "dir": random.choice(("cw", "ccw")),
        },
    ]
    problem: Raw = {
        "kind": "frame",
        "nodes": {name: list(point) for name, point in shape.nodes.items()},
        "members": members,
        "supports": [
            {"at": node, "type": "roller", "dir": kind} if kind == "up" else {"at": node, "type": kind}
            for node, kind in shape.supports.items()
        ],
        **({"hinges": list(shape.hinges)} if shape.hinges else {}),
        "loads": loads[:2] if level == 1 else loads,
    }
    if level == 2:
        node = random.choice(rigid)
        name, way = random.choice((("u", "right"), ("theta", "ccw")))
        problem["find"] = [{"name": f"{name}_{node}", "at": node, "dir": way}]
    if level > 1:
        problem["design"] = {"allowable_stress": 160, "section": random.choice(_SECTIONS)}
    return problem
