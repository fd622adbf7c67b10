"""Random broken bars with round numbers."""

from random import Random
from typing import Any


def generate(random: Random, level: int) -> dict[str, Any]:
    count = 2 if level == 1 else 3
    axes, nodes = random.sample("xyz", 3), "ABCD"[: count + 1]
    shapes = random.sample(("circle", "ring", "rectangle", "square"), count)
    if level == 1:
        shapes = ["circle", random.choice(("circle", "square"))]
    segments = [
        {
            "to": node,
            "dir": random.choice("++-") + axis,
            "length": random.choice((0.5, 0.8, 1, 1.2, 1.5)),
            "section": shape,
            **({"h_over_b": random.choice((1.5, 2, 2.5))} if shape == "rectangle" else {}),
            **({"bore_ratio": random.choice((0.6, 0.7, 0.8))} if shape == "ring" else {}),
        }
        for node, axis, shape in zip(nodes[1:], axes, shapes, strict=False)
    ]

    def across(index: int) -> str:
        return random.choice("+-") + random.choice([axis for axis in "xyz" if axis != axes[index]])

    # At level 1 the tip's force leaves the bar's plane, so that there is torsion.
    tip = random.choice("+-") + axes[2] if level == 1 else across(2)
    sizes = random.sample(range(2, 10), 3)
    loads: list[dict[str, Any]] = [
        {"name": "F1", "force": sizes[0], "at": nodes[-1], "dir": tip},
        {"name": "F2", "force": sizes[1], "at": nodes[-2], "dir": across(count - 2)},
    ]
    if level == 3:
        index = random.randrange(count)
        ends = {"from": nodes[index], "to": nodes[index + 1]}
        spread = {"name": "q", "distributed": 2 * sizes[2], **ends, "dir": across(index)}
        couple = {"name": "m", "couple": sizes[2], "at": nodes[index + 1], "dir": "+" + random.choice("xyz")}
        loads.append(random.choice((spread, couple)))
    find = [{"name": f"Delta_{nodes[-1]}", "at": nodes[-1], "dir": "total" if level == 3 else tip}]
    return {
        "kind": "spatial-bar",
        "segments": segments,
        "loads": loads,
        **({"find": find} if level > 1 else {}),
        "design": {"allowable_stress": 160, "theory": random.choice(("III", "energy", "energy"))},
    }
