"""The figure with its axes and centroids, and each part by itself with its sizes."""

import math
from collections.abc import Iterator
from itertools import pairwise

from lessons.common import texts as common
from lessons.figures import Dimension, Dot, Figure, Item, Line, Scheme, Shape
from lessons.formula.symbols import pretty
from lessons.topics.centroid import texts
from lessons.topics.centroid.layout import Layout, Piece, lay_out, value_of
from lessons.topics.centroid.origins import Origin
from lessons.topics.centroid.schema import CentroidProblem
from lessons.topics.centroid.wording import length
from lessons.worksheet.sheet import View
from solvers.planar.model import Point

DRAWN_ORIGIN = (0.0, 0.0)
AXIS_OVERHANG = 0.15


def sketch(problem: CentroidProblem) -> Scheme:
    if not problem.parts:
        return Scheme("scheme", common.SCHEME, ())
    layout = lay_out(problem)
    return Scheme(
        "scheme", common.SCHEME, [*_body(layout, set()), *_axes(layout, DRAWN_ORIGIN), *_chains(layout)]
    )


def draw(layout: Layout, origin: Origin, view: View) -> list[Figure]:
    found = {piece.number for piece in layout.pieces if _is_found(layout, piece, view)}
    start = value_of(origin.at)
    items = [*_body(layout, found), *_axes(layout, start), *_chains(layout)]
    if view.knows("x_C", "y_C"):
        at = (start[0] + view.values["x_C"], start[1] + view.values["y_C"])
        items.append(Dot(at, id="C", label="C", role="result"))
    items += [_centroid(piece, value_of(piece.centroid)) for piece in layout.pieces if piece.number in found]
    details = [_detail(piece, layout.unit, piece.number in found) for piece in layout.pieces]
    return [Scheme("scheme", common.SCHEME, items), *details]


def _is_found(layout: Layout, piece: Piece, view: View) -> bool:
    asked = [axis for axis, symmetric in zip("xy", layout.symmetric, strict=True) if not symmetric]
    return all(view.knows(f"{axis}_{piece.number}") or view.knows(f"{axis}_C") for axis in asked or "xy")


def _centroid(piece: Piece, at: Point) -> Dot:
    return Dot(at, id=piece.id, label=pretty(f"C_{piece.number}"), role="load")


def _is_inlay(piece: Piece, layout: Layout) -> bool:
    """Material inside a cut-out, which has to be drawn after it."""

    def holds(hole: Piece) -> bool:
        low, high = value_of(hole.corner), value_of(hole.placed(hole.shape.box))
        return all(low[i] - 1e-12 <= point[i] <= high[i] + 1e-12 for point in piece.outline for i in (0, 1))

    return any(other.hole and holds(other) for other in layout.pieces[: piece.number - 1])


def _body(layout: Layout, found: set[int]) -> Iterator[Item]:
    for piece in sorted(layout.pieces, key=lambda piece: 1 if piece.hole else 2 * _is_inlay(piece, layout)):
        label = "" if piece.number in found else str(piece.number)
        yield Shape(piece.outline, piece.hole, id=piece.id, label=label)


def _axes(layout: Layout, origin: Point) -> Iterator[Item]:
    (left, bottom), (right, top) = map(value_of, layout.bounds)
    x, y = origin
    overhang = AXIS_OVERHANG * max(right - left, top - bottom)
    along_x = ((min(left, x), y), (max(right, x) + overhang, y))
    along_y = ((x, min(bottom, y)), (x, max(top, y) + overhang))
    yield Line(along_x, arrow=True, dashed=True, label="x", role="guide")
    yield Line(along_y, arrow=True, dashed=True, label="y", role="guide")
    yield Dot(DRAWN_ORIGIN, label="O", role="guide")


def _chains(layout: Layout) -> Iterator[Item]:
    """Between the edges of the parts, below the figure and to its left. A profile's sizes are to be looked up."""
    if any(piece.shape.profile for piece in layout.pieces):
        return
    left, bottom = value_of(layout.bounds[0])
    corners = [
        value_of(at) for piece in layout.pieces for at in (piece.corner, piece.placed(piece.shape.box))
    ]
    xs, ys = (sorted({round(value, 9) for value in values}) for values in zip(*corners, strict=True))
    for start, end in (*pairwise((x, bottom) for x in xs), *pairwise((left, y) for y in ys)):
        yield Dimension(start, end, label=length(math.dist(start, end), layout.unit), role="guide")


def _detail(piece: Piece, unit: str, found: bool) -> Scheme:
    width, height = value_of(piece.shape.box)
    items: list[Item] = [
        Shape(piece.shape.outline),
        Dimension((0.0, 0.0), (width, 0.0), label=length(width, unit), role="guide"),
        Dimension((width, 0.0), (width, height), label=length(height, unit), role="guide"),
    ]
    if found:
        items.append(_centroid(piece, value_of(piece.shape.centroid)))
    return Scheme(piece.id, texts.PART_FIGURE(number=piece.number), items)
