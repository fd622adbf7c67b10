"""Random vibrating beams with round numbers."""

from random import Random
from typing import Any


def generate(random: Random, level: int) -> dict[str, Any]:
    """Level 1 gives the handbook figures, 2 adds a hole, 3 an overhang or a thick root."""
    length = random.choice((160, 180, 200))
    step, weight_at, hole_at = (
        random.choice((40, 50, 60)),
        random.choice((80, 90, 100)),
        random.choice((120, 130)),
    )
    least = random.choice((1.3, 1.4, 1.5, 1.6))
    problem: dict[str, Any] = {
        "kind": "vibration",
        "length": length / 100,
        "load": {
            "at": weight_at / 100,
            "weight": random.choice((2, 2.5, 3, 4)),
            "amplitude": random.choice((1, 1.5, 3.5)),
            "frequency": random.choice((40, 60, 80, 100)),
        },
        "fillet": {"at": step / 100, "diameter_ratio": random.choice((1.2, 1.25, 1.4)), "radius_ratio": 0.15},
        # The manual has figures for these two steels.
        "fatigue": {
            "steel": random.choice(("40Х", "45")),
            "safety_min": least,
            "safety_max": round(least + 0.3, 1),
        },
    }
    if level == 1:
        problem["fatigue"]["steel"] = "40Х"
        problem["handbook"] = {
            **{"sigma_B": 1000, "sigma_T": 800, "sigma_m1": 350, "psi_sigma": 0.2, "k_F": 0.92, "k_d": 0.8},
            **{"k_sigma_clamp": 1.9, "k_sigma_fillet": 1.25},
        }
        return problem
    problem["hole"] = {"at": hole_at / 100, "diameter_ratio": random.choice((0.1, 0.15, 0.2))}
    problem["fillet"]["radius_ratio"] = random.choice((0.1, 0.15, 0.2))
    if level == 3 and random.random() < 0.5:
        problem["fillet"]["thin"] = "right"
    elif level == 3:
        problem["prop"], problem["load"]["at"] = (length - random.choice((40, 50))) / 100, length / 100
        problem["hole"]["at"] = weight_at / 100
    return problem
