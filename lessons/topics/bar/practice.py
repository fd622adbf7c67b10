"""Random bars with round numbers."""

import math
from random import Random
from typing import Any

from lessons.common.rods.practice import Draft, draft

FORCES = (10, 15, 20, 25, 30, 40, 50, 60, 80)
MULTIPLES = (1, 1.5, 2, 3, 4, 5)
VARIETIES = {
    1: ("areas", "diameters"),
    2: ("check", "design", "allowable-load", "separate", "materials", "weight"),
    3: ("brittle", "weight", "materials", "check", "design", "allowable-load", "heavy-design"),
}


def generate(random: Random, level: int) -> dict[str, Any]:
    variety = random.choice(VARIETIES[level])
    heavy = variety in ("weight", "heavy-design")
    both = level == 3 and variety not in ("brittle", "heavy-design") and random.random() < 0.75
    fixed = ["left", "right"] if both else [random.choice(("left", "right"))]
    count = random.choice((2, 3) if level == 1 or heavy else (3, 4))
    bar = draft(random, count, fixed, MULTIPLES if variety == "allowable-load" else FORCES)
    problem: dict[str, Any] = {
        "kind": "bar",
        "E": "200 GPa",
        "fixed": fixed,
        "portions": _portions(random, bar, variety),
        "loads": bar.applied("force", "P", "P" if variety == "allowable-load" else ""),
    }
    if variety in ("check", "design", "allowable-load"):
        limit = f"{random.choice((0.3, 0.5, 0.8))} mm"
        problem["design"] = {"task": variety, "allowable_stress": 160, "allowable_displacement": limit}
    if variety == "design":
        problem["given"] = {"A": "1 cm2"}
    elif variety == "allowable-load":
        problem["given"] = {"P": "1 kN"}
    elif variety == "separate":
        problem["design"] = {"task": "design", "limit_stress": 240, "safety_factor": 1.5, "section": "circle"}
    elif variety == "brittle":
        problem["E"] = "120 GPa"
        problem["design"] = {"limit_tension": 180, "limit_compression": 600, "safety_factor": 3}
    elif variety == "materials":
        problem["portions"][0] |= {"E": "100 GPa", "allowable_stress": 80}
        problem["design"] = {"allowable_stress": 160}
    elif heavy:
        _make_heavy(random, problem)
    if variety == "heavy-design":
        problem["design"] = {"task": "design", "allowable_stress": 20}
    if level > 1 and not heavy and random.random() < 0.4:
        at = round((bar.points[1] + bar.points[2]) / 2, 3)
        problem["find"] = [{"name": "u_K", "at": at, "dir": random.choice(("left", "right"))}]
    return problem


def _portions(random: Random, bar: Draft, variety: str) -> list[dict[str, Any]]:
    portions: list[dict[str, Any]] = [{"length": length} for length in bar.lengths]
    multiples = random.sample((1, 2, 3), len(portions))
    for portion, force, multiple in zip(portions, bar.largest_forces(), multiples, strict=True):
        area = math.ceil(force / random.choice((6, 10, 14)))
        if variety == "design":
            portion["area"] = f"{multiple}*A"
        elif variety == "allowable-load":
            portion["area"] = f"{4 * multiple} cm2"
        elif variety == "diameters":
            portion["diameter"] = f"{5 * math.ceil(math.sqrt(400 * area / math.pi) / 5)} mm"
        elif variety != "separate":
            portion["area"] = f"{area * (2 if variety in ('brittle', 'materials') else 1)} cm2"
    return portions


def _make_heavy(random: Random, problem: dict[str, Any]) -> None:
    """Long and lightly loaded, so that its own weight matters."""
    problem["weight"] = {"density": 7800, "dir": random.choice(("left", "right"))}
    for portion, area in zip(problem["portions"], random.sample((20, 30, 40, 50), 3), strict=False):
        portion |= {"length": round(10 * portion["length"]), "area": f"{area} cm2"}
    for load in problem["loads"]:
        load |= {"at": round(10 * load["at"]), "force": load["force"] / 5}
