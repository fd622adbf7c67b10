"""Plane geometry that the terminal and the note share. Paper has x to the right and y down."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from lessons.figures import Point


def add(point: Point, step: Point, times: float = 1.0) -> Point:
    return point[0] + step[0] * times, point[1] + step[1] * times


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def towards(start: Point, end: Point) -> Point:
    """A unit vector, or zero if the points coincide."""
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (0.0, 0.0)


def dot(first: Point, second: Point) -> float:
    return first[0] * second[0] + first[1] * second[1]


def across(direction: Point) -> Point:
    """On paper, a quarter turn counter-clockwise."""
    return direction[1], -direction[0]


def opposite(direction: Point) -> Point:
    return -direction[0], -direction[1]


def heading(angle: float) -> Point:
    """A figure's angle as a direction on paper."""
    return round(math.cos(angle), 9), round(-math.sin(angle), 9)


def path(start: Point, end: Point, center: Point | None) -> list[Point]:
    """A straight line, or an arc counter-clockwise about `center`; a full circle if its ends meet."""
    if center is None:
        return [start, end]
    first, last = (math.atan2(y - center[1], x - center[0]) for x, y in (start, end))
    sweep = (last - first) % math.tau or math.tau
    count, radius = max(2, 2 * math.ceil(sweep / 0.2)), math.dist(start, center)
    angles = (first + sweep * index / count for index in range(count + 1))
    return [add(center, (math.cos(angle), math.sin(angle)), radius) for angle in angles]


def length_of(points: Sequence[Point]) -> float:
    return sum(math.dist(start, end) for start, end in pairwise(points))


def along(points: Sequence[Point], share: float) -> tuple[Point, Point]:
    """The point at a share of a polyline's length, and the direction there."""
    left = length_of(points) * share
    for start, end in pairwise(points):
        length = math.dist(start, end)
        if length and left <= length * (1 + 1e-9):
            return between(start, end, left / length), towards(start, end)
        left -= length
    return points[-1], (1.0, 0.0)


def hatching(base: Sequence[Point], tips: Sequence[Point], gap: float) -> Iterator[tuple[Point, Point]]:
    """Strokes from one line to the other, evenly spaced along the first however its points are."""
    ahead = gap / 2
    for (start, end), far in zip(pairwise(base), pairwise(tips), strict=False):
        length = math.dist(start, end)
        while ahead < length:
            yield between(start, end, ahead / length), between(*far, ahead / length)
            ahead += gap
        ahead -= length


def distance_to(point: Point, points: Sequence[Point]) -> float:
    nearest = math.inf
    for start, end in pairwise(points):
        direction = towards(start, end)
        reach = min(max(dot(add(point, start, -1), direction), 0.0), math.dist(start, end))
        nearest = min(nearest, math.dist(point, add(start, direction, reach)))
    return nearest


def bounds(points: Iterable[Point]) -> tuple[Point, Point]:
    xs, ys = zip(*(list(points) or [(0.0, 0.0)]), strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def crossings(polygon: Sequence[Point], y: float) -> list[float]:
    """Where a level line meets a polygon's sides, left to right."""
    sides = pairwise([*polygon, *polygon[:1]])
    return sorted(
        x0 + (x1 - x0) * (y - y0) / (y1 - y0) for (x0, y0), (x1, y1) in sides if (y0 > y) != (y1 > y)
    )


def contains(polygon: Sequence[Point], point: Point) -> bool:
    return sum(x < point[0] for x in crossings(polygon, point[1])) % 2 == 1


def nearest(point: Point) -> tuple[int, int]:
    """A point on the border of two squares always gets the same one, whatever its rounding error."""
    return math.floor(point[0] + 0.500001), math.floor(point[1] + 0.500001)


def grid_walk(points: Sequence[Point]) -> Iterator[tuple[int, int]]:
    """The unit squares that a polyline runs through; square (i, j) is centred on the point (i, j)."""
    corners = list(map(nearest, points))
    yield from corners[:1]
    for (x0, y0), (x1, y1) in pairwise(corners):
        count = max(abs(x1 - x0), abs(y1 - y0))
        for index in range(1, count + 1):
            yield round(x0 + (x1 - x0) * index / count), round(y0 + (y1 - y0) * index / count)


@dataclass(frozen=True)
class Projection:
    """From a figure's coordinates to paper."""

    x_scale: float
    y_scale: float
    origin: Point

    def __call__(self, point: Point) -> Point:
        return self.origin[0] + point[0] * self.x_scale, self.origin[1] - point[1] * self.y_scale

    def all(self, points: Iterable[Point]) -> list[Point]:
        return [self(point) for point in points]


Anchor = tuple[Point, Point]
"""A point of the figure, and an offset on paper that does not scale, such as the tail of an arrow."""


def fit(anchors: Sequence[Anchor], width: float, height: float) -> Projection:
    """The largest scale, the same both ways, that keeps every anchor on the paper; centred."""
    columns = {(point[0], offset[0]) for point, offset in anchors} or {(0.0, 0.0)}
    rows = {(-point[1], offset[1]) for point, offset in anchors} or {(0.0, 0.0)}
    scale = min(_largest_scale(columns, width), _largest_scale(rows, height))
    scale = scale if math.isfinite(scale) else 1.0

    def centred(places: set[Point], room: float) -> float:
        ends = [at * scale + offset for at, offset in places]
        return (room - min(ends) - max(ends)) / 2

    return Projection(scale, scale, (centred(columns, width), centred(rows, height)))


def _largest_scale(places: set[Point], room: float) -> float:
    reach: dict[float, Point] = {}
    for at, offset in places:
        low, high = reach.get(offset, (at, at))
        reach[offset] = min(low, at), max(high, at)
    # On a tiny paper the body keeps a third of it, and the arrows are cut off instead.
    limits = (
        max(room - (far - near), room / 3) / (high - low)
        for near, (low, _) in reach.items()
        for far, (_, high) in reach.items()
        if high - low > 1e-12
    )
    return min(limits, default=math.inf)


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round values within a range, no more than about `most`."""
    rough = (high - low) / max(most, 1)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * (1 - 1e-9))
    return [index * step for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
