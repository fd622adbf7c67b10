"""Random plates and built-up sections with round numbers."""

from random import Random
from typing import Any

Written = dict[str, Any]
SIDES = {"top": 0, "left": 90, "bottom": 180, "right": 270}
"""The turn that stands a part on that side of another."""
CORNERS = {"bottom-left": 0, "bottom-right": 90, "top-right": 180, "top-left": 270}
"""The turn that brings a triangle's right angle into that corner."""
NUMBERS = {
    "i-beam": ("14", "16", "18", "20", "22", "24"),
    "channel": ("12", "14", "16", "18", "20", "22"),
    "equal-angle": ("63x6", "70x7", "75x8", "80x8", "90x8", "100x10"),
    "unequal-angle": ("75x50x6", "90x56x8", "100x63x8", "125x80x10"),
}


def generate(random: Random, level: int) -> dict[str, Any]:
    built_up = level > 1 and random.random() < 0.5
    return {
        "kind": "centroid",
        "parts": (_section if built_up else _plate)(random, level),
        "choices": {"origin": "drawn"},
    }


def _cm(*sizes: float) -> list[str]:
    return [f"{size:g} cm" for size in sizes]


def _plate(random: Random, level: int) -> list[Written]:
    """Cut-outs keep to their own quarters of the rectangle, so they never meet."""
    width, height = random.sample((20, 24, 28, 32, 36, 40), 2)
    parts: list[Written] = [{"rectangle": _cm(width, height)}]
    first, second = random.sample(list(CORNERS), 2)
    if level == 1:
        sides = _cm(random.choice((6, 8, 14)), random.choice((4, 10, 16)))
        if random.random() < 0.5:
            return [*parts, {"rectangle": sides, "on": 1, "point": first, "hole": True}]
        return [*parts, {"rectangle": sides, "on": 1, "point": random.choice(("top-left", "top-right"))}]
    legs = _cm(*random.sample((6, 9), 2))
    parts.append({"triangle": legs, "turn": CORNERS[first], "on": 1, "point": first, "hole": True})
    shift = _cm(width / 4 * (1 if "right" in second else -1), height / 4 * (1 if "top" in second else -1))
    parts.append({"circle": f"{random.choice((6, 8))} cm", "on": 1, "at": shift, "hole": True})
    if level == 3:
        side = random.choice([side for side in SIDES if side not in first])
        diameter = width if side in ("top", "bottom") else height
        parts.append({"semicircle": f"{diameter} cm", "turn": SIDES[side], "on": 1, "point": side})
    return parts


def _section(random: Random, level: int) -> list[Written]:
    def rolled(family: str, **keys: Any) -> Written:
        return {"profile": family, "number": random.choice(NUMBERS[family]), **keys}

    plate = {"profile": "plate", "number": random.choice(("10x300", "12x320", "16x360")), "turn": 90}
    # With the origin off every back face, z₀ laid off outward is not a mere change of sign.
    plate["anchor"] = "bottom"
    if level == 2:
        cap = rolled("channel", turn=90, on=2)
        return [plate, rolled("i-beam", on=1), cap]
    angle = random.choice(("equal-angle", "unequal-angle"))
    upright = rolled(
        random.choice(("channel", "i-beam")), mirror=random.random() < 0.5, on=1, point="top-left"
    )
    mirror = random.random() < 0.5
    turn = random.choice((0, 270 if mirror else 90))
    return [plate, upright, rolled(angle, turn=turn, mirror=mirror, on=1, point="top-right")]
