"""Plane systems of concurrent forces. Angles are counter-clockwise from +x."""

from collections.abc import Iterable

from solvers.planar.model import Point
from solvers.scalar import S, cos, sin

QUADRANTS = {(True, True): 1, (False, True): 2, (False, False): 3, (True, False): 4}


def projections(force: S, angle: S, axis: int = 0, sense: int = 1) -> tuple[S, S]:
    """Of a force turned by `angle` from the half-axis `axis` (quarter turns from +x), along `sense` (±1)."""
    along, across = force * cos(angle), force * sin(angle) * sense
    return ((along, across), (-across, along), (-along, -across), (across, -along))[axis % 4]


def polygon(vectors: Iterable[Point]) -> list[Point]:
    """The corners of the force polygon, from the origin; the last is the tip of the resultant."""
    corners = [(0.0, 0.0)]
    for x, y in vectors:
        corners.append((corners[-1][0] + x, corners[-1][1] + y))
    return corners


def quadrant(x: float, y: float) -> int:
    return QUADRANTS[x >= 0, y >= 0]


def bearing(quarter: int, axis: str) -> tuple[int, int]:
    """(degrees, sign): in that quadrant, the angle from +x is degrees + sign·(the acute angle to `axis`)."""
    starts_on_axis = (quarter % 2 == 1) == (axis == "x")
    return (90 * (quarter - 1), 1) if starts_on_axis else (90 * quarter, -1)
