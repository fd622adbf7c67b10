"""Areas and centroids of plane figures, and whether a set of parts makes one figure."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from solvers.planar.model import Point
from solvers.scalar import S, pi_like

Region = tuple[Sequence[Point], int]
"""An outline, and +1 for material or −1 for a cut-out."""


def triangle_area(base: S, height: S) -> S:
    return base * height / 2


def semicircle_area(radius: S) -> S:
    return pi_like(radius) * radius**2 / 2


def semicircle_offset(radius: S) -> S:
    """From the straight edge to the centroid."""
    return 4 * radius / (3 * pi_like(radius))


def _crossings(outline: Sequence[Point], y: float) -> list[float]:
    edges = zip(outline, [*outline[1:], outline[0]], strict=True)
    return sorted(
        x1 + (x2 - x1) * (y - y1) / (y2 - y1) for (x1, y1), (x2, y2) in edges if (y1 > y) != (y2 > y)
    )


def _strips(regions: Sequence[Region]) -> Iterator[tuple[float, set[int]]]:
    """Small pieces of the plane: the area of each, and the regions that cover it."""
    spans = [(min(y for _, y in outline), max(y for _, y in outline)) for outline, _ in regions]
    bottom, top = min(low for low, _ in spans), max(high for _, high in spans)
    # Slanted edges may cross between two corners, so long slabs are cut further.
    levels = {bottom + (top - bottom) * step / 32 for step in range(33)}
    levels.update(round(y, 12) for outline, _ in regions for _, y in outline)
    for low, high in pairwise(sorted(levels)):
        y = (low + high) / 2
        cut = [index for index, (start, end) in enumerate(spans) if start < y < end]
        events = sorted((x, index) for index in cut for x in _crossings(regions[index][0], y))
        inside: set[int] = set()
        for (x, index), (next_x, _) in pairwise(events):
            inside = inside ^ {index}
            yield (next_x - x) * (high - low), inside


def misfit_areas(regions: Sequence[Region]) -> list[float]:
    """For each region, the area where it doubles earlier material or cuts where there is none."""
    misfits = [0.0] * len(regions)
    for area, inside in _strips(regions):
        layers = sum(regions[index][1] for index in inside)
        if layers not in (0, 1):
            misfits[max(index for index in inside if regions[index][1] * layers > 0)] += area
    return misfits


def is_symmetric(regions: Sequence[Region], axis: int) -> bool:
    """Whether reversing the coordinate `axis` about the figure's middle turns each part into a part."""
    coordinates = [point[axis] for outline, _ in regions for point in outline]
    low, high = min(coordinates), max(coordinates)
    # An irrational grain keeps round dimensions off the edges of rounding.
    grain = (high - low) * 2**0.5 * 1e-7

    def image(sense: int) -> list[tuple[int, list[tuple[int, int]]]]:
        middle = (low + high) / 2
        return sorted(
            (
                sign,
                sorted(
                    (round(sense * (p[axis] - middle) / grain), round(p[1 - axis] / grain)) for p in outline
                ),
            )
            for outline, sign in regions
        )

    return image(1) == image(-1)
