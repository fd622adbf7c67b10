"""Outlines of round figures and rolled profiles, with the lower left corner of their box at the origin.

A channel has its web on the left; an angle has its heel at the origin and its long leg upright.
"""

import math
from collections.abc import Sequence
from functools import cache

from solvers.planar.model import Point
from solvers.profiles import Profile, profiles

FLANGE_SLOPES = {"i-beam": 0.12, "channel": 0.10}
CHORDS_PER_TURN = 48
FILLET_CHORDS = 5
Corner = tuple[float, float, float]
"""A point and the radius that rounds it."""


def circle(diameter: float) -> list[Point]:
    radius = diameter / 2
    return _arc((radius, radius), radius, 0, math.tau, CHORDS_PER_TURN)[:-1]


def semicircle(radius: float) -> list[Point]:
    """Standing on its straight edge."""
    return _arc((radius, 0), radius, 0, math.pi, CHORDS_PER_TURN // 2)


@cache
def rolled(family: str, designation: str) -> tuple[Point, ...]:
    """With sloped flanges, root fillets and rounded toes."""
    profile = profiles(family)[designation]
    if family not in FLANGE_SLOPES:
        return tuple(_rounded(_angle(profile)))
    width, height, web = profile["b"], profile["h"], profile["s"]
    if family == "channel":
        return tuple(_rounded([(0, height, 0), (0, 0, 0), *_open_side(profile, web)]))
    right = _open_side(profile, (width + web) / 2)
    return tuple(_rounded([*right, *((width - x, height - y, radius) for x, y, radius in right)]))


def _open_side(profile: Profile, web_face: float) -> list[Corner]:
    """From the tip of the lower flange along the web to the tip of the upper one."""
    width, height = profile["b"], profile["h"]
    # The table's thickness is that at the middle of the overhang.
    rise = FLANGE_SLOPES[profile.family] * (width - web_face) / 2
    lower = [
        (width, 0, 0),
        (width, profile["t"] - rise, profile["r"]),
        (web_face, profile["t"] + rise, profile["R"]),
    ]
    return [*lower, *((x, height - y, radius) for x, y, radius in reversed(lower))]


def _angle(profile: Profile) -> list[Corner]:
    width, height = profile["b"], profile.properties.get("B", profile["b"])
    t, root, toe = profile["t"], profile["R"], profile["r"]
    return [(0, 0, 0), (width, 0, 0), (width, t, toe), (t, t, root), (t, height, toe), (0, height, 0)]


def _arc(center: Point, radius: float, start: float, sweep: float, chords: int) -> list[Point]:
    angles = (start + sweep * chord / chords for chord in range(chords + 1))
    return [(center[0] + radius * math.cos(angle), center[1] + radius * math.sin(angle)) for angle in angles]


def _rounded(corners: Sequence[Corner]) -> list[Point]:
    points: list[Point] = []
    for index, (x, y, radius) in enumerate(corners):
        if not radius:
            points.append((x, y))
            continue
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        heading = math.atan2(y - before[1], x - before[0])
        turn = math.remainder(math.atan2(after[1] - y, after[0] - x) - heading, math.tau)
        inward = heading + math.copysign(math.pi / 2, turn)
        back = radius * math.tan(abs(turn) / 2)
        center = (
            x - back * math.cos(heading) + radius * math.cos(inward),
            y - back * math.sin(heading) + radius * math.sin(inward),
        )
        points += _arc(center, radius, inward + math.pi, turn, FILLET_CHORDS)
    return points
