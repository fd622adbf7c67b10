"""Random beams with round numbers."""

from random import Random
from typing import Any


def generate(random: Random, level: int) -> dict[str, Any]:
    length = random.choice((4, 5, 6, 8) if level == 1 else (6, 8, 10, 12))
    layouts = {
        1: ("simple", "cantilever"),
        2: ("overhang", "cantilever", "simple"),
        3: ("overhang", "hinged", "hinged", "propped", "continuous"),
    }
    supports, hinges = _supports(random, random.choice(layouts[level]), length)
    spots = [x for x in range(length + 1) if x not in hinges and all(x != s["at"] for s in supports)]
    random.shuffle(spots)
    start = random.randrange(0, length - 1)
    end = random.randrange(start + 2, length + 1)
    intensity = random.choice((2, 4, 6, 8, 12))
    slope = random.choice(([0, intensity], [intensity, 0], intensity)) if level == 3 else intensity
    lean = (
        random.choice((210, 240, 300, 330, "down")) if level == 3 else random.choice(("down", "down", "up"))
    )
    loads = [
        {"name": "F", "force": random.choice((5, 10, 15, 20, 25, 30)), "at": spots[0], "dir": lean},
        {"name": "q", "distributed": slope, "from": start, "to": end, "dir": "down"},
        {
            "name": "m",
            "couple": random.choice((8, 12, 16, 24)),
            "at": spots[1],
            "dir": random.choice(("cw", "ccw")),
        },
    ]
    sections = ("two-channels", "two-i-beams", "rectangle", "circle", "ring", "square")
    find = [{"name": "v", "at": spots[0], "dir": "down"}] if level == 3 and random.random() < 0.4 else []
    return {
        "kind": "beam",
        "length": length,
        "supports": supports,
        **({"hinges": hinges} if hinges else {}),
        "loads": loads[:2] if level == 1 else loads,
        **({"find": find} if find else {}),
        "design": {
            "allowable_stress": 160,
            "section": random.choice(sections) if level > 1 or length > 6 else "i-beam",
        },
    }


def _supports(random: Random, layout: str, length: int) -> tuple[list[dict[str, Any]], list[int]]:
    def support(name: str, kind: str, at: int) -> dict[str, Any]:
        return {"name": name, "type": kind, "at": at}

    if layout == "cantilever":
        return [support("A", "fixed", random.choice((0, length)))], []
    if layout == "propped":
        return [support("A", "fixed", 0), support("B", "roller", length - random.choice((0, 1)))], []
    if layout == "continuous":
        return [
            support("A", "pin", 0),
            support("B", "roller", length // 2),
            support("C", "roller", length),
        ], []
    if layout == "hinged":
        hinge = random.randrange(2, length - 2)
        return [support("A", "fixed", 0), support("B", "roller", length - random.choice((0, 1)))], [hinge]
    left, right = random.choice(((0, 2), (2, 0), (1, 1))) if layout == "overhang" else (0, 0)
    return [support("A", "pin", left), support("B", "roller", length - right)], []
