"""Random shafts with round numbers."""

import math
from random import Random
from typing import Any

from lessons.common.rods.practice import Draft, draft
from solvers.rod import shaft_diameter_by_strength

TORQUES = (0.5, 0.8, 1, 1.2, 1.5, 2, 2.5, 3)
POWERS = (8, 10, 12, 15, 20, 25, 30)
MULTIPLES = (1, 1.5, 2, 3, 4, 5)
VARIETIES = {
    1: ("given", "separate"),
    2: ("check", "separate", "power", "balancing", "design", "allowable-load"),
    3: ("check", "design", "allowable-load", "power"),
}


def generate(random: Random, level: int) -> dict[str, Any]:
    variety = random.choice(VARIETIES[level])
    fixed = ["left", "right"] if level == 3 else [random.choice(("left", "right"))]
    if variety in ("power", "balancing"):
        fixed = []
    sizes = {"power": POWERS, "allowable-load": MULTIPLES}.get(variety, TORQUES)
    shaft = draft(random, random.choice((2, 3) if level == 1 or not fixed else (3, 4)), fixed, sizes)
    problem: dict[str, Any] = {
        "kind": "shaft",
        "G": "80 GPa",
        "fixed": fixed,
        "angle_unit": random.choice(("rad", "deg")),
        "portions": _portions(random, shaft, variety),
        "loads": shaft.applied("torque", "M", "M" if variety == "allowable-load" else ""),
    }
    if variety != "given":
        task = "design" if variety in ("separate", "power", "balancing") else variety
        problem["design"] = {"task": task, "allowable_stress": random.choice((40, 50, 60))}
        if level == 3 or task == variety:
            problem["design"]["allowable_twist"] = random.choice((0.5, 0.8, 1, 1.5))
        if task == "design":
            problem["design"]["series"] = random.choice(("sev", "0258")) if variety == "separate" else "0258"
    if variety == "design":
        problem["given"] = {"d": "10 mm"}
    elif variety == "allowable-load":
        problem["given"] = {"M": "1 kN*m"}
    elif variety == "balancing":
        first = problem["loads"][0]
        problem["loads"][0] = {"name": "M0", "balancing": True, "at": first["at"]}
    elif variety == "power":
        problem |= random.choice(
            ({"speed": random.choice((300, 500, 750))}, {"omega": random.choice((25, 50))})
        )
        problem["loads"] = shaft.applied("power", "P")
        for wheel in problem["loads"]:
            wheel["role"] = "driving" if wheel.pop("dir") == "left" else "driven"
    if level > 1 and variety != "power" and random.random() < 0.4:
        random.choice(problem["portions"])["bore_ratio"] = random.choice((0.6, 0.7, 0.8))
    return problem


def _portions(random: Random, shaft: Draft, variety: str) -> list[dict[str, Any]]:
    portions: list[dict[str, Any]] = [{"length": length} for length in shaft.lengths]
    multiples = random.sample((1, 1.2, 1.5), len(portions))
    for portion, torque, multiple in zip(portions, shaft.largest_forces(), multiples, strict=True):
        if variety == "design":
            portion["diameter"] = f"{multiple}*d"
        elif variety == "allowable-load":
            portion["diameter"] = f"{50 * multiple:g} mm"
        elif variety in ("given", "check"):
            needed = shaft_diameter_by_strength(torque * 1e3, random.choice((25e6, 40e6, 60e6)))
            portion["diameter"] = f"{5 * math.ceil(needed * 200)} mm"
    return portions
