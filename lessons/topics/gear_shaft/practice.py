"""Random gear shafts with round numbers."""

from random import Random
from typing import Any

_AXES = ("up", "down", "left", "right")
_ANGLES = (30, 45, 60, 120, 135, 150, 210, 225, 240, 300, 315, 330)
# Which of the stations, from the left, are the bearings.
_BETWEEN, _OVERHUNG = [(0, 3)], [(1, 3), (0, 2), (1, 2)]


def generate(random: Random, level: int) -> dict[str, Any]:
    count = 3 if level == 2 and random.random() < 0.3 else 2
    held = random.choice(_BETWEEN if level == 1 else _BETWEEN + _OVERHUNG)
    places = [0]
    for length in random.sample((80, 100, 120, 150, 200, 250), count + 1):
        places.append(places[-1] + length)
    spots = [place for index, place in enumerate(places) if index not in held]
    diameters = random.sample((120, 160, 200, 250, 300, 400), count)
    meshes = _AXES if level == 1 or (level == 2 and random.random() < 0.5) else _ANGLES
    gears: list[dict[str, Any]] = [
        {"at": at / 1000, "diameter": f"{diameter} mm", "mesh": random.choice(meshes)}
        for at, diameter in zip(spots, diameters, strict=True)
    ]
    power = random.choice((12, 15, 18, 24, 30, 36, 45))
    if count == 3:
        gears[1]["role"], gears[0]["power"] = "input", power // 3
    problem = {
        "kind": "gear-shaft",
        "power": f"{power} kW",
        "rotation": random.choice(("cw", "ccw")),
        "bearings": [{"at": places[index] / 1000} for index in held],
        "gears": gears,
    }
    return problem | (_for_fatigue(random) if level == 3 else _for_allowable_stress(random, level))


def _for_allowable_stress(random: Random, level: int) -> dict[str, Any]:
    design: dict[str, Any] = {
        "allowable_stress": random.choice((60, 70, 80)),
        "theory": random.choice(("III", "energy")),
    }
    if level == 2 and random.random() < 0.25:
        design["diameter"] = f"{random.choice((45, 50, 60))} mm"
    speeds = (
        ("20 rad/s", "25 rad/s", "30 rad/s", "40 rad/s") if level == 1 else ("240 rpm", "300 rpm", "45 rad/s")
    )
    return {"speed": random.choice(speeds), "radial_ratio": random.choice((0.364, 0.4)), "design": design}


def _for_fatigue(random: Random) -> dict[str, Any]:
    least = random.choice((1.3, 1.4, 1.5, 1.6))
    return {
        "speed": f"{random.choice((720, 960, 1200))} rpm",
        "pinion": f"{random.choice((80, 100))} mm",
        "pressure_angle": 20,
        # The manual has figures for these two steels.
        "fatigue": {
            "steel": random.choice(("45", "40Х")),
            "safety_min": least,
            "safety_max": round(least + 0.3, 1),
        },
    }
